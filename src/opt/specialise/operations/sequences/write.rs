//! Setting a slot, an item, or the main. Whatever needs more room, or another packing, is the
//! runtime's job.

use strum::{IntoStaticStr, VariantNames};

use super::{NEW_SLOTS, Opened, Target, home, only_kind, packings, row};
use crate::ir::feedback::{Feedback, Forms, Notes, Place, Seen};
use crate::ir::{self, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, Half, IntOp, Op, Pattern};
use crate::opt::remarks::Verdict;
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{
    Effects, Flags, Kind, Kinds, Nibble, Packing, Part, SequenceRef, Shape, Value, tag,
};

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum Writing {
    /// A record's field, by a constant index, with a value of the kind that it has.
    Field(u8, Kind),
    /// A record's field, with any value. The record is `Mixed` from then on.
    Retag,
    /// The field after a record's last.
    AddField(u8),
    /// A field further on. Those between become nil.
    SkipToField(u8),
    /// A slot in an array's window, with a value that is not nil.
    Overwrite(Packing),
    /// The same with nil. Where nil is packed as its own words, with a value that may be nil.
    Erase(Packing),
    /// The slot just after an array's window, where there is room. The next variant stores nil there.
    Append(Packing),
    AppendNil(Packing),
    /// A slot a little past the window, in an array's own cell.
    SkipTo(Packing),
    /// A store of nil in a slot that is nil already.
    Needless,
}

/// The interpreter's fast path: sets a slot, if it needs no more room. Gives whether it did.
#[inline(always)]
pub fn write(notes: Notes, sequence: SequenceRef, number: usize, value: Value) -> bool {
    let before = sequence.shape();
    if sequence.try_set(number, value) {
        notes.add_place(number);
        let retags = before.has(Flags::RECORD) && before != sequence.shape();
        observe(notes, sequence, value, Seen::OVERWRITES | Seen::RETAGS.only_if(retags));
        notes.forms.update(|it| it.with_overwrite(sequence.extent() - number));
        return true;
    }
    if value.is_nil() && !sequence.is_rare() {
        notes.add(Seen::NEEDLESS | Seen::FLOOR.only_if(sequence.has(Flags::FLOOR)));
        return true;
    }
    !value.is_nil() && extend(notes, sequence, number, value)
}

/// The same for a slot that is not in the window.
#[inline(always)]
pub fn extend(notes: Notes, sequence: SequenceRef, number: usize, value: Value) -> bool {
    let (is_field, is_next) = (notes.add_place(number), number == sequence.extent() + 1);
    if is_next && sequence.try_append(value) {
        observe(notes, sequence, value, Seen::EXTENDS);
        return true;
    }
    if !is_next && sequence.try_skip_to(number, value) {
        observe(notes, sequence, value, Seen::EXTENDS | Seen::SKIPS);
        return true;
    }
    let is_added = is_field && sequence.try_add_field(number, value);
    notes.add((Seen::ADDS_FIELD | Seen::SKIPS.only_if(!is_next)).only_if(is_added));
    is_added
}

/// The array is given the flags for all that the instruction has stored, so that compiled code
/// need only check that it has them.
#[inline(always)]
fn observe(notes: Notes, sequence: SequenceRef, value: Value, event: Seen) {
    let seen = notes.add(event | Seen::of_range(Flags::of(value)));
    if sequence.packing() == Packing::Ints {
        sequence.loosen(seen.range());
    }
    notes.add_item(sequence, value);
    if event.has(Seen::EXTENDS) {
        notes.forms.update(Forms::with_extension);
    }
}

/// The operands for [`ir::Op::SetField`], if the instruction has only ever set one slot.
pub fn as_field(place: Place, op: &ir::Op, operands: &[Value]) -> Option<[Value; 3]> {
    let (number, sequence) = (place.only()?, operands[0].as_sequence()?);
    let is_that_slot = match op.plain() {
        ir::Op::Push => sequence.extent() + 1 == number,
        ir::Op::SetSlot => operands[1] == Value::int(number as i64),
        _ => false,
    };
    is_that_slot.then(|| [operands[0], Value::int(number as i64), operands[operands.len() - 1]])
}

