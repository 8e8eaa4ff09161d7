//! Passes a frame from one compiled piece of a large function straight to the next.
//!
//! A piece ends with a side exit at the next one's gate. Deoptimising there would be right, but
//! would take a good part of the time that the piece itself does. So where the exit has only plain
//! values, and the next piece is ready, they go into the frame here.

use std::rc::Rc;

use super::deoptimise::Taken;
use super::record::Record;
use super::version::Version;
use crate::interp::{Frame, Routine};
use crate::ir::Function;
use crate::opt::exits::Source;
use crate::opt::specialise::LOOP_END;
use crate::runtime::Value;

/// Gives the version to run next, with the frame made ready for it. Otherwise it changes nothing.
///
/// # Safety
/// The exit must have been taken by code that ran in `frame`, which is `routine`'s.
pub unsafe fn next_piece(taken: Taken, routine: &Routine, frame: Frame) -> Option<Rc<Version>> {
    let (version, departure) = (taken.version, taken.departure);
    let state = &version.exits[departure.exit].state;
    let is_plain = state.objects.is_empty() && state.wide.is_empty() && state.counts.is_empty();
    let ([own], true) = (&state.frames[..], is_plain && departure.reason == LOOP_END) else {
        return None;
    };
    let first = Function::of(&routine.code).pieces.behind(own.at)?;
    let next = Record::of(&routine.code).version(Some(first)).filter(|it| it.is_in_use())?;

    let word = |index: usize| taken.word(departure.words[index]);
    let value = |source: Source| match source {
        // SAFETY: compiled code keeps each value's two words together.
        Source::Words(index) => unsafe { Value::from_words(word(index), word(index + 1)) },
        Source::Object(_) => unreachable!("the exit has no objects"),
    };
    state.globals.iter().for_each(|&(global, source)| global.set(value(source)));
    for &(node, source) in &own.values {
        // SAFETY: the caller's promise, and the exit holds only what is live.
        unsafe { frame.set_value_of(routine, node, value(source)) };
    }
    Some(next)
}
