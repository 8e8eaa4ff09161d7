//! Speculation: translates generic IR to low IR, betting on the feedback.
//!
//! It is an abstract interpreter. It *walks* the blocks that have run, knowing for each value only
//! which instructions compute it, and emits what is left once everything known has been used. So
//! `a + b`, which has only ever added integers, becomes two tag checks and a checked addition, and
//! the next instruction knows that the sum is an integer.
//!
//! | file | job |
//! |---|---|
//! | [`walk`], [`inlining`] | follow control flow, within a function and into its callees |
//! | [`operations`] | each operation's feedback, fast paths and reasons for leaving |
//! | [`fast_path`] | tries fast paths in turn, and turns what each requires into guards or branches |
//! | [`joins`], [`headers`], [`globals`] | what happens where paths meet; which globals live in registers |
//! | [`context`] | holds the parts below, and emits side exits from them |
//! | [`emitter`] | the unit being written |
//! | [`frames`] | the interpreter's frames, as they would be |
//! | [`state`] | what is known on the current path |
//! | [`virtuals`] | objects that have not been allocated |
//! | [`wide`] | big integers that have not been allocated |
//! | [`snapshot`] | describes all that for a side exit |
//! | [`plan`] | what earlier walks have found |
//! | [`black_box`] | keeps the work that `:bench` times from being removed |

mod black_box;
mod context;
mod emitter;
mod fast_path;
mod frames;
mod globals;
mod headers;
mod inlining;
mod joins;
mod operations;
mod plan;
mod profile;
mod snapshot;
mod state;
mod technique;
mod virtuals;
mod walk;
mod wide;

pub use context::Specialised;
pub use operations::feedback;
pub use profile::{Assumptions, Entry, LiveValues, Profile, Setting, Speculation};
pub use technique::Technique;
pub use walk::LOOP_END;
pub use walk::calls::NEW_ARGUMENTS;

use super::exits::{self, Reason};
use crate::ir::Function;
use crate::runtime::{CodeRef, Runtime};
use context::Context;
use plan::Plan;
use walk::calls;

/// A unit is compiled whole until it has this many nodes for each unit of weight in a piece.
const NODES_PER_WEIGHT: usize = 8;

/// Every reason for a side exit.
pub const REASONS: &[&Reason] = &[
    exits::NEW_KIND,
    exits::NEW_SHAPE,
    exits::FAULT,
    exits::SIGNAL,
    exits::MOVED_CHECK,
    exits::STEADY,
    exits::MERGED,
    exits::UNCERTAIN,
    exits::PREDICATE,
    exits::LONG_LOOP,
    exits::SABOTAGE,
    fast_path::NEW_PATH,
    walk::LOOP_END,
    walk::marks::DEBUGGER,
    calls::NEW_CALLEE,
    calls::NEW_ARGUMENTS,
    calls::DEPTH,
    wide::VAST,
    operations::narrow::WIDE,
    operations::operands::OVERFLOW,
    operations::operands::FRACTION,
    operations::operands::ODD_NUMBER,
    operations::sequences::NEW_SLOTS,
    operations::strings::NEW_TEXT,
    operations::dicts::keys::NEW_KEY,
];

/// Every fast path, and every other way in which the specialiser improves code.
pub fn techniques() -> Vec<Technique> {
    [calls::techniques(), context::techniques(), operations::techniques()].concat()
}

/// Translates a function, or one of its loops, to low IR. Gives `None` if the code is too large.
pub fn specialise(
    code: CodeRef,
    entry: Entry,
    profile: &dyn Profile,
    setting: Setting,
    runtime: &mut Runtime,
) -> Option<Specialised> {
    let (mut plan, pieces) = (Plan::default(), &Function::of(&code).pieces);
    loop {
        plan.start_walk();
        let mut cx = Context::new(profile, setting, runtime, &mut plan);
        if pieces.can_replace(entry.header()) {
            cx.limit_nodes(NODES_PER_WEIGHT * pieces.weight());
        }
        match entry {
            Entry::Call => calls::enter_function(&mut cx, code)?,
            Entry::Loop { header, live, given } => {
                walk::enter_loop(&mut cx, code, header, live, given)?
            }
        }
        if cx.is_too_large() {
            return None;
        }
        if let Some(specialised) = cx.finish() {
            return Some(specialised);
        }
    }
}
