//! Decides where each of a function's values lives, so that most need no instruction to move them.
//!
//! - A read of a global is the global itself, if nothing can assign it before the value's last use.
//! - A result that is assigned to a global, or passed to a block, is computed straight into it.
//! - A value that stays within its block borrows a register. Any other has one to itself.

use index_vec::IndexVec;

use super::code::Operand;
use crate::ir::graph::{Cfg, Graph};
use crate::ir::{BlockId, Function, Inst, NodeId, Op};
use crate::runtime::{Code, Effects, Value};

pub struct Allocation {
    pub locations: IndexVec<NodeId, Operand>,
    pub constants: Vec<Value>,
    pub use_counts: IndexVec<NodeId, u32>,
    /// A spare register, for results that nothing uses and for breaking cycles of moves.
    pub scratch: Operand,
    pub registers: usize,
}

/// `repeats` says whether a block may run more than once.
pub fn allocate(code: &Code, cfg: &Cfg, repeats: impl Fn(BlockId) -> bool) -> Allocation {
    let (function, graph) = (Function::of(code), &Function::of(code).graph);
    let locals = Function::draft_in_use(code).map_or(0, |draft| draft.locals.len());
    let arity = graph.blocks[BlockId::ENTRY].parameters.len();
    let scratch = Operand::register(Operand::FIRST_PARAMETER + arity);
    let floating = graph.nodes.iter().filter(|node| node.inst.op.floats()).count();
    let mut allocator = Allocator {
        function,
        graph,
        leaves_block: graph.per_node(false),
        last_use: graph.per_node(0),
        free: Vec::new(),
        result: Allocation {
            locations: graph.per_node(scratch),
            constants: Vec::with_capacity(floating),
            use_counts: graph.per_node(0),
            scratch,
            registers: Operand::FIRST_PARAMETER + arity + 1 + locals,
        },
    };
    allocator.count_uses(cfg);
    allocator.place_floating_nodes();
    for &block in &cfg.order {
        for (index, &parameter) in graph.blocks[block].parameters.iter().enumerate() {
            allocator.result.locations[parameter] = match block {
                BlockId::ENTRY => Operand::register(Operand::FIRST_PARAMETER + index),
                _ => allocator
                    .register_of_local(parameter)
                    .unwrap_or_else(|| allocator.new_register()),
            };
        }
    }
    cfg.order.iter().for_each(|&block| allocator.place_block(block, repeats(block)));
    allocator.result
}

/// How far ahead to look for an assignment to a global. This keeps the pass linear.
const LOOKAHEAD: usize = 16;

struct Allocator<'a> {
    function: &'a Function,
    graph: &'a Graph<Inst>,
    leaves_block: IndexVec<NodeId, bool>,
    /// The last instruction, by its index, that uses a value in the block being placed.
    last_use: IndexVec<NodeId, usize>,
    free: Vec<Operand>,
    result: Allocation,
}

