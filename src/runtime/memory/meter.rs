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

/// From this size up, memory comes straight from the system. It then goes back at once when it is
/// freed, and it can grow without being copied, so that no page is paid for twice.
const HUGE: usize = 4 << 20;
/// No system's pages are smaller.
const LEAST_PAGE: usize = 4 << 10;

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

/// Whether memory of this layout is a mapping of its own.
#[inline]
pub(in crate::runtime) fn is_mapped(layout: Layout) -> bool {
    layout.size() >= HUGE && layout.align() <= LEAST_PAGE
}

fn mapping(start: *mut libc::c_void, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
    let start = NonNull::new(start.cast()).filter(|_| start != libc::MAP_FAILED);
    Ok(NonNull::slice_from_raw_parts(start.ok_or(AllocError)?, layout.size()))
}

// SAFETY: it passes each call on, to the system or to the global allocator, and the layout alone
// decides which.
unsafe impl Allocator for Meter {
    #[inline]
    fn allocate(&self, layout: Layout) -> Result<NonNull<[u8]>, AllocError> {
        let (access, sharing) =
            (libc::PROT_READ | libc::PROT_WRITE, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS);
        // SAFETY: a new mapping, at an address that the system chooses, disturbs nothing.
        let map =
            || unsafe { libc::mmap(std::ptr::null_mut(), layout.size(), access, sharing, -1, 0) };
        let memory =
            if is_mapped(layout) { mapping(map(), layout) } else { Global.allocate(layout) };
        memory.inspect(|_| self.take(layout.size()))
    }

    #[inline]
    unsafe fn deallocate(&self, start: NonNull<u8>, layout: Layout) {
        self.give_back(layout.size());
        // SAFETY: the caller promises that it is ours, with this layout, and that it is dead.
        unsafe {
            match is_mapped(layout) {
                true => _ = libc::munmap(start.as_ptr().cast(), layout.size()),
                false => Global.deallocate(start, layout),
            }
        }
    }

    unsafe fn grow(
        &self,
        start: NonNull<u8>,
        old: Layout,
        new: Layout,
    ) -> Result<NonNull<[u8]>, AllocError> {
        #[cfg(target_os = "linux")]
        if is_mapped(old) && is_mapped(new) {
            // SAFETY: the caller promises that it is ours, and gives up the old address.
            let moved = unsafe {
                libc::mremap(start.as_ptr().cast(), old.size(), new.size(), libc::MREMAP_MAYMOVE)
            };
            return mapping(moved, new).inspect(|_| self.take(new.size() - old.size()));
        }
        let larger = self.allocate(new)?;
        // SAFETY: the caller promises that it is ours, and that the new layout is no smaller.
        unsafe {
            start.copy_to_nonoverlapping(larger.cast(), old.size());
            self.deallocate(start, old);
        }
        Ok(larger)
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
