//! How a function reaches the variables of those around it, in code that is linear in the text.
//!
//! A closure holds copies of what it uses, and so does each function on the way to it. That is
//! quick to run, but quadratic in a deep nest. There, two things take its place:
//!
//! - What is *far* is captured only by the outermost function on the way. The closures within each
//!   keep the one that made them, as their last capture, and a native follows those.
//! - The cells that a name with many doubtful variables must try are linked into a *chain* as their
//!   scopes open. A closure captures only the first link, and a native finds the declared cell.

use super::{Frame, Lowerer};
use crate::ir::debug::Local;
use crate::ir::{Builder, NodeId, Op};
use crate::lang::gscript::resolve::bindings::VariableId;
use crate::lang::gscript::vocabulary::Words;
use crate::runtime::{Effects, Kind, Native, Role, Signature, Value};
use crate::source::Span;

/// Through how many functions a variable is copied at most.
const FARTHEST_COPY: usize = 8;

/// Something that a function holds, and closures may capture.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Held {
    /// A variable's cell if it has one, and otherwise its value.
    Variable(VariableId),
    /// The link of a chain that starts with this variable's cell.
    Chain(VariableId),
}

/// Where a function finds what it holds.
#[derive(Clone, Copy)]
pub enum Slot {
    Node(NodeId),
    /// A variable that needs no cell.
    Local(Local),
    Capture(usize),
}

impl Frame {
    /// Captures `held`, unless the function has it.
    fn slot(&mut self, held: Held) -> Slot {
        *self.slots.entry(held).or_insert_with(|| {
            self.captures.push(held);
            Slot::Capture(self.captures.len() - 1)
        })
    }
}

impl Lowerer<'_> {
    pub(super) fn content(&mut self, held: Held) -> NodeId {
        let (Held::Variable(variable) | Held::Chain(variable)) = held;
        let owner = self.bindings.variables[variable].function_depth;
        if self.enclosing.len() > owner + FARTHEST_COPY {
            return self.far_content(held, owner + 1);
        }
        match self.frame.slot(held) {
            Slot::Node(node) => node,
            Slot::Local(local) => self.frame.builder.get_local(local),
            Slot::Capture(index) => self.frame.builder.emit(Op::Capture(index), &[]),
        }
    }

    /// Ends the function being built, and makes its closure in the one around it.
    pub(super) fn close_function(&mut self, head: Span) -> NodeId {
        let depth = self.enclosing.len();
        let outer = self.enclosing.pop().expect("a function is open");
        let Frame { mut builder, captures, reaches, .. } =
            std::mem::replace(&mut self.frame, outer);
        for (index, &held) in captures.iter().enumerate() {
            if let Held::Variable(variable) = held {
                builder.name_capture(index, self.bindings.variables[variable].named());
            }
        }
        self.frame.reaches = self.frame.reaches.min(reaches);
        let maker = (reaches < depth).then(|| self.frame.builder.callee());
        let count = captures.len() + maker.iter().len();
        let Ok(code) = builder.try_finish(count, self.runtime) else { return self.nil() };
        self.at(head);
        let captures: Vec<_> =
            captures.into_iter().map(|held| self.content(held)).chain(maker).collect();
        self.frame.builder.emit(Op::Closure(code), &captures)
    }

    /// Fetches a far variable from the closure of the enclosing function at this depth.
    fn far_content(&mut self, held: Held, depth: usize) -> NodeId {
        self.frame.reaches = self.frame.reaches.min(depth);
        let (slot, steps) = (self.enclosing[depth].slot(held), self.enclosing.len() - depth);
        let fetch = Native::new("far_capture", Effects::None, move |_, running| {
            let capture = |closure: Value, index: Option<usize>| {
                let closure = closure.as_closure().expect("closures are made by closures");
                closure.captures()[index.unwrap_or(closure.captures().len() - 1)]
            };
            let holder = (0..steps).fold(running[0], |closure, _| capture(closure, None));
            // All that a function has of its maker's without capturing it is its own name.
            Ok(if let Slot::Capture(index) = slot { capture(holder, Some(index)) } else { holder })
        });
        let running = self.frame.builder.callee();
        self.frame.builder.native(fetch, &[running])
    }

    /// Puts a variable's new cell before the chain of those that are tried after it.
    pub(super) fn link(&mut self, variable: VariableId, cell: NodeId) {
        let rest = match self.bindings.variables[variable].next_doubt {
            Some(next) => self.content(Held::Chain(next)),
            None => self.nil(),
        };
        // A link is a closure that is never called, since nothing else may hold a cell.
        let code = *self.link_code.get_or_insert_with(|| {
            let (name, parameters, role) = ("link".into(), Vec::new(), Role::BuiltIn);
            let signature =
                Signature { name, parameters, role, span: Span::NONE, vocabulary: &Words };
            Builder::new(signature).finish(2, self.runtime)
        });
        let link = self.frame.builder.emit(Op::Closure(code), &[cell, rest]);
        self.frame.slots.insert(Held::Chain(variable), Slot::Node(link));
    }

    /// The first cell of a chain whose variable has been declared, or nil.
    pub(super) fn first_declared(&mut self, chain: VariableId) -> NodeId {
        let search = Native::new("first_declared", Effects::Reads, |_, chain| {
            let mut rest = chain[0];
            while let Some(link) = rest.as_closure() {
                let (cell, next) = (link.captures()[0], link.captures()[1]);
                if cell.as_cell().is_some_and(|cell| cell.get().kind() != Kind::Absent) {
                    return Ok(cell);
                }
                rest = next;
            }
            Ok(Value::NIL)
        });
        let chain = self.content(Held::Chain(chain));
        self.frame.builder.native(search, &[chain])
    }
}
