//! When to collect, and how.
//!
//! Most objects die young, so most collections are *minor*: they trace only what has been allocated
//! since the last. Nothing moves. An object's mark simply stays set once it has survived, and
//! tracing stops at marks. The [`super::barrier`] tells which old objects may point at young ones. A
//! *major* collection clears the marks first, and so traces everything.

use std::rc::Rc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use corosensei::Coroutine;

use super::block::Block;
use super::mark::{Marker, trace};
use super::{CARDS, Class, Heap};
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Fault, Runtime, Stop, Value, tag};

/// The least that may be allocated between two collections.
const LEAST_GROWTH: usize = 2 << 20;
/// It grows with the bytes that the last one had to look through, as far as this.
const MOST_GROWTH: usize = 24 << 20;
const GROWTH_PER_WORK: usize = 8;
/// The old objects may double between two major collections up to this size, and beyond it grow by
/// an eighth.
const DOUBLING_LIMIT: usize = 48 << 20;
/// Under stress a heap and stack up to this size are collected at every chance. Larger ones, and
/// long runs, wait for a little growth, or they would never end.
const STRESS_SIZE: usize = 64 << 10;

/// What a task that has not started counts for against the memory limit.
const QUEUED_TASK_BYTES: usize = 128;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Minor,
    Major,
    /// Between inputs, when unreachable code can be freed too.
    MajorWithCode,
}

/// What the collector has done so far.
#[derive(Clone, Copy, Debug, Default)]
pub struct Collections {
    pub count: u64,
    pub time: Duration,
    /// The most bytes that any collection found alive.
    pub peak_live: usize,
}

