//! The passes over the low IR, one to a file, and the order that they run in.
//!
//! Each pass is right on any unit that the verifier accepts, and gives one that it accepts. So the
//! order below matters only to speed, and any pass can be turned off: `BANTER_SKIP_PASSES=hoist`.
//! The exception is `owners`, which the collector relies on: it always runs, and runs last.
//! Each has file tests, of IR in and IR out, in `tests/passes/`.

mod analysis;
mod assertions;
mod blocks;
mod carries;
mod copies;
mod dead;
mod detours;
mod divisions;
mod entries;
mod erase;
#[cfg(test)]
mod file_tests;
mod hoist;
mod loads;
mod owners;
mod parameters;
mod polls;
mod predicates;
mod ranges;
mod restarts;
mod rotations;
mod sabotage;
mod selects;
mod shapes;
mod simplify;
mod skips;
mod switches;
mod threads;
mod vectors;
mod versions;

use std::fmt::Display;

use strum::{EnumIter, EnumString};

use super::Unit;
use super::low::verify::{verify, verify_finished, verify_specialised};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display, EnumIter, EnumString)]
#[strum(serialize_all = "lowercase")]
pub enum Pass {
    Parameters,
    Simplify,
    Blocks,
    Loads,
    Dead,
    Shapes,
    Entries,
    Hoist,
    Unswitch,
    Peel,
    Skips,
    Switches,
    Selects,
    Threads,
    Ranges,
    Polls,
    Restarts,
    Extents,
    Predicates,
    Carries,
    Vectors,
    Overflows,
    Divisions,
    Rotate,
    Assertions,
    Sabotage,
    Erase,
    Owners,
}

enum Step {
    Once(&'static [Pass]),
    /// Again while the last of them finds something, since that gives the others more to do.
    Repeat(&'static [Pass]),
    /// The first, and only if that finds something, the others to tidy up after it.
    If(Pass, &'static [Pass]),
}

const PIPELINE: &[Step] = {
    use Pass::*;
    const AFTER_COPYING: &[Pass] = &[
        Parameters, Simplify, Ranges, Parameters, Blocks, Hoist, Simplify, Loads, Shapes, Simplify,
        Dead,
    ];
    &[
        Step::Repeat(&[Parameters, Simplify, Blocks, Loads]),
        Step::If(Shapes, &[Simplify, Loads]),
        Step::Once(&[Dead]),
        Step::If(Entries, &[Parameters, Simplify, Blocks]),
        Step::Once(&[Hoist]),
        Step::Repeat(&[Simplify, Loads]),
        Step::Once(&[Blocks, Dead]),
        Step::If(Unswitch, AFTER_COPYING),
        Step::If(Unswitch, AFTER_COPYING),
        Step::If(Peel, AFTER_COPYING),
        Step::If(Skips, &[Parameters, Blocks, Dead]),
        Step::Once(&[Switches]),
        Step::If(Selects, &[Blocks, Selects]),
        Step::Once(&[Blocks]),
        Step::If(Threads, &[Parameters, Blocks, Simplify, Dead]),
        Step::If(Threads, &[Parameters, Blocks, Simplify, Dead]),
        Step::Once(&[Ranges, Polls, Restarts, Parameters, Simplify, Blocks]),
        Step::If(Extents, &[Simplify, Ranges]),
        Step::If(Predicates, &[Simplify, Ranges]),
        Step::If(Carries, &[Simplify, Blocks]),
        Step::If(Vectors, &[Simplify, Hoist]),
        Step::Once(&[Overflows, Assertions, Divisions]),
        Step::If(Rotate, &[Parameters, Blocks, Simplify, Blocks]),
        Step::Once(&[Sabotage, Erase, Dead, Owners]),
    ]
};

/// A few rounds reach a fixed point in practice, and stopping sooner is only less thorough.
const MOST_ROUNDS: usize = 4;

/// How to run the passes.
#[derive(Clone, Debug, Default)]
pub struct Options {
    pub skipped: Vec<Pass>,
    /// Runs the verifier after each pass.
    pub verifies: bool,
    /// Makes the code check, as it runs, everything that the optimiser has inferred.
    pub asserts: bool,
    /// Makes guards fail on purpose, at moments that this seed chooses.
    pub sabotage: Option<u64>,
}

impl Pass {
    /// Gives whether it changed anything.
    fn run(self, unit: &mut Unit, options: &Options) -> bool {
        match self {
            Pass::Parameters => parameters::remove_redundant(unit),
            Pass::Simplify => simplify::simplify(unit),
            Pass::Blocks => blocks::join(unit),
            Pass::Loads => loads::remove_redundant(unit),
            Pass::Dead => dead::remove(unit),
            Pass::Shapes => shapes::merge(unit),
            Pass::Owners => owners::keep(unit),
            Pass::Hoist => hoist::hoist(unit),
            Pass::Selects => selects::convert(unit),
            Pass::Skips => skips::skip_failing_tests(unit),
            Pass::Switches => switches::make_tables(unit),
            Pass::Threads => threads::thread(unit),
            Pass::Ranges => ranges::remove_checks(unit, false),
            Pass::Overflows => ranges::remove_checks(unit, true),
            Pass::Entries => entries::test_before_loops(unit),
            Pass::Unswitch => versions::unswitch(unit),
            Pass::Peel => versions::peel(unit),
            Pass::Predicates => predicates::predicate(unit),
            Pass::Extents => carries::carry_extents(unit),
            Pass::Carries => carries::carry_items(unit),
            Pass::Vectors => vectors::vectorise(unit),
            Pass::Rotate => rotations::rotate(unit),
            Pass::Polls => polls::remove_from_short_loops(unit),
            Pass::Restarts => restarts::hoist_past_slow_paths(unit),
            Pass::Divisions => divisions::reduce(unit),
            Pass::Assertions => options.asserts && assertions::insert(unit),
            Pass::Sabotage => options.sabotage.is_some_and(|seed| sabotage::insert(unit, seed)),
            Pass::Erase => erase::scaffolding(unit, options.asserts),
        }
    }
}

/// `changed` is shown the unit after each pass that changes it.
pub fn optimise(unit: &mut Unit, options: &Options, mut changed: impl FnMut(Pass, &Unit)) {
    let check = |unit: &Unit, verify: fn(&Unit) -> Result<(), String>, after: &dyn Display| {
        if options.verifies
            && let Err(problem) = verify(unit)
        {
            panic!("invalid low IR after {after}: {problem}\n{unit}");
        }
    };
    check(unit, verify_specialised, &"specialising");
    let mut run_all = |passes: &[Pass]| {
        passes.iter().fold(false, |_, &pass| {
            let is_skipped = pass != Pass::Owners && options.skipped.contains(&pass);
            let has_acted = !is_skipped && pass.run(unit, options);
            if has_acted {
                check(unit, verify, &pass);
                changed(pass, unit);
            }
            has_acted
        })
    };
    for step in PIPELINE {
        match step {
            Step::Once(passes) => _ = run_all(passes),
            Step::If(first, others) => _ = run_all(&[*first]) && run_all(others),
            Step::Repeat(passes) => _ = (0..MOST_ROUNDS).all(|_| run_all(passes)),
        }
    }
    check(unit, verify_finished, &"all passes");
}
