//! Follows facts through one function, until they stop changing.
//!
//! A local variable is already an SSA value, which has one fact. A global has one for each place, so
//! those are carried from block to block.
//!
//! Both sides of a written condition are always followed. Otherwise a setting at the top of a
//! program, such as `verbose = no`, would make much of the rest look constant.

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::fact::{Fact, Known, Origin};
use super::operations;
use super::program::{self, Program, Sight};
use crate::ir::graph::{Cfg, Edge};
use crate::ir::landmarks::Conduct;
use crate::ir::{BlockId, Function, NodeId, Op};
use crate::runtime::{Effects, Global, Kind, Kinds, Runtime};

/// People's functions settle in a few rounds. One that takes more than this gets no advice.
const MOST_ROUNDS: usize = 32;
/// Globals are followed only while their number times that of the blocks and calls is below this.
const MOST_HELD: usize = 1 << 18;

/// Which store a global's value comes from. Two reads of one version give the same value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Version {
    /// The one that it had on entry to this block, where several meet.
    Entry(BlockId),
    /// The one that this instruction left.
    After(NodeId),
}

/// What the followed globals hold at one place. Blocks that change none share it.
pub(super) type Held = Rc<Vec<(Fact, Version)>>;

pub struct Flow<'a> {
    pub function: &'a Function,
    pub cfg: Cfg,
    pub facts: IndexVec<NodeId, Fact>,
    /// The version that each read of a followed global gets.
    pub versions: FxHashMap<NodeId, Version>,
    program: &'a Program,
    /// The index in [`Held`] of each followed global.
    followed: FxHashMap<Global, usize>,
    /// What a call of a built-in is sure to give, by the node of its result.
    promised: FxHashMap<NodeId, Fact>,
    on_entry: IndexVec<BlockId, Option<Held>>,
    on_exit: IndexVec<BlockId, Option<Held>>,
}

impl<'a> Flow<'a> {
    pub fn of(function: &'a Function, program: &'a Program, runtime: &mut Runtime) -> Option<Self> {
        let graph = &function.graph;
        let first_fact = |op: &Op| match *op {
            Op::Constant(value) => Fact::exactly(value),
            Op::Callee => Fact::of(Kind::Closure.into()),
            _ => Fact::UNREACHED,
        };
        let mut flow = Flow {
            function,
            cfg: Cfg::of(graph),
            facts: graph.nodes.iter().map(|node| first_fact(&node.inst.op)).collect(),
            versions: FxHashMap::default(),
            program,
            followed: followed_globals(function),
            promised: promised_facts(function),
            on_entry: graph.per_block(None),
            on_exit: graph.per_block(None),
        };
        let has_loop = flow.cfg.order.iter().any(|&block| flow.cfg.is_header(block));
        for _ in 0..MOST_ROUNDS {
            if !flow.run_round(runtime) || !has_loop {
                return Some(flow);
            }
        }
        None
    }

    pub fn reaches(&self, block: BlockId) -> bool {
        self.on_exit[block].is_some()
    }

