//! The tables that `:vars` and `:genders` show.

use unicode_width::UnicodeWidthStr;

use super::screen::{Screen, cut, fit};
use crate::lang::VariableInfo;
use crate::lang::syntax::abridge;
use crate::session::{Language, Session};
use crate::source::Span;

/// Where no terminal sets a limit.
const WIDEST_CELL: usize = 48;
const GAP: usize = 2;

/// A stopped frame's own variables come first, in a table of their own.
pub fn variables(session: &mut Session) -> String {
    let (own, variables) = (session.frame_variables(), session.variables());
    if own.is_empty() {
        return top_level(variables);
    }
    let rows = own.into_iter().map(|it| [it.name, it.type_name.into(), it.shown]);
    let own = table(["in this frame", "type", "value"], rows);
    if variables.is_empty() { own } else { own + "\n" + &top_level(variables) }
}

fn top_level(variables: Vec<(Language, VariableInfo)>) -> String {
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
    let rows = variables.into_iter().filter_map(|(_, variable)| {
        let gender = variable.gender?;
        let [place, line] = gender.given_at.and_then(|at| quote(at, session)).unwrap_or_default();
        Some([variable.name, gender.name.into(), place, line])
    });
    let rows: Vec<_> = rows.collect();
    let genders = if rows.is_empty() {
        fit("Nobody has a gender yet. A pronoun gives one: try `Lick Vera`, then `Spank her`.\n")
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
fn quote(span: Span, session: &mut Session) -> Option<[String; 2]> {
    let file = session.file_of(span)?;
    let place = file.locate(span);
    Some([place.to_string(), file.line(place.line).trim().to_owned()])
}

fn table<const N: usize>(titles: [&str; N], rows: impl IntoIterator<Item = [String; N]>) -> String {
    let screen = Screen::now();
    let longest = screen.map_or(WIDEST_CELL, |screen| screen.columns);
    let tidy = |cell: String| abridge(&cell.replace('\n', "\\n").replace('\t', " "), longest);
    let rows = std::iter::once(titles.map(String::from)).chain(rows);
    let rows: Vec<_> = rows.map(|row| row.map(tidy)).collect();
    let mut widths: [usize; N] =
        std::array::from_fn(|column| rows.iter().map(|row| row[column].width()).max().unwrap_or(0));
    if let Some(screen) = screen {
        narrow(&mut widths, screen.columns);
    }
    let line = |row: &[String; N]| {
        let cells = row.iter().zip(widths).map(|(cell, width)| (cut(cell, width), width));
        let padded =
            cells.map(|(cell, width)| cell.clone() + &" ".repeat(width + GAP - cell.width()));
        padded.collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}

/// Takes from the widest column until all of them fit.
fn narrow(widths: &mut [usize], columns: usize) {
    let total = |widths: &[usize]| -> usize {
        widths.iter().filter(|&&width| width > 0).map(|width| width + GAP).sum()
    };
    while total(widths) > columns + GAP
        && let Some(widest) = widths.iter_mut().max().filter(|width| **width > 1)
    {
        *widest -= 1;
    }
}
