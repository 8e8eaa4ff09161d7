//! A sentence whose names have been looked up, so that lowering it cannot fail.

use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::shared::SharedVariable;
use crate::runtime::Value;
use crate::source::Span;

pub struct Step {
    pub span: Span,
    pub action: Action,
}

pub enum Action {
    Define(SharedVariable, Worth),
    Declare(Operand),
    Nothing,
}

pub enum Worth {
    Number(Value),
    Operation(Operator, Operand, Operand),
}

/// A name that a sentence reads.
#[derive(Clone)]
pub struct Operand {
    pub variable: SharedVariable,
    pub span: Span,
}
