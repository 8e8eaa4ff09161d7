//! Induction variables: the values that go up or down by the same step in every round of a loop.
//!
//! ```text
//! b1(i, sum):                          `i` is a counter, with the step 1
//!     Branch i < n                     the test, which ends the loop
//!     x = Load a[2 * i + base]         the index is *linear*: it too moves by a fixed step
//!     Jump -> b1(i + 1, sum + x)       `sum` is no counter
//! ```
//!
//! A linear value is least at one end of the loop and greatest at the other. So what holds of it in
//! the first round and in the last holds in all.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Loop;
use crate::ir::graph::Dominators;
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, IntOp, Op};

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Counter {
    pub parameter: NodeId,
    pub first: NodeId,
    /// What is added each round: a constant, or a value from outside the loop.
    pub step: Step,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Step {
    Constant(i64),
    Invariant(NodeId),
}

/// The loop goes on while `value`, which is linear, has not passed `limit`.
#[derive(Clone, Copy)]
pub struct Test {
    /// A branch or a guard.
    pub inst: NodeId,
    pub block: BlockId,
    pub value: NodeId,
    pub step: Step,
    pub limit: NodeId,
    /// Whether it stops on reaching the limit, and not only on passing it.
    pub is_strict: bool,
    pub rises: bool,
    /// Whether it stops only on meeting the limit, and so goes on if it starts beyond that.
    pub must_meet: bool,
}

/// A loop whose number of rounds is known when it starts, unless it leaves early.
pub struct Induction {
    pub counters: Vec<Counter>,
    pub test: Test,
    pub inside: FxHashSet<NodeId>,
    /// The linear values that the loop computes, with their steps where those are constants.
    linear: FxHashMap<NodeId, Option<i64>>,
}

impl Induction {
    pub fn of(unit: &Unit, each: &Loop, dominators: &Dominators) -> Option<Induction> {
        let (inside, counters) = (each.nodes(unit), Counter::all(unit, each));
        let constant = |step| if let Step::Constant(step) = step { Some(step) } else { None };
        let mut linear: FxHashMap<NodeId, Option<i64>> =
            counters.iter().map(|it| (it.parameter, constant(it.step))).collect();
        for inst in each.insts(unit) {
            linear.extend(slope(unit, inst, &inside, &linear).map(|step| (inst, step)));
        }
        let is_certain = |&&block: &&BlockId| each.is_certain(block, dominators);
        let test = each.blocks.iter().filter(is_certain).find_map(|&block| {
            let body = &unit.graph.blocks[block];
            let stays = |edge: usize| each.blocks.contains(&body.edges[edge].target);
            let inst = Some(body.terminator()).filter(|&it| unit.op(it) == Op::Branch)?;
            if stays(0) == stays(1) {
                return None;
            }
            let condition = unit.graph[inst].operands[0];
            let Op::Compare(how) = unit.op(condition) else { return None };
            let how = if stays(0) { how } else { how.negated() };
            let (how, value, limit) = match unit.graph[condition].operands[..] {
                [value, limit] if !inside.contains(&limit) => (how, value, limit),
                [limit, value] if !inside.contains(&limit) => (how.swapped()?, value, limit),
                _ => return None,
            };
            let own = || {
                let counter = unshifted(unit, value, &inside);
                counters.iter().find(|it| it.parameter == counter).map(|it| it.step)
            };
            let step = linear.get(&value)?.map(Step::Constant).or_else(own)?;
            let (rises, is_strict) = match how {
                Condition::Less | Condition::LessOrEqual => (true, how == Condition::Less),
                Condition::Greater | Condition::GreaterOrEqual => {
                    (false, how == Condition::Greater)
                }
                Condition::NotEqual if let Step::Constant(step @ (-1 | 1)) = step => {
                    (step > 0, true)
                }
                _ => return None,
            };
            let must_meet = how == Condition::NotEqual;
            let approaches = constant(step).map_or(rises, |step| step != 0 && (step > 0) == rises);
            approaches.then_some(Test {
                inst,
                block,
                value,
                step,
                limit,
                is_strict,
                rises,
                must_meet,
            })
        })?;
        Some(Induction { counters, test, inside, linear })
    }

    pub fn is_linear(&self, node: NodeId) -> bool {
        self.linear.contains_key(&node)
    }

    /// How much a value changes from one round to the next, if that is a constant.
    pub fn step_of(&self, node: NodeId) -> Option<i64> {
        if self.inside.contains(&node) { *self.linear.get(&node)? } else { Some(0) }
    }
}

impl Counter {
    pub fn all(unit: &Unit, each: &Loop) -> Vec<Counter> {
        let (blocks, inside) = (&unit.graph.blocks, each.nodes(unit));
        let counter = |(index, &parameter): (usize, &NodeId)| {
            let mut steps = each.back_edges(unit).map(|edge| {
                let next = edge.arguments[index];
                match (unit.op(next), &unit.graph[next].operands[..]) {
                    (Op::Exact(op), &[own, step, _])
                        if own == parameter && !inside.contains(&step) =>
                    {
                        match (op, unit.as_int(step)) {
                            (IntOp::Add, None) => Some(Step::Invariant(step)),
                            (IntOp::Add, Some(step)) => Some(Step::Constant(step)),
                            (IntOp::Subtract, Some(step)) => step.checked_neg().map(Step::Constant),
                            _ => None,
                        }
                    }
                    _ => None,
                }
            });
            let step = steps.next()?.filter(|&first| steps.all(|it| it == Some(first)))?;
            Some(Counter {
                parameter,
                first: blocks[each.preheader].edges[0].arguments[index],
                step,
            })
        };
        blocks[each.header()].parameters.iter().enumerate().filter_map(counter).collect()
    }
}

/// What a value is before something from outside the loop is added to it, if anything is.
fn unshifted(unit: &Unit, value: NodeId, inside: &FxHashSet<NodeId>) -> NodeId {
    match (unit.op(value), &unit.graph[value].operands[..]) {
        (Op::Exact(IntOp::Add), &[own, other, _]) if !inside.contains(&other) => own,
        _ => value,
    }
}

/// Gives `None` unless the instruction is linear, and then its step if that is a constant.
fn slope(
    unit: &Unit,
    inst: NodeId,
    inside: &FxHashSet<NodeId>,
    linear: &FxHashMap<NodeId, Option<i64>>,
) -> Option<Option<i64>> {
    let (Op::Exact(op) | Op::Bits(op)) = unit.op(inst) else { return None };
    let operands = [0, 1].map(|index| unit.graph[inst].operands[index]);
    let [a, b] = operands
        .map(|it| if inside.contains(&it) { linear.get(&it).copied() } else { Some(Some(0)) });
    let (a, b) = (a?, b?);
    let varying = operands.iter().position(|it| inside.contains(it))?;
    Some(match op {
        IntOp::Add => a.zip(b).and_then(|(a, b)| a.checked_add(b)),
        IntOp::Subtract => a.zip(b).and_then(|(a, b)| a.checked_sub(b)),
        IntOp::Multiply if !inside.contains(&operands[1 - varying]) => {
            let factor = unit.as_int(operands[1 - varying]);
            [a, b][varying].zip(factor).and_then(|(step, factor)| step.checked_mul(factor))
        }
        _ => return None,
    })
}
