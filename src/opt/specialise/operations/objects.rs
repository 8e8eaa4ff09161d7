//! Closures, cells and new sequences, which are virtual for as long as they can be (see
//! [`crate::opt::specialise::virtuals`]), and are allocated inline when they escape.

use super::sequences::{make, write};
use crate::ir::{NodeId, Op};
use crate::opt::exits::Bet;
use crate::opt::low::{Field, Op as LowOp, Type};
use crate::opt::specialise::context::{Context, Shortcut};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, expect};
use crate::opt::specialise::state::{Item, Slot, VirtualId};
use crate::opt::specialise::virtuals::{MOST_FIELDS, Origin, Sort};
use crate::runtime::heap::Class;
use crate::runtime::{
    AllocationSite, Binary, Comparison, Kind, Kinds, Mould, Shape, Unary, Value, tag,
};

pub(super) fn new(cx: &mut Context, op: &Op, fields: &[Item]) -> Walked<Item> {
    match *op {
        Op::Closure(code) if fields.is_empty() => Ok(cx.constant(code.only_closure.get()).into()),
        Op::Closure(code) => Ok(cx.new_object(Sort::Closure(code), fields)),
        Op::NewCell => Ok(cx.new_object(Sort::Cell, fields)),
        Op::NewList => {
            let fields = [&[cx.nil().into()], fields].concat();
            make::new(cx, Sort::List, &fields)
        }
        _ => make::new(cx, Sort::Sequence, fields),
    }
}

impl Context<'_> {
    /// An object that the current instruction makes. A sequence's fields must suit a record.
    pub fn new_object(&mut self, sort: Sort, fields: &[Item]) -> Item {
        let frame = self.frames.top();
        let (site, slots) = (AllocationSite::of(frame.op()), fields.len() - 1);
        let (key, place) = (frame.key.with(frame.node()), frame.site);
        let has_main = self.as_constant(fields[0]) != Some(Value::NIL);
        let mould = match sort {
            Sort::List | Sort::Sequence => self.runtime().heap.forecasts.mould(site, slots),
            _ => Mould::record(0),
        };
        let is_record = mould.array.is_none() || slots == 0 && !has_main;
        let mould = if is_record { mould } else { Mould::record(slots) };
        let origin = Origin { key, sort, site, place, slots, mould };
        if fields.len() > MOST_FIELDS || self.plan.escapes(key) {
            let fields: Vec<Words> = fields.iter().map(|&field| self.words(field)).collect();
            return self.allocate_object(origin, mould, &fields).into();
        }
        self.note(Shortcut::VirtualObject);
        let (id, nil) = (self.virtuals.add(origin), self.nil().into());
        for index in 0..fields.len().max(self.plan.field_count(key)) {
            self.state.set(Slot::Field(id, index), fields.get(index).copied().unwrap_or(nil));
        }
        Item::Virtual(id)
    }

    /// Allocates a virtual object here, and first all that it holds. If it `may_grow`, the code
    /// that gets it may add to it. Otherwise a record that has grown is taken to be complete.
    pub fn make(&mut self, id: VirtualId, may_grow: bool) -> Words {
        if let Item::Words(made) = self.state.resolved(Item::Virtual(id)) {
            return made;
        }
        let origin = self.virtuals.origin(id);
        let mut fields = self.state.fields(id);
        if fields.is_empty() {
            assert!(self.plan.is_outdated(), "an object is used on a path that has not made it");
            fields.push(self.nil().into());
        }
        // An object that holds itself must be allocated from the start. This walk is then outdated,
        // and goes on with a stand-in.
        if !self.virtuals.start_making(id) {
            self.virtuals.escape_cycle(self.plan);
            let kind = origin.sort.kind();
            let unknown = self.append(LowOp::Parameter(Type::of(kind)), &[], None);
            return self.boxed(kind, unknown);
        }
        let fields: Vec<Words> = fields.into_iter().map(|field| self.words(field)).collect();
        self.virtuals.finish_making();
        let mould = match fields.len() - 1 {
            slots if slots > origin.slots && !may_grow => {
                self.runtime().heap.forecasts.mould_of_record(origin.site, slots)
            }
            _ => origin.mould,
        };
        let made = self.allocate_object(origin, mould, &fields);
        self.state.note_made(id, made);
        made
    }

    fn allocate_object(&mut self, origin: Origin, mould: Mould, fields: &[Words]) -> Words {
        let place = self.set_site(origin.place);
        let object = match origin.sort {
            Sort::Cell => {
                let cell = self.allocate(Class::CELL);
                self.init_value(Field::Cell, cell, fields[0]);
                self.boxed(Kind::Cell, cell)
            }
            Sort::Closure(code) => {
                let code = self.code_address(code);
                let closure = self.allocate(Class::closure(fields.len()));
                self.init(Field::Code, closure, code);
                for (index, &field) in fields.iter().enumerate() {
                    self.init_value(|half| Field::Capture(index, half), closure, field);
                }
                self.boxed(Kind::Closure, closure)
            }
            sort if mould.array.is_some() && fields.len() == 1 => {
                make::cast_array(self, mould, sort, &[])
            }
            sort => make::cast_record(self, mould, sort, fields),
        };
        self.set_site(place);
        object
    }
}

