//! A count of bytes, and the two ways to add to it.
//!
//! A [`Meter`] is an allocator, so a collection that is built on one is counted by what it really
//! takes. What a library allocates for itself is covered by a [`Charge`]. Both give their bytes back
//! when they are dropped.

use std::alloc::Layout;
use std::cell::Cell;
use std::ptr::NonNull;
use std::rc::Rc;

use allocator_api2::alloc::{AllocError, Allocator, Global};
use rustc_hash::FxBuildHasher;

pub type MeteredVec<T> = allocator_api2::vec::Vec<T, Meter>;
pub type MeteredMap<K, V> = hashbrown::HashMap<K, V, FxBuildHasher, Meter>;

/// Allocators keep freed memory for a while. From this size up, it goes back to the system at once.
const HUGE: usize = 4 << 20;
/// A multiple of any system's page size.
const PAGE: usize = 64 << 10;

/// Clones share one count.
#[derive(Clone, Default)]
pub struct Meter(Rc<Cell<usize>>);

impl Meter {
    #[inline]
    pub fn bytes(&self) -> usize {
        self.0.get()
    }

    pub fn vec<T>(&self) -> MeteredVec<T> {
        MeteredVec::new_in(self.clone())
    }

    pub fn collect<T>(&self, items: impl IntoIterator<Item = T>) -> MeteredVec<T> {
        let mut all = self.vec();
        all.extend(items);
        all
    }

    pub fn map<K, V>(&self) -> MeteredMap<K, V> {
        MeteredMap::with_hasher_in(FxBuildHasher, self.clone())
    }

    pub fn charge(&self, bytes: usize) -> Charge {
        self.take(bytes);
        Charge { meter: self.clone(), bytes: bytes.into() }
    }

    /// Counts bytes for an object whose cell has no room for a [`Charge`]. The sweep gives them back.
    #[inline]
    pub(in crate::runtime) fn take(&self, bytes: usize) {
        self.0.update(|count| count + bytes);
    }

    #[inline]
    pub(in crate::runtime) fn give_back(&self, bytes: usize) {
        self.0.update(|count| count - bytes);
    }
}

// SAFETY: it only passes each call on to the global allocator.
unsafe impl Allocator for Meter {
    #[inline]
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        Global.allocate(layout).inspect(|_| self.take(layout.size()))
    }

    #[inline]
    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        self.give_back(layout.size());
        let range = start.addr().get()..start.addr().get() + layout.size();
        // SAFETY: the caller promises that it is ours, with this layout, and that it is dead.
        unsafe {
            if layout.size() >= HUGE {
                discard(range, PAGE);
            }
            Global.deallocate(start, layout);
        }
    }
}

/// Gives the system back the whole pages in a range.
///
/// # Safety
/// The range must be ours, and what it holds must be dead.
pub(in crate::runtime) unsafe fn discard(range: std::ops::Range<usize>, page: usize) {
    let (start, end) = (range.start.next_multiple_of(page), range.end / page * page);
    if start < end {
        // SAFETY: the caller's promise.
        unsafe { libc::madvise(start as *mut _, end - start, libc::MADV_DONTNEED) };
    }
}

/// Some bytes on a meter, for as long as this lives.
pub struct Charge {
    meter: Meter,
    bytes: Cell<usize>,
}

impl Charge {
    pub fn bytes(&self) -> usize {
        self.bytes.get()
    }

    pub fn set(&self, bytes: usize) {
        self.meter.give_back(self.bytes.replace(bytes));
        self.meter.take(bytes);
    }

    pub fn add(&self, bytes: usize) {
        self.set(self.bytes() + bytes);
    }
}

impl Drop for Charge {
    fn drop(&mut self) {
        self.set(0);
    }
}
