//! Which values are still needed at an instruction: all that a deoptimisation must rebuild.

use index_vec::IndexVec;

use super::graph::Cfg;
use super::{BlockId, Function, NodeId};

pub struct Liveness {
    /// What each block needs from outside, its parameters apart.
    live_in: IndexVec<BlockId, Vec<NodeId>>,
}

impl Liveness {
    /// Walks back from each use to its definition. Gives `None` if that takes more than `budget`
    /// steps, as it does when very many values are live across very many blocks.
    pub fn of(function: &Function, cfg: &Cfg, mut budget: usize) -> Option<Liveness> {
        let (graph, homes) = (&function.graph, function.graph.homes());
        let mut uses: Vec<(NodeId, BlockId)> = (cfg.order.iter())
            .flat_map(|&block| function.needs_in(block).map(move |used| (used, block)))
            .filter(|&(used, block)| homes[used].is_some_and(|home| home != block))
            .collect();
        uses.sort_unstable();
        let mut live_in = graph.per_block(Vec::new());
        let mut pending = Vec::new();
        for (value, block) in uses {
            pending.push(block);
            while let Some(block) = pending.pop() {
                if Some(block) != homes[value] && live_in[block].last() != Some(&value) {
                    budget = budget.checked_sub(1)?;
                    live_in[block].push(value);
                    pending.extend(&cfg.predecessors[block]);
                }
            }
        }
        Some(Liveness { live_in })
    }

    /// The values that are live just before instruction `index` of `block`, sorted.
    pub fn before(&self, function: &Function, block: BlockId, index: usize) -> Vec<NodeId> {
        let (graph, body) = (&function.graph, &function.graph.blocks[block]);
        let later = &body.insts[index..];
        let mut live: Vec<NodeId> = (body.successors())
            .flat_map(|next| &self.live_in[next])
            .chain(body.edges.iter().flat_map(|edge| &edge.arguments))
            .copied()
            .chain(later.iter().flat_map(|&inst| function.needs_of(inst)))
            // A block's instructions are numbered in order, so they can be searched.
            .filter(|value| !graph[*value].inst.op.floats() && later.binary_search(value).is_err())
            .collect();
        live.sort_unstable();
        live.dedup();
        live
    }
}
