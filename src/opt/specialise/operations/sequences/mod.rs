//! Sequences, inline: [`read`] and [`write`] slots, [`measure`] lengths, and [`make`] new ones.
//!
//! Every access starts by matching the sequence's shape against a pattern, which tells where the
//! slot is and what it holds. This file has what they share: the patterns that the feedback calls
//! for, and the way from a sequence to one item of an array or one field of a record.

pub mod make;
pub mod measure;
pub mod read;
pub mod write;

use super::narrow;
use crate::ir::NodeId;
use crate::ir::feedback::Forms;
use crate::opt::exits::{Bet, NEW_SHAPE, Reason};
use crate::opt::low::{Condition, Field, Half, Home, IntOp, Op, Pattern};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::runtime::{Flags, Kind, Kinds, Nibble, Packing, Part, SequenceRef, Shape, tag};

pub const NEW_SLOTS: &Reason = &Reason::new(
    "slots",
    "an item was added, was missing, or was of a new sort",
    "the item is where this code expects it",
);

/// A sequence, and the slot of it that an instruction is for.
#[derive(Clone, Copy)]
pub enum Target {
    /// A sequence and a slot's number, from 1. Any slot may be named.
    Slot(Words, Words),
    /// A list and an item's index, from 0, which must be in range.
    Item(Words, Words),
    /// The slot after the last.
    End(Words),
}

impl Target {
    fn sequence(self) -> Words {
        let (Target::Slot(sequence, _) | Target::Item(sequence, _) | Target::End(sequence)) = self;
        sequence
    }

    fn operands(self) -> Vec<Words> {
        match self {
            Target::Slot(sequence, key) | Target::Item(sequence, key) => vec![sequence, key],
            Target::End(sequence) => vec![sequence],
        }
    }

    /// The field that it names, if that is a constant.
    fn constant_field(self, cx: &Context) -> Option<u8> {
        let (Target::Slot(_, key) | Target::Item(_, key)) = self else { return None };
        let key = cx.as_constant(key.into())?.as_int()?;
        let index = key.checked_sub(matches!(self, Target::Slot(..)).into())?;
        u8::try_from(index).ok().filter(|&index| usize::from(index) < Shape::FIELDS)
    }

    /// Requires a sequence and an integer, and gives the slot's index from 0.
    fn open(self, path: &mut Path) -> Walked<(Opened, NodeId)> {
        let opened = Opened::of(path, self.sequence())?;
        let index = match self {
            Target::Item(_, index) => path.unbox(index, Kind::Int)?,
            Target::Slot(_, number) => {
                let number = path.unbox(number, Kind::Int)?;
                path.bits(IntOp::Add, number, -1)
            }
            Target::End(_) => path.load(Field::Extent, opened.sequence),
        };
        Ok((opened, index))
    }
}

/// The packings that need a path of their own. `Mixed` serves for any record.
fn packings(forms: Forms) -> Vec<Packing> {
    let is_varied = forms.packings().count() > 1;
    match forms.always().contains(Flags::RECORD) && is_varied {
        true => vec![Packing::Mixed],
        false => forms.packings().collect(),
    }
}

/// Where the windows have been. One that was in an array's cell is likely to outgrow that.
fn home(forms: Forms) -> Pattern {
    match forms.always() {
        always if always.contains(Flags::INDIRECT) => Pattern::set(Flags::INDIRECT),
        always if always.contains(Flags::RECORD) && !forms.ever().contains(Flags::INDIRECT) => {
            Pattern::clear(Flags::INDIRECT)
        }
        _ => Pattern::ANY,
    }
}

/// What finds an item in this packing. A floor is kept where a record has its kinds.
fn row(forms: Forms, packing: Packing) -> Pattern {
    home(forms)
        & match packing {
            Packing::Mixed => Pattern::set(Flags::RECORD),
            _ if forms.ever().contains(Flags::FLOOR) => {
                Pattern::packing(packing) & Pattern::clear(Flags::RECORD)
            }
            _ => Pattern::packing(packing) & Pattern::clear(Flags::FLOOR),
        }
}

/// The same, with all that spares a read some checks.
fn row_to_read(forms: Forms, packing: Packing) -> Pattern {
    let useful = match packing {
        Packing::Mixed | Packing::Values => Flags::empty(),
        Packing::Ints => Flags::CONTENTS,
        _ => Flags::HOLES,
    };
    let may_have_nils = packing == Packing::Ints && forms.ever().contains(Flags::HOLES);
    let useful = if may_have_nils { useful | Flags::RECORD } else { useful };
    row(forms, packing) & Pattern::clear(useful - forms.ever())
}

/// A function object that this code may take for a constant: it has a main, and no slots.
fn as_watched(cx: &mut Context, value: Words) -> Option<SequenceRef> {
    let sequence = cx.as_constant(value.into())?.as_sequence().filter(|_| cx.speculates())?;
    let watched = cx.runtime().watch(sequence)?;
    cx.assume_constant(watched);
    Some(sequence)
}

/// A value that is known to be a sequence, with its shape.
#[derive(Clone, Copy)]
struct Opened {
    sequence: NodeId,
    shape: NodeId,
}

