//! A block: an aligned piece of memory cut into equal cells, with its bitmaps at the front.
//!
//! Masking an object's address finds its block, so objects need no header at all.

use std::alloc::{Layout, handle_alloc_error};
use std::ptr::NonNull;

use allocator_api2::alloc::Allocator;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::barrier::{CARD_BYTES, CARDS};
use super::{Class, Run};
use crate::runtime::dict::Dict;
use crate::runtime::memory::{Ledger, Meter};
use crate::runtime::{Buffer, Code, Object, SequenceRef, number, tag};

pub const BLOCK_BYTES: usize = 32 << 10;
/// What the stress mode fills freed memory with, so that a stale pointer reads no likely value.
pub const POISON: u8 = 0xDB;
/// Enough bits for a block of the smallest cells, which are one word.
const BITMAP_WORDS: usize = BLOCK_BYTES / 8 / 64;
/// The offset of the first cell. It starts a cache line, so that cells of that size straddle none.
const FIRST_CELL: usize = size_of::<Header>().next_multiple_of(64);

type Bitmap = [u64; BITMAP_WORDS];

#[repr(C)]
struct Header {
    /// The cards are the first field, where the write barrier finds them.
    cards: [u8; CARDS],
    class: Class,
    cell_size: usize,
    cells: usize,
    /// ⌈2³²/`cell_size`⌉, which divides any offset in a block by a multiplication.
    reciprocal: usize,
    /// No cell before this one is free.
    searched: usize,
    /// The bytes of the cells that the last sweep left.
    kept: usize,
    /// Whether any object here may own memory outside its cell, and so need dropping.
    has_owners: bool,
    /// Whether its objects need looking into once they are marked.
    holds_pointers: bool,
    /// The meter for the memory that the block's objects own outside their cells.
    owned: Meter,
    allocated: Bitmap,
    /// Marks stay from one collection to the next. To be marked is to be old.
    marked: Bitmap,
}

impl Header {
    fn index(&self, address: usize) -> usize {
        ((address % BLOCK_BYTES - FIRST_CELL) * self.reciprocal) >> 32
    }
}

/// Owns a block and the objects in it.
pub struct Block(*mut Header, Meter);

impl Block {
    pub fn new(class: Class, ledger: &Ledger) -> Block {
        let (layout, cell_size) = (Block::layout(class), class.size());
        let memory = ledger.blocks.allocate(layout);
        let header =
            memory.unwrap_or_else(|_| handle_alloc_error(layout)).cast::<Header>().as_ptr();
        let cells = (layout.size() - FIRST_CELL) / cell_size;
        let reciprocal = (1usize << 32).div_ceil(cell_size);
        let (allocated, marked) = ([0; BITMAP_WORDS], [0; BITMAP_WORDS]);
        let fresh = Header {
            cards: [0; CARDS],
            class,
            cell_size,
            cells,
            reciprocal,
            searched: 0,
            kept: 0,
            has_owners: class.tag() != tag::SEQUENCE,
            holds_pointers: class.holds_pointers(),
            owned: ledger.owned.clone(),
            allocated,
            marked,
        };
        // SAFETY: the memory is ours, and large and aligned enough.
        unsafe { header.write(fresh) };
        Block(header, ledger.blocks.clone())
    }

    /// A cell too large for a block gets an oversized one to itself.
    fn layout(class: Class) -> Layout {
        let size = BLOCK_BYTES.max(FIRST_CELL + class.size());
        Layout::from_size_align(size, BLOCK_BYTES).expect("a source file bounds a closure's size")
    }

    pub fn address(&self) -> usize {
        self.0 as usize
    }

    /// Where the block around `address` would start.
    pub fn address_around(address: usize) -> usize {
        address & !(BLOCK_BYTES - 1)
    }

    fn header(&mut self) -> &mut Header {
        // SAFETY: we own the header.
        unsafe { &mut *self.0 }
    }

    /// Claims the next run of at most `most` free cells.
    pub fn take_run(&mut self, most: usize) -> Option<Run> {
        let cells = self.address() + FIRST_CELL;
        let header = self.header();
        let start = find(&header.allocated, header.searched, false);
        if start >= header.cells {
            return None;
        }
        let end = find(&header.allocated, start, true).min(header.cells);
        let end = end.min(start.saturating_add(most));
        flip(&mut header.allocated, start, end);
        header.searched = end;
        Some(Run { next: cells + start * header.cell_size, end: cells + end * header.cell_size })
    }

