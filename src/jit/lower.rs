//! Low IR to Cranelift IR, nearly one instruction for one.
//!
//! A guard is a branch to a cold block, which hands the exit's words over in the transfer area and
//! leaves. A value that only exits need is worked out there.

use std::mem::offset_of;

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
use crate::opt::low::{self, Access, Callee, FloatOp, IntOp, Op};
use crate::runtime::convention::Transfer;
use crate::runtime::heap::{Class, Run};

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
        is_deferred: deferred_to_exits(unit),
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

/// The cheap operations that only exits use.
fn deferred_to_exits(unit: &Unit) -> IndexVec<NodeId, bool> {
    let is_cheap = |op| {
        matches!(op, Op::Bits(_) | Op::Exact(_) | Op::Compare(_) | Op::FloatCompare(_) | Op::ToBits)
    };
    let mut is_deferred: IndexVec<NodeId, bool> =
        unit.graph.nodes.iter().map(|node| is_cheap(node.inst.op)).collect();
    for block in &unit.graph.blocks {
        let own = block.insts.iter().flat_map(|&inst| unit.graph[inst].own());
        own.chain(block.edges.iter().flat_map(|edge| &edge.arguments))
            .for_each(|&used| is_deferred[used] = false);
    }
    is_deferred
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

    fn call(&mut self, inst: NodeId, callee: Callee, is_tail: bool) -> Option<Value> {
        let mut operands = self.operands(inst);
        let address = match callee {
            Callee::Own => None,
            Callee::Direct(address) => Some(self.address(address)),
            Callee::Any => {
                let (compiled, interpreter) =
                    (operands.pop()?, self.address(self.stubs.interpreter));
                Some(self.builder.ins().select(compiled, compiled, interpreter))
            }
        };
        let signature = tail_signature(
            operands.iter().map(|&operand| self.builder.func.dfg.value_type(operand)),
        );
        let indirect = address.map(|address| (self.builder.import_signature(signature), address));
        let ins = self.builder.ins();
        let call = match (indirect, is_tail) {
            (None, false) => ins.call(self.itself, &operands),
            (None, true) => ins.return_call(self.itself, &operands),
            (Some((signature, address)), false) => ins.call_indirect(signature, address, &operands),
            (Some((signature, address)), true) => {
                ins.return_call_indirect(signature, address, &operands)
            }
        };
        let &[tag, bits] = self.builder.inst_results(call) else { return None };
        self.seconds.insert(inst, bits);
        Some(tag)
    }

    fn call_helper(
        &mut self,
        inst: NodeId,
        helper: usize,
        operands: &[Value],
        results: usize,
    ) -> Option<Value> {
        let signature =
            self.builder.import_signature(self.module.c_signature(operands.len() + 1, results));
        let (helper, vm) = (self.address(helper), self.address(self.environment.vm));
        if let Some(callout) = self.environment.callout {
            let (words, site) = (
                self.address(callout.words),
                self.address(callout.address_of(self.unit.graph[inst].inst.site)),
            );
            let frame_pointer = self.builder.ins().get_frame_pointer(WORD);
            self.builder.ins().store(TRUSTED, site, words, 8);
            self.builder.ins().store(TRUSTED, frame_pointer, words, 0);
        }
        let call = self.builder.ins().call_indirect(signature, helper, &[&[vm], operands].concat());
        if let Some(callout) = self.environment.callout {
            let (words, nothing) = (self.address(callout.words), self.address(0));
            self.builder.ins().store(TRUSTED, nothing, words, 0);
        }
        self.builder.inst_results(call).first().copied()
    }

    fn perform(&mut self, inst: NodeId, op: usize) -> Value {
        let (words, slot) =
            (self.operands(inst), self.scratch.expect("a unit that performs has one"));
        for (offset, &word) in (0..).step_by(8).zip(&words) {
            self.builder.ins().stack_store(WORD, word, slot, offset);
        }
        let operands = [
            self.address(op),
            self.builder.ins().stack_addr(WORD, slot, 0),
            self.address(words.len() / 2),
        ];
        self.call_helper(inst, self.environment.helpers.perform, &operands, 0);
        let [tag, bits] =
            [0, 8].map(|offset| self.builder.ins().stack_load(WORD, WORD, slot, offset));
        self.seconds.insert(inst, bits);
        tag
    }

    /// Bumps the run's pointer, and asks the runtime only when the run is used up.
    fn allocate(&mut self, inst: NodeId, class: Class, run: usize) -> Value {
        let [bump, refill, done] = std::array::from_fn(|_| self.builder.create_block());
        let (cell, run) = (self.builder.append_block_param(done, WORD), self.address(run));
        let fields = [offset_of!(Run, next), offset_of!(Run, end)];
        let [next, end] =
            fields.map(|offset| self.builder.ins().load(WORD, TRUSTED, run, offset as i32));
        let has_room = self.builder.ins().icmp(IntCC::NotEqual, next, end);
        self.builder.ins().brif(has_room, bump, &[], refill, &[]);

        self.builder.switch_to_block(bump);
        let after = self.builder.ins().iadd_imm_s(next, class.size() as i64);
        self.builder.ins().store(TRUSTED, after, run, fields[0] as i32);
        self.builder.ins().jump(done, &[next.into()]);

        self.builder.switch_to_block(refill);
        self.builder.set_cold_block(refill);
        let class = self.address(class.index());
        let fresh = self
            .call_helper(inst, self.environment.helpers.allocate, &[class], 1)
            .expect("it gives a cell");
        let exit = self.exit_block(inst);
        self.builder.ins().brif(fresh, done, &[fresh.into()], exit, &[]);
        self.builder.switch_to_block(done);
        cell
    }

    fn guard(&mut self, inst: NodeId, condition: Value, expected: bool) {
        let (exit, next) = (self.exit_block(inst), self.builder.create_block());
        if self.builder.current_block().is_some_and(|block| self.builder.func.layout.is_cold(block))
        {
            self.builder.set_cold_block(next);
        }
        let (if_true, if_false) = if expected { (next, exit) } else { (exit, next) };
        self.builder.ins().brif(condition, if_true, &[], if_false, &[]);
        self.builder.switch_to_block(next);
    }

    fn exit_block(&mut self, inst: NodeId) -> Block {
        let node = &self.unit.graph[inst];
        let (exit, _) = node.inst.exit.expect("it may leave");
        *self.exit_blocks.entry((exit, node.held())).or_insert_with(|| {
            let block = self.builder.create_block();
            self.builder.set_cold_block(block);
            self.exits.push((block, inst));
            block
        })
    }

    fn exit(&mut self, index: usize, (block, inst): (Block, NodeId)) -> Departure {
        let (unit, node) = (self.unit, &self.unit.graph[inst]);
        self.checked.clear();
        self.builder.switch_to_block(block);
        self.builder.set_srcloc(SourceLoc::new(node.inst.site.raw()));
        let transfer = self.address(self.environment.transfer);
        let varying = node.held().iter().filter(|&&word| unit.as_int(word).is_none());
        for (offset, &word) in (offset_of!(Transfer, words)..).step_by(8).zip(varying) {
            // A float's bits can be stored straight from its register.
            let word =
                if unit.op(word) == Op::ToBits { unit.graph[word].operands[0] } else { word };
            let word = self.value(word);
            self.builder.ins().store(TRUSTED, word, transfer, offset as i32);
        }
        for (offset, word) in [
            (offset_of!(Transfer, version), self.environment.version),
            (offset_of!(Transfer, exit), index),
        ] {
            let word = self.address(word);
            self.builder.ins().store(TRUSTED, word, transfer, offset as i32);
        }
        let nothing = self.address(0);
        if unit.convention.is_some() {
            let depth = self.value(unit.graph.blocks[BlockId::ENTRY].parameters[0]);
            self.stubs.tail_call_interpreter(self.builder, depth, nothing);
        } else {
            self.builder.ins().return_(&[nothing, nothing]);
        }
        let (exit, _) = node.inst.exit.expect("it may leave");
        Departure { exit, words: node.held().iter().map(|&word| unit.as_int(word)).collect() }
    }
}
