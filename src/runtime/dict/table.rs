//! A dict's memory: its entries and then its buckets, in one allocation. The smallest dicts have
//! their buckets in their cells, which saves a search one wait for memory. Nothing here collects.

use std::alloc::Layout;
use std::cell::Cell;
use std::cmp::Ordering;
use std::mem::offset_of;
use std::ops::Range;
use std::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::key::{Digest, Form, StoredKey};
use crate::runtime::heap::POISON;
use crate::runtime::memory::Meter;
use crate::runtime::{Nibble, Stop, Value};

/// What stands for an entry's number in an empty bucket, and after a chain's last entry.
pub const END_OF_CHAIN: u32 = u32::MAX;

const LEAST_CAPACITY: usize = 4;
const MOST_CAPACITY: usize = 1 << 31;
/// With two, most chains have one entry or none.
const BUCKETS_PER_ENTRY: usize = 2;
/// A few gaps are not worth closing.
const LEAST_GAPS: usize = 16;

/// The one bucket of every dict that has no memory yet. Such a dict is full, so this is only read.
static NO_BUCKETS: u32 = END_OF_CHAIN;

/// A dict's cell, which compiled code reads and writes too. It takes one cache line.
#[repr(C, align(64))]
pub struct Dict {
    entries: Cell<*mut Entry>,
    buckets: Cell<*mut u32>,
    /// One less than the number of buckets, which is a power of two.
    mask: Cell<u32>,
    /// How many entries there are, with the gaps.
    used: Cell<u32>,
    capacity: Cell<u32>,
    gaps: Cell<u32>,
    /// No entry before this one has been given a pointer since the last collection. So a minor
    /// collection need not look through the whole of a large dict that is only being added to.
    unchanged: Cell<u32>,
    /// Without this, no collection need look through it at all.
    holds_pointers: Cell<bool>,
    /// The buckets, while it has the least capacity.
    few_buckets: Cell<[u32; LEAST_CAPACITY]>,
}

#[derive(Clone, Copy)]
#[repr(C)]
pub struct Entry {
    word: i64,
    key_bits: i64,
    value_bits: i64,
    next: u32,
    form: Form,
    key_kind: Nibble,
    value_kind: Nibble,
}

/// The offsets of the fields, for compiled code.
impl Dict {
    pub const ENTRIES: usize = offset_of!(Dict, entries);
    pub const BUCKETS: usize = offset_of!(Dict, buckets);
    pub const MASK: usize = offset_of!(Dict, mask);
    pub const USED: usize = offset_of!(Dict, used);
    pub const CAPACITY: usize = offset_of!(Dict, capacity);
    pub const GAPS: usize = offset_of!(Dict, gaps);
    pub const UNCHANGED: usize = offset_of!(Dict, unchanged);
    pub const HOLDS_POINTERS: usize = offset_of!(Dict, holds_pointers);
}

impl Entry {
    pub const WORD: usize = offset_of!(Entry, word);
    pub const KEY_BITS: usize = offset_of!(Entry, key_bits);
    pub const VALUE_BITS: usize = offset_of!(Entry, value_bits);
    pub const NEXT: usize = offset_of!(Entry, next);
    pub const FORM: usize = offset_of!(Entry, form);
    pub const KEY_KIND: usize = offset_of!(Entry, key_kind);
    pub const VALUE_KIND: usize = offset_of!(Entry, value_kind);

    const GAP: Entry = Entry {
        word: 0,
        key_bits: 0,
        value_bits: 0,
        next: END_OF_CHAIN,
        form: Form::GAP,
        key_kind: Nibble::NIL,
        value_kind: Nibble::NIL,
    };

    #[inline(always)]
    fn digest(self) -> Digest {
        Digest { form: self.form, word: self.word }
    }

    #[inline(always)]
    fn key(self) -> Value {
        // SAFETY: the two are always written together, from a value.
        unsafe { Value::from_words(self.key_kind.tag(), self.key_bits) }
    }

    #[inline(always)]
    fn value(self) -> Value {
        // SAFETY: as for the key.
        unsafe { Value::from_words(self.value_kind.tag(), self.value_bits) }
    }
}

fn kind_of(value: Value) -> Nibble {
    Nibble::of(value).expect("a dict holds no fraction")
}

impl Dict {
    pub(in crate::runtime) fn empty() -> Dict {
        Dict {
            entries: NonNull::<Entry>::dangling().as_ptr().into(),
            buckets: (&raw const NO_BUCKETS).cast_mut().into(),
            mask: 0.into(),
            used: 0.into(),
            capacity: 0.into(),
            gaps: 0.into(),
            unchanged: 0.into(),
            holds_pointers: false.into(),
            few_buckets: [END_OF_CHAIN; _].into(),
        }
    }

