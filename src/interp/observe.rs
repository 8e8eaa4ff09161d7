//! The interpreter's slow path: asks the runtime, and notes what compiled code would have to handle.

use smallvec::SmallVec;

use super::frames::{Done, Interpreter};
use super::{Activity, Unwinding, perform};
use crate::ir::Op;
use crate::opt::specialise::feedback;
use crate::runtime::{Fault, Position, Value};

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
        feedback::before_slow_path(instr.notes(), op, operands);
        let result = self.during(Activity::Helper, || perform(self.vm, op, operands));
        feedback::after_slow_path(instr.notes(), op, operands, result.as_ref().ok().copied());
        result
    }

    #[inline(never)]
    pub(super) fn compute(&mut self, operands: &[Value]) -> Result<(), Done> {
        let result = self.observe(self.op(), operands);
        self.complete(result, operands)
    }

    #[inline(never)]
    pub(super) fn perform_site(&mut self) -> Result<(), Done> {
        let site = self.instr().site();
        let mut operands = SmallVec::<[Value; 8]>::new();
        site.operands.iter().for_each(|&operand| operands.push(self.frame.get(operand)));
        // SAFETY: the site points into the IR of its own routine.
        let result = self.observe(unsafe { &*site.op }, &operands);
        self.complete(result, &operands)
    }

    #[inline(never)]
    pub(super) fn trace(&mut self) -> Result<(), Done> {
        let Op::Trace(point) = self.op() else { unreachable!("its opcode says so") };
        let mut operands = SmallVec::<[Value; 8]>::new();
        self.instr().site().operands.iter().for_each(|&it| operands.push(self.frame.get(it)));
        let position = Position { task: self.vm.supervisor.task_number(), depth: self.depth };
        let traced = self.vm.runtime().trace(point, position, &operands);
        match traced {
            Ok(()) => self.pc = self.pc.next(),
            Err(fault) => self.fail(fault)?,
        }
        Ok(())
    }

    #[inline]
    fn complete(&mut self, result: Result<Value, Fault>, operands: &[Value]) -> Result<(), Done> {
        match result {
            Ok(value) => {
                self.frame.set(self.instr().a, value);
                self.pc = self.pc.next();
                Ok(())
            }
            Err(fault) => self.refuse(fault, operands),
        }
    }

    #[inline(never)]
    pub(super) fn store(&mut self, operands: &[Value]) -> Result<(), Done> {
        let (op, place) = (self.op(), self.instr().place.get());
        let before = operands[0].as_sequence().map(|it| (it, it.extent()));
        let result = match feedback::as_field(place, op, operands) {
            Some(operands) => self.observe(&Op::SetField, &operands),
            None => self.observe(op, operands),
        };
        self.vm.age_stale_feedback();
        match result {
            Ok(_) => {
                before.inspect(|&it| feedback::after_store(self.instr().notes(), op, it, operands));
                self.pc = self.pc.next();
            }
            Err(fault) => self.refuse(fault, operands)?,
        }
        Ok(())
    }

    #[inline(never)]
    pub(super) fn compare(&mut self, operands: [Value; 2]) -> Result<(), Done> {
        match self.observe(self.op(), &operands) {
            Ok(outcome) => self.take_branch(outcome.is_truthy()),
            Err(fault) => self.refuse(fault, &operands)?,
        }
        Ok(())
    }

    /// Fails because of the current instruction's operands.
    #[inline(never)]
    pub(super) fn refuse(&mut self, fault: Fault, operands: &[Value]) -> Result<(), Done> {
        self.unwind(Unwinding::of_operation(fault, operands))
    }

    #[inline(never)]
    pub(super) fn fail(&mut self, fault: Fault) -> Result<(), Done> {
        self.unwind(Unwinding::new(fault))
    }
}
