//! Small help with the wording of messages.

/// Joins choices for a sentence: `a`, `a or b`, `a, b or c`.
pub fn one_of<S: AsRef<str>>(choices: &[S]) -> String {
    listed(choices, "or")
}

/// The same, with `and`.
pub fn all_of<S: AsRef<str>>(items: &[S]) -> String {
    listed(items, "and")
}

fn listed<S: AsRef<str>>(items: &[S], conjunction: &str) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, rest @ [_, ..])) => format!("{} {conjunction} {last}", rest.join(", ")),
        _ => items.concat(),
    }
}

/// Cuts text for a message or a table to `most` characters.
pub fn abridge(text: &str, most: usize) -> String {
    match text.char_indices().nth(most) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}
