//! Constant folding, global value numbering and the removal of repeated checks, in one walk of the
//! dominator tree.
//!
//! ```text
//! a = Less i, n                a = Less i, n
//! p = Guard(true) a            p = Guard(true) a
//! b = GreaterOrEqual i, n
//! q = Guard(false) b
//! … q …                        … p …
//! ```
//!
//! A check that repeats an earlier one hands its users the earlier proof, so they still depend on
//! a check. A guard that is sure to fail ends its block.

use index_vec::IndexVec;

use super::analysis::Scoped;
use crate::ir::graph::{Cfg, Dominators, Operands, Visit};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::claims::{Fact, Question};
use crate::opt::low::fold::{Folded, fold};
use crate::opt::low::{Op, Pattern};

pub fn simplify(unit: &mut Unit) -> bool {
    let walk = Dominators::of(&Cfg::of(&unit.graph)).walk;
    let replacements = unit.graph.nodes.indices().collect();
    let (numbers, answers) = (Scoped::new(), Scoped::new());
    let mut pass = Simplifier {
        unit,
        replacements,
        numbers,
        answers,
        shapes: Scoped::new(),
        patterns: Vec::new(),
        changed: false,
    };
    for visit in walk {
        match visit {
            Visit::Enter(block) => pass.enter(block),
            Visit::Leave => {
                pass.numbers.leave();
                pass.answers.leave();
                pass.shapes.leave();
            }
        }
    }
    let changed = pass.changed;
    unit.graph.clear_unreachable_blocks();
    changed
}

struct Simplifier<'a> {
    unit: &'a mut Unit,
    replacements: IndexVec<NodeId, NodeId>,
    /// The pure instructions that dominate the current one.
    numbers: Scoped<(Op, Operands), NodeId>,
    /// What the checks that dominate it have shown, and their proofs.
    answers: Scoped<Question, (bool, NodeId)>,
    /// For each shape, the place in `patterns` of the last that it was shown to match.
    shapes: Scoped<NodeId, usize>,
    /// Each has its proof, and the place of the one before it for the same shape.
    patterns: Vec<(Pattern, NodeId, Option<usize>)>,
    changed: bool,
}

impl Simplifier<'_> {
    fn enter(&mut self, block: BlockId) {
        self.numbers.enter();
        self.answers.enter();
        self.shapes.enter();
        let mut kept = Vec::new();
        for inst in self.unit.graph.blocks[block].insts.clone() {
            rename(&mut self.unit.graph[inst].operands, &self.replacements);
            match self.inst(inst, block) {
                Some(other) => (self.replacements[inst], self.changed) = (other, true),
                None => kept.push(inst),
            }
            if self.unit.op(inst) == Op::Leave {
                self.unit.graph.blocks[block].edges.clear();
                break;
            }
        }
        let block = &mut self.unit.graph.blocks[block];
        block.edges.iter_mut().for_each(|edge| rename(&mut edge.arguments, &self.replacements));
        block.insts = kept;
    }

    /// Gives the node that is to stand for the instruction, if it is not needed itself.
    fn inst(&mut self, id: NodeId, block: BlockId) -> Option<NodeId> {
        match self.unit.op(id) {
            op if op.is_pure() => return self.pure(id),
            op if let Some(truth) = op.proves() => return self.check(id, truth),
            Op::Branch => self.branch(id, block),
            Op::Switch if let Some(index) = self.unit.as_int(self.unit.graph[id].operands[0]) => {
                self.unit.decide(block, id, index as usize);
                self.changed = true;
            }
            _ => {}
        }
        None
    }

    fn pure(&mut self, id: NodeId) -> Option<NodeId> {
        loop {
            let key = (self.unit.op(id), self.unit.graph[id].operands.clone());
            match fold(self.unit, key.0, &key.1) {
                Some(Folded::Inst(op, operands)) => self.unit.graph[id].turn_into(op, &operands),
                Some(Folded::Node(other)) => return Some(other),
                None if let Some(earlier) = self.numbers.get(&key) => return Some(earlier),
                None => {
                    self.numbers.insert(key, id);
                    return None;
                }
            }
            self.changed = true;
        }
    }

    fn check(&mut self, id: NodeId, truth: bool) -> Option<NodeId> {
        let fact = Fact::of(self.unit, self.unit.graph[id].operands[0], truth);
        match self.look_up(&fact) {
            Some((true, proof)) => return Some(proof),
            Some((false, _)) if self.unit.op(id) == Op::Guard(truth) => {
                let guard = &mut self.unit.graph[id];
                guard.operands.remove(0);
                (guard.inst.op, self.changed) = (Op::Leave, true);
            }
            Some((false, _)) => {}
            None if let (Question::Matches(shape, pattern), true) =
                (&fact.question, fact.answer) =>
            {
                self.patterns.push((*pattern, id, self.shapes.get(shape)));
                self.shapes.insert(*shape, self.patterns.len() - 1);
            }
            None => self.answers.insert(fact.question, (fact.answer, id)),
        }
        None
    }

    fn branch(&mut self, id: NodeId, block: BlockId) {
        let fact = Fact::of(self.unit, self.unit.graph[id].operands[0], true);
        if let Some((holds, _)) = self.look_up(&fact) {
            self.unit.decide(block, id, usize::from(!holds));
            self.changed = true;
        }
    }

    /// Whether a fact holds here, and the proof of that.
    fn look_up(&mut self, fact: &Fact) -> Option<(bool, NodeId)> {
        match fact.evident() {
            Some(holds) => Some((holds, self.unit.constant(Op::Trivial))),
            None => {
                let known = self.answers.get(&fact.question).or_else(|| self.implied(fact));
                known.map(|(answer, by)| (answer == fact.answer, by))
            }
        }
    }

    /// The answer to a question about a shape, if another pattern that it matches tells.
    fn implied(&self, fact: &Fact) -> Option<(bool, NodeId)> {
        let Question::Matches(shape, asked) = fact.question else { return None };
        let places = std::iter::successors(self.shapes.get(&shape), |&at| self.patterns[at].2);
        places.map(|at| self.patterns[at]).find_map(|(it, by, _)| Some((it.decides(asked)?, by)))
    }
}

/// Constants that were made during the walk have no entry.
fn rename(operands: &mut Operands, replacements: &IndexVec<NodeId, NodeId>) {
    operands.iter_mut().for_each(|it| *it = replacements.get(*it).copied().unwrap_or(*it));
}
