//! A dict's memory: its entries and then its buckets, in one allocation. Nothing here collects.

use std::alloc::Layout;
use std::cell::Cell;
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

/// A dict's cell, which compiled code reads and writes too.
#[repr(C)]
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
            self.unchanged.update(|it| it.min(number as u32));
        }
    }

    #[inline]
    pub(super) fn is_full(&self) -> bool {
        self.used.get() == self.capacity.get()
    }

    #[inline]
    pub(super) fn append(&self, StoredKey { digest, value: key }: StoredKey, value: Value) {
        self.link(Entry {
            word: digest.word,
            key_bits: key.bits(),
            value_bits: value.bits(),
            next: END_OF_CHAIN,
            form: digest.form,
            key_kind: kind_of(key),
            value_kind: kind_of(value),
        });
    }

    /// Puts an entry at the end of the row, and at the start of its chain.
    #[inline(always)]
    fn link(&self, entry: Entry) {
        assert!(!self.is_full());
        // SAFETY: a dict that is not full has buckets of its own, and room for one more entry.
        unsafe {
            let next = self.bucket(entry.digest()).replace(self.used.get());
            self.entries.get().add(self.used()).write(Entry { next, ..entry });
        }
        self.used.update(|it| it + 1);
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

    pub(super) fn bytes_to_rebuild(&self) -> usize {
        layout(self.next_capacity()).size()
    }

    /// Moves the entries to new memory that suits their number, and closes the gaps.
    pub(super) fn rebuild(&self, meter: &Meter) -> Result<(), Stop> {
        let capacity = Some(self.next_capacity()).filter(|&it| it <= MOST_CAPACITY);
        let capacity = capacity.ok_or(Stop::OutOfMemory)?;
        let memory = meter.allocate(layout(capacity)).map_err(|_| Stop::OutOfMemory)?;
        let entries = memory.cast::<Entry>().as_ptr();
        let (buckets, count) =
            (entries.wrapping_add(capacity).cast(), capacity * BUCKETS_PER_ENTRY);
        let old = Dict {
            entries: self.entries.replace(entries).into(),
            used: self.used.take().into(),
            capacity: self.capacity.replace(capacity as u32).into(),
            ..Dict::empty()
        };
        self.buckets.set(buckets);
        self.mask.set((count - 1) as u32);
        if self.gaps.take() > 0 {
            self.unchanged.set(0);
        }
        const _: () = assert!(END_OF_CHAIN == u32::from_ne_bytes([u8::MAX; 4]));
        // SAFETY: the layout has room for this many buckets after the entries.
        unsafe { buckets.write_bytes(u8::MAX, count) };
        let kept = old.row().iter().map(Cell::get).filter(|it| it.form != Form::GAP);
        kept.for_each(|entry| self.link(entry));
        // SAFETY: only `old` points at the old memory, and it ends here.
        unsafe { old.release(meter, false) };
        Ok(())
    }

    /// Frees its memory.
    ///
    /// # Safety
    /// It must never be used again, and the meter must be the one that it was built on.
    pub(in crate::runtime) unsafe fn release(&self, meter: &Meter, poisons: bool) {
        let (start, layout) =
            (self.entries.get().cast::<u8>(), layout(self.capacity.get() as usize));
        if layout.size() > 0 {
            // SAFETY: `rebuild` allocated it with this layout, and nothing else owns it.
            unsafe {
                start.write_bytes(POISON, if poisons { layout.size() } else { 0 });
                meter.deallocate(NonNull::new_unchecked(start), layout);
            }
        }
    }

    /// The entries that may have been given pointers since this was last asked.
    pub(in crate::runtime) fn take_changed(&self) -> Range<usize> {
        self.unchanged.replace(self.used.get()) as usize..self.used()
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

fn layout(capacity: usize) -> Layout {
    let size = capacity * (size_of::<Entry>() + BUCKETS_PER_ENTRY * size_of::<u32>());
    Layout::from_size_align(size, align_of::<Entry>()).expect("the capacity has 32 bits")
}
