//! A `bind` whose every round makes its own chain longer.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::script::{Bind, Source, Use};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::resolve::variable::Storage;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "growing_chain",
    finds: "a `bind` that appends to its own chain in every round, and so never ends",
    why: "A `bind` also visits the links that are appended while it runs. Append to another \
          chain, or leave the loop with `Call safeword`.",
    faulty: "\
Make Rope moan \"ab\"
Bind Knot to Rope
    Have Knot hogtie Rope
Make slave scream Rope",
    mended: "\
Make Rope moan \"ab\"
Bind Knot to Rope
    Have Knot hogtie Copy
Make slave scream Copy",
};

pub fn check(review: &Review, bind: &Bind) -> Option<Diagnostic> {
    let Source::Variable(chain @ Use { ty: Type::Chain, .. }) = bind.chain else { return None };
    let acts = super::acts_of(&bind.body)?;
    let mut changes = acts.iter().filter(|it| it.target.id == chain.id);
    // Another language's string is copied first.
    let is_own = matches!(review.cast[chain.id].storage, Storage::Global(_));
    if !is_own || changes.clone().any(|it| !matches!(it.verb, Verb::Hogtie | Verb::TieUp)) {
        return None;
    }
    let growth = changes.find(|it| it.is_in_every_round && it.verb == Verb::Hogtie)?;
    let message = Message::new(format!(
        "this makes `{}` longer in every round, so the loop never ends",
        review.name(chain.id)
    ))
    .related(bind.span, "this also visits the new links")
    .help("append to another chain");
    Some(message.warning(&RULE, growth.span))
}
