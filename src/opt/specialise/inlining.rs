//! Which calls to inline.
//!
//! Inlining saves the call, but it matters more for what it reveals: the callee's arguments have
//! known kinds, and objects passed to it need not be made. It costs compile time and code.

use super::context::Context;
use crate::ir::feedback::Callees;
use crate::ir::{self, Function};
use crate::runtime::CodeRef;

/// No more frames than this are inlined into one. Compiled code checks for that much depth on
/// entry, and leaves the last few levels below the limit to the interpreter.
pub const MOST_FRAMES: usize = 8;
/// Sizes are counted in instructions of the generic IR.
const LARGEST_INLINED: usize = 250;
const BUDGET: usize = 1200;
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
}

/// What inlining the callee would cost, if that is worth it. `replaces` says that the call is a
/// tail call.
pub fn cost(
    cx: &Context,
    code: CodeRef,
    replaces: bool,
    Tally { spent, forks }: Tally,
) -> Option<usize> {
    let (function, frames) = (Function::of(&code), cx.frames.all());
    let size = function.size();
    let allowed = |usual: usize| usual * cx.setting.inlining / 100;
    let has_room = cx.frames.present().count() + usize::from(!replaces) <= MOST_FRAMES
        && frames.len() < 2 * MOST_FRAMES;
    let is_affordable = size <= allowed(LARGEST_INLINED) && spent + size <= allowed(BUDGET);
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
    let level = frames.iter().filter(|frame| frame.code == code).count() as u32;
    let unrolled = || (0..=level).map(|depth| size * recursive.len().pow(depth)).sum::<usize>();
    let is_worth_it = match recursive.len() {
        0 => level == 0,
        // Anywhere else, a recursive function is best reached through its own compiled version.
        _ if frames[0].code != code || cx.unit().convention.is_none() => false,
        _ => level <= most_levels && unrolled() <= allowed(RECURSION_BUDGET),
    };
    is_worth_it.then_some(size)
}
