//! Check elimination by range analysis: drops the checks and branches whose outcome is known, and
//! narrows divisions.
//!
//! ```text
//! p = Guard(true) i < 100            p = Guard(true) i < 100
//! q = Guard(false) Overflows i, 1    q = Proved(false) Overflows i, 1
//! j = Exact(Add) i, 1, q             j = Exact(Add) i, 1, q
//! ```
//!
//! What the analysis finds is true only below the proofs that it drew on. So a check that goes
//! leaves a `Proved` in its place, which costs nothing and never moves, and what depended on the
//! check depends on that.

use super::analysis::{Interval, Ranges};
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators, Operands};
use crate::opt::Unit;
use crate::opt::low::claims::{self, NARROW_MAX};
use crate::opt::low::{Condition, IntOp, Op, Width};

/// If it `cheapens`, it also replaces overflow checks with cheaper ones, which other passes do not know.
pub fn remove_checks(unit: &mut Unit, cheapens: bool) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let Some(ranges) = Ranges::of(unit, &cfg, &Dominators::of(&cfg)) else { return false };
    let mut changed = false;
    unit.rewrite(|unit, inst, insts| {
        changed |= improve(unit, &ranges, inst, cheapens, insts).is_some();
        insts.push(inst);
    });
    for &block in &cfg.order {
        let terminator = unit.graph.blocks[block].terminator();
        if let (Op::Branch, Some(truth)) = (unit.op(terminator), ranges.outcome(terminator)) {
            unit.decide(block, terminator, usize::from(!truth));
            changed = true;
        }
    }
    unit.graph.clear_unreachable_blocks();
    changed
}

/// Rewrites an instruction, and adds any that must come before it to `before`.
fn improve(
    unit: &mut Unit,
    ranges: &Ranges,
    inst: NodeId,
    cheapens: bool,
    before: &mut Vec<NodeId>,
) -> Option<()> {
    let (own, [a, b]) = (Operands::from(unit.graph[inst].own()), ranges.operands(inst));
    let (op, operands): (Op, &[NodeId]) = match (unit.op(inst), ranges.outcome(inst)) {
        (Op::Guard(truth), Some(known)) if known == truth => (Op::Proved(truth), &own),
        (Op::Guard(false), _) if cheapens && let Op::Overflows(op) = unit.op(own[0]) => {
            cheaper_overflow_check(unit, inst, op, [a, b], before)?;
            (Op::Proved(false), &own)
        }
        // A choice between constants is better left to the tests of it, which see through it.
        (Op::Select(of), Some(truth)) if own[1..].iter().any(|&it| unit.as_int(it).is_none()) => {
            (Op::Pick(of, truth), &[own[if truth { 1 } else { 2 }], own[0]])
        }
        (Op::Quotient(width), _) if narrowest(a, b) < width => {
            (Op::Quotient(narrowest(a, b)), &own[..2])
        }
        (Op::Remainder(width), _) if narrowest(a, b) < width => {
            (Op::Remainder(narrowest(a, b)), &own[..2])
        }
        _ => return None,
    };
    let mut operands = Operands::from(operands);
    for claim in claims::of(op) {
        operands.push(unit.state_claim(inst, claim, &operands, before));
    }
    unit.graph[inst].turn_into(op, &operands);
    Some(())
}

/// The narrowest width that suits a division. Its divisor is not zero, or it would not be reached.
fn narrowest(dividend: Interval, divisor: Interval) -> Width {
    match dividend.hull(divisor) {
        both if both.low < 0 => Width::Signed,
        both if both.high > NARROW_MAX => Width::Unsigned,
        _ => Width::Narrow,
    }
}

/// Adding a modest number cannot overflow unless the other is huge, and one comparison tells that.
/// It may cry wolf, but only beyond 2⁶², and the interpreter then gives the right answer.
fn cheaper_overflow_check(
    unit: &mut Unit,
    guard: NodeId,
    op: IntOp,
    [a, b]: [Interval; 2],
    before: &mut Vec<NodeId>,
) -> Option<()> {
    let is_modest = |it: Interval| it.low >= 0 && it.high <= 1 << 62;
    let (side, condition, bound) = match op {
        // The back end does this by itself for a constant, and exactly.
        _ if b.low == b.high => return None,
        IntOp::Add if is_modest(b) => (0, Condition::Greater, i64::MAX - b.high),
        IntOp::Add if is_modest(a) => (1, Condition::Greater, i64::MAX - a.high),
        IntOp::Subtract if is_modest(b) => (0, Condition::Less, i64::MIN + b.high),
        _ => return None,
    };
    let operands = [unit.graph[unit.graph[guard].operands[0]].operands[side], unit.int(bound)];
    let is_huge = unit.add_beside(guard, Op::Compare(condition), &operands);
    let mut cheaper = unit.graph[guard].clone();
    cheaper.operands[0] = is_huge;
    before.extend([is_huge, unit.graph.nodes.push(cheaper)]);
    Some(())
}
