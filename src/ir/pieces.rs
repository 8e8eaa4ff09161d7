//! Divides a large function into pieces, each of which can be compiled by itself.
//!
//! Compiling tens of thousands of operations at once would take too long, and one surprise would
//! throw all of it away. So where the hot part of a loop or function proves too large, its pieces
//! are compiled instead. A piece is entered as a loop is, by on-stack replacement, and at its end
//! it hands the frame back to the interpreter, which enters the next at once.
//!
//! A piece is a connected part of the dominator tree, so it has one way in. In front of that goes
//! a *gate*: a block that only jumps to the piece, and where the interpreter counts.
//!
//! ```text
//! b1(x):                       b1(x):
//!     y = Add x, 1                 Jump -> b9
//!     …                        b9:
//!                                  y = Add x, 1
//! ```

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::graph::{Cfg, Dominators, Edge, Graph, Operands};
use super::halt::{self, Halted, UntilHalted};
use super::{BlockId, Inst, NodeId, Op};
use crate::runtime::Binary;

/// A usual piece weighs between this and twice as much: some hundreds of statements.
const USUAL_WEIGHT: usize = 3000;
/// A block is cut into lengths of a piece's weight over this. A snapshot looks through the rest of
/// its block, so that also keeps their cost linear.
const BLOCKS_PER_PIECE: usize = 24;
/// Entering and leaving a piece costs as much as interpreting this share of one.
const LEAST_SHARE: usize = 50;
/// The edges that the searches for small loops may follow, in all and for each block. Loops that
/// overlap or nest by the thousand use them up, and the rest then count as large.
const SEARCH_STEPS: usize = 100_000;
const SEARCH_STEPS_PER_BLOCK: usize = 16;

/// How a function is divided. Most are small, and have no pieces.
#[derive(Default)]
pub struct Pieces {
    /// The blocks of each piece, by its first.
    blocks: FxHashMap<BlockId, Vec<BlockId>>,
    /// The first block of each, by the jump that is its gate's one instruction.
    gates: FxHashMap<NodeId, BlockId>,
    /// The headers of the loops that no piece divides.
    small_loops: FxHashSet<BlockId>,
    weight: usize,
}

impl Pieces {
    /// Adds the gates to `graph`. Without a `weight`, pieces have the usual one.
    pub fn divide(graph: &mut Graph<Inst>, weight: Option<usize>) -> Result<Pieces, Halted> {
        let weight = weight.unwrap_or(USUAL_WEIGHT);
        let mut weights = graph.blocks.indices().map(|block| weigh(graph, block));
        if weights.try_fold(weight, usize::checked_sub).is_some() {
            return Ok(Pieces::default());
        }
        cut_long_blocks(graph, (weight / BLOCKS_PER_PIECE).max(4));
        halt::check()?;
        let cfg = Cfg::of(graph);
        let dominators = Dominators::of(&cfg);
        let weights =
            graph.blocks.indices().until_halted().map(|block| weigh(graph, block)).collect();
        halt::check()?;
        let shape = Shape { cfg: &cfg, dominators: &dominators, weights, weight };
        let (mut small_loops, is_inside) = shape.small_loops();
        halt::check()?;
        let firsts = shape.first_blocks(&small_loops, &is_inside);

        let mut members: FxHashMap<BlockId, Vec<BlockId>> = FxHashMap::default();
        cfg.order
            .iter()
            .until_halted()
            .for_each(|&block| members.entry(firsts[block]).or_default().push(block));
        let (mut blocks, mut gates) = (FxHashMap::default(), FxHashMap::default());
        for &gate in &cfg.order {
            halt::check()?;
            let Some(mut piece) = members.remove(&gate) else { continue };
            let is_handler = |&from: &BlockId| graph.blocks[from].handler == Some(gate);
            let mut latches = cfg.predecessors[gate].to_vec();
            latches.retain(|&from| cfg.goes_back(from, gate));
            let has_own_loop = !latches.is_empty()
                && latches.iter().all(|from| firsts[*from] == gate && !is_handler(from));
            let total: usize = piece.iter().map(|&block| shape.weights[block]).sum();
            if total < weight / LEAST_SHARE {
                continue;
            }
            piece[0] = split(graph, gate, 0);
            let mut first = piece[0];
            if has_own_loop {
                latches.iter_mut().filter(|it| **it == gate).for_each(|it| *it = first);
                let was_small = small_loops.remove(&gate);
                small_loops.extend(was_small.then_some(first));
                first = keep_loop_inside(graph, [gate, first], &latches);
                piece.push(first);
            }
            blocks.insert(first, piece);
            gates.insert(graph.blocks[gate].terminator(), first);
        }
        Ok(Pieces { blocks, gates, small_loops, weight })
    }