/// Does an operation on a virtual object, if that can stay so.
pub(super) fn on_virtual(cx: &mut Context, op: &Op, operands: &[Item]) -> Option<Walked<Item>> {
    if let Some(are_equal) = equality(cx, op, operands) {
        return Some(Ok(cx.constant(Value::bool(are_equal)).into()));
    }
    let &Item::Virtual(id) = operands.first()? else { return None };
    let (Origin { sort, mould, .. }, fields) = (cx.virtuals.origin(id), cx.state.fields(id));
    let (count, value) = (fields.len().checked_sub(1)?, operands[operands.len() - 1]);
    let key = operands.get(1).and_then(|&key| usize::try_from(cx.as_constant(key)?.as_int()?).ok());
    let (slot, item) = (key.filter(|&it| it > 0), key.filter(|&it| it < count).map(|it| it + 1));
    // One that would become an array had better start as one.
    let may_add = |number: &usize| {
        *number <= count
            || *number <= Shape::FIELDS && mould.array.is_none() && !cx.feedback().place.varies()
    };
    let stored = match (op, sort) {
        (Op::SetCell, Sort::Cell) => 0,
        (Op::SetMain, Sort::Sequence) if mould.array.is_none() => 0,
        (Op::SetSlot, Sort::Sequence) => slot.filter(may_add)?,
        (Op::SetItem, Sort::List) => item?,
        (Op::Push, Sort::List) => Some(count + 1).filter(may_add)?,
        _ => return read(cx, op, (id, sort), &fields, [slot, item]).map(Ok),
    };
    if let (Item::Words(value), false) = (cx.state.refined_item(value), sort == Sort::Cell)
        && cx.fixed_kind(value).is_none()
    {
        let bet = cx.bet(Bet::Kind)?;
        if let Err(dead_end) = write::require_field_value(&mut Path::guarded(cx, Some(bet)), value)
        {
            return Some(Err(dead_end));
        }
    }
    let nil = cx.nil().into();
    (count + 1..stored).for_each(|index| cx.state.set(Slot::Field(id, index), nil));
    cx.state.set(Slot::Field(id, stored), value);
    Some(Ok(nil))
}

