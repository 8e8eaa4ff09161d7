//! Sends edges around blocks, for the passes that thread jumps, and then restores SSA form.
//!
//! Code further on may use the parameters of a block that an edge now avoids. So each detour has a
//! block of its own, with a copy of them, and where the two ways meet again a new parameter chooses
//! between original and copy. That is just what happens to a variable that is assigned twice.

use rustc_hash::FxHashMap;

use crate::ir::graph::{Edge, Variable, Variables};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Op, Type};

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
        let mut types: Vec<Type> = Vec::new();
        for of in self.copies.iter().map(|it| unit.type_of(it.0)) {
            types.extend((!types.contains(&of)).then_some(of));
        }
        let homes = unit.graph.homes();
        unit.graph.clear_unreachable_blocks();
        for of in types {
            let copies: Vec<_> = self.copies.iter().filter(|it| unit.type_of(it.0) == of).collect();
            let mut variables = Variables::default();
            let mut names: FxHashMap<NodeId, Variable> = FxHashMap::default();
            for &&(original, copy) in &copies {
                let name = *names.entry(original).or_insert_with(|| variables.declare());
                for node in [original, copy] {
                    variables.set(homes[node].expect("it is a parameter"), name, node);
                }
            }
            let (parameter, never_read) = (unit.graph[copies[0].0].inst, unit.int(0));
            for block in unit.graph.blocks.indices() {
                let used = unit.graph.uses_in(block).filter(|it| names.contains_key(it));
                let reads: FxHashMap<NodeId, NodeId> = (Vec::from_iter(used).into_iter())
                    .map(|it| (it, variables.get(&mut unit.graph, block, names[&it], parameter)))
                    .collect();
                unit.graph.replace_uses_in(block, |node| *reads.get(&node).unwrap_or(&node));
            }
            variables.finish(&mut unit.graph, never_read, parameter);
        }
        true
    }
}
