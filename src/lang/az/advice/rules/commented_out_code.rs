//! `# R1 G 5`, which still runs.

use crate::lang::az::advice::context::{Context, Finding, Here, StandIn};
use crate::lang::az::advice::pieces::Piece;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "commented_out_code",
    finds: "code after `#` or `//`, which still runs",
    why: "No mark starts a comment. To turn code off, delete it, or put it between `I 0 T` and `E`.",
    faulty: "R1 G 1\n# R1 G 2",
    mended: "R1 G 1",
};

pub fn check(context: &Context, here: Here) -> Option<Finding> {
    let [sign, code @ ..] = here.rest else { return None };
    let is_sign = sign.text == "#" || sign.text == "//" && !sign.is_tight();
    let code = &code[..code.iter().take_while(|it| !it.is_word()).count()];
    let is_statement = code.iter().any(|it| it.text == "G") && code[0].is_letter();
    if !is_sign || !is_statement {
        return None;
    }
    let message = Message::new(format!("`{}` starts no comment, so this code runs", sign.text))
        .help("to turn code off, delete it, or put it between `I 0 T` and `E`");
    let warning = message.warning(&RULE, context.span(sign.range()));
    Some(Finding { warning, parts: vec![(sign.range(), StandIn::Nothing)] })
}
