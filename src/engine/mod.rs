//! Runs programs: joins the interpreter, the optimiser and the back end, and schedules tasks.

mod bridge;
mod compiler;
mod deoptimise;
mod events;
mod failure;
mod listing;
mod record;
mod stats;
mod tasks;
mod tiering;
mod timer;
mod version;

use std::rc::Rc;

pub use events::{Event, Journal, Subject};
pub use failure::Failure;
pub use record::analysis_of;
pub use stats::{Compiled, Stats};
pub use version::Version;

use crate::interp::{Frame, LoopHead, Rebuilt, Resume, Routine, Supervisor, Unwinding, Vm, VmRef};
use crate::ir::Wait;
use crate::runtime::convention::Transfer;
use crate::runtime::host::Host;
use crate::runtime::{Closure, CodeRef, Fault, Runtime, Stop, Value};
use tasks::Scheduler;
use tiering::Tiering;

/// When code is compiled to machine code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum JitMode {
    /// Once it is hot, on a second thread.
    #[default]
    Auto,
    /// Never.
    Off,
    /// At the first chance, on the running thread.
    Eager,
}

/// A stage of compilation that can be listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stage {
    Opt,
    Clif,
    Asm,
}

pub struct Engine {
    /// Owned. Machine code holds addresses within it, so it never moves.
    vm: *mut Vm,
    parts: Rc<Parts>,
    has_exited: bool,
}

#[derive(Default)]
struct Parts {
    tiering: Tiering,
    scheduler: Scheduler,
}

impl Engine {
    pub fn new(host: Box<dyn Host>) -> Engine {
        let parts = Rc::new(Parts::default());
        let vm = Box::new(Vm {
            runtime: Runtime::new(host),
            transfer: Transfer::default(),
            unwinding: None,
            stale_result: Value::NIL,
            was_stale: false,
            probe: Default::default(),
            supervisor: parts.clone(),
        });
        Engine { vm: Box::into_raw(vm), parts, has_exited: false }
    }

    pub fn runtime(&mut self) -> &mut Runtime {
        self.vm().runtime()
    }

    /// Runs a program and all its tasks. The value is good until the runtime is next tidied.
    pub fn run(&mut self, code: CodeRef) -> Result<Value, Failure> {
        let vm = self.vm();
        let timer = vm
            .runtime()
            .limits
            .time
            .map(|limit| timer::Timer::start(limit, vm.runtime().signal.clone()));
        let program = vm.runtime().heap.closure(code, &[]);
        let result = bridge::with_running(vm, || self.parts.scheduler.run(vm, program));
        self.has_exited = matches!(result, Err(Unwinding { fault: Fault::Stop(Stop::Exit), .. }));
        let result = if self.has_exited { Ok(Value::NIL) } else { result };
        let flushed = vm.runtime().io.flush().map_err(Unwinding::new);
        drop(timer);
        self.parts.tiering.rest();
        vm.runtime().signal.clear();
        let result = result.and_then(|value| flushed.map(|()| value));
        result.map_err(|unwinding| Failure::new(&unwinding, code, vm.runtime()))
    }

    /// Whether the last program ended itself early, on purpose.
    pub fn has_exited(&self) -> bool {
        self.has_exited
    }

    pub fn mode(&self) -> JitMode {
        self.parts.tiering.mode()
    }

    pub fn set_mode(&mut self, mode: JitMode) {
        self.parts.tiering.set_mode(self.vm(), mode);
    }

    /// Makes [`JitMode::Eager`] interpret this many calls or rounds first, so that tests can
    /// compile with any amount of feedback.
    pub fn set_warm_up(&mut self, rounds: u32) {
        self.parts.tiering.set_eager_warm_up(rounds);
    }

    pub fn stats(&self) -> Stats {
        Stats::new(&self.parts.tiering.journal, self.vm().runtime())
    }

    /// The machine code that is in use.
    pub fn compiled(&self) -> Vec<Compiled> {
        let mut versions = tiering::versions(self.vm());
        versions.retain(|version| version.is_in_use());
        versions.sort_by_key(|version| version.subject().span);
        versions
            .iter()
            .map(|version| Compiled::new(version, &self.vm().runtime().sources))
            .collect()
    }

    /// Keeps a listing of each compilation from now on.
    pub fn record(&mut self, stage: Option<Stage>) {
        self.parts.tiering.recording.set(stage);
    }

    pub fn take_listings(&mut self) -> Vec<String> {
        self.parts.tiering.listings.take()
    }

    /// Compiles a function with what is known of it now, just to list it.
    pub fn listing(&mut self, code: CodeRef, stage: Stage) -> Option<String> {
        self.parts.tiering.listing(self.vm(), code, stage)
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
        self.vm().probe().is_on.store(observed.is_some(), std::sync::atomic::Ordering::Relaxed);
        self.runtime().heap.keeps_all_code = observed.is_some();
        self.set_mode(self.mode());
        self.parts.tiering.observed.replace(observed)
    }

    pub fn vm(&self) -> VmRef {
        // SAFETY: the `Vm` is freed only on drop. A borrow from `runtime` holds the whole engine.
        unsafe { VmRef::new(self.vm) }
    }
}

impl Drop for Engine {
    fn drop(&mut self) {
        // SAFETY: it came from `Box::into_raw`, and no task outlives `run`.
        drop(unsafe { Box::from_raw(self.vm) });
    }
}

impl Supervisor for Parts {
    fn warm_up(&self) -> u32 {
        self.tiering.warm_up()
    }

    fn function_is_hot(&self, vm: VmRef, routine: &Routine) {
        self.tiering.function_is_hot(vm, routine);
    }

    fn loop_is_hot(
        &self,
        vm: VmRef,
        frame: Frame,
        head: &LoopHead,
        depth: usize,
    ) -> Option<(Vec<Rebuilt>, Resume)> {
        self.tiering.loop_is_hot(vm, frame, head, depth)
    }

    fn call_compiled(&self, vm: VmRef, closure: Closure, depth: usize) -> Option<Value> {
        self.tiering.call_compiled(vm, closure, depth)
    }

    fn spawn(&self, vm: VmRef, closure: Value) {
        self.scheduler.spawn(vm, closure);
    }

    fn wait(&self, vm: VmRef, wait: Wait, operands: &[Value]) -> Result<(), Fault> {
        self.scheduler.wait(vm, wait, operands)
    }
}
