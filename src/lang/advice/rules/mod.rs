//! The warnings that all languages share, one to a file. All but one read the [`logic`](super::logic)
//! of the IR, and leave it to the language to say [what to write](crate::lang::Need) instead.

mod certain_failure;
mod constant_condition;
mod endless_loop;
mod endless_recursion;
mod no_effect;
mod printed_function;
mod reset_total;
mod single_round;
mod skipped_step;
mod stale_counter;
pub mod unknown_warning;
mod unreachable_branch;
mod unread_value;
mod unused_result;

use super::logic::loops::Loops;
use super::logic::subject::Subject;
use crate::runtime::Runtime;
use crate::source::{Diagnostic, Rule, Span};

pub static RULES: &[&Rule] = &[
    &certain_failure::RULE,
    &constant_condition::RULE,
    &endless_loop::RULE,
    &endless_recursion::RULE,
    &no_effect::RULE,
    &printed_function::RULE,
    &reset_total::RULE,
    &single_round::RULE,
    &skipped_step::RULE,
    &stale_counter::RULE,
    &unknown_warning::RULE,
    &unreachable_branch::RULE,
    &unread_value::RULE,
    &unused_result::RULE,
];

/// Wording a finding searches the whole function, so each rule makes no more than this many in one.
const MOST_FINDINGS: usize = 20;

/// A warning, with what it rests on. It is dropped if any of that has a fault of its own.
pub struct Finding {
    pub warning: Diagnostic,
    /// The code that it is about.
    pub extent: Span,
    /// The variables whose values it depends on.
    pub names: Vec<String>,
    /// Whether every run ends with an error that says the same.
    pub is_inevitable: bool,
}

impl Finding {
    fn new(warning: Diagnostic, names: Vec<String>) -> Finding {
        Finding { extent: warning.span, warning, names, is_inevitable: false }
    }
}

/// Of two findings on one line, the earlier in this list is the better explanation.
pub fn findings(subject: &Subject, runtime: &mut Runtime) -> Vec<Finding> {
    let loops = Loops::of(subject);
    let mut findings = certain_failure::check(subject, runtime);
    findings.extend(constant_condition::check(subject, &loops, runtime));
    findings.extend(unreachable_branch::check(subject, runtime));
    findings.extend(no_effect::check(subject, &loops));
    findings.extend(endless_loop::check(subject, &loops, runtime));
    findings.extend(skipped_step::check(subject, &loops));
    findings.extend(stale_counter::check(subject, &loops));
    findings.extend(reset_total::check(subject, &loops));
    findings.extend(printed_function::check(subject));
    findings.extend(single_round::check(subject));
    findings.extend(endless_recursion::check(subject));
    findings.extend(unused_result::check(subject));
    findings.extend(unread_value::check(subject, &loops));
    findings
}
