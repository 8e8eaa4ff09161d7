//! `Bind Round to Limit` runs its body once, whatever the limit is.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::script::{Bind, Source, Use};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::resolve::variable::Storage;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "bind_to_fraction",
    finds: "a `bind` to a fraction, as if it counted up to it",
    why: "Bound to a fraction, a variable is only another name for it, and the body runs once. \
          To count, use `While`.",
    faulty: "Lick Limit three times\nBind Round to Limit\n    Make slave scream Round",
    mended: "\
Lick Limit three times
While Round is submissive to Limit
    Lick Round
    Make slave scream Round",
};

/// There is no warning if the variable is changed or bound again, since it may then be meant as
/// another name for the fraction.
pub fn check(review: &Review, bind: &Bind) -> Option<Diagnostic> {
    let Source::Variable(limit @ Use { ty: Type::Fraction, .. }) = bind.chain else { return None };
    review.whole_usage(bind.link).filter(|it| it.writes == 0 && it.bindings == 1)?;
    let is_plain = matches!(review.cast[limit.id].storage, Storage::Global(_));
    let [link, name] = [bind.link, limit.id].map(|it| review.name(it));
    let message = Message::new(format!("`{name}` is a fraction, so this body runs just once"))
        .note("`bind` visits the links of a chain, and does not count")
        .help(format!(
            "write `While {link} is submissive to {name}`, with `Lick {link}` in its body"
        ));
    (is_plain && !bind.body.is_empty()).then(|| message.warning(&RULE, limit.span))
}
