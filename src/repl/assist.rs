//! What the line editor does while somebody types: colours, hints and indentation.

use std::borrow::Cow;
use std::cell::Cell;

use rustyline::completion::{Completer, Pair};
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hinter, HistoryHinter};
use rustyline::validate::Validator;
use rustyline::{Cmd, ConditionalEventHandler, Event, EventContext, Helper, Movement, RepeatCount};

use super::{commands, complete};
use crate::lang::Class;
use crate::session::Language;

pub const INDENT: &str = "    ";

/// Every key colours the whole input again, which past this size would be felt.
const LONGEST_COLOURED: usize = 32 << 10;

const BOLD: &str = "1";
const FAINT: &str = "2";

/// What the editor knows of the session while it reads one line.
pub struct Context {
    /// The earlier lines of this input.
    pub earlier: String,
    pub fixed: Option<Language>,
    pub last: Language,
    pub names: Vec<String>,
}

impl Context {
    /// The input so far, if `line` comes next, and its language.
    pub fn input_with(&self, line: &str) -> (String, Language) {
        let separator = if self.earlier.is_empty() { "" } else { "\n" };
        let text = [&self.earlier, separator, line].concat();
        let language = self.fixed.unwrap_or_else(|| self.last.or_better_for(&text));
        (text, language)
    }
}

pub struct Assistant {
    pub context: Context,
    /// The line as it was last shown, which is all that is left of it if reading fails.
    pub latest_line: Cell<String>,
    /// Without colour, a hint would look like something already typed.
    has_colour: bool,
}

impl Assistant {
    pub fn new(has_colour: bool) -> Assistant {
        let (earlier, names) = Default::default();
        let context = Context { earlier, fixed: None, last: Language::first(), names };
        Assistant { context, latest_line: Cell::default(), has_colour }
    }

    fn colour_code(&self, code: &str) -> String {
        let (text, language) = self.context.input_with(code);
        let (mut coloured, mut done) = (String::new(), text.len() - code.len());
        for (range, class) in language.ask(|it| it.highlight(&text)) {
            let start = range.start.max(done);
            let parts = (text.get(done..start), text.get(start..range.end), style_of(class));
            if let (Some(gap), Some(token), Some(style)) = parts {
                coloured.extend([gap, &paint(token, style)]);
                done = range.end;
            }
        }
        coloured + &text[done..]
    }
}

impl Helper for Assistant {}

/// The REPL asks for more lines itself, so that each has a prompt and starts indented.
impl Validator for Assistant {}

impl Highlighter for Assistant {
    fn highlight<'l>(&self, line: &'l str, _: usize) -> Cow<'l, str> {
        if self.context.earlier.len() + line.len() > LONGEST_COLOURED {
            return line.into();
        }
        if !commands::is_command(line) {
            return self.colour_code(line).into();
        }
        let (command, code) = line.split_at(commands::start_of_code(line).unwrap_or(line.len()));
        (paint(command, BOLD) + &self.colour_code(code)).into()
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _: bool) -> Cow<'b, str> {
        paint(prompt, BOLD).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        paint(hint, FAINT).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        kind != CmdKind::MoveCursor
    }
}

impl Hinter for Assistant {
    type Hint = String;

    fn hint(&self, line: &str, at: usize, editor: &rustyline::Context) -> Option<String> {
        self.latest_line.set(line.to_owned());
        let is_wanted = self.has_colour && !line.trim().is_empty();
        let hint = is_wanted.then(|| HistoryHinter::new().hint(line, at, editor))??;
        hint.lines().next().map(str::to_owned)
    }
}

impl Completer for Assistant {
    type Candidate = Pair;

    fn complete(
        &self,
        line: &str,
        at: usize,
        _: &rustyline::Context,
    ) -> rustyline::Result<(usize, Vec<Pair>)> {
        let (start, words) = complete::complete(&line[..at], &self.context);
        let pair = |word: String| Pair { display: word.clone(), replacement: word };
        Ok((start, words.into_iter().map(pair).collect()))
    }
}

/// Before a line's first word, Tab and Backspace move by a whole step.
pub enum Indenting {
    In,
    Out,
}

impl ConditionalEventHandler for Indenting {
    fn handle(&self, _: &Event, _: RepeatCount, _: bool, editor: &EventContext) -> Option<Cmd> {
        let before = editor.line()[..editor.pos()].rsplit('\n').next()?;
        if !before.trim().is_empty() {
            return None;
        }
        match self {
            Indenting::In => Some(Cmd::Insert(1, INDENT.into())),
            // The editor cuts an indent by bytes, and may cut the following lines' too.
            Indenting::Out => {
                let rest = &editor.line()[editor.pos() - before.len()..];
                let is_safe = before.is_ascii() && !rest.contains('\n');
                (is_safe && before.ends_with(INDENT)).then_some(Cmd::Dedent(Movement::WholeLine))
            }
        }
    }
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

fn paint(text: &str, style: &str) -> String {
    format!("\x1b[{style}m{text}\x1b[0m")
}
