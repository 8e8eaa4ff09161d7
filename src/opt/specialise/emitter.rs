//! Writes low IR, folding as it goes.
//!
//! The emitter is either in an open block or nowhere. Ending a block gives a [`DeadEnd`], which
//! nothing else can make, and which callers pass up with `?`. That is why nothing is ever emitted
//! after a guard that is sure to fail.

use crate::ir::graph::{Edge, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::exits::Reason;
use crate::opt::low::fold::{Folded, fold};
use crate::opt::low::{Condition, Field, Half, Inst, IntOp, Op, SideExit, SiteId, Type};
use crate::opt::remarks::{Remark, Verdict};
use crate::opt::{Convention, Unit};
use crate::runtime::{Kind, Kinds, tag};

/// Says that the path being walked has ended.
#[must_use]
pub struct DeadEnd(());

pub type Walked<T> = Result<T, DeadEnd>;

/// A value, as the nodes that compute its two words. If the tag is a constant, the bits have the
/// type that goes with it; a float's are the `ToBits` of one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Words {
    pub tag: NodeId,
    pub bits: NodeId,
}

/// A node, or an integer that will become one.
pub trait Operand: Copy {
    fn node(self, unit: &mut Unit) -> NodeId;
}

impl Operand for NodeId {
    fn node(self, _: &mut Unit) -> NodeId {
        self
    }
}

impl Operand for i64 {
    fn node(self, unit: &mut Unit) -> NodeId {
        unit.int(self)
    }
}

pub struct Emitter {
    unit: Unit,
    block: Option<BlockId>,
    site: SiteId,
}

/// Blocks.
impl Emitter {
    pub fn new() -> Emitter {
        let mut unit = Unit::new(None);
        let block = Some(unit.graph.add_block());
        let mut emitter = Emitter { unit, block, site: SiteId::new(0) };
        emitter.parameter(BlockId::ENTRY, Type::Word);
        emitter
    }

    pub fn unit(&self) -> &Unit {
        &self.unit
    }

    pub fn finish(mut self) -> Unit {
        self.unit.graph.clear_unreachable_blocks();
        self.unit
    }

    pub fn set_convention(&mut self, convention: Convention) {
        self.unit.convention = Some(convention);
    }

    /// Sets the place in the source of the instructions that follow, and gives the previous place.
    pub fn set_site(&mut self, site: SiteId) -> SiteId {
        std::mem::replace(&mut self.site, site)
    }

    pub fn remark(&mut self, verdict: Verdict) {
        self.unit.remarks.push(Remark { site: self.site, verdict });
    }

    /// Tells the passes to give an anchor's side exit to no guard with this reason.
    pub fn note_lost(&mut self, anchor: NodeId, reason: &'static Reason) {
        self.unit.lost.extend(self.unit.graph[anchor].inst.exit.map(|exit| (exit.id, reason)));
    }

    /// How many calls deep the unit was entered.
    pub fn depth(&self) -> NodeId {
        self.unit.graph.blocks[BlockId::ENTRY].parameters[0]
    }

    pub fn block(&self) -> BlockId {
        self.block.expect("nothing is emitted after a dead end")
    }

    /// A block that is as cold as the current one, if there is one.
    pub fn new_block(&mut self) -> BlockId {
        let block = self.unit.graph.add_block();
        if self.block.is_some_and(|current| self.is_cold(current)) {
            self.unit.cold.insert(block);
        }
        block
    }

    pub fn is_cold(&self, block: BlockId) -> bool {
        self.unit.cold.contains(&block)
    }

    pub fn mark_cold(&mut self) {
        self.unit.cold.insert(self.block());
    }

    pub fn parameter(&mut self, block: BlockId, of: Type) -> NodeId {
        let inst = Inst { op: Op::Parameter(of), site: self.site, exit: None };
        self.unit.graph.add_parameter(block, inst)
    }

    pub fn enter(&mut self, block: BlockId) {
        debug_assert!(self.block.is_none(), "the last block was left open");
        self.block = Some(block);
    }

    /// Sets the open block aside, to be entered again and ended later.
    pub fn suspend(&mut self) -> (BlockId, DeadEnd) {
        (self.block.take().expect("a block is open"), DeadEnd(()))
    }

    /// What to give when no block is open.
    pub fn dead_end(&self) -> DeadEnd {
        debug_assert!(self.block.is_none());
        DeadEnd(())
    }

    pub fn terminate(&mut self, op: Op, operands: &[NodeId], edges: Vec<Edge>) -> DeadEnd {
        self.emit(op, operands);
        let (block, dead_end) = self.suspend();
        self.unit.graph.blocks[block].edges = edges;
        dead_end
    }

