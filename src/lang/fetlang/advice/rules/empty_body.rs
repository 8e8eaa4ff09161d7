//! An `if`, `otherwise`, `while` or `until` with no line indented under it.

use crate::lang::fetlang::syntax::layout::EmptyBody;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "empty_body",
    finds: "a header with no body",
    why: "A body is the lines that are indented further than their header. The lines that are \
          not run whatever the test says.",
    faulty: "Have mistress torture Ann\nIf Ann is Naughty\nMake slave scream \"zero\"",
    mended: "Have mistress torture Ann\nIf Ann is Naughty\n    Make slave scream \"zero\"",
};

pub fn check(&EmptyBody { header, span, beside }: &EmptyBody) -> Diagnostic {
    let message = Message::new(format!("this `{}` has no body", header.spelling()));
    let message = match (header, beside) {
        (Keyphrase::Otherwise, Some(Keyphrase::If)) => message
            .note("the `if` beside it is a new statement, which is tested in either case")
            .help("put the `if` on the next line, and indent it and its body further"),
        _ => message.help("a body starts on the next line, and is indented further"),
    };
    message.warning(&RULE, span)
}
