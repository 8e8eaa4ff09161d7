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
use super::lower::missing::Missing;
use super::lower::symptoms::{Symptom, Symptoms};
use super::syntax::layout::Surroundings;
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Span};
use foreign::{Cause, Lines, Names, words};
use review::Review;
use rules::{detached_parameters, extra_operand, foreign_code, undeclared_name};

/// No more lines than this are read again, since nobody would read the findings.
const MOST_LINES: usize = 1000;

/// All that is wrong with one line.
#[derive(Default)]
struct Trouble<'a> {
    error: Option<Diagnostic>,
    /// The first that a rule has found in the tree.
    warning: Option<Diagnostic>,
    symptoms: Vec<&'a Symptom>,
    /// Why it is not read as was meant, which explains all the rest: usually it is foreign code.
    cause: Option<Diagnostic>,
}

/// The lines that have any trouble, by their numbers in [`Lines`].
type Troubles<'a> = BTreeMap<usize, Trouble<'a>>;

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
    let mut lines = Lines::new(review.input, &review.parsed.notes, surroundings);
    let has_misplaced_code = review.parsed.mismatch.is_some()
        || warnings.iter().any(|it| it.is_of(rules::MISPLACED_CODE));
    let mut troubles = sort_by_line(&lines, errors, warnings, symptoms);
    // A later line may be meant to declare a name, so all are read before any name is reported.
    find_causes(&mut troubles, &mut lines, review);

    let (mut errors, mut warnings) = (Findings::default(), Findings::default());
    let mut faulty = FxHashSet::default();
    let may_warn_of_names = undeclared_name::is_worth_saying(review);
    for (number, trouble) in troubles.into_iter().until_halted() {
        let Trouble { error, warning, symptoms, cause } = trouble;
        let warning = warning.filter(|it| !may_follow_from(it, &faulty, &lines));
        faulty.extend((error.is_some() || cause.is_some()).then_some(number));
        if let Some(error) = error {
            errors.push(error);
        } else if errors.is_full() {
            // This line may have an error too, which was left out.
            continue;
        } else if let Some(cause) = cause {
            warnings.push(cause);
        } else if let Some(missing) = undeclared(&symptoms, &lines.names, has_misplaced_code) {
            if may_warn_of_names && !warnings.is_full() {
                lines.names.mean(&missing.name.text);
                warnings.push(undeclared_name::warning(missing));
            }
        } else if let Some(warning) = warning.or_else(|| extra_operand::warning(&symptoms, review))
        {
            warnings.push(warning);
        }
    }
    warnings.leave_out(symptoms.dropped);
    let mut all = [errors.into_vec(), warnings.into_vec()].concat();
    all.sort_by_key(|it| it.span.start);
    all
}

fn sort_by_line<'a>(
    lines: &Lines,
    errors: Vec<Diagnostic>,
    warnings: Vec<Diagnostic>,
    symptoms: &'a Symptoms,
) -> Troubles<'a> {
    let mut troubles = Troubles::new();
    for found in errors.into_iter().chain(warnings) {
        let trouble = troubles.entry(lines.number_of(found.span)).or_default();
        match found.is_error() {
            true => trouble.error.get_or_insert(found),
            false if found.is_of(rules::MISREADINGS) => trouble.cause.get_or_insert(found),
            false => trouble.warning.get_or_insert(found),
        };
    }
    for symptom in symptoms.kept.iter().filter(|it| is_suspect(it)) {
        troubles.entry(lines.number_of(symptom.span())).or_default().symptoms.push(symptom);
    }
    troubles
}

/// At the prompt, a function is often written before one that it calls. So a name that is only
/// awaited counts just if it looks like another language's word or operator.
fn is_suspect(symptom: &Symptom) -> bool {
    let Symptom::Awaited(missing) = symptom else { return true };
    let name = &missing.name.text;
    words::counterpart(name).is_some() || !name.contains(|it: char| it.is_alphabetic() || it == '_')
}

