//! Runs programs: joins the interpreter, the optimiser and the back end, and schedules tasks.
//!
//! Code starts in the interpreter. Once it is hot, [`tiering`] has it compiled on the *speculation*
//! that it will go on as it has so far, and enters it at a call or, by *on-stack replacement*, in
//! the middle of a loop. Where a speculation fails, the code takes a *side exit*, and
//! [`deoptimise`] hands its state back to the interpreter. [`policy`] says when to try again.

mod bridge;
mod compiler;
pub mod debugger;
mod deoptimise;
mod events;
mod failure;
mod fiber;
mod higher_order;
mod idleness;
mod listing;
mod policy;
mod record;
mod relay;
mod slow_paths;
mod stats;
mod stress;
mod tasks;
mod tiering;
mod timer;
mod version;
mod watchdog;

use std::rc::Rc;
use std::sync::Arc;

pub use compiler::JitStage;
pub use events::{Cause, Event, Journal, Subject};
pub use failure::Failure;
pub use failure::calls::{Route, route};
pub use policy::JitMode;
pub use record::analysis_of;
pub use stats::{Compiled, Stats};
pub use tasks::SavedTask;
pub use timer::Timing;
pub use version::Version;

use crate::interp::{
    Frame, Interpreter, LoopHead, Order, Probe, Rebuilt, Resume, Routine, Supervisor, Unwinding,
    Verdict, Visit, Vm,
};
use crate::ir::Wait;
use crate::ir::debug::Form;
use crate::opt::passes::Pass;
use crate::runtime::convention::Reply;
use crate::runtime::host::Host;
use crate::runtime::{Closure, CodeRef, Fault, Runtime, Stop, Tracing, Value};
use debugger::Debugger;
use tasks::{Launch, SavedTasks, Scheduler};
use tiering::Tiering;
use timer::Timer;
use watchdog::Watchdog;

pub struct Engine {
    /// Machine code holds addresses within it, so it never moves. Only running tasks share it.
    vm: Rc<Vm>,
    parts: Rc<Parts>,
    has_exited: bool,
    /// The timer is made at the first run with a time limit, and kept while that stays the same.
    timer: Option<Rc<Timer>>,
}

struct Parts {
    tiering: Tiering,
    debugger: Rc<Debugger>,
    scheduler: Rc<Scheduler>,
}

impl Engine {
    pub fn new(host: Box<dyn Host>) -> Engine {
        let tiering = Tiering::default();
        let debugger = tiering.debugger.clone();
        let parts = Rc::new(Parts { tiering, debugger, scheduler: Rc::default() });
        let vm = Rc::new(Vm::new(Runtime::new(host), parts.clone()));
        Engine { vm, parts, has_exited: false, timer: None }
    }

    #[inline]
    pub fn runtime(&mut self) -> &mut Runtime {
        Rc::get_mut(&mut self.vm).expect("no task outlives its program").runtime_mut()
    }

    /// Starts the time limit, if there is one. It ends when the result is dropped.
    #[inline]
    pub fn start_timer(&mut self) -> Option<Timing> {
        let limit = self.runtime().limits.time;
        if self.timer.as_ref().map(|timer| timer.limit()) != limit {
            self.timer = limit.map(|limit| Timer::new(limit, self.vm.signal.clone()));
        }
        self.timer.as_ref().map(Timer::start)
    }

    /// Runs a program and all its tasks. The value is good until the runtime is next tidied.
    pub fn run(&mut self, code: CodeRef) -> Result<Value, Failure> {
        let (result, _) = self.launch(Launch::Program(code));
        self.conclude(result, code)
    }

    fn launch(&mut self, launch: Launch) -> (Result<Value, Unwinding>, Option<SavedTasks>) {
        self.runtime().exit_status = None;
        self.runtime().heap.forget_stacks();
        let vm = &self.vm;
        let _watchdog = Watchdog::for_memory(&vm.runtime().limits, &vm.signal);

        let result = bridge::with_running(vm, || self.parts.scheduler.run(vm, launch));
        self.runtime().heap.forget_stacks();
        self.parts.tiering.end_input();
        result
    }

