//! `Make Ann scream "hello"` prints nothing.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "unprinted_scream",
    finds: "a `scream` into a chain that nothing reads",
    why: "`scream` assigns to its target, and adds a line end. It prints only if that target is \
          `slave` or another stream.",
    faulty: "Make Ann scream \"hello\"",
    mended: "Make slave scream \"hello\"",
};

pub fn check(review: &Review, site: &Sighting) -> Option<Diagnostic> {
    if site.role != Role::Target(Verb::Scream, Form::Make) || review.cast[site.id].ty != Type::Chain
    {
        return None;
    }
    let usage = review.whole_usage(site.id).filter(|it| it.reads == 0)?;
    let name = review.name(site.id);
    let meant = match site.other {
        Some(source) => abridge(review.text.slice(source), 60),
        None if usage.first.span != site.span => name.clone(),
        None => return None,
    };
    let message =
        Message::new(format!("this prints nothing: it assigns to `{name}`, which nothing reads"))
            .help(format!("to print, write `Make slave scream {meant}`"));
    Some(message.warning(&RULE, site.span))
}
