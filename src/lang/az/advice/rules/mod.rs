//! AZ's warnings, one to a file. Each finds code that is legal, but can hardly be meant.
//!
//! The [`Checker`] walks the tree once, and shows each rule the nodes that it asks for.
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

use rustc_hash::{FxHashMap, FxHashSet};

use super::facts::Facts;
use crate::ir::halt::UntilHalted;
use crate::lang::Input;
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::resolve::Resolution;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use crate::lang::az::syntax::faulty::FaultyLines;
use crate::lang::az::syntax::parse::Parsed;
use crate::lang::findings::Findings;
use crate::lang::syntax::abridge;
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule, Span};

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

/// A message quotes no more code than this.
const LONGEST_QUOTE: usize = 80;

struct Checker<'a> {
    input: &'a Input,
    parsed: &'a Parsed,
    found: &'a Resolution<'a>,
    faulty: &'a FaultyLines,
    facts: Facts<'a>,
    /// The slots that [`number_as_character`] takes for numbers.
    small_slots: FxHashSet<i64>,
    /// For each function that [`missing_yield`] has looked into, whether it has no result.
    silent_functions: FxHashMap<Span, bool>,
    /// Whether this is inside the first body of an `H`, where a throw may be meant.
    is_caught: bool,
    warnings: Findings,
    /// Where each warning starts.
    warned: FxHashSet<u32>,
}

/// What becomes of an expression's value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Purpose {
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

pub fn check<'a>(
    input: &'a Input,
    parsed: &'a Parsed,
    found: &'a Resolution<'a>,
    faulty: &'a FaultyLines,
) -> Vec<Diagnostic> {
    let facts = Facts::of(parsed, found, faulty);
    let mut checker = Checker {
        input,
        parsed,
        found,
        faulty,
        small_slots: number_as_character::small_slots(&facts.values),
        facts,
        silent_functions: FxHashMap::default(),
        is_caught: false,
        warnings: Findings::default(),
        warned: FxHashSet::default(),
    };
    // A prompt shows the value of the last statement.
    checker.body(&parsed.body, if input.is_alone { Purpose::Discarded } else { Purpose::Other });
    miscounted_jump::check(&mut checker);
    checker.warnings.into_vec()
}

impl<'a> Checker<'a> {
    /// `last` is the purpose of the last statement, if that is an expression.
    fn body(&mut self, body: &[Statement], last: Purpose) {
        for (at, statement) in body.iter().enumerate().until_halted() {
            if let Some(before) = body[..at].last() {
                unreachable_code::check(self, before, statement);
                character_as_number::check(self, before, statement);
            }
            self.statement(statement, if at + 1 == body.len() { last } else { Purpose::Discarded });
        }
    }

    fn statement(&mut self, statement: &Statement, purpose: Purpose) {
        if let Some(value) = statement.as_output() {
            number_as_character::check(self, value);
        }
        match &statement.kind {
            StatementKind::If { condition, .. } => {
                assignment_in_condition::check(self, condition);
                self.expr(condition, Purpose::Tested);
            }
            StatementKind::Jump(count) => {
                stray_jump::check(self, statement.span, count);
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
        uninvoked_function::check(self, outer, purpose);
        unset_slot::check(self, outer, purpose);
        let expr @ &Expr { span, .. } = outer.bare();
        match &expr.kind {
            ExprKind::Prefix(Prefix::Invoke, operand) => return self.call(span, operand, purpose),
            ExprKind::Gets(parts) => return self.gets(parts),
            ExprKind::Prefix(Prefix::Not, it) if purpose == Purpose::Tested => {
                return self.expr(it, purpose);
            }
            ExprKind::Prefix(prefix, it) => unknown_number::check(self, span, *prefix, it, purpose),
            ExprKind::Access(parts) => {
                unbracketed_slot_number::check(self, parts);
            }
            ExprKind::Link(items) => {
                unbracketed_call::check(self, items, span);
                unbracketed_list::check(self, items, span);
            }
            ExprKind::Equal(parts) => {
                negated_operand::check(self, parts, span);
                chained_comparison::check(self, parts, span);
            }
            ExprKind::Own if purpose == Purpose::Number => self_as_number::check(self, span),
            ExprKind::Function(body) => {
                result_in_comment::check(self, body);
                missing_yield::check(self, body);
                self.body(body, Purpose::Result);
            }
            _ => {}
        }
        expr.operands().iter().until_halted().for_each(|it| self.expr(it, Purpose::Other));
    }

    /// `operand` is what follows the `V`.
    fn call(&mut self, span: Span, operand: &Expr, purpose: Purpose) {
        comparison_in_call::check(self, span, operand);
        let (callee, operands) = operand.callee_and_operands();
        wrong_operand_count::check(self, span, callee, operands);
        if matches!(
            purpose,
            Purpose::Written | Purpose::Number | Purpose::Tested | Purpose::Stored(_)
        ) {
            missing_yield::check_call(self, span, callee);
        }
        self.expr(callee, Purpose::Other);
        let purpose = Arithmetic::borrowed_by(callee).map_or(Purpose::Other, |_| Purpose::Number);
        operands.iter().until_halted().for_each(|it| self.expr(it, purpose));
    }

    fn gets(&mut self, parts: &[Expr]) {
        let [targets @ .., value] = parts else { return };
        targets.iter().until_halted().for_each(|it| self.expr(it, Purpose::Target));
        self.expr(
            value,
            match targets[0].bare().kind {
                ExprKind::Prefix(Prefix::Read, _) => Purpose::Written,
                _ => targets[0].as_machine_slot().map_or(Purpose::Other, Purpose::Stored),
            },
        );
    }

    /// Gives a warning, unless that place has one, or a mistake on its line may be the cause.
    fn warn(&mut self, rule: &'static Rule, span: Span, message: Message) {
        if !self.faulty.touch(span) && self.warned.insert(span.start) {
            self.warnings.push(message.warning(rule, span));
        }
    }

    fn text(&self, span: Span) -> &'a str {
        self.input.file.slice(span)
    }

    fn quote(&self, span: Span) -> String {
        abridge(self.text(span), LONGEST_QUOTE)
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
