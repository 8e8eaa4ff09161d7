//! A line, cut into pieces as a language with tight operators would cut it.
//!
//! `n+=xs[0]` is one name to /g/script. If nothing has that name, here it is six pieces.

use std::ops::Range;

use super::names::Names;
use crate::lang::Input;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::layout::Meaning;
use crate::lang::gscript::syntax::token::{Flaw, Lexeme, Token};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Edit, Span};

/// A longer line was not typed by a beginner, and the searches along it are not linear.
const MOST_PIECES: usize = 200;
const LONGEST_WORD: usize = 200;

/// The longer come first.
const MARKS: [&str; 25] = [
    "===", "!==", "**=", "//=", "**", "//", "==", "!=", "~=", "<=", "+=", "-=", "*=", "/=", "%=",
    ":=", "++", "--", "&&", "||", "/*", "*/", "<<", "..", "::",
];

#[derive(Clone, Debug, PartialEq)]
pub enum Sort {
    /// A name that the program has, with its arity if that is known.
    Known(Option<usize>),
    Unknown,
    Literal,
    /// Punctuation that is no token of its own here, such as `==`, or a `+` without its spaces.
    Mark,
    Token(Token),
}

#[derive(Clone)]
pub struct Piece<'a> {
    pub sort: Sort,
    pub text: &'a str,
    pub span: Span,
}

pub struct Line<'a> {
    pub pieces: Vec<Piece<'a>>,
    pub input: &'a Input,
    /// The places on it that are sure to be wrong.
    pub culprits: Vec<Span>,
    span: Span,
}

impl Piece<'_> {
    pub fn is_word(&self) -> bool {
        matches!(self.sort, Sort::Known(_) | Sort::Unknown)
    }

    pub fn is_atom(&self) -> bool {
        self.is_word() || matches!(self.sort, Sort::Literal | Sort::Token(Token::This))
    }

    pub fn ends_operand(&self) -> bool {
        self.is_atom() || matches!(self.text, ")" | "]")
    }

    pub fn starts_operand(&self) -> bool {
        self.is_atom() || self.text == "(" || self.sort == Sort::Token(Token::Call)
    }

    /// Whether it is one of these words or marks, and means nothing in the program.
    pub fn is_foreign(&self, texts: &[&str]) -> bool {
        matches!(self.sort, Sort::Unknown | Sort::Mark) && texts.contains(&self.text)
    }
}

impl<'a> Line<'a> {
    pub fn read(lexemes: &[Lexeme], input: &'a Input, names: &mut Names) -> Option<Line<'a>> {
        let span = lexemes.first()?.span.to(lexemes.last()?.span);
        if lexemes.len() > MOST_PIECES {
            return None;
        }
        let mut line = Line { pieces: Vec::new(), input, culprits: Vec::new(), span };
        for Lexeme { token, span, .. } in lexemes {
            let text = input.file.slice(*span);
            let sort = match token {
                Token::Name(name) => sort_of_word(name, names),
                Token::Malformed(Flaw::Number) => Sort::Unknown,
                Token::Literal(_) | Token::Malformed(_) => Sort::Literal,
                other => Sort::Token(other.clone()),
            };
            let whole = Piece { sort, text, span: *span };
            match whole.sort == Sort::Unknown && text.len() <= LONGEST_WORD {
                true => line.pieces.extend(split(whole, names)),
                false => line.pieces.push(whole),
            }
        }
        (line.pieces.len() <= MOST_PIECES).then_some(line)
    }

    /// The text of a piece, or none if there is no such piece.
    pub fn text(&self, index: usize) -> &'a str {
        self.pieces.get(index).map_or("", |piece| piece.text)
    }

    pub fn is(&self, index: usize, test: impl Fn(&Piece<'a>) -> bool) -> bool {
        self.pieces.get(index).is_some_and(test)
    }

    pub fn is_token(&self, index: usize, token: Token) -> bool {
        self.is(index, |piece| matches!(&piece.sort, Sort::Token(it) if *it == token))
    }

    pub fn span(&self, index: usize) -> Span {
        self.pieces[index].span
    }

    pub fn source(&self, pieces: Range<usize>) -> &'a str {
        match &self.pieces[pieces] {
            [] => "",
            all @ [first, ..] => self.input.file.slice(first.span.to(all[all.len() - 1].span)),
        }
    }