    /// The edges of a reached block that may be taken.
    pub fn edges(&self, block: BlockId) -> &'a [Edge] {
        let (graph, edges) = (&self.function.graph, &self.function.graph.blocks[block].edges[..]);
        let branch = graph.blocks[block].terminator();
        let is_written = || self.function.landmarks.conditions.contains_key(&branch);
        match self.outcome(block) {
            Some(outcome) if !is_written() => std::slice::from_ref(&edges[usize::from(!outcome)]),
            _ => edges,
        }
    }

    /// Which way a block's branch always goes.
    pub fn outcome(&self, block: BlockId) -> Option<bool> {
        let graph = &self.function.graph;
        let branch = &graph[graph.blocks[block].terminator()];
        match branch.inst.op {
            Op::Branch => self.facts[branch.operands[0]].truth(),
            _ => None,
        }
    }

    /// The instructions of the blocks that may run.
    pub fn insts(&self) -> impl Iterator<Item = (BlockId, NodeId)> {
        let blocks = self.cfg.order.iter().filter(|&&block| self.reaches(block));
        blocks.flat_map(|&at| self.function.graph.blocks[at].insts.iter().map(move |&it| (at, it)))
    }

    pub fn operands(&self, node: NodeId) -> SmallVec<[Fact; 4]> {
        self.function.graph[node].operands.iter().map(|&operand| self.facts[operand]).collect()
    }

    /// What a store leaves in its global. A constant has no place of its own, so it gets the store's.
    pub fn stored(&self, store: NodeId) -> Fact {
        let (store, fact) = (&self.function.graph[store], self.operands(store)[0]);
        if fact == Fact::UNREACHED || fact.origin > Origin::Unknown {
            fact
        } else {
            fact.made_at(store.inst.span)
        }
    }

    /// Gives whether anything changed at a loop's header, on which all else depends.
    fn run_round(&mut self, runtime: &mut Runtime) -> bool {
        let mut has_changed = false;
        for index in 0..self.cfg.order.len() {
            let block = self.cfg.order[index];
            let parameters = &self.function.graph.blocks[block].parameters;
            let before: SmallVec<[Fact; 4]> = parameters.iter().map(|&it| self.facts[it]).collect();
            let sources = self.cfg.predecessors[block].clone();
            let Some(mut held) = self.gather(block, &sources) else { continue };
            if self.cfg.is_header(block) {
                // Facts only ever widen here, which is why the rounds come to an end.
                if let Some(earlier) = &self.on_entry[block] {
                    join(&mut held, earlier, block);
                }
                has_changed |= self.on_entry[block].replace(held.clone()).as_ref() != Some(&held)
                    || !parameters.iter().map(|&it| self.facts[it]).eq(before);
            }
            has_changed |= !self.reaches(block);
            self.on_exit[block] = Some(self.run_block(block, held, runtime));
        }
        has_changed
    }

    /// Joins what these blocks pass to `block`, if any of them gets there.
    pub(super) fn gather(&mut self, block: BlockId, sources: &[BlockId]) -> Option<Held> {
        let blocks = &self.function.graph.blocks;
        let is_handler =
            |&from: &BlockId| self.reaches(from) && blocks[from].handler == Some(block);
        if block == BlockId::ENTRY || sources.iter().any(is_handler) {
            blocks[block].parameters.iter().for_each(|&it| self.facts[it] = Fact::UNKNOWN);
            return Some(self.unseen_entry(block));
        }
        let mut joined: Option<Held> = None;
        for from in sources.chunk_by(|a, b| a == b).map(|repeats| repeats[0]) {
            let Some(held) = &self.on_exit[from] else { continue };
            for edge in self.edges(from).iter().filter(|edge| edge.target == block) {
                for (&parameter, &argument) in blocks[block].parameters.iter().zip(&edge.arguments)
                {
                    self.facts[parameter] = self.facts[parameter].join(self.facts[argument]);
                }
                join(joined.get_or_insert_with(|| held.clone()), held, block);
            }
        }
        joined
    }

    /// What the globals hold at the start of the function, or of a handler.
    fn unseen_entry(&self, block: BlockId) -> Held {
        let is_top_level = std::ptr::eq(self.function, Function::of(&self.program.functions[0]));
        let mut held = vec![(Fact::UNKNOWN, Version::Entry(block)); self.followed.len()];
        for (&global, &index) in &self.followed {
            held[index].0 = match is_top_level && block == BlockId::ENTRY {
                true => self.program.at_start(global),
                false => self.program.at_any_time(global),
            };
        }
        Rc::new(held)
    }

    pub(super) fn run_block(
        &mut self,
        block: BlockId,
        mut held: Held,
        runtime: &mut Runtime,
    ) -> Held {
        let graph = &self.function.graph;
        graph.blocks[block].parameters.iter().for_each(|&it| self.settle(it, self.facts[it]));
        for &node in &graph.blocks[block].insts {
            let inst = &graph[node].inst;
            let fact = match inst.op {
                Op::GetGlobal(global) => match self.followed.get(&global) {
                    Some(&index) => {
                        self.versions.insert(node, held[index].1);
                        held[index].0
                    }
                    None => Fact::UNKNOWN,
                },
                Op::SetGlobal(global) => {
                    if let Some(&index) = self.followed.get(&global) {
                        Rc::make_mut(&mut held)[index] = (self.stored(node), Version::After(node));
                    }
                    Fact::UNKNOWN
                }
                Op::Call | Op::TailCall => match self.facts[graph[node].operands[0]].known {
                    Known::Function(callee) => self.program.results.get(&callee).copied(),
                    _ => None,
                }
                .map_or(Fact::UNKNOWN, |result| Fact { origin: Origin::Call(inst.span), ..result }),
                _ => operations::result(inst, &self.operands(node), runtime),
            };
            self.settle(node, fact);
            self.forget(node, &mut held);
        }
        held
    }

    fn settle(&mut self, node: NodeId, fact: Fact) {
        self.facts[node] = match self.promised.get(&node) {
            Some(&promised) if fact.value().is_none() && !fact.kinds.within(promised.kinds) => {
                promised
            }
            _ => fact,
        };
    }

    /// Forgets what the globals held that an instruction may assign without naming them.
    fn forget(&self, node: NodeId, held: &mut Held) {
        let op = &self.function.graph[node].inst.op;
        let is_unseen = match op {
            Op::Native(native) => native.effects == Effects::Any,
            _ => self.program.sight == Sight::Partial && program::changes_sequence(op),
        };
        if !is_unseen && !program::runs_other_code(op) {
            return;
        }
        for (&global, &index) in &self.followed {
            if is_unseen || self.program.calls.assigns(global) {
                let fact = if is_unseen { Fact::UNKNOWN } else { self.program.at_any_time(global) };
                Rc::make_mut(held)[index] = (fact, Version::After(node));
            }
        }
    }
}

