//! Writing to a sequence's window, and moving it to other room. Nothing here collects.

use std::alloc::Layout;
use std::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::far::FarSlots;
use super::{Form, Packing, Rare, Sequence, SequenceRef};
use crate::runtime::heap::{self, Class, Heap};
use crate::runtime::memory::Meter;
use crate::runtime::{Stop, Value};

const CACHE_LINE: usize = 64;
const MOST_STAGGER: usize = 15;

/// Comes just before the window in a buffer.
#[repr(C)]
struct Prefix {
    /// How far into its allocation the window starts.
    offset: usize,
    /// The allocation's size.
    bytes: usize,
}

impl Heap {
    /// A sequence with no slots yet, and room in its cell for at least this many values.
    #[inline]
    pub(super) fn empty_sequence(&mut self, room: usize, packing: Packing) -> SequenceRef {
        let class = Class::sequence(room);
        let cell = self.allocate(class) as *mut Sequence;
        let sequence = Sequence {
            data: cell.wrapping_add(1).cast(),
            main_bits: 0,
            extent: 0,
            limit: ((class.size() - size_of::<Sequence>()) / packing.width()) as u32,
            floor: 0,
            form: Form::new(packing, 0),
            own_slots: 0,
            may_have_holes: false,
            main_tag: 0,
        };
        // SAFETY: the cell is free, and large and aligned enough.
        unsafe { cell.write(sequence) };
        SequenceRef(cell)
    }
}

impl Sequence {
    /// The buffer's prefix, unless the window is in the cell.
    #[inline]
    fn prefix(&self) -> Option<&Prefix> {
        let start = self.item(self.floor() + 1);
        let is_own = start.addr() == std::ptr::from_ref(self).addr() + size_of::<Sequence>();
        // SAFETY: a window is either in its cell, or just after a prefix in the same allocation.
        (!is_own).then(|| unsafe { &*start.cast::<Prefix>().sub(1) })
    }

    #[inline]
    pub(super) fn buffer_bytes(&self) -> usize {
        self.prefix().map_or(0, |prefix| prefix.bytes)
    }

    /// The buffer as its allocator knows it.
    fn allocation(&self) -> Option<(NonNull<u8>, Layout)> {
        let prefix = self.prefix()?;
        let layout = Layout::from_size_align(prefix.bytes, align_of::<Prefix>()).ok()?;
        Some((NonNull::new(self.item(self.floor() + 1).wrapping_sub(prefix.offset))?, layout))
    }

    /// Frees what it owns outside its cell.
    ///
    /// # Safety
    /// It must never be used again, and the meter must be its block's.
    pub(in crate::runtime) unsafe fn release(&mut self, meter: &Meter) {
        if let Some((start, layout)) = self.allocation() {
            // SAFETY: `allocate` made it with this layout.
            unsafe { meter.deallocate(start, layout) };
        }
        if self.is_rare() {
            // SAFETY: `change_rare` made the box, and nothing else owns it.
            drop(unsafe { Box::from_raw(self.main_bits as *mut Rare) });
        }
    }
}

impl SequenceRef {
    /// Stores a value in the window or just after it, if that needs no more room and no other
    /// packing. Gives whether it did.
    #[inline(always)]
    pub fn try_set(self, number: usize, value: Value) -> bool {
        let appends = number == self.extent() + 1 && self.extent < self.limit && !value.is_nil();
        if !(appends || self.floor() < number && number <= self.extent())
            || !self.packing().holds(value)
        {
            return false;
        }
        // SAFETY: the slot is above the floor and within the limit.
        unsafe { self.packing().write(self.item(number), value) };
        self.change(|sequence| {
            sequence.extent += u32::from(appends);
            sequence.may_have_holes |= value.is_nil();
        });
        heap::write_barrier(self.value(), value);
        true
    }

    /// Empties the window above slot `keep`.
    #[inline]
    pub(super) fn shorten(self, keep: usize) {
        self.change(|sequence| {
            sequence.extent = keep.clamp(sequence.floor(), sequence.extent()) as u32;
            if keep < usize::from(sequence.own_slots) {
                sequence.own_slots = 0;
            }
            sequence.may_have_holes &= sequence.extent > 0 || sequence.is_rare();
        });
    }

