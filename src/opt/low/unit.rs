//! One compilation's low IR: a whole function, or one loop of a running frame.

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::claims::{self, Claim};
use super::{Inst, IntOp, Op, SiteId, Type};
use crate::ir::graph::{Edge, Graph, Operands};
use crate::ir::{BlockId, NodeId};
use crate::opt::exits::{ExitId, Reason};
use crate::opt::remarks::{Remark, Verdict};
use crate::runtime::Kind;

#[derive(Clone)]
pub struct Unit {
    pub graph: Graph<Inst>,
    /// A loop has none. It is entered by on-stack replacement, with `(depth, frame)`, and only
    /// ever ends by a side exit.
    pub convention: Option<Convention>,
    /// Blocks that are expected to run seldom.
    pub cold: FxHashSet<BlockId>,
    /// What the addresses among the constants are, for listings.
    pub names: FxHashMap<usize, String>,
    /// The side exits of anchors, each with the reason of a bet that passes must not make there.
    pub lost: Vec<(ExitId, &'static Reason)>,
    pub remarks: Vec<Remark>,
    constants: FxHashMap<Op, NodeId>,
}

/// How compiled callers pass a function its arguments: the depth, the closure if it has captures,
/// then each argument in as few registers as its known kind allows. A function without arguments
/// always takes the closure, so that its body can be its general entry too.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Convention {
    pub takes_closure: bool,
    pub kinds: Vec<Option<Kind>>,
}

impl Convention {
    /// The registers that carry a value: for its tag, and for its bits.
    pub fn registers(known: Option<Kind>) -> [Option<Type>; 2] {
        match known {
            None => [Some(Type::Word); 2],
            Some(Kind::Nil) => [None; 2],
            Some(kind) => [None, Some(Type::of(kind))],
        }
    }
}

impl Unit {
    pub fn new(convention: Option<Convention>) -> Unit {
        let (graph, cold, names, lost, remarks, constants) = Default::default();
        Unit { graph, convention, cold, names, lost, remarks, constants }
    }

    pub fn op(&self, node: NodeId) -> Op {
        self.graph[node].inst.op
    }

    pub fn type_of(&self, node: NodeId) -> Type {
        self.op(node).result_type()
    }

    pub fn as_int(&self, node: NodeId) -> Option<i64> {
        if let Op::Int(int) = self.op(node) { Some(int) } else { None }
    }

    /// The bits of a constant integer or address.
    pub fn as_word(&self, node: NodeId) -> Option<i64> {
        match self.op(node) {
            Op::Address(_, address) => Some(address as i64),
            _ => self.as_int(node),
        }
    }

    pub fn int(&mut self, int: i64) -> NodeId {
        self.constant(Op::Int(int))
    }

    pub fn constant(&mut self, op: Op) -> NodeId {
        let inst = Inst { op, site: SiteId::new(0), exit: None };
        *self.constants.entry(op).or_insert_with(|| self.graph.add_node(inst, &[]))
    }

    /// A new instruction with the same place in the source as `beside`. It is in no block yet.
    pub fn add_beside(&mut self, beside: NodeId, op: Op, operands: &[NodeId]) -> NodeId {
        self.graph.add_node(Inst { op, site: self.graph[beside].inst.site, exit: None }, operands)
    }

    /// The same for an operation whose claims are known to hold. It is added to `insts`, after a
    /// statement of each claim.
    pub fn add_promised(
        &mut self,
        beside: NodeId,
        op: Op,
        operands: &[NodeId],
        insts: &mut Vec<NodeId>,
    ) -> NodeId {
        let mut all = Operands::from(operands);
        all.extend(
            claims::of(op).into_iter().map(|it| self.state_claim(beside, it, operands, insts)),
        );
        insts.push(self.add_beside(beside, op, &all));
        insts[insts.len() - 1]
    }

    /// Adds to `insts` that a claim of an operation with these operands holds. Gives the proof.
    pub fn state_claim(
        &mut self,
        beside: NodeId,
        claim: Claim,
        operands: &[NodeId],
        insts: &mut Vec<NodeId>,
    ) -> NodeId {
        let operands = claim.operands(operands);
        let test = claim.test.map(|test| self.add_beside(beside, test, &operands));
        let proof =
            self.add_beside(beside, Op::Proved(claim.truth), &[test.unwrap_or(operands[0])]);
        insts.extend(test.into_iter().chain([proof]));
        proof
    }

    /// Gives a block its terminator.
    pub fn end_with(
        &mut self,
        block: BlockId,
        beside: NodeId,
        op: Op,
        operands: &[NodeId],
        edges: Vec<Edge>,
    ) {
        let terminator = self.add_beside(beside, op, operands);
        self.graph.blocks[block].insts.push(terminator);
        self.graph.blocks[block].edges = edges;
    }

