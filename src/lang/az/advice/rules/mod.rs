//! AZ's warnings, one to a file. Each finds code that is legal, but can hardly be meant.
//!
//! One [`Walk`] of the tree shows each rule the nodes that it asks for.
//! The rules about dropped characters have no tree to look at, and `advice::lines` calls those.

mod assignment_in_condition;
mod chained_comparison;
mod character_as_number;
pub mod code_in_comment;
pub mod commented_out_code;
mod comparison_in_call;
pub mod foreign_code;
pub mod joined_digits;
pub mod lowercase_code;
mod miscounted_jump;
mod missing_yield;
mod negated_operand;
mod number_as_character;
mod result_in_comment;
mod self_as_number;
mod stray_jump;
mod unbracketed_call;
mod unbracketed_list;
mod unbracketed_slot_number;
mod uninvoked_function;
mod unknown_number;
mod unreachable_code;
mod unset_slot;
mod wrong_operand_count;

use super::review::Review;
use crate::ir::halt::UntilHalted;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use crate::lang::findings::Findings;
use crate::runtime::Binary;
use crate::source::{Diagnostic, Rule, Span};
use missing_yield::SilentFunctions;
use number_as_character::SmallSlots;

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &assignment_in_condition::RULE,
    &chained_comparison::RULE,
    &character_as_number::RULE,
    &code_in_comment::RULE,
    &commented_out_code::RULE,
    &comparison_in_call::RULE,
    &foreign_code::RULE,
    &joined_digits::RULE,
    &lowercase_code::RULE,
    &miscounted_jump::RULE,
    &missing_yield::RULE,
    &negated_operand::RULE,
    &number_as_character::RULE,
    &result_in_comment::RULE,
    &self_as_number::RULE,
    &stray_jump::RULE,
    &unbracketed_call::RULE,
    &unbracketed_list::RULE,
    &unbracketed_slot_number::RULE,
    &uninvoked_function::RULE,
    &unknown_number::RULE,
    &unreachable_code::RULE,
    &unset_slot::RULE,
    &wrong_operand_count::RULE,
];

struct Walk<'a> {
    review: &'a Review<'a>,
    small_slots: SmallSlots,
    silent_functions: SilentFunctions,
    /// Whether this is inside the first body of an `H`, where a throw may be meant.
    is_caught: bool,
    warnings: Findings,
}

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    Discarded,
    /// It is a function's result.
    Result,
    Written,
    /// It is an operand of arithmetic.
    Number,
    /// It is a condition.
    Tested,
    /// It is put in this slot of `M`.
    Stored(i64),
    /// It has no value, being the left side of a `G`.
    Target,
    Other,
}

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    let small_slots = number_as_character::small_slots(review);
    let (silent_functions, is_caught, warnings) = Default::default();
    let mut walk = Walk { review, small_slots, silent_functions, is_caught, warnings };
    // A prompt shows the value of the last statement.
    let last = if review.input.is_alone { Purpose::Discarded } else { Purpose::Other };
    walk.body(&review.parsed.body, last);
    walk.warn(miscounted_jump::check(review));
    walk.warnings.into_vec()
}

