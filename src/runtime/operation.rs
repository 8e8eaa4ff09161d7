//! The operations on values that the IR knows, and what each one means.

use std::cmp::Ordering;

use dashu_base::BitTest;

use super::sequence::slot_number;
use super::{Effects, Fault, Kind, Kinds, Runtime, SequenceRef, Value, number};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    /// The opposite of a bool.
    Not,
    /// False for nil, false and the integer zero; true for everything else.
    Truthy,
    /// The nearest float to a number.
    Float,
    /// A number's square root, as a float.
    Sqrt,
    /// These three make an integer of a finite number. `Round` takes halves away from zero.
    Floor,
    Ceil,
    Round,
    /// A string's runes; a sequence's highest slot that is not nil; the bits of an integer that
    /// is not negative; zero for nil.
    Length,
    /// The runes of a string, a dict's keys, or the items of a list or of a sequence without holes.
    Count,
    /// A sequence's main, just as it is stored.
    Main,
    /// A shallow copy of a sequence. Any other value is its own copy.
    Copy,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    /// Exact on exact numbers, and a float if either is one. `Add` also joins two strings.
    Add,
    Subtract,
    Multiply,
    /// Exact division, where a non-zero number over zero is an infinity.
    Ratio,
    /// Truncating division of integers, or float division.
    Quotient,
    /// The remainder of `Quotient`, with the dividend's sign.
    Remainder,
    /// `And` and `Or` take two bools.
    And,
    Or,
    /// The exclusive or of two bools, or of the bits of two integers.
    Xor,
    Compare(Comparison),
    /// Whether both words are the same: identity, for anything on the heap.
    Same,
    /// A slot, from 1: of a sequence; of an integer, its two's-complement bit; of nil, nil.
    Slot,
    /// A list's item, from 0, or a dict's value. It refuses an index or a key that is not there.
    Item,
    /// A string's rune, from 0, as a string.
    Rune,
}

/// Equality takes any values. The orderings take two numbers or two strings.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Comparison {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
}

impl Comparison {
    /// Whether it holds for operands in this order; `None` is for NaN.
    #[inline]
    pub fn holds(self, order: Option<Ordering>) -> bool {
        match self {
            Comparison::Equal => order.is_some_and(Ordering::is_eq),
            Comparison::NotEqual => !order.is_some_and(Ordering::is_eq),
            Comparison::Less => order.is_some_and(Ordering::is_lt),
            Comparison::LessOrEqual => order.is_some_and(Ordering::is_le),
            Comparison::Greater => order.is_some_and(Ordering::is_gt),
            Comparison::GreaterOrEqual => order.is_some_and(Ordering::is_ge),
        }
    }

    pub fn is_equality(self) -> bool {
        matches!(self, Comparison::Equal | Comparison::NotEqual)
    }
}

impl Binary {
    pub fn effects(self) -> Effects {
        match self {
            Binary::Slot => Effects::Reads,
            Binary::Compare(comparison) if comparison.is_equality() => Effects::Reads,
            _ => Effects::None,
        }
    }
}

impl Runtime {
    pub fn unary(&mut self, op: Unary, operand: Value) -> Result<Value, Fault> {
        let result = match op {
            Unary::Not => operand.as_bool().map(|bool| Value::bool(!bool)),
            Unary::Truthy => Some(Value::bool(operand.is_truthy())),
            Unary::Float => number::to_float(operand).map(Value::float),
            Unary::Sqrt => number::to_float(operand).map(|float| Value::float(float.sqrt())),
            Unary::Floor | Unary::Ceil | Unary::Round => return self.round(op, operand),
            Unary::Length => self.length(operand),
            Unary::Count => count(operand).map(|count| Value::int(count as i64)),
            Unary::Main => operand.as_sequence().map(|sequence| sequence.main()),
            Unary::Copy => match operand.as_sequence() {
                Some(sequence) => Some(self.copy_sequence(sequence)?.value()),
                None => Some(operand),
            },
        };
        result.ok_or_else(|| Fault::Operand(op, operand.kind()))
    }