impl Opened {
    fn of(path: &mut Path, value: Words) -> Walked<Opened> {
        let sequence = path.unbox(value, Kind::Sequence)?;
        Ok(Opened { sequence, shape: path.load(Field::Shape, sequence) })
    }

    fn matches(self, cx: &mut Context, pattern: Pattern) -> NodeId {
        cx.emit(Op::Matches(pattern), &[self.shape])
    }

    fn require(self, path: &mut Path, pattern: Pattern) -> Walked<NodeId> {
        let matches = self.matches(path, pattern);
        let may_merge = path.bet(Bet::Merging).is_some();
        path.require(matches, if may_merge { NEW_SHAPE } else { NEW_SLOTS })
    }

    /// Requires a nibble not to be this one.
    fn forbid(self, path: &mut Path, part: Part, nibble: Nibble) -> Walked<NodeId> {
        let matches = self.matches(path, Pattern::nibble(part, nibble));
        path.forbid(matches, NEW_SLOTS)
    }

    /// Requires neither pins nor far slots, so that all outside the window is nil.
    fn require_common(self, path: &mut Path) -> Walked<()> {
        self.forbid(path, Part::Main, Nibble::NONE).map(drop)
    }

    /// Requires a pattern, and gives the window with the proof.
    fn window(self, path: &mut Path, pattern: Pattern) -> Walked<[NodeId; 2]> {
        let (proof, Opened { sequence, shape }) = (self.require(path, pattern)?, self);
        let window = match pattern.decides(Pattern::set(Flags::INDIRECT)) {
            Some(false) => path.emit(Op::Window(Home::Cell), &[sequence, shape, proof]),
            is_indirect => {
                let data = path.load(Field::Data, sequence);
                match is_indirect {
                    None => path.emit(Op::Window(Home::Either), &[sequence, shape, data]),
                    _ => path.emit(Op::Window(Home::Buffer), &[sequence, shape, data, proof]),
                }
            }
        };
        Ok([window, proof])
    }

    /// Requires a record to have a field, and to match a pattern. Gives the field's address.
    fn field(
        self,
        path: &mut Path,
        index: u8,
        kind: Option<Kind>,
        also: Pattern,
    ) -> Walked<NodeId> {
        let (part, packing) = (Part::Field(index), kind.map_or(Packing::Mixed, Packing::of_field));
        let of_kind = kind.and_then(|kind| Pattern::kind(part, kind));
        let pattern = Pattern::set(Flags::RECORD) & also & of_kind.unwrap_or(Pattern::ANY);
        let [window, proof] = self.window(path, pattern)?;
        let mut operands = vec![window, self.shape, proof];
        if packing == Packing::Mixed {
            operands.push(if of_kind.is_some() {
                proof
            } else {
                self.forbid(path, part, Nibble::NONE)?
            });
        }
        Ok(path.emit(Op::Field(index, packing), &operands))
    }

    /// The value in a field, which is required to be of `kind` if there is one.
    fn read_field(
        self,
        path: &mut Path,
        index: u8,
        kind: Option<Kind>,
        also: Pattern,
    ) -> Walked<Words> {
        let field = self.field(path, index, kind, also)?;
        let packing = kind.map_or(Packing::Mixed, Packing::of_field);
        let bits = path.load(Field::Item(packing, Half::Bits), field);
        if let Some(kind) = kind.filter(|&kind| !is_pointer(kind)) {
            return Ok(path.of_kind(kind, bits));
        }
        let value = Words { tag: path.emit(Op::TagOf(Part::Field(index)), &[self.shape]), bits };
        let proof = path.unit().graph[field].operands[2];
        Ok(kind.map_or(value, |kind| Context::refine(path, value, kind, proof)))
    }

    /// Requires a pattern, and the index to be above any floor and within `bound`. Gives the
    /// item's address.
    fn element(
        self,
        path: &mut Path,
        pattern: Pattern,
        index: NodeId,
        bound: Field,
    ) -> Walked<NodeId> {
        let [window, proof] = self.window(path, pattern)?;
        let items = path.emit(Op::Items(pattern), &[window, self.shape, proof]);
        let mut operands = [items, index, path.load(bound, self.sequence)];
        if pattern.allowed().contains(Flags::FLOOR) && !pattern.required().contains(Flags::RECORD) {
            let floor = self.floor_of_array(path);
            for operand in &mut operands[1..] {
                *operand = path.bits(IntOp::Subtract, *operand, floor);
            }
        }
        path.checked(Op::Element(pattern.items()), &operands, NEW_SLOTS)
    }

    fn floor_of_array(self, cx: &mut Context) -> NodeId {
        let high = cx.bits(IntOp::ShiftRight, self.shape, i64::from(Shape::FLOOR_SHIFT));
        cx.bits(IntOp::And, high, i64::from(u32::MAX))
    }

    fn floor(self, cx: &mut Context) -> NodeId {
        let (has_floor, floor) =
            (self.matches(cx, Pattern::set(Flags::FLOOR)), self.floor_of_array(cx));
        cx.select(has_floor, floor, 0)
    }