    /// Calls a function, as [`Engine::run`] runs a program. The function grows hot as if a program had
    /// called it, and the stack is kept for the next call.
    #[inline(always)]
    pub fn call(&mut self, function: Closure, arguments: &[Value]) -> Result<Value, Failure> {
        assert_eq!(function.code().arity, arguments.len());
        let (vm, code) = (&*self.vm, function.code());
        let stack = vm.runtime().lone_stack();
        let stack = match stack {
            Ok(stack) => stack,
            Err(stop) => return self.conclude(Err(Unwinding::new(stop.into())), code),
        };
        let call = || Interpreter::run_function(vm, function, arguments);
        let reply = bridge::with_running(vm, || Scheduler::run_alone(vm, stack, call));
        match reply.value().filter(|_| vm.runtime().io.is_flushed()) {
            // The usual end, without the moves of a whole `Result` that the general one takes.
            Some(value) => {
                self.has_exited = false;
                self.parts.tiering.rest();
                Ok(value)
            }
            None => self.conclude(vm.unwrap_result(reply), code),
        }
    }

    /// Passes on the output of a run that began in `code`, and explains its fault if it had one.
    #[inline(never)]
    fn conclude(
        &mut self,
        result: Result<Value, Unwinding>,
        code: CodeRef,
    ) -> Result<Value, Failure> {
        let vm = &self.vm;
        self.has_exited = matches!(result, Err(Unwinding { fault: Fault::Stop(Stop::Exit), .. }));
        let flushed = vm.runtime().io.flush();
        vm.probe.set_task(None);
        self.parts.tiering.rest();
        let result = if self.has_exited { Ok(Value::NIL) } else { result };
        let result = result.and_then(|value| flushed.map(|()| value).map_err(Unwinding::new));
        result.map_err(|unwinding| Failure::new(&unwinding, code, &mut vm.runtime()))
    }

    /// Whether the last program ended itself early, on purpose.
    pub fn has_exited(&self) -> bool {
        self.has_exited
    }

    /// Clears what is reported of a run, so that one which fails to start shows nothing stale.
    #[inline]
    pub fn forget_last_run(&mut self) {
        let runtime = self.runtime();
        runtime.exit_status = None;
        runtime.heap.reset_peak();
    }

    pub fn exit_status(&self) -> Option<u8> {
        self.vm.runtime().exit_status
    }

    pub fn peak_memory(&self) -> usize {
        self.vm.runtime().heap.peak()
    }

    pub fn mode(&self) -> JitMode {
        self.parts.tiering.mode()
    }

    pub fn set_mode(&mut self, mode: JitMode) {
        self.parts.tiering.set_mode(&self.vm, mode);
    }

    /// Only code that is compiled from now on can be traced, if none could be before.
    pub fn set_tracing(&mut self, tracing: Tracing) {
        let before = std::mem::replace(&mut self.runtime().tracer.tracing, tracing);
        if (before == Tracing::On) != (tracing == Tracing::On) {
            // Register code has tracepoints only while the trace is on, so it is made anew.
            self.forget_tiers();
        }
    }

    /// Discards all register code, feedback and machine code.
    pub fn forget_tiers(&mut self) {
        self.set_mode(self.mode());
        assert!(self.parts.tiering.observed.borrow().is_none(), "a profile holds versions");
        // SAFETY: a change of mode gives up every version, and only their routines own them.
        unsafe { self.runtime().forget_tiers() };
    }

    /// Whether the compiler's thread has work in hand.
    pub fn is_compiling(&self) -> bool {
        self.parts.tiering.compiler.is_busy()
    }

    /// Makes [`JitMode::Eager`] interpret this many calls or rounds first, so that tests can
    /// compile with any amount of feedback.
    pub fn set_warm_up(&mut self, rounds: u32) {
        self.parts.tiering.set_eager_warm_up(rounds);
    }

    /// Says whether to verify the IR and pass on a panic in the compiler, as debug builds do.
    pub fn set_verify(&mut self, verify: bool) {
        self.parts.tiering.tuning.borrow_mut().passes.verifies = verify;
    }

    /// Makes every compilation panic.
    #[cfg(test)]
    pub fn break_compiler(&mut self) {
        self.parts.tiering.is_sabotaged.set(true);
    }

    pub fn skip_passes(&mut self, passes: &[Pass]) {
        self.parts.tiering.tuning.borrow_mut().passes.skipped.extend(passes);
    }

    /// Puts the JIT under the [`stress`] that a seed chooses, and gives the warm-up that goes with it.
    pub fn set_stress(&mut self, seed: u64) -> u32 {
        let (tuning, warm_up) = stress::from_seed(seed);
        self.runtime().piece_weight = stress::piece_weight(seed);
        self.parts.tiering.tuning.replace(tuning);
        self.journal().coverage.start();
        self.set_warm_up(warm_up);
        self.set_mode(JitMode::Eager);
        warm_up
    }

