//! The code that only the stress modes need: assertions, and guards that fail on purpose.

use std::mem::offset_of;

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::entries::{TRUSTED, WORD};
use crate::runtime::Kind;
use crate::runtime::convention::Transfer;

impl Lowering<'_, '_> {
    pub(super) fn assert(&mut self, proof: NodeId, condition: Value, truth: bool) {
        let [failed, next] = std::array::from_fn(|_| self.builder.create_block());
        let (if_true, if_false) = if truth { (next, failed) } else { (failed, next) };
        self.builder.ins().brif(condition, if_true, &[], if_false, &[]);
        self.builder.switch_to_block(failed);
        self.builder.set_cold_block(failed);
        let operands = [proof.index(), self.environment.version].map(|it| self.address(it));
        self.call_helper(proof, self.environment.helpers.refuted, &operands, 0);
        self.builder.ins().trap(TrapCode::unwrap_user(1));
        self.builder.switch_to_block(next);
    }

    pub(super) fn points_at(&mut self, inst: NodeId, kind: Kind, pointer: Value) -> Value {
        let tag = self.call_helper(inst, self.environment.helpers.tag_at, &[pointer], 1);
        let wanted = kind.tag().expect("what is on the heap has one tag");
        self.builder.ins().icmp_imm_s(IntCC::Equal, tag.expect("it gives a tag"), wanted)
    }

    pub(super) fn sabotage(&mut self, inst: NodeId, period: u16) {
        let fuse = self.address(self.environment.transfer + offset_of!(Transfer, fuse));
        let before = self.builder.ins().load(WORD, TRUSTED, fuse, 0);
        let (burnt, afresh) =
            (self.builder.ins().iadd_imm_s(before, -1), self.address(period.into()));
        let after = self.builder.ins().select(before, burnt, afresh);
        self.builder.ins().store(TRUSTED, after, fuse, 0);
        self.guard(inst, before, true);
    }
}