    /// Frees what is left of the run that was taken last.
    pub fn return_run(&mut self, run: Run) {
        let header = self.header();
        let start = header.index(run.next);
        flip(&mut header.allocated, start, header.searched);
        header.searched = start;
    }

    /// How many free cells there are in a row, on average, just after a sweep.
    pub fn mean_run(&mut self) -> usize {
        let header = self.header();
        let words = &header.allocated[..header.cells.div_ceil(64)];
        let runs: u32 = words.iter().map(|word| (word & !(word >> 1 | 1 << 63)).count_ones()).sum();
        (header.cells - header.kept / header.cell_size) / (runs as usize + 1)
    }

    /// Makes every object young again.
    pub fn clear_marks(&mut self) {
        let header = self.header();
        (header.marked, header.cards) = ([0; BITMAP_WORDS], [0; CARDS]);
    }

    /// Adds the old objects on the cards that are set to `found`, and clears the cards.
    pub fn take_remembered(&mut self, found: &mut impl Extend<Object>) {
        if self.header().cards != [0; CARDS] {
            let cards = std::mem::replace(&mut self.header().cards, [0; CARDS]);
            let is_on_card = |object: &Object| cards[object.address() / CARD_BYTES % CARDS] != 0;
            found.extend(self.marked_objects().filter(is_on_card));
        }
    }

    pub fn marked_objects(&mut self) -> impl Iterator<Item = Object> {
        let (cells, header) = (self.address() + FIRST_CELL, &*self.header());
        let (tag, size) = (header.class.tag(), header.cell_size);
        set_bits(header.marked[..header.cells.div_ceil(64)].iter().copied())
            .map(move |index| Object::new(tag, (cells + index * size) as *const u8))
    }

    /// Frees the unmarked objects. Gives the bytes of the cells that the last sweep left, and of
    /// those that this one does. With `poisons`, it overwrites what it frees.
    pub fn sweep(&mut self, poisons: bool) -> (usize, usize) {
        let cells = self.address() + FIRST_CELL;
        let header = self.header();
        let destroy = destructor(header.class).filter(|_| header.has_owners);
        if destroy.is_some() || poisons {
            let dead =
                header.allocated.iter().zip(&header.marked).map(|(all, marked)| all & !marked);
            for cell in set_bits(dead).map(|index| cells + index * header.cell_size) {
                // SAFETY: the cell holds an object of the class's type, and nothing reaches it.
                unsafe {
                    destroy.inspect(|destroy| destroy(cell, &header.owned, poisons));
                    if poisons {
                        (cell as *mut u8).write_bytes(POISON, header.cell_size);
                    }
                }
            }
        }
        (header.allocated, header.searched) = (header.marked, 0);
        let kept: u32 = header.allocated.iter().map(|word| word.count_ones()).sum();
        header.has_owners &= kept > 0 || header.class.tag() != tag::SEQUENCE;
        (std::mem::replace(&mut header.kept, kept as usize * header.cell_size), header.kept)
    }

    /// Marks an object. Gives whether it was unmarked.
    #[inline]
    pub fn mark(object: Object) -> bool {
        let address = object.address();
        // SAFETY: an object points into a block, and the collector is alone with the headers.
        let header = unsafe { &mut *(Block::address_around(address) as *mut Header) };
        let index = header.index(address);
        let (word, bit) = (&mut header.marked[index / 64], 1 << (index % 64));
        let unmarked = *word & bit == 0;
        // Old objects are met again and again, and a needless store would hold up the next load.
        if unmarked {
            *word |= bit;
        }
        unmarked
    }

    /// Whether an object may point at others. Asking its block spares a fetch of the object itself.
    #[inline]
    pub fn holds_pointers(object: Object) -> bool {
        // SAFETY: an object points into a block.
        unsafe { (*(Block::address_around(object.address()) as *const Header)).holds_pointers }
    }

