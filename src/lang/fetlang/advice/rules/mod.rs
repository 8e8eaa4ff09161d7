//! Fetlang's warnings, one to a file. Each finds code that compiles, but hardly means what it says.

mod bind_to_fraction;
mod bound_again;
mod comparison_in_name;
mod continued_statement;
mod count_in_name;
mod empty_body;
mod ending_in_name;
mod foreign_code;
mod growing_chain;
mod input_read_twice;
mod letter_as_name;
mod line_end_in_input;
mod link_as_words;
mod list_in_name;
mod missed_end_of_input;
mod misspelt_name;
mod not_built_in;
mod number_as_name;
mod preposition_in_name;
mod reversed_operands;
mod unknown_module;
mod unparsed_number;
mod unprinted_scream;
mod unquoted_chain;
mod unreachable_code;
mod words_in_name;

use rustc_hash::FxHashSet;

use super::MOST_EXPLAINED;
use super::review::{Idle, Review};
use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::resolve::Rebinding;
use crate::lang::fetlang::resolve::script::{Source, Step, Use};
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::fetlang::syntax::parse::Parsed;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Message, Rule, Span};

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &bind_to_fraction::RULE,
    &bound_again::RULE,
    &comparison_in_name::RULE,
    &continued_statement::RULE,
    &count_in_name::RULE,
    &empty_body::RULE,
    &ending_in_name::RULE,
    &foreign_code::RULE,
    &growing_chain::RULE,
    &input_read_twice::RULE,
    &letter_as_name::RULE,
    &line_end_in_input::RULE,
    &link_as_words::RULE,
    &list_in_name::RULE,
    &missed_end_of_input::RULE,
    &misspelt_name::RULE,
    &not_built_in::RULE,
    &number_as_name::RULE,
    &preposition_in_name::RULE,
    &reversed_operands::RULE,
    &unknown_module::RULE,
    &unparsed_number::RULE,
    &unprinted_scream::RULE,
    &unquoted_chain::RULE,
    &unreachable_code::RULE,
    &words_in_name::RULE,
];

type NameCheck = fn(&Idle) -> Option<Message>;

/// What the name of an idle variable may have swallowed. The first that fits is reported.
static IN_NAMES: &[(&Rule, NameCheck)] = &[
    (&foreign_code::RULE, foreign_code::comment),
    (&foreign_code::RULE, foreign_code::quoted),
    (&comparison_in_name::RULE, comparison_in_name::check),
    (&number_as_name::RULE, number_as_name::check),
    (&preposition_in_name::RULE, preposition_in_name::check),
    (&count_in_name::RULE, count_in_name::count),
    (&count_in_name::RULE, count_in_name::repetition),
    (&ending_in_name::RULE, ending_in_name::check),
    (&foreign_code::RULE, foreign_code::call),
    (&list_in_name::RULE, list_in_name::check),
    (&foreign_code::RULE, foreign_code::expression),
    (&not_built_in::RULE, not_built_in::check),
    (&unquoted_chain::RULE, unquoted_chain::check),
    (&letter_as_name::RULE, letter_as_name::check),
    (&words_in_name::RULE, words_in_name::check),
];

/// The checks that look at each mention of a variable.
const OF_MENTIONS: [fn(&Review, &Sighting) -> Option<Diagnostic>; 4] = [
    unparsed_number::check,
    reversed_operands::check,
    unprinted_scream::check,
    line_end_in_input::check,
];

