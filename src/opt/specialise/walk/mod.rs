//! Walks a function's blocks: the unit's own, or those of a call that is being inlined.
//!
//! A block is walked once, when everything that leads forward to it has been. A branch that has
//! only ever gone one way becomes a guard, so code that never ran is never compiled.
//! Inlining a call walks the callee's blocks in turn, so [`calls`] is a part of this module.

pub mod calls;
pub mod marks;

use std::collections::BTreeMap;
use std::convert::Infallible;

use rustc_hash::{FxHashMap, FxHashSet};

use super::black_box;
use super::context::{Context, Shortcut};
use super::emitter::{DeadEnd, Walked, Words};
use super::fast_path::{NEW_PATH, Path, expect};
use super::headers::{self, Header};
use super::joins;
use super::operations;
use super::plan::Key;
use super::profile::LiveValues;
use super::state::{Arrival, Item, Items};
use crate::ir::graph::Edge;
use crate::ir::{self, BlockId, Function, NodeId};
use crate::opt::exits::{AHEAD, Bet, MOVED_CHECK, Reason, SIGNAL, STEADY};
use crate::opt::low::{Field, Op, Type};
use crate::runtime::{Binary, CodeRef, Comparison, Kind};

pub const LOOP_END: &Reason = &Reason::new("end", "the loop ended", "the loop goes on");

/// A branch whose sides are no longer than this may become a select.
const SHORT_SIDE: usize = 16;
/// A chain of tests is looked back along only this far.
const MOST_CASES: usize = 64;

/// The work that is left in each frame, outermost first.
#[derive(Default)]
pub struct Walk {
    pub agendas: Vec<Agenda>,
    pub inlined: super::inlining::Tally,
    /// The closure that a loop was given, with its code.
    pub given: Option<(Words, CodeRef)>,
}

#[derive(Default)]
pub struct Agenda {
    /// Blocks yet to be walked, by their position in the order.
    pending: BTreeMap<u32, (BlockId, Vec<Arrival>)>,
    /// Blocks that have been walked, with their headers if they are open to later arrivals.
    walked: FxHashMap<BlockId, Option<Header>>,
    /// The blocks of the loop or piece, if only that is being compiled.
    region: Option<FxHashSet<BlockId>>,
    /// Whether the walk started in the middle of a loop that has other ways in.
    is_irreducible: bool,
    /// Where a tail call to this same function goes.
    pub restart: Option<Header>,
    pub returns: Vec<Arrival>,
}

/// On-stack replacement: starts at a loop's header, or at the first block of a piece, with the
/// values of the frame that is running it.
pub fn enter_loop(
    cx: &mut Context,
    code: CodeRef,
    header: BlockId,
    live: LiveValues,
    given: Option<(NodeId, CodeRef)>,
) -> Option<()> {
    let (graph, analysis) = (&Function::of(&code).graph, cx.profile().analysis(code)?);
    let frame = cx.parameter(BlockId::ENTRY, Type::Frame);
    let closure = cx.load(Field::FrameClosure, frame);
    let callee = calls::callee_item(cx, code, closure);
    cx.push_frame(code, callee, analysis.clone(), header);

    let (parameters, nil) = (&graph.blocks[header].parameters, cx.nil());
    parameters.iter().for_each(|&unused| cx.frames.define(unused, nil.into()));
    let piece = Function::of(&code).pieces.blocks_from(header);
    let whole_loop = || analysis.cfg.loop_of(graph, &analysis.dominators, header);
    let region = piece.map_or_else(whole_loop, <[BlockId]>::to_vec);
    if piece.is_some() {
        cx.start_piece();
    }
    let mut used: FxHashSet<NodeId> =
        region.iter().flat_map(|&block| graph.uses_in(block)).collect();
    used.extend(marks::read_by_conditions(code, &analysis, &region));
    let mut loaded = Vec::new();
    for node in analysis.live_before(&code, header, 0) {
        if !parameters.contains(&node) {
            cx.frames.leave_in_place(node);
            if !used.contains(&node) {
                continue;
            }
        }
        let value = cx.load_value(|half| Field::Register(live(node).0, half), frame);
        cx.frames.define(node, value.into());
        loaded.push((node, value));
    }
    let is_irreducible = region.iter().any(|&block| !analysis.dominators.dominates(header, block));
    let region = Some(region.into_iter().collect());
    let mut walk = Walk::default();
    walk.inlined.outer_loops = analysis.loop_depths[header];
    walk.agendas.push(Agenda { region, is_irreducible, ..Agenda::default() });

    let start = || -> Walked<()> {
        calls::check_depth(cx)?;
        for (node, value) in loaded {
            let value = expect(cx, value, live(node).1.kinds(), cx.worth(Bet::Kind(node)))?;
            match piece {
                Some(_) => operations::narrow::expect_small(cx, value, live(node).1)?,
                None => operations::narrow::expect_sign(cx, value, live(node).1)?,
            }
            cx.frames.define(node, value.into());
        }
        given.map(|given| calls::expect_given(&mut walk, cx, given)).transpose()?;
        if piece.is_some() {
            let key = cx.frames.top().key.with((header, "piece"));
            cx.globals.note_piece(key);
            operations::globals::promote(cx, key)?;
        }
        let arguments = parameters.iter().map(|&it| cx.frames.top().item(it)).collect();
        Err(walk.blocks_from(cx, header, arguments))
    };
    _ = { start }();
    Some(())
}

