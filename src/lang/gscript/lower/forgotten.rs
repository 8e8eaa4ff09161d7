//! Lets a function outlive a top-level variable that it uses.
//!
//! `:forget` leaves a mark in the variable's global. A function that finds the mark looks the name
//! up afresh, as it would one that was never declared. So it fails in the usual way, until some
//! language has a new variable of that name.

use std::rc::Rc;

use super::missing::{Declarations, Missing, uninitialized};
use super::{Lowerer, Want};
use crate::ir::NodeId;
use crate::lang::gscript::syntax::ast::Name;
use crate::lang::gscript::vocabulary::TITLE;
use crate::runtime::{Effects, Global, Kind, Native};

/// How to tell that a variable has been forgotten: its global holds a value of this kind.
#[derive(Clone, Copy)]
pub struct Mark(pub Global, pub Kind);

impl Lowerer<'_> {
    /// Emits `access`, which reads a variable or gives it the `assigned` value, for as long as the
    /// variable lasts.
    pub(super) fn unless_forgotten(
        &mut self,
        name: &Name,
        Mark(global, kind): Mark,
        assigned: Option<NodeId>,
        access: impl FnOnce(&mut Self) -> NodeId,
    ) -> NodeId {
        if !(self.may_outlive_input() && self.top.shared.expects_forgetting()) {
            return access(self);
        }
        let join = self.join(if assigned.is_some() { Want::Nothing } else { Want::Value });
        let current = self.frame.builder.get_global(global);
        let forgotten = self.continue_unless(kind, current);
        let result = access(self);
        self.leave_for(&join, result);
        self.frame.builder.enter(forgotten);
        let result = match (self.top.fallback(&name.text), assigned) {
            (Some(built_in), None) => self.read_fallback(name, built_in),
            (Some(_), Some(value)) => {
                self.assign_fallback(name, value);
                value
            }
            (None, _) => {
                let (missing, explain) = (self.as_missing(name, assigned.is_some()), self.explain);
                let effects = if assigned.is_some() { Effects::Any } else { Effects::Reads };
                let native = Native::new("undeclared", effects, move |runtime, operands| {
                    missing.access(runtime, operands.first().copied(), explain)
                });
                self.frame.builder.native(native, assigned.as_slice())
            }
        };
        self.meet(join, result)
    }

    /// What a read calls when it finds no value. A function checks for that anyway, so allowing
    /// for a forgotten variable here costs nothing.
    pub(super) fn when_valueless(&mut self, name: &Name) -> Rc<Native> {
        let text = name.text.clone();
        if self.input.is_alone {
            return Native::new("uninitialized", Effects::None, move |_, _| {
                Err(uninitialized(&text))
            });
        }
        let (missing, explain) = (self.as_missing(name, false), self.explain);
        let fallback =
            self.top.fallback(&text).map(|it| self.top.original(it, name.span, self.runtime));
        Native::new("uninitialized", Effects::Reads, move |runtime, operands| {
            if operands[0].kind() != Kind::Absent {
                return Err(uninitialized(&text));
            }
            let is_free =
                matches!(missing.declarations.shared.find(&text, TITLE, runtime), Ok(None));
            fallback.filter(|_| is_free).map_or_else(|| missing.access(runtime, None, explain), Ok)
        })
    }

    /// The input's own declarations are left out, since they no longer explain anything.
    fn as_missing(&self, name: &Name, is_assignment: bool) -> Missing {
        let declarations =
            Rc::new(Declarations { own: Vec::new(), shared: self.top.shared.clone() });
        Missing { name: name.clone(), is_assignment, follows_mfw: false, declarations }
    }
}
