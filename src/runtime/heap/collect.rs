//! A collection.
//!
//! Most objects die young, so most collections are *minor*: they trace only what has been allocated
//! since the last. Nothing moves. An object's mark simply stays set once it has survived, and
//! tracing stops at marks. The [`super::barrier`] tells which old objects may point at young ones. A
//! *major* collection clears the marks first, and so traces everything.

use std::rc::{Rc, Weak};
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

use corosensei::Coroutine;

use super::block::Block;
use super::mark::{Marker, trace};
use super::{CARDS, Class, Heap};
use crate::runtime::stack::{Shared, Stack};
use crate::runtime::{Object, Runtime, Stop, Value, tag};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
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
    /// Collects on a coroutine of its own, which leaves the task's registers on the task's stack.
    pub(super) fn collect_beside(&mut self, task: &Stack, scope: Scope) -> Result<(), Stop> {
        if self.heap.collector_stack.is_none() {
            self.heap.collector_stack = Stack::small().map(Rc::new);
        }
        let stack = Shared(self.heap.collector_stack.clone().ok_or(Stop::NoStack)?);
        // SAFETY: the coroutine never yields, so it ends, with its borrow, in the one `resume`.
        let mut collector: Coroutine<(), (), (), _> =
            unsafe { Coroutine::with_stack_unchecked(stack, |_, ()| self.collect(scope)) };
        task.leave(|| collector.resume(()));
        Ok(())
    }

    pub(super) fn collect(&mut self, scope: Scope) {
        let started = Instant::now();
        self.heap.chores.is_collecting.store(true, Ordering::SeqCst);
        self.heap.return_runs();
        self.heap.forecasts.let_go();
        let (overhead, is_major) = (self.mark(scope), scope != Scope::Minor);
        let heap = &mut self.heap;
        if is_major {
            heap.codes.retain(|code| code.value().as_object().is_some_and(Block::is_marked));
            heap.stacks.iter().for_each(|stack| stack.shrink());
            heap.running.iter().for_each(|stack| self.signal.set_stack_floor(stack.floor()));
            heap.old_cells = 0;
        } else if heap.stress {
            heap.check_barrier();
        }
        self.watched.retain(Block::is_marked);
        let survivors =
            heap.spaces.iter_mut().map(|it| it.sweep(is_major, heap.stress, &mut heap.addresses));
        let survivors: usize = survivors.sum();
        heap.old_cells += survivors;
        heap.cells = heap.old_cells;
        self.plan_collection(is_major, overhead, survivors);

        let (used, heap) = (self.heap.used(), &mut self.heap);
        let totals = &mut heap.collections;
        totals.count += 1;
        totals.peak_live = totals.peak_live.max(used);
        totals.time += started.elapsed();
        heap.chores.is_collecting.store(false, Ordering::SeqCst);
    }

    /// Gives the bytes of roots and of old objects that were looked through.
    fn mark(&mut self, scope: Scope) -> usize {
        let (mut marker, heap) = (Marker::new(&self.heap.ledger.scratch), &mut self.heap);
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
        let others = others.chain(self.container_codes.into_iter().flatten().map(|it| it.value()));
        let others = others.chain(self.tracer.values());
        for root in self.globals.values().chain(codes).chain(others).chain(heap.adopted.drain(..)) {
            marker.overhead += size_of::<Value>();
            marker.visit(root);
        }
        // What a task held when it last ran was found then, and has been old since.
        let stacks = heap.stacks.iter().filter(|it| it.take_has_run() || scope != Scope::Minor);
        let mut visit_word = |word: usize| {
            marker.overhead += size_of::<usize>();
            if heap.addresses.contains(&Block::address_around(word)) {
                // SAFETY: the address was just found to lie in a block, and the runs are returned.
                unsafe { Block::object_at(word) }
                    .into_iter()
                    .for_each(|it| marker.visit(it.value()));
            }
        };
        stacks.flat_map(|stack| stack.words()).for_each(&mut visit_word);
        for words in heap.set_aside.iter().filter_map(Weak::upgrade) {
            words.borrow().iter().copied().for_each(&mut visit_word);
        }
        marker.drain();
        marker.overhead
    }
}

impl Heap {
    fn rescan_remembered(&mut self, marker: &mut Marker) {
        let mut remembered = self.ledger.scratch.vec();
        for (index, space) in self.spaces.iter_mut().enumerate() {
            for block in space.blocks().filter(|_| Class::from_index(index).is_mutable()) {
                marker.overhead += 4 * CARDS;
                block.take_remembered(&mut remembered);
                remembered.drain(..).for_each(|object| marker.rescan(object.value()));
            }
        }
    }

    /// Panics if a minor collection is about to free something that an old object points at.
    fn check_barrier(&mut self) {
        let blocks = self.spaces.iter_mut().flat_map(|space| space.blocks());
        let objects =
            self.ledger.scratch.collect(blocks.flat_map(Block::marked_objects).map(Object::value));
        for object in objects.into_iter().filter(|object| object.tag() != tag::CODE) {
            let check = |value: Value| {
                let is_safe = value.as_object().is_none_or(Block::is_marked);
                assert!(is_safe, "a store to an object of tag {} had no barrier", object.tag());
            };
            trace(object, check);
            object.as_sequence().inspect(|it| it.traced_range(0..usize::MAX).for_each(check));
            object.as_dict().inspect(|it| it.trace(0..usize::MAX, check));
        }
    }
}
