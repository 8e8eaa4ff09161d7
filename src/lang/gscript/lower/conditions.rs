//! Conditions, as branches.
//!
//! `&&` and `||` compute nothing. Each of their operands branches straight to where its outcome
//! leads, so `a && b TIER:` is the same code as one switch inside another.

use super::{Lowerer, Want};
use crate::ir::landmarks::Condition;
use crate::ir::{BlockId, NodeId};
use crate::lang::gscript::syntax::ast::{Expr, ExprKind};
use crate::runtime::{Binary, Value};
use crate::source::Span;

impl Lowerer<'_> {
    /// Goes on if the condition is true. A trace shows the code at `traced`, and the outcome.
    pub(super) fn continue_if(&mut self, condition: &Expr, traced: Span, otherwise: BlockId) {
        let traced = self.trace_code(traced);
        self.frame.statement = traced;
        let next = self.at(condition.span).block();
        let edges = [(true, next), (false, otherwise)];
        let [if_true, if_false] =
            edges.map(|(outcome, to)| self.frame.builder.traced_edge(traced, outcome, to));
        self.branch_on(condition, if_true, if_false);
        self.frame.builder.enter(next);
    }

    /// The value of a chain of `&&` or `||`.
    pub(super) fn truth_of(&mut self, chain: &Expr) -> NodeId {
        let [if_true, if_false] = [(); 2].map(|()| self.frame.builder.block());
        let join = self.join(Want::Value);
        self.branch_on(chain, if_true, if_false);
        let [yes, no] = [true, false].map(|it| self.frame.builder.constant(Value::bool(it)));
        self.frame.builder.enter(if_true);
        self.leave_for(&join, yes);
        self.frame.builder.enter(if_false);
        self.meet(join, no)
    }

    fn branch_on(&mut self, condition: &Expr, if_true: BlockId, if_false: BlockId) {
        if let ExprKind::Chain { first, rest } = &condition.kind
            && rest[0].is_logical()
        {
            let mut operand = &**first;
            for step in rest {
                let undecided = self.frame.builder.block();
                match step.operator {
                    Binary::And => self.branch_on(operand, undecided, if_false),
                    _ => self.branch_on(operand, if_true, undecided),
                }
                self.frame.builder.enter(undecided);
                operand = &step.operand;
            }
            return self.branch_on(operand, if_true, if_false);
        }
        let test = self.expr(condition, Want::Value);
        self.at(condition.span).test(Condition::at(condition.span), test, if_true, if_false);
    }
}
