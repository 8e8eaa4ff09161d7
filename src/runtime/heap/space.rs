//! The blocks of one class of cell, sorted so that a minor collection touches few of them.

#![expect(clippy::disallowed_types, reason = "each entry stands for a block, which is counted")]

use rustc_hash::FxHashSet;

use super::Class;
use super::block::{BLOCK_BYTES, Block};
use crate::runtime::memory::Ledger;

/// Empty blocks that are kept beyond those that were just used, since they will soon be filled.
const SPARE_BLOCKS: usize = 64;

/// Shorter runs of free cells than this make a block ragged.
const LEAST_RUN: usize = 12;
/// Ragged blocks are left alone up to this many, which bounds the waste.
const MOST_RAGGED: usize = 512;

/// The free cells that a class is allocating from. Compiled code bumps `next` too.
#[derive(Default)]
#[repr(C)]
pub struct Run {
    pub next: usize,
    pub end: usize,
}

#[derive(Default)]
pub(super) struct Space {
    pub run: Run,
    /// The blocks that have been allocated from since the last collection. The run is in the last.
    young: Vec<Block>,
    empty: Vec<Block>,
    roomy: Vec<Block>,
    /// The blocks whose free cells are scattered. Each run costs a call, so they are a last resort.
    ragged: Vec<Block>,
    /// The blocks whose few free cells are not worth looking for.
    full: Vec<Block>,
    /// Whether memory has been short, so that no block is to be left half used.
    is_tight: bool,
}

/// The address of every block, to tell pointers from other words.
pub(super) type Addresses = FxHashSet<usize>;

impl Space {
    /// Starts a new run, of at most `most` cells.
    pub fn refill(
        &mut self,
        class: Class,
        most: usize,
        addresses: &mut Addresses,
        ledger: &Ledger,
    ) {
        self.run = loop {
            if let Some(run) = self.young.last_mut().and_then(|block| block.take_run(most)) {
                break run;
            }
            let is_wasteful = self.is_tight || self.ragged.len() > MOST_RAGGED;
            let used = self.roomy.pop().or_else(|| self.ragged.pop_if(|_| is_wasteful));
            let block = used.or_else(|| self.empty.pop()).unwrap_or_else(|| {
                let block = Block::new(class, ledger);
                addresses.insert(block.address());
                block
            });
            self.young.push(block);
        };
    }

    /// Gives the unused part of the run back, so that only real objects count as allocated.
    pub fn return_run(&mut self) {
        let run = std::mem::take(&mut self.run);
        if let Some(block) = self.young.last_mut().filter(|_| run.next != run.end) {
            block.return_run(run);
        }
    }

    /// The blocks that may hold objects.
    pub fn blocks(&mut self) -> impl Iterator<Item = &mut Block> {
        self.young.iter_mut().chain(&mut self.roomy).chain(&mut self.ragged).chain(&mut self.full)
    }

    /// Frees the unmarked objects in the young blocks, or with `all` in every block. Gives the bytes
    /// of the cells that have survived their first collection, or with `all` of all that remain.
    pub fn sweep(&mut self, all: bool, poisons: bool, addresses: &mut Addresses) -> usize {
        let (mut blocks, mut survivors) = (std::mem::take(&mut self.young), 0);
        let spare = SPARE_BLOCKS + blocks.len();
        if all {
            blocks.extend(
                self.roomy.drain(..).chain(self.ragged.drain(..)).chain(self.full.drain(..)),
            );
        }
        for mut block in blocks {
            let (before, after) = block.sweep(poisons);
            survivors += if all { after } else { after - before };
            match after {
                0 => self.empty.push(block),
                _ if after >= BLOCK_BYTES / 8 * 7 => self.full.push(block),
                _ if block.mean_run() < LEAST_RUN => self.ragged.push(block),
                _ => self.roomy.push(block),
            }
        }
        self.keep_empty(spare, addresses);
        survivors
    }

    pub fn tighten(&mut self, addresses: &mut Addresses) {
        self.is_tight = true;
        self.keep_empty(0, addresses);
    }

    fn keep_empty(&mut self, most: usize, addresses: &mut Addresses) {
        let excess = self.empty.len().saturating_sub(most);
        self.empty.drain(..excess).for_each(|block| _ = addresses.remove(&block.address()));
    }
}
