//! Where a sequence's slots should be kept: which are too far for the window, how far that grows
//! or slides, and how tightly it is packed. Nothing here changes a sequence.

use super::{Flags, Packing, SequenceRef};
use crate::runtime::Value;

/// The window grows over a gap if at least one slot in this many would then be in use.
const SPARSENESS: usize = 16;
/// The window always grows over a gap this small.
const SMALL_GAP: usize = 64;
/// Slots up to this one are never far, since tables and tries are often keyed by a character.
const SMALL_TABLE: usize = 128;
/// Nor are those that fit in this many bytes, once there are a few: a set of flags or a table of
/// small numbers is often filled in no order.
const SMALL_WINDOW_BYTES: usize = 8 << 10;
/// Each value in such a window may cost this much.
const MOST_BYTES_PER_VALUE: usize = 1 << 10;
/// Small integers are packed in bytes only from this many slots up. Below that the cache holds
/// words as well, and code is faster for meeting one packing.
const LEAST_FOR_BYTES: usize = 1 << 16;
/// A window slides only past this many nils, so that an array with an empty start keeps its form.
const LEAST_SLIDE: usize = 1024;
const PADDING_BYTES: usize = 256;
const LEAST_BUFFER_SLOTS: usize = 8;
/// When an array this long changes its packing, code is unlikely to meet the old one again.
pub(super) const LEAST_FOR_AGEING: usize = 64;
pub(super) const LAST_DENSE_SLOT: usize = u32::MAX as usize;

/// The floor and the room of a window that is to reach slot `number`, with a value of `packing`.
pub(super) fn bounds_to_reach(
    sequence: SequenceRef,
    packing: Packing,
    number: usize,
) -> (usize, usize) {
    let (floor, extent, room) = (sequence.floor(), sequence.extent(), sequence.room());
    if number <= floor {
        // As much again, so that a window which grows downwards is not moved each time.
        let more = extent - floor + LEAST_BUFFER_SLOTS / 2;
        let lower = (number - 1).saturating_sub(more);
        return (lower.max(sequence.last_pin()), room.min(extent + more));
    }
    if number <= room {
        if sequence.has(Flags::INDIRECT) {
            return (floor, room);
        }
        // The cell has room for more or fewer items in another packing.
        let packing = if extent == floor { packing } else { packing.join(sequence.packing()) };
        let slots = (room - floor) * sequence.packing().width() / at_least(packing, 0).width();
        return (floor, (floor + slots).max(number).max(extent));
    }
    let nils = if sequence.is_list() { 0 } else { sequence.leading_nils() };
    let (floor, least) = match nils >= LEAST_SLIDE && 2 * nils >= room - floor {
        // Each move looks through the far slots, so there must be room enough to pay for that.
        true => {
            (floor + nils, 2 * LEAST_SLIDE + sequence.with_rare(|it| it.far.len()).unwrap_or(0))
        }
        false => (floor, LEAST_BUFFER_SLOTS),
    };
    (floor, (floor + (2 * (extent - floor)).max(least)).max(number).min(LAST_DENSE_SLOT))
}

/// The floor for the first value of an empty sequence. Most nodes of a trie have one child, and
/// with a floor just below it that fits the node's own cell.
pub(super) fn first_floor(number: usize, value: Value) -> usize {
    let is_keyed = (SMALL_GAP + 1..=SMALL_TABLE).contains(&number) && value.is_on_heap();
    if is_keyed { number - 1 } else { 0 }
}

/// How far to fill the window with nils before slot `number` is set. One that is being filled in
/// strides or in no order gets some ahead, so that the next few slots to be set lie inside it.
pub(super) fn padding_for(sequence: SequenceRef, number: usize) -> usize {
    match number > sequence.extent() + 1 {
        true => (number + PADDING_BYTES / sequence.packing().width()).min(sequence.limit()),
        false => number - 1,
    }
}

/// Whether a window whose last value is in slot `top` has been emptied from the front. Its next
/// value will then come at its far end.
pub(super) fn is_drained_queue(sequence: SequenceRef, top: usize) -> bool {
    top == sequence.floor() && sequence.extent() - top > SMALL_GAP && !sequence.is_rare()
}

/// The floor for an empty window that has one, when slot `number` is to be set. A queue goes on
/// from where it was, and anything else starts again from the bottom if that is near enough.
pub(super) fn floor_to_restart_at(sequence: SequenceRef, number: usize) -> usize {
    let is_near = number <= (sequence.room() - sequence.floor()).max(SMALL_GAP);
    if number <= sequence.floor() && is_near { 0 } else { number - 1 }
}