/// The warnings of an input, in order. A place gets that of the first rule which finds one there.
pub fn warnings(
    review: &Review,
    parsed: &Parsed,
    steps: &[Step],
    rebindings: &[Rebinding],
) -> Vec<Diagnostic> {
    let (text, mut warnings) = (review.text, Findings::default());
    let unknown_modules = parsed.lexed.unknown_modules.iter().until_halted();
    warnings.warn(unknown_modules.map(|&it| unknown_module::check(text, it)));
    warnings.warn(of_clauses(review, parsed).take(MOST_EXPLAINED));
    warnings.warn(parsed.empty_bodies.iter().until_halted().map(empty_body::check));
    warnings.warn(rebindings.iter().until_halted().map(|it| bound_again::check(review, it)));
    // Where a comment or a chain never ends, some mentions may be hidden.
    if !parsed.lexed.errors.iter().any(|error| error.unfinished) {
        warnings.warn(of_names(review).take(MOST_EXPLAINED));
        for check in OF_MENTIONS {
            warnings
                .warn(review.sightings.iter().until_halted().filter_map(|it| check(review, it)));
        }
        warnings.warn(input_read_twice::check(review, steps));
        of_body(review, steps, &mut warnings);
    }
    let mut warnings = warnings.into_vec();
    warnings.sort_by_key(|warning| warning.span);
    warnings
}

fn of_clauses(review: &Review, parsed: &Parsed) -> impl Iterator<Item = Diagnostic> {
    let sound = parsed.clauses().until_halted().filter(|(_, fault)| fault.is_none());
    sound.filter_map(|(lexemes, _)| {
        continued_statement::check(review.text, lexemes)
            .or_else(|| count_in_name::owned_count(review.text, lexemes))
            .or_else(|| foreign_code::bracketed_source(review.text, lexemes))
    })
}

fn of_names(review: &Review) -> impl Iterator<Item = Diagnostic> {
    let mut cleared = FxHashSet::default();
    let sites = review.sightings.iter().until_halted().filter(|it| it.role != Role::Unknown);
    sites.filter_map(move |&site| {
        // If a name's first mention gets no warning, its others are not examined.
        if !cleared.insert(site.id) {
            return None;
        }
        let idle = Idle { site, ..review.idle(site.id)? };
        let misspelt =
            || Some(misspelt_name::check(&idle)?.warning(&misspelt_name::RULE, site.span));
        swallowed(&idle).or_else(misspelt).inspect(|_| _ = cleared.remove(&site.id))
    })
}

/// The warning for a name that has taken in something which was not meant as part of it.
fn swallowed(idle: &Idle) -> Option<Diagnostic> {
    IN_NAMES.iter().find_map(|(rule, check)| Some(check(idle)?.warning(rule, idle.site.span)))
}

fn of_body(review: &Review, body: &[Step], warnings: &mut Findings) {
    warnings.warn(unreachable_code::check(body));
    for step in body.iter().until_halted() {
        match step {
            Step::If { body, otherwise, .. } => {
                of_body(review, body, warnings);
                of_body(review, otherwise, warnings);
            }
            Step::Loop { condition, repeats_if, body } => {
                warnings.warn(missed_end_of_input::check(review, condition, *repeats_if, body));
                of_body(review, body, warnings);
            }
            Step::Bind(bind) => {
                warnings.warn(bind_to_fraction::check(review, bind));
                warnings.warn(growing_chain::check(review, bind));
                warnings.warn(link_as_words::check(review, bind));
                of_body(review, &bind.body, warnings);
            }
            Step::Faulty { bodies, .. } => {
                bodies.iter().for_each(|it| of_body(review, it, warnings))
            }
            Step::Act { .. } | Step::Safeword(_) => {}
        }
    }
}

/// A verb with its operands, somewhere in a loop's body.
struct Act<'script> {
    verb: Verb,
    target: Use,
    source: &'script Source,
    span: Span,
    is_in_every_round: bool,
}

/// All that a loop's body does, if it is simple: it has no inner loop, safeword or error.
fn acts_of(body: &[Step]) -> Option<Vec<Act<'_>>> {
    let (mut acts, mut pending) = (Vec::new(), vec![(body, true)]);
    while let Some((steps, is_in_every_round)) = pending.pop() {
        for step in steps {
            match *step {
                Step::Act { verb, target, ref source, span } => {
                    acts.push(Act { verb, target, source, span, is_in_every_round })
                }
                Step::If { ref body, ref otherwise, .. } => {
                    pending.extend([(&body[..], false), (otherwise, false)])
                }
                _ => return None,
            }
        }
    }
    Some(acts)
}
