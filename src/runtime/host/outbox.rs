//! The buffer for standard output, and the thread that empties it while a program works in silence.
//!
//! The program only adds to the end, and says how far it has got with one plain store. So printing
//! takes no lock. The *courier* looks in a few times a second, and writes what is new.

use std::cell::UnsafeCell;
use std::io::Result;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError, Weak};
use std::time::Duration;

pub const CAPACITY: usize = 8 << 10;
const ROUNDS_EVERY: Duration = Duration::from_millis(250);
const COURIER_STACK: usize = 64 << 10;

/// Writes some of the bytes to standard output, from any thread, and gives how many.
pub type Delivery = fn(&[u8]) -> Result<usize>;

pub struct Outbox {
    shared: Arc<Shared>,
    /// How the courier is to write, until it has been started.
    delivery: Option<Delivery>,
}

struct Shared {
    bytes: UnsafeCell<[u8; CAPACITY]>,
    filled: AtomicUsize,
    /// How much of that has been written. The bytes are read only by the holder of this lock.
    sent: Mutex<usize>,
}

// SAFETY: the one `Outbox` writes only beyond `filled`, and lowers that only under the lock.
unsafe impl Sync for Shared {}

impl Outbox {
    pub fn new(delivery: Option<Delivery>) -> Outbox {
        let shared = Shared { bytes: [0; CAPACITY].into(), filled: 0.into(), sent: 0.into() };
        Outbox { shared: Arc::new(shared), delivery }
    }

    /// Gives whether the bytes fit.
    #[inline]
    pub fn add(&mut self, bytes: &[u8]) -> bool {
        let filled = self.shared.filled.load(Ordering::Relaxed);
        if bytes.len() > CAPACITY - filled {
            return false;
        }
        // SAFETY: they fit, and nobody reads beyond `filled`.
        unsafe {
            let end = self.shared.bytes.get().cast::<u8>().add(filled);
            end.copy_from_nonoverlapping(bytes.as_ptr(), bytes.len());
        }
        self.shared.filled.store(filled + bytes.len(), Ordering::Release);
        if let Some(delivery) = self.delivery.take() {
            start_courier(Arc::downgrade(&self.shared), delivery);
        }
        true
    }

    #[inline]
    pub fn is_empty(&self) -> bool {
        self.shared.filled.load(Ordering::Relaxed) == 0
    }

    /// Hands `write` all that has not been sent, and is empty afterwards.
    pub fn empty<T>(&mut self, write: impl FnOnce(&[u8]) -> T) -> T {
        let mut sent = self.shared.lock();
        let result = write(self.shared.unsent(&sent));
        self.shared.filled.store(0, Ordering::Relaxed);
        *sent = 0;
        result
    }
}

impl Shared {
    fn lock(&self) -> MutexGuard<'_, usize> {
        self.sent.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn unsent<'a>(&'a self, sent: &'a MutexGuard<usize>) -> &'a [u8] {
        let count = self.filled.load(Ordering::Acquire) - **sent;
        // SAFETY: those have been filled, and stay as they are while the lock is held.
        unsafe { std::slice::from_raw_parts(self.bytes.get().cast::<u8>().add(**sent), count) }
    }

    /// A failure is left for the program to meet, when it next empties the buffer.
    fn deliver(&self, delivery: Delivery) {
        let mut sent = self.lock();
        while let bytes @ [_, ..] = self.unsent(&sent)
            && let Ok(count @ 1..) = delivery(bytes)
        {
            *sent += count;
        }
    }
}

/// Where no thread can be had, output waits until the buffer is full or the program ends.
#[cold]
fn start_courier(outbox: Weak<Shared>, delivery: Delivery) {
    let thread = std::thread::Builder::new().name("banter courier".into());
    _ = thread.stack_size(COURIER_STACK).spawn(move || {
        loop {
            std::thread::sleep(ROUNDS_EVERY);
            let Some(outbox) = outbox.upgrade() else { return };
            outbox.deliver(delivery);
        }
    });
}
