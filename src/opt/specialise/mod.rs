//! Translates generic IR to low IR, betting on the feedback.
//!
//! It is an abstract interpreter: it walks the blocks that have run, with an [`Item`] for each
//! value, and emits what is left once everything known has been used. Some facts show only after
//! they were needed, such as that an object escapes. Those go into the [`Plan`], and the walk
//! starts again. Plans only ever become more cautious, so a few walks settle it.

mod activation;
mod calls;
mod choice;
mod comparisons;
mod counts;
mod emit;
mod fractions;
mod globals;
mod numbers;
mod objects;
mod operations;
mod sequences;
mod snapshot;
mod strings;

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use super::exits::{Bet, Exit, ExitId, Site, State};
use super::low::{SiteId, Type};
use super::{Convention, Unit};
use crate::ir::feedback::Feedback;
use crate::ir::graph::{Operands, Variables};
use crate::ir::{Analysis, BlockId, NodeId};
use crate::runtime::{CodeRef, Global, Kinds, Runtime, Value};
use activation::Activation;
use objects::{Unmade, UnmadeId};

/// After this many walks the plan gives up on everything that could need another.
const MOST_WALKS: usize = 10;
/// A unit with more nodes than this would stall in Cranelift, and is left to the interpreter.
const MOST_NODES: usize = 30_000;

/// What the lower tier knows.
pub trait Profile {
    fn feedback(&self, code: CodeRef, node: NodeId) -> Feedback;
    /// The kinds that each parameter has had; `None` if the code has never been called.
    fn parameters(&self, code: CodeRef) -> Option<Vec<Kinds>>;
    /// How many versions have lost this bet.
    fn losses(&self, code: CodeRef, bet: Bet) -> u8;
    /// Where the code's compiled version takes unboxed arguments, and how.
    fn compiled(&self, code: CodeRef) -> Option<(usize, Convention)>;
    /// `None` if the code is too large to analyse.
    fn analysis(&self, code: CodeRef) -> Option<Rc<Analysis>>;
    /// Where to count the rounds of a loop, or without a header the calls, if anybody wants to know.
    fn counter(&self, code: CodeRef, header: Option<BlockId>) -> Option<Global>;
    fn daring(&self) -> Daring;
}

/// How much to bet. Code that keeps losing dares less, and ends with a version that cannot lose.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Daring {
    Full,
    /// Compiles both sides of every branch, for code that keeps finding new paths.
    TypesOnly,
    None,
}

/// Where compiled code starts.
#[derive(Clone, Copy)]
pub enum Entry<'a> {
    Call,
    /// At a loop's header, in a running frame. `live` gives a value's offset in that frame, and
    /// what it is now.
    Loop {
        header: BlockId,
        live: &'a dyn Fn(NodeId) -> (usize, Value),
    },
}

impl Entry<'_> {
    pub fn header(self) -> Option<BlockId> {
        if let Entry::Loop { header, .. } = self { Some(header) } else { None }
    }
}

pub struct Specialised {
    pub unit: Unit,
    pub exits: IndexVec<ExitId, Exit>,
    pub sites: IndexVec<SiteId, Site>,
    /// Where objects are really made.
    pub allocations: Vec<SiteId>,
    pub assumptions: Assumptions,
}

/// What must hold for the code to be run.
#[derive(Default)]
pub struct Assumptions {
    /// These keep their values.
    pub constant: FxHashSet<Global>,
    /// These are written without telling their watchers.
    pub written: Vec<Global>,
    /// The compiled versions of these stay valid.
    pub called: Vec<CodeRef>,
    /// These stay alive.
    pub kept: FxHashSet<Value>,
}

/// `argument_area` is the address of the transfer area's arguments. Gives `None` if the code is too large.
pub fn specialise(
    code: CodeRef,
    entry: Entry,
    profile: &dyn Profile,
    runtime: &mut Runtime,
    argument_area: usize,
) -> Option<Specialised> {
    let mut plan = Plan::default();
    for walks in 0.. {
        plan.is_final = walks >= MOST_WALKS;
        let mut walk = Walk::new(profile, runtime, argument_area, &mut plan);
        walk.root(code, entry)?;
        walk.review_globals();
        if !walk.is_outdated {
            return Some(walk.finish());
        }
        debug_assert!(!plan.is_final);
    }
    None
}

