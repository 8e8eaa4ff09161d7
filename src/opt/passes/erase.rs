//! Takes away what was there only for other passes: anchors, and facts that nothing depends on.
//!
//! ```text
//! Anchor else exit1[x]
//! p = Given(true) c
//! y = Add x, 1                 y = Add x, 1
//! ```
//!
//! Neither makes any code, but they keep their operands alive. So does a guard's own condition, if
//! its side exit holds it, though there it can have only one value.

use crate::opt::Unit;
use crate::opt::low::Op;

/// With `keeps_proved`, what has been proved stays, for the back end to assert.
pub fn scaffolding(unit: &mut Unit, keeps_proved: bool) -> bool {
    let mut is_used = unit.graph.per_node(false);
    let uses = unit.graph.blocks.indices().flat_map(|block| unit.graph.uses_in(block));
    uses.for_each(|node| is_used[node] = true);
    let mut changed = false;
    unit.rewrite(|unit, inst, insts| match unit.op(inst) {
        Op::Proved(_) if keeps_proved => insts.push(inst),
        Op::Anchor | Op::Given(_) | Op::Proved(_) if !is_used[inst] => changed = true,
        Op::Guard(truth) => {
            let failed = unit.int((!truth).into());
            let own = unit.graph[inst].own().len();
            let (condition, held) = unit.graph.nodes[inst].operands.split_at_mut(own);
            for word in held.iter_mut().filter(|word| **word == condition[0] && **word != failed) {
                (*word, changed) = (failed, true);
            }
            insts.push(inst);
        }
        _ => insts.push(inst),
    });
    changed
}