impl Runtime {
    /// Call before allocating `bytes` that the program chose. It may collect, and it refuses what
    /// would pass the memory limit.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> Result<(), Fault> {
        if self.heap.used.saturating_add(bytes) <= self.heap.threshold {
            return Ok(());
        }
        self.make_room(bytes)
    }

    /// A safepoint: collects if it is time, and notices a signal. Both tiers call this before a
    /// slow operation.
    #[inline]
    pub fn checkpoint(&mut self) -> Result<(), Fault> {
        self.signal.poll()?;
        self.reserve(0)
    }

    /// Runs `work`, which may hold values anywhere, with the collector held off.
    pub fn without_collection<T>(&mut self, work: impl FnOnce(&mut Runtime) -> T) -> T {
        let running = self.heap.running.take();
        let result = work(self);
        self.heap.running = running;
        result
    }

    /// Collects between inputs, if it is time. Only here is unreachable code freed.
    pub fn tidy(&mut self) {
        assert!(self.heap.running.is_none(), "a running program may be using any code");
        let slack = self.limits.memory.map_or(LEAST_GROWTH, |limit| LEAST_GROWTH.min(limit / 8));
        let due = self.heap.tidied + self.heap.tidied / 2 + slack;
        if self.heap.used > due || !self.limits.allow(self.heap.used + slack) || self.heap.stress {
            self.collect(if self.heap.keeps_all_code {
                Scope::Major
            } else {
                Scope::MajorWithCode
            });
            self.heap.tidied = self.heap.used;
        }
    }

    /// A stack for a task, which the collector will scan until the program ends.
    pub fn new_task_stack(&mut self) -> Result<Rc<Stack>, Stop> {
        let stack = Rc::new(Stack::beside(self.heap.stacks.len()).ok_or(Stop::TooManyTasks)?);
        self.heap.note_external(stack.bytes());
        self.heap.stacks.push(stack.clone());
        Ok(stack)
    }

    /// Makes the next checkpoint look at the limits again.
    pub fn limits_changed(&mut self) {
        self.heap.threshold = 0;
    }

    #[cold]
    fn make_room(&mut self, bytes: usize) -> Result<(), Fault> {
        let wanted = self.heap.used.saturating_add(bytes);
        if wanted <= LEAST_GROWTH && self.limits.allow(LEAST_GROWTH) && !self.heap.stress {
            self.heap.threshold = LEAST_GROWTH;
            return Ok(());
        }
        if let Some(running) = self.heap.running.clone() {
            let is_due = match self.heap.stress {
                true => self.heap.collections.count.is_multiple_of(4),
                false => self.heap.old > self.heap.old_limit.max(2 * LEAST_GROWTH),
            };
            if !is_due {
                self.collect_beside(&running, Scope::Minor)?;
            }
            if is_due || !self.limits.allow(self.heap.used.saturating_add(bytes)) {
                self.collect_beside(&running, Scope::Major)?;
            }
        }
        if self.limits.allow(self.heap.used.saturating_add(bytes)) {
            return Ok(());
        }
        // Compiled code answers a refusal by leaving, and the interpreter must then get it too.
        self.heap.threshold = 0;
        Err(Stop::OutOfMemory.into())
    }

    /// Collects on a coroutine of its own, which leaves the task's registers on the task's stack.
    fn collect_beside(&mut self, task: &Stack, scope: Scope) -> Result<(), Stop> {
        if self.heap.collector_stack.is_none() {
            self.heap.collector_stack = Stack::new().map(Rc::new);
        }
        let stack = Shared(self.heap.collector_stack.clone().ok_or(Stop::OutOfMemory)?);
        // SAFETY: the coroutine never yields, so it ends, with its borrow, in the one `resume`.
        let mut collector: Coroutine<(), (), (), _> =
            unsafe { Coroutine::with_stack_unchecked(stack, |_, ()| self.collect(scope)) };
        task.leave(|| collector.resume(()));
        Ok(())
    }

    fn collect(&mut self, scope: Scope) {
        let started = Instant::now();
        self.heap.is_collecting.store(true, Ordering::SeqCst);
        self.heap.return_runs();
        self.heap.forecasts.let_go();
        let (marker, is_major) = (self.mark(scope), scope != Scope::Minor);
        let heap = &mut self.heap;
        if is_major {
            heap.codes.retain(|code| Block::is_marked(code.value()));
            heap.old = heap.stacks.iter().map(|stack| stack.bytes()).sum();
            heap.old += heap.queued.len() * QUEUED_TASK_BYTES;
        } else if heap.stress {
            heap.check_barrier();
        }
        self.watched.retain(Block::is_marked);
        let cells = heap.spaces.iter_mut().map(|space| space.sweep(is_major, &mut heap.addresses));
        let survivors = marker.external + cells.sum::<usize>();
        heap.old += survivors;
        heap.used = heap.old;
        if is_major {
            heap.old_limit = heap.old + heap.old.min(DOUBLING_LIMIT).max(heap.old / 8);
        }

        // What a minor collection must look through is paid for by allocating in between.
        let growth = match heap.stress {
            true => {
                let work = (heap.used + marker.overhead).saturating_sub(STRESS_SIZE);
                (work + heap.collections.count as usize) / 16
            }
            false => {
                let work = marker.overhead + if is_major { 0 } else { survivors };
                (GROWTH_PER_WORK * work).clamp(LEAST_GROWTH, MOST_GROWTH).max(marker.overhead / 4)
            }
        };
        heap.threshold = heap.used + growth;
        if !self.limits.allow(heap.threshold) {
            // A heap at its limit still gets a little slack, lest it collect at every step.
            heap.threshold = self.limits.memory_or_default().max(heap.used + heap.used / 32);
        }
        let totals = &mut heap.collections;
        totals.count += 1;
        totals.peak_live = totals.peak_live.max(heap.used);
        totals.time += started.elapsed();
        heap.is_collecting.store(false, Ordering::SeqCst);
    }

    fn mark(&mut self, scope: Scope) -> Marker {
        let (heap, mut marker) = (&mut self.heap, Marker::default());
        match scope {
            Scope::Minor => heap.rescan_remembered(&mut marker),
            _ => {
                heap.adopted.clear();
                heap.spaces.iter_mut().flat_map(|it| it.blocks()).for_each(Block::clear_marks);
            }
        }
        let codes =
            heap.codes.iter().filter(|_| scope != Scope::MajorWithCode).map(|it| it.value());
        let characters = self.characters.iter().flat_map(|table| table.iter());
        let others = characters.chain(&heap.queued).chain([&heap.result]).copied();
        for root in self.globals.values().chain(codes).chain(others).chain(heap.adopted.drain(..)) {
            marker.overhead += size_of::<Value>();
            marker.visit(root);
        }
        // What a task held when it last ran was found then, and has been old since.
        let stacks = heap.stacks.iter().filter(|it| it.take_has_run() || scope != Scope::Minor);
        for word in stacks.flat_map(|stack| stack.words()) {
            marker.overhead += size_of::<usize>();
            if heap.addresses.contains(&Block::address_around(word)) {
                // SAFETY: the address was just found to lie in a block, and the runs are returned.
                unsafe { Block::object_at(word) }.into_iter().for_each(|value| marker.visit(value));
            }
        }
        marker.drain();
        marker
    }
}

impl Heap {
    fn rescan_remembered(&mut self, marker: &mut Marker) {
        let mut remembered = Vec::new();
        for (index, space) in self.spaces.iter_mut().enumerate() {
            for block in space.blocks().filter(|_| Class::from_index(index).is_mutable()) {
                marker.overhead += 4 * CARDS;
                block.take_remembered(&mut remembered);
                remembered.drain(..).for_each(|object| marker.rescan(object));
            }
        }
    }

    /// Panics if a minor collection is about to free something that an old object points at.
    fn check_barrier(&mut self) {
        let blocks = self.spaces.iter_mut().flat_map(|space| space.blocks());
        let objects: Vec<Value> = blocks.flat_map(Block::marked_objects).collect();
        for object in objects.into_iter().filter(|object| object.tag() != tag::CODE) {
            let check = |value: Value| {
                let is_safe = !value.is_on_heap() || Block::is_marked(value);
                assert!(is_safe, "a store to an object of tag {} had no barrier", object.tag());
            };
            trace(object, check);
            object.as_sequence().inspect(|it| it.traced_window().iter().copied().for_each(check));
        }
    }
}
