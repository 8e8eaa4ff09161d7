//! SSA construction: turns assignments to variables into values and block parameters.
//!
//! A read with no assignment before it in its block gets a placeholder. At the end each is
//! matched to the nearest dominating block where the variable is assigned, or where assignments
//! meet: the iterated dominance frontier. A meeting gets a parameter only if some read needs it.

use index_vec::{IndexVec, define_index_type};
use rustc_hash::{FxHashMap, FxHashSet};

use super::frontiers::Frontiers;
use super::{BlockId, Cfg, Dominators, Graph, NodeId};
use crate::ir::halt::{self, UntilHalted};

define_index_type! {
    pub struct Variable = u32;
}

#[derive(Default)]
pub struct Variables {
    uses: IndexVec<Variable, Uses>,
    /// Each variable's latest value in each block that mentions it.
    latest: FxHashMap<(BlockId, Variable), NodeId>,
}

#[derive(Default)]
struct Uses {
    assigned_in: Vec<BlockId>,
    /// Placeholders for the value on entry to a block.
    reads: Vec<(BlockId, NodeId)>,
}

/// Where a variable gets its value at some place.
enum Source {
    Value(NodeId),
    Meeting(BlockId),
}

impl Variables {
    pub fn declare(&mut self) -> Variable {
        self.uses.push(Uses::default())
    }

    pub fn set(&mut self, block: BlockId, variable: Variable, value: NodeId) {
        self.latest.insert((block, variable), value);
        self.uses[variable].assigned_in.push(block);
    }

    pub fn get<I>(
        &mut self,
        graph: &mut Graph<I>,
        block: BlockId,
        variable: Variable,
        parameter: I,
    ) -> NodeId {
        *self.latest.entry((block, variable)).or_insert_with(|| {
            let node = graph.add_node(parameter, &[]);
            self.uses[variable].reads.push((block, node));
            node
        })
    }

    /// Connects every read with its assignments. A variable is `initial` until it is assigned.
    /// If compiling is halted meanwhile, the graph is left unusable.
    pub fn finish<I>(
        self,
        graph: &mut Graph<I>,
        initial: NodeId,
        parameter: impl Fn(Variable) -> I,
    ) {
        self.finish_keeping(graph, initial, parameter, None)
    }

    /// The same, where a meeting that `is_kept` gets its parameter even if no read needs it.
    pub fn finish_keeping<I>(
        self,
        graph: &mut Graph<I>,
        initial: NodeId,
        parameter: impl Fn(Variable) -> I,
        is_kept: Option<&dyn Fn(Variable, BlockId) -> bool>,
    ) {
        let is_needed = |uses: &Uses| {
            !uses.reads.is_empty() || is_kept.is_some() && !uses.assigned_in.is_empty()
        };
        if !self.uses.iter().any(is_needed) {
            return;
        }
        let cfg = Cfg::of(graph);
        let dominators = Dominators::of(&cfg);
        let mut frontiers = Frontiers::of(&cfg, &dominators);
        let mut aliases = Vec::new();
        let mut arguments: FxHashMap<(BlockId, BlockId), Vec<NodeId>> = FxHashMap::default();
        for (variable, uses) in
            self.uses.iter_enumerated().filter(|(_, uses)| is_needed(uses)).until_halted()
        {
            let assigned: FxHashSet<BlockId> =
                uses.assigned_in.iter().copied().filter(|&it| cfg.reaches(it)).collect();
            let (meetings, mut pending) = (frontiers.iterated(&assigned), Vec::new());
            if halt::is_due() {
                return;
            }
            let nearest = dominators.nearest_among(assigned.union(&meetings).copied());
            let source_after = |block| match nearest(block) {
                Some(block) if assigned.contains(&block) => {
                    Source::Value(self.latest[&(block, variable)])
                }
                Some(meeting) => Source::Meeting(meeting),
                None => Source::Value(initial),
            };

            let mut parameters: FxHashMap<BlockId, NodeId> = FxHashMap::default();
            let mut value_of = |source, unfed: &mut Vec<BlockId>| match source {
                Source::Value(value) => value,
                Source::Meeting(meeting) => *parameters.entry(meeting).or_insert_with(|| {
                    unfed.push(meeting);
                    graph.add_parameter(meeting, parameter(variable))
                }),
            };
            for &(block, read) in
                uses.reads.iter().filter(|(block, _)| cfg.reaches(*block)).until_halted()
            {
                let source = match block {
                    BlockId::ENTRY => Source::Value(initial),
                    _ if meetings.contains(&block) => Source::Meeting(block),
                    _ => source_after(dominators.parent[block]),
                };
                aliases.push((read, value_of(source, &mut pending)));
            }
            for &meeting in meetings.iter().filter(|&&it| is_kept.is_some_and(|f| f(variable, it)))
            {
                value_of(Source::Meeting(meeting), &mut pending);
            }
            while let Some(meeting) = pending.pop().filter(|_| !halt::is_due()) {
                for from in
                    cfg.predecessors[meeting].chunk_by(|a, b| a == b).map(|repeats| repeats[0])
                {
                    arguments
                        .entry((from, meeting))
                        .or_default()
                        .push(value_of(source_after(from), &mut pending));
                }
            }
        }
        for (source, block) in graph.blocks.iter_mut_enumerated().until_halted() {
            for edge in &mut block.edges {
                edge.arguments
                    .extend(arguments.get(&(source, edge.target)).into_iter().flatten().copied());
            }
        }
        graph.substitute(aliases);
    }
}
