//! What one instruction gives, and whether it must fail, for operands of which some facts are known.

use super::fact::{Fact, Known};
use crate::ir::{Inst, Op};
use crate::runtime::{Binary, Comparison, Fault, Kind, Kinds, Runtime, Unary, Value};

/// The kinds that no language can call.
const PLAIN_DATA: Kinds = Kinds::NUMBER.union(Kinds::of(&[Kind::Nil, Kind::Bool, Kind::Str]));

/// The result of an instruction that reads no variable. One that must fail gives nothing, and nor
/// does one that uses its result.
pub fn result(inst: &Inst, operands: &[Fact], runtime: &mut Runtime) -> Fact {
    let fact = match (inst.op.plain(), operands) {
        _ if operands.iter().any(|it| it.kinds == Kinds::NONE) => Fact::UNREACHED,
        (&Op::Ensure(kinds, _), &[operand]) if operand.kinds.within(kinds) => return operand,
        (&Op::Ensure(Kinds::SET, _), &[operand]) if operand.kinds.overlaps(Kinds::SET) => {
            return operand.narrowed_to(Kinds::SET);
        }
        (&Op::Binary(op), [left, right])
            if matches!(inst.op, Op::Lenient(..)) && may_refuse(op, left.kinds, right.kinds) =>
        {
            Fact::UNKNOWN
        }
        (&Op::Binary(op), &[left, right]) => binary(op, left, right, runtime),
        (&Op::Unary(op), &[operand]) if !matches!(inst.op, Op::Lenient(..)) => {
            unary(op, operand, runtime)
        }
        (&Op::Is(kinds), [operand]) => {
            boolean(decided(operand.kinds.within(kinds), !operand.kinds.overlaps(kinds)))
        }
        (&Op::Closure(code), _) => made(Kind::Closure, Known::Function(code)),
        (Op::NewSequence, _) => made(Kind::Sequence, Known::Sequence(inst.span)),
        (Op::NewList, _) => made(Kind::Sequence, Known::List(inst.span)),
        _ => Fact::UNKNOWN,
    };
    if fact.kinds == Kinds::NONE { Fact::UNREACHED } else { fact.made_at(inst.span) }
}

/// The fault that an instruction is sure to meet.
pub fn failure(op: &Op, operands: &[Fact]) -> Option<Fault> {
    let kind = |index: usize| operands[index].usual_kind();
    let is_below_one = |it: &Fact| it.value().and_then(Value::as_int).is_some_and(|it| it < 1);
    Some(match (op, operands) {
        _ if operands.iter().any(|it| !it.kinds.overlaps(Kinds::SET)) => return None,
        (&Op::Unary(op), [operand]) if op.gives(operand.kinds) == Kinds::NONE => {
            Fault::Operand(op, kind(0))
        }
        (&Op::Binary(op), [left, right]) if op.gives(left.kinds, right.kinds) == Kinds::NONE => {
            Fault::Operands(op, kind(0), kind(1))
        }
        (Op::Binary(Binary::Quotient | Binary::Remainder), [left, right])
            if right.value() == Some(Value::int(0)) && !left.kinds.has(Kind::Float) =>
        {
            Fault::DivisionByZero
        }
        (Op::Binary(Binary::Slot) | Op::SetSlot, [_, number, ..]) if is_below_one(number) => {
            Fault::SlotBelowOne
        }
        (Op::Branch, [condition]) if !condition.kinds.has(Kind::Bool) => {
            Fault::NotACondition(kind(0))
        }
        (Op::Call | Op::TailCall, [callee, arguments @ ..]) => match callee.known {
            Known::Function(callee) if callee.arity != arguments.len() => {
                Fault::Arity { callee, given: arguments.len() }
            }
            _ if callee.kinds.within(PLAIN_DATA) => Fault::NotCallable(kind(0)),
            _ => return None,
        },
        _ => return None,
    })
}

/// Whether the kinds alone show that two values are not equal.
pub fn are_never_equal(left: Fact, right: Fact) -> bool {
    let comparable = |fact: Fact| match fact.known {
        Known::List(_) => Kinds::NONE,
        _ if fact.kinds.overlaps(Kinds::NUMBER) => fact.kinds.union(Kinds::NUMBER),
        _ => fact.kinds.without(Kinds::of(&[Kind::Closure, Kind::Dict])),
    };
    !comparable(left).overlaps(comparable(right))
}

fn may_refuse(op: Binary, left: Kinds, right: Kinds) -> bool {
    let refuses = |left: Kind, right: Kind| op.gives(left.into(), right.into()) == Kinds::NONE;
    // An index that is out of range is refused too, whatever its kind.
    op == Binary::Item || left.iter().any(|left| right.iter().any(|right| refuses(left, right)))
}

fn unary(op: Unary, operand: Fact, runtime: &mut Runtime) -> Fact {
    if op == Unary::Truthy && operand.kinds == Kind::Sequence.into() {
        return boolean(Some(true));
    }
    let folded = operand.value().and_then(|value| runtime.unary(op, value).ok());
    folded.filter(|it| !it.is_on_heap()).map_or(Fact::of(op.gives(operand.kinds)), Fact::exactly)
}

fn binary(op: Binary, left: Fact, right: Fact, runtime: &mut Runtime) -> Fact {
    let general = Fact::of(op.gives(left.kinds, right.kinds));
    let stays_zero = match op {
        Binary::Compare(test) if test.is_equality() && are_never_equal(left, right) => {
            return boolean(Some(test == Comparison::NotEqual));
        }
        Binary::Same if !left.kinds.overlaps(right.kinds) => return boolean(Some(false)),
        Binary::Multiply => left.is_zero() || right.is_zero(),
        Binary::Quotient | Binary::Remainder => left.is_zero() && !right.is_zero(),
        _ => false,
    };
    match left.value().zip(right.value()) {
        Some((left, right)) if is_cheap(op, left, right) => {
            let folded = runtime.binary(op, left, right).ok();
            folded.filter(|it| !it.is_on_heap()).map_or(general, Fact::exactly)
        }
        _ if stays_zero => {
            let zero = if left.is_zero() { left } else { right };
            Fact { known: zero.known, ..general }
        }
        _ => general,
    }
}

/// Whether an operation on two constants is sure to take little time and memory.
fn is_cheap(op: Binary, left: Value, right: Value) -> bool {
    match op {
        Binary::Compare(_) => true,
        Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Ratio => {
            !left.is_on_heap() && !right.is_on_heap()
        }
        _ => matches!(op, Binary::Quotient | Binary::Remainder | Binary::And | Binary::Or),
    }
}

fn made(kind: Kind, known: Known) -> Fact {
    Fact { known, ..Fact::of(kind.into()) }
}

fn decided(is_true: bool, is_false: bool) -> Option<bool> {
    (is_true != is_false).then_some(is_true)
}

fn boolean(truth: Option<bool>) -> Fact {
    truth.map_or(Fact::of(Kind::Bool.into()), |truth| Fact::exactly(Value::bool(truth)))
}
