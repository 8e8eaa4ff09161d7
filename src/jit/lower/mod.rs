//! Low IR to Cranelift IR, nearly one instruction for one.

mod addresses;
mod calls;
mod constants;
mod dicts;
mod exits;
mod layout;
mod pure;
mod stress;
mod uses;
mod vectors;
mod wide;

use cranelift::codegen::ir::{BlockArg, FuncRef, StackSlot};
use cranelift::prelude::*;
use cranelift_module::FuncId;
use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::entries::{Stubs, TRUSTED, WORD};
use super::module::{Module, tail_signature};
use super::origins::{Part, label};
use super::{Departure, Environment, splitting};
use crate::ir::graph::{Cfg, Dominators, Edge};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{self, Field, Op, SideExit};
use crate::runtime::Packing;
use constants::Constants;
use layout::Layout;
use uses::{Uses, is_alias, real_operands};

pub fn signature(unit: &Unit) -> Signature {
    let parameters = unit.graph.blocks[BlockId::ENTRY].parameters.iter();
    tail_signature(parameters.map(|&parameter| type_of(unit, parameter)))
}

pub fn lower(
    unit: &Unit,
    module: &mut Module,
    builder: &mut FunctionBuilder,
    id: FuncId,
    environment: Environment,
    stubs: Stubs,
) -> Vec<Departure> {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let performs = unit.insts().filter(|&it| matches!(unit.op(it), Op::Perform(_)));
    let scratch_words = performs.map(|perform| unit.graph[perform].operands.len().max(2)).max();
    let slot = |words: usize| StackSlotData::new(StackSlotKind::ExplicitSlot, 8 * words as u32, 3);
    let mut lowering = Lowering {
        unit,
        itself: module.import(id, builder, true),
        scratch: scratch_words.map(|words| builder.create_sized_stack_slot(slot(words))),
        module,
        builder,
        environment,
        stubs,
        blocks: unit.graph.per_block(None),
        values: unit.graph.per_node(None),
        kept: Vec::new(),
        kept_slots: Vec::new(),
        polled: None,
        base: None,
        uses: Uses::of(unit, environment.asserts),
        layout: Layout::of(unit, &cfg, &dominators),
        constants: Constants::of(unit, &cfg, &dominators),
        built: FxHashMap::default(),
        home: None,
        seconds: FxHashMap::default(),
        checked: FxHashMap::default(),
        exit_blocks: FxHashMap::default(),
        exits: Vec::new(),
    };
    cfg.order.iter().for_each(|&block| lowering.declare_block(block));
    cfg.order.iter().for_each(|&block| lowering.block(block));
    lowering.home = None;
    let departures = lowering.write_exits();
    if cfg.order.iter().filter(|&&block| cfg.is_header(block)).count() >= splitting::LEAST_LOOPS {
        splitting::split_around_loops(builder.func);
    }
    departures
}

fn type_of(unit: &Unit, node: NodeId) -> Type {
    match unit.type_of(node) {
        low::Type::Float => types::F64,
        low::Type::Vector => vectors::WORDS,
        _ => WORD,
    }
}

fn flags_of(field: Field) -> MemFlagsData {
    if field.is_aligned() { TRUSTED } else { MemFlagsData::new().with_notrap() }
}

struct Lowering<'a, 'f> {
    unit: &'a Unit,
    module: &'a Module,
    builder: &'a mut FunctionBuilder<'f>,
    environment: Environment,
    stubs: Stubs,
    itself: FuncRef,
    /// Where the operands of a `Perform` go. The collector finds them there.
    scratch: Option<StackSlot>,
    /// The objects that the next call must not free, and the places to put them.
    kept: Vec<NodeId>,
    kept_slots: Vec<StackSlot>,
    blocks: IndexVec<BlockId, Option<Block>>,
    /// A truth is held as Cranelift's one-byte kind, and widened where a word is wanted.
    values: IndexVec<NodeId, Option<Value>>,
    /// The address of the polled word, where no call would push it out of its register.
    polled: Option<Value>,
    /// One global's address, in a register and as a number, if the others are reached from it.
    base: Option<(Value, i64)>,
    uses: Uses,
    layout: Layout,
    constants: Constants,
    /// The constants that each block has built, and the block that has those of the current one.
    built: FxHashMap<(BlockId, NodeId), Value>,
    home: Option<BlockId>,
    /// The second word of each call's result.
    seconds: FxHashMap<NodeId, Value>,
    /// The results that overflow checks have worked out on the way.
    checked: FxHashMap<NodeId, Value>,
    exit_blocks: FxHashMap<(SideExit, &'a [NodeId]), Block>,
    /// Each exit's block, with the first instruction that uses it.
    exits: Vec<(Block, NodeId)>,
}

impl Lowering<'_, '_> {
    fn declare_block(&mut self, id: BlockId) {
        let block = self.builder.create_block();
        for &parameter in &self.unit.graph.blocks[id].parameters {
            self.values[parameter] =
                Some(self.builder.append_block_param(block, type_of(self.unit, parameter)));
        }
        if self.unit.cold.contains(&id) {
            self.builder.set_cold_block(block);
        }
        self.blocks[id] = Some(block);
    }