fn join(held: &mut Held, other: &Held, block: BlockId) {
    if Rc::ptr_eq(held, other) {
        return;
    }
    for ((fact, version), other) in Rc::make_mut(held).iter_mut().zip(other.iter()) {
        *fact = fact.join(other.0);
        if *version != other.1 {
            *version = Version::Entry(block);
        }
    }
}

/// The globals that a function reads, unless there are too many to follow.
fn followed_globals(function: &Function) -> FxHashMap<Global, usize> {
    let (mut globals, mut places) = (FxHashMap::default(), function.graph.blocks.len());
    for node in &function.graph.nodes {
        match &node.inst.op {
            &Op::GetGlobal(global) => {
                let next = globals.len();
                globals.entry(global).or_insert(next);
            }
            op => {
                places += usize::from(
                    program::runs_other_code(op)
                        || program::changes_sequence(op)
                        || matches!(op, Op::Native(_)),
                )
            }
        }
    }
    if globals.len() * places > MOST_HELD { FxHashMap::default() } else { globals }
}

fn promised_facts(function: &Function) -> FxHashMap<NodeId, Fact> {
    let (graph, landmarks) = (&function.graph, &function.landmarks);
    let promises = landmarks.promises.iter().filter(|(node, _)| !graph[**node].inst.span.is_none());
    let mut facts: FxHashMap<_, _> = promises
        .map(|(&node, &kinds)| (node, Fact::of(kinds).made_at(graph[node].inst.span)))
        .collect();
    for call in &landmarks.built_in_calls {
        let (result, gives) = (graph.bookmarks[call.result], call.contract.gives);
        if call.nodes.contains(&result) && !graph[result].inst.op.floats() && gives != Kinds::SET {
            let is_new =
                gives == Kind::Sequence.into() && call.contract.conduct != Conduct::Changes;
            let known = if is_new { Known::List(call.span) } else { Known::Nothing };
            facts.insert(result, Fact { known, ..Fact::of(gives).made_at(call.span) });
        }
    }
    facts
}
