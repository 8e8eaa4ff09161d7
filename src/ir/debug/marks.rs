//! The places where a debugger may stop a program. Compiled code has nothing for a mark, unless it
//! holds a breakpoint or is watched.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Local, Place};
use crate::runtime::{Closure, Global};

/// Each variant's comment starts with its operands.
#[derive(Clone, Debug)]
pub enum Mark {
    /// A function has been called, and has its parameters.
    Entry(Rc<Trap>),
    /// A statement is about to run.
    Statement(Rc<Trap>),
    /// `(result)`: a call has come back.
    Returned,
    /// The frame is about to be replaced.
    TailCall,
    /// Something has just been changed.
    Stored(Store),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Store {
    Global(Global),
    /// `(the new version)`
    Local(Local),
    Cell,
    /// `(the sequence or dict)`
    Contents,
    Anything,
}

/// Where a breakpoint goes.
#[derive(Default)]
pub struct Trap {
    pub is_set: Cell<bool>,
    /// The number that the user knows the breakpoint by.
    pub number: Cell<usize>,
    pub condition: RefCell<Option<Rc<Condition>>>,
}

/// A breakpoint's condition. Both tiers call it as any other function, so it is inlined in its loop.
pub struct Condition {
    /// Holds the closure, which takes nothing and gives a bool.
    pub test: Global,
    /// The variables that it reads, each with the global that stands in for it meanwhile.
    pub stand_ins: Vec<(Place, Global)>,
}

impl Mark {
    pub fn trap(&self) -> Option<&Trap> {
        match self {
            Mark::Entry(trap) | Mark::Statement(trap) => Some(trap),
            _ => None,
        }
    }
}

impl Condition {
    pub fn closure(&self) -> Closure {
        self.test.get().as_closure().expect("only the debugger can reach that global")
    }
}

impl std::fmt::Debug for Trap {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(if self.is_set.get() { "set" } else { "clear" })
    }
}
