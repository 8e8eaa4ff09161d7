//! `If Letter is a` compares a link with a variable called `a`, which is zero.

use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "letter_as_name",
    finds: "a character or an answer that is the name of a variable with no value",
    why: "A comparison takes two variables, and no character is built in. One that nothing sets \
          is zero or empty. Put the code, or the chain, in a variable first.",
    faulty: "Bind Letter to \"a b\"\n    If Letter is Space\n        Make slave scream \"gap\"",
    mended: "\
Lick Space thirty two times
Bind Letter to \"a b\"
    If Letter is Space
        Make slave scream \"gap\"",
};

const CHARACTERS: [(&str, char); 5] =
    [("newline", '\n'), ("space", ' '), ("tab", '\t'), ("comma", ','), ("dot", '.')];
const ANSWERS: [&str; 6] = ["yes", "no", "y", "n", "quit", "exit"];

pub fn check(idle: &Idle) -> Option<Message> {
    let (name, review) = (idle.name, idle.review);
    let partner = idle.site.partner.filter(|_| idle.site.role == Role::Compared)?;
    let message = Message::new(format!("`{name}` is a new variable, and nothing gives it a value"));
    if review.cast[partner].ty != Type::Fraction {
        let help = format!(
            "write `Make {name} moan \"{name}\"` first; a line of input also ends in `\\n`"
        );
        return ANSWERS.iter().any(|it| it.eq_ignore_ascii_case(name)).then(|| message.help(help));
    }
    let usage = review.usages.get(&partner)?;
    let is_byte = usage.bindings > 0
        || usage.last_write.is_some_and(|it| matches!(it.role, Role::Target(Verb::Torture, _)));
    let character = match name.as_bytes() {
        // These are good names for zero.
        b"0" | b"o" | b"O" | b"z" | b"Z" => return None,
        &[only] => char::from(only),
        _ => CHARACTERS.iter().find(|(it, _)| it.eq_ignore_ascii_case(name))?.1,
    };
    let help = format!(
        "a link is a character's code: write `Lick {name} {} times` first",
        character as u32
    );
    is_byte.then(|| message.help(help))
}
