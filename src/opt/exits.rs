//! Side exits: the ways out of compiled code, and how to rebuild the interpreter's state at each.
//!
//! Compiled code never reports an error or handles a surprise by itself. It leaves, and the
//! interpreter takes over at the same instruction. This is *deoptimisation*, and it is why no
//! program can tell the tiers apart. Each exit has a snapshot of the frames that the interpreter
//! would have had, which other JITs call a frame state.

use std::rc::Rc;

use index_vec::define_index_type;

use crate::ir::NodeId;
use crate::runtime::{CodeRef, Global, Mould};

define_index_type! {
    pub struct ExitId = u32;
    DEBUG_FORMAT = "exit{}";
}

define_index_type! {
    /// A place in the source, with the inlined calls that led there.
    pub struct SiteId = u32;
}

/// Why a side exit is taken. Each is defined beside the speculation that it belongs to, and listed
/// in [`super::specialise::REASONS`].
#[derive(Debug, PartialEq, Eq, Hash)]
pub struct Reason {
    /// The one word that listings show.
    pub name: &'static str,
    /// What happened, as a report says it.
    pub explanation: &'static str,
    /// What a guard with this reason makes sure of. It completes "checks that …".
    pub expectation: &'static str,
}

impl Reason {
    pub const fn new(
        name: &'static str,
        explanation: &'static str,
        expectation: &'static str,
    ) -> Reason {
        Reason { name, explanation, expectation }
    }
}

pub const NEW_KIND: &Reason =
    &Reason::new("kind", "a value changed its type", "the value has the same type as before");
pub const NEW_SHAPE: &Reason = &Reason::new(
    "shape",
    "items or fields were of a new type, or were stored in a new way",
    "the items or fields have the types that they had before",
);
pub const FAULT: &Reason = &Reason::new(
    "fault",
    "an operation failed, or code was invalidated",
    "the call did not fail, and this code is still valid",
);
pub const SIGNAL: &Reason = &Reason::new(
    "signal",
    "the program was told to stop",
    "neither Ctrl-C nor a limit has stopped the program",
);
pub const MOVED_CHECK: &Reason = &Reason::new(
    "moved",
    "a check that was made ahead of time failed",
    "what later code needs will hold, so that it need not check",
);
/// The same, before a branch that is easy to predict.
pub const STEADY: &Reason =
    &Reason::new("steady", MOVED_CHECK.explanation, MOVED_CHECK.expectation);
pub const MERGED: &Reason = &Reason::new(
    "merged",
    "a field that was checked ahead of time was of a new type",
    "all the fields that are about to be used have the types that they had before",
);
pub const UNCERTAIN: &Reason = &Reason::new(
    "uncertain",
    "a type was checked before a loop that might not have needed it",
    "a value has the type that some rounds of the loop will need",
);
pub const PREDICATE: &Reason = &Reason::new(
    "predicate",
    "a loop could not be shown to stay within its lists",
    "no round of the loop can go out of range, so that none need check",
);
pub const LONG_LOOP: &Reason = &Reason::new(
    "long",
    "a loop was long for the first time",
    "the loop is too short to need a poll, or for its sums to overflow",
);
pub const SABOTAGE: &Reason = &Reason::new(
    "sabotage",
    "a stress mode made a guard fail",
    "the stress mode lets the code go on",
);

/// The reasons of the guards before a loop that are each a bet of their own.
pub const AHEAD: [&Reason; 3] = [UNCERTAIN, PREDICATE, LONG_LOOP];

pub struct Exit {
    pub state: Rc<ExitState>,
    /// The bet that has been lost if the exit is taken. Without one, leaving is part of the plan:
    /// the loop ended, the program faulted, a signal came.
    pub bet: Option<(CodeRef, Bet)>,
}

