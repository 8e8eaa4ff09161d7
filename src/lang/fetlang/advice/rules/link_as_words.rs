//! `Have Letter tie up Copy` appends `one hundred and four`, and not `h`.

use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::script::{Bind, Source, Use};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "link_as_words",
    finds: "a link of a text that is written or appended as number words",
    why: "A link is a fraction, and `moan` and `tie up` turn a fraction into words. `hogtie` \
          appends it as one link, which is the letter itself.",
    faulty: "Bind Letter to \"hi\"\n    Have Letter tie up Copy\nMake slave scream Copy",
    mended: "Bind Letter to \"hi\"\n    Have Letter hogtie Copy\nMake slave scream Copy",
};

/// Somebody who wanted the numbers would put a space or the like between them. So there is a
/// warning only if the loop gives its target nothing else.
pub fn check(review: &Review, bind: &Bind) -> Option<Diagnostic> {
    if matches!(bind.chain, Source::Variable(Use { ty: Type::Fraction, .. })) {
        return None;
    }
    let acts = super::acts_of(&bind.body)?;
    let spelling = acts.iter().find(|it| {
        let appends =
            it.verb == Verb::TieUp || it.verb == Verb::Moan && it.target.ty == Type::Stream;
        appends && matches!(it.source, Source::Variable(source) if source.id == bind.link)
    })?;
    if acts.iter().filter(|it| it.target.id == spelling.target.id).count() > 1 {
        return None;
    }
    let [link, target] = [bind.link, spelling.target.id].map(|it| review.name(it));
    let message = Message::new(format!(
        "`{link}` is a fraction, so this gives its number in words, and not its letter"
    ))
    .help(format!("write `Have {link} hogtie {target}`"));
    Some(message.warning(&RULE, spelling.span))
}
