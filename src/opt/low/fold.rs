//! Constant folding and algebra on one instruction. Constants go to the right.
//!
//! Every rule here holds wherever its operands are defined. None may use what is known at some
//! place, so a folded instruction is as free to move as any other.

use smallvec::smallvec;

use super::{Condition, FloatOp, IntOp, Op, Pattern, Type, Unit, WideOp, claims};
use crate::ir::NodeId;
use crate::ir::graph::Operands;
use crate::runtime::number::{Elementary, gcd};
use crate::runtime::{Kind, Nibble};

pub enum Folded {
    /// The value is one that exists already.
    Node(NodeId),
    /// A simpler instruction gives it, and may fold again.
    Inst(Op, Operands),
}

pub fn fold(unit: &mut Unit, op: Op, operands: &[NodeId]) -> Option<Folded> {
    let &a = operands.first().filter(|_| op.is_pure())?;
    match op {
        _ if op.is_cast() => cast(unit, op, operands),
        Op::Select(_) => select(unit, a, operands[1], operands[2]),
        Op::Within(..) | Op::Is(_) => test(unit, op, a),
        Op::Bucket | Op::Entry => None,
        Op::Element(_) | Op::Elements(..) | Op::Window(_) | Op::Field(..) | Op::Lanes(_) => None,
        Op::QuotientBy(_) | Op::RemainderBy(_) => None,
        Op::Quotient(_) if let Some(simpler) = whole_quotient(unit, a, operands[1]) => {
            Some(Folded::Inst(simpler.0, simpler.1))
        }
        Op::Compare(Condition::Equal) if is_multiplied_back(unit, a, operands[1]) => {
            Some(Folded::Node(unit.int(1)))
        }
        Op::Wide(op) => wide(unit, op, operands),
        Op::Elementary(which) => elementary(unit, which, [a, operands[operands.len() - 1]]),
        _ if operands.len() == 1 => unary(unit, op, a),
        _ => match (unit.as_int(a), unit.as_int(operands[1])) {
            // An operation whose claim is false is never reached, and has no value to fold to.
            (Some(a), Some(b)) if is_evidently_valid(unit, op, operands) => {
                constants(op, a, b).map(|result| Folded::Node(unit.int(result)))
            }
            (Some(_), Some(_)) => None,
            (Some(_), None) if let Some(op) = swapped(op) => {
                let mut operands = Operands::from(operands);
                operands.swap(0, 1);
                Some(Folded::Inst(op, operands))
            }
            (Some(1), None) if op == Op::Gcd => Some(Folded::Node(a)),
            (Some(0), None) if matches!(op, Op::Bits(op) if op.is_shift()) => Some(Folded::Node(a)),
            (None, Some(constant)) => with_constant(unit, op, a, constant),
            _ => binary(unit, op, a, operands[1]),
        },
    }
}

/// `(x - x % d) / d` is `x / d`. A language with fractions has no other way to divide whole numbers.
fn whole_quotient(unit: &Unit, dividend: NodeId, divisor: NodeId) -> Option<(Op, Operands)> {
    let rest = &unit.graph[unit.as_rounded(dividend)?];
    let Op::Remainder(width) = rest.inst.op else { return None };
    (rest.operands[1] == divisor).then(|| (Op::Quotient(width), rest.operands.clone()))
}

/// Whether these are `x / d * d` and `x - x % d`, which are equal.
fn is_multiplied_back(unit: &Unit, product: NodeId, rounded: NodeId) -> bool {
    let (Op::Bits(IntOp::Multiply), &[quotient, divisor]) =
        (unit.op(product), &unit.graph[product].operands[..])
    else {
        return false;
    };
    whole_quotient(unit, rounded, divisor).is_some_and(|(_, operands)| {
        matches!(unit.op(quotient), Op::Quotient(_))
            && unit.graph[quotient].operands[..2] == operands[..2]
    })
}

