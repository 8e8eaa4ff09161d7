//! Which calls to inline.
//!
//! Inlining saves the call, but it matters more for what it reveals: the callee's arguments have
//! known kinds, and objects passed to it need not be made. It costs compile time and code, so
//! there is a budget. Calls that run most often, or reveal most, may draw on a reserve beyond it.

use super::context::Context;
use super::state::Item;
use super::virtuals::Sort;
use crate::ir::feedback::Callees;
use crate::ir::{self, Function};
use crate::runtime::CodeRef;

/// No more frames than this are inlined into one. Compiled code checks for that much depth on
/// entry, and leaves the last few levels below the limit to the interpreter.
pub const MOST_FRAMES: usize = 8;
/// Sizes are counted in instructions of the generic IR.
const LARGEST_INLINED: usize = 250;
const BUDGET: usize = 1200;
/// For calls in an inner loop, and as much again for those that keep a closure from being made.
const RESERVE: usize = 900;
/// A function that is handed new closures may be inlined within itself this many times.
const MOST_HANDOFFS: u32 = 3;
/// Below this many calls with several callees, only a function that calls nothing is inlined.
const MOST_FORKS: usize = 1;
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
        let mut operands = self.arguments.iter().chain([&self.callee]);
        let saves_closure = operands.any(|&operand| is_new_closure(cx, operand));
        BUDGET + RESERVE * (usize::from(is_in_inner_loop) + usize::from(saves_closure))
    }
}

fn is_new_closure(cx: &Context, item: Item) -> bool {
    matches!(item, Item::Virtual(id) if matches!(cx.virtuals.sort(id), Sort::Closure(_)))
}

/// What inlining the call would cost, if that is worth it.
pub fn cost(cx: &Context, call: Candidate, tally: Tally) -> Option<usize> {
    let (Candidate { code, replaces, .. }, Tally { spent, forks, .. }) = (call, tally);
    let (function, frames) = (Function::of(&code), cx.frames.all());
    let size = function.size();
    let allowed = |usual: usize| usual * cx.setting.inlining / 100;
    let has_room = cx.frames.present().count() + usize::from(!replaces) <= MOST_FRAMES
        && frames.len() < 2 * MOST_FRAMES;
    let is_affordable =
        size <= allowed(LARGEST_INLINED) && spent + size <= allowed(call.budget(cx, tally));
    if !cx.speculates() || !has_room || !is_affordable || cx.profile.parameters(code).is_none() {
        return None;
    }
    let insts = function.graph.blocks.iter().flat_map(|block| &block.insts);
    let calls = insts.filter(|&&it| matches!(function.graph[it].inst.op, ir::Op::Call));
    let callees = calls.map(|&call| cx.profile.feedback(code, call).callees);
    let callees: Vec<Callees> = callees.filter(|&it| it != Callees::None).collect();
    if forks > MOST_FORKS && !callees.is_empty() {
        return None;
    }
    let recursive: Vec<_> = callees.iter().filter(|it| it.known().contains(&code)).collect();
    // A call with several callees is inlined once for each, so it grows too fast to repeat.
    let most_levels = if recursive.iter().all(|it| it.known().len() == 1) { 3 } else { 1 };
    let level = call.level(cx);
    let unrolled = || (0..=level).map(|depth| size * recursive.len().pow(depth)).sum::<usize>();
    let is_worth_it = match recursive.len() {
        0 => level == 0 || call.is_handoff(cx),
        // Anywhere else, a recursive function is best reached through its own compiled version.
        _ if frames[0].code != code || cx.unit().convention.is_none() => false,
        _ => level <= most_levels && unrolled() <= allowed(RECURSION_BUDGET),
    };
    is_worth_it.then_some(size)
}
