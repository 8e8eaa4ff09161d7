//! What a sampling profiler can see of a running program.
//!
//! A signal handler reads all this at an arbitrary instant, on the program's own thread. So every
//! field is an atomic word, and the reader checks each pointer before it follows it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::code::{Frame, Pc};
use crate::runtime::stack::Stack;

pub struct Probe {
    /// While compiled code is in a helper: its frame pointer, then the address of its site.
    pub callout: [AtomicUsize; 2],
    /// The address of the running task's innermost [`Mark`].
    innermost: AtomicUsize,
    /// Whether the interpreter is to keep its mark up to date, and count calls and rounds.
    pub is_on: AtomicBool,
    is_collecting: Arc<AtomicBool>,
}

/// Where one interpreter is. It lives on the machine's stack, above the compiled frames that the
/// interpreter has called and below those that called it.
#[derive(Default)]
pub(super) struct Mark {
    /// The address of its task's [`Stack`].
    stack: AtomicUsize,
    outer: AtomicUsize,
    /// The frame pointer of the compiled code that called this interpreter.
    called_from: AtomicUsize,
    pc: AtomicUsize,
    frame: AtomicUsize,
    activity: AtomicUsize,
}

/// What a program's thread can be doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Activity {
    Interpreter,
    Compiled,
    Helper,
    Collector,
    Compiler,
}

impl Activity {
    pub const ALL: [Activity; 5] = [
        Activity::Interpreter,
        Activity::Compiled,
        Activity::Helper,
        Activity::Collector,
        Activity::Compiler,
    ];
}

impl Mark {
    #[inline(always)]
    pub(super) fn move_to(&self, pc: Pc, frame: Frame) {
        self.pc.store(pc.address(), Relaxed);
        self.frame.store(frame.address(), Relaxed);
    }

    #[inline(always)]
    pub(super) fn set_activity(&self, activity: Activity) {
        self.activity.store(activity as usize, Relaxed);
    }
}

impl Probe {
    pub(super) fn new(is_collecting: Arc<AtomicBool>) -> Probe {
        let (callout, innermost, is_on) = Default::default();
        Probe { callout, innermost, is_on, is_collecting }
    }

    /// Runs `work` with `mark` as the innermost.
    #[inline]
    pub(super) fn within<T>(
        &self,
        mark: &Mark,
        stack: &Stack,
        called_from: usize,
        work: impl FnOnce() -> T,
    ) -> T {
        /// Takes the mark out of the chain, even in a panic.
        struct Restore<'a>(&'a AtomicUsize, usize);
        impl Drop for Restore<'_> {
            fn drop(&mut self) {
                self.0.store(self.1, Relaxed);
            }
        }

        let outer = Restore(&self.innermost, self.innermost.load(Relaxed));
        mark.stack.store(std::ptr::from_ref(stack) as usize, Relaxed);
        mark.outer.store(outer.1, Relaxed);
        mark.called_from.store(called_from, Relaxed);
        std::sync::atomic::compiler_fence(std::sync::atomic::Ordering::Release);
        self.innermost.store(std::ptr::from_ref(mark) as usize, Relaxed);
        work()
    }

    /// Says what the innermost interpreter has handed over to.
    ///
    /// # Safety
    /// Only the program's own thread may call it.
    pub unsafe fn set_activity(&self, activity: Activity) {
        // SAFETY: `within`, on this thread, takes a mark out of the chain before the mark goes.
        if let Some(mark) = unsafe { (self.innermost.load(Relaxed) as *const Mark).as_ref() } {
            mark.set_activity(activity);
        }
    }

    /// Runs `work`, which lets other tasks run, with this task's place put aside.
    #[inline(always)]
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        // Not `swap`, which would lock the bus for a word that only this thread uses.
        let take = |word: &AtomicUsize| {
            let value = word.load(Relaxed);
            word.store(0, Relaxed);
            value
        };
        let saved = (take(&self.innermost), take(&self.callout[0]), take(&self.callout[1]));
        let result = work();
        self.callout[1].store(saved.2, Relaxed);
        self.callout[0].store(saved.1, Relaxed);
        self.innermost.store(saved.0, Relaxed);
        result
    }

    /// Reports the addresses that make up the call stack, innermost first, until `visit` refuses
    /// one. Each is in machine code, in register code, or of a site; a few may be junk. `machine`
    /// is the interrupted program counter and frame pointer. It allocates nothing.
    ///
    /// # Safety
    /// The program must stand still meanwhile, as it does for a signal handler on its own thread.
    pub unsafe fn sample(
        &self,
        machine: (usize, usize),
        mut visit: impl FnMut(usize) -> bool,
    ) -> Activity {
        // SAFETY: `within` borrows a mark and its stack for as long as it is in the chain, and
        // cannot return while the program stands still.
        let mark_at = |address: usize| unsafe { (address as *const Mark).as_ref() };
        let Some(mut mark) = mark_at(self.innermost.load(Relaxed)) else { return Activity::Helper };
        // SAFETY: as above.
        let stack = unsafe { &*(mark.stack.load(Relaxed) as *const Stack) };
        let (mut activity, mut frame_pointer) = (Activity::ALL[mark.activity.load(Relaxed)], 0);
        if activity == Activity::Compiled {
            let innermost;
            (innermost, frame_pointer, activity) =
                match self.callout.each_ref().map(|word| word.load(Relaxed)) {
                    [0, _] => (machine.0, machine.1, Activity::Compiled),
                    [frame_pointer, site] => (site, frame_pointer, Activity::Helper),
                };
            visit(innermost);
        }
        loop {
            // A machine frame starts with its caller's frame pointer and its return address.
            while let Some([outer, returns_to]) = stack
                .peek(frame_pointer)
                .filter(|_| frame_pointer < std::ptr::from_ref(mark) as usize)
                && visit(returns_to)
                && outer > frame_pointer
            {
                frame_pointer = outer;
            }
            let (mut pc, mut frame) = (mark.pc.load(Relaxed), mark.frame.load(Relaxed));
            while pc != 0 && visit(pc) {
                let [call, caller] = stack.peek(frame + Frame::LINK_OFFSET).unwrap_or_default();
                let caller = Frame::address_in_link(caller);
                (pc, frame) = if caller < frame { (call, caller) } else { (0, 0) };
            }
            frame_pointer = mark.called_from.load(Relaxed);
            match mark_at(mark.outer.load(Relaxed)) {
                Some(outer) if pc == 0 => mark = outer,
                _ if self.is_collecting.load(Relaxed) => return Activity::Collector,
                _ => return activity,
            }
        }
    }
}