impl Walk {
    pub fn agenda(&mut self) -> &mut Agenda {
        self.agendas.last_mut().expect("there is one for each frame")
    }

    /// Walks the top frame from a block, entered with `arguments`, until every path has ended.
    pub fn blocks_from(&mut self, cx: &mut Context, start: BlockId, arguments: Items) -> DeadEnd {
        let mut end = self.arrive(cx, self.agendas.len() - 1, start, arguments);
        while let Some((_, (block, arrivals))) = self.agenda().pending.pop_first() {
            let Err(dead_end) = self.block(cx, block, arrivals);
            end = dead_end;
        }
        end
    }

    fn block(
        &mut self,
        cx: &mut Context,
        id: BlockId,
        arrivals: Vec<Arrival>,
    ) -> Walked<Infallible> {
        cx.move_to(id, 0);
        let arguments = joins::merge(cx, arrivals)?;
        if self.is_outside(id) {
            // A piece ends every time that it runs, and stores are quicker than a side exit's words.
            if cx.piece().is_some() {
                cx.demote_globals(|_| true);
            }
            // It may be the header of a loop around this one, whose old values other paths use.
            let hidden = cx.frames.hide_parameters(id, &arguments);
            let end = cx.leave(LOOP_END, None);
            cx.frames.uncover(hidden);
            return Err(end);
        }
        cx.frames.define_parameters(id, &arguments);
        let (code, key) = (cx.frames.top().code, cx.frames.top().key.with(id));
        let analysis = cx.frames.top().analysis.clone();
        self.agenda().walked.insert(id, None);
        if analysis.cfg.is_header(id) || cx.plan.is_revisited(key) || cx.plan.is_final() {
            let mut sources = analysis.cfg.predecessors[id].iter();
            let is_natural = !self.agenda().is_irreducible
                && sources.all(|&from| {
                    !analysis.cfg.goes_back(from, id) || analysis.dominators.dominates(id, from)
                });
            let (header, parameters) = open_loop(cx, key, &arguments, is_natural)?;
            self.agenda().walked.insert(id, Some(header));
            cx.frames.define_parameters(id, &parameters);
            start_round(cx);
        }

        let graph = &Function::of(&code).graph;
        let block = &graph.blocks[id];
        for (index, &node) in block.insts.iter().enumerate() {
            if cx.is_too_large() {
                break;
            }
            cx.move_to(id, index);
            let mut operands: Items = graph[node].operands.iter().map(|&it| item(cx, it)).collect();
            black_box::hide_operands(cx, &graph[node].inst.op, &mut operands);
            let result = self.inst(cx, &graph[node].inst.op, &operands, &block.edges)?;
            let result = black_box::guard_result(cx, &graph[node].inst.op, &operands, result);
            cx.frames.define(node, result);
        }
        Err(cx.give_up())
    }

