//! Says in words what a guard checks, and what a call to a helper is for.
//!
//! Compiled code is made for the cases seen so far. A guard is the test that one of those
//! assumptions still holds; if it fails, the interpreter takes over. Its side exit says what the
//! assumption was, and its condition says which values are concerned.

use crate::ir::{self, NodeId};
use crate::opt::Unit;
use crate::opt::exits::{FAULT, MOVED_CHECK, STEADY};
use crate::opt::low::{Condition, Field, IntOp, Op};
use crate::profile::figures::with_article;
use crate::profile::places::Place;
use crate::runtime::{Binary, Kind, Kinds, Vocabulary};

/// Conditions are spelt out only this far down.
const MOST_DEPTH: usize = 3;

/// `place` is what the instruction was compiled from.
pub fn note(unit: &Unit, inst: NodeId, place: Place) -> Option<String> {
    let (node, vocabulary) = (&unit.graph[inst], place.code.signature.vocabulary);
    let reason = node.inst.exit.map(|exit| exit.reason);
    Some(match node.inst.op {
        Op::Guard(truth) => {
            let (reason, condition) = (reason?, node.operands[0]);
            let claim = Reader { unit, vocabulary }.claim(condition, truth, MOST_DEPTH);
            let speaks_for_itself = matches!(unit.op(condition), Op::Is(_) | Op::Overflows(_));
            match claim.filter(|_| reason != FAULT) {
                Some(claim) if reason == MOVED_CHECK || reason == STEADY => {
                    format!("checks ahead of time that {claim}")
                }
                Some(claim) if speaks_for_itself => format!("checks that {claim}"),
                Some(claim) => format!("checks that {}: {claim}", reason.expectation),
                None => format!("checks that {}", reason.expectation),
            }
        }
        Op::Poll | Op::Sabotage(_) => format!("checks that {}", reason?.expectation),
        Op::Allocate(_) => "checks that the heap has a free cell at hand, and takes it".into(),
        Op::Leave => format!("goes back to the interpreter: {}", reason?.explanation),
        Op::Perform(_) => match place.op() {
            ir::Op::Native(native) | ir::Op::Ensure(_, native)
                if let Some(work) = vocabulary.work_of(native.name) =>
            {
                format!("a helper {work}")
            }
            op => format!("a helper {}", work_of(op)),
        },
        _ => return None,
    })
}

fn work_of(op: &ir::Op) -> String {
    let work = match op.plain() {
        op if op.sets_slot() => "stores the item, making room for it if need be",
        ir::Op::Binary(Binary::Slot | Binary::Item | Binary::Rune) => "looks the item up",
        ir::Op::Binary(Binary::Compare(_)) => "compares the values",
        ir::Op::Wait(_) => "lets the other tasks run",
        ir::Op::Spawn => "queues the task",
        op => return format!("does `{}` on operands that have no fast path", ir::mnemonic(op)),
    };
    work.into()
}

struct Reader<'a> {
    unit: &'a Unit,
    vocabulary: &'static dyn Vocabulary,
}

impl Reader<'_> {
    /// That a condition has this truth, as a clause.
    fn claim(&self, condition: NodeId, truth: bool, depth: usize) -> Option<String> {
        let (operands, depth) = (&self.unit.graph[condition].operands, depth.checked_sub(1)?);
        let name = |index: usize| self.name(operands[index]);
        let not = if truth { "" } else { " not" };
        Some(match self.unit.op(condition) {
            Op::Is(kinds) => {
                self.type_test(operands[0], if truth { kinds } else { kinds.others() })
            }
            Op::Overflows(op) if !truth => {
                let result = match op {
                    IntOp::Add => "sum",
                    IntOp::Subtract => "difference",
                    _ => "product",
                };
                format!("the {result} of {} and {} fits in 64 bits", name(0), name(1))
            }
            Op::Compare(test) => {
                format!(
                    "{} {} {}",
                    name(0),
                    sign(if truth { test } else { test.negated() }),
                    name(1)
                )
            }
            Op::FloatCompare(test) if truth => format!("{} {} {}", name(0), sign(test), name(1)),
            Op::Within(low, high) if low == high => format!("{} is{not} {low}", name(0)),
            Op::Within(low, i64::MAX) => {
                format!("{} {} {low}", name(0), if truth { "≥" } else { "<" })
            }
            Op::Within(low, high) => format!("{} is{not} from {low} to {high}", name(0)),
            Op::Matches(pattern) => {
                format!("the shape is{} `{pattern:?}`", if truth { "" } else { " not" })
            }
            Op::Not => self.claim(operands[0], !truth, depth)?,
            Op::Logic(op @ (IntOp::And | IntOp::Or)) => {
                let link = if (op == IntOp::And) == truth { "and" } else { "or" };
                let [left, right] = [0, 1].map(|side| self.claim(operands[side], truth, depth));
                format!("{} {link} {}", left?, right?)
            }
            _ => return None,
        })
    }

    fn type_test(&self, tag: NodeId, kinds: Kinds) -> String {
        let is_shorter_denied = kinds.others().iter().count() < kinds.iter().count();
        let (not, kinds) = if is_shorter_denied { (" not", kinds.others()) } else { ("", kinds) };
        let noun = |kind| match (kind, self.vocabulary.noun(kind)) {
            (Kind::Unset | Kind::Absent, _) => "without a value".into(),
            (Kind::Cell, _) => "in a box of its own".into(),
            (Kind::Nil, noun) => noun.into(),
            (Kind::Int, noun) if !kinds.has(Kind::BigInt) => format!("a 64-bit {noun}"),
            (_, noun) => with_article(noun),
        };
        let mut nouns: Vec<String> = Vec::new();
        for noun in kinds.iter().map(noun) {
            nouns.extend((!nouns.contains(&noun)).then_some(noun));
        }
        format!("{} is{not} {}", self.name(tag), nouns.join(" or "))
    }

    /// What a programmer would call a value, or failing that, what the listing calls it.
    fn name(&self, node: NodeId) -> String {
        let operands = &self.unit.graph[node].operands;
        let named = |address| self.unit.names.get(&address).map(|name| format!("`{name}`"));
        let known = match self.unit.op(node) {
            Op::Int(int) => Some(int.to_string()),
            Op::Float(bits) => Some(format!("{:?}", f64::from_bits(bits))),
            Op::Address(_, address) => named(address).or(Some("the one seen before".into())),
            Op::DepthLimit => Some("the limit".into()),
            Op::Unbox(_) | Op::Object(_) => Some(self.name(operands[0])),
            Op::Load(Field::Global(_)) => {
                self.unit.as_word(operands[0]).and_then(|address| named(address as usize))
            }
            Op::Load(field) => of_field(field).map(str::to_owned),
            _ => None,
        };
        known.unwrap_or_else(|| node.to_string())
    }
}

fn of_field(field: Field) -> Option<&'static str> {
    Some(match field {
        Field::Extent | Field::Runes => "the length",
        Field::Limit => "the room",
        Field::Shape => "the shape",
        Field::Code => "the callee",
        Field::Item(..) => "the item",
        Field::Main | Field::OwnMain => "the main",
        Field::Capture(..) | Field::Cell(_) => "the captured variable",
        _ => return None,
    })
}

fn sign(condition: Condition) -> &'static str {
    match condition {
        Condition::Equal => "=",
        Condition::NotEqual => "≠",
        Condition::Less | Condition::Below => "<",
        Condition::LessOrEqual => "≤",
        Condition::Greater => ">",
        Condition::GreaterOrEqual | Condition::NotBelow => "≥",
    }
}
