//! A program after resolution: every operand is a variable of known type, or a literal.

use std::rc::Rc;

use super::cast::VariableId;
use super::types::Type;
use crate::lang::fetlang::syntax::lexicon::{Relation, Verb};
use crate::lang::fetlang::syntax::numerals::Number;
use crate::source::Span;

pub enum Script {
    Steps(Vec<Step>),
    /// A name alone, which asks a prompt for that variable's value.
    Query(Use),
    /// A breakpoint's condition.
    Comparison(Use, Relation, Source),
}

pub enum Step {
    Act {
        verb: Verb,
        target: Use,
        source: Source,
        span: Span,
    },
    If {
        condition: Condition,
        body: Vec<Step>,
        otherwise: Vec<Step>,
    },
    Loop {
        condition: Condition,
        repeats_if: bool,
        body: Vec<Step>,
    },
    Bind(Bind),
    Safeword(Span),
    /// A statement that has an error, with the bodies that it had. It is analysed, and never run.
    Faulty {
        bodies: Vec<Vec<Step>>,
        span: Span,
    },
}

/// A variable as an operand.
#[derive(Clone, Copy)]
pub struct Use {
    pub id: VariableId,
    /// Its type here. Only another language's variable can have different ones in one input.
    pub ty: Type,
    pub span: Span,
    pub is_pronoun: bool,
}

pub enum Source {
    Variable(Use),
    Number(Rc<Number>),
    Chain(Rc<[u8]>),
}

pub struct Condition {
    pub left: Use,
    pub relation: Relation,
    pub right: Use,
    pub span: Span,
}

pub struct Bind {
    pub link: VariableId,
    pub chain: Source,
    pub body: Vec<Step>,
    pub treatment: Treatment,
    pub span: Span,
}

/// What a `bind`'s body does to the bound variable.
#[derive(Clone, Copy, Default)]
pub struct Treatment {
    pub changes: bool,
    pub rebinds: bool,
}

impl Step {
    /// The statement, without its body.
    pub fn span(&self) -> Span {
        match self {
            Step::Act { span, .. } | Step::Safeword(span) | Step::Faulty { span, .. } => *span,
            Step::If { condition, .. } | Step::Loop { condition, .. } => condition.span,
            Step::Bind(bind) => bind.span,
        }
    }
}
