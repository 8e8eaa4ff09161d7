//! Safepoint elimination: drops the poll from an innermost loop that is sure to end soon.
//!
//! ```text
//! b1(j):                   b1(j):
//!     Poll
//!     Branch j < 8             Branch j < 8
//! ```
//!
//! Whatever repeats that loop still polls, so Ctrl-C is still answered at once.

use super::analysis::{Counter, Loop, Ranges};
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;
use crate::opt::low::Op;

/// Together these keep the wait for a signal to some milliseconds.
const MOST_ROUNDS: u64 = 1 << 16;
const MOST_INSTS: usize = 400;

pub fn remove_from_short_loops(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut loops = Loop::all(unit, &cfg, &dominators);
    loops.retain(|each| has_quick_rounds(unit, each) && !Counter::all(unit, each).is_empty());
    let ranges = (!loops.is_empty()).then(|| Ranges::of(unit, &cfg, &dominators)).flatten();
    let mut changed = false;
    for (header, values) in ranges.map(|ranges| ranges.counters).unwrap_or_default() {
        let is_quick = loops.iter().any(|each| each.header() == header);
        if is_quick && values.high.abs_diff(values.low) < MOST_ROUNDS {
            let (nodes, insts) = (&unit.graph.nodes, &mut unit.graph.blocks[header].insts);
            changed |= insts.extract_if(.., |&mut it| nodes[it].inst.op == Op::Poll).count() > 0;
        }
    }
    changed
}

fn has_quick_rounds(unit: &Unit, each: &Loop) -> bool {
    let calls = each.insts(unit).any(|inst| unit.op(inst).may_collect());
    each.latches.len() == 1 && each.is_innermost && !calls && each.insts(unit).count() <= MOST_INSTS
}
