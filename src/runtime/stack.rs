//! The stacks that programs run on.
//!
//! Each is one large reservation of address space, which costs nothing until it is touched. The
//! machine's frames grow down from its middle, and the interpreter's registers grow up. So all of
//! a task's roots lie in one range, and a waiting task touches only a few neighbouring pages.
//!
//! ```text
//! guard |  reserved  | ← machine frames | registers → |  reserved
//!                  floor              middle        ceiling
//! ```
//!
//! The part between the floor and the ceiling counts as memory. A call that would pass either asks
//! the runtime to move it, and a major collection moves both back in.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::atomic::{AtomicUsize, Ordering};

use corosensei::stack::StackPointer;

use super::memory::{self, Charge, Ledger, system};

/// Each half holds [`super::MAX_CALL_DEPTH`] frames of 4 KiB.
const PREFERRED_HALF: usize = 1 << 30;
/// Once this many tasks are waiting, address space and mappings must be spared.
const CROWD: usize = 12_000;
const CROWDED_HALF: usize = 64 << 20;
const LEAST_HALF: usize = 16 << 20;
/// Half the size of a stack for work that does not recurse.
const SMALL_HALF: usize = 1 << 20;
/// A multiple of every page size in use.
const GUARD: usize = 64 << 10;
/// An upper bound on what a stack switch pushes below the frame of the function that asks for it.
const SWITCH_SLACK: usize = 2048;
/// The middles of neighbouring stacks lie a page and a few cache lines further in, each than the
/// last. At one offset, every task's frames would compete for the same sets of the cache and TLB.
const STAGGER: usize = 4096 + 9 * 64;
const STAGGERS: usize = 64;

/// What every task has from the start, below its middle and above.
const FIRST_ROOM: [usize; 2] = [12 << 10, 4 << 10];
/// The floor and the ceiling move by a quarter of what is in use, within these bounds.
const LEAST_STEP: usize = 8 << 10;
const LARGEST_STEP: usize = 1 << 20;
/// An upper bound on the bytes between the interpreter's frame and that of the code which it calls.
const ENTRY_FRAMES: usize = 2 << 10;
/// The room below the floor, for code that never checks it: a loop's frame, helpers, the compiler.
const MACHINE_MARGIN: usize = 8 << 20;
/// The room above the ceiling, for the frames that a deoptimisation rebuilds, which cannot fail.
const REGISTER_MARGIN: usize = 4 << 20;

#[cfg(any(target_os = "linux", target_os = "macos"))]
const UNBACKED: libc::c_int = libc::MAP_NORESERVE;
/// Elsewhere that is how every mapping behaves.
#[cfg(not(any(target_os = "linux", target_os = "macos")))]
const UNBACKED: libc::c_int = 0;

/// The address space that all the process's stacks have.
static RESERVED: AtomicUsize = AtomicUsize::new(0);

pub struct Stack {
    start: usize,
    half: usize,
    middle: usize,
    /// The lowest address in use, while the stack's owner is suspended or collecting.
    low: Cell<usize>,
    /// The end of the interpreter's registers, whenever anything but the interpreter runs.
    pub top: Cell<usize>,
    floor: Cell<usize>,
    ceiling: Cell<usize>,
    least_spare: Cell<usize>,
    /// The charges for its first room and for what it has grown by, once it belongs to a task.
    charges: OnceCell<[Charge; 2]>,
    /// Whether its task has run since the collector last asked.
    has_run: Cell<bool>,
    /// Its task's number. A task keeps that when a debugger moves it to another stack.
    pub task: Cell<usize>,
}

impl Stack {
    /// Reserves a stack, settling for a smaller one where address space is short.
    pub fn new() -> Option<Stack> {
        SPARE.try_with(Cell::take).ok().flatten().or_else(|| Stack::with_share(2))
    }

    /// A stack for a task that comes after `others`. In a crowd it is smaller, and has no guard
    /// page, so that the system can merge the mappings. Once the stacks have had their share of the
    /// address space, it is as small as can be, and leaves `spared` bytes for all else.
    pub fn beside(others: usize, spared: usize) -> Option<Stack> {
        let within_share = match others {
            0 => Stack::new(),
            1..CROWD => Stack::with_share(32),
            _ => Stack::reserve(CROWDED_HALF).filter(|_| spare_address_space() > 0),
        };
        within_share.or_else(|| {
            let left = system::address_space()?.checked_sub(reserved() + 2 * LEAST_HALF)?;
            (left >= spared).then(|| Stack::reserve(LEAST_HALF))?.filter(Stack::guard)
        })
    }

    pub fn small() -> Option<Stack> {
        Stack::reserve(SMALL_HALF).filter(Stack::guard)
    }

    /// Reserves a stack that takes at most one of this many parts of the address space left for stacks.
    fn with_share(parts: usize) -> Option<Stack> {
        let spare = spare_address_space();
        let halves = std::iter::successors(Some(PREFERRED_HALF), |half| Some(half / 2));
        (halves.take_while(|&half| half >= LEAST_HALF))
            .filter(|&half| 2 * half <= spare / parts || half == LEAST_HALF && spare > 0)
            .find_map(Stack::reserve)
            .filter(Stack::guard)
    }

