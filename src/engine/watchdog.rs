//! A thread that raises the signal when a program's process has grown too large.
//!
//! The heap's ledger cannot see what the allocator wastes between the pieces that it hands out. So
//! where the process is banter's alone, its real size is watched as well.

use std::sync::{Arc, mpsc};
use std::thread::JoinHandle;
use std::time::Duration;

use crate::runtime::memory::system::ResidentSize;
use crate::runtime::{Limits, Signal};

/// A program can touch only a few megabytes in this time.
const GLANCE_EVERY: Duration = Duration::from_millis(1);

/// Dropping it cancels it.
pub struct Watchdog(Option<(mpsc::Sender<()>, JoinHandle<()>)>);

impl Watchdog {
    pub fn for_memory(limits: &Limits, signal: &Arc<Signal>) -> Option<Watchdog> {
        limits.memory.filter(|_| limits.bounds_process)?;
        let (size, alarm) = (ResidentSize::open()?, signal.clone());
        let ceiling = limits.budget().process(size.read()?);
        let (cancel, cancelled) = mpsc::channel();
        let watch = move || {
            while cancelled.recv_timeout(GLANCE_EVERY) == Err(mpsc::RecvTimeoutError::Timeout) {
                if size.read().is_some_and(|size| size > ceiling) {
                    return alarm.run_out_of_memory();
                }
            }
        };
        let thread =
            std::thread::Builder::new().name("banter watchdog".into()).spawn(watch).ok()?;
        Some(Watchdog(Some((cancel, thread))))
    }
}

impl Drop for Watchdog {
    fn drop(&mut self) {
        if let Some((cancel, thread)) = self.0.take() {
            drop(cancel);
            // Joining makes sure that a late alarm cannot strike the next input.
            _ = thread.join();
        }
    }
}