    pub fn jump(&mut self, target: BlockId, arguments: &[NodeId]) -> DeadEnd {
        self.terminate(Op::Jump, &[], vec![Edge::new(target, arguments)])
    }

    /// Ends the block with a branch.
    pub fn branch(&mut self, condition: NodeId, [if_true, if_false]: [BlockId; 2]) {
        _ = self.terminate(Op::Branch, &[condition], vec![Edge::to(if_true), Edge::to(if_false)]);
    }

    /// Enters one side of a branch, and gives the proof of its condition there.
    pub fn enter_side(&mut self, side: BlockId, condition: NodeId, truth: bool) -> NodeId {
        self.enter(side);
        self.emit(Op::Given(truth), &[condition])
    }
}

/// Instructions.
impl Emitter {
    pub fn emit(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        match fold(&mut self.unit, op, operands) {
            Some(Folded::Node(node)) => node,
            Some(Folded::Inst(op, operands)) => self.emit(op, &operands),
            None => self.append(op, operands, None),
        }
    }

    /// Adds an instruction without folding it. The `operands` end with the words that its exit holds.
    pub fn append(&mut self, op: Op, operands: &[NodeId], exit: Option<SideExit>) -> NodeId {
        self.unit.graph.append(self.block(), Inst { op, site: self.site, exit }, operands)
    }

    pub fn constant_of(&mut self, op: Op) -> NodeId {
        self.unit.constant(op)
    }

    pub fn int(&mut self, int: i64) -> NodeId {
        self.unit.int(int)
    }

    pub fn as_int(&self, node: NodeId) -> Option<i64> {
        self.unit.as_int(node)
    }

    /// An address as a constant, which listings show by name.
    pub fn address(&mut self, of: Type, address: usize, name: impl FnOnce() -> String) -> NodeId {
        self.unit.names.entry(address).or_insert_with(name);
        self.unit.constant(Op::Address(of, address))
    }

    pub fn pair(&mut self, op: Op, a: impl Operand, b: impl Operand) -> NodeId {
        let operands = [a.node(&mut self.unit), b.node(&mut self.unit)];
        self.emit(op, &operands)
    }

    pub fn bits(&mut self, op: IntOp, a: impl Operand, b: impl Operand) -> NodeId {
        self.pair(Op::Bits(op), a, b)
    }

    /// An extent moved by a constant. The sum is exact, so the passes may take it for a counter.
    pub fn step(&mut self, extent: NodeId, by: i64) -> NodeId {
        let by = self.int(by);
        self.promised(Op::Exact(IntOp::Add), &[extent, by])
    }

    pub fn compare(&mut self, condition: Condition, a: impl Operand, b: impl Operand) -> NodeId {
        self.pair(Op::Compare(condition), a, b)
    }

    pub fn within(&mut self, word: NodeId, low: i64, high: i64) -> NodeId {
        self.emit(Op::Within(low, high), &[word])
    }

    pub fn is(&mut self, kinds: impl Into<Kinds>, value: Words) -> NodeId {
        self.emit(Op::Is(kinds.into()), &[value.tag])
    }

    pub fn not(&mut self, truth: NodeId) -> NodeId {
        self.emit(Op::Not, &[truth])
    }

    pub fn logic(&mut self, op: IntOp, a: NodeId, b: NodeId) -> NodeId {
        self.emit(Op::Logic(op), &[a, b])
    }

    pub fn select(&mut self, condition: NodeId, a: impl Operand, b: impl Operand) -> NodeId {
        let operands = [condition, a.node(&mut self.unit), b.node(&mut self.unit)];
        self.emit(Op::Select(Type::Word), &operands)
    }

    pub fn load(&mut self, field: Field, holder: NodeId) -> NodeId {
        self.emit(Op::Load(field), &[holder])
    }

    pub fn store(&mut self, field: Field, holder: NodeId, word: impl Operand) {
        self.pair(Op::Store(field), holder, word);
    }

    pub fn init(&mut self, field: Field, holder: NodeId, word: impl Operand) {
        self.pair(Op::Init(field), holder, word);
    }

    /// An operation whose claims hold for a reason that the code cannot see, such as a promise of
    /// the runtime's. The stress modes assert them.
    pub fn promised(&mut self, op: Op, operands: &[NodeId]) -> NodeId {
        let mut all = Operands::from(operands);
        for claim in crate::opt::low::claims::of(op) {
            let test = claim.test.expect("only a pass picks");
            let condition = self.emit(test, &claim.operands(operands));
            all.push(match self.as_int(condition) == Some(claim.truth.into()) {
                true => self.constant_of(Op::Trivial),
                false => self.emit(Op::Proved(claim.truth), &[condition]),
            });
        }
        self.emit(op, &all)
    }
}

