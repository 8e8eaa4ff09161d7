//! Sends the program's thread the signal that takes a sample.
//!
//! On Linux a timer sends it. A thread that sent it would have to be running itself, and on a busy
//! machine it gets its turn just when the program waits. So short bursts of work would never be seen.

use std::io;
use std::time::Duration;

/// The thread that made it must outlive it.
pub struct Alarm(Handle);

#[cfg(target_os = "linux")]
type Handle = libc::timer_t;
#[cfg(not(target_os = "linux"))]
type Handle = libc::pthread_t;

// SAFETY: the handle is only a name for something of the system's, which any thread may use.
unsafe impl Send for Alarm {}

#[cfg(target_os = "linux")]
impl Alarm {
    pub fn for_this_thread() -> io::Result<Alarm> {
        // SAFETY: all zeros is a valid `sigevent`, and the pointers are to that and to a handle.
        unsafe {
            let (mut event, mut timer): (libc::sigevent, Handle) = std::mem::zeroed();
            (event.sigev_notify, event.sigev_signo) = (libc::SIGEV_THREAD_ID, libc::SIGPROF);
            event.sigev_notify_thread_id = libc::gettid();
            match libc::timer_create(libc::CLOCK_MONOTONIC, &mut event, &mut timer) {
                0 => Ok(Alarm(timer)),
                _ => Err(io::Error::last_os_error()),
            }
        }
    }

    /// Has it go off once, at a random moment within this time, which is under a second.
    pub fn set_within(&self, time: Duration) {
        // SAFETY: all zeros is a valid `itimerspec`, and the timer exists until `self` is dropped.
        unsafe {
            let mut setting: libc::itimerspec = std::mem::zeroed();
            setting.it_value.tv_nsec = fastrand::u32(1..=time.subsec_nanos()) as libc::c_long;
            libc::timer_settime(self.0, 0, &setting, std::ptr::null_mut());
        }
    }
}

#[cfg(target_os = "linux")]
impl Drop for Alarm {
    fn drop(&mut self) {
        // SAFETY: it is our own timer, and is not used again.
        unsafe { libc::timer_delete(self.0) };
    }
}

#[cfg(not(target_os = "linux"))]
impl Alarm {
    pub fn for_this_thread() -> io::Result<Alarm> {
        // SAFETY: it has no preconditions.
        Ok(Alarm(unsafe { libc::pthread_self() }))
    }

    /// Here it goes off at once.
    pub fn set_within(&self, _: Duration) {
        // SAFETY: the thread outlives `self`.
        unsafe { libc::pthread_kill(self.0, libc::SIGPROF) };
    }
}