    /// From the end of one piece to the start of another.
    pub fn between(&self, first: usize, second: usize) -> Span {
        Span::new(self.span(first).end, self.span(second).start)
    }

    /// Whether no space comes between a piece and the one before it.
    pub fn is_tight(&self, index: usize) -> bool {
        (1..self.pieces.len()).contains(&index)
            && self.span(index - 1).end == self.span(index).start
    }

    pub fn is_culprit(&self, at: usize) -> bool {
        self.is(at, |piece| self.culprits.iter().any(|it| it.contains(piece.span)))
    }

    /// Whether a function there may be an operand, of a call of one of the program's own.
    pub fn may_pass_function(&self, at: usize) -> bool {
        let mut callees = (1..at).filter(|&it| self.is_token(it - 1, Token::Call));
        callees.any(|it| BuiltIn::named(self.text(it)).is_none())
    }

    /// The other bracket of a pair.
    pub fn partner(&self, index: usize) -> Option<usize> {
        let mut depth = 0;
        let mut closes = |&at: &usize| {
            depth += i32::from(matches!(self.text(at), "(" | "[" | ">function("));
            depth -= i32::from(matches!(self.text(at), ")" | "]"));
            depth == 0
        };
        match self.text(index) {
            "(" | "[" => (index..self.pieces.len()).find(closes),
            ")" | "]" => (0..=index).rev().find(&mut closes),
            _ => None,
        }
    }

    /// The line after some edits of it, which are in order.
    pub fn rewritten(&self, edits: &[&Edit]) -> Option<String> {
        let (mut text, mut done) = (String::new(), self.span.start);
        for edit in edits {
            text.extend([
                self.input.file.slice(Span::new(done, edit.span.start)),
                &edit.replacement,
            ]);
            done = edit.span.end;
        }
        text += self.input.file.slice(Span::new(done, self.span.end));
        (!edits.is_empty() && !text.contains('\n')).then(|| text.trim().to_owned())
    }
}

fn sort_of_word(word: &str, names: &mut Names) -> Sort {
    match names.meaning(word) {
        _ if Literal::of_word(word).is_some() => Sort::Literal,
        Meaning::Function(arity) => Sort::Known(Some(arity)),
        Meaning::Variable => Sort::Known(None),
        Meaning::Undeclared | Meaning::Unknown => Sort::Unknown,
    }
}

fn split<'a>(whole: Piece<'a>, names: &mut Names) -> Vec<Piece<'a>> {
    let (mut pieces, mut start) = (Vec::new(), 0);
    while let Some(rest) = whole.text.get(start..).filter(|rest| !rest.is_empty()) {
        let word = length_of_word(rest);
        let mark = MARKS.iter().find(|mark| rest.starts_with(**mark)).map(|mark| mark.len());
        let length = if word > 0 { word } else { mark.unwrap_or(rest.ceil_char_boundary(1)) };
        let text = &rest[..length];
        let sort = if word > 0 { sort_of_word(text, names) } else { Sort::Mark };
        pieces.push(Piece { sort, text, span: whole.span.part(start..start + length) });
        start += length;
    }
    // `best-scroe` and `emty?` are more likely slips in names than sums.
    let is_name_like = |it: &Piece| it.is_atom() || matches!(it.text, "-" | "?");
    let is_one_name = pieces.iter().all(is_name_like)
        && pieces.iter().any(|piece| piece.sort == Sort::Unknown || piece.text == "?");
    if is_one_name { vec![whole] } else { pieces }
}

/// A word may have an apostrophe between letters, and a number a point between digits.
fn length_of_word(text: &str) -> usize {
    let is_letter = |it: char| it.is_alphanumeric() || it == '_';
    let is_number = text.starts_with(|it: char| it.is_ascii_digit());
    let belongs = |&(at, character): &(usize, char)| {
        let after = &text[at + character.len_utf8()..];
        is_letter(character)
            || at > 0 && is_apostrophe(character) && after.starts_with(is_letter)
            || is_number && character == '.' && after.starts_with(|it: char| it.is_ascii_digit())
    };
    text.char_indices().find(|it| !belongs(it)).map_or(text.len(), |(at, _)| at)
}
