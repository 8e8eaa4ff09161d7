//! The engine's part of the debugger: deciding where a program stops.
//!
//! A stopped program is only data, a [`Suspension`]. Meanwhile the engine is free to run other
//! inputs, which is how code is evaluated in a frame.
//!
//! Little is slowed down. A breakpoint discards just the machine code that holds its statement, and
//! the next version has a side exit there. Stepping keeps the frames that are being stepped in the
//! interpreter, and whatever they call runs as usual.

mod control;
mod watch;

use std::cell::{Cell, RefCell};

use super::Failure;
use super::tasks::{SavedTasks, Scheduler};
use crate::interp::{Order, Unwinding, Verdict, Visit, Vm};
use crate::ir::debug::{Form, Mark, Trap};
use crate::ir::{Function, NodeId, Op};
use crate::runtime::{CodeRef, Value};
pub use control::Run;
pub use watch::{Source, Watch, WatchId};

/// A program that has been stopped.
pub struct Suspension {
    pub tasks: SavedTasks,
    pub reason: StopReason,
    program: CodeRef,
    /// Whether its current instruction has yet to run.
    is_before: bool,
    /// The goal that a pause has kept it from reaching.
    unreached: Goal,
}

#[derive(Clone)]
pub enum StopReason {
    Step,
    /// The function that was being finished has given this.
    Returned(Value),
    Breakpoint(TrapId),
    ConditionFailed(TrapId, Failure),
    Changed(Vec<WatchId>),
    Paused,
    /// It cannot go on.
    Failed(Failure),
    /// It has loaded code by itself, which may need breakpoints.
    NewCode,
}

/// A mark that can hold a breakpoint.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct TrapId {
    pub code: CodeRef,
    pub node: NodeId,
}

/// A running frame, by its task's number and the number of its callers.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Activation {
    pub task: usize,
    pub depth: usize,
}

/// How far a program is to go, if nothing stops it sooner.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum Goal {
    #[default]
    End,
    /// The next statement, wherever that is.
    Statement,
    /// The next statement of this frame, or of one that it returns to.
    StatementIn(Activation),
    ReturnFrom(Activation),
}

#[derive(Default)]
pub(super) struct Debugger {
    /// Whether code runs in the form that has marks.
    is_on: Cell<bool>,
    /// Whether this run can be stopped. Code that is evaluated in a frame cannot.
    is_listening: Cell<bool>,
    goal: Cell<Goal>,
    /// The breakpoint of a function that has been entered. The stop is at its first statement.
    entered: Cell<Option<TrapId>>,
    has_new_code: Cell<bool>,
    watches: RefCell<Vec<Watch>>,
    /// Why the frames are being taken.
    cause: RefCell<Option<Cause>>,
}

enum Cause {
    Stop(StopReason),
    /// Its error is put in words once the runtime is free.
    ConditionFailed(TrapId, Box<Unwinding>),
}

impl Debugger {
    pub fn form_for(&self, vm: &Vm, code: CodeRef) -> Form {
        if !self.is_on.get() {
            return Form::Ordinary;
        }
        if self.is_listening.get() && Function::draft_of(&code).is_some_and(|it| !it.is_known.get())
        {
            self.has_new_code.set(true);
            vm.is_attentive.set(true);
        }
        Form::Debugged
    }

    pub fn visit(&self, vm: &Vm, visit: &Visit) -> Order {
        if !self.is_listening.get() {
            return Order::GoOn;
        }
        let here = Activation { task: Scheduler::task_number(), depth: visit.depth };
        self.watches.borrow_mut().iter_mut().for_each(|watch| watch.note_running(here));
        let reason = match visit.mark {
            Mark::Entry(_) | Mark::Statement(_) if self.has_new_code.take() => {
                Some(StopReason::NewCode)
            }
            Mark::Entry(_) => None,
            Mark::Statement(_) => self.at_statement(vm, here),
            Mark::Returned => self.after_call(here, visit),
            Mark::TailCall => {
                // The callee takes this depth, and is stepped over like any other.
                if self.goal.get() == Goal::StatementIn(here) {
                    let depth = here.depth.saturating_sub(1);
                    self.goal.set(Goal::StatementIn(Activation { depth, ..here }));
                }
                None
            }
            &Mark::Stored(store) => {
                let changed = watch::check(&mut self.watches.borrow_mut(), store, visit, here, vm);
                (!changed.is_empty()).then_some(StopReason::Changed(changed))
            }
        };
        let Some(reason) = reason else { return Order::Test };
        self.cause.replace(Some(Cause::Stop(reason)));
        Order::Suspend
    }

