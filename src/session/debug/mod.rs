//! The debugger, as the prompt and `banter dap` both use it.
//!
//! [`run`] starts a program and lets it go on. While it is stopped, one of its [`frames`] is chosen,
//! and every input to the session runs there. [`breakpoints`] and [`watches`] say where it stops.
//! For editors, [`items`] opens values part by part, and [`expressions`] works them out and stores them.

mod breakpoints;
mod expressions;
mod frames;
mod items;
mod run;
#[cfg(test)]
mod tests;
mod watches;

use std::rc::Rc;

use super::{Error, Section, Session};
use crate::engine::debugger::Suspension;
use crate::ir::debug::Place;
use crate::lang::frame::Frame;
use crate::source::Message;
pub use breakpoints::{Breakpoint, Target};
pub use expressions::Evaluation;
pub use frames::FrameId;
pub use items::{Holder, Item};
pub use run::{Motion, Progress};
pub use watches::Change;
use watches::Watched;

/// Why a program has stopped.
pub enum Event {
    Step,
    /// The function that was being finished has given this, as its caller's language shows it.
    Returned(String),
    Breakpoint(usize),
    /// The condition of the breakpoint with this number could not be worked out.
    ConditionFailed(usize, Error),
    Changed(Vec<Change>),
    Paused,
    /// Its frames can be looked at, but it cannot go on.
    Failed(Error),
}

#[derive(Default)]
pub(super) struct Debugging {
    /// Whether errors and Ctrl-C stop programs even while there is no breakpoint.
    is_requested: bool,
    /// Whether code is being timed, and so must not stop.
    is_held_off: bool,
    breakpoints: Vec<Breakpoint>,
    watches: Vec<Watched>,
    /// Breakpoints and watches are numbered together, from 1.
    last_number: usize,
    /// The sections of the program that have not ended, the running one first.
    sections: Vec<Section>,
    stop: Option<Stop>,
    /// What the user should hear of, beside the stops.
    notices: Vec<Message>,
}

struct Stop {
    suspension: Box<Suspension>,
    chosen: FrameId,
    /// The chosen frame as its front end has it, and where each of its variables is.
    view: Rc<Frame>,
    places: Vec<Place>,
    kept: items::Kept,
}

impl Session {
    /// Has every program stop at an error or Ctrl-C. Call it before compiling what is to be debugged.
    pub(crate) fn start_debugging(&mut self) {
        let is_tracing = self.is_tracing();
        self.set_tracing(is_tracing);
        self.debugging.is_requested = true;
    }

    /// Whether a program that starts now can be stopped.
    pub(crate) fn is_debugging(&self) -> bool {
        let Debugging { is_requested, is_held_off, breakpoints, watches, .. } = &self.debugging;
        !is_held_off && (*is_requested || !breakpoints.is_empty() || !watches.is_empty())
    }

    /// While the debugger is held off, programs run as if there were none.
    pub(crate) fn hold_debugger_off(&mut self, is_held_off: bool) {
        self.debugging.is_held_off = is_held_off;
        self.choose_form();
    }

    pub(crate) fn is_stopped(&self) -> bool {
        self.debugging.stop.is_some()
    }

    /// `what` says what cannot be done meanwhile.
    pub(crate) fn refuse_if_stopped(&self, what: &str) -> Result<(), Error> {
        if !self.is_stopped() {
            return Ok(());
        }
        let message = Message::new(format!("{what} while a program is stopped"));
        Err(refusal(message.help("`:continue` lets it end, and `:abandon` ends it now")))
    }

    pub(crate) fn take_notices(&mut self) -> Vec<Message> {
        std::mem::take(&mut self.debugging.notices)
    }

    /// Removes a breakpoint or a watch. Gives whether there was one.
    pub(crate) fn clear(&mut self, number: usize) -> bool {
        let was_there = self.clear_breakpoint(number) || self.clear_watch(number);
        self.choose_form();
        was_there
    }

    /// Lets code run at its usual speed again, once nothing could stop it.
    fn choose_form(&mut self) {
        if !self.is_stopped() {
            self.engine.set_debugging(self.is_debugging());
        }
    }
}

fn refusal(message: Message) -> Error {
    Error::placeless(super::ErrorKind::Source, message)
}
