//! Folding, value numbering and the removal of repeated guards, in one walk of the dominator tree.
//!
//! Past a guard or a branch its condition is known, and so is a tag that it compared. Passing that
//! constant along the edges is what lets a loop's tags fold away.

use index_vec::IndexVec;

use super::fold::{Folded, fold};
use super::scoped::Scoped;
use crate::ir::graph::{Cfg, Dominators, Operands, Visit};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, IntOp, Op};
use crate::runtime::tag;

/// Whether a later pass may still move instructions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Code {
    /// Then what is known at a place may be used only by instructions that never leave it.
    MayMove,
    Stays,
}

/// Gives whether a branch was decided.
pub fn simplify(unit: &mut Unit, code: Code) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let replacements = unit.graph.nodes.indices().collect();
    let (numbers, constants, truths) = (Scoped::new(), Scoped::new(), Scoped::new());
    let mut pass =
        Simplifier { unit, code, replacements, numbers, constants, truths, decided: false };
    for visit in Dominators::of(&cfg).walk {
        match visit {
            Visit::Enter(block) => pass.enter(block, &cfg),
            Visit::Leave => {
                pass.numbers.leave();
                pass.constants.leave();
                pass.truths.leave();
            }
        }
    }
    let decided = pass.decided;
    unit.graph.clear_unreachable_blocks();
    decided
}

/// The condition of the branch that alone leads to `block`, and its truth there.
pub fn condition_on_entry(unit: &Unit, cfg: &Cfg, block: BlockId) -> Option<(NodeId, bool)> {
    let &[from] = &cfg.predecessors[block][..] else { return None };
    let (from, terminator) = (&unit.graph.blocks[from], unit.graph.blocks[from].terminator());
    (unit.op(terminator) == Op::Branch)
        .then(|| (unit.graph[terminator].operands[0], from.edges[0].target == block))
}

struct Simplifier<'a> {
    unit: &'a mut Unit,
    code: Code,
    replacements: IndexVec<NodeId, NodeId>,
    numbers: Scoped<(Op, Operands), NodeId>,
    /// Values that are known to equal a constant here.
    constants: Scoped<NodeId, i64>,
    /// Values that are known to be zero, or not, here.
    truths: Scoped<NodeId, bool>,
    decided: bool,
}

