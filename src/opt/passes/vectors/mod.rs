//! Vectorisation: runs several rounds of a simple loop at once, two words to an instruction.
//!
//! ```text
//!                                  if the lists do not overlap closely:
//!                                      while i + 3 < n:
//!                                          b[i … i + 3] = a[i … i + 3] * 2.0;  i += 4
//! while i < n:                     while i < n:
//!     b[i] = a[i] * 2.0;  i += 1       b[i] = a[i] * 2.0;  i += 1
//! ```
//!
//! The loop itself stays as it is, and does whatever the vector loop leaves: the last few rounds, or
//! all of them. That is also how the vector loop fails. It makes every load and every check of its
//! rounds before any store, and if a check fails in some lane it hands over without storing. The
//! loop then meets the failure in the right round, with the right items stored.
//!
//! Each lane does just what its round would have done. Only sums of integers are reordered.
//!
//! [`plan`] decides whether a loop suits, and [`write`] adds the vector loop.

mod plan;
mod write;

use super::analysis::{Loop, Ranges};
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;
use crate::opt::remarks::Verdict;
use plan::Plan;

pub fn vectorise(unit: &mut Unit) -> bool {
    let cfg = Cfg::of(&unit.graph);
    let dominators = Dominators::of(&cfg);
    let (ranges, mut plans) = (std::cell::OnceCell::new(), Vec::new());
    for each in Loop::all(unit, &cfg, &dominators).into_iter().filter(|it| it.is_innermost) {
        let ranges = || ranges.get_or_init(|| Ranges::of(unit, &cfg, &dominators)).as_ref();
        plans.push((Plan::of(unit, &each, &dominators, ranges), each));
    }
    for (plan, each) in &plans {
        let verdict = plan.as_ref().map(|plan| plan.rounds());
        unit.remark(
            each.header(),
            verdict.map_or_else(|&it| Verdict::NotVectorised(it), Verdict::Vectorised),
        );
        plan.iter().for_each(|plan| write::vector_loop(unit, each, plan));
    }
    plans.iter().any(|(plan, _)| plan.is_ok())
}