    pub fn binary(&mut self, op: Binary, left: Value, right: Value) -> Result<Value, Fault> {
        let bools = left.as_bool().zip(right.as_bool());
        let result = match op {
            Binary::Compare(comparison) => self.compare(comparison, left, right)?.map(Value::bool),
            Binary::Same => Some(Value::bool(left == right)),
            Binary::And => bools.map(|(left, right)| Value::bool(left && right)),
            Binary::Or => bools.map(|(left, right)| Value::bool(left || right)),
            Binary::Xor if bools.is_some() => Some(Value::bool(left != right)),
            Binary::Slot => slot(left, right)?,
            Binary::Item if let Some(dict) = left.as_dict() => self.look_up(dict, right)?,
            Binary::Item => item(left, right).and_then(|(list, number)| list.dense(number)),
            Binary::Rune => match left.as_string().filter(|_| Kinds::INTEGER.admits(right)) {
                Some(string) => Some(self.rune(string, right.as_int())?),
                None => None,
            },
            _ => match (op, left.as_string(), right.as_string()) {
                (Binary::Add, Some(left), Some(right)) => Some(self.join(left, right)?),
                _ => return self.arithmetic(op, left, right),
            },
        };
        result.ok_or_else(|| Fault::Operands(op, left.kind(), right.kind()))
    }

    fn length(&mut self, operand: Value) -> Option<Value> {
        let length = match operand.kind() {
            Kind::Nil => 0,
            Kind::Str => operand.as_string()?.runes,
            Kind::Sequence => return Some(self.measure(operand.as_sequence()?)),
            _ => number::to_integer(&operand)?.as_ubig()?.bit_len(),
        };
        Some(Value::int(length as i64))
    }

    /// Gives `None` if the operands cannot be put in order.
    pub(super) fn compare(
        &mut self,
        comparison: Comparison,
        left: Value,
        right: Value,
    ) -> Result<Option<bool>, Fault> {
        if comparison.is_equality() {
            return Ok(Some(self.equal(left, right)? == (comparison == Comparison::Equal)));
        }
        if let (Some(left), Some(right)) = (left.as_string(), right.as_string()) {
            return Ok(Some(comparison.holds(Some(left.compare(right)))));
        }
        let numbers = Kinds::NUMBER.admits(left) && Kinds::NUMBER.admits(right);
        numbers.then(|| Ok(comparison.holds(self.order(left, right)?))).transpose()
    }
}

#[inline(always)]
pub fn count(operand: Value) -> Option<usize> {
    let of_others =
        || operand.as_string().map(|it| it.runes).or(operand.as_dict().map(|it| it.count()));
    operand.as_sequence().map(|it| it.extent()).or_else(of_others)
}

/// The list and the number of the slot that an index stands for, if the list has that item.
#[inline(always)]
pub fn item(list: Value, index: Value) -> Option<(SequenceRef, usize)> {
    let (list, index) = (list.as_sequence()?, index.as_int()? as usize);
    (index < list.extent()).then(|| (list, index + 1))
}

fn slot(container: Value, number: Value) -> Result<Option<Value>, Fault> {
    if let (Some(sequence), Some(small @ 1..)) = (container.as_sequence(), number.as_int()) {
        return Ok(Some(sequence.get(small as usize)));
    }
    let number = slot_number(container.kind(), number)?;
    Ok(match container.as_sequence() {
        Some(sequence) => Some(sequence.get_any(&number)),
        None if container.is_nil() => Some(Value::NIL),
        None => number::to_integer(&container).map(|int| {
            let bit = usize::try_from(number).ok().filter(|&number| number <= int.bit_len() + 1);
            Value::bool(bit.map_or(*int < 0.into(), |number| int.bit(number - 1)))
        }),
    })
}
