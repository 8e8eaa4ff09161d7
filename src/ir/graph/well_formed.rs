//! The rules that any SSA graph keeps, whatever its instructions.

use super::{BlockId, Cfg, Dominators, Graph, NodeId};
use crate::ir::halt::UntilHalted;

impl<I> Graph<I> {
    /// Checks that:
    /// - each reachable block has exactly one terminator, at its end;
    /// - nothing jumps to the entry, and each edge has one argument for each parameter;
    /// - each value either `floats` or is defined before every use, on every path.
    pub fn check(
        &self,
        floats: impl Fn(&I) -> bool,
        terminates: impl Fn(&I) -> bool,
    ) -> Result<(), String> {
        let cfg = Cfg::of(self);
        let (dominators, homes) = (Dominators::of(&cfg), self.homes());
        let mut defined = self.per_node(false);
        for &id in cfg.order.iter().until_halted() {
            let block = &self.blocks[id];
            let ends = block.insts.iter().position(|&inst| terminates(&self[inst].inst));
            if ends.map(|at| at + 1) != Some(block.insts.len()) {
                return Err(format!("{id} does not have one terminator, at its end"));
            }
            for edge in &block.edges {
                let fits = edge.arguments.len() == self.blocks[edge.target].parameters.len();
                if !fits || edge.target == BlockId::ENTRY {
                    return Err(format!("the edge from {id} does not fit {}", edge.target));
                }
            }
            block.parameters.iter().for_each(|&parameter| defined[parameter] = true);
            for &inst in &block.insts {
                let arguments = block.edges.iter().flat_map(|edge| &edge.arguments);
                let arguments = arguments.filter(|_| inst == block.terminator());
                let available = |used: NodeId| match homes[used] {
                    Some(home) => defined[used] && dominators.dominates(home, id),
                    None => floats(&self[used].inst),
                };
                if let Some(used) =
                    self[inst].operands.iter().chain(arguments).find(|&&used| !available(used))
                {
                    return Err(format!(
                        "{inst} in {id} uses {used}, which may not be defined there"
                    ));
                }
                defined[inst] = true;
            }
        }
        Ok(())
    }
}
