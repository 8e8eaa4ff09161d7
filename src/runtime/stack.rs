//! The stacks that programs run on.
//!
//! Each is one large reservation of address space, which costs nothing until it is touched. The
//! machine's frames grow down from its middle, and the interpreter's registers grow up. So all of
//! a task's roots lie in one range, and a waiting task touches only a few neighbouring pages.

use std::cell::Cell;
use std::rc::Rc;

use corosensei::stack::StackPointer;

/// Each half holds [`super::MAX_CALL_DEPTH`] frames of 4 KiB.
const PREFERRED_HALF: usize = 1 << 30;
/// Once this many tasks are waiting, address space and mappings must be spared.
const CROWD: usize = 12_000;
const CROWDED_HALF: usize = 64 << 20;
const LEAST_HALF: usize = 16 << 20;
/// A multiple of every page size in use.
const GUARD: usize = 64 << 10;
/// More than a stack switch pushes below the frame of the function that asks for it.
const SWITCH_SLACK: usize = 2048;
/// The middles of neighbouring stacks lie a page and a few cache lines further in, each than the
/// last. At one offset, every task's frames would compete for the same sets of the cache and TLB.
const STAGGER: usize = 4096 + 9 * 64;
const STAGGERS: usize = 64;

pub struct Stack {
    start: usize,
    half: usize,
    middle: usize,
    /// The lowest address in use, while the stack's owner is suspended or collecting.
    low: Cell<usize>,
    /// The end of the interpreter's registers, whenever anything but the interpreter runs.
    pub top: Cell<usize>,
    /// The most that has been seen in use. The system does not take it back.
    peak: Cell<usize>,
    /// Whether its task has run since the collector last asked.
    has_run: Cell<bool>,
}

impl Stack {
    /// A page on each side of the middle, with their page tables.
    pub const LEAST_BYTES: usize = 16 << 10;

    /// Reserves a stack, settling for a smaller one where address space is short.
    pub fn new() -> Option<Stack> {
        if let Some(spare) = SPARE.take() {
            return Some(spare);
        }
        let halves = std::iter::successors(Some(PREFERRED_HALF), |half| Some(half / 4));
        halves.take_while(|&half| half >= LEAST_HALF).find_map(Stack::reserve).filter(Stack::guard)
    }

    /// A stack for a task that comes after `others`. In a crowd it is smaller, which keeps that task
    /// in the interpreter, and has no guard page, so that the system can merge the mappings.
    pub fn beside(others: usize) -> Option<Stack> {
        if others < CROWD { Stack::new() } else { Stack::reserve(CROWDED_HALF) }
    }

