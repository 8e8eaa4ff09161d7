//! Which calls to inline.
//!
//! Inlining saves the call, but it matters more for what it reveals: the callee's arguments have
//! known kinds, and objects passed to it need not be made. It costs compile time and code, so
//! there is a budget. Calls that run most often, or reveal most, may draw on a reserve beyond it,
//! and those that seldom run get only a little of it.

use rustc_hash::FxHashSet;

use super::context::Context;
use super::frames::Frame;
use super::profile::Speculation;
use super::state::Item;
use super::virtuals::Sort;
use crate::ir::feedback::Callees;
use crate::ir::{self, Analysis, BlockId, Function};
use crate::opt::remarks::Hindrance;
use crate::runtime::CodeRef;

/// No more frames than this are inlined into one. Compiled code checks for that much depth on
/// entry, and leaves the last few levels below the limit to the interpreter.
pub const MOST_FRAMES: usize = 14;
/// Beyond this many frames, a function is inlined only if it is hardly larger than its call.
const USUAL_FRAMES: usize = 8;
/// The size of the largest function that is inlined, in instructions of the generic IR that have run.
const LARGEST_INLINED: usize = 250;
/// The size of the largest function that is inlined at a call with many callees.
const LARGEST_SLIGHT: usize = 60;
/// A function of this size, such as an accessor, takes no more code than a call of it would.
const LARGEST_FREE: usize = 24;
const BUDGET: usize = 1200;
/// A function whose own version has more bytes than this gains too little to be compiled again.
const LARGEST_REPEATED: usize = 8 << 10;
/// The extra budget for a call in an inner loop. One that saves making a closure gets as much again.
const RESERVE: usize = 900;
/// A function that is handed new closures may be inlined within itself this many times.
const MOST_HANDOFFS: u32 = 3;
/// Below this many calls with several callees, only a function that calls nothing is inlined.
const MOST_FORKS: usize = 1;
/// A call that fewer of a function's runs reach than this is inlined only while the unit is small.
/// Otherwise most of the time to compile would go on paths that hardly run.
const RARE_SHARE: f64 = 0.2;
const RARE_BUDGET: usize = 100;
/// Only this many of the blocks that lead to a call are asked how often it runs.
const MOST_BRANCHES: usize = 32;
/// A recursive function is inlined into itself, level by whole level, up to this size.
const RECURSION_BUDGET: usize = 320;

/// What one walk has inlined.
#[derive(Clone, Copy, Default)]
pub struct Tally {
    /// The cost so far.
    pub spent: usize,
    /// How many of the calls being inlined have several callees. Each multiplies the code.
    pub forks: usize,
    /// How many loops lie around the place where the unit starts.
    pub outer_loops: usize,
}

/// A call whose callee's code is known.
#[derive(Clone, Copy)]
pub struct Candidate<'a> {
    pub code: CodeRef,
    pub callee: Item,
    pub arguments: &'a [Item],
    /// Whether it is a tail call.
    pub replaces: bool,
}

impl Candidate<'_> {
    /// Whether the call comes back to a function by way of others, with a new closure for it. That
    /// looks like recursion, but is how one reads two records that are closures of the same code:
    ///
    /// ```text
    /// a((x, y) => b((p, q) => x * p + y * q))
    /// ```
    pub fn is_handoff(self, cx: &Context) -> bool {
        cx.frames.top().code != self.code
            && self.level(cx) <= MOST_HANDOFFS
            && self.arguments.iter().any(|&argument| is_new_closure(cx, argument))
    }

    /// How many of the frames have the callee's code already.
    fn level(self, cx: &Context) -> u32 {
        cx.frames.all().iter().filter(|frame| frame.code == self.code).count() as u32
    }

    fn budget(self, cx: &Context, tally: Tally) -> usize {
        let depths = cx.frames.all().iter().map(|it| it.analysis.loop_depths[it.at.0]);
        let is_in_inner_loop = depths.sum::<usize>() > tally.outer_loops;
        BUDGET + RESERVE * (usize::from(is_in_inner_loop) + usize::from(self.saves_closure(cx)))
    }

    /// Whether few runs of the unit come here. In a loop even a rare call is better inlined, since
    /// nothing can be hoisted past it.
    fn is_rare(self, cx: &Context) -> bool {
        let frames = cx.frames.all();
        frames.iter().all(|it| it.analysis.loop_depths[it.at.0] == 0)
            && !self.saves_closure(cx)
            && frames.iter().map(|frame| share_of_runs(cx, frame)).product::<f64>() < RARE_SHARE
    }

    fn saves_closure(self, cx: &Context) -> bool {
        self.arguments.iter().chain([&self.callee]).any(|&operand| is_new_closure(cx, operand))
    }
}

/// Roughly how many of a frame's runs reach its current block, by the branches that lead only there.
fn share_of_runs(cx: &Context, frame: &Frame) -> f64 {
    let Analysis { cfg, dominators, loop_depths, .. } = &*frame.analysis;
    let chain = std::iter::successors(Some(frame.at.0), |&it| Some(dominators.parent[it]));
    let share_of = |block: BlockId| {
        let &[from] = &cfg.predecessors[block][..] else { return None };
        let body = &frame.graph().blocks[from];
        let is_choice = matches!(frame.graph()[body.terminator()].inst.op, ir::Op::Branch)
            && loop_depths[from] == loop_depths[block];
        let history = is_choice.then(|| cx.profile().history(frame.code, body.terminator()))?;
        Some(history.share_of(body.edges[0].target == block))
    };
    chain.take(MOST_BRANCHES).take_while(|&it| it != BlockId::ENTRY).filter_map(share_of).product()
}

