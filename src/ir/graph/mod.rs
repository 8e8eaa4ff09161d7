//! A control-flow graph in SSA form, with block parameters in place of phi nodes.
//!
//! It is generic over its instructions: the front ends' IR and the optimiser's both use it. All
//! algorithms here keep their own stacks, and take any control flow, irreducible loops included.

mod cfg;
mod frontiers;
mod parameters;
mod semidominators;
mod variables;
mod well_formed;

use index_vec::{IndexVec, define_index_type};
use smallvec::SmallVec;

use crate::ir::halt::UntilHalted;
pub use cfg::{Cfg, Dominators, Visit};
pub use variables::{Variable, Variables};

define_index_type! {
    /// A node, and the value that it gives.
    pub struct NodeId = u32;
    DEBUG_FORMAT = "v{}";
    DISPLAY_FORMAT = "v{}";
}

define_index_type! {
    pub struct BlockId = u32;
    DEBUG_FORMAT = "b{}";
    DISPLAY_FORMAT = "b{}";
}

define_index_type! {
    /// A way to refer to a value from outside the graph, which follows it if its node is replaced.
    pub struct Bookmark = u32;
}

impl BlockId {
    /// Nothing may jump to it.
    pub const ENTRY: BlockId = BlockId::from_raw_unchecked(0);
}

pub type Operands = SmallVec<[NodeId; 4]>;

#[derive(Clone, Debug)]
pub struct Node<I> {
    pub inst: I,
    pub operands: Operands,
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub target: BlockId,
    pub arguments: Operands,
}

impl Edge {
    pub fn new(target: BlockId, arguments: &[NodeId]) -> Edge {
        Edge { target, arguments: arguments.into() }
    }

    pub fn to(target: BlockId) -> Edge {
        Edge::new(target, &[])
    }
}

#[derive(Clone, Debug, Default)]
pub struct Block {
    pub parameters: Operands,
    /// The last is the terminator, which chooses among the edges.
    pub insts: Vec<NodeId>,
    pub edges: Vec<Edge>,
    /// Where a fault in this block goes.
    pub handler: Option<BlockId>,
}

impl Block {
    pub fn successors(&self) -> impl DoubleEndedIterator<Item = BlockId> {
        self.edges.iter().map(|edge| edge.target).chain(self.handler)
    }

    pub fn terminator(&self) -> NodeId {
        *self.insts.last().expect("a reachable block ends in a terminator")
    }
}

#[derive(Clone, Debug)]
pub struct Graph<I> {
    pub nodes: IndexVec<NodeId, Node<I>>,
    pub blocks: IndexVec<BlockId, Block>,
    pub bookmarks: IndexVec<Bookmark, NodeId>,
}

impl<I> Default for Graph<I> {
    fn default() -> Self {
        Graph { nodes: IndexVec::new(), blocks: IndexVec::new(), bookmarks: IndexVec::new() }
    }
}

impl<I> Graph<I> {
    pub fn add_block(&mut self) -> BlockId {
        self.blocks.push(Block::default())
    }

    /// Adds a node that is in no block yet.
    pub fn add_node(&mut self, inst: I, operands: &[NodeId]) -> NodeId {
        self.nodes.push(Node { inst, operands: operands.into() })
    }

    pub fn add_parameter(&mut self, block: BlockId, inst: I) -> NodeId {
        let node = self.add_node(inst, &[]);
        self.blocks[block].parameters.push(node);
        node
    }

    pub fn append(&mut self, block: BlockId, inst: I, operands: &[NodeId]) -> NodeId {
        let node = self.add_node(inst, operands);
        self.blocks[block].insts.push(node);
        node
    }

    /// A table with one entry for each node.
    pub fn per_node<T: Clone>(&self, initial: T) -> IndexVec<NodeId, T> {
        index_vec::index_vec![initial; self.nodes.len()]
    }

    pub fn per_block<T: Clone>(&self, initial: T) -> IndexVec<BlockId, T> {
        index_vec::index_vec![initial; self.blocks.len()]
    }

