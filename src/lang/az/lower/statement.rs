//! Statements: `I`, `H`, `D`, `O` and `Y`.

use super::{Lowered, Lowering};
use crate::ir::landmarks::Condition;
use crate::ir::{BlockId, NodeId, Op, halt};
use crate::lang::az::library::built_in::signature;
use crate::lang::az::library::natives::CAUGHT;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use crate::runtime::{Kind, Kinds, Role};
use crate::source::Span;

/// Hand-written programs seldom nest deeper than this. Each deeper body counts as a merge.
const USUAL_NESTING: usize = 16;

impl Lowering<'_> {
    /// Lowers the whole body of a function, task or program, and returns from it. If it
    /// `has_result`, a last statement that is an expression gives that.
    pub(super) fn function_body(&mut self, body: &[Statement], has_result: bool) -> Lowered<()> {
        self.open_function(body);
        let (result, leading) = match body.split_last() {
            Some((last @ Statement { kind: StatementKind::Expr(expr), .. }, rest))
                if has_result =>
            {
                (Some((last, expr)), rest)
            }
            _ => (None, body),
        };
        self.statements(leading)?;
        let result = match result {
            Some((last, expr)) => {
                self.trace_start(last);
                let result = self.expr(expr)?;
                if self.function.own.is_some() && last.as_gets().is_none() {
                    self.trace_value("gives", result);
                }
                if self.function.own.is_none() && self.input.is_alone {
                    self.note_discard(expr, result);
                }
                result
            }
            None => self.ir().nil(),
        };
        self.ir().ret(result);
        self.close_region();
        Ok(())
    }

    fn statements(&mut self, body: &[Statement]) -> Lowered<()> {
        self.function.nesting += 1;
        self.function.merges += usize::from(self.function.nesting > USUAL_NESTING);
        body.iter().try_for_each(|statement| self.statement(statement))?;
        self.function.nesting -= 1;
        Ok(())
    }

    fn statement(&mut self, statement: &Statement) -> Lowered<()> {
        halt::check()?;
        let span = statement.span;
        self.at(span);
        self.trace_start(statement);
        match &statement.kind {
            StatementKind::If { condition, then, otherwise } => {
                self.choose(condition, then, otherwise)?
            }
            StatementKind::Catch { attempt, rescue } => self.catch(attempt, rescue, span)?,
            StatementKind::Defer { awaited, body } => self.defer(awaited, body, span)?,
            StatementKind::Place => self.place(span),
            StatementKind::Jump(count) => self.jump(count, span)?,
            StatementKind::Throw(value) => {
                let value = self.expr(value)?;
                self.trace_value("throws", value);
                if let Some(rescue) = self.function.rescue {
                    self.at(span).jump(rescue, &[value]);
                } else {
                    self.at(span).emit(Op::Throw, &[value]);
                    self.ir().ret(value);
                }
            }
            StatementKind::Yield(value) => {
                let value = self.expr(value)?;
                self.trace_value("gives", value);
                self.at(span).ret(value);
            }
            StatementKind::Expr(expr) => match statement.as_gets() {
                Some([target, value]) => self.assign_for_effect(target, value)?,
                _ => {
                    let value = self.expr(expr)?;
                    self.note_discard(expr, value);
                }
            },
        }
        Ok(())
    }

    /// Notes for the warnings that a statement's value is thrown away. A `G`, a `W` and a `B` are
    /// there for their effects, and a slot alone is mostly part of a comment, so those do not
    /// count.
    fn note_discard(&mut self, expr: &Expr, value: NodeId) {
        if !matches!(
            expr.bare().kind,
            ExprKind::Gets(_)
                | ExprKind::Access(_)
                | ExprKind::Prefix(Prefix::Wait | Prefix::Borrow, _)
        ) {
            self.ir().note_discard(expr.span, value);
        }
    }

    fn choose(&mut self, test: &Expr, then: &[Statement], otherwise: &[Statement]) -> Lowered<()> {
        let [if_true, done] = self.blocks();
        let if_false = if otherwise.is_empty() { done } else { self.ir().block() };
        let traced = self.function.statement;
        let edges = [(true, if_true), (false, if_false)]
            .map(|(outcome, to)| self.ir().traced_edge(traced, outcome, to));
        self.test(test, Condition::at(test.span), edges[0], edges[1])?;
        self.ir().enter(if_true);
        self.statements(then)?;
        self.leave(done, if_false);
        if !otherwise.is_empty() {
            self.statements(otherwise)?;
            self.leave(done, done);
        }
        Ok(())
    }

    fn test(
        &mut self,
        test: &Expr,
        written: Condition,
        if_true: BlockId,
        if_false: BlockId,
    ) -> Lowered<()> {
        if let ExprKind::Prefix(Prefix::Not, operand) = &test.bare().kind {
            return self.test(
                operand,
                Condition { is_negated: !written.is_negated, ..written },
                if_false,
                if_true,
            );
        }
        let value = self.expr(test)?;
        let condition = self.truth(value);
        self.ir().test(written, condition, if_true, if_false);
        Ok(())
    }

    fn catch(&mut self, attempt: &[Statement], rescue: &[Statement], span: Span) -> Lowered<()> {
        let [covered, done] = self.blocks();
        let (handler, caught) = (self.join(), self.join());
        let files_started = self.count_files();

        let outer_handler = self.ir().set_handler(Some(handler.block));
        let outer_rescue = self.function.rescue.replace(caught.block);
        self.leave(covered, covered);
        self.region(attempt, done)?;
        self.function.rescue = outer_rescue;
        self.ir().set_handler(outer_handler);

        self.at(span).enter(handler.block);
        self.abandon_files_since(files_started);
        let thrown = self.ensure(Kinds::ANY.without(Kind::Str.into()), handler.value, CAUGHT);
        let thrown = self.meet(caught, thrown);
        self.trace_self(span, "caught", thrown);
        let outer = self.enter_self(thrown);
        self.region(rescue, done)?;
        self.leave_self(outer);
        self.ir().enter(done);
        Ok(())
    }

    /// Lowers one body of an `H`, which jumps may leave but not enter.
    fn region(&mut self, body: &[Statement], done: BlockId) -> Lowered<()> {
        self.open_region(body);
        self.statements(body)?;
        self.ir().jump(done, &[]);
        self.close_region();
        Ok(())
    }

    fn defer(&mut self, awaited: &Expr, body: &[Statement], span: Span) -> Lowered<()> {
        let name = format!("the task on line {}", self.input.file.line_of(span));
        let write = |this: &mut Self| {
            this.ir().start_statement(awaited.span);
            let value = this.expr(awaited)?;
            this.trace_self(span, "its body starts", value);
            let outer = this.enter_self(value);
            this.function_body(body, false)?;
            this.leave_self(outer);
            Ok(())
        };
        let signature = signature(&name, Role::Program, span);
        let task = self.closure(span, |this| Ok(this.nested(signature, write)?.0))?;
        self.ir().emit(Op::Spawn, &[task]);
        Ok(())
    }
}
