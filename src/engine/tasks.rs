//! Tasks: coroutines that take turns on one thread.
//!
//! Every program runs as one, on a [`Stack`] of its own, so a task can wait anywhere, in compiled
//! code too. A task gets its stack when it first runs, and leaves it to the next when it ends.

use std::cell::{Cell, RefCell};
use std::collections::VecDeque;
use std::rc::Rc;

use corosensei::{Coroutine, CoroutineResult, Yielder};
use smallvec::SmallVec;

use crate::interp::{Interpreter, Unwinding, Vm};
use crate::ir::Wait;
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Closure, Fault, Stop, Value};

/// A task that waits for input goes ahead after this many rounds in which the others only spun.
const PATIENCE: u64 = 1 << 20;

/// What a waiting task is told when its turn comes: to go on, or to stop.
type Verdict = Result<(), Stop>;
type Outcome = Result<Value, Unwinding>;

#[derive(Default)]
pub struct Scheduler {
    queue: RefCell<VecDeque<Entry>>,
    /// The running task's way back, and whether it is the program's own task.
    running: Cell<Option<(*const Yielder<Verdict, Pause>, bool)>>,
    /// Whether the running task has spawned another in this turn.
    spawned: Cell<bool>,
}

enum Entry {
    /// Its closure is in the heap's queue, where the collector sees it.
    Unstarted,
    Waiting(Task, Pause),
}

struct Task {
    coroutine: Coroutine<Verdict, Pause, Outcome, Shared>,
    stack: Rc<Stack>,
    is_first: bool,
}

enum Pause {
    /// The values are also on the task's stack, which keeps them alive.
    Turn {
        is_new: bool,
        watched: SmallVec<[Value; 2]>,
    },
    Input,
}

/// Tells, from turns in which nothing seemed to happen, when nothing ever will.
#[derive(Default)]
struct Idleness {
    turns: usize,
    rounds: u64,
    fingerprint: Option<u64>,
}

impl Scheduler {
    /// Runs `program` and every task that it starts, until all have ended or one fails.
    pub fn run(self: &Rc<Self>, vm: &Rc<Vm>, program: Closure) -> Outcome {
        let outcome = self.take_turns(vm, program);
        for entry in self.queue.take() {
            // A stop cannot be caught, so this unwinds the task by ordinary returns.
            if let Entry::Waiting(mut task, _) = entry {
                self.resume(vm, &mut task, Err(Stop::Exit));
            }
        }
        let heap = &mut vm.runtime().heap;
        heap.queued.clear();
        heap.stacks.clear();
        outcome
    }

    pub fn spawn(&self, vm: &Vm, closure: Value) {
        vm.runtime().heap.queued.push_back(closure);
        vm.runtime().heap.note_external(size_of::<Entry>() + size_of::<Value>());
        self.queue.borrow_mut().push_back(Entry::Unstarted);
        self.spawned.set(true);
    }

    pub fn wait(&self, vm: &Vm, wait: Wait, operands: &[Value]) -> Result<(), Fault> {
        let (yielder, is_first) = self.running.get().expect("code runs only in a task");
        let pause = match wait {
            Wait::Input if is_first || self.queue.borrow().is_empty() => return Ok(()),
            Wait::Input => Pause::Input,
            Wait::Turn => {
                Pause::Turn { is_new: operands[0].is_truthy(), watched: operands[1..].into() }
            }
        };
        let stack = vm.stack();
        vm.runtime().heap.note_external(stack.measure());
        // SAFETY: the yielder lives on this task's stack for as long as the task does.
        let verdict = vm.probe.aside(|| stack.leave(|| unsafe { &*yielder }.suspend(pause)));
        self.running.set(Some((yielder, is_first)));
        Ok(verdict?)
    }

    fn take_turns(self: &Rc<Self>, vm: &Rc<Vm>, program: Closure) -> Outcome {
        let (mut spare, mut idleness) = (Vec::new(), Idleness::default());
        let mut next = Some((self.start(vm, program, true, &mut spare)?, Ok(())));
        while let Some((mut task, verdict)) = next {
            let activity = vm.runtime().io.activity;
            let progressed = match self.resume(vm, &mut task, verdict) {
                CoroutineResult::Return(outcome) => {
                    let value = outcome?;
                    if task.is_first {
                        vm.runtime().heap.result = value;
                    }
                    task.stack.clear();
                    spare.push(task.stack);
                    true
                }
                CoroutineResult::Yield(pause) => {
                    let is_new = !matches!(pause, Pause::Turn { is_new: false, .. });
                    self.queue.borrow_mut().push_back(Entry::Waiting(task, pause));
                    is_new
                }
            };
            if progressed | self.spawned.take() || activity != vm.runtime().io.activity {
                idleness = Idleness::default();
            } else {
                idleness.turns += 1;
            }
            next = self.choose(vm, &mut idleness, &mut spare)?;
        }
        Ok(std::mem::replace(&mut vm.runtime().heap.result, Value::NIL))
    }

