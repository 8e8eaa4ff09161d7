//! Which version of each local is the current one at an instruction. A side exit hands all of them
//! back, so no variable is ever "optimised out".

use index_vec::IndexVec;

use super::{Draft, Local};
use crate::ir::graph::{Cfg, Dominators, Graph};
use crate::ir::{BlockId, Function, Inst, NodeId, Op};

type Current = Vec<(Local, NodeId)>;

pub struct Versions {
    on_entry: IndexVec<BlockId, Current>,
}

impl Versions {
    /// Wherever two versions meet, a block has a parameter for them. So any other block starts with
    /// those that its dominator ends with. Gives `None` if the lists would be longer than `budget`.
    pub fn of(
        function: &Function,
        draft: &Draft,
        (cfg, dominators): (&Cfg, &Dominators),
        mut budget: usize,
    ) -> Option<Versions> {
        let graph = &function.graph;
        let (mut on_entry, mut on_exit) =
            (graph.per_block(Vec::new()), graph.per_block(Vec::new()));
        for &id in &cfg.order {
            let block = &graph.blocks[id];
            let mut current: Current = on_exit[dominators.parent[id]].clone();
            update(&mut current, graph, draft, &block.parameters, (id, 0));
            on_entry[id] = current.clone();
            update(&mut current, graph, draft, &block.insts, (id, block.insts.len() - 1));
            budget = budget.checked_sub(on_entry[id].len() + current.len())?;
            on_exit[id] = current;
        }
        Some(Versions { on_entry })
    }

    /// The versions just before instruction `index` of `block`.
    pub fn before(
        &self,
        graph: &Graph<Inst>,
        draft: &Draft,
        block: BlockId,
        index: usize,
    ) -> Current {
        let (mut current, insts) = (self.on_entry[block].clone(), &graph.blocks[block].insts);
        update(&mut current, graph, draft, &insts[..index], (block, index.min(insts.len() - 1)));
        current
    }
}

/// Takes in the versions among `passed`, and drops the locals whose scopes have ended by
/// instruction `index` of `block`.
fn update(
    current: &mut Current,
    graph: &Graph<Inst>,
    draft: &Draft,
    passed: &[NodeId],
    (mut block, index): (BlockId, usize),
) {
    for &node in passed {
        if let Op::SetLocal(local) | Op::MergeLocal(local) = graph[node].inst.op {
            match current.binary_search_by_key(&local, |it| it.0) {
                Ok(at) => current[at].1 = node,
                Err(at) => current.insert(at, (local, node)),
            }
        }
    }
    // A jump between a large function's pieces is not in the draft. It is in the scopes of what it leads to.
    let mut next = graph.blocks[block].insts[index];
    while next.index() >= draft.graph.nodes.len() {
        block = graph.blocks[block].edges[0].target;
        next = graph.blocks[block].insts[0];
    }
    current.retain(|&(local, _)| next < draft.locals[local].nodes.end);
}
