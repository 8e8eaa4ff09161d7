//! A kind of warning, with the name by which people look it up or allow it.

use super::{Diagnostic, Span};

/// All that `banter help` and the manual say of a warning. It stands in one file with its check.
#[derive(Debug, PartialEq, Eq)]
pub struct Rule {
    /// Two or more lowercase words, joined by `_`. A capital, a digit or a hyphen would be code in an
    /// AZ comment.
    pub name: &'static str,
    /// What it finds: a phrase that fits in a table's row.
    pub finds: &'static str,
    /// Why that is hardly meant, and what to write instead, in a few sentences.
    pub why: &'static str,
    /// A whole program that gets this warning. A test checks that it does.
    pub faulty: &'static str,
    /// The same program as it was meant, which gets none.
    pub mended: &'static str,
}

/// The warnings that are not wanted: each rule's name, with the code that it is allowed in.
#[derive(Default)]
pub struct AllowedWarnings(Vec<(&'static str, Option<Span>)>);

impl AllowedWarnings {
    /// Without a span, it allows the rule in all code.
    pub fn add(&mut self, name: &'static str, span: Option<Span>) {
        self.0.push((name, span));
    }

    pub fn covers(&self, warning: &Diagnostic) -> bool {
        let Some(rule) = warning.rule else { return false };
        let is_within = |span: Span| span.contains(warning.span.before());
        self.0.iter().any(|&(name, span)| name == rule.name && span.is_none_or(is_within))
    }
}