fn is_evidently_valid(unit: &mut Unit, op: Op, operands: &[NodeId]) -> bool {
    claims::of(op).iter().all(|claim| claim.fact(unit, operands).evident() == Some(true))
}

/// A cast is not needed if its operand has the type already. An integer is a word like any other,
/// but its cast stays while there is a check for it to depend on.
fn cast(unit: &mut Unit, op: Op, operands: &[NodeId]) -> Option<Folded> {
    let (a, wanted) = (operands[0], op.result_type());
    let is_trivial = operands.last().is_some_and(|&proof| unit.op(proof) == Op::Trivial);
    match op {
        Op::Unbox(Kind::Float) if is_trivial => Some(Folded::Inst(Op::FromBits, smallvec![a])),
        Op::Unbox(_) if wanted == Type::Word => is_trivial.then_some(Folded::Node(a)),
        // The type says nothing of the flags, which the pattern may tell.
        Op::Items(_) => None,
        Op::Pick(..) => is_trivial.then_some(Folded::Node(a)),
        // The type says only that the closure's code is known, not that it is this one.
        Op::Captures if !is_trivial => None,
        _ => unit.type_of(a).fits(wanted).then_some(Folded::Node(a)),
    }
}

fn unary(unit: &mut Unit, op: Op, a: NodeId) -> Option<Folded> {
    Some(Folded::Node(match (op, unit.op(a)) {
        (Op::ToBits, Op::FromBits) | (Op::FromBits, Op::ToBits) | (Op::Not, Op::Not) => {
            unit.graph[a].operands[0]
        }
        (Op::ToBits, Op::Float(bits)) => unit.int(bits as i64),
        (Op::FromBits, Op::Int(bits)) => unit.constant(Op::Float(bits as u64)),
        (Op::IntToFloat, Op::Int(int)) => unit.constant(Op::Float((int as f64).to_bits())),
        (Op::Matches(Pattern::ANY), _) => unit.int(1),
        (Op::Matches(pattern), Op::Int(shape)) => unit.int(pattern.matches(shape as u64).into()),
        (Op::TagOf(part), Op::Int(shape)) => {
            unit.int(Nibble::ORIGIN - (shape as u64 >> part.shift() & Nibble::MASK) as i64)
        }
        (Op::LeadingZeros, Op::Int(int)) => unit.int(int.leading_zeros().into()),
        (Op::Not, Op::Int(truth)) => unit.int((truth == 0).into()),
        (Op::Not, Op::Compare(condition)) => {
            let operands = unit.graph[a].operands.clone();
            return Some(Folded::Inst(Op::Compare(condition.negated()), operands));
        }
        _ => return None,
    }))
}

fn elementary(unit: &mut Unit, which: Elementary, operands: [NodeId; 2]) -> Option<Folded> {
    let [Op::Float(a), Op::Float(b)] = operands.map(|it| unit.op(it)) else { return None };
    let result = which.function()(f64::from_bits(a), f64::from_bits(b));
    Some(Folded::Node(unit.constant(Op::Float(result.to_bits()))))
}

fn wide(unit: &mut Unit, op: WideOp, operands: &[NodeId]) -> Option<Folded> {
    let a = unit.as_int(operands[0])?;
    let result = match op {
        WideOp::HighProduct => (IntOp::Multiply.apply(a, unit.as_int(operands[1])?) >> 64) as i64,
        WideOp::HighUnsignedProduct => {
            ((u128::from(a as u64) * u128::from(unit.as_int(operands[1])? as u64)) >> 64) as i64
        }
        WideOp::Reciprocal if a > 0 => {
            (u128::MAX / u128::from((a as u64) << a.leading_zeros())) as i64
        }
        _ => return None,
    };
    Some(Folded::Node(unit.int(result)))
}

