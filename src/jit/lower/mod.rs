//! Low IR to Cranelift IR, nearly one instruction for one.

mod calls;
mod exits;

use cranelift::codegen::ir::{BlockArg, FuncRef, SourceLoc, StackSlot};
use cranelift::prelude::*;
use cranelift_module::FuncId;
use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::arithmetic::{self, float_condition, int_condition};
use super::entries::{Stubs, TRUSTED, WORD};
use super::module::{Module, tail_signature};
use super::{Departure, Environment};
use crate::ir::graph::{Cfg, Edge};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::exits::ExitId;
use crate::opt::low::{self, Access, FloatOp, IntOp, Op};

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
    let performs = unit
        .graph
        .blocks
        .iter()
        .flat_map(|it| &it.insts)
        .filter(|&&it| matches!(unit.op(it), Op::Perform(..)));
    let scratch_words = performs.map(|&perform| unit.graph[perform].operands.len().max(2)).max();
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
        polled: None,
        is_deferred: exits::deferred_to_exits(unit),
        seconds: FxHashMap::default(),
        checked: FxHashMap::default(),
        exit_blocks: FxHashMap::default(),
        exits: Vec::new(),
    };
    cfg.order.iter().for_each(|&block| lowering.declare_block(block));
    cfg.order.iter().for_each(|&block| lowering.block(block));
    std::mem::take(&mut lowering.exits)
        .into_iter()
        .enumerate()
        .map(|(index, exit)| lowering.exit(index, exit))
        .collect()
}

