//! Specialises each operation of the generic IR that is neither a call nor a terminator.
//!
//! A file here holds one family of speculations whole: what the interpreter should note for it, the
//! fast paths that this feedback selects, and the reasons that their side exits give.

mod bits;
mod comparisons;
pub mod dicts;
pub mod feedback;
mod fractions;
pub mod globals;
mod integers;
mod intrinsics;
mod literals;
mod logic;
mod mathematics;
pub mod narrow;
mod numbers;
mod objects;
pub mod operands;
pub mod sequences;
pub mod strings;
mod unsigned;
pub mod wide;

pub use comparisons::same_words;
pub use objects::load_capture;
use sequences::Target;
use sequences::write::set_slot;
use smallvec::SmallVec;

use super::context::Context;
use super::emitter::{Walked, Words};
use super::state::Item;
use super::technique::Technique;
use crate::ir::Op;
use crate::runtime::number::Bitwise;
use crate::runtime::{Binary, Effects, Kind, Meaning, Unary, Value};

/// Code that never runs may be compiled too, so folding must not take long.
const MOST_FOLDED_EXPONENT: i64 = 256;

pub fn techniques() -> Vec<Technique> {
    let families = [
        Technique::all::<bits::Bits>(),
        Technique::all::<comparisons::Comparing>(),
        Technique::all::<dicts::Container>(),
        Technique::all::<dicts::Outcome>(),
        Technique::all::<dicts::keys::Keying>(),
        Technique::all::<fractions::Cancelling>(),
        Technique::all::<intrinsics::Intrinsic>(),
        Technique::all::<literals::Literal>(),
        Technique::all::<logic::Logic>(),
        Technique::all::<mathematics::Mathematics>(),
        Technique::all::<narrow::Narrow>(),
        Technique::all::<numbers::Arithmetic>(),
        Technique::all::<numbers::Converting>(),
        Technique::all::<numbers::Dividing>(),
        Technique::all::<sequences::read::Reading>(),
        Technique::all::<sequences::write::Writing>(),
        Technique::all::<sequences::measure::Measuring>(),
        Technique::all::<sequences::make::Making>(),
        Technique::all::<strings::Indexing>(),
        Technique::all::<unsigned::Unsigned>(),
        Technique::all::<wide::Doubled>(),
    ];
    families.concat()
}

pub fn specialise(cx: &mut Context, op: &Op, operands: &[Item]) -> Walked<Item> {
    let op = op.plain();
    if let Op::Trace(_) = op {
        return Ok(cx.nil().into());
    }
    if let Some(result) = fold(cx, op, operands) {
        return Ok(result);
    }
    if let Some(result) = objects::on_virtual(cx, op, operands)
        .or_else(|| unsigned::specialise(cx, op, operands))
        .or_else(|| wide::specialise(cx, op, operands))
        .or_else(|| bits::on_pairs_of_words(cx, op, operands))
    {
        return result;
    }
    if let Some(result) = dicts::specialise(cx, op, operands) {
        return result;
    }
    match *op {
        Op::Closure(_) | Op::NewCell | Op::NewSequence | Op::NewList => {
            return objects::new(cx, op, operands);
        }
        Op::SetGlobal(global) => return Ok(globals::set(cx, global, operands[0]).into()),
        Op::Capture(index) => return objects::capture(cx, index),
        _ => {}
    }
    if let (true, &Item::Virtual(id)) =
        (op.sets_slot(), operands.first().unwrap_or(&cx.nil().into()))
    {
        cx.make(id, true);
    }
    let operands: SmallVec<[Words; 4]> = operands.iter().map(|&item| cx.words(item)).collect();
    let result = match (op, &operands[..]) {
        (&Op::Unary(op), &[operand]) => return unary(cx, op, operand),
        (&Op::Binary(op), &[left, right]) => return binary(cx, op, left, right),
        (Op::Ensure(kinds, native), &[operand]) => {
            return logic::ensure(cx, *kinds, native, operand);
        }
        (Op::SetSlot, &[target, number, value]) => {
            return set_slot(cx, Target::Slot(target, number), value);
        }
        (Op::SetItem, &[list, index, value]) => {
            return set_slot(cx, Target::Item(list, index), value);
        }
        (Op::Push, &[target, value]) => return set_slot(cx, Target::End(target), value),
        (Op::Pop, &[list]) => return sequences::read::last_item(cx, list),
        (Op::SetMain, &[target, main]) => sequences::write::set_main(cx, target, main),
        (Op::Truncate, &[target, count]) => return sequences::measure::truncate(cx, target, count),
        (&Op::Is(kinds), &[operand]) => {
            let truth = cx.is(kinds, operand);
            cx.boxed(Kind::Bool, truth)
        }
        (&Op::GetGlobal(global), _) => return globals::get(cx, global),
        (Op::GetCell, &[cell]) => objects::get_cell(cx, cell)?,
        (Op::SetCell, &[cell, value]) => objects::set_cell(cx, cell, value)?,
        (Op::Native(native), _) => return intrinsics::call(cx, native, &operands),
        (Op::Wait(_), _) => cx.perform(&operands, Effects::Any),
        _ => cx.perform(&operands, Effects::None),
    };
    Ok(result.into())
}

