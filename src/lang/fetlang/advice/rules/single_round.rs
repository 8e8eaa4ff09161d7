//! A `while` or `until` whose body ends in `Call safeword`.

use crate::lang::fetlang::resolve::script::{Condition, Step};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "single_round",
    finds: "a loop that is always left in its first round",
    why: "A safeword that stands directly in a loop's body runs in the first round. It belongs \
          under an `If`, indented further.",
    faulty: "\
Lick Limit three times
While Count is submissive to Limit
    Lick Count
    If Count is Limit
        Make slave scream Count
    Call safeword",
    mended: "\
Lick Limit three times
While Count is submissive to Limit
    Lick Count
    If Count is Limit
        Make slave scream Count
        Call safeword",
};

pub fn check(condition: &Condition, body: &[Step]) -> Option<Diagnostic> {
    let Some(&Step::Safeword(span)) = body.last() else { return None };
    let message = Message::new("this leaves the loop in its first round")
        .related(condition.span, "so this never repeats")
        .help("indent it under the `If` that decides when to stop");
    // A faulty line may be meant as that `If`.
    let is_sound = !body.iter().any(|it| matches!(it, Step::Faulty { .. }));
    is_sound.then(|| message.warning(&RULE, span))
}
