//! Guards and side exits.
//!
//! A guard is a branch to a cold block, which hands the exit's words over in the transfer area and
//! leaves. A value that only exits need is worked out there.
//!
//! Exits would be most of a unit's code, and so of its compile time. But they hold much the same
//! words, so they form a tree: each stores what is its own, and jumps on to store what is shared.

use std::mem::offset_of;

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::{BlockId, NodeId};
use crate::jit::entries::{TRUSTED, WORD};
use crate::jit::origins::{Part, label};
use crate::jit::{Departure, Held};
use crate::opt::Unit;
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

    pub(super) fn write_exits(&mut self) -> Vec<Departure> {
        let (unit, exits) = (self.unit, std::mem::take(&mut self.exits));
        let mut leaves: Vec<Leaf> = (exits.iter().enumerate())
            .map(|(index, &(block, inst))| Leaf {
                words: stored_words(unit, inst),
                index,
                block,
                inst,
            })
            .collect();
        let departures = leaves.iter().map(|leaf| leaf.departure(unit)).collect();
        if !leaves.is_empty() {
            leaves.sort_by(|a, b| a.words.cmp(&b.words));
            self.builder.set_srcloc(label(leaves[0].inst, Part::SideExit));
            let root = self.write_root();
            self.write_branch(&leaves, 0, root);
        }
        departures
    }

    /// Writes exits whose first `shared` words are the same, and are stored by the block `trunk`.
    fn write_branch(&mut self, leaves: &[Leaf], shared: usize, trunk: Block) {
        for group in leaves
            .chunk_by(|a, b| a.words.get(shared).is_some_and(|it| b.words.get(shared) == Some(it)))
        {
            let (first, last) = (&group[0], &group[group.len() - 1]);
            let common = first.words.iter().zip(&last.words).take_while(|(a, b)| a == b).count();
            let block = if group.len() == 1 { first.block } else { self.builder.create_block() };
            self.builder.set_cold_block(block);
            self.builder.switch_to_block(block);
            self.builder.set_srcloc(label(first.inst, Part::SideExit));
            let transfer = self.address(self.environment.transfer);
            for index in shared..common {
                let (word, offset) =
                    (self.held_word(first.words[index]), offset_of!(Transfer, words) + 8 * index);
                self.builder.ins().store(TRUSTED, word, transfer, offset as i32);
            }
            if group.len() == 1 {
                let index = self.address(first.index);
                self.builder.ins().store(
                    TRUSTED,
                    index,
                    transfer,
                    offset_of!(Transfer, exit) as i32,
                );
            }
            self.builder.ins().jump(trunk, &[]);
            if group.len() > 1 {
                self.write_branch(group, common, block);
            }
        }
    }

    /// The block where all exits end, which leaves.
    fn write_root(&mut self) -> Block {
        let root = self.builder.create_block();
        self.builder.set_cold_block(root);
        self.builder.switch_to_block(root);
        let [transfer, version, nothing] =
            [self.environment.transfer, self.environment.version, 0].map(|it| self.address(it));
        self.builder.ins().store(TRUSTED, version, transfer, offset_of!(Transfer, version) as i32);
        if self.unit.convention.is_some() {
            let depth = self.value(self.unit.graph.blocks[BlockId::ENTRY].parameters[0]);
            self.stubs.tail_call_interpreter(self.builder, depth, nothing);
        } else {
            self.builder.ins().return_(&[nothing, nothing]);
        }
        root
    }

    /// A comparison is made again here, so that the main path need not turn its flags into a word.
    fn held_word(&mut self, node: NodeId) -> Value {
        if !matches!(self.unit.op(node), Op::Compare(_)) {
            return self.value(node);
        }
        let truth = self.pure(node);
        self.builder.ins().uextend(WORD, truth)
    }
}

/// One exit, at a tip of the tree.
struct Leaf {
    words: Vec<NodeId>,
    index: usize,
    block: Block,
    inst: NodeId,
}

impl Leaf {
    fn departure(&self, unit: &Unit) -> Departure {
        let node = &unit.graph[self.inst];
        let stored = |word| Held::Stored(self.words.binary_search(&word).expect("it is stored"));
        let held =
            |&word: &NodeId| constant(unit, word).map_or_else(|| stored(word), Held::Constant);
        let exit = node.inst.exit.expect("it may leave");
        Departure {
            exit: exit.id,
            site: node.inst.site,
            reason: exit.reason,
            words: node.held().iter().map(held).collect(),
        }
    }
}

/// The words that an exit must store. The oldest come first, since most exits share those.
fn stored_words(unit: &Unit, inst: NodeId) -> Vec<NodeId> {
    let mut words = unit.graph[inst].held().to_vec();
    words.retain(|&word| constant(unit, word).is_none());
    words.sort_unstable();
    words.dedup();
    words
}

fn constant(unit: &Unit, word: NodeId) -> Option<i64> {
    match unit.op(word) {
        Op::Float(bits) => Some(bits as i64),
        _ => unit.as_word(word),
    }
}