    fn reserve(half: usize) -> Option<Stack> {
        let flags = libc::MAP_PRIVATE | libc::MAP_ANON | UNBACKED;
        let access = libc::PROT_READ | libc::PROT_WRITE;
        // SAFETY: a new anonymous mapping, at an address of the system's choosing.
        let start = unsafe { libc::mmap(std::ptr::null_mut(), 2 * half, access, flags, -1, 0) };
        if start == libc::MAP_FAILED {
            return None;
        }
        RESERVED.fetch_add(2 * half, Ordering::Relaxed);
        let middle = start as usize + half + start as usize / (2 * half) % STAGGERS * STAGGER;
        let stack = Stack {
            start: start as usize,
            half,
            middle,
            low: middle.into(),
            top: middle.into(),
            floor: (middle - FIRST_ROOM[0]).into(),
            ceiling: (middle + FIRST_ROOM[1]).into(),
            least_spare: 0.into(),
            charges: OnceCell::new(),
            has_run: false.into(),
            task: 0.into(),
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

    fn end(&self) -> usize {
        self.start + 2 * self.half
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

    /// Marks the stack as holding nothing.
    pub fn clear(&self) {
        self.low.set(self.middle());
        self.top.set(self.middle());
    }
}

/// Growing and shrinking. Those that look at the machine's frames must be called on this stack.
impl Stack {
    /// Makes it a task's, which is always to have `room` to spare on each side.
    pub(super) fn count_in(&self, ledger: &Ledger, room: usize) {
        let first_room = ledger.owned.charge(FIRST_ROOM.iter().sum());
        _ = self.charges.set([first_room, ledger.scratch.charge(0)]);
        self.least_spare.set(room.max(2 * LEAST_STEP));
        self.floor.update(|floor| floor - room);
        self.ceiling.update(|ceiling| ceiling + room);
        self.recount();
    }

    #[inline(always)]
    pub(super) fn floor(&self) -> usize {
        self.floor.get()
    }

    #[inline(always)]
    pub fn ceiling(&self) -> usize {
        self.ceiling.get()
    }

    /// Whether the interpreter's registers could ever reach as far as `end`.
    #[inline]
    pub fn can_reach(&self, end: usize) -> bool {
        end < self.end() - REGISTER_MARGIN
    }

    /// If not, calls must be interpreted from here on, which needs no more machine frames.
    #[inline]
    pub fn has_room_for_machine_code(&self) -> bool {
        stack_pointer() > self.start + MACHINE_MARGIN
    }

    /// Whether there is room as it is, for a call to machine code and for registers up to `end`.
    #[inline]
    pub fn covers(&self, end: usize) -> bool {
        end < self.ceiling()
            && (stack_pointer() - ENTRY_FRAMES > self.floor() || !self.has_room_for_machine_code())
    }

    /// How far the floor or the ceiling would move next.
    pub(super) fn step(&self) -> usize {
        ((self.ceiling() - self.floor()) / 4).clamp(LEAST_STEP, LARGEST_STEP)
    }

    /// Makes it cover `end`, and `frames` more bytes of the machine's.
    pub(super) fn grow(&self, end: usize, frames: usize) {
        let (step, lowest) = (self.step(), stack_pointer() - ENTRY_FRAMES - frames);
        if end >= self.ceiling() {
            self.ceiling.set((end + step).min(self.end() - REGISTER_MARGIN));
        }
        if lowest <= self.floor() && self.has_room_for_machine_code() {
            self.floor.set(lowest - step);
        }
        self.recount();
    }

    /// Gives back the pages that it no longer uses. Its owner must be suspended or collecting.
    pub(super) fn shrink(&self) {
        let spare = ((self.top.get() - self.low.get()) / 4).max(self.least_spare.get());
        let (floor, ceiling) = (self.low.get() - spare, self.top.get() + spare);
        if floor > self.floor() + spare {
            // SAFETY: it is our own mapping, and no frame lies this low.
            unsafe { memory::discard(self.start + GUARD..floor, system::page_size()) };
            self.floor.set(floor);
        }
        if ceiling + spare < self.ceiling() {
            // SAFETY: nor any register this high.
            unsafe { memory::discard(ceiling..self.end(), system::page_size()) };
            self.ceiling.set(ceiling);
        }
        self.recount();
    }

    fn recount(&self) {
        if let Some([first_room, growth]) = self.charges.get() {
            growth.set((self.ceiling() - self.floor()).saturating_sub(first_room.bytes()));
        }
    }
}

/// Where address space is limited, stacks leave most of it to the heap.
fn spare_address_space() -> usize {
    let share = system::address_space().map_or(usize::MAX, |limit| limit / 3);
    share.saturating_sub(reserved())
}

pub(super) fn reserved() -> usize {
    RESERVED.load(Ordering::Relaxed)
}

/// Runs `work` on a stack deep enough for any nesting that the languages allow.
pub fn on_deep_stack<T>(work: impl FnOnce() -> T) -> T {
    let Some(stack) = Stack::new().map(Rc::new) else { return work() };
    let result = corosensei::on_stack(Shared(stack.clone()), work);
    // This fails only while the thread is ending.
    _ = SPARE.try_with(|spare| spare.set(Rc::into_inner(stack)));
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
        RESERVED.fetch_sub(2 * self.half, Ordering::Relaxed);
        // SAFETY: our own mapping; a coroutine that ran on it would still hold a `Shared`.
        unsafe { libc::munmap(self.start as *mut _, 2 * self.half) };
    }
}

/// A stack as a coroutine holds it, while the collector holds it too.
pub struct Shared(pub Rc<Stack>);

// SAFETY: the lower half is writable and aligned to a cache line. It ends in a guard page, except in a
// crowd. Even there it cannot overflow: the interpreter's machine stack does not grow with the
// program's, and compiled code stops at the floor.
unsafe impl corosensei::stack::Stack for Shared {
    fn base(&self) -> StackPointer {
        StackPointer::new(self.0.middle()).expect("a mapping is never at address zero")
    }

    fn limit(&self) -> StackPointer {
        StackPointer::new(self.0.start).expect("a mapping is never at address zero")
    }
}
