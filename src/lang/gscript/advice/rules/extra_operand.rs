//! A value that nothing takes, after a call that has enough operands.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::lower::symptoms::Symptom;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "extra_operand",
    finds: "a value that is thrown away, which is usually an operand too many",
    why: "A call ends as soon as it has enough operands, and whatever follows is a statement of its \
          own. `>mfw` takes one, so join the pieces with `+` or `>add` first.",
    faulty: ">implying n isn't 3\n>mfw \"n is \" n",
    mended: ">implying n isn't 3\n>mfw >add \"n is \" n",
};

/// The warning for a line with these symptoms, unless something else has left the value over.
pub fn warning(symptoms: &[&Symptom], review: &Review) -> Option<Diagnostic> {
    let span = symptoms.iter().find(|it| matches!(it, Symptom::ThrownAway(_)))?.span();
    let next = review.parsed.token_from(span.end).span;
    let has_other_cause = symptoms.iter().any(|it| it.missing().is_some())
        || review.parsed.errors.binary_search_by_key(&next.start, |it| it.at).is_ok();
    let message = Message::new("this value is thrown away")
        .help("if it is meant as an operand, the call before it already has enough");
    (!has_other_cause).then(|| message.warning(&RULE, span))
}
