//! The interpreter's slow path: asks the runtime, and notes what compiled code would have to handle.

use smallvec::SmallVec;

use super::frames::{Done, Interpreter};
use super::{Activity, Unwinding, perform};
use crate::ir::Op;
use crate::ir::feedback::Seen;
use crate::runtime::{Binary, Fault, Kind, SequenceRef, ShortStr, Unary, Value};

impl<'run> Interpreter<'run> {
    /// The operation of the instruction being run.
    fn op(&self) -> &'run Op {
        let routine = self.routine();
        &routine.function().graph[routine.origin(self.pc).0].inst.op
    }

    #[inline]
    fn observe(&mut self, op: &Op, operands: &[Value]) -> Result<Value, Fault> {
        let instr = self.instr();
        instr.note_left(operands.first().copied().unwrap_or(Value::NIL));
        operands.get(1).inspect(|&&right| instr.note_right(right));
        self.publish_frames();
        let result = self.during(Activity::Helper, || perform(self.vm, op, operands));
        instr.note(match (op, &result) {
            (_, Err(_)) => Seen::SLOW,
            (Op::Binary(Binary::Slot), Ok(item)) => slot_events(operands, item.is_nil()),
            (Op::Unary(Unary::Copy), _) => Seen::SLOW.only_if(
                operands[0].as_sequence().is_none_or(|it| !it.is_inline || it.rare.is_some()),
            ),
            (Op::SetSlot, _) => slot_events(operands, false),
            (Op::Push | Op::Unary(Unary::Length), _) => match operands[0].as_sequence() {
                Some(sequence) => form(sequence) | Seen::SLOW.only_if(sequence.rare.is_some()),
                None => Seen::NOTHING,
            },
            (_, Ok(result)) => match result.kind() {
                Kind::Fraction => Seen::FRACTION,
                Kind::Str => Seen::SLOW.only_if(is_slow_for_strings(op, operands, *result)),
                Kind::BigInt | Kind::BigFraction | Kind::Infinity => Seen::SLOW,
                _ => Seen::NOTHING,
            },
        });
        result
    }

    #[inline(never)]
    pub(super) fn compute(&mut self, operands: &[Value]) -> Result<(), Done> {
        let result = self.observe(self.op(), operands);
        self.complete(result)
    }

    #[inline(never)]
    pub(super) fn perform_site(&mut self) -> Result<(), Done> {
        let site = self.instr().site();
        let mut operands = SmallVec::<[Value; 8]>::new();
        site.operands.iter().for_each(|&operand| operands.push(self.frame.get(operand)));
        // SAFETY: the site points into the IR of its own routine.
        let result = self.observe(unsafe { &*site.op }, &operands);
        self.complete(result)
    }

    #[inline]
    fn complete(&mut self, result: Result<Value, Fault>) -> Result<(), Done> {
        match result {
            Ok(value) => {
                self.frame.set(self.instr().a, value);
                self.pc = self.pc.next();
                Ok(())
            }
            Err(fault) => self.fail(fault),
        }
    }

    #[inline(never)]
    pub(super) fn store(&mut self, operands: &[Value]) -> Result<(), Done> {
        match self.observe(self.op(), operands) {
            Ok(_) => self.pc = self.pc.next(),
            Err(fault) => self.fail(fault)?,
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn compare(&mut self, operands: [Value; 2]) -> Result<(), Done> {
        match self.observe(self.op(), &operands) {
            Ok(outcome) => self.take_branch(outcome.is_truthy()),
            Err(fault) => self.fail(fault)?,
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn fail(&mut self, fault: Fault) -> Result<(), Done> {
        self.unwind(Unwinding::new(fault))
    }
}

#[inline(always)]
pub(super) fn form(sequence: SequenceRef) -> Seen {
    Seen::packing(sequence.packing).only_if(sequence.capacity > 0)
        | if sequence.has_pins { Seen::PINS } else { Seen::NO_PINS }
}

/// What a slot operation on `[container, number, …]` involved, seen after it.
fn slot_events(operands: &[Value], was_missing: bool) -> Seen {
    let (Some(sequence), Some(number)) = (operands[0].as_sequence(), operands[1].as_int()) else {
        return Seen::NOTHING;
    };
    let is_beyond = number as usize > sequence.capacity;
    let is_rare = number as usize <= sequence.last_pin || is_beyond && sequence.rare.is_some();
    form(sequence) | Seen::MISSING.only_if(was_missing) | Seen::SLOW.only_if(is_rare)
}

/// Compiled code indexes only strings that are all ASCII, and makes only short ones.
fn is_slow_for_strings(op: &Op, operands: &[Value], result: Value) -> bool {
    match op {
        Op::Binary(Binary::Rune) => operands[0].as_string().is_some_and(|it| it.runes != it.length),
        _ => result.as_string().is_some_and(|it| it.length > ShortStr::LONGEST),
    }
}
