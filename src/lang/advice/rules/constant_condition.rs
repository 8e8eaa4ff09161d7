//! A condition whose outcome is the same in every run.
//!
//! One that is constant just because its variables are, as in `age = 20` and then `age > 18`, is not
//! reported: people set such a variable in order to try one outcome, and later the other.

use super::{Finding, MOST_FINDINGS};
use crate::ir::landmarks::{Condition, Home, Read};
use crate::ir::{BlockId, NodeId, Op};
use crate::lang::Need;
use crate::lang::advice::logic::counters::receding;
use crate::lang::advice::logic::fact::{Fact, Known, Origin};
use crate::lang::advice::logic::loops::{Loop, Loops};
use crate::lang::advice::logic::operations::are_never_equal;
use crate::lang::advice::logic::subject::Subject;
use crate::lang::syntax::all_of;
use crate::runtime::{Binary, Comparison, Kind, Kinds, Runtime, Unary};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "constant_condition",
    finds: "a condition that is always true or always false",
    why: "A test is written to choose, and this one cannot. It may compare values of different \
        types, or a variable with itself, or one that nothing has set; or it keeps a loop from ever \
        starting. A plain literal is left alone, and so is a test of a variable that is set once, \
        as a setting is.",
    faulty: "#lang gscript\n>implying guess isn't >yfw\nguess is 7 TIER: >mfw \"right\"\n100% accurate",
    mended: "#lang gscript\n>implying guess isn't >yfw\nguess is \"7\" TIER: >mfw \"right\"\n100% accurate",
};

/// How many `and`s, `or`s and `not`s deep a condition is searched.
const DEEPEST: usize = 6;

/// A test's outcome, and a message that has all but its heading.
type Verdict = (bool, Message);

pub fn check(subject: &Subject, loops: &Loops, runtime: &mut Runtime) -> Vec<Finding> {
    let blocks = subject.flow.cfg.order.iter().filter(|&&block| subject.may_run(block));
    let findings = blocks.filter_map(|&block| {
        let (condition, test) = subject.condition_of(block)?;
        let around = loops.around(block);
        let site = Site { subject, block, condition, around };
        let message = site.in_parts(DEEPEST, test, Some(condition.is_negated));
        let message = message.or_else(|| site.in_whole()).or_else(|| site.never_starts(runtime))?;
        let message = site.explain_pronouns(message);
        Some(Finding::new(message.warning(&RULE, condition.span), subject.names_in(condition.span)))
    });
    findings.take(MOST_FINDINGS).collect()
}

struct Site<'a> {
    subject: &'a Subject<'a>,
    block: BlockId,
    condition: Condition,
    /// The innermost loop that the condition is in.
    around: Option<&'a Loop>,
}

