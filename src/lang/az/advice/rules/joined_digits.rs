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

/// The digits of a number that have been read so far.
#[derive(Clone, Copy)]
pub struct Run {
    start: usize,
    /// Where its latest digits end.
    end: usize,
    /// The sign before it.
    sign: Option<char>,
    /// Whether the program uses the number.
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

/// Whether the digits here are meant to go on with `run`, as in `1 000`, or in a long number's
/// second line.
fn is_meant_to_join(context: &Context, run: Run, here: Here) -> bool {
    let (digits, next) = (here.rest[0], here.rest.get(1));
    let gap = &context.text[run.end..digits.start];
    let is_numbered = matches!(run.sign, Some('A' | 'B' | 'R'));
    let is_group = matches!(gap, " " | "," | "'" | "\u{202F}" | "\u{a0}")
        && digits.text.len() >= 3
        && (!is_numbered || digits.text.starts_with('0'));
    let is_spaced_out = gap == " "
        && !is_numbered
        && !is_in_link(run, here)
        && next.is_none_or(|it| !it.is_next_word());
    let is_wrapped = run.end - run.start >= LONG_NUMBER && gap.trim().is_empty();
    is_group || is_spaced_out || is_wrapped || gap == "_"
}

fn is_in_link(run: Run, here: Here) -> bool {
    run.sign == Some('K') || here.rest.get(1).is_some_and(|it| it.text == "K")
}

/// The number that AZ reads, given the text of its first digits and the text from the next on.
fn joined(before: &str, rest: &str) -> String {
    // A capital in the comment between them does not end it, since that is a mistake too.
    let rest = rest.bytes().take_while(|&it| it.is_ascii_digit() || !counts(it));
    let digits = before.bytes().chain(rest).filter(u8::is_ascii_digit);
    let digits: String = digits.take(99).map(char::from).collect();
    let number = digits.trim_start_matches('0');
    abridge(if number.is_empty() { "0" } else { number }, 40)
}

/// The warning for digits that join `run`, unless they do no harm.
fn joining(context: &Context, run: Run, here: Here, is_code: bool) -> Option<Message> {
    let (digits, text) = (here.rest[0], context.text);
    let is_in_comment = context.mood != Mood::Code
        || here.rest.get(1).is_some_and(|it| it.is_word() || it.text == ".");
    let is_used = context.next_code(digits.end()).is_some_and(|it| it == 'E' || is_infix(it));
    if is_meant_to_join(context, run, here) || is_in_comment && context.is_lone_slot && !is_used {
        return None;
    }
    let (first, second) = (abridge(&text[run.start..run.end], 20), abridge(digits.text, 20));
    let gap = &text[run.end..digits.start];
    let number = joined(&text[run.start..digits.start], &text[digits.start..]);
    let in_comment = |other: String| {
        Message::new(format!("this digit in a comment joins the {other}, making {number}"))
            .help("write the number in words")
    };
    let mut message = if !run.is_code {
        in_comment(format!("`{second}` after it"))
    } else if is_in_comment && !is_code {
        in_comment(format!("`{first}` before it"))
    } else {
        let help = match run.sign {
            _ if gap.contains('\n') => format!("to keep them apart, write `({second})`"),
            Some('R') => format!("to write a value, put `G` between: `R{first} G {second}`"),
            Some('A') if gap == " " && !is_in_link(run, here) => {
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