/// `slot` and `item` are the fields that a constant second operand names, as a number and an index.
fn read(
    cx: &mut Context,
    op: &Op,
    (id, sort): (VirtualId, Sort),
    fields: &[Item],
    [slot, item]: [Option<usize>; 2],
) -> Option<Item> {
    Some(match (op, sort) {
        (Op::Is(kinds), _) => cx.constant(Value::bool(kinds.has(sort.kind()))).into(),
        (Op::Ensure(kinds, _), _) if kinds.has(sort.kind()) => Item::Virtual(id),
        (Op::Unary(Unary::Truthy), _) => cx.constant(Value::bool(true)).into(),
        (Op::GetCell, Sort::Cell) | (Op::Unary(Unary::Main), Sort::Sequence) => fields[0],
        (Op::Binary(Binary::Slot), Sort::Sequence) => {
            fields.get(slot?).copied().unwrap_or_else(|| cx.nil().into())
        }
        (Op::Binary(Binary::Item), Sort::List) => fields[item?],
        (Op::Unary(Unary::Count), Sort::List) => {
            cx.boxed(Kind::Int, fields.len() as i64 - 1).into()
        }
        (Op::Unary(Unary::Length), Sort::Sequence) => {
            let length = length_of(cx, &fields[1..]);
            cx.boxed(Kind::Int, length).into()
        }
        (Op::Unary(Unary::Copy), Sort::Sequence) => cx.new_object(sort, fields),
        _ => return None,
    })
}

/// The outcome of comparing a virtual object with a constant of some other sort, such as nil.
fn equality(cx: &Context, op: &Op, operands: &[Item]) -> Option<bool> {
    const OBJECTS: Kinds = Kinds::of(&[Kind::Sequence, Kind::Closure, Kind::Cell]);
    let (&[Item::Virtual(_), other] | &[other, Item::Virtual(_)]) = operands else { return None };
    cx.as_constant(other).filter(|&it| !OBJECTS.admits(it))?;
    match op {
        Op::Binary(Binary::Same | Binary::Compare(Comparison::Equal)) => Some(false),
        Op::Binary(Binary::Compare(Comparison::NotEqual)) => Some(true),
        _ => None,
    }
}

/// The number of the last of `slots` that is not nil.
fn length_of(cx: &mut Context, slots: &[Item]) -> NodeId {
    let mut length = cx.int(0);
    for (&slot, number) in slots.iter().zip(1..) {
        let is_nil = match slot {
            Item::Words(value) => cx.state.refined(value).tag,
            Item::Virtual(_) | Item::Wide(_) | Item::Unsigned(_) => cx.int(tag::SEQUENCE),
        };
        let is_nil = cx.emit(LowOp::Is(Kind::Nil.into()), &[is_nil]);
        length = cx.select(is_nil, length, number);
    }
    length
}

pub(super) fn capture(cx: &mut Context, index: usize) -> Walked<Item> {
    match known_capture(cx, index) {
        Some(known) => Ok(known),
        None => {
            let value = read_capture(cx, index);
            Ok(expect(cx, value, cx.feedback().left, cx.bet(Bet::Kind))?.into())
        }
    }
}

/// One of the running closure's captures, with no bet on its kind.
pub fn load_capture(cx: &mut Context, index: usize) -> Item {
    known_capture(cx, index).unwrap_or_else(|| read_capture(cx, index).into())
}

fn known_capture(cx: &mut Context, index: usize) -> Option<Item> {
    match cx.frames.top().callee {
        Item::Virtual(id) => cx.state.get(Slot::Field(id, index)),
        callee => {
            let closure = cx.as_constant(callee)?.as_closure()?;
            Some(cx.constant(closure.captures()[index]).into())
        }
    }
}

fn read_capture(cx: &mut Context, index: usize) -> Words {
    let closure = cx.words(cx.frames.top().callee);
    let closure = cx.with_known_code(closure, cx.frames.top().code);
    cx.load_value(|half| Field::Capture(index, half), closure)
}

pub(super) fn get_cell(cx: &mut Context, cell: Words) -> Walked<Words> {
    let cell = Path::guarded(cx, None).unbox(cell, Kind::Cell)?;
    let value = cx.load_value(Field::Cell, cell);
    expect(cx, value, cx.feedback().left, cx.bet(Bet::Kind))
}

pub(super) fn set_cell(cx: &mut Context, cell: Words, value: Words) -> Walked<Words> {
    let cell = Path::guarded(cx, None).unbox(cell, Kind::Cell)?;
    cx.store_value(Field::Cell, cell, value);
    cx.write_barrier(cell, value);
    Ok(cx.nil())
}
