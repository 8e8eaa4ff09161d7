//! Sends edges around blocks, for the passes that thread jumps, and then restores SSA form.
//!
//! Code further on may use the parameters of a block that an edge now avoids. So each detour has a
//! block of its own, with a copy of them, and [`super::copies`] joins each copy to its original.

use super::copies::reconnect;
use crate::ir::graph::Edge;
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

#[derive(Default)]
pub struct Detours {
    /// Each parameter that is avoided, with a copy of it.
    copies: Vec<(NodeId, NodeId)>,
    is_used: bool,
}

impl Detours {
    /// Makes edge number `index` of `from` go on by `onward`, as if `parameters` held `values`.
    pub fn add(
        &mut self,
        unit: &mut Unit,
        (from, index): (BlockId, usize),
        (parameters, values): (&[NodeId], &[NodeId]),
        mut onward: Edge,
    ) {
        let block = unit.graph.add_block();
        for &parameter in parameters {
            let copy = unit.graph.add_parameter(block, unit.graph[parameter].inst);
            onward.arguments.iter_mut().filter(|it| **it == parameter).for_each(|it| *it = copy);
            self.copies.push((parameter, copy));
        }
        let jump = unit.add_beside(unit.graph.blocks[from].terminator(), Op::Jump, &[]);
        (unit.graph.blocks[block].insts, unit.graph.blocks[block].edges) =
            (vec![jump], vec![onward]);
        unit.graph.blocks[from].edges[index] = Edge::new(block, values);
        if unit.cold.contains(&from) {
            unit.cold.insert(block);
        }
        self.is_used = true;
    }

    /// Gives whether there were any.
    pub fn finish(self, unit: &mut Unit) -> bool {
        if !self.is_used {
            return false;
        }
        let blocks: Vec<BlockId> = unit.graph.blocks.indices().collect();
        reconnect(unit, &self.copies, &blocks);
        true
    }
}
