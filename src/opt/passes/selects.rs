//! If-conversion: replaces a branch between two short computations with both, and a select.
//!
//! ```text
//!     Branch c -> b1, b2
//! b1: y = Add x, 2                 y = Add x, 2
//!     Jump -> b3(y)                z = Select c, y, x
//! b2: Jump -> b3(x)                Jump -> b3(z)
//! ```
//!
//! A branch that has gone both ways may be unpredictable, and one misprediction costs as much as
//! dozens of instructions. The overflow guards of both sides then run every time, with the side
//! exit of the anchor before the branch. If one fails where it need not have run, the bet is lost
//! and the branch comes back. A side that uses what the branch has proved stays behind it.

use crate::ir::graph::{Cfg, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Op, Type};

/// How many instructions the two sides may have together, selects included.
const MOST_WORK: usize = 12;

pub fn convert(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let mut changed = false;
    for &block in cfg.order.iter().rev() {
        changed |= convert_branch(unit, &cfg, block).is_some();
    }
    unit.graph.clear_unreachable_blocks();
    changed
}

fn convert_branch(unit: &mut Unit, cfg: &Cfg, block: BlockId) -> Option<()> {
    let graph = &unit.graph;
    let &[.., anchor, branch] = &graph.blocks[block].insts[..] else { return None };
    if (unit.op(anchor), unit.op(branch)) != (Op::Anchor, Op::Branch) {
        return None;
    }
    let [first, second] = [0, 1].map(|edge| side(unit, cfg, &graph.blocks[block].edges[edge]));
    let ((first_insts, first), (second_insts, second)) = (first?, second?);
    let insts = [first_insts, second_insts].concat();
    let parameters = graph.blocks[first.target].parameters.clone();
    let choices = || parameters.iter().zip(first.arguments.iter().zip(&second.arguments));
    let differing = || choices().filter(|(_, (a, b))| a != b);
    // A choice between floats needs a mask in a float register, which only such a test gives.
    let compares_floats = matches!(unit.op(graph[branch].operands[0]), Op::FloatCompare(_));
    let is_real = |inst: &&NodeId| !unit.op(**inst).is_cast();
    if first.target != second.target
        || insts.iter().filter(is_real).count() + differing().count() > MOST_WORK
        || differing().any(|(&it, _)| unit.type_of(it) == Type::Float) && !compares_floats
    {
        return None;
    }

    let (exit, held) = (graph[anchor].inst.exit?, graph[anchor].operands.clone());
    let (condition, mut added) = (graph[branch].operands[0], insts);
    for &inst in &added {
        if unit.op(inst).has_exit() {
            unit.graph[inst].redirect(exit, &held);
        }
    }
    let choose = |(&parameter, (&a, &b))| {
        if a == b {
            return a;
        }
        added.push(unit.add_beside(
            branch,
            Op::Select(unit.type_of(parameter)),
            &[condition, a, b],
        ));
        added[added.len() - 1]
    };
    let arguments: Operands = choices().map(choose).collect();
    unit.graph[branch].turn_into(Op::Jump, &[]);
    let block = &mut unit.graph.blocks[block];
    let end = block.insts.len() - 1;
    block.insts.splice(end..end, added);
    block.edges = vec![Edge { target: first.target, arguments }];
    Some(())
}

/// A side's instructions and its way on, if it can be run whether or not it is chosen.
fn side(unit: &Unit, cfg: &Cfg, edge: &Edge) -> Option<(Vec<NodeId>, Edge)> {
    let block = &unit.graph.blocks[edge.target];
    let (&jump, insts) = block.insts.split_last()?;
    let is_simple = cfg.predecessors[edge.target].len() == 1
        && block.parameters.is_empty()
        && unit.op(jump) == Op::Jump
        && insts.len() <= 2 * MOST_WORK
        && cfg.predecessors[block.edges[0].target].len() > 1;
    if !is_simple {
        return None;
    }
    let (facts, rest): (Vec<NodeId>, Vec<NodeId>) =
        insts.iter().partition(|&&inst| matches!(unit.op(inst), Op::Given(_) | Op::Proved(_)));
    let is_cheap = |&inst: &NodeId| match unit.op(inst) {
        // Any other guard is likely to pass only because of the branch.
        Op::Guard(false) => matches!(unit.op(unit.graph[inst].operands[0]), Op::Overflows(_)),
        Op::Quotient(_) | Op::Remainder(_) => unit.as_int(unit.graph[inst].operands[1]).is_some(),
        op => op.is_pure() && !matches!(op, Op::Gcd | Op::Wide(_)),
    };
    let uses_facts = unit.graph.uses_in(edge.target).any(|used| facts.contains(&used));
    (!uses_facts && rest.iter().all(is_cheap)).then(|| (rest, block.edges[0].clone()))
}
