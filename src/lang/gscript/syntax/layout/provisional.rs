//! Calls of a fallback built-in in a function that a later input may give another callee.
//!
//! At the prompt, nobody knows yet whether this `log` is the logarithm or a function to come:
//!
//! ```text
//! >implying greet isn't >function{} { >log "hello" "there" }
//! ```
//!
//! So the built-in's arity is only *provisional*. It holds where it fits the line. Where it does
//! not, the call is read as any other of unknown arity, and ends with its line.

use super::Layout;
use super::open::{Call, Callee, Construct};
use crate::ir::landmarks::Conduct;
use crate::lang::gscript::library::contracts;
use crate::lang::gscript::syntax::token::Token;

impl Layout<'_> {
    /// Whether the innermost call has a provisional arity that does not fit what comes next.
    pub(super) fn outgrows_arity(&self, call: Call) -> bool {
        let (Callee::Fallback(built_in), Some(arity)) = (call.kind, call.arity) else {
            return false;
        };
        self.context().function.is_some()
            && self.known.expects_more_inputs()
            && call.given == arity
            && self.on_same_line()
            && self.next.token.starts_operand()
            && self.is_left_over(built_in)
    }

    /// Whether a call with a provisional arity ends with its line, although it has too few operands.
    /// It goes on only to a line that is indented further.
    pub(super) fn ends_early(&self, call: Call) -> bool {
        let indent = |offset| self.lexer.indentation_at(offset);
        matches!(call.kind, Callee::Fallback(_))
            && self.context().function.is_some()
            && self.known.expects_more_inputs()
            && !self.on_same_line()
            && indent(self.next.span.start) <= indent(call.callee.start)
    }

    /// Whether nothing around the innermost call has a use for the operand that comes next.
    fn is_left_over(&self, built_in: &str) -> bool {
        let around = &self.open[..self.open.len() - 1];
        for (depth, open) in around.iter().rev().enumerate() {
            match &open.construct {
                Construct::Parentheses => return true,
                Construct::Callee(_) => return false,
                Construct::Operands(it) if it.arity.is_none_or(|arity| it.given < arity) => {
                    return false;
                }
                Construct::Declaration(name) if self.next.token.is_name(name) => return false,
                Construct::Block | Construct::Switch if depth == 0 && only_computes(built_in) => {
                    // The built-in's result would be thrown away.
                    return true;
                }
                Construct::Program
                | Construct::Block
                | Construct::Switch
                | Construct::LoopCondition => break,
                _ => {}
            }
        }
        !self.looks_like_statement()
    }

    /// A statement may follow another on its line. It is then a call or a block, or is set apart.
    fn looks_like_statement(&self) -> bool {
        matches!(self.next.token, Token::Call | Token::OpenBrace)
            || self.next.span.start > self.end + 1
    }
}

fn only_computes(built_in: &str) -> bool {
    contracts::of(built_in).conduct == Conduct::Computes
}