/// Values.
impl Emitter {
    /// The value of this kind whose bits, or float, are `payload`.
    pub fn boxed(&mut self, kind: Kind, payload: impl Operand) -> Words {
        let payload = payload.node(&mut self.unit);
        debug_assert!(self.unit.type_of(payload).fits(Type::of(kind)));
        let bits = match kind {
            Kind::Float => self.emit(Op::ToBits, &[payload]),
            Kind::Nil => self.int(0),
            _ => payload,
        };
        Words { tag: self.int(kind.tag().expect("a fraction is never boxed")), bits }
    }

    pub fn nil(&mut self) -> Words {
        self.boxed(Kind::Nil, 0)
    }

    /// The bits, or float, of a value that is known to be of this kind.
    pub fn payload(&mut self, value: Words, kind: Kind) -> NodeId {
        self.promised(Op::Unbox(kind), &[value.bits, value.tag])
    }

    /// The value whose bits, or float, have been loaded from a place that holds only this kind. It
    /// depends on no proof, and so must not be a pointer.
    pub fn of_kind(&mut self, kind: Kind, mut payload: NodeId) -> Words {
        if !self.unit.type_of(payload).fits(Type::of(kind)) {
            let tag = self.int(kind.tag().expect("a fraction has no place of its own"));
            payload = self.payload(Words { tag, bits: payload }, kind);
        }
        self.boxed(kind, payload)
    }

    pub fn known_kind(&self, value: Words) -> Option<Kind> {
        self.as_int(value.tag).map(Kind::of_tag)
    }

    /// The known kind, if all its values have one tag. Such a value needs no register for its tag.
    pub fn fixed_kind(&self, value: Words) -> Option<Kind> {
        self.known_kind(value).filter(|kind| kind.tag().is_some())
    }

    /// The kinds to prepare for: the one that is known, or else those that were seen.
    pub fn likely_kinds(&self, value: Words, seen: Kinds) -> Kinds {
        self.known_kind(value).map_or(seen, Kinds::from)
    }

    pub fn load_value(&mut self, field: impl Fn(Half) -> Field, holder: NodeId) -> Words {
        let [tag, bits] = [Half::Tag, Half::Bits].map(|half| self.load(field(half), holder));
        Words { tag, bits }
    }

    pub fn store_value(&mut self, field: impl Fn(Half) -> Field, holder: NodeId, value: Words) {
        self.store(field(Half::Tag), holder, value.tag);
        self.store(field(Half::Bits), holder, value.bits);
    }

    /// Call when a value has been stored in an object. Only a pointer needs it.
    pub fn write_barrier(&mut self, object: NodeId, value: Words) {
        if self.as_int(value.tag).is_none_or(|tag| tag <= tag::BIG_INT) {
            let card = self.emit(Op::Card(self.unit.type_of(object)), &[object]);
            self.store(Field::Card, card, 1);
        }
    }

    pub fn init_value(&mut self, field: impl Fn(Half) -> Field, holder: NodeId, value: Words) {
        self.init(field(Half::Tag), holder, value.tag);
        self.init(field(Half::Bits), holder, value.bits);
    }

    /// Gives `block` the parameters for a value, and gives the nodes that [`Self::receive`] needs.
    pub fn value_parameters(&mut self, block: BlockId, kind: Option<Kind>) -> [Option<NodeId>; 2] {
        Convention::registers(kind).map(|of| of.map(|of| self.parameter(block, of)))
    }

    /// The value that some parameters carry. Their block must be the current one.
    pub fn receive(&mut self, kind: Option<Kind>, parameters: [Option<NodeId>; 2]) -> Words {
        match (kind, parameters) {
            (None, [Some(tag), Some(bits)]) => Words { tag, bits },
            (Some(kind), [_, Some(payload)]) => self.boxed(kind, payload),
            _ => self.nil(),
        }
    }

    /// Adds the arguments for such parameters. If there is a `kind`, the value must be of it.
    pub fn pass(&mut self, value: Words, kind: Option<Kind>, arguments: &mut Vec<NodeId>) {
        match kind {
            None => arguments.extend([value.tag, value.bits]),
            Some(Kind::Nil) => {}
            Some(kind) => arguments.push(self.payload(value, kind)),
        }
    }
}
