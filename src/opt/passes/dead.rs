//! Dead code elimination: removes the values and parameters that nothing needs.
//!
//! ```text
//! x = Load(Cell(Tag)) c
//! y = Load(Cell(Bits)) c       y = Load(Cell(Bits)) c
//! Return 1, y                  Return 1, y
//! ```
//!
//! A new object that nothing uses goes too, with all that fills it in. A check stays even if its proof is unused: a guard may fail, and the others hold facts.

use rustc_hash::FxHashMap;

use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::Op;

pub fn remove(unit: &mut Unit) -> bool {
    let has_effect = |op: Op| {
        !op.is_pure()
            && op.searches().is_none()
            && !matches!(
                op,
                Op::Load(_) | Op::Second | Op::DepthLimit | Op::Allocate(_) | Op::Init(_)
            )
    };
    let mut pending: Vec<NodeId> = unit.insts().filter(|&it| has_effect(unit.op(it))).collect();
    let mut fillers: FxHashMap<NodeId, Vec<NodeId>> = FxHashMap::default();
    for init in unit.insts().filter(|&it| matches!(unit.op(it), Op::Init(_))) {
        let mut chain =
            std::iter::successors(Some(init), |&it| unit.graph[it].own().first().copied());
        let object = chain.find(|&it| matches!(unit.op(it), Op::Allocate(_)));
        fillers.entry(object.expect("only a new object is filled in")).or_default().push(init);
    }
    let graph = &mut unit.graph;
    pending.extend(&graph.blocks[BlockId::ENTRY].parameters);
    let inputs: FxHashMap<_, _> = graph.parameter_inputs().into_iter().collect();
    let mut needed = graph.per_node(false);
    while let Some(node) = pending.pop() {
        if !std::mem::replace(&mut needed[node], true) {
            let arguments = inputs.get(&node).into_iter().flatten();
            let arguments = arguments.chain(fillers.get(&node).into_iter().flatten());
            pending.extend(graph[node].operands.iter().chain(arguments));
        }
    }
    let mut all = graph.blocks.iter().flat_map(|it| it.parameters.iter().chain(&it.insts));
    let changed = all.any(|&node| !needed[node]);
    graph.blocks.iter_mut().for_each(|block| block.insts.retain(|&inst| needed[inst]));
    graph.retain_parameters(|parameter| needed[parameter]);
    changed
}
