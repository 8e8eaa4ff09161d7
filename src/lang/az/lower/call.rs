//! `V`, in the calling convention that [`crate::lang::az::library::built_in`] describes.

use super::{Lowered, Lowering};
use crate::ir::NodeId;
use crate::lang::az::library::built_in::{self, Arithmetic, DIRECT_SLOTS};
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::runtime::{Binary, Comparison, Kind, Kinds, Unary};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn invoke(&mut self, operand: &Expr, span: Span) -> Lowered {
        if let Some([function, operands @ ..]) = operand.as_call() {
            return self.invoke_copy(function, operands, span);
        }
        // Nothing else has seen a new function object, so it is as good as a copy.
        if matches!(operand.bare().kind, ExprKind::Function(_)) {
            return self.invoke_copy(operand, &[], span);
        }
        let object = self.expr(operand)?;
        self.at(span);
        Ok(self.main_of(object, |this, code| this.call(code, object, &[])))
    }

    /// Emits a test of an object's main. If that is code, the result is what `with_code` makes of
    /// it, and otherwise the main itself. A value that is no object counts as its own main.
    pub(super) fn main_of(
        &mut self,
        value: NodeId,
        with_code: impl FnOnce(&mut Self, NodeId) -> NodeId,
    ) -> NodeId {
        let join = self.join();
        let not_an_object = self.when_is(Kind::Sequence, value);
        let main = self.ir().unary(Unary::Main, value);
        let not_code = self.when_is(Kind::Closure, main);
        let result = with_code(self, main);
        self.give(join, result, not_code);
        self.give(join, main, not_an_object);
        self.meet(join, value)
    }

    /// Lowers the call `V(fKaKb)`.
    fn invoke_copy(&mut self, function: &Expr, operands: &[Expr], span: Span) -> Lowered {
        if let (Some(arithmetic), [left, right]) = (Arithmetic::borrowed_by(function), operands) {
            let (left, right, op) = (self.expr(left)?, self.expr(right)?, arithmetic.op());
            let result = self.at(span).binary(op, left, right);
            let is_test = matches!(op, Binary::Compare(_));
            return Ok(self.known(result, if is_test { Kind::Bool.into() } else { Kinds::INTEGER }));
        }
        let (function, is_direct) = (function.bare(), operands.len() <= DIRECT_SLOTS);
        let object = match &function.kind {
            ExprKind::Function(body) if is_direct => {
                let (main, operands) = (self.function(body, function.span)?, self.exprs(operands)?);
                self.at(span);
                return Ok(self.call_with_slots(main, &operands));
            }
            ExprKind::Own if is_direct && self.is_in_own_body() => {
                let own = self.own_to_copy();
                if self.function.locals.is_some() {
                    return self.invoke_copy_of_locals(operands, span);
                }
                own
            }
            _ => self.expr(function)?,
        };
        let operands = self.exprs(operands)?;
        let may_have_slots = matches!(function.kind, ExprKind::Own | ExprKind::Machine)
            || self.survey.keeps_slots(function);
        self.at(span);
        Ok(self.invoke_copy_of(object, &operands, may_have_slots))
    }

    fn invoke_copy_of(
        &mut self,
        object: NodeId,
        operands: &[NodeId],
        may_have_slots: bool,
    ) -> NodeId {
        // `Main` faults unless it is given an object, which spares a test.
        let (join, main) = (self.join(), self.ir().unary(Unary::Main, object));
        let is_direct = operands.len() <= DIRECT_SLOTS;
        let length = is_direct.then(|| self.ir().unary(Unary::Length, object));
        let not_code = self.when_is(Kind::Closure, main);
        if let Some(length) = length {
            let count = self.ir().int(operands.len() as i64);
            let covered = self.ir().binary(Binary::Compare(Comparison::LessOrEqual), length, count);
            let has_more_slots = self.when(covered);
            let result = self.call_with_slots(main, operands);
            self.give(join, result, has_more_slots);
        }
        let result = if may_have_slots || !is_direct {
            let copy = built_in::copy_with(self.ir(), object, operands);
            self.call(main, copy, &[])
        } else {
            // Out of line, a path that hardly ever runs does not count against inlining its function.
            let make = || built_in::copier(operands.len(), self.runtime);
            let copier = *self.copiers[operands.len()].get_or_insert_with(make);
            let copier = self.ir().constant(copier);
            self.ir().call(copier, &[&[object], operands].concat())
        };
        self.give(join, result, not_code);
        self.meet(join, main)
    }

    /// `V(SKaKb)` where `S` is no object. Slots that the body never names need not be passed on.
    fn invoke_copy_of_locals(&mut self, operands: &[Expr], span: Span) -> Lowered {
        let mut slots = self.exprs(operands)?;
        self.at(span);
        for number in slots.len() + 1..=DIRECT_SLOTS {
            let local = self.local(number as i64);
            slots.push(local.map(|it| self.get_local(it)).unwrap_or_else(|| self.ir().nil()));
        }
        let callee = self.ir().callee();
        Ok(self.call_with_slots(callee, &slots))
    }

    fn call_with_slots(&mut self, code: NodeId, slots: &[NodeId]) -> NodeId {
        let no_object = self.ir().nil();
        self.call(code, no_object, slots)
    }

    fn call(&mut self, code: NodeId, object: NodeId, slots: &[NodeId]) -> NodeId {
        self.changes += 1;
        let arguments = built_in::arguments(self.ir(), object, slots);
        self.ir().call(code, &arguments)
    }
}