/// A value during the walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Item {
    Words(Words),
    /// An object that has not been allocated, and may never need to be.
    Unmade(UnmadeId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Words {
    tag: NodeId,
    bits: NodeId,
}

/// Names one inlined copy of a node, block or function, the same in every walk.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
struct Key(u64);

impl Key {
    fn with(self, part: impl std::hash::Hash) -> Key {
        use std::hash::BuildHasher;
        Key(rustc_hash::FxBuildHasher.hash_one((self, part, "so that zeros do not hash to zero")))
    }
}

/// What earlier walks have found.
#[derive(Default)]
struct Plan {
    /// Allocations that must really be made.
    escaping: FxHashSet<Key>,
    /// Unmade objects that are stored to, and how many fields they need.
    changing: FxHashMap<Key, usize>,
    /// Blocks and functions that are jumped to after they have been walked.
    revisited: FxHashSet<Key>,
    globals: globals::GlobalPlan,
    /// The profiler's counters that the unit adds to.
    counters: Vec<Global>,
    is_final: bool,
}

/// The words that an exit holds, and what they mean.
type Snapshot = (Rc<State>, Operands);

struct Walk<'a> {
    profile: &'a dyn Profile,
    runtime: &'a mut Runtime,
    argument_area: usize,
    plan: &'a mut Plan,
    /// The plan has changed, so this walk's result will be thrown away.
    is_outdated: bool,
    is_too_large: bool,

    unit: Unit,
    variables: Variables,
    exits: IndexVec<ExitId, Exit>,
    sites: IndexVec<SiteId, Site>,
    allocations: Vec<SiteId>,
    assumptions: Assumptions,

    /// The block being written, and the place in the source.
    block: BlockId,
    site: SiteId,
    /// The root first, then the calls being inlined.
    activations: Vec<Activation>,
    depth: NodeId,
    /// Instructions of the generic IR that have been inlined.
    inlined: usize,
    unmade: IndexVec<UnmadeId, Unmade>,
    globals: globals::GlobalUse,
    counts: Vec<counts::Count>,
    /// The state before the current instruction, once something has needed it.
    before: Option<Snapshot>,
    /// Where a failed requirement goes, if there is another way to try.
    alternative: Option<BlockId>,
}

impl<'a> Walk<'a> {
    fn new(
        profile: &'a dyn Profile,
        runtime: &'a mut Runtime,
        argument_area: usize,
        plan: &'a mut Plan,
    ) -> Self {
        let mut unit = Unit::new(None);
        let block = unit.graph.add_block();
        let site = SiteId::new(0);
        let depth = unit.graph.add_parameter(block, emit::parameter(Type::Word, site));
        Walk {
            profile,
            runtime,
            argument_area,
            plan,
            is_outdated: false,
            is_too_large: false,
            unit,
            variables: Variables::default(),
            exits: IndexVec::new(),
            sites: IndexVec::new(),
            allocations: Vec::new(),
            assumptions: Assumptions::default(),
            block,
            site,
            activations: Vec::new(),
            depth,
            inlined: 0,
            unmade: IndexVec::new(),
            globals: globals::GlobalUse::default(),
            counts: Vec::new(),
            before: None,
            alternative: None,
        }
    }

    fn root(&mut self, code: CodeRef, entry: Entry) -> Option<()> {
        self.sites.push(Site {
            code,
            node: crate::ir::Function::of(&code).first_inst(BlockId::ENTRY),
            caller: None,
        });
        self.start_counts();
        match entry {
            Entry::Call => self.enter_function(code)?,
            Entry::Loop { header, live } => self.enter_loop(code, header, live)?,
        }
        (!self.is_too_large).then_some(())
    }

    fn finish(mut self) -> Specialised {
        let zero = self.unit.int(0);
        self.unit.graph.clear_unreachable_blocks();
        self.variables.finish(
            &mut self.unit.graph,
            zero,
            emit::parameter(Type::Word, SiteId::new(0)),
        );
        self.unit.check("specialising");
        self.assumptions.written = self.plan.globals.written.iter().copied().collect();
        Specialised {
            unit: self.unit,
            exits: self.exits,
            sites: self.sites,
            allocations: self.allocations,
            assumptions: self.assumptions,
        }
    }

    fn is_full(&mut self) -> bool {
        self.is_too_large |= self.unit.graph.nodes.len() > MOST_NODES;
        self.is_too_large
    }

    fn may_bet(&self) -> bool {
        self.profile.daring() != Daring::None
    }

    /// Whether a bet in the current function is still worth making.
    fn may(&self, bet: Bet) -> bool {
        let chances = if matches!(bet, Bet::Operands(_) | Bet::Hoisting(_) | Bet::BothSides(_)) {
            2
        } else {
            1
        };
        let is_dared = self.may_bet()
            && (self.profile.daring() == Daring::Full || !matches!(bet, Bet::Branch(_)));
        is_dared && self.profile.losses(self.current().code, bet) < chances
    }

    /// The feedback of the instruction being walked.
    fn feedback(&self) -> Feedback {
        self.profile.feedback(self.current().code, self.current().node())
    }
}
