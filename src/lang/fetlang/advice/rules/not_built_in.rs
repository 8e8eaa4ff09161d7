//! A constant whose module is not loaded, or another language's word for a stream.

use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::resolve::variable::BUILT_INS;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "not_built_in",
    finds: "a new variable that is meant to be a built-in one",
    why: "The standard streams are `slave` and `mistress`, and the constants need their module. \
          Any other name makes a new variable, which is zero or empty.",
    faulty: "Have Archimedes lick Ann\nMake slave scream Ann",
    mended: "(I have a fetish for constants)\nHave Archimedes lick Ann\nMake slave scream Ann",
};

pub fn check(idle: &Idle) -> Option<Message> {
    let key = idle.name.to_lowercase();
    let heading = |effect: &str| format!("`{}` is a new variable, and {effect}", idle.name);
    match (key.as_str(), idle.site.role) {
        ("stdout" | "console" | "screen", Role::Target(Verb::Scream, _)) => {
            Some(Message::new(heading("nothing reads it")).help("standard output is `slave`"))
        }
        (_, role) if role.writes() => None,
        ("stdin" | "input", Role::Source(Verb::Moan | Verb::Torture)) => Some(
            Message::new(heading("nothing gives it a value")).help("standard input is `mistress`"),
        ),
        _ => {
            let module = BUILT_INS.iter().find(|(name, _)| *name == key)?.1?.name();
            let help =
                format!("for the built-in one, add the line `(I have a fetish for {module})`");
            Some(Message::new(heading("nothing gives it a value")).help(help))
        }
    }
}
