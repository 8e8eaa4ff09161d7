//! All that is wrong with one line, and the one finding that it makes.

use std::ops::Range;

use super::line::Line;
use super::names::Names;
use crate::lang::foreign::{Caveats, Confidence, Reader, Token};
use crate::lang::gscript::library::KEYWORD;
use crate::lang::syntax::abridge;
use crate::source::{Message, Span};

const LONGEST_REWRITING: usize = 120;

pub struct Finding {
    pub cause: Cause,
    pub span: Span,
    pub message: Message,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    ForeignCode,
    MissingArrow,
    MissingLibrary,
    UnspacedOperator,
}

/// The work of mending one line. Its ranges are offsets in that line.
pub struct Mend<'a, 'names> {
    pub line: &'a Line<'a>,
    pub names: &'a mut Names<'names>,
    pub reader: Reader<'a, 'a>,
    /// Whether a loop or a function has been opened on this line.
    pub awaits_body: bool,
    pub complaints: Vec<(Cause, Range<usize>, String)>,
    /// In order, and without overlaps.
    pub edits: Vec<(Range<usize>, String)>,
    pub caveats: Caveats,
}

impl Mend<'_, '_> {
    /// Notes a problem, and gives the place for the help that goes with it.
    pub fn complain_of(
        &mut self,
        cause: Cause,
        place: Range<usize>,
        problem: impl Into<String>,
    ) -> &mut Caveats {
        self.complaints.push((cause, place, problem.into()));
        &mut self.caveats
    }

    pub fn complain(&mut self, place: Range<usize>, problem: impl Into<String>) -> &mut Caveats {
        self.complain_of(Cause::ForeignCode, place, problem)
    }

    /// Complains that /g/script has no such word or mark.
    pub fn absent(&mut self, token: Token) -> &mut Caveats {
        self.complain(token.range(), format!("/g/script has no `{}`", token.text))
    }

    pub fn respelt(&mut self, token: Token, ours: &str) {
        self.complain(token.range(), format!("/g/script writes `{}` as `{ours}`", token.text));
    }

    /// Puts `text` in place of all that has been read since `start`, as words of their own.
    pub fn replace(&mut self, start: usize, mut text: String) {
        let end = self.reader.end();
        let needs_space =
            |unless: &'static str| move |it: char| !it.is_whitespace() && !unless.contains(it);
        if text != ">function" && self.line.text[end..].starts_with(needs_space("){};:")) {
            text.push(' ');
        }
        if self.line.text[..start].ends_with(needs_space("({};")) {
            text.insert(0, ' ');
        }
        self.edits.push((start..end, text));
    }

    /// Gives help in place of a mended line, and leaves the rest of the line unread.
    pub fn abandon(&mut self, help: impl Into<String>) {
        self.caveats.give_up(help);
        self.reader.at = self.reader.tokens.len();
    }

    /// The first complaint that is about more than spaces heads the finding, which shows the line
    /// with all of them mended.
    pub fn finish(self) -> Option<Finding> {
        let line = self.line;
        let first = self.complaints.iter().min_by_key(|it| it.0 == Cause::UnspacedOperator);
        let (cause, place, problem) = first?.clone();
        let mut message = Message::new(problem);
        for (.., problem) in &self.complaints {
            if *problem != message.text && !message.notes.contains(problem) {
                message.notes.push(problem.clone());
            }
        }
        let mut mended = line.text.to_owned();
        self.edits.iter().rev().for_each(|(place, new)| mended.replace_range(place.clone(), new));
        if self.caveats.is_certain() {
            if self.complaints.iter().any(|it| it.0 == Cause::MissingLibrary) {
                message = message.edit(line.input.span.before(), format!("{KEYWORD}\n"));
            }
            let edit = |it: Message, (place, new)| it.edit(line.span.part(place), new);
            message = self.edits.into_iter().fold(message, edit);
        }
        message.help = self.caveats.help;
        if self.caveats.confidence > Confidence::None
            && mended != line.text
            && !mended.contains('\n')
        {
            message =
                message.help(format!("write `{}`", abridge(mended.trim(), LONGEST_REWRITING)));
        }
        Some(Finding { cause, span: line.span.part(place), message })
    }
}
