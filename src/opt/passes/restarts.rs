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
//! Only the loads that come before the call in their round may move. A store on a cold path is
//! treated as such a call is. If little of the round follows the call, the call gets a copy of that
//! to itself, and the flag folds away.
//!
//! Appending to one sequence would also keep the extent of every other in the loop. But an extent
//! from before the loop is still a safe bound, and is as good as the true one unless two names
//! stand for one sequence. So it moves too, if only guards depend on it.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::{Loop, Writes};
use super::copies::Copies;
use super::hoist::{Load, hoist_from};
use crate::ir::graph::{Cfg, Dominators, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, Field, Inst, Op, Type};
use crate::runtime::Effects;

/// The most instructions that are copied to be rid of a flag.
const MOST_COPIED: usize = 24;

pub fn hoist_past_slow_paths(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let (mut changed, bounds, mut restarted) = (false, mere_bounds(unit), Vec::new());
    for mut each in Loop::all(unit, &cfg, &dominators) {
        let hot: Vec<BlockId> =
            each.blocks.iter().copied().filter(|it| !unit.cold.contains(it)).collect();
        if !each.is_innermost
            || hot.first() != Some(&each.header())
            || each.writes.effects == Effects::Any
        {
            continue;
        }
        let (usual, after) = (Writes::of(unit, hot.iter().copied()), after_slow_paths(unit, &each));
        let is_steady = |load: Load| {
            let is_bound = bounds.contains(&load.inst) && usual.preserve_bound(load.holder);
            load.place.field.is_of_sequences()
                && !after.contains(&load.block)
                && (usual.preserve(load.place) || is_bound)
        };
        let varying = each.nodes(unit);
        let loads_in = |&block: &BlockId| {
            unit.graph.blocks[block].insts.iter().map(move |&inst| (block, inst))
        };
        let mut loads =
            hot.iter().flat_map(loads_in).filter_map(|(block, inst)| Load::at(unit, block, inst));
        if loads.any(|load| !varying.contains(&load.holder) && is_steady(load)) {
            if !after.is_empty() {
                let added = restart(unit, &mut each, &after);
                restarted.push(after.iter().copied().chain(added).collect());
            }
            hoist_from(unit, &each, &dominators, |load| {
                each.writes.preserve(load.place) || is_steady(load)
            });
            changed = true;
        }
    }
    Copies::for_each(unit, &restarted, copy_rest_of_round);
    changed
}

/// Gives the slow paths their own copy of the blocks that follow them, if those are small.
fn copy_rest_of_round(unit: &mut Unit, after: &FxHashSet<BlockId>) -> Option<Copies> {
    let mut pending = Vec::from_iter(after.iter().copied().filter(|it| !unit.cold.contains(it)));
    let mut shared = BTreeSet::new();
    while let Some(block) = pending.pop() {
        if after.contains(&block) && shared.insert(block) {
            pending.extend(unit.graph.blocks[block].successors());
        }
    }
    let size: usize = shared.iter().map(|&it| unit.graph.blocks[it].insts.len()).sum();
    // A second slow path would still need the flag.
    if size > MOST_COPIED || shared.iter().any(|&it| is_slow_path(unit, it)) {
        return None;
    }
    let copies = Copies::of(unit, &Vec::from_iter(shared.iter().copied()));
    unit.cold.extend(shared.iter().map(|&it| copies.block(it)));
    for &block in after.iter().filter(|it| !shared.contains(it)) {
        let edges = unit.graph.blocks[block].edges.iter_mut();
        edges
            .filter(|it| shared.contains(&it.target))
            .for_each(|it| it.target = copies.block(it.target));
    }
    Some(copies)
}

fn is_slow_path(unit: &Unit, block: BlockId) -> bool {
    unit.cold.contains(&block) && Writes::of(unit, [block]).may_change_sequences()
}

/// The cold blocks that may change sequences, and those that can follow them in the same round.
fn after_slow_paths(unit: &Unit, each: &Loop) -> FxHashSet<BlockId> {
    let inside: FxHashSet<BlockId> = each.blocks[1..].iter().copied().collect();
    let (mut pending, mut after) = (each.blocks.clone(), FxHashSet::default());
    pending.retain(|&block| is_slow_path(unit, block));
    while let Some(block) = pending.pop() {
        if inside.contains(&block) && after.insert(block) {
            pending.extend(unit.graph.blocks[block].successors());
        }
    }
    after
}

/// The loads of extents that serve only as the bounds of indices, in checks that are guards.
fn mere_bounds(unit: &Unit) -> FxHashSet<NodeId> {
    let is_check = |node| unit.op(node) == Op::Compare(Condition::Below);
    let mut bounds: FxHashSet<NodeId> =
        unit.insts().filter(|&it| unit.op(it) == Op::Load(Field::Extent)).collect();
    let mut rule_out = |node: NodeId| {
        bounds.remove(if is_check(node) { &unit.graph[node].operands[1] } else { &node });
    };
    for inst in unit.insts() {
        for (position, &operand) in unit.graph[inst].operands.iter().enumerate() {
            match (unit.op(inst), position) {
                (Op::Compare(Condition::Below), 1) | (Op::Element(_), 2) if !is_check(operand) => {}
                (Op::Guard(true) | Op::Proved(true), 0) if is_check(operand) => {}
                _ => rule_out(operand),
            }
        }
    }
    let edges = unit.graph.blocks.iter().flat_map(|block| &block.edges);
    edges.flat_map(|edge| &edge.arguments).for_each(|&argument| rule_out(argument));
    bounds
}

/// Adds the flag, and the block in front of the loop, which becomes its preheader. Gives the new
/// blocks that act on the flag.
fn restart(unit: &mut Unit, each: &mut Loop, after: &FxHashSet<BlockId>) -> Vec<BlockId> {
    let (header, mut added) = (each.header(), Vec::new());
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
    each.preheader = front;

    let mut received = FxHashMap::default();
    for &block in &each.blocks {
        if after.contains(&block) && !is_slow_path(unit, block) {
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
                added.extend(sides.into_iter().chain([fork]));
            }
        }
    }
    added
}
