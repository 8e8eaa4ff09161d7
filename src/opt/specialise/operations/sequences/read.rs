//! Reading a slot, an item, or the main.

use strum::{IntoStaticStr, VariantNames};

use super::{
    NEW_SLOTS, Opened, Target, as_watched, home, narrow, only_kind, packings, row_to_read,
};
use crate::ir::NodeId;
use crate::ir::feedback::{Forms, Notes, Seen};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, Half, IntOp, Op, Pattern};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Effects, Flags, Kind, Nibble, Packing, Part, SequenceRef, Value};

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Reading {
    /// A record's field, by a constant index.
    Field(u8),
    Dense(Packing),
    /// A slot outside the window of a sequence that has no other slots.
    Beyond,
    OfNil,
    Bit,
    /// The last item of a list, which is taken off.
    Pop(Packing),
    /// The main of a record whose slots are in its own cell.
    OwnMain,
    /// The main of a sequence that has a buffer.
    Main,
    NoMain,
    /// The main of a function object that is taken for a constant.
    WatchedMain,
}

/// The interpreter's fast path: the value in a slot. Far slots are left out.
#[inline(always)]
pub fn read(notes: Notes, sequence: SequenceRef, number: usize) -> Option<Value> {
    match sequence.dense(number) {
        Some(item) => {
            notes.add_item(sequence, item);
            notes.add(narrow::of_item(item));
            Some(item)
        }
        None if sequence.is_rare() => None,
        None => {
            notes.add(Seen::BEYOND | Seen::FLOOR.only_if(sequence.has(Flags::FLOOR)));
            Some(Value::NIL)
        }
    }
}

/// The interpreter's fast path for taking the last item off a list.
#[inline(always)]
pub fn pop(notes: Notes, list: SequenceRef) -> Option<Value> {
    list.try_pop().inspect(|&item| observe_pop(notes, list, item))
}

#[inline(always)]
pub fn observe_pop(notes: Notes, list: SequenceRef, item: Value) {
    notes.add_form(Forms::of(list.shape(), item));
    notes.add(narrow::of_item(item));
}

/// The interpreter's fast path for the main of a sequence that has no rare part.
#[inline(always)]
pub fn observe_main(notes: Notes, sequence: SequenceRef) -> Value {
    let main = sequence.main();
    notes.add_form(Forms::of(sequence.shape(), main));
    main
}