fn type_of(unit: &Unit, node: NodeId) -> Type {
    if unit.op(node).result_type() == low::Type::Float { types::F64 } else { WORD }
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
    blocks: IndexVec<BlockId, Option<Block>>,
    /// A truth is held as Cranelift's one-byte kind, and widened where a word is wanted.
    values: IndexVec<NodeId, Option<Value>>,
    /// The address of the polled word, where no call would push it out of its register.
    polled: Option<Value>,
    is_deferred: IndexVec<NodeId, bool>,
    /// The second word of each call's result.
    seconds: FxHashMap<NodeId, Value>,
    /// Results that an overflow check in the current block has worked out already.
    checked: FxHashMap<(IntOp, NodeId, NodeId), Value>,
    exit_blocks: FxHashMap<(ExitId, &'a [NodeId]), Block>,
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
        self.checked.clear();
        let calls = |&inst: &NodeId| {
            matches!(self.unit.op(inst), Op::Call(_) | Op::Perform(..) | Op::Allocate(..))
        };
        if id == BlockId::ENTRY
            && !self.unit.graph.blocks.iter().flat_map(|block| &block.insts).any(calls)
        {
            self.polled = Some(self.address(self.environment.depth_limit));
        }
        let block = &self.unit.graph.blocks[id];
        for &inst in &block.insts {
            self.builder.set_srcloc(SourceLoc::new(self.unit.graph[inst].inst.site.raw()));
            match self.unit.op(inst) {
                op if op.is_terminator() => self.terminator(inst, &block.edges),
                op if op.is_pure() && self.is_deferred[inst] => {}
                op if op.is_pure() => self.values[inst] = Some(self.pure(inst)),
                _ => self.values[inst] = self.effect(inst),
            }
        }
    }

    /// A node's value in any integer type, which is enough to test it.
    fn condition(&mut self, node: NodeId) -> Value {
        match self.unit.op(node) {
            Op::Int(int) => self.builder.ins().iconst(WORD, int),
            Op::Float(bits) => self.builder.ins().f64const(Ieee64::with_bits(bits)),
            _ if self.is_deferred[node] => self.pure(node),
            _ => self.values[node].expect("a definition comes before its uses"),
        }
    }

    fn value(&mut self, node: NodeId) -> Value {
        let value = self.condition(node);
        if self.unit.op(node).is_truth() { self.builder.ins().uextend(WORD, value) } else { value }
    }

    fn operands(&mut self, inst: NodeId) -> Vec<Value> {
        self.unit.graph[inst].own().iter().map(|&operand| self.value(operand)).collect()
    }

    fn address(&mut self, address: usize) -> Value {
        self.builder.ins().iconst(WORD, address as i64)
    }

    fn pure(&mut self, inst: NodeId) -> Value {
        let (op, nodes) = (self.unit.op(inst), &self.unit.graph[inst].operands);
        if op == Op::Select {
            let (condition, a, b) =
                (self.condition(nodes[0]), self.value(nodes[1]), self.value(nodes[2]));
            return self.builder.ins().select(condition, a, b);
        }
        if let Op::Exact(op) = op
            && let Some(&result) = self.checked.get(&(op, nodes[0], nodes[1]))
        {
            return result;
        }
        let operands = self.operands(inst);
        let (a, b, constant) =
            (operands[0], operands[operands.len() - 1], self.unit.as_int(nodes[nodes.len() - 1]));
        let ins = self.builder.ins();
        match op {
            Op::Bits(op) | Op::Exact(op) => match op {
                IntOp::Add => ins.iadd(a, b),
                IntOp::Subtract => ins.isub(a, b),
                IntOp::Multiply => arithmetic::multiply(self.builder, [a, b], constant),
                IntOp::And => ins.band(a, b),
                IntOp::Or => ins.bor(a, b),
                IntOp::Xor => ins.bxor(a, b),
                IntOp::ShiftLeft => ins.ishl(a, b),
                IntOp::ShiftRight => ins.sshr(a, b),
            },
            Op::FloatOp(op) => match op {
                FloatOp::Add => ins.fadd(a, b),
                FloatOp::Subtract => ins.fsub(a, b),
                FloatOp::Multiply => ins.fmul(a, b),
                FloatOp::Divide => ins.fdiv(a, b),
                FloatOp::Sqrt => ins.sqrt(a),
                FloatOp::Floor => ins.floor(a),
                FloatOp::Ceil => ins.ceil(a),
                FloatOp::Abs => ins.fabs(a),
            },
            Op::Compare(condition) => ins.icmp(int_condition(condition), a, b),
            Op::FloatCompare(condition) => ins.fcmp(float_condition(condition), a, b),
            Op::IntToFloat => ins.fcvt_from_sint(types::F64, a),
            Op::FloatToInt => ins.fcvt_to_sint_sat(WORD, a),
            Op::ToBits => ins.bitcast(WORD, MemFlagsData::new(), a),
            Op::FromBits => ins.bitcast(types::F64, MemFlagsData::new(), a),
            Op::Overflows(op) => {
                let (result, overflows) = arithmetic::overflows(self.builder, op, [a, b], constant);
                self.checked.extend(result.map(|result| ((op, nodes[0], nodes[1]), result)));
                overflows
            }
            Op::Quotient(range) => arithmetic::quotient(self.builder, range, [a, b], constant),
            Op::Remainder(range) => arithmetic::remainder(self.builder, range, [a, b], constant),
            Op::Gcd => arithmetic::gcd(self.builder, a, b),
            _ => unreachable!("{op:?} is not pure"),
        }
    }

    fn effect(&mut self, inst: NodeId) -> Option<Value> {
        let (op, nodes) = (self.unit.op(inst), &self.unit.graph[inst].operands);
        match op {
            Op::Guard(expected) => {
                let condition = self.condition(nodes[0]);
                self.guard(inst, condition, expected);
                None
            }
            Op::Load(access) => {
                let address = self.value(nodes[0]);
                Some(self.load(access, address))
            }
            Op::Store(Access { offset, bytes, .. }) => {
                let (address, value) = (self.value(nodes[0]), self.value(nodes[1]));
                let store = if bytes == 1 { InstBuilder::istore8 } else { InstBuilder::store };
                store(self.builder.ins(), TRUSTED, value, address, offset);
                None
            }
            Op::DepthLimit => {
                // With its optimiser off, Cranelift merges no loads, so this one reads afresh.
                let address =
                    self.polled.unwrap_or_else(|| self.address(self.environment.depth_limit));
                Some(self.builder.ins().load(WORD, TRUSTED, address, 0))
            }
            Op::Allocate(class, run) => Some(self.allocate(inst, class, run)),
            Op::Perform(op, _) => Some(self.perform(inst, op)),
            Op::Call(callee) => self.call(inst, callee, false),
            Op::Second => Some(self.seconds[&nodes[0]]),
            _ => unreachable!("the optimiser leaves no {op:?}"),
        }
    }

    fn load(&mut self, Access { offset, bytes, .. }: Access, address: Value) -> Value {
        match bytes {
            1 => self.builder.ins().uload8(WORD, TRUSTED, address, offset),
            2 => self.builder.ins().uload16(WORD, TRUSTED, address, offset),
            _ => self.builder.ins().load(WORD, TRUSTED, address, offset),
        }
    }

    fn terminator(&mut self, inst: NodeId, edges: &[Edge]) {
        let targets: Vec<(Block, Vec<BlockArg>)> = (edges.iter())
            .map(|edge| {
                let arguments =
                    edge.arguments.iter().map(|&argument| self.value(argument).into()).collect();
                (self.blocks[edge.target].expect("it is reachable"), arguments)
            })
            .collect();
        match self.unit.op(inst) {
            Op::Jump => _ = self.builder.ins().jump(targets[0].0, &targets[0].1),
            Op::Branch => {
                let condition = self.condition(self.unit.graph[inst].operands[0]);
                self.builder.ins().brif(
                    condition,
                    targets[0].0,
                    &targets[0].1,
                    targets[1].0,
                    &targets[1].1,
                );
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
