//! Raises the signal when a program's time is up.

use std::sync::{Arc, mpsc};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::runtime::Signal;

/// Dropping the timer cancels it.
pub struct Timer(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl Timer {
    pub fn start(limit: Duration, signal: Arc<Signal>) -> Timer {
        let (cancel, cancelled) = mpsc::channel();
        let alarm = signal.clone();
        let thread = std::thread::Builder::new().name("banter timer".into()).spawn(move || {
            if cancelled.recv_timeout(limit) == Err(mpsc::RecvTimeoutError::Timeout) {
                alarm.time_out();
            }
        });
        // A limit that cannot be kept must not let the program run unbounded.
        Timer(thread.inspect_err(|_| signal.time_out()).ok().map(|thread| (cancel, thread)))
    }
}

impl Drop for Timer {
    fn drop(&mut self) {
        if let Some((cancel, thread)) = self.0.take() {
            drop(cancel);
            // Joining makes sure that a late alarm cannot strike the next input.
            _ = thread.join();
        }
    }
}
