//! A case that is indented as the start of a nested switch, but continues the outer one.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{Case, Statement};
use crate::lang::gscript::syntax::token::Token;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "missing_furthermore",
    finds: "a nested switch without `furthermore,`",
    why: "Directly inside a case, another `TIER:` starts the next case of the same switch, \
          however it is indented. Put `furthermore,` before a nested switch, or braces around \
          it.",
    faulty: ">implying n isn't >length \"tea\"\n\
             n < 9 TIER:\n    \
             >mfw \"small\"\n    \
             n % 2 is 1 TIER: >mfw \"odd\"\n\
             100% accurate",
    mended: ">implying n isn't >length \"tea\"\n\
             n < 9 TIER:\n    \
             >mfw \"small\"\n    \
             furthermore, n % 2 is 1 TIER: >mfw \"odd\"\n    \
             100% accurate\n\
             100% accurate",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |(switch, cases): (Span, &[Case])| {
        let (outer, inner) =
            cases.iter().zip(&cases[1..]).find(|(a, b)| looks_nested(review, a, b))?;
        let message = Message::new(
            "this starts the next case, and not a switch inside the last one",
        )
        .label("it is only indented as if it did")
        .related(outer.head, "it is tried only if this is false")
        .help("put `furthermore,` before it, and give the inner switch its own `100% accurate`");
        let end = review.parsed.token_before(switch.end)?;
        let has_own_end = end.token == Token::Accurate
            && review.indentation(end.span).len() >= review.indentation(inner.head).len();
        let message = message.edit(inner.head.before(), "furthermore, ").keep_edits_if(has_own_end);
        Some(message.warning(&RULE, inner.head))
    };
    review.switches().filter_map(warn).collect()
}

/// Whether a case is where the next statement of the one before it would be.
fn looks_nested(review: &Review, case: &Case, next: &Case) -> bool {
    if !review.starts_line(next.head)
        || next.condition.is_none()
        || review.text(next.head).contains('\n')
    {
        return false;
    }
    let [outer, inner] = [case.head, next.head].map(|it| review.indentation(it));
    let is_like_body =
        |it: &Statement| review.starts_line(it.span) && review.indentation(it.span) == inner;
    outer.len() < inner.len() && case.body.last().is_none_or(is_like_body)
}
