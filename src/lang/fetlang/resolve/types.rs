//! The three static types, and which of them each verb takes.

use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::{Relation, Verb};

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

    /// The form that names both a target and a source.
    pub fn full_form(self) -> Form {
        if matches!(self, Verb::Moan | Verb::Scream | Verb::Serve) {
            Form::Make
        } else {
            Form::Have
        }
    }

    pub fn takes(self, form: Form) -> bool {
        form == self.full_form() || form == Form::Plain && self.is_arithmetic()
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