impl Walk<'_> {
    /// `last` is the purpose of the last statement, if that is an expression.
    fn body(&mut self, body: &[Statement], last: Purpose) {
        for (at, statement) in body.iter().enumerate().until_halted() {
            if let Some(before) = body[..at].last() {
                self.warn(unreachable_code::check(self.review, before, statement));
                self.warn(character_as_number::check(self.review, before, statement));
            }
            self.statement(statement, if at + 1 == body.len() { last } else { Purpose::Discarded });
        }
    }

    fn statement(&mut self, statement: &Statement, purpose: Purpose) {
        if let Some(value) = statement.as_output() {
            self.warn(number_as_character::check(self.review, &self.small_slots, value));
        }
        match &statement.kind {
            StatementKind::If { condition, .. } => {
                self.warn(assignment_in_condition::check(self.review, condition));
                self.expr(condition, Purpose::Tested);
            }
            StatementKind::Jump(count) => {
                self.warn_of_throw(stray_jump::check(self.review, statement.span, count));
                self.expr(count, Purpose::Number);
            }
            StatementKind::Defer { awaited: it, .. } | StatementKind::Throw(it) => {
                self.expr(it, Purpose::Other)
            }
            StatementKind::Yield(value) => self.expr(value, Purpose::Result),
            StatementKind::Expr(expr) => self.expr(expr, purpose),
            StatementKind::Catch { .. } | StatementKind::Place => {}
        }
        let ([first, second], was_caught) = (statement.parts().2, self.is_caught);
        self.is_caught |= matches!(statement.kind, StatementKind::Catch { .. });
        self.body(first, Purpose::Discarded);
        self.is_caught = was_caught;
        self.body(second, Purpose::Discarded);
    }

    fn expr(&mut self, outer: &Expr, purpose: Purpose) {
        self.warn(uninvoked_function::check(self.review, outer, purpose));
        self.warn(unset_slot::check(self.review, outer, purpose));
        let expr @ &Expr { span, .. } = outer.bare();
        match &expr.kind {
            ExprKind::Prefix(Prefix::Invoke, operand) => return self.call(span, operand, purpose),
            ExprKind::Gets(parts) => return self.gets(parts),
            ExprKind::Prefix(Prefix::Not, it) if purpose == Purpose::Tested => {
                return self.expr(it, purpose);
            }
            ExprKind::Prefix(prefix, it) => {
                self.warn_of_throw(unknown_number::check(span, *prefix, it, purpose))
            }
            ExprKind::Access(parts) => {
                self.warn(unbracketed_slot_number::check(self.review, parts))
            }
            ExprKind::Link(items) => {
                self.warn(unbracketed_call::check(self.review, items, span));
                self.warn(unbracketed_list::check(self.review, items, span));
            }
            ExprKind::Equal(parts) => {
                self.warn(negated_operand::check(self.review, parts, span));
                self.warn(chained_comparison::check(self.review, parts, span));
            }
            ExprKind::Own if purpose == Purpose::Number => {
                self.warn_of_throw(self_as_number::check(self.review, span))
            }
            ExprKind::Function(body) => {
                self.warn(result_in_comment::check(self.review, body));
                self.warn(missing_yield::check(self.review, body));
                self.body(body, Purpose::Result);
            }
            _ => {}
        }
        expr.operands().iter().until_halted().for_each(|it| self.expr(it, Purpose::Other));
    }

    /// `operand` is what follows the `V`.
    fn call(&mut self, span: Span, operand: &Expr, purpose: Purpose) {
        self.warn(comparison_in_call::check(self.review, span, operand));
        let (callee, operands) = operand.callee_and_operands();
        self.warn(wrong_operand_count::check(self.review, span, callee, operands, self.is_caught));
        if let Purpose::Written | Purpose::Number | Purpose::Tested | Purpose::Stored(_) = purpose {
            let warning =
                missing_yield::check_call(self.review, &mut self.silent_functions, span, callee);
            self.warn(warning);
        }
        self.expr(callee, Purpose::Other);
        let purpose = Arithmetic::borrowed_by(callee).map_or(Purpose::Other, |_| Purpose::Number);
        operands.iter().until_halted().for_each(|it| self.expr(it, purpose));
    }

    fn gets(&mut self, parts: &[Expr]) {
        let [targets @ .., value] = parts else { return };
        targets.iter().until_halted().for_each(|it| self.expr(it, Purpose::Target));
        let purpose = match targets[0].bare().kind {
            ExprKind::Prefix(Prefix::Read, _) => Purpose::Written,
            _ => targets[0].as_machine_slot().map_or(Purpose::Other, Purpose::Stored),
        };
        self.expr(value, purpose);
    }

    /// Keeps the warnings that no mistake on their line can have caused.
    fn warn(&mut self, warnings: impl IntoIterator<Item = Diagnostic>) {
        self.warnings.warn(warnings.into_iter().filter(|it| !self.review.faulty.touch(it.span)));
    }

    /// The same, for a warning that says that the code throws.
    fn warn_of_throw(&mut self, warning: Option<Diagnostic>) {
        self.warn(warning.filter(|_| !self.is_caught));
    }
}

/// Whether it is a number, zilch, or a link of those.
fn is_literal(expr: &Expr) -> bool {
    let is_atom = |it: &Expr| {
        it.as_int().is_some() || matches!(it.bare().kind, ExprKind::Int(_) | ExprKind::Zilch)
    };
    is_atom(expr) || matches!(&expr.bare().kind, ExprKind::Link(items) if items.iter().all(is_atom))
}

/// Whether it is written as something that can give a bool.
fn is_bool(expr: &Expr) -> bool {
    let callee = expr.as_invocation().and_then(|it| Arithmetic::borrowed_by(&it[0]));
    callee.is_some_and(|it| matches!(it.op(), Binary::Compare(_)))
        || matches!(
            expr.bare().kind,
            ExprKind::Prefix(Prefix::Not, _) | ExprKind::Equal(_) | ExprKind::Unless(_)
        )
}
