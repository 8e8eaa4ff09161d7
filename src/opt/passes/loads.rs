//! Load elimination: reuses what was loaded or stored, and drops stores that change nothing.

use rustc_hash::FxHashMap;

use super::loops::{Loop, Place};
use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Access, Op, Region};

/// Remembering more would only keep more values alive than there are registers.
const MOST_KNOWN: usize = 48;

/// A word of memory, and the value that it holds.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Known {
    access: Access,
    address: NodeId,
    value: NodeId,
}

pub fn remove_redundant(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let loops = Loop::all(unit, &cfg, &Dominators::of(&cfg));
    let loops: FxHashMap<BlockId, &Loop> = loops.iter().map(|it| (it.blocks[0], it)).collect();
    let mut known_after = unit.graph.per_block(Vec::<Known>::new());
    let mut replacements = FxHashMap::default();
    for &block in &cfg.order {
        let mut known =
            cfg.predecessors[block].first().map_or(Vec::new(), |&from| known_after[from].clone());
        known.retain(|it| match loops.get(&block) {
            Some(own) => own.preserves(it.access, it.address),
            None => {
                cfg.predecessors[block].iter().skip(1).all(|&from| known_after[from].contains(it))
            }
        });
        let mut insts = std::mem::take(&mut unit.graph.blocks[block].insts);
        insts.retain(|&inst| step(unit, inst, &mut known, &mut replacements));
        (unit.graph.blocks[block].insts, known_after[block]) = (insts, known);
    }
    unit.graph.replace_uses(|node| *replacements.get(&node).unwrap_or(&node));
    !replacements.is_empty()
}

/// Updates what is known. Gives whether the instruction is still needed.
fn step(
    unit: &Unit,
    inst: NodeId,
    known: &mut Vec<Known>,
    replacements: &mut FxHashMap<NodeId, NodeId>,
) -> bool {
    let operand = |index: usize| {
        let operand = unit.graph[inst].operands[index];
        *replacements.get(&operand).unwrap_or(&operand)
    };
    let fact = match unit.op(inst) {
        Op::Load(access) | Op::Store(access) if access.region == Region::Volatile => return true,
        Op::Load(access) => {
            let address = operand(0);
            if let Some(earlier) =
                known.iter().find(|it| (it.access, it.address) == (access, address))
            {
                replacements.insert(inst, earlier.value);
                return false;
            }
            Known { access, address, value: inst }
        }
        Op::Store(access) => {
            let fact = Known { access, address: operand(0), value: operand(1) };
            if known.contains(&fact) {
                return false;
            }
            let place = Place::of(access, fact.address);
            // An object's fields never overlap, but an item's address may be any other's.
            let overlaps =
                |it: &Known| it.access.offset == access.offset || access.region == Region::Items;
            known.retain(|it| {
                access.region == Region::Fixed
                    || Place::of(it.access, it.address) != place
                    || !overlaps(it)
            });
            fact
        }
        op => {
            // A value that lives across a call is spilled, which is no better than loading it again.
            let is_call = matches!(op, Op::Call(_));
            known.retain(|it| !is_call && !it.access.region.is_changed_by(op.effects()));
            return true;
        }
    };
    if known.len() == MOST_KNOWN {
        known.remove(0);
    }
    known.push(fact);
    true
}
