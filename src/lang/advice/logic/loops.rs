//! A function's loops: the ways out of each, and the values that it cannot change.

use rustc_hash::{FxHashMap, FxHashSet};

use super::program::{self, Deeds, Sight};
use super::subject::Subject;
use crate::ir::landmarks::Conduct;
use crate::ir::{BlockId, NodeId, Op};
use crate::runtime::{Binary, Global, Kind, Kinds, Unary};
use crate::source::Span;

/// How many operations deep a condition is followed.
const DEEPEST: usize = 12;
/// The sizes of nested loops add up to the square of the nest's, so only this many blocks are listed.
const MOST_BLOCKS: usize = 50_000;

/// People write no loop of more blocks than this.
const LONGEST_WRITTEN: usize = 128;

pub struct Loop {
    pub header: BlockId,
    pub blocks: FxHashSet<BlockId>,
    /// The blocks that have an edge out of it.
    pub exits: Vec<BlockId>,
    /// All that its code and its calls may do, but for the changes that are listed below.
    pub deeds: Deeds,
    /// Its instructions that change a sequence, which is their first operand.
    changes: Vec<NodeId>,
    has_calls: bool,
    /// From its first line to its last.
    pub span: Span,
}

pub struct Loops {
    /// The outer ones come first.
    pub all: Vec<Loop>,
    /// The index of each block's innermost loop.
    innermost: FxHashMap<BlockId, usize>,
}

impl Loops {
    pub fn of(subject: &Subject) -> Loops {
        let (flow, mut listed) = (&subject.flow, 0);
        let mut loops = Loops { all: Vec::new(), innermost: FxHashMap::default() };
        for &header in
            flow.cfg.order.iter().filter(|&&it| flow.reaches(it) && flow.cfg.is_header(it))
        {
            let mut blocks = flow.cfg.loop_of(subject.graph, &subject.dominators, header);
            listed += blocks.len();
            if listed > MOST_BLOCKS {
                break;
            }
            blocks.retain(|&block| flow.reaches(block));
            loops.innermost.extend(blocks.iter().map(|&block| (block, loops.all.len())));
            loops.all.push(Loop::new(header, &blocks, subject));
        }
        loops
    }

    /// The loop that another is directly in.
    pub fn parent(&self, inner: &Loop, subject: &Subject) -> Option<&Loop> {
        let outer = self.around(subject.dominators.parent[inner.header]);
        outer.filter(|it| it.blocks.contains(&inner.header) && it.header != inner.header)
    }

    pub fn around(&self, block: BlockId) -> Option<&Loop> {
        Some(&self.all[*self.innermost.get(&block)?])
    }
}

impl Loop {
    fn new(header: BlockId, order: &[BlockId], subject: &Subject) -> Loop {
        let (graph, blocks) = (subject.graph, FxHashSet::from_iter(order.iter().copied()));
        let leaves = |&block: &BlockId| {
            subject.flow.edges(block).iter().any(|edge| !blocks.contains(&edge.target))
        };
        let exits = order.iter().copied().filter(leaves).collect();
        let (mut deeds, mut changes, mut calls) = (Deeds::default(), Vec::new(), false);
        let mut span: Option<Span> = None;
        for &node in order.iter().flat_map(|&block| &graph.blocks[block].insts) {
            let inst = &graph[node].inst;
            match subject.landmarks.built_in_of(node).map(|call| call.contract.conduct) {
                _ if program::changes_sequence(&inst.op) => changes.push(node),
                Some(Conduct::Ends) => deeds.ends = true,
                Some(Conduct::Changes) => deeds.changes_sequences = true,
                _ => deeds.add(&inst.op),
            }
            calls |= program::runs_other_code(&inst.op);
            if !inst.span.is_none() && inst.span != subject.code.signature.span {
                span = Some(span.unwrap_or(inst.span).to(inst.span));
            }
        }
        if calls {
            deeds.include(&subject.program.calls);
        }
        deeds.assigns_any_global |= subject.program.sight == Sight::Partial && !changes.is_empty();
        // A fault that is caught outside the loop is a way out of it.
        deeds.ends |= order.iter().any(|&block| graph.blocks[block].handler.is_some());
        Loop {
            header,
            blocks,
            exits,
            deeds,
            changes,
            has_calls: calls,
            span: span.unwrap_or(Span::NONE),
        }
    }

    /// The same loop with only some of its blocks, to ask what those can change.
    pub fn part(&self, is_kept: impl Fn(BlockId) -> bool, subject: &Subject) -> Loop {
        let mut order: Vec<BlockId> =
            self.blocks.iter().copied().filter(|&it| is_kept(it)).collect();
        order.sort_by_key(|&block| subject.flow.cfg.position(block));
        Loop::new(self.header, &order, subject)
    }

    /// Whether a program wrote it. That may pick variables at random, and means nothing by it.
    pub fn is_generated(&self) -> bool {
        self.blocks.len() > LONGEST_WRITTEN
    }

