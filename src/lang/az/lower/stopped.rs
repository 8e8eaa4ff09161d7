//! Code that is to run in a stopped frame, where the `S`s are that frame's.

use std::rc::Rc;

use super::locals::Local;
use super::{Lowered, Lowering};
use crate::ir::{NodeId, Op};
use crate::lang::az::resolve::frame::{Held, selves, slots};
use crate::lang::frame::Frame;
use crate::runtime::Kind;
use crate::source::{Message, Span};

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