    fn block(&mut self, id: BlockId) {
        self.builder.switch_to_block(self.blocks[id].expect("it is reachable"));
        if id == BlockId::ENTRY && !self.unit.insts().any(|inst| self.unit.op(inst).may_call()) {
            self.polled = Some(self.address(self.environment.depth_limit));
        }
        if id == BlockId::ENTRY {
            self.choose_base();
        }
        let block = &self.unit.graph.blocks[id];
        self.home = self.constants.homes.get(&id).copied();
        for &inst in &block.insts {
            self.builder.set_srcloc(label(inst, Part::Main));
            match self.unit.op(inst) {
                op if op.is_terminator() => {
                    for constant in self.constants.built.remove(&id).unwrap_or_default() {
                        let value = self.value(constant);
                        self.built.insert((id, constant), value);
                    }
                    self.terminator(inst, &block.edges);
                }
                op if is_alias(op) || op.is_pure() && self.uses.is_deferred(inst) => {}
                op if op.is_pure() => self.values[inst] = Some(self.pure(inst)),
                _ => self.values[inst] = self.effect(inst),
            }
            if self.unit.op(inst) != Op::Keep {
                self.kept.clear();
            }
        }
    }

    fn is_cold(&self) -> bool {
        self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block))
    }

    /// A node's value in any integer type, which is enough to test it.
    fn condition(&mut self, node: NodeId) -> Value {
        match self.unit.op(node) {
            Op::Int(int) => self.builder.ins().iconst(WORD, int),
            Op::Float(_)
                if let Some(&built) = self.home.and_then(|it| self.built.get(&(it, node))) =>
            {
                built
            }
            Op::Float(bits) => self.builder.ins().f64const(Ieee64::with_bits(bits)),
            Op::Address(_, address) => self.address(address),
            op if is_alias(op) => self.condition(real_operands(self.unit, node)[0]),
            op if op.is_pure() && self.uses.is_deferred(node) => self.pure(node),
            _ => self.values[node].expect("a definition comes before its uses"),
        }
    }

    fn value(&mut self, node: NodeId) -> Value {
        let value = self.condition(node);
        let is_byte = self.builder.func.dfg.value_type(value) == types::I8;
        if is_byte { self.builder.ins().uextend(WORD, value) } else { value }
    }

    fn operands(&mut self, inst: NodeId) -> Vec<Value> {
        real_operands(self.unit, inst).iter().map(|&operand| self.value(operand)).collect()
    }

    fn address(&mut self, address: usize) -> Value {
        self.builder.ins().iconst(WORD, address as i64)
    }

    fn effect(&mut self, inst: NodeId) -> Option<Value> {
        let (op, nodes) = (self.unit.op(inst), &self.unit.graph[inst].operands);
        match op {
            Op::Guard(truth) => {
                let condition = self.condition(nodes[0]);
                self.guard(inst, condition, truth);
            }
            Op::Proved(truth) if self.environment.asserts => {
                let condition = self.condition(nodes[0]);
                self.assert(inst, condition, truth);
            }
            Op::Proved(_) | Op::Given(_) | Op::Anchor => {}
            Op::Keep => self.kept.push(nodes[0]),
            Op::Poll => {
                let limit = self.depth_limit();
                self.guard(inst, limit, true);
            }
            Op::Sabotage(period) => self.sabotage(inst, period),
            Op::Store(field) | Op::Init(field) => {
                let place = self.place(field, nodes[0]);
                self.store(field, place, nodes[1]);
            }
            Op::Load(field) => {
                let place = self.place(field, nodes[0]);
                return Some(self.load(field, place));
            }
            Op::Search(_) | Op::SearchString => return Some(self.search(inst)),
            Op::DepthLimit => return Some(self.depth_limit_on_entry()),
            Op::Allocate(class) => return Some(self.allocate(inst, class)),
            Op::Perform(_) => return Some(self.perform(inst)),
            Op::Call(callee) => return self.call(inst, callee, false),
            Op::Second => return Some(self.seconds[&nodes[0]]),
            _ => unreachable!("{op:?} is pure, or ends its block"),
        }
        None
    }

    /// With its optimiser off, Cranelift merges no loads, so this one reads afresh.
    fn depth_limit(&mut self) -> Value {
        let address = self.polled.unwrap_or_else(|| self.address(self.environment.depth_limit));
        self.builder.ins().load(WORD, TRUSTED, address, 0)
    }

    /// A function that makes calls finds no depth left once its frame is below the stack's floor. It
    /// leaves as it would at the limit, and the interpreter makes room.
    fn depth_limit_on_entry(&mut self) -> Value {
        let calls = self.unit.insts().any(|inst| matches!(self.unit.op(inst), Op::Call(_)));
        if !calls || self.unit.convention.is_none() {
            return self.depth_limit();
        }
        let Environment { depth_limit, stack_floor, .. } = self.environment;
        let (words, none) = (self.address(depth_limit), self.address(0));
        let limit = self.builder.ins().load(WORD, TRUSTED, words, 0);
        let floor =
            self.builder.ins().load(WORD, TRUSTED, words, (stack_floor - depth_limit) as i32);
        let frame = self.builder.ins().get_frame_pointer(WORD);
        let is_above = self.builder.ins().icmp(IntCC::UnsignedGreaterThan, frame, floor);
        self.builder.ins().select(is_above, limit, none)
    }

    fn load(&mut self, field: Field, (holder, offset): (Value, i32)) -> Value {
        let (layout, flags, ins) = (field.layout(), flags_of(field), self.builder.ins());
        match layout.bytes {
            _ if let Field::Lanes(packing, _) = field => {
                let of = if packing == Packing::Floats { vectors::FLOATS } else { vectors::WORDS };
                ins.load(of, flags, holder, offset)
            }
            _ if layout.content == low::Type::Float => ins.load(types::F64, flags, holder, offset),
            1 => ins.uload8(WORD, flags, holder, offset),
            2 => ins.uload16(WORD, flags, holder, offset),
            4 => ins.uload32(flags, holder, offset),
            _ => ins.load(WORD, flags, holder, offset),
        }
    }

    fn store(&mut self, field: Field, (holder, offset): (Value, i32), value: NodeId) {
        // Cranelift puts a constant in the instruction only if it has the width of the store.
        let width =
            Type::int_with_byte_size(field.layout().bytes as u16).filter(|it| it.bits() < 64);
        if let Some((width, int)) = width.zip(self.unit.as_int(value)) {
            let constant = self.builder.ins().iconst(width, int & ((1 << width.bits()) - 1));
            self.builder.ins().store(flags_of(field), constant, holder, offset);
            return;
        }
        // A float's bits can be stored straight from its own register.
        let is_float = self.unit.op(value) == Op::ToBits && field.layout().bytes == 8;
        let value = self.value(if is_float { self.unit.graph[value].operands[0] } else { value });
        let store = match field.layout().bytes {
            1 => InstBuilder::istore8,
            2 => InstBuilder::istore16,
            4 => InstBuilder::istore32,
            _ => InstBuilder::store,
        };
        store(self.builder.ins(), flags_of(field), value, holder, offset);
    }

    fn terminator(&mut self, inst: NodeId, edges: &[Edge]) {
        let targets: Vec<(Block, Vec<BlockArg>)> = (edges.iter())
            .map(|edge| {
                let argument = |&node: &NodeId| {
                    let value = self.value(node);
                    self.as_vector(vectors::WORDS, value).into()
                };
                let arguments = edge.arguments.iter().map(argument).collect();
                (self.blocks[edge.target].expect("it is reachable"), arguments)
            })
            .collect();
        match self.unit.op(inst) {
            Op::Jump => _ = self.builder.ins().jump(targets[0].0, &targets[0].1),
            Op::Branch => {
                // Cranelift lays out the side for false first.
                let condition = self.unit.graph[inst].operands[0];
                let prefers_true = self.layout.prefers(edges[0].target, edges[1].target);
                let (test, yes, no) = match prefers_true.then(|| self.negation(condition)).flatten()
                {
                    Some(negation) => (negation, &targets[1], &targets[0]),
                    None => (self.condition(condition), &targets[0], &targets[1]),
                };
                self.builder.ins().brif(test, yes.0, &yes.1, no.0, &no.1);
            }
            Op::Switch => {
                let (index, last) = (self.operands(inst)[0], self.address(edges.len() - 1));
                let index = self.builder.ins().umin(index, last);
                let index = self.builder.ins().ireduce(types::I32, index);
                let calls: Vec<_> = targets
                    .iter()
                    .map(|(to, arguments)| self.builder.func.dfg.block_call(*to, arguments))
                    .collect();
                let table = self
                    .builder
                    .create_jump_table(JumpTableData::new(calls[calls.len() - 1], &calls));
                self.builder.ins().br_table(index, table);
            }
            Op::Return => {
                let result = self.operands(inst);
                self.builder.ins().return_(&result);
            }
            Op::TailCall(callee) => _ = self.call(inst, callee, true),
            _ => {
                let exit = self.exit_block(inst);
                self.builder.ins().jump(exit, &[]);
            }
        }
    }
}
