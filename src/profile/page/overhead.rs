//! Picks out the instructions that are there only for the profiler, so that a reader does not take
//! them for the program's: its counters, and the stores around a call to a helper.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::engine::Version;
use crate::ir::NodeId;
use crate::jit::{AsmLine, Flow};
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

/// Whether a machine instruction came from one of those nodes. Live-range splitting copies the
/// program's values by rotating them, and its copies take the origin of whatever is beside them.
pub fn is_counting(line: &AsmLine, counting: &FxHashSet<NodeId>) -> bool {
    line.origin.is_some_and(|it| counting.contains(&it.inst)) && !line.text.starts_with("ror")
}

/// The indices of the machine instructions that tell the sampler which helper is being called. They
/// have the same origin as the call, so they are known by the address that they store to.
pub fn callouts(code: &[AsmLine], callout: usize) -> FxHashSet<usize> {
    let (address, mut found) = (format!("{callout:#x}"), FxHashSet::default());
    // For each register, the move that last set it, and from what.
    let mut moves: FxHashMap<&str, (usize, &str)> = FxHashMap::default();
    for (index, line) in code.iter().enumerate() {
        if line.flow != Flow::Other {
            moves.clear();
        }
        let operands = line.text.strip_prefix("mov ").and_then(|it| it.split_once(", "));
        let Some((to, from)) = operands else { continue };
        let Some((_, memory)) = to.split_once('[') else {
            moves.insert(to, (index, from));
            continue;
        };
        let base = memory.split(['+', ']']).next().and_then(|register| moves.get(register));
        if let Some(&(load, _)) = base.filter(|it| it.1 == address) {
            found.extend([load, index]);
            found.extend(moves.get(from).map(|it| it.0));
        }
    }
    found
}
