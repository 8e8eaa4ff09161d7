//! A fault on its way to a handler, and what it gathers for the error in case there is none.
//!
//! Nothing is collected during an unwinding, or before its error has been put in words, so the
//! values here need not be roots.

use smallvec::SmallVec;

use super::SavedFrames;
use crate::ir::debug::Local;
use crate::ir::{Function, NodeId};
use crate::runtime::{Closure, CodeRef, Fault, Value};
use crate::source::Span;

/// A call trace keeps this many of its innermost calls, and counts the rest.
const TRACE_LENGTH: usize = 64;

pub struct Unwinding {
    pub fault: Fault,
    /// The frames that the fault has left, with the innermost first.
    pub trace: Vec<TraceEntry>,
    pub omitted: usize,
    /// Only a fault that values have caused has any.
    pub evidence: Option<Box<Evidence>>,
    /// Under a debugger, the frames themselves.
    pub saved: Option<Box<SavedFrames>>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TraceEntry {
    pub code: CodeRef,
    /// The instruction that it was at, unless it had not started.
    pub at: Option<NodeId>,
}

/// The values that an error shows.
#[derive(Default)]
pub struct Evidence {
    /// Those of the operation that failed.
    pub operands: SmallVec<[Value; 3]>,
    /// The innermost frame that has a source, once the fault has reached that.
    pub frame: Option<FailedFrame>,
}

pub struct FailedFrame {
    pub closure: Closure,
    pub at: NodeId,
    /// The [witnesses](crate::ir::witnesses), and the operands if the fault is this frame's own.
    pub values: Vec<(NodeId, Value)>,
    /// Under a debugger, the locals that are in scope.
    pub locals: Vec<(Local, Value)>,
}

impl Unwinding {
    pub fn new(fault: Fault) -> Unwinding {
        let is_explained = matches!(fault, Fault::Stop(_) | Fault::Thrown(_));
        let evidence = (!is_explained).then(Box::default);
        Unwinding { fault, trace: Vec::new(), omitted: 0, evidence, saved: None }
    }

    /// The fault of an operation that was given these operands.
    pub fn of_operation(fault: Fault, operands: &[Value]) -> Unwinding {
        let mut unwinding = Unwinding::new(fault);
        if let Some(evidence) = &mut unwinding.evidence {
            evidence.operands = operands.into();
        }
        unwinding
    }

    /// Whether the frames that it leaves must be the interpreter's, for it to look into.
    pub(super) fn needs_frames(&self) -> bool {
        self.evidence.as_ref().is_some_and(|evidence| evidence.frame.is_none())
    }

    pub(super) fn pass(&mut self, entry: TraceEntry) {
        if self.trace.len() < TRACE_LENGTH { self.trace.push(entry) } else { self.omitted += 1 }
    }
}

impl TraceEntry {
    /// A built-in's instructions have no place.
    pub fn span(self) -> Span {
        let graph = &Function::of(&self.code).graph;
        self.at.map_or(self.code.signature.span, |at| graph[at].inst.span)
    }
}
