//! The three static types, and which of them each verb takes.

use crate::lang::fetlang::library::sharing;
use crate::lang::fetlang::syntax::lexicon::{Relation, Verb};
use crate::lang::shared::{SharedVariable, View};
use crate::runtime::{Kind, Kinds};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Type {
    Fraction,
    Chain,
    Stream,
}

/// The types that one use of a verb takes: its target's, then its source's.
pub type Signature = [Type; 2];

use Type::{Chain, Fraction, Stream};

const FRACTIONS: &[Signature] = &[[Fraction, Fraction]];
const ALIKE: &[Signature] = &[[Fraction, Fraction], [Chain, Chain]];

/// What a statement does with an operand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    Read,
    Write,
    /// Points a stream at a file.
    Open,
}

impl Type {
    pub fn name(self) -> &'static str {
        match self {
            Fraction => "fraction",
            Chain => "chain",
            Stream => "stream",
        }
    }

    /// A stream stands wherever a chain can.
    pub fn fits(self, wanted: Type) -> bool {
        self == wanted || (self, wanted) == (Stream, Chain)
    }
}

impl Verb {
    pub fn signatures(self) -> &'static [Signature] {
        use Verb::*;
        match self {
            Lick | Spank | Worship | Flog | Tickle | AssertDominance => FRACTIONS,
            Moan => &[[Fraction, Fraction], [Fraction, Chain], [Chain, Fraction], [Chain, Chain]],
            Scream | TieUp => &[[Chain, Fraction], [Chain, Chain]],
            Hogtie => &[[Chain, Fraction]],
            Torture => &[[Fraction, Stream]],
            Obey | Demand => &[[Chain, Chain]],
            Serve => &[[Stream, Chain]],
            AssertEquality => ALIKE,
        }
    }

    /// What it does with its target. A source is always read.
    pub fn access(self) -> Access {
        match self {
            Verb::Obey | Verb::AssertEquality | Verb::AssertDominance => Access::Read,
            Verb::Serve => Access::Open,
            _ => Access::Write,
        }
    }
}

impl Relation {
    pub fn signatures(self) -> &'static [Signature] {
        if matches!(self, Relation::Is | Relation::IsNot) { ALIKE } else { FRACTIONS }
    }
}

pub fn view(ty: Type) -> &'static View {
    if ty == Type::Fraction { &sharing::FRACTION } else { &sharing::CHAIN }
}

/// The type that another language's variable has here, if its value or its owner tells.
pub fn type_of(variable: &SharedVariable) -> Option<Type> {
    let holds_only_numbers = variable.view.keeps.within(Kinds::NUMBER);
    match variable.global.get().kind() {
        Kind::Str | Kind::Sequence => Some(Type::Chain),
        kind => (holds_only_numbers || Kinds::NUMBER.has(kind)).then_some(Type::Fraction),
    }
}
