//! What a session asks of the engine in order to debug a program.

use std::rc::Rc;

use super::{Cause, Goal, Source, StopReason, Suspension, TrapId, Watch, WatchId};
use crate::engine::tasks::{Launch, SavedTasks};
use crate::engine::{Engine, Failure, tiering};
use crate::interp::{Resume, Unwinding};
use crate::ir::debug::{Condition, Place};
use crate::ir::{Function, Op};
use crate::opt::exits::Site;
use crate::runtime::{Closure, CodeRef, Fault, Stop, Value};

/// How far a run under the debugger has got.
pub enum Run {
    Ended(Value),
    Stopped(Box<Suspension>),
}

impl Engine {
    /// Chooses the form that code runs in. No program may be suspended while it changes.
    pub fn set_debugging(&mut self, is_on: bool) {
        if self.parts.debugger.is_on.replace(is_on) != is_on {
            self.forget_tiers();
        }
    }

    /// It lasts until the next stop, through any number of runs.
    pub fn set_goal(&mut self, goal: Goal) {
        self.parts.debugger.goal.set(goal);
    }

    /// As [`Engine::run`], but the program may be stopped, and an error stops it too.
    pub fn debug(&mut self, code: CodeRef) -> Result<Run, Failure> {
        self.listen(Launch::Program(code), code)
    }

    /// Lets a program go on, unless it had failed.
    pub fn resume(&mut self, suspension: Suspension) -> Result<Run, Failure> {
        if let StopReason::Failed(failure) = suspension.reason {
            return Err(failure);
        }
        let Suspension { tasks, program, is_before, .. } = suspension;
        self.listen(Launch::Saved(tasks, resumption(is_before)), program)
    }

    /// Readies a program to go on as if it had not paused or ended a step: towards the same goal, and
    /// with a look at any breakpoint on the statement that it is at.
    pub fn overlook_stop(&mut self, suspension: &mut Suspension) {
        suspension.is_before |= matches!(suspension.reason, StopReason::Paused | StopReason::Step);
        self.set_goal(suspension.unreached);
    }

    fn listen(&mut self, mut launch: Launch, program: CodeRef) -> Result<Run, Failure> {
        loop {
            self.set_listening(true);
            let (result, tasks) = self.launch(launch);
            self.set_listening(false);
            let is_over =
                |it: &Unwinding| matches!(it.fault, Fault::Stop(Stop::Exit | Stop::ClosedPipe));
            let (unwinding, tasks) = match (result, tasks) {
                (Err(unwinding), Some(tasks)) if !is_over(&unwinding) => (unwinding, tasks),
                (result, _) => return self.conclude(result, program).map(Run::Ended),
            };
            let cause = self.parts.debugger.cause.take();
            let is_before = matches!(cause, None | Some(Cause::Stop(StopReason::NewCode)));
            if !is_before && is_in_condition(&tasks) {
                launch = Launch::Saved(tasks, resumption(false));
                continue;
            }
            let reason = match cause {
                Some(Cause::Stop(reason)) => reason,
                Some(Cause::ConditionFailed(trap, unwinding)) => StopReason::ConditionFailed(
                    trap,
                    Failure::new(&unwinding, trap.code, self.runtime()),
                ),
                // It was waiting for input.
                None if unwinding.fault == Stop::Suspended.into() => StopReason::Paused,
                None => StopReason::Failed(Failure::new(&unwinding, program, self.runtime())),
            };
            self.conclude(Ok(Value::NIL), program)?;
            let is_paused = matches!(reason, StopReason::Paused);
            let unreached = if is_paused { self.parts.debugger.goal.get() } else { Goal::End };
            let suspension = Suspension { tasks, reason, program, is_before, unreached };
            return Ok(Run::Stopped(Box::new(suspension)));
        }
    }

