//! A name that is mentioned once, and is one typing error away from another.

use crate::lang::fetlang::advice::review::{Idle, Review};
use crate::lang::fetlang::resolve::cast::VariableId;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::resolve::variable::Origin;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "misspelt_name",
    finds: "a name that is used once, and is nearly another",
    why: "Variables need no declaration, so a misspelt name makes a new one, which is zero or \
          empty.",
    faulty: "Lick Counter five times\nMake slave scream Countr",
    mended: "Lick Counter five times\nMake slave scream Counter",
};

/// Shorter names are often alike on purpose: `Ann` and `Anna`, `Row` and `Low`.
const DISTINCTIVE_LENGTH: usize = 5;
/// The built-in streams, and whether each is for output.
const STREAMS: [(&str, bool); 4] =
    [("slave", true), ("dungeon master", true), ("mistress", false), ("saint andrew", false)];

/// How two names differ.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Likeness {
    /// As two names that somebody chose may: `Harry` and `Larry`.
    Plausible,
    Typo,
}

pub fn check(idle: &Idle) -> Option<Message> {
    let Review { cast, uncertainty, allowance, .. } = idle.review;
    if idle.mentions > 1 || uncertainty.has_lost_pronoun() {
        return None;
    }
    let (name, writes) = (idle.name, idle.site.role.writes());
    let effect = if writes { "nothing reads it" } else { "nothing gives it a value" };
    let message = Message::new(format!("`{name}` is mentioned only here, so {effect}"))
        .note("a name that is new makes a new variable");
    let may_be_meant = idle.may_be_read_later();
    let is_stream = |&&(stream, is_output): &&(&str, bool)| {
        let is_sure = match idle.site.role {
            // `Slate` and `Save` are good names too.
            Role::Target(Verb::Scream, _) => !may_be_meant || name.len() != stream.len(),
            Role::Target(verb, _) => {
                !may_be_meant && !verb.is_arithmetic() && name.len() != stream.len()
            }
            _ => true,
        };
        is_output == writes && is_sure && likeness(name, stream) == Some(Likeness::Typo)
    };
    if let Some((stream, _)) = STREAMS.iter().find(is_stream) {
        return Some(message.help(format!("did you mean `{stream}`?")));
    }
    if may_be_meant {
        return None;
    }
    let mut others = allowance.ration(cast.ids());
    let meant = &cast[others.find(|&other| is_meant(idle, other))?];
    let message = match meant.origin {
        Origin::Declared { at, .. } => message.related(at, format!("this is `{}`", meant.name)),
        _ => message,
    };
    Some(message.help(format!("did you mean `{}`?", meant.name)))
}

fn is_meant(idle: &Idle, other: VariableId) -> bool {
    let review = idle.review;
    let variable = &review.cast[other];
    // Two names in one statement are meant to be two.
    if other == idle.site.id
        || Some(other) == idle.site.partner
        || variable.origin == Origin::BuiltIn
    {
        return false;
    }
    let Some(likeness) = likeness(idle.name, &variable.name) else { return false };
    match review.idle(other) {
        Some(twin) if super::swallowed(&twin).is_some() => false,
        // One is only read and the other only written. Of two single mentions, the later is the typo.
        Some(twin) if twin.site.role.writes() != idle.site.role.writes() => {
            (twin.mentions > 1 || twin.site.span < idle.site.span)
                && (likeness == Likeness::Typo
                    || review.is_alone && is_near_twin(idle.name, twin.name))
        }
        Some(_) => false,
        // A byte is skipped by reading it into a name that has no other use.
        None => {
            likeness == Likeness::Typo && !matches!(idle.site.role, Role::Target(Verb::Torture, _))
        }
    }
}

/// Whether a letter was added or dropped, as in `Ann` and `Anne`, or changed inside a longer word.
fn is_near_twin(one: &str, other: &str) -> bool {
    let ends = |name: &str| {
        let name = name.to_lowercase();
        (name.chars().next(), name.chars().last())
    };
    one.len().min(other.len()) >= 3 && (one.len() != other.len() || ends(one) == ends(other))
}

fn likeness(one: &str, other: &str) -> Option<Likeness> {
    if without_article(one).eq_ignore_ascii_case(without_article(other)) {
        return Some(Likeness::Typo);
    }
    if one.len().abs_diff(other.len()) > char::MAX.len_utf8() {
        return None;
    }
    let [one, other]: [Vec<char>; 2] = [one, other].map(|it| it.to_lowercase().chars().collect());
    let start = one.iter().zip(&other).take_while(|(a, b)| a == b).count();
    let tails = one[start..].iter().rev().zip(other[start..].iter().rev());
    let end = tails.take_while(|(a, b)| a == b).count();
    let differences = [&one[start..one.len() - end], &other[start..other.len() - end]];
    // `Row1` and `Row2`
    if differences.iter().any(|it| it.iter().any(char::is_ascii_digit)) {
        return None;
    }
    let is_long = one.len().max(other.len()) >= DISTINCTIVE_LENGTH;
    let is_typo = match differences {
        [[a, b], [c, d]] if (a, b) == (d, c) => one.len() > 2,
        [[], [extra]] | [[extra], []] => is_long || matches!(extra, '.' | ',' | ':' | ';'),
        // A first or last letter often tells a family apart: `SpeedX` and `SpeedY`.
        [[_], [_]] => {
            is_long && start > 0 && end > 0 && ![one[start - 1], one[start + 1]].contains(&' ')
        }
        _ => return None,
    };
    Some(if is_typo { Likeness::Typo } else { Likeness::Plausible })
}

fn without_article(name: &str) -> &str {
    match name.split_at_checked(4) {
        Some((article, rest)) if article.eq_ignore_ascii_case("the ") => rest,
        _ => name,
    }
}
