//! Drops the poll from an innermost loop that is sure to end soon. Whatever repeats that loop polls.

use super::loops::Loop;
use crate::ir::BlockId;
use crate::ir::graph::{Cfg, Dominators};
use crate::opt::Unit;
use crate::opt::low::Op;

/// Together these keep the wait for a signal to some milliseconds.
pub const MOST_ROUNDS: u64 = 1 << 16;
const MOST_INSTS: usize = 400;

/// `short` are the headers of loops that range analysis has found to make few rounds.
pub fn drop_from(unit: &mut Unit, cfg: &Cfg, dominators: &Dominators, short: &[BlockId]) {
    for each in short
        .iter()
        .filter_map(|&header| Loop::at(unit, cfg, dominators, header))
        .collect::<Vec<_>>()
    {
        let insts = || each.blocks.iter().flat_map(|&block| &unit.graph.blocks[block].insts);
        let is_innermost = !each.blocks[1..].iter().any(|&block| cfg.is_header(block));
        let calls = insts().any(|&inst| matches!(unit.op(inst), Op::Call(_) | Op::Perform(..)));
        if each.latches.len() == 1 && is_innermost && !calls && insts().count() <= MOST_INSTS {
            let mut header = std::mem::take(&mut unit.graph.blocks[each.blocks[0]].insts);
            header.retain(|&inst| {
                unit.op(inst) != Op::Guard(true)
                    || unit.op(unit.graph[inst].operands[0]) != Op::DepthLimit
            });
            unit.graph.blocks[each.blocks[0]].insts = header;
        }
    }
}
