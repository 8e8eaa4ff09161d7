//! `B7`, and `R1` as a value.

use super::Purpose;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, Prefix};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unknown_number",
    finds: "a number after `B` or `R` that stands for nothing there",
    why: "`B1` to `B6` are the only built-in functions. Only `R0` can be read: `R1` and `R2` \
          are written to, with `G`. Any other number throws.",
    faulty: "MA1 G 5\nR1 MA1",
    mended: "MA1 G 5\nR1 G MA1",
};

pub fn check(span: Span, prefix: Prefix, operand: &Expr, purpose: Purpose) -> Option<Diagnostic> {
    let number = operand.as_int()?;
    let message = match prefix {
        Prefix::Borrow if Arithmetic::numbered(number).is_none() => Message::new(format!(
            "there is no function `B{number}`, so this throws"
        ))
        .note("`B1` to `B6` add, subtract, multiply, divide, take the remainder, and test for less")
        .help("for greater, swap the operands of `B6`; `Q` tests for equal"),
        Prefix::Read if number != 0 && purpose != Purpose::Target => {
            let message = Message::new(format!("`R{number}` cannot be read, so this throws"));
            match purpose {
                Purpose::Discarded => {
                    message.help("to write a value, put a `G` before it: `R1 G 5`")
                }
                _ => message.help("`R0` reads a line of standard input"),
            }
        }
        _ => return None,
    };
    Some(message.warning(&RULE, span))
}
