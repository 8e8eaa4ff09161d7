//! Bounds on depth, time and memory, and the word that running code polls.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{OnceLock, mpsc};
use std::time::Duration;

use super::memory::{Budget, system};
use super::{Fault, Runtime, Stop, clock, stack};
use crate::source::Message;

/// Depth is counted, not measured on the stack, so that every tier fails at the same call.
pub const MAX_CALL_DEPTH: usize = 250_000;

/// No machine's default limit is lower, so until then nobody needs to find out what it is.
const LEAST_DEFAULT_MEMORY: usize = 8 << 20;
/// The address space that is set aside for the executable, its threads and the allocator's reserves.
const OWN_ADDRESS_SPACE: usize = 128 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    /// How long each input may take.
    pub time: Option<Duration>,
    /// How many bytes values may take. The default is half of what the machine or its container has.
    pub memory: Option<usize>,
    /// Whether nothing else lives in the process, so that the limit can go for its whole size.
    pub bounds_process: bool,
}

impl Limits {
    pub fn budget(&self) -> Budget {
        static DEFAULT: OnceLock<usize> = OnceLock::new();
        let half = || (system::installed_memory() / 2).max(LEAST_DEFAULT_MEMORY);
        let limit = self.memory.unwrap_or_else(|| *DEFAULT.get_or_init(half));
        Budget::of(limit.min(share_of_address_space()))
    }

    pub(super) fn allow(&self, fits: impl Fn(Budget) -> bool) -> bool {
        let least = Budget::of(LEAST_DEFAULT_MEMORY.min(share_of_address_space()));
        self.memory.is_none() && fits(least) || fits(self.budget())
    }

    /// Says which limit a program has run into.
    pub(super) fn explain_memory(&self) -> Message {
        let limit = self.budget().values;
        match system::address_space().filter(|_| limit == share_of_address_space()) {
            Some(space) => {
                let (space, limit) = (show_size(space), show_size(limit));
                Message::new(format!("this needs more address space than the {space} it has"))
                    .note(format!(
                        "beside stacks and banter itself, that leaves {limit} for values"
                    ))
                    .help("`ulimit -v` and `ulimit -d` set the limit")
            }
            None => Message::new(format!(
                "this needs more than the memory limit of {}",
                show_size(limit)
            ))
            .help("`--max-memory` sets the limit"),
        }
    }
}

/// What values may take, so that the program is refused before the system refuses the allocator.
fn share_of_address_space() -> usize {
    let Some(space) = system::address_space() else { return usize::MAX };
    let usable = space.saturating_sub(OWN_ADDRESS_SPACE);
    (usable / 3).min(usable.saturating_sub(stack::reserved()) / 2).max(2 << 20)
}

/// The address space that a heap of this size needs, with banter's own.
pub(super) fn address_space_for(heap: usize) -> usize {
    heap.saturating_mul(2).saturating_add(OWN_ADDRESS_SPACE)
}

/// A number of bytes for people: `64 MiB`, `1.5 GiB`.
pub fn show_size(bytes: usize) -> String {
    let units = [("GiB", 1 << 30), ("MiB", 1 << 20), ("KiB", 1 << 10)];
    let (name, unit) = units.into_iter().find(|&(_, unit)| bytes >= unit).unwrap_or(("bytes", 1));
    format!("{} {name}", (bytes as f64 / unit as f64 * 10.0).round() / 10.0)
}

/// Lets another thread, or a signal handler, stop a running program.
///
/// Calls compare their depth with one word, and back edges compare it with zero. Setting that
/// word to zero therefore stops both, so these safepoints cost nothing beyond the depth check.
#[derive(Debug)]
#[repr(C)]
pub struct Signal {
    depth_limit: AtomicUsize,
    /// The floor of the running task's stack, which compiled code reads beside the depth limit.
    stack_floor: AtomicUsize,
    timed_out: AtomicBool,
    is_out_of_memory: AtomicBool,
    lacks_thread: AtomicBool,
    /// Whether a debugger can stop the program and let it go on.
    can_pause: AtomicBool,
    /// Whether that is all that has been asked for.
    is_pausing: AtomicBool,
}

impl Default for Signal {
    fn default() -> Signal {
        Signal {
            depth_limit: AtomicUsize::new(MAX_CALL_DEPTH),
            stack_floor: AtomicUsize::new(0),
            timed_out: AtomicBool::new(false),
            is_out_of_memory: AtomicBool::new(false),
            lacks_thread: AtomicBool::new(false),
            can_pause: AtomicBool::new(false),
            is_pausing: AtomicBool::new(false),
        }
    }
}

