//! What the optimiser needs to know of a function's shape. It is worked out once, at first need.

use index_vec::IndexVec;

use super::debug::{Local, Versions};
use super::graph::{Cfg, Dominators};
use super::{BlockId, Function, Liveness, NodeId};
use crate::runtime::Code;

/// The steps that liveness may take, in all and for each node.
const BUDGET: usize = 1_000_000;
const BUDGET_PER_NODE: usize = 128;

pub struct Analysis {
    pub cfg: Cfg,
    pub dominators: Dominators,
    liveness: Liveness,
    /// Only the form that is for a debugger has any.
    versions: Option<Versions>,
    /// See [`Cfg::loop_depths`].
    pub loop_depths: IndexVec<BlockId, usize>,
}

impl Analysis {
    /// Gives `None` if it would take more than linear time.
    pub fn of(code: &Code) -> Option<Analysis> {
        let function = Function::of(code);
        let cfg = Cfg::of(&function.graph);
        let budget = BUDGET + BUDGET_PER_NODE * function.graph.nodes.len();
        let liveness = Liveness::of(function, &cfg, budget)?;
        let (dominators, loop_depths) = (Dominators::of(&cfg), cfg.loop_depths());
        let versions = match Function::draft_in_use(code) {
            Some(draft) => Some(Versions::of(function, draft, (&cfg, &dominators), budget)?),
            None => None,
        };
        Some(Analysis { cfg, dominators, liveness, versions, loop_depths })
    }

    /// All that a frame of this code must have just before instruction `index` of `block`, sorted.
    pub fn live_before(&self, code: &Code, block: BlockId, index: usize) -> Vec<NodeId> {
        let mut live = self.liveness.before(Function::of(code), block, index);
        if self.versions.is_some() {
            live.extend(self.locals_before(code, block, index).iter().map(|it| it.1));
            live.sort_unstable();
            live.dedup();
        }
        live
    }

    /// The locals that a debugger can see there, each with its current version.
    pub fn locals_before(&self, code: &Code, block: BlockId, index: usize) -> Vec<(Local, NodeId)> {
        let (graph, draft) = (&Function::of(code).graph, Function::draft_of(code));
        let versions = self.versions.as_ref().zip(draft);
        versions.map_or(Vec::new(), |(it, draft)| it.before(graph, draft, block, index))
    }
}
