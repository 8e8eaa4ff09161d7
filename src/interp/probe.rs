//! What a sampling profiler can see of a running program.
//!
//! A signal handler reads all this at an arbitrary instant, on the program's own thread. So every
//! field is an atomic word, and the reader checks each pointer before it follows it.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering::Relaxed};

use super::code::{Frame, Pc};
use crate::runtime::stack::Stack;

#[derive(Default)]
#[repr(C)]
pub struct Probe {
    /// While compiled code is in a helper: its frame pointer, then the address of its site.
    pub callout: [AtomicUsize; 2],
    /// The address of the running task's innermost [`Mark`].
    pub innermost: AtomicUsize,
    /// Whether the interpreter is to keep its mark up to date, and count calls and rounds.
    pub is_on: AtomicBool,
}

/// Where one interpreter is. It lives on the machine's stack, above the compiled frames that the
/// interpreter has called and below those that called it.
#[derive(Default)]
pub struct Mark {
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
        self.pc.store(pc.0, Relaxed);
        self.frame.store(frame.address(), Relaxed);
    }

    #[inline(always)]
    pub fn set_activity(&self, activity: Activity) {
        self.activity.store(activity as usize, Relaxed);
    }
}

impl Probe {
    /// Runs `work` with `mark` as the innermost.
    #[inline]
    pub(super) fn within<T>(&self, mark: &Mark, called_from: usize, work: impl FnOnce() -> T) -> T {
        mark.outer.store(self.innermost.load(Relaxed), Relaxed);
        mark.called_from.store(called_from, Relaxed);
        std::sync::atomic::compiler_fence(std::sync::atomic::Ordering::Release);
        self.innermost.store(std::ptr::from_ref(mark) as usize, Relaxed);
        let result = work();
        self.innermost.store(mark.outer.load(Relaxed), Relaxed);
        result
    }

    /// Runs `work`, which lets other tasks run, with this task's place put aside.
    pub fn aside<T>(&self, work: impl FnOnce() -> T) -> T {
        let words = [&self.innermost, &self.callout[0], &self.callout[1]];
        let saved = words.map(|word| word.load(Relaxed));
        words.iter().for_each(|word| word.store(0, Relaxed));
        let result = work();
        words.iter().zip(saved).rev().for_each(|(word, value)| word.store(value, Relaxed));
        result
    }

    pub fn mark(&self) -> Option<&Mark> {
        // SAFETY: `within` takes a mark out of the chain before the mark goes.
        unsafe { (self.innermost.load(Relaxed) as *const Mark).as_ref() }
    }

    /// Reports the addresses that make up the call stack, innermost first, until `visit` refuses
    /// one. Each is in machine code, in register code, or of a site; a few may be junk. `machine`
    /// is the interrupted program counter and frame pointer. It allocates nothing.
    pub fn walk(
        &self,
        stack: &Stack,
        machine: (usize, usize),
        mut visit: impl FnMut(usize) -> bool,
    ) -> Activity {
        let Some(mut mark) = self.mark() else { return Activity::Helper };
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
            // SAFETY: as in `mark`.
            match unsafe { (mark.outer.load(Relaxed) as *const Mark).as_ref() } {
                Some(outer) if pc == 0 => mark = outer,
                _ => return activity,
            }
        }
    }
}
