//! Decides which globals each loop keeps in registers.
//!
//! A *promoted* global is loaded once before a loop and written back only when something else may
//! look, which makes a loop over top-level variables as fast as one over locals. That cannot be
//! done across a call that may assign globals. Which blocks a loop has is known only once they have
//! all been walked, so each walk keeps a log, and the next one acts on it.

use rustc_hash::{FxHashMap, FxHashSet};

use super::plan::{Key, Plan};
use crate::ir::BlockId;
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;
use crate::runtime::Global;

/// Every side exit holds every promoted global, so too many would swamp the register allocator.
pub const MOST_PROMOTED: usize = 32;

#[derive(Default)]
pub struct GlobalLog {
    headers: Vec<(Key, BlockId)>,
    /// A piece is long enough to promote globals as a loop does.
    piece: Option<Key>,
    uses: FxHashMap<BlockId, Vec<Global>>,
    /// The block of the unit's own function in which each was last assigned.
    stores: FxHashMap<Global, BlockId>,
    disturbances: FxHashSet<BlockId>,
    /// No loop need keep these, since they have values only now and then.
    lent: FxHashSet<Global>,
    pub has_promoted: bool,
}

impl GlobalLog {
    pub fn note_header(&mut self, key: Key, block: BlockId) {
        self.headers.push((key, block));
    }

    pub fn note_piece(&mut self, key: Key) {
        self.piece = Some(key);
    }

    pub fn is_before_any_loop(&self) -> bool {
        self.headers.is_empty()
    }

    pub fn note_use(&mut self, block: BlockId, global: Global) {
        if !self.lent.contains(&global) {
            self.uses.entry(block).or_default().push(global);
        }
    }

    pub fn note_lent(&mut self, global: Global) {
        self.lent.insert(global);
    }

    pub fn note_store(&mut self, source_block: BlockId, global: Global) {
        self.stores.insert(global, source_block);
    }

    pub fn was_stored_in(&self, source_block: BlockId, global: Global) -> bool {
        self.stores.get(&global) == Some(&source_block)
    }

    /// Notes a call that may assign any global.
    pub fn note_disturbance(&mut self, block: BlockId) {
        self.disturbances.insert(block);
    }

    /// Tells the plan what the walk has found in each loop.
    pub fn review(&self, unit: &Unit, plan: &mut Plan) {
        if self.headers.is_empty() && self.piece.is_none() || self.uses.is_empty() {
            return;
        }
        let cfg = Cfg::of(&unit.graph);
        let dominators = Dominators::of(&cfg);
        let loops = self.headers.iter().filter(|(_, header)| cfg.is_header(*header));
        let loops =
            loops.map(|&(key, header)| (key, cfg.loop_of(&unit.graph, &dominators, header)));
        for (key, blocks) in loops.chain(self.piece.map(|key| (key, cfg.order.clone()))) {
            if blocks.iter().any(|block| self.disturbances.contains(block)) {
                plan.note_disturbance(key);
            } else {
                let uses = blocks.iter().filter_map(|block| self.uses.get(block));
                plan.note_used_in_loop(key, uses.flatten().copied());
            }
        }
    }
}
