//! Derived pointers, and the objects that they depend on.
//!
//! The collector finds an object by any word on a stack that points into its cell. A pointer into
//! an array's buffer is not such a word. So if a loop keeps only that pointer, the array may be
//! freed while the loop still reads it:
//!
//! ```text
//! d = Load(Data) row           the last use of `row`
//! Keep row                     which is why this is needed
//! n = Allocate(…)              may collect
//! x = Load(Item(…)) d …
//! ```
//!
//! Such a pointer is *derived*, and the object is its *owner*. A derived pointer is never a block's
//! parameter, so its owner can always be found by following first operands.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Home, Op, Unit};
use crate::ir::graph::Cfg;
use crate::ir::{BlockId, NodeId};

/// The object that must stay alive while `pointer` is in use, if the pointer does not see to that.
fn owner(unit: &Unit, mut pointer: NodeId) -> Option<NodeId> {
    if !unit.type_of(pointer).is_derived() {
        return None;
    }
    while unit.type_of(pointer).is_derived() {
        if matches!(unit.op(pointer), Op::Window(Home::Cell) | Op::Interior | Op::Card(_)) {
            return None;
        }
        pointer = *unit.graph[pointer].operands.first()?;
    }
    Some(pointer).filter(|&it| !unit.op(it).is_constant())
}

/// For each instruction that may collect, the owners of the derived pointers that are used after it.
pub fn at_risk(unit: &Unit, cfg: &Cfg) -> FxHashMap<NodeId, Vec<NodeId>> {
    let mut found: FxHashMap<NodeId, Vec<NodeId>> = FxHashMap::default();
    let mut seen: FxHashSet<(NodeId, BlockId)> = FxHashSet::default();
    if !unit.insts().any(|inst| unit.op(inst).may_collect()) {
        return found;
    }
    for &block in &cfg.order {
        for (index, &user) in unit.graph.blocks[block].insts.iter().enumerate() {
            for &pointer in &unit.graph[user].operands {
                let Some(owner) = owner(unit, pointer) else { continue };
                // Goes back from the use, along every path, as far as the definition.
                let mut pending = vec![(block, index)];
                while let Some((block, end)) = pending.pop() {
                    let insts = &unit.graph.blocks[block].insts[..end];
                    let defined = insts.iter().rposition(|&it| it == pointer);
                    let between = insts[defined.unwrap_or(0)..].iter();
                    for &inst in between.filter(|&&it| unit.op(it).may_collect()) {
                        let owners = found.entry(inst).or_default();
                        owners.extend((!owners.contains(&owner)).then_some(owner));
                    }
                    let sources = cfg.predecessors[block].iter().filter(|_| defined.is_none());
                    let sources = sources.filter(|&&from| seen.insert((pointer, from)));
                    pending.extend(sources.map(|&it| (it, unit.graph.blocks[it].insts.len())));
                }
            }
        }
    }
    found
}
