//! Sequences, inline: [`read`] and [`write`] slots, [`measure`] lengths, and [`make`] records.
//!
//! Each has a path for every packing that the interpreter saw. This file has what they share: the
//! checks that lead from a sequence to one item of its window, and how that item is packed.

pub mod make;
pub mod measure;
pub mod read;
pub mod write;

use super::narrow;
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::exits::Reason;
use crate::opt::low::{Condition, Field, Half, IntOp, Op, Type};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Form, Kind, Packing, Sequence, SequenceRef, tag};

pub const NEW_SLOTS: &Reason = &Reason::new(
    "slots",
    "an item was added, was missing, or was of a new sort",
    "the item is where this code expects it",
);

/// Where a slot of the window is found.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Row {
    /// Through the sequence's pointer to its items.
    Packed(Packing),
    /// In a record's own cell, which saves a check, and a load that the next would wait for.
    Record,
}

impl Row {
    /// A record can be reached through its pointer too, and that is better than two paths.
    fn all(seen: Seen) -> impl Iterator<Item = Row> + Clone {
        let needs_own = seen.has(Seen::RECORD) && !seen.has(Seen::packing(Packing::Values));
        seen.packings().map(Row::Packed).chain(needs_own.then_some(Row::Record))
    }

    fn packing(self) -> Packing {
        if let Row::Packed(packing) = self { packing } else { Packing::Values }
    }
}

#[inline(always)]
fn of_row(sequence: SequenceRef, number: usize) -> Seen {
    if number <= usize::from(sequence.own_slots) {
        Seen::RECORD | Seen::NO_FLOOR
    } else {
        of_form(sequence)
    }
}

#[inline(always)]
fn of_floor(sequence: SequenceRef) -> Seen {
    if sequence.has_floor() { Seen::FLOOR } else { Seen::NO_FLOOR }
}

#[inline(always)]
fn of_form(sequence: SequenceRef) -> Seen {
    Seen::packing(sequence.packing()) | of_floor(sequence)
}

/// A function object that this code may take for a constant: it has a main, and no slots.
fn as_watched(cx: &mut Context, value: Words) -> Option<SequenceRef> {
    let sequence = cx.as_constant(value.into())?.as_sequence().filter(|_| cx.speculates())?;
    cx.assumptions.constant.insert(cx.runtime.watch(sequence)?);
    Some(sequence)
}

/// Requires a sequence with neither pins nor far slots, so that all outside its window is nil.
fn unbox_common(path: &mut Path, value: Words) -> Walked<NodeId> {
    let sequence = path.unbox(value, Kind::Sequence)?;
    let main_tag = path.load(Field::Main(Half::Tag), sequence);
    let is_rare = path.compare(Condition::Equal, main_tag, i64::from(Sequence::RARE));
    path.forbid(is_rare, NEW_SLOTS).map(|_| sequence)
}

/// Requires slot `number` to lie outside the window of a sequence, and to be a slot.
fn require_outside(path: &mut Path, sequence: NodeId, number: NodeId) -> Walked<()> {
    let extent = path.load(Field::Extent, sequence);
    let mut is_outside = path.compare(Condition::Greater, number, extent);
    if path.feedback().seen.has(Seen::FLOOR) {
        let (index, floor) =
            (path.bits(IntOp::Add, number, -1), path.load(Field::SlotFloor, sequence));
        let is_below = path.compare(Condition::Below, index, floor);
        is_outside = path.logic(IntOp::Or, is_outside, is_below);
    }
    path.require(is_outside, NEW_SLOTS).map(drop)
}

/// Requires slot `number` to be in such a row, and gives its address.
fn element(path: &mut Path, (sequence, number): (NodeId, NodeId), row: Row) -> Walked<NodeId> {
    if let Row::Packed(packing) = row {
        return packed_element(path, (sequence, number), packing, Field::Extent);
    }
    let (items, index) = (path.emit(Op::OwnItems, &[sequence]), path.bits(IntOp::Add, number, -1));
    let bound = path.load(Field::OwnSlots, sequence);
    path.checked(Op::Element(Packing::Values), &[items, index, bound], NEW_SLOTS)
}