impl Site<'_> {
    /// Looks at each comparison. `is_negated` is `None` for one that is only a part of the condition.
    fn in_parts(&self, depth: usize, test: NodeId, is_negated: Option<bool>) -> Option<Message> {
        let (subject, test) = (self.subject, self.subject.source_of(test));
        let depth = depth.checked_sub(1)?;
        let (outcome, mut message) = match (subject.op(test), &subject.graph[test].operands[..]) {
            (Op::Unary(Unary::Not), &[inner]) => {
                return self.in_parts(depth, inner, is_negated.map(|it| !it));
            }
            (Op::Binary(Binary::And | Binary::Or), parts) => {
                return parts.iter().find_map(|&part| self.in_parts(depth, part, None));
            }
            (&Op::Binary(Binary::Compare(comparison)), &[left, right]) => {
                self.comparison(comparison, left, right)?
            }
            (Op::Binary(Binary::Same), &[left, right]) => {
                self.comparison(Comparison::Equal, left, right)?
            }
            (Op::Is(_) | Op::Unary(Unary::Truthy), &[operand]) => {
                let outcome = subject.fact(test).truth()?;
                if is_setting(subject.fact(operand)) {
                    return None;
                }
                (outcome, self.describe(Message::default(), operand))
            }
            _ => return None,
        };
        message.text = match is_negated {
            Some(is_negated) => format!("this condition is always {}", outcome != is_negated),
            None => format!("a part of this condition is always {outcome}"),
        };
        Some(message)
    }

    fn comparison(&self, comparison: Comparison, left: NodeId, right: NodeId) -> Option<Verdict> {
        let facts @ [first, second] = [left, right].map(|it| self.subject.fact(it));
        if facts.iter().any(|fact| !fact.kinds.overlaps(Kinds::SET)) {
            return None;
        }
        if comparison.is_equality() && are_never_equal(first, second) {
            return self.mismatch(left, right).map(|it| (comparison == Comparison::NotEqual, it));
        }
        self.with_itself(comparison, left, right)
            .or_else(|| self.out_of_range(comparison, left, right))
    }

    fn mismatch(&self, left: NodeId, right: NodeId) -> Option<Message> {
        let (subject, span) = (self.subject, self.condition.span);
        let facts @ [first, second] = [left, right].map(|it| subject.fact(it));
        // A setting that may be left empty is tested in this way.
        let is_empty_setting = |node: NodeId, other: Fact| {
            let fact = subject.fact(node);
            is_setting(fact)
                && fact.kinds == Kind::Nil.into()
                && (is_setting(other) || fact.origin != Origin::Unknown)
        };
        if is_empty_setting(left, second) || is_empty_setting(right, first) {
            return None;
        }
        let [from, to] = facts.map(Fact::usual_kind);
        let equals_nothing = |it: &Fact| matches!(it.known, Known::List(_) | Known::Function(_));
        let reason = match facts.iter().find(|it| equals_nothing(it)) {
            Some(fact) => {
                format!("{} equals nothing, not even itself", subject.a(fact.usual_kind()))
            }
            None => format!("{} never equals {}", subject.a(from), subject.a(to)),
        };
        let message = self.describe(self.describe(Message::default().note(reason), left), right);
        let (varying, from, to) = if first.value().is_some() && second.value().is_none() {
            (right, to, from)
        } else {
            (left, from, to)
        };
        let name = subject.name_near(varying, span);
        Some(subject.help(message, Need::Conversion { name: name.as_deref(), from, to }))
    }

    fn with_itself(&self, comparison: Comparison, left: NodeId, right: NodeId) -> Option<Verdict> {
        let subject = self.subject;
        // Two local variables that hold one constant are one node.
        let names = || subject.names_in(self.condition.span);
        let is_variable =
            subject.fact(left).value().is_none() || matches!(subject.op(left), Op::GetGlobal(_));
        if !subject.are_same(left, right) || !is_variable || names().len() != 1 {
            return None;
        }
        let outcome = comparison.holds(Some(std::cmp::Ordering::Equal));
        // Only NaN differs from itself, so that is how a program tests for it.
        let may_test_for_nan =
            comparison.is_equality() && subject.fact(left).kinds.has(Kind::Float);
        let message = Message::default().note(format!("it compares `{}` with itself", names()[0]));
        let is_generated = self.around.is_some_and(Loop::is_generated);
        // In a language with no literal for truth, this is how a loop is kept going.
        let is_for_ever = self.is_header()
            && self.around.is_some_and(|it| {
                it.blocks
                    .contains(&subject.graph.blocks[self.block].edges[usize::from(!outcome)].target)
            });
        (!may_test_for_nan && !is_generated && !is_for_ever).then_some((outcome, message))
    }

    /// A length that is compared with a negative number, or a remainder with one that it cannot be.
    fn out_of_range(&self, comparison: Comparison, left: NodeId, right: NodeId) -> Option<Verdict> {
        let subject = self.subject;
        let literal = |node| match *subject.op(node) {
            Op::Constant(value) => value.as_int(),
            _ => None,
        };
        let (bound, left) = (literal(right)?, subject.source_of(left));
        let (least, most, reason) = match subject.op(left).plain() {
            Op::Unary(Unary::Count | Unary::Length) => {
                (0, i64::MAX, "a length is never negative".into())
            }
            Op::Binary(Binary::Remainder) => {
                let divisor = literal(subject.graph[left].operands[1]).filter(|&it| it > 0)?;
                (
                    1 - divisor,
                    divisor - 1,
                    format!("a remainder by {divisor} is less than {divisor}"),
                )
            }
            _ => return None,
        };
        let [low, high] = [least, most].map(|it| comparison.holds(Some(it.cmp(&bound))));
        let is_decided =
            if comparison.is_equality() { !(least..=most).contains(&bound) } else { low == high };
        let is_float = subject.fact(left).kinds == Kind::Float.into();
        (is_decided && !is_float).then(|| (low, Message::default().note(reason)))
    }

    /// A condition whose variables are known, although they are not settings.
    fn in_whole(&self) -> Option<Message> {
        let (subject, span) = (self.subject, self.condition.span);
        let outcome = subject.flow.outcome(self.block)? != self.condition.is_negated;
        // A loop that always goes on is the business of `endless_loop`.
        if self.is_header() {
            return None;
        }
        let message = Message::new(format!("this condition is always {outcome}"));
        let reads: Vec<_> = self.reads().collect();
        let values = reads.iter().map(|read| subject.graph.bookmarks[read.value]);
        if !reads.is_empty() && values.clone().all(|it| subject.fact(it).origin == Origin::Start) {
            let names: Vec<_> = subject.names_in(span).iter().map(|it| format!("`{it}`")).collect();
            return Some(
                message.note(format!("nothing has given {} a value by then", all_of(&names))),
            );
        }
        // A variable that a loop assigns is meant to differ from round to round.
        let around = self.around?;
        let (read, _) = reads.iter().zip(values).find(|(read, value)| {
            let Home::Global(global) = subject.variable_of(read).home else { return false };
            around.deeds.assigns_by_name(global) && subject.fact(*value).value().is_some()
        })?;
        let name = subject.name_of(subject.variable_of(read));
        let message = message.note(format!("`{name}` has the same value here in every round"));
        Some(match subject.fact(subject.graph.bookmarks[read.value]).origin {
            Origin::At(span) => message.related(span, "it gets that value here"),
            _ => message,
        })
    }

    fn never_starts(&self, runtime: &mut Runtime) -> Option<Message> {
        let subject = self.subject;
        let around = self.around.filter(|it| it.header == self.block)?;
        let first = subject.first_rounds.get(&self.block)?;
        let taken = subject.graph.blocks[self.block].edges[usize::from(!first.outcome?)].target;
        if around.blocks.contains(&taken) {
            return None;
        }
        // A sound loop has no rounds for some inputs, as a search for the divisors of 2 has none.
        let (stays_if, (_, test)) = (!first.outcome?, subject.condition_of(self.block)?);
        let operands: Vec<Fact> =
            subject.graph[test].operands.iter().map(|&it| first.fact(it, &subject.flow)).collect();
        let is_backwards = match *subject.op(test) {
            _ if operands
                .iter()
                .all(|it| it.origin == Origin::Start || !it.kinds.overlaps(Kinds::NUMBER)) =>
            {
                true
            }
            Op::Binary(Binary::Compare(test)) if test.is_equality() => {
                (test == Comparison::Equal) == stays_if
            }
            _ => receding(subject, around, test, stays_if, runtime).is_some(),
        };
        if !is_backwards {
            return None;
        }
        let values = subject.first_values(first, self.condition.span);
        let outcome = first.outcome? != self.condition.is_negated;
        let message = Message::new(format!(
            "this loop ends at once: its condition is {outcome} from the start"
        ));
        let message = if values.is_empty() {
            message
        } else {
            message.note(format!("at first, {}", all_of(&values)))
        };
        Some(subject.help(message, Need::Repetition))
    }

    /// Whether the condition is a loop's own.
    fn is_header(&self) -> bool {
        self.around.is_some_and(|it| it.header == self.block)
    }

    fn reads(&self) -> impl Iterator<Item = &Read> {
        self.subject.reads_in(self.condition.span)
    }

    fn describe(&self, message: Message, node: NodeId) -> Message {
        let (subject, span) = (self.subject, self.condition.span);
        let message = match subject.name_near(node, span) {
            Some(name) => message
                .note(format!("`{name}` is {} here", subject.a(subject.fact(node).usual_kind()))),
            None => message,
        };
        subject.trace(message, node, span)
    }

    fn explain_pronouns(&self, message: Message) -> Message {
        let subject = self.subject;
        self.reads().filter(|read| subject.is_pronoun(read.span)).fold(message, |message, read| {
            let name = subject.name_of(subject.variable_of(read));
            message.note(format!("`{}` is {name}", subject.quote(read.span)))
        })
    }
}

/// Whether a value is a constant that the program has chosen.
fn is_setting(fact: Fact) -> bool {
    fact.value().is_some() && fact.origin != Origin::Start
}
