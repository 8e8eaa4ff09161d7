//! Names for which the library has a fallback, when no /g/script scope holds them.
//!
//! Another language's variable still wins, even one that is made after this code. So the code asks
//! whether the name has been taken, and only then looks for the variable.

use super::{Lowerer, Want};
use crate::ir::NodeId;
use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::syntax::ast::Name;
use crate::lang::gscript::vocabulary::{TITLE, VIEW};
use crate::runtime::{Effects, Fault, Native, Value};

impl Lowerer<'_> {
    /// The built-in that a name means for good: it is shielded, and its own file will not take it
    /// before this code runs.
    pub(super) fn certain_fallback(&self, Name { text, .. }: &Name) -> Option<BuiltIn> {
        let is_expected =
            || self.bindings.top_level.contains_key(text) || self.top.may_declare_later(text);
        let is_certain = self.top.shields(text)
            && !self.bindings.top_level_assignments.contains(text)
            && !(self.frame.is_function && is_expected());
        is_certain.then(|| self.top.fallback(text))?
    }

    pub(super) fn read_fallback(&mut self, name: &Name, built_in: BuiltIn) -> NodeId {
        let closure = self.top.original(built_in, name.span, self.runtime);
        let closure = self.frame.builder.constant(closure);
        if self.input.is_alone
            || library::variable(built_in.name).is_some()
            || self.certain_fallback(name).is_some()
        {
            return closure;
        }
        let (shared, text) = (self.top.shared.clone(), name.text.clone());
        let look_up =
            Native::new("undeclared", Effects::Reads, move |runtime, closure| {
                match shared.find(&text, TITLE, runtime).map_err(Fault::Said)? {
                    Some(it) => VIEW.import(runtime, it.global.get(), it.view, &text),
                    None => Ok(closure[0]),
                }
            });
        let is_taken = self.top.shared.is_taken(&name.text, TITLE, self.runtime);
        let (join, builder) = (self.join(Want::Value), &mut self.frame.builder);
        let [taken, free] = [(); 2].map(|()| builder.block());
        let is_taken = builder.get_global(is_taken);
        builder.branch(is_taken, taken, free);
        builder.enter(taken);
        let found = builder.native(look_up, &[closure]);
        self.leave_for(&join, found);
        self.frame.builder.enter(free);
        self.meet(join, closure)
    }

    /// Assigns to the name of a fallback built-in. Any built-in can be rebound, so this makes a
    /// variable of the program's scope.
    pub(super) fn assign_fallback(&mut self, name: &Name, value: NodeId) {
        let own = self.top.global(name, self.runtime);
        let (shared, text) = (self.top.shared.clone(), name.text.clone());
        let assign = Native::new("undeclared", Effects::Any, move |runtime, value| {
            match shared.find(&text, TITLE, runtime).map_err(Fault::Said)? {
                Some(it) => it.write(runtime, value[0], &VIEW)?,
                None => own.set(value[0]),
            }
            Ok(Value::NIL)
        });
        self.frame.builder.native(assign, &[value]);
    }
}
