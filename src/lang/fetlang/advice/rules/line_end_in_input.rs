//! The whole of the input is compared with a word, although it ends with a line end.

use crate::lang::fetlang::advice::is_legible;
use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::types::Type;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "line_end_in_input",
    finds: "input that is compared with a chain that has no line end",
    why: "`mistress` gives the input just as it is. What somebody types ends with a line end, and \
          so does a file's last line.",
    faulty: "Make Secret moan \"plum\"\nMake Guess moan mistress\n\
             If Guess is Secret\n    Make slave scream \"in\"",
    mended: "Make Secret scream \"plum\"\nMake Guess moan mistress\n\
             If Guess is Secret\n    Make slave scream \"in\"",
};

pub fn check(review: &Review, site: &Sighting) -> Option<Diagnostic> {
    let only_moan = |id| {
        let write =
            review.whole_usage(id).filter(|it| it.writes == 1 && !it.is_walked)?.last_write?;
        (matches!(write.role, Role::Target(Verb::Moan, _)) && review.cast[id].ty == Type::Chain)
            .then_some(write)
    };
    let (input, other) =
        (review.cast.named("mistress")?, site.partner.filter(|_| site.role == Role::Compared)?);
    let is_input = site.id == input || only_moan(site.id)?.partner == Some(input);
    let literal = only_moan(other).filter(|it| is_input && it.partner.is_none())?.other?;
    let text = review.text.slice(literal).trim_matches(['"', '“', '”']);
    (is_legible(text) && !text.is_empty() && !text.contains('\\')).then(|| {
        Message::new(format!("the input keeps its line end, which `{}` lacks", review.name(other)))
            .related(literal, "a typed line is never equal to this")
            .help(format!("write `\"{text}\\n\"`"))
            .warning(&RULE, site.statement)
    })
}
