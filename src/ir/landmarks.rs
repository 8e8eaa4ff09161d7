//! What a front end notes about the source while it writes IR, for warnings and errors.
//!
//! The IR alone cannot tell an `if` that somebody wrote from a test that a call of a list needs,
//! and it has forgotten the names of local variables. A *landmark* says such a thing. Landmarks lie
//! beside the instructions and not among them, so they change nothing that runs.

use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::graph::Bookmark;
use super::{BlockId, NodeId};
use crate::runtime::{Global, Kinds};
use crate::source::Span;

/// One function's landmarks. Each list is in the order in which the code was written.
#[derive(Default)]
pub struct Landmarks {
    pub statements: Vec<Statement>,
    /// By the branch that tests it.
    pub conditions: FxHashMap<NodeId, Condition>,
    /// By the block that starts each round.
    pub loops: FxHashMap<BlockId, WrittenLoop>,
    pub reads: Vec<Read>,
    pub assignments: Vec<Assignment>,
    pub pronouns: Vec<Pronoun>,
    pub discards: Vec<Discard>,
    pub built_in_calls: Vec<BuiltInCall>,
    /// The kinds that the front end promises for a node.
    pub promises: FxHashMap<NodeId, Kinds>,
}

impl Landmarks {
    /// The innermost statement that a node, which is at `span`, is part of.
    pub fn statement_of(&self, node: NodeId, span: Span) -> Option<&Statement> {
        let begun = self.statements.partition_point(|it| it.first <= node);
        self.statements[..begun].iter().rfind(|it| it.span.contains(span))
    }

    /// The call of a built-in whose work a node is part of.
    pub fn built_in_of(&self, node: NodeId) -> Option<&BuiltInCall> {
        let next = self.built_in_calls.partition_point(|call| call.nodes.end <= node);
        self.built_in_calls.get(next).filter(|call| call.nodes.contains(&node))
    }
}

/// A statement without its body, or a condition that stands for one.
#[derive(Clone, Copy)]
pub struct Statement {
    pub span: Span,
    /// Its nodes are numbered from this one on.
    pub first: NodeId,
    /// How many of [`Landmarks::reads`] come before it.
    pub earlier_reads: u32,
}

/// A word that stands for a variable, and is not its name.
#[derive(Clone)]
pub struct Pronoun {
    pub span: Span,
    pub referent: Rc<str>,
}

/// A condition that is written in the source.
#[derive(Clone, Copy)]
pub struct Condition {
    pub span: Span,
    /// Whether the branch tests the opposite of what is written, and has its edges swapped.
    pub is_negated: bool,
}

impl Condition {
    pub fn at(span: Span) -> Condition {
        Condition { span, is_negated: false }
    }
}

/// A statement that repeats its body while a condition holds.
pub struct WrittenLoop {
    /// All of it.
    pub span: Span,
    /// The block that the condition leads to.
    pub body: BlockId,
}

/// A place where a variable is read.
pub struct Read {
    pub span: Span,
    pub value: Bookmark,
}

/// A statement that gives an existing variable a new value.
pub struct Assignment {
    pub span: Span,
    pub target: Target,
    pub value: Bookmark,
    pub block: BlockId,
    /// How many of [`Landmarks::reads`] come before the store.
    pub earlier_reads: usize,
}

/// The variable of an [`Assignment`].
#[derive(Clone, Copy)]
pub struct Target {
    pub span: Span,
    pub home: Home,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Home {
    Global(Global),
    /// Only this function can read it, and only by its name.
    Local,
    Other,
}

/// A statement that is an expression, whose value nothing takes.
pub struct Discard {
    pub span: Span,
    pub value: Bookmark,
    pub block: BlockId,
}

pub struct BuiltInCall {
    pub span: Span,
    pub name: &'static str,
    pub contract: Contract,
    pub operands: Vec<Bookmark>,
    pub result: Bookmark,
    /// The nodes that do its work.
    pub nodes: Range<NodeId>,
    /// The block in which that work ends.
    pub block: BlockId,
}

/// What a built-in function takes, gives and does.
#[derive(Clone, Copy)]
pub struct Contract {
    /// It surely refuses an operand of any other kind. Operands past the end may be of any.
    pub takes: &'static [Kinds],
    pub gives: Kinds,
    pub conduct: Conduct,
    /// Whether it tells what type its operand has.
    pub names_type: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Conduct {
    /// Its result depends only on what its operands hold, and it does nothing else.
    Computes,
    /// It reads or writes something outside the program, such as a stream or the clock.
    Communicates,
    /// It changes its first operand.
    Changes,
    /// It may end the program, on purpose.
    Ends,
}