/// Requires slot `number` to be packed so, above the floor and within `bound`. Gives its address.
fn packed_element(
    path: &mut Path,
    (sequence, number): (NodeId, NodeId),
    packing: Packing,
    bound: Field,
) -> Walked<NodeId> {
    let (mut form, mut index) =
        (path.load(Field::Form, sequence), path.bits(IntOp::Add, number, -1));
    if path.feedback().seen.has(Seen::FLOOR) {
        let floor = path.load(Field::SlotFloor, sequence);
        let is_above = path.compare(Condition::Greater, number, floor);
        let proof = path.require(is_above, NEW_SLOTS)?;
        index = path.emit(Op::Pick(Type::Word, true), &[index, is_above, proof]);
        form = path.bits(IntOp::And, form, i64::from(Form::PACKING));
    }
    let data = path.load(Field::Data, sequence);
    let items = path.checked(Op::Items(packing), &[data, form], NEW_SLOTS)?;
    let bound = path.load(bound, sequence);
    path.checked(Op::Element(packing), &[items, index, bound], NEW_SLOTS)
}

/// The word of an item that tells whether it is nil, and what that word is if so.
fn nil_word(packing: Packing) -> (Field, i64) {
    match packing {
        Packing::Values => (Field::Item(packing, Half::Tag), tag::NIL),
        Packing::Ints => (Field::Item(packing, Half::Bits), Packing::NIL_INT),
        Packing::Bytes | Packing::Bools => (Field::Item(packing, Half::Bits), 0),
    }
}

fn is_filled(path: &mut Path, element: NodeId, packing: Packing) -> NodeId {
    let (field, nil) = nil_word(packing);
    let word = path.load(field, element);
    path.compare(Condition::NotEqual, word, nil)
}

fn unpack(path: &mut Path, element: NodeId, packing: Packing) -> Walked<Words> {
    if packing == Packing::Values {
        return Ok(path.load_value(|half| Field::Item(packing, half), element));
    }
    let (field, nil) = nil_word(packing);
    let raw = path.load(field, element);
    let is_there = path.compare(Condition::NotEqual, raw, nil);
    let (kind, bits) = match packing {
        Packing::Ints => (Kind::Int, raw),
        Packing::Bytes => (Kind::Int, path.bits(IntOp::Add, raw, -1)),
        _ => (Kind::Bool, path.compare(Condition::Equal, raw, 2)),
    };
    if path.feedback().seen.has(Seen::MISSING) {
        let present = path.boxed(kind, bits);
        let bits = if kind == Kind::Bool { bits } else { path.select(is_there, bits, 0) };
        return Ok(Words { tag: path.select(is_there, present.tag, tag::NIL), bits });
    }
    // Nil is packed as the least integer, so being narrow rules it out at no further cost.
    if packing != Packing::Ints || !narrow::item(path, bits)? {
        path.require(is_there, NEW_SLOTS)?;
    }
    Ok(path.boxed(kind, bits))
}

/// Requires the value to suit the packing and not to be nil, and stores it.
fn pack(
    path: &mut Path,
    (sequence, element): (NodeId, NodeId),
    packing: Packing,
    value: Words,
) -> Walked<()> {
    let (fits, raw) = match packing {
        Packing::Values => {
            let is_nil = path.is(Kind::Nil, value);
            path.forbid(is_nil, NEW_SLOTS)?;
            path.store_in_object(sequence, |half| Field::Item(packing, half), element, value);
            return Ok(());
        }
        Packing::Bools => {
            let truth = path.unbox(value, Kind::Bool)?;
            (path.int(1), path.bits(IntOp::Add, truth, 1))
        }
        Packing::Bytes => {
            let int = path.unbox(value, Kind::Int)?;
            (path.within(int, 0, Packing::LARGEST_BYTE), path.bits(IntOp::Add, int, 1))
        }
        Packing::Ints => {
            let int = path.unbox(value, Kind::Int)?;
            (path.compare(Condition::NotEqual, int, Packing::NIL_INT), int)
        }
    };
    path.require(fits, NEW_SLOTS)?;
    path.store(Field::Item(packing, Half::Bits), element, raw);
    Ok(())
}
