//! For a stress mode: makes some guards fail now and then, though their conditions hold.
//!
//! ```text
//!                                      Sabotage(7) else exit3[x]
//! p = Guard(true) c else exit3[x]      p = Guard(true) c else exit3[x]
//! ```
//!
//! Most side exits are never taken, so a wrong snapshot could hide for years. Leaving is always
//! right, so if it changes what a program does, the snapshot was wrong.

use crate::opt::Unit;
use crate::opt::exits::SABOTAGE;
use crate::opt::low::{Op, SideExit};

pub fn insert(unit: &mut Unit, seed: u64) -> bool {
    let mut random = fastrand::Rng::with_seed(seed ^ unit.graph.nodes.len() as u64);
    let (count, period) = (unit.graph.nodes.len(), random.u16(5..200));
    unit.rewrite(|unit, inst, insts| {
        if let Some(exit) = unit.graph[inst].inst.exit
            && unit.op(inst) != Op::Leave
            && random.u8(..3) == 0
        {
            let held = unit.graph[inst].held().to_vec();
            let twin = unit.add_beside(inst, Op::Sabotage(period), &[]);
            unit.graph[twin].redirect(SideExit { reason: SABOTAGE, ..exit }, &held);
            insts.push(twin);
        }
        insts.push(inst);
    });
    unit.graph.nodes.len() > count
}