    fn inst(
        &mut self,
        cx: &mut Context,
        op: &ir::Op,
        operands: &[Item],
        edges: &[Edge],
    ) -> Walked<Item> {
        match op {
            ir::Op::Jump => Err(self.follow(cx, &edges[0])),
            ir::Op::Branch => self.branch(cx, operands[0], edges).map(|never| match never {}),
            ir::Op::Switch => Err(self.switch(cx, operands[0], edges)),
            // A loop's frame is the interpreter's to end. A block that ends it can be among the
            // loop's own, since its handler may lead back to the header.
            ir::Op::Return | ir::Op::TailCall if self.agenda().region.is_some() => {
                Err(cx.leave(LOOP_END, None))
            }
            ir::Op::Return => Err(calls::give_back(self, cx, operands[0])),
            ir::Op::TailCall => {
                let result = calls::call(self, cx, operands[0], &operands[1..], true)?;
                Err(calls::give_back(self, cx, result))
            }
            ir::Op::GetLocal(_) | ir::Op::SetLocal(_) => Ok(operands[0]),
            ir::Op::Mark(mark) => marks::visit(self, cx, mark),
            ir::Op::Call => calls::call(self, cx, operands[0], &operands[1..], false),
            ir::Op::Throw if let Some((level, handler)) = nearest_handler(cx) => {
                cx.note(Shortcut::ThrowAsJump);
                Err(self.arrive(cx, level, handler, operands.into()))
            }
            _ => operations::specialise(cx, op, operands),
        }
    }

    fn is_outside(&mut self, block: BlockId) -> bool {
        self.agenda().region.as_ref().is_some_and(|region| !region.contains(&block))
    }

    /// Ends the path with a jump to a block of the frame at `level`.
    fn arrive(&mut self, cx: &mut Context, level: usize, target: BlockId, items: Items) -> DeadEnd {
        let (agenda, frame) = (&mut self.agendas[level], &cx.frames.all()[level]);
        let (key, position) = (frame.key.with(target), frame.analysis.cfg.position(target));
        match agenda.walked.get(&target) {
            Some(Some(header)) => header.go_round(cx, &items),
            Some(None) => {
                cx.plan.note_revisit(key);
                cx.suspend().1
            }
            None => {
                let arrival = cx.set_aside(items);
                agenda.pending.entry(position).or_insert((target, Vec::new())).1.push(arrival);
                cx.dead_end()
            }
        }
    }

    fn follow(&mut self, cx: &mut Context, edge: &Edge) -> DeadEnd {
        let frame = cx.frames.top();
        if frame.analysis.cfg.goes_back(frame.at.0, edge.target) {
            cx.count(frame.code, Some(edge.target));
        }
        let arguments = edge.arguments.iter().map(|&argument| item(cx, argument)).collect();
        self.arrive(cx, self.agendas.len() - 1, edge.target, arguments)
    }

    fn branch(&mut self, cx: &mut Context, condition: Item, edges: &[Edge]) -> Walked<Infallible> {
        let condition = cx.words(condition);
        let condition = Path::guarded(cx, None).unbox(condition, Kind::Bool)?;
        let edge = |truth: bool| &edges[usize::from(!truth)];
        if let Some(known) = cx.as_int(condition) {
            return Err(self.follow(cx, edge(known != 0)));
        }
        // The loop being compiled will end some time, even though it has not yet.
        let taken = cx.profile().ways_taken(cx.frames.top().code, cx.frames.top().at.0);
        let [if_true, if_false] = [0, 1].map(|it| taken[it] || self.is_outside(edges[it].target));
        if if_true != if_false
            && taken.contains(&true)
            && let Some(bet) = cx.bet(Bet::Branch)
            && !is_in_restless_switch(cx)
        {
            let proof = cx.guard((condition, if_true), NEW_PATH, Some(bet))?;
            learn_kind(cx, if_true, proof);
            return Err(self.follow(cx, edge(if_true)));
        }
        let graph = cx.frames.top().graph();
        let is_short = |edge: &Edge| {
            let insts = graph.blocks[edge.target].insts.iter();
            insts.filter(|&&it| !graph[it].inst.op.is_free()).nth(SHORT_SIDE).is_none()
        };
        if edges.iter().any(is_short)
            && let Some(bet) = cx.bet(Bet::BothSides)
        {
            let history = cx.profile().history(cx.frames.top().code, cx.frames.top().node());
            let reason = if history.is_steady() { STEADY } else { MOVED_CHECK };
            cx.with_exit(Op::Anchor, &[], reason, Some(bet));
        }
        let (sides, state) = ([cx.new_block(), cx.new_block()], cx.state.clone());
        cx.branch(condition, sides);
        for (side, truth) in sides.into_iter().zip([true, false]) {
            cx.state = state.clone();
            let proof = cx.enter_side(side, condition, truth);
            learn_kind(cx, truth, proof);
            _ = self.follow(cx, edge(truth));
        }
        Err(cx.dead_end())
    }