impl Signal {
    /// Safe to call from a signal handler.
    pub fn interrupt(&self) {
        self.is_pausing.store(false, Ordering::Relaxed);
        self.depth_limit.store(0, Ordering::Release);
    }

    /// Makes compiled code leave, so that the debugger can stop at the next statement. Unlike an
    /// interrupt, it cuts no operation short.
    pub fn pause(&self) {
        if self.depth_limit() != 0 && self.can_pause.load(Ordering::Relaxed) {
            self.is_pausing.store(true, Ordering::Relaxed);
            self.depth_limit.store(0, Ordering::Release);
        }
    }

    /// What Ctrl-C does: it pauses if that is possible and has not been tried, and else interrupts.
    pub fn pause_or_interrupt(&self) {
        match self.depth_limit() != 0 && self.can_pause.load(Ordering::Relaxed) {
            true => self.pause(),
            false => self.interrupt(),
        }
    }

    pub fn allow_pause(&self, is_allowed: bool) {
        self.can_pause.store(is_allowed, Ordering::Relaxed);
    }

    pub fn is_pausing(&self) -> bool {
        self.is_pausing.load(Ordering::Relaxed)
    }

    pub fn time_out(&self) {
        self.timed_out.store(true, Ordering::Relaxed);
        self.interrupt();
    }

    /// Stops the program at its next safepoint, for code that finds memory short where it cannot fail.
    pub fn run_out_of_memory(&self) {
        self.is_out_of_memory.store(true, Ordering::Relaxed);
        self.interrupt();
    }

    /// Stops the program because no thread could be started to keep its time limit.
    pub fn lack_thread(&self) {
        self.lacks_thread.store(true, Ordering::Relaxed);
        self.interrupt();
    }

    pub fn clear(&self) {
        self.is_pausing.store(false, Ordering::Relaxed);
        self.lacks_thread.store(false, Ordering::Relaxed);
        self.is_out_of_memory.store(false, Ordering::Relaxed);
        self.timed_out.store(false, Ordering::Relaxed);
        self.depth_limit.store(MAX_CALL_DEPTH, Ordering::Release);
    }

    #[inline]
    pub fn depth_limit(&self) -> usize {
        self.depth_limit.load(Ordering::Relaxed)
    }

    /// The address of the polled word.
    pub fn address(&self) -> usize {
        self.depth_limit.as_ptr() as usize
    }

    pub fn stack_floor_address(&self) -> usize {
        self.stack_floor.as_ptr() as usize
    }

    #[inline]
    pub(super) fn set_stack_floor(&self, address: usize) {
        self.stack_floor.store(address, Ordering::Relaxed);
    }

    #[inline]
    pub fn poll(&self) -> Result<(), Stop> {
        match self.depth_limit.load(Ordering::Acquire) {
            0 if self.timed_out.load(Ordering::Relaxed) => Err(Stop::OutOfTime),
            0 if self.is_out_of_memory.load(Ordering::Relaxed) => Err(Stop::OutOfMemory),
            0 if self.lacks_thread.load(Ordering::Relaxed) => Err(Stop::NoThread),
            0 if !self.is_pausing() => Err(Stop::Interrupted),
            _ => Ok(()),
        }
    }
}

impl Runtime {
    /// Runs work that cannot poll, such as one huge multiplication, so that a signal still ends
    /// the program at once. The work is then abandoned to finish on its own thread.
    pub fn interruptibly<T: Send + 'static>(
        &self,
        work: impl FnOnce() -> T + Send + 'static,
    ) -> Result<T, Fault> {
        let (sender, receiver) = mpsc::channel();
        std::thread::Builder::new()
            .spawn(move || sender.send(work()).is_ok())
            .map_err(|_| Stop::NoThread)?;
        loop {
            match clock::delegating(|| receiver.recv_timeout(Duration::from_millis(20))) {
                Ok(result) => return Ok(result),
                Err(mpsc::RecvTimeoutError::Timeout) => self.signal.poll()?,
                // The big-number library panics when the system refuses it memory.
                Err(mpsc::RecvTimeoutError::Disconnected) => return Err(Stop::OutOfMemory.into()),
            }
        }
    }
}
