//! The places in a program that mean a symbol, or that need a word of explanation.

use super::SymbolId;
use crate::source::Span;

#[derive(Clone, Copy, Debug)]
pub struct Mention {
    /// The word that does the mentioning: `Vera` or `her`.
    pub span: Span,
    /// All that stands for the symbol: `Vera's left boot`.
    pub phrase: Span,
    /// There is none if the name is declared nowhere.
    pub symbol: Option<SymbolId>,
    pub form: Form,
    pub usage: Usage,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    /// It spells the symbol's name, and changes with it.
    Name,
    /// A word that is worth showing the name beside.
    Pronoun,
    /// By a number or by position.
    Indirect,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Usage {
    Read,
    Write,
}

/// A call whose operands are only set apart by spaces. In half-typed text it may lack some.
pub struct Call {
    pub span: Span,
    pub callee: Span,
    pub operands: Vec<Span>,
}

/// A few words to show after some code.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Hint {
    pub after: Span,
    pub kind: HintKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HintKind {
    /// It goes to this place.
    Target(Span),
    /// This mark is implied here.
    Implied(&'static str),
    Remark(&'static str),
}

impl Mention {
    pub fn new(span: Span, symbol: Option<SymbolId>, form: Form, usage: Usage) -> Mention {
        Mention { span, phrase: span, symbol, form, usage }
    }
}
