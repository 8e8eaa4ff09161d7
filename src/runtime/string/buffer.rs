//! The memory that long strings share.
//!
//! A buffer has a used range, with spare room before and after it. Every string in it lies within
//! that range, so none can see the room being written. A string that reaches an end of the range
//! can therefore be extended there without a copy.

use std::cell::Cell;
use std::mem::MaybeUninit;
use std::ops::Deref;
use std::ptr::NonNull;

use allocator_api2::boxed::Box;

use super::ShortStr;
use super::chunk::Room;
use crate::runtime::memory::Meter;
use crate::runtime::{Value, tag};

/// Lets compiled code read a word at the last rune, and append a short string with its padding.
const PADDING: usize = ShortStr::LONGEST;

/// An end of a string.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum End {
    Front,
    Back,
}

/// The ends at which a buffer is to have room.
#[derive(Clone, Copy, Default)]
pub(super) struct Growth {
    pub front: bool,
    pub back: bool,
}

/// It has a cell of its own, so that the many strings that share it own nothing, and cost nothing
/// to free. Compiled code moves the ends of the used range too.
#[repr(C)]
pub struct Buffer {
    /// The start of the memory, which is owned.
    pub floor: *mut u8,
    pub start: Cell<*mut u8>,
    pub end: Cell<*mut u8>,
    /// The end of the room. Only the padding follows it.
    pub ceiling: *mut u8,
    /// Where it was given room, until it is outgrown.
    grows: Cell<Growth>,
    meter: Meter,
}

impl Buffer {
    /// A substring shares a buffer only if that is at most this many times its own size, so that a
    /// few runes never keep a long text alive.
    pub const MOST_WASTE: usize = 4;

    pub(super) fn may_be_kept_for(&self, size: usize) -> bool {
        self.ceiling.addr() - self.floor.addr() <= size * Buffer::MOST_WASTE
    }

    /// A buffer with `size` bytes in use, all of which `fill` must write.
    pub(super) fn new(
        size: usize,
        [before, after]: [usize; 2],
        meter: &Meter,
        fill: impl FnOnce(Room),
    ) -> Buffer {
        let mut memory = Box::new_uninit_slice_in(before + size + after + PADDING, meter);
        fill(&mut memory[before..before + size]);
        let floor = Box::into_raw(memory).cast::<u8>();
        let [start, end, ceiling] =
            [before, before + size, before + size + after].map(|it| floor.wrapping_add(it));
        let grows = Growth { front: before > 0, back: after > 0 }.into();
        Buffer { floor, start: start.into(), end: end.into(), ceiling, grows, meter: meter.clone() }
    }

    fn bytes(&self) -> usize {
        self.ceiling.addr() - self.floor.addr() + PADDING
    }

    /// If adding `more` bytes would use up the room at this end, gives the ends that had room. It
    /// does so only once, since filling the room has paid for just one copy.
    pub(super) fn outgrow(&self, end: End, more: usize) -> Option<Growth> {
        let (grows, left) = match end {
            End::Front => (self.grows.get().front, self.start.get().addr() - self.floor.addr()),
            End::Back => (self.grows.get().back, self.ceiling.addr() - self.end.get().addr()),
        };
        (grows && more > left).then(|| self.grows.take())
    }

    /// Adds a new string's bytes after the used range, if there is room, and gives where they start.
    #[inline]
    pub(super) fn append(&self, bytes: &[u8]) -> Option<*const u8> {
        // SAFETY: an empty slice needs only an address that is not null.
        let nothing = unsafe { std::slice::from_raw_parts(self.end.get(), 0) };
        self.extend(nothing, End::Back, bytes.len(), |room| _ = room.write_copy_of_slice(bytes))
    }

    /// Adds `more` bytes at one end of `string`, if that is an end of the used range and there is
    /// room. `fill` must write them all. Gives where the longer string starts.
    #[inline]
    pub(super) fn extend(
        &self,
        string: &[u8],
        end: End,
        more: usize,
        fill: impl FnOnce(Room),
    ) -> Option<*const u8> {
        let (first, last, string) = (self.start.get(), self.end.get(), string.as_ptr_range());
        let (start, room) = match end {
            End::Front if string.start == first && more <= first.addr() - self.floor.addr() => {
                self.start.set(first.wrapping_sub(more));
                (self.start.get(), self.start.get())
            }
            End::Back if string.end == last && more <= self.ceiling.addr() - last.addr() => {
                self.end.set(last.wrapping_add(more));
                // The string's own pointer is good only for the string.
                (self.floor.with_addr(string.start.addr()), last)
            }
            _ => return None,
        };
        // SAFETY: this is spare room within our memory, which no string reaches, and which has
        // just been claimed, so that it is never lent again.
        fill(unsafe { std::slice::from_raw_parts_mut(room.cast(), more) });
        Some(start)
    }
}

impl Drop for Buffer {
    fn drop(&mut self) {
        let memory = std::ptr::slice_from_raw_parts_mut(self.floor.cast(), self.bytes());
        // SAFETY: `new` took this box apart, and no live string points into it.
        drop(unsafe { Box::<[MaybeUninit<u8>], _>::from_raw_in(memory, &self.meter) });
    }
}

/// A pointer to a buffer's cell, good while the collector finds it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct BufferRef(pub(in crate::runtime) NonNull<Buffer>);

impl BufferRef {
    /// The buffer as a value, which only the collector may be shown.
    pub(super) fn value(self) -> Value {
        Value::pointing(tag::BUFFER, self.0.as_ptr())
    }
}

impl Deref for BufferRef {
    type Target = Buffer;

    #[inline]
    fn deref(&self) -> &Buffer {
        // SAFETY: it is new, or comes from a live string, which keeps it. It changes only in cells.
        unsafe { self.0.as_ref() }
    }
}