pub(super) fn tightest(values: impl Iterator<Item = Value>) -> Option<Packing> {
    let mut packings = values.filter(|value| !value.is_nil()).map(Packing::of);
    let first = packings.next()?;
    let join = |all: Packing, one| Some(all.join(one)).filter(|&it| it != Packing::Values);
    Some(packings.try_fold(first, join).unwrap_or(Packing::Values))
}

pub(super) fn at_least(packing: Packing, slots: usize) -> Packing {
    if packing == Packing::Bytes && slots < LEAST_FOR_BYTES { Packing::Ints } else { packing }
}

/// The packing for a window that is being moved, and must also hold values of `wanted`.
pub(super) fn choose_packing(sequence: SequenceRef, wanted: Packing, slots: usize) -> Packing {
    let joined = sequence.packing().join(wanted);
    // The values are looked through as an array leaves its cell, and as it becomes large.
    // Nils alone are packed as sequences, for want of better, so those are looked through too.
    let is_turning_point = !sequence.has(Flags::INDIRECT)
        || sequence.extent() == sequence.floor()
        || sequence.packing() == Packing::Sequences && joined == Packing::Values
        || (sequence.room() - sequence.floor() + 1..=slots).contains(&LEAST_FOR_BYTES);
    let is_tightest = joined == sequence.packing()
        && joined != Packing::Values
        && (joined != Packing::Ints || slots < LEAST_FOR_BYTES);
    if !is_turning_point || is_tightest {
        return joined;
    }
    at_least(tightest(sequence.window()).map_or(wanted, |held| held.join(wanted)), slots)
}

/// Where a value belongs.
pub(super) enum Home {
    Window,
    /// Outside the window. If the far slots have just been counted, it says at how many to count again.
    Far(Option<usize>),
}

/// Decides whether the window should reach slot `number`, by how full it would then be.
pub(super) fn home_of(sequence: SequenceRef, number: usize, value: Value) -> Home {
    let (floor, extent) = (sequence.floor(), sequence.extent());
    if sequence.dense(number).is_some() {
        return Home::Window;
    }
    if value.is_nil() || number <= sequence.last_pin() || number > LAST_DENSE_SLOT {
        return Home::Far(None);
    }
    let gap = if number <= floor { floor - number } else { number - extent - 1 };
    let (far, review_at) =
        sequence.with_rare(|rare| (rare.far.len(), rare.review_at)).unwrap_or((0, 0));
    // Room that is there already costs only its filling.
    let has_room = number > floor && number <= sequence.limit();
    let is_cheap = has_room && gap / SPARSENESS <= extent - floor + LEAST_SLIDE;
    // Small gaps add up, so a long window that must move for one is counted like any other.
    let is_slight =
        gap == 0 || gap <= SMALL_GAP && (extent - floor < LEAST_SLIDE || number <= floor);
    if is_cheap || is_slight || number.max(extent) <= SMALL_TABLE {
        return Home::Window;
    }
    let span = number.max(extent) - floor.min(number - 1);
    if is_small_enough(sequence, span, value, far) {
        return Home::Window;
    }
    if span / SPARSENESS > extent - floor + far + 1 || far < review_at {
        return Home::Far(None);
    }
    let dense = sequence.count_values();
    let is_near = |&(other, _): &(usize, Value)| other.abs_diff(number) <= span;
    let nearby = sequence.with_rare(|rare| rare.far.unordered().filter(is_near).count());
    let nearby = nearby.unwrap_or(0);
    // A queue will slide past the nils at its front.
    let front = if gap <= SMALL_GAP { sequence.leading_nils() } else { 0 };
    match (span - front) / SPARSENESS <= dense + nearby + 1 {
        true => Home::Window,
        // Counting is slow, so wait for as many new far slots as pay for it.
        false => Home::Far(Some(far + 1 + (extent - floor + far) / SPARSENESS)),
    }
}

/// Whether a window of `span` slots would be small, both in itself and for what it would hold.
fn is_small_enough(sequence: SequenceRef, span: usize, value: Value, far: usize) -> bool {
    let own = at_least(Packing::of(value), 0);
    let packing =
        if sequence.extent() == sequence.floor() { own } else { own.join(sequence.packing()) };
    let bytes = span * packing.width();
    let wanted = (bytes / MOST_BYTES_PER_VALUE).saturating_sub(far);
    let held = sequence.window().filter(|value| !value.is_nil());
    bytes <= SMALL_WINDOW_BYTES && held.take(wanted).count() == wanted
}