/// Notes a store that the runtime has made, to a sequence that had this extent before. A change of
/// packing is left out: it happens once to an array, and the loop around it should not prepare.
pub fn after_store(
    notes: Notes,
    op: &ir::Op,
    (sequence, extent): (SequenceRef, usize),
    operands: &[Value],
) {
    let number = match op.plain() {
        ir::Op::Push => extent + 1,
        ir::Op::SetItem => operands[1].bits() as usize + 1,
        _ => operands[1].as_int().unwrap_or(0) as usize,
    };
    let value = operands[operands.len() - 1];
    match sequence.dense(number) {
        Some(_) if sequence.is_record() => {
            let skips = Seen::SKIPS.only_if(number > extent + 1);
            notes.add(if number > extent { Seen::ADDS_FIELD | skips } else { Seen::SLOW });
        }
        Some(_) if number <= extent => observe(notes, sequence, value, Seen::OVERWRITES),
        Some(_) if number == extent + 1 => observe(notes, sequence, value, Seen::EXTENDS),
        _ => {
            let may_be_pinned = number <= sequence.floor() && sequence.is_rare();
            notes.add(Seen::SLOW | Seen::PINNED.only_if(may_be_pinned));
        }
    }
}

/// Whether nil is packed as its own words, so that it can be stored like any other item.
fn has_plain_nil(packing: Packing) -> bool {
    packing.width() > 1 && packing.nil_word() == 0
}

/// `kinds` are those that the value may have.
fn paths(feedback: Feedback, field: Option<u8>, kinds: Kinds) -> Vec<Writing> {
    let Feedback { seen, forms, place, .. } = feedback;
    let for_arrays = |filled: fn(Packing) -> Writing, empty: fn(Packing) -> Writing| {
        let (erases, others) = (kinds.has(Kind::Nil), kinds.without(Kind::Nil.into()));
        let arrays = forms.packings().filter(|&it| it != Packing::Mixed);
        arrays.flat_map(move |packing| {
            let fills = others.overlaps(packing.kind().map_or(Kinds::ANY, Kinds::from))
                && !(erases && has_plain_nil(packing));
            [fills.then(|| filled(packing)), erases.then(|| empty(packing))].into_iter().flatten()
        })
    };
    let (mut paths, are_records) = (Vec::new(), forms.always().contains(Flags::RECORD));
    if seen.has(Seen::OVERWRITES) {
        let keeps_kind = only_kind(kinds).filter(|_| !seen.has(Seen::RETAGS));
        let needs_retag = seen.has(Seen::RETAGS)
            || packings(forms).contains(&Packing::Mixed)
            || forms.ever().contains(Flags::RECORD | Flags::FLOOR);
        match field.zip(keeps_kind) {
            Some((field, kind)) if are_records => paths.push(Writing::Field(field, kind)),
            _ if are_records && (needs_retag || field.is_some()) => paths.push(Writing::Retag),
            _ => {
                paths.extend(for_arrays(Writing::Overwrite, Writing::Erase));
                paths.extend(needs_retag.then_some(Writing::Retag));
            }
        }
    }
    if seen.has(Seen::EXTENDS) {
        paths.extend(for_arrays(Writing::Append, Writing::AppendNil));
        if seen.has(Seen::SKIPS) && !forms.always().contains(Flags::INDIRECT) {
            paths.extend(forms.packings().filter(|&it| it != Packing::Mixed).map(Writing::SkipTo));
        }
    }
    let added = place.only().filter(|_| seen.has(Seen::ADDS_FIELD));
    let add = if seen.has(Seen::SKIPS) { Writing::SkipToField } else { Writing::AddField };
    paths.extend(added.map(|number| add(number as u8 - 1)));
    paths.extend(seen.has(Seen::NEEDLESS).then_some(Writing::Needless));
    paths
}

