//! Replaces a branch between two short computations with both of them and a select.
//!
//! A branch that has gone both ways may be unpredictable, and one misprediction costs as much as
//! dozens of instructions. The guards of both sides then run every time, with the exit of the
//! anchor before the branch. If one of them fails where it need not have run, the bet is lost and
//! the branch comes back.

use crate::ir::graph::{Cfg, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Inst, Op, Type};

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
    let differing = || first.arguments.iter().zip(&second.arguments).filter(|(a, b)| a != b);
    let is_word = |(&a, _): (&NodeId, _)| unit.op(a).result_type() == Type::Word;
    if first.target != second.target
        || insts.len() + differing().count() > MOST_WORK
        || !differing().all(is_word)
    {
        return None;
    }

    let graph = &mut unit.graph;
    let (exit, held, condition) =
        (graph[anchor].inst.exit, graph[anchor].operands.clone(), graph[branch].operands[0]);
    graph.blocks[block].insts.pop();
    for &inst in &insts {
        let node = &mut graph[inst];
        if node.inst.exit.is_some() {
            (node.operands, node.inst.exit) =
                (node.own().iter().chain(&held).copied().collect(), exit);
        }
    }
    graph.blocks[block].insts.extend(insts);
    let site = graph[branch].inst.site;
    let select = |(&a, &b)| match a == b {
        true => a,
        false => graph.append(block, Inst { op: Op::Select, site, exit: None }, &[condition, a, b]),
    };
    let arguments: Operands = first.arguments.iter().zip(&second.arguments).map(select).collect();
    graph.append(block, Inst { op: Op::Jump, site, exit: None }, &[]);
    graph.blocks[block].edges = vec![Edge { target: first.target, arguments }];
    Some(())
}

/// A side's instructions and its way on, if it can be run whether or not it is chosen.
fn side(unit: &Unit, cfg: &Cfg, edge: &Edge) -> Option<(Vec<NodeId>, Edge)> {
    let block = &unit.graph.blocks[edge.target];
    let (&jump, insts) = block.insts.split_last()?;
    let is_safe = |&inst: &NodeId| match unit.op(inst) {
        // Any other guard is likely to be true only because of the branch.
        Op::Guard(false) => matches!(unit.op(unit.graph[inst].operands[0]), Op::Overflows(_)),
        _ => unit.is_harmless(inst),
    };
    let is_simple = cfg.predecessors[edge.target].len() == 1
        && block.parameters.is_empty()
        && unit.op(jump) == Op::Jump;
    (is_simple && insts.iter().all(is_safe)).then(|| (insts.to_vec(), block.edges[0].clone()))
}
