//! What must be true for each operation to be valid, and what each check proves.
//!
//! [`of`] is the one list of preconditions. The specialiser emits checks from it, folding consults
//! it, and the verifier compares it with the proofs that an operation was given. To make an
//! operation depend on a check, add a line there.

use smallvec::{SmallVec, smallvec};

use super::fold::{Folded, fold};
use super::{Condition, Home, Op, Pattern, Unit, WideOp, Width};
use crate::ir::NodeId;
use crate::ir::graph::Operands;
use crate::runtime::{Flags, Kind, Nibble, Part, ShortStr, tag};

/// The largest operand of a narrow division.
pub const NARROW_MAX: i64 = i32::MAX as i64;

/// A precondition: `test`, applied to the operands at these positions, must have this truth.
#[derive(Clone, Copy)]
pub struct Claim {
    /// The operation that computes the condition. Without one, the operand is itself the condition.
    pub test: Option<Op>,
    pub positions: &'static [usize],
    pub truth: bool,
}

/// The preconditions of an operation. Its last operands prove them, in order.
pub fn of(op: Op) -> SmallVec<[Claim; 2]> {
    let holds = |test, positions| Claim { test: Some(test), positions, truth: true };
    let fails = |test, positions| Claim { test: Some(test), positions, truth: false };
    let shape_is = |pattern| holds(Op::Matches(pattern), &[1]);
    match op {
        Op::Exact(op) => smallvec![fails(Op::Overflows(op), &[0, 1])],
        Op::Quotient(width)
        | Op::Remainder(width)
        | Op::QuotientBy(width)
        | Op::RemainderBy(width) => {
            let most = match width {
                Width::Narrow => NARROW_MAX,
                Width::Unsigned => i64::MAX,
                // The machine traps on 0, and on −1 with the least integer.
                Width::Signed => return smallvec![fails(Op::Within(-1, 0), &[1])],
            };
            smallvec![holds(Op::Within(1, most), &[1]), holds(Op::Within(0, most), &[0])]
        }
        Op::Gcd => smallvec![holds(Op::Within(1, i64::MAX), &[1])],
        Op::Wide(WideOp::Reciprocal) => smallvec![holds(Op::Within(1, i64::MAX), &[0])],
        Op::Wide(WideOp::Quotient | WideOp::Remainder) => {
            smallvec![holds(Op::Within(1, i64::MAX), &[2])]
        }
        Op::Unbox(kind) => smallvec![holds(Op::Is(kind.into()), &[1])],
        Op::Captures => smallvec![holds(Op::Compare(Condition::Equal), &[1, 2])],
        Op::Flat => smallvec![fails(Op::Within(0, 0), &[0])],
        Op::Long => smallvec![
            holds(Op::Within(ShortStr::LONGEST as i64 + 1, i64::MAX), &[1]),
            fails(Op::Within(0, 0), &[2])
        ],
        Op::Window(Home::Cell) => smallvec![shape_is(Pattern::clear(Flags::INDIRECT))],
        Op::Window(Home::Buffer) => smallvec![shape_is(Pattern::set(Flags::INDIRECT))],
        Op::Items(pattern) | Op::Object(pattern) => smallvec![shape_is(pattern)],
        Op::Field(index, packing) => {
            let (part, record) = (Part::Field(index), Pattern::set(Flags::RECORD));
            match packing.kind().and_then(|kind| Pattern::kind(part, kind)) {
                Some(kind) => smallvec![shape_is(record & kind)],
                None => {
                    let is_missing = Op::Matches(Pattern::nibble(part, Nibble::NONE));
                    smallvec![shape_is(record), fails(is_missing, &[1])]
                }
            }
        }
        Op::Element(_) | Op::Entry => smallvec![holds(Op::Compare(Condition::Below), &[1, 2])],
        Op::Elements(..) => {
            let below = Op::Compare(Condition::Below);
            smallvec![holds(below, &[1, 3]), holds(below, &[2, 3])]
        }
        Op::Pick(_, truth) => smallvec![Claim { test: None, positions: &[1], truth }],
        _ => smallvec![],
    }
}

impl Claim {
    pub fn operands(&self, of: &[NodeId]) -> Operands {
        self.positions.iter().map(|&position| of[position]).collect()
    }

    /// What it says of an operation with these operands.
    pub fn fact(&self, unit: &mut Unit, operands: &[NodeId]) -> Fact {
        let operands = self.operands(operands);
        match self.test {
            Some(test) => Fact::of_test(unit, test, operands, self.truth),
            None => Fact::of(unit, operands[0], self.truth),
        }
    }
}