    /// Makes a record of it, if its window is whole values in its own cell.
    pub(super) fn count_own_slots(self) {
        if self.packing() == Packing::Values && !self.has_floor() && self.prefix().is_none() {
            self.change(|sequence| sequence.own_slots = sequence.extent as u8);
        }
    }

    /// Moves an empty window to start above another floor, in the same room.
    pub(super) fn rebase(self, floor: usize) {
        assert!(self.extent == self.floor && !self.is_rare());
        let start = self.item(self.floor() + 1);
        self.change(|it| {
            it.data = start.wrapping_sub(floor * it.packing().width());
            (it.floor, it.extent) = (floor as u32, floor as u32);
            it.form = Form::new(it.packing(), floor);
            it.may_have_holes |= floor > 0;
        });
        let room = self.room();
        self.change(|sequence| sequence.limit = room as u32);
    }

    /// Gives an empty window a packing and a floor, if it is in its own cell.
    pub(super) fn start_in_cell(self, packing: Packing, floor: usize) {
        assert!(self.extent == 0 && !self.is_rare());
        if self.prefix().is_none() {
            self.change(|sequence| sequence.form = Form::new(packing, 0));
            self.rebase(floor);
        }
    }

    /// Extends the window to slot `last` with nils.
    pub(super) fn pad(self, last: usize) {
        assert!(last <= self.room());
        let (first, count) = (self.item(self.extent() + 1), last.saturating_sub(self.extent()));
        // SAFETY: those slots are above the floor and within the room.
        unsafe { self.packing().write_nils(first, count) };
        self.change(|sequence| {
            sequence.may_have_holes |= last > sequence.extent();
            sequence.extent = sequence.extent.max(last as u32);
            sequence.limit = sequence.limit.max(sequence.extent);
        });
    }

    /// Copies another's window to follow ours. There must be room, in a packing that fits.
    pub(super) fn append_window(self, other: SequenceRef) {
        let (first, count) = (other.floor() + 1, other.extent() - other.floor());
        assert!(self.extent() + count <= self.room());
        let (end, width) = (self.item(self.extent() + 1), self.packing().width());
        if self.packing() == other.packing() {
            // SAFETY: the source is a window, and the target is room beyond any window.
            unsafe { end.copy_from_nonoverlapping(other.item(first), count * width) };
        } else {
            for (index, value) in other.window().enumerate() {
                // SAFETY: there is room for them all.
                unsafe { self.packing().write(end.add(index * width), value) };
            }
        }
        let brings_holes = other.may_have_holes;
        self.change(|sequence| {
            sequence.extent += count as u32;
            sequence.may_have_holes |= brings_holes;
        });
        heap::remember(self.value());
    }

    /// The highest slot that the window's cell or buffer has room for.
    pub(super) fn room(self) -> usize {
        let own = || heap::cell_size(self.value()) - size_of::<Sequence>();
        let bytes = self.prefix().map_or_else(own, |prefix| prefix.bytes - prefix.offset);
        (self.floor() + bytes / self.packing().width()).min(u32::MAX as usize)
    }

