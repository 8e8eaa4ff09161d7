//! Fetlang's warnings, one to a file. Each finds code that compiles, but hardly means what it says.

mod bound_again;
mod comparison_in_name;
mod continued_statement;
mod count_in_name;
mod empty_body;
mod ending_in_name;
mod foreign_code;
mod list_in_name;
mod misspelt_name;
mod not_built_in;
mod number_as_name;
mod unknown_module;
mod unquoted_chain;

use rustc_hash::FxHashSet;

use super::MOST_EXPLAINED;
use super::review::{Idle, Review};
use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::resolve::Rebinding;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::parse::Parsed;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Message, Rule};

#[rustfmt::skip]
pub static RULES: &[&Rule] = &[
    &bound_again::RULE,
    &comparison_in_name::RULE,
    &continued_statement::RULE,
    &count_in_name::RULE,
    &empty_body::RULE,
    &ending_in_name::RULE,
    &foreign_code::RULE,
    &list_in_name::RULE,
    &misspelt_name::RULE,
    &not_built_in::RULE,
    &number_as_name::RULE,
    &unknown_module::RULE,
    &unquoted_chain::RULE,
];

type NameCheck = fn(&Idle) -> Option<Message>;

/// What the name of an idle variable may have swallowed. The first that fits is reported.
static IN_NAMES: &[(&Rule, NameCheck)] = &[
    (&foreign_code::RULE, foreign_code::comment),
    (&foreign_code::RULE, foreign_code::quoted),
    (&comparison_in_name::RULE, comparison_in_name::check),
    (&number_as_name::RULE, number_as_name::check),
    (&count_in_name::RULE, count_in_name::count),
    (&count_in_name::RULE, count_in_name::repetition),
    (&ending_in_name::RULE, ending_in_name::check),
    (&foreign_code::RULE, foreign_code::call),
    (&list_in_name::RULE, list_in_name::check),
    (&foreign_code::RULE, foreign_code::expression),
    (&not_built_in::RULE, not_built_in::check),
    (&unquoted_chain::RULE, unquoted_chain::check),
];

/// The warnings of an input, in order, and no more than one for each place.
pub fn check(review: &Review, parsed: &Parsed, rebindings: &[Rebinding]) -> Vec<Diagnostic> {
    let text = review.text;
    let sound = parsed.clauses().until_halted().filter(|(_, fault)| fault.is_none());
    let of_clauses = sound.filter_map(|(lexemes, _)| {
        continued_statement::check(text, lexemes)
            .or_else(|| count_in_name::owned_count(text, lexemes))
            .or_else(|| foreign_code::bracketed_source(text, lexemes))
    });
    // Where a comment or a chain never ends, some mentions may be hidden.
    let is_whole = !parsed.lexed.errors.iter().any(|error| error.unfinished);
    let found = (parsed.lexed.unknown_modules.iter().map(|&it| unknown_module::check(text, it)))
        .chain(of_clauses.take(MOST_EXPLAINED))
        .chain(parsed.empty_bodies.iter().map(empty_body::check))
        .chain(rebindings.iter().map(|it| bound_again::check(review, it)))
        .chain(of_names(review).take(if is_whole { MOST_EXPLAINED } else { 0 }));
    let (mut warnings, mut places) = (Findings::default(), FxHashSet::default());
    found.until_halted().filter(|it| places.insert(it.span)).for_each(|it| warnings.push(it));
    let mut warnings = warnings.into_vec();
    warnings.sort_by_key(|warning| warning.span);
    warnings
}

fn of_names(review: &Review) -> impl Iterator<Item = Diagnostic> {
    let mut cleared = FxHashSet::default();
    let sites = review.sightings.iter().until_halted().filter(|it| it.role != Role::Unknown);
    sites.filter_map(move |&site| {
        // One mention that looks meant clears the rest, so a name is seldom examined twice.
        if !cleared.insert(site.id) {
            return None;
        }
        let idle = Idle { site, ..review.idle(site.id)? };
        let misspelt =
            || Some(misspelt_name::check(&idle)?.warning(&misspelt_name::RULE, site.span));
        swallowed(&idle).or_else(misspelt).inspect(|_| _ = cleared.remove(&site.id))
    })
}

fn swallowed(idle: &Idle) -> Option<Diagnostic> {
    IN_NAMES.iter().find_map(|(rule, check)| Some(check(idle)?.warning(rule, idle.site.span)))
}
