//! Keeps alive the objects that [derived pointers](crate::opt::low::owners) point into.
//!
//! ```text
//! d = Load(Data) s             d = Load(Data) s
//!                              Keep s
//! b = Wide(Pack) x, y          b = Wide(Pack) x, y
//! …  d  …                      …  d  …
//! ```
//!
//! Other passes are free to move and share such pointers, so this comes after them all, and is the
//! one pass that cannot be turned off.

use crate::ir::graph::Cfg;
use crate::opt::Unit;
use crate::opt::low::{Op, owners};

pub fn keep(unit: &mut Unit) -> bool {
    let at_risk = owners::at_risk(unit, &Cfg::of(&unit.graph));
    unit.rewrite(|unit, inst, insts| {
        let owners = at_risk.get(&inst).into_iter().flatten();
        insts.extend(owners.map(|&owner| unit.add_beside(inst, Op::Keep, &[owner])));
        insts.push(inst);
    });
    !at_risk.is_empty()
}
