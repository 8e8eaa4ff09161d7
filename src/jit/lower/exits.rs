//! Guards and side exits.
//!
//! A guard is a branch to a cold block, which hands the exit's words over in the transfer area and
//! leaves. A value that only exits need is worked out there.

use std::mem::offset_of;

use cranelift::codegen::ir::SourceLoc;
use cranelift::prelude::*;

use super::Lowering;
use crate::ir::{BlockId, NodeId};
use crate::jit::Departure;
use crate::jit::entries::TRUSTED;
use crate::opt::low::Op;
use crate::runtime::convention::Transfer;

impl Lowering<'_, '_> {
    pub(super) fn guard(&mut self, inst: NodeId, condition: Value, expected: bool) {
        let (exit, next) = (self.exit_block(inst), self.builder.create_block());
        if self.is_cold() {
            self.builder.set_cold_block(next);
        }
        let (if_true, if_false) = if expected { (next, exit) } else { (exit, next) };
        self.builder.ins().brif(condition, if_true, &[], if_false, &[]);
        self.builder.switch_to_block(next);
    }

    pub(super) fn exit_block(&mut self, inst: NodeId) -> Block {
        let node = &self.unit.graph[inst];
        let exit = node.inst.exit.expect("it may leave");
        *self.exit_blocks.entry((exit, node.held())).or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            self.exits.push((block, inst));
            block
        })
    }

    pub(super) fn exit(&mut self, index: usize, (block, inst): (Block, NodeId)) -> Departure {
        let (unit, node) = (self.unit, &self.unit.graph[inst]);
        self.builder.switch_to_block(block);
        self.builder.set_srcloc(SourceLoc::new(node.inst.site.raw()));
        let transfer = self.address(self.environment.transfer);
        let constant = |word: NodeId| match unit.op(word) {
            Op::Float(bits) => Some(bits as i64),
            _ => unit.as_word(word),
        };
        let varying = node.held().iter().filter(|&&word| constant(word).is_none());
        for (offset, &word) in (offset_of!(Transfer, words)..).step_by(8).zip(varying) {
            let word = self.value(word);
            self.builder.ins().store(TRUSTED, word, transfer, offset as i32);
        }
        for (offset, word) in [
            (offset_of!(Transfer, version), self.environment.version),
            (offset_of!(Transfer, exit), index),
        ] {
            let word = self.address(word);
            self.builder.ins().store(TRUSTED, word, transfer, offset as i32);
        }
        let nothing = self.address(0);
        if unit.convention.is_some() {
            let depth = self.value(unit.graph.blocks[BlockId::ENTRY].parameters[0]);
            self.stubs.tail_call_interpreter(self.builder, depth, nothing);
        } else {
            self.builder.ins().return_(&[nothing, nothing]);
        }
        let exit = node.inst.exit.expect("it may leave");
        let words = node.held().iter().map(|&word| constant(word)).collect();
        Departure { exit: exit.id, reason: exit.reason, words }
    }
}