    /// The object that `address` points at or into, if there is one.
    ///
    /// # Safety
    /// [`Block::address_around`] this address must be a block's. The object may be read only if all
    /// runs have been returned, since a cell in a run counts as allocated.
    pub unsafe fn object_at(address: usize) -> Option<Object> {
        let start = Block::address_around(address);
        // SAFETY: the caller's promise.
        let header = unsafe { &*(start as *const Header) };
        let index = (address >= start + FIRST_CELL).then(|| header.index(address))?;
        let cell = (start + FIRST_CELL + index * header.cell_size) as *const u8;
        is_set(&header.allocated, index).then(|| Object::new(header.class.tag(), cell))
    }

    pub fn is_marked(object: Object) -> bool {
        let address = object.address();
        // SAFETY: an object points into a block.
        let header = unsafe { &*(Block::address_around(address) as *const Header) };
        is_set(&header.marked, header.index(address))
    }
}

/// The size of an object's cell.
pub fn cell_size(object: Object) -> usize {
    // SAFETY: an object points into a block.
    unsafe { (*(Block::address_around(object.address()) as *const Header)).cell_size }
}

/// The meter for what an object owns outside its cell.
pub fn meter_of(object: Object) -> Meter {
    // SAFETY: an object points into a block.
    unsafe { (*(Block::address_around(object.address()) as *const Header)).owned.clone() }
}

/// Call when a sequence comes to own memory outside its cell. Most never do, and a block of those
/// is swept without reading them.
pub fn note_ownership(object: Object) {
    // SAFETY: an object points into a block, whose header nothing borrows while programs run.
    unsafe { (*(Block::address_around(object.address()) as *mut Header)).has_owners = true };
}

impl Drop for Block {
    fn drop(&mut self) {
        self.clear_marks();
        self.sweep(false);
        let layout = Block::layout(self.header().class);
        // SAFETY: `new` allocated it with this layout, and wrote the header.
        unsafe {
            self.0.drop_in_place();
            self.1.deallocate(NonNull::new_unchecked(self.0.cast()), layout);
        }
    }
}

/// What frees all that an object owns. It must be given the cell of a dead one, once.
fn destructor(class: Class) -> Option<unsafe fn(usize, &Meter, bool)> {
    // SAFETY: in each, by that promise the cell holds an object of the type, which nothing uses.
    unsafe {
        Some(match class.tag() {
            tag::BIG_INT if class != Class::DOUBLE_WORD => {
                |cell, meter, _| meter.give_back(number::int_capacity(&(cell as *mut IBig).read()))
            }
            tag::BIG_FRACTION => |cell, meter, _| {
                meter.give_back(number::fraction_capacity(&(cell as *mut RBig).read()))
            },
            tag::BUFFER => |cell, _, _| (cell as *mut Buffer).drop_in_place(),
            tag::SEQUENCE => |cell, meter, poisons| {
                SequenceRef(NonNull::new_unchecked(cell as *mut _)).release(meter, poisons)
            },
            tag::DICT => |cell, meter, poisons| (*(cell as *const Dict)).release(meter, poisons),
            tag::CODE => |cell, _, _| (cell as *mut Code).drop_in_place(),
            _ => return None,
        })
    }
}

fn set_bits(words: impl Iterator<Item = u64>) -> impl Iterator<Item = usize> {
    words.enumerate().flat_map(|(index, word)| {
        let rests = std::iter::successors(Some(word), |rest| Some(rest & rest.wrapping_sub(1)));
        rests
            .take_while(|&rest| rest != 0)
            .map(move |rest| index * 64 + rest.trailing_zeros() as usize)
    })
}

fn is_set(bitmap: &Bitmap, index: usize) -> bool {
    bitmap[index / 64] & 1 << (index % 64) != 0
}

/// The first bit from `start` on that equals `wanted`, or the bitmap's length.
fn find(bitmap: &Bitmap, start: usize, wanted: bool) -> usize {
    let mut mask = !0 << (start % 64);
    for (index, &word) in bitmap.iter().enumerate().skip(start / 64) {
        let matches = if wanted { word } else { !word } & mask;
        if matches != 0 {
            return index * 64 + matches.trailing_zeros() as usize;
        }
        mask = !0;
    }
    BITMAP_WORDS * 64
}

fn flip(bitmap: &mut Bitmap, mut start: usize, end: usize) {
    while start < end {
        let count = (64 - start % 64).min(end - start);
        bitmap[start / 64] ^= (!0 >> (64 - count)) << (start % 64);
        start += count;
    }
}
