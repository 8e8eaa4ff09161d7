//! Calls: to compiled functions, to the runtime's helpers, and to the allocator's slow path.

use std::mem::offset_of;

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::Callout;
use crate::jit::entries::{HELPER_OPERANDS, TRUSTED, WORD, preserving_signature};
use crate::jit::module::tail_signature;
use crate::jit::origins::{Part, label};
use crate::opt::low::Callee;
use crate::runtime::heap::{Class, Run};
use crate::runtime::number::Elementary;

impl Lowering<'_, '_> {
    pub(super) fn call(&mut self, inst: NodeId, callee: Callee, is_tail: bool) -> Option<Value> {
        self.keep_owners();
        let mut operands = self.operands(inst);
        let address = match callee {
            Callee::Own => None,
            Callee::Direct => Some(operands.remove(0)),
            Callee::Any => {
                let (compiled, interpreter) =
                    (operands.remove(0), self.address(self.stubs.interpreter));
                Some(self.builder.ins().select(compiled, compiled, interpreter))
            }
        };
        let signature = tail_signature(
            operands.iter().map(|&operand| self.builder.func.dfg.value_type(operand)),
        );
        let indirect = address.map(|address| (self.builder.import_signature(signature), address));
        let ins = self.builder.ins();
        let call = match (indirect, is_tail) {
            (None, false) => ins.call(self.itself, &operands),
            (None, true) => ins.return_call(self.itself, &operands),
            (Some((signature, address)), false) => ins.call_indirect(signature, address, &operands),
            (Some((signature, address)), true) => {
                ins.return_call_indirect(signature, address, &operands)
            }
        };
        let &[tag, bits] = self.builder.inst_results(call) else { return None };
        self.seconds.insert(inst, bits);
        Some(tag)
    }

    pub(super) fn call_helper(
        &mut self,
        inst: NodeId,
        helper: usize,
        operands: &[Value],
        results: usize,
    ) -> Option<Value> {
        self.keep_owners();
        let (mut helper, vm) = (self.address(helper), self.address(self.environment.vm));
        let mut operands = [&[vm], operands].concat();
        let mut signature = self.module.c_signature(operands.len(), results);
        // A plain call, however rare, would push the hot path's values out of their registers.
        if results == 0 && self.is_cold() {
            operands.resize(HELPER_OPERANDS, vm);
            operands.push(helper);
            (helper, signature) = (self.address(self.stubs.preserving), preserving_signature());
        }
        self.call_out(inst, signature, helper, &operands)
    }

    /// Calls an elementary function directly, with its floats unboxed. It cannot collect or fail.
    pub(super) fn elementary(&mut self, inst: NodeId, which: Elementary) -> Value {
        let (operands, float) = (self.operands(inst), AbiParam::new(types::F64));
        let signature = Signature {
            params: vec![float; 2],
            returns: vec![float],
            ..self.module.c_signature(0, 0)
        };
        let function = self.address(which.function() as usize);
        let operands = [operands[0], operands[operands.len() - 1]];
        self.call_out(inst, signature, function, &operands).expect("it gives a float")
    }

    /// Calls a function that is not compiled code, in a way that the profiler can follow.
    fn call_out(
        &mut self,
        inst: NodeId,
        signature: Signature,
        function: Value,
        operands: &[Value],
    ) -> Option<Value> {
        let signature = self.builder.import_signature(signature);
        self.tell_profiler(inst, |this, callout| {
            let words = this.address(callout.words);
            let site = this.address(callout.address_of(this.unit.graph[inst].inst.site));
            let frame_pointer = this.builder.ins().get_frame_pointer(WORD);
            this.builder.ins().store(TRUSTED, site, words, 8);
            this.builder.ins().store(TRUSTED, frame_pointer, words, 0);
        });
        let call = self.builder.ins().call_indirect(signature, function, operands);
        self.tell_profiler(inst, |this, callout| {
            let (words, nothing) = (this.address(callout.words), this.address(0));
            this.builder.ins().store(TRUSTED, nothing, words, 0);
        });
        self.builder.inst_results(call).first().copied()
    }

    /// Has `write` add its stores if a profile is being taken, labelled as the profiler's own.
    fn tell_profiler(&mut self, inst: NodeId, write: impl FnOnce(&mut Self, Callout)) {
        let Some(callout) = self.environment.callout else { return };
        let place = self.builder.srcloc();
        if place == label(inst, Part::Main) {
            self.builder.set_srcloc(label(inst, Part::Callout));
        }
        write(self, callout);
        self.builder.set_srcloc(place);
    }

    /// Puts what the `Keep`s before this call named on the stack, where the collector looks.
    fn keep_owners(&mut self) {
        for (index, owner) in std::mem::take(&mut self.kept).into_iter().enumerate() {
            if index == self.kept_slots.len() {
                let word = StackSlotData::new(StackSlotKind::ExplicitSlot, 8, 3);
                self.kept_slots.push(self.builder.create_sized_stack_slot(word));
            }
            let owner = self.value(owner);
            self.builder.ins().stack_store(WORD, owner, self.kept_slots[index], 0);
        }
    }

    pub(super) fn perform(&mut self, inst: NodeId) -> Value {
        let mut words = self.operands(inst);
        let (op, slot) = (words.remove(0), self.scratch.expect("a unit that performs has one"));
        for (offset, &word) in (0..).step_by(8).zip(&words) {
            self.builder.ins().stack_store(WORD, word, slot, offset);
        }
        let operands =
            [op, self.builder.ins().stack_addr(WORD, slot, 0), self.address(words.len() / 2)];
        self.call_helper(inst, self.environment.helpers.perform, &operands, 0);
        let [tag, bits] =
            [0, 8].map(|offset| self.builder.ins().stack_load(WORD, WORD, slot, offset));
        self.seconds.insert(inst, bits);
        tag
    }

    /// Bumps the run's pointer, and asks the runtime only when the run is used up.
    pub(super) fn allocate(&mut self, inst: NodeId, class: Class) -> Value {
        let [bump, refill] = std::array::from_fn(|_| self.builder.create_block());
        let (cell, run) = (self.builder.append_block_param(bump, WORD), self.operands(inst)[0]);
        let fields = [offset_of!(Run, next), offset_of!(Run, end)].map(|offset| offset as i32);
        let [next, end] = fields.map(|offset| self.builder.ins().load(WORD, TRUSTED, run, offset));
        let has_room = self.builder.ins().icmp(IntCC::NotEqual, next, end);
        if self.is_cold() {
            self.builder.set_cold_block(bump);
        }
        self.builder.ins().brif(has_room, bump, &[next.into()], refill, &[]);

        self.builder.switch_to_block(refill);
        self.builder.set_cold_block(refill);
        let index = self.address(class.index());
        self.call_helper(inst, self.environment.helpers.refill, &[index], 0);
        let next = self.builder.ins().load(WORD, TRUSTED, run, fields[0]);
        self.builder.ins().jump(bump, &[next.into()]);

        self.builder.switch_to_block(bump);
        let after = self.builder.ins().iadd_imm_s(cell, class.size() as i64);
        self.builder.ins().store(TRUSTED, after, run, fields[0]);
        cell
    }
}