impl Simplifier<'_> {
    fn enter(&mut self, block: BlockId, cfg: &Cfg) {
        self.numbers.enter();
        self.constants.enter();
        self.truths.enter();
        if let Some((condition, truth)) = condition_on_entry(self.unit, cfg, block) {
            self.learn(condition, truth);
        }
        let mut kept = Vec::new();
        for inst in std::mem::take(&mut self.unit.graph.blocks[block].insts) {
            if self.inst(inst, block) {
                kept.push(inst);
            }
            if self.unit.op(inst) == Op::Leave {
                self.unit.graph.blocks[block].edges.clear();
                break;
            }
        }
        let mut edges = std::mem::take(&mut self.unit.graph.blocks[block].edges);
        edges
            .iter_mut()
            .flat_map(|edge| &mut edge.arguments)
            .for_each(|it| *it = self.value_here(*it));
        (self.unit.graph.blocks[block].insts, self.unit.graph.blocks[block].edges) = (kept, edges);
    }

    /// Gives whether the instruction stays.
    fn inst(&mut self, id: NodeId, block: BlockId) -> bool {
        let op = self.unit.op(id);
        let may_move =
            self.code == Code::MayMove && (op.is_pure() || matches!(op, Op::Load(_) | Op::Assume));
        let own = if may_move { self.unit.graph[id].own().len() } else { 0 };
        let mut operands = std::mem::take(&mut self.unit.graph[id].operands);
        for (index, operand) in operands.iter_mut().enumerate() {
            *operand =
                if index < own { self.replaced(*operand) } else { self.value_here(*operand) };
        }
        self.unit.graph[id].operands = operands;
        match op {
            Op::Anchor => self.code == Code::MayMove,
            Op::Assume => self.assume(id),
            Op::Guard(expected) => self.guard(id, expected),
            Op::Branch | Op::Switch => {
                self.branch(id, block);
                true
            }
            _ if op.is_pure() => self.pure(id),
            _ => true,
        }
    }

    fn pure(&mut self, id: NodeId) -> bool {
        loop {
            let (op, operands) = (self.unit.op(id), self.unit.graph[id].operands.clone());
            match fold(self.unit, op, &operands) {
                Some(Folded::Inst(op, operands)) => {
                    (self.unit.graph[id].inst.op, self.unit.graph[id].operands) = (op, operands)
                }
                Some(Folded::Node(other)) => return self.replace(id, other),
                None => return self.number(id, (op, operands)),
            }
        }
    }

    fn number(&mut self, id: NodeId, key: (Op, Operands)) -> bool {
        if let Some(earlier) = self.numbers.get(&key) {
            return self.replace(id, earlier);
        }
        self.numbers.insert(key, id);
        true
    }

    fn replace(&mut self, id: NodeId, other: NodeId) -> bool {
        self.replacements[id] = other;
        false
    }

    fn assume(&mut self, id: NodeId) -> bool {
        let own: Operands = self.unit.graph[id].own().into();
        if self.code == Code::MayMove && self.unit.as_int(own[0]).is_none() {
            self.learn(own[0], true);
            return self.number(id, (Op::Assume, own));
        }
        self.replace(id, own[1]);
        self.unit.graph[id].operands.remove(1);
        self.guard(id, true)
    }

    fn guard(&mut self, id: NodeId, expected: bool) -> bool {
        let (condition, is_negated) = self.without_negation(self.unit.graph[id].operands[0]);
        let (expected, known) = (expected != is_negated, self.truth(condition));
        let node = &mut self.unit.graph[id];
        match known {
            Some(truth) if truth == expected => return false,
            Some(_) => {
                node.operands.remove(0);
                (node.inst.op, self.decided) = (Op::Leave, true);
            }
            None => {
                (node.inst.op, node.operands[0]) = (Op::Guard(expected), condition);
                self.learn(condition, expected);
            }
        }
        true
    }

    fn branch(&mut self, id: NodeId, block: BlockId) {
        let mut operand = self.unit.graph[id].operands[0];
        let edge = if self.unit.op(id) == Op::Branch {
            let (condition, is_negated) = self.without_negation(operand);
            self.unit.graph.blocks[block].edges.rotate_left(is_negated.into());
            operand = condition;
            self.truth(condition).map(|truth| usize::from(!truth))
        } else {
            self.unit.as_int(operand).map(|index| index as usize)
        };
        self.unit.graph[id].operands[0] = operand;
        if let Some(edge) = edge {
            let edges = &mut self.unit.graph.blocks[block].edges;
            *edges = vec![edges.swap_remove(edge.min(edges.len() - 1))];
            self.unit.graph[id].operands.clear();
            (self.unit.graph[id].inst.op, self.decided) = (Op::Jump, true);
        }
    }

    /// Strips comparisons with zero from a condition, and says whether they negated it.
    fn without_negation(&self, mut condition: NodeId) -> (NodeId, bool) {
        let mut is_negated = false;
        while let Op::Compare(test @ (Condition::Equal | Condition::NotEqual)) =
            self.unit.op(condition)
            && self.unit.as_int(self.unit.graph[condition].operands[1]) == Some(0)
        {
            is_negated ^= test == Condition::Equal;
            condition = self.unit.graph[condition].operands[0];
        }
        (condition, is_negated)
    }

    fn truth(&self, condition: NodeId) -> Option<bool> {
        let constant = self.unit.as_int(condition).or(self.constants.get(&condition));
        constant.map(|it| it != 0).or(self.truths.get(&condition))
    }

    fn learn(&mut self, condition: NodeId, truth: bool) {
        let (op, operands) = (self.unit.op(condition), self.unit.graph[condition].operands.clone());
        self.truths.insert(condition, truth);
        if !truth || op.is_truth() {
            self.constants.insert(condition, truth.into());
        }
        match (op, truth) {
            (Op::Compare(Condition::Equal), true) | (Op::Compare(Condition::NotEqual), false) => {
                self.unit
                    .as_int(operands[1])
                    .inspect(|&constant| self.constants.insert(operands[0], constant));
            }
            (Op::Bits(IntOp::And), true) | (Op::Bits(IntOp::Or), false) => {
                operands.into_iter().for_each(|operand| self.learn(operand, truth));
            }
            _ => {}
        }
    }

    /// Constants made during the walk have no entry.
    fn replaced(&self, node: NodeId) -> NodeId {
        self.replacements.get(node).copied().unwrap_or(node)
    }

    fn value_here(&mut self, node: NodeId) -> NodeId {
        let node = self.replaced(node);
        // While loads may move, a pointer's tag must not turn constant without its `Assume`.
        let is_safe = |&constant: &i64| {
            self.code == Code::Stays || !(tag::CODE..=tag::BIG_INT).contains(&constant)
        };
        self.constants.get(&node).filter(is_safe).map_or(node, |constant| self.unit.int(constant))
    }
}
