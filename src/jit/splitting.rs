//! Live-range splitting: gives each innermost loop its own copies of the words that it works on.
//!
//! Cranelift's register allocator treats all the values that flow into one another as one. If that
//! does not fit a register after two cuts, it goes on the stack everywhere, even in the hottest loop.
//! A counter that several loops share would often end so. A copy on the way into a loop, and one on
//! the way out, leave the loop with short values of its own, which are worth a register most.
//!
//! ```text
//!                              j = copy i, m = copy n
//!     jump b1(i)               jump b1(j)
//! b1(k): … k < n …         b1(k): … k < m …
//! b2:    … k …             b2:    l = copy k, … l …
//! ```

use cranelift::codegen::cursor::{Cursor, FuncCursor};
use cranelift::codegen::dominator_tree::DominatorTree;
use cranelift::codegen::flowgraph::ControlFlowGraph;
use cranelift::codegen::ir::{BlockArg, Function, Inst, Opcode, ValueDef};
use cranelift::codegen::loop_analysis::{Loop, LoopAnalysis};
use cranelift::prelude::*;
use rustc_hash::{FxHashMap, FxHashSet};

use super::entries::WORD;

/// Among fewer loops, the copies cost more than they save.
pub const LEAST_LOOPS: usize = 4;

struct Splitter<'a> {
    function: &'a mut Function,
    dominators: DominatorTree,
    loops: LoopAnalysis,
    /// The innermost loops that make no call, since none leaves anything in a register.
    chosen: FxHashSet<Loop>,
    /// The copy of a value that has been made before an instruction.
    copies: FxHashMap<(Inst, Value), Value>,
}

pub fn split_around_loops(function: &mut Function) {
    let cfg = ControlFlowGraph::with_function(function);
    let (dominators, mut loops) =
        (DominatorTree::with_function(function, &cfg), LoopAnalysis::new());
    loops.compute(function, &cfg, &dominators);
    let mut chosen: FxHashSet<Loop> = loops.loops().collect();
    loops.loops().filter_map(|it| loops.loop_parent(it)).for_each(|it| _ = chosen.remove(&it));
    let insts: Vec<(Block, Inst)> = (function.layout.blocks())
        .filter(|&block| dominators.is_reachable(block))
        .flat_map(|block| function.layout.block_insts(block).map(move |inst| (block, inst)))
        .collect();
    for &(block, inst) in &insts {
        if function.dfg.insts[inst].opcode().is_call() && !function.layout.is_cold(block) {
            loops.innermost_loop(block).inspect(|it| _ = chosen.remove(it));
        }
    }
    let mut splitter =
        Splitter { function, dominators, loops, chosen, copies: FxHashMap::default() };
    let starts: FxHashMap<Block, Inst> = insts.iter().rev().copied().collect();
    for &(block, inst) in &insts {
        let operands: Vec<Value> = splitter.function.dfg.inst_values(inst).collect();
        let operands = Vec::from_iter(operands.into_iter().map(|it| {
            let value = splitter.after_its_loop(it, block, &starts);
            splitter.inside(value, block)
        }));
        splitter.function.dfg.overwrite_inst_values(inst, operands.into_iter());
    }
    for &(block, inst) in &insts {
        splitter.split_edges(block, inst);
    }
}

impl Splitter<'_> {
    fn loop_of(&self, block: Block) -> Option<Loop> {
        self.loops.innermost_loop(block).filter(|it| self.chosen.contains(it))
    }

    /// Where a word is defined. Other values are not copied, and nor are constants.
    fn home_of(&self, value: Value) -> Option<Block> {
        let (dfg, layout) = (&self.function.dfg, &self.function.layout);
        match dfg.value_def(value) {
            _ if dfg.value_type(value) != WORD => None,
            ValueDef::Result(inst, _) if dfg.insts[inst].opcode() != Opcode::Iconst => {
                layout.inst_block(inst)
            }
            ValueDef::Param(block, _) => Some(block),
            _ => None,
        }
    }

    /// Cranelift has no instruction for a copy. It would merge an addition of zero with the sum
    /// before it, but it leaves a rotation alone.
    fn copy(&mut self, value: Value, before: Inst) -> Value {
        let place = self.function.srcloc(before);
        let mut cursor = FuncCursor::new(self.function).at_inst(before).with_srcloc(place);
        cursor.ins().rotr_imm_s(value, 0)
    }

    fn shared_copy(&mut self, value: Value, before: Inst) -> Value {
        let copy = self.copies.get(&(before, value)).copied();
        let copy = copy.unwrap_or_else(|| self.copy(value, before));
        self.copies.insert((before, value), copy);
        copy
    }

    /// What `user` should use for a value, if that comes from a loop which it follows.
    fn after_its_loop(
        &mut self,
        value: Value,
        user: Block,
        starts: &FxHashMap<Block, Inst>,
    ) -> Value {
        let Some(own) = self.home_of(value).and_then(|home| self.loop_of(home)) else {
            return value;
        };
        let chain = std::iter::successors(Some(user), |&block| self.dominators.idom(block));
        match chain.take_while(|&block| self.loop_of(block) != Some(own)).last() {
            Some(first)
                if !self.function.layout.is_cold(first) && self.loop_of(first).is_none() =>
            {
                self.shared_copy(value, starts[&first])
            }
            _ => value,
        }
    }

    /// What `user` should use for a value, if it is in a loop which that comes from outside.
    fn inside(&mut self, value: Value, user: Block) -> Value {
        let Some(own) = self.loop_of(user).filter(|_| !self.function.layout.is_cold(user)) else {
            return value;
        };
        if self.home_of(value).is_none_or(|home| self.loop_of(home) == Some(own)) {
            return value;
        }
        let before =
            self.dominators.idom(self.loops.loop_header(own)).expect("no loop starts a unit");
        let end = self.function.layout.last_inst(before).expect("a block has a terminator");
        self.shared_copy(value, end)
    }

    /// Copies the arguments of each edge that enters or leaves a loop, in a block on that edge.
    fn split_edges(&mut self, from: Block, branch: Inst) {
        let dfg = &self.function.dfg;
        let edges = dfg.insts[branch].branch_destination(&dfg.jump_tables, &dfg.exception_tables);
        let edges = edges.to_vec();
        for (index, edge) in edges.into_iter().enumerate() {
            let pool = &self.function.dfg.value_lists;
            let (to, arguments) = (edge.block(pool), Vec::from_iter(edge.args(pool)));
            let is_cold = [from, to].iter().any(|&it| self.function.layout.is_cold(it));
            if self.loop_of(from) == self.loop_of(to) || arguments.is_empty() || is_cold {
                continue;
            }
            let between = self.function.dfg.make_block();
            self.function.layout.insert_block_after(between, from);
            let place = self.function.srcloc(branch);
            let mut cursor = FuncCursor::new(self.function).at_bottom(between).with_srcloc(place);
            let jump = cursor.ins().jump(to, &arguments);
            let operands: Vec<Value> = self.function.dfg.inst_values(jump).collect();
            let operands = Vec::from_iter(operands.into_iter().map(|it| match self.home_of(it) {
                Some(_) => self.copy(it, jump),
                None => it,
            }));
            let dfg = &mut self.function.dfg;
            dfg.overwrite_inst_values(jump, operands.into_iter());
            let detour = dfg.block_call(between, &[] as &[BlockArg]);
            dfg.insts[branch]
                .branch_destination_mut(&mut dfg.jump_tables, &mut dfg.exception_tables)[index] =
                detour;
        }
    }
}
