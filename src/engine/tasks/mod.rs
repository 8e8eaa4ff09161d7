//! Tasks: coroutines that take turns on one thread.
//!
//! Every program runs as one, on a [`Stack`] of its own, so a task can wait anywhere, in compiled
//! code too. A task gets its stack when it first runs, and leaves it to the next when it ends.
//!
//! The tasks stand in a ring. Those that pass values along may change places millions of times a
//! second, so a task that has got somewhere hands over straight to its neighbour. For all else it
//! goes home to the [`Rota`], which starts and retires tasks, and looks for deadlock.
//!
//! An embedder's call of a function is no task. It only borrows a stack, and runs there alone, which
//! takes a fraction of the time.

mod saved;

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::ptr;
use std::rc::Rc;

use super::fiber::{Fiber, Native};
use super::idleness::{Idleness, Waiters};
use crate::interp::{Interpreter, Resume, TraceEntry, Unwinding, Vm};
use crate::ir::Wait;
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Closure, CodeRef, Fault, Runtime, Stop, Value};
use crate::source::Message;
pub use saved::{SavedTask, SavedTasks};

/// What a waiting task is told when its turn comes: to go on, or to stop.
type Verdict = Result<(), Stop>;
type Outcome = Result<Value, Unwinding>;

thread_local! {
    /// The task that this thread is in, or was in last. The ring keeps it alive. It is null in an
    /// embedder's call.
    static RUNNING: Cell<*const Task> = const { Cell::new(ptr::null()) };
}

/// What a run starts from.
pub enum Launch {
    Program(CodeRef),
    /// The first task goes on in this way, and the others from their waits.
    Saved(SavedTasks, Resume),
}

#[derive(Default)]
pub struct Scheduler {
    home: Native,
    /// Every task that has not ended, in the order of their turns.
    ring: RefCell<VecDeque<Entry>>,
    /// How many turns have been handed over since the rota last brought the ring up to date.
    handed_over: Cell<usize>,
    /// Goes up whenever a task may have come to have another neighbour, or one that is a reader.
    order: Cell<u64>,
    /// How many tasks the running one has spawned in this turn.
    spawned: Cell<usize>,
    /// The count of input and output when this turn began.
    activity: Cell<u64>,
    /// How a task has just ended, or panicked.
    outcome: RefCell<Option<std::thread::Result<Outcome>>>,
}

struct Task {
    fiber: Native,
    scheduler: Rc<Scheduler>,
    stack: Rc<Stack>,
    /// How many tasks started before this one. The program's own task is the first.
    number: usize,
    /// Why it last waited.
    pause: Cell<Pause>,
    verdict: Cell<Verdict>,
    /// The task that it last handed over to, and the scheduler's `order` then.
    neighbour: Cell<(*const Task, u64)>,
}

#[derive(Clone, Copy)]
struct Pause {
    is_for_input: bool,
    /// Whether the task got anywhere in its turn.
    is_new: bool,
    /// The values whose changes count against a deadlock. They are on the task's stack while it waits.
    watched: *const [Value],
}

enum Entry {
    /// A task that has not started. Its closure is in the heap's queue, where the collector sees it.
    Unstarted,
    Started(Rc<Task>),
}

/// Runs the tasks of one program.
struct Rota<'a> {
    scheduler: &'a Rc<Scheduler>,
    vm: &'a Rc<Vm>,
    spare_stacks: Vec<Rc<Stack>>,
    idleness: Idleness,
    started: usize,
    /// The number of the task that came home last.
    latest: usize,
}

