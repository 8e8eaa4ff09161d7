//! What the optimiser needs to know of a function's shape. It is worked out once, at first need.

use index_vec::IndexVec;

use super::graph::{Cfg, Dominators};
use super::{BlockId, Function, Liveness};

/// The steps that liveness may take, in all and for each node.
const BUDGET: usize = 1_000_000;
const BUDGET_PER_NODE: usize = 128;

pub struct Analysis {
    pub cfg: Cfg,
    pub dominators: Dominators,
    pub liveness: Liveness,
    /// See [`Cfg::loop_depths`].
    pub loop_depths: IndexVec<BlockId, usize>,
}

impl Analysis {
    /// Gives `None` if it would take more than linear time.
    pub fn of(function: &Function) -> Option<Analysis> {
        let (graph, cfg) = (&function.graph, Cfg::of(&function.graph));
        let liveness = Liveness::of(function, &cfg, BUDGET + BUDGET_PER_NODE * graph.nodes.len())?;
        let (dominators, loop_depths) = (Dominators::of(&cfg), cfg.loop_depths());
        Some(Analysis { cfg, dominators, liveness, loop_depths })
    }
}
