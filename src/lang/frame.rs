//! A stopped frame, as a front end sees it when it compiles code to run there.
//!
//! Such code is an ordinary input, and cannot reach into another function's registers. So each local
//! that it names gets a global as its *stand-in*. The debugger fills that from the frame beforehand,
//! and copies any change back.

use std::cell::OnceCell;
use std::rc::Rc;

use crate::ir::debug::{Access, HeldAs, Named};
use crate::ir::{Builder, NodeId, Op};
use crate::runtime::{Global, Kind, Runtime, Value};
use crate::source::Span;

/// The default is another language's frame, of which a front end can see nothing.
#[derive(Default)]
pub struct Frame {
    /// The statement that it is at.
    pub statement: Span,
    /// The variables in scope, with the outermost first.
    pub variables: Vec<StandIn>,
    /// The variables of enclosing functions that this one does not use, and so does not have. Each
    /// comes with the name of its function.
    pub out_of_reach: Vec<(Rc<str>, String)>,
    /// Whether the code is a breakpoint's condition, for frames that are yet to come.
    pub is_for_condition: bool,
}

pub struct StandIn {
    pub named: Named,
    /// What the frame has. It is absent for a condition.
    pub held: Value,
    global: OnceCell<Global>,
}

/// A variable of a frame, as its language has it.
pub struct FrameVariable {
    pub name: String,
    /// Which of [`Frame::variables`] leads to it, and how.
    pub index: usize,
    pub access: Access,
}

impl Frame {
    /// The innermost variable of this name that has been declared.
    pub fn find(&self, name: &str) -> Option<usize> {
        self.variables.iter().rposition(|it| &*it.named.name == name && it.is_declared())
    }

    /// Every variable that its name can reach.
    pub fn by_their_names(&self) -> Vec<FrameVariable> {
        let mut seen = rustc_hash::FxHashSet::default();
        let innermost_first = self.variables.iter().enumerate().rev();
        let visible =
            innermost_first.filter(|(_, it)| it.is_declared() && seen.insert(&it.named.name));
        let variable = |(index, it): (usize, &StandIn)| FrameVariable {
            name: it.named.name.to_string(),
            index,
            access: it.access(),
        };
        let mut variables: Vec<_> = visible.map(variable).collect();
        variables.reverse();
        variables
    }
}

impl StandIn {
    pub fn new(named: Named, held: Value) -> StandIn {
        StandIn { named, held, global: OnceCell::new() }
    }

    pub fn access(&self) -> Access {
        if self.named.held_as == HeldAs::Cell { Access::Cell } else { Access::Whole }
    }

    /// A closure may share a variable's cell before the declaration has run.
    fn is_declared(&self) -> bool {
        self.held.as_cell().is_none_or(|cell| cell.get().kind() != Kind::Absent)
    }

    /// The global, which is made at first need.
    pub fn global(&self, runtime: &mut Runtime) -> Global {
        *self.global.get_or_init(|| {
            let global = runtime.new_global(&self.named.name, self.held);
            global.expect_changes();
            global
        })
    }

    /// The global, if any code has asked for it.
    pub fn used(&self) -> Option<Global> {
        self.global.get().copied()
    }

    pub fn emit_read(&self, builder: &mut Builder, runtime: &mut Runtime) -> NodeId {
        let held = builder.get_global(self.global(runtime));
        if self.access() == Access::Cell { builder.emit(Op::GetCell, &[held]) } else { held }
    }

    pub fn emit_write(&self, builder: &mut Builder, value: NodeId, runtime: &mut Runtime) {
        let global = self.global(runtime);
        if self.access() == Access::Cell {
            let cell = builder.get_global(global);
            builder.emit(Op::SetCell, &[cell, value]);
        } else {
            builder.set_global(global, value);
        }
    }
}
