//! What a faulty program is told: its [`errors`], the warnings of the [`rules`], and how to write
//! [`foreign`] code in /g/script.
//!
//! Almost any text is valid /g/script, since almost any word is a name and statements need no
//! separator. So another language's code shows only by its *symptoms*:
//!
//! ```text
//! >mfw 2 ** 10       `**` is declared nowhere, and two values are thrown away
//! ```
//!
//! Each line that has a symptom or an error is read again, as code of a language that the writer
//! may know. A line gets one finding, which is the likeliest cause of all that is wrong with it.

pub mod errors;
mod foreign;
pub mod remedies;
pub mod review;
pub mod rules;

use std::collections::BTreeMap;

use rustc_hash::FxHashSet;

use super::library;
use super::lower::symptoms::{Symptom, Symptoms};
use super::syntax::layout::Surroundings;
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Severity, Span};
use foreign::reader::Reader;
use foreign::{Cause, words};
use review::Review;
use rules::{extra_operand, foreign_code, undeclared_name};

/// No more lines are read again: nobody would read the findings.
const MOST_LINES: usize = 1000;

/// All that is wrong with one line.
#[derive(Default)]
struct Line<'a> {
    error: Option<Diagnostic>,
    /// The first that a rule has found in the tree.
    warning: Option<Diagnostic>,
    symptoms: Vec<&'a Symptom>,
    /// Why it is not read as was meant, which explains all the rest: usually it is foreign code.
    cause: Option<Diagnostic>,
}

/// An input's errors and warnings, in order.
pub fn diagnostics(
    review: &Review,
    errors: Vec<Diagnostic>,
    symptoms: &Symptoms,
    surroundings: &mut dyn Surroundings,
) -> Vec<Diagnostic> {
    let warnings = rules::warnings(review);
    if errors.is_empty() && warnings.is_empty() && symptoms.kept.is_empty() {
        return Vec::new();
    }
    let mut reader = Reader::new(review.input, &review.parsed.notes, surroundings);
    let mut lines = BTreeMap::<usize, Line>::new();
    for error in errors {
        lines.entry(reader.line_of(error.span)).or_default().error.get_or_insert(error);
    }
    let has_misplaced_code =
        review.parsed.mismatch.is_some() || warnings.iter().any(rules::misplaces_code);
    for warning in warnings {
        let line = lines.entry(reader.line_of(warning.span)).or_default();
        let place =
            if rules::is_misreading(&warning) { &mut line.cause } else { &mut line.warning };
        place.get_or_insert(warning);
    }
    for symptom in symptoms.kept.iter().filter(|it| is_suspect(it)) {
        lines.entry(reader.line_of(symptom.span())).or_default().symptoms.push(symptom);
    }
    // A later line may be meant to declare a name, so all are read before any name is reported.
    find_causes(&mut lines, &mut reader, review);

    let (mut errors, mut warnings) = (Findings::default(), Findings::default());
    let mut faulty_lines = FxHashSet::default();
    let may_warn_of_names = undeclared_name::is_news(review);
    for (number, Line { error, warning, symptoms, cause }) in lines.into_iter().until_halted() {
        // A warning that rests on a faulty line may only follow from that.
        let warning = warning.filter(|it| match rules::depends_on_nesting(it) {
            true => faulty_lines.is_empty(),
            false => {
                !it.message.related.iter().any(|it| faulty_lines.contains(&reader.line_of(it.0)))
            }
        });
        if error.is_some() || cause.is_some() {
            faulty_lines.insert(number);
        }
        if let Some(error) = error {
            errors.push(error);
            continue;
        }
        let names = &mut reader.names;
        let has_cause = |name: &str| {
            names.is_meant(name)
                || names.lurks && library::named(name).is_some()
                || names.is_own(name) && has_misplaced_code
        };
        // Words after one that is undeclared are often prose, so only the first is reported.
        let missing =
            symptoms.iter().filter_map(|it| it.missing()).find(|it| !has_cause(&it.name.text));
        match (cause, missing) {
            (Some(cause), _) => warnings.push(cause),
            (None, Some(_)) if warnings.is_full() || !may_warn_of_names => {}
            (None, Some(missing)) => {
                names.mean(&missing.name.text);
                warnings.push(undeclared_name::warning(missing));
            }
            (None, None) => {
                let warning = warning.or_else(|| extra_operand::warning(&symptoms, review));
                warning.into_iter().for_each(|it| warnings.push(it));
            }
        }
    }
    warnings.leave_out(symptoms.dropped);
    let mut all = [errors.into_vec(), warnings.into_vec()].concat();
    all.sort_by_key(|it| it.span.start);
    all
}

/// At the prompt a function is often written before one that it calls.
fn is_suspect(symptom: &Symptom) -> bool {
    let Symptom::Awaited(missing) = symptom else { return true };
    let name = &missing.name.text;
    words::counterpart(name).is_some() || !name.contains(|it: char| it.is_alphabetic() || it == '_')
}

/// The cause of an error takes the error's place.
fn find_causes(lines: &mut BTreeMap<usize, Line>, reader: &mut Reader, review: &Review) {
    let (mut meant_switch, mut is_switch_ended) = (None, false);
    for (&number, line) in lines.iter_mut().take(MOST_LINES).until_halted() {
        // Foreign code also makes a line seem misread: in `x = -1`, the `=` is taken for a name.
        let may_be_foreign = line.cause.as_ref().is_some_and(|it| !rules::is_parameter_list(it));
        let foreign = may_be_foreign.then(|| reader.explain(number, line.culprits())).flatten();
        let foreign = foreign.filter(|it| it.cause != Cause::UnspacedOperator);
        if let (Some(cause), None) = (&line.cause, &foreign) {
            // The names in a misread parameter list were meant to be declared.
            let names = review.parsed.tokens_in(cause.span).iter().filter_map(|it| it.token.name());
            names.filter(|_| rules::is_parameter_list(cause)).for_each(|it| reader.names.mean(it));
            if line.error.is_some() {
                line.make_cause_an_error();
            }
            continue;
        }
        // An unclosed bracket would be an error whatever the last line said.
        let is_of_whole_text = |it: &Diagnostic| it.unfinished && !it.message.related.is_empty();
        if foreign.is_none()
            && line.error.as_ref().map_or(line.symptoms.is_empty(), is_of_whole_text)
        {
            continue;
        }
        line.cause =
            foreign.or_else(|| reader.explain(number, line.culprits())).map(foreign_code::warning);
        if line.cause.is_some() && reader.names.meant_a_switch {
            meant_switch.get_or_insert(number);
        }
        let ends_switch = |it: &mut Diagnostic| review.text(it.span).starts_with("100%");
        if line.error.is_some() && line.cause.is_some() {
            line.make_cause_an_error();
        } else if meant_switch.is_some() && line.error.take_if(ends_switch).is_some() {
            is_switch_ended = true;
        }
    }
    let first_case = meant_switch.filter(|_| is_switch_ended).and_then(|it| lines.get_mut(&it));
    first_case.into_iter().for_each(Line::make_cause_an_error);
}

impl Line<'_> {
    /// The places that are sure to be wrong.
    fn culprits(&self) -> Vec<Span> {
        let sure = self.symptoms.iter().filter(|it| !matches!(it, Symptom::Uncalled(_)));
        sure.map(|it| it.span()).chain(self.error.iter().map(|it| it.span)).collect()
    }

    fn make_cause_an_error(&mut self) {
        if let Some(cause) = self.cause.take() {
            self.error = Some(Diagnostic { severity: Severity::Error, rule: None, ..cause });
        }
    }
}
