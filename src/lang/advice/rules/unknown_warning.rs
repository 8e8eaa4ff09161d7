//! A comment that allows a warning which does not exist.

use crate::lang::Input;
use crate::lang::advice::allow::Request;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Rule, closest};

pub static RULE: Rule = Rule {
    name: "unknown_warning",
    finds: "a comment that allows a warning by a name that none has",
    why: "Such a comment silences nothing. `banter help warnings` lists the names.",
    faulty: "#lang gscript\n>mfw 1 / 2 inane allow: truncated_divison",
    mended: "#lang gscript\n>mfw 1 / 2 inane allow: truncated_division",
};

pub fn check(request: &Request, input: &Input, names: &[&str]) -> Option<Diagnostic> {
    let name = input.file.slice(request.name);
    (!names.contains(&name)).then(|| {
        let help = match closest(name, names.iter().copied()) {
            Some(meant) => format!("did you mean `{meant}`?"),
            None => "`banter help warnings` lists the names".into(),
        };
        let message = Message::new(format!("no warning is called `{}`", abridge(name, 40)));
        message.help(help).warning(&RULE, request.name)
    })
}
