//! The advice that serves all languages.
//!
//! Each language finds the mistakes of its own syntax, in its own `advice/`. Mistakes of logic, such
//! as a loop that cannot end, look the same in any language once it is IR. So they are sought here,
//! once: [`logic`] works out what is true of every run, and the [`rules`] report what cannot be meant.

mod allow;
mod logic;
mod rules;
#[cfg(test)]
mod tests;

use std::ops::RangeInclusive;

use super::findings::MOST_FINDINGS;
use super::{Input, LANGUAGES, Language, Reading};
use crate::runtime::{CodeRef, Runtime};
use crate::source::{AllowedWarnings, Diagnostic, Rule, Span};
use logic::program::{Program, Sight};
use logic::subject::Subject;
use rules::{Finding, unknown_warning};

/// What is to become of an input.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Purpose {
    /// It is about to run. If it is sure to meet an error, that is left to speak for itself.
    Running,
    Checking,
}

/// Every rule, with its language if it has one of its own. Languages may share a name.
pub fn all_rules() -> impl Iterator<Item = (Option<&'static dyn Language>, &'static Rule)> {
    let own = LANGUAGES.iter().flat_map(|&it| it.rules().iter().map(move |&rule| (Some(it), rule)));
    rules::RULES.iter().map(|&rule| (None, rule)).chain(own)
}

pub fn rule_named(name: &str) -> Option<&'static Rule> {
    all_rules().map(|(_, rule)| rule).find(|rule| rule.name == name)
}

/// Adds what an input's comments allow.
pub fn read_comments(input: &Input, language: &dyn Language, allowed: &mut AllowedWarnings) {
    for request in allow::requests(input, language) {
        if let Some(rule) = rule_named(input.file.slice(request.name)) {
            allowed.add(rule.name, Some(request.scope));
        }
    }
}

/// A front end's diagnostics with the mistakes of logic added, less the warnings that are allowed.
pub fn complete(
    reading: Reading,
    input: &Input,
    language: &'static dyn Language,
    purpose: Purpose,
    runtime: &mut Runtime,
) -> Vec<Diagnostic> {
    let Reading { code, mut diagnostics } = reading;
    let has_errors = diagnostics.iter().any(Diagnostic::is_error);
    let sight = match (input.is_alone, has_errors) {
        (true, false) => Sight::Whole,
        (true, true) => Sight::Damaged,
        (false, _) => Sight::Partial,
    };
    // With so many findings some have been left out, and any of those could be the cause of others.
    let code = code.filter(|_| diagnostics.len() < MOST_FINDINGS);
    let (own, mut lines) = (diagnostics.len(), Vec::new());
    let mut findings =
        code.map(|it| search(it, sight, input, language, runtime)).unwrap_or_default();
    if purpose == Purpose::Running && findings.iter().any(|it| it.is_inevitable) {
        findings.clear();
    }
    for finding in findings {
        let line = input.file.line_of(finding.warning.span);
        let is_wanted =
            !diagnostics[..own].iter().any(|other| may_follow_from(&finding, other, input));
        if is_wanted && !lines.contains(&line) {
            diagnostics.push(finding.warning);
        }
        lines.push(line);
    }
    let requests = allow::requests(input, language);
    if !requests.is_empty() {
        let names: Vec<_> = all_rules().map(|(_, rule)| rule.name).collect();
        let unknown = requests.iter().filter_map(|it| unknown_warning::check(it, input, &names));
        diagnostics.extend(unknown.take(MOST_FINDINGS));
    }
    if diagnostics.len() > own {
        diagnostics.sort_by_key(|it| it.span.start);
    }
    diagnostics.retain(|it| !runtime.allowed.covers(it));
    diagnostics
}

fn search(
    top_level: CodeRef,
    sight: Sight,
    input: &Input,
    language: &'static dyn Language,
    runtime: &mut Runtime,
) -> Vec<Finding> {
    let mut findings = Vec::new();
    let Some(mut program) = Program::of(top_level, sight) else { return findings };
    program.summarise(runtime);
    for code in &program.functions {
        if findings.len() < MOST_FINDINGS
            && input.span.contains(code.signature.span)
            && let Some(subject) = Subject::of(code, &program, language, &input.file, runtime)
        {
            findings.extend(rules::findings(&subject, runtime));
        }
    }
    findings
}

/// Whether a finding may be only a symptom of another mistake. `i += 1` is not an assignment in any
/// of the languages, so its loop is endless, but that is not what its writer needs to hear.
fn may_follow_from(finding: &Finding, other: &Diagnostic, input: &Input) -> bool {
    if !input.span.contains(other.span) {
        return false;
    }
    let lines = |span: Span| -> RangeInclusive<usize> {
        input.file.line_of(span)..=input.file.line_of(span.after())
    };
    let (own, its) = (lines(finding.extent), lines(other.span));
    let line = input.file.line(*its.start());
    let line = line[..line.floor_char_boundary(400)].to_lowercase();
    let is_mentioned = |name: &String| {
        let name = name.to_lowercase();
        line.match_indices(&name).any(|(at, _)| {
            !line[..at].ends_with(char::is_alphanumeric)
                && !line[at + name.len()..].starts_with(char::is_alphanumeric)
        })
    };
    // An error just after a loop may be in a statement that was meant to be its last.
    let end = own.end() + usize::from(own.start() != own.end());
    *own.start() <= *its.end() && *its.start() <= end || finding.names.iter().any(is_mentioned)
}
