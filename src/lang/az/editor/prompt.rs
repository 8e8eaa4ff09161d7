//! What a prompt needs to know of a text: whether it is AZ, and whether it is all there.

use rustc_hash::FxHashSet;

use crate::lang::az::syntax::ast::{ExprKind, Prefix, Statement, StatementKind};
use crate::lang::az::syntax::lexer;
use crate::lang::az::syntax::parse::{Parsed, jump_target, read};
use crate::lang::syntax::is_space;
use crate::lang::{Completeness, Fit};

/// Almost any text parses as AZ, since all but capitals is a comment. What marks it is capitals
/// that are not the starts of words.
pub fn recognise(text: &str) -> Fit {
    let (mut letters, mut operators, mut words, mut is_quoted) = (0, 0, 0, false);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let starts_word = characters.peek().is_some_and(|next| next.is_lowercase());
        match character {
            '"' | '“' | '”' => is_quoted = !is_quoted,
            '\n' => is_quoted = false,
            'A'..='Z' if is_quoted || starts_word => words += 1,
            'M' | 'S' | 'Z' => letters += 1,
            'A'..='Z' => (letters, operators) = (letters + 1, operators + 1),
            _ => {}
        }
    }
    let is_greentext = text.trim_start().starts_with('>');
    let has_slots_or_writes = || {
        let code: String = lexer::code_in(text).collect();
        let numbered = |(at, _): (usize, &str)| code[at + 2..].starts_with(char::is_numeric);
        code.contains("R1G") || code.match_indices("MA").any(numbered)
    };
    if is_greentext || words > letters {
        return Fit::No;
    }
    let is_marked = operators > 0 && has_slots_or_writes();
    let is_all_code =
        text.chars().all(|it| is_space(it) || u8::try_from(it).is_ok_and(lexer::counts));
    let has_code = lexer::tokens(text, 0).next().is_some();
    let parsed = read(text, 0);
    let (is_sound, is_unfinished) = (parsed.is_sound(), parsed.is_unfinished());
    match is_sound {
        true if is_marked || operators > 0 && is_all_code => Fit::Certain,
        false if is_marked && is_unfinished => Fit::Certain,
        false if is_marked => Fit::Likely,
        true if operators > 1 && words == 0 => Fit::Likely,
        false if is_unfinished && operators > 1 && is_all_code => Fit::Likely,
        // A lone lowercase word is far more likely another language's name than a comment.
        true if !has_code && text.split_whitespace().nth(1).is_none() => Fit::No,
        true if words == 0 && (is_all_code || letters > 0 || !has_code) => Fit::Possible,
        false if is_all_code && letters > 0 => Fit::Possible,
        _ => Fit::No,
    }
}

pub fn completeness(text: &str) -> Completeness {
    let parsed = read(text, 0);
    let is_open = || has_loose_end(&parsed) || line_ends_in_waiting_task(&parsed, text);
    if parsed.is_unfinished() {
        Completeness::Unfinished
    } else if parsed.is_sound() && is_open() {
        Completeness::Open
    } else {
        Completeness::Complete
    }
}

/// Jumps do not cross inputs, so a `P` that no `J` reaches yet, or a `J` to a `P` that is still to
/// come, means that the program goes on.
fn has_loose_end(parsed: &Parsed) -> bool {
    let (mut places, mut targets, mut is_computed) = (Vec::new(), FxHashSet::default(), false);
    let mut pending: Vec<&Statement> = parsed.body.iter().collect();
    while let Some(statement) = pending.pop() {
        let before = parsed.places.partition_point(|place| *place < statement.span);
        match &statement.kind {
            StatementKind::If { then: first, otherwise: second, .. }
            | StatementKind::Catch { attempt: first, rescue: second } => {
                pending.extend(first.iter().chain(second))
            }
            StatementKind::Place => places.push(before as i64),
            StatementKind::Jump(count) => match count.as_int() {
                Some(count) => targets.extend(jump_target(before, count)),
                None => is_computed = true,
            },
            _ => {}
        }
    }
    targets.iter().any(|&target| target >= parsed.places.len() as i64)
        || !is_computed && places.iter().any(|place| !targets.contains(place))
}

/// Tasks end with their input. If a line ends with one that waits, then what it waits for is
/// probably on the lines that follow.
fn line_ends_in_waiting_task(parsed: &Parsed, text: &str) -> bool {
    let next_starts = parsed.body.iter().skip(1).map(|next| Some(next.span.start)).chain([None]);
    let mut waits = false;
    for (statement, next) in parsed.body.iter().zip(next_starts) {
        let gap = |next| &text[statement.span.end as usize..next as usize];
        if matches!(statement.kind, StatementKind::Defer { .. })
            && next.is_none_or(|next| gap(next).contains('\n'))
        {
            statement.walk(&mut |it| waits |= matches!(it.kind, ExprKind::Prefix(Prefix::Wait, _)));
        }
    }
    waits
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn capitals_that_start_no_word_mark_az() {
        let texts = [
            ("count down: MA1 G 3", Fit::Certain),
            ("1K2", Fit::Certain),
            ("MA1 G F", Fit::Certain),
            ("Add one\nMA1 G 1", Fit::Likely),
            ("I 1 T", Fit::Likely),
            ("5", Fit::Possible),
            ("M1", Fit::Possible),
            ("just a comment", Fit::Possible),
            ("name", Fit::No),
            (">mfw M1", Fit::No),
            ("Make slave scream \"R1 G MA1\"", Fit::No),
        ];
        texts.into_iter().for_each(|(text, fit)| assert_eq!(recognise(text), fit, "{text}"));
    }

    #[test]
    fn an_input_stays_open_while_a_jump_or_a_task_needs_more() {
        let texts = [
            ("MA1 G", Completeness::Unfinished),
            ("H P T", Completeness::Unfinished),
            ("1 E", Completeness::Complete),
            ("P R1 G 1", Completeness::Open),
            ("J2 P", Completeness::Open),
            ("P J-1", Completeness::Complete),
            ("P P J MA1", Completeness::Complete),
            ("F P E", Completeness::Complete),
            ("D W MA1 T E\nR1 G 1", Completeness::Open),
            ("D W MA1 T E  MA1 G 1", Completeness::Complete),
            ("D 1 T E", Completeness::Complete),
        ];
        texts.into_iter().for_each(|(text, it)| assert_eq!(completeness(text), it, "{text}"));
    }
}
