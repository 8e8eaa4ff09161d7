//! Closures, cells and sequences: escape analysis, and inline allocation for those that do escape.
//!
//! Every new object starts *unmade*: its fields are just values of the walk. Anything that needs
//! its address calls [`Walk::words`], which marks the allocation as escaping and outdates the walk.
//! Code that never ran is behind a guard, and an exit makes the object only if it is taken, so an
//! object that escapes only on a cold path is still never made on the hot one.

use index_vec::define_index_type;

use super::snapshot::Recorder;
use super::{Item, Key, Walk, Words};
use crate::ir::{NodeId, Op, Variable};
use crate::opt::exits::{Object, Source};
use crate::opt::low::{self, Access, Region};
use crate::runtime::heap::Class;
use crate::runtime::{Binary, Closure, CodeRef, Effects, Kind, SmallSequence, Unary, Value, tag};

/// An object with more fields than this is always made.
const MOST_FIELDS: usize = 16;

define_index_type! {
    pub struct UnmadeId = u32;
}

pub(super) struct Unmade {
    key: Key,
    shape: Shape,
    /// A closure's captures; a cell's value; a sequence's main, then its slots.
    fields: Vec<Field>,
}

#[derive(Clone, Copy)]
enum Shape {
    Closure(CodeRef),
    Cell,
    Sequence,
}

#[derive(Clone, Copy)]
enum Field {
    /// Nothing stores to the object, so this may be another unmade one.
    Fixed(Item),
    Changing([Variable; 2]),
}

impl Unmade {
    pub fn kind(&self) -> Kind {
        match self.shape {
            Shape::Closure(_) => Kind::Closure,
            Shape::Cell => Kind::Cell,
            Shape::Sequence => Kind::Sequence,
        }
    }

    pub fn code(&self) -> Option<CodeRef> {
        if let Shape::Closure(code) = self.shape { Some(code) } else { None }
    }
}

