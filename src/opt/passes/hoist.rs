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
//! A guard that some rounds skip might fail before a loop in which it would never have run. So it
//! stays, unless it checks a type that no branch asks about, which is unlikely to depend on the way.
//!
//! A hoisted guard needs a side exit that is right at its new place. The anchor at the top of the
//! loop has one: with the header's parameters replaced by their first values, it resumes the
//! interpreter at the start of the first round.

use rustc_hash::FxHashSet;

use super::analysis::{Loop, Place};
use crate::ir::graph::{Cfg, Dominators, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::exits::UNCERTAIN;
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
        if let Some(form) = unit.op(inst).searches() {
            let holder = unit.graph[inst].operands[0];
            return Some(Load { block, inst, holder, place: Place::of_search(form) });
        }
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
    let (mut varying, mut hoisted) = (from.nodes(unit), Vec::new());
    let anchor = exit_before_loop(unit, from);
    let is_bold = !from.makes_calls(unit)
        && anchor.as_ref().is_some_and(|it| !unit.lost.contains(&(it.0.id, UNCERTAIN)));
    let branches = from.insts(unit).filter(|&it| unit.op(it) == Op::Branch);
    let tested: FxHashSet<NodeId> = branches.map(|it| subject(unit, it)).collect();
    for &block in &from.blocks {
        if unit.cold.contains(&block) {
            continue;
        }
        let is_certain = from.is_certain(block, dominators);
        for inst in unit.graph.blocks[block].insts.clone() {
            let (op, own) = (unit.op(inst), unit.graph[inst].own());
            match (op, &anchor) {
                _ if own.iter().any(|operand| varying.contains(operand)) => continue,
                _ if Load::at(unit, block, inst).is_some_and(&stays) => {}
                (Op::Guard(_), Some((exit, held))) if is_certain => {
                    unit.graph[inst].redirect(*exit, held);
                }
                (Op::Guard(_), Some((exit, held)))
                    if is_bold
                        && is_of_type(unit, inst)
                        && !tested.contains(&subject(unit, inst)) =>
                {
                    unit.graph[inst].redirect(SideExit { reason: UNCERTAIN, ..*exit }, held);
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

/// The value that a branch or a guard asks about.
fn subject(unit: &Unit, inst: NodeId) -> NodeId {
    let condition = unit.graph[inst].operands[0];
    match (unit.op(condition), unit.graph[condition].operands.first()) {
        (Op::Not, _) => subject(unit, condition),
        (_, first) => first.copied().unwrap_or(condition),
    }
}

/// Whether a guard checks a kind or a shape.
fn is_of_type(unit: &Unit, guard: NodeId) -> bool {
    matches!(unit.op(unit.graph[guard].operands[0]), Op::Is(_) | Op::Matches(_))
}

/// The side exit of the anchor at the top of a loop, with the words that it would hold on entry.
pub(super) fn exit_before_loop(unit: &Unit, from: &Loop) -> Option<(SideExit, Operands)> {
    let (mut insts, varying) = (unit.graph.blocks[from.header()].insts.iter(), from.nodes(unit));
    let anchor = insts
        .find(|&&it| !unit.op(it).is_pure())
        .copied()
        .filter(|&it| unit.op(it) == Op::Anchor)?;
    let parameters = &unit.graph.blocks[from.header()].parameters;
    let arguments = &unit.graph.blocks[from.preheader].edges[0].arguments;
    let on_entry = |word: &NodeId| match parameters.iter().position(|parameter| parameter == word) {
        Some(position) => Some(arguments[position]),
        None => (!varying.contains(word)).then_some(*word),
    };
    let held = unit.graph[anchor].held().iter().map(on_entry).collect::<Option<_>>()?;
    Some((unit.graph[anchor].inst.exit?, held))
}
