//! `Make Price moan "2.50"` makes a fraction two.

use crate::lang::fetlang::advice::is_legible;
use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "unparsed_number",
    finds: "a chain that is parsed as a number, but is not written as one",
    why: "A chain is parsed as an optional `-`, digits, and optionally `/` and digits. It stops \
          at anything else, such as a decimal point or a comma, and words give zero.",
    faulty: "Worship Price\nMake Price moan \"2.5\"\nMake slave scream Price",
    mended: "Worship Price\nMake Price moan \"25/10\"\nMake slave scream Price",
};

pub fn check(review: &Review, site: &Sighting) -> Option<Diagnostic> {
    if !matches!(site.role, Role::Target(Verb::Moan, _))
        || review.cast[site.id].ty != Type::Fraction
    {
        return None;
    }
    // The source is a literal, or a chain that gets its one value in some other statement.
    let origin = match site.partner {
        None => site,
        Some(chain) if review.cast[chain].ty != Type::Chain => return None,
        Some(chain) => {
            review.whole_usage(chain).filter(|it| it.writes == 1 && !it.is_walked)?.last_write?
        }
    };
    let (Role::Target(Verb::Moan | Verb::Scream, _), Some(value)) = (origin.role, origin.other)
    else {
        return None;
    };
    let message = match origin.partner {
        None if !is_legible(review.text.slice(value)) => return None,
        None => of_literal(review.text.slice(value), value)?,
        Some(it) if review.cast[it].ty == Type::Fraction => Message::new(
            "this chain holds a number in words, which is parsed as zero",
        )
        .help(format!(
            "copy the fraction itself: `Make {} moan {}`",
            review.name(site.id),
            review.name(it)
        )),
        Some(_) => return None,
    };
    // Another reader of the chain may want it as it is.
    let message = match site.partner {
        None => message,
        Some(_) => message.related(value, "the chain gets its value here").keep_edits_if(false),
    };
    Some(message.warning(&RULE, site.other?))
}

/// Says where the parsing of a literal stops. A word after a number, as in `12 apples`, is no
/// mistake.
fn of_literal(literal: &str, span: Span) -> Option<Message> {
    let text = literal.trim_matches(['"', '“', '”']);
    let (sign, unsigned) = text.split_at(usize::from(text.starts_with('-')));
    let (whole, rest) = split_digits(unsigned);
    let mark = rest.chars().next()?;
    let (more, tail) = split_digits(&rest[mark.len_utf8()..]);
    let value = if whole.is_empty() { "zero".into() } else { abridge(&[sign, whole].concat(), 20) };
    let stop = |what: &str| {
        Message::new(format!("a chain is parsed only up to {what}, so this is {value}"))
    };
    Some(match mark {
        '.' if !more.is_empty() => {
            let digits = [whole.trim_start_matches('0'), more].concat();
            let mended = format!("\"{sign}{digits}/1{}{tail}\"", "0".repeat(more.len()));
            let message = stop("its decimal point")
                .help(format!("write it as a fraction: `{}`", abridge(&mended, 60)));
            message.edit(span, mended).keep_edits_if(tail.is_empty())
        }
        ',' | '_' | 'e' | 'E' if !whole.is_empty() && !more.is_empty() => {
            stop(&format!("the `{mark}`"))
                .help("write plain digits, or a fraction such as `\"5/2\"`")
        }
        '\\' | '/' => return None,
        _ if whole.is_empty() => {
            Message::new("this chain does not start with digits, so it is parsed as zero")
                .help("write digits, as in `\"12\"`; number words count only before `times`")
        }
        _ => return None,
    })
}

fn split_digits(text: &str) -> (&str, &str) {
    text.split_at(text.find(|it: char| !it.is_ascii_digit()).unwrap_or(text.len()))
}
