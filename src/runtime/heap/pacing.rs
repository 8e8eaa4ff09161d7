//! When to collect, and when to refuse.
//!
//! Running code compares one number, the heap's *load*, with a threshold. All else is decided when
//! that is passed: whether a minor collection will do, and whether what is left fits the limit.

use super::Heap;
use super::collect::Scope;
use crate::runtime::memory::Budget;
use crate::runtime::{Fault, Runtime, Stop};

/// The least that may be allocated between two collections.
const LEAST_GROWTH: usize = 2 << 20;
/// That allowance grows with the bytes that the last collection looked through, as far as this.
const MOST_GROWTH: usize = 16 << 20;
const GROWTH_PER_WORK: usize = 8;
/// The old objects may double between two major collections up to this size, and beyond it grow by
/// an eighth.
const DOUBLING_LIMIT: usize = 36 << 20;
/// Under stress a heap and stack up to this size are collected at every chance. Larger ones, and
/// long runs, wait for a little growth, or they would never end.
const STRESS_SIZE: usize = 64 << 10;

#[derive(Default)]
pub(super) struct Pacing {
    /// The load at which to collect.
    pub(super) threshold: usize,
    /// The load after the last collection, which only a major one can lighten.
    old: usize,
    /// The value of `old` from which the next collection is a major one.
    old_limit: usize,
    /// The load, with machine code, after the last collection between inputs.
    tidied: usize,
    /// The greatest load that has been noted since the peak was reset.
    peak: usize,
}

/// Bytes that are about to be taken.
#[derive(Clone, Copy)]
struct Request {
    values: usize,
    scratch: usize,
}

impl Heap {
    /// The greatest load since [`Heap::reset_peak`]. It is noted at each collection, at each request
    /// that might have needed one, and as a run ends.
    pub fn peak(&self) -> usize {
        self.pacing.peak
    }

    pub fn reset_peak(&mut self) {
        self.pacing.peak = 0;
    }

    /// `granted` is what is about to be taken beyond the present load.
    #[inline]
    pub(super) fn note_peak(&mut self, granted: usize) {
        self.pacing.peak = self.pacing.peak.max(self.load().saturating_add(granted));
    }
}

impl Runtime {
    /// Call before making values of `bytes` that the program chose. It may collect, and it refuses
    /// what would pass the memory limit.
    #[inline]
    pub fn reserve(&mut self, bytes: usize) -> Result<(), Fault> {
        self.reserve_with_scratch(bytes, 0)
    }

    /// [`Runtime::reserve`], for memory that will be given back when the work is done.
    #[inline]
    pub fn reserve_scratch(&mut self, bytes: usize) -> Result<(), Fault> {
        self.reserve_with_scratch(0, bytes)
    }

    #[inline]
    pub fn reserve_with_scratch(&mut self, values: usize, scratch: usize) -> Result<(), Fault> {
        let wanted = self.heap.load().saturating_add(values).saturating_add(scratch);
        if wanted <= self.heap.pacing.threshold {
            return Ok(());
        }
        self.make_room(Request { values, scratch })
    }

    /// A safepoint: collects if it is time, and notices a signal. Both tiers call this before a
    /// slow operation, and a long one calls it as it goes.
    #[inline]
    pub fn checkpoint(&mut self) -> Result<(), Fault> {
        self.signal.poll()?;
        self.reserve(0)
    }

    /// A [`Runtime::checkpoint`] for work that takes only scratch, and cannot let the collector run.
    pub(in crate::runtime) fn check_limits(&self) -> Result<(), Stop> {
        self.signal.poll()?;
        let fits = self.limits.allow(|budget| self.heap.ledger.footprint() <= budget.footprint);
        if fits { Ok(()) } else { Err(Stop::OutOfMemory) }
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
        self.tidy_for(0);
    }

    /// The same, where values of this many bytes are about to be made.
    pub fn tidy_for(&mut self, bytes: usize) {
        assert!(self.heap.running.is_none(), "a running program may be using any code");
        let slack = self.limits.memory.map_or(LEAST_GROWTH, |limit| LEAST_GROWTH.min(limit / 8));
        let load = |heap: &Heap| heap.load() + heap.ledger.machine_code.bytes();
        let due = self.heap.pacing.tidied + self.heap.pacing.tidied / 2 + slack;
        let is_short = !self.allows(Request { values: slack.saturating_add(bytes), scratch: 0 });
        if load(&self.heap) > due || is_short || self.heap.stress {
            self.collect(if self.heap.keeps_all_code {
                Scope::Major
            } else {
                Scope::MajorWithCode
            });
            self.heap.pacing.tidied = load(&self.heap);
        }
    }

