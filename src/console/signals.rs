//! The one way in which SIGINT, SIGTERM and SIGHUP end banter.
//!
//! While there is nothing to lose, they end it at once. While a [`Catcher`] lives, they are only
//! noted, and stop the program. Everything then returns in the usual way, which flushes the output,
//! writes any report, restores the terminal and removes temporary files. Last comes [`conclude`].
//! A signal that the process was started ignoring stays ignored.

use std::sync::atomic::{AtomicBool, AtomicI32, AtomicUsize, Ordering::SeqCst};
use std::sync::{Arc, OnceLock};
use std::time::Duration;

use libc::{SIGHUP, SIGINT, SIGTERM, c_int};
use signal_hook::SigId;
use signal_hook::low_level::{emulate_default_handler, register, unregister};

use super::Status;
use crate::runtime::Signal;

static CATCHERS: AtomicUsize = AtomicUsize::new(0);
static IS_INTERRUPTED: AtomicBool = AtomicBool::new(false);
/// SIGTERM or SIGHUP, once one has come.
static TERMINATION: AtomicI32 = AtomicI32::new(0);

pub struct Catcher(Vec<SigId>);

impl Catcher {
    pub fn new() -> Catcher {
        CATCHERS.fetch_add(1, SeqCst);
        heeded();
        Catcher(Vec::new())
    }

    /// The signals also raise `stop`, which ends a program.
    pub fn raising(stop: &Arc<Signal>) -> Catcher {
        let mut catcher = Catcher::new();
        let catch = |&number: &c_int| {
            let stop = stop.clone();
            let raise =
                if number == SIGINT { Signal::pause_or_interrupt } else { Signal::interrupt };
            // SAFETY: the handler only uses atomics.
            unsafe { register(number, move || raise(&stop)).ok() }
        };
        catcher.0.extend(heeded().iter().filter_map(catch));
        // One may have come since an outer catcher was made.
        if has_come() {
            stop.interrupt();
        }
        catcher
    }
}

impl Drop for Catcher {
    fn drop(&mut self) {
        self.0.drain(..).for_each(|id| _ = unregister(id));
        CATCHERS.fetch_sub(1, SeqCst);
    }
}

/// Whether any of the signals has been noted.
pub fn has_come() -> bool {
    IS_INTERRUPTED.load(SeqCst) || termination().is_some()
}

/// Once one has, a reader that takes nothing for a second is given up on.
pub fn gives_up(waited: Duration) -> bool {
    has_come() && waited > Duration::from_secs(1)
}

/// The signal that has asked banter to end, if one has. Ctrl-C may mean less than that.
pub fn termination() -> Option<c_int> {
    Some(TERMINATION.load(SeqCst)).filter(|&number| number != 0)
}

/// For the prompt, where Ctrl-C ends only one input.
pub fn forget_interrupt() {
    IS_INTERRUPTED.store(false, SeqCst);
}

/// Ends the process by the signal that has asked for that. Otherwise, gives the status to end with.
pub fn conclude(status: Status) -> Status {
    termination().inspect(|&number| _ = emulate_default_handler(number));
    if IS_INTERRUPTED.load(SeqCst) { Status::Interrupted } else { status }
}

/// Runs `work` with the terminal's quit key left to a child process, which has the terminal.
pub fn without_quit<T>(work: impl FnOnce() -> T) -> T {
    // A child would inherit an ignored signal, but not a handler.
    extern "C" fn do_nothing(_: c_int) {}
    if is_ignored(libc::SIGQUIT) {
        return work();
    }
    // SAFETY: the handler does nothing.
    let before = unsafe { libc::signal(libc::SIGQUIT, do_nothing as *const () as usize) };
    let result = work();
    // SAFETY: it is what was there before.
    unsafe { libc::signal(libc::SIGQUIT, before) };
    result
}

/// The signals that are not ignored. Their first handler is installed at first need.
fn heeded() -> &'static [c_int] {
    static HEEDED: OnceLock<Vec<c_int>> = OnceLock::new();
    // SAFETY: the handler only uses atomics and raises a signal, which is safe in a handler.
    let heed = |&it: &c_int| !is_ignored(it) && unsafe { register(it, move || note(it)).is_ok() };
    HEEDED.get_or_init(|| [SIGINT, SIGTERM, SIGHUP].into_iter().filter(heed).collect())
}

fn note(number: c_int) {
    // `timeout` sends its signal twice, and the second must not cut the first one's work short.
    if CATCHERS.load(SeqCst) == 0 && !has_come() {
        _ = emulate_default_handler(number);
    }
    match number {
        SIGINT => IS_INTERRUPTED.store(true, SeqCst),
        _ => _ = TERMINATION.compare_exchange(0, number, SeqCst, SeqCst),
    }
}

fn is_ignored(number: c_int) -> bool {
    // SAFETY: all zeros is a valid `sigaction`, and with no new one given it is only filled in.
    unsafe {
        let mut action: libc::sigaction = std::mem::zeroed();
        libc::sigaction(number, std::ptr::null(), &mut action);
        action.sa_sigaction == libc::SIG_IGN
    }
}
