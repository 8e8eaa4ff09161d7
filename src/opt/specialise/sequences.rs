//! Reading, changing and appending the slots of sequences, inline, for each packing that was seen.

use std::mem::offset_of;

use super::strings::RUNES;
use super::{Item, Walk, Words};
use crate::ir::NodeId;
use crate::ir::feedback::{NARROW_LIMIT, Seen};
use crate::opt::low::{Access, Condition, IntOp, Region};
use crate::runtime::heap::Class;
use crate::runtime::{Effects, Kind, Kinds, Packing, Sequence, SmallSequence, Value, tag};

const fn field(region: Region, offset: usize, bytes: u8) -> Access {
    Access { region, offset: offset as i32, bytes }
}

const PACKING: Access = field(Region::Layout, offset_of!(Sequence, packing), 1);
/// The packing and `has_pins` together.
const FORM: Access = field(Region::Layout, offset_of!(Sequence, packing), 2);
const IS_INLINE: Access = field(Region::Layout, offset_of!(Sequence, is_inline), 1);
const CAPACITY: Access = field(Region::Layout, offset_of!(Sequence, capacity), 8);
const DATA: Access = field(Region::Layout, offset_of!(Sequence, data), 8);
const LAST_PIN: Access = field(Region::Layout, offset_of!(Sequence, last_pin), 8);
const RARE: Access = field(Region::Layout, offset_of!(Sequence, rare), 8);
const FILLED: Access = field(Region::Filled, offset_of!(Sequence, filled), 8);
const MAIN: Access = field(Region::Mains, offset_of!(Sequence, main), 8);

#[derive(Clone, Copy)]
enum Read {
    Dense(Packing),
    /// Past the end of a sequence that has no far slots.
    Beyond,
    OfNil,
    Bit,
}

