//! When to collect, and how: mark from the roots with an explicit stack, then sweep the bitmaps.

use std::rc::Rc;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use corosensei::Coroutine;

use super::Heap;
use super::block::Block;
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Buffer, Fault, Runtime, Stop, Value, number, tag};

/// The least that may be allocated between two collections.
const LEAST_GROWTH: usize = 2 << 20;
/// Under stress a heap and stack up to this size are collected at every chance. Larger ones, and
/// long runs, wait for a little growth, or they would never end.
const STRESS_SIZE: usize = 64 << 10;

/// What a task that has not started counts for against the memory limit.
const QUEUED_TASK_BYTES: usize = 128;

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
            self.collect(self.heap.keeps_all_code);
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
            self.collect_beside(&running)?;
        }
        if self.limits.allow(self.heap.used.saturating_add(bytes)) {
            return Ok(());
        }
        // Compiled code answers a refusal by leaving, and the interpreter must then get it too.
        self.heap.threshold = 0;
        Err(Stop::OutOfMemory.into())
    }

    /// Collects on a coroutine of its own, which leaves the task's registers on the task's stack.
    fn collect_beside(&mut self, task: &Stack) -> Result<(), Stop> {
        if self.heap.collector_stack.is_none() {
            self.heap.collector_stack = Stack::new().map(Rc::new);
        }
        let stack = Shared(self.heap.collector_stack.clone().ok_or(Stop::OutOfMemory)?);
        // SAFETY: the coroutine never yields, so it ends, with its borrow, in the one `resume`.
        let mut collector: Coroutine<(), (), (), _> =
            unsafe { Coroutine::with_stack_unchecked(stack, |_, ()| self.collect(true)) };
        task.leave(|| collector.resume(()));
        Ok(())
    }

    fn collect(&mut self, keep_all_code: bool) {
        let started = Instant::now();
        let heap = &mut self.heap;
        heap.is_collecting.store(true, Ordering::SeqCst);
        heap.return_runs();

        let mut marker = Marker::default();
        self.globals.values().for_each(|value| marker.visit(value));
        self.characters.iter().flat_map(|table| table.iter()).for_each(|&one| marker.visit(one));
        heap.queued.iter().chain([&heap.result]).for_each(|&value| marker.visit(value));
        marker.external += heap.stacks.iter().map(|stack| stack.bytes()).sum::<usize>();
        marker.external += heap.queued.len() * QUEUED_TASK_BYTES;
        if keep_all_code {
            heap.codes.iter().for_each(|code| marker.visit(code.value()));
        }
        let mut stack_bytes = 0;
        for word in heap.stacks.iter().flat_map(|stack| stack.words()) {
            stack_bytes += size_of::<usize>();
            if heap.addresses.contains(&Block::address_around(word)) {
                // SAFETY: the address was just found to lie in a block, and the runs are returned.
                unsafe { Block::object_at(word) }.into_iter().for_each(|value| marker.visit(value));
            }
        }
        marker.drain();

        heap.codes.retain(|code| Block::is_marked(code.value()));
        heap.used = marker.external + heap.sweep();
        let work = heap.used + stack_bytes;
        let growth = match heap.stress {
            true => (work.saturating_sub(STRESS_SIZE) + heap.collections.count as usize) / 16,
            false => work.max(LEAST_GROWTH),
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
}

impl Heap {
    /// Sweeps every block, and gives the bytes of the cells that remain.
    fn sweep(&mut self) -> usize {
        let mut live = 0;
        for space in &mut self.spaces {
            space.filling = 0;
            // Some empty blocks are kept, since the program is about to fill them again.
            let mut spare = 64 + space.blocks.len() / 2;
            space.blocks.retain_mut(|block| {
                let bytes = block.sweep();
                live += bytes;
                let keep = bytes > 0 || spare > 0;
                spare = spare.saturating_sub(usize::from(bytes == 0));
                keep || !self.addresses.remove(&block.address())
            });
        }
        live
    }
}

#[derive(Default)]
struct Marker {
    unscanned: Vec<Value>,
    /// Memory that the marked objects own outside their cells.
    external: usize,
}

impl Marker {
    #[inline]
    fn visit(&mut self, value: Value) {
        if value.is_on_heap() && Block::mark(value) {
            self.unscanned.push(value);
        }
    }

    fn drain(&mut self) {
        while let Some(object) = self.unscanned.pop() {
            if let Some(closure) = object.as_closure() {
                self.visit(closure.code().value());
                closure.captures().iter().for_each(|&captured| self.visit(captured));
            } else if let Some(cell) = object.as_cell() {
                self.visit(cell.get());
            } else if let Some(sequence) = object.as_sequence() {
                self.external += sequence.bytes();
                sequence.trace(|item| self.visit(item));
            } else if let Some(string) = object.as_string() {
                string.trace(|part| self.visit(part));
            } else if let Some(buffer) = object.object::<Buffer>(tag::BUFFER) {
                self.external += buffer.bytes();
            } else if let Some(code) = object.as_code() {
                self.visit(code.only_closure.get());
                for attachment in std::iter::once(&code.body).chain(code.tiers.get()) {
                    self.external += attachment.bytes();
                    attachment.trace(&mut |value| self.visit(value));
                }
            } else {
                debug_assert!(matches!(object.tag(), tag::BIG_INT | tag::BIG_FRACTION));
                self.external += number::bytes(object);
            }
        }
    }
}
