//! The words and marks of /g/script.

use std::rc::Rc;

use super::ast::Literal;
use crate::source::Span;

/// What completion offers beside the built-ins, and what a misspelt word may have been meant for.
pub const KEYWORDS: &[&str] = &[
    ">implying",
    ">function",
    ">bump",
    crate::lang::gscript::library::KEYWORD,
    "isn't",
    "wasn't",
    "gb2",
    "sage",
    "noko",
    "this",
    "furthermore,",
    "TIER:",
    "SHIT TIER:",
    "100% accurate",
    "forever alone",
    "true",
    "false",
    "yes",
    "no",
    "on",
    "off",
    "above",
    "below",
    "Infinity",
    "NaN",
    "inane",
];

#[derive(Clone, Debug, PartialEq)]
pub struct Lexeme {
    pub token: Token,
    pub span: Span,
    /// A line ends between the token before and this one.
    pub starts_line: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    Name(Rc<str>),
    Literal(Literal),
    /// A `>` that touches what follows.
    Call,
    /// The end of a call, a function or a `gb2`. Nobody writes it: the layout pass supplies it.
    End,
    /// What the layout pass gives the grammar for a token that has nothing to continue or to close.
    Stray,
    Implying,
    Bump,
    /// `>lurk moar`. Only the layout pass can tell it from a call.
    Lurk,
    /// The `>lurk` of `>lurk "FILE"`.
    Include,
    Function,
    /// `>function{`
    FunctionBrace,
    /// `>function(`
    FunctionParenthesis,
    Wasnt,
    /// `gb2`
    Return,
    /// The `.jpg` of `>x.jpg`. Only the layout pass can tell it from the end of a name.
    Jpg,
    /// `gb2 /b/`
    Exit,
    Sage,
    Noko,
    This,
    Furthermore,
    /// The condition that is always true.
    Otherwise,
    Tier,
    /// `100% accurate`
    Accurate,
    /// `||` and `&&`. Only the layout pass can tell them from names.
    Or,
    And,
    Is,
    Isnt,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Plus,
    Minus,
    Star,
    Slash,
    Percent,
    OpenParenthesis,
    CloseParenthesis,
    OpenBrace,
    CloseBrace,
    Comma,
    Semicolon,
    Comment,
    /// Text that is no token. The lexer passes it on, since a remark may hold anything.
    Malformed(Flaw),
    EndOfInput,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flaw {
    /// A word that starts with a digit, and is no number.
    Number,
    /// A string, with the place of an escape that means nothing.
    Escape(Span),
    UnclosedString,
    UnclosedComment,
}

impl Token {
    pub fn name(&self) -> Option<&Rc<str>> {
        if let Token::Name(name) = self { Some(name) } else { None }
    }

    pub fn is_name(&self, wanted: &str) -> bool {
        self.name().is_some_and(|name| &**name == wanted)
    }

    pub fn is_operator(&self) -> bool {
        self.is_arithmetic() || self.is_comparison() || matches!(self, Token::Or | Token::And)
    }

    pub fn is_arithmetic(&self) -> bool {
        use Token::*;
        matches!(self, Plus | Minus | Star | Slash | Percent)
    }

    pub fn is_comparison(&self) -> bool {
        use Token::*;
        matches!(self, Is | Isnt | Less | LessOrEqual | Greater | GreaterOrEqual)
    }

    pub fn starts_function(&self) -> bool {
        matches!(self, Token::Function | Token::FunctionBrace | Token::FunctionParenthesis)
    }

    pub fn starts_statement(&self) -> bool {
        use Token::*;
        self.starts_operand()
            || matches!(self, Implying | Bump | Return | Exit | Sage | Noko | Furthermore)
    }

    /// Whether an operand can start with it. A malformed token counts, so that it is reported as
    /// itself and not as a missing operand.
    pub fn starts_operand(&self) -> bool {
        use Token::*;
        self.starts_function()
            || matches!(self, Name(_) | Literal(_) | This | Call | Malformed(_))
            || matches!(self, OpenParenthesis | OpenBrace)
    }
}
