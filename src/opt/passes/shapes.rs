//! Guard merging: makes one check of a sequence's shape do for all that follow it in a block.
//!
//! ```text
//! p = Guard(true) Matches(RECORD 0=Float) s        p = Guard(true) Matches(RECORD 0=Float 1=Float) s
//! x = Load … Field(0) p                            x = Load … Field(0) p
//! q = Guard(true) Matches(RECORD 1=Float) s
//! y = Load … Field(1) q                            y = Load … Field(1) p
//! ```
//!
//! Failing early does no harm: the interpreter goes on from there, and comes to the later access.

use rustc_hash::FxHashMap;

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::exits::{MERGED, NEW_SHAPE};
use crate::opt::low::{Op, Pattern, SideExit};

pub fn merge(unit: &mut Unit) -> bool {
    let mut merged = FxHashMap::default();
    for block in unit.graph.blocks.indices() {
        let (mut firsts, mut patterns) = (FxHashMap::default(), FxHashMap::default());
        let mut insts = std::mem::take(&mut unit.graph.blocks[block].insts);
        for &guard in &insts {
            let Some((shape, pattern)) = checked(unit, guard) else { continue };
            match firsts.get_mut(&shape) {
                Some((first, all)) if pattern.decides(*all) != Some(false) => {
                    *all = *all & pattern;
                    merged.insert(guard, *first);
                    patterns.insert(*first, (shape, *all));
                }
                _ if unit.graph[guard].inst.exit.is_some_and(|it| it.reason == NEW_SHAPE) => {
                    firsts.insert(shape, (guard, pattern));
                }
                _ => {}
            }
        }
        for inst in std::mem::take(&mut insts).into_iter().filter(|it| !merged.contains_key(it)) {
            if let Some(&(shape, all)) = patterns.get(&inst) {
                let condition = unit.add_beside(inst, Op::Matches(all), &[shape]);
                let guard = &mut unit.graph[inst];
                guard.operands[0] = condition;
                guard.inst.exit = guard.inst.exit.map(|it| SideExit { reason: MERGED, ..it });
                insts.push(condition);
            }
            insts.push(inst);
        }
        unit.graph.blocks[block].insts = insts;
    }
    unit.graph.substitute(merged.iter().map(|(&guard, &first)| (guard, first)));
    !merged.is_empty()
}

/// The shape that a guard checks, and what for.
fn checked(unit: &Unit, guard: NodeId) -> Option<(NodeId, Pattern)> {
    let condition = *unit.graph[guard].operands.first()?;
    match (unit.op(guard), unit.op(condition)) {
        (Op::Guard(true), Op::Matches(it)) => Some((unit.graph[condition].operands[0], it)),
        _ => None,
    }
}
