//! Conditions, as branches.
//!
//! `&&` and `||` compute nothing. Each of their operands branches straight to where its outcome
//! leads, so `a && b TIER:` is the same code as one switch inside another.

use super::{Lowerer, Want};
use crate::ir::landmarks::{Condition, Conduct, Contract};
use crate::ir::{BlockId, NodeId};
use crate::lang::gscript::library::refusal::wrong_operand;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind};
use crate::runtime::{Binary, Effects, Kind, Kinds, Native, Value};
use crate::source::Span;

const BOOLEAN: Kinds = Kinds::of(&[Kind::Bool]);

impl Lowerer<'_> {
    /// Goes on if the condition is true. A trace shows the code at `traced`, and the outcome.
    pub(super) fn continue_if(&mut self, condition: &Expr, traced: Span, otherwise: BlockId) {
        let traced = self.trace_code(traced);
        self.frame.statement = traced;
        let next = self.at(condition.span).block();
        let edges = [(true, next), (false, otherwise)];
        let [if_true, if_false] =
            edges.map(|(outcome, to)| self.frame.builder.traced_edge(traced, outcome, to));
        self.branch_on(condition, None, if_true, if_false);
        self.frame.builder.enter(next);
    }

    /// The value of a chain of `&&` or `||`.
    pub(super) fn truth_of(&mut self, chain: &Expr) -> NodeId {
        let [if_true, if_false] = [(); 2].map(|()| self.frame.builder.block());
        let join = self.join(Want::Value);
        self.branch_on(chain, None, if_true, if_false);
        let [yes, no] = [true, false].map(|it| self.frame.builder.constant(Value::bool(it)));
        self.frame.builder.enter(if_true);
        self.leave_for(&join, yes);
        self.frame.builder.enter(if_false);
        self.meet(join, no)
    }

    /// `operator` is the `&&` or `||` whose operand the condition is, if any.
    fn branch_on(
        &mut self,
        condition: &Expr,
        operator: Option<&'static str>,
        if_true: BlockId,
        if_false: BlockId,
    ) {
        if let ExprKind::Chain { first, rest } = &condition.kind
            && rest[0].is_logical()
        {
            let operator = Some(if rest[0].operator == Binary::And { "&&" } else { "||" });
            let mut operand = &**first;
            for step in rest {
                let undecided = self.frame.builder.block();
                match step.operator {
                    Binary::And => self.branch_on(operand, operator, undecided, if_false),
                    _ => self.branch_on(operand, operator, if_true, undecided),
                }
                self.frame.builder.enter(undecided);
                operand = &step.operand;
            }
            return self.branch_on(operand, operator, if_true, if_false);
        }
        let test = self.expr(condition, Want::Value);
        self.at(condition.span);
        let test = operator.map_or(test, |operator| self.ensure_boolean(operator, test));
        self.frame.builder.test(Condition::at(condition.span), test, if_true, if_false);
    }

    /// The branch would refuse any other value too, but could not name the operator.
    fn ensure_boolean(&mut self, operator: &'static str, operand: NodeId) -> NodeId {
        let builder = &mut self.frame.builder;
        if builder.as_comparison(operand).is_some() {
            return operand;
        }
        let refuse = Native::new(operator, Effects::None, move |runtime, operands| {
            Err(wrong_operand(runtime, operator, "Booleans", operands[0]).into())
        });
        let first = builder.next_node();
        let checked = builder.ensure(BOOLEAN, operand, refuse);
        if checked != operand {
            let (takes, conduct) = (&[BOOLEAN], Conduct::Computes);
            let contract = Contract { takes, gives: BOOLEAN, conduct, names_type: false };
            builder.note_built_in(operator, contract, first, &[operand], checked);
        }
        checked
    }
}
