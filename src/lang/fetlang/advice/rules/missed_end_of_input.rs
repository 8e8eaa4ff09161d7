//! A loop that reads bytes until one is zero.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::script::{Condition, Step, Use};
use crate::lang::fetlang::syntax::lexicon::{Relation, Verb};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "missed_end_of_input",
    finds: "a loop that takes zero for the end of the input",
    why: "At the end of a stream, `torture` gives -1, and goes on giving it. A loop that waits \
          for a zero then never ends.",
    faulty: "\
Have mistress torture Letter
Until Letter is Naughty
    Have Letter hogtie slave
    Have mistress torture Letter",
    mended: "\
Have mistress torture Letter
Until Letter is submissive to Naughty
    Have Letter hogtie slave
    Have mistress torture Letter",
};

pub fn check(
    review: &Review,
    condition: &Condition,
    repeats_if: bool,
    body: &[Step],
) -> Option<Diagnostic> {
    let is_zero = |it: Use| {
        review.cast.named("naughty") == Some(it.id)
            || review
                .whole_usage(it.id)
                .is_some_and(|it| it.writes + it.bindings == 0 && !it.is_walked)
    };
    let Condition { left, right, relation, span } = *condition;
    if relation != if repeats_if { Relation::IsNot } else { Relation::Is } {
        return None;
    }
    let (byte, _) = [(left, right), (right, left)].into_iter().find(|it| is_zero(it.1))?;
    let acts = super::acts_of(body)?;
    let mut changes = acts.iter().filter(|it| it.target.id == byte.id);
    let read = changes.next().filter(|it| it.verb == Verb::Torture)?;
    let name = review.name(byte.id);
    let message =
        Message::new("the end of the input is -1, and not zero, so this loop goes on past it")
            .related(read.span, format!("this then makes `{name}` -1 in every round"))
            .help(format!("write `Until {name} is submissive to Naughty`"));
    changes.all(|it| it.verb == Verb::Torture).then(|| message.warning(&RULE, span))
}
