//! The passes over the low IR, one to a file, and the order that they run in.
//!
//! Code moves only in the first half. The second half rewrites code by what is known at its place,
//! which would be wrong if it could still move from there.

mod blocks;
mod dead;
mod divisions;
mod floats;
pub(super) mod fold;
mod hoist;
mod loads;
mod loops;
mod polls;
mod ranges;
mod scoped;
mod selects;
mod simplify;

use super::Unit;
use simplify::Code;

/// A few rounds reach a fixed point in practice, and stopping sooner is only less thorough.
const MOST_ROUNDS: usize = 4;

pub fn optimise(unit: &mut Unit) {
    tidy(unit, Code::MayMove);
    if run(unit, "removing loads", loads::remove_redundant) {
        tidy(unit, Code::MayMove);
    }
    if run(unit, "hoisting", hoist::hoist) | run(unit, "unboxing floats", floats::unbox_parameters)
    {
        run(unit, "removing loads", loads::remove_redundant);
        tidy(unit, Code::MayMove);
    }
    run(unit, "making selects", selects::convert);

    tidy(unit, Code::Stays);
    if run(unit, "finding ranges", ranges::narrow) {
        tidy(unit, Code::Stays);
    }
    run(unit, "choosing dividers", divisions::move_to_floats);
}

fn tidy(unit: &mut Unit, code: Code) {
    run(unit, "removing parameters", |unit| unit.graph.remove_redundant_parameters());
    for _ in 0..MOST_ROUNDS {
        let folded_branches = run(unit, "simplifying", |unit| simplify::simplify(unit, code));
        let removed_parameters =
            run(unit, "removing parameters", |unit| unit.graph.remove_redundant_parameters());
        run(unit, "joining blocks", blocks::join);
        if !folded_branches && !removed_parameters {
            break;
        }
    }
    run(unit, "removing dead code", dead::remove);
}

/// A pass gives whether it changed anything that other passes could build on.
fn run(unit: &mut Unit, name: &str, pass: impl FnOnce(&mut Unit) -> bool) -> bool {
    let changed = pass(unit);
    unit.check(name);
    changed
}
