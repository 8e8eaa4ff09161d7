//! Notes the signs of a mistake that only the lowering sees, for [`crate::lang::gscript::advice`].

use super::Lowerer;
use super::missing::Missing;
use crate::lang::gscript::advice::Symptom;
use crate::lang::gscript::advice::foreign::words;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Literal, Name};
use crate::source::Span;

impl Lowerer<'_> {
    /// `forever alone` is exempt: it is how a case says that it does nothing.
    pub(super) fn note_if_pointless(&mut self, expr: &Expr) {
        let is_pointless = match expr.kind {
            ExprKind::Literal(Literal::ForeverAlone) => false,
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::This | ExprKind::Chain { .. } => {
                true
            }
            _ => false,
        };
        if is_pointless {
            self.symptoms.push(Symptom::ThrownAway(expr.span), self.input);
        }
    }

    pub(super) fn note_if_hopeless(&mut self, missing: &Missing) {
        if self.is_hopeless(&missing.name) {
            self.symptoms.push(Symptom::Undeclared(Box::new(missing.clone())), self.input);
        }
    }

    pub(super) fn follows_mfw(&self, name: &Name) -> bool {
        let before = self.input.file.slice(Span::new(self.input.span.start, name.span.start));
        before.trim_end().ends_with(">mfw")
    }

    /// Whether no declaration can come in time for a name that nothing holds now.
    fn is_hopeless(&mut self, name: &Name) -> bool {
        let is_awaited = self.bindings.references[&name.span].doubt.is_some()
            || self.frame.is_function && self.bindings.top_level.contains_key(&name.text);
        if is_awaited || !self.may_outlive_input() {
            return !is_awaited;
        }
        // At the prompt a function is often written before one that it calls.
        if self.input.is_typed() {
            return words::counterpart(&name.text).is_some()
                || !name.text.contains(|it: char| it.is_alphabetic() || it == '_');
        }
        let is_slot =
            name.text.strip_prefix(['M', 'm']).is_some_and(|it| it.parse::<usize>().is_ok());
        !is_slot && !self.top.later_words.may_declare(&name.text, self.input)
    }
}
