//! What a sampling profiler can see of a running program.
//!
//! A signal handler reads all this at an arbitrary instant, on the program's own thread. So every
//! field is an atomic word, and the reader checks each pointer before it follows it.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::code::{Frame, Pc};
use crate::runtime::CodeRef;
use crate::runtime::heap::{Chores, Store};
use crate::runtime::stack::Stack;

pub struct Probe {
    /// While compiled code is in a helper: its frame pointer, then the address of its site.
    pub callout: [AtomicUsize; 2],
    /// The address of the innermost [`Mark`] of the task that is running, or that last waited.
    innermost: AtomicUsize,
    /// The address of the code of the task that last began or ended; zero between programs.
    task: AtomicUsize,
    /// Whether the interpreter is to keep its mark up to date, and count calls and rounds.
    pub is_on: AtomicBool,
    chores: Arc<Chores>,
}

/// What one sample finds the program doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Glimpse {
    pub activity: Activity,
    pub store: Store,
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
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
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
    pub(super) fn new(chores: Arc<Chores>) -> Probe {
        let (callout, innermost, task, is_on) = Default::default();
        Probe { callout, innermost, task, is_on, chores }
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

    /// Runs `work`, which clears up after a side exit, as if it were a helper that compiled code had
    /// called for the site at this address. `callers` is the frame pointer of any compiled caller.
    #[inline]
    pub fn after_exit<T>(
        &self,
        site: usize,
        callers: Option<usize>,
        work: impl FnOnce() -> T,
    ) -> T {
        // Zero would mean that no helper is running, and this is no frame's address either.
        const NO_FRAME: usize = 1;
        self.callout[1].store(site, Relaxed);
        self.callout[0].store(callers.unwrap_or(NO_FRAME), Relaxed);
        let result = work();
        self.callout[0].store(0, Relaxed);
        result
    }

    /// Says that a task with this code is beginning or ending, and so has no frame. Without one, no
    /// program is running.
    pub fn set_task(&self, code: Option<CodeRef>) {
        self.task.store(code.map_or(0, CodeRef::address), Relaxed);
        self.innermost.store(0, Relaxed);
        self.callout[0].store(0, Relaxed);
    }

    /// Runs `work`, which lets other tasks run. This task's place stays on show until the next
    /// shows its own, so the scheduler's time goes to the wait that caused it. A task that is to
    /// start meanwhile must be announced by [`Probe::set_task`].
    #[inline(always)]
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        let words = [&self.callout[1], &self.callout[0], &self.innermost];
        let saved = words.map(|word| word.load(Relaxed));
        let result = work();
        words.into_iter().zip(saved).for_each(|(word, value)| word.store(value, Relaxed));
        result
    }

    /// Reports the addresses that make up the call stack, innermost first, until `visit` refuses
    /// one. Each is in machine code, in register code, of a site, or of a task's code; a few may be
    /// junk. `machine` is the interrupted program counter and frame pointer. It allocates nothing.
    ///
    /// # Safety
    /// The program must stand still meanwhile, as it does for a signal handler on its own thread.
    pub unsafe fn sample(
        &self,
        machine: (usize, usize),
        visit: impl FnMut(usize) -> bool,
    ) -> Glimpse {
        // SAFETY: the caller's promise.
        let activity = unsafe { self.walk(machine, visit) };
        let is_collecting = self.chores.is_collecting.load(Relaxed);
        Glimpse {
            activity: if is_collecting { Activity::Collector } else { activity },
            store: self.chores.store(),
        }
    }

    /// # Safety
    /// As for [`Probe::sample`].
    unsafe fn walk(
        &self,
        machine: (usize, usize),
        mut visit: impl FnMut(usize) -> bool,
    ) -> Activity {
        // SAFETY: `within` borrows a mark and its stack for as long as it is in the chain, and
        // cannot return while the program stands still, or while its task waits.
        let mark_at = |address: usize| unsafe { (address as *const Mark).as_ref() };
        let Some(mut mark) = mark_at(self.innermost.load(Relaxed)) else {
            // Between programs, the next is being read and translated.
            let task = self.task.load(Relaxed);
            return if task != 0 && visit(task) { Activity::Helper } else { Activity::Compiler };
        };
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
                _ => return activity,
            }
        }
    }
}
