//! Digits that were meant to stand apart, and make one number.
//!
//! Only a number that the program uses is worth a warning: `step 1 of 3` is a statement, 13, that
//! does nothing.

use crate::lang::az::advice::context::{Context, Finding, Here, Mood};
use crate::lang::az::advice::pieces::Piece;
use crate::lang::az::syntax::lexer::counts;
use crate::lang::az::syntax::outline::is_infix;
use crate::lang::foreign::Gap;
use crate::lang::syntax::abridge;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "joined_digits",
    finds: "digits that were meant to stand apart, and make one number",
    why: "Only a capital, a bracket or a hyphen ends a number. Spaces, line ends and comments do \
          not. Write a number in a comment in words, and link two values with `K`.",
    faulty: "MA1 G 5   at most 9\nR1 G MA1",
    mended: "MA1 G 5   at most nine\nR1 G MA1",
};

/// A number with this many digits may be broken over lines on purpose.
const LONG_NUMBER: usize = 20;

/// A number, as far as it has come.
#[derive(Clone, Copy)]
pub struct Run {
    start: usize,
    /// Where its latest digits end.
    end: usize,
    /// The sign before it.
    sign: Option<char>,
    is_code: bool,
    is_reported: bool,
}

/// Adds the digits that are here to `number`, or starts one with them.
pub fn check(context: &Context, number: &mut Option<Run>, here: Here) -> Option<Finding> {
    let (digits, next) = (here.rest[0], here.rest.get(1));
    let ends_well = next.is_none_or(|it| it.is_letter() || it.text == ")");
    let is_linked = next.is_some_and(|it| matches!(it.text, "K" | "Q" | "U"));
    let starts_comment = digits.gap == Gap::Wide && !here.before.is_empty() && next.is_none();
    let is_code = context.awaits_value()
        || is_linked
        || context.mood == Mood::Code && ends_well && !starts_comment && is_result(context, here);
    let (start, end) = (digits.start, digits.end());
    let Some(run) = *number else {
        *number = Some(Run { start, end, sign: context.last, is_code, is_reported: false });
        return None;
    };
    let is_due = (run.is_code || is_code) && !run.is_reported;
    let message = is_due.then(|| joining(context, run, here, is_code)).flatten();
    let is_reported = run.is_reported || message.is_some();
    *number = Some(Run { end, is_code: run.is_code || is_code, is_reported, ..run });
    let culprit = if run.is_code { digits.range() } else { run.start..run.end };
    Some(Finding { warning: message?.warning(&RULE, context.span(culprit)), parts: Vec::new() })
}

/// Whether a number that starts a statement is a function's result.
fn is_result(context: &Context, here: Here) -> bool {
    context.open.last() == Some(&'F') && context.next_code(here.rest[0].end()) == Some('E')
}

/// The warning for digits that join `run`, unless they seem meant to.
fn joining(context: &Context, run: Run, here: Here, is_code: bool) -> Option<Message> {
    let digits = here.rest[0];
    let (earlier, gap) = (&context.text[run.start..run.end], &context.text[run.end..digits.start]);
    let is_numbered = matches!(run.sign, Some('A' | 'B' | 'R'));
    let is_group = matches!(gap, " " | "," | "_" | "'" | "\u{202F}" | "\u{a0}")
        && digits.text.len() >= 3
        && (!is_numbered || digits.text.starts_with('0') || gap == "_");
    let is_in_link = run.sign == Some('K') || here.rest.get(1).is_some_and(|it| it.text == "K");
    let is_spaced_out = gap == " "
        && !is_numbered
        && !is_in_link
        && here.rest.get(1).is_none_or(|it| !it.is_next_word());
    let is_wrapped = earlier.len() >= LONG_NUMBER && gap.trim().is_empty();
    if is_group || is_spaced_out || is_wrapped || gap == "_" {
        return None;
    }
    // A capital in the comment between them does not count, since it is a slip too.
    let head = context.text[run.start..digits.start].chars().filter(char::is_ascii_digit);
    let tail =
        context.text[digits.start..].bytes().take_while(|&it| it.is_ascii_digit() || !counts(it));
    let number: String =
        head.chain(tail.filter(u8::is_ascii_digit).map(char::from)).take(99).collect();
    let number = abridge(
        &number[number[..number.len() - 1].bytes().take_while(|&it| it == b'0').count()..],
        40,
    );
    let (first, second) = (abridge(earlier, 20), abridge(digits.text, 20));
    let is_in_comment = context.mood != Mood::Code
        || here.rest.get(1).is_some_and(|it| it.is_word() || it.text == ".");
    let is_used = context.next_code(digits.end()).is_some_and(|it| it == 'E' || is_infix(it));
    if is_in_comment && context.is_lone_slot && !is_used {
        return None;
    }
    let mut message = if !run.is_code {
        Message::new(format!(
            "this digit in a comment joins the `{second}` after it, making {number}"
        ))
        .help("write the number in words")
    } else if is_in_comment && !is_code {
        Message::new(format!(
            "this digit in a comment joins the `{first}` before it, making {number}"
        ))
        .help("write the number in words")
    } else {
        let help = match run.sign {
            _ if gap.contains('\n') => format!("to keep them apart, write `({second})`"),
            Some('R') => format!("to write a value, put `G` between: `R{first} G {second}`"),
            Some('A') if gap == " " && !is_in_link => {
                "put `G` between them to set the slot, or `K` to link two values".into()
            }
            _ => format!("to link two values, put `K` between: `{first} K {second}`"),
        };
        Message::new(format!("`{first}` and `{second}` join into one number, {number}")).help(help)
    };
    message = message.note(match gap.contains('\n') {
        true => "only a capital, a bracket or a hyphen ends a number; a line end does not",
        false => "only a capital, a bracket or a hyphen ends a number",
    });
    message.notes.extend(context.comment_sign_note(digits.start));
    Some(message)
}
