//! An outer loop's `J-1`, which lands on the `P` of the loop inside it.

use rustc_hash::FxHashMap;

use crate::ir::halt::UntilHalted;
use crate::lang::az::advice::review::Review;
use crate::lang::az::resolve::Landing;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "miscounted_jump",
    finds: "a jump that stops at an inner `P`, while no jump reaches the outer one",
    why: "A jump counts every `P` that it passes, so the one that repeats or leaves an outer \
          loop also counts those of the loops inside it.",
    faulty: "\
MA1 G 2
P MA2 G 2
  P R1 G 42KZ  I MA2 G V(B2 K MA2 K 1) T J-1 E
I MA1 G V(B2 K MA1 K 1) T J-1 E",
    mended: "\
MA1 G 2
P MA2 G 2
  P R1 G 42KZ  I MA2 G V(B2 K MA2 K 1) T J-1 E
I MA1 G V(B2 K MA1 K 1) T J-2 E",
};

/// Pairs each `P` that no jump reaches with the nearest one in its region that several do.
pub fn check(review: &Review) -> Vec<Diagnostic> {
    let (found, places) = (review.found, &review.parsed.places);
    let mut arrivals = vec![Vec::new(); found.places.len()];
    for &(jump, landing) in &found.jumps {
        match landing {
            Landing::At(target) => arrivals[target].push(jump),
            Landing::Stays => {}
            // Any `P` may be this one's.
            Landing::Computed | Landing::Barred(_) | Landing::Nowhere => return Vec::new(),
        }
    }
    let mut warnings = Vec::new();
    // For each region, the latest `P` with no jump, and the latest jump that may have fallen short.
    let (mut unreached, mut short) = (FxHashMap::default(), FxHashMap::default());
    for (at, (jumps, region)) in arrivals.iter().zip(&found.places).enumerate().until_halted() {
        match jumps[..] {
            [] if review.faulty.touch(places[at]) => {}
            [] => match short.remove(region) {
                Some((jump, landed)) => warnings.push(warning(places, jump, landed, at)),
                None => _ = unreached.insert(region, at),
            },
            [_] => {}
            [first, .., last] => {
                if places[at] < last
                    && let Some(meant) = unreached.remove(region)
                {
                    warnings.push(warning(places, last, at, meant));
                } else if first < places[at] {
                    short.insert(region, (first, at));
                }
            }
        }
    }
    warnings
}

fn warning(places: &[Span], jump: Span, landed: usize, meant: usize) -> Diagnostic {
    let before = places.partition_point(|place| *place < jump);
    let count = if meant < before {
        format!("-{}", before - meant)
    } else {
        (meant + 1 - before).to_string()
    };
    Message::new("this jump stops at the `P` of another, and none reaches the one beyond")
        .related(places[landed], "it lands here")
        .related(places[meant], "no jump lands here")
        .note("a jump counts every `P` that it passes, those of inner loops too")
        .help(format!("to go there, write `J{count}`"))
        .warning(&RULE, jump)
}