    /// Frees all garbage now, but no code. It is for between runs.
    pub fn collect_values(&mut self) {
        assert!(self.heap.running.is_none(), "a running task's registers would be missed");
        self.collect(Scope::Major);
    }

    /// Whether there may be more machine code, from a compilation that takes at least this much.
    pub fn has_room_to_compile(&self, bytes: usize) -> bool {
        let code = self.heap.ledger.machine_code.bytes();
        self.limits.allow(|budget| code <= budget.machine_code && bytes <= budget.compiling)
    }

    /// Makes the next checkpoint look at the limits again.
    pub fn limits_changed(&mut self) {
        self.heap.pacing.threshold = 0;
    }

    /// How much more values and scratch could take, unless they are past the budget already.
    fn headroom(&self, budget: Budget) -> Option<Request> {
        Some(Request {
            values: budget.values.checked_sub(self.heap.used())?,
            scratch: budget.footprint.checked_sub(self.heap.ledger.footprint())?,
        })
    }

    fn allows(&self, Request { values, scratch }: Request) -> bool {
        let fits =
            |room: Request| values <= room.values && values.saturating_add(scratch) <= room.scratch;
        self.limits.allow(|budget| self.headroom(budget).is_some_and(fits))
    }

    #[cold]
    fn make_room(&mut self, request: Request) -> Result<(), Fault> {
        let wanted =
            self.heap.load().saturating_add(request.values).saturating_add(request.scratch);
        let first_growth = Request { values: LEAST_GROWTH, scratch: 0 };
        if wanted <= LEAST_GROWTH && self.allows(first_growth) && !self.heap.stress {
            self.heap.pacing.threshold = LEAST_GROWTH;
            return Ok(());
        }
        self.heap.note_peak(0);
        if let Some(running) = self.heap.running.clone() {
            let is_due = match self.heap.stress {
                true => self.heap.collections.count.is_multiple_of(4),
                false => self.heap.pacing.old > self.heap.pacing.old_limit.max(2 * LEAST_GROWTH),
            };
            if !is_due {
                self.collect_beside(&running, Scope::Minor)?;
            }
            if is_due || !self.allows(request) {
                self.collect_beside(&running, Scope::Major)?;
            }
        }
        if !self.allows(request) {
            self.heap.tighten();
        }
        if self.allows(request) {
            self.heap.note_peak(request.values.saturating_add(request.scratch));
            return Ok(());
        }
        // Compiled code answers a refusal by leaving, and the interpreter must then get it too.
        self.heap.pacing.threshold = 0;
        Err(Stop::OutOfMemory.into())
    }

    /// Plans the next collection, after one that looked through `overhead` bytes of roots and of
    /// old objects, and `survivors` of cells. What a minor one must look through is paid for by
    /// allocating in between.
    pub(super) fn plan_collection(&mut self, is_major: bool, overhead: usize, survivors: usize) {
        let load = self.heap.load();
        self.heap.pacing.old = load;
        if is_major {
            self.heap.pacing.old_limit = load + load.min(DOUBLING_LIMIT).max(load / 8);
        }
        let mut growth = if self.heap.stress {
            let work = (self.heap.used() + overhead).saturating_sub(STRESS_SIZE);
            (work + self.heap.collections.count as usize) / 16
        } else {
            let work = overhead + if is_major { 0 } else { survivors };
            (GROWTH_PER_WORK * work).clamp(LEAST_GROWTH, MOST_GROWTH).max(overhead / 4)
        };
        if !self.allows(Request { values: growth, scratch: 0 }) {
            let room =
                self.headroom(self.limits.budget()).map_or(0, |it| it.values.min(it.scratch));
            // A heap at its limit still gets a little slack, lest it collect at every step.
            growth = room.max(load / 32);
        }
        self.heap.pacing.threshold = load + growth;
    }
}
