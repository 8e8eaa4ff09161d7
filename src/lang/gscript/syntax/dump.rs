//! Tokens and syntax trees as text, for `banter dump`.

use std::fmt::{Arguments, Write};

use super::ast::{Expr, ExprKind, Statement, StatementKind};
use super::token::Lexeme;
use crate::source::SourceFile;

pub fn tokens(lexemes: impl Iterator<Item = Lexeme>, file: &SourceFile) -> String {
    let line = |lexeme: Lexeme| format!("{:>4}  {:?}\n", file.line_of(lexeme.span), lexeme.token);
    lexemes.map(line).collect()
}

/// One node a line, with its children indented below it.
pub fn tree(program: &[Statement]) -> String {
    let mut outline = Outline::default();
    outline.statements(program);
    outline.text
}

#[derive(Default)]
struct Outline {
    text: String,
    depth: usize,
}

impl Outline {
    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declare { name, value } => {
                self.parent_of(format_args!("declare {}", name.text), value)
            }
            StatementKind::Assign { name, value } => {
                self.parent_of(format_args!("assign {}", name.text), [value])
            }
            StatementKind::Return(value) => self.parent_of(format_args!("return"), value),
            StatementKind::Exit => self.line(format_args!("exit")),
            StatementKind::Loop { condition, body, .. } => {
                self.node(format_args!("loop"), |outline| {
                    outline.expr(condition);
                    outline.statement(body);
                })
            }
            StatementKind::Library => self.line(format_args!("library")),
            StatementKind::Include => self.line(format_args!("other file")),
            StatementKind::Break => self.line(format_args!("break")),
            StatementKind::Continue => self.line(format_args!("continue")),
            StatementKind::Expr(expr) => self.expr(expr),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Literal(literal) => self.line(format_args!("{literal:?}")),
            ExprKind::Name(name) => self.line(format_args!("name {}", name.text)),
            ExprKind::Faulty => self.line(format_args!("error")),
            ExprKind::This => self.line(format_args!("this")),
            ExprKind::Chain { first, rest } => self.node(format_args!("chain"), |outline| {
                outline.expr(first);
                for step in rest {
                    outline.parent_of(format_args!("{:?}", step.operator), [&step.operand]);
                }
            }),
            ExprKind::Block(body) => {
                self.node(format_args!("block"), |outline| outline.statements(body))
            }
            ExprKind::Switch(cases) => self.node(format_args!("switch"), |outline| {
                for case in cases {
                    match &case.condition {
                        Some(condition) => outline.parent_of(format_args!("when"), [condition]),
                        None => outline.line(format_args!("otherwise")),
                    }
                    outline.node(format_args!("then"), |outline| outline.statements(&case.body));
                }
            }),
            ExprKind::Function(function) => {
                let names: Vec<&str> = function.parameters.iter().map(|it| &*it.text).collect();
                self.node(format_args!("function{{{}}}", names.join(" ")), |outline| {
                    outline.statement(&function.body)
                });
            }
            ExprKind::Call { callee, operands } => {
                self.parent_of(format_args!("call"), [&**callee].into_iter().chain(operands))
            }
        }
    }

    fn parent_of<'ast>(&mut self, label: Arguments, exprs: impl IntoIterator<Item = &'ast Expr>) {
        self.node(label, |outline| exprs.into_iter().for_each(|expr| outline.expr(expr)));
    }

    fn node(&mut self, label: Arguments, children: impl FnOnce(&mut Outline)) {
        self.line(label);
        self.depth += 1;
        children(self);
        self.depth -= 1;
    }

    fn line(&mut self, label: Arguments) {
        // Writing to a string cannot fail.
        _ = writeln!(self.text, "{:indent$}{label}", "", indent = 2 * self.depth);
    }
}
