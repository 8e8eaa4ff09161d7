//! Walks one function's blocks: the root's, or those of a call that is being inlined.
//!
//! A block is walked once, when everything that leads forward to it has been. A branch that has
//! only ever gone one way becomes a guard, so code that never ran is never compiled.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

use super::choice::Arrival;
use super::{Item, Key, Walk};
use crate::ir::feedback::Seen;
use crate::ir::graph::{Edge, Graph};
use crate::ir::{self, Analysis, BlockId, Function, NodeId};
use crate::opt::exits::{Bet, Site};
use crate::opt::low::{Access, Condition, Op, Region, SiteId, Type};
use crate::runtime::{CodeRef, Kind, Value, tag};

/// A branch whose sides are no longer than this may become a select.
const SHORT_SIDE: usize = 16;

/// Each snapshot looks through the rest of its block, so a longer one would take too long.
const LONGEST_BLOCK: usize = 3000;

pub(super) struct Activation {
    pub code: CodeRef,
    pub callee: Item,
    pub key: Key,
    /// It has made a tail call, so it has no frame any more.
    pub is_replaced: bool,
    /// Where a tail call to this same function goes.
    pub restart: Option<BlockId>,
    pub returns: Vec<Arrival>,
    graph: &'static Graph<ir::Inst>,
    analysis: Rc<Analysis>,
    caller: Option<SiteId>,
    items: FxHashMap<NodeId, Item>,
    /// The instruction being walked: a block, and an index in it.
    at: (BlockId, usize),
    /// Blocks yet to be walked, by their position in the order.
    pending: BTreeMap<u32, (BlockId, Vec<Arrival>)>,
    /// Blocks that have been walked, and where to jump if they are open to later arrivals.
    walked: FxHashMap<BlockId, Option<BlockId>>,
    /// If only a loop is being compiled, its blocks.
    region: Option<FxHashSet<BlockId>>,
}

impl Activation {
    pub fn node(&self) -> NodeId {
        self.graph.blocks[self.at.0].insts[self.at.1]
    }

    pub fn op(&self) -> &'static ir::Op {
        &self.graph[self.node()].inst.op
    }

    /// The values that the interpreter needs at the current instruction, or once it is past.
    pub fn live_items(&self, is_past: bool) -> Vec<(NodeId, Item)> {
        let live =
            self.analysis.liveness.before(self.graph, self.at.0, self.at.1 + usize::from(is_past));
        live.into_iter().filter(|&it| it != self.node()).map(|it| (it, self.items[&it])).collect()
    }

    /// The block that handles a fault here, if there is one.
    pub fn handler(&self) -> Option<BlockId> {
        self.graph.blocks[self.at.0].handler.filter(|_| !self.is_replaced)
    }

    pub fn set_arguments(&mut self, block: BlockId, arguments: &[Item]) {
        self.items.extend(
            self.graph.blocks[block].parameters.iter().copied().zip(arguments.iter().copied()),
        );
    }
}

