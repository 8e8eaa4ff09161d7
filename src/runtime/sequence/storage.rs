//! Where a sequence's window is kept, and moving it. Nothing here collects.
//!
//! A window starts in the sequence's own cell. One that outgrows that moves to a *buffer*: another
//! cell of the heap, which costs nothing to free, or if it is large, memory from the allocator.

use std::alloc::Layout;
use std::cell::RefCell;
use std::ptr::NonNull;

use allocator_api2::alloc::Allocator;

use super::far::FarSlots;
use super::{Annex, Flags, Nibble, Packing, Part, Rare, SequenceRef, Shape};
use crate::runtime::heap::{self, Class, Heap};
use crate::runtime::memory::{Meter, is_mapped};
use crate::runtime::{Object, Sequence, Stop, Value, tag};

const CACHE_LINE: usize = 64;
const MOST_STAGGER: usize = 15;

/// Comes just before the window in a buffer that the sequence owns, and so may be unaligned.
#[derive(Clone, Copy)]
#[repr(C)]
struct Prefix {
    /// How far into its allocation the window starts.
    offset: usize,
    /// The allocation's size.
    bytes: usize,
}

impl Heap {
    /// Makes a sequence an array whose window starts above `floor`, in this packing, with room up
    /// to slot `room`. The slots that it leaves below must be nil, and the rest must fit. Its limit
    /// is left at its extent.
    pub(super) fn relocate(
        &mut self,
        sequence: SequenceRef,
        packing: Packing,
        floor: usize,
        room: usize,
    ) -> Result<(), Stop> {
        let (old, extent) = (sequence.shape(), sequence.extent().max(floor));
        assert!(extent <= room && room <= u32::MAX as usize);
        let (bytes, width) = ((room - floor) * packing.width(), packing.width());
        if (packing, floor) == (old.packing(), old.floor())
            && sequence.try_grow(bytes, &self.ledger.owned)?
        {
            sequence.set_limit(extent);
            return Ok(());
        }
        let has_main = !matches!(old.nibble(Part::Main), Nibble::NIL | Nibble::LIST);
        let stays = !old.has(Flags::INDIRECT) && !has_main && bytes <= sequence.room_bytes();
        let mut scratch =
            [const { std::mem::MaybeUninit::<i64>::uninit() }; Class::LARGEST_OWN_ROOM];
        let (start, owns) = match stays {
            true => (scratch.as_mut_ptr().cast(), Flags::empty()),
            false => self.buffer_of(bytes)?,
        };

        let mut flags = old.flags() & Flags::CONTENTS;
        if packing == old.packing() && floor >= old.floor() && !old.has(Flags::RECORD) {
            // SAFETY: the slots are in the old window, and the new room holds them.
            unsafe {
                start.copy_from_nonoverlapping(sequence.item(floor + 1), (extent - floor) * width)
            };
        } else {
            flags = if sequence.is_rare() { Flags::HOLES } else { Flags::empty() };
            for (index, number) in (floor + 1..=extent).enumerate() {
                let value = sequence.dense(number).unwrap_or(Value::NIL);
                assert!(packing.holds(value));
                flags |= Flags::of(value);
                // SAFETY: the new room reaches to the extent, and the packing was just checked.
                unsafe { packing.write(start.add(index * width), value) };
            }
        }

        match stays {
            // SAFETY: the cell has room for this many bytes.
            true => unsafe {
                sequence.own_room().copy_from_nonoverlapping(start, (extent - floor) * width)
            },
            false => sequence.adopt_buffer(start, owns),
        }
        let moved = sequence.shape().without(Flags::CONTENTS).with(flags);
        sequence.set_shape(moved.with_packing(packing).with_floor(floor));
        sequence.set_extent(extent);
        sequence.set_limit(extent);
        Ok(())
    }

    /// Gives a record room for field `number`. It stays in its cell if it has that room already.
    pub(super) fn widen_record(&mut self, record: SequenceRef, number: usize) {
        assert!(record.is_record() && number <= Shape::FIELDS);
        let has_main = !matches!(record.shape().nibble(Part::Main), Nibble::NIL | Nibble::LIST);
        if number > record.room() || has_main && !record.has(Flags::INDIRECT) {
            self.move_to_buffer(record, Shape::FIELDS * Packing::Mixed.width());
        }
        record.set_limit(record.room().min(Shape::FIELDS));
    }

    /// Moves a small window, just as it is, to a buffer of at least this size.
    fn move_to_buffer(&mut self, sequence: SequenceRef, bytes: usize) {
        let used = (sequence.extent() - sequence.floor()) * sequence.packing().width();
        let (start, owns) = self.buffer_of(bytes.max(used)).expect("a cell can always be had");
        // SAFETY: the window has that many bytes, and so has the new buffer.
        unsafe { start.copy_from_nonoverlapping(sequence.data(), used) };
        sequence.adopt_buffer(start, owns);
    }

