//! /g/script's warnings, one to a file. Most search a [`Review`] of the tree. The others start from a
//! symptom that the lowering has noted: [`extra_operand`], [`undeclared_name`], and those that
//! [`foreign_code`] sorts out.

mod accidental_declaration;
mod body_as_operand;
mod boolean_remark;
mod braces_as_dict;
mod case_after_else;
mod condition_as_operand;
pub mod detached_parameters;
mod eager_guard;
mod extra_index;
pub mod extra_operand;
pub mod foreign_code;
mod index_past_end;
mod line_as_operand;
mod lone_else;
mod misleading_indentation;
mod missing_arrow;
mod missing_furthermore;
mod missing_library;
mod missing_operand;
mod misspelt_remark;
mod operator_in_operand;
mod replaced_built_in;
mod sign_as_minus;
mod truncated_division;
pub mod undeclared_name;
mod unreachable_code;
mod unspaced_operator;

use super::review::Review;
use crate::ir::halt::UntilHalted;
use crate::lang::gscript::library::builtins::NEEDLESS_FLOAT;
use crate::source::{Diagnostic, Rule};

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &accidental_declaration::RULE,
    &body_as_operand::RULE,
    &boolean_remark::RULE,
    &braces_as_dict::RULE,
    &case_after_else::RULE,
    &condition_as_operand::RULE,
    &detached_parameters::RULE,
    &eager_guard::RULE,
    &extra_index::RULE,
    &extra_operand::RULE,
    &foreign_code::RULE,
    &index_past_end::RULE,
    &line_as_operand::RULE,
    &lone_else::RULE,
    &misleading_indentation::RULE,
    &missing_arrow::RULE,
    &missing_furthermore::RULE,
    &missing_library::RULE,
    &missing_operand::RULE,
    &misspelt_remark::RULE,
    &NEEDLESS_FLOAT,
    &operator_in_operand::RULE,
    &replaced_built_in::RULE,
    &sign_as_minus::RULE,
    &truncated_division::RULE,
    &undeclared_name::RULE,
    &unreachable_code::RULE,
    &unspaced_operator::RULE,
];

/// A line gets the warning of the first that finds one there.
const CHECKS: &[fn(&Review) -> Vec<Diagnostic>] = &[
    detached_parameters::check,
    missing_operand::check,
    braces_as_dict::check,
    body_as_operand::check,
    condition_as_operand::check,
    sign_as_minus::check,
    missing_furthermore::check,
    misleading_indentation::check,
    line_as_operand::check,
    replaced_built_in::check,
    operator_in_operand::check,
    extra_index::check,
    accidental_declaration::check,
    lone_else::check,
    case_after_else::check,
    unreachable_code::check,
    index_past_end::check,
    eager_guard::check,
    truncated_division::check,
    boolean_remark::check,
    misspelt_remark::check,
];

pub fn warnings(review: &Review) -> Vec<Diagnostic> {
    let is_sure =
        |it: &Diagnostic| !it.is_of(DEPEND_ON_NESTING) || !review.parsed.may_be_misplaced(it.span);
    let checks = CHECKS.iter().filter(|_| !review.parsed.notes.is_cut_short).until_halted();
    checks.flat_map(|check| check(review)).filter(is_sure).collect()
}

/// The rules that would be wrong if an earlier line was meant to open or close a body.
pub static DEPEND_ON_NESTING: &[&Rule] =
    &[&lone_else::RULE, &case_after_else::RULE, &unreachable_code::RULE];

/// The rules that find code which is not in the scope that it seems to be in.
pub static MISPLACED_CODE: &[&Rule] =
    &[&misleading_indentation::RULE, &line_as_operand::RULE, &missing_furthermore::RULE];

/// The rules that find a line which is not read as was meant. That explains all else on the line.
pub static MISREADINGS: &[&Rule] = &[
    &detached_parameters::RULE,
    &braces_as_dict::RULE,
    &body_as_operand::RULE,
    &condition_as_operand::RULE,
    &sign_as_minus::RULE,
    &missing_furthermore::RULE,
];
