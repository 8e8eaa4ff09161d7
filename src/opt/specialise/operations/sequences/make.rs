//! New records and lists, and copies of records: one cell, taken from the heap and filled inline.

use strum::{IntoStaticStr, VariantNames};

use super::{NEW_SLOTS, Row, as_watched, element, unbox_common, unpack};
use crate::ir;
use crate::ir::feedback::Seen;
use crate::opt::low::{Condition, Field, Half, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose};
use crate::opt::specialise::operations::objects;
use crate::opt::specialise::state::Item;
use crate::runtime::heap::Class;
use crate::runtime::{AllocationSite, Effects, Kind, Mould, Packing, Sequence, Unary, Value};

/// A copy that has met more sizes than this is left to the runtime.
const MOST_SIZES: usize = 3;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Copying {
    /// With this many slots.
    Record(usize),
}

/// A new list starts in the form that its site's earlier ones grew into.
#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Making {
    Foreseen(Mould),
}

/// What to note when a value is copied.
pub fn observe(original: Value) -> Seen {
    let original = original.as_sequence().filter(|it| it.is_plain());
    let record = original.filter(|it| it.extent() == usize::from(it.own_slots));
    let seen =
        |it: &Sequence| Some(Seen::size(it.extent())? | Seen::MAIN.only_if(!it.main().is_nil()));
    record.and_then(|record| seen(&record)).unwrap_or(Seen::SLOW)
}

/// A copy of a record is a new object like any other, and may never need to be made.
pub fn copy(cx: &mut Context, operand: Words) -> Walked<Item> {
    const COPY: &ir::Op = &ir::Op::Unary(Unary::Copy);
    if let Some(function) = as_watched(cx, operand) {
        let main = cx.constant(function.main());
        return objects::new(cx, COPY, &[main.into()]);
    }
    let seen = cx.feedback().seen;
    let fast = |path: &mut Path, Copying::Record(size)| {
        let sequence = unbox_common(path, operand)?;
        let extent = path.load(Field::Extent, sequence);
        let has_size = path.compare(Condition::Equal, extent, size as i64);
        path.require(has_size, NEW_SLOTS)?;
        let main = path.load_value(Field::Main, sequence);
        let main = if seen.has(Seen::MAIN) { main } else { path.refine(main, Kind::Nil)? };
        let mut fields = vec![Item::from(main)];
        for number in 1..=size as i64 {
            let number = path.int(number);
            let element = element(path, (sequence, number), Row::Record)?;
            fields.push(unpack(path, element, Packing::Values)?.into());
        }
        objects::new(path, COPY, &fields)
    };
    let slow = |cx: &mut Context| {
        cx.allocations.push(cx.frames.top().site);
        Ok(cx.perform(&[operand], Effects::Reads).into())
    };
    let paths: Vec<Copying> = seen.sizes().map(Copying::Record).collect();
    let paths = if paths.len() <= MOST_SIZES { &paths[..] } else { &[] };
    choose(cx, paths, seen.has(Seen::SLOW), fast, slow)
}

/// Makes a sequence of a main and some slots, for the instruction `op`.
pub fn new(cx: &mut Context, op: &ir::Op, fields: &[Words]) -> Walked<Item> {
    let (main, slots) = (fields[0], &fields[1..]);
    // The main of a copy came out of a header, so its tag fits one.
    let may_be_rare = cx.fixed_kind(main).is_none() && matches!(op, ir::Op::NewSequence);
    if slots.len() > Sequence::LARGEST_RECORD || may_be_rare {
        cx.allocations.push(cx.frames.top().site);
        return Ok(cx.perform_giving(Kind::Sequence, fields, Effects::None).into());
    }
    let has_main = !cx.known_kind(main).is_some_and(Mould::suits);
    let site = AllocationSite::of(cx.frames.top().op());
    let mould = cx.runtime.heap.forecasts.mould(site).filter(|_| !has_main);
    let taken = mould.and_then(|it| it.takes(slots, |&it| cx.known_kind(it) == Some(Kind::Nil)));
    let foreseen = taken.and(mould);
    let fast = |path: &mut Path, Making::Foreseen(mould)| {
        let mut slots = taken.unwrap_or_default().to_vec();
        for slot in slots.iter_mut().filter(|_| mould.packing == Packing::Ints) {
            *slot = path.refine(*slot, Kind::Int)?;
            let fits = path.compare(Condition::NotEqual, slot.bits, Packing::NIL_INT);
            path.require(fits, NEW_SLOTS)?;
        }
        Ok(cast(path, mould, main, &slots))
    };
    let usual = |cx: &mut Context| Ok(cast(cx, Mould::usual(slots.len(), has_main), main, slots));
    choose(cx, foreseen.map(Making::Foreseen).as_slice(), false, fast, usual)
}

/// Allocates a sequence and fills it in. If the mould is packed, any slots must be integers.
fn cast(cx: &mut Context, Mould { packing, room }: Mould, main: Words, slots: &[Words]) -> Words {
    let class = Class::sequence(room);
    let (sequence, mut has_holes) = (cx.allocate(class), cx.int(0));
    for (index, &slot) in slots.iter().enumerate() {
        match packing {
            Packing::Values => cx.init_value(|half| Field::OwnItem(index, half), sequence, slot),
            _ => cx.init(Field::OwnInt(index), sequence, slot.bits),
        }
        let is_nil = cx.is(Kind::Nil, slot);
        has_holes = cx.logic(IntOp::Or, has_holes, is_nil);
    }
    let own_slots = if packing == Packing::Values { slots.len() } else { 0 };
    let limit = (class.size() - size_of::<Sequence>()) / packing.width();
    let data = cx.emit(Op::Interior(Field::Data), &[sequence]);
    cx.init(Field::Data, sequence, data);
    cx.init(Field::Main(Half::Bits), sequence, main.bits);
    let [extent, limit, packing, own_slots] =
        [slots.len(), limit, packing as usize, own_slots].map(|it| cx.int(it as i64));
    let bounds = [(Field::Extent, extent), (Field::Limit, limit)];
    let flags = [
        (Field::Form, packing),
        (Field::OwnSlots, own_slots),
        (Field::Main(Half::Tag), main.tag),
        (Field::MayHaveHoles, has_holes),
    ];
    for (word, parts) in [(Field::Bounds, &bounds[..]), (Field::Flags, &flags)] {
        let bits = parts.iter().fold(cx.int(0), |bits, &(field, part)| {
            let shift = 8 * (field.layout().offset - word.layout().offset);
            let part = cx.bits(IntOp::ShiftLeft, part, shift as i64);
            cx.bits(IntOp::Or, bits, part)
        });
        cx.init(word, sequence, bits);
    }
    cx.boxed(Kind::Sequence, sequence)
}
