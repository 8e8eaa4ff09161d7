//! Constant folding and algebra on one instruction. Constants go to the right.

use smallvec::smallvec;

use crate::ir::NodeId;
use crate::ir::graph::Operands;
use crate::opt::Unit;
use crate::opt::low::{Condition, FloatOp, IntOp, Op};
use crate::runtime::number::gcd;

pub enum Folded {
    /// The value is one that exists already.
    Node(NodeId),
    /// A simpler instruction gives it, and may fold again.
    Inst(Op, Operands),
}

pub fn fold(unit: &mut Unit, op: Op, operands: &[NodeId]) -> Option<Folded> {
    match *operands {
        _ if !op.is_pure() => None,
        [a] => unary(unit, op, a),
        [a, b] => match (unit.as_int(a), unit.as_int(b)) {
            (Some(a), Some(b)) => constants(op, a, b).map(|result| Folded::Node(unit.int(result))),
            (Some(_), None) if let Some(op) = swapped(op) => {
                Some(Folded::Inst(op, smallvec![b, a]))
            }
            (Some(1), None) if op == Op::Gcd => Some(Folded::Node(a)),
            (None, Some(constant)) => with_constant(unit, op, a, constant),
            _ => binary(unit, op, a, b),
        },
        [condition, a, b] => select(unit, condition, a, b),
        _ => None,
    }
}

fn unary(unit: &mut Unit, op: Op, a: NodeId) -> Option<Folded> {
    Some(Folded::Node(match (op, unit.op(a)) {
        (Op::ToBits, Op::FromBits) | (Op::FromBits, Op::ToBits) => unit.graph[a].operands[0],
        (Op::ToBits, Op::Float(bits)) => unit.int(bits as i64),
        (Op::FromBits, Op::Int(bits)) => unit.constant(Op::Float(bits as u64)),
        (Op::IntToFloat, Op::Int(int)) => unit.constant(Op::Float((int as f64).to_bits())),
        _ => return None,
    }))
}

fn constants(op: Op, a: i64, b: i64) -> Option<i64> {
    match op {
        Op::Bits(op) | Op::Exact(op) => Some(op.apply(a, b) as i64),
        Op::Overflows(op) => Some(i64::try_from(op.apply(a, b)).is_err().into()),
        // A division that would trap is behind a guard that always fails, so any value will do.
        Op::Quotient(_) => Some(a.checked_div(b).unwrap_or(0)),
        Op::Remainder(_) => Some(a.checked_rem(b).unwrap_or(0)),
        Op::Gcd => Some(gcd(a as u64, b as u64) as i64),
        Op::Compare(condition) => Some(condition.holds(a, b).into()),
        _ => None,
    }
}

fn swapped(op: Op) -> Option<Op> {
    match op {
        Op::Bits(int) | Op::Exact(int) | Op::Overflows(int) if int.commutes() => Some(op),
        Op::Compare(condition) => condition.swapped().map(Op::Compare),
        _ => None,
    }
}

fn with_constant(unit: &mut Unit, op: Op, a: NodeId, constant: i64) -> Option<Folded> {
    use IntOp::*;
    let is_truth = unit.op(a).is_truth();
    let inner = unit.graph[a].operands.clone();
    let inner_constant = inner.last().and_then(|&it| unit.as_int(it));
    let result = match (op, constant) {
        (
            Op::Bits(Add | Subtract | Or | Xor | ShiftLeft | ShiftRight)
            | Op::Exact(Add | Subtract),
            0,
        ) => a,
        (Op::Bits(Multiply) | Op::Exact(Multiply) | Op::Quotient(_), 1) => a,
        (Op::Bits(And), 1) | (Op::Compare(Condition::NotEqual), 0) if is_truth => a,
        (Op::Bits(Or), 1) if is_truth => unit.int(1),
        (Op::Bits(And | Multiply) | Op::Exact(Multiply) | Op::Overflows(_), 0) => unit.int(0),
        (Op::Overflows(Multiply) | Op::Remainder(_), 1)
        | (Op::Quotient(_) | Op::Remainder(_), 0) => unit.int(0),
        (Op::Gcd, 1) => unit.int(1),
        (Op::Compare(Condition::Equal), 0) if let Op::Compare(condition) = unit.op(a) => {
            return Some(Folded::Inst(Op::Compare(condition.negated()), inner));
        }
        (Op::Bits(Add), _)
            if let (Op::Bits(Add) | Op::Exact(Add), Some(first)) = (unit.op(a), inner_constant) =>
        {
            return Some(Folded::Inst(
                op,
                smallvec![inner[0], unit.int(first.wrapping_add(constant))],
            ));
        }
        // Comparing a choice between two constants is a question about the choice's condition.
        (Op::Compare(condition), _) if unit.op(a) == Op::Select => {
            let outcomes =
                [unit.as_int(inner[1])?, inner_constant?].map(|it| condition.holds(it, constant));
            let [if_true, if_false] = outcomes.map(|outcome| unit.int(outcome.into()));
            return Some(Folded::Inst(Op::Select, smallvec![inner[0], if_true, if_false]));
        }
        _ => return None,
    };
    Some(Folded::Node(result))
}

fn binary(unit: &mut Unit, op: Op, a: NodeId, b: NodeId) -> Option<Folded> {
    match (op, unit.op(b)) {
        (Op::Compare(condition), _) if a == b => {
            Some(Folded::Node(unit.int(condition.holds(0, 0).into())))
        }
        (Op::FloatOp(FloatOp::Multiply), _)
            if let Some(other) = doubled(unit, a, b).or(doubled(unit, b, a)) =>
        {
            Some(Folded::Inst(Op::FloatOp(FloatOp::Add), smallvec![other, other]))
        }
        // Only a power of two has an exact reciprocal.
        (Op::FloatOp(FloatOp::Divide), Op::Float(bits)) if bits << 12 == 0 => {
            let reciprocal = Some(f64::from_bits(bits).recip()).filter(|it| it.is_normal())?;
            let reciprocal = unit.constant(Op::Float(reciprocal.to_bits()));
            Some(Folded::Inst(Op::FloatOp(FloatOp::Multiply), smallvec![a, reciprocal]))
        }
        _ => None,
    }
}

fn doubled(unit: &Unit, factor: NodeId, other: NodeId) -> Option<NodeId> {
    (unit.op(factor) == Op::Float(2f64.to_bits())).then_some(other)
}

fn select(unit: &mut Unit, condition: NodeId, a: NodeId, b: NodeId) -> Option<Folded> {
    let test = |unit: &mut Unit, test| {
        Some(Folded::Inst(Op::Compare(test), smallvec![condition, unit.int(0)]))
    };
    match (unit.as_int(condition), unit.as_int(a), unit.as_int(b)) {
        (Some(known), ..) => Some(Folded::Node(if known != 0 { a } else { b })),
        _ if a == b => Some(Folded::Node(a)),
        (_, Some(1), Some(0)) => test(unit, Condition::NotEqual),
        (_, Some(0), Some(1)) => test(unit, Condition::Equal),
        _ => None,
    }
}