    pub fn starts_at(&self, block: BlockId) -> bool {
        self.blocks.contains_key(&block)
    }

    /// The first block of the piece whose gate has this instruction, if any has.
    pub fn behind(&self, inst: NodeId) -> Option<BlockId> {
        self.gates.get(&inst).copied()
    }

    /// The blocks of the piece that starts at `first`, if one does.
    pub fn blocks_from(&self, first: BlockId) -> Option<&[BlockId]> {
        self.blocks.get(&first).map(Vec::as_slice)
    }

    /// Whether pieces can stand in for the loop with this header, or without one, for the function.
    pub fn can_replace(&self, header: Option<BlockId>) -> bool {
        let is_small = |header| self.starts_at(header) || self.small_loops.contains(&header);
        !self.blocks.is_empty() && !header.is_some_and(is_small)
    }

    /// The least that a full piece weighs.
    pub fn weight(&self) -> usize {
        self.weight
    }
}

/// Roughly how much a block makes the compiler do.
fn weigh(graph: &Graph<Inst>, block: BlockId) -> usize {
    let weight = |&inst: &NodeId| match graph[inst].inst.op.plain() {
        Op::Binary(Binary::Slot | Binary::Item | Binary::Rune) | Op::Pop => 6,
        op if op.sets_slot() => 6,
        Op::Call | Op::TailCall | Op::NewSequence | Op::NewList | Op::Closure(_) => 6,
        Op::Binary(_) | Op::Unary(_) | Op::Native(_) => 2,
        op if op.is_free() => 0,
        _ => 1,
    };
    graph.blocks[block].insts.iter().map(weight).sum()
}

struct Shape<'a> {
    cfg: &'a Cfg,
    dominators: &'a Dominators,
    weights: IndexVec<BlockId, usize>,
    weight: usize,
}

