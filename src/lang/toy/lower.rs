//! From the syntax tree to IR.
//!
//! The calls of `start_statement`, `note_…` and `test` leave [landmarks](crate::ir::landmarks). The language would run
//! without them, but with them it gets the warnings that all languages share.

use rustc_hash::FxHashMap;

use super::syntax::{Expr, ExprKind, Name, Statement};
use super::{VIEW, Words};
use crate::ir::landmarks::{Condition, Home, Target};
use crate::ir::{Builder, NodeId};
use crate::lang::shared::SharedVariable;
use crate::runtime::host::Stream;
use crate::runtime::{CodeRef, Effects, Fault, Native, Role, Runtime, Signature, Value, number};
use crate::source::{Diagnostic, Message, Span};

pub type Variables = FxHashMap<String, SharedVariable>;

/// Adds the program's new variables to `variables`.
pub fn lower(
    program: &[Statement],
    span: Span,
    variables: &mut Variables,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    let (name, parameters) = ("program".into(), Vec::new());
    let signature = Signature { name, parameters, role: Role::Program, span, vocabulary: &Words };
    let mut lowering =
        Lowering { builder: Builder::for_source(signature, runtime), variables, runtime };
    lowering.body(program)?;
    Ok(lowering.builder.try_finish(0, lowering.runtime)?)
}

struct Lowering<'a> {
    builder: Builder,
    variables: &'a mut Variables,
    runtime: &'a mut Runtime,
}

impl Lowering<'_> {
    fn body(&mut self, body: &[Statement]) -> Result<(), Diagnostic> {
        body.iter().try_for_each(|statement| self.statement(statement))
    }

    fn statement(&mut self, statement: &Statement) -> Result<(), Diagnostic> {
        match statement {
            Statement::Set(name, expr) => {
                self.builder.start_statement(name.span.to(expr.span));
                let (value, global) = (self.expr(expr)?, self.declare(*name).global);
                let target = Target { span: name.span, home: Home::Global(global) };
                self.builder.note_assignment(name.span.to(expr.span), target, value);
                self.builder.at(name.span).set_global(global, value);
            }
            Statement::While(condition, body) => {
                let [head, round, exit] = [(); 3].map(|()| self.builder.block());
                self.builder.at(condition.span).jump(head, &[]);
                self.builder.enter(head);
                self.builder.start_statement(condition.span);
                let holds = self.expr(condition)?;
                self.builder.test(Condition::at(condition.span), holds, round, exit);
                self.builder.enter(round);
                self.body(body)?;
                self.builder.at(condition.span).jump(head, &[]);
                self.builder.enter(exit);
            }
            Statement::Print(expr) => {
                self.builder.start_statement(expr.span);
                let value = self.expr(expr)?;
                self.builder.native(Native::new("print", Effects::None, print), &[value]);
            }
        }
        Ok(())
    }

    fn expr(&mut self, expr: &Expr) -> Result<NodeId, Diagnostic> {
        Ok(match &expr.kind {
            ExprKind::Number(int) => self.builder.at(expr.span).int(*int),
            ExprKind::Variable(name) => {
                let unknown = || Message::new(format!("`{}` has not been set", name.text));
                let variable = self.variables.get(name.text);
                let global = variable.ok_or_else(|| unknown().error_at(name.span))?.global;
                let value = self.builder.at(name.span).get_global(global);
                self.builder.note_read(name.span, value)
            }
            ExprKind::Operation(op, operands) => {
                let (left, right) = (self.expr(&operands[0])?, self.expr(&operands[1])?);
                self.builder.at(expr.span).binary(*op, left, right)
            }
        })
    }

    fn declare(&mut self, name: Name) -> &SharedVariable {
        self.variables.entry(name.text.into()).or_insert_with(|| SharedVariable {
            name: name.text.into(),
            global: self.runtime.new_global(name.text, Value::int(0)),
            view: &VIEW,
            is_writable: true,
            declared_at: name.span,
        })
    }
}

fn print(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let text = operands[0].as_bool().map_or_else(|| number::show(operands[0]), |it| it.to_string());
    runtime.io.write(Stream::Output, format!("{text}\n").as_bytes())?;
    Ok(Value::NIL)
}