    fn reserve(half: usize) -> Option<Stack> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON | libc::MAP_NORESERVE;
        let access = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: a new anonymous mapping, at an address of the system's choosing.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), 2 * half, access, flags, -1, 0) };
        if start == libc::MAP_FAILED {
            return None;
        }
        let middle = start as usize + half + start as usize / (2 * half) % STAGGERS * STAGGER;
        let stack = Stack {
            start: start as usize,
            half,
            middle,
            low: middle.into(),
            top: middle.into(),
            peak: 0.into(),
            has_run: false.into(),
        };
        #[cfg(target_os = "linux")]
        // SAFETY: advice about our own mapping. A huge page for each waiting task would be ruinous.
        unsafe {
            libc::madvise(start, 2 * half, libc::MADV_NOHUGEPAGE)
        };
        Some(stack)
    }

    fn guard(&self) -> bool {
        // SAFETY: the lowest pages of our own mapping, which hold nothing.
        unsafe { libc::mprotect(self.start as *mut _, GUARD, libc::PROT_NONE) == 0 }
    }

    pub fn middle(&self) -> usize {
        self.middle
    }

    /// The address that the interpreter's registers must stay below.
    pub fn end(&self) -> usize {
        self.start + 2 * self.half
    }

    /// How many bytes are left for machine frames. Call it while running on this stack.
    #[inline(always)]
    pub fn room(&self) -> usize {
        stack_pointer().saturating_sub(self.start + GUARD)
    }

    /// Runs `switch`, which must move to another stack, with this one ready to be scanned.
    ///
    /// A coroutine switch declares every register clobbered, so the compiler saves them all on
    /// this stack. That is how the collector finds values in registers, on any architecture.
    #[inline(always)]
    pub fn leave<T>(&self, switch: impl FnOnce() -> T) -> T {
        self.has_run.set(true);
        self.low.set((stack_pointer() - SWITCH_SLACK) & !7);
        switch()
    }

    pub(super) fn take_has_run(&self) -> bool {
        self.has_run.take()
    }

    /// Every word that may hold a live value.
    pub(super) fn words(&self) -> impl Iterator<Item = usize> {
        // SAFETY: the range lies within our mapping, whose pages are all initialised by the
        // system. The read is volatile because other frames own these words.
        let read = |address| unsafe { (address as *const usize).read_volatile() };
        (self.low.get()..self.top.get()).step_by(size_of::<usize>()).map(read)
    }

    /// The two words at `address`, if that is a word of this stack.
    pub fn peek(&self, address: usize) -> Option<[usize; 2]> {
        let is_inside =
            (self.start + GUARD..self.end() - 16).contains(&address) && address.is_multiple_of(8);
        // SAFETY: as in `words`.
        is_inside.then(|| unsafe { (address as *const [usize; 2]).read_volatile() })
    }

    /// Looks at how much is in use now, on the running task, and gives how far that beats the peak.
    #[inline(always)]
    pub fn measure(&self) -> usize {
        let (now, before) = (self.top.get() - stack_pointer(), self.peak.get());
        if now <= before {
            return 0;
        }
        std::hint::cold_path();
        self.peak.set(now);
        now - before
    }

    /// Roughly how much memory it takes.
    pub fn bytes(&self) -> usize {
        Stack::LEAST_BYTES + self.peak.get()
    }

    /// Marks the stack as holding nothing.
    pub fn clear(&self) {
        self.low.set(self.middle());
        self.top.set(self.middle());
    }
}

/// Runs `work` on a stack deep enough for any nesting that the languages allow.
pub fn on_deep_stack<T>(work: impl FnOnce() -> T) -> T {
    let Some(stack) = Stack::new().map(Rc::new) else { return work() };
    let result = corosensei::on_stack(Shared(stack.clone()), work);
    SPARE.set(Rc::into_inner(stack));
    result
}

thread_local! {
    /// A program runs just after it is compiled, and fresh pages are much of a short script's time.
    static SPARE: Cell<Option<Stack>> = const { Cell::new(None) };
}

/// An address below the whole of the caller's frame, whatever has been inlined into that.
#[cfg(target_arch = "x86_64")]
#[inline(always)]
fn stack_pointer() -> usize {
    let address;
    // SAFETY: it only reads a register.
    unsafe { std::arch::asm!("mov {}, rsp", out(reg) address, options(nomem, preserves_flags)) };
    address
}

#[cfg(not(target_arch = "x86_64"))]
#[inline(never)]
fn stack_pointer() -> usize {
    let marker = 0usize;
    std::hint::black_box(&raw const marker) as usize
}

impl Drop for Stack {
    fn drop(&mut self) {
        // SAFETY: our own mapping; a coroutine that ran on it would still hold a `Shared`.
        unsafe { libc::munmap(self.start as *mut _, 2 * self.half) };
    }
}

/// A stack as a coroutine holds it, while the collector holds it too.
pub struct Shared(pub Rc<Stack>);

// SAFETY: the lower half is writable and aligned to a cache line. It ends in a guard page, except in a
// crowd. Even there it cannot overflow: the interpreter's machine stack does not grow with the
// program's, and the engine checks for room before it enters compiled code.
unsafe impl corosensei::stack::Stack for Shared {
    fn base(&self) -> StackPointer {
        StackPointer::new(self.0.middle()).expect("a mapping is never at address zero")
    }

    fn limit(&self) -> StackPointer {
        StackPointer::new(self.0.start).expect("a mapping is never at address zero")
    }
}