pub fn slot(cx: &mut Context, mut target: Target) -> Walked<Item> {
    let feedback = cx.feedback();
    let (seen, forms, kinds) = (feedback.seen, feedback.forms, feedback.left);
    if let Target::Slot(container, key) | Target::Item(container, key) = &mut target {
        let (bet, met_sequences) =
            (cx.bet(Bet::Operands), !forms.is_empty() || seen.has(Seen::BEYOND));
        let expected = if met_sequences { kinds.union(Kind::Sequence.into()) } else { kinds };
        *container = expect(cx, *container, expected, bet)?;
        *key = expect(cx, *key, feedback.right.union(Kind::Int.into()), bet)?;
    }

    let (field, are_records) = (target.constant_field(cx), forms.always().contains(Flags::RECORD));
    let mut paths: Vec<Reading> = match field {
        Some(field) if are_records => vec![Reading::Field(field)],
        _ => packings(forms).into_iter().map(Reading::Dense).collect(),
    };
    // With a floor, the path for arrays does not do for a record of the same packing.
    let needs_records = forms.ever().contains(Flags::RECORD | Flags::FLOOR);
    if needs_records && !forms.packings().any(|it| it == Packing::Mixed) {
        paths.push(Reading::Dense(Packing::Mixed));
    }
    let has_one_row = paths.len() == 1 && seen.has(Seen::BEYOND | Seen::SLOW);
    let others = [
        (Reading::Beyond, seen.has(Seen::BEYOND)),
        (Reading::OfNil, kinds.has(Kind::Nil)),
        (Reading::Bit, kinds.has(Kind::Int)),
    ];
    let is_slot = matches!(target, Target::Slot(..));
    paths.extend(others.into_iter().filter(|it| it.1 && is_slot).map(|it| it.0));
    let needs_runtime = seen.has(Seen::SLOW) || kinds.union(feedback.right).has(Kind::BigInt);

    let fast = |path: &mut Path, which| match (which, target) {
        (Reading::OfNil | Reading::Bit, Target::Slot(container, number)) => {
            let number = path.unbox(number, Kind::Int)?;
            let is_slot = path.compare(Condition::Greater, number, 0);
            path.require(is_slot, NEW_SLOTS)?;
            match which {
                Reading::Bit => bit(path, container, number),
                _ => path.refine(container, Kind::Nil),
            }
        }
        _ => {
            let (opened, index) = target.open(path)?;
            match (which, field) {
                (Reading::Field(field), _) => {
                    opened.read_field(path, field, only_kind(forms.items), home(forms))
                }
                (Reading::Dense(Packing::Mixed), Some(field)) => {
                    opened.read_field(path, field, None, home(forms))
                }
                (Reading::Dense(packing), _) => {
                    if has_one_row && !forms.ever().contains(Flags::FLOOR) {
                        let extent = path.load(Field::Extent, opened.sequence);
                        let is_within = path.compare(Condition::Below, index, extent);
                        path.require(is_within, NEW_SLOTS)?;
                        path.commit();
                    }
                    opened.read_item(path, row_to_read(forms, packing), index)
                }
                _ => {
                    opened.require_outside(path, index, seen.has(Seen::FLOOR)).map(|()| path.nil())
                }
            }
        }
    };
    let effects = if is_slot { Effects::Reads } else { Effects::None };
    choose_or_perform(cx, &paths, needs_runtime, (&target.operands(), effects), fast)
}

pub fn last_item(cx: &mut Context, list: Words) -> Walked<Item> {
    let (forms, bet) = (cx.feedback().forms, cx.bet(Bet::Operands));
    let list = expect(cx, list, Kind::Sequence.into(), bet)?;
    let paths: Vec<Reading> = forms.packings().map(Reading::Pop).collect();
    choose_or_perform(cx, &paths, false, (&[list], Effects::Sequences), |path, which| {
        let Reading::Pop(packing) = which else { unreachable!("only these were listed") };
        let (opened, count) = Target::End(list).open(path)?;
        let (pattern, index) = (row_to_read(forms, packing), path.step(count, -1));
        let item = opened.read_item(path, pattern & Pattern::clear(Flags::RECORD), index)?;
        path.store(Field::Extent, opened.sequence, index);
        Ok(item)
    })
}

pub fn main(cx: &mut Context, operand: Words) -> Walked<Item> {
    if let Some(function) = as_watched(cx, operand) {
        cx.note(Reading::WatchedMain);
        return Ok(cx.constant(function.main()).into());
    }
    let (seen, forms) = (cx.feedback().seen, cx.feedback().forms);
    let kinds = forms.items.without(Kind::Nil.into());
    let has_main = kinds != crate::runtime::Kinds::NONE;
    let paths = [
        (Reading::OwnMain, has_main && !forms.always().contains(Flags::INDIRECT)),
        (Reading::Main, has_main && forms.ever().contains(Flags::INDIRECT)),
        (Reading::NoMain, forms.items.has(Kind::Nil)),
    ];
    let paths: Vec<Reading> = paths.into_iter().filter(|it| it.1).map(|it| it.0).collect();
    let slow = (&[operand][..], Effects::Reads);
    choose_or_perform(cx, &paths, seen.has(Seen::SLOW), slow, |path, which| {
        let opened = Opened::of(path, operand)?;
        match which {
            Reading::NoMain => main_of(path, opened, Some(Kind::Nil), Pattern::ANY),
            Reading::Main => main_of(path, opened, only_kind(kinds), Pattern::set(Flags::INDIRECT)),
            _ => main_of(path, opened, only_kind(kinds), Pattern::clear(Flags::INDIRECT)),
        }
    })
}

