//! `F` and `V`, in the calling convention that [`crate::lang::az::built_in`] describes.

use super::{Lowered, Lowering};
use crate::ir::{NodeId, Op};
use crate::lang::az::ast::{Expr, ExprKind, Prefix, Statement};
use crate::lang::az::built_in::{Arithmetic, DIRECT_SLOTS, signature};
use crate::lang::az::natives::NOT_INVOCABLE;
use crate::runtime::{Binary, Comparison, Kind, Kinds, Role, Unary};
use crate::source::Span;

impl Lowering<'_> {
    pub(super) fn function(&mut self, body: &[Statement], span: Span) -> Lowered {
        let name = self.name.take();
        let name = name.unwrap_or_else(|| format!("F@{}", self.input.file.line_of(span)));
        let outer = std::mem::replace(&mut self.may_outlive_input, true);
        let code = self.closure(signature(&name, Role::Function, span), |this| {
            // The prologue is written last, when it is known whether the body uses its `S`.
            let ([prologue], start) = (this.blocks(), this.join());
            this.leave(prologue, start.block);
            let own = this.known(start.value, Kind::Sequence);
            this.selves.enter(own);
            this.function_body(body, true)?;

            this.at(span).enter(prologue);
            let object = this.ir().argument(0);
            if this.selves.leave() {
                let given = this.when_is(Kind::Nil, object);
                let slots: Vec<_> = (1..=DIRECT_SLOTS).map(|it| this.ir().argument(it)).collect();
                let callee = this.ir().callee();
                let made = this.new_object(callee, &slots);
                this.give(start, made, given);
            }
            this.ir().jump(start.block, &[object]);
            Ok(())
        })?;
        self.may_outlive_input = outer;
        Ok(self.new_object(code, &[]))
    }

    pub(super) fn invoke(&mut self, operand: &Expr, span: Span) -> Lowered {
        if let ExprKind::Group(inner) = &operand.kind
            && let ExprKind::Link(items) = &inner.kind
        {
            return self.invoke_copy(&items[0], &items[1..], span);
        }
        let object = self.expr(operand)?;
        self.at(span);
        Ok(self.main_of(object, |this, code| this.call(code, object, &[])))
    }

    /// What `with_code` makes of an object's main if that is code; else the value stored there.
    /// Anything but an object stands for its own main.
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

    /// `V(fKaKb)`
    fn invoke_copy(&mut self, function: &Expr, operands: &[Expr], span: Span) -> Lowered {
        if let (Some(arithmetic), [left, right]) = (as_arithmetic(function), operands) {
            let (left, right, op) = (self.expr(left)?, self.expr(right)?, arithmetic.op());
            let result = self.at(span).binary(op, left, right);
            let is_test = matches!(op, Binary::Compare(_));
            return Ok(self.known(result, if is_test { Kind::Bool.into() } else { Kinds::INTEGER }));
        }
        let (function, operands) = (self.expr(function)?, self.exprs(operands)?);
        self.at(span);
        let function = self.ensure(Kind::Sequence, function, NOT_INVOCABLE);
        let (join, main) = (self.join(), self.ir().unary(Unary::Main, function));
        let not_code = self.when_is(Kind::Closure, main);
        if operands.len() <= DIRECT_SLOTS {
            let length = self.ir().unary(Unary::Length, function);
            let (count, nil) = (self.ir().int(operands.len() as i64), self.ir().nil());
            let covered = self.ir().binary(Binary::Compare(Comparison::LessOrEqual), length, count);
            let has_more_slots = self.when(covered);
            let result = self.call(main, nil, &operands);
            self.give(join, result, has_more_slots);
        }
        let copy = self.ir().unary(Unary::Copy, function);
        for (operand, number) in operands.into_iter().zip(1..) {
            let number = self.ir().int(number);
            self.ir().emit(Op::SetSlot, &[copy, number, operand]);
        }
        let result = self.call(main, copy, &[]);
        self.give(join, result, not_code);
        Ok(self.meet(join, main))
    }

    fn call(&mut self, code: NodeId, object: NodeId, slots: &[NodeId]) -> NodeId {
        self.changes += 1;
        let mut arguments = [&[object], slots].concat();
        arguments.resize(1 + DIRECT_SLOTS, self.ir().nil());
        self.ir().call(code, &arguments)
    }
}

fn as_arithmetic(function: &Expr) -> Option<Arithmetic> {
    let ExprKind::Prefix(Prefix::Borrow, number) = &function.bare().kind else { return None };
    Arithmetic::numbered(number.as_int()?)
}
