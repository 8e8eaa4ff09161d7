//! The warnings, one to a file. Most search the tree; two are made from the lowering's symptoms.

mod accidental_declaration;
pub mod extra_operand;
mod line_as_operand;
mod misleading_indentation;
mod misspelt_remark;
pub mod undeclared_name;

use super::review::Review;
use crate::ir::halt::UntilHalted;
use crate::lang::gscript::library::builtins::NEEDLESS_FLOAT;
use crate::source::{Diagnostic, Rule};

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &accidental_declaration::RULE,
    &extra_operand::RULE,
    &line_as_operand::RULE,
    &misleading_indentation::RULE,
    &misspelt_remark::RULE,
    &NEEDLESS_FLOAT,
    &undeclared_name::RULE,
];

/// A line gets the warning of the first that finds one there.
const CHECKS: &[fn(&Review) -> Vec<Diagnostic>] = &[
    misleading_indentation::check,
    line_as_operand::check,
    accidental_declaration::check,
    misspelt_remark::check,
];

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    let is_sure = |it: &Diagnostic| {
        !depends_on_nesting(it) || review.mismatch().is_none_or(|start| it.span.start < start)
    };
    let checks = CHECKS.iter().filter(|_| !review.parsed.notes.is_cut_short).until_halted();
    checks.flat_map(|check| check(review)).filter(is_sure).collect()
}

/// Whether the warning would be false if an earlier line was meant to open or close a body.
pub fn depends_on_nesting(warning: &Diagnostic) -> bool {
    is_of(warning, &[])
}

/// Whether it says that some code is not in the scope that it seems to be in.
pub fn misplaces_code(warning: &Diagnostic) -> bool {
    is_of(warning, &[&misleading_indentation::RULE, &line_as_operand::RULE])
}

/// Whether it gives the cause of an error that its line may have.
pub fn explains_error(warning: &Diagnostic) -> bool {
    is_of(warning, &[])
}

fn is_of(warning: &Diagnostic, rules: &[&Rule]) -> bool {
    warning.rule.is_some_and(|rule| rules.contains(&rule))
}
