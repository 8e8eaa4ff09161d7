//! Notes the signs of a mistake that only the lowering sees. The advice finds their causes.

use super::Lowerer;
use super::missing::Missing;
use crate::lang::Input;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Literal, Name};
use crate::source::Span;

/// No more symptoms than this are kept, since nobody would read their warnings.
const MOST_SYMPTOMS: usize = 1000;

pub enum Symptom {
    /// Nothing can hold this name when it is reached.
    Undeclared(Box<Missing>),
    /// Only a later input, at the prompt or in the including file, can declare this name.
    Awaited(Box<Missing>),
    ThrownAway(Span),
    /// A function's name that has no `>`, where it looks as if it were called.
    Uncalled(Span),
}

#[derive(Default)]
pub struct Symptoms {
    pub kept: Vec<Symptom>,
    /// How many more lines have any.
    pub dropped: usize,
    last_dropped_line: usize,
}

impl Symptoms {
    pub fn push(&mut self, symptom: Symptom, input: &Input) {
        if self.kept.len() < MOST_SYMPTOMS {
            self.kept.push(symptom);
        } else if matches!(symptom, Symptom::Undeclared(_) | Symptom::ThrownAway(_)) {
            let line = input.file.line_of(symptom.span());
            self.dropped += usize::from(line != self.last_dropped_line);
            self.last_dropped_line = line;
        }
    }
}

impl Symptom {
    pub fn missing(&self) -> Option<&Missing> {
        match self {
            Symptom::Undeclared(missing) | Symptom::Awaited(missing) => Some(missing),
            Symptom::ThrownAway(_) | Symptom::Uncalled(_) => None,
        }
    }

    pub fn span(&self) -> Span {
        match self {
            Symptom::Undeclared(missing) | Symptom::Awaited(missing) => missing.name.span,
            Symptom::ThrownAway(span) | Symptom::Uncalled(span) => *span,
        }
    }
}

impl Lowerer<'_> {
    /// Notes an unused value that has no effect. `forever alone` is how a case says that it does
    /// nothing, so it does not count.
    pub(super) fn note_if_pointless(&mut self, expr: &Expr) {
        let is_pointless = match &expr.kind {
            ExprKind::Literal(literal) => *literal != Literal::ForeverAlone,
            ExprKind::Chain { rest, .. } => !rest[0].is_logical(),
            kind => matches!(kind, ExprKind::Name(_) | ExprKind::This),
        };
        if is_pointless {
            self.symptoms.push(Symptom::ThrownAway(expr.span), self.input);
        }
    }

    /// Notes a name that nothing holds now, unless a declaration may yet come in time.
    pub(super) fn note_if_hopeless(&mut self, missing: &Missing) {
        let Name { text, span } = &missing.name;
        let is_declared_in_time = self.bindings.references[span].doubt.is_some()
            || self.frame.is_function && self.bindings.top_level.contains_key(text);
        let is_slot = text.strip_prefix(['M', 'm']).is_some_and(|it| it.parse::<usize>().is_ok());
        let symptom = match self.may_outlive_input() {
            _ if is_declared_in_time => return,
            true if self.input.is_typed() || self.input.is_included => Symptom::Awaited,
            true if is_slot || self.top.later_words.may_declare(text, self.input) => return,
            _ => Symptom::Undeclared,
        };
        self.symptoms.push(symptom(Box::new(missing.clone())), self.input);
    }

    pub(super) fn follows_mfw(&self, name: &Name) -> bool {
        let before = self.input.file.slice(Span::new(self.input.span.start, name.span.start));
        before.trim_end().ends_with(">mfw")
    }
}
