//! A statement directly after `Call safeword`.

use crate::lang::fetlang::resolve::script::Step;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "unreachable_code",
    finds: "a statement that can never run",
    why: "`Call safeword` leaves the innermost loop at once, or ends the program. The rest of \
          its body never runs.",
    faulty: "Bind Knot to \"ab\"\n    Call safeword\n    Make slave scream \"stopped\"",
    mended: "Bind Knot to \"ab\"\n    Make slave scream \"stopped\"\n    Call safeword",
};

pub fn check(body: &[Step]) -> Option<Diagnostic> {
    // After a faulty line, the safeword may be in a body that was meant to end before the rest.
    let sound = body.iter().take_while(|it| !matches!(it, Step::Faulty { .. }));
    let mut rest = sound.skip_while(|it| !matches!(it, Step::Safeword(_)));
    let (safeword, next) = (rest.next()?.span(), rest.next()?.span());
    let message = Message::new("this never runs")
        .related(safeword, "this leaves the loop, or ends the program")
        .help("move it before the safeword, or indent it less");
    Some(message.warning(&RULE, next))
}