fn is_new_closure(cx: &Context, item: Item) -> bool {
    matches!(item, Item::Virtual(id) if matches!(cx.virtuals.sort(id), Sort::Closure(_)))
}

/// What a walk would meet in a function: a branch's side that never ran costs only a guard.
struct Hot {
    size: usize,
    callees: Vec<Callees>,
}

impl Hot {
    /// Measures the blocks that have run, and stops once the function is too large to inline.
    fn of(cx: &Context, code: CodeRef) -> Hot {
        let (function, mut hot) = (Function::of(&code), Hot { size: 0, callees: Vec::new() });
        let (mut pending, mut found) = (vec![BlockId::ENTRY], FxHashSet::default());
        while let Some(id) = pending.pop().filter(|_| hot.size <= allowed(cx, LARGEST_INLINED)) {
            let block = &function.graph.blocks[id];
            let op = |inst| &function.graph[inst].inst.op;
            hot.size += function.size_of(id);
            let calls = block.insts.iter().filter(|&&it| matches!(op(it), ir::Op::Call));
            let callees = calls.map(|&call| cx.profile().feedback(code, call).callees);
            hot.callees.extend(callees.filter(|it| it.count > 0));
            let is_bet = matches!(op(block.terminator()), ir::Op::Branch)
                && cx.setting().speculation == Speculation::Full;
            let ways =
                is_bet.then(|| cx.profile().ways_taken(code, id)).filter(|it| it.contains(&true));
            let taken =
                block.edges.iter().enumerate().filter(|(at, _)| ways.is_none_or(|it| it[*at]));
            let targets = taken.map(|(_, edge)| edge.target).chain(block.handler);
            pending.extend(targets.filter(|&target| found.insert(target)));
        }
        hot
    }
}

fn allowed(cx: &Context, usual: usize) -> usize {
    usual * cx.setting().inlining / 100
}

/// Whether a function is worth inlining at a call that has many others.
pub fn is_slight(cx: &Context, code: CodeRef) -> bool {
    let hot = Hot::of(cx, code);
    hot.size <= allowed(cx, LARGEST_SLIGHT) && hot.callees.iter().all(|it| it.count == 1)
}

/// What inlining the call would cost, or why it is not worth it.
pub fn cost(cx: &Context, call: Candidate, tally: Tally) -> Result<usize, Hindrance> {
    let (Candidate { code, replaces, .. }, Tally { spent, forks, .. }) = (call, tally);
    let (Hot { size, callees }, frames) = (Hot::of(cx, code), cx.frames.all());
    let recursive: Vec<_> = callees.iter().filter(|it| it.common().any(|it| it == code)).collect();
    // A call with several callees is inlined once for each, so it grows too fast to repeat.
    let most_levels = if recursive.iter().all(|it| it.count == 1) { 3 } else { 1 };
    let level = call.level(cx);
    let unrolled = || (0..=level).map(|depth| size * recursive.len().pow(depth)).sum::<usize>();
    let may_repeat = match recursive.len() {
        0 => level == 0 || call.is_handoff(cx),
        // Anywhere else, a recursive function is best reached through its own compiled version.
        _ if frames[0].code != code || cx.unit().convention.is_none() => false,
        _ => level <= most_levels && unrolled() <= allowed(cx, RECURSION_BUDGET),
    };
    let is_free = size <= allowed(cx, LARGEST_FREE) && level == 0;
    let most_frames = if is_free { MOST_FRAMES } else { USUAL_FRAMES };
    let has_room = cx.frames.present().count() + usize::from(!replaces) <= most_frames
        && frames.len() < USUAL_FRAMES + most_frames;
    // Even free functions must end somewhere, since each may call several more.
    let budget = allowed(cx, call.budget(cx, tally)) * if is_free { 2 } else { 1 };
    let is_repeated = !call.saves_closure(cx)
        && cx
            .profile()
            .compiled(code)
            .is_some_and(|(body, _)| body.len() > allowed(cx, LARGEST_REPEATED));
    let is_cheap = is_free || spent + size <= allowed(cx, RARE_BUDGET);
    let tests = [
        (cx.speculates() && cx.profile().parameters(code).is_some(), Hindrance::Unsettled),
        (may_repeat, Hindrance::Recursive),
        (size <= allowed(cx, LARGEST_INLINED) && !is_repeated, Hindrance::Large),
        (has_room, Hindrance::Deep),
        (spent + size <= budget, Hindrance::Budget),
        (is_cheap || !call.is_rare(cx), Hindrance::Rare),
        (forks <= MOST_FORKS || callees.is_empty(), Hindrance::Forks),
    ];
    tests.into_iter().find(|(passes, _)| !passes).map_or(Ok(size), |(_, why)| Err(why))
}
