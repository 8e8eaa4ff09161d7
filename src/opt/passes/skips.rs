//! Lets an arm that has run skip the later tests of its chain, all of which it would fail.
//!
//! ```text
//!     Branch x == 1 -> b1, b2          Branch x == 1 -> b1, b2
//! b1: … Jump -> b2                 b1: … Jump -> b4
//! b2: Branch x == 2 -> b3, b4      b2: Branch x == 2 -> b3, b4
//! ```
//!
//! So a row of `if`s becomes a chain of `else if`s, which [`super::switches`] can make a table of.

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::analysis::Chain;
use super::detours::Detours;
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn skip_failing_tests(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let mut chains = Chain::all(unit, &cfg, &dominators, true);
    chains.retain(|chain| chain.spine[1..].iter().any(|it| cfg.predecessors[it.0].len() > 1));
    if chains.is_empty() {
        return false;
    }
    let mut users = unit.graph.per_node(Vec::new());
    for &block in &cfg.order {
        unit.graph.uses_in(block).for_each(|used| users[used].push(block));
    }
    let (mut detours, uses) = (Detours::default(), unit.use_counts());
    for chain in &chains {
        let end = chain.cases[chain.cases.len() - 1].onward;
        let is_given = |it: &NodeId| matches!(unit.op(*it), Op::Given(_));
        let (givens, others): (Vec<NodeId>, _) =
            unit.graph.blocks[end].insts.iter().copied().partition(is_given);
        if givens.iter().all(|&it| uses[it] == 0) {
            unit.graph.blocks[end].insts = others;
            let outliving = outliving(unit, chain, &dominators, &users);
            redirect_arms(unit, &cfg, (chain, end), &outliving, &mut detours);
            // The last case keeps a side of its own, as a table needs.
            detours.add(unit, chain.spine[chain.spine.len() - 1], (&[], &[]), Edge::to(end));
        }
    }
    detours.finish(unit)
}

/// The parameters on the spine that are used beyond the chain.
fn outliving(
    unit: &Unit,
    chain: &Chain,
    dominators: &Dominators,
    users: &IndexVec<NodeId, Vec<BlockId>>,
) -> Vec<NodeId> {
    let spine: FxHashSet<BlockId> = chain.spine.iter().map(|it| it.0).collect();
    let arm_around = dominators.nearest_among(chain.cases.iter().map(|case| case.arm));
    let is_beyond = |&block: &BlockId| !spine.contains(&block) && arm_around(block).is_none();
    let parameters = chain.spine[1..].iter().flat_map(|it| &unit.graph.blocks[it.0].parameters);
    parameters.copied().filter(|&it| users[it].iter().any(is_beyond)).collect()
}

/// Goes backwards along the spine, knowing what each outliving parameter would come to hold.
fn redirect_arms(
    unit: &mut Unit,
    cfg: &Cfg,
    (chain, end): (&Chain, BlockId),
    outliving: &[NodeId],
    detours: &mut Detours,
) {
    let mut values = outliving.to_vec();
    for pair in chain.spine.windows(2).rev() {
        let ((before, onward), (join, _)) = (pair[0], pair[1]);
        let places: FxHashMap<NodeId, usize> =
            unit.graph.blocks[join].parameters.iter().copied().zip(0..).collect();
        let along = |edge: &Edge| -> Vec<NodeId> {
            values.iter().map(|it| places.get(it).map_or(*it, |&at| edge.arguments[at])).collect()
        };
        for &from in cfg.predecessors[join].iter().filter(|&&from| from != before) {
            for index in 0..unit.graph.blocks[from].edges.len() {
                let edge = &unit.graph.blocks[from].edges[index];
                if edge.target == join {
                    let arguments = along(edge);
                    detours.add(unit, (from, index), (outliving, &arguments), Edge::to(end));
                }
            }
        }
        values = along(&unit.graph.blocks[before].edges[onward]);
    }
}