pub fn set_slot(cx: &mut Context, mut target: Target, value: Words) -> Walked<Item> {
    let (mut feedback, bet) = (cx.feedback(), cx.bet(Bet::Operands));
    // A loop that made an array in its first run often only stores over it in the others.
    if feedback.seen.has(Seen::EXTENDS) && feedback.forms.only_refills() && bet.is_some() {
        feedback.seen = feedback.seen.without(Seen::EXTENDS | Seen::ADDS_FIELD | Seen::SLOW);
    }
    let Feedback { seen, forms, place, .. } = feedback;
    let (Target::Slot(sequence, _) | Target::Item(sequence, _) | Target::End(sequence)) =
        &mut target;
    *sequence = expect(cx, *sequence, feedback.left.union(Kind::Sequence.into()), bet)?;
    if let Target::Slot(_, key) | Target::Item(_, key) = &mut target {
        let kinds = if seen.has(Seen::SLOW) { feedback.right } else { Kinds::NONE };
        *key = expect(cx, *key, kinds.union(Kind::Int.into()), bet)?;
    }
    let is_all_noted = !seen.has(Seen::SLOW | Seen::ADDS_FIELD | Seen::NEEDLESS);
    let value = expect(cx, value, if is_all_noted { forms.items } else { Kinds::NONE }, bet)?;

    let mut paths = paths(feedback, target.constant_field(cx), cx.likely_kinds(value, forms.items));
    if let Target::Slot(..) = target {
        // Nil does not extend an array, unless it is pushed.
        paths.retain(|path| !matches!(path, Writing::AppendNil(it) if !has_plain_nil(*it)));
    }
    if seen.has(Seen::RETAGS) && forms.items.without(Kind::Nil.into()).iter().count() > 1 {
        cx.remark(Verdict::ChangingField);
    }
    let is_alone = paths.len() == 1;
    let fast = |path: &mut Path, which: Writing| {
        let (opened, index) = target.open(path)?;
        let store = Store { opened, index, value, forms, seen };
        match which {
            Writing::Field(field, kind) => store.field(path, field, kind)?,
            Writing::Retag => store.retag(path, target.constant_field(path))?,
            Writing::AddField(field) => store.add_field(path, field, false)?,
            Writing::SkipToField(field) => store.add_field(path, field, true)?,
            Writing::SkipTo(packing) => store.skip_to(path, packing)?,
            Writing::Overwrite(packing) => store.item(path, packing, false, Field::Extent)?,
            Writing::Erase(packing) => store.item(path, packing, true, Field::Extent)?,
            Writing::Append(packing) | Writing::AppendNil(packing) => {
                store.require_room(path)?;
                if is_alone && !seen.has(Seen::SLOW) {
                    path.commit();
                }
                store.item(path, packing, which != Writing::Append(packing), Field::Limit)?;
                let number = path.step(index, 1);
                path.store(Field::GrownExtent, opened.sequence, number);
            }
            Writing::Needless => {
                path.refine(value, Kind::Nil)?;
                opened.require_outside(path, index, seen.has(Seen::FLOOR))?;
            }
        }
        Ok(path.nil())
    };
    // Whatever grows runs out of room some time.
    let needs_runtime = seen.has(Seen::SLOW | Seen::EXTENDS | Seen::ADDS_FIELD);
    choose(cx, &paths, needs_runtime, fast, |cx| by_runtime(cx, target, value, place))
}

