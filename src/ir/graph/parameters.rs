//! Removes block parameters that always receive the same value.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{BlockId, Graph, NodeId};
use crate::ir::halt::{self, UntilHalted};

/// News climbs out of nested loops by one level a round. A deeper nest keeps all its parameters.
const MOST_ROUNDS: usize = 32;

/// What is known so far of the values that reach a parameter.
#[derive(Clone, Copy, PartialEq)]
enum Reaching {
    Nothing,
    Only(NodeId),
}

impl<I> Graph<I> {
    /// Gives whether any parameter went. The analysis is optimistic, so it also sees through
    /// parameters that only pass a value around nested loops to each other.
    pub fn remove_redundant_parameters(&mut self) -> bool {
        let inputs = self.parameter_inputs();
        let mut reaching: FxHashMap<NodeId, Reaching> = inputs
            .iter()
            .until_halted()
            .map(|(parameter, _)| (*parameter, Reaching::Nothing))
            .collect();
        let mut changed = true;
        let mut rounds = 0;
        while std::mem::take(&mut changed) {
            rounds += 1;
            if rounds > MOST_ROUNDS {
                return false;
            }
            for (parameter, arguments) in inputs.iter().until_halted() {
                let mut values =
                    arguments.iter().filter_map(|&argument| match reaching.get(&argument) {
                        Some(Reaching::Nothing) => None,
                        Some(&Reaching::Only(value)) => Some(value),
                        None => Some(argument),
                    });
                let Some(first) = values.find(|value| value != parameter) else { continue };
                let same = values.all(|value| value == first || value == *parameter);
                // A parameter that is needed stays needed, so that the iteration ends.
                let stays = reaching[parameter] == Reaching::Only(*parameter);
                let gave_up = rounds > 16 && reaching[parameter] != Reaching::Only(first);
                let now =
                    Reaching::Only(if same && !stays && !gave_up { first } else { *parameter });
                changed |= reaching.insert(*parameter, now) != Some(now);
            }
        }
        if halt::is_due() {
            return false;
        }
        let aliases: FxHashMap<NodeId, NodeId> = (reaching.into_iter())
            .filter_map(|(parameter, reaching)| match reaching {
                Reaching::Only(value) if value != parameter => Some((parameter, value)),
                _ => None,
            })
            .collect();
        if aliases.is_empty() {
            return false;
        }
        self.retain_parameters(|parameter| !aliases.contains_key(&parameter));
        self.substitute(aliases);
        true
    }

    /// Each parameter with the values that edges pass to it, in reverse postorder. Those of the
    /// entry and of handlers are left out: they receive values from elsewhere.
    pub fn parameter_inputs(&self) -> Vec<(NodeId, SmallVec<[NodeId; 2]>)> {
        let order = super::cfg::reverse_postorder(self);
        let mut has_other_source = self.per_block(false);
        has_other_source[BlockId::ENTRY] = true;
        self.blocks
            .iter()
            .filter_map(|block| block.handler)
            .for_each(|to| has_other_source[to] = true);
        let (mut inputs, mut first) = (Vec::new(), self.per_block(0));
        for &block in order.iter().filter(|&&block| !has_other_source[block]).until_halted() {
            first[block] = inputs.len();
            inputs
                .extend(self.blocks[block].parameters.iter().map(|&node| (node, SmallVec::new())));
        }
        let edges = order.iter().until_halted().flat_map(|&block| &self.blocks[block].edges);
        for edge in edges.filter(|edge| !has_other_source[edge.target]) {
            for ((_, values), &argument) in
                inputs[first[edge.target]..].iter_mut().zip(&edge.arguments)
            {
                values.push(argument);
            }
        }
        inputs
    }

    /// Drops the parameters that `keep` refuses, with their arguments.
    pub fn retain_parameters(&mut self, keep: impl Fn(NodeId) -> bool) {
        for source in self.blocks.indices().until_halted() {
            let mut edges = std::mem::take(&mut self.blocks[source].edges);
            for edge in &mut edges {
                let mut parameters = self.blocks[edge.target].parameters.iter();
                edge.arguments
                    .retain(|_| parameters.next().is_some_and(|&parameter| keep(parameter)));
            }
            self.blocks[source].edges = edges;
        }
        self.blocks
            .iter_mut()
            .for_each(|block| block.parameters.retain(|parameter| keep(*parameter)));
    }
}
