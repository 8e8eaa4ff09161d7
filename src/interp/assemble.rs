//! Makes register code from a function's IR, in one pass over its blocks.

use std::cell::{Cell, OnceCell};
use std::collections::BTreeMap;
use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::code::{Instr, Opcode, Operand, Site};
use super::registers::{Allocation, allocate};
use super::{Countdown, LoopHead, Routine};
use crate::ir::graph::{Cfg, Edge, Graph};
use crate::ir::{BlockId, Function, Inst, NodeId, Op, Pieces};
use crate::runtime::{Binary, CodeRef, Comparison, Role, Unary, Value};

const UNUSED: Operand = Operand(0);

pub fn assemble(code: CodeRef, warm_up: u32, is_traced: bool) -> Routine {
    let graph = &Function::of(&code).graph;
    let cfg = Cfg::of(graph);
    let in_loop = blocks_in_loops(graph, &cfg);
    let allocation =
        allocate(&code, &cfg, |block| in_loop[block] || code.signature.role != Role::Program);
    let mut assembler = Assembler {
        graph,
        pieces: &Function::of(&code).pieces,
        cfg: &cfg,
        allocation,
        warm_up,
        is_traced,
        instrs: Vec::new(),
        origins: Vec::new(),
        origin: (NodeId::new(0), BlockId::ENTRY),
        starts: graph.per_node(0),
        block_starts: graph.per_block(0),
        jumps: Vec::new(),
        sites: Vec::new(),
        loops: BTreeMap::new(),
    };
    for (position, &block) in cfg.order.iter().enumerate() {
        assembler.block(block, cfg.order.get(position + 1).copied());
    }
    assembler.link();
    Routine {
        code,
        countdown: Countdown::new(warm_up),
        calls: Default::default(),
        parameters: (0..code.arity).map(|_| Cell::default()).collect(),
        loops: assembler.loops.into_values().collect(),
        compiled: OnceCell::new(),
        is_traced,
        frame_bytes: assembler.allocation.registers * size_of::<Value>(),
        instrs: assembler.instrs.into(),
        old_forms: OnceCell::new(),
        sites: assembler.sites,
        constants: assembler.allocation.constants,
        locations: assembler.allocation.locations,
        starts: assembler.starts,
        origins: assembler.origins,
    }
}

/// Marks the blocks that lie between the two ends of a back edge: every loop, and little else.
fn blocks_in_loops(graph: &Graph<Inst>, cfg: &Cfg) -> IndexVec<BlockId, bool> {
    let (mut in_loop, mut until) = (graph.per_block(false), None);
    for &block in &cfg.order {
        until = until.max(cfg.predecessors[block].last().map(|&last| cfg.position(last)));
        in_loop[block] = until >= Some(cfg.position(block));
    }
    in_loop
}

#[derive(Clone, Copy)]
enum Label {
    Block(BlockId),
    Instr(usize),
}

struct Assembler<'a> {
    graph: &'a Graph<Inst>,
    pieces: &'a Pieces,
    cfg: &'a Cfg,
    allocation: Allocation,
    warm_up: u32,
    is_traced: bool,
    instrs: Vec<Instr>,
    origins: Vec<(NodeId, BlockId)>,
    /// What the next instructions come from.
    origin: (NodeId, BlockId),
    starts: IndexVec<NodeId, u32>,
    block_starts: IndexVec<BlockId, usize>,
    /// Instructions whose targets are filled in at the end.
    jumps: Vec<(usize, [Label; 2])>,
    sites: Vec<Rc<Site>>,
    loops: BTreeMap<BlockId, Rc<LoopHead>>,
}