/// Unless the runtime may reach a pin, globals can stay in registers.
fn by_runtime(cx: &mut Context, target: Target, value: Words, place: Place) -> Walked<Words> {
    let (feedback, bet) = (cx.feedback(), cx.bet(Bet::Operands));
    let mut effects = Effects::Sequences;
    if let Target::Slot(..) = target {
        let is_likely = feedback.seen.has(Seen::PINNED) || feedback.right.has(Kind::BigInt);
        match bet.filter(|_| !is_likely) {
            Some(_) => require_unpinned(&mut Path::guarded(cx, bet), target)?,
            None => effects = Effects::Any,
        }
    }
    match (place.only().filter(|_| bet.is_some()), target) {
        (Some(number), Target::Slot(sequence, _) | Target::End(sequence)) => {
            const SET_FIELD: &ir::Op = &ir::Op::SetField;
            let path = &mut Path::guarded(cx, bet);
            let (_, index) = target.open(path)?;
            let is_that_slot = path.compare(Condition::Equal, index, number as i64 - 1);
            path.require(is_that_slot, NEW_SLOTS)?;
            let number = path.constant(Value::int(number as i64));
            path.perform_as(SET_FIELD, &[sequence, number, value], effects);
        }
        _ => _ = cx.perform(&[target.operands(), vec![value]].concat(), effects),
    }
    Ok(cx.nil())
}

pub fn set_main(cx: &mut Context, target: Words, main: Words) -> Words {
    cx.perform(&[target, main], Effects::Sequences);
    cx.nil()
}

/// Pins are below the floor, and in the rare part.
fn require_unpinned(path: &mut Path, target: Target) -> Walked<()> {
    let (opened, index) = target.open(path)?;
    let floor = opened.floor(path);
    let is_below = path.compare(Condition::Less, index, floor);
    let is_rare = opened.matches(path, Pattern::nibble(Part::Main, Nibble::NONE));
    let may_be_pinned = path.logic(IntOp::And, is_below, is_rare);
    path.forbid(may_be_pinned, NEW_SLOTS).map(drop)
}

/// Requires a value that a record can hold, which is any but a fraction.
pub fn require_field_value(path: &mut Path, value: Words) -> Walked<()> {
    if !matches!(path.unit().op(value.tag), Op::TagOf(_)) {
        let fits = path.compare(Condition::LessOrEqual, value.tag, tag::INT);
        path.require(fits, NEW_SLOTS)?;
    }
    Ok(())
}

/// Requires a value that an array of this packing holds, with no other flags than these. Gives the
/// word to store, unless the packing is `Values`.
pub(super) fn pack(
    path: &mut Path,
    value: Words,
    packing: Packing,
    flags: Flags,
) -> Walked<NodeId> {
    let value = path.state.refined(value);
    if flags.contains(Flags::HOLES) && !has_plain_nil(packing) {
        path.refine(value, Kind::Nil)?;
        let nil = path.int(packing.nil_word());
        return Ok(if packing == Packing::Floats { path.emit(Op::FromBits, &[nil]) } else { nil });
    }
    let (fits, word) = match packing.kind() {
        None if flags.contains(Flags::HOLES) => return Ok(value.bits),
        None => (path.is(Kinds::from(Kind::Nil).others(), value), value.bits),
        Some(kind) if flags.contains(Flags::HOLES) => {
            (path.is(Kinds::of(&[kind, Kind::Nil]), value), value.bits)
        }
        Some(kind) => {
            let payload = path.unbox(value, kind)?;
            let (least, most) = flags.range();
            match packing {
                Packing::Ints => (path.within(payload, least.max(i64::MIN + 1), most), payload),
                Packing::Bytes => (
                    path.within(payload, 0, Packing::LARGEST_BYTE),
                    path.bits(IntOp::Add, payload, 1),
                ),
                Packing::Bools => return Ok(path.bits(IntOp::Add, payload, 1)),
                _ => return Ok(payload),
            }
        }
    };
    path.require(fits, NEW_SLOTS).map(|_| word)
}

/// One store, on one fast path.
struct Store {
    opened: Opened,
    index: NodeId,
    value: Words,
    forms: Forms,
    seen: Seen,
}

impl Store {
    fn field(&self, path: &mut Path, index: u8, kind: Kind) -> Walked<()> {
        let (value, packing) = (path.refine(self.value, kind)?, Packing::of_field(kind));
        let field = self.opened.field(path, index, Some(kind), home(self.forms))?;
        let payload = path.payload(value, kind);
        self.write(path, packing, field, payload);
        Ok(())
    }

