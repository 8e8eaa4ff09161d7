//! The kinds of value that each operation can give, for operands of some kinds.
//!
//! The search for mistakes uses this to follow values through a program that it does not run. An
//! empty answer means that the operation refuses all such operands. A test holds these rules to
//! what the operations really do.

use super::{Binary, Kind, Kinds, Unary};

const BOOL: Kinds = Kinds::of(&[Kind::Bool]);
const FLOAT: Kinds = Kinds::of(&[Kind::Float]);
const STRING: Kinds = Kinds::of(&[Kind::Str]);
const SEQUENCE: Kinds = Kinds::of(&[Kind::Sequence]);
const DICT: Kinds = Kinds::of(&[Kind::Dict]);
/// The values that have slots. Those of an integer are its bits.
const SLOTTED: Kinds = Kinds::INTEGER.union(Kinds::of(&[Kind::Sequence, Kind::Nil]));

fn only_if(holds: bool, kinds: Kinds) -> Kinds {
    if holds { kinds } else { Kinds::NONE }
}

impl Unary {
    pub fn gives(self, operand: Kinds) -> Kinds {
        let (takes, gives) = match self {
            Unary::Not => (BOOL, BOOL),
            Unary::Truthy => (Kinds::ANY, BOOL),
            Unary::Float | Unary::Sqrt => (Kinds::NUMBER, FLOAT),
            Unary::Floor | Unary::Ceil | Unary::Round => (Kinds::NUMBER, Kinds::INTEGER),
            Unary::Length => (SLOTTED.union(STRING), Kinds::INTEGER),
            Unary::Count => (SEQUENCE.union(STRING).union(DICT), Kinds::INTEGER),
            Unary::Main => (SEQUENCE, Kinds::SET),
            Unary::Copy => (Kinds::ANY, operand),
        };
        only_if(operand.overlaps(takes), gives)
    }
}

impl Binary {
    pub fn gives(self, left: Kinds, right: Kinds) -> Kinds {
        let are = |first, second| left.overlaps(first) && right.overlaps(second);
        let both = |kinds| only_if(are(kinds, kinds), kinds);
        let either = |kinds| left.union(right).overlaps(kinds);
        let floats = only_if(are(Kinds::NUMBER, Kinds::NUMBER) && either(FLOAT), FLOAT);
        let has_fraction = either(Kinds::EXACT.without(Kinds::INTEGER));
        let numbers = floats.union(both(if has_fraction { Kinds::EXACT } else { Kinds::INTEGER }));
        match self {
            Binary::Add => numbers.union(both(STRING)),
            Binary::Subtract | Binary::Multiply => numbers,
            Binary::Ratio => floats.union(both(Kinds::EXACT)),
            Binary::Quotient | Binary::Remainder => floats.union(both(Kinds::INTEGER)),
            Binary::And | Binary::Or => both(BOOL),
            Binary::Xor => both(BOOL).union(both(Kinds::INTEGER)),
            Binary::Compare(order) if !order.is_equality() => {
                only_if(are(Kinds::NUMBER, Kinds::NUMBER) || are(STRING, STRING), BOOL)
            }
            Binary::Compare(_) | Binary::Same => BOOL,
            Binary::Slot => only_if(are(SLOTTED, Kinds::INTEGER), Kinds::SET),
            Binary::Item => {
                only_if(are(SEQUENCE, Kinds::INTEGER) || left.overlaps(DICT), Kinds::SET)
            }
            Binary::Rune => only_if(are(STRING, Kinds::INTEGER), STRING),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runtime::host::MemoryHost;
    use crate::runtime::{Comparison, Runtime, Value};

    #[test]
    fn every_result_is_of_a_kind_that_the_rules_allow() {
        Runtime::new(Box::new(MemoryHost::default())).without_collection(|runtime| {
            let (one, most) = (Value::int(1), Value::int(i64::MAX));
            let big = runtime.binary(Binary::Add, most, most).unwrap();
            let mut samples = vec![Value::NIL, Value::bool(true), Value::float(2.5), one, big];
            samples.extend([Value::int(0), Value::int(-3), most, Value::infinity(true)]);
            samples.extend([most, big].map(|it| runtime.binary(Binary::Ratio, one, it).unwrap()));
            samples.push(runtime.string("ab"));
            samples.push(runtime.sequence_of(Value::NIL, &[one, one]).unwrap().value());

            use {Binary::*, Unary::*};
            let comparisons = [Comparison::Equal, Comparison::Less].map(Compare);
            let others = [Add, Subtract, Multiply, Ratio, Quotient, Remainder, And, Or, Xor];
            let binaries = [&others[..], &comparisons, &[Same, Slot, Item, Rune]].concat();
            for &left in &samples {
                for op in [Not, Truthy, Float, Sqrt, Floor, Round, Length, Count, Main, Copy] {
                    if let Ok(result) = runtime.unary(op, left) {
                        assert!(op.gives(left.kinds()).admits(result), "{op:?} {left:?}");
                    }
                }
                for (&op, &right) in
                    binaries.iter().flat_map(|op| samples.iter().map(move |it| (op, it)))
                {
                    if let Ok(result) = runtime.binary(op, left, right) {
                        let allowed = op.gives(left.kinds(), right.kinds());
                        assert!(allowed.admits(result), "{op:?} {left:?} {right:?}");
                    }
                }
            }
        });
    }
}
