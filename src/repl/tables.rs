//! The tables that `:vars` and `:genders` show.

use unicode_width::UnicodeWidthStr;

use crate::lang::syntax::abridge;
use crate::session::Session;
use crate::source::{Sources, Span};

const WIDEST_CELL: usize = 48;

pub fn variables(session: &mut Session) -> String {
    let variables = session.variables();
    if variables.is_empty() {
        return "There are no variables yet.\n".into();
    }
    let has_genders = variables.iter().any(|(_, variable)| variable.gender.is_some());
    let rows = variables.into_iter().map(|(language, it)| {
        let gender = it.gender.map_or("", |gender| gender.name);
        [it.name, language.to_string(), it.type_name.into(), it.value, gender.into()]
    });
    table(["name", "language", "type", "value", if has_genders { "gender" } else { "" }], rows)
}

pub fn genders(session: &mut Session) -> String {
    let (variables, pronouns) = (session.variables(), session.pronouns());
    let sources = &session.engine.runtime().sources;
    let rows = variables.into_iter().filter_map(|(_, variable)| {
        let gender = variable.gender?;
        let [place, line] = gender.given_at.and_then(|at| quote(at, sources)).unwrap_or_default();
        Some([variable.name, gender.name.into(), place, line])
    });
    let rows: Vec<_> = rows.collect();
    let genders = if rows.is_empty() {
        "Nobody has a gender yet. A pronoun gives one: try `Lick Vera`, then `Spank her`.\n".into()
    } else {
        table(["name", "gender", "given at", ""], rows)
    };
    if pronouns.is_empty() {
        return genders;
    }
    let rows = pronouns.into_iter().map(|(it, whom)| [it.into(), whom.unwrap_or("nobody".into())]);
    genders + "\n" + &table(["pronoun", "would now mean"], rows)
}

/// A span's place, and the line that it is on.
fn quote(span: Span, sources: &Sources) -> Option<[String; 2]> {
    let file = sources.file(span)?;
    let place = file.locate(span);
    Some([place.to_string(), file.line(place.line).trim().to_owned()])
}

fn table<const N: usize>(titles: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    let fit = |cell: String| abridge(&cell.replace('\n', "\\n").replace('\t', " "), WIDEST_CELL);
    let rows = std::iter::once(titles.map(String::from)).chain(rows);
    let rows: Vec<_> = rows.map(|row| row.map(fit)).collect();
    let widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths);
        let padded =
            cells.map(|(cell, width)| cell.clone() + &" ".repeat(width + 2 - cell.width()));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
