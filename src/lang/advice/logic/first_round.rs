//! A loop's first round, followed by itself.
//!
//! The usual facts are true of all rounds, so they say only that a counter is some number. In the
//! first round it still has the value that it started with.

use rustc_hash::FxHashMap;

use super::fact::Fact;
use super::flow::Flow;
use crate::ir::{BlockId, NodeId};
use crate::runtime::Runtime;

const MOST_BLOCKS: usize = 16;

pub struct FirstRound {
    /// Which way the header branches, if that is known.
    pub outcome: Option<bool>,
    /// The blocks that are sure to run if the body does, the header first.
    pub blocks: Vec<BlockId>,
    /// The facts about their nodes.
    facts: FxHashMap<NodeId, Fact>,
}

impl FirstRound {
    /// It leaves `flow` as it was.
    pub fn of(header: BlockId, flow: &mut Flow, runtime: &mut Runtime) -> Option<FirstRound> {
        let graph = &flow.function.graph;
        let nodes_of = |block: BlockId| {
            graph.blocks[block].parameters.iter().chain(&graph.blocks[block].insts)
        };
        let save = |block, flow: &Flow| {
            Vec::from_iter(
                nodes_of(block).map(|&it| (it, flow.facts[it], flow.versions.get(&it).copied())),
            )
        };
        let body = flow.function.landmarks.loops.get(&header).map(|it| it.body);
        let mut usual = save(header, flow);
        graph.blocks[header].parameters.iter().for_each(|&it| flow.facts[it] = Fact::UNREACHED);
        let mut sources = flow.cfg.predecessors[header].clone();
        sources.retain(|from| !flow.cfg.goes_back(*from, header));
        let (mut held, mut blocks, mut outcome) =
            (flow.gather(header, &sources), vec![header], None);
        while let Some(before) = held.take() {
            let block = blocks[blocks.len() - 1];
            let after = flow.run_block(block, before, runtime);
            if block == header {
                outcome = flow.outcome(header);
            }
            let edge = match (&graph.blocks[block].edges[..], flow.outcome(block)) {
                ([only], _) => only,
                (edges, Some(outcome)) => &edges[usize::from(!outcome)],
                (edges, None)
                    if block == header
                        && let Some(it) = edges.iter().find(|it| Some(it.target) == body) =>
                {
                    it
                }
                _ => break,
            };
            if flow.cfg.is_header(edge.target) || blocks.len() == MOST_BLOCKS {
                break;
            }
            usual.extend(save(edge.target, flow));
            for (&parameter, &argument) in
                graph.blocks[edge.target].parameters.iter().zip(&edge.arguments)
            {
                flow.facts[parameter] = flow.facts[argument];
            }
            blocks.push(edge.target);
            held = Some(after);
        }
        let facts = usual.iter().map(|&(node, ..)| (node, flow.facts[node])).collect();
        for (node, fact, version) in usual {
            flow.facts[node] = fact;
            flow.versions.extend(version.map(|version| (node, version)));
        }
        (!sources.is_empty()).then_some(FirstRound { outcome, blocks, facts })
    }

    pub fn fact(&self, node: NodeId, flow: &Flow) -> Fact {
        self.facts.get(&node).copied().unwrap_or(flow.facts[node])
    }
}
