//! A name that nothing can hold when it is reached.

use crate::lang::gscript::advice::errors::undeclared::explain;
use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::lower::missing::Missing;
use crate::lang::gscript::syntax::token::Token;
use crate::source::{Diagnostic, Rule};

pub static RULE: Rule = Rule {
    name: "undeclared_name",
    finds: "a name that cannot have been declared by the time it is reached",
    why: "Reaching it will be an error. It may be misspelt, or belong to a scope that has ended, or \
          be text that needs quotes. At the prompt, a function may use a name that a later input \
          declares.",
    faulty: ">implying total isn't 1\n>mfw totl",
    mended: ">implying total isn't 1\n>mfw total",
};

/// An input that is typed runs at once, and its error then says the same. So it gets the warning
/// only if it has code that may not be reached.
pub fn is_worth_saying(review: &Review) -> bool {
    let may_skip = |it: &Token| matches!(it, Token::Tier | Token::Bump) || it.starts_function();
    let notes = &review.parsed.notes;
    !notes.is_cut_short
        && (!review.input.is_typed() || notes.lexemes.iter().any(|it| may_skip(&it.token)))
}

pub fn warning(missing: &Missing) -> Diagnostic {
    explain(missing).label("it will be an error to get here").warning(&RULE, missing.name.span)
}
