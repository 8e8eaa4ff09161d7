//! A second read of `mistress`, after one that has taken all the input.

use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::advice::review::Review;
use crate::lang::fetlang::resolve::cast::VariableId;
use crate::lang::fetlang::resolve::script::{Bind, Condition, Source, Step};
use crate::lang::fetlang::resolve::variable::Storage;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "input_read_twice",
    finds: "a read of standard input when all of it has been read",
    why: "As a source, `mistress` gives all the input that is left, and not one line. So a \
          second read gets nothing. Read it once and split it with `Bind`, or take it byte by \
          byte with `torture`.",
    faulty: "Make First moan mistress\nMake Second moan mistress\nMake slave moan Second",
    mended: "Make First moan mistress\nMake Second moan First\nMake slave moan Second",
};

pub fn check(review: &Review, steps: &[Step]) -> Vec<Diagnostic> {
    let Some(input) = review.cast.named("mistress") else { return Vec::new() };
    let mut search = Search { input, warnings: Vec::new() };
    // A file can be read again and again.
    let is_on_file =
        matches!(&review.cast[input].storage, Storage::Stream(it) if it.path().is_some());
    if !is_on_file && review.usages.get(&input).is_some_and(|it| it.writes == 0) {
        search.body(steps, None, None);
    }
    search.warnings
}

struct Search {
    input: VariableId,
    warnings: Vec<Diagnostic>,
}

impl Search {
    /// `drained` is the read that has certainly taken all the input, before the body and then after
    /// it. `header` is that of the loop whose body this is.
    fn body(
        &mut self,
        steps: &[Step],
        mut drained: Option<Span>,
        header: Option<Span>,
    ) -> Option<Span> {
        let header = header.filter(|_| !steps.iter().any(|it| matches!(it, Step::Safeword(_))));
        for step in steps.iter().until_halted() {
            if let Some((span, is_whole)) = self.read_by(step) {
                self.warnings.extend(warning(span, drained, header.filter(|_| is_whole)));
                drained = drained.or(is_whole.then_some(span));
            }
            match step {
                Step::If { body, otherwise, .. } => {
                    let [first, second] = [body, otherwise].map(|it| self.body(it, drained, None));
                    drained = second.and(first);
                }
                Step::Loop { body, condition: Condition { span, .. }, .. }
                | Step::Bind(Bind { body, span, .. }) => _ = self.body(body, drained, Some(*span)),
                // The statements after a faulty line may be meant as its body, or as an alternative.
                Step::Faulty { bodies, .. } => {
                    bodies.iter().for_each(|it| _ = self.body(it, drained, None));
                    drained = None;
                }
                Step::Act { .. } | Step::Safeword(_) => {}
            }
        }
        drained
    }

    /// Where a statement reads the input, and whether it takes all of it.
    fn read_by(&self, step: &Step) -> Option<(Span, bool)> {
        let (operand, is_whole) = match step {
            Step::Act { verb, source: Source::Variable(it), .. } => (it, *verb != Verb::Torture),
            Step::Bind(Bind { chain: Source::Variable(it), .. }) => (it, true),
            Step::If { condition, .. } | Step::Loop { condition, .. } => (
                if condition.left.id == self.input { &condition.left } else { &condition.right },
                true,
            ),
            _ => return None,
        };
        (operand.id == self.input).then_some((operand.span, is_whole))
    }
}

/// The warning for a read that follows the one which has `drained` the input, or that a loop repeats.
fn warning(read: Span, drained: Option<Span>, header: Option<Span>) -> Option<Diagnostic> {
    let message = match drained {
        Some(first) => {
            Message::new("standard input has already been read to its end, so this gets nothing")
                .related(first, "this read all of it")
        }
        None => Message::new(
            "this reads all of standard input in the first round, and nothing after that",
        )
        .related(header?, "this loop repeats it"),
    };
    let help = "read it once into a chain, and go through that with `Bind`; or read a line byte by \
                byte, with `Have mistress torture Letter`";
    let message = message.note("`mistress` gives all that is left of the input, and not one line");
    Some(message.help(help).warning(&RULE, read))
}
