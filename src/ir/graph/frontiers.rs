//! Iterated dominance frontiers: where the values that some blocks assign meet others.
//!
//! Listing each block's frontier takes quadratic room if loops nest deeply or overlap. So the edges
//! are kept instead, in the order in which the dominator tree's walk enters their sources. A block's
//! frontier is then the targets of one range of them, whose own dominators are entered before it.

use std::ops::Range;

use rustc_hash::FxHashSet;

use super::{BlockId, Cfg, Dominators};
use crate::ir::halt::{self, UntilHalted};

/// The rank of an edge that no search is to find.
const HIDDEN: u32 = u32::MAX;

pub struct Frontiers<'a> {
    dominators: &'a Dominators,
    /// Each edge that is not the tree's own: the step that enters its source, and its target.
    edges: Vec<(u32, BlockId)>,
    /// A binary heap of the least rank below each node, with the edges as its leaves. An edge's
    /// rank is the step that enters its target's immediate dominator.
    least: Vec<u32>,
}

impl<'a> Frontiers<'a> {
    pub fn of(cfg: &Cfg, dominators: &'a Dominators) -> Frontiers<'a> {
        let mut edges = Vec::new();
        for &target in cfg.order.iter().until_halted() {
            let sources = cfg.predecessors[target].iter();
            let sources = sources.filter(|&&source| source != dominators.parent[target]);
            edges.extend(sources.map(|&source| (dominators.extent(source).0, target)));
        }
        edges.sort_unstable();
        let least = vec![HIDDEN; 2 * edges.len().next_power_of_two()];
        let mut frontiers = Frontiers { dominators, edges, least };
        (0..frontiers.edges.len()).until_halted().for_each(|edge| frontiers.show(edge));
        frontiers
    }

    /// The frontiers of `blocks`, and the frontiers of those, and so on.
    pub fn iterated(&mut self, blocks: &FxHashSet<BlockId>) -> FxHashSet<BlockId> {
        let (mut meetings, mut found) = (FxHashSet::default(), Vec::new());
        let mut pending = Vec::from_iter(blocks.iter().copied());
        while let Some(block) = pending.pop().filter(|_| !halt::is_due()) {
            let (entered, left) = self.dominators.extent(block);
            let [from, to] = [entered, left].map(|at| self.edges.partition_point(|it| it.0 < at));
            let known = found.len();
            self.take(1, 0..self.least.len() / 2, &(from..to), entered, &mut found);
            let targets = found[known..].iter().map(|&edge| self.edges[edge].1);
            pending.extend(targets.filter(|&target| meetings.insert(target)));
        }
        found.into_iter().for_each(|edge| self.show(edge));
        meetings
    }

    /// Finds and hides the `wanted` edges that rank below `bound`, among those that `node` covers.
    fn take(
        &mut self,
        node: usize,
        covered: Range<usize>,
        wanted: &Range<usize>,
        bound: u32,
        found: &mut Vec<usize>,
    ) {
        if self.least[node] >= bound || covered.end <= wanted.start || wanted.end <= covered.start {
            return;
        }
        self.least[node] = if covered.len() == 1 {
            found.push(covered.start);
            HIDDEN
        } else {
            let middle = covered.start.midpoint(covered.end);
            self.take(2 * node, covered.start..middle, wanted, bound, found);
            self.take(2 * node + 1, middle..covered.end, wanted, bound, found);
            self.least[2 * node].min(self.least[2 * node + 1])
        };
    }

    fn show(&mut self, edge: usize) {
        let rank = self.dominators.extent(self.dominators.parent[self.edges[edge].1]).0;
        let mut node = self.least.len() / 2 + edge;
        while node > 0 && self.least[node] > rank {
            self.least[node] = rank;
            node /= 2;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::super::{Edge, Graph};
    use super::*;

    #[test]
    fn random_graphs_have_the_dominators_and_frontiers_of_the_definition() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..500 {
            let (mut graph, count) = (Graph::<()>::default(), random.usize(2..20));
            for _ in 0..count {
                let block = graph.add_block();
                let targets = (0..random.usize(1..4)).map(|_| BlockId::new(random.usize(1..count)));
                graph.blocks[block].edges = targets.map(Edge::to).collect();
            }
            let cfg = Cfg::of(&graph);
            let dominators = Dominators::of(&cfg);
            let mut frontiers = Frontiers::of(&cfg, &dominators);
            let is_frontier = |block: BlockId, meeting: BlockId| {
                cfg.predecessors[meeting].iter().any(|&from| dominators.dominates(block, from))
                    && (block == meeting || !dominators.dominates(block, meeting))
            };
            for &start in &cfg.order {
                let mut without = graph.clone();
                without.blocks[start].edges.clear();
                let without = Cfg::of(&without);
                for &block in &cfg.order {
                    let is_cut_off = block == start || !without.reaches(block);
                    assert_eq!(dominators.dominates(start, block), is_cut_off);
                }

                let (mut expected, mut pending) = (FxHashSet::default(), vec![start]);
                while let Some(block) = pending.pop() {
                    let meetings = cfg.order.iter().filter(|&&it| is_frontier(block, it));
                    pending.extend(meetings.filter(|&&it| expected.insert(it)));
                }
                assert_eq!(frontiers.iterated(&FxHashSet::from_iter([start])), expected);
            }
        }
    }
}
