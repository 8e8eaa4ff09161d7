//! What the interpreter does at a debugger's [marks](crate::ir::debug), when one may matter.
//!
//! A mark that can hold a breakpoint is two instructions. The first may call the condition, and the
//! second looks at what that gave.

use super::code::{Opcode, Operand};
use super::frames::{Done, Interpreter};
use super::{Frame, Routine, TraceEntry, Unwinding};
use crate::ir::debug::{Condition, Mark, Place};
use crate::ir::{NodeId, Op};
use crate::runtime::{CodeRef, Fault, Stop, Value};

/// The interpreter's arrival at a mark.
pub struct Visit<'a> {
    pub mark: &'a Mark,
    pub code: CodeRef,
    pub node: NodeId,
    pub depth: usize,
    pub operand: Option<Value>,
}

/// What the debugger wants done at a mark.
pub enum Order {
    GoOn,
    /// Go on, unless the mark holds a breakpoint whose condition is true.
    Test,
    Suspend,
}

/// What a breakpoint's condition has come to.
pub enum Verdict {
    Holds,
    Failed(Box<Unwinding>),
}

impl<'run> Interpreter<'run> {
    fn visit(&self) -> Visit<'run> {
        let routine = self.routine();
        let node = routine.origin(self.pc).0;
        let inst = &routine.function().graph[node];
        let Op::Mark(mark) = &inst.inst.op else { unreachable!("its opcode says so") };
        let operand = inst.operands.first().map(|&it| self.frame.get(routine.locations[it]));
        Visit { mark, code: routine.code, node, depth: self.depth, operand }
    }

    #[inline(never)]
    pub(super) fn meet_mark(&mut self) -> Result<(), Done> {
        let visit = self.visit();
        self.publish_frames();
        let trap = match self.vm.supervisor.visit(self.vm, &visit) {
            Order::Suspend => return self.fail(Stop::Suspended.into()),
            Order::Test => visit.mark.trap().filter(|trap| trap.is_set.get()),
            Order::GoOn => None,
        };
        let Some(trap) = trap else {
            self.pc = self.pc.skip(1 + usize::from(self.instr().opcode == Opcode::Trap));
            return Ok(());
        };
        let condition = trap.condition.borrow().clone();
        match condition {
            Some(condition) => self.call_condition(&condition),
            None => self.pass_verdict(Verdict::Holds),
        }
    }

    fn call_condition(&mut self, condition: &Condition) -> Result<(), Done> {
        for &(place, stand_in) in &condition.stand_ins {
            stand_in.set(variable(self.frame, self.routine(), place));
        }
        self.invoke(condition.closure(), &[])
    }

    /// Runs the second instruction of a trap.
    #[inline(never)]
    pub(super) fn judge_condition(&mut self) -> Result<(), Done> {
        let result = self.frame.get(self.instr().a);
        self.pass_verdict(match result.as_bool() {
            Some(_) => Verdict::Holds,
            None => {
                let mut unwinding = Unwinding::new(Fault::NotACondition(result.kind()));
                let Visit { code, node, .. } = self.visit();
                unwinding.trace.push(TraceEntry { code, at: Some(node) });
                Verdict::Failed(Box::new(unwinding))
            }
        })
    }

    /// Suspends the program at the current trap, unless the debugger would rather go on.
    pub(super) fn pass_verdict(&mut self, verdict: Verdict) -> Result<(), Done> {
        let visit = self.visit();
        if self.vm.supervisor.judge(self.vm, &visit, verdict) {
            return self.fail(Stop::Suspended.into());
        }
        self.pc = self.routine().pc_of(visit.node).skip(2);
        Ok(())
    }
}

fn variable(frame: Frame, routine: &Routine, place: Place) -> Value {
    match place {
        Place::Local(local) => frame.get(Operand::local(routine.code.arity, local)),
        Place::Capture(index) => frame.closure().captures()[index],
    }
}
