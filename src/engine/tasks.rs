//! Tasks: coroutines that take turns on one thread.
//!
//! Every program runs as one, on a [`Stack`] of its own, so a task can wait anywhere, in compiled
//! code too. A task gets its stack when it first runs, and leaves it to the next when it ends.
//!
//! Tasks that pass values along may change places millions of times a second. So a turn moves only
//! single words: the queue holds pointers, and all else stays on the task's stack.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::ptr::NonNull;
use std::rc::Rc;

use corosensei::{Coroutine, CoroutineResult, Yielder};

use super::idleness::{Idleness, Waiters};
use crate::interp::{Interpreter, TraceEntry, Unwinding, Vm};
use crate::ir::Wait;
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Closure, Runtime, Stop, Value};

/// What a waiting task is told when its turn comes: to go on, or to stop.
type Verdict = Result<(), Stop>;
type Outcome = Result<Value, Unwinding>;

thread_local! {
    /// The task that this thread is in. It lives on that task's stack.
    static RUNNING: Cell<Option<NonNull<Running>>> = const { Cell::new(None) };
}

#[derive(Default)]
pub struct Scheduler {
    /// How many tasks the running one has spawned in this turn.
    spawned: Cell<usize>,
    /// Whether any task but the running one has yet to end.
    has_others: Cell<bool>,
    /// How the last task ended.
    outcome: RefCell<Option<Outcome>>,
}

/// What a task needs in order to wait.
struct Running {
    yielder: *const Yielder<Verdict, NonNull<Pause>>,
    scheduler: Rc<Scheduler>,
    stack: Rc<Stack>,
    /// Whether it is the program's own task.
    is_first: bool,
}

/// Why a task waits. It lives on that task's stack meanwhile.
struct Pause {
    is_for_input: bool,
    /// Whether the task got anywhere in its turn.
    is_new: bool,
    watched: *const [Value],
}

struct Task {
    coroutine: Coroutine<Verdict, NonNull<Pause>, (), Shared>,
    stack: Rc<Stack>,
    is_first: bool,
    /// Present while it is suspended.
    pause: Option<NonNull<Pause>>,
}

enum Entry {
    /// Its closure is in the heap's queue, where the collector sees it.
    Unstarted,
    Waiting(Box<Task>),
}

/// The tasks of one program.
struct Rota<'a> {
    scheduler: &'a Rc<Scheduler>,
    vm: &'a Rc<Vm>,
    queue: VecDeque<Entry>,
    spare_stacks: Vec<Rc<Stack>>,
    idleness: Idleness,
}

impl Scheduler {
    /// Runs `program` and every task that it starts, until all have ended or one fails.
    pub fn run(self: &Rc<Self>, vm: &Rc<Vm>, program: Closure) -> Outcome {
        let (queue, spare_stacks, idleness) = Default::default();
        let mut rota = Rota { scheduler: self, vm, queue, spare_stacks, idleness };
        let outer = RUNNING.get();
        let outcome = rota.take_turns(program);
        for entry in rota.queue {
            // A stop cannot be caught, so this unwinds the task by ordinary returns.
            if let Entry::Waiting(mut task) = entry {
                vm.runtime().heap.running = Some(task.stack.clone());
                task.resume(Err(Stop::Exit));
            }
        }
        RUNNING.set(outer);
        self.spawned.set(0);
        self.outcome.take();
        let heap = &mut vm.runtime().heap;
        heap.running = None;
        heap.queued.clear();
        heap.stacks.clear();
        outcome
    }

    pub fn spawn(&self, vm: &Vm, closure: Value) {
        let heap = &mut vm.runtime().heap;
        heap.queued.push_back(closure);
        heap.note_external(size_of::<Entry>() + size_of::<Value>());
        self.spawned.update(|count| count + 1);
        self.has_others.set(true);
    }

    #[inline(always)]
    pub fn wait(vm: &Vm, wait: Wait, operands: &[Value]) -> Verdict {
        let place = RUNNING.get().expect("code runs only in a task");
        // SAFETY: each task points `RUNNING` at its own, at its start and after each wait. That
        // lives, as its yielder does, in the outermost frames of the stack that we are on.
        let (running, yielder) = unsafe { (place.as_ref(), &*place.as_ref().yielder) };
        let pause = match wait {
            Wait::Input if running.is_first || !running.scheduler.has_others.get() => return Ok(()),
            Wait::Input => Pause { is_for_input: true, is_new: true, watched: &[] },
            Wait::Turn => {
                let is_new = operands[0].is_truthy();
                Pause { is_for_input: false, is_new, watched: &operands[1..] }
            }
        };
        if let growth @ 1.. = running.stack.measure() {
            vm.runtime().heap.note_external(growth);
        }
        let verdict = vm.probe.aside(|| running.stack.leave(|| yielder.suspend((&pause).into())));
        RUNNING.set(Some(place));
        verdict
    }
}

impl Task {
    /// Gives it a turn, and gives why it waits, unless it has ended.
    #[inline(always)]
    fn resume(&mut self, verdict: Verdict) -> Option<&Pause> {
        self.pause = None;
        if let CoroutineResult::Yield(pause) = self.coroutine.resume(verdict) {
            self.pause = Some(pause);
        }
        self.pause()
    }

