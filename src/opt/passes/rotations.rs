//! Loop rotation: moves the test of a short loop from its top to its bottom, where it is also the
//! jump back. That saves one jump a round.
//!
//! ```text
//! b1(i): Branch i < n -> b2, b3        b1(i): Branch i < n -> b2(i), b3
//! b2:    …                             b2(k): …
//!        Jump -> b1(i + 1)                    Branch k + 1 < n -> b2(k + 1), b3
//! ```
//!
//! Other passes look for the test at the top, so this comes after them.

use super::analysis::Loop;
use super::copies::Copies;
use super::entries::way_on;
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;

/// Beside more instructions than this, one jump does not matter.
const MOST_INSTS: usize = 120;

pub fn rotate(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let mut loops = Loop::all(unit, &cfg, &Dominators::of(&cfg));
    loops.retain(|each| {
        let is_short = each.is_innermost && each.insts(unit).count() <= MOST_INSTS;
        is_short
            && each.latches.len() == 1
            && !each.makes_calls(unit)
            && way_on(unit, each).is_some()
    });
    Copies::for_each(unit, &loops, |unit, each| {
        let copies = Copies::of(unit, &[each.header()]);
        let edges = unit.graph.blocks[each.latches[0]].edges.iter_mut();
        let back_edges = edges.filter(|edge| edge.target == each.header());
        back_edges.for_each(|edge| edge.target = copies.block(each.header()));
        Some(copies)
    })
}
