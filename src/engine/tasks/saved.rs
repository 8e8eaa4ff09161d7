//! All of a program's tasks as data, for a debugger: taking them out of the ring, and putting them back.

use std::rc::Rc;

use super::{Entry, Pause, RUNNING, Rota, Task};
use crate::interp::{Interpreter, Resume, SavedFrames, Unwinding};
use crate::runtime::heap::Words;
use crate::runtime::{Closure, Runtime, Stop, Value};

pub struct SavedTasks {
    /// In the order of their turns, with the one that was running first.
    ring: Vec<SavedTask>,
    started: usize,
    /// The value of the program's own task, if that has ended.
    result: Value,
    /// Keeps that, and the closures of the tasks that have not started, from the collector.
    _roots: Rc<Words>,
}

pub enum SavedTask {
    Unstarted(Closure),
    Started { number: usize, frames: SavedFrames, is_reader: bool },
}

impl SavedTasks {
    pub fn all(&self) -> &[SavedTask] {
        &self.ring
    }

    /// The frames of the task that was running.
    pub fn running(&self) -> &SavedFrames {
        self.started().next().expect("a task was running").1
    }

    /// Each task that has started, by its number.
    pub fn started(&self) -> impl Iterator<Item = (usize, &SavedFrames)> {
        self.ring.iter().filter_map(|task| match task {
            SavedTask::Started { number, frames, .. } => Some((*number, frames)),
            SavedTask::Unstarted(_) => None,
        })
    }

    pub fn frames_of(&self, task: usize) -> Option<&SavedFrames> {
        self.started().find(|(number, _)| *number == task).map(|(_, frames)| frames)
    }
}

impl Rota<'_> {
    /// Ends the tasks that are left, once one has failed. If its fault has kept its `frames`, so do
    /// theirs, and this gives them all.
    pub(super) fn wind_up(&self, frames: Option<SavedFrames>) -> Option<SavedTasks> {
        let (vm, scheduler) = (self.vm, self.scheduler);
        let first = frames.map(|frames| SavedTask::Started {
            number: self.latest,
            frames,
            is_reader: false,
        });
        let mut ring = first.map(|first| vec![first]);
        for entry in &scheduler.ring.take() {
            let saved = match entry.task() {
                Some(task) => {
                    // A stop cannot be caught, so this unwinds the task by ordinary returns.
                    scheduler.resume(vm, task, Err(Stop::Exit));
                    let frames = scheduler.take_outcome().and_then(|it| it.err()?.saved);
                    let (number, is_reader) = (task.number, entry.is_reader());
                    frames.map(|frames| SavedTask::Started { number, frames: *frames, is_reader })
                }
                None => {
                    let closure = vm.runtime().heap.next_queued_task();
                    closure.and_then(Value::as_closure).map(SavedTask::Unstarted)
                }
            };
            ring.iter_mut().zip(saved).for_each(|(ring, task)| ring.push(task));
        }
        let (ring, heap) = (ring?, &mut vm.runtime().heap);
        let (result, roots) = (std::mem::replace(&mut heap.result, Value::NIL), heap.new_words());
        let closures = ring.iter().filter_map(|task| match task {
            SavedTask::Unstarted(closure) => Some(closure.value()),
            SavedTask::Started { .. } => None,
        });
        roots.borrow_mut().extend(closures.chain([result]).map(|it| it.bits() as usize));
        Some(SavedTasks { ring, started: self.started, result, _roots: roots })
    }

    /// Puts the waiting tasks back in the ring, and gives the one that is to go on at once.
    pub(super) fn restore(
        &mut self,
        runtime: &mut Runtime,
        saved: SavedTasks,
        resume: Resume,
    ) -> Result<Rc<Task>, Unwinding> {
        (runtime.heap.result, self.started) = (saved.result, saved.started);
        let (mut resume, mut first) = (Some(resume), None);
        for task in saved.ring {
            let (number, frames, is_reader) = match task {
                SavedTask::Started { number, frames, is_reader } => (number, frames, is_reader),
                SavedTask::Unstarted(closure) => {
                    runtime.heap.queue_task(closure.value());
                    self.scheduler.ring.borrow_mut().push_back(Entry::Unstarted);
                    continue;
                }
            };
            let code = frames.frames()[frames.frames().len() - 1].closure.code();
            let resume = resume.take();
            let task = self.new_task(runtime, code, number, move |vm| {
                Interpreter::resume_task(vm, frames, || {
                    resume.unwrap_or_else(|| {
                        // SAFETY: this runs in its task, which the ring keeps alive.
                        let verdict = unsafe { &*RUNNING.get() }.verdict.replace(Ok(()));
                        let result =
                            verdict.map(|()| Value::NIL).map_err(|it| Unwinding::new(it.into()));
                        Resume::After(vm.result_for_compiled(result, Some(vm.epoch.get())))
                    })
                })
            })?;
            task.pause.set(Pause { is_for_input: is_reader, is_new: true, watched: &[] });
            match first {
                None => first = Some(task),
                Some(_) => self.scheduler.ring.borrow_mut().push_back(Entry::Started(task)),
            }
        }
        Ok(first.expect("a task was running"))
    }
}