impl Allocator<'_> {
    fn count_uses(&mut self, cfg: &Cfg) {
        let homes = self.graph.homes();
        for &block in &cfg.order {
            for used in self.function.needs_in(block) {
                self.result.use_counts[used] += 1;
                self.leaves_block[used] |= homes[used] != Some(block);
            }
        }
    }

    fn place_floating_nodes(&mut self) {
        for (id, node) in self.graph.nodes.iter_enumerated() {
            match node.inst.op {
                Op::Callee => self.result.locations[id] = Operand::CALLEE,
                Op::Constant(value) => {
                    // The vector was made large enough, so the address is final.
                    let constants = &mut self.result.constants;
                    self.result.locations[id] = Operand(constants.as_ptr_range().end as usize);
                    constants.push(value);
                }
                _ => {}
            }
        }
    }

    fn place_block(&mut self, id: BlockId, repeats: bool) {
        let (graph, block) = (self.graph, &self.graph.blocks[id]);
        let arguments = || block.edges.iter().flat_map(|edge| &edge.arguments);
        let targets = block.edges.iter().flat_map(|edge| &graph.blocks[edge.target].parameters);
        targets
            .take(if block.edges.len() == 1 { usize::MAX } else { 0 })
            .for_each(|&it| self.last_use[it] = 0);
        for (index, &inst) in block.insts.iter().enumerate() {
            self.function.needs_of(inst).for_each(|used| self.last_use[used] = index);
        }
        arguments().for_each(|&used| self.last_use[used] = block.insts.len());

        let mut borrowed: Vec<(usize, Operand)> = Vec::new();
        for (index, &inst) in block.insts.iter().enumerate() {
            // An instruction reads its operands before it writes, so it may reuse their registers.
            if borrowed.len() < 64 || index % 64 == 0 {
                self.free.extend(
                    borrowed.extract_if(.., |&mut (until, _)| until <= index).map(|(_, it)| it),
                );
            }
            if let Some(register) = self.register_of_local(inst) {
                self.result.locations[inst] = register;
                continue;
            }
            if self.result.use_counts[inst] == 0 {
                continue;
            }
            let shortcut =
                || self.global_for(id, index, repeats).or_else(|| self.parameter_for(id, index));
            self.result.locations[inst] = if self.leaves_block[inst] {
                self.new_register()
            } else if let Some(location) = shortcut() {
                location
            } else {
                let register = self.free.pop().unwrap_or_else(|| self.new_register());
                borrowed.push((self.last_use[inst], register));
                register
            };
        }
        self.free.extend(borrowed.into_iter().map(|(_, register)| register));
    }

    /// The global that can stand for the value of an instruction.
    fn global_for(&self, block: BlockId, index: usize, repeats: bool) -> Option<Operand> {
        let insts = &self.graph.blocks[block].insts;
        let (inst, op_at) = (insts[index], |at: usize| &self.graph[insts[at]].inst.op);
        let until = self.last_use[inst];
        let is_trace = |at: usize| at < insts.len() && matches!(op_at(at), Op::Trace(_));
        match (op_at(index), op_at((index + 1).min(insts.len() - 1))) {
            (&Op::GetGlobal(global), _) if until < insts.len() && until - index < LOOKAHEAD => {
                // An assignment just after the last use may be computed into the global by that use.
                let disturbs = |at: usize| match op_at(at) {
                    Op::SetGlobal(other) => *other == global,
                    Op::Native(native) | Op::Ensure(_, native) => native.effects == Effects::Any,
                    Op::Call | Op::Wait(_) | Op::SetSlot | Op::Push | Op::Mark(_) => true,
                    _ => false,
                };
                (!(index + 1..until).any(disturbs)).then_some(Operand(global.address()))
            }
            // Such a store tells no watcher, so it is made only to a global that plainly varies.
            (Op::Binary(_) | Op::Lenient(..) | Op::Ensure(..), &Op::SetGlobal(global))
                if repeats
                    && self.graph[insts[index + 1]].operands[0] == inst
                    && (until == index + 1 || until == index + 2 && is_trace(until)) =>
            {
                global.expect_changes();
                Some(Operand(global.address()))
            }
            _ => None,
        }
    }

    /// The register of the block parameter that an instruction's value is passed to, if that
    /// parameter's old value is no longer needed.
    fn parameter_for(&self, block: BlockId, index: usize) -> Option<Operand> {
        let block = &self.graph.blocks[block];
        let ([edge], None) = (&block.edges[..], block.handler) else { return None };
        let inst = block.insts[index];
        let position =
            edge.arguments.iter().take(4 * LOOKAHEAD).position(|&argument| argument == inst)?;
        let parameter = self.graph.blocks[edge.target].parameters[position];
        (self.last_use[parameter] <= index).then_some(self.result.locations[parameter])
    }

    /// All the versions of a local share a register, so a debugger always finds it there.
    fn register_of_local(&self, node: NodeId) -> Option<Operand> {
        let (Op::SetLocal(local) | Op::MergeLocal(local)) = self.graph[node].inst.op else {
            return None;
        };
        Some(Operand::local(self.graph.blocks[BlockId::ENTRY].parameters.len(), local))
    }

    fn new_register(&mut self) -> Operand {
        self.result.registers += 1;
        Operand::register(self.result.registers - 1)
    }
}
