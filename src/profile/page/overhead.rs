//! Picks out the instructions that are there only for the profiler, so that a reader does not take
//! them for the program's: its counters, and the stores around a call to a helper.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::engine::Version;
use crate::ir::NodeId;
use crate::jit::{AsmLine, Origin, Part};
use crate::opt::Unit;
use crate::opt::exits::Source;
use crate::opt::low::{Field, Op};

/// The nodes that count rounds and calls. A count is kept in a register like any other number, so
/// they are known only by this: a count needs them, and nothing else does.
pub fn counting(version: &Version, unit: &Unit) -> FxHashSet<NodeId> {
    let inputs: FxHashMap<_, _> = unit.graph.parameter_inputs().into_iter().collect();
    let needed_by = |mut pending: Vec<NodeId>| {
        let mut needed = FxHashSet::default();
        while let Some(node) = pending.pop() {
            if needed.insert(node) {
                pending.extend(unit.graph[node].own());
                pending.extend(inputs.get(&node).into_iter().flatten());
            }
        }
        needed
    };
    let (mut counts, mut others) = (Vec::new(), Vec::new());
    for inst in unit.insts() {
        let node = &unit.graph[inst];
        if node.inst.op == Op::Store(Field::Counter) {
            counts.push(inst);
        }
        let Some(exit) = node.inst.exit else { continue };
        let unsaved = &version.exits[exit.id].state.counts;
        for (index, &word) in node.held().iter().enumerate() {
            let is_count =
                unsaved.iter().any(|it| matches!(it.1, Source::Words(tag) if index == tag + 1));
            if is_count { &mut counts } else { &mut others }.push(word);
        }
    }
    let mut counting = needed_by(counts);
    counting.retain(|&node| match unit.op(node) {
        Op::Load(field) | Op::Store(field) => field == Field::Counter,
        op => op.is_pure(),
    });
    others.extend(unit.insts().filter(|inst| !counting.contains(inst)));
    &counting - &needed_by(others)
}

/// Whether a machine instruction is the profiler's. Live-range splitting copies the program's
/// values by rotating them, and its copies take the origin of whatever is beside them.
pub fn is_overhead(line: &AsmLine, counting: &FxHashSet<NodeId>) -> bool {
    let is_ours = |it: Origin| it.part == Part::Callout || counting.contains(&it.inst);
    line.origin.is_some_and(is_ours) && !line.text.starts_with("ror")
}