    fn at_statement(&self, vm: &Vm, here: Activation) -> Option<StopReason> {
        match (self.entered.take(), self.is_stepping(here)) {
            (Some(trap), _) => Some(StopReason::Breakpoint(trap)),
            (None, true) => Some(StopReason::Step),
            (None, false) => vm.signal.is_pausing().then_some(StopReason::Paused),
        }
    }

    fn after_call(&self, here: Activation, visit: &Visit) -> Option<StopReason> {
        match self.goal.get() {
            // Another call from here would have the depth of the frame that was being stepped.
            Goal::StatementIn(frame) if here.is_below(frame) => {
                self.goal.set(Goal::StatementIn(here));
                None
            }
            Goal::ReturnFrom(frame) if here.is_below(frame) => {
                visit.operand.map(StopReason::Returned)
            }
            _ => None,
        }
    }

    /// Gives whether the program is to be suspended now.
    pub fn judge(&self, vm: &Vm, visit: &Visit, verdict: Verdict) -> bool {
        let trap = TrapId { code: visit.code, node: visit.node };
        let cause = match (verdict, visit.mark) {
            _ if !self.is_listening.get() => return false,
            (Verdict::Holds, Mark::Entry(_)) => {
                self.entered.set(Some(trap));
                vm.is_attentive.set(true);
                return false;
            }
            (Verdict::Holds, _) => Cause::Stop(StopReason::Breakpoint(trap)),
            (Verdict::Failed(unwinding), _) => Cause::ConditionFailed(trap, unwinding),
        };
        self.cause.replace(Some(cause));
        true
    }

    /// Whether a statement of this frame would end the step that is being taken.
    fn is_stepping(&self, here: Activation) -> bool {
        match self.goal.get() {
            Goal::End => false,
            Goal::Statement => true,
            Goal::StatementIn(frame) => here == frame || here.is_below(frame),
            Goal::ReturnFrom(frame) => here.is_below(frame),
        }
    }

    /// Whether the running task's frame at this depth must stay in the interpreter.
    #[inline]
    pub fn holds_back(&self, vm: &Vm, depth: usize) -> bool {
        vm.is_attentive.get()
            && (self.entered.get().is_some()
                || self.has_new_code.get()
                || self.is_stepping(Activation { task: Scheduler::task_number(), depth }))
    }

    /// A step that has lost its task ends at whatever statement is next.
    pub fn note_end_of_task(&self, vm: &Vm, task: usize) {
        self.watches.borrow_mut().iter_mut().for_each(|watch| watch.note_end_of_task(task));
        if let Goal::StatementIn(frame) | Goal::ReturnFrom(frame) = self.goal.get()
            && frame.task == task
        {
            self.goal.set(Goal::Statement);
            vm.signal.pause();
        }
    }

    pub fn is_watched(&self, code: CodeRef, mark: &Mark) -> bool {
        let &Mark::Stored(store) = mark else { return false };
        self.watches.borrow().iter().any(|watch| watch.may_be_changed_by(code, store))
    }
}

impl TrapId {
    pub fn with_trap<T>(self, work: impl FnOnce(&Trap) -> T) -> T {
        let draft = Function::draft_of(&self.code).expect("only a draft has traps");
        let Op::Mark(mark) = &draft.graph[self.node].inst.op else { unreachable!("it is a trap") };
        work(mark.trap().expect("it is a trap"))
    }
}

impl Activation {
    /// Whether this is at the depth of one of the other's callers.
    fn is_below(self, other: Activation) -> bool {
        self.task == other.task && self.depth < other.depth
    }
}
