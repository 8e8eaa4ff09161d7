//! Syntax errors as plain data. The advice puts them into words.

use std::cell::RefCell;

use lalrpop_util::{ErrorRecovery, ParseError};

use super::token::Token;
use crate::source::Span;

#[derive(Clone, Copy)]
pub struct SyntaxError {
    /// The error shows at the first token that starts here or later.
    pub at: u32,
    pub problem: Problem,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Problem {
    /// An operand, a name or a body is missing before the token.
    Gap,
    /// The token is malformed, or has nothing to continue or to close.
    Stray,
    /// A comma in a parameter list is missing, or is one too many.
    Parameters,
    UnclosedParameters {
        opening: Span,
    },
    UnclosedBracket {
        opening: Span,
    },
    /// `remark` is one that has taken a keyword of the switch for prose.
    UnclosedSwitch {
        first: Span,
        remark: Option<Span>,
    },
    ChainedComparison,
    /// No switch follows this `furthermore,`.
    NoSwitch {
        keyword: Span,
    },
    /// `greedy` is a call of unknown arity that may have taken the others.
    TooFewOperands {
        callee: Span,
        arity: usize,
        given: usize,
        greedy: Option<Span>,
    },
    TooDeep,
}

/// The list that the layout pass and the grammar both add to.
#[derive(Default)]
pub struct Errors(RefCell<Vec<SyntaxError>>);

impl Errors {
    pub fn add(&self, at: u32, problem: Problem) {
        self.0.borrow_mut().push(SyntaxError { at, problem });
    }

    /// Adds an error that the grammar has got past with a `!`.
    pub fn recovered<E>(&self, recovery: ErrorRecovery<u32, Token, E>, problem: Problem) {
        match recovery.error {
            ParseError::UnrecognizedToken { token: (start, ..), .. } => self.add(start, problem),
            _ => self.add(u32::MAX, problem),
        }
    }

    pub fn count(&self) -> usize {
        self.0.borrow().len()
    }

    /// The errors in order. Of several at one token, the first is the likeliest cause of the
    /// others.
    pub fn into_vec(self, token_at: impl Fn(u32) -> Span) -> Vec<SyntaxError> {
        let mut errors = self.0.into_inner();
        errors.iter_mut().for_each(|error| error.at = token_at(error.at).start);
        errors.sort_by_key(|error| match error.problem {
            Problem::TooDeep | Problem::UnclosedParameters { .. } => (error.at, 0),
            Problem::Gap => (error.at, 1),
            _ => (error.at, 2),
        });
        errors
    }
}
