//! Cuts text into tokens, one at a time.
//!
//! It never fails, and knows nothing of its context: [`super::layout`] decides where calls end and
//! which lines are remarks.

use std::borrow::Cow;

use super::ast::Literal;
use super::token::{Flaw, Lexeme, Token};
use crate::ir::halt;
use crate::lang::syntax::{abridge, closing_quote, is_apostrophe, is_space};
use crate::source::Span;

#[derive(Clone)]
pub struct Lexer<'text> {
    text: &'text str,
    /// The span offset of the text's first byte.
    base: u32,
    position: usize,
    /// The rest of this line may be a remark, where a lone quote must not swallow the next lines.
    in_prose: bool,
}

impl<'text> Lexer<'text> {
    pub fn new(text: &'text str, base: u32) -> Lexer<'text> {
        Lexer { text, base, position: 0, in_prose: false }
    }

    /// A lexer for the same text, from its start.
    pub fn rewound(&self) -> Lexer<'text> {
        Lexer::new(self.text, self.base)
    }

    pub fn slice(&self, span: Span) -> &'text str {
        &self.text[(span.start - self.base) as usize..(span.end - self.base) as usize]
    }

    /// How many white-space characters start the line that holds this offset.
    pub fn indentation_at(&self, offset: u32) -> usize {
        let before = &self.text[..(offset - self.base) as usize];
        let line = before.rsplit('\n').next().unwrap_or_default();
        line.chars().take_while(|&it| is_space(it)).count()
    }

    /// Makes strings stop at the end of the current line.
    pub fn expect_prose(&mut self) {
        self.in_prose = true;
    }

    /// The text at `span`, if it is one token when nothing follows it.
    pub fn token_at(&self, span: Span) -> Option<Token> {
        let lexeme = Lexer::new(self.slice(span), span.start).next_code();
        (lexeme.span == span).then_some(lexeme.token)
    }

    pub fn move_past(&mut self, span: Span) {
        self.position = (span.end - self.base) as usize;
    }

    /// The next token that is not a comment.
    pub fn next_code(&mut self) -> Lexeme {
        let mut starts_line = false;
        loop {
            let lexeme = self.next_lexeme();
            starts_line |= lexeme.starts_line;
            if lexeme.token != Token::Comment {
                return Lexeme { starts_line, ..lexeme };
            }
            starts_line |= self.slice(lexeme.span).contains('\n');
            self.in_prose &= !starts_line;
        }
    }

    pub fn next_lexeme(&mut self) -> Lexeme {
        if halt::is_due() {
            self.position = self.text.len();
        }
        let is_first = self.position == 0;
        let starts_line = self.take_while(is_space).contains('\n') || is_first;
        self.in_prose &= !starts_line;
        let start = self.position;
        let token = self.token();
        Lexeme { token, span: self.span_from(start), starts_line }
    }

    fn token(&mut self) -> Token {
        let Some(first) = self.rest().chars().next() else { return Token::EndOfInput };
        if !ends_word(first) {
            return self.word();
        }
        self.position += first.len_utf8();
        match first {
            '(' => Token::OpenParenthesis,
            ')' => Token::CloseParenthesis,
            '{' => Token::OpenBrace,
            '}' => Token::CloseBrace,
            ',' => Token::Comma,
            ';' => Token::Semicolon,
            '>' => self.after_arrow(),
            quote => self.string(quote),
        }
    }

    fn after_arrow(&mut self) -> Token {
        if self.rest().chars().next().is_none_or(is_space) {
            return Token::Greater;
        }
        let after_arrow = self.position;
        match self.take_word() {
            "=" => Token::GreaterOrEqual,
            "implying" => Token::Implying,
            "bump" => Token::Bump,
            "function" if self.eat("{") => Token::FunctionBrace,
            "function" if self.eat("(") => Token::FunctionParenthesis,
            "function" => Token::Function,
            _ => {
                self.position = after_arrow;
                Token::Call
            }
        }
    }

    fn word(&mut self) -> Token {
        let word = plain_apostrophes(self.take_word());
        match &*word {
            "inane" => {
                self.take_while(|character| character != '\n');
                Token::Comment
            }
            "I'd" if self.eat_interjection() => self.interjection(),
            "forever" if self.eat_word("alone") => Token::Literal(Literal::ForeverAlone),
            "100%" if self.eat_word("accurate") => Token::Accurate,
            "gb2" if self.eat_word("/b/") => Token::Exit,
            "furthermore" if self.eat(",") => Token::Furthermore,
            "gb2" => Token::Return,
            "wasn't" => Token::Wasnt,
            "sage" => Token::Sage,
            "noko" => Token::Noko,
            "this" => Token::This,
            "SHIT" => Token::Otherwise,
            "TIER:" => Token::Tier,
            "is" => Token::Is,
            "isn't" => Token::Isnt,
            "<" | "below" => Token::Less,
            "<=" => Token::LessOrEqual,
            "above" => Token::Greater,
            "+" => Token::Plus,
            "-" => Token::Minus,
            "*" => Token::Star,
            "/" => Token::Slash,
            "%" => Token::Percent,
            word => match Literal::of_word(word) {
                // A program may have declared `-1e5` as a name, so the layout pass decides.
                Some(Literal::Float(_))
                    if word.starts_with(['-', '.']) && word.contains(['e', 'E']) =>
                {
                    Token::Name(word.into())
                }
                Some(literal) => Token::Literal(literal),
                None if word.as_bytes()[0].is_ascii_digit() => Token::Malformed(Flaw::Number),
                None => Token::Name(word.into()),
            },
        }
    }

    /// Takes the rest of a comment's opening, after `I'd`. It may run into a mark, as in `interject:`.
    fn eat_interjection(&mut self) -> bool {
        let eat_next =
            |lexer: &mut Self, word| !lexer.take_while(is_space).is_empty() && lexer.eat(word);
        self.attempt(|lexer| {
            lexer.attempt(|lexer| eat_next(lexer, "just"));
            ["like", "to", "interject"].into_iter().all(|word| eat_next(lexer, word))
        })
    }

    fn interjection(&mut self) -> Token {
        let rest = self.rest();
        let end = rest.match_indices("Linux").find(|&(at, _)| !rest[..at].ends_with("GNU/"));
        self.position += end.map_or(rest.len(), |(at, word)| at + word.len());
        if end.is_some() { Token::Comment } else { Token::Malformed(Flaw::UnclosedComment) }
    }

    fn string(&mut self, opening: char) -> Token {
        let is_typographic = opening != '"';
        let (mut text, mut flaw) = (String::new(), None);
        loop {
            let start = self.position;
            match self.take_string_character().filter(|_| !halt::is_due()) {
                None => return Token::Malformed(Flaw::UnclosedString),
                quote if quote == closing_quote(opening) => break,
                Some('\\') => match self.take_string_character() {
                    Some('n') => text.push('\n'),
                    Some('r') => text.push('\r'),
                    Some('t') => text.push('\t'),
                    Some(plain @ ('"' | '\\')) => text.push(plain),
                    Some('“' | '”') if is_typographic => text.push('"'),
                    _ => flaw = flaw.or(Some(Flaw::Escape(self.span_from(start)))),
                },
                Some(mark) if is_typographic && is_apostrophe(mark) => text.push('\''),
                Some(character) => text.push(character),
            }
        }
        flaw.map_or_else(|| Token::Literal(Literal::String(text.into())), Token::Malformed)
    }

    fn take_string_character(&mut self) -> Option<char> {
        let character = self.rest().chars().next().filter(|&it| it != '\n' || !self.in_prose)?;
        self.position += character.len_utf8();
        Some(character)
    }

    /// Takes the second word of a keyword, if it comes next on this line.
    fn eat_word(&mut self, word: &str) -> bool {
        self.attempt(|lexer| {
            !lexer.take_while(is_space).contains('\n') && lexer.take_word() == word
        })
    }

    fn attempt(&mut self, take: impl FnOnce(&mut Self) -> bool) -> bool {
        let start = self.position;
        let succeeded = take(self);
        if !succeeded {
            self.position = start;
        }
        succeeded
    }

    fn eat(&mut self, text: &str) -> bool {
        let is_next = self.rest().starts_with(text);
        self.position += if is_next { text.len() } else { 0 };
        is_next
    }

    fn take_word(&mut self) -> &'text str {
        self.take_while(|character| !ends_word(character))
    }

    fn take_while(&mut self, belongs: impl Fn(char) -> bool) -> &'text str {
        let rest = self.rest();
        let length = rest.find(|character| !belongs(character)).unwrap_or(rest.len());
        self.position += length;
        &rest[..length]
    }

    fn rest(&self) -> &'text str {
        &self.text[self.position..]
    }

    fn span_from(&self, start: usize) -> Span {
        Span::new(self.base + start as u32, self.base + self.position as u32)
    }
}

/// Why some text would not be read as one name.
pub fn objection_to_name(name: &str) -> Option<String> {
    let Lexeme { token, span, .. } = Lexer::new(name, 0).next_lexeme();
    let shown = abridge(name, 40);
    Some(match token {
        _ if name.contains(is_space) => "a name is one word; join its parts with `_`".into(),
        _ if name.starts_with(|it: char| it.is_ascii_digit()) => {
            "a name cannot start with a digit".into()
        }
        _ if Literal::of_word(name).is_some() => format!("`{shown}` is a literal"),
        Token::Name(_) if span.end as usize == name.len() => return None,
        Token::Literal(_) if span.end as usize == name.len() => format!("`{shown}` is a literal"),
        _ if span.end as usize == name.len() => format!("`{shown}` is a keyword or an operator"),
        _ => "a name ends at a bracket, a quote, a comma, `;` or `>`".into(),
    })
}

fn ends_word(character: char) -> bool {
    matches!(character, '>' | '{' | '}' | '(' | ')' | ';' | ',')
        || is_space(character)
        || closing_quote(character).is_some()
}

fn plain_apostrophes(word: &str) -> Cow<'_, str> {
    if word.is_ascii() { word.into() } else { word.replace(is_apostrophe, "'").into() }
}