    /// The number of keys.
    #[inline]
    pub fn count(&self) -> usize {
        (self.used.get() - self.gaps.get()) as usize
    }

    /// One more than the number of the last entry.
    #[inline]
    pub fn used(&self) -> usize {
        self.used.get() as usize
    }

    /// The key and the value with this number, unless they have been removed.
    #[inline]
    pub fn entry_at(&self, number: usize) -> Option<(StoredKey, Value)> {
        let entry = Some(self.row().get(number)?.get()).filter(|it| it.form != Form::GAP)?;
        Some((StoredKey { digest: entry.digest(), value: entry.key() }, entry.value()))
    }

    /// The borrow must end before the next [`Dict::rebuild`].
    #[inline(always)]
    fn row(&self) -> &[Cell<Entry>] {
        // SAFETY: this many entries have been written, and a `Cell` is laid out as its content.
        unsafe { std::slice::from_raw_parts(self.entries.get().cast(), self.used()) }
    }

    #[inline(always)]
    fn bucket(&self, digest: Digest) -> *mut u32 {
        self.buckets.get().wrapping_add(digest.bucket(self.mask.get()))
    }

    /// The entries in a digest's chain, with their numbers.
    #[inline(always)]
    fn chain(&self, digest: Digest) -> impl Iterator<Item = (usize, Entry)> {
        // SAFETY: the mask keeps it among the buckets, which have all been written.
        let mut next = unsafe { self.bucket(digest).read() };
        std::iter::from_fn(move || {
            let entry = self.row().get(next as usize)?.get();
            Some((std::mem::replace(&mut next, entry.next) as usize, entry))
        })
    }

    /// The keys that have a digest, with their entries' numbers.
    #[inline(always)]
    pub(super) fn candidates(&self, digest: Digest) -> impl Iterator<Item = (usize, Value)> {
        let matching = self.chain(digest).filter(move |(_, entry)| entry.digest() == digest);
        matching.map(|(number, entry)| (number, entry.key()))
    }

    #[inline]
    pub(super) fn set_value(&self, number: usize, value: Value) {
        let (value_bits, value_kind) = (value.bits(), kind_of(value));
        self.row()[number].update(|entry| Entry { value_bits, value_kind, ..entry });
        if value.is_on_heap() {
            self.holds_pointers.set(true);
            self.unchanged.update(|it| it.min(number as u32));
        }
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.used.get() == self.capacity.get()
    }

    #[inline]
    pub(super) fn append(&self, StoredKey { digest, value: key }: StoredKey, value: Value) {
        let entry = Entry {
            word: digest.word,
            key_bits: key.bits(),
            value_bits: value.bits(),
            next: self.link(digest, self.used()),
            form: digest.form,
            key_kind: kind_of(key),
            value_kind: kind_of(value),
        };
        // SAFETY: `link` has checked that there is room for it.
        unsafe { self.entries.get().add(self.used()).write(entry) };
        self.used.update(|it| it + 1);
        self.holds_pointers.update(|it| it || key.is_on_heap() || value.is_on_heap());
    }

    /// Makes an entry the first of its chain, and gives the one that was.
    #[inline(always)]
    fn link(&self, digest: Digest, number: usize) -> u32 {
        assert!(number < self.capacity.get() as usize);
        // SAFETY: a dict that has room for an entry has buckets of its own.
        unsafe { self.bucket(digest).replace(number as u32) }
    }

    /// Leaves a gap, and gives the value that was there.
    pub(super) fn remove(&self, number: usize) -> Value {
        let entry = self.row()[number].get();
        let before = self.chain(entry.digest()).find(|(_, it)| it.next as usize == number);
        match before {
            Some((at, before)) => self.row()[at].set(Entry { next: entry.next, ..before }),
            // SAFETY: a dict that has an entry has buckets of its own.
            None => unsafe { self.bucket(entry.digest()).write(entry.next) },
        }
        self.row()[number].set(Entry::GAP);
        self.gaps.update(|it| it + 1);
        entry.value()
    }

    pub(super) fn is_sparse(&self) -> bool {
        self.gaps.get() as usize > self.count().max(LEAST_GAPS)
    }

    /// Leaves room for at least half as many keys again, so that rebuilding is paid for.
    fn next_capacity(&self) -> usize {
        (self.count() + self.count() / 2 + 1).next_power_of_two().max(LEAST_CAPACITY)
    }