impl Scheduler {
    /// Runs a program and every task that it starts, until all have ended or one fails. Under a
    /// debugger, a failure comes with all the tasks as they were.
    pub fn run(self: &Rc<Self>, vm: &Rc<Vm>, launch: Launch) -> (Outcome, Option<SavedTasks>) {
        let (outer, (spare_stacks, idleness)) = (RUNNING.get(), Default::default());
        let mut rota = Rota { scheduler: self, vm, spare_stacks, idleness, started: 0, latest: 0 };
        let mut outcome = rota.take_turns(launch);
        self.reorder();
        let tasks = rota.wind_up(outcome.as_mut().err().and_then(|it| Some(*it.saved.take()?)));
        RUNNING.set(outer);
        self.spawned.set(0);
        vm.runtime().heap.forget_tasks();
        (outcome, tasks)
    }

    /// Runs `work` on `stack`, outside the ring. It can neither start tasks nor give way to any.
    #[inline]
    pub fn run_alone<T>(vm: &Vm, stack: Rc<Stack>, work: impl FnOnce() -> T) -> T {
        vm.runtime().run_on(&stack);
        let outer = RUNNING.replace(ptr::null());
        let result = corosensei::on_stack(Shared(stack), work);
        RUNNING.set(outer);
        vm.runtime().heap.forget_tasks();
        result
    }

    pub fn spawn(&self, vm: &Vm, closure: Value) -> Result<(), Fault> {
        if RUNNING.get().is_null() {
            return Err(Message::new("a function that the host calls cannot start a task").into());
        }
        vm.runtime().heap.queue_task(closure);
        self.spawned.update(|count| count + 1);
        self.reorder();
        Ok(())
    }

    #[inline(always)]
    pub fn wait(vm: &Vm, wait: Wait, operands: &[Value]) -> Verdict {
        // SAFETY: `RUNNING` is set as each turn begins, and cleared for code that runs alone.
        let Some(task) = (unsafe { RUNNING.get().as_ref() }) else { return Ok(()) };
        let scheduler = &*task.scheduler;
        let pause = match wait {
            Wait::Input if task.number == 0 || !scheduler.has_others() => return Ok(()),
            Wait::Input => {
                scheduler.reorder();
                Pause { is_for_input: true, is_new: true, watched: &[] }
            }
            Wait::Turn => {
                let is_new = operands[0].is_truthy();
                Pause { is_for_input: false, is_new, watched: &operands[1..] }
            }
        };
        task.pause.set(pause);
        let neighbour = if pause.is_new { scheduler.hand_over(vm, task) } else { None };
        // SAFETY: our task is running, and the ring holds both it and its waiting neighbour.
        let switch = || unsafe {
            task.fiber.switch_to(neighbour.map_or(&scheduler.home, |next| &(*next).fiber))
        };
        vm.probe.aside(|| task.stack.leave(switch));
        task.verdict.replace(Ok(()))
    }

    pub fn task_number() -> usize {
        // SAFETY: as in `wait`.
        unsafe { RUNNING.get().as_ref() }.map_or(0, |task| task.number)
    }

    fn has_others(&self) -> bool {
        self.spawned.get() > 0 || self.ring.borrow().len() > 1
    }

    /// Begins the next task's turn, if the rota would do no more than that.
    #[inline(always)]
    fn hand_over(&self, vm: &Vm, from: &Task) -> Option<*const Task> {
        if from.neighbour.get().1 != self.order.get() {
            from.neighbour.set((self.find_neighbour()?, self.order.get()));
        }
        let next = from.neighbour.get().0;
        self.handed_over.update(|count| count + 1);
        // SAFETY: no task has left the ring since it was found there.
        self.begin_turn(vm, unsafe { &*next });
        Some(next)
    }

    #[cold]
    fn find_neighbour(&self) -> Option<*const Task> {
        let ring = self.ring.borrow();
        let next = &ring[(self.handed_over.get() + 1).checked_rem(ring.len())?];
        next.task().filter(|_| !next.is_reader() && self.spawned.get() == 0).map(ptr::from_ref)
    }

    fn reorder(&self) {
        self.order.update(|order| order + 1);
    }

    #[inline(always)]
    fn begin_turn(&self, vm: &Vm, task: &Task) {
        let mut runtime = vm.runtime();
        runtime.run_on(&task.stack);
        self.activity.set(runtime.io.activity);
        RUNNING.set(task);
    }

