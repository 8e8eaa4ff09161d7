//! A module that does not exist, in what may be a plain comment.

use crate::lang::fetlang::syntax::directive;
use crate::lang::fetlang::syntax::text::Text;
use crate::source::{Diagnostic, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unknown_module",
    finds: "an unknown module, in a comment that may not be meant to load any",
    why: "A list of modules counts even inside another comment, or with a space after its `(`. \
          There an unknown name is only a warning, since the comment may be meant as a plain \
          one.",
    faulty: "( I have a fetish for fractoins)\nMake slave scream \"hello\"",
    mended: "(I have a fetish for fractions)\nMake slave scream \"hello\"",
};

pub fn check(text: Text, name: Span) -> Diagnostic {
    directive::unknown_module(text.slice(name)).warning(&RULE, name)
}