    fn set_listening(&self, is_listening: bool) {
        let (vm, debugger) = (&self.vm, &self.parts.debugger);
        let has_work = debugger.goal.get() != Goal::End || !debugger.watches.borrow().is_empty();
        debugger.is_listening.set(is_listening);
        debugger.entered.set(None);
        vm.saves_frames.set(is_listening);
        vm.is_attentive.set(is_listening && has_work);
        vm.signal.allow_pause(is_listening);
    }

    /// Sets a breakpoint, with or without a condition.
    pub fn set_trap(&mut self, id: TrapId, condition: Option<Rc<Condition>>) {
        self.change_trap(id, true, condition);
    }

    pub fn clear_trap(&mut self, id: TrapId) {
        self.change_trap(id, false, None);
    }

    fn change_trap(&mut self, id: TrapId, is_set: bool, condition: Option<Rc<Condition>>) {
        id.with_trap(|trap| {
            trap.is_set.set(is_set);
            trap.condition.replace(condition);
        });
        self.discard_code_that_holds(|site| (site.code, site.node) == (id.code, id.node));
    }

    pub fn add_watch(&mut self, watch: Watch) {
        self.parts.debugger.watches.borrow_mut().push(watch);
    }

    pub fn remove_watch(&mut self, id: WatchId) {
        self.discard_watched_code();
        let mut watches = self.parts.debugger.watches.borrow_mut();
        watches.extract_if(.., |watch| watch.id == id).for_each(Watch::release);
    }

    /// The value that a watch last saw, or `None` if it was of a call that has ended.
    pub fn watched_value(&self, id: WatchId) -> Option<Value> {
        let watches = self.parts.debugger.watches.borrow();
        watches.iter().find(|it| it.id == id && it.source != Source::Gone).map(Watch::value)
    }

    /// Takes each watched variable as it is now. Call it before every run, since the user may have
    /// changed one, and what can change it depends on its value.
    pub fn refresh_watches(&mut self, stopped: Option<&SavedTasks>) {
        for watch in self.parts.debugger.watches.borrow_mut().iter_mut() {
            if let Source::Local { frame, code, local } = watch.source {
                let Some(frames) = stopped.and_then(|tasks| tasks.frames_of(frame.task)) else {
                    watch.source = Source::Gone;
                    continue;
                };
                let level = frames.frames().len().checked_sub(frame.depth + 1);
                let level = level.filter(|&it| frames.frames()[it].closure.code() == code);
                level
                    .and_then(|it| frames.get(it, Place::Local(local)))
                    .inspect(|&it| watch.set_root(it));
            }
            watch.refresh(&self.vm.runtime());
        }
        self.discard_watched_code();
    }

    fn discard_watched_code(&self) {
        let debugger = &self.parts.debugger;
        if !debugger.watches.borrow().is_empty() {
            self.discard_code_that_holds(
                |site| matches!(site.op(), Op::Mark(mark) if debugger.is_watched(site.code, mark)),
            );
        }
    }

    /// Changes a variable of which a closure has its own copy.
    pub fn replace_capture(&mut self, closure: Closure, index: usize, value: Value) {
        self.discard_code_that_holds(|_| true);
        // SAFETY: no program is running, and all machine code has just been given up.
        unsafe { self.runtime().heap.replace_capture(closure, index, value) };
    }

    fn discard_code_that_holds(&self, is_changed: impl Fn(&Site) -> bool) {
        let versions = tiering::versions(&self.vm).into_iter();
        let stale = versions.filter(|it| it.is_valid.get() && it.sites.iter().any(&is_changed));
        stale.for_each(|version| version.give_up(None));
    }
}

/// A mark that is resumed gives false, as a condition that does not hold would.
fn resumption(is_before: bool) -> Resume {
    if is_before { Resume::Before } else { Resume::After(Value::bool(false).into()) }
}

/// Whether the stop is within a call that a breakpoint's condition has made.
fn is_in_condition(tasks: &SavedTasks) -> bool {
    tasks.running().frames()[1..].iter().any(|frame| {
        matches!(Function::of(&frame.closure.code()).graph[frame.at].inst.op, Op::Mark(_))
    })
}