impl Walk<'_> {
    /// An item's words. An unmade object has none, so asking is how it escapes.
    pub(super) fn words(&mut self, item: Item) -> Words {
        let id = match item {
            Item::Words(words) => return words,
            Item::Unmade(id) => id,
        };
        if self.plan.escaping.insert(self.unmade[id].key) {
            self.is_outdated = true;
            for field in self.unmade[id].fields.clone() {
                if let Field::Fixed(inner) = field {
                    self.words(inner);
                }
            }
        }
        // The walk goes on, only to find more for the plan.
        self.tagged(self.depth, self.depth)
    }

    pub(super) fn new_object(&mut self, op: &Op, fields: &[Item]) -> Item {
        let shape = match *op {
            Op::Closure(code) if fields.is_empty() => {
                return self.constant(code.only_closure.get()).into();
            }
            Op::Closure(code) => Shape::Closure(code),
            Op::NewCell => Shape::Cell,
            _ => Shape::Sequence,
        };
        if let Some(unmade) = self.unmade_object(shape, fields) {
            return unmade;
        }
        let fields: Vec<Words> = fields.iter().map(|&field| self.words(field)).collect();

        let (class, tag, start) = match shape {
            Shape::Sequence
                if fields.len() <= 1 + SmallSequence::CAPACITY
                    && fields.iter().any(|it| self.unit.as_int(it.tag) != Some(tag::NIL)) =>
            {
                return self.small_sequence(fields[0], &fields[1..]).into();
            }
            Shape::Sequence => {
                self.allocations.push(self.site);
                let sequence = self.perform(&fields, Effects::None);
                return self.tagged(tag::SEQUENCE, sequence.bits).into();
            }
            Shape::Cell => (Class::CELL, tag::CELL, 0),
            Shape::Closure(_) => {
                (Class::closure(fields.len()), tag::CLOSURE, Closure::CAPTURES_OFFSET)
            }
        };
        let object = self.allocate(class);
        let mut region = Region::Cells;
        if let Shape::Closure(code) = shape {
            region = Region::Fixed;
            let code = self.code_address(code);
            self.store(Access::word(region, 0), object, code);
        }
        for (index, field) in fields.into_iter().enumerate() {
            self.store_value(
                Access::word(region, start + index * size_of::<Value>()),
                object,
                field,
            );
        }
        self.tagged(tag, object).into()
    }

    /// A new cell, which must be filled before anything else can leave or collect.
    pub(super) fn allocate(&mut self, class: Class) -> NodeId {
        self.allocations.push(self.site);
        let run = self.runtime.heap.run_address(class);
        self.emit_with_exit(low::Op::Allocate(class, run), &[], None)
    }

    fn unmade_object(&mut self, shape: Shape, items: &[Item]) -> Option<Item> {
        let key = self.current().key.with(self.current().node());
        if self.plan.is_final || items.len() > MOST_FIELDS || self.plan.escaping.contains(&key) {
            return None;
        }
        let fields = match self.plan.changing.get(&key) {
            None => items.iter().copied().map(Field::Fixed).collect(),
            Some(&count) => (0..count.max(items.len()))
                .map(|index| {
                    let value = items
                        .get(index)
                        .map(|&item| self.words(item))
                        .unwrap_or_else(|| self.nothing());
                    Field::Changing(self.new_variables(value))
                })
                .collect(),
        };
        Some(Item::Unmade(self.unmade.push(Unmade { key, shape, fields })))
    }

    /// Does an operation whose first operand is unmade, if that can stay so.
    pub(super) fn on_unmade(&mut self, op: &Op, operands: &[Item]) -> Option<Item> {
        let &Item::Unmade(id) = operands.first()? else { return None };
        let kind = self.unmade[id].kind();
        let number = operands.get(1).and_then(|&number| self.as_constant(number)?.as_int());
        let slot = number
            .filter(|number| (1..MOST_FIELDS as i64).contains(number))
            .map(|number| number as usize);
        Some(match (op, kind) {
            (Op::Is(kinds), _) => self.constant(Value::bool(kinds.has(kind))).into(),
            (Op::Ensure(kinds, _), _) if kinds.has(kind) => operands[0],
            (Op::Unary(Unary::Truthy), _) => self.constant(Value::bool(true)).into(),
            (Op::GetCell, Kind::Cell) | (Op::Unary(Unary::Main), Kind::Sequence) => {
                self.field(id, 0)
            }
            (Op::SetCell, Kind::Cell) | (Op::SetMain, Kind::Sequence) => {
                self.set_field(id, 0, operands[1])
            }
            (Op::Binary(Binary::Slot), Kind::Sequence) => self.field(id, slot?),
            (Op::SetSlot, Kind::Sequence) => self.set_field(id, slot?, operands[2]),
            (Op::Unary(Unary::Length), Kind::Sequence) => self.unmade_length(id).into(),
            (Op::Unary(Unary::Copy), Kind::Sequence) => {
                let fields: Vec<Item> =
                    (0..self.unmade[id].fields.len()).map(|index| self.field(id, index)).collect();
                self.unmade_object(Shape::Sequence, &fields)?
            }
            _ => return None,
        })
    }

    fn field(&mut self, id: UnmadeId, index: usize) -> Item {
        match self.unmade[id].fields.get(index) {
            Some(&Field::Fixed(item)) => item,
            Some(&Field::Changing(variables)) => self.read(variables).into(),
            None => self.nothing().into(),
        }
    }

    fn set_field(&mut self, id: UnmadeId, index: usize, item: Item) -> Item {
        let value = self.words(item);
        if let Some(&Field::Changing(variables)) = self.unmade[id].fields.get(index) {
            self.assign(variables, value);
        } else {
            let count = self.plan.changing.entry(self.unmade[id].key).or_default();
            (*count, self.is_outdated) = ((*count).max(index + 1), true);
        }
        self.nothing().into()
    }

    fn unmade_length(&mut self, id: UnmadeId) -> Words {
        let mut length = self.unit.int(0);
        for slot in 1..self.unmade[id].fields.len() {
            length = match self.field(id, slot) {
                Item::Words(value) => self.select(value.tag, slot as i64, length),
                Item::Unmade(_) => self.unit.int(slot as i64),
            };
        }
        self.tagged(tag::INT, length)
    }

    pub(super) fn record_unmade(&mut self, recorder: &mut Recorder, id: UnmadeId) -> Source {
        if let Some(index) = recorder.objects.iter().position(|&other| other == id) {
            return Source::Object(index);
        }
        let fields: Vec<Source> = (0..self.unmade[id].fields.len())
            .map(|index| {
                let field = self.field(id, index);
                self.record(recorder, field)
            })
            .collect();
        recorder.objects.push(id);
        recorder.state.objects.push(match self.unmade[id].shape {
            Shape::Closure(code) => Object::Closure(code, fields),
            Shape::Cell => Object::Cell(fields[0]),
            Shape::Sequence => Object::Sequence(fields),
        });
        Source::Object(recorder.objects.len() - 1)
    }

    pub(super) fn capture(&mut self, index: usize) -> Item {
        let callee = self.current().callee;
        if let Some(closure) = self.as_constant(callee).and_then(Value::as_closure) {
            return self.constant(closure.captures()[index]).into();
        }
        match callee {
            Item::Unmade(id) => self.field(id, index),
            Item::Words(closure) => {
                let offset = Closure::CAPTURES_OFFSET + index * size_of::<Value>();
                let value = self.load_value(Access::word(Region::Fixed, offset), closure.bits);
                self.bet_on_kind(value, self.feedback().left).into()
            }
        }
    }

    pub(super) fn get_cell(&mut self, cell: Words) -> Words {
        let cell = self.guard_kind(cell, Kind::Cell, None).bits;
        let value = self.load_value(Access::word(Region::Cells, 0), cell);
        self.bet_on_kind(value, self.feedback().left)
    }

    pub(super) fn set_cell(&mut self, cell: Words, value: Words) -> Words {
        self.store_value(Access::word(Region::Cells, 0), cell.bits, value);
        self.nothing()
    }

    pub(super) fn code_address(&mut self, code: CodeRef) -> NodeId {
        self.assumptions.kept.insert(code.value());
        self.address(code.address(), || format!("<code of {}>", code.signature.name))
    }
}
