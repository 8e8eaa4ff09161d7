//! Immediate dominators, by Lengauer and Tarjan's algorithm in its simple form.
//!
//! Iterating to a fixed point is shorter, but quadratic where one switch leads to every block of a
//! long run, as a computed jump does. Here a block is known by its index in [`Cfg::discoveries`].

use index_vec::{IndexVec, index_vec};

use super::{BlockId, Cfg};
use crate::ir::halt::UntilHalted;

/// The end of a list: the entry waits in none.
const END: u32 = 0;

#[derive(Clone, Copy)]
struct Vertex {
    semidominator: u32,
    /// An ancestor in the search, which moves up as paths are compressed.
    ancestor: u32,
    /// The vertex with the least semidominator, on the way up to that ancestor.
    best: u32,
    dominator: u32,
    /// The list of those whose semidominator this is, and this one's own place in such a list.
    first_waiting: u32,
    next_waiting: u32,
}

struct Forest {
    vertices: Vec<Vertex>,
    path: Vec<u32>,
}

/// The entry and the unreachable blocks get the entry.
pub fn immediate_dominators(cfg: &Cfg) -> IndexVec<BlockId, BlockId> {
    let mut indices: IndexVec<BlockId, u32> = index_vec![0; cfg.predecessors.len()];
    let mut forest = Forest { vertices: Vec::with_capacity(cfg.order.len()), path: Vec::new() };
    for (&(block, ancestor), index) in cfg.discoveries.iter().zip(0..).until_halted() {
        indices[block] = index;
        let (semidominator, best, first_waiting, next_waiting) = (index, index, END, END);
        let dominator = 0;
        forest.vertices.push(Vertex {
            semidominator,
            ancestor,
            best,
            dominator,
            first_waiting,
            next_waiting,
        });
    }
    for index in (1..cfg.order.len() as u32).rev().until_halted() {
        let (block, finder) = cfg.discoveries[index as usize];
        for &from in &cfg.predecessors[block] {
            let best = forest.best_above(indices[from], index + 1);
            forest[index].semidominator =
                forest[index].semidominator.min(forest[best].semidominator);
        }
        let semidominator = forest[index].semidominator;
        forest[index].next_waiting =
            std::mem::replace(&mut forest[semidominator].first_waiting, index);
        let mut waiting = std::mem::replace(&mut forest[finder].first_waiting, END);
        while waiting != END {
            let best = forest.best_above(waiting, index);
            forest[waiting].dominator =
                if forest[best].semidominator < finder { best } else { finder };
            waiting = forest[waiting].next_waiting;
        }
    }
    let mut parents = index_vec![BlockId::ENTRY; indices.len()];
    for index in (1..cfg.order.len() as u32).until_halted() {
        let Vertex { dominator, semidominator, .. } = forest[index];
        if dominator != semidominator {
            forest[index].dominator = forest[dominator].dominator;
        }
        let [block, parent] =
            [index, forest[index].dominator].map(|it| cfg.discoveries[it as usize].0);
        parents[block] = parent;
    }
    parents
}

impl Forest {
    /// The vertex with the least semidominator, among `start` and its ancestors from `linked` on.
    fn best_above(&mut self, start: u32, linked: u32) -> u32 {
        let mut top = start;
        while self[top].ancestor >= linked {
            self.path.push(top);
            top = self[top].ancestor;
        }
        while let Some(below) = self.path.pop() {
            let Vertex { best, ancestor, .. } = self[top];
            if self[best].semidominator < self[self[below].best].semidominator {
                self[below].best = best;
            }
            self[below].ancestor = ancestor;
            top = below;
        }
        self[start].best
    }
}

impl std::ops::Index<u32> for Forest {
    type Output = Vertex;

    fn index(&self, index: u32) -> &Vertex {
        &self.vertices[index as usize]
    }
}

impl std::ops::IndexMut<u32> for Forest {
    fn index_mut(&mut self, index: u32) -> &mut Vertex {
        &mut self.vertices[index as usize]
    }
}
