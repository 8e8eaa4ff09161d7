//! Finds the places where a text does not say what its writer thought.
//!
//! AZ drops every character that it has no use for, so `2 + 3` is a good program that means 23,
//! and a comment with a capital in it is code. The parser sees neither. This goes over the text
//! line by line, with the dropped characters still in it, and looks for three things: other
//! languages' [`expressions`] and [`statements`], and [`comments`] that leak into the code.
//!
//! A comment is free text, so each rule asks for evidence and is silent in doubt. None looks
//! further than a fixed distance, which keeps the whole linear.

pub mod assignments;
pub mod comments;
pub mod expressions;
pub mod formula;
pub mod habit;
pub mod names;
pub mod numbers;
pub mod operand;
pub mod pieces;
pub mod statements;

use std::ops::Range;

use crate::ir::halt::{self, UntilHalted};
use crate::lang::az::syntax::lexer::{code_in, counts};
use crate::lang::az::syntax::outline::needs_operand;
use crate::source::{Diagnostic, Span};
use comments::Leak;
use formula::Reader;
use names::Names;
use numbers::Run;
use pieces::{Gap, Kind, Piece, pieces};

/// How many pieces a rule may look ahead.
const WINDOW: usize = 200;

pub struct Slip {
    pub warning: Diagnostic,
    /// The parts of the text that are at fault, and what to read in place of each when looking
    /// for further mistakes.
    pub parts: Vec<(Range<usize>, StandIn)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum StandIn {
    Nothing,
    Value,
    Code(&'static str),
}

impl StandIn {
    /// Its code, which fits in `room` bytes.
    pub fn code(self, room: usize) -> &'static str {
        match self {
            StandIn::Nothing => "",
            // A slot can also be the left side of a `G`.
            StandIn::Value if room >= 3 => "MAM",
            StandIn::Value => "Z",
            StandIn::Code(code) => &code[..code.len().min(room)],
        }
    }
}

/// Reports the slips of `text`, which starts at offset `start`, in order.
pub fn find(text: &str, start: u32, report: &mut dyn FnMut(Slip)) {
    let mut scanner = Scanner {
        text,
        whole: Span::new(start, start + text.len() as u32),
        report,
        names: Names::new(text),
        is_foreign: !text.contains('G'),
        has_jumps: text.contains('J'),
        last: None,
        open: Vec::new(),
        number: None,
        is_lone_slot: false,
        mood: Mood::Code,
        leaks: Vec::new(),
    };
    let (mut line_pieces, mut offset) = (Vec::new(), 0);
    for line in text.split_inclusive('\n').until_halted() {
        // With no code in it, only a lone word such as `else` can be a slip.
        if line.bytes().any(counts) || !line.trim().contains(' ') {
            line_pieces.clear();
            line_pieces.extend(pieces(line, offset).until_halted());
            scanner.line(&line_pieces);
        }
        offset += line.len();
    }
}

struct Scanner<'a, 'text> {
    text: &'text str,
    whole: Span,
    report: &'a mut dyn FnMut(Slip),
    names: Names<'text>,
    /// With no `G`, a text sets and writes nothing, so its lowercase was hardly meant as comment.
    is_foreign: bool,
    has_jumps: bool,
    /// The latest character of code. An `N` that means else is noted as a `T`.
    last: Option<char>,
    /// The letters of the blocks that are open.
    open: Vec<char>,
    /// The number that `last` is a digit of.
    number: Option<Run>,
    /// Whether the statement so far only names a slot, as a comment on that slot does.
    is_lone_slot: bool,
    mood: Mood,
    /// Those of this line, which make one warning together.
    leaks: Vec<Leak>,
}

/// What the line seems to be at this point.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Mood {
    Code,
    /// There has been a word since the last letter.
    Prose,
    /// Numbers, hyphens or brackets have begun a statement of their own, which does no harm.
    Aside,
}

/// A place in a line.
#[derive(Clone, Copy)]
struct Here<'a, 'text> {
    before: &'a [Piece<'text>],
    /// At least one piece, and no more than the [`WINDOW`].
    rest: &'a [Piece<'text>],
}

/// What a rule makes of the pieces at some place.
enum Verdict {
    Slip(Slip),
    /// So many pieces are good AZ.
    Sound(usize),
    /// So many pieces are a formula in a comment.
    Remark(usize),
}

