//! Gathers all that there is to say about a text: its [`errors`], and what the [`rules`] find
//! in its [`lines`] and in a [`review`] of its tree.
//!
//! A syntax error in AZ is often only the symptom of foreign code, or of a comment that is read as
//! code. So a text that fails is read again with those mistakes taken out. A mistake that had an
//! error beside it is reported in that error's place. The errors that are left have other causes.

mod context;
pub mod errors;
mod foreign;
mod lines;
mod pieces;
pub mod remedies;
mod review;
pub mod rules;

use std::ops::Range;

use super::resolve::{Resolution, resolve};
use super::syntax::lexer::counts;
use super::syntax::parse::{Parsed, read};
use crate::lang::Input;
use crate::lang::faulty::FaultyLines;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Span};
use context::{Finding, StandIn};
use review::Review;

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
        self.diagnostics.iter().any(Diagnostic::is_error)
    }
}

pub fn advise(input: &Input, parsed: &Parsed, found: &Resolution) -> Advice {
    let symptoms = errors::all(input, input.text(), &parsed.faults, &found.errors);
    if parsed.faults.too_deep.is_some() {
        let faulty = FaultyLines::of(&input.file, [input.span]);
        return Advice { diagnostics: symptoms, faulty, mended: None };
    }
    let Causes { mut diagnostics, mut places, mended_text } = find_causes(input, &symptoms);

    // From here on, the text is taken as it was meant.
    let mended = mended_text.as_ref().map(|text| read(text, input.span.start));
    let resolved = mended.as_ref().map(resolve);
    let (meant, found) = mended.as_ref().zip(resolved.as_ref()).unwrap_or((parsed, found));
    match &mended_text {
        None => diagnostics.extend(symptoms),
        Some(text) => {
            diagnostics.extend(errors::all(input, text, &meant.faults, &found.errors));
            // The real text does not compile, so it must get at least one error.
            if !diagnostics.iter().any(Diagnostic::is_error) {
                diagnostics.extend(symptoms.into_iter().next());
            }
        }
    }
    places.extend(meant.faults.places.iter().copied().chain(found.errors.iter().map(|it| it.span)));
    let faulty = FaultyLines::of(&input.file, places);
    diagnostics.extend(rules::warnings(&Review::new(input, meant, found, &faulty)));
    diagnostics.sort_by_key(|it| it.span.start);
    diagnostics.iter_mut().for_each(|it| it.unfinished = parsed.is_unfinished());
    Advice { diagnostics, faulty, mended }
}

/// The mistakes in a text's lines.
struct Causes {
    diagnostics: Vec<Diagnostic>,
    places: Vec<Span>,
    /// A copy of the text without them, if it has both mistakes and errors.
    mended_text: Option<String>,
}

/// A mistake that has caused one of the `symptoms` is an error, and any other is a warning.
fn find_causes(input: &Input, symptoms: &[Diagnostic]) -> Causes {
    let (mut causes, mut places, mut mended) = (Findings::default(), Vec::new(), None);
    lines::check(input, &mut |Finding { warning, parts }| {
        places.push(warning.span);
        let mut has_caused_error = false;
        for (part, stand_in) in parts {
            places.push(input.span.part(part.clone()));
            if !symptoms.is_empty() {
                has_caused_error |= may_cause(input, part.clone(), symptoms);
                let copy = mended.get_or_insert_with(|| input.text().as_bytes().to_vec());
                blank_out(copy, input.text(), part, stand_in);
            }
        }
        causes.push(if has_caused_error { warning.into_error() } else { warning });
    });
    let mended_text =
        mended.map(|it| String::from_utf8(it).expect("whole characters were replaced"));
    Causes { diagnostics: causes.into_vec(), places, mended_text }
}

fn may_cause(input: &Input, part: Range<usize>, symptoms: &[Diagnostic]) -> bool {
    let reach = input.span.part(reach(input.text(), part.clone()));
    // A stray letter of a block does its harm at a distance.
    input.text()[part].contains(['I', 'H', 'D', 'T', 'E'])
        || symptoms.iter().any(|symptom| touches(symptom, reach))
}

/// Replaces a `part` of the `copy` of `text` with its stand-in, and spaces to keep the length.
fn blank_out(copy: &mut [u8], text: &str, part: Range<usize>, stand_in: StandIn) {
    let code = stand_in.code(part.len());
    copy[part.clone()].fill(b' ');
    // The new tree's spans are used on the real text, so none may end inside a character.
    let is_free = |&at: &usize| (at..=at + code.len()).all(|it| text.is_char_boundary(it));
    match (part.start..=part.end - code.len()).find(is_free) {
        Some(at) => copy[at..][..code.len()].copy_from_slice(code.as_bytes()),
        None => copy[part].fill(b'0'),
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
