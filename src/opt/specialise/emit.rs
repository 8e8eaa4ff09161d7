//! Shorthands for writing low IR, folding as it is written.

use super::{Item, Walk, Words};
use crate::ir::graph::Edge;
use crate::ir::{BlockId, NodeId, Variable};
use crate::opt::low::{Access, Condition, Inst, IntOp, Op, SiteId, Type};
use crate::opt::passes::fold::{Folded, fold};
use crate::runtime::{Kind, Kinds, Value, tag};

pub(super) fn parameter(of: Type, site: SiteId) -> Inst {
    Inst { op: Op::Parameter(of), site, exit: None }
}

/// A node, or a constant that will become one.
pub(super) trait Word: Copy {
    fn node(self, walk: &mut Walk) -> NodeId;
}

impl Word for NodeId {
    fn node(self, _: &mut Walk) -> NodeId {
        self
    }
}

impl Word for i64 {
    fn node(self, walk: &mut Walk) -> NodeId {
        walk.unit.int(self)
    }
}

impl Walk<'_> {
    pub(super) fn emit(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        match fold(&mut self.unit, op, operands) {
            Some(Folded::Node(node)) => node,
            Some(Folded::Inst(op, operands)) => self.emit(op, &operands),
            None => self.unit.graph.append(
                self.block,
                Inst { op, site: self.site, exit: None },
                operands,
            ),
        }
    }

    pub(super) fn pair(&mut self, op: Op, a: impl Word, b: impl Word) -> NodeId {
        let operands = [a.node(self), b.node(self)];
        self.emit(op, &operands)
    }

    pub(super) fn bits(&mut self, op: IntOp, a: impl Word, b: impl Word) -> NodeId {
        self.pair(Op::Bits(op), a, b)
    }

    pub(super) fn compare(&mut self, condition: Condition, a: impl Word, b: impl Word) -> NodeId {
        self.pair(Op::Compare(condition), a, b)
    }

    pub(super) fn not(&mut self, truth: NodeId) -> NodeId {
        self.compare(Condition::Equal, truth, 0)
    }

    pub(super) fn select(&mut self, condition: NodeId, a: impl Word, b: impl Word) -> NodeId {
        let operands = [condition, a.node(self), b.node(self)];
        self.emit(Op::Select, &operands)
    }

    pub(super) fn load(&mut self, access: Access, address: impl Word) -> NodeId {
        let address = address.node(self);
        self.emit(Op::Load(access), &[address])
    }

    pub(super) fn store(&mut self, access: Access, address: impl Word, value: impl Word) {
        self.pair(Op::Store(access), address, value);
    }

    pub(super) fn load_value(&mut self, first: Access, address: impl Word) -> Words {
        let second = Access { offset: first.offset + 8, ..first };
        Words { tag: self.load(first, address), bits: self.load(second, address) }
    }

    pub(super) fn store_value(&mut self, first: Access, address: impl Word, value: Words) {
        self.store(first, address, value.tag);
        self.store(Access { offset: first.offset + 8, ..first }, address, value.bits);
    }

    /// An address as a constant, which listings show by name.
    pub(super) fn address(&mut self, address: usize, name: impl FnOnce() -> String) -> NodeId {
        self.unit.names.entry(address as i64).or_insert_with(name);
        self.unit.int(address as i64)
    }

    pub(super) fn tagged(&mut self, tag: impl Word, bits: impl Word) -> Words {
        Words { tag: tag.node(self), bits: bits.node(self) }
    }

    pub(super) fn boxed_float(&mut self, float: NodeId) -> Words {
        let bits = self.emit(Op::ToBits, &[float]);
        self.tagged(tag::FLOAT, bits)
    }

    pub(super) fn constant(&mut self, value: Value) -> Words {
        if value.is_on_heap() && self.assumptions.kept.insert(value) {
            let name = value.as_closure().map(|_| format!("{value:?}"));
            self.address(value.bits() as usize, || {
                name.unwrap_or_else(|| format!("<{:?}>", value.kind()))
            });
        }
        self.tagged(value.tag(), value.bits())
    }

    pub(super) fn as_constant(&self, item: Item) -> Option<Value> {
        let Item::Words(words) = item else { return None };
        let (tag, bits) = (self.unit.as_int(words.tag)?, self.unit.as_int(words.bits)?);
        // SAFETY: a pointer is accepted below only if it is one of the values that we keep alive.
        let value = unsafe { Value::from_words(tag, bits) };
        (!value.is_on_heap() || self.assumptions.kept.contains(&value)).then_some(value)
    }

    pub(super) fn known_kind(&self, item: Item) -> Option<Kind> {
        match item {
            Item::Words(words) => self.unit.as_int(words.tag).map(Kind::of_tag),
            Item::Unmade(unmade) => Some(self.unmade[unmade].kind()),
        }
    }

    /// The kinds to prepare for: the one that is known, or else those that were seen.
    pub(super) fn likely_kinds(&self, value: Words, seen: Kinds) -> Kinds {
        self.known_kind(Item::Words(value)).map_or(seen, Kinds::from)
    }

    /// Whether a tag belongs to one of `kinds`.
    pub(super) fn is(&mut self, kinds: Kinds, tag: NodeId) -> NodeId {
        let others = Kinds::ANY.without(kinds);
        if others.iter().count() < kinds.iter().count() {
            let is_other = self.is(others, tag);
            return self.not(is_other);
        }
        let mut result = self.unit.int(0);
        for kind in kinds.iter() {
            let test = match kind.tag() {
                Some(tag::INT) if kinds.has(Kind::Fraction) => continue,
                Some(own) => self.compare(Condition::Equal, tag, own),
                None => self.compare(Condition::Greater, tag, i64::from(!kinds.has(Kind::Int))),
            };
            result = self.bits(IntOp::Or, result, test);
        }
        result
    }

    pub(super) fn new_block(&mut self) -> BlockId {
        self.unit.graph.add_block()
    }

    pub(super) fn add_parameter(&mut self, block: BlockId, of: Type) -> NodeId {
        self.unit.graph.add_parameter(block, parameter(of, self.site))
    }

    pub(super) fn add_value_parameter(&mut self, block: BlockId) -> Words {
        Words {
            tag: self.add_parameter(block, Type::Word),
            bits: self.add_parameter(block, Type::Word),
        }
    }

    pub(super) fn terminate(&mut self, op: Op, operands: &[NodeId], edges: Vec<Edge>) {
        self.unit.graph.append(self.block, Inst { op, site: self.site, exit: None }, operands);
        self.unit.graph.blocks[self.block].edges = edges;
    }

    pub(super) fn jump(&mut self, target: BlockId, arguments: &[NodeId]) {
        self.terminate(Op::Jump, &[], vec![Edge::new(target, arguments)]);
    }

    /// Ends the block with a branch, and gives the new blocks for true and for false.
    pub(super) fn fork(&mut self, condition: NodeId) -> [BlockId; 2] {
        let sides = [self.new_block(), self.new_block()];
        self.terminate(Op::Branch, &[condition], sides.map(Edge::to).into());
        sides
    }

    pub(super) fn new_variables(&mut self, value: Words) -> [Variable; 2] {
        let variables = [self.variables.declare(), self.variables.declare()];
        self.assign(variables, value);
        variables
    }

    pub(super) fn assign(&mut self, [tag, bits]: [Variable; 2], value: Words) {
        self.variables.set(self.block, tag, value.tag);
        self.variables.set(self.block, bits, value.bits);
    }

    pub(super) fn read(&mut self, variables: [Variable; 2]) -> Words {
        let placeholder = parameter(Type::Word, self.site);
        let [tag, bits] = variables
            .map(|it| self.variables.get(&mut self.unit.graph, self.block, it, placeholder));
        Words { tag, bits }
    }
}
