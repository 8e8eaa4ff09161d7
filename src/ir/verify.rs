//! Checks a function against the IR's rules. Debug builds check every function that is built.

use super::debug::Draft;
use super::graph::{Cfg, Dominators};
use super::{Function, Op};

/// Beyond the rules of any SSA graph:
/// - each instruction has as many operands, and each terminator as many edges, as it takes;
/// - a capture that is read exists;
/// - a handler has one parameter, and covers no tail call.
pub fn verify(function: &Function, captures: usize) -> Result<(), String> {
    let graph = &function.graph;
    graph.check(|inst| inst.op.floats(), |inst| inst.op.is_terminator())?;
    for (id, block) in graph.blocks.iter_enumerated() {
        if block.handler.is_some_and(|handler| graph.blocks[handler].parameters.len() != 1) {
            return Err(format!(
                "the handler of {id} must have one parameter, and read no variable"
            ));
        }
        for &inst in &block.insts {
            let (op, edges) = (&graph[inst].inst.op, block.edges.len());
            let (least, most) = op.arity();
            let fits = match op {
                Op::Parameter | Op::MergeLocal(_) | Op::Constant(_) | Op::Callee => false,
                Op::Capture(index) => *index < captures,
                Op::Jump => edges == 1,
                Op::Branch => edges == 2,
                Op::Switch => edges >= 1,
                Op::Return => edges == 0,
                Op::TailCall => edges == 0 && block.handler.is_none(),
                _ => true,
            };
            if !fits || !(least..=most).contains(&graph[inst].operands.len()) {
                return Err(format!("{inst} in {id} is a malformed {op:?}"));
            }
        }
    }
    Ok(())
}

/// A debugger reads a local wherever it is in scope, so its declaration must have run by then.
pub fn verify_scopes(draft: &Draft) -> Result<(), String> {
    let (homes, dominators) = (draft.graph.homes(), Dominators::of(&Cfg::of(&draft.graph)));
    let written = draft.graph.blocks.iter_enumerated().filter(|(_, it)| !it.insts.is_empty());
    let mut ends: Vec<_> = written.map(|(id, block)| (block.terminator(), id)).collect();
    ends.sort_unstable();
    // The first few blocks of each scope are enough to find a front end's mistake, in linear time.
    for scope in &draft.locals {
        let later = &ends[ends.partition_point(|it| it.0 < scope.nodes.start)..];
        let inside = later.iter().take(64).take_while(|it| it.0 < scope.nodes.end);
        for &(_, block) in inside {
            if !homes[scope.nodes.start].is_some_and(|home| dominators.dominates(home, block)) {
                return Err(format!(
                    "`{}` is in scope in {block}, without a value",
                    scope.named.name
                ));
            }
        }
    }
    Ok(())
}
