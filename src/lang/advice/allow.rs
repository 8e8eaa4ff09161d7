//! Comments that silence a warning.
//!
//! `allow: NAME, NAME` covers the comment's own line, or the next line of code if the comment stands
//! alone. `allow everywhere: NAME` covers the whole input. Both are all lowercase, so that they can
//! be a comment in any language.

use std::ops::Range;

use crate::lang::{Class, Input, Language};
use crate::source::Span;

const ON_ONE_LINE: &str = "allow:";
const EVERYWHERE: &str = "allow everywhere:";

/// One name in such a comment.
pub struct Request {
    pub name: Span,
    /// The code that it covers.
    pub scope: Span,
}

pub fn requests(input: &Input, language: &dyn Language) -> Vec<Request> {
    let (text, file) = (input.text(), &input.file);
    let mut markers =
        [ON_ONE_LINE, EVERYWHERE].iter().flat_map(|it| text.match_indices(it)).peekable();
    if markers.peek().is_none() {
        return Vec::new();
    }
    // A language may give its comments no colour, so a comment is whatever is not code.
    let mut code = language.highlight(text);
    code.retain(|(_, class)| *class != Class::Comment);
    let line_at = |offset: usize| file.line_of(input.span.part(offset..offset));
    let mut requests = Vec::new();
    for (at, marker) in markers {
        let next = code.partition_point(|(range, _)| range.end <= at);
        if code.get(next).is_some_and(|(range, _)| range.start <= at) {
            continue;
        }
        let follows_code =
            code[..next].last().is_some_and(|(range, _)| line_at(range.end - 1) == line_at(at));
        let covered = code.get(next).filter(|_| !follows_code).map_or(at, |(range, _)| range.start);
        let line = file.span().part(file.line_range(line_at(covered)));
        let scope = if marker == EVERYWHERE { input.span } else { line };
        let names = names_at(text, at + marker.len());
        requests.extend(names.map(|range| Request { name: input.span.part(range), scope }));
    }
    requests
}

/// The names that stand at `start`. Each has a `_`, so the first plain word begins the reason.
fn names_at(text: &str, mut start: usize) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let rest = text[start..].trim_start_matches([' ', '\t', ',']);
        let length =
            rest.find(|it: char| !it.is_ascii_lowercase() && it != '_').unwrap_or(rest.len());
        let first = text.len() - rest.len();
        start = first + length;
        rest[..length].contains('_').then_some(first..start)
    })
}
