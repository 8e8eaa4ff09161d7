//! The state that the interpreter and compiled code share, and the interpreter's view upwards.

use std::rc::Rc;

use super::{Activity, Frame, LoopHead, Probe, Rebuilt, Resume, Routine};
use crate::ir::Wait;
use crate::runtime::convention::{Transfer, marker};
use crate::runtime::stack::Stack;
use crate::runtime::{Closure, CodeRef, Fault, Runtime, Value};
use crate::source::Span;

/// A call trace keeps this many of its innermost calls, and counts the rest.
const TRACE_LENGTH: usize = 64;

/// The engine, as the interpreter needs it: it compiles what is hot, and switches tasks.
pub trait Supervisor {
    /// How many calls or rounds make new code hot.
    fn warm_up(&self) -> u32;
    /// The routine's heat ran out. May give its code an entry; must give it new heat.
    fn function_is_hot(&self, vm: VmRef, routine: &Routine);
    /// The loop's heat ran out. May run it as machine code, and then says where to go on.
    fn loop_is_hot(
        &self,
        vm: VmRef,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)>;
    /// Calls a compiled function with the arguments in the transfer area, unless the machine's
    /// stack is too short for it. The result may be a marker.
    fn call_compiled(&self, vm: VmRef, closure: Closure, depth: usize) -> Option<Value>;
    fn spawn(&self, vm: VmRef, closure: Value);
    fn wait(&self, vm: VmRef, wait: Wait, operands: &[Value]) -> Result<(), Fault>;
}

pub struct Vm {
    pub runtime: Runtime,
    pub transfer: Transfer,
    /// The fault behind a [`marker::FAULT`].
    pub unwinding: Option<Unwinding>,
    /// The result behind a [`marker::STALE`].
    pub stale_result: Value,
    /// Whether code was invalidated during the call that gave the last marker, of either kind.
    pub was_stale: bool,
    pub probe: Probe,
    pub supervisor: Rc<dyn Supervisor>,
}

/// A fault on its way to a handler, with the frames that it has left.
#[derive(Debug)]
pub struct Unwinding {
    pub fault: Fault,
    /// Innermost first.
    pub trace: Vec<TraceEntry>,
    pub omitted: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TraceEntry {
    pub code: CodeRef,
    pub span: Span,
}

impl Unwinding {
    pub fn new(fault: Fault) -> Unwinding {
        Unwinding { fault, trace: Vec::new(), omitted: 0 }
    }

    pub(super) fn pass(&mut self, entry: TraceEntry) {
        if self.trace.len() < TRACE_LENGTH { self.trace.push(entry) } else { self.omitted += 1 }
    }
}

impl Vm {
    /// A result as compiled code must receive it: a marker, unless it is a value and that code is
    /// known to have been valid in the present epoch.
    #[inline]
    pub fn result_for_compiled(
        &mut self,
        result: Result<Value, Unwinding>,
        epoch: Option<u64>,
    ) -> Value {
        let is_stale = epoch != Some(self.runtime.epoch.get());
        let marker = match result {
            Ok(value) if !is_stale => return value,
            Ok(value) => {
                self.stale_result = value;
                marker::STALE
            }
            Err(unwinding) => {
                self.unwinding = Some(unwinding);
                marker::FAULT
            }
        };
        self.was_stale = is_stale;
        // SAFETY: markers are only ever asked for their words.
        unsafe { Value::from_words(marker, 0) }
    }

    /// Opens a result that may be a marker.
    pub fn unwrap_result(&mut self, result: Value) -> Result<Value, Unwinding> {
        match result.tag() {
            marker::FAULT => Err(self.unwinding.take().expect("a fault comes with its marker")),
            marker::STALE => Ok(self.stale_result),
            _ => Ok(result),
        }
    }

    /// The running task's stack.
    pub fn stack(&self) -> &Rc<Stack> {
        self.runtime.heap.running.as_ref().expect("code runs only in a task")
    }
}

/// A pointer to the [`Vm`].
///
/// Interpreters, compiled frames and tasks all hold it at once, so none can hold a `&mut Vm`. Each
/// borrows it for one step, and never across a call into compiled code or a change of task.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct VmRef(*mut Vm);

impl VmRef {
    /// # Safety
    /// The `Vm` must stay where it is, and be used only by the rule above, while the result is.
    pub unsafe fn new(vm: *mut Vm) -> VmRef {
        VmRef(vm)
    }

    #[inline(always)]
    pub fn get<'step>(self) -> &'step mut Vm {
        // SAFETY: the promise made to `new`.
        unsafe { &mut *self.0 }
    }

    #[inline(always)]
    pub fn runtime<'step>(self) -> &'step mut Runtime {
        // SAFETY: the promise made to `new`.
        unsafe { &mut (*self.0).runtime }
    }

    /// The supervisor lies outside the `Vm`, so it may be borrowed for as long as a call takes.
    #[inline]
    pub fn supervisor<'run>(self) -> &'run dyn Supervisor {
        // SAFETY: the `Vm` keeps its supervisor alive, and never replaces it.
        unsafe { &*Rc::as_ptr(&(*self.0).supervisor) }
    }

    /// The probe is all atomics, so it may be borrowed for as long as the `Vm` lives.
    #[inline]
    pub fn probe<'run>(self) -> &'run Probe {
        // SAFETY: the promise made to `new`.
        unsafe { &(*self.0).probe }
    }

    /// [`Probe::walk`] for the running task. It is for a signal handler on the program's thread.
    pub fn sample(self, machine: (usize, usize), visit: impl FnMut(usize) -> bool) -> Activity {
        if self.probe().mark().is_none() {
            return Activity::Helper;
        }
        // SAFETY: both fields are read in place. `running` is one word, and the stack that it
        // names outlives every mark; it is absent only for a moment, while collection is held off.
        let (running, is_collecting) =
            unsafe { (&(*self.0).runtime.heap.running, &(*self.0).runtime.heap.is_collecting) };
        let activity = running
            .as_ref()
            .map_or(Activity::Helper, |stack| self.probe().walk(stack, machine, visit));
        if is_collecting.load(std::sync::atomic::Ordering::Relaxed) {
            Activity::Collector
        } else {
            activity
        }
    }

    pub fn address(self) -> usize {
        self.0 as usize
    }
}