    /// Runs a task, and any that it hands over to, until one comes home. Only the rota may call it.
    fn resume(&self, vm: &Vm, task: &Task, verdict: Verdict) {
        task.verdict.set(verdict);
        self.begin_turn(vm, task);
        // SAFETY: we are at home, and a task leaves the ring as soon as it has ended.
        unsafe { self.home.switch_to(&task.fiber) };
    }

    /// How the task that has come home ended, if it did.
    fn take_outcome(&self) -> Option<Outcome> {
        Some(self.outcome.take()?.unwrap_or_else(|panic| resume_unwind(panic)))
    }
}

impl Entry {
    #[inline(always)]
    fn task(&self) -> Option<&Task> {
        if let Entry::Started(task) = self { Some(task) } else { None }
    }

    #[inline(always)]
    fn is_reader(&self) -> bool {
        self.task().is_some_and(|task| task.pause.get().is_for_input)
    }

    /// # Safety
    /// No task may run while they are borrowed.
    unsafe fn watched(&self) -> &[Value] {
        // SAFETY: every task in the ring is then suspended in `wait`, which borrows them.
        self.task().map_or(&[], |task| unsafe { &*task.pause.get().watched })
    }
}

impl Rota<'_> {
    fn take_turns(&mut self, launch: Launch) -> Outcome {
        let (vm, scheduler) = (self.vm, &**self.scheduler);
        let mut task = match (launch, &mut *vm.runtime()) {
            (Launch::Program(code), runtime) => {
                let program = runtime.heap.closure(code, &[]);
                self.start(runtime, program)?
            }
            (Launch::Saved(tasks, resume), runtime) => self.restore(runtime, tasks, resume)?,
        };
        let mut verdict = Ok(());
        loop {
            scheduler.ring.borrow_mut().push_front(Entry::Started(task.clone()));
            scheduler.resume(vm, &task, verdict);
            let (mut runtime, mut ring) = (vm.runtime(), scheduler.ring.borrow_mut());
            self.end_turn(&mut runtime, &mut ring)?;
            if ring.is_empty() {
                return Ok(std::mem::replace(&mut runtime.heap.result, Value::NIL));
            }
            (task, verdict) = self.choose(&mut runtime, &mut ring)?;
        }
    }

    /// Moves the task that has come home to the back of the ring, or retires it.
    fn end_turn(
        &mut self,
        runtime: &mut Runtime,
        ring: &mut VecDeque<Entry>,
    ) -> Result<(), Unwinding> {
        let scheduler = self.scheduler;
        if let turns @ 1.. = scheduler.handed_over.take() {
            ring.rotate_left(turns % ring.len());
            self.idleness.end();
        }
        let Some(Entry::Started(task)) = ring.pop_front() else { unreachable!("it has run") };
        self.latest = task.number;
        let (spawned, outcome) = (scheduler.spawned.take(), scheduler.take_outcome());
        let is_idle = outcome.is_none() && !task.pause.get().is_new && spawned == 0;
        match is_idle && scheduler.activity.get() == runtime.io.activity {
            true => self.idleness.count_turn(),
            false => self.idleness.end(),
        }
        if spawned > 0 {
            ring.resize_with(ring.len() + spawned, || Entry::Unstarted);
        }
        let Some(value) = outcome.transpose()? else {
            ring.push_back(Entry::Started(task));
            return Ok(());
        };
        scheduler.reorder();
        if task.number == 0 {
            runtime.heap.result = value;
        }
        self.vm.supervisor.note_end_of_task(self.vm, task.number);
        task.stack.clear();
        self.spare_stacks.push(task.stack.clone());
        Ok(())
    }

    /// Takes the task whose turn is next out of the ring.
    fn choose(
        &mut self,
        runtime: &mut Runtime,
        ring: &mut VecDeque<Entry>,
    ) -> Result<(Rc<Task>, Verdict), Unwinding> {
        loop {
            if self.idleness.has_gone_round(ring.len())
                && let Some(chosen) = self.break_deadlock(runtime, ring)
            {
                return Ok(chosen);
            }
            match ring.pop_front() {
                Some(reader) if reader.is_reader() => {
                    ring.push_back(reader);
                    self.idleness.count_turn();
                }
                Some(Entry::Started(task)) => return Ok((task, Ok(()))),
                _ => {
                    let closure = runtime.heap.next_queued_task().and_then(Value::as_closure);
                    let closure = closure.expect("each unstarted task has its closure");
                    return Ok((self.start(runtime, closure)?, Ok(())));
                }
            }
        }
    }

    /// After a whole idle round, picks a task to read its input or to report the deadlock, unless
    /// the tasks may yet be changing something as they spin.
    #[inline(never)]
    fn break_deadlock(
        &mut self,
        runtime: &Runtime,
        ring: &mut VecDeque<Entry>,
    ) -> Option<(Rc<Task>, Verdict)> {
        // SAFETY: we are at home throughout.
        let watched = || ring.iter().flat_map(|entry| unsafe { entry.watched() }).copied();
        let reader = ring.iter().position(Entry::is_reader);
        let waiters = Waiters {
            may_change: watched().next().is_some(),
            has_reader: reader.is_some(),
            heap_bytes: runtime.heap.used(),
        };
        let mut stop = None;
        let fingerprint = || runtime.fingerprint(watched()).map_err(|it| stop = Some(it)).ok();
        if !self.idleness.is_stuck(waiters, fingerprint) && stop.is_none() {
            return None;
        }
        self.idleness.end();
        let is_first = |entry: &Entry| entry.task().is_some_and(|task| task.number == 0);
        let (position, verdict) = match (reader, stop) {
            (Some(reader), None) => (reader, Ok(())),
            _ => (ring.iter().position(is_first).unwrap_or(0), Err(stop.unwrap_or(Stop::Deadlock))),
        };
        self.scheduler.reorder();
        match ring.remove(position) {
            Some(Entry::Started(task)) => Some((task, verdict)),
            _ => unreachable!("every task has had a turn in an idle round"),
        }
    }

    #[inline(never)]
    fn start(&mut self, runtime: &mut Runtime, closure: Closure) -> Result<Rc<Task>, Unwinding> {
        self.started += 1;
        let run = move |vm: &Vm| Interpreter::run_task(vm, closure);
        self.new_task(runtime, closure.code(), self.started - 1, run)
    }

    fn new_task(
        &mut self,
        runtime: &mut Runtime,
        code: CodeRef,
        number: usize,
        run: impl FnOnce(&Vm) -> Outcome + 'static,
    ) -> Result<Rc<Task>, Unwinding> {
        self.vm.probe.set_task(Some(code));
        let stack = match self.spare_stacks.pop() {
            Some(stack) => stack,
            None => runtime.new_task_stack().map_err(|stop| {
                let mut unwinding = Unwinding::new(stop.into());
                unwinding.trace.push(TraceEntry { code, at: None });
                unwinding
            })?,
        };
        stack.task.set(number);
        let (scheduler, vm) = (self.scheduler.clone(), self.vm.clone());
        let body = Box::new(move || {
            let outcome = catch_unwind(AssertUnwindSafe(|| run(&vm)));
            vm.probe.set_task(Some(code));
            scheduler.outcome.replace(Some(outcome));
        });
        Ok(Rc::new(Task {
            // SAFETY: the stack is new or its task has ended, and this task holds the scheduler.
            fiber: unsafe { Native::new(stack.clone(), &self.scheduler.home, body) },
            scheduler: self.scheduler.clone(),
            stack,
            number,
            pause: Pause { is_for_input: false, is_new: true, watched: &[] }.into(),
            verdict: Ok(()).into(),
            neighbour: (ptr::null(), u64::MAX).into(),
        }))
    }
}