impl Assembler<'_> {
    fn block(&mut self, id: BlockId, next: Option<BlockId>) {
        let (graph, block) = (self.graph, &self.graph.blocks[id]);
        self.block_starts[id] = self.instrs.len();
        let fused = self.fused_test(id);
        for &inst in &block.insts {
            self.starts[inst] = self.instrs.len() as u32;
            self.origin = (inst, id);
            match (&graph[inst].inst.op, fused) {
                (_, Some((test, ..))) if test == inst => {}
                (Op::Jump, _) => self.edge(&block.edges[0], next),
                (Op::Branch, _) => {
                    let plain = (inst, Opcode::If, [self.at(graph[inst].operands[0]), UNUSED]);
                    let (test, opcode, [a, b]) = fused.unwrap_or(plain);
                    self.origin = (test, id);
                    let branch = self.emit(opcode, [a, b, UNUSED]);
                    self.origin = (inst, id);
                    let labels = [0, 1].map(|edge| self.label(&block.edges[edge]));
                    self.jumps.push((branch, labels));
                }
                (Op::Switch, _) => {
                    self.emit(
                        Opcode::Switch,
                        [self.at(graph[inst].operands[0]), Operand(block.edges.len()), UNUSED],
                    );
                    let table: Vec<_> =
                        block.edges.iter().map(|_| self.emit(Opcode::Jump, [UNUSED; 3])).collect();
                    for (jump, edge) in table.into_iter().zip(&block.edges) {
                        let label = self.label(edge);
                        self.jumps.push((jump, [label; 2]));
                    }
                }
                _ => self.inst(inst),
            }
        }
    }

    /// The test just before a block's branch, if one instruction can do both.
    fn fused_test(&self, block: BlockId) -> Option<(NodeId, Opcode, [Operand; 2])> {
        let &[.., test, branch] = &self.graph.blocks[block].insts[..] else { return None };
        let is_branch = matches!(self.graph[branch].inst.op, Op::Branch);
        if !is_branch
            || self.graph[branch].operands[0] != test
            || self.allocation.use_counts[test] != 1
        {
            return None;
        }
        let operand = |index: usize| self.at(self.graph[test].operands[index]);
        let (opcode, second) = match self.graph[test].inst.op {
            Op::Is(kinds) => (Opcode::IfIs, Operand(kinds.bits().into())),
            Op::Unary(Unary::Truthy) => (Opcode::IfTruthy, UNUSED),
            Op::Binary(Binary::Same) => (Opcode::IfSame, operand(1)),
            Op::Binary(Binary::Compare(comparison)) => match comparison {
                Comparison::Equal => (Opcode::IfEqual, operand(1)),
                Comparison::NotEqual => (Opcode::IfNotEqual, operand(1)),
                Comparison::Less => (Opcode::IfLess, operand(1)),
                Comparison::LessOrEqual => (Opcode::IfLessOrEqual, operand(1)),
                Comparison::Greater => (Opcode::IfGreater, operand(1)),
                Comparison::GreaterOrEqual => (Opcode::IfGreaterOrEqual, operand(1)),
            },
            _ => return None,
        };
        Some((test, opcode, [operand(0), second]))
    }

    fn inst(&mut self, id: NodeId) {
        let (node, result) = (&self.graph[id], self.at(id));
        let [x, y, z] =
            [0, 1, 2].map(|index| node.operands.get(index).map_or(UNUSED, |&it| self.at(it)));
        let (opcode, fields) = match *node.inst.op.plain() {
            Op::GetGlobal(global) if result.0 == global.address() => return,
            Op::GetGlobal(global) => (Opcode::Move, [result, Operand(global.address()), UNUSED]),
            Op::SetGlobal(global) if x.0 == global.address() => return,
            Op::SetGlobal(global) => (Opcode::SetGlobal, [Operand(global.address()), x, UNUSED]),
            Op::Binary(Binary::Add) => (Opcode::Add, [result, x, y]),
            Op::Binary(Binary::Subtract) => (Opcode::Subtract, [result, x, y]),
            Op::Binary(Binary::Multiply) => (Opcode::Multiply, [result, x, y]),
            Op::Binary(Binary::Quotient) => (Opcode::Quotient, [result, x, y]),
            Op::Binary(Binary::Remainder) => (Opcode::Remainder, [result, x, y]),
            Op::Binary(Binary::Slot) => (Opcode::Slot, [result, x, y]),
            Op::Binary(Binary::Item) => (Opcode::Item, [result, x, y]),
            Op::Unary(Unary::Count) => (Opcode::Count, [result, x, UNUSED]),
            Op::Pop => (Opcode::Pop, [result, x, UNUSED]),
            Op::Unary(Unary::Length) => (Opcode::Length, [result, x, UNUSED]),
            Op::Unary(Unary::Main) => (Opcode::Main, [result, x, UNUSED]),
            Op::GetCell => (Opcode::GetCell, [result, x, UNUSED]),
            Op::Ensure(kinds, _) => (Opcode::Ensure, [result, x, Operand(kinds.bits().into())]),
            Op::Capture(index) => (Opcode::Capture, [result, Operand(index), UNUSED]),
            Op::SetSlot => (Opcode::SetSlot, [x, y, z]),
            Op::SetItem => (Opcode::SetItem, [x, y, z]),
            Op::SetCell => (Opcode::SetCell, [x, y, UNUSED]),
            Op::Push => (Opcode::Push, [x, y, UNUSED]),
            Op::Return => (Opcode::Return, [x, UNUSED, UNUSED]),
            Op::Closure(_) => (Opcode::Closure, [result, UNUSED, self.site(id)]),
            Op::NewSequence | Op::NewList => (Opcode::NewSequence, [result, UNUSED, self.site(id)]),
            Op::Trace(_) if !self.is_traced => return,
            Op::Trace(_) => (Opcode::Trace, [UNUSED, UNUSED, self.site(id)]),
            Op::GetLocal(_) | Op::SetLocal(_) => (Opcode::Move, [result, x, UNUSED]),
            Op::Mark(ref mark) if let Some(trap) = mark.trap() => {
                self.emit(Opcode::Trap, [result, Operand(trap.is_set.as_ptr() as usize), UNUSED]);
                (Opcode::Judge, [result, UNUSED, UNUSED])
            }
            Op::Mark(_) => (Opcode::Mark, [result, UNUSED, UNUSED]),
            Op::Call => (Opcode::Call, [result, x, self.site(id)]),
            Op::TailCall => {
                // A tail call that must keep its frame after all comes back to this return.
                let site = self.site(id);
                self.emit(Opcode::TailCall, [result, x, site]);
                (Opcode::Return, [result, UNUSED, UNUSED])
            }
            _ => (Opcode::Perform, [result, UNUSED, self.site(id)]),
        };
        self.emit(opcode, fields);
        // These have no field for their result, which is nil.
        if node.inst.op.sets_slot() || matches!(opcode, Opcode::SetCell | Opcode::SetGlobal) {
            debug_assert_eq!(self.allocation.use_counts[id], 0, "a store has no value");
        }
    }

    fn site(&mut self, id: NodeId) -> Operand {
        let node = &self.graph[id];
        let callee = usize::from(matches!(node.inst.op, Op::Call | Op::TailCall));
        let operands = node.operands[callee..].iter().map(|&operand| self.at(operand)).collect();
        let site = Rc::new(Site {
            op: &node.inst.op,
            operands,
            last_callee: Cell::new(None),
            repeats: Cell::new(0),
            callees: Default::default(),
        });
        let address = Operand(Rc::as_ptr(&site) as usize);
        self.sites.push(site);
        address
    }

    /// Where a branch must go to take an edge: straight to its block, or to code that follows.
    fn label(&mut self, edge: &Edge) -> Label {
        if edge.arguments.is_empty() && !self.cfg.goes_back(self.origin.1, edge.target) {
            return Label::Block(edge.target);
        }
        let start = self.instrs.len();
        self.edge(edge, None);
        Label::Instr(start)
    }

    fn edge(&mut self, edge: &Edge, next: Option<BlockId>) {
        let parameters = &self.graph.blocks[edge.target].parameters;
        let moves =
            parameters.iter().zip(&edge.arguments).map(|(&to, &from)| (self.at(to), self.at(from)));
        self.move_at_once(moves.filter(|(to, from)| to != from).collect());
        let is_gate = self.pieces.starts_at(edge.target);
        let jump = if is_gate || self.cfg.goes_back(self.origin.1, edge.target) {
            let head = || {
                Rc::new(LoopHead {
                    header: edge.target,
                    countdown: Countdown::new(self.warm_up),
                    rounds: Default::default(),
                })
            };
            let head = Rc::as_ptr(self.loops.entry(edge.target).or_insert_with(head));
            self.emit(Opcode::Loop, [UNUSED, Operand(head as usize), UNUSED])
        } else if next != Some(edge.target) {
            self.emit(Opcode::Jump, [UNUSED; 3])
        } else {
            return;
        };
        self.jumps.push((jump, [Label::Block(edge.target); 2]));
    }

    /// Orders moves so that none overwrites what another has yet to read.
    fn move_at_once(&mut self, moves: Vec<(Operand, Operand)>) {
        let mut sources: FxHashMap<Operand, Operand> = moves.iter().copied().collect();
        let mut readers: FxHashMap<Operand, usize> = FxHashMap::default();
        moves.iter().for_each(|(_, from)| *readers.entry(*from).or_default() += 1);
        for &(mut to, _) in &moves {
            while readers.get(&to).is_none_or(|&count| count == 0)
                && let Some(from) = sources.remove(&to)
            {
                self.emit(Opcode::Move, [to, from, UNUSED]);
                readers.entry(from).and_modify(|count| *count -= 1);
                to = from;
            }
        }
        // What is left are cycles.
        for &(first, _) in &moves {
            if sources.contains_key(&first) {
                let scratch = self.allocation.scratch;
                self.emit(Opcode::Move, [scratch, first, UNUSED]);
                let mut to = first;
                while let Some(from) = sources.remove(&to) {
                    self.emit(
                        Opcode::Move,
                        [to, if from == first { scratch } else { from }, UNUSED],
                    );
                    to = from;
                }
            }
        }
    }

    /// Fills in the targets. Later jumps go first, so that a jump to a jump can skip it.
    fn link(&mut self) {
        let mut onward = FxHashMap::default();
        self.jumps.sort_by_key(|&(jump, _)| jump);
        for &(jump, labels) in self.jumps.iter().rev() {
            let is_loop = self.instrs[jump].opcode == Opcode::Loop;
            let targets = labels.map(|label| match label {
                Label::Block(block) => self.block_starts[block],
                Label::Instr(index) => index,
            });
            let [first, second] =
                targets.map(|to| *onward.get(&to).filter(|_| !is_loop).unwrap_or(&to));
            if self.instrs[jump].opcode == Opcode::Jump {
                onward.insert(jump, first);
            }
            self.instrs[jump].c =
                Operand::targets(first as isize - jump as isize, second as isize - jump as isize);
        }
    }

    fn emit(&mut self, opcode: Opcode, fields: [Operand; 3]) -> usize {
        self.instrs.push(Instr::new(opcode, fields));
        self.origins.push(self.origin);
        self.instrs.len() - 1
    }

    fn at(&self, node: NodeId) -> Operand {
        self.allocation.locations[node]
    }
}