impl Shape<'_> {
    /// The headers of the loops that weigh less than a piece, and which blocks lie behind those.
    fn small_loops(&self) -> (FxHashSet<BlockId>, FxHashSet<BlockId>) {
        let (mut headers, mut inside) = (FxHashSet::default(), FxHashSet::default());
        let mut steps = SEARCH_STEPS + SEARCH_STEPS_PER_BLOCK * self.cfg.order.len();
        for &header in
            self.cfg.order.iter().filter(|&&block| self.cfg.is_header(block)).until_halted()
        {
            if inside.contains(&header) {
                headers.insert(header);
            } else if let Some(body) = self.body_if_small(header, &mut steps) {
                headers.insert(header);
                inside.extend(body);
            }
        }
        (headers, inside)
    }

    fn body_if_small(&self, header: BlockId, steps: &mut usize) -> Option<FxHashSet<BlockId>> {
        let mut pending = self.cfg.predecessors[header].to_vec();
        pending.retain(|&from| self.cfg.goes_back(from, header));
        let (mut body, mut room) = (FxHashSet::default(), self.weight);
        while let Some(block) = pending.pop() {
            if block != header && body.insert(block) {
                let is_natural = self.dominators.dominates(header, block);
                room = room.checked_sub(self.weights[block]).filter(|_| is_natural)?;
                *steps = steps.checked_sub(self.cfg.predecessors[block].len())?;
                pending.extend(&self.cfg.predecessors[block]);
            }
        }
        Some(body)
    }

    /// For each block, the first of its piece.
    fn first_blocks(
        &self,
        small_loops: &FxHashSet<BlockId>,
        inside: &FxHashSet<BlockId>,
    ) -> IndexVec<BlockId, BlockId> {
        let (order, parent) = (&self.cfg.order[1..], &self.dominators.parent);
        // From the leaves up, a subtree is cut off once it is heavy enough.
        let (mut below, mut cuts) = (self.weights.clone(), FxHashSet::default());
        for &block in order.iter().rev().until_halted() {
            let is_large_loop = self.cfg.is_header(block) && !small_loops.contains(&block);
            let is_heavy = below[block] >= self.weight
                || below[block] + below[parent[block]] > 2 * self.weight;
            if is_large_loop || is_heavy && !inside.contains(&block) {
                cuts.insert(block);
            } else {
                below[parent[block]] += below[block];
            }
        }
        // From the root down, a block that another piece leads to must start one too.
        let mut firsts: IndexVec<BlockId, BlockId> =
            parent.iter().map(|_| BlockId::ENTRY).collect();
        for &block in order.iter().until_halted() {
            let around = firsts[parent[block]];
            let is_foreign =
                |&from: &BlockId| !self.cfg.goes_back(from, block) && firsts[from] != around;
            let starts =
                cuts.contains(&block) || self.cfg.predecessors[block].iter().any(is_foreign);
            firsts[block] = if starts { block } else { around };
        }
        firsts
    }
}

fn cut_long_blocks(graph: &mut Graph<Inst>, length: usize) {
    for block in graph.blocks.indices().until_halted() {
        while let insts = &graph.blocks[block].insts
            && insts.len() > 2 * length
            && !halt::is_due()
        {
            // After an assignment, few values are on their way from one instruction to another.
            let latest = insts.len() - length;
            let follows_store =
                |&at: &usize| matches!(graph[insts[at - 1]].inst.op, Op::SetGlobal(_));
            let at = (latest - length / 2..=latest).rfind(follows_store).unwrap_or(latest);
            split(graph, block, at);
        }
    }
}

/// Moves a block's instructions from `at` on to a new block, which it gives.
fn split(graph: &mut Graph<Inst>, block: BlockId, at: usize) -> BlockId {
    let rest = graph.add_block();
    let span = graph[graph.blocks[block].insts[at]].inst.span;
    graph.blocks[rest].insts = graph.blocks[block].insts.split_off(at);
    graph.blocks[rest].edges =
        std::mem::replace(&mut graph.blocks[block].edges, vec![Edge::to(rest)]);
    graph.blocks[rest].handler = graph.blocks[block].handler;
    // A gate cannot fault, and must not lead into the middle of a piece.
    graph.blocks[block].handler.take_if(|_| at == 0);
    graph.append(block, Inst { op: Op::Jump, span }, &[]);
    rest
}

/// Makes a loop go round behind the gate that its header has become. Gives the piece's first block.
fn keep_loop_inside(
    graph: &mut Graph<Inst>,
    [gate, header]: [BlockId; 2],
    latches: &[BlockId],
) -> BlockId {
    for &latch in latches {
        let edges = graph.blocks[latch].edges.iter_mut();
        edges.filter(|edge| edge.target == gate).for_each(|edge| edge.target = header);
    }
    let parameters = std::mem::take(&mut graph.blocks[gate].parameters);
    let arguments: Operands =
        parameters.iter().map(|&it| graph.add_parameter(gate, graph[it].inst.clone())).collect();
    graph.blocks[header].parameters = parameters;
    graph.blocks[gate].edges[0].arguments = arguments;
    split(graph, gate, 0)
}
