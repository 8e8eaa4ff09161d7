//! The clock that a profile is drawn against: the time that this thread's program has worked.
//!
//! That is the thread's processor time, so it stands still while the program waits for input. But a
//! huge multiplication runs on a thread of its own, so during the wait for that, the whole process's
//! processor time counts. All of this may be used in a signal handler, so each change is one store to one word.

use std::sync::atomic::{AtomicBool, AtomicI64, Ordering::Relaxed};
use std::time::Duration;

thread_local! {
    /// Twice the nanoseconds spent waiting for other threads' work. During such a wait it is odd,
    /// and lacks the process clock's reading.
    static DELEGATED: AtomicI64 = const { AtomicI64::new(0) };
    static DISCOUNTED: AtomicI64 = const { AtomicI64::new(0) };
    static IS_WAITING: AtomicBool = const { AtomicBool::new(false) };
}

pub fn now() -> Duration {
    let own = read(libc::CLOCK_THREAD_CPUTIME_ID) - DISCOUNTED.with(|it| it.load(Relaxed));
    Duration::from_nanos((own + delegated()).max(0) as u64)
}

/// Counts the work that is done during `wait`, since another thread does that for this one.
pub fn delegating<T>(wait: impl FnOnce() -> T) -> T {
    DELEGATED
        .with(|it| it.store(2 * (delegated() - read(libc::CLOCK_PROCESS_CPUTIME_ID)) + 1, Relaxed));
    let result = wait();
    DELEGATED.with(|it| it.store(2 * delegated(), Relaxed));
    result
}

/// Marks a wait for the outside world, so that the work before it is not blamed on it.
pub fn waiting<T>(wait: impl FnOnce() -> T) -> T {
    IS_WAITING.with(|it| it.store(true, Relaxed));
    let result = wait();
    IS_WAITING.with(|it| it.store(false, Relaxed));
    result
}

pub fn is_waiting() -> bool {
    IS_WAITING.with(|it| it.load(Relaxed))
}

/// Sets the clock back, for processor time that was not the program's.
pub fn discount(time: Duration) {
    DISCOUNTED.with(|it| it.fetch_add(time.as_nanos() as i64, Relaxed));
}

fn delegated() -> i64 {
    let word = DELEGATED.with(|it| it.load(Relaxed));
    (word >> 1) + if word & 1 == 1 { read(libc::CLOCK_PROCESS_CPUTIME_ID) } else { 0 }
}

/// Reads one of the system's clocks, in nanoseconds.
fn read(clock: libc::clockid_t) -> i64 {
    let mut time = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the pointer is to a `timespec`.
    unsafe { libc::clock_gettime(clock, &mut time) };
    Duration::new(time.tv_sec as u64, time.tv_nsec as u32).as_nanos() as i64
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_wait_counts_only_if_it_is_for_work() {
        let (pause, start) = (Duration::from_millis(40), now());
        std::thread::sleep(pause);
        assert!(now() - start < pause);
        let work = || while now() < pause {};
        let during = delegating(|| {
            std::thread::scope(|threads| _ = threads.spawn(work));
            now()
        });
        assert!(during - start >= pause && now() >= during);
    }
}
