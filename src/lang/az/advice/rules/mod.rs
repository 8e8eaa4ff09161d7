//! AZ's warnings, one to a file. Each finds code that is legal, but can hardly be meant.
//!
//! The [`Checker`] walks the tree once, and shows each rule the nodes that it asks for.

mod result_in_comment;
mod unbracketed_call;
mod unbracketed_slot_number;
mod uninvoked_function;

use crate::ir::halt::UntilHalted;
use crate::lang::Input;
use crate::lang::az::resolve::Resolution;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::lang::az::syntax::faulty::FaultyLines;
use crate::lang::az::syntax::parse::Parsed;
use crate::lang::findings::Findings;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Rule, Span};

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &result_in_comment::RULE,
    &unbracketed_call::RULE,
    &unbracketed_slot_number::RULE,
    &uninvoked_function::RULE,
];

/// A help quotes no more code than this.
const LONGEST_QUOTE: usize = 80;

struct Checker<'a> {
    input: &'a Input,
    found: &'a Resolution<'a>,
    faulty: &'a FaultyLines,
    warnings: Findings,
}

pub fn check(
    input: &Input,
    parsed: &Parsed,
    found: &Resolution,
    faulty: &FaultyLines,
) -> Vec<Diagnostic> {
    let mut checker = Checker { input, found, faulty, warnings: Findings::default() };
    parsed.body.iter().until_halted().for_each(|it| it.walk(&mut |expr| checker.expr(expr)));
    checker.warnings.into_vec()
}

impl<'a> Checker<'a> {
    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Access(parts) => unbracketed_slot_number::check(self, parts),
            ExprKind::Link(items) => unbracketed_call::check(self, items, expr.span),
            ExprKind::Gets(parts) => uninvoked_function::check(self, parts),
            ExprKind::Function(body) => result_in_comment::check(self, body),
            _ => {}
        }
    }

    /// Gives a warning, unless an error or a slip on the same line may be what caused it.
    fn warn(&mut self, rule: &'static Rule, span: Span, message: Message) {
        if !self.faulty.touch(span) {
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