/// Requires a main of this kind, or without one, any that is not nil. `home` says where that is.
pub(super) fn main_of(
    path: &mut Path,
    opened: Opened,
    kind: Option<Kind>,
    home: Pattern,
) -> Walked<Words> {
    let pattern = home & kind.and_then(|it| Pattern::kind(Part::Main, it)).unwrap_or(Pattern::ANY);
    let bits = match kind {
        Some(Kind::Nil) => return opened.require(path, pattern).map(|_| path.nil()),
        _ if home.required().contains(Flags::INDIRECT) => {
            opened.require(path, pattern)?;
            require_stored_main(path, opened, kind)?;
            path.load(Field::Main, opened.sequence)
        }
        _ => {
            let pattern = pattern & Pattern::set(Flags::RECORD);
            let [window, proof] = opened.window(path, pattern)?;
            let items = path.emit(Op::Items(pattern), &[window, opened.shape, proof]);
            let limit = path.load(Field::Limit, opened.sequence);
            require_stored_main(path, opened, kind)?;
            let bound = path.bits(IntOp::Add, limit, 1);
            let word = path.promised(Op::Element(Packing::Mixed), &[items, limit, bound]);
            path.load(Field::OwnMain, word)
        }
    };
    let main = Words { tag: path.emit(Op::TagOf(Part::Main), &[opened.shape]), bits };
    kind.map_or(Ok(main), |kind| path.refine(main, kind))
}

fn require_stored_main(path: &mut Path, opened: Opened, kind: Option<Kind>) -> Walked<()> {
    let mut absent = [Nibble::NONE, Nibble::NIL].into_iter().filter(|_| kind.is_none());
    absent.try_for_each(|nibble| opened.forbid(path, Part::Main, nibble).map(drop))
}

/// Requires a sequence of just so many integers, with no main. Gives whether they are these.
pub fn has_ints(path: &mut Path, operand: Words, ints: &[i64]) -> Walked<NodeId> {
    let opened = Opened::of(path, operand)?;
    let pattern = Pattern::packing(Packing::Ints)
        & Pattern::clear(Flags::HOLES | Flags::FLOOR)
        & Pattern::nibble(Part::Main, Nibble::NIL);
    let extent = path.load(Field::Extent, opened.sequence);
    let has_length = path.compare(Condition::Equal, extent, ints.len() as i64);
    path.require(has_length, NEW_SLOTS)?;
    let mut difference = path.int(0);
    for (index, &int) in (0..).zip(ints) {
        let index = path.int(index);
        let element = opened.element(path, pattern, index, Field::Extent)?;
        let item = path.load(Field::Item(Packing::Ints, Half::Bits), element);
        let bits = path.bits(IntOp::Xor, item, int);
        difference = path.bits(IntOp::Or, difference, bits);
    }
    Ok(path.compare(Condition::Equal, difference, 0))
}

/// Requires a list of just so many integers, and gives those. A record must be in its own cell.
pub fn ints_of(path: &mut Path, list: Words, count: u8, is_record: bool) -> Walked<Vec<NodeId>> {
    let opened = Opened::of(path, list)?;
    let extent = path.load(Field::Extent, opened.sequence);
    let has_length = path.compare(Condition::Equal, extent, i64::from(count));
    path.require(has_length, NEW_SLOTS)?;
    let record = (0..count).filter_map(|index| Pattern::kind(Part::Field(index), Kind::Int));
    let record = record.fold(Pattern::clear(Flags::INDIRECT), |all, field| all & field);
    let array = Pattern::packing(Packing::Ints) & Pattern::clear(Flags::HOLES | Flags::FLOOR);
    let read = |index: u8| {
        let place = match (is_record, path.int(index.into())) {
            (true, _) => opened.field(path, index, Some(Kind::Int), record)?,
            (false, index) => opened.element(path, array, index, Field::Extent)?,
        };
        Ok(path.load(Field::Item(Packing::Ints, Half::Bits), place))
    };
    (0..count).map(read).collect()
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