fn test(unit: &mut Unit, op: Op, a: NodeId) -> Option<Folded> {
    if let (Op::Is(kinds), Op::TagOf(part)) = (op, unit.op(a))
        && let Some(pattern) = kinds.only().and_then(|kind| Pattern::kind(part, kind))
    {
        return Some(Folded::Inst(Op::Matches(pattern), unit.graph[a].operands.clone()));
    }
    let ranges = match op {
        Op::Within(low, high) => smallvec![(low, high)],
        Op::Is(kinds) => kinds.tag_ranges(),
        _ => return None,
    };
    // The greatest product of two words is 2¹²⁸ − 2⁶⁵ + 1, whose high word is one short of all ones.
    if op == Op::Within(-1, -1) && unit.op(a) == Op::Wide(WideOp::HighUnsignedProduct) {
        return Some(Folded::Node(unit.int(0)));
    }
    // A gcd divides a positive number.
    let (least, most) = if unit.op(a) == Op::Gcd { (1, i64::MAX) } else { (i64::MIN, i64::MAX) };
    if ranges.iter().any(|&(low, high)| low <= least && most <= high) {
        return Some(Folded::Node(unit.int(1)));
    }
    if ranges.iter().all(|&(low, high)| high < least || most < low) {
        return Some(Folded::Node(unit.int(0)));
    }
    by_cases(unit, a, |word| ranges.iter().any(|&(low, high)| (low..=high).contains(&word)))
}

/// A test of a word that can be only one or two constants is a question about which it is.
fn by_cases(unit: &mut Unit, a: NodeId, holds: impl Fn(i64) -> bool) -> Option<Folded> {
    let operands = &unit.graph[a].operands;
    let (condition, cases) = match unit.op(a) {
        Op::Int(int) => (a, [int; 2]),
        Op::Select(_)
            if let [_, Some(yes), Some(no)] = [0, 1, 2].map(|it| unit.as_int(operands[it])) =>
        {
            (operands[0], [yes, no])
        }
        op if op.result_type() == Type::Truth => (a, [1, 0]),
        _ => return None,
    };
    Some(match cases.map(holds) {
        [true, false] => Folded::Node(condition),
        [false, true] => Folded::Inst(Op::Not, smallvec![condition]),
        [always, _] => Folded::Node(unit.int(always.into())),
    })
}

fn constants(op: Op, a: i64, b: i64) -> Option<i64> {
    match op {
        Op::Bits(op) | Op::Exact(op) | Op::Logic(op) => Some(op.apply(a, b) as i64),
        Op::Overflows(op) => Some(i64::try_from(op.apply(a, b)).is_err().into()),
        Op::Quotient(_) => a.checked_div(b),
        Op::Remainder(_) => a.checked_rem(b),
        Op::Gcd => Some(gcd(a as u64, b as u64) as i64),
        Op::Compare(condition) => Some(condition.holds(a, b).into()),
        _ => None,
    }
}

fn swapped(op: Op) -> Option<Op> {
    match op {
        Op::Bits(int) | Op::Exact(int) | Op::Overflows(int) | Op::Logic(int) if int.commutes() => {
            Some(op)
        }
        Op::Compare(condition) => condition.swapped().map(Op::Compare),
        _ => None,
    }
}

fn with_constant(unit: &mut Unit, op: Op, a: NodeId, constant: i64) -> Option<Folded> {
    use IntOp::*;
    let result = match (op, constant) {
        (Op::Bits(Add | Subtract | Or | Xor | ShiftLeft | ShiftRight | ShiftRightUnsigned), 0) => a,
        (Op::Bits(And), -1) => a,
        (Op::Exact(Add | Subtract) | Op::Logic(Or | Xor), 0) => a,
        (Op::Bits(Multiply) | Op::Exact(Multiply) | Op::Quotient(_) | Op::Logic(And), 1) => a,
        (Op::Bits(And | Multiply) | Op::Exact(Multiply) | Op::Overflows(_) | Op::Logic(And), 0) => {
            unit.int(0)
        }
        (Op::Overflows(Multiply) | Op::Remainder(_), 1) => unit.int(0),
        (Op::Gcd | Op::Logic(Or), 1) => unit.int(1),
        (Op::Logic(Xor), 1) => return Some(Folded::Inst(Op::Not, smallvec![a])),
        (Op::Exact(Add), _) if unit.split_offset(a).1 == constant.wrapping_neg() => {
            unit.split_offset(a).0
        }
        (Op::Bits(Add | Xor), _) => return reassociate(unit, op, a, constant),
        (Op::Compare(Condition::Equal | Condition::NotEqual), _)
            if let (Op::Bits(Xor), &[x, mask]) = (unit.op(a), &unit.graph[a].operands[..])
                && let Some(mask) = unit.as_int(mask) =>
        {
            return Some(Folded::Inst(op, smallvec![x, unit.int(constant ^ mask)]));
        }
        (Op::Compare(condition), _) => {
            return by_cases(unit, a, |it| condition.holds(it, constant));
        }
        _ => return None,
    };
    Some(Folded::Node(result))
}