    /// Moves a list's window to a buffer of its own, with room for this many items on either side.
    pub(super) fn move_to_slide(
        &mut self,
        list: SequenceRef,
        [front, back]: [usize; 2],
    ) -> Result<(), Stop> {
        let width = list.packing().width();
        let used = list.extent() * width;
        let start = allocate(front * width, used + back * width, &self.ledger.owned)?;
        // SAFETY: the window has that many bytes, and so has the new buffer.
        unsafe { start.copy_from_nonoverlapping(list.data(), used) };
        list.adopt_buffer(start, Flags::OWNS);
        list.set_limit(list.room());
        Ok(())
    }

    /// Gives a sequence the annex that a main or a rare part needs.
    fn make_indirect(&mut self, sequence: SequenceRef) {
        if !sequence.has(Flags::INDIRECT) {
            self.move_to_buffer(sequence, sequence.room_bytes());
        }
    }

    /// The start of a new buffer, and the flag that says whether its holder must free it.
    fn buffer_of(&mut self, bytes: usize) -> Result<(*mut u8, Flags), Stop> {
        match Class::room(bytes) {
            Some(class) => Ok((self.allocate(class) as *mut u8, Flags::empty())),
            None => Ok((allocate(0, bytes, &self.ledger.owned)?, Flags::OWNS)),
        }
    }

    pub(super) fn store_main(&mut self, sequence: SequenceRef, main: Value) {
        match Nibble::of(main).filter(|&kind| !sequence.is_rare() && kind != Nibble::LIST) {
            Some(kind) => {
                if kind != Nibble::NIL {
                    if matches!(sequence.shape().nibble(Part::Main), Nibble::NIL | Nibble::LIST) {
                        self.make_indirect(sequence);
                    }
                    // SAFETY: it has an annex, or was made with a word for its main.
                    unsafe { sequence.main_word().write(main.bits()) };
                }
                sequence.set_shape(sequence.shape().with_nibble(Part::Main, kind));
            }
            None => self.change_rare(sequence, |rare| rare.main = main),
        }
        heap::write_barrier(sequence.object(), main);
    }

    /// Makes the rare part if there is none, and drops it afterwards if it is not needed: without
    /// one, compiled code knows at once that a slot outside the window is nil.
    pub(super) fn change_rare<T>(
        &mut self,
        sequence: SequenceRef,
        change: impl FnOnce(&mut Rare) -> T,
    ) -> T {
        if !sequence.is_rare() {
            if sequence.is_record() {
                self.make_array(sequence, None);
            }
            self.make_indirect(sequence);
            let meter = &self.ledger.owned;
            let rare = Rare {
                main: sequence.main(),
                pins: meter.vec(),
                far: FarSlots::new(meter),
                review_at: 0,
                _charge: meter.charge(size_of::<Rare>()),
            };
            // SAFETY: it has an annex.
            unsafe {
                sequence.main_word().write(Box::into_raw(Box::new(RefCell::new(rare))) as i64)
            };
            let shape = sequence.shape().with_nibble(Part::Main, Nibble::NONE);
            sequence.set_shape(shape.with(Flags::HOLES));
            heap::note_ownership(sequence.object());
        }
        let boxed = sequence.rare().expect("it has just been made");
        // SAFETY: the sequence owns the box.
        let mut rare = unsafe { boxed.as_ref() }.borrow_mut();
        let result = change(&mut rare);
        let (main, is_empty) = (rare.main, rare.pins.is_empty() && rare.far.len() == 0);
        drop(rare);
        if let Some(kind) = Nibble::of(main).filter(|&it| is_empty && it != Nibble::LIST) {
            // SAFETY: nothing borrows the box, and the main takes its place in the annex.
            unsafe {
                drop(Box::from_raw(boxed.as_ptr()));
                sequence.main_word().write(main.bits());
            }
            sequence.set_shape(sequence.shape().with_nibble(Part::Main, kind));
        }
        result
    }
}

impl SequenceRef {
    /// Points the sequence at a buffer that holds its window, and frees the one before.
    fn adopt_buffer(self, start: *mut u8, owns: Flags) {
        let main = if self.is_rare() { None } else { Some(self.main().bits()) };
        if let Some((allocation, layout)) = self.allocation() {
            // SAFETY: `allocate` made it with this layout, and its items have been moved.
            unsafe { heap::meter_of(self.object()).deallocate(allocation, layout) };
        }
        self.set_shape(self.shape().without(Flags::OWNS).with(owns | Flags::INDIRECT));
        let annex: &Annex = self.annex().expect("the flag has just been set");
        annex.data.set(start);
        main.inspect(|&bits| annex.main.set(bits));
        match owns.is_empty() {
            true => heap::remember(self.object()),
            false => heap::note_ownership(self.object()),
        }
    }

    #[inline]
    fn prefix(self) -> Option<Prefix> {
        // SAFETY: a buffer that is owned has a prefix just before the window.
        self.has(Flags::OWNS)
            .then(|| unsafe { self.data().cast::<Prefix>().sub(1).read_unaligned() })
    }

    /// The spare bytes before the window, if it is in a buffer where it can [slide](Self::slide).
    #[inline]
    pub(super) fn front_room(self) -> Option<usize> {
        self.prefix().map(|prefix| prefix.offset - size_of::<Prefix>())
    }

