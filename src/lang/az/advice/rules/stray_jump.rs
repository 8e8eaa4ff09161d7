//! A `J` that can only throw.

use super::Checker;
use crate::lang::az::resolve::Landing;
use crate::lang::az::syntax::ast::Expr;
use crate::source::{Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "stray_jump",
    finds: "a jump to a `P` that is not there, or is out of its reach",
    why: "A jump counts `P`s, not lines: `J1` goes to the next and `J-1` to the one before. It \
          throws if it finds none, or if it would enter an `H` or cross the edge of an `F` or of \
          a `D`'s body.",
    faulty: "MA1 G 3\nP R1 G MA1\nMA1 G V(B2 K MA1 K 1)\nI MA1 T J1 E",
    mended: "MA1 G 3\nP R1 G MA1\nMA1 G V(B2 K MA1 K 1)\nI MA1 T J-1 E",
};

pub(super) fn check(checker: &mut Checker, jump: Span, count: &Expr) {
    let (jumps, places) = (&checker.found.jumps, &checker.parsed.places);
    let landing = jumps.binary_search_by_key(&jump, |it| it.0).map(|at| jumps[at].1);
    let Some(count) = count.as_int().filter(|_| !checker.is_caught) else { return };
    let before = places.partition_point(|place| *place < jump);
    let after = places.len() - before;
    let message = match landing {
        Ok(Landing::Nowhere) => {
            let (side, there, behind) = if count > 0 { ("after", after, before) } else { ("before", before, after) };
            let message = Message::new("this jump finds no `P`, so it throws").note(match there {
                0 => format!("there is none {side} it"),
                _ => format!("a jump counts `P`s, and not lines; it has only {there} {side} it"),
            });
            message.help(match (there, behind) {
                (0, 0) => "write a `P` where it should land",
                _ => "`J1` goes to the next `P`, and `J-1` to the one before",
            })
        }
        Ok(Landing::Barred(target)) if !checker.parsed.faults.has_guessed_blocks => {
            Message::new("this jump cannot reach its `P`, so it throws")
                .related(places[target], "it would land here")
                .note("a jump cannot enter an `H`, nor cross the edge of an `F` or of a `D`'s body")
                .help("a jump counts every `P` that it passes, even those inside such blocks; `Y` leaves a function")
        }
        _ => return,
    };
    checker.warn(&RULE, jump, message);
}
