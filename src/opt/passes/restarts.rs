//! Hoisting past a slow path, by starting the loop afresh after each round that takes it.
//!
//! A loop that may grow a sequence has a cold call to the runtime, after which any sequence's items
//! may have moved. That would keep every load of them in the loop. Here such a round sets a flag,
//! and goes on through a new block in front of the loop, where the loads can go:
//!
//! ```text
//!                                  b0(i):
//!                                      d = Load(Data) s
//! b1(i):                           b1(i):
//!     d = Load(Data) s
//!     …  if full: Perform  …           …  if full: Perform, and grew = 1  …
//!     Jump -> b1(j)                    Branch grew -> b0(j), b1(j)
//! ```
//!
//! Only the loads that come before the call in their round may move.

use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::{Loop, Place};
use super::hoist::hoist_from;
use crate::ir::graph::{Cfg, Dominators, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Inst, Op, Stability, Type};
use crate::runtime::Effects;

pub fn hoist_past_slow_paths(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut changed = false;
    for mut each in Loop::all(unit, &cfg, &dominators) {
        let Some(after) = after_slow_paths(unit, &cfg, &each) else { continue };
        let stays = |each: &Loop, block, place: Place| {
            let is_moved = place.field.layout().stability == Stability::Until(Effects::Sequences);
            each.preserves(place) || is_moved && !after.contains(&block) && !each.stores_to(place)
        };
        if has_load_to_hoist(unit, &each, |block, place| stays(&each, block, place)) {
            each.preheader = restart(unit, &each, &after);
            hoist_from(unit, &each, &dominators, |block, place| stays(&each, block, place));
            changed = true;
        }
    }
    changed
}

fn moves_items(unit: &Unit, block: BlockId) -> bool {
    unit.graph.blocks[block].insts.iter().any(|&it| unit.op(it).effects() >= Effects::Sequences)
}

/// The blocks that may move items, and those that can follow them in the same round. Gives nothing
/// unless the loop is innermost, and moves items only on cold paths.
fn after_slow_paths(unit: &Unit, cfg: &Cfg, each: &Loop) -> Option<FxHashSet<BlockId>> {
    let (inside, header): (FxHashSet<_>, _) = (each.blocks.iter().collect(), each.header());
    let mut pending: Vec<BlockId> = each.blocks.clone();
    pending.retain(|&block| moves_items(unit, block));
    let is_innermost = !each.blocks[1..].iter().any(|&block| cfg.is_header(block));
    let are_cold = pending.iter().all(|&block| unit.cold.contains(&block) && block != header);
    if !is_innermost || !are_cold || each.effects != Effects::Sequences {
        return None;
    }
    let mut after = FxHashSet::default();
    while let Some(block) = pending.pop() {
        if block != header && inside.contains(&block) && after.insert(block) {
            pending.extend(unit.graph.blocks[block].successors());
        }
    }
    Some(after)
}

fn has_load_to_hoist(unit: &Unit, each: &Loop, stays: impl Fn(BlockId, Place) -> bool) -> bool {
    let varying = each.nodes(unit);
    let hot = each.blocks.iter().filter(|block| !unit.cold.contains(block));
    hot.into_iter().any(|&block| {
        unit.graph.blocks[block].insts.iter().any(|&inst| {
            let Op::Load(field) = unit.op(inst) else { return false };
            let holder = unit.graph[inst].operands[0];
            !varying.contains(&holder) && stays(block, Place::of(unit, field, holder))
        })
    })
}

/// Adds the flag and the block in front of the loop, and gives that block.
fn restart(unit: &mut Unit, each: &Loop, after: &FxHashSet<BlockId>) -> BlockId {
    let header = each.header();
    let site = unit.graph[unit.graph.blocks[header].terminator()].inst.site;
    let inst = |op| Inst { op, site, exit: None };
    let jump = |unit: &mut Unit, target, arguments: &[NodeId]| {
        let block = unit.graph.add_block();
        unit.graph.append(block, inst(Op::Jump), &[]);
        unit.graph.blocks[block].edges.push(Edge::new(target, arguments));
        block
    };
    let front = jump(unit, header, &[]);
    for parameter in unit.graph.blocks[header].parameters.clone() {
        let copy = unit.graph.add_parameter(front, inst(unit.op(parameter)));
        unit.graph.blocks[front].edges[0].arguments.push(copy);
    }
    unit.graph.blocks[each.preheader].edges[0].target = front;

    let mut received = FxHashMap::default();
    for &block in &each.blocks {
        if after.contains(&block) && !moves_items(unit, block) {
            received
                .insert(block, unit.graph.add_parameter(block, inst(Op::Parameter(Type::Truth))));
        }
    }
    for &block in &each.blocks {
        let known = unit.int(after.contains(&block).into());
        let flag = received.get(&block).copied().unwrap_or(known);
        for index in 0..unit.graph.blocks[block].edges.len() {
            let edge = &mut unit.graph.blocks[block].edges[index];
            if received.contains_key(&edge.target) {
                edge.arguments.push(flag);
            } else if edge.target == header && after.contains(&block) {
                let arguments: Operands = edge.arguments.iter().copied().collect();
                let sides = [front, header].map(|target| jump(unit, target, &arguments));
                let fork = unit.graph.add_block();
                unit.graph.append(fork, inst(Op::Branch), &[flag]);
                unit.graph.blocks[fork].edges = sides.map(Edge::to).into();
                unit.graph.blocks[block].edges[index] = Edge::to(fork);
                unit.cold.insert(sides[0]);
            }
        }
    }
    front
}