    /// Moves a list's start by some items, forwards or into its front room, and leaves its end.
    /// The items that it gains are junk, and must be written at once.
    #[inline]
    pub(super) fn slide(self, items: isize) {
        let (prefix, annex) = self.prefix().zip(self.annex()).expect("it owns a buffer");
        let bytes = items * self.packing().width() as isize;
        let offset = prefix.offset.wrapping_add_signed(bytes);
        assert!((size_of::<Prefix>()..=prefix.bytes).contains(&offset));
        annex.data.update(|data| data.wrapping_offset(bytes));
        // SAFETY: by that check, the new prefix lies within the allocation.
        unsafe { self.data().cast::<Prefix>().sub(1).write_unaligned(Prefix { offset, ..prefix }) };
        self.set_extent(self.extent().strict_sub_signed(items));
        self.set_limit(self.limit().strict_sub_signed(items).min(u32::MAX as usize));
    }

    /// Gives a huge window room for this many bytes, without copying it. Gives whether it did.
    fn try_grow(self, bytes: usize, meter: &Meter) -> Result<bool, Stop> {
        let allocation =
            self.allocation().filter(|it| is_mapped(it.1) && bytes > self.room_bytes());
        // A window that has slid is copied, which gives back the room behind it.
        let prefix =
            self.prefix().filter(|it| it.offset <= size_of::<Prefix>() + MOST_STAGGER * CACHE_LINE);
        let (Some((start, old)), Some(Prefix { offset, .. }), Some(annex)) =
            (allocation, prefix, self.annex())
        else {
            return Ok(false);
        };
        let new =
            Layout::from_size_align(offset + bytes, old.align()).map_err(|_| Stop::OutOfMemory)?;
        // SAFETY: `allocate` made it with the old layout, and the window keeps its offset in the new.
        unsafe {
            let grown = meter.grow(start, old, new).map_err(|_| Stop::OutOfMemory)?;
            annex.data.set(grown.cast::<u8>().as_ptr().add(offset));
            self.data()
                .cast::<Prefix>()
                .sub(1)
                .write_unaligned(Prefix { offset, bytes: new.size() });
        }
        Ok(true)
    }

    /// The buffer as its allocator knows it.
    fn allocation(self) -> Option<(NonNull<u8>, Layout)> {
        let prefix = self.prefix()?;
        let layout = Layout::from_size_align(prefix.bytes, align_of::<Prefix>()).ok()?;
        Some((NonNull::new(self.data().wrapping_sub(prefix.offset))?, layout))
    }

    /// The size of the room that the window is in.
    #[inline]
    pub(super) fn room_bytes(self) -> usize {
        match self.prefix() {
            Some(prefix) => prefix.bytes - prefix.offset,
            None if self.has(Flags::INDIRECT) => {
                heap::cell_size(Object::new(tag::ROOM, self.data()))
            }
            None => heap::cell_size(self.object()) - size_of::<Sequence>(),
        }
    }

    /// The highest slot that there is room for.
    #[inline]
    pub(super) fn room(self) -> usize {
        (self.floor() + self.room_bytes() / self.packing().width()).min(u32::MAX as usize)
    }

    /// Frees what it owns outside its cell.
    ///
    /// # Safety
    /// It must never be used again, and the meter must be its block's.
    pub(in crate::runtime) unsafe fn release(self, meter: &Meter, poisons: bool) {
        // SAFETY: `allocate` made the buffer with this layout, and `change_rare` the box. Nothing
        // else owns either.
        unsafe {
            if let Some((start, layout)) = self.allocation() {
                start.write_bytes(heap::POISON, if poisons { layout.size() } else { 0 });
                meter.deallocate(start, layout);
            }
            self.rare().inspect(|rare| drop(Box::from_raw(rare.as_ptr())));
        }
    }
}

/// A buffer with room for a window of this many bytes, and `front` more before it. Gives the
/// window's start.
fn allocate(front: usize, bytes: usize, meter: &Meter) -> Result<*mut u8, Stop> {
    let staggers = (bytes / 16 / CACHE_LINE).min(MOST_STAGGER);
    let size = size_of::<Prefix>() + staggers * CACHE_LINE + front + bytes;
    let layout =
        Layout::from_size_align(size, align_of::<Prefix>()).map_err(|_| Stop::OutOfMemory)?;
    let allocation = meter.allocate(layout).map_err(|_| Stop::OutOfMemory)?.cast::<u8>().as_ptr();
    // Buffers grow by doubling, so the rows of a table would lie a power of two apart, and one
    // column of it would compete for a single set of the cache. Staggering spreads them out.
    let scrambled = (allocation.addr() as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15) >> 32;
    let offset =
        size_of::<Prefix>() + front + ((scrambled as usize * (staggers + 1)) >> 32) * CACHE_LINE;
    // SAFETY: the allocation has that much room before the window.
    unsafe {
        let start = allocation.add(offset);
        start.cast::<Prefix>().sub(1).write_unaligned(Prefix { offset, bytes: size });
        Ok(start)
    }
}