/// Asks the runtime now, if the operands are constants that cannot change or be large.
fn fold(cx: &mut Context, op: &Op, operands: &[Item]) -> Option<Item> {
    let is_small = |it: &Value| !it.is_on_heap() || it.as_string().is_some_and(|it| it.is_short());
    let constants = operands.iter().map(|&it| cx.as_constant(it).filter(is_small));
    let constants: SmallVec<[Value; 3]> = constants.collect::<Option<_>>()?;
    let result = cx.runtime().without_collection(|runtime| match (op, &constants[..]) {
        (&Op::Unary(op), &[operand]) => runtime.unary(op, operand).ok(),
        (&Op::Binary(op), &[left, right]) => runtime.binary(op, left, right).ok(),
        (Op::Ensure(kinds, _), &[operand]) if kinds.admits(operand) => Some(operand),
        (Op::Native(native) | Op::Ensure(_, native), _) => match native.meaning {
            Meaning::Unknown | Meaning::Computation | Meaning::Change => None,
            Meaning::Power | Meaning::Bits(Bitwise::ShiftLeft)
                if constants[1].as_int() > Some(MOST_FOLDED_EXPONENT) =>
            {
                None
            }
            _ => native.run(runtime, &constants).ok(),
        },
        _ => None,
    })?;
    Some(cx.constant(result).into())
}

fn unary(cx: &mut Context, op: Unary, operand: Words) -> Walked<Item> {
    match op {
        Unary::Truthy => Ok(logic::truthy(cx, operand).into()),
        Unary::Not => logic::not(cx, operand),
        Unary::Length => sequences::measure::length(cx, operand),
        Unary::Count => sequences::measure::count(cx, operand),
        Unary::Main => sequences::read::main(cx, operand),
        Unary::Copy => sequences::make::copy(cx, operand),
        Unary::Float | Unary::Sqrt | Unary::Floor | Unary::Ceil | Unary::Round => {
            numbers::convert(cx, op, operand)
        }
    }
}

fn binary(cx: &mut Context, op: Binary, left: Words, right: Words) -> Walked<Item> {
    match op {
        Binary::Same => {
            let truth = same_words(cx, left, right);
            Ok(cx.boxed(Kind::Bool, truth).into())
        }
        Binary::Compare(comparison) => literals::compare(cx, comparison, [left, right])
            .unwrap_or_else(|| comparisons::compare(cx, comparison, left, right)),
        Binary::Slot => sequences::read::slot(cx, Target::Slot(left, right)),
        Binary::Item => sequences::read::slot(cx, Target::Item(left, right)),
        Binary::Rune => strings::rune(cx, left, right),
        Binary::And | Binary::Or | Binary::Xor => logic::combine(cx, op, left, right),
        _ => numbers::arithmetic(cx, op, left, right),
    }
}
