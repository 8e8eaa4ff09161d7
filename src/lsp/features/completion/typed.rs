//! How much of what is before the cursor a completion replaces.
//!
//! An editor would take one word. But `is sub` starts `is submissive to`, and in `R1GMA` only the
//! last two letters start `MA12`.

use crate::lang::syntax::{is_apostrophe, is_space};

/// What can stand between a completion and the code before it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Spacing {
    /// A space or a mark.
    Words,
    /// Those, or a hyphen.
    Hyphens,
    /// Nothing at all.
    None,
}

/// The end of a line that `label` would replace: as much as starts it, or else the last word.
pub fn typed_part<'a>(line: &'a str, label: &str, spacing: Spacing) -> &'a str {
    let plain =
        |it: char| if is_apostrophe(it) { '\'' } else { it.to_lowercase().next().unwrap_or(it) };
    let starts_label = |typed: &str| {
        let mut label = label.chars().map(plain);
        typed.chars().all(|it| label.next() == Some(plain(it)))
    };
    let is_boundary = |it: char| match spacing {
        Spacing::None => true,
        Spacing::Hyphens if it == '-' => true,
        _ => is_space(it) || "(){}>,;\"".contains(it),
    };
    let mut starts = line.char_indices().filter(|&(at, first)| {
        !is_space(first)
            && (is_boundary(first) || line[..at].chars().next_back().is_none_or(is_boundary))
    });
    let longest = starts.find_map(|(at, _)| starts_label(&line[at..]).then(|| &line[at..]));
    longest.unwrap_or_else(|| line.rsplit(is_boundary).next().unwrap_or_default())
}