    /// A parameter that could take a node's value.
    pub fn parameter_like(&self, node: NodeId) -> Inst {
        Inst { op: Op::Parameter(self.type_of(node)), site: self.graph[node].inst.site, exit: None }
    }

    /// A word as some other, and the constant that is added to that, wrapping.
    pub fn split_offset(&self, word: NodeId) -> (NodeId, i64) {
        let operands = &self.graph[word].operands;
        let offset = match self.op(word) {
            Op::Exact(IntOp::Add) | Op::Bits(IntOp::Add) => self.as_int(operands[1]),
            Op::Exact(IntOp::Subtract) => self.as_int(operands[1]).map(i64::wrapping_neg),
            _ => None,
        };
        offset.map_or((word, 0), |offset| (operands[0], offset))
    }

    /// If a word is `x - x % d`, which is `x` rounded towards zero, the instruction for `x % d`.
    pub fn as_rounded(&self, word: NodeId) -> Option<NodeId> {
        let (Op::Exact(IntOp::Subtract), &[x, rest, _]) =
            (self.op(word), &self.graph[word].operands[..])
        else {
            return None;
        };
        let is_own = matches!(self.op(rest), Op::Remainder(_)) && self.graph[rest].operands[0] == x;
        is_own.then_some(rest)
    }

    /// Notes what became of the loop with this header.
    pub fn remark(&mut self, header: BlockId, verdict: Verdict) {
        let site = self.graph[self.graph.blocks[header].insts[0]].inst.site;
        self.remarks.push(Remark { site, verdict });
    }

    /// The sequence that some items are the window of. Other rows of items stand for themselves.
    pub fn sequence_of(&self, items: NodeId) -> NodeId {
        match self.op(items) {
            Op::Items(_) | Op::Window(_) => self.sequence_of(self.graph[items].operands[0]),
            _ => items,
        }
    }

    pub fn insts(&self) -> impl Iterator<Item = NodeId> {
        self.graph.blocks.iter().flat_map(|block| &block.insts).copied()
    }

    pub fn use_counts(&self) -> IndexVec<NodeId, u32> {
        let mut counts = self.graph.per_node(0);
        let uses = self.graph.blocks.indices().flat_map(|block| self.graph.uses_in(block));
        uses.for_each(|node| counts[node] += 1);
        counts
    }

    /// Whether a test is used only by instructions of its own block, and by the `Given`s after it.
    pub fn is_local(&self, test: NodeId, block: BlockId, uses: &IndexVec<NodeId, u32>) -> bool {
        let block = &self.graph.blocks[block];
        let next = block.successors().flat_map(|next| &self.graph.blocks[next].insts);
        let users =
            block.insts.iter().chain(next.filter(|&&it| matches!(self.op(it), Op::Given(_))));
        let operands = users.flat_map(|&user| &self.graph[user].operands);
        operands.filter(|&&used| used == test).count() == uses[test] as usize
    }

    /// For a block that is now reached by another way than its branch, though the same is true
    /// there. What it had been given is proved instead, of a test of its own.
    pub fn restate_givens(&mut self, block: BlockId) {
        let mut insts = Vec::new();
        for inst in std::mem::take(&mut self.graph.blocks[block].insts) {
            if let Op::Given(truth) = self.op(inst) {
                let mut condition = self.graph[inst].operands[0];
                if self.op(condition).is_pure() {
                    condition = self.graph.nodes.push(self.graph[condition].clone());
                    insts.push(condition);
                }
                self.graph[inst].turn_into(Op::Proved(truth), &[condition]);
            }
            insts.push(inst);
        }
        self.graph.blocks[block].insts = insts;
    }

    /// Rebuilds each block's instructions: `rewrite` is given each in turn, with the list so far.
    pub fn rewrite(&mut self, mut rewrite: impl FnMut(&mut Unit, NodeId, &mut Vec<NodeId>)) {
        for block in self.graph.blocks.indices() {
            let mut insts = Vec::with_capacity(self.graph.blocks[block].insts.len());
            for inst in std::mem::take(&mut self.graph.blocks[block].insts) {
                rewrite(self, inst, &mut insts);
            }
            self.graph.blocks[block].insts = insts;
        }
    }

    /// Turns `terminator`, the branch or switch that ends `block`, into a jump along one edge.
    /// What its target had been given by the branch is then proved instead.
    pub fn decide(&mut self, block: BlockId, terminator: NodeId, edge: usize) {
        let edges = &mut self.graph.blocks[block].edges;
        *edges = vec![edges.swap_remove(edge.min(edges.len() - 1))];
        let target = edges[0].target;
        self.graph[terminator].turn_into(Op::Jump, &[]);
        for &inst in &self.graph.blocks[target].insts {
            let op = &mut self.graph.nodes[inst].inst.op;
            if let Op::Given(truth) = *op {
                *op = Op::Proved(truth);
            }
        }
    }
}
