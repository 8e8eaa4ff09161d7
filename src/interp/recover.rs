//! Finding the place to go on from: after a deoptimisation, when compiled code has handed its
//! frames back, and after a fault.

use smallvec::SmallVec;

use super::code::{Frame, Opcode, Operand, Pc};
use super::frames::{Done, Interpreter};
use super::{FailedFrame, TraceEntry, Unwinding, Verdict};
use crate::ir::{BlockId, Function, NodeId, Op};
use crate::runtime::convention::Reply;
use crate::runtime::{Closure, Fault, Value};

/// A frame as compiled code describes it when it leaves.
pub struct Rebuilt {
    pub closure: Closure,
    /// The instruction that it is at: a call, for all but the innermost frame.
    pub at: NodeId,
    pub values: SmallVec<[(NodeId, Value); 8]>,
}

/// How the innermost rebuilt frame goes on.
pub enum Resume {
    /// It runs its instruction.
    Before,
    /// Its instruction has run, and gave this result.
    After(Reply),
}

impl Interpreter<'_> {
    /// Fills the current frame from the first description, and pushes the others above it.
    pub(super) fn rebuild(&mut self, frames: Vec<Rebuilt>, resume: Resume) -> Result<(), Done> {
        for (level, rebuilt) in frames.iter().enumerate() {
            if level > 0 {
                let callee = Frame::at(self.frame.end());
                callee.set_link(self.pc, self.frame);
                (self.frame, self.depth) = (callee, self.depth + 1);
            }
            let routine = self.routine_of(rebuilt.closure.code());
            self.frame.set(Operand::CALLEE, rebuilt.closure.value());
            rebuilt
                .values
                .iter()
                .for_each(|&(node, value)| self.frame.set(routine.locations[node], value));
            self.pc = routine.pc_of(rebuilt.at);
            self.mark.move_to(self.pc, self.frame);
        }
        let innermost = frames.last().expect("compiled code has at least its own frame");
        let node = &self.routine().function().graph[innermost.at];
        match (resume, &node.inst.op) {
            (Resume::After(result), _) => return self.receive(result, false),
            // A branch that is fused with its test cannot be run alone, but its outcome is known.
            (Resume::Before, Op::Branch) if self.instr().opcode != Opcode::If => {
                let outcome = innermost.values.iter().find(|(value, _)| *value == node.operands[0]);
                self.take_branch(outcome.is_some_and(|(_, outcome)| outcome.is_truthy()));
            }
            (Resume::Before, _) => {}
        }
        Ok(())
    }

    /// Goes to the nearest handler, leaving frames and noting them in the trace on the way.
    pub(super) fn unwind(&mut self, mut unwinding: Unwinding) -> Result<(), Done> {
        loop {
            let routine = self.routine();
            let (graph, (node, block)) = (&routine.function().graph, routine.origin(self.pc));
            if self.instr().opcode == Opcode::Trap && unwinding.fault.is_catchable() {
                return self.pass_verdict(Verdict::Failed(Box::new(unwinding)));
            }
            unwinding.pass(TraceEntry { code: routine.code, at: Some(node) });
            if let Some(handler) =
                graph.blocks[block].handler.filter(|_| unwinding.fault.is_catchable())
            {
                let handler = &graph.blocks[handler];
                let caught = self.caught_value(unwinding);
                self.frame.set(routine.locations[handler.parameters[0]], caught);
                self.pc = routine.pc_of(handler.insts[0]);
                return Ok(());
            }
            if unwinding.needs_frames() && !graph[node].inst.span.is_none() {
                self.gather_evidence(&mut unwinding, node, block);
            }
            if self.vm.saves_frames.get() {
                self.save_frame(&mut unwinding, node);
            }
            if !self.leave_frame() {
                return Err(Done::Faulted(Box::new(unwinding)));
            }
        }
    }

    /// Takes what every tier is sure to have kept of this frame's variables.
    fn gather_evidence(&self, unwinding: &mut Unwinding, at: NodeId, block: BlockId) {
        let (routine, function) = (self.routine(), self.routine().function());
        let Some(evidence) = &mut unwinding.evidence else { return };
        let mut values = Vec::new();
        // A fault that has come out of a call has no operands here, and finds no witnesses.
        if unwinding.trace.len() == 1 && !evidence.operands.is_empty() {
            let witnesses = function.witnesses().at_failure(&function.graph, block, at);
            let operands = function.graph[at].operands.iter().copied();
            values.extend(operands.zip(evidence.operands.iter().copied()));
            values.extend(witnesses.iter().map(|&it| (it, self.frame.get(routine.locations[it]))));
        }
        let scopes = Function::draft_in_use(&routine.code).map(|it| it.locals.iter_enumerated());
        let locals = scopes.into_iter().flatten().filter(|(_, scope)| scope.holds(at));
        let locals =
            locals.map(|(it, _)| (it, self.frame.get(Operand::local(routine.code.arity, it))));
        let (closure, locals) = (self.frame.closure(), locals.collect());
        evidence.frame = Some(FailedFrame { closure, at, values, locals });
    }

    /// Gives whether this interpreter has a frame left.
    pub(super) fn leave_frame(&mut self) -> bool {
        let (call, caller) = self.frame.link();
        if call != Pc::NONE {
            (self.pc, self.frame, self.depth) = (call, caller, self.depth - 1);
        }
        call != Pc::NONE
    }

    fn caught_value(&self, unwinding: Unwinding) -> Value {
        if let Fault::Thrown(value) = unwinding.fault {
            return value;
        }
        let mut runtime = self.vm.runtime();
        let message =
            unwinding.fault.explain(unwinding.trace[0].code.signature.vocabulary, &runtime);
        runtime.string(message.text)
    }
}
