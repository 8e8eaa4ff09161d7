//! Loop inversion: makes a loop's first test before the loop, so that what is hoisted or checked
//! ahead of time runs only if the loop does.
//!
//! ```text
//!                                      Branch 0 < n -> b3, b2
//!     Jump -> b1(0)                b3: Jump -> b1(0)
//! b1(i):                           b1(i):
//!     Branch i < n -> …, b2            Branch i < n -> …, b2
//! ```
//!
//! An empty list has no items, and so no packing to speak of. Without this, a check of its packing
//! would fail before a loop that was never going to read it.

use super::analysis::Loop;
use super::copies::Copies;
use crate::ir::BlockId;
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::opt::Unit;
use crate::opt::low::Op;

/// A longer test is not worth making twice.
const MOST_INSTS: usize = 40;

pub fn test_before_loops(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut loops = Loop::all(unit, &cfg, &dominators);
    loops.retain(|each| {
        let has_guard = |&block: &BlockId| {
            unit.graph.blocks[block].insts.iter().any(|&it| matches!(unit.op(it), Op::Guard(_)))
        };
        !each.makes_calls(unit)
            && each.blocks[1..].iter().any(has_guard)
            && way_on(unit, each).is_some()
    });
    Copies::for_each(unit, &loops, |unit, each| Some(invert(unit, each)))
}

/// If the header does nothing but decide whether the loop ends, its edge that goes on.
pub fn way_on(unit: &Unit, each: &Loop) -> Option<usize> {
    let header = &unit.graph.blocks[each.header()];
    let is_harmless = |op: Op| {
        op.is_pure() && !op.may_collect()
            || op.proves().is_some()
            || matches!(op, Op::Load(_) | Op::Anchor | Op::Poll | Op::Branch)
    };
    let stays = |edge: &Edge| each.blocks.contains(&edge.target);
    let only_tests = header.insts.len() <= MOST_INSTS
        && header.insts.iter().all(|&it| is_harmless(unit.op(it)))
        && !header.edges.iter().all(stays);
    header
        .edges
        .iter()
        .position(|edge| stays(edge) && edge.target != each.header())
        .filter(|_| only_tests)
}

fn invert(unit: &mut Unit, each: &Loop) -> Copies {
    let (header, way_on) = (each.header(), way_on(unit, each).expect("that was checked"));
    let copies = Copies::apart_from(unit, &[header], &each.blocks);
    let (test, preheader) = (copies.block(header), unit.graph.add_block());
    let (nodes, body) = (&unit.graph.nodes, &mut unit.graph.blocks[test]);
    body.insts.retain(|&it| !matches!(nodes[it].inst.op, Op::Anchor | Op::Poll));
    body.edges[way_on] = Edge::to(preheader);
    let (branch, first) = (body.terminator(), body.parameters.clone());
    let given = unit.add_beside(branch, Op::Given(way_on == 0), &[unit.graph[branch].operands[0]]);
    unit.graph.blocks[preheader].insts.push(given);
    unit.end_with(preheader, branch, Op::Jump, &[], vec![Edge::new(header, &first)]);
    let entering = unit.graph.blocks[each.preheader].edges.iter_mut();
    entering.filter(|edge| edge.target == header).for_each(|edge| edge.target = test);
    copies
}
