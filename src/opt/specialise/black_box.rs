//! Keeps the optimiser from removing the work that `:bench` is to time.
//!
//! `:bench x * y` calls its code in a loop, and inlines it. Left alone, the optimiser would fold the
//! product, since the variables never vary; or hoist it out of the loop; or drop it, since nothing
//! uses it. So the operands go through a *black box*, from which no pass can tell what will come
//! out, and the result goes into one. The box is a word of memory that no pass remembers:
//!
//! ```text
//! Store(BlackBox) 6    a = Load(BlackBox)
//! Store(BlackBox) 7    b = Load(BlackBox)
//! Store(BlackBox) a * b
//! ```
//!
//! Inside the timed code's own loops nothing is hidden, so they are compiled as in any program.

use super::context::Context;
use super::emitter::Words;
use super::state::Item;
use crate::ir::{NodeId, Op};
use crate::opt::low::{Field, Half, Type};
use crate::runtime::{Binary, Kind, Value};

/// Hides the operands of an operation that could otherwise be done once and for all.
pub fn hide_operands(cx: &mut Context, op: &Op, operands: &mut [Item]) {
    if !is_timed(cx) {
        return;
    }
    let is_work = match op.plain() {
        // This is how a front end checks that a built-in has not been replaced.
        Op::Binary(Binary::Same) => false,
        op => matches!(op, Op::Unary(_) | Op::Binary(_) | Op::Native(_) | Op::GetCell),
    };
    if is_work && operands.iter().all(|&it| cx.as_constant(it).is_some_and(is_data)) {
        operands.iter_mut().for_each(|operand| *operand = hide(cx, *operand));
    }
}

/// Hides what is read from a variable, and keeps a result that would otherwise go unused.
pub fn guard_result(cx: &mut Context, op: &Op, operands: &[Item], result: Item) -> Item {
    let Some(timed) = cx.runtime().timed_code else { return result };
    match op.plain() {
        Op::Call if cx.as_constant(operands[0]) == Some(timed.only_closure.get()) => {
            // A variable that stayed in its register would need only the last round's value.
            cx.save_globals(|_| true);
            keep(cx, result);
        }
        _ if !is_timed(cx) => {}
        &Op::GetGlobal(global) if is_data(global.get()) && !cx.plan.is_written(global) => {
            return hide(cx, result);
        }
        _ if cx.frames.top().code == timed && is_unused(cx) => keep(cx, result),
        _ => {}
    }
    result
}

/// Whether the walk is in the timed code or in what that calls, but in none of their loops.
fn is_timed(cx: &mut Context) -> bool {
    let Some(timed) = cx.runtime().timed_code else { return false };
    let mut frames = cx.frames.all().iter().skip_while(|frame| frame.code != timed).peekable();
    frames.peek().is_some()
        && frames.all(|it| it.analysis.loop_depths[it.at.0] == 0 && !cx.plan.is_revisited(it.key))
}

fn is_unused(cx: &Context) -> bool {
    let frame = cx.frames.top();
    let (block, index, node) = frame.at;
    !frame.analysis.live_before(&frame.code, block, index + 1).contains(&node)
}

/// A function must stay known, so that it is inlined as it would be in a program. The same goes for
/// the flags that front ends keep in globals.
fn is_data(value: Value) -> bool {
    let main = value.as_sequence().map(|object| object.main());
    !matches!(value.kind(), Kind::Closure | Kind::Bool | Kind::Nil | Kind::Unset | Kind::Absent)
        && main.is_none_or(|main| main.kind() != Kind::Closure)
}

/// The same value, of which at most the kind is known.
fn hide(cx: &mut Context, item: Item) -> Item {
    let Item::Words(value) = item else { return item };
    let place = put_in_box(cx, value);
    let Some(kind) = plain_kind(cx, value) else {
        return cx.load_value(Field::BlackBox, place).into();
    };
    let bits = cx.load(Field::BlackBox(Half::Bits), place);
    let payload = cx.payload(Words { tag: value.tag, bits }, kind);
    cx.boxed(kind, payload).into()
}

/// Has the value computed, and allocated if it is an object.
fn keep(cx: &mut Context, item: Item) {
    if cx.as_constant(item).is_none() {
        let value = cx.words(item);
        put_in_box(cx, value);
    }
}

/// Gives the box's address. It is the first argument's place, which is free between calls.
fn put_in_box(cx: &mut Context, value: Words) -> NodeId {
    let address = cx.setting().argument_area;
    let place = cx.address(Type::Static, address, || "box".into());
    if plain_kind(cx, value).is_none() {
        cx.store(Field::BlackBox(Half::Tag), place, value.tag);
    }
    cx.store(Field::BlackBox(Half::Bits), place, value.bits);
    place
}

/// The kind, if it is known and is no pointer's. A pointer's tag goes through the box too, since a
/// word that has been loaded becomes a pointer only by a check of its tag.
fn plain_kind(cx: &Context, value: Words) -> Option<Kind> {
    cx.fixed_kind(value).filter(|kind| matches!(kind, Kind::Int | Kind::Float | Kind::Bool))
}
