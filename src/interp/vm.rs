//! The state that the interpreter and compiled code share, and the interpreter's view upwards.
//!
//! Interpreters, compiled frames and waiting tasks all hold the [`Vm`] at once, so none can have it
//! exclusively. What changes is in cells. Borrow one for a single step, and never across a call
//! into compiled code or a change of task: the next borrower would panic.

use std::cell::{Cell, RefCell, RefMut};
use std::rc::Rc;
use std::sync::Arc;

use smallvec::SmallVec;

use super::{Frame, LoopHead, Probe, Rebuilt, Resume, Routine, TraceEntry, Unwinding};
use super::{Order, Verdict, Visit};
use crate::ir::debug::Form;
use crate::ir::{NodeId, Op, Wait};
use crate::runtime::convention::{Reply, Transfer};
use crate::runtime::stack::Stack;
use crate::runtime::{Closure, CodeRef, Fault, Runtime, Signal, Stop, Value};

/// Ageing goes through the whole program, and each time may cost some code a deoptimisation.
const MOST_AGEINGS: usize = 16;

/// The engine, as the interpreter needs it: it compiles what is hot, and switches tasks.
pub trait Supervisor {
    /// How many calls or rounds make new code hot.
    fn warm_up(&self) -> u32;
    /// The form to run of code that is about to be called for the first time.
    fn form_for(&self, vm: &Vm, code: CodeRef) -> Form;

    /// The interpreter has come to a mark that may matter to the debugger.
    fn visit(&self, vm: &Vm, visit: &Visit) -> Order;

    /// A breakpoint has been reached, or its condition has failed. Gives whether to suspend.
    fn judge(&self, vm: &Vm, visit: &Visit, verdict: Verdict) -> bool;

    /// The routine's countdown ran out. May give its code an entry; must restart the countdown.
    fn function_is_hot(&self, vm: &Vm, routine: &Routine);
    /// The loop's countdown ran out. May run the rest of it as machine code (on-stack replacement),
    /// and then says where to go on.
    fn loop_is_hot(
        &self,
        vm: &Vm,
        routine: &Routine,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)>;
    /// Calls a compiled function with the arguments in the transfer area, unless the machine's
    /// stack is too short for it.
    fn call_compiled(&self, vm: &Vm, closure: Closure, depth: usize) -> Option<Reply>;
    /// The running task, counted from 0 in the order of their starts.
    fn task_number(&self) -> usize;
    fn note_end_of_task(&self, vm: &Vm, task: usize);

    fn spawn(&self, vm: &Vm, closure: Value) -> Result<(), Fault>;
    fn wait(&self, vm: &Vm, wait: Wait, operands: &[Value]) -> Result<(), Stop>;
}

pub struct Vm {
    runtime: RefCell<Runtime>,
    /// The area for arguments and side exits, which compiled code reads and writes at its address.
    pub transfer: RefCell<Transfer>,
    /// Goes up at each invalidation of compiled code, so that its running frames can tell.
    pub epoch: Rc<Cell<u64>>,
    /// The fault behind a [`Reply::FAULT`].
    unwinding: Cell<Option<Unwinding>>,
    /// The result behind a [`Reply::STALE`].
    stale_result: Cell<Value>,
    was_stale: Cell<bool>,
    /// How often the feedback has aged.
    ageings: Cell<usize>,
    /// Whether a fault takes the frames that it leaves with it, for a debugger.
    pub saves_frames: Cell<bool>,
    /// Whether the debugger wants to hear of every mark, and not only of those with breakpoints.
    pub is_attentive: Cell<bool>,
    /// The runtime's signal, which can be polled here without borrowing the runtime.
    pub signal: Arc<Signal>,
    pub probe: Arc<Probe>,
    pub supervisor: Rc<dyn Supervisor>,
}

impl Vm {
    pub fn new(runtime: Runtime, supervisor: Rc<dyn Supervisor>) -> Vm {
        Vm {
            signal: runtime.signal.clone(),
            probe: Arc::new(Probe::new(runtime.heap.chores.clone())),
            runtime: RefCell::new(runtime),
            transfer: RefCell::default(),
            epoch: Rc::default(),
            unwinding: Cell::new(None),
            stale_result: Cell::new(Value::NIL),
            was_stale: Cell::new(false),
            ageings: Cell::new(0),
            saves_frames: Cell::new(false),
            is_attentive: Cell::new(false),
            supervisor,
        }
    }

    /// Borrows the runtime for one step.
    #[inline(always)]
    pub fn runtime(&self) -> RefMut<'_, Runtime> {
        self.runtime.borrow_mut()
    }

    /// The runtime, while no program is running.
    pub fn runtime_mut(&mut self) -> &mut Runtime {
        self.runtime.get_mut()
    }

    /// Once a long array has left its packing, code should not go on testing for that. A program
    /// that keeps repacking does meet both, so this happens only a few times.
    pub(super) fn age_stale_feedback(&self) {
        let heap = &mut self.runtime().heap;
        if heap.forecasts.take_has_repacked() && self.ageings.get() < MOST_AGEINGS {
            Routine::among(heap.codes()).for_each(Routine::age_feedback);
            self.ageings.update(|count| count + 1);
        }
    }

    /// A result as compiled code must receive it: a marker, unless it is a value and that code is
    /// known to have been valid in the present epoch.
    #[inline]
    pub fn result_for_compiled(
        &self,
        result: Result<Value, Unwinding>,
        epoch: Option<u64>,
    ) -> Reply {
        let is_stale = epoch != Some(self.epoch.get());
        let marker = match result {
            Ok(value) if !is_stale => return value.into(),
            Ok(value) => {
                self.stale_result.set(value);
                Reply::STALE
            }
            Err(unwinding) => {
                self.unwinding.set(Some(unwinding));
                Reply::FAULT
            }
        };
        self.was_stale.set(is_stale);
        marker
    }

    pub fn unwrap_result(&self, reply: Reply) -> Result<Value, Unwinding> {
        match reply.is_fault() {
            true => Err(self.unwinding.take().expect("a fault comes with its marker")),
            false => Ok(reply.value().unwrap_or_else(|| self.stale_result.get())),
        }
    }

    /// Takes the fault behind a marker past these instructions, innermost first, unless one of
    /// them has a handler, or it needs their frames. Gives the marker again.
    pub fn pass_fault(&self, places: impl Iterator<Item = (CodeRef, NodeId)>) -> Option<Reply> {
        let mut entries = SmallVec::<[TraceEntry; 8]>::new();
        for (code, at) in places {
            let routine = Routine::existing(&code)?;
            let (node, block) = routine.origin(routine.pc_of(at));
            let graph = &routine.function().graph;
            if graph.blocks[block].handler.is_some() || matches!(graph[node].inst.op, Op::Mark(_)) {
                return None;
            }
            entries.push(TraceEntry { code, at: Some(node) });
        }
        let mut unwinding = self.unwinding.take()?;
        let may_pass = !unwinding.needs_frames() && !self.saves_frames.get();
        if may_pass {
            entries.into_iter().for_each(|entry| unwinding.pass(entry));
        }
        self.unwinding.set(Some(unwinding));
        may_pass.then_some(Reply::FAULT)
    }

    /// Whether code was invalidated during the call that gave the last marker, of either kind.
    pub fn was_stale(&self) -> bool {
        self.was_stale.get()
    }

    /// The running task's stack.
    #[inline]
    pub fn stack(&self) -> Rc<Stack> {
        self.runtime().heap.running.clone().expect("code runs only in a task")
    }
}
