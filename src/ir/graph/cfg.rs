//! The shape of control flow: block order, predecessors, dominators and loops.

use index_vec::IndexVec;
use smallvec::SmallVec;

use super::semidominators::immediate_dominators;
use super::{BlockId, Graph};
use crate::ir::halt::{self, UntilHalted};

const UNREACHED: u32 = u32::MAX;

pub struct Cfg {
    /// The reachable blocks in reverse postorder, where only loops have edges that go back.
    pub order: Vec<BlockId>,
    /// One entry for each edge, in the order above.
    pub predecessors: IndexVec<BlockId, SmallVec<[BlockId; 2]>>,
    /// The reachable blocks as the search found them, each with the index here of its finder.
    pub(super) discoveries: Vec<(BlockId, u32)>,
    position: IndexVec<BlockId, u32>,
}

impl Cfg {
    /// If compiling is halted, this and what is made from it are incomplete.
    pub fn of<I>(graph: &Graph<I>) -> Cfg {
        let (order, discoveries) = search(graph);
        let mut predecessors = graph.per_block(SmallVec::new());
        let mut position = graph.per_block(UNREACHED);
        for (index, &block) in order.iter().enumerate().until_halted() {
            position[block] = index as u32;
            graph.blocks[block].successors().for_each(|next| predecessors[next].push(block));
        }
        Cfg { order, predecessors, discoveries, position }
    }

    pub fn position(&self, block: BlockId) -> u32 {
        self.position[block]
    }

    pub fn reaches(&self, block: BlockId) -> bool {
        self.position[block] != UNREACHED
    }

    pub fn goes_back(&self, from: BlockId, to: BlockId) -> bool {
        self.position[to] <= self.position[from]
    }

    /// Whether an edge goes back to the block. Every cycle passes through such a header.
    pub fn is_header(&self, block: BlockId) -> bool {
        self.predecessors[block].last().is_some_and(|&last| self.goes_back(last, block))
    }

    /// Roughly how many loops each block is in: a loop is taken to be all that lies in the order
    /// from its header to its last back edge. That is enough to guess how often the block runs.
    pub fn loop_depths(&self) -> IndexVec<BlockId, usize> {
        let mut depths = index_vec::index_vec![0; self.position.len()];
        let (mut ending, mut depth) = (vec![0; self.order.len()], 0);
        for (position, &block) in self.order.iter().enumerate() {
            let sources = self.predecessors[block].iter().map(|&from| self.position(from) as usize);
            if let Some(last) = sources.max().filter(|&last| last >= position) {
                ending[last] += 1;
                depth += 1;
            }
            depths[block] = depth;
            depth -= ending[position];
        }
        depths
    }

    /// The blocks on cycles through `header` that avoid the blocks which dominate it, in order.
    /// For a reducible loop that is its natural loop. Code that is entered at the header and kept
    /// to these blocks is still in SSA form, however irreducible the loop.
    pub fn loop_of<I>(
        &self,
        graph: &Graph<I>,
        dominators: &Dominators,
        header: BlockId,
    ) -> Vec<BlockId> {
        let barrier = dominators.parent[header];
        let mut leads_back = rustc_hash::FxHashSet::from_iter([header]);
        let mut pending = vec![header];
        while let Some(block) = pending.pop() {
            // Whatever the header reaches without passing its parent, that parent dominates.
            let inside = |&&from: &&BlockId| from != barrier && dominators.dominates(barrier, from);
            pending.extend(
                self.predecessors[block]
                    .iter()
                    .filter(inside)
                    .filter(|&&from| leads_back.insert(from)),
            );
        }
        let mut members = vec![header];
        leads_back.remove(&header);
        let mut next = 0;
        while let Some(&block) = members.get(next) {
            members.extend(graph.blocks[block].successors().filter(|to| leads_back.remove(to)));
            next += 1;
        }
        members.sort_by_key(|&block| self.position[block]);
        members
    }
}

pub(super) fn reverse_postorder<I>(graph: &Graph<I>) -> Vec<BlockId> {
    search(graph).0
}

