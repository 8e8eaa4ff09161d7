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
//!
//! A select must wait for its condition, where a branch that is predicted need not. So a branch
//! stays if its condition takes long to work out from what it chose in the round before, and all the
//! sooner if it is *steady*.

use rustc_hash::FxHashMap;

use crate::ir::graph::{Cfg, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::exits::STEADY;
use crate::opt::low::{FloatOp, IntOp, Op, Type};

/// How many instructions the two sides may have together, selects included.
const MOST_WORK: usize = 12;
/// A steady branch's mispredictions cost fewer cycles a round than this.
const STEADY_WAIT: u32 = 4;
/// Any branch is guessed rightly half the time, which saves more than the misses cost from here on.
const LONG_WAIT: u32 = 24;
/// How many values to look at for what a condition waits for.
const MOST_STEPS: u32 = 300;

pub fn convert(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let (mut changed, homes) = (false, unit.graph.homes());
    let is_of_header = |parameter: NodeId| homes[parameter].is_some_and(|it| cfg.is_header(it));
    let inputs = unit.graph.parameter_inputs().into_iter();
    let inputs: Inputs =
        inputs.map(|(it, all)| (it, (is_of_header(it), all.into_iter().collect()))).collect();
    for &block in cfg.order.iter().rev() {
        changed |= convert_branch(unit, &cfg, &inputs, block).is_some();
    }
    unit.graph.clear_unreachable_blocks();
    changed
}

/// For each parameter, whether it is a loop's, and what it may be given.
type Inputs = FxHashMap<NodeId, (bool, Vec<NodeId>)>;

/// Searches back from a condition, through one loop's header, to what a branch has chosen.
struct Wait<'a> {
    unit: &'a Unit,
    inputs: &'a Inputs,
    chosen: &'a [NodeId],
    steps: u32,
}

impl Wait<'_> {
    /// Roughly how many cycles pass from the choice until this value is ready, if it depends on that.
    fn of(&mut self, node: NodeId, has_gone_round: bool) -> Option<u32> {
        self.steps = self.steps.checked_sub(1)?;
        let (unit, inputs) = (self.unit, self.inputs);
        let (is_carried, sources) = match inputs.get(&node) {
            Some((is_carried, given)) => (*is_carried, &given[..]),
            None => (false, unit.graph[node].own()),
        };
        if self.chosen.contains(&node) && (has_gone_round || is_carried) {
            return Some(1);
        }
        if is_carried && has_gone_round || unit.type_of(node) == Type::Proof {
            return None;
        }
        let longest =
            sources.iter().filter_map(|&it| self.of(it, has_gone_round || is_carried)).max()?;
        Some(longest + latency(unit.op(node)))
    }
}

fn latency(op: Op) -> u32 {
    match op {
        Op::Quotient(_) | Op::Remainder(_) | Op::FloatOp(FloatOp::Divide | FloatOp::Sqrt) => 10,
        Op::Elementary(_) | Op::Gcd => 40,
        Op::Load(_) => 4,
        Op::Bits(IntOp::Multiply) | Op::Exact(IntOp::Multiply) | Op::FloatOp(_) => 3,
        Op::FloatCompare(_) => 2,
        Op::Bits(_) | Op::Exact(_) | Op::Compare(_) | Op::Select(_) => 1,
        _ => 0,
    }
}

/// A choice between `s + x` and `s + y` is made between `x` and `y`, so that `s` waits for one step.
fn choose(
    unit: &mut Unit,
    branch: NodeId,
    of: Type,
    [a, b]: [NodeId; 2],
    added: &mut Vec<NodeId>,
) -> NodeId {
    let (condition, op) = (unit.graph[branch].operands[0], unit.op(a));
    let is_alike = matches!(op, Op::FloatOp(_)) && op == unit.op(b);
    let inst = match (&unit.graph[a].operands[..], &unit.graph[b].operands[..]) {
        _ if a == b => return a,
        (&[s, x], &[same, y]) if is_alike && s == same => {
            let term = choose(unit, branch, of, [x, y], added);
            unit.add_beside(a, op, &[s, term])
        }
        _ => unit.add_beside(branch, Op::Select(of), &[condition, a, b]),
    };
    added.push(inst);
    inst
}

fn convert_branch(unit: &mut Unit, cfg: &Cfg, inputs: &Inputs, block: BlockId) -> Option<()> {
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
    let chosen: Vec<NodeId> = differing().map(|(&it, _)| it).collect();
    let mut wait = Wait { unit, inputs, chosen: &chosen, steps: MOST_STEPS };
    let too_long = if exit.reason == STEADY { STEADY_WAIT } else { LONG_WAIT };
    if wait.of(graph[branch].operands[0], false) >= Some(too_long) {
        return None;
    }
    let mut added = insts;
    for &inst in &added {
        if unit.op(inst).has_exit() {
            unit.graph[inst].redirect(exit, &held);
        }
    }
    let choose = |(&it, (&a, &b))| choose(unit, branch, unit.type_of(it), [a, b], &mut added);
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
    // An anchor is left over from a branch inside this one, which has become a select already.
    let is_fact =
        |&&inst: &&NodeId| matches!(unit.op(inst), Op::Given(_) | Op::Proved(_) | Op::Anchor);
    let (facts, rest): (Vec<NodeId>, Vec<NodeId>) = insts.iter().partition(is_fact);
    let is_cheap = |&inst: &NodeId| match unit.op(inst) {
        // Any other guard is likely to pass only because of the branch.
        Op::Guard(false) => matches!(unit.op(unit.graph[inst].operands[0]), Op::Overflows(_)),
        Op::Quotient(_) | Op::Remainder(_) => unit.as_int(unit.graph[inst].operands[1]).is_some(),
        // It takes six instructions.
        Op::Select(Type::Float) => false,
        op => op.is_pure() && !matches!(op, Op::Gcd | Op::Wide(_) | Op::Elementary(_)),
    };
    let uses_facts = unit.graph.uses_in(edge.target).any(|used| facts.contains(&used));
    (!uses_facts && rest.iter().all(is_cheap)).then(|| (rest, block.edges[0].clone()))
}