    /// Makes the window start above `floor`, in this packing, with room up to slot `room`. The
    /// slots that it leaves below must be nil, and the rest must fit.
    pub(super) fn relocate(self, packing: Packing, floor: usize, room: usize) -> Result<(), Stop> {
        let extent = self.extent().max(floor);
        assert!(extent <= room && room <= u32::MAX as usize);
        let (bytes, width) = ((room - floor) * packing.width(), packing.width());
        let (old, meter) = (self.allocation(), heap::meter_of(self.value()));
        let stays_own =
            old.is_none() && bytes <= heap::cell_size(self.value()) - size_of::<Sequence>();
        let mut scratch = [Value::NIL; Sequence::LARGEST_RECORD];
        let start = if stays_own { scratch.as_mut_ptr().cast() } else { allocate(bytes, &meter)? };
        if packing == self.packing() && floor >= self.floor() {
            // SAFETY: the slots are in the old window, and the new room holds them.
            unsafe {
                start.copy_from_nonoverlapping(self.item(floor + 1), (extent - floor) * width)
            };
        } else {
            for (index, number) in (floor + 1..=extent).enumerate() {
                let value = self.dense(number).unwrap_or(Value::NIL);
                // SAFETY: the new room reaches to the extent.
                unsafe { packing.write(start.add(index * width), value) };
            }
        }
        let own = self.0.wrapping_add(1).cast::<u8>();
        match old {
            // SAFETY: `allocate` made it with this layout, and its items have been moved.
            Some((allocation, layout)) => unsafe { meter.deallocate(allocation, layout) },
            // SAFETY: the cell has room for this many bytes.
            None if stays_own => unsafe {
                own.copy_from_nonoverlapping(start, (extent - floor) * width)
            },
            None => heap::note_ownership(self.value()),
        }
        self.change(|sequence| {
            sequence.data = if stays_own { own } else { start }.wrapping_sub(floor * width);
            sequence.may_have_holes |= floor > 0 || sequence.has_floor();
            (sequence.form, sequence.own_slots) = (Form::new(packing, floor), 0);
            (sequence.floor, sequence.extent, sequence.limit) =
                (floor as u32, extent as u32, extent as u32);
        });
        Ok(())
    }

    pub(super) fn store_main(self, main: Value) {
        match i8::try_from(main.tag()) {
            Ok(tag) if tag < Sequence::RARE && !self.is_rare() => {
                self.change(|sequence| {
                    (sequence.main_tag, sequence.main_bits) = (tag, main.bits())
                });
            }
            _ => self.change_rare(|rare| rare.main = main),
        }
        heap::write_barrier(self.value(), main);
    }

    /// Makes the rare part if there is none, and drops it afterwards if it is not needed: without
    /// one, compiled code knows at once that a slot outside the window is nil.
    pub(super) fn change_rare<T>(self, change: impl FnOnce(&mut Rare) -> T) -> T {
        if !self.is_rare() {
            let meter = heap::meter_of(self.value());
            let rare = Rare {
                main: self.main(),
                pins: meter.vec(),
                far: FarSlots::new(&meter),
                review_at: 0,
                _charge: meter.charge(size_of::<Rare>()),
            };
            let bits = Box::into_raw(Box::new(rare)) as i64;
            self.change(|it| {
                (it.main_tag, it.main_bits, it.may_have_holes) = (Sequence::RARE, bits, true)
            });
            heap::note_ownership(self.value());
        }
        let rare = self.main_bits as *mut Rare;
        // SAFETY: the sequence owns the box, and by the rule of `SequenceRef` nothing borrows it.
        let (result, is_needed) = unsafe {
            let result = change(&mut *rare);
            (result, !(*rare).pins.is_empty() || (*rare).far.len() > 0 || (*rare).main.tag() > 1)
        };
        if !is_needed {
            // SAFETY: the sequence lets go of the box just below.
            let main = unsafe { Box::from_raw(rare) }.main;
            self.change(|it| (it.main_tag, it.main_bits) = (main.tag() as i8, main.bits()));
        }
        result
    }
}

/// A buffer with room for a window of this many bytes. Gives the window's start.
fn allocate(bytes: usize, meter: &Meter) -> Result<*mut u8, Stop> {
    let staggers = (bytes / 16 / CACHE_LINE).min(MOST_STAGGER);
    let size = size_of::<Prefix>() + staggers * CACHE_LINE + bytes;
    let layout =
        Layout::from_size_align(size, align_of::<Prefix>()).map_err(|_| Stop::OutOfMemory)?;
    let allocation = meter.allocate(layout).map_err(|_| Stop::OutOfMemory)?.cast::<u8>().as_ptr();
    // Buffers grow by doubling, so the rows of a table would lie a power of two apart, and one
    // column of it would compete for a single set of the cache. Staggering spreads them out.
    let scrambled = (allocation.addr() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
    let offset = size_of::<Prefix>() + ((scrambled as usize * (staggers + 1)) >> 32) * CACHE_LINE;
    // SAFETY: the allocation has that much room before the window.
    unsafe {
        let start = allocation.add(offset);
        start.cast::<Prefix>().sub(1).write(Prefix { offset, bytes: size });
        Ok(start)
    }
}