    /// How much more memory it will take once it has been rebuilt.
    pub(super) fn growth(&self) -> usize {
        layout(self.next_capacity()).size().saturating_sub(self.layout().size())
    }

    /// How many buckets of its own it has.
    fn bucket_count(&self) -> usize {
        if self.capacity.get() == 0 { 0 } else { self.mask.get() as usize + 1 }
    }

    fn layout(&self) -> Layout {
        layout(self.capacity.get() as usize)
    }

    /// Closes the gaps, and gives it memory that suits the number of its keys.
    pub(super) fn rebuild(&self, meter: &Meter) -> Result<(), Stop> {
        if self.gaps.get() > 0 {
            let kept = self.row().iter().map(Cell::get).filter(|it| it.form != Form::GAP);
            kept.zip(self.row()).for_each(|(entry, place)| place.set(entry));
            self.used.set(self.used.get() - self.gaps.take());
            self.unchanged.set(0);
        }
        let resized = self.resize(self.next_capacity(), meter);
        const _: () = assert!(END_OF_CHAIN == u32::from_ne_bytes([u8::MAX; 4]));
        // SAFETY: it has this many buckets of its own.
        unsafe { self.buckets.get().write_bytes(u8::MAX, self.bucket_count()) };
        for (number, place) in self.row().iter().enumerate() {
            place.update(|entry| Entry { next: self.link(entry.digest(), number), ..entry });
        }
        resized
    }

    /// Keeps the entries, which must fit, but not the buckets.
    fn resize(&self, capacity: usize, meter: &Meter) -> Result<(), Stop> {
        let (old, new) = (self.layout(), layout(capacity));
        let start = NonNull::new(self.entries.get().cast()).expect("the entries are somewhere");
        // SAFETY: the memory was allocated on this meter with the old layout, unless that is empty.
        let memory = unsafe {
            match new.size().cmp(&old.size()) {
                _ if capacity > MOST_CAPACITY => return Err(Stop::OutOfMemory),
                _ if old.size() == 0 => meter.allocate(new),
                Ordering::Greater => meter.grow(start, old, new),
                Ordering::Less => meter.shrink(start, old, new),
                Ordering::Equal => return Ok(()),
            }
        };
        let entries = memory.map_err(|_| Stop::OutOfMemory)?.cast::<Entry>().as_ptr();
        self.entries.set(entries);
        // A cell never moves, so it can point into itself.
        let (buckets, count) = match buckets_after(capacity) {
            0 => (self.few_buckets.as_ptr().cast(), LEAST_CAPACITY),
            count => (entries.wrapping_add(capacity).cast(), count),
        };
        self.buckets.set(buckets);
        self.capacity.set(capacity as u32);
        self.mask.set((count - 1) as u32);
        Ok(())
    }

    /// Frees its memory.
    ///
    /// # Safety
    /// It must never be used again, and the meter must be the one that it was built on.
    pub(in crate::runtime) unsafe fn release(&self, meter: &Meter, poisons: bool) {
        let (start, layout) = (self.entries.get().cast::<u8>(), self.layout());
        if layout.size() > 0 {
            // SAFETY: `rebuild` allocated it with this layout, and nothing else owns it.
            unsafe {
                start.write_bytes(POISON, if poisons { layout.size() } else { 0 });
                meter.deallocate(NonNull::new_unchecked(start), layout);
            }
        }
    }

    /// How many entries may point into the heap: all, or none.
    #[inline]
    pub(in crate::runtime) fn traced_entries(&self) -> usize {
        if self.holds_pointers.get() { self.used() } else { 0 }
    }

    /// The entries that may have been given pointers since this was last asked.
    pub(in crate::runtime) fn take_changed(&self) -> Range<usize> {
        self.unchanged.replace(self.used.get()) as usize..self.traced_entries()
    }

    /// Visits the keys and values of the entries in a range.
    #[inline(always)]
    pub(in crate::runtime) fn trace(&self, numbers: Range<usize>, mut visit: impl FnMut(Value)) {
        for entry in self.row().iter().take(numbers.end).skip(numbers.start) {
            visit(entry.get().key());
            visit(entry.get().value());
        }
    }
}

/// How many buckets follow this many entries.
fn buckets_after(capacity: usize) -> usize {
    if capacity > LEAST_CAPACITY { capacity * BUCKETS_PER_ENTRY } else { 0 }
}

fn layout(capacity: usize) -> Layout {
    let size = capacity * size_of::<Entry>() + buckets_after(capacity) * size_of::<u32>();
    Layout::from_size_align(size, align_of::<Entry>()).expect("the capacity has 32 bits")
}
