//! New records and arrays, and copies of records: one cell, taken from the heap and filled inline.

use strum::{IntoStaticStr, VariantNames};

use super::read::main_of;
use super::write::{pack, require_field_value};
use super::{NEW_SLOTS, Opened, as_watched, home, only_kind};
use crate::ir::NodeId;
use crate::ir::feedback::{Forms, Notes, Seen};
use crate::opt::low::{Condition, Field, Half, IntOp, Op, Pattern};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose};
use crate::opt::specialise::state::Item;
use crate::opt::specialise::virtuals::Sort;
use crate::runtime::heap::Class;
use crate::runtime::{
    AllocationSite, Effects, Flags, Kind, Mould, Nibble, Packing, Part, Shape, Value, tag,
};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Making {
    Record,
    /// An array that starts with items, because its site's earlier ones grew from there, or because
    /// they are too many for a record.
    Array(Mould),
    /// A copy of a record that has this many slots.
    CopyOfRecord(u8),
}

/// Notes a value that is copied.
pub fn observe(notes: Notes, original: Value) {
    let record = original.as_sequence().filter(|it| it.is_record());
    match record.filter(|it| notes.add_place(it.extent() + 1)) {
        Some(record) => notes.add_form(Forms::of(record.shape(), record.main())),
        None => _ = notes.add(Seen::SLOW),
    }
}

/// A copy of a record is a new object like any other, and may never need to be made.
pub fn copy(cx: &mut Context, operand: Words) -> Walked<Item> {
    if let Some(function) = as_watched(cx, operand) {
        let main = cx.constant(function.main());
        return Ok(cx.new_object(Sort::Sequence, &[main.into()]));
    }
    let (seen, forms, place) = (cx.feedback().seen, cx.feedback().forms, cx.feedback().place);
    let main_kind = only_kind(forms.items);
    let is_one_form =
        forms.always().contains(Flags::INDIRECT) == forms.ever().contains(Flags::INDIRECT);
    let size =
        place.only().filter(|_| main_kind == Some(Kind::Nil) || main_kind.is_some() && is_one_form);
    let fast = |path: &mut Path, which| {
        let Making::CopyOfRecord(size) = which else { unreachable!("only that was listed") };
        let opened = Opened::of(path, operand)?;
        let record = Pattern::set(Flags::RECORD) & home(forms);
        let mut fields = vec![Item::from(main_of(path, opened, main_kind, record)?)];
        let extent = path.load(Field::Extent, opened.sequence);
        let has_size = path.compare(Condition::Equal, extent, i64::from(size));
        path.require(has_size, NEW_SLOTS)?;
        for index in 0..size {
            fields.push(opened.read_field(path, index, None, record)?.into());
        }
        Ok(path.new_object(Sort::Sequence, &fields))
    };
    let slow = |cx: &mut Context| Ok(cx.perform(&[operand], Effects::Reads).into());
    let paths = size.map(|number| Making::CopyOfRecord(number as u8 - 1));
    choose(cx, paths.as_slice(), seen.has(Seen::SLOW) || size.is_none(), fast, slow)
}

/// A new list or sequence. Its first field is its main, and the rest are its slots.
pub fn new(cx: &mut Context, sort: Sort, fields: &[Item]) -> Walked<Item> {
    let (site, count) = (AllocationSite::of(cx.frames.top().op()), fields.len() - 1);
    let has_main = cx.as_constant(fields[0]) != Some(Value::NIL);
    let mould = match cx.runtime().heap.forecasts.mould(site, count.min(Shape::FIELDS)) {
        _ if count > Shape::FIELDS => {
            Mould::array(packing_for(cx, &fields[1..]), Flags::CONTENTS, count)
        }
        mould => mould,
    };
    let packing = mould.array.filter(|_| count > 0 && !has_main).map(|it| it.0);
    let fits = |it: &Packing| count * it.width() <= Class::LARGEST_OWN_ROOM * size_of::<i64>();
    let paths = [
        packing.filter(fits).map(|_| Making::Array(mould)),
        (count <= Shape::FIELDS).then_some(Making::Record),
    ];
    let paths: Vec<Making> = paths.into_iter().flatten().take(1).collect();
    let fast = |path: &mut Path, which| {
        if let Making::Array(mould) = which {
            return array(path, mould, sort, &fields[1..]).map(Item::from);
        }
        for &field in fields {
            if let Item::Words(value) = path.state.refined_item(field) {
                require_field_value(path, value)?;
            }
        }
        Ok(path.new_object(sort, fields))
    };
    let slow = |cx: &mut Context| {
        let operands = fields[usize::from(sort == Sort::List)..].iter();
        let operands: Vec<Words> = operands.map(|&field| cx.words(field)).collect();
        Ok(cx.perform_giving(Kind::Sequence, &operands, Effects::None).into())
    };
    choose(cx, &paths, cx.feedback().seen.has(Seen::SLOW), fast, slow)
}

/// What to note when a sequence has been made of these operands.
pub fn observe_new(operands: &[Value], made: Value) -> Seen {
    let is_odd =
        made.as_sequence().is_some_and(|it| it.is_rare() || it.packing() == Packing::Values);
    Seen::SLOW.only_if(is_odd && operands.iter().any(|&it| Nibble::of(it).is_none()))
}

fn packing_for(cx: &Context, slots: &[Item]) -> Packing {
    let is_int = |it: &Item| matches!(*it, Item::Words(it) if cx.known_kind(it) == Some(Kind::Int));
    if slots.iter().all(is_int) { Packing::Ints } else { Packing::Values }
}