    fn retag(&self, path: &mut Path, field: Option<u8>) -> Walked<()> {
        let record = Pattern::set(Flags::RECORD) & home(self.forms);
        let element = match field {
            Some(field) => self.opened.field(path, field, None, record)?,
            None => self.opened.element(path, record, self.index, Field::Extent)?,
        };
        require_field_value(path, self.value)?;
        let shift = Opened::shift_of_field(path, self.index);
        let nibble = path.bits(IntOp::ShiftLeft, Nibble::MASK as i64, shift);
        let kept = path.bits(IntOp::Xor, nibble, !Shape::PACKING as i64);
        let shape = path.bits(IntOp::And, self.opened.shape, kept);
        let changes = self.nibble(path, shift);
        let changes = path.bits(IntOp::Or, changes, Shape::MIXED as i64);
        let shape = path.bits(IntOp::Or, shape, changes);
        path.store(Field::Shape, self.opened.sequence, shape);
        self.write(path, Packing::Mixed, element, self.value.bits);
        Ok(())
    }

    /// The value's nibble, in its place.
    fn nibble(&self, cx: &mut Context, shift: NodeId) -> NodeId {
        let nibble = cx.bits(IntOp::Subtract, Nibble::ORIGIN, self.value.tag);
        cx.bits(IntOp::ShiftLeft, nibble, shift)
    }

    /// The record keeps its packing only if that is sure to suit the new field.
    fn add_field(&self, path: &mut Path, field: u8, may_skip: bool) -> Walked<()> {
        let Opened { sequence, shape } = self.opened;
        let is_that_slot = path.compare(Condition::Equal, self.index, i64::from(field));
        path.require(is_that_slot, NEW_SLOTS)?;
        let (index, record) = (path.int(field.into()), Pattern::set(Flags::RECORD));
        match may_skip {
            true => self.fill_gap(path, record, field.into())?,
            false => self.require_room(path)?,
        }
        let element = self.opened.element(path, record, index, Field::Limit)?;
        require_field_value(path, self.value)?;

        let own = path.fixed_kind(self.value).filter(|_| !may_skip);
        let own = own.map_or(Packing::Mixed, Packing::of_field);
        let packing = match own {
            Packing::Mixed => path.int(Shape::MIXED as i64),
            _ if field == 0 => path.int(own as i64),
            _ => {
                let is_alike = self.opened.matches(path, Pattern::packing(own));
                path.select(is_alike, own as i64, Shape::MIXED as i64)
            }
        };
        let shift = Opened::shift_of_field(path, index);
        let nibble = self.nibble(path, shift);
        let mut changes = path.bits(IntOp::Or, nibble, packing);
        if may_skip {
            let nil = |at| Nibble::NIL.bits() << Part::Field(at).shift();
            let extent = path.load(Field::Extent, sequence);
            let first = Opened::shift_of_field(path, extent);
            let beyond = path.bits(IntOp::ShiftLeft, -1, first);
            let nils = path.bits(IntOp::And, beyond, (0..field).map(nil).sum::<u64>() as i64);
            changes = path.bits(IntOp::Or, changes, nils);
        }
        let shape = path.bits(IntOp::And, shape, !Shape::PACKING as i64);
        let shape = path.bits(IntOp::Or, shape, changes);
        path.store(Field::Shape, sequence, shape);
        path.store(Field::GrownExtent, sequence, i64::from(field) + 1);
        self.write(path, Packing::Mixed, element, self.value.bits);
        Ok(())
    }

    fn skip_to(&self, path: &mut Path, packing: Packing) -> Walked<()> {
        let sequence = self.opened.sequence;
        self.opened.require(path, Pattern::clear(Flags::INDIRECT))?;
        let array = row(self.forms, packing) & Pattern::clear(Flags::RECORD);
        self.fill_gap(path, array, SequenceRef::SHORT_GAP)?;
        self.item(path, packing, false, Field::Limit)?;
        let shape = path.load(Field::Shape, sequence);
        let shape = path.bits(IntOp::Or, shape, i64::from(Flags::HOLES.bits()));
        path.store(Field::Shape, sequence, shape);
        let number = path.bits(IntOp::Add, self.index, 1);
        path.store(Field::GrownExtent, sequence, number);
        Ok(())
    }

