//! A `J` that can only throw.

use crate::lang::az::advice::review::Review;
use crate::lang::az::resolve::Landing;
use crate::lang::az::syntax::ast::Expr;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "stray_jump",
    finds: "a jump to a `P` that is not there, or is out of its reach",
    why: "A jump counts `P`s, not lines: `J1` goes to the next and `J-1` to the one before. It \
          throws if it finds none, or if it would enter an `H` or cross the edge of an `F` or of \
          a `D`'s body.",
    faulty: "MA1 G 3\nP R1 G MA1\nMA1 G V(B2 K MA1 K 1)\nI MA1 T J1 E",
    mended: "MA1 G 3\nP R1 G MA1\nMA1 G V(B2 K MA1 K 1)\nI MA1 T J-1 E",
};

pub fn check(review: &Review, jump: Span, count: &Expr) -> Option<Diagnostic> {
    let (jumps, places) = (&review.found.jumps, &review.parsed.places);
    let (_, landing) = jumps[jumps.binary_search_by_key(&jump, |it| it.0).ok()?];
    let message = match landing {
        Landing::Nowhere => finds_none(places, jump, count.as_int()?),
        Landing::Barred(target) if !review.parsed.faults.has_guessed_blocks => {
            Message::new("this jump cannot reach its `P`, so it throws")
                .related(places[target], "it would land here")
                .note("a jump cannot enter an `H`, nor cross the edge of an `F` or of a `D`'s body")
                .help(
                    "a jump counts every `P` that it passes, even those inside such blocks; `Y` \
                     leaves a function",
                )
        }
        _ => return None,
    };
    Some(message.warning(&RULE, jump))
}

fn finds_none(places: &[Span], jump: Span, count: i64) -> Message {
    let before = places.partition_point(|place| *place < jump);
    let (side, there) =
        if count > 0 { ("after", places.len() - before) } else { ("before", before) };
    let note = match there {
        0 => format!("there is none {side} it"),
        _ => format!("a jump counts `P`s, and not lines; it has only {there} {side} it"),
    };
    let help = match places {
        [] => "write a `P` where it should land",
        _ => "`J1` goes to the next `P`, and `J-1` to the one before",
    };
    Message::new("this jump finds no `P`, so it throws").note(note).help(help)
}
