//! What a language keeps under a top-level name from one input to the next, for `:forget` and `:edit`.

use crate::runtime::Value;
use crate::source::Span;

pub struct Holding {
    /// As the language spells it.
    pub name: String,
    pub kind: HoldingKind,
    /// Where it was made, if that is known.
    pub declared_at: Span,
}

#[derive(Clone, Copy, PartialEq)]
pub enum HoldingKind {
    /// A variable of the language's own, with its value if that may be a function.
    Variable(Option<Value>),
    /// Something less, such as the gender that Fetlang gave to `slave` or to another language's variable.
    Knowledge,
}

impl Holding {
    pub fn is_variable(&self) -> bool {
        matches!(self.kind, HoldingKind::Variable(_))
    }
}