impl Walk<'_> {
    pub(super) fn slot(&mut self, container: Words, number: Words) -> Option<Item> {
        let feedback = self.feedback();
        let (seen, kinds) = (feedback.seen, feedback.left);
        let mut ways: Vec<Read> = seen.packings().map(Read::Dense).collect();
        let others = [
            (Read::Beyond, seen.has(Seen::MISSING)),
            (Read::OfNil, kinds.has(Kind::Nil)),
            (Read::Bit, kinds.has(Kind::Int)),
        ];
        ways.extend(others.into_iter().filter(|&(_, needed)| needed).map(|(way, _)| way));
        let needs_runtime = seen.has(Seen::SLOW) || kinds.union(feedback.right).has(Kind::BigInt);
        self.choose_or_perform(
            &ways,
            needs_runtime,
            (&[container, number], Effects::Reads),
            |walk, way| {
                let number = walk.require_kind(number, Kind::Int);
                if let Read::Dense(packing) = way {
                    let sequence = walk.require_kind(container, Kind::Sequence);
                    let address = walk.require_item(sequence, number, packing, CAPACITY, seen);
                    return walk.unpack(address, packing, seen);
                }
                let is_slot = walk.compare(Condition::Greater, number, 0);
                walk.require(is_slot);
                match way {
                    Read::Bit => return walk.bit(container, number),
                    Read::OfNil => _ = walk.require_kind(container, Kind::Nil),
                    _ => {
                        let sequence = walk.require_plain_sequence(container);
                        let capacity = walk.load(CAPACITY, sequence);
                        let is_beyond = walk.compare(Condition::Greater, number, capacity);
                        walk.require(is_beyond);
                    }
                }
                walk.constant(Value::NIL)
            },
        )
    }

    /// Sets slot `number`, or without one, the slot after the last.
    pub(super) fn set_slot(
        &mut self,
        target: Words,
        number: Option<Words>,
        value: Words,
    ) -> Option<Item> {
        let feedback = self.feedback();
        let seen = feedback.seen;
        let packings: Vec<Packing> = seen.packings().collect();
        let operands: Vec<Words> = [target].into_iter().chain(number).chain([value]).collect();
        let attempt = |walk: &mut Self, packing| {
            let sequence = match number {
                Some(_) => walk.require_kind(target, Kind::Sequence),
                None => walk.require_plain_sequence(target),
            };
            let filled = walk.load(FILLED, sequence);
            let slot = match number {
                Some(number) => walk.require_kind(number, Kind::Int),
                None => walk.bits(IntOp::Add, filled, 1),
            };
            let extends =
                number.is_none() || seen.has(Seen::EXTENDS) || walk.operands_bet().is_none();
            let address = walk.require_item(
                sequence,
                slot,
                packing,
                if extends { CAPACITY } else { FILLED },
                seen,
            );
            walk.pack(address, packing, value);
            if extends {
                let is_last = if number.is_some() {
                    walk.compare(Condition::Greater, slot, filled)
                } else {
                    walk.unit.int(1)
                };
                let filled = walk.select(is_last, slot, filled);
                walk.store(FILLED, sequence, filled);
            }
            Some(walk.nothing().into())
        };
        // Growing is the runtime's job. Unless it may reach a pin, globals can stay in registers.
        let by_runtime = |walk: &mut Self| {
            let met_pins = seen.has(Seen::SLOW) && seen.has(Seen::PINS);
            let met_big_numbers = number.is_some() && feedback.right.has(Kind::BigInt);
            let spares_pins = walk.operands_bet().is_some() && !met_pins && !met_big_numbers;
            if spares_pins {
                let sequence = walk.require_kind(target, Kind::Sequence);
                let last_pin = walk.load(LAST_PIN, sequence);
                let slot = match number {
                    Some(number) => walk.require_kind(number, Kind::Int),
                    None => walk.unit.int(1),
                };
                let is_past_pins = walk.compare(Condition::Greater, slot, last_pin);
                walk.require(is_past_pins);
            }
            walk.perform(&operands, if spares_pins { Effects::Sequences } else { Effects::Any });
            Some(walk.nothing().into())
        };
        self.choose(&packings, feedback.left != Kinds::NONE, attempt, by_runtime)
    }

    pub(super) fn length(&mut self, operand: Words) -> Option<Item> {
        const INLINE: Kinds = Kinds::of(&[Kind::Sequence, Kind::Str, Kind::Nil]);
        let feedback = self.feedback();
        let fast = if feedback.seen.has(Seen::NO_PINS) || !feedback.has_run() {
            Kind::Sequence.into()
        } else {
            Kinds::NONE
        };
        let seen = self.likely_kinds(operand, feedback.left.union(fast));
        let kinds: Vec<Kind> = INLINE.iter().filter(|&kind| seen.has(kind)).collect();
        let needs_runtime = !seen.within(INLINE) || feedback.seen.has(Seen::SLOW);
        self.choose_or_perform(&kinds, needs_runtime, (&[operand], Effects::Reads), |walk, kind| {
            let length = if kind == Kind::Sequence {
                let sequence = walk.require_plain_sequence(operand);
                walk.load(FILLED, sequence)
            } else {
                let bits = walk.require_kind(operand, kind);
                if kind == Kind::Str { walk.load(RUNES, bits) } else { walk.unit.int(0) }
            };
            walk.tagged(tag::INT, length)
        })
    }

    pub(super) fn main(&mut self, operand: Words) -> Option<Item> {
        let sequence = self.guard_kind(operand, Kind::Sequence, None).bits;
        Some(self.load_value(MAIN, sequence).into())
    }

    pub(super) fn set_main(&mut self, target: Words, main: Words) -> Option<Item> {
        let sequence = self.guard_kind(target, Kind::Sequence, None).bits;
        self.store_value(MAIN, sequence, main);
        Some(self.nothing().into())
    }

    /// A copy of a small sequence is a new object like any other, and may never need to be made.
    pub(super) fn copy(&mut self, operand: Words) -> Option<Item> {
        let attempt = |walk: &mut Self, ()| {
            let sequence = walk.require_plain_sequence(operand);
            let is_inline = walk.load(IS_INLINE, sequence);
            walk.require(is_inline);
            let (main, items) = (walk.load_value(MAIN, sequence), walk.load(DATA, sequence));
            let mut fields = vec![Item::from(main)];
            for index in 0..SmallSequence::CAPACITY {
                let address = walk.bits(IntOp::Add, items, (index * size_of::<Value>()) as i64);
                fields.push(walk.load_value(field(Region::Items, 0, 8), address).into());
            }
            Some(walk.new_object(&crate::ir::Op::NewSequence, &fields))
        };
        let by_runtime = |walk: &mut Self| {
            walk.allocations.push(walk.site);
            Some(walk.perform(&[operand], Effects::Reads).into())
        };
        let feedback = self.feedback();
        self.choose(
            &[()],
            feedback.seen.has(Seen::SLOW) || !feedback.has_run(),
            attempt,
            by_runtime,
        )
    }

    /// Makes a [`SmallSequence`] of a main and a few slots.
    pub(super) fn small_sequence(&mut self, main: Words, slots: &[Words]) -> Words {
        let (sequence, nil) = (self.allocate(Class::SMALL_SEQUENCE), self.nothing());
        let items = self.bits(IntOp::Add, sequence, offset_of!(SmallSequence, items) as i64);
        let mut filled = self.unit.int(0);
        for index in 0..SmallSequence::CAPACITY {
            let item = slots.get(index).copied().unwrap_or(nil);
            self.store_value(field(Region::Volatile, index * size_of::<Value>(), 8), items, item);
            filled = self.select(item.tag, index as i64 + 1, filled);
        }
        // The packing, `has_pins` and `is_inline` share the first word.
        let form = self.unit.int(i64::from_ne_bytes([Packing::Values as u8, 0, 1, 0, 0, 0, 0, 0]));
        let (capacity, zero) = (self.unit.int(SmallSequence::CAPACITY as i64), nil.bits);
        let fields = [
            (FORM, form),
            (FILLED, filled),
            (CAPACITY, capacity),
            (DATA, items),
            (LAST_PIN, zero),
            (RARE, zero),
        ];
        // Nothing else can be looking at the new cell, so these stores disturb no region.
        let fresh = |access: Access| Access { region: Region::Volatile, bytes: 8, ..access };
        fields.into_iter().for_each(|(access, word)| self.store(fresh(access), sequence, word));
        self.store_value(fresh(MAIN), sequence, main);
        self.tagged(tag::SEQUENCE, sequence)
    }

    /// A sequence with neither pins nor far slots.
    fn require_plain_sequence(&mut self, value: Words) -> NodeId {
        let sequence = self.require_kind(value, Kind::Sequence);
        let rare = self.load(RARE, sequence);
        let is_plain = self.not(rare);
        self.require(is_plain);
        sequence
    }

    /// Requires slot `number` to be dense, packed so and within `bound`, and gives its address.
    fn require_item(
        &mut self,
        sequence: NodeId,
        number: NodeId,
        packing: Packing,
        bound: Access,
        seen: Seen,
    ) -> NodeId {
        let is_packed = if seen.has(Seen::PINS) {
            let last_pin = self.load(LAST_PIN, sequence);
            let is_past_pins = self.compare(Condition::Greater, number, last_pin);
            self.require(is_past_pins);
            let actual = self.load(PACKING, sequence);
            self.compare(Condition::Equal, actual, packing as i64)
        } else {
            let actual = self.load(FORM, sequence);
            self.compare(
                Condition::Equal,
                actual,
                i64::from(u16::from_ne_bytes([packing as u8, 0])),
            )
        };
        self.require(is_packed);
        let (index, bound) = (self.bits(IntOp::Add, number, -1), self.load(bound, sequence));
        let is_within = self.compare(Condition::Below, index, bound);
        self.require(is_within);
        let data = self.load(DATA, sequence);

        let offset = self.bits(IntOp::ShiftLeft, index, i64::from(packing.width().ilog2()));
        self.bits(IntOp::Add, data, offset)
    }

    fn unpack(&mut self, address: NodeId, packing: Packing, seen: Seen) -> Words {
        let may_be_nil = seen.has(Seen::MISSING);
        if packing == Packing::Values {
            return self.load_value(field(Region::Items, 0, 8), address);
        }
        let raw = self.load(field(Region::Items, 0, packing.width() as u8), address);
        if packing == Packing::Ints && !may_be_nil && !seen.has(Seen::WIDE) {
            // This costs no more than ruling out nil, and the range spares later overflow checks.
            let int = self.bits(IntOp::Xor, raw, i64::MIN);
            self.require_below(int, NARROW_LIMIT);
            return self.tagged(tag::INT, int);
        }
        if !may_be_nil {
            self.require(raw);
        }
        let (tag, bits) = match packing {
            Packing::Ints => (tag::INT, self.bits(IntOp::Xor, raw, i64::MIN)),
            Packing::Bytes => (tag::INT, self.bits(IntOp::Add, raw, -1)),
            _ => (tag::BOOL, self.compare(Condition::Equal, raw, 2)),
        };
        if !may_be_nil {
            return self.tagged(tag, bits);
        }
        let bits = if packing == Packing::Bools { bits } else { self.select(raw, bits, 0) };
        Words { tag: self.select(raw, tag, tag::NIL), bits }
    }

    /// Requires the value to suit the packing, and stores it.
    fn pack(&mut self, address: NodeId, packing: Packing, value: Words) {
        let (fits, raw) = match packing {
            Packing::Values => {
                self.require(value.tag);
                return self.store_value(field(Region::Items, 0, 8), address, value);
            }
            Packing::Bools => {
                (self.is(Kind::Bool.into(), value.tag), self.bits(IntOp::Add, value.bits, 1))
            }
            Packing::Bytes => {
                let int = self.require_kind(value, Kind::Int);
                (self.compare(Condition::Below, int, 255), self.bits(IntOp::Add, int, 1))
            }
            Packing::Ints => {
                let int = self.require_kind(value, Kind::Int);
                let flipped = self.bits(IntOp::Xor, int, i64::MIN);
                (flipped, flipped)
            }
        };
        self.require(fits);
        self.store(field(Region::Items, 0, packing.width() as u8), address, raw);
    }

    fn bit(&mut self, int: Words, number: NodeId) -> Words {
        let (int, is_inside) =
            (self.require_kind(int, Kind::Int), self.compare(Condition::Less, number, 64));
        let index = self.bits(IntOp::Add, number, -1);
        let distance = self.select(is_inside, index, 63);
        let shifted = self.bits(IntOp::ShiftRight, int, distance);
        let bit = self.bits(IntOp::And, shifted, 1);
        self.tagged(tag::BOOL, bit)
    }
}
