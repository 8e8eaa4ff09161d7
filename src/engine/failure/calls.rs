//! The chain of calls that led somewhere, with the places where tail calls have dropped frames.
//!
//! A tail call leaves no trace, since keeping one would cost every call something. But if a call
//! names `f`, and the frame above it is `g`'s, then `f` must have handed its frame on.

use crate::interp::TraceEntry;
use crate::ir::{Function, NodeId, Op};
use crate::runtime::{CodeRef, Role, Runtime};
use crate::source::Span;

const TRACE_LINES: usize = 8;
/// A callee is followed back through this many checks and joins.
const MOST_STEPS: usize = 4;

/// How a call came to be running the function that it is.
pub enum Route {
    Direct,
    /// It called this other function, whose frame is gone. The place is that of its tail call, if
    /// only one can have led here.
    Dropped {
        called: CodeRef,
        tail_call: Option<Span>,
    },
    /// What it called is not known any more, and a tail call may have led here.
    Unknown,
}

/// One line for each call, innermost first. Repeats of a line are counted, not shown.
pub(super) fn note(trace: &[TraceEntry], omitted: usize, runtime: &Runtime) -> Option<String> {
    let written: Vec<_> = trace.iter().enumerate().filter(|it| !it.1.span().is_none()).collect();
    let call = |pair: &[(usize, &TraceEntry)]| (pair[0].1.code, *pair[1].1, pair[1].0 - pair[0].0);
    let calls: Vec<_> = written.windows(2).map(call).collect();
    let (mut lines, mut hidden) = (Vec::new(), omitted);
    for repeats in calls.chunk_by(|a, b| (a.0, a.1.span()) == (b.0, b.1.span())) {
        if lines.len() >= TRACE_LINES {
            hidden += repeats.len();
            continue;
        }
        let (code, caller, distance) = repeats[0];
        let (name, place) = (&code.signature.name, runtime.sources.locate(caller.span())?);
        let times =
            if repeats.len() > 1 { format!(" ({} times)", repeats.len()) } else { String::new() };
        // A built-in between the two has made the call itself.
        let route = if distance == 1 { route(caller, code, runtime) } else { Route::Direct };
        lines.push(match route {
            _ if code.signature.role == Role::Program => {
                format!("in a program run at {place}{times}")
            }
            Route::Direct => format!("in `{name}`, called at {place}{times}"),
            Route::Unknown => {
                format!(
                    "in `{name}`, reached from the call at {place}, perhaps by tail calls{times}"
                )
            }
            Route::Dropped { called, tail_call } => {
                let how = match tail_call.and_then(|it| runtime.sources.locate(it)) {
                    Some(at) => format!("a tail call at {at}, which"),
                    None => "tail calls, which".to_owned(),
                };
                let called = &called.signature.name;
                format!(
                    "in `{name}`, reached by {how} dropped the frame of `{called}`\n\
                     in `{called}`, called at {place}{times}"
                )
            }
        });
    }
    if hidden > 0 {
        lines.push(format!("and {hidden} more calls"));
    }
    (!lines.is_empty()).then(|| lines.join("\n"))
}

/// How the call that `caller` is at has led to `running`.
pub fn route(caller: TraceEntry, running: CodeRef, runtime: &Runtime) -> Route {
    let graph = &Function::of(&caller.code).graph;
    let call = caller.at.filter(|&at| matches!(graph[at].inst.op, Op::Call));
    let Some(call) = call else { return Route::Direct };
    let may_lead_here = |code: CodeRef| {
        let leads_here =
            move |&(_, to): &(Span, Option<CodeRef>)| to.is_none_or(|it| it == running);
        tail_calls(code, runtime).into_iter().filter(leads_here)
    };
    match callee(caller.code, graph[call].operands[0], MOST_STEPS, runtime) {
        Some(called) if is_same(called, running) => return Route::Direct,
        Some(called) if !tail_calls(called, runtime).is_empty() => {
            let direct: Vec<_> = may_lead_here(called).collect();
            let tail_call = if let [(at, Some(_))] = direct[..] { Some(at) } else { None };
            return Route::Dropped { called, tail_call };
        }
        // The variable has changed since, or its value is not known.
        _ => {}
    }
    match runtime.heap.codes().iter().any(|&code| may_lead_here(code).next().is_some()) {
        true => Route::Unknown,
        false => Route::Direct,
    }
}

/// A front end may make two versions of one function.
fn is_same(first: CodeRef, second: CodeRef) -> bool {
    first.signature.span == second.signature.span
}

/// The places where a function hands its frame to another, with that other if it is evident.
fn tail_calls(code: CodeRef, runtime: &Runtime) -> Vec<(Span, Option<CodeRef>)> {
    let graph = &Function::of(&code).graph;
    let ends = graph.blocks.iter().filter_map(|block| block.insts.last().map(|&it| &graph[it]));
    let calls = ends.filter(|it| matches!(it.inst.op, Op::TailCall) && !code.is_built_in);
    let calls = calls.map(|it| (it.inst.span, callee(code, it.operands[0], MOST_STEPS, runtime)));
    calls.filter(|(_, to)| to.is_none_or(|it| !it.is_built_in && !is_same(it, code))).collect()
}

/// The function that a node of `code` evidently gives.
fn callee(code: CodeRef, node: NodeId, steps: usize, runtime: &Runtime) -> Option<CodeRef> {
    let Function { graph, landmarks, .. } = Function::of(&code);
    let further = |node| callee(code, node, steps.checked_sub(1)?, runtime);
    match graph[node].inst.op {
        Op::Callee => Some(code),
        Op::Closure(code) => Some(code),
        Op::Constant(value) => Some(value.as_closure()?.code()),
        Op::GetGlobal(global) => Some(global.get().as_closure()?.code()),
        Op::Ensure(..) => further(graph[node].operands[0]),
        Op::GetLocal(_) | Op::SetLocal(_) => callee(code, graph[node].operands[0], steps, runtime),
        // A function that is declared within another is known by its name.
        Op::Capture(_) | Op::GetCell => {
            let span = graph[node].inst.span;
            let name = runtime.sources.file(span)?.slice(span);
            let mut named = runtime.heap.codes().iter().filter(|it| it.signature.name == name);
            named.next().copied().filter(|_| named.next().is_none())
        }
        // A name that a later input may declare is looked for in its global first.
        Op::Parameter => {
            let read = landmarks.reads.iter().find(|it| graph.bookmarks[it.value] == node)?;
            let mut earlier = graph.nodes.indices().skip(node.index()).take(MOST_STEPS);
            earlier.find(|&it| graph[it].inst.span == read.span).and_then(further)
        }
        _ => None,
    }
}