    pub fn stats(&self) -> Stats {
        Stats::new(&self.parts.tiering.journal, &self.vm.runtime())
    }

    /// The machine code that is in use.
    pub fn compiled(&self) -> Vec<Compiled> {
        let mut versions = tiering::versions(&self.vm);
        versions.retain(|version| version.is_in_use());
        versions.sort_by_key(|version| version.subject().span);
        versions.iter().map(|version| Compiled::new(version, &self.vm.runtime().sources)).collect()
    }

    /// Keeps a listing of each compilation from now on.
    pub fn record(&mut self, stage: Option<JitStage>) {
        self.parts.tiering.recording.set(stage);
    }

    pub fn take_listings(&mut self) -> Vec<String> {
        self.parts.tiering.listings.take()
    }

    /// Compiles a function with what is known of it now, just to list it.
    pub fn listing(&mut self, code: CodeRef, stage: JitStage) -> Option<String> {
        self.parts.tiering.listing(&self.vm, code, stage)
    }

    pub fn journal(&self) -> &Journal {
        &self.parts.tiering.journal
    }

    /// Has `listener` told the addresses and the name of each piece of machine code from now on.
    pub fn on_install(&mut self, listener: tiering::CodeListener) {
        self.parts.tiering.on_install.replace(Some(listener));
    }

    /// Makes both tiers count calls and rounds from zero, and show a sampler where they are.
    pub fn start_observing(&mut self) {
        for routine in Routine::among(self.runtime().heap.codes()) {
            routine
                .loops
                .iter()
                .map(|head| &head.rounds)
                .chain([&routine.calls])
                .for_each(|counter| counter.set(0));
        }
        self.set_observed(Some(Vec::new()));
    }

    /// Gives every version that ran meanwhile. They are good until the runtime is next tidied.
    pub fn stop_observing(&mut self) -> Vec<Rc<Version>> {
        self.set_observed(None).unwrap_or_default()
    }

    fn set_observed(&mut self, observed: Option<Vec<Rc<Version>>>) -> Option<Vec<Rc<Version>>> {
        self.vm.probe.is_on.store(observed.is_some(), std::sync::atomic::Ordering::Relaxed);
        self.runtime().heap.keeps_all_code = observed.is_some();
        self.set_mode(self.mode());
        self.parts.tiering.observed.replace(observed)
    }

    /// What a sampler can see of the running program.
    pub fn probe(&self) -> Arc<Probe> {
        self.vm.probe.clone()
    }
}

impl Supervisor for Parts {
    fn warm_up(&self) -> u32 {
        self.tiering.policy().first_countdown()
    }

    fn form_for(&self, vm: &Vm, code: CodeRef) -> Form {
        self.debugger.form_for(vm, code)
    }

    fn visit(&self, vm: &Vm, visit: &Visit) -> Order {
        self.debugger.visit(vm, visit)
    }

    fn judge(&self, vm: &Vm, visit: &Visit, verdict: Verdict) -> bool {
        self.debugger.judge(vm, visit, verdict)
    }

    fn note_end_of_task(&self, vm: &Vm, task: usize) {
        self.debugger.note_end_of_task(vm, task);
    }

    fn function_is_hot(&self, vm: &Vm, routine: &Routine) {
        self.tiering.function_is_hot(vm, routine);
    }

    fn loop_is_hot(
        &self,
        vm: &Vm,
        routine: &Routine,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)> {
        if self.debugger.holds_back(vm, depth) {
            return None;
        }
        self.tiering.loop_is_hot(vm, routine, frame, head, depth)
    }

    fn call_compiled(&self, vm: &Vm, closure: Closure, depth: usize) -> Option<Reply> {
        if self.debugger.holds_back(vm, depth) {
            return None;
        }
        self.tiering.call_compiled(vm, closure, depth)
    }

    fn task_number(&self) -> usize {
        Scheduler::task_number()
    }

    fn spawn(&self, vm: &Vm, closure: Value) -> Result<(), Fault> {
        self.scheduler.spawn(vm, closure)
    }

    fn wait(&self, vm: &Vm, wait: Wait, operands: &[Value]) -> Result<(), Stop> {
        Scheduler::wait(vm, wait, operands)
    }
}
