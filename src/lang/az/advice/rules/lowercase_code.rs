//! `ma1 g 5`, which is a comment and two digits.

use crate::lang::az::advice::context::{Context, Finding, Here, StandIn};
use crate::lang::az::syntax::parse::parse;
use crate::lang::foreign::{Token, TokenKind};
use crate::lang::syntax::abridge;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "lowercase_code",
    finds: "a statement whose letters are in lowercase",
    why: "AZ's letters are capitals. In lowercase they are a comment, and only the digits are left.",
    faulty: "MA1 G 5\nr1 g MA1",
    mended: "MA1 G 5\nR1 G MA1",
};

pub fn check(context: &Context, here: Here) -> Option<Finding> {
    if !here.before.is_empty() {
        return None;
    }
    let is_code = |it: &&Token| !it.is_word() || it.text.len() <= 2;
    let count = 1 + here.rest[1..].iter().take_while(is_code).count();
    let gets = here.rest[..count]
        .windows(2)
        .find(|it| it[0].kind == TokenKind::Number && it[1].text == "g")?[1];
    let place = here.rest[0].start..here.rest[count - 1].end();
    let code = context.text[place.clone()].to_ascii_uppercase();
    let starts_with_place = ["MA", "SA", "R1", "R2"].iter().any(|it| code.starts_with(it));
    if !starts_with_place || parse(&code, 0).is_err() {
        return None;
    }
    let message = Message::new("AZ's letters are capitals: in lowercase they are a comment")
        .help(format!("write `{}`", abridge(&code, 80)));
    let warning = message.warning(&RULE, context.span(gets.range()));
    Some(Finding { warning, parts: vec![(place, StandIn::Nothing)] })
}
