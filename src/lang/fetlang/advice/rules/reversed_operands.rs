//! `Have Total lick Price` changes the price, and not the total.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "reversed_operands",
    finds: "a `have` whose operands seem to be the wrong way round",
    why: "In `Have source VERB target`, it is the variable after the verb that changes. Here the \
          source never gets a value, or the target is never read, so the statement is of no use.",
    faulty: "Lick Price five times\nHave Total lick Price\nMake slave scream Total",
    mended: "Lick Price five times\nHave Price lick Total\nMake slave scream Total",
};

pub fn check(review: &Review, site: &Sighting) -> Option<Diagnostic> {
    let Role::Source(verb @ (Verb::Lick | Verb::Spank | Verb::TieUp)) = site.role else {
        return None;
    };
    let (target, other) = (site.partner?, site.other?);
    let is_unset = review.idle(site.id).is_some_and(|it| it.mentions > 1)
        && review.whole_usage(site.id).is_some_and(|it| it.writes == 0 && !it.is_walked);
    // Adding a zero is also a way to declare a new variable.
    let has_value = review.usages.get(&target).is_some_and(|it| it.first.span < site.span)
        && review.cast[target].ty != Type::Stream;
    if !has_value || target == site.id {
        return None;
    }
    let [source, changed] = [site.id, target].map(|it| review.name(it));
    let heading = if is_unset {
        format!("this changes `{changed}`, and nothing ever changes `{source}`")
    } else if review.whole_usage(target).is_some_and(|it| it.reads == 0)
        && is_printed_next(review, site)
    {
        format!("this changes `{changed}`, which nothing reads, and leaves `{source}` as it is")
    } else {
        return None;
    };
    let message = Message::new(heading)
        .note("the operand after the verb is the one that changes")
        .help(format!("write `Have {changed} {} {source}`", verb.spelling()));
    Some(message.warning(&RULE, site.span.to(other)))
}

/// Whether the next statement writes the same variable to a stream.
fn is_printed_next(review: &Review, site: &Sighting) -> bool {
    let next = review.sightings.partition_point(|it| it.span.start < site.statement.end);
    review.sightings.get(next).is_some_and(|it| {
        it.role.writes() && it.partner == Some(site.id) && review.cast[it.id].ty == Type::Stream
    })
}
