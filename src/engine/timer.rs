//! The thread that raises the signal when a run's time is up.
//!
//! An embedder may start millions of runs a second, which is too many to start a thread for, or even to
//! read the clock. So a run only publishes its number. The thread looks at that now and then, and
//! strikes once it has seen the same number for the whole of the limit. It is late by at most the time
//! between two looks, and it sleeps while nothing runs.

use std::cell::{Cell, OnceCell};
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering::SeqCst};
use std::thread::{self, JoinHandle};
use std::time::{Duration, Instant};

use crate::runtime::Signal;

/// What stands in place of a run's number when there is no run, while the signal is being raised, and
/// when the thread is to end.
const IDLE: u64 = 0;
const STRIKING: u64 = 1;
const CLOSED: u64 = 2;

/// The thread looks this many times within the limit, as far as the bounds below allow.
const LOOKS_PER_LIMIT: u32 = 32;
const SHORTEST_PAUSE: Duration = Duration::from_millis(1);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);

pub struct Timer {
    shared: Arc<Shared>,
    thread: OnceCell<JoinHandle<()>>,
    last_run: Cell<u64>,
}

struct Shared {
    limit: Duration,
    signal: Arc<Signal>,
    run: AtomicU64,
    /// Whether the thread must be woken for the next run.
    is_asleep: AtomicBool,
}

/// A run that is being timed. Once this has been dropped, the timer cannot raise the signal.
pub struct Timing(Rc<Timer>);

impl Timer {
    pub fn new(limit: Duration, signal: Arc<Signal>) -> Rc<Timer> {
        let shared = Arc::new(Shared { limit, signal, run: IDLE.into(), is_asleep: false.into() });
        Rc::new(Timer { shared, thread: OnceCell::new(), last_run: CLOSED.into() })
    }

    pub fn limit(&self) -> Duration {
        self.shared.limit
    }

    pub fn start(self: &Rc<Timer>) -> Timing {
        self.last_run.update(|number| number + 1);
        self.shared.run.store(self.last_run.get(), SeqCst);
        match self.thread.get() {
            None => self.spawn(),
            Some(_) if !self.shared.is_asleep.load(SeqCst) => {}
            Some(thread) => {
                self.shared.is_asleep.store(false, SeqCst);
                thread.thread().unpark();
            }
        }
        Timing(self.clone())
    }

    #[cold]
    fn spawn(&self) {
        let shared = self.shared.clone();
        match thread::Builder::new().name("banter timer".into()).spawn(move || shared.watch()) {
            Ok(thread) => _ = self.thread.set(thread),
            // A limit that cannot be kept must not let the program run unbounded.
            Err(_) => self.shared.signal.lack_thread(),
        }
    }
}

impl Shared {
    fn watch(&self) {
        let pause = (self.limit / LOOKS_PER_LIMIT).clamp(SHORTEST_PAUSE, LONGEST_PAUSE);
        let (mut watched, mut since) = (IDLE, Instant::now());
        loop {
            let run = self.run.load(SeqCst);
            if run != watched {
                (watched, since) = (run, Instant::now());
            }
            match (run, self.limit.saturating_sub(since.elapsed())) {
                (CLOSED, _) => return,
                (IDLE, _) => {
                    // The pause comes first, so that a stream of short runs seldom has to wake us.
                    thread::park_timeout(pause);
                    self.sleep_while_idle();
                }
                (_, Duration::ZERO) => self.strike(run),
                (_, left) => thread::park_timeout(left.min(pause)),
            }
        }
    }

    /// A run that starts meanwhile either sees that we are asleep, or is seen by us.
    fn sleep_while_idle(&self) {
        self.is_asleep.store(true, SeqCst);
        if self.run.load(SeqCst) == IDLE {
            thread::park();
        }
        self.is_asleep.store(false, SeqCst);
    }

    fn strike(&self, run: u64) {
        if self.run.compare_exchange(run, STRIKING, SeqCst, SeqCst).is_ok() {
            self.signal.time_out();
            self.run.store(IDLE, SeqCst);
        }
    }
}

impl Drop for Timing {
    fn drop(&mut self) {
        let (own, run) = (self.0.last_run.get(), &self.0.shared.run);
        // Waiting for a strike to end makes sure that it cannot hit the next run.
        while run.compare_exchange(own, IDLE, SeqCst, SeqCst) == Err(STRIKING) {
            thread::yield_now();
        }
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        self.shared.run.store(CLOSED, SeqCst);
        if let Some(thread) = self.thread.take() {
            thread.thread().unpark();
            _ = thread.join();
        }
    }
}
