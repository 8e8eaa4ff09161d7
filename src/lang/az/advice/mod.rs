//! Gathers all that there is to say about a text: its [`errors`], and what the [`rules`] find
//! in its [`lines`] and in its tree.
//!
//! A syntax error in AZ is often only the symptom of foreign code, or of a comment that is read as
//! code. So a text that fails is read again with those mistakes taken out. One that had an error
//! beside it is reported in that error's place, and the errors that are left are independent of it.

mod context;
pub mod errors;
mod facts;
mod foreign;
mod lines;
mod pieces;
pub mod remedies;
pub mod rules;

use std::ops::Range;

use super::resolve::{Resolution, resolve};
use super::syntax::faulty::FaultyLines;
use super::syntax::lexer::counts;
use super::syntax::parse::{Parsed, read};
use crate::lang::Input;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Severity, Span};
use context::Finding;

pub struct Advice {
    /// In the order of their places.
    pub diagnostics: Vec<Diagnostic>,
    /// The lines that do not mean what they seem to, if they mean anything.
    pub faulty: FaultyLines,
    /// The tree of the text without the mistakes in its lines, where they have caused errors.
    pub mended: Option<Parsed>,
}

impl Advice {
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|it| it.severity == Severity::Error)
    }
}

pub fn advise(input: &Input, parsed: &Parsed, found: &Resolution) -> Advice {
    let (text, start) = (input.text(), input.span.start);
    let symptoms = errors::all(&parsed.faults, &found.errors, text, start);
    if parsed.faults.too_deep.is_some() {
        let faulty = FaultyLines::of(vec![input.span], text, start);
        return Advice { diagnostics: symptoms, faulty, mended: None };
    }
    let (mut causes, mut places, mut mended) = (Findings::default(), Vec::new(), None);
    lines::check(input, &mut |mut finding| {
        places.extend(finding.parts.iter().map(|(part, _)| input.span.part(part.clone())));
        places.push(finding.warning.span);
        if !symptoms.is_empty() {
            take_out(
                &mut finding,
                &symptoms,
                input,
                mended.get_or_insert_with(|| text.as_bytes().to_vec()),
            );
        }
        causes.push(finding.warning);
    });
    let mended = mended.map(|it| String::from_utf8(it).expect("whole characters were replaced"));
    let reread = mended.as_ref().map(|text| read(text, start));
    let refound = reread.as_ref().map(resolve);
    let (meant, found) = reread.as_ref().zip(refound.as_ref()).unwrap_or((parsed, found));

    let mut diagnostics = causes.into_vec();
    if let Some(text) = &mended {
        diagnostics.extend(errors::all(&meant.faults, &found.errors, text, start));
    }
    if diagnostics.iter().all(|it| it.severity == Severity::Warning) {
        diagnostics.extend(symptoms.into_iter().take(mended.map_or(usize::MAX, |_| 1)));
    }
    places.extend(meant.faults.places.iter().copied().chain(found.errors.iter().map(|it| it.span)));
    let faulty = FaultyLines::of(places, text, start);
    diagnostics.extend(rules::check(input, meant, found, &faulty));
    diagnostics.sort_by_key(|it| it.span.start);
    diagnostics.iter_mut().for_each(|it| it.unfinished = parsed.is_unfinished());
    Advice { diagnostics, faulty, mended: reread }
}

/// Blanks a mistake out of `mended`, and makes it an error if it is the cause of some `symptoms`.
fn take_out(finding: &mut Finding, symptoms: &[Diagnostic], input: &Input, mended: &mut [u8]) {
    for (part, stand_in) in finding.parts.iter().cloned() {
        let reach = input.span.part(reach(input.text(), part.clone()));
        // A stray letter of a block does its harm at a distance.
        let is_structural = input.text()[part.clone()].contains(['I', 'H', 'D', 'T', 'E']);
        if is_structural || symptoms.iter().any(|symptom| touches(symptom, reach)) {
            (finding.warning.severity, finding.warning.rule) = (Severity::Error, None);
        }
        let code = stand_in.code(part.len());
        mended[part.clone()].fill(b' ');
        // The new tree's spans are used on the real text, so none may end inside a character.
        let is_free =
            |&at: &usize| (at..=at + code.len()).all(|it| input.text().is_char_boundary(it));
        match (part.start..=part.end - code.len()).find(is_free) {
            Some(at) => mended[at..][..code.len()].copy_from_slice(code.as_bytes()),
            None => mended[part].fill(b'0'),
        }
    }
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
