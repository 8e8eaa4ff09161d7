//! Closures, cells and new sequences: virtual where they can be (see
//! [`crate::opt::specialise::virtuals`]), and otherwise allocated inline.

use super::sequences;
use crate::ir::Op;
use crate::opt::exits::Bet;
use crate::opt::low::{Field, Op as LowOp};
use crate::opt::specialise::context::{Context, Shortcut};
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, expect};
use crate::opt::specialise::state::{Item, Slot, VirtualId};
use crate::opt::specialise::virtuals::{MOST_FIELDS, Shape};
use crate::runtime::heap::Class;
use crate::runtime::{Binary, Kind, Unary, Value};

pub(super) fn new(cx: &mut Context, op: &Op, fields: &[Item]) -> Walked<Item> {
    let shape = match *op {
        Op::Closure(code) if fields.is_empty() => {
            return Ok(cx.constant(code.only_closure.get()).into());
        }
        Op::Closure(code) => Shape::Closure(code),
        Op::NewCell => Shape::Cell,
        _ => Shape::Sequence,
    };
    if let Some(object) = new_virtual(cx, shape, fields) {
        return Ok(object);
    }
    let fields: Vec<Words> = fields.iter().map(|&field| cx.words(field)).collect();
    let object = match shape {
        Shape::Sequence => return sequences::make::new(cx, op, &fields),
        Shape::Cell => {
            let cell = cx.allocate(Class::CELL);
            cx.init_value(Field::Cell, cell, fields[0]);
            cell
        }
        Shape::Closure(code) => {
            let (closure, code) =
                (cx.allocate(Class::closure(fields.len())), cx.code_address(code));
            cx.init(Field::Code, closure, code);
            for (index, field) in fields.into_iter().enumerate() {
                cx.init_value(|half| Field::Capture(index, half), closure, field);
            }
            closure
        }
    };
    Ok(cx.boxed(shape.kind(), object).into())
}

fn new_virtual(cx: &mut Context, shape: Shape, fields: &[Item]) -> Option<Item> {
    let (key, nil) = (cx.frames.top().key.with(cx.frames.top().node()), cx.nil().into());
    let object = cx.virtuals.create((key, shape), (fields, nil), &mut cx.state, cx.plan)?;
    cx.note(Shortcut::VirtualObject);
    Some(object)
}

/// Does an operation whose first operand is virtual, if that can stay so.
pub(super) fn on_virtual(cx: &mut Context, op: &Op, operands: &[Item]) -> Option<Item> {
    let &Item::Virtual(id) = operands.first()? else { return None };
    let kind = cx.virtuals.shape(id).kind();
    let number = operands.get(1).and_then(|&number| cx.as_constant(number)?.as_int());
    let slot = number.filter(|it| (1..MOST_FIELDS as i64).contains(it)).map(|it| it as usize);
    Some(match (op, kind) {
        (Op::Is(kinds), _) => cx.constant(Value::bool(kinds.has(kind))).into(),
        (Op::Ensure(kinds, _), _) if kinds.has(kind) => operands[0],
        (Op::Unary(Unary::Truthy), _) => cx.constant(Value::bool(true)).into(),
        (Op::GetCell, Kind::Cell) | (Op::Unary(Unary::Main), Kind::Sequence) => field(cx, id, 0),
        (Op::SetCell, Kind::Cell) | (Op::SetMain, Kind::Sequence) => {
            set_field(cx, id, 0, operands[1])
        }
        (Op::Binary(Binary::Slot), Kind::Sequence) => field(cx, id, slot?),
        (Op::SetSlot, Kind::Sequence) => set_field(cx, id, slot?, operands[2]),
        (Op::Unary(Unary::Length), Kind::Sequence) => {
            let slots = &cx.virtuals.fields(id, &cx.state)[1..];
            let length = length_of(cx, slots);
            cx.boxed(Kind::Int, length).into()
        }
        (Op::Unary(Unary::Copy), Kind::Sequence) => {
            new_virtual(cx, Shape::Sequence, &cx.virtuals.fields(id, &cx.state))?
        }
        _ => return None,
    })
}

/// The number of the last of `slots` that is not nil.
fn length_of(cx: &mut Context, slots: &[Item]) -> crate::ir::NodeId {
    let mut length = cx.int(0);
    for (&slot, number) in slots.iter().zip(1..) {
        let is_nil = match slot {
            Item::Words(value) => cx.state.refined(value).tag,
            Item::Virtual(_) | Item::Wide(_) => cx.int(crate::runtime::tag::SEQUENCE),
        };
        let is_nil = cx.emit(LowOp::Is(Kind::Nil.into()), &[is_nil]);
        length = cx.select(is_nil, length, number);
    }
    length
}

fn field(cx: &mut Context, id: VirtualId, index: usize) -> Item {
    cx.state.get(Slot::Field(id, index)).unwrap_or_else(|| cx.nil().into())
}

fn set_field(cx: &mut Context, id: VirtualId, index: usize, item: Item) -> Item {
    cx.virtuals.store((id, index), item, &mut cx.state, cx.plan);
    cx.nil().into()
}

pub(super) fn capture(cx: &mut Context, index: usize) -> Walked<Item> {
    match cx.frames.top().callee {
        callee if let Some(closure) = cx.as_constant(callee).and_then(Value::as_closure) => {
            Ok(cx.constant(closure.captures()[index]).into())
        }
        Item::Virtual(id) => Ok(field(cx, id, index)),
        callee => {
            let closure = cx.words(callee);
            let value = cx.load_value(|half| Field::Capture(index, half), closure.bits);
            Ok(expect(cx, value, cx.feedback().left, cx.bet(Bet::Kind))?.into())
        }
    }
}

pub(super) fn get_cell(cx: &mut Context, cell: Words) -> Walked<Words> {
    let cell = Path::guarded(cx, None).unbox(cell, Kind::Cell)?;
    let value = cx.load_value(Field::Cell, cell);
    expect(cx, value, cx.feedback().left, cx.bet(Bet::Kind))
}

pub(super) fn set_cell(cx: &mut Context, cell: Words, value: Words) -> Walked<Words> {
    let cell = Path::guarded(cx, None).unbox(cell, Kind::Cell)?;
    cx.store_in_object(cell, Field::Cell, cell, value);
    Ok(cx.nil())
}
