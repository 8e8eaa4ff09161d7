//! `F`, and the code of tasks.
//!
//! A function's body is first lowered with an object for its `S`, which shows how it uses that. If
//! its slots could be [locals](super::locals) it is lowered again, and that becomes the function's
//! code. The first version is then only for `Vx`, and for an `f` with slots of its own:
//!
//! ```text
//! function MA1(S, SA1, …)              function MA1(S, …)
//!     if S is an object: tail call ─▶      return Slot S, 1
//!     return SA1
//! ```
//!
//! Both versions share the code of the `F`s and `D`s inside them. So those are equal under `Q`
//! whichever made them, and no body is lowered more than twice, however deep it lies.

use std::rc::Rc;

use super::locals::Usage;
use super::selves::Binding;
use super::{Function, Join, Lowered, Lowering};
use crate::ir::{NodeId, Op};
use crate::lang::az::library::built_in::{self, DIRECT_SLOTS, signature};
use crate::lang::az::syntax::ast::Statement;
use crate::runtime::{CodeRef, Kind, Role, Signature};
use crate::source::Span;

/// An `S` that needs no more slots than this is made with less room, which is cheaper.
const FEW_SLOTS: usize = 4;

/// Finished code, with the `S`s that its closures capture.
#[derive(Clone)]
pub struct Nested {
    code: CodeRef,
    captures: Rc<[Binding]>,
}

/// The left side that is about to get a function.
pub struct Destination {
    /// For traces and profiles.
    pub name: String,
    /// Whether the function will have slots of its own, so that locals would go unused.
    pub keeps_slots: bool,
}

impl Lowering<'_> {
    /// Lowers `F body E` to the closure that becomes the new object's main.
    pub(super) fn function(&mut self, body: &[Statement], span: Span) -> Lowered {
        let Destination { name, keeps_slots } = self.destination.take().unwrap_or_else(|| {
            Destination { name: format!("F@{}", self.input.file.line_of(span)), keeps_slots: false }
        });
        let signature = signature(&name, Role::Function, span);
        let outer = std::mem::replace(&mut self.may_outlive_input, true);
        let main = self.closure(span, |this| {
            let (on_object, usage) = this
                .nested(signature.clone(), |this| this.body_on_object(body, span, !keeps_slots))?;
            let Some(usage) = usage else { return Ok(on_object) };
            let write = |this: &mut Self| this.body_on_locals(body, span, &usage, &on_object);
            Ok(this.nested(signature, write)?.0)
        });
        self.may_outlive_input = outer;
        main
    }

    /// Emits a closure of the code at `span`. `lower` writes that code, and is called only the
    /// first time.
    pub(super) fn closure(
        &mut self,
        span: Span,
        lower: impl FnOnce(&mut Self) -> Lowered<Nested>,
    ) -> Lowered {
        let nested = match self.lowered.get(&span) {
            Some(nested) => nested.clone(),
            None => lower(self)?,
        };
        self.at(span);
        let closure = self.close_over(&nested);
        self.lowered.insert(span, nested);
        Ok(closure)
    }

    /// Lowers a function or task with `write`, apart from the one that is being written.
    pub(super) fn nested<T>(
        &mut self,
        signature: Signature,
        write: impl FnOnce(&mut Self) -> Lowered<T>,
    ) -> Lowered<(Nested, T)> {
        let inner = Box::new(Function::new(signature, self.selves.depth(), self.runtime));
        let outer = std::mem::replace(&mut self.function, inner);
        let result = write(self)?;
        Ok((self.finish_nested(outer)?, result))
    }

    fn finish_nested(&mut self, outer: Box<Function>) -> Lowered<Nested> {
        let Function { mut builder, captures, .. } = *std::mem::replace(&mut self.function, outer);
        for (index, binding) in captures.iter().enumerate() {
            builder.name_capture(index, binding.named());
        }
        let code = builder.try_finish(captures.len(), self.runtime)?;
        Ok(Nested { code, captures: captures.into() })
    }

    fn close_over(&mut self, nested: &Nested) -> NodeId {
        if nested.captures.is_empty() {
            return self.ir().constant(nested.code.only_closure.get());
        }
        let captures: Vec<_> = nested.captures.iter().map(|&it| self.capture(it)).collect();
        let closure = self.ir().emit(Op::Closure(nested.code), &captures);
        self.known(closure, Kind::Closure)
    }

    /// Lowers a body whose `S` is an object. If a version with locals is worth making too, it gives
    /// how the body uses that `S`.
    fn body_on_object(
        &mut self,
        body: &[Statement],
        span: Span,
        may_have_locals: bool,
    ) -> Lowered<Option<Usage>> {
        // The prologue is written last, when it is known how the body uses its `S`.
        let ([prologue], start) = (self.blocks(), self.join());
        self.leave(prologue, start.block);
        let usage = self.body_with_own(body, span, start.value)?;

        self.at(span).enter(prologue);
        let has_locals =
            may_have_locals && !usage.is_none() && usage.fits_locals(self.function.merges);
        if !has_locals && !usage.is_none() {
            self.make_own_unless_given(start);
        }
        let object = self.ir().argument(0);
        self.ir().jump(start.block, &[object]);
        Ok(has_locals.then_some(usage))
    }

    fn make_own_unless_given(&mut self, start: Join) {
        let (object, callee) = (self.ir().argument(0), self.ir().callee());
        let slots: Vec<_> = (1..=DIRECT_SLOTS).map(|it| self.ir().argument(it)).collect();
        let (given, [many]) = (self.when_is(Kind::Nil, object), self.blocks());
        for &slot in &slots[FEW_SLOTS..] {
            let (is_empty, [next]) = (self.is(Kind::Nil, slot), self.blocks());
            self.ir().branch(is_empty, next, many);
            self.ir().enter(next);
        }
        let made = self.new_object(callee, &slots[..FEW_SLOTS]);
        self.give(start, made, many);
        let made = self.new_object(callee, &slots);
        self.give(start, made, given);
    }

    fn body_on_locals(
        &mut self,
        body: &[Statement],
        span: Span,
        usage: &Usage,
        on_object: &Nested,
    ) -> Lowered<()> {
        let object = self.ir().argument(0);
        let start = self.when_is(Kind::Sequence, object);
        // A tail call leaves the depth and the trace as they would be with one version.
        let version = self.close_over(on_object);
        let arguments = built_in::arguments(self.ir(), object, &[]);
        self.ir().tail_call(version, &arguments);

        self.ir().enter(start);
        self.declare_locals(usage);
        // Here the argument only stands for the `S` in paths, none of which will read it.
        self.body_with_own(body, span, object).map(drop)
    }

    fn body_with_own(&mut self, body: &[Statement], span: Span, own: NodeId) -> Lowered<Usage> {
        self.trace_entry(span);
        self.function.own = Some(self.known(own, Kind::Sequence));
        let outer = self.enter_self(own);
        self.at(span.part(0..1)).start_body();
        self.function_body(body, true)?;
        Ok(self.leave_self(outer))
    }
}
