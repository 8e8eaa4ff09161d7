//! Keeps floats in float registers from one block to the next.
//!
//! A value crosses an edge as its bits. A parameter that receives the bits of a float becomes a
//! float itself, with conversions on both sides, which folding then cancels against the old ones.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::{Inst, Op, Type};

pub fn unbox_parameters(unit: &mut Unit) -> bool {
    let floats = float_parameters(unit);
    let graph = &mut unit.graph;
    let mut replacements = FxHashMap::default();
    for id in graph.blocks.indices() {
        for edge in 0..graph.blocks[id].edges.len() {
            let parameters = graph.blocks[graph.blocks[id].edges[edge].target].parameters.clone();
            for (position, _) in parameters.iter().enumerate().filter(|(_, it)| floats.contains(it))
            {
                let terminator = graph.blocks[id].terminator();
                let inst = Inst { op: Op::FromBits, site: graph[terminator].inst.site, exit: None };
                let float =
                    graph.add_node(inst, &[graph.blocks[id].edges[edge].arguments[position]]);
                let block = &mut graph.blocks[id];
                block.insts.insert(block.insts.len() - 1, float);
                block.edges[edge].arguments[position] = float;
            }
        }
    }
    // The old node becomes the conversion, so that its uses need not change.
    for id in graph.blocks.indices() {
        for old in graph.blocks[id].parameters.clone().into_iter().filter(|it| floats.contains(it))
        {
            let float =
                graph.add_node(Inst { op: Op::Parameter(Type::Float), ..graph[old].inst }, &[]);
            (graph[old].inst.op, graph[old].operands) = (Op::ToBits, [float][..].into());
            graph.blocks[id].insts.insert(0, old);
            replacements.insert(old, float);
        }
        graph.blocks[id]
            .parameters
            .iter_mut()
            .for_each(|it| *it = *replacements.get(it).unwrap_or(it));
    }
    !floats.is_empty()
}

/// The parameters that a float reaches, and that no integer arithmetic does.
fn float_parameters(unit: &Unit) -> FxHashSet<NodeId> {
    let inputs = unit.graph.parameter_inputs();
    let reached_by = |is_source: &dyn Fn(Op) -> bool| {
        let mut reached = FxHashSet::default();
        let mut changed = true;
        while std::mem::take(&mut changed) {
            for (parameter, arguments) in &inputs {
                if arguments
                    .iter()
                    .any(|argument| is_source(unit.op(*argument)) || reached.contains(argument))
                {
                    changed |= reached.insert(*parameter);
                }
            }
        }
        reached
    };
    let ints = reached_by(&|op| {
        matches!(op, Op::Bits(_) | Op::Exact(_) | Op::Quotient(_) | Op::Remainder(_))
    });
    reached_by(&|op| op == Op::ToBits).difference(&ints).copied().collect()
}