    fn switch(&mut self, cx: &mut Context, index: Item, edges: &[Edge]) -> DeadEnd {
        let index = cx.words(index);
        let is_int = cx.is(Kind::Int, index);
        let index = cx.select(is_int, index.bits, -1);
        if let Some(known) = cx.as_int(index) {
            return self.follow(cx, &edges[(known as usize).min(edges.len() - 1)]);
        }
        let sides: Vec<Edge> = edges.iter().map(|_| Edge::to(cx.new_block())).collect();
        let (mut end, state) =
            (cx.terminate(Op::Switch, &[index], sides.clone()), cx.state.clone());
        for (side, edge) in sides.into_iter().zip(edges) {
            cx.enter(side.target);
            cx.state = state.clone();
            end = self.follow(cx, edge);
        }
        end
    }
}

/// Opens a header, with the globals that its loop uses in registers.
pub fn open_loop(
    cx: &mut Context,
    key: Key,
    arguments: &[Item],
    is_natural: bool,
) -> Walked<(Header, Items)> {
    operations::globals::promote(cx, key)?;
    let arguments = headers::widen_carried(cx, key, arguments)?;
    Ok(Header::open(cx, key, &arguments, is_natural))
}

/// What the top of every loop has: a place for hoisted guards, and a safepoint.
pub fn start_round(cx: &mut Context) {
    if let Some(bet) = cx.bet(Bet::Hoisting) {
        let anchor = cx.with_exit(Op::Anchor, &[], MOVED_CHECK, Some(bet));
        for reason in AHEAD {
            if cx.worth(bet.blamed_for(reason)).is_none() {
                cx.note_lost(anchor, reason);
            }
        }
    }
    cx.with_exit(Op::Poll, &[], SIGNAL, None);
}

fn item(cx: &mut Context, node: NodeId) -> Item {
    let frame = cx.frames.top();
    match frame.graph()[node].inst.op {
        ir::Op::Constant(value) => cx.constant(value).into(),
        ir::Op::Callee => cx.state.resolved(frame.callee),
        _ => cx.state.resolved(frame.item(node)),
    }
}

/// Whether the current branch is one of a chain of tests on one value, where two new cases have each
/// cost a compilation already. The rest are then likely to come too, so they are compiled now.
fn is_in_restless_switch(cx: &Context) -> bool {
    const SURPRISES: usize = 2;
    let (frame, graph) = (cx.frames.top(), cx.frames.top().graph());
    let subject = |block: BlockId| {
        let branch = &graph[graph.blocks[block].terminator()];
        let test = &graph
            [*branch.operands.first().filter(|_| matches!(branch.inst.op, ir::Op::Branch))?];
        let is_equality =
            matches!(test.inst.op, ir::Op::Binary(Binary::Compare(Comparison::Equal)));
        is_equality.then(|| graph.original(test.operands[0]))
    };
    let Some(own) = subject(frame.at.0) else { return false };
    let earlier = |&block: &BlockId| match frame.analysis.cfg.predecessors[block][..] {
        [only] if subject(only) == Some(own) => Some(only),
        _ => None,
    };
    let chain = std::iter::successors(Some(frame.at.0), earlier).take(MOST_CASES);
    let bets = chain.map(|block| Bet::Branch(graph.blocks[block].terminator()));
    bets.filter(|&bet| cx.profile().losses(frame.code, bet) > 0).count() >= SURPRISES
}

/// If the current branch is on a value's kind, unboxes the value on the side that tells its kind.
fn learn_kind(cx: &mut Context, truth: bool, proof: NodeId) {
    let (frame, graph) = (cx.frames.top(), cx.frames.top().graph());
    let test = &graph[graph[frame.node()].operands[0]];
    let ir::Op::Is(kinds) = test.inst.op else { return };
    let (kinds, operand) = (if truth { kinds } else { kinds.others() }, test.operands[0]);
    if let Some(kind) = kinds.only().filter(|kind| kind.tag().is_some())
        && frame.at.1 > 0
        && graph.blocks[frame.at.0].insts[frame.at.1 - 1] == graph[frame.node()].operands[0]
        && let Item::Words(value) = item(cx, operand)
    {
        let value: Words = cx.state.refined(value);
        cx.refine(value, kind, proof);
    }
}

/// The innermost handler in the unit, with its frame's level.
fn nearest_handler(cx: &Context) -> Option<(usize, BlockId)> {
    let frames = cx.frames.all().iter().enumerate().rev();
    // What a breakpoint's condition throws is not the program's to catch.
    let mut frames = frames.take_while(|(_, frame)| !matches!(frame.op(), ir::Op::Mark(_)));
    frames.find_map(|(level, it)| Some((level, it.handler()?)))
}
