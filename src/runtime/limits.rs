//! Bounds on depth, time and memory, and the word that running code polls.

use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::{OnceLock, mpsc};
use std::time::Duration;

use super::{Fault, Runtime, Stop};

/// Depth is counted, not measured on the stack, so that every tier fails at the same call.
pub const MAX_CALL_DEPTH: usize = 250_000;

/// No machine's default limit is lower, so until then nobody needs to find out what it is.
const LEAST_DEFAULT_MEMORY: usize = 8 << 20;

#[derive(Clone, Copy, Debug, Default)]
pub struct Limits {
    /// For each input.
    pub time: Option<Duration>,
    /// In bytes. Without one, the limit is half of what the machine or its container has.
    pub memory: Option<usize>,
}

impl Limits {
    pub fn memory_or_default(&self) -> usize {
        static DEFAULT: OnceLock<usize> = OnceLock::new();
        let half = || (installed_memory() / 2).max(LEAST_DEFAULT_MEMORY);
        self.memory.unwrap_or_else(|| *DEFAULT.get_or_init(half))
    }

    pub(super) fn allow(&self, bytes: usize) -> bool {
        self.memory.is_none() && bytes <= LEAST_DEFAULT_MEMORY || bytes <= self.memory_or_default()
    }
}

fn installed_memory() -> usize {
    // SAFETY: `sysconf` takes no pointers.
    let (pages, page) =
        unsafe { (libc::sysconf(libc::_SC_PHYS_PAGES), libc::sysconf(libc::_SC_PAGESIZE)) };
    let machine = usize::try_from(pages.saturating_mul(page)).unwrap_or(usize::MAX);
    let own_group = std::fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    let own_group = own_group.lines().find_map(|line| line.strip_prefix("0::")).unwrap_or("/");
    let groups = std::path::Path::new(own_group).ancestors();
    groups
        .map(|group| format!("/sys/fs/cgroup{}/memory.max", group.display()))
        .chain(["/sys/fs/cgroup/memory/memory.limit_in_bytes".to_owned()])
        .filter_map(|file| std::fs::read_to_string(file).ok()?.trim().parse().ok())
        .fold(machine, usize::min)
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
    timed_out: AtomicBool,
    is_out_of_memory: AtomicBool,
}

impl Default for Signal {
    fn default() -> Signal {
        Signal {
            depth_limit: AtomicUsize::new(MAX_CALL_DEPTH),
            timed_out: AtomicBool::new(false),
            is_out_of_memory: AtomicBool::new(false),
        }
    }
}

impl Signal {
    /// Safe to call from a signal handler.
    pub fn interrupt(&self) {
        self.depth_limit.store(0, Ordering::Release);
    }

    pub fn time_out(&self) {
        self.timed_out.store(true, Ordering::Relaxed);
        self.interrupt();
    }

    /// For code that finds memory short where it cannot fail.
    pub fn run_out_of_memory(&self) {
        self.is_out_of_memory.store(true, Ordering::Relaxed);
        self.interrupt();
    }

    pub fn clear(&self) {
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

    #[inline]
    pub fn poll(&self) -> Result<(), Stop> {
        match self.depth_limit.load(Ordering::Acquire) {
            0 if self.timed_out.load(Ordering::Relaxed) => Err(Stop::OutOfTime),
            0 if self.is_out_of_memory.load(Ordering::Relaxed) => Err(Stop::OutOfMemory),
            0 => Err(Stop::Interrupted),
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
            .map_err(|_| Stop::OutOfMemory)?;
        loop {
            match receiver.recv_timeout(Duration::from_millis(20)) {
                Ok(result) => return Ok(result),
                Err(mpsc::RecvTimeoutError::Timeout) => self.signal.poll()?,
                // The big-number library panics when the system refuses it memory.
                Err(mpsc::RecvTimeoutError::Disconnected) => return Err(Stop::OutOfMemory.into()),
            }
        }
    }
}