    pub fn latches<'a>(&'a self, subject: &'a Subject) -> impl Iterator<Item = BlockId> {
        subject.flow.cfg.predecessors[self.header]
            .iter()
            .copied()
            .filter(|it| self.blocks.contains(it))
    }

    /// Whether no round can get back to the header without passing through `block`.
    pub fn passes_in_every_round(&self, block: BlockId, subject: &Subject) -> bool {
        self.latches(subject).all(|latch| subject.dominators.dominates(block, latch))
    }

    pub fn contains(&self, node: NodeId, subject: &Subject) -> bool {
        subject.homes[node].is_some_and(|block| self.blocks.contains(&block))
    }

    /// Whether a global may change in some other way than by the loop's own assignments.
    pub fn may_assign_unseen(&self, global: Global, subject: &Subject) -> bool {
        self.deeds.assigns_any_global || self.has_calls && subject.program.calls.assigns(global)
    }

    /// Whether a value is the same in every round.
    pub fn keeps(&self, node: NodeId, subject: &Subject) -> bool {
        self.keeps_within(DEEPEST, node, subject, &mut FxHashSet::default())
    }

    fn keeps_within(
        &self,
        depth: usize,
        node: NodeId,
        subject: &Subject,
        kept: &mut FxHashSet<NodeId>,
    ) -> bool {
        let node = subject.source_of(node);
        if !self.contains(node, subject) || kept.contains(&node) {
            return true;
        }
        let operands = &subject.graph[node].operands;
        let may_be_deep = |&it: &NodeId| {
            !subject.fact(it).kinds.within(Kinds::NUMBER.union(Kinds::of(&[
                Kind::Str,
                Kind::Bool,
                Kind::Nil,
            ])))
        };
        let is_steady = match *subject.op(node).plain() {
            Op::GetGlobal(global) => !self.deeds.assigns(global),
            Op::GetCell => !self.deeds.changes_cells,
            Op::Capture(_) | Op::Is(_) => true,
            Op::Unary(Unary::Count) => {
                // Setting an item leaves a list's length alone, but may add a key to a dict.
                match subject.fact(operands[0]).kinds.has(Kind::Dict) {
                    true => !self.may_change(operands[0], subject, |_| true),
                    false => {
                        !self.may_change(operands[0], subject, |op| !matches!(op, Op::SetItem))
                    }
                }
            }
            Op::Unary(Unary::Length | Unary::Main) | Op::Binary(Binary::Slot | Binary::Item) => {
                !self.may_change(operands[0], subject, |_| true)
            }
            Op::Binary(Binary::Compare(test)) if test.is_equality() => {
                !operands.iter().all(may_be_deep) || self.changes_nothing(subject)
            }
            Op::Parameter if subject.homes[node] == Some(self.header) => {
                return self
                    .latches(subject)
                    .all(|latch| self.passes_on(node, latch, node, subject));
            }
            Op::Unary(Unary::Copy) => false,
            Op::Unary(_) | Op::Binary(_) => true,
            Op::Native(_) | Op::Ensure(..) if subject.computes(node) => {
                !operands.iter().any(may_be_deep) || self.changes_nothing(subject)
            }
            _ => false,
        };
        let holds = is_steady
            && depth > 0
            && operands.iter().all(|&it| self.keeps_within(depth - 1, it, subject, kept));
        kept.extend(holds.then_some(node));
        holds
    }

    /// Whether a block gives a parameter of its successor just the value `kept`, on every path
    /// through the loop's blocks.
    fn passes_on(&self, kept: NodeId, from: BlockId, parameter: NodeId, subject: &Subject) -> bool {
        let (graph, mut seen) = (subject.graph, FxHashSet::default());
        let mut pending = vec![(from, parameter)];
        while let Some((from, parameter)) = pending.pop() {
            let Some(block) = subject.homes[parameter] else { return false };
            let index = graph.blocks[block].parameters.iter().position(|&it| it == parameter);
            for edge in graph.blocks[from].edges.iter().filter(|it| it.target == block) {
                let Some(value) = index.map(|index| edge.arguments[index]) else { return false };
                let join = subject.homes[value]
                    .filter(|it| *it != self.header && self.blocks.contains(it));
                match (subject.op(value), join) {
                    _ if value == kept || !seen.insert(value) => {}
                    (Op::Parameter, Some(join)) => {
                        let sources = subject.flow.cfg.predecessors[join].iter();
                        pending.extend(
                            sources.filter(|it| self.blocks.contains(it)).map(|&it| (it, value)),
                        );
                    }
                    _ => return false,
                }
            }
        }
        true
    }

    fn changes_nothing(&self, subject: &Subject) -> bool {
        // Where globals are a sequence's slots, assigning one changes that sequence.
        self.changes.is_empty()
            && !self.deeds.changes_sequences
            && subject.program.sight != Sight::Partial
    }

    /// Whether the loop may change `holder` with an operation that `matters`.
    fn may_change(&self, holder: NodeId, subject: &Subject, matters: fn(&Op) -> bool) -> bool {
        let fact = subject.fact(holder);
        let may_be_same = |&change: &NodeId| {
            let other = subject.fact(subject.graph[change].operands[0]).site();
            matters(subject.op(change).plain())
                && fact.site().zip(other).is_none_or(|(a, b)| a == b)
        };
        let may_have_pins = program::has_pins(subject.flow.function, holder)
            || subject.program.sight == Sight::Partial && fact.site().is_none();
        !fact.kinds.within(Kinds::INTEGER.union(Kinds::of(&[Kind::Str, Kind::Nil])))
            && (may_have_pins
                || self.deeds.changes_sequences
                || self.changes.iter().any(may_be_same))
    }
}
