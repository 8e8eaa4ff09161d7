//! Guards and exits.
//!
//! A guard is a branch to a cold block, which hands the exit's words over in the transfer area and
//! leaves. A value that only exits need is worked out there.

use std::mem::offset_of;

use cranelift::codegen::ir::SourceLoc;
use cranelift::prelude::*;
use index_vec::IndexVec;

use super::Lowering;
use crate::ir::{BlockId, NodeId};
use crate::jit::Departure;
use crate::jit::entries::TRUSTED;
use crate::opt::Unit;
use crate::opt::low::Op;
use crate::runtime::convention::Transfer;

impl Lowering<'_, '_> {
    pub(super) fn guard(&mut self, inst: NodeId, condition: Value, expected: bool) {
        let (exit, next) = (self.exit_block(inst), self.builder.create_block());
        if self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block))
        {
            self.builder.set_cold_block(next);
        }
        let (if_true, if_false) = if expected { (next, exit) } else { (exit, next) };
        self.builder.ins().brif(condition, if_true, &[], if_false, &[]);
        self.builder.switch_to_block(next);
    }

    pub(super) fn exit_block(&mut self, inst: NodeId) -> Block {
        let node = &self.unit.graph[inst];
        let (exit, _) = node.inst.exit.expect("it may leave");
        *self.exit_blocks.entry((exit, node.held())).or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            self.exits.push((block, inst));
            block
        })
    }

    pub(super) fn exit(&mut self, index: usize, (block, inst): (Block, NodeId)) -> Departure {
        let (unit, node) = (self.unit, &self.unit.graph[inst]);
        self.checked.clear();
        self.builder.switch_to_block(block);
        self.builder.set_srcloc(SourceLoc::new(node.inst.site.raw()));
        let transfer = self.address(self.environment.transfer);
        let varying = node.held().iter().filter(|&&word| unit.as_int(word).is_none());
        for (offset, &word) in (offset_of!(Transfer, words)..).step_by(8).zip(varying) {
            // A float's bits can be stored straight from its register.
            let word =
                if unit.op(word) == Op::ToBits { unit.graph[word].operands[0] } else { word };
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
        let (exit, _) = node.inst.exit.expect("it may leave");
        Departure { exit, words: node.held().iter().map(|&word| unit.as_int(word)).collect() }
    }
}

/// The cheap operations that only exits use.
pub(super) fn deferred_to_exits(unit: &Unit) -> IndexVec<NodeId, bool> {
    let is_cheap = |op| {
        matches!(op, Op::Bits(_) | Op::Exact(_) | Op::Compare(_) | Op::FloatCompare(_) | Op::ToBits)
    };
    let mut is_deferred: IndexVec<NodeId, bool> =
        unit.graph.nodes.iter().map(|node| is_cheap(node.inst.op)).collect();
    for block in &unit.graph.blocks {
        let own = block.insts.iter().flat_map(|&inst| unit.graph[inst].own());
        own.chain(block.edges.iter().flat_map(|edge| &edge.arguments))
            .for_each(|&used| is_deferred[used] = false);
    }
    is_deferred
}