/// A speculation: something that the optimiser takes to be true because it has been so far. The
/// nodes are those of the generic IR.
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
    /// So do the further guards that passes put there for this reason, which is one of [`AHEAD`].
    Ahead(NodeId, &'static Reason),
    /// The integers that the piece here takes from outside stay small, if they were.
    Small(NodeId),
    /// The instruction meets only integers, and two words hold them.
    Doubled(NodeId),
    /// The integers that were not negative when the loop here was compiled never are as it is
    /// entered.
    Signs(NodeId),
    /// The numbers that the loop here keeps in two words fit them as it is entered.
    Wide(NodeId),
    /// The guards on both sides of this branch hold whichever way it goes.
    BothSides(NodeId),
    /// The shape that is checked here suits the later accesses to the same sequence too.
    Merging(NodeId),
    /// The array that is stored to here has the flags for all that this instruction has stored.
    Loosened(NodeId),
}

impl Bet {
    /// The bet that is lost by a guard which was made for this one, and fails for `reason`.
    pub fn blamed_for(self, reason: &'static Reason) -> Bet {
        match self {
            Bet::Operands(node) if reason == MERGED => Bet::Merging(node),
            Bet::Hoisting(node) if reason != MOVED_CHECK => Bet::Ahead(node, reason),
            bet => bet,
        }
    }

    /// How often it may be lost before it is made no more. Losing one on operands widens the
    /// feedback, and a moved guard may have failed just where it would have anyway.
    pub fn chances(self) -> u8 {
        match self {
            // Either operand and the result may each outgrow a word in their turn.
            Bet::Doubled(_) => 3,
            Bet::Merging(_) => 4,
            Bet::Loosened(_) => 2,
            Bet::Ahead(_, reason) if reason == PREDICATE => 2,
            Bet::Operands(_) | Bet::Hoisting(_) | Bet::BothSides(_) | Bet::Small(_) => 2,
            _ => 1,
        }
    }
}

/// The interpreter's state, in terms of the words that an exit holds.
#[derive(Default)]
pub struct ExitState {
    /// The frames to rebuild, with the outermost first. Inlined calls have frames too.
    pub frames: Vec<FrameState>,
    /// Virtual objects, which the exit must make. They may refer to each other in cycles.
    pub objects: Vec<Object>,
    /// Globals whose values are in registers.
    pub globals: Vec<(Global, Source)>,
    /// What is yet to be added to the profiler's counters.
    pub counts: Vec<(Global, Source)>,
    /// The result of the innermost frame's instruction, if that has run.
    pub result: Option<Source>,
    /// The indices of the pairs of words that are not yet a tag and bits, but the low and high
    /// words of an integer.
    pub wide: Vec<(usize, Signedness)>,
}

/// How the two words of an integer are to be read.
#[derive(Clone, Copy)]
pub enum Signedness {
    Signed,
    Unsigned,
}

pub struct FrameState {
    pub code: CodeRef,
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
    /// A sequence. The first field is its main, which a list does not use, and the rest are its slots.
    Sequence {
        fields: Vec<Source>,
        is_list: bool,
        mould: Mould,
    },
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
    pub fn op(&self) -> &crate::ir::Op {
        &crate::ir::Function::of(&self.code).graph[self.node].inst.op
    }

    pub fn span(&self) -> crate::source::Span {
        crate::ir::Function::of(&self.code).graph[self.node].inst.span
    }
}

impl Exit {
    /// The memory that it takes, as if it shared its state with no other.
    pub fn bytes(&self) -> usize {
        let ExitState { frames, globals, counts, objects, .. } = &*self.state;
        let frame = |frame: &FrameState| size_of_val(frame) + size_of_val(&frame.values[..]);
        let object = |object: &Object| match object {
            Object::Closure(_, fields) | Object::Sequence { fields, .. } => {
                size_of_val(&fields[..])
            }
            Object::Cell(_) => 0,
        };
        let lists =
            size_of_val(&globals[..]) + size_of_val(&counts[..]) + size_of_val(&objects[..]);
        let parts = frames.iter().map(frame).chain(objects.iter().map(object));
        size_of::<Exit>() + size_of::<ExitState>() + lists + parts.sum::<usize>()
    }
}