/// Requires the slots to suit the mould, and makes an array of them.
fn array(path: &mut Path, mould: Mould, sort: Sort, slots: &[Item]) -> Walked<Words> {
    let (packing, mut flags) = mould.array.expect("the mould is an array's");
    let mut slots: Vec<Words> = slots.iter().map(|&slot| path.words(slot)).collect();
    while sort != Sort::List
        && slots.last().is_some_and(|&it| path.known_kind(it) == Some(Kind::Nil))
    {
        slots.pop();
    }
    if packing == Packing::Ints && slots.len() > Shape::FIELDS {
        flags -= Flags::HOLES;
    }
    let mut words = Vec::new();
    for slot in slots {
        let kind = path.known_kind(slot);
        let may_be_nil = kind == Some(Kind::Nil)
            || kind.is_none()
                && flags.contains(Flags::HOLES)
                && packing.nil_word() == 0
                && packing.width() > 1;
        flags.set(Flags::HOLES, flags.contains(Flags::HOLES) || may_be_nil);
        let allowed = if may_be_nil { Flags::HOLES } else { flags & Flags::RANGE };
        words.push((slot.tag, pack(path, slot, packing, allowed)?));
    }
    Ok(cast_array(path, Mould { array: Some((packing, flags)), ..mould }, sort, &words))
}

/// Allocates an array, and fills it with these tags and packed words.
pub fn cast_array(cx: &mut Context, mould: Mould, sort: Sort, items: &[(NodeId, NodeId)]) -> Words {
    let (packing, mut flags) = mould.array.expect("the mould is an array's");
    let extent = items.len().max(mould.padding);
    flags.set(Flags::HOLES, flags.contains(Flags::HOLES) || extent > items.len());
    let nil = (cx.int(tag::NIL), cx.int(packing.nil_word()));
    let mut words = Vec::new();
    for (index, (tag, word)) in
        items.iter().copied().chain(std::iter::repeat(nil)).take(extent).enumerate()
    {
        let word = if cx.unit().type_of(word) == crate::opt::low::Type::Float {
            cx.emit(Op::ToBits, &[word])
        } else {
            word
        };
        match (packing.width(), index % size_of::<i64>(), words.last_mut()) {
            (1, byte @ 1.., Some(last)) => {
                let shifted = cx.bits(IntOp::ShiftLeft, word, 8 * byte as i64);
                *last = cx.bits(IntOp::Or, *last, shifted);
            }
            _ if packing == Packing::Values => words.extend([tag, word]),
            _ => words.push(word),
        }
    }
    const _: () = assert!(Half::Tag as usize == 0);
    let shape = cx.int(with_main(Shape::array(packing, flags), sort).bits() as i64);
    let (class, limit) = Mould { room: mould.room.max(extent), ..mould }.cell(false);
    let words: Vec<_> = words.into_iter().enumerate().collect();
    fill(cx, class, shape, [extent, limit], &words)
}

/// Allocates a record of a main and some slots, none of which is a fraction.
pub fn cast_record(cx: &mut Context, mould: Mould, sort: Sort, fields: &[Words]) -> Words {
    let (main, nil) = (fields[0], cx.nil());
    let mut slots = fields[1..].to_vec();
    slots.resize(slots.len().max(mould.padding), nil);
    let has_main = cx.known_kind(main) != Some(Kind::Nil);
    let (class, limit) = mould.holding(slots.len()).cell(has_main);

    // The kinds that are not known start as zeros, and are added as the code runs.
    let known = |cx: &Context, value| cx.fixed_kind(value).and_then(Nibble::of_kind);
    let mut shape = Shape::record(slots.iter().map(|&it| known(cx, it).unwrap_or(Nibble::NIL)));
    let mut added = Vec::new();
    for (part, value) in
        [(Part::Main, main)].into_iter().chain((0..).map(Part::Field).zip(slots.clone()))
    {
        shape = shape.with_nibble(part, known(cx, value).unwrap_or(Nibble::NONE));
        if known(cx, value).is_none() {
            let nibble = cx.bits(IntOp::Subtract, Nibble::ORIGIN, value.tag);
            added.push(cx.bits(IntOp::ShiftLeft, nibble, i64::from(part.shift())));
        }
    }
    let shape = cx.int(with_main(shape, sort).bits() as i64);
    let shape = added.into_iter().fold(shape, |shape, nibble| cx.bits(IntOp::Or, shape, nibble));
    let mut words: Vec<_> = slots.iter().map(|slot| slot.bits).enumerate().collect();
    words.extend(has_main.then_some((limit, main.bits)));
    fill(cx, class, shape, [slots.len(), limit], &words)
}

fn with_main(shape: Shape, sort: Sort) -> Shape {
    if sort == Sort::List { shape.with_nibble(Part::Main, Nibble::LIST) } else { shape }
}

/// Each of `words` comes with its index in the cell's own room.
fn fill(
    cx: &mut Context,
    class: Class,
    shape: NodeId,
    [extent, limit]: [usize; 2],
    words: &[(usize, NodeId)],
) -> Words {
    let sequence = cx.allocate(class);
    let shift = 8 * (Field::Limit.layout().offset - Field::Extent.layout().offset);
    cx.init(Field::Shape, sequence, shape);
    cx.init(Field::Bounds, sequence, (extent | limit << shift) as i64);
    for &(index, word) in words {
        cx.init(Field::OwnWord(index * size_of::<i64>()), sequence, word);
    }
    cx.boxed(Kind::Sequence, sequence)
}
