//! What [`lines`](super::lines) knows as it goes through a text, and what its rules hand back.

use std::ops::Range;

use super::pieces::Piece;
use crate::lang::az::syntax::lexer::{code_in, counts};
use crate::lang::az::syntax::outline::needs_operand;
use crate::lang::foreign::{Token, TokenKind};
use crate::source::{Diagnostic, Span};

/// No rule looks further than this many bytes, which keeps the whole search linear.
pub const FARTHEST: usize = 200;

/// A warning, with the text that it is about.
pub struct Finding {
    pub warning: Diagnostic,
    /// The parts of the text that are at fault, and what to read in place of each when looking
    /// for further mistakes.
    pub parts: Vec<(Range<usize>, StandIn)>,
}

/// What is read in the place of a mistake, so that the code around it still parses.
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

/// What the text before some place says about the code there.
pub struct Context<'text> {
    pub text: &'text str,
    whole: Span,
    /// Whether the whole text seems to be in another language. That is so if it has no `G`, since
    /// it then sets and writes nothing.
    pub is_foreign: bool,
    pub has_jumps: bool,
    /// The latest character of code. An `N` that means else is noted as a `T`.
    pub last: Option<char>,
    /// The letters of the blocks that are open.
    pub open: Vec<char>,
    /// Whether the statement so far only names a slot, as a comment on that slot does.
    pub is_lone_slot: bool,
    pub mood: Mood,
}

/// What the line seems to be at this point.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mood {
    Code,
    /// There has been a word since the last letter.
    Prose,
    /// Numbers, hyphens or brackets have begun a statement of their own, which does no harm.
    Aside,
}

/// A place in a line.
#[derive(Clone, Copy)]
pub struct Here<'a, 'text> {
    pub before: &'a [Token<'text>],
    /// At least one token, and no more than the shared reader looks at.
    pub rest: &'a [Token<'text>],
}

impl<'text> Context<'text> {
    pub fn new(text: &'text str, whole: Span) -> Context<'text> {
        let (is_foreign, has_jumps) = (!text.contains('G'), text.contains('J'));
        let (last, open, is_lone_slot) = Default::default();
        Context { text, whole, is_foreign, has_jumps, last, open, is_lone_slot, mood: Mood::Code }
    }

    pub fn span(&self, place: Range<usize>) -> Span {
        self.whole.part(place)
    }

    /// Moves past a token that no rule has objected to.
    pub fn take(&mut self, piece: Token) {
        self.mood = match (piece.kind, self.mood) {
            (TokenKind::Own, _) => Mood::Code,
            (TokenKind::Word, Mood::Code) => Mood::Prose,
            (TokenKind::Mark, Mood::Code) if matches!(piece.text, "#" | "//") => Mood::Prose,
            (_, Mood::Code) if matches!(piece.text, "-" | "--") && !self.awaits_value() => {
                Mood::Aside
            }
            (_, Mood::Prose) if piece.has_code() && !self.awaits_value() => Mood::Aside,
            (_, mood) => mood,
        };
        code_in(piece.text).for_each(|sign| self.take_sign(sign));
    }

    pub fn take_sign(&mut self, sign: char) {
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
    }

    pub fn may_be_else(&self) -> bool {
        self.open.last() == Some(&'I') && !self.awaits_value()
    }

    pub fn awaits_value(&self) -> bool {
        self.mood != Mood::Aside && self.last.is_some_and(needs_operand)
    }

    /// The next character of code from `offset` on, if it is near.
    pub fn next_code(&self, offset: usize) -> Option<char> {
        self.text[offset..].bytes().take(FARTHEST).find(|&it| counts(it)).map(char::from)
    }

    /// The note that `#` and `//` start no comment, if one of them comes earlier on this line.
    pub fn comment_sign_note(&self, offset: usize) -> Option<String> {
        let near =
            &self.text[self.text.floor_char_boundary(offset.saturating_sub(FARTHEST))..offset];
        let note = "`#` and `//` start no comment: capitals, digits, brackets and hyphens count \
                    everywhere";
        let line = near.rsplit('\n').next()?;
        (line.contains('#') || line.contains("//")).then(|| note.into())
    }
}
