//! A debugger's [marks](crate::ir::debug). Most come to nothing. A breakpoint is a side exit, and one
//! with a condition is an inlined call and a guard, so `if i is 5000` costs one comparison a round.

use super::{Walk, calls};
use crate::ir::debug::{Condition, Mark, Place};
use crate::ir::{Analysis, BlockId, Function, NodeId, Op};
use crate::opt::exits::Reason;
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::Walked;
use crate::opt::specialise::operations::{globals, load_capture, same_words};
use crate::opt::specialise::state::{Item, Slot};
use crate::runtime::{CodeRef, Value};

pub const DEBUGGER: &Reason =
    &Reason::new("debugger", "the debugger wanted a look", "no breakpoint's condition holds");

pub fn visit(walk: &mut Walk, cx: &mut Context, mark: &Mark) -> Walked<Item> {
    let trap = mark.trap().filter(|trap| trap.is_set.get());
    match trap.map(|trap| trap.condition.borrow().clone()) {
        Some(Some(condition)) => test(walk, cx, &condition)?,
        None if !cx.profile().is_watched(cx.frames.top().code, mark) => {}
        _ => return Err(cx.leave(DEBUGGER, None)),
    }
    Ok(cx.nil().into())
}

fn test(walk: &mut Walk, cx: &mut Context, condition: &Condition) -> Walked<()> {
    for &(place, stand_in) in &condition.stand_ins {
        let value = match place {
            Place::Local(local) => cx.frames.top().local(local),
            Place::Capture(index) => load_capture(cx, index),
        };
        globals::lend(cx, stand_in, value);
    }
    let test = cx.constant(condition.test.get()).into();
    let result = calls::call(walk, cx, test, &[], false)?;
    cx.state.retain(|slot| !condition.stand_ins.iter().any(|it| slot == Slot::Global(it.1)));
    let (result, no) = (cx.words(result), cx.constant(Value::bool(false)));
    let is_false = same_words(cx, result, no);
    cx.guard_after(is_false, result, DEBUGGER);
    Ok(())
}

/// The versions of locals that the conditions in these blocks read, though the code itself may not.
pub fn read_by_conditions(code: CodeRef, analysis: &Analysis, blocks: &[BlockId]) -> Vec<NodeId> {
    let (graph, mut read) = (&Function::of(&code).graph, Vec::new());
    for &block in blocks {
        for (index, &inst) in graph.blocks[block].insts.iter().enumerate() {
            if let Op::Mark(mark) = &graph[inst].inst.op
                && let Some(condition) = mark.trap().and_then(|it| it.condition.borrow().clone())
            {
                let is_read =
                    |local| condition.stand_ins.iter().any(|it| it.0 == Place::Local(local));
                let locals = analysis.locals_before(&code, block, index).into_iter();
                read.extend(locals.filter(|it| is_read(it.0)).map(|it| it.1));
            }
        }
    }
    read
}
