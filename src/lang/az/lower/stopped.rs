//! AZ under a debugger: what a frame tells it of the `S`s, and code that is to run in such a frame.
//!
//! What an `S` is called depends on where one stands, so a frame knows each by its place from the
//! outermost, as `S#0`. An `S` whose slots are [locals](super::locals) has no object. The frame then has
//! its function, as `F#0`, and the slots under their own names.

use std::rc::Rc;

use super::locals::Local;
use super::{Lowered, Lowering};
use crate::ir::debug::{Access, HeldAs, Named};
use crate::ir::{NodeId, Op};
use crate::lang::frame::{Frame, FrameVariable};
use crate::runtime::{Kind, Value};
use crate::source::{Message, Span};

/// `:vars` lists no more of an object's slots than this.
const MOST_SLOTS: usize = 64;

pub fn named_self(index: usize) -> Named {
    Named { name: format!("S#{index}").into(), held_as: HeldAs::Fixed }
}

pub fn named_function(index: usize) -> Named {
    Named { name: format!("F#{index}").into(), held_as: HeldAs::Fixed }
}

pub fn named_slot(number: i64, held_as: HeldAs) -> Named {
    Named { name: format!("SA{number}").into(), held_as }
}

/// How a frame has one `S`. The numbers are indices of its variables.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Held {
    /// The function does not use it.
    Nothing,
    Whole(usize),
    Locals {
        function: usize,
    },
}

/// The `S`s of a frame, from the outermost.
fn selves(frame: &Frame) -> Vec<Held> {
    let mut selves = Vec::new();
    for (index, variable) in frame.variables.iter().enumerate() {
        let Some((sort, place)) = variable.named.name.split_once('#') else { continue };
        let place: usize = place.parse().expect("it was written from a number");
        selves.resize(selves.len().max(place + 1), Held::Nothing);
        selves[place] =
            if sort == "S" { Held::Whole(index) } else { Held::Locals { function: index } };
    }
    selves
}

/// The slots that are locals, each with the index of its variable.
fn slots(frame: &Frame) -> impl Iterator<Item = (i64, usize)> {
    let number = |name: &str| name.strip_prefix("SA")?.parse().ok();
    let variables = frame.variables.iter().enumerate();
    variables.filter_map(move |(index, it)| Some((number(&it.named.name)?, index)))
}

/// Each `S`, with what it is called in that frame, the innermost first.
fn spelt(frame: &Frame) -> impl Iterator<Item = (String, Held)> {
    let selves = selves(frame).into_iter().rev().enumerate();
    selves.map(|(outwards, held)| (format!("S{}", "AS".repeat(outwards)), held))
}

/// A function's `S` is listed slot by slot, and any other as a whole.
pub fn variables(frame: &Frame) -> Vec<FrameVariable> {
    let mut variables = Vec::new();
    for (name, held) in spelt(frame) {
        let slot = |number: &dyn std::fmt::Display, index, access| FrameVariable {
            name: format!("{name}A{number}"),
            index,
            access,
        };
        match held {
            Held::Nothing => {}
            Held::Locals { .. } => variables.extend(
                slots(frame).map(|(number, it)| slot(&number, it, frame.variables[it].access())),
            ),
            Held::Whole(index) => match frame.variables[index].held.as_sequence() {
                Some(object) if object.main().kind() == Kind::Closure => {
                    let numbers = object.entries().filter_map(|(it, _)| usize::try_from(it).ok());
                    let numbers = numbers.take(MOST_SLOTS);
                    variables.extend(numbers.map(|it| slot(&it, index, Access::Slot(it))));
                }
                _ => variables.push(FrameVariable { name, index, access: Access::Whole }),
            },
        }
    }
    variables
}

/// The object and the slot that a name such as `SASA2` means, whether or not that is empty.
pub fn slot_named(frame: &Frame, name: &str) -> Option<(Value, usize)> {
    spelt(frame).find_map(|(own, held)| {
        let number =
            name.strip_prefix(&own)?.strip_prefix('A')?.parse().ok().filter(|&it| it > 0)?;
        let Held::Whole(index) = held else { return None };
        Some((frame.variables[index].held.as_sequence()?.value(), number))
    })
}

pub fn has_selves(frame: &Frame) -> bool {
    !selves(frame).is_empty()
}

impl Lowering<'_> {
    /// Starts code that is to run in a frame, with that frame's `S`s in scope.
    pub(super) fn enter_frame(&mut self, frame: &Rc<Frame>) {
        for held in selves(frame) {
            let value = match held {
                Held::Nothing => self.ir().nil(),
                Held::Whole(index) => self.read_stand_in(index),
                Held::Locals { function } => {
                    let locals =
                        slots(frame).map(|(number, index)| (number, Local::StandIn(index)));
                    self.function.locals = Some(locals.collect());
                    let object = match frame.is_for_condition {
                        true => self.ir().callee(),
                        false => self.copy_of_locals(frame, function),
                    };
                    self.function.own = Some(self.known(object, Kind::Sequence));
                    object
                }
            };
            self.selves.enter(value);
        }
    }

    /// An object for the uses of `S` that need one.
    fn copy_of_locals(&mut self, frame: &Frame, function: usize) -> NodeId {
        let main = self.read_stand_in(function);
        let object = self.new_object(main, &[]);
        for (number, index) in slots(frame) {
            let (number, value) = (self.ir().int(number), self.read_stand_in(index));
            self.ir().emit(Op::SetSlot, &[object, number, value]);
        }
        object
    }

    pub(super) fn read_stand_in(&mut self, index: usize) -> NodeId {
        let frame = self.frame.as_ref().expect("only a frame has stand-ins");
        frame.variables[index].emit_read(&mut self.function.builder, self.runtime)
    }

    pub(super) fn write_stand_in(&mut self, index: usize, value: NodeId) {
        let frame = self.frame.as_ref().expect("only a frame has stand-ins");
        frame.variables[index].emit_write(&mut self.function.builder, value, self.runtime)
    }

    /// Refuses a use of the frame's `S` at `place`, or of one of its slots, that the frame cannot serve.
    pub(super) fn check_reach(&self, place: usize, slot: Option<i64>, span: Span) -> Lowered<()> {
        let Some(frame) = &self.frame else { return Ok(()) };
        let refusal = match (selves(frame).get(place), slot) {
            (Some(Held::Nothing), _) => {
                "this function does not use that `S`, and so does not have it"
            }
            (Some(Held::Locals { .. }), Some(slot)) if slots(frame).all(|it| it.0 != slot) => {
                "this function never names that slot of `S`, and so does not have it"
            }
            (Some(Held::Locals { .. }), _)
                if frame.is_for_condition
                    && (slot.is_none()
                        || self.function.own.is_none()
                        || self.may_outlive_input) =>
            {
                "here a condition can use `S` only for a slot with a number, as in `SA1`"
            }
            _ => return Ok(()),
        };
        Err(Message::new(refusal).error_at(span))
    }
}