/// Gives [`Cfg::order`] and [`Cfg::discoveries`]. It visits a branch's last edge first, which puts
/// its first edge's block straight after it.
fn search<I>(graph: &Graph<I>) -> (Vec<BlockId>, Vec<(BlockId, u32)>) {
    let mut seen = graph.per_block(false);
    let (mut order, mut discoveries) = (Vec::new(), vec![(BlockId::ENTRY, 0)]);
    let mut path = vec![(0, graph.blocks[BlockId::ENTRY].successors())];
    while let Some((index, successors)) = path.last_mut() {
        if halt::is_due() {
            return (vec![BlockId::ENTRY], vec![(BlockId::ENTRY, 0)]);
        }
        match successors.rfind(|&next| !seen[next]) {
            Some(next) => {
                seen[next] = true;
                discoveries.push((next, *index as u32));
                path.push((discoveries.len() - 1, graph.blocks[next].successors()));
            }
            None => {
                order.push(discoveries[*index].0);
                path.pop();
            }
        }
    }
    order.reverse();
    (order, discoveries)
}

/// A step of a walk over the dominator tree.
#[derive(Clone, Copy)]
pub enum Visit {
    Enter(BlockId),
    /// The block entered last, and not yet left, is finished with all that it dominates.
    Leave,
}

pub struct Dominators {
    /// Each block's immediate dominator. The entry is its own.
    pub parent: IndexVec<BlockId, BlockId>,
    /// A depth-first walk. A block comes after all its predecessors, but for back edges.
    pub walk: Vec<Visit>,
    /// Where each block is entered and left in the walk.
    extent: IndexVec<BlockId, (u32, u32)>,
}

impl Dominators {
    pub fn of(cfg: &Cfg) -> Dominators {
        Dominators::from_parents(cfg, immediate_dominators(cfg))
    }

    fn from_parents(cfg: &Cfg, parent: IndexVec<BlockId, BlockId>) -> Dominators {
        // A subtree's size, known from the leaves up, says where its next sibling starts.
        let mut size: IndexVec<BlockId, u32> = parent.iter().map(|_| 2).collect();
        cfg.order[1..]
            .iter()
            .rev()
            .until_halted()
            .for_each(|&block| size[parent[block]] += size[block]);
        let mut extent: IndexVec<BlockId, (u32, u32)> =
            parent.iter().map(|_| (UNREACHED, 0)).collect();
        let mut free: IndexVec<BlockId, u32> = parent.iter().map(|_| 0).collect();
        let mut walk = vec![Visit::Leave; 2 * cfg.order.len()];
        for &block in cfg.order.iter().until_halted() {
            let start = free[parent[block]];
            free[parent[block]] += size[block];
            free[block] = start + 1;
            extent[block] = (start, start + size[block] - 1);
            walk[start as usize] = Visit::Enter(block);
        }
        Dominators { parent, walk, extent }
    }

    /// The steps of the walk at which a block is entered and left.
    pub(super) fn extent(&self, block: BlockId) -> (u32, u32) {
        self.extent[block]
    }

    /// A function from any block to the nearest of `blocks` that dominates it.
    pub fn nearest_among(
        &self,
        blocks: impl Iterator<Item = BlockId>,
    ) -> impl Fn(BlockId) -> Option<BlockId> {
        let mut steps: Vec<u32> =
            blocks.flat_map(|block| <[u32; 2]>::from(self.extent[block])).collect();
        steps.sort_unstable();
        let mut open = Vec::new();
        let innermost_after = |&step: &u32| {
            match self.walk[step as usize] {
                Visit::Enter(block) => open.push(block),
                Visit::Leave => _ = open.pop(),
            }
            open.last().copied()
        };
        let answers: Vec<Option<BlockId>> = steps.iter().map(innermost_after).collect();
        move |block| {
            *answers[..steps.partition_point(|&step| step <= self.extent[block].0)].last()?
        }
    }

    /// Whether every path to `block` passes through `dominator`, which may be the block itself.
    pub fn dominates(&self, dominator: BlockId, block: BlockId) -> bool {
        let (start, end) = self.extent[dominator];
        (start..=end).contains(&self.extent[block].0)
    }
}
