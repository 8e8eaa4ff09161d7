//! Names the cause when a program was saved from a terminal, with the codes that coloured it.
//!
//! Such a code is `ESC [ 3 2 m`. An editor may not show it, and every language takes it for code.

use super::{Diagnostic, SourceFile};

/// Codes are looked for only within this many bytes of a diagnostic.
const NEAR: usize = 200;

/// If a diagnostic's line has a colour code outside any string, its help is replaced.
pub fn blame_colour_codes(diagnostic: &mut Diagnostic, file: &SourceFile) {
    let (text, at) = (file.text(), file.range(diagnostic.span).start);
    let line = file.line_range(file.line_of(diagnostic.span));
    let start = text.floor_char_boundary(line.start.max(at.saturating_sub(NEAR)));
    let near = &text[start..text.floor_char_boundary(line.end.min(at + NEAR))];
    let is_code = |rest: &str| {
        rest.trim_start_matches(|it: char| it.is_ascii_digit() || it == ';').starts_with('m')
    };
    if near.split('"').step_by(2).any(|bare| bare.split("\x1b[").skip(1).any(is_code)) {
        let message = &mut diagnostic.message;
        message.notes = vec!["this line has a terminal's colour codes, `ESC [ … m`".into()];
        message.help = vec![r"remove them, as with `sed 's/\x1b\[[0-9;]*m//g'`".into()];
        message.edits.clear();
    }
}
