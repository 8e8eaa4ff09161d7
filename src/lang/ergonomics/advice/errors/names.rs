//! Words the resolver's problems with a sentence that is well formed.

use crate::ir::halt::UntilHalted;
use crate::lang::ergonomics::resolve::{Problem, Resolver};
use crate::lang::ergonomics::syntax::lexer::Token;
use crate::lang::ergonomics::vocabulary::TITLE;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, closest};

/// Makes one error of a sentence's problems. With a `suggester`, it looks for misspellings.
pub fn about_names(
    mut problems: Vec<(Token, Problem)>,
    suggester: Option<&Resolver>,
) -> Option<Diagnostic> {
    problems.sort_by_key(|(token, _)| token.span.start);
    let errors = problems.into_iter().map(|(token, problem)| {
        let message = match problem {
            Problem::Unknown => unknown(token.text, suggester),
            Problem::Defined(place) => {
                Message::new(format!("`{}` already has a worth", abridge(token.text, 40)))
                    .related(place, "it was given here")
                    .help("a worth never changes, so give this one a new name")
                    .obstacle(TITLE, token.text, place)
            }
            Problem::Refused(message) => *message,
        };
        message.error_at(token.span)
    });
    errors.reduce(|mut error, other| {
        let Message { text, related, help, obstacles, .. } = *other.message;
        error.message.notes.push(format!("also: {text}"));
        error.message.related.extend(related);
        error.message.help.extend(help);
        error.message.obstacles.extend(obstacles);
        error
    })
}

fn unknown(name: &str, suggester: Option<&Resolver>) -> Message {
    let known: Vec<_> = suggester.into_iter().flat_map(Resolver::candidates).collect();
    let meant = closest(name, known.iter().until_halted().map(|name| &**name));
    let name = abridge(name, 40);
    Message::new(format!("`{name}` has no worth yet")).help(match meant {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!(
            "first write: Let us consider {name}, an Intellectual, who finds themself worth 1 unit."
        ),
    })
}