    /// How far up the shape the nibble of a record's field is.
    fn shift_of_field(cx: &mut Context, index: NodeId) -> NodeId {
        let scaled = cx.bits(IntOp::Multiply, index, i64::from(Nibble::BITS));
        cx.bits(IntOp::Add, scaled, i64::from(Part::Field(0).shift()))
    }

    /// Requires the index to lie outside the window, and to be that of a slot.
    fn require_outside(self, path: &mut Path, index: NodeId, has_floor: bool) -> Walked<()> {
        self.require_common(path)?;
        let extent = path.load(Field::Extent, self.sequence);
        // The least integer is no slot, though one less than it has wrapped round.
        let is_slot = path.within(index, 0, i64::MAX - 1);
        path.require(is_slot, NEW_SLOTS)?;
        let mut is_outside = path.compare(Condition::GreaterOrEqual, index, extent);
        if has_floor {
            let floor = self.floor(path);
            let is_below = path.compare(Condition::Less, index, floor);
            is_outside = path.logic(IntOp::Or, is_outside, is_below);
        }
        path.require(is_outside, NEW_SLOTS).map(drop)
    }

    /// Requires a pattern and an item at this index, and gives its value.
    fn read_item(self, path: &mut Path, pattern: Pattern, index: NodeId) -> Walked<Words> {
        let (element, packing) =
            (self.element(path, pattern, index, Field::Extent)?, pattern.items());
        path.commit();
        if packing == Packing::Values {
            return Ok(path.load_value(|half| Field::Item(packing, half), element));
        }
        let raw = path.load(Field::Item(packing, Half::Bits), element);
        let Some(kind) = packing.kind() else {
            let shift = Opened::shift_of_field(path, index);
            let shifted = path.bits(IntOp::ShiftRight, self.shape, shift);
            let nibble = path.bits(IntOp::And, shifted, Nibble::MASK as i64);
            return Ok(Words {
                tag: path.bits(IntOp::Subtract, Nibble::ORIGIN, nibble),
                bits: raw,
            });
        };
        let bits = match packing {
            Packing::Bytes => path.bits(IntOp::Add, raw, -1),
            Packing::Bools => path.compare(Condition::Equal, raw, 2),
            _ => raw,
        };
        let may_be_nil = pattern.allowed().contains(Flags::HOLES);
        if may_be_nil && path.feedback().forms.items.has(Kind::Nil) {
            return Ok(self.item_or_nil(path, pattern, raw, bits));
        }
        if is_pointer(kind) && may_be_nil {
            let item = self.item_or_nil(path, pattern, raw, bits);
            return path.refine(item, kind);
        } else if is_pointer(kind) {
            let graph = &path.unit().graph;
            let proof = graph[graph[element].operands[0]].operands[2];
            let object = path.emit(Op::Object(pattern), &[bits, self.shape, proof]);
            return Ok(path.boxed(kind, object));
        }
        // Nil is packed as the least integer, so being narrow rules it out at no further cost.
        let is_unbounded =
            packing == Packing::Ints && pattern.allowed().intersects(Flags::HOLES | Flags::LARGE);
        if !(is_unbounded && narrow::item(path, bits)?) && may_be_nil {
            let is_nil = self.is_nil(path, pattern, raw);
            path.forbid(is_nil, NEW_SLOTS)?;
        }
        Ok(path.of_kind(kind, bits))
    }

    fn item_or_nil(self, cx: &mut Context, pattern: Pattern, raw: NodeId, bits: NodeId) -> Words {
        let (packing, is_nil) = (pattern.items(), self.is_nil(cx, pattern, raw));
        let tag = packing.kind().and_then(Kind::tag).expect("the items have one kind");
        let bits = match packing {
            Packing::Bytes | Packing::Ints => cx.select(is_nil, 0, bits),
            Packing::Floats => {
                let bits = cx.emit(Op::ToBits, &[bits]);
                cx.select(is_nil, 0, bits)
            }
            _ => bits,
        };
        Words { tag: cx.select(is_nil, tag::NIL, tag), bits }
    }

    /// Whether the word that was loaded for an item stands for nil.
    fn is_nil(self, cx: &mut Context, pattern: Pattern, raw: NodeId) -> NodeId {
        let packing = pattern.items();
        let word = if packing == Packing::Floats { cx.emit(Op::ToBits, &[raw]) } else { raw };
        let is_nil = cx.compare(Condition::Equal, word, packing.nil_word());
        // A record of integers may hold the least of them, and never has holes.
        if packing != Packing::Ints || !pattern.allowed().contains(Flags::RECORD) {
            return is_nil;
        }
        let has_holes = self.matches(cx, Pattern::set(Flags::HOLES));
        cx.logic(IntOp::And, is_nil, has_holes)
    }
}

/// The one kind among these, if a record's shape can name it.
fn only_kind(kinds: Kinds) -> Option<Kind> {
    kinds.only().filter(|kind| kind.tag().is_some())
}

fn is_pointer(kind: Kind) -> bool {
    kind.tag().is_some_and(|tag| tag <= tag::BIG_INT)
}
