//! Jump threading: sends an edge past a block that only branches, if its arguments decide how.
//!
//! ```text
//! b1: Jump -> b3(1)                b1: Jump -> b4
//! b2: Jump -> b3(c)                b2: Jump -> b3(c)
//! b3(p): Branch p -> b4, b5        b3(p): Branch p -> b4, b5
//! ```
//!
//! An inlined predicate leaves such a block, and so does a test of the tag that several fast paths
//! have each given.

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::detours::Detours;
use crate::ir::graph::{Cfg, Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;
use crate::opt::low::fold::{Folded, fold};

pub fn thread(unit: &mut Unit) -> bool {
    let (cfg, uses) = (Cfg::of(&unit.graph), unit.use_counts());
    let forks: Vec<BlockId> =
        cfg.order.iter().copied().filter(|&it| only_branches(unit, &cfg, it, &uses)).collect();
    let (mut detours, mut is_entered) = (Detours::default(), unit.graph.per_block(false));
    for fork in forks {
        // A block that has just got a new way in waits for the next time.
        if is_entered[fork] {
            continue;
        }
        let parameters = unit.graph.blocks[fork].parameters.clone();
        for &from in &cfg.predecessors[fork] {
            for index in 0..unit.graph.blocks[from].edges.len() {
                let edge = unit.graph.blocks[from].edges[index].clone();
                let Some(onward) = (edge.target == fork).then(|| way_on(unit, &edge)).flatten()
                else {
                    continue;
                };
                if !std::mem::replace(&mut is_entered[onward.target], true) {
                    forget_unused_givens(unit, onward.target, &uses);
                    unit.restate_givens(onward.target);
                }
                detours.add(unit, (from, index), (&parameters, &edge.arguments), onward);
            }
        }
    }
    detours.finish(unit)
}

/// Loops are left as they are: another way into one would hide it from the other passes.
fn only_branches(unit: &Unit, cfg: &Cfg, block: BlockId, uses: &IndexVec<NodeId, u32>) -> bool {
    let (body, branch) = (&unit.graph.blocks[block], unit.graph.blocks[block].terminator());
    if unit.op(branch) != Op::Branch || cfg.predecessors[block].len() < 2 {
        return false;
    }
    // A used `Given` is restated from a copy of the condition, which must not need the block.
    let mut next = body.successors().flat_map(|next| &unit.graph.blocks[next].insts);
    let is_relied_on = next.any(|&it| matches!(unit.op(it), Op::Given(_)) && uses[it] > 0);
    let is_needless = |&inst: &NodeId| match unit.op(inst) {
        Op::Anchor | Op::Branch => true,
        Op::Compare(_) | Op::Is(_) | Op::Within(..) | Op::Not | Op::Logic(_) => {
            (inst == unit.graph[branch].operands[0] || !is_relied_on)
                && unit.is_local(inst, block, uses)
        }
        _ => false,
    };
    body.insts.iter().all(is_needless)
        && body.successors().chain([block]).all(|it| !cfg.is_header(it))
}

/// The edge that the branch at the end of `edge` will take, if its arguments settle that.
fn way_on(unit: &mut Unit, edge: &Edge) -> Option<Edge> {
    let fork = unit.graph.blocks[edge.target].clone();
    let mut known: FxHashMap<NodeId, NodeId> =
        fork.parameters.iter().copied().zip(edge.arguments.iter().copied()).collect();
    for &test in fork.insts.iter() {
        let operands: Operands =
            unit.graph[test].operands.iter().map(|it| *known.get(it).unwrap_or(it)).collect();
        if unit.op(test).is_pure()
            && let Some(Folded::Node(folded)) = fold(unit, unit.op(test), &operands)
        {
            known.insert(test, folded);
        }
    }
    let condition = *known.get(&unit.graph[fork.terminator()].operands[0])?;
    Some(fork.edges[usize::from(unit.as_int(condition)? == 0)].clone())
}

fn forget_unused_givens(unit: &mut Unit, block: BlockId, uses: &IndexVec<NodeId, u32>) {
    let (nodes, insts) = (&unit.graph.nodes, &mut unit.graph.blocks[block].insts);
    insts.retain(|&it| !matches!(nodes[it].inst.op, Op::Given(_)) || uses[it] > 0);
}