    /// The block of each node that has one.
    pub fn homes(&self) -> IndexVec<NodeId, Option<BlockId>> {
        let mut homes = self.per_node(None);
        for (id, block) in self.blocks.iter_enumerated() {
            block.parameters.iter().chain(&block.insts).for_each(|&node| homes[node] = Some(id));
        }
        homes
    }

    /// Every use of a value in a block: operands, then arguments on its edges.
    pub fn uses_in(&self, block: BlockId) -> impl Iterator<Item = NodeId> {
        let block = &self.blocks[block];
        let operands = block.insts.iter().flat_map(|&inst| &self[inst].operands);
        operands.chain(block.edges.iter().flat_map(|edge| &edge.arguments)).copied()
    }

    /// Replaces the first node of each pair with the second, or with what replaces that in turn.
    pub fn substitute(&mut self, pairs: impl IntoIterator<Item = (NodeId, NodeId)>) {
        let mut pairs = pairs.into_iter().peekable();
        if pairs.peek().is_none() {
            return;
        }
        let mut aliases: IndexVec<NodeId, NodeId> = self.nodes.indices().collect();
        pairs.for_each(|(node, alias)| aliases[node] = alias);
        let mut replacement = |mut node: NodeId| {
            // Each step also shortens the chain for the next time.
            while aliases[node] != node {
                aliases[node] = aliases[aliases[node]];
                node = aliases[node];
            }
            node
        };
        for block in self.blocks.indices().until_halted() {
            self.replace_uses_in(block, &mut replacement);
        }
        self.bookmarks.iter_mut().for_each(|node| *node = replacement(*node));
    }

    pub fn replace_uses_in(
        &mut self,
        block: BlockId,
        mut replacement: impl FnMut(NodeId) -> NodeId,
    ) {
        let block = &mut self.blocks[block];
        for &inst in &block.insts {
            self.nodes[inst].operands.iter_mut().for_each(|used| *used = replacement(*used));
        }
        let arguments = block.edges.iter_mut().flat_map(|edge| &mut edge.arguments);
        arguments.for_each(|used| *used = replacement(*used));
    }

    /// Empties the blocks that the entry does not reach. Their numbers stay.
    pub fn clear_unreachable_blocks(&mut self) {
        let mut reachable = self.per_block(false);
        cfg::reverse_postorder(self).into_iter().for_each(|block| reachable[block] = true);
        for (block, reachable) in self.blocks.iter_mut().zip(reachable).until_halted() {
            if !reachable {
                *block = Block::default();
            }
        }
    }

    /// The blocks in listing form, with `show` to write each instruction.
    pub fn list(
        &self,
        mut show: impl FnMut(NodeId) -> String,
        name: impl Fn(NodeId) -> String,
    ) -> String {
        let names = |nodes: &[NodeId]| match nodes {
            [] => String::new(),
            _ => {
                format!("({})", nodes.iter().map(|&node| name(node)).collect::<Vec<_>>().join(", "))
            }
        };
        let mut text = String::new();
        for id in cfg::reverse_postorder(self) {
            let block = &self.blocks[id];
            let handler = block.handler.map(|to| format!(" faults to {to}")).unwrap_or_default();
            text += &format!("{id}{}{handler}:", names(&block.parameters));
            block.insts.iter().for_each(|&inst| text += &format!("\n    {}", show(inst)));
            for (index, edge) in block.edges.iter().enumerate() {
                let separator = if index == 0 { " ->" } else { "," };
                text += &format!("{separator} {}{}", edge.target, names(&edge.arguments));
            }
            text.push('\n');
        }
        text
    }
}

impl<I> std::ops::Index<NodeId> for Graph<I> {
    type Output = Node<I>;

    fn index(&self, node: NodeId) -> &Node<I> {
        &self.nodes[node]
    }
}

impl<I> std::ops::IndexMut<NodeId> for Graph<I> {
    fn index_mut(&mut self, node: NodeId) -> &mut Node<I> {
        &mut self.nodes[node]
    }
}
