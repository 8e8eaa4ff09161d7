//! What the specialiser is told by the engine, and what it needs the engine to keep true.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::ir::debug::Mark;
use crate::ir::feedback::{Feedback, History};
use crate::ir::{Analysis, BlockId, NodeId};
use crate::opt::Convention;
use crate::opt::exits::Bet;
use crate::runtime::{CodeRef, Global, Kinds, Value};

/// What the lower tier knows.
pub trait Profile {
    fn feedback(&self, code: CodeRef, node: NodeId) -> Feedback;
    /// Whether the branch that ends a block has gone its first way, and its second.
    fn ways_taken(&self, code: CodeRef, block: BlockId) -> [bool; 2];
    fn history(&self, code: CodeRef, branch: NodeId) -> History;
    /// The kinds that each parameter has had; `None` if the code has never been called.
    fn parameters(&self, code: CodeRef) -> Option<Vec<Kinds>>;
    /// How many versions have lost this bet.
    fn losses(&self, code: CodeRef, bet: Bet) -> u8;
    /// Where the code's compiled version lies, and how it takes unboxed arguments.
    fn compiled(&self, code: CodeRef) -> Option<(Range<usize>, Convention)>;
    /// `None` if the code is too large to analyse.
    fn analysis(&self, code: CodeRef) -> Option<Rc<Analysis>>;
    /// Whether the debugger must see each store that this mark follows.
    fn is_watched(&self, code: CodeRef, mark: &Mark) -> bool;
    /// Where to count the rounds of a loop, or without a header the calls, if anybody wants to know.
    fn counter(&self, code: CodeRef, header: Option<BlockId>) -> Option<Global>;
}

#[derive(Clone, Copy)]
pub struct Setting {
    pub speculation: Speculation,
    /// How much to inline, as a percentage of the usual.
    pub inlining: usize,
    /// How many bytes compiling one unit may take.
    pub working_space: usize,
    /// The address of the transfer area's arguments.
    pub argument_area: usize,
}

/// How much to bet. Code that keeps losing bets less, and ends with a version that cannot lose.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Speculation {
    Full,
    /// Compiles both sides of every branch, for code that keeps finding new paths.
    TypesOnly,
    None,
}

/// Where compiled code starts.
#[derive(Clone, Copy)]
pub enum Entry<'a> {
    Call,
    /// On-stack replacement: at a loop's header, in a running frame.
    Loop {
        header: BlockId,
        live: LiveValues<'a>,
        /// A value that the loop calls, and the code that this version is to take it to have.
        given: Option<(NodeId, CodeRef)>,
    },
}

/// Gives a value's offset in the running frame, and what it is now.
pub type LiveValues<'a> = &'a dyn Fn(NodeId) -> (usize, Value);

impl Entry<'_> {
    pub fn header(self) -> Option<BlockId> {
        if let Entry::Loop { header, .. } = self { Some(header) } else { None }
    }
}

/// What must hold for the code to be run. The engine invalidates it when one stops holding.
#[derive(Default)]
pub struct Assumptions {
    /// The globals that the code takes for constants.
    pub constant: FxHashSet<Global>,
    /// The globals that the code assigns without telling their watchers.
    pub written: Vec<Global>,
    /// The functions whose machine code is called directly, and so must stay valid.
    pub called: Vec<CodeRef>,
    /// The values whose addresses are in the code, and so must not be collected.
    pub kept: FxHashSet<Value>,
}
