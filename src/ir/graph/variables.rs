//! SSA construction: turns assignments to variables into values and block parameters.
//!
//! A read with no assignment before it in its block becomes a parameter. At the end each such
//! parameter asks its predecessors for the variable, which may make further parameters. Most turn
//! out to be redundant, and [`Graph::remove_redundant_parameters`] takes them away.

use index_vec::define_index_type;
use rustc_hash::FxHashMap;

use super::{BlockId, Cfg, Graph, NodeId};

define_index_type! {
    pub struct Variable = u32;
}

#[derive(Default)]
pub struct Variables {
    count: usize,
    /// Each variable's latest value in each block that mentions it.
    latest: FxHashMap<(BlockId, Variable), NodeId>,
    /// Reads that stand for the value on entry to their block.
    incoming: Vec<(BlockId, Variable, NodeId)>,
}

impl Variables {
    pub fn declare(&mut self) -> Variable {
        self.count += 1;
        Variable::new(self.count - 1)
    }

    pub fn set(&mut self, block: BlockId, variable: Variable, value: NodeId) {
        self.latest.insert((block, variable), value);
    }

    pub fn get<I>(
        &mut self,
        graph: &mut Graph<I>,
        block: BlockId,
        variable: Variable,
        parameter: impl FnOnce() -> I,
    ) -> NodeId {
        *self.latest.entry((block, variable)).or_insert_with(|| {
            let node = graph.add_node(parameter(), &[]);
            self.incoming.push((block, variable, node));
            node
        })
    }

    /// Connects every read with its assignments. A variable has its `initial` value until then.
    pub fn finish<I>(
        mut self,
        graph: &mut Graph<I>,
        initial: impl Fn(Variable) -> NodeId,
        parameter: impl Fn(Variable) -> I,
    ) {
        let mut predecessors = Cfg::of(graph).predecessors;
        predecessors.iter_mut().for_each(|blocks| blocks.dedup());
        let mut aliases = FxHashMap::default();
        let mut arguments: FxHashMap<(BlockId, BlockId), Vec<NodeId>> = FxHashMap::default();
        while let Some((block, variable, node)) = self.incoming.pop() {
            let mut from =
                |source, graph: &mut _| self.get(graph, source, variable, || parameter(variable));
            match predecessors[block][..] {
                [] => _ = aliases.insert(node, initial(variable)),
                [only] => _ = aliases.insert(node, from(only, graph)),
                ref sources => {
                    graph.blocks[block].parameters.push(node);
                    for &source in sources {
                        arguments.entry((source, block)).or_default().push(from(source, graph));
                    }
                }
            }
        }
        for (source, block) in graph.blocks.iter_mut_enumerated() {
            for edge in &mut block.edges {
                edge.arguments
                    .extend(arguments.get(&(source, edge.target)).into_iter().flatten().copied());
            }
        }
        graph.replace_uses(|node| resolve(&mut aliases, node));
    }
}

/// Follows a chain of aliases to its end, and shortens it for the next time.
pub(super) fn resolve(aliases: &mut FxHashMap<NodeId, NodeId>, start: NodeId) -> NodeId {
    let mut end = start;
    while let Some(&next) = aliases.get(&end) {
        end = next;
    }
    let mut node = start;
    while node != end {
        node = aliases.insert(node, end).unwrap_or(end);
    }
    end
}
