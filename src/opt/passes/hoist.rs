//! Loop-invariant code motion: moves what is the same in every round, guards included, to just
//! before the loop.
//!
//! ```text
//!                                      p = Guard(true) Is(Sequence) t
//!                                      n = Load(Extent) Unbox s, t, p
//! b1(i):                           b1(i):
//!     p = Guard(true) Is(Sequence) t
//!     n = Load(Extent) Unbox s, t, p
//!     Branch i < n                     Branch i < n
//! ```
//!
//! An instruction moves only when all its operands have, and its proofs are among them. So the load
//! cannot leave without its guard, and what depends on a branch stays below that branch.
//!
//! A hoisted guard needs a side exit that is right at its new place. The anchor at the top of the
//! loop has one: with the header's parameters replaced by their first values, it resumes the
//! interpreter at the start of the first round.

use rustc_hash::FxHashSet;

use super::analysis::{Loop, Place};
use crate::ir::graph::{Cfg, Dominators, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Op, SideExit};

pub fn hoist(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let loops = Loop::all(unit, &cfg, &dominators);
    let hoist =
        |each: &Loop| hoist_from(unit, each, &dominators, |load| each.writes.preserve(load.place));
    loops.iter().map(hoist).fold(false, |changed, has_acted| changed | has_acted)
}

/// A load in a loop.
#[derive(Clone, Copy)]
pub(super) struct Load {
    pub block: BlockId,
    pub inst: NodeId,
    pub holder: NodeId,
    pub place: Place,
}

impl Load {
    pub fn at(unit: &Unit, block: BlockId, inst: NodeId) -> Option<Load> {
        let Op::Load(field) = unit.op(inst) else { return None };
        let holder = unit.graph[inst].operands[0];
        Some(Load { block, inst, holder, place: Place::of(unit, field, holder) })
    }
}

/// `stays` tells whether what a load would give in the preheader will do for every round.
pub(super) fn hoist_from(
    unit: &mut Unit,
    from: &Loop,
    dominators: &Dominators,
    stays: impl Fn(Load) -> bool,
) -> bool {
    let mut varying = from.nodes(unit);
    let (mut hoisted, mut anchor) = (Vec::new(), None);
    for &block in &from.blocks {
        if unit.cold.contains(&block) {
            continue;
        }
        // A guard that some rounds skip might fail before a loop in which it would never have run.
        let is_certain = from.latches.iter().all(|&latch| dominators.dominates(block, latch));
        let mut has_acted = block != from.header();
        for inst in unit.graph.blocks[block].insts.clone() {
            let (op, own) = (unit.op(inst), unit.graph[inst].own());
            if op == Op::Anchor && !has_acted {
                anchor = exit_before_loop(unit, from, inst, &varying);
            }
            has_acted |= !op.is_pure();
            match (op, &anchor) {
                _ if own.iter().any(|operand| varying.contains(operand)) => continue,
                _ if Load::at(unit, block, inst).is_some_and(&stays) => {}
                (Op::Guard(_), Some((exit, held))) if is_certain => {
                    unit.graph[inst].redirect(*exit, held);
                }
                _ if op.is_pure() => {}
                _ => continue,
            }
            varying.remove(&inst);
            hoisted.push(inst);
        }
        unit.graph.blocks[block].insts.retain(|inst| varying.contains(inst));
    }
    let preheader = &mut unit.graph.blocks[from.preheader].insts;
    let end = preheader.len() - 1;
    preheader.splice(end..end, hoisted.iter().copied());
    !hoisted.is_empty()
}

/// The anchor's side exit, with the words that it would hold on entering the loop.
fn exit_before_loop(
    unit: &Unit,
    from: &Loop,
    anchor: NodeId,
    varying: &FxHashSet<NodeId>,
) -> Option<(SideExit, Operands)> {
    let parameters = &unit.graph.blocks[from.header()].parameters;
    let arguments = &unit.graph.blocks[from.preheader].edges[0].arguments;
    let on_entry = |word: &NodeId| match parameters.iter().position(|parameter| parameter == word) {
        Some(position) => Some(arguments[position]),
        None => (!varying.contains(word)).then_some(*word),
    };
    let held = unit.graph[anchor].held().iter().map(on_entry).collect::<Option<_>>()?;
    Some((unit.graph[anchor].inst.exit?, held))
}