    /// Requires at most `most` slots between the window and the slot, and stores nil in them. They
    /// are not in the window yet, so a requirement that fails later leaves nothing to undo.
    ///
    /// There are always `most` stores, since a loop of varying length would be mispredicted. Those
    /// that are not needed go to the slot itself.
    fn fill_gap(&self, path: &mut Path, pattern: Pattern, most: usize) -> Walked<()> {
        let (extent, packing) = (path.load(Field::Extent, self.opened.sequence), pattern.items());
        let gap = path.bits(IntOp::Subtract, self.index, extent);
        let is_short = path.within(gap, 0, most as i64);
        path.require(is_short, NEW_SLOTS)?;
        self.opened.element(path, pattern, self.index, Field::Limit)?;
        let nil = path.nil();
        let word = pack(path, nil, packing, Flags::HOLES)?;
        for offset in 0..most as i64 {
            let next = path.bits(IntOp::Add, extent, offset);
            let is_in_gap = path.compare(Condition::Less, next, self.index);
            let at = path.select(is_in_gap, next, self.index);
            let element = self.opened.element(path, pattern, at, Field::Limit)?;
            if packing == Packing::Values {
                path.store(Field::Item(packing, Half::Tag), element, nil.tag);
            }
            path.store(Field::Item(packing, Half::Bits), element, word);
        }
        Ok(())
    }

    /// Requires the slot to be the one after the window, and within the limit.
    fn require_room(&self, path: &mut Path) -> Walked<()> {
        let sequence = self.opened.sequence;
        if path.unit().op(self.index) != Op::Load(Field::Extent) {
            let extent = path.load(Field::Extent, sequence);
            let is_next = path.compare(Condition::Equal, self.index, extent);
            path.require(is_next, NEW_SLOTS)?;
        }
        let limit = path.load(Field::Limit, sequence);
        let has_room = path.compare(Condition::Below, self.index, limit);
        path.require(has_room, NEW_SLOTS).map(drop)
    }

    /// Stores to an array, within `bound`. If it `erases`, the value may be nil.
    fn item(&self, path: &mut Path, packing: Packing, erases: bool, bound: Field) -> Walked<()> {
        let needed = match packing {
            _ if erases => Flags::HOLES,
            Packing::Ints => self.seen.range() | self.forms.always() & Flags::RANGE,
            _ => Flags::empty(),
        };
        let mut pattern = row(self.forms, packing);
        if erases || bound == Field::Limit {
            pattern = pattern & Pattern::clear(Flags::RECORD);
        }
        let element = self.opened.element(path, pattern, self.index, bound)?;
        let word = pack(path, self.value, packing, needed)?;

        // An array is given a flag only once, unless new arrays keep coming.
        if let Some(bet) = path.bet(Bet::Loosened) {
            let has_flags = self.opened.matches(path, Pattern::set(needed));
            path.guard((has_flags, true), NEW_SLOTS, Some(bet))?;
        } else if !needed.is_empty() {
            let shape = path.bits(IntOp::Or, self.opened.shape, i64::from(needed.bits()));
            path.store(Field::Shape, self.opened.sequence, shape);
        }
        if packing == Packing::Values {
            path.store(Field::Item(packing, Half::Tag), element, self.value.tag);
        }
        self.write(path, packing, element, word);
        Ok(())
    }

    fn write(&self, cx: &mut Context, packing: Packing, element: NodeId, word: NodeId) {
        cx.store(Field::Item(packing, Half::Bits), element, word);
        let value = cx.state.refined(self.value);
        cx.write_barrier(self.opened.sequence, value);
    }
}
