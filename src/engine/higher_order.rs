//! Loops that call a function which they were given, as `fold` and `sort` do.
//!
//! Over a whole program such a call reaches many functions, but in any one run of the loop it
//! reaches only one. So the loop gets a version for each, with that function inlined. Nothing here
//! is needed where `fold` itself is inlined, since its caller then knows the function.

use super::record::Record;
use crate::interp::Routine;

use crate::ir::{BlockId, Function, NodeId, Op};
use crate::opt::specialise::LiveValues;
use crate::runtime::CodeRef;

/// A function with this many versions gets no more of this sort.
const MOST_SLOTS: usize = 64;

/// The value that a loop should be compiled for, with the code that it has in the running frame.
pub fn given(routine: &Routine, header: BlockId, live: LiveValues) -> Option<(NodeId, CodeRef)> {
    let record = Record::of(&routine.code);
    let mut calls = record.calls_of_given.borrow_mut();
    let calls = calls.entry(header).or_insert_with(|| calls_of_given(routine, header));
    let &(_, callee) = calls.iter().find(|&&(call, _)| routine.feedback(call).callees.count > 1)?;
    let code = live(callee).1.as_closure()?.code();
    let slots = record.slots.borrow();
    let has_slot = slots.len() < MOST_SLOTS || slots.keys().any(|it| it.given == Some(code));
    has_slot.then_some((callee, code))
}

/// Each such call, with the value that it calls.
fn calls_of_given(routine: &Routine, header: BlockId) -> Vec<(NodeId, NodeId)> {
    let (code, function) = (routine.code, Function::of(&routine.code));
    let analysis = Record::of(&code).analysis(code).filter(|_| !function.pieces.starts_at(header));
    let Some(analysis) = analysis else { return Vec::new() };
    let (graph, parameters) = (&function.graph, &function.graph.blocks[header].parameters);
    let blocks = analysis.cfg.loop_of(graph, &analysis.dominators, header);
    let live = analysis.live_before(&code, header, 0);
    let is_given = |node: NodeId| live.contains(&node) && !parameters.contains(&node);
    let insts = blocks.into_iter().flat_map(|block| graph.blocks[block].insts.iter().copied());
    let with_callee = |call: NodeId| {
        // Under a debugger the callee may be a read of a local, made before the loop or inside it.
        let callee = graph[call].operands[0];
        let callee = if live.contains(&callee) { callee } else { graph.original(callee) };
        is_given(callee).then_some((call, callee))
    };
    insts.filter(|&it| matches!(graph[it].inst.op, Op::Call)).filter_map(with_callee).collect()
}
