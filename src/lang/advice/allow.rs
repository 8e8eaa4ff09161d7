//! Comments that silence a warning.
//!
//! `allow: NAME, NAME` covers the comment's own line, or the next line of code if the comment stands
//! alone. `allow everywhere: NAME` covers the whole input. Both are all lowercase, so that they can
//! be a comment in any language.

use super::rule_named;
use crate::lang::{Class, Input, Language};
use crate::source::AllowedWarnings;

const ON_ONE_LINE: &str = "allow:";
const EVERYWHERE: &str = "allow everywhere:";

/// Adds what an input's comments allow.
pub fn read_comments(input: &Input, language: &dyn Language, allowed: &mut AllowedWarnings) {
    let (text, file) = (input.text(), &input.file);
    if !text.contains(ON_ONE_LINE) && !text.contains(EVERYWHERE) {
        return;
    }
    let (comments, code): (Vec<_>, Vec<_>) =
        language.highlight(text).into_iter().partition(|(_, class)| *class == Class::Comment);
    let line_at = |offset: usize| file.line_of(input.span.part(offset..offset));
    let code_lines: Vec<usize> = code.iter().map(|(range, _)| line_at(range.start)).collect();
    let covered_line = |offset: usize| {
        let own = line_at(offset);
        let next = code_lines.get(code_lines.partition_point(|&line| line < own));
        file.span().part(file.line_range(next.copied().unwrap_or(own)))
    };
    for (range, _) in comments {
        let comment = &text[range.clone()];
        for marker in [ON_ONE_LINE, EVERYWHERE] {
            for (at, _) in comment.match_indices(marker) {
                let span =
                    if marker == EVERYWHERE { input.span } else { covered_line(range.start + at) };
                rules_at(&comment[at + marker.len()..]).for_each(|it| allowed.add(it, Some(span)));
            }
        }
    }
}

/// The names of rules that `text` starts with. Any other words may follow them, to give the reason.
fn rules_at(text: &str) -> impl Iterator<Item = &'static str> {
    let words = text.split(|it: char| !it.is_ascii_lowercase() && it != '_');
    words.filter(|word| !word.is_empty()).map_while(|word| Some(rule_named(word)?.name))
}
