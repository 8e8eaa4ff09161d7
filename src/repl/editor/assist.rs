//! What the line editor shows while somebody types: colours, margins, hints and completions.

use std::borrow::Cow;

use rustyline::completion::{Completer, longest_common_prefix};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter, HistoryHinter};
use rustyline::line_buffer::LineBuffer;
use rustyline::validate::Validator;
use rustyline::{Changeset, Helper};
use unicode_width::UnicodeWidthStr;

use super::bridge::Bridge;
use super::complete::complete;
use super::context::{Context, LONGEST_ASSISTED};
use super::draft::{Draft, FILLER, Margin};
use crate::lang::Class;
use crate::repl::commands;
use crate::repl::lines::continuation;
use crate::repl::screen::{Screen, cut};
use crate::session::is_blank;
use crate::source::escape_controls;

const BOLD: &str = "1";
const FAINT: &str = "2";

pub struct Assistant {
    bridge: Bridge,
    /// Without colour, a hint would look like something already typed.
    has_colour: bool,
}

/// What is shown after the input.
pub enum Suggestion {
    FromHistory(String),
    Note(String),
}

impl Assistant {
    pub fn new(bridge: Bridge, has_colour: bool) -> Assistant {
        Assistant { bridge, has_colour }
    }

    fn colour(&self, text: &str, context: &Context) -> String {
        if !self.has_colour || context.earlier.len() + text.len() > LONGEST_ASSISTED {
            return text.to_owned();
        }
        let start = match context.earlier.is_empty() && commands::is_command(text) {
            true => commands::start_of_code(text),
            false => Some(0),
        };
        let Some(start) = start else { return self.paint(text, BOLD) };
        let code = context.code_with(text);
        let mut coloured = self.paint(&text[..start], BOLD);
        let mut done = code.len() - (text.len() - start);
        for (range, class) in context.language_of(&code).ask(|it| it.highlight(&code)) {
            let start = range.start.max(done);
            let parts = (code.get(done..start), code.get(start..range.end), style_of(class));
            if let (Some(gap), Some(token), Some(style)) = parts {
                coloured.extend([gap, &self.paint(token, style)]);
                done = range.end;
            }
        }
        coloured + &code[done..]
    }

    /// Each line is painted by itself, since a margin may come between two.
    fn paint(&self, text: &str, style: &str) -> String {
        let paint = |line: &str| match self.has_colour && !line.is_empty() {
            true => format!("\x1b[{style}m{line}\x1b[0m"),
            false => line.to_owned(),
        };
        text.split('\n').map(paint).collect::<Vec<_>>().join("\n")
    }
}

impl Helper for Assistant {}

/// [`super::keys`] decides what Enter does.
impl Validator for Assistant {}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, buffer: &'l str, _: usize) -> Cow<'l, str> {
        let typing = &self.bridge.state().typing;
        let coloured = self.colour(&Margin::remove_from(buffer), &typing.context);
        let mut lines = coloured.split('\n').zip(buffer.split('\n'));
        let mut shown = lines.next().map_or("", |(first, _)| first).to_owned();
        for (line, plain) in lines {
            let width = plain.chars().take_while(|&it| it == FILLER).count();
            shown.extend(["\n", &self.paint(&continuation(width), BOLD), line]);
        }
        shown.into()
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, text: &'p str, _: bool) -> Cow<'b, str> {
        self.paint(text, BOLD).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.paint(hint, FAINT).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        self.has_colour && kind != CmdKind::MoveCursor
    }
}

impl Hinter for Assistant {
    type Hint = Suggestion;

    fn hint(&self, buffer: &str, at: usize, editor: &rustyline::Context) -> Option<Suggestion> {
        let state = &mut *self.bridge.state();
        state.typing.entry = editor.history_index();
        state.typing.is_recalled = editor.history_index() < editor.history().len();
        if let Some(note) = &state.note {
            return Some(Suggestion::Note(format!("\n{note}")));
        }
        let is_wanted = self.has_colour && !buffer.rsplit('\n').next().is_some_and(is_blank);
        let hint = is_wanted.then(|| HistoryHinter::new().hint(buffer, at, editor))??;
        hint.lines().next().map(|line| Suggestion::FromHistory(line.to_owned()))
    }
}

impl Hint for Suggestion {
    fn display(&self) -> &str {
        let (Suggestion::FromHistory(text) | Suggestion::Note(text)) = self;
        text
    }

    fn completion(&self) -> Option<&str> {
        matches!(self, Suggestion::FromHistory(_)).then(|| self.display())
    }
}

impl Completer for Assistant {
    type Candidate = String;

    fn complete(
        &self,
        buffer: &str,
        at: usize,
        _: &rustyline::Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        let state = &mut *self.bridge.state();
        if state.next_draft.is_some() {
            return Ok((at, vec![String::new()]));
        }
        let draft = Draft::of_buffer(buffer, at);
        let (typed, mut words) = complete(draft.before(), &state.typing.context);
        // rustyline would draw its list over the lines of the input, and through a pager.
        if words.len() > 1 {
            state.note = Some(list(&words, buffer));
            let common = longest_common_prefix(&words).filter(|it| it.len() > typed.len());
            words = vec![common.unwrap_or(typed).to_owned()];
        }
        Ok((at - typed.len(), words))
    }

    fn update(&self, line: &mut LineBuffer, start: usize, word: &str, changes: &mut Changeset) {
        let state = &mut *self.bridge.state();
        let draft = state.next_draft.take().unwrap_or_else(|| {
            let mut draft = Draft::of_buffer(line, line.pos());
            let typed = draft.cursor - (line.pos() - start)..draft.cursor;
            let typing = &state.typing;
            typing.indenter.follow(&mut draft, &typing.context, |it| it.replace(typed, word));
            draft
        });
        let (buffer, at) = state.margin.around(&draft);
        if buffer != line.as_str() {
            line.replace(0..line.len(), &buffer, changes);
        }
        line.set_pos(at);
    }
}

/// As many of the words as fit on the screen below `buffer`, and a count of the rest.
fn list(words: &[String], buffer: &str) -> String {
    let screen = Screen::now().unwrap_or_default();
    // The prompt may take a row more, and the count takes one.
    let (room, columns) =
        (screen.rows.saturating_sub(screen.rows_for(buffer) + 2), screen.columns - 1);
    let mut rows: Vec<String> = Vec::new();
    for (shown, word) in words.iter().enumerate() {
        let word = cut(&escape_controls(word).replace(['\n', '\t'], " "), columns);
        let is_full = rows.len() >= room.max(1);
        match rows.last_mut().filter(|row| row.width() + 2 + word.width() <= columns) {
            Some(row) => row.extend(["  ", &word]),
            None if is_full => {
                rows.push(format!("and {} more", words.len() - shown));
                break;
            }
            None => rows.push(word),
        }
    }
    rows.join("\n")
}

fn style_of(class: Class) -> Option<&'static str> {
    match class {
        Class::Keyword => Some("35"),
        Class::Operator => Some(BOLD),
        Class::BuiltIn => Some("34"),
        Class::Pronoun => Some("33"),
        Class::Number => Some("36"),
        Class::Text => Some("32"),
        Class::Comment => Some(FAINT),
        Class::Name => None,
    }
}
