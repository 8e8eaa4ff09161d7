//! Moves what is the same in every round of a loop, guards included, to just before the loop.
//!
//! A hoisted guard needs an exit that is right at its new place. The anchor at the top of the
//! loop has one: with the header's parameters replaced by their first values, it resumes the
//! interpreter at the start of the first round.

use rustc_hash::FxHashSet;

use super::loops::Loop;
use crate::ir::NodeId;
use crate::ir::graph::{Cfg, Dominators, Operands};
use crate::opt::Unit;
use crate::opt::exits::ExitId;
use crate::opt::low::{Op, Region};

pub fn hoist(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let loops = Loop::all(unit, &cfg, &dominators);
    loops.iter().fold(false, |changed, each| hoist_from(unit, each, &dominators) | changed)
}

fn hoist_from(unit: &mut Unit, from: &Loop, dominators: &Dominators) -> bool {
    let blocks = from.blocks.iter().map(|&block| &unit.graph.blocks[block]);
    let mut varying: FxHashSet<NodeId> =
        blocks.flat_map(|it| it.parameters.iter().chain(&it.insts)).copied().collect();
    let (mut hoisted, mut anchor, mut is_unconditional) = (Vec::new(), None, true);
    for &block in &from.blocks {
        // A guard that some rounds skip might fail before a loop in which it would never have run.
        let is_certain = from.latches.iter().all(|&latch| dominators.dominates(block, latch));
        let mut has_acted = block != from.blocks[0];
        for inst in unit.graph.blocks[block].insts.clone() {
            let op = unit.op(inst);
            if op == Op::Anchor && !has_acted {
                anchor = exit_before_loop(unit, from, inst, &varying);
            }
            has_acted |= !op.is_pure();
            let guards_move = is_certain && anchor.is_some();
            is_unconditional &= op != Op::Branch || varying.contains(&unit.graph[inst].operands[0]);
            let may_move = match op {
                _ if unit.graph[inst].own().iter().any(|operand| varying.contains(operand)) => {
                    false
                }
                // An item's checks are as invariant as its address, so they have gone ahead of it,
                // unless they are branches.
                Op::Load(access)
                    if access.region == Region::Items && !(guards_move && is_unconditional) =>
                {
                    false
                }
                Op::Load(access) => from.preserves(access, unit.graph[inst].operands[0]),
                Op::Guard(_) | Op::Assume => guards_move,
                _ => unit.is_harmless(inst) && !unit.cold.contains(&block),
            };
            if !may_move {
                continue;
            }
            if let (Some(_), Some((exit, held))) = (unit.graph[inst].inst.exit, &anchor) {
                let node = &mut unit.graph[inst];
                node.operands = node.own().iter().chain(held).copied().collect();
                node.inst.exit = Some((*exit, held.len() as u16));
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

/// The anchor's exit, with the words that it would hold on entering the loop.
fn exit_before_loop(
    unit: &Unit,
    from: &Loop,
    anchor: NodeId,
    varying: &FxHashSet<NodeId>,
) -> Option<(ExitId, Operands)> {
    let parameters = &unit.graph.blocks[from.blocks[0]].parameters;
    let arguments = &unit.graph.blocks[from.preheader].edges[0].arguments;
    let on_entry = |word: &NodeId| match parameters.iter().position(|parameter| parameter == word) {
        Some(position) => Some(arguments[position]),
        None => (!varying.contains(word)).then_some(*word),
    };
    let held = unit.graph[anchor].held().iter().map(on_entry).collect::<Option<_>>()?;
    Some((unit.graph[anchor].inst.exit?.0, held))
}
