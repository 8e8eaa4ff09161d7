//! Stops compiling once the signal is raised, which is how Ctrl-C and the time limit arrive.
//!
//! A front end does its work under [`watching`], and keeps the result only afterwards. The signal
//! stays raised, so a long loop just ends early, with [`UntilHalted`], and whatever would trust that
//! loop's result calls [`check`] first. The watched signal is the thread's, because the lexers and
//! the graph algorithms also serve the prompt and the optimiser, where nothing halts them.

use std::cell::RefCell;
use std::mem::ManuallyDrop;
use std::sync::Arc;

use crate::runtime::Signal;
use crate::source::{Diagnostic, Message, Span};

thread_local! {
    /// It is empty when a thread ends. With no destructor, it can be used in those of others.
    static WATCHED: ManuallyDrop<RefCell<Option<Arc<Signal>>>> = const { ManuallyDrop::new(RefCell::new(None)) };
}

/// The work was given up. The signal says why.
#[derive(Debug)]
pub struct Halted;

/// Runs `work`, and throws away what it gives if the signal has been raised by then.
pub fn watching<T, E: From<Halted>>(
    signal: Arc<Signal>,
    work: impl FnOnce() -> Result<T, E>,
) -> Result<T, E> {
    let _outer = Outer(watch(Some(signal)));
    let result = work();
    check()?;
    result
}

/// Runs short `work` to its end, for a result that outlasts the input.
pub fn unwatched<T>(work: impl FnOnce() -> Result<T, Halted>) -> T {
    let _outer = Outer(watch(None));
    work().expect("no signal is watched")
}

/// Gives what was watched before.
fn watch(signal: Option<Arc<Signal>>) -> Option<Arc<Signal>> {
    WATCHED.with(|watched| watched.replace(signal))
}

#[inline]
pub fn is_due() -> bool {
    WATCHED.with(|watched| {
        let watched = watched.borrow();
        #[cfg(test)]
        watched.iter().for_each(|signal| fuse::burn(signal));
        watched.as_ref().is_some_and(|signal| signal.poll().is_err())
    })
}

#[inline]
pub fn check() -> Result<(), Halted> {
    if is_due() { Err(Halted) } else { Ok(()) }
}

pub trait UntilHalted: Iterator + Sized {
    fn until_halted(self) -> impl Iterator<Item = Self::Item> {
        self.take_while(|_| !is_due())
    }
}

impl<I: Iterator> UntilHalted for I {}

/// What was watched before, to put back.
struct Outer(Option<Arc<Signal>>);

impl Drop for Outer {
    fn drop(&mut self) {
        watch(self.0.take());
    }
}

impl From<Halted> for Diagnostic {
    fn from(_: Halted) -> Diagnostic {
        Message::new("compiling was stopped").error_at(Span::NONE)
    }
}

impl From<Halted> for Vec<Diagnostic> {
    fn from(halted: Halted) -> Vec<Diagnostic> {
        vec![halted.into()]
    }
}

/// Lets a test raise the signal at any one of the places that look for it.
#[cfg(test)]
pub mod fuse {
    use std::cell::Cell;

    use crate::runtime::Signal;

    thread_local! {
        /// How many more looks find nothing.
        pub static LOOKS: Cell<Option<usize>> = const { Cell::new(None) };
    }

    pub(super) fn burn(signal: &Signal) {
        if LOOKS.replace(LOOKS.get().and_then(|looks| looks.checked_sub(1))) == Some(0) {
            signal.interrupt();
        }
    }
}
