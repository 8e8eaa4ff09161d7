//! The ways out of compiled code, and how to rebuild the interpreter's state at each.
//!
//! Compiled code never reports an error or handles a surprise by itself. It leaves, and the
//! interpreter takes over at the same instruction. That is why no program can tell the tiers apart.

use std::rc::Rc;

use index_vec::define_index_type;

use super::low::SiteId;
use crate::ir::NodeId;
use crate::runtime::{CodeRef, Global};

define_index_type! {
    pub struct ExitId = u32;
    DEBUG_FORMAT = "exit{}";
}

pub struct Exit {
    pub state: Rc<State>,
    /// The bet that has been lost if the exit is taken. Without one, leaving is part of the plan:
    /// the loop ended, the program faulted, a signal came.
    pub bet: Option<(CodeRef, Bet)>,
}

/// Something that the optimiser takes to be true because it has been so far. The nodes are those
/// of the generic IR. A bet that has been lost is not made again, unless losing it may have
/// widened the feedback: those on operands and on moved guards get a second chance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Bet {
    /// The instruction meets only what its feedback shows.
    Operands(NodeId),
    /// The branch goes only one way.
    Branch(NodeId),
    /// The value has one kind.
    Kind(NodeId),
    GlobalKind(Global),
    /// The call's arguments fit the callee's compiled version.
    Arguments(NodeId),
    /// The guards of the loop that starts here hold before it is entered.
    Hoisting(NodeId),
    /// The guards on both sides of this branch hold whichever way it goes.
    BothSides(NodeId),
}

/// The interpreter's state, in terms of the words that an exit holds.
#[derive(Default)]
pub struct State {
    /// Outermost first. Inlined calls have frames too.
    pub frames: Vec<FrameState>,
    /// Objects that compiled code never made. Each refers only to those before it.
    pub objects: Vec<Object>,
    /// Globals whose values are in registers.
    pub globals: Vec<(Global, Source)>,
    /// What is yet to be added to the profiler's counters.
    pub counts: Vec<(Global, Source)>,
    /// The result of the innermost frame's instruction, if that has run.
    pub result: Option<Source>,
}

pub struct FrameState {
    pub closure: Source,
    pub at: NodeId,
    pub values: Vec<(NodeId, Source)>,
}

#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// The held word at this index is the tag, and the next is the bits.
    Words(usize),
    Object(usize),
}

pub enum Object {
    Closure(CodeRef, Vec<Source>),
    Cell(Source),
    /// The main, then the slots.
    Sequence(Vec<Source>),
}

/// An instruction of the generic IR, as it was inlined.
#[derive(Clone, Copy, Debug)]
pub struct Site {
    pub code: CodeRef,
    pub node: NodeId,
    /// The call that it was inlined at.
    pub caller: Option<SiteId>,
}

impl Site {
    pub fn span(&self) -> crate::source::Span {
        crate::ir::Function::of(&self.code).graph[self.node].inst.span
    }
}
