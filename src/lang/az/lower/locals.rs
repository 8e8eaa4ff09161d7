//! A function's slots as variables.
//!
//! `V(fKaKb)` invokes a copy that nothing else can reach. If the body only ever names its slots by
//! number, as `F SA2 G V(B1 K SA1 K 1) E` does, nothing can tell whether that copy exists, and
//! `SA1` and `SA2` can be SSA variables.

use std::collections::BTreeMap;

use super::Lowering;
use super::expr::Key;
use crate::ir::debug::{self, HeldAs};
use crate::ir::{NodeId, Op};
use crate::lang::az::library::built_in::DIRECT_SLOTS;
use crate::lang::az::resolve::frame::named_slot;

/// A function with more slots than this keeps them in an object, because every side exit would
/// have to store all the live ones.
const MOST_LOCALS: usize = 64;
/// A function that mentions `S` more often than this gets no locals. Putting them in SSA form would
/// take several times as long as lowering it.
const MOST_MENTIONS: usize = 8192;
/// Every local may need a merge at every `P`. Allowing only this many merges for each mention of `S`
/// keeps the IR in proportion to the text.
const MERGED_PER_MENTION: usize = 16;
const FIRST_MERGED: usize = 256;

/// What a body does with one `S`.
#[derive(Default)]
pub struct Usage {
    /// The slots that it names by number, and whether an `H`'s first body sets each.
    pub slots: BTreeMap<i64, bool>,
    pub mentions: usize,
    /// It has a `V(SK…)`.
    pub invokes_copy: bool,
    /// It uses the `S` in any other way, or an inner `F` or `D` does at all.
    pub needs_object: bool,
}

impl Usage {
    pub fn is_none(&self) -> bool {
        self.mentions == 0
    }

    pub fn fits_locals(&self, merges: usize) -> bool {
        // A copy gets its slots as arguments.
        let has_high_slot = self.slots.keys().any(|&number| number > DIRECT_SLOTS as i64);
        let is_vast = self.slots.len() > MOST_LOCALS
            || self.mentions > MOST_MENTIONS
            || self.slots.len() * merges > FIRST_MERGED + self.mentions * MERGED_PER_MENTION;
        !(self.needs_object || is_vast || self.invokes_copy && has_high_slot)
    }
}

/// A function's locals, by their slot numbers.
pub type Locals = BTreeMap<i64, Local>;

#[derive(Clone, Copy)]
pub enum Local {
    Variable(debug::Local),
    /// A cell on the heap, for a slot that is set under an `H`. The handler cannot tell which
    /// assignments ran before the throw, so it must read the latest from memory.
    Cell(NodeId),
    /// One of a stopped frame's variables, in code that is to run there.
    StandIn(usize),
}

impl Lowering<'_> {
    /// Makes a local for each slot that the body names, with its argument as the first value.
    pub(super) fn declare_locals(&mut self, usage: &Usage) {
        let ir = &mut self.function.builder;
        let declare = |(&number, &is_set_under_catch): (&i64, &bool)| {
            let index = usize::try_from(number).ok().filter(|&index| index <= DIRECT_SLOTS);
            let initial = index.map(|index| ir.argument(index)).unwrap_or_else(|| ir.nil());
            if is_set_under_catch {
                let cell = ir.emit(Op::NewCell, &[initial]);
                ir.constant_local(named_slot(number, HeldAs::Cell), cell);
                return (number, Local::Cell(cell));
            }
            (number, Local::Variable(ir.variable_local(named_slot(number, HeldAs::Value), initial)))
        };
        self.function.locals = Some(usage.slots.iter().map(declare).collect());
    }

    /// The number `k`, if `holder` and `key` are an `SAk` of the running function's own `S`.
    pub(super) fn own_slot(&self, holder: NodeId, key: Key) -> Option<i64> {
        let Key::Slot(number) = key else { return None };
        self.function.own.filter(|&own| own == holder)?;
        self.function.builder.as_constant(number)?.as_int()
    }

    pub(super) fn local(&self, number: i64) -> Option<Local> {
        self.function.locals.as_ref()?.get(&number).copied()
    }

    pub(super) fn get_local(&mut self, local: Local) -> NodeId {
        match local {
            Local::Variable(variable) => self.ir().get_local(variable),
            Local::StandIn(index) => self.read_stand_in(index),
            Local::Cell(cell) => self.ir().emit(Op::GetCell, &[cell]),
        }
    }

    pub(super) fn set_local(&mut self, local: Local, value: NodeId) {
        match local {
            Local::Variable(variable) => self.ir().set_local(variable, value),
            Local::StandIn(index) => self.write_stand_in(index, value),
            Local::Cell(cell) => _ = self.ir().emit(Op::SetCell, &[cell, value]),
        }
    }
}