    /// The task whose turn it is, and what to tell it.
    fn choose(
        self: &Rc<Self>,
        vm: &Rc<Vm>,
        idleness: &mut Idleness,
        spare: &mut Vec<Rc<Stack>>,
    ) -> Result<Option<(Task, Verdict)>, Unwinding> {
        let mut queue = self.queue.borrow_mut();
        loop {
            if !queue.is_empty()
                && idleness.turns >= queue.len()
                && let Some((position, verdict)) = idleness.judge(vm, &queue)
                && let Some(Entry::Waiting(task, _)) = queue.remove(position)
            {
                *idleness = Idleness::default();
                return Ok(Some((task, verdict)));
            }
            match queue.pop_front() {
                None => return Ok(None),
                Some(Entry::Waiting(task, Pause::Turn { .. })) => return Ok(Some((task, Ok(())))),
                Some(reader @ Entry::Waiting(_, Pause::Input)) => {
                    queue.push_back(reader);
                    idleness.turns += 1;
                }
                Some(Entry::Unstarted) => {
                    let closure = vm.runtime().heap.queued.pop_front().and_then(Value::as_closure);
                    let closure = closure.expect("each unstarted task has its closure");
                    return Ok(Some((self.start(vm, closure, false, spare)?, Ok(()))));
                }
            }
        }
    }

    fn start(
        self: &Rc<Self>,
        vm: &Rc<Vm>,
        closure: Closure,
        is_first: bool,
        spare: &mut Vec<Rc<Stack>>,
    ) -> Result<Task, Unwinding> {
        let stack = match spare.pop() {
            Some(stack) => stack,
            None => vm.runtime().new_task_stack().map_err(|stop| {
                let mut unwinding = Unwinding::new(stop.into());
                let code = closure.code();
                unwinding.trace.push(crate::interp::TraceEntry { code, span: code.signature.span });
                unwinding
            })?,
        };
        let (scheduler, vm) = (self.clone(), vm.clone());
        let coroutine = Coroutine::with_stack(Shared(stack.clone()), move |yielder, _| {
            scheduler.running.set(Some((yielder, is_first)));
            Interpreter::run_task(&vm, closure)
        });
        Ok(Task { coroutine, stack, is_first })
    }

    fn resume(
        &self,
        vm: &Vm,
        task: &mut Task,
        verdict: Verdict,
    ) -> CoroutineResult<Pause, Outcome> {
        vm.runtime().heap.running = Some(task.stack.clone());
        let result = task.coroutine.resume(verdict);
        vm.runtime().heap.running = None;
        result
    }
}

impl Idleness {
    /// After a whole idle round, picks a task to read its input or to report the deadlock, unless
    /// the tasks may yet be changing something as they spin.
    fn judge(&mut self, vm: &Vm, queue: &VecDeque<Entry>) -> Option<(usize, Verdict)> {
        (self.turns, self.rounds) = (0, self.rounds + 1);
        let watched = queue.iter().flat_map(|entry| match entry {
            Entry::Waiting(_, Pause::Turn { watched, .. }) => &watched[..],
            _ => &[],
        });
        let reader =
            queue.iter().position(|entry| matches!(entry, Entry::Waiting(_, Pause::Input)));
        let may_change =
            watched.clone().next().is_some() && (reader.is_none() || self.rounds < PATIENCE);
        if may_change {
            // A fingerprint reads the whole heap, so pairs of them are taken ever more seldom.
            let before = self.fingerprint.take();
            if before.is_none() && !self.rounds.is_power_of_two() {
                return None;
            }
            let now = Some(vm.runtime().fingerprint(watched.copied()));
            if before != now {
                self.fingerprint = now.filter(|_| before.is_none());
                return None;
            }
        }
        let first = queue
            .iter()
            .position(|entry| matches!(entry, Entry::Waiting(task, _) if task.is_first));
        Some(reader.map_or((first.unwrap_or(0), Err(Stop::Deadlock)), |reader| (reader, Ok(()))))
    }
}
