//! Finds long chains of tests of one word against different constants.
//!
//! Each *case* of a chain is a branch, whose one side is its *arm*. The other side leads to the
//! next case through blocks that do nothing but test the same word.

use index_vec::IndexVec;
use rustc_hash::FxHashSet;

use crate::ir::graph::{Cfg, Dominators};
use crate::ir::{BlockId, NodeId};
use crate::opt::Unit;
use crate::opt::low::{Condition, Op};

/// Fewer tests than this are as quick as a jump through a table, and may become selects.
pub const LEAST_CASES: usize = 6;

pub struct Chain {
    pub subject: NodeId,
    pub cases: Vec<Case>,
    /// The way from the first case to the last when every test fails: each block, with the number
    /// of the edge that it is left by.
    pub spine: Vec<(BlockId, usize)>,
}

#[derive(Clone, Copy)]
pub struct Case {
    pub block: BlockId,
    pub constant: i64,
    pub arm: BlockId,
    /// Where it goes otherwise. Like the arm, that has no other way in, and no parameters.
    pub onward: BlockId,
}

impl Chain {
    /// No two share a case. With `arms_rejoin`, an arm may come back to the spine before the next
    /// case. Without, the spine has no parameters.
    pub fn all(unit: &Unit, cfg: &Cfg, dominators: &Dominators, arms_rejoin: bool) -> Vec<Chain> {
        let finder = Finder { unit, cfg, dominators, uses: unit.use_counts(), arms_rejoin };
        let (mut chains, mut taken) = (Vec::new(), FxHashSet::default());
        for &block in &cfg.order {
            if !taken.contains(&block)
                && let Some(chain) = finder.chain_from(block)
                && chain.cases.len() >= LEAST_CASES
            {
                taken.extend(chain.cases.iter().map(|case| case.block));
                chains.push(chain);
            }
        }
        chains
    }
}

struct Finder<'a> {
    unit: &'a Unit,
    cfg: &'a Cfg,
    dominators: &'a Dominators,
    uses: IndexVec<NodeId, u32>,
    arms_rejoin: bool,
}

impl Finder<'_> {
    fn chain_from(&self, start: BlockId) -> Option<Chain> {
        let (subject, first, edge) = self.case_at(start)?;
        let mut chain = Chain { subject, cases: vec![first], spine: vec![(start, edge)] };
        let (mut constants, mut length) = (FxHashSet::from_iter([first.constant]), 1);
        loop {
            let (from, edge) = chain.spine[chain.spine.len() - 1];
            let block = self.unit.graph.blocks[from].edges[edge].target;
            let latest = chain.cases[chain.cases.len() - 1];
            if !self.follows(block, from, latest)
                || !self.only_tests(block, subject, &mut constants)
            {
                break;
            }
            match self.case_at(block) {
                Some((tested, case, edge))
                    if tested == subject && constants.insert(case.constant) =>
                {
                    chain.cases.push(case);
                    chain.spine.push((block, edge));
                    length = chain.spine.len();
                }
                _ if self.unit.op(self.unit.graph.blocks[block].terminator()) == Op::Jump => {
                    chain.spine.push((block, 0));
                }
                _ => break,
            }
        }
        chain.spine.truncate(length);
        Some(chain)
    }

    /// The word that a condition tests, the constant, and its truth where the two are equal.
    fn test(&self, condition: NodeId) -> Option<(NodeId, i64, bool)> {
        let Op::Compare(how @ (Condition::Equal | Condition::NotEqual)) = self.unit.op(condition)
        else {
            return None;
        };
        let operands = &self.unit.graph[condition].operands;
        Some((operands[0], self.unit.as_int(operands[1])?, how == Condition::Equal))
    }

    /// The case that ends a block, with its subject and the number of its onward edge.
    fn case_at(&self, block: BlockId) -> Option<(NodeId, Case, usize)> {
        let body = &self.unit.graph.blocks[block];
        let branch = Some(body.terminator()).filter(|&it| self.unit.op(it) == Op::Branch)?;
        let (subject, constant, truth) = self.test(self.unit.graph[branch].operands[0])?;
        let [arm, onward] = [!truth, truth].map(|edge| body.edges[usize::from(edge)].target);
        let is_plain = |side: BlockId| {
            self.cfg.predecessors[side].len() == 1
                && self.unit.graph.blocks[side].parameters.is_empty()
        };
        let case = Case { block, constant, arm, onward };
        (is_plain(arm) && is_plain(onward)).then_some((subject, case, usize::from(truth)))
    }

    fn follows(&self, block: BlockId, from: BlockId, latest: Case) -> bool {
        let is_known = |&source: &BlockId| {
            source == from || self.arms_rejoin && self.dominators.dominates(latest.arm, source)
        };
        self.cfg.predecessors[block].iter().all(is_known)
            && (self.arms_rejoin || self.unit.graph.blocks[block].parameters.is_empty())
    }

    /// Whether a path on which the subject is one of `constants` could skip the block's
    /// instructions. A case that has never been taken is a guard, and adds its own constant.
    fn only_tests(&self, block: BlockId, subject: NodeId, constants: &mut FxHashSet<i64>) -> bool {
        let (unit, body) = (self.unit, &self.unit.graph.blocks[block]);
        body.insts[..body.insts.len() - 1].iter().all(|&inst| match unit.op(inst) {
            Op::Anchor => true,
            Op::Given(_) | Op::Proved(_) => self.uses[inst] == 0,
            Op::Guard(truth) => self.test(unit.graph[inst].operands[0]).is_some_and(|test| {
                let (tested, constant, if_equal) = test;
                tested == subject
                    && truth != if_equal
                    && self.uses[inst] == 0
                    && constants.insert(constant)
            }),
            _ => {
                self.test(inst).is_some_and(|it| it.0 == subject)
                    && unit.is_local(inst, block, &self.uses)
            }
        })
    }
}
