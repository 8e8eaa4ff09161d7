//! Gathers all that there is to say about a text, in the order of its places.
//!
//! A syntax error in AZ is often only the symptom of a [slip](foreign). So a text that fails
//! is read again with its slips taken out. A slip that had an error beside it is reported in that
//! error's place, and the errors that are left are independent of it.

pub mod doubts;
pub mod foreign;
pub mod rules;

use std::ops::Range;

use super::resolve::resolve;
use super::syntax::explain::blame_comment;
use super::syntax::lexer::counts;
use super::syntax::parse::{Parsed, parse};
use super::syntax::recover;
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Severity, Span};
use foreign::Slip;

/// The warnings for a `text` that compiles, and starts at offset `start`.
pub fn warnings(parsed: &Parsed, text: &str, start: u32) -> Vec<Diagnostic> {
    let mut warnings = Findings::default();
    foreign::find(text, start, &mut |slip| warnings.push(slip.warning));
    // After a slip, the tree is not the one that was meant.
    if warnings.is_empty() {
        doubts::warn(&parsed.body, text, start, &mut warnings);
    }
    in_order(warnings.into_vec())
}

/// The errors and warnings for a `text` that was refused with `refusal`.
pub fn errors(refusal: Diagnostic, text: &str, start: u32) -> Vec<Diagnostic> {
    let symptoms = faults(text, start);
    if symptoms.is_empty() {
        return vec![refusal];
    }
    let unfinished = refusal.unfinished;
    let findings = with_causes(symptoms, text, start).into_iter();
    findings.map(|finding| Diagnostic { unfinished, ..finding }).collect()
}

/// The errors and warnings for a `text` whose syntax errors or misuses are these `symptoms`.
pub fn with_causes(symptoms: Vec<Diagnostic>, text: &str, start: u32) -> Vec<Diagnostic> {
    let (mut causes, mut repaired) = (Findings::default(), text.as_bytes().to_vec());
    foreign::find(text, start, &mut |Slip { mut warning, parts }| {
        for (part, stand_in) in parts {
            let reach = Span::new(start, start).part(reach(text, part.clone()));
            // A stray letter of a block does its harm at a distance.
            let is_structural = text[part.clone()].contains(['I', 'H', 'D', 'T', 'E']);
            if is_structural || symptoms.iter().any(|symptom| touches(symptom, reach)) {
                warning.severity = Severity::Error;
            }
            let code = stand_in.code(part.len());
            repaired[part.clone()].fill(b' ');
            repaired[part][..code.len()].copy_from_slice(code.as_bytes());
        }
        causes.push(warning);
    });
    if causes.is_empty() {
        return in_order(symptoms);
    }
    let repaired = String::from_utf8(repaired).expect("whole characters were replaced");
    let mut findings = causes.into_vec();
    findings.extend(faults(&repaired, start));
    if findings.iter().all(|finding| finding.severity == Severity::Warning) {
        findings.extend(symptoms.into_iter().take(1));
    }
    in_order(findings)
}

fn faults(text: &str, start: u32) -> Vec<Diagnostic> {
    match parse(text, start) {
        Ok(parsed) => misuses(resolve(&parsed).errors, text, start),
        Err(_) => recover::syntax_errors(text, start),
    }
}

pub fn misuses(errors: Vec<Diagnostic>, text: &str, start: u32) -> Vec<Diagnostic> {
    let mut findings = Findings::default();
    for error in errors.into_iter().until_halted() {
        let suspect = error.span;
        findings.push(if findings.is_full() {
            error
        } else {
            blame_comment(error, text, start, [suspect])
        });
    }
    findings.into_vec()
}

/// A part of the text, with the code on each side of it, where the parser would notice it.
fn reach(text: &str, part: Range<usize>) -> Range<usize> {
    const FARTHEST: usize = 400;
    let before = text[..part.start].bytes().rev().take(FARTHEST).position(counts);
    let after = text[part.end..].bytes().take(FARTHEST).position(counts);
    part.start - before.map_or(0, |it| it + 1)..part.end + after.map_or(0, |it| it + 1)
}

fn touches(error: &Diagnostic, span: Span) -> bool {
    let mut places = error.message.related.iter().map(|it| it.0).chain([error.span]);
    places.any(|place| place.start < span.end && span.start < place.end)
}

fn in_order(mut findings: Vec<Diagnostic>) -> Vec<Diagnostic> {
    findings.sort_by_key(|finding| finding.span.start);
    findings
}