impl Walk<'_> {
    pub(super) fn current(&self) -> &Activation {
        self.activations.last().expect("there is always the root")
    }

    pub(super) fn current_mut(&mut self) -> &mut Activation {
        self.activations.last_mut().expect("there is always the root")
    }

    pub(super) fn activate(&mut self, code: CodeRef, callee: Item, analysis: Rc<Analysis>) {
        self.assumptions.kept.insert(code.value());
        let inlined_at =
            self.activations.last().map(|caller| caller.key.with((caller.node(), code)));
        let caller = match self.activations.last() {
            Some(caller) if caller.is_replaced => caller.caller,
            caller => caller.map(|_| self.site),
        };
        self.activations.push(Activation {
            code,
            callee,
            key: inlined_at.unwrap_or_default(),
            is_replaced: false,
            restart: None,
            returns: Vec::new(),
            // SAFETY: no code is freed while it is being specialised.
            graph: &Function::of(unsafe { code.unbound() }).graph,
            analysis,
            caller,
            items: FxHashMap::default(),
            at: (BlockId::ENTRY, 0),
            pending: BTreeMap::new(),
            walked: FxHashMap::default(),
            region: None,
        });
        self.move_to(BlockId::ENTRY, 0);
    }

    /// Starts at a loop's header, with the values of the frame that is running it.
    pub(super) fn enter_loop(
        &mut self,
        code: CodeRef,
        header: BlockId,
        live: &dyn Fn(NodeId) -> (usize, Value),
    ) -> Option<()> {
        let frame = self.add_parameter(self.block, Type::Word);
        let closure = self.load(Access::word(Region::Fixed, 8), frame);
        let callee = self.callee_item(code, closure);
        self.activate(code, callee, self.profile.analysis(code)?);
        self.move_to(header, 0);
        let (graph, analysis) = (self.current().graph, self.current().analysis.clone());
        let region = analysis.cfg.loop_of(graph, &analysis.dominators, header);
        self.current_mut().region = Some(region.into_iter().collect());

        let mut nodes = analysis.liveness.before(graph, header, 0);
        let unused =
            graph.blocks[header].parameters.iter().filter(|it| nodes.binary_search(it).is_err());
        let nil = self.constant(Value::NIL).into();
        self.current_mut().items.extend(unused.map(|&parameter| (parameter, nil)));
        for &node in &nodes {
            let value = self.load_value(Access::word(Region::Fixed, live(node).0), frame);
            self.current_mut().items.insert(node, value.into());
        }
        self.check_depth();
        nodes.retain(|&node| self.may(Bet::Kind(node)) && live(node).1.kind() != Kind::Fraction);
        for node in nodes {
            let value = self.words(self.current().items[&node]);
            let typed = self.guard_kind(value, live(node).1.kind(), Some(Bet::Kind(node)));
            self.current_mut().items.insert(node, typed.into());
        }
        self.promote_globals();
        let arguments =
            graph.blocks[header].parameters.iter().map(|it| self.current().items[it]).collect();
        self.walk_from(header, arguments);
        Some(())
    }

    /// Walks the current activation from a block, entered with `arguments`.
    pub(super) fn walk_from(&mut self, start: BlockId, arguments: SmallVec<[Item; 2]>) {
        self.arrive(self.activations.len() - 1, start, arguments);
        while let Some((_, (block, arrivals))) = self.current_mut().pending.pop_first()
            && !self.is_full()
        {
            self.move_to(block, 0);
            let arguments = self.merge(arrivals).expect("a pending block has an arrival");
            let activation = self.current();
            if activation.region.as_ref().is_some_and(|region| !region.contains(&block)) {
                self.current_mut().set_arguments(block, &arguments);
                self.leave(None);
                continue;
            }
            let is_open = activation.analysis.cfg.is_header(block)
                || self.plan.is_final
                || self.plan.revisited.contains(&activation.key.with(block));
            let header = is_open.then(|| self.open_header(block, &arguments));
            if header.is_none() {
                self.current_mut().set_arguments(block, &arguments);
            }
            self.current_mut().walked.insert(block, header);
            self.walk_block(block);
        }
    }

    /// Starts a block that can be jumped to again, with a poll since it may be a loop's.
    fn open_header(&mut self, block: BlockId, arguments: &[Item]) -> BlockId {
        let (header, parameters) = self.open_block(arguments);
        self.current_mut().set_arguments(block, &parameters);
        self.start_round();
        header
    }

    pub(super) fn open_block(&mut self, arguments: &[Item]) -> (BlockId, Vec<Item>) {
        let block = self.new_block();
        self.jump_with(block, arguments);
        self.block = block;
        (block, arguments.iter().map(|_| self.add_value_parameter(block).into()).collect())
    }

    pub(super) fn jump_with(&mut self, block: BlockId, arguments: &[Item]) {
        let words: Vec<_> = arguments
            .iter()
            .map(|&item| self.words(item))
            .flat_map(|it| [it.tag, it.bits])
            .collect();
        self.jump(block, &words);
    }

    /// What the top of every loop has: a place for hoisted guards, and a poll.
    pub(super) fn start_round(&mut self) {
        self.before = None;
        self.globals.has_loop = true;
        let bet = Bet::Hoisting(self.current().node());
        if self.may(bet) {
            self.emit_with_exit(Op::Anchor, &[], Some(bet));
        }
        let limit = self.emit(Op::DepthLimit, &[]);
        self.guard(limit, None);
    }

    /// Ends the current block with a jump to a block of the activation at `level`.
    pub(super) fn arrive(&mut self, level: usize, target: BlockId, arguments: SmallVec<[Item; 2]>) {
        let activation = &mut self.activations[level];
        match activation.walked.get(&target) {
            Some(&Some(header)) => self.jump_with(header, &arguments),
            Some(None) => {
                self.is_outdated |= self.plan.revisited.insert(activation.key.with(target))
            }
            None => {
                let pending = activation.pending.entry(activation.analysis.cfg.position(target));
                pending.or_insert((target, Vec::new())).1.push((self.block, arguments));
            }
        }
    }

    fn move_to(&mut self, block: BlockId, index: usize) {
        self.current_mut().at = (block, index);
        let activation = self.current();
        self.site = self.sites.push(Site {
            code: activation.code,
            node: activation.node(),
            caller: activation.caller,
        });
        (self.before, self.alternative) = (None, None);
    }

    fn walk_block(&mut self, block: BlockId) {
        let graph = self.current().graph;
        self.is_too_large |= graph.blocks[block].insts.len() > LONGEST_BLOCK;
        for (index, &node) in graph.blocks[block].insts.iter().enumerate() {
            self.move_to(block, index);
            let operands: SmallVec<[Item; 4]> =
                graph[node].operands.iter().map(|&it| self.item(it)).collect();
            let edges = &graph.blocks[block].edges;
            match &graph[node].inst.op {
                _ if self.is_full() => return,
                ir::Op::Jump => self.follow(&edges[0]),
                ir::Op::Branch => self.branch(operands[0], edges),
                ir::Op::Switch => self.switch(operands[0], edges),
                ir::Op::Return => self.give_back(operands[0]),
                ir::Op::TailCall => self.tail_call(operands[0], &operands[1..]),
                op => match self.operation(op, &operands) {
                    Some(result) => _ = self.current_mut().items.insert(node, result),
                    None => return,
                },
            }
        }
    }

    fn item(&mut self, node: NodeId) -> Item {
        match self.current().graph[node].inst.op {
            ir::Op::Constant(value) => self.constant(value).into(),
            ir::Op::Callee => self.current().callee,
            _ => self.current().items[&node],
        }
    }

    fn follow(&mut self, edge: &Edge) {
        let activation = self.current();
        if activation.analysis.cfg.goes_back(activation.at.0, edge.target) {
            self.count(activation.code, Some(edge.target));
        }
        let arguments = edge.arguments.iter().map(|&argument| self.item(argument)).collect();
        self.arrive(self.activations.len() - 1, edge.target, arguments);
    }

    fn branch(&mut self, condition: Item, edges: &[Edge]) {
        let condition = self.words(condition);
        let truth = self.guard_kind(condition, Kind::Bool, None).bits;
        if let Some(known) = self.unit.as_int(truth) {
            return self.follow(&edges[usize::from(known == 0)]);
        }
        let (activation, seen) = (self.current(), self.feedback().seen);
        let (node, graph) = (activation.node(), activation.graph);
        // The loop being compiled will end some time, even though it has not yet.
        let is_way_out =
            |edge: &Edge| activation.region.as_ref().is_some_and(|it| !it.contains(&edge.target));
        let taken = [(Seen::TRUE, &edges[0]), (Seen::FALSE, &edges[1])]
            .map(|(way, to)| seen.has(way) || is_way_out(to));
        if taken[0] != taken[1] && seen.has(Seen::TRUE | Seen::FALSE) && self.may(Bet::Branch(node))
        {
            let expected = if taken[0] { truth } else { self.not(truth) };
            self.guard(expected, Some(Bet::Branch(node)));
            return self.follow(&edges[usize::from(taken[1])]);
        }
        let is_short = |edge: &Edge| graph.blocks[edge.target].insts.len() <= SHORT_SIDE;
        if edges.iter().any(is_short) && self.may(Bet::BothSides(node)) {
            self.emit_with_exit(Op::Anchor, &[], Some(Bet::BothSides(node)));
        }
        for (side, edge) in self.fork(truth).into_iter().zip(edges) {
            self.block = side;
            self.follow(edge);
        }
    }

    fn switch(&mut self, index: Item, edges: &[Edge]) {
        let index = self.words(index);
        let is_int = self.compare(Condition::Equal, index.tag, tag::INT);
        let index = self.select(is_int, index.bits, -1);
        if let Some(known) = self.unit.as_int(index) {
            return self.follow(&edges[(known as usize).min(edges.len() - 1)]);
        }
        let sides: Vec<BlockId> = edges.iter().map(|_| self.new_block()).collect();
        self.terminate(Op::Switch, &[index], sides.iter().copied().map(Edge::to).collect());
        for (side, edge) in sides.into_iter().zip(edges) {
            self.block = side;
            self.follow(edge);
        }
    }
}
