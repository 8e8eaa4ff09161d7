//! What the heap keeps for tasks: their stacks and their closures, which are both roots and memory.

use std::cell::RefCell;
use std::rc::Rc;

use super::Heap;
use crate::runtime::memory::MeteredVec;
use crate::runtime::stack::Stack;
use crate::runtime::{Fault, Runtime, Stop, Value};

/// What a task takes before it starts: its places in two queues that grow by doubling.
const QUEUED_TASK_BYTES: usize = 64;
/// The program's own task has this much stack on each side without asking.
const FIRST_TASK_ROOM: usize = 256 << 10;

/// Words that have been taken off a stack. Like those on one, each keeps alive what it may point at.
pub type Words = RefCell<MeteredVec<usize>>;

impl Runtime {
    /// A stack for a task, which the collector will scan until the program ends.
    pub fn new_task_stack(&mut self) -> Result<Rc<Stack>, Stop> {
        // The heap may grow as far as its next collection before the limit is looked at again.
        let spared = crate::runtime::limits::address_space_for(self.heap.pacing.threshold);
        let stack = Rc::new(Stack::beside(self.heap.stacks.len(), spared).ok_or(Stop::NoStack)?);
        let room = if self.heap.stacks.is_empty() { FIRST_TASK_ROOM } else { 0 };
        stack.count_in(&self.heap.ledger, room);
        self.heap.stacks.push(stack.clone());
        Ok(stack)
    }

    /// A stack for code that runs without other tasks: the one that the last run left, or a new one.
    #[inline]
    pub fn lone_stack(&mut self) -> Result<Rc<Stack>, Stop> {
        self.heap.stacks.first().cloned().map_or_else(|| self.new_task_stack(), Ok)
    }

    #[inline(always)]
    pub fn run_on(&mut self, stack: &Rc<Stack>) {
        self.signal.set_stack_floor(stack.floor());
        self.heap.running = Some(stack.clone());
    }

    /// Makes the running task's stack cover registers up to `end`. May collect.
    #[cold]
    pub fn grow_stack(&mut self, stack: &Stack, end: usize) -> Result<(), Fault> {
        self.reserve_scratch(end.saturating_sub(stack.ceiling()) + stack.step())?;
        stack.grow(end, 0);
        self.signal.set_stack_floor(stack.floor());
        Ok(())
    }

    /// Call before work that takes this much of the running task's stack without looking.
    pub fn count_machine_frames(&mut self, bytes: usize) {
        if let Some(stack) = &self.heap.running {
            stack.grow(0, bytes);
            self.signal.set_stack_floor(stack.floor());
        }
    }
}

impl Heap {
    /// Room for words that are roots for as long as it lasts.
    pub fn new_words(&mut self) -> Rc<Words> {
        if self.set_aside.len() == self.set_aside.capacity() {
            self.set_aside.retain(|words| words.strong_count() > 0);
        }
        let words = Rc::new(RefCell::new(self.ledger.scratch.vec()));
        self.set_aside.push(Rc::downgrade(&words));
        words
    }

    pub fn queue_task(&mut self, closure: Value) {
        self.queued.push_back(closure);
        self.queue_charge.add(QUEUED_TASK_BYTES);
    }

    /// Whether the running program has started any task, or is about to.
    pub fn has_other_tasks(&self) -> bool {
        self.stacks.len() > 1 || !self.queued.is_empty()
    }

    pub fn next_queued_task(&mut self) -> Option<Value> {
        let closure = self.queued.pop_front();
        self.queue_charge.set(self.queued.len() * QUEUED_TASK_BYTES);
        if self.queued.len() < self.queued.capacity() / 4 && self.queued.capacity() > 1024 {
            self.queued.shrink_to(2 * self.queued.len());
        }
        closure
    }

    /// Call when a run has ended. The first task's stack is kept unless it has grown, since mapping a
    /// new one would cost a short call a hundred times its own time.
    #[inline]
    pub fn forget_tasks(&mut self) {
        self.note_peak(0);
        self.running = None;
        if self.queued.capacity() > 0 {
            self.queued = Default::default();
            self.queue_charge.set(0);
        }
        let is_small = |stack: &&Rc<Stack>| stack.ceiling() - stack.floor() <= 4 * FIRST_TASK_ROOM;
        let first = self.stacks.first().filter(is_small).inspect(|stack| stack.clear());
        self.stacks.truncate(usize::from(first.is_some()));
    }

    /// Gives up the stack that the last run has left.
    pub fn forget_stacks(&mut self) {
        self.stacks.clear();
    }
}
