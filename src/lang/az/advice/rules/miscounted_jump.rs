//! An outer loop's `J-1`, which lands on the `P` of the loop inside it.

use rustc_hash::FxHashMap;

use super::Checker;
use crate::ir::halt::UntilHalted;
use crate::lang::az::resolve::Landing;
use crate::source::{Message, Rule, Span};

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
pub(super) fn check(checker: &mut Checker) {
    let (found, places) = (checker.found, &checker.parsed.places);
    let mut arrivals = vec![Vec::new(); found.places.len()];
    for &(jump, landing) in &found.jumps {
        match landing {
            Landing::At(target) => arrivals[target].push(jump),
            Landing::Stays => {}
            // Any `P` may be this one's.
            Landing::Computed | Landing::Barred(_) | Landing::Nowhere => return,
        }
    }
    // For each region, the latest `P` with no jump, and the latest jump that may have fallen short.
    let (mut unreached, mut short) = (FxHashMap::default(), FxHashMap::default());
    for (at, (jumps, region)) in arrivals.iter().zip(&found.places).enumerate().until_halted() {
        match jumps[..] {
            [] if checker.faulty.touch(places[at]) => {}
            [] => match short.remove(region) {
                Some((jump, landed)) => warn(checker, jump, landed, at),
                None => _ = unreached.insert(region, at),
            },
            [_] => {}
            [first, .., last] => {
                if places[at] < last
                    && let Some(meant) = unreached.remove(region)
                {
                    warn(checker, last, at, meant);
                } else if first < places[at] {
                    short.insert(region, (first, at));
                }
            }
        }
    }
}

fn warn(checker: &mut Checker, jump: Span, landed: usize, meant: usize) {
    let places = &checker.parsed.places;
    let before = places.partition_point(|place| *place < jump);
    let count = if meant < before {
        format!("-{}", before - meant)
    } else {
        (meant + 1 - before).to_string()
    };
    let message =
        Message::new("this jump stops at the `P` of another, and none reaches the one beyond")
            .related(places[landed], "it lands here")
            .related(places[meant], "no jump lands here")
            .note("a jump counts every `P` that it passes, those of inner loops too")
            .help(format!("to go there, write `J{count}`"));
    checker.warn(&RULE, jump, message);
}
