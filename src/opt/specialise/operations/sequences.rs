//! Reading, changing and appending the slots of sequences, inline, for each packing that was seen.

use strum::{IntoStaticStr, VariantNames};

use super::{narrow, objects};
use crate::ir::feedback::Seen;
use crate::ir::{self, NodeId};
use crate::opt::exits::{Bet, Reason};
use crate::opt::low::{Condition, Field, Half, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose, choose_or_perform, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::heap::Class;
use crate::runtime::{Binary, Effects, Kind, Kinds, Packing, SequenceRef, SmallSequence};
use crate::runtime::{Unary, Value, tag};

pub const NEW_SLOTS: &Reason =
    &Reason::new("slots", "a sequence grew, or came to hold other values");

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Reading {
    Dense(Packing),
    /// Past the end of a sequence that has no far slots.
    Beyond,
    OfNil,
    Bit,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Writing {
    Dense(Packing),
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Measuring {
    Sequence,
    Str,
    Nil,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Copying {
    Small,
}

#[inline(always)]
pub fn of_form(sequence: SequenceRef) -> Seen {
    Seen::packing(sequence.packing).only_if(sequence.capacity > 0)
        | if sequence.has_pins { Seen::PINS } else { Seen::NO_PINS }
}

pub(super) fn observe(op: &ir::Op, operands: &[Value], result: Value) -> Option<Seen> {
    let sequence = operands.first()?.as_sequence();
    Some(match (op, sequence) {
        (ir::Op::Unary(Unary::Copy), _) => {
            Seen::SLOW.only_if(sequence.is_none_or(|it| !it.is_inline || it.rare.is_some()))
        }
        (ir::Op::Push | ir::Op::Unary(Unary::Length), Some(sequence)) => {
            of_form(sequence) | Seen::SLOW.only_if(sequence.rare.is_some())
        }
        (ir::Op::Binary(Binary::Slot) | ir::Op::SetSlot, Some(sequence)) => {
            let number = operands[1].as_int().map_or(usize::MAX, |number| number as usize);
            let is_far = number > sequence.capacity && sequence.rare.is_some();
            let is_missing = matches!(op, ir::Op::Binary(_)) && result.is_nil();
            of_form(sequence)
                | Seen::MISSING.only_if(is_missing)
                | Seen::SLOW.only_if(number <= sequence.last_pin || is_far)
        }
        _ => return None,
    })
}

pub(super) fn slot(cx: &mut Context, container: Words, number: Words) -> Walked<Item> {
    let feedback = cx.feedback();
    let (seen, kinds, bet) = (feedback.seen, feedback.left, cx.bet(Bet::Operands));
    let mut paths: Vec<Reading> = seen.packings().map(Reading::Dense).collect();
    let others = [
        (Reading::Beyond, seen.has(Seen::MISSING)),
        (Reading::OfNil, kinds.has(Kind::Nil)),
        (Reading::Bit, kinds.has(Kind::Int)),
    ];
    paths.extend(others.into_iter().filter(|it| it.1).map(|it| it.0));
    let needs_runtime = seen.has(Seen::SLOW) || kinds.union(feedback.right).has(Kind::BigInt);
    let met_sequences =
        if seen.has(Seen::PINS | Seen::NO_PINS) { Kind::Sequence.into() } else { kinds };
    let container = expect(cx, container, kinds.union(met_sequences), bet)?;
    let number = expect(cx, number, feedback.right.union(Kind::Int.into()), bet)?;
    choose_or_perform(
        cx,
        &paths,
        needs_runtime,
        (&[container, number], Effects::Reads),
        |path, which| {
            let number = path.unbox(number, Kind::Int)?;
            if let Reading::Dense(packing) = which {
                let sequence = path.unbox(container, Kind::Sequence)?;
                let element = element(path, (sequence, number), packing, Field::Capacity)?;
                return unpack(path, element, packing);
            }
            let is_slot = path.compare(Condition::Greater, number, 0);
            path.require(is_slot, NEW_SLOTS)?;
            match which {
                Reading::Bit => return bit(path, container, number),
                Reading::OfNil => _ = path.refine(container, Kind::Nil)?,
                _ => {
                    let sequence = plain_sequence(path, container)?;
                    let capacity = path.load(Field::Capacity, sequence);
                    let is_beyond = path.compare(Condition::Greater, number, capacity);
                    path.require(is_beyond, NEW_SLOTS)?;
                }
            }
            Ok(path.nil())
        },
    )
}

/// Sets slot `number`, or without one, the slot after the last.
pub(super) fn set_slot(
    cx: &mut Context,
    target: Words,
    number: Option<Words>,
    value: Words,
) -> Walked<Item> {
    let (feedback, bet) = (cx.feedback(), cx.bet(Bet::Operands));
    let seen = feedback.seen;
    let paths: Vec<Writing> = seen.packings().map(Writing::Dense).collect();
    let target = expect(cx, target, feedback.left.union(Kind::Sequence.into()), bet)?;
    let number =
        number.map(|it| expect(cx, it, feedback.right.union(Kind::Int.into()), bet)).transpose()?;
    let fast = |path: &mut Path, Writing::Dense(packing)| {
        let sequence = match number {
            Some(_) => path.unbox(target, Kind::Sequence)?,
            None => plain_sequence(path, target)?,
        };
        let filled = path.load(Field::Filled, sequence);
        let slot = match number {
            Some(number) => path.unbox(number, Kind::Int)?,
            None => path.bits(IntOp::Add, filled, 1),
        };
        let extends = number.is_none() || seen.has(Seen::EXTENDS) || bet.is_none();
        let bound = if extends { Field::Capacity } else { Field::Filled };
        let element = element(path, (sequence, slot), packing, bound)?;
        pack(path, element, packing, value)?;
        if extends {
            let is_last = match number {
                Some(_) => path.compare(Condition::Greater, slot, filled),
                None => path.int(1),
            };
            let filled = path.select(is_last, slot, filled);
            path.store(Field::Filled, sequence, filled);
        }
        Ok(path.nil())
    };
    // Growing is the runtime's job. Unless it may reach a pin, globals can stay in registers.
    let slow = |cx: &mut Context| {
        let met_pins = seen.has(Seen::SLOW) && seen.has(Seen::PINS);
        let met_big_numbers = number.is_some() && feedback.right.has(Kind::BigInt);
        let spares_pins = bet.is_some() && !met_pins && !met_big_numbers;
        if spares_pins {
            let path = &mut Path::guarded(cx, bet);
            let sequence = path.unbox(target, Kind::Sequence)?;
            let slot = match number {
                Some(number) => path.unbox(number, Kind::Int)?,
                None => path.int(1),
            };
            require_past_pins(path, sequence, slot)?;
        }
        let operands: Vec<Words> = [target].into_iter().chain(number).chain([value]).collect();
        cx.perform(&operands, if spares_pins { Effects::Sequences } else { Effects::Any });
        Ok(cx.nil())
    };
    choose(cx, &paths, feedback.left != Kinds::NONE, fast, slow)
}

pub(super) fn length(cx: &mut Context, operand: Words) -> Walked<Item> {
    const INLINE: Kinds = Kinds::of(&[Kind::Sequence, Kind::Str, Kind::Nil]);
    let feedback = cx.feedback();
    let met_sequences = feedback.seen.has(Seen::NO_PINS) || !feedback.has_run();
    let fast = if met_sequences { Kind::Sequence.into() } else { Kinds::NONE };
    let seen = cx.likely_kinds(operand, feedback.left.union(fast));
    let paths = [
        (Kind::Sequence, Measuring::Sequence),
        (Kind::Str, Measuring::Str),
        (Kind::Nil, Measuring::Nil),
    ];
    let paths: Vec<_> = paths.into_iter().filter(|it| seen.has(it.0)).map(|it| it.1).collect();
    let needs_runtime = !seen.within(INLINE) || feedback.seen.has(Seen::SLOW);
    choose_or_perform(cx, &paths, needs_runtime, (&[operand], Effects::Reads), |path, which| {
        let length = match which {
            Measuring::Sequence => {
                plain_sequence(path, operand).map(|it| path.load(Field::Filled, it))
            }
            Measuring::Str => path.unbox(operand, Kind::Str).map(|it| path.load(Field::Runes, it)),
            Measuring::Nil => path.refine(operand, Kind::Nil).map(|_| path.int(0)),
        }?;
        Ok(path.boxed(Kind::Int, length))
    })
}

pub(super) fn main(cx: &mut Context, operand: Words) -> Walked<Item> {
    let sequence = Path::guarded(cx, None).unbox(operand, Kind::Sequence)?;
    Ok(cx.load_value(Field::Main, sequence).into())
}

pub(super) fn set_main(cx: &mut Context, target: Words, main: Words) -> Walked<Words> {
    let sequence = Path::guarded(cx, None).unbox(target, Kind::Sequence)?;
    cx.store_value(Field::Main, sequence, main);
    Ok(cx.nil())
}

/// A copy of a small sequence is a new object like any other, and may never need to be made.
pub(super) fn copy(cx: &mut Context, operand: Words) -> Walked<Item> {
    let fast = |path: &mut Path, _| {
        let sequence = plain_sequence(path, operand)?;
        let is_inline = path.load(Field::IsInline, sequence);
        path.require(is_inline, NEW_SLOTS)?;
        let mut fields = vec![Item::from(path.load_value(Field::Main, sequence))];
        for number in 1..=SmallSequence::CAPACITY as i64 {
            let number = path.int(number);
            let element = element(path, (sequence, number), Packing::Values, Field::Capacity)?;
            fields.push(unpack(path, element, Packing::Values)?.into());
        }
        Ok(objects::new(path, &ir::Op::NewSequence, &fields))
    };
    let slow = |cx: &mut Context| {
        cx.allocations.push(cx.frames.top().site);
        Ok(cx.perform(&[operand], Effects::Reads).into())
    };
    let feedback = cx.feedback();
    choose(cx, &[Copying::Small], feedback.seen.has(Seen::SLOW) || !feedback.has_run(), fast, slow)
}

/// Makes a sequence of a main and some slots.
pub(super) fn new(cx: &mut Context, fields: &[Words]) -> Words {
    let (main, slots) = (fields[0], &fields[1..]);
    let is_all_nil = fields.iter().all(|&it| cx.known_kind(it) == Some(Kind::Nil));
    if slots.len() > SmallSequence::CAPACITY || is_all_nil {
        cx.allocations.push(cx.frames.top().site);
        return cx.perform_giving(Kind::Sequence, fields, Effects::None);
    }
    let (sequence, nil) = (cx.allocate(Class::SMALL_SEQUENCE), cx.nil());
    for index in 0..SmallSequence::CAPACITY {
        let item = slots.get(index).copied().unwrap_or(nil);
        cx.init_value(|half| Field::OwnItem(index, half), sequence, item);
    }
    let items: Vec<Item> = slots.iter().map(|&slot| slot.into()).collect();
    let (filled, data) =
        (objects::length_of(cx, &items), cx.emit(Op::Interior(Field::Data), &[sequence]));
    // The packing, `has_pins` and `is_inline` share the first word.
    cx.init(
        Field::Flags,
        sequence,
        i64::from_ne_bytes([Packing::Values as u8, 0, 1, 0, 0, 0, 0, 0]),
    );
    cx.init(Field::Filled, sequence, filled);
    cx.init(Field::Capacity, sequence, SmallSequence::CAPACITY as i64);
    cx.init(Field::Data, sequence, data);
    cx.init(Field::LastPin, sequence, 0);
    cx.init(Field::Rare, sequence, 0);
    cx.init_value(Field::Main, sequence, main);
    cx.boxed(Kind::Sequence, sequence)
}

/// Requires a sequence with neither pins nor far slots.
fn plain_sequence(path: &mut Path, value: Words) -> Walked<NodeId> {
    let sequence = path.unbox(value, Kind::Sequence)?;
    let rare = path.load(Field::Rare, sequence);
    let is_plain = path.compare(Condition::Equal, rare, 0);
    path.require(is_plain, NEW_SLOTS).map(|_| sequence)
}

fn require_past_pins(path: &mut Path, sequence: NodeId, number: NodeId) -> Walked<()> {
    let last_pin = path.load(Field::LastPin, sequence);
    let is_past_pins = path.compare(Condition::Greater, number, last_pin);
    path.require(is_past_pins, NEW_SLOTS).map(drop)
}

/// Requires slot `number` to be dense, packed so and within `bound`, and gives its address.
fn element(
    path: &mut Path,
    (sequence, number): (NodeId, NodeId),
    packing: Packing,
    bound: Field,
) -> Walked<NodeId> {
    let mut form = Field::Form;
    if path.feedback().seen.has(Seen::PINS) {
        require_past_pins(path, sequence, number)?;
        form = Field::Packing;
    }
    let (form, data) = (path.load(form, sequence), path.load(Field::Data, sequence));
    let items = path.checked(Op::Items(packing), &[data, form], NEW_SLOTS)?;
    let (index, bound) = (path.bits(IntOp::Add, number, -1), path.load(bound, sequence));
    path.checked(Op::Element(packing), &[items, index, bound], NEW_SLOTS)
}

fn unpack(path: &mut Path, element: NodeId, packing: Packing) -> Walked<Words> {
    if packing == Packing::Values {
        return Ok(path.load_value(|half| Field::Item(packing, half), element));
    }
    let raw = path.load(Field::Item(packing, Half::Bits), element);
    let is_there = path.compare(Condition::NotEqual, raw, 0);
    let (kind, bits) = match packing {
        Packing::Ints => (Kind::Int, path.bits(IntOp::Xor, raw, i64::MIN)),
        Packing::Bytes => (Kind::Int, path.bits(IntOp::Add, raw, -1)),
        _ => (Kind::Bool, path.compare(Condition::Equal, raw, 2)),
    };
    if path.feedback().seen.has(Seen::MISSING) {
        let present = path.boxed(kind, bits);
        let bits = if kind == Kind::Bool { bits } else { path.select(is_there, bits, 0) };
        return Ok(Words { tag: path.select(is_there, present.tag, tag::NIL), bits });
    }
    // Nil would unpack as the least integer, so being narrow rules it out at no further cost.
    if packing != Packing::Ints || !narrow::item(path, bits)? {
        path.require(is_there, NEW_SLOTS)?;
    }
    Ok(path.boxed(kind, bits))
}

/// Requires the value to suit the packing, and stores it.
fn pack(path: &mut Path, element: NodeId, packing: Packing, value: Words) -> Walked<()> {
    let (fits, raw) = match packing {
        Packing::Values => {
            let is_nil = path.is(Kind::Nil, value);
            path.forbid(is_nil, NEW_SLOTS)?;
            path.store_value(|half| Field::Item(packing, half), element, value);
            return Ok(());
        }
        Packing::Bools => {
            let truth = path.unbox(value, Kind::Bool)?;
            (path.int(1), path.bits(IntOp::Add, truth, 1))
        }
        Packing::Bytes => {
            let int = path.unbox(value, Kind::Int)?;
            (path.within(int, 0, 254), path.bits(IntOp::Add, int, 1))
        }
        Packing::Ints => {
            let int = path.unbox(value, Kind::Int)?;
            (path.compare(Condition::NotEqual, int, i64::MIN), path.bits(IntOp::Xor, int, i64::MIN))
        }
    };
    path.require(fits, NEW_SLOTS)?;
    path.store(Field::Item(packing, Half::Bits), element, raw);
    Ok(())
}

fn bit(path: &mut Path, int: Words, number: NodeId) -> Walked<Words> {
    let (int, is_inside) = (path.unbox(int, Kind::Int)?, path.compare(Condition::Less, number, 64));
    let index = path.bits(IntOp::Add, number, -1);
    let distance = path.select(is_inside, index, 63);
    let shifted = path.bits(IntOp::ShiftRight, int, distance);
    let bit = path.bits(IntOp::And, shifted, 1);
    let is_set = path.compare(Condition::NotEqual, bit, 0);
    Ok(path.boxed(Kind::Bool, is_set))
}