/// Whether a warning rests on one of the `faulty` lines before it.
fn may_follow_from(warning: &Diagnostic, faulty: &FxHashSet<usize>, lines: &Lines) -> bool {
    let mut related = warning.message.related.iter().map(|it| lines.number_of(it.0));
    warning.is_of(rules::DEPEND_ON_NESTING) && !faulty.is_empty()
        || related.any(|it| faulty.contains(&it))
}

/// The first missing name of a line that no other mistake explains. The words after it may be prose.
fn undeclared<'a>(
    symptoms: &[&'a Symptom],
    names: &Names,
    has_misplaced_code: bool,
) -> Option<&'a Missing> {
    let is_explained = |name: &str| {
        names.is_meant(name)
            || names.lurks && library::named(name).is_some()
            || names.is_own(name) && has_misplaced_code
    };
    symptoms.iter().filter_map(|it| it.missing()).find(|it| !is_explained(&it.name.text))
}

/// Reads the lines again as foreign code. The cause of an error takes the error's place.
fn find_causes(troubles: &mut Troubles, lines: &mut Lines, review: &Review) {
    let (mut meant_switch, mut is_switch_ended) = (None, false);
    for (&number, trouble) in troubles.iter_mut().take(MOST_LINES).until_halted() {
        let is_foreign = trouble.read_again(number, lines, review);
        if is_foreign && lines.names.meant_a_switch {
            meant_switch.get_or_insert(number);
        }
        let ends_switch = |it: &mut Diagnostic| review.text(it.span).starts_with("100%");
        if trouble.error.is_some() && trouble.cause.is_some() {
            trouble.make_cause_an_error();
        } else if meant_switch.is_some()
            && trouble.has_own_fault()
            && trouble.error.take_if(ends_switch).is_some()
        {
            is_switch_ended = true;
        }
    }
    // After `if x:`, a `100% accurate` has no switch to end. That is the fault of the `if`.
    let first_case = meant_switch.filter(|_| is_switch_ended).and_then(|it| troubles.get_mut(&it));
    first_case.into_iter().for_each(Trouble::make_cause_an_error);
}

impl Trouble<'_> {
    /// Gives whether the line is foreign code, which is then its cause.
    fn read_again(&mut self, number: usize, lines: &mut Lines, review: &Review) -> bool {
        let finding = match &self.cause {
            Some(cause) if cause.is_of(&[&detached_parameters::RULE]) => {
                // The names in a misread parameter list were meant to be declared.
                let names =
                    review.parsed.tokens_in(cause.span).iter().filter_map(|it| it.token.name());
                names.for_each(|it| lines.names.mean(it));
                None
            }
            // Foreign code also makes a line seem misread: in `x = -1`, the `=` is taken for a name.
            Some(_) => lines
                .explain(number, self.culprits())
                .filter(|it| it.cause != Cause::UnspacedOperator),
            None if self.has_own_fault() => lines.explain(number, self.culprits()),
            None => None,
        };
        let Some(finding) = finding else { return false };
        self.cause = Some(foreign_code::warning(finding));
        true
    }

    fn has_own_fault(&self) -> bool {
        // An unclosed bracket would be an error whatever the last line said.
        let is_of_whole_text = |it: &Diagnostic| it.unfinished && !it.message.related.is_empty();
        self.error.as_ref().map_or(!self.symptoms.is_empty(), |it| !is_of_whole_text(it))
    }

    /// The places that are sure to be wrong.
    fn culprits(&self) -> Vec<Span> {
        let sure = self.symptoms.iter().filter(|it| !matches!(it, Symptom::Uncalled(_)));
        sure.map(|it| it.span()).chain(self.error.iter().map(|it| it.span)).collect()
    }

    fn make_cause_an_error(&mut self) {
        if let Some(cause) = self.cause.take() {
            self.error = Some(cause.into_error());
        }
    }
}
