//! The IR's operations. Every node has one value; those with nothing to give have nil.

use std::rc::Rc;

use super::debug::{Local, Mark};
use crate::runtime::{Binary, CodeRef, Global, Kinds, Native, Tracepoint, Unary, Value};
use crate::source::Span;

#[derive(Clone, Debug)]
pub struct Inst {
    pub op: Op,
    /// Where a fault in this operation is reported, and where its time is shown.
    pub span: Span,
}

/// Each variant's comment starts with its operands.
#[derive(Clone, Debug)]
pub enum Op {
    /// A block's parameter.
    Parameter,
    /// Belongs to no block, and so may be used in any.
    Constant(Value),
    /// The running closure. Belongs to no block either.
    Callee,

    /// `(a)`
    Unary(Unary),
    /// `(a, b)`
    Binary(Binary),
    /// An operation, with a native for the operands that it refuses. The tiers see just the
    /// [`Op::plain`] operation, so the others cost no more.
    Lenient(Box<Op>, Rc<Native>),
    /// `(a)`: whether it is of one of these kinds.
    Is(Kinds),
    /// `(a)`: `a` if it is of one of these kinds, else what the native makes of it. This serves
    /// for checks, whose native faults, and for conversions.
    Ensure(Kinds, Rc<Native>),
    /// `(operands…)`
    Native(Rc<Native>),

    GetGlobal(Global),
    /// `(value)`
    SetGlobal(Global),
    /// `(value)`: a box for a variable that closures share.
    NewCell,
    /// `(cell)`. Here and in `SetCell` the front end promises a cell.
    GetCell,
    /// `(cell, value)`
    SetCell,
    /// `(captures…)`
    Closure(CodeRef),
    /// One of the running closure's captures.
    Capture(usize),
    /// `(callee, arguments…)`
    Call,

    /// `(main, slots…)`
    NewSequence,
    /// `(items…)`
    NewList,
    /// `(sequence, number, value)`
    SetSlot,
    /// The same, and a record may grow by it. No front end emits it: it is what the tiers perform
    /// for a `SetSlot` or a `Push` that has only ever set one slot.
    SetField,
    /// `(list, index, value)`: replaces an item. It refuses an index that is out of range.
    /// In a dict it sets any key.
    SetItem,
    /// `(sequence, value)`: adds to a list, or to a sequence without holes.
    Push,
    /// `(list)`: takes the last item off, and gives it. It refuses an empty list.
    Pop,
    /// `(sequence, value)`
    SetMain,
    /// `(sequence, count)`: empties the slots above that many, and gives true. If the sequence has
    /// pins, or the count is not a small integer from 0 up, it does nothing and gives false.
    Truncate,

    /// `(value)`: faults, and so goes to the block's handler or leaves the function.
    Throw,
    /// `(closure)`: queues a task that will call it with no arguments.
    Spawn,
    /// Lets other tasks run.
    Wait(Wait),
    /// `(operands…)`: both tiers leave it out, unless its function is traced, and so interpreted.
    Trace(Rc<Tracepoint>),

    // Only the forms that are for a [debugger](super::debug) have these.
    Mark(Mark),
    /// `(version)`: a copy of it. In a draft it has no operand yet.
    GetLocal(Local),
    /// `(value)`: a new version of the local.
    SetLocal(Local),
    /// A block's parameter where versions meet, which is a new one too.
    MergeLocal(Local),

    // Terminators: the last instruction of a block, and only there.
    Jump,
    /// `(condition)`: the first edge if true, the second if false. Anything else is a fault.
    Branch,
    /// `(index)`: that edge, counted from 0. Any other value takes the last.
    Switch,
    /// `(value)`
    Return,
    /// `(callee, arguments…)`: a call that replaces the running frame.
    TailCall,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Wait {
    /// `(is_new, watched…)`: the task found nothing to do, and will look again in its turn.
    /// `is_new` is a bool: whether it got anywhere since it last waited. If looking again could change
    /// anything, `watched` are the values whose changes, with those of the globals, count against a
    /// deadlock. There must then be at least one; none is a promise that it changes nothing.
    Turn,
    /// The task is about to read input. Unless it is the first task, the others go as far as they
    /// can before it does.
    Input,
}

impl Op {
    /// The operation as far as its fast paths go.
    #[inline]
    pub fn plain(&self) -> &Op {
        if let Op::Lenient(plain, _) = self { plain } else { self }
    }

    /// Whether it sets a slot, and so has no value.
    pub fn sets_slot(&self) -> bool {
        matches!(self.plain(), Op::SetSlot | Op::SetField | Op::SetItem | Op::Push)
    }

    pub fn is_for_debugger(&self) -> bool {
        matches!(self, Op::Mark(_) | Op::GetLocal(_) | Op::SetLocal(_))
    }

    /// Whether it only helps to look at a program, and makes no machine code.
    pub fn is_free(&self) -> bool {
        self.is_for_debugger() || matches!(self, Op::Trace(_))
    }

    pub fn is_terminator(&self) -> bool {
        matches!(self, Op::Jump | Op::Branch | Op::Switch | Op::Return | Op::TailCall)
    }

    /// Whether the node belongs to no block.
    pub fn floats(&self) -> bool {
        matches!(self, Op::Constant(_) | Op::Callee)
    }

    /// How many operands it takes, at least and at most.
    pub(super) fn arity(&self) -> (usize, usize) {
        use Op::*;
        match self {
            Parameter | Constant(_) | Callee | GetGlobal(_) | Capture(_) | Jump => (0, 0),
            Wait(self::Wait::Input) | MergeLocal(_) => (0, 0),
            Mark(_) => (0, 1),
            GetLocal(_) | SetLocal(_) => (1, 1),
            Unary(_) | Is(_) | Ensure(..) | SetGlobal(_) | NewCell | GetCell => (1, 1),
            Pop | Throw | Spawn | Branch | Switch | Return => (1, 1),
            Binary(_) | SetCell | Push | SetMain | Truncate => (2, 2),
            SetSlot | SetField | SetItem => (3, 3),
            Lenient(plain, _) => plain.arity(),
            Closure(code) => (code.captures, code.captures),
            NewList | Native(_) | Trace(_) => (0, usize::MAX),
            Call | TailCall | NewSequence | Wait(self::Wait::Turn) => (1, usize::MAX),
        }
    }
}
