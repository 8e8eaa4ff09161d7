//! Where a line should start, as a language tells an editor.
//!
//! A language answers in terms of an earlier line, not in columns, so the answer suits text that
//! is indented by any width.

use super::syntax::is_space;
use super::{Class, Language};

/// The indentation of a text's last line. Each offset lies somewhere on an earlier line.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Indent {
    None,
    /// The line starts inside a literal or a comment, of which its spaces are a part.
    Verbatim,
    As(usize),
    /// One step further.
    Inside(usize),
    /// One step further, though that line also has a use with nothing inside it.
    MaybeInside(usize),
}

/// The offset at which the last line starts.
pub fn last_line(text: &str) -> usize {
    text.rfind('\n').map_or(0, |end| end + 1)
}

/// The white space that `line` starts with.
pub fn leading_space(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches(is_space).len()]
}

/// Whether the last line starts inside a literal or a comment.
pub fn is_verbatim(language: &dyn Language, text: &str) -> bool {
    let start = last_line(text);
    language.highlight(text).into_iter().any(|(range, class)| {
        matches!(class, Class::Text | Class::Comment) && range.start < start && start <= range.end
    })
}
