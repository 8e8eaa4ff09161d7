//! `Make slave scream Hello, world!` prints an empty variable.

use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "unquoted_chain",
    finds: "a text without its double quotes",
    why: "Words outside double quotes are a name, so this prints a new variable, which is \
          empty.",
    faulty: "Make slave scream Hello, world!",
    mended: "Make slave scream \"Hello, world!\"",
};

pub fn check(idle: &Idle) -> Option<Message> {
    let first = idle.name.split([' ', ',']).next()?;
    let is_speech = idle.name.ends_with(['!', '?'])
        || ["hello", "goodbye"].iter().any(|it| it.eq_ignore_ascii_case(first));
    let is_said = matches!(idle.site.role, Role::Source(Verb::Moan | Verb::Scream))
        && idle.site.partner.is_some_and(|it| idle.review.cast[it].ty == Type::Stream);
    (is_speech && is_said).then(|| {
        Message::new(format!("`{}` is a name, and nothing gives it a value", idle.name))
            .help(format!("a chain stands in double quotes: `\"{}\"`", idle.written()))
    })
}