/// A question and its answer, in a normal form: `a < b` being true and `a >= b` being false are
/// the same fact.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Fact {
    pub question: Question,
    pub answer: bool,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Question {
    /// A question whose answer is always yes.
    Settled,
    /// Whether a word is within bounds. They are in order, and the upper one is not the greatest word.
    Within(NodeId, i64, i64),
    /// A comparison by `Equal`, `Less` or `Below`.
    Compare(Condition, NodeId, NodeId),
    Matches(NodeId, Pattern),
    Test(Op, Operands),
    /// A truth that is not computed here, such as a parameter.
    Value(NodeId),
}

impl Fact {
    /// The fact that `condition` has this truth.
    pub fn of(unit: &mut Unit, condition: NodeId, truth: bool) -> Fact {
        match unit.op(condition) {
            Op::Int(known) => Fact::settled((known != 0) == truth),
            op if op.is_pure() && !op.is_cast() => {
                Fact::of_test(unit, op, unit.graph[condition].operands.clone(), truth)
            }
            _ => Fact { question: Question::Value(condition), answer: truth },
        }
    }

    /// What a proof shows.
    pub fn proved_by(unit: &mut Unit, proof: NodeId) -> Fact {
        match unit.op(proof).proves() {
            Some(truth) => Fact::of(unit, unit.graph[proof].operands[0], truth),
            None => Fact::settled(true),
        }
    }

    /// Whether it is true or false on its face.
    pub fn evident(&self) -> Option<bool> {
        (self.question == Question::Settled).then_some(self.answer)
    }

    /// Whether `other` is true wherever this is.
    pub fn implies(&self, other: &Fact) -> bool {
        match (&self.question, &other.question) {
            (Question::Matches(a, known), Question::Matches(b, asked)) if self.answer && a == b => {
                known.decides(*asked) == Some(other.answer)
            }
            _ => self == other,
        }
    }

    fn settled(answer: bool) -> Fact {
        Fact { question: Question::Settled, answer }
    }

    fn of_test(unit: &mut Unit, test: Op, operands: Operands, truth: bool) -> Fact {
        match (fold(unit, test, &operands), test) {
            (Some(Folded::Node(node)), _) => Fact::of(unit, node, truth),
            (Some(Folded::Inst(op, operands)), _) => Fact::of_test(unit, op, operands, truth),
            (_, Op::Not) => Fact::of(unit, operands[0], !truth),
            (_, Op::Within(low, high)) => Fact::within(unit, operands[0], low, high, truth),
            (_, Op::Is(kinds)) if let [(low, high)] = kinds.tag_ranges()[..] => {
                Fact::within(unit, operands[0], low, high, truth)
            }
            (_, Op::Is(kinds)) if let [(low, high)] = kinds.others().tag_ranges()[..] => {
                Fact::within(unit, operands[0], low, high, !truth)
            }
            (_, Op::Matches(pattern)) => {
                Fact { question: Question::Matches(operands[0], pattern), answer: truth }
            }
            (_, Op::Compare(condition)) => {
                Fact::comparing(unit, condition, operands[0], operands[1], truth)
            }
            _ => Fact { question: Question::Test(test, operands), answer: truth },
        }
    }

    fn comparing(unit: &Unit, condition: Condition, a: NodeId, b: NodeId, truth: bool) -> Fact {
        use Condition::*;
        let plain =
            |condition, a, b, answer| Fact { question: Question::Compare(condition, a, b), answer };
        match (condition, unit.as_int(b)) {
            (NotEqual | GreaterOrEqual | Greater | NotBelow, _) => {
                Fact::comparing(unit, condition.negated(), a, b, !truth)
            }
            (Equal, Some(constant)) => Fact::within(unit, a, constant, constant, truth),
            (Less, Some(constant)) => Fact::within(unit, a, constant, i64::MAX, !truth),
            (LessOrEqual, Some(constant)) => Fact::within(unit, a, i64::MIN, constant, truth),
            (Below, Some(constant @ 1..)) => Fact::within(unit, a, 0, constant - 1, truth),
            (Equal, None) => plain(Equal, a.min(b), a.max(b), truth),
            (LessOrEqual, None) => plain(Less, b, a, !truth),
            (Less | Below, _) => plain(condition, a, b, truth),
        }
    }

    fn within(unit: &Unit, word: NodeId, low: i64, high: i64, truth: bool) -> Fact {
        match (low, high) {
            (i64::MIN, i64::MAX) => Fact::settled(truth),
            (_, i64::MAX) => Fact::within(unit, word, i64::MIN, low - 1, !truth),
            (tag::CODE..=tag::INT, _)
                if let (Op::TagOf(part), true) = (unit.op(word), low == high)
                    && let Some(pattern) = Pattern::kind(part, Kind::of_tag(low)) =>
            {
                let question = Question::Matches(unit.graph[word].operands[0], pattern);
                Fact { question, answer: truth }
            }
            _ => Fact { question: Question::Within(word, low, high), answer: truth },
        }
    }
}