    fn pause(&self) -> Option<&Pause> {
        // SAFETY: it is a local of the suspended `wait`, which cannot go on while we are borrowed.
        self.pause.map(|pause| unsafe { pause.as_ref() })
    }
}

impl Entry {
    fn task(&self) -> Option<&Task> {
        if let Entry::Waiting(task) = self { Some(task) } else { None }
    }

    fn is_reader(&self) -> bool {
        self.task().and_then(Task::pause).is_some_and(|pause| pause.is_for_input)
    }

    fn watched(&self) -> &[Value] {
        // SAFETY: the suspended `wait` borrows them, as in `Task::pause`.
        self.task().and_then(Task::pause).map_or(&[], |pause| unsafe { &*pause.watched })
    }
}

impl Rota<'_> {
    fn take_turns(&mut self, program: Closure) -> Outcome {
        let (vm, scheduler) = (self.vm, &**self.scheduler);
        let mut runtime = vm.runtime();
        let (mut task, mut verdict) = (self.start(&mut runtime, program, true)?, Ok(()));
        loop {
            let activity = runtime.io.activity;
            runtime.heap.running = Some(task.stack.clone());
            scheduler.has_others.set(!self.queue.is_empty());
            drop(runtime);
            let is_new = task.resume(verdict).map(|pause| pause.is_new);
            runtime = vm.runtime();

            let spawned = scheduler.spawned.take();
            if spawned > 0 {
                self.queue.resize_with(self.queue.len() + spawned, || Entry::Unstarted);
            }
            match is_new {
                Some(_) => self.queue.push_back(Entry::Waiting(task)),
                None => self.retire(&mut runtime, *task)?,
            }
            if is_new != Some(false) || spawned > 0 || activity != runtime.io.activity {
                self.idleness.end();
            } else {
                self.idleness.count_turn();
            }
            (task, verdict) = loop {
                if self.queue.is_empty() {
                    return Ok(std::mem::replace(&mut runtime.heap.result, Value::NIL));
                }
                if self.idleness.has_gone_round(self.queue.len())
                    && let Some(chosen) = self.break_deadlock(&runtime)
                {
                    break chosen;
                }
                match self.queue.pop_front() {
                    Some(reader) if reader.is_reader() => {
                        self.queue.push_back(reader);
                        self.idleness.count_turn();
                    }
                    Some(Entry::Waiting(task)) => break (task, Ok(())),
                    _ => {
                        let closure = runtime.heap.queued.pop_front().and_then(Value::as_closure);
                        let closure = closure.expect("each unstarted task has its closure");
                        break (self.start(&mut runtime, closure, false)?, Ok(()));
                    }
                }
            };
        }
    }

    /// After a whole idle round, picks a task to read its input or to report the deadlock, unless
    /// the tasks may yet be changing something as they spin.
    #[inline(never)]
    fn break_deadlock(&mut self, runtime: &Runtime) -> Option<(Box<Task>, Verdict)> {
        let watched = self.queue.iter().flat_map(Entry::watched).copied();
        let reader = self.queue.iter().position(Entry::is_reader);
        let waiters = Waiters {
            may_change: self.queue.iter().any(|entry| !entry.watched().is_empty()),
            has_reader: reader.is_some(),
            heap_bytes: runtime.heap.used(),
        };
        if !self.idleness.is_stuck(waiters, || runtime.fingerprint(watched)) {
            return None;
        }
        self.idleness.end();
        let is_first = |entry: &Entry| entry.task().is_some_and(|task| task.is_first);
        let (position, verdict) = match reader {
            Some(reader) => (reader, Ok(())),
            None => (self.queue.iter().position(is_first).unwrap_or(0), Err(Stop::Deadlock)),
        };
        match self.queue.remove(position) {
            Some(Entry::Waiting(task)) => Some((task, verdict)),
            _ => unreachable!("every task has had a turn in an idle round"),
        }
    }

    #[inline(never)]
    fn start(
        &mut self,
        runtime: &mut Runtime,
        closure: Closure,
        is_first: bool,
    ) -> Result<Box<Task>, Unwinding> {
        let stack = match self.spare_stacks.pop() {
            Some(stack) => stack,
            None => runtime.new_task_stack().map_err(|stop| {
                let mut unwinding = Unwinding::new(stop.into());
                let code = closure.code();
                unwinding.trace.push(TraceEntry { code, span: code.signature.span });
                unwinding
            })?,
        };
        let (scheduler, vm, own) = (self.scheduler.clone(), self.vm.clone(), stack.clone());
        let coroutine = Coroutine::with_stack(Shared(stack.clone()), move |yielder, _| {
            let running = Running { yielder, scheduler, stack: own, is_first };
            RUNNING.set(Some((&running).into()));
            let outcome = Interpreter::run_task(&vm, closure);
            RUNNING.set(None);
            running.scheduler.outcome.replace(Some(outcome));
        });
        Ok(Box::new(Task { coroutine, stack, is_first, pause: None }))
    }

    #[inline(never)]
    fn retire(&mut self, runtime: &mut Runtime, task: Task) -> Result<(), Unwinding> {
        let value = self.scheduler.outcome.take().expect("a task leaves its outcome")?;
        if task.is_first {
            runtime.heap.result = value;
        }
        task.stack.clear();
        self.spare_stacks.push(task.stack);
        Ok(())
    }
}
