//! Marking: finds every object that some roots lead to, with an explicit stack.

use super::block::Block;
use crate::runtime::memory::{Meter, MeteredVec};
use crate::runtime::{DictRef, SequenceRef, Value, tag};

/// A long window is looked through this many values at a time, which bounds the stack.
const STRIDE: usize = 512;

pub(super) struct Marker {
    unscanned: MeteredVec<Value>,
    /// Sequences and dicts that have been looked through only this far.
    unfinished: MeteredVec<(Value, usize)>,
    /// Bytes of roots and of old objects that were looked through.
    pub overhead: usize,
}

impl Marker {
    pub fn new(meter: &Meter) -> Marker {
        Marker { unscanned: meter.vec(), unfinished: meter.vec(), overhead: 0 }
    }

    #[inline(always)]
    pub fn visit(&mut self, value: Value) {
        if value.as_object().is_some_and(|it| Block::mark(it) && Block::holds_pointers(it)) {
            prefetch(value);
            self.unscanned.push(value);
        }
    }

    /// Visits what an old object points at.
    pub fn rescan(&mut self, object: Value) {
        if let Some(dict) = object.as_dict() {
            let changed = dict.take_changed();
            self.overhead += changed.len() * size_of::<[Value; 2]>() + size_of::<[Value; 4]>();
            if !changed.is_empty() {
                self.scan_entries(dict, changed.start);
            }
            return;
        }
        let window = object
            .as_sequence()
            .map_or(0, |it| if it.traced_items() > 0 || it.is_rare() { it.bytes() } else { 0 });
        self.overhead += window + size_of::<[Value; 4]>();
        self.scan(object);
    }

    pub fn drain(&mut self) {
        loop {
            while let Some(object) = self.unscanned.pop() {
                self.scan(object);
            }
            let Some((object, done)) = self.unfinished.pop() else { return };
            object.as_sequence().inspect(|&it| self.scan_window(it, done));
            object.as_dict().inspect(|&it| self.scan_entries(it, done));
        }
    }

    #[inline(never)]
    fn scan_window(&mut self, sequence: SequenceRef, done: usize) {
        for item in sequence.traced_range(done..done + STRIDE) {
            self.visit(item);
        }
        if sequence.traced_items() > done + STRIDE {
            self.unfinished.push((sequence.value(), done + STRIDE));
        }
    }

    #[inline(never)]
    fn scan_entries(&mut self, dict: DictRef, done: usize) {
        dict.trace(
            done..dict.traced_entries().min(done + STRIDE),
            #[inline(always)]
            |value| self.visit(value),
        );
        if dict.traced_entries() > done + STRIDE {
            self.unfinished.push((dict.value(), done + STRIDE));
        }
    }

    #[inline(always)]
    fn scan(&mut self, object: Value) {
        if let Some(array) = object.as_sequence().filter(|it| it.traced_items() > 0) {
            self.scan_window(array, 0);
        } else if let Some(dict) = object.as_dict() {
            dict.take_changed();
            return self.scan_entries(dict, 0);
        }
        trace(
            object,
            #[inline(always)]
            |value| self.visit(value),
        )
    }
}

/// Starts to fetch an object that will soon be scanned, so that the waits for several overlap.
#[inline(always)]
#[cfg_attr(not(target_arch = "x86_64"), expect(unused_variables))]
fn prefetch(object: Value) {
    #[cfg(target_arch = "x86_64")]
    // SAFETY: a prefetch is only a hint, whatever the address.
    unsafe {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        _mm_prefetch::<_MM_HINT_T0>(object.bits() as *const i8);
    }
}

/// Visits what an object points at, but for a sequence's window and a dict's entries.
#[inline(always)]
pub(super) fn trace(object: Value, mut visit: impl FnMut(Value)) {
    if let Some(closure) = object.as_closure() {
        visit(closure.code().value());
        for &capture in closure.captures() {
            visit(capture);
        }
    } else if let Some(sequence) = object.as_sequence() {
        sequence.trace_rest(visit);
    } else if let Some(cell) = object.as_cell() {
        visit(cell.get());
    } else if let Some(string) = object.as_string() {
        string.trace(visit);
    } else if let Some(code) = object.as_code() {
        visit(code.only_closure.get());
        let attachments = std::iter::once(&code.body).chain(code.tiers.get());
        attachments.for_each(|attachment| attachment.trace(&mut visit));
    } else {
        debug_assert!(matches!(
            object.tag(),
            tag::BIG_INT | tag::BIG_FRACTION | tag::BUFFER | tag::ROOM | tag::DICT
        ));
    }
}