/// `(x + 1) + 2` is `x + 3`. The outer operation wraps, so the inner one's proof is not needed.
fn reassociate(unit: &mut Unit, op: Op, a: NodeId, constant: i64) -> Option<Folded> {
    let inner = &unit.graph[a].operands;
    let (x, first) = (*inner.first()?, unit.as_int(*inner.get(1)?)?);
    let combined = match (op, unit.op(a)) {
        (Op::Bits(IntOp::Add), Op::Bits(IntOp::Add) | Op::Exact(IntOp::Add)) => {
            constant.wrapping_add(first)
        }
        (Op::Bits(IntOp::Add), Op::Exact(IntOp::Subtract)) => constant.wrapping_sub(first),
        (Op::Bits(IntOp::Xor), Op::Bits(IntOp::Xor)) => constant ^ first,
        _ => return None,
    };
    Some(Folded::Inst(op, smallvec![x, unit.int(combined)]))
}

fn binary(unit: &mut Unit, op: Op, a: NodeId, b: NodeId) -> Option<Folded> {
    match (op, unit.op(b)) {
        (Op::Compare(condition), _) if a == b => {
            Some(Folded::Node(unit.int(condition.holds(0, 0).into())))
        }
        (Op::Compare(condition), _) if let Some((a, b)) = unit.as_word(a).zip(unit.as_word(b)) => {
            Some(Folded::Node(unit.int(condition.holds(a, b).into())))
        }
        (Op::Compare(Condition::Below | Condition::NotBelow), _) => None,
        (Op::Compare(condition), _) if let Some(step) = step_from(unit, b, a) => {
            Some(Folded::Node(unit.int(condition.holds(step, 0).into())))
        }
        (Op::Compare(condition), _) if let Some(step) = step_from(unit, a, b) => {
            Some(Folded::Node(unit.int(condition.holds(0, step).into())))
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

/// The sign of `sum - base`, if `sum` is `base` and a constant, and has been shown not to wrap.
fn step_from(unit: &Unit, base: NodeId, sum: NodeId) -> Option<i64> {
    let Op::Exact(op @ (IntOp::Add | IntOp::Subtract)) = unit.op(sum) else { return None };
    let operands = &unit.graph[sum].operands;
    let sign = unit.as_int(operands[1]).filter(|_| operands[0] == base)?.signum();
    Some(if op == IntOp::Add { sign } else { -sign })
}

fn doubled(unit: &Unit, factor: NodeId, other: NodeId) -> Option<NodeId> {
    (unit.op(factor) == Op::Float(2f64.to_bits())).then_some(other)
}

fn select(unit: &Unit, condition: NodeId, a: NodeId, b: NodeId) -> Option<Folded> {
    match (unit.as_int(condition), unit.as_int(a), unit.as_int(b)) {
        (Some(known), ..) => Some(Folded::Node(if known != 0 { a } else { b })),
        _ if a == b => Some(Folded::Node(a)),
        (_, Some(1), Some(0)) => Some(Folded::Node(condition)),
        (_, Some(0), Some(1)) => Some(Folded::Inst(Op::Not, smallvec![condition])),
        _ => None,
    }
}