impl<'text> Scanner<'_, 'text> {
    fn line(&mut self, line: &[Piece<'text>]) {
        self.mood = Mood::Code;
        let (mut at, mut sound_until, mut judged_until) = (0, plain_length(line), 0);
        while at < line.len() && !halt::is_due() {
            let here = Here { before: &line[..at], rest: &line[at..line.len().min(at + WINDOW)] };
            match (at >= sound_until.max(judged_until)).then(|| self.judge(here)).flatten() {
                Some(Verdict::Slip(slip)) => {
                    let (part, stand_in) = slip.parts[0].clone();
                    at += line[at..].iter().take_while(|it| it.start < part.end).count();
                    self.emit(slip);
                    stand_in.code(part.len()).chars().for_each(|sign| self.take_sign(sign));
                    (self.mood, self.number) = (Mood::Code, None);
                    continue;
                }
                Some(Verdict::Sound(count)) => sound_until = at + count,
                Some(Verdict::Remark(count)) => judged_until = at + count,
                None => {}
            }
            let leaked = if at >= sound_until { self.leak(here) } else { None };
            at += leaked.unwrap_or_else(|| self.take(here));
        }
        self.report_leaks();
    }

    fn judge(&mut self, here: Here<'_, 'text>) -> Option<Verdict> {
        let slip = self.commented_out(here).or_else(|| self.statement(here));
        slip.map(Verdict::Slip).or_else(|| self.expression(here))
    }

    /// Takes one piece as it stands.
    fn take(&mut self, here: Here) -> usize {
        let piece = here.rest[0];
        if piece.kind == Kind::Number {
            self.digits(here);
        }
        self.mood = match (piece.kind, self.mood) {
            (Kind::Letter, _) => Mood::Code,
            (Kind::Word, Mood::Code) => Mood::Prose,
            (Kind::Symbol, Mood::Code) if matches!(piece.text, "#" | "//") => Mood::Prose,
            (_, Mood::Code) if piece.text == "-" && !self.awaits_value() => Mood::Aside,
            (_, Mood::Prose) if piece.has_code() && !self.awaits_value() => Mood::Aside,
            (_, mood) => mood,
        };
        code_in(piece.text).for_each(|sign| self.take_sign(sign));
        1
    }

    fn take_sign(&mut self, sign: char) {
        match sign {
            'F' | 'I' | 'H' | 'D' => self.open.push(sign),
            'E' => _ = self.open.pop(),
            _ => {}
        }
        self.is_lone_slot = match sign {
            'M' | 'S' if !self.awaits_value() => true,
            'A' | '0'..='9' => self.is_lone_slot,
            _ => false,
        };
        self.last = Some(if sign == 'N' && self.may_be_else() { 'T' } else { sign });
        self.number = self.number.filter(|_| sign.is_ascii_digit());
    }

    fn may_be_else(&self) -> bool {
        self.open.last() == Some(&'I') && !self.awaits_value()
    }

    fn awaits_value(&self) -> bool {
        self.mood != Mood::Aside && self.last.is_some_and(needs_operand)
    }

    fn emit(&mut self, slip: Slip) {
        self.report_leaks();
        (self.report)(slip);
    }

    fn reader<'a>(&'a self, pieces: &'a [Piece<'text>]) -> Reader<'a, 'text> {
        let mut reader = Reader::new(self.text, pieces, &self.names);
        reader.takes_any_name = self.is_foreign;
        reader
    }

    /// The next character of code from `offset` on, if it is near.
    fn next_code(&self, offset: usize) -> Option<char> {
        self.text.as_bytes()[offset..]
            .iter()
            .take(WINDOW)
            .find(|&&it| counts(it))
            .map(|&it| it.into())
    }
}

/// How many pieces no rule has to look at. Most lines are plain code, perhaps with a comment set off.
fn plain_length(line: &[Piece]) -> usize {
    match (0..line.len()).find(|&at| !is_plain(&line[at], &line[..at])) {
        None => line.len(),
        Some(at) if line[at].kind == Kind::Word && line[at].gap == Gap::Wide => at,
        Some(_) => 0,
    }
}

fn is_plain(piece: &Piece, before: &[Piece]) -> bool {
    let follows_letter = before.last().is_some_and(|it| it.kind == Kind::Letter);
    match piece.text {
        "(" => follows_letter,
        "-" => before.last().is_some_and(|it| it.text == "J"),
        ")" => true,
        _ => matches!(piece.kind, Kind::Letter | Kind::Number),
    }
}
