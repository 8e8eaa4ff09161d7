//! AZ's syntax tree. A run of one operator, such as `aKbKc`, is a single node with a flat list.

use std::fmt::{self, Write};

use super::lexer::Digits;
use crate::ir::halt::UntilHalted;
use crate::source::Span;

pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

pub enum StatementKind {
    If { condition: Expr, then: Vec<Statement>, otherwise: Vec<Statement> },
    Catch { attempt: Vec<Statement>, rescue: Vec<Statement> },
    Defer { awaited: Expr, body: Vec<Statement> },
    Place,
    Jump(Expr),
    Throw(Expr),
    Yield(Expr),
    Expr(Expr),
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

/// What an expression is. Each list of operands has at least two members.
pub enum ExprKind {
    Int(Digits),
    Zilch,
    Machine,
    /// `S`.
    Own,
    /// Brackets are kept because they matter: `R(S)` is not `RS`, nor is `xA(M)` `xAM`.
    Group(Box<Expr>),
    Function(Vec<Statement>),
    Prefix(Prefix, Box<Expr>),
    Access(Vec<Expr>),
    Unless(Vec<Expr>),
    Link(Vec<Expr>),
    Equal(Vec<Expr>),
    /// The targets, then the value.
    Gets(Vec<Expr>),
    /// An operand that is missing, or an expression that has been left out because of an error.
    Faulty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Prefix {
    Not,
    Negate,
    Length,
    Examine,
    Copy,
    Invoke,
    Read,
    Wait,
    Borrow,
}

impl Expr {
    /// A run of operands, or just the first if no other follows.
    pub fn run(kind: fn(Vec<Expr>) -> ExprKind, first: Expr, mut rest: Vec<Expr>) -> Expr {
        let Some(last) = rest.last() else { return first };
        let span = first.span.to(last.span);
        rest.reserve_exact(1);
        rest.insert(0, first);
        Expr { kind: kind(rest), span }
    }

    /// The expression without the brackets around it.
    pub fn bare(&self) -> &Expr {
        let mut expr = self;
        while let ExprKind::Group(inner) = &expr.kind {
            expr = inner;
        }
        expr
    }

    /// The value of a literal that fits 64 bits, with or without a minus.
    pub fn as_int(&self) -> Option<i64> {
        let unsigned = |expr: &Expr| match expr.bare().kind {
            ExprKind::Int(Digits::Small(int)) => Some(int),
            _ => None,
        };
        match &self.bare().kind {
            ExprKind::Prefix(Prefix::Negate, operand) => unsigned(operand).map(|int| -int),
            _ => unsigned(self),
        }
    }

    /// The text of a string that is written out as a link of numbers.
    pub fn as_text(&self) -> Option<String> {
        let ExprKind::Link(items) = &self.bare().kind else { return None };
        let length = items.iter().rposition(|item| !matches!(item.kind, ExprKind::Zilch))? + 1;
        let character = |item: &Expr| char::from_u32(item.as_int()?.try_into().ok()?);
        items[..length].iter().map(character).collect()
    }

    /// The function and the operands, if this is what follows the `V` in `V(fKaKb)`.
    pub fn as_call(&self) -> Option<&[Expr]> {
        let ExprKind::Group(inner) = &self.kind else { return None };
        let ExprKind::Link(items) = &inner.kind else { return None };
        Some(items)
    }

    /// What is invoked and with what, given that this follows a `V`.
    pub fn callee_and_operands(&self) -> (&Expr, &[Expr]) {
        self.as_call().and_then(<[Expr]>::split_first).unwrap_or((self, &[]))
    }

    /// The function and the operands, if this is `V(fKaKb)`.
    pub fn as_invocation(&self) -> Option<&[Expr]> {
        let ExprKind::Prefix(Prefix::Invoke, operand) = &self.bare().kind else { return None };
        operand.as_call()
    }

    /// The `k` of `MAk`.
    pub fn as_machine_slot(&self) -> Option<i64> {
        let ExprKind::Access(parts) = &self.bare().kind else { return None };
        let [base, key] = &parts[..] else { return None };
        key.as_int().filter(|_| matches!(base.bare().kind, ExprKind::Machine))
    }

    /// A run of `A`s as its first operand and its keys, seeing through brackets on the left:
    /// `(xAi)Aj` is `xAiAj`. Any other expression has no keys.
    pub fn path(&self) -> (&Expr, Vec<&Expr>) {
        let (mut base, mut keys) = (self.bare(), Vec::new());
        while let ExprKind::Access(parts) = &base.kind {
            keys.extend(parts[1..].iter().rev());
            base = parts[0].bare();
        }
        keys.reverse();
        (base, keys)
    }

    /// The expressions directly within it. A function has statements instead.
    pub fn operands(&self) -> &[Expr] {
        use ExprKind::*;
        match &self.kind {
            Int(_) | Zilch | Machine | Own | Function(_) | Faulty => &[],
            Group(inner) | Prefix(_, inner) => std::slice::from_ref(inner),
            Access(parts) | Unless(parts) | Link(parts) | Equal(parts) | Gets(parts) => parts,
        }
    }

    /// Calls `visit` on this expression and on all those within it.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        visit(self);
        match &self.kind {
            ExprKind::Function(body) => body.iter().until_halted().for_each(|it| it.walk(visit)),
            _ => self.operands().iter().until_halted().for_each(|it| it.walk(visit)),
        }
    }
}

impl Statement {
    /// Calls `visit` on every expression within the statement.
    pub fn walk<'a>(&'a self, visit: &mut dyn FnMut(&'a Expr)) {
        let (_, expr, bodies) = self.parts();
        expr.into_iter().for_each(|expr| expr.walk(visit));
        bodies.into_iter().flatten().until_halted().for_each(|statement| statement.walk(visit));
    }

    /// The operands of a statement that is a `G`.
    pub fn as_gets(&self) -> Option<&[Expr]> {
        let StatementKind::Expr(expr) = &self.kind else { return None };
        let ExprKind::Gets(parts) = &expr.bare().kind else { return None };
        Some(parts)
    }

    /// The value of a statement that writes to standard output or standard error.
    pub fn as_output(&self) -> Option<&Expr> {
        let [Expr { kind: ExprKind::Prefix(Prefix::Read, sink), .. }, value] = self.as_gets()?
        else {
            return None;
        };
        sink.as_int().map(|_| value)
    }

    /// The statement's name for a dump, its expression if it has one, and its bodies.
    pub fn parts(&self) -> (&'static str, Option<&Expr>, [&[Statement]; 2]) {
        use StatementKind::*;
        match &self.kind {
            If { condition, then, otherwise } => ("if", Some(condition), [then, otherwise]),
            Catch { attempt, rescue } => ("catch", None, [attempt, rescue]),
            Defer { awaited, body } => ("defer", Some(awaited), [body, &[]]),
            Place => ("place", None, [&[], &[]]),
            Jump(count) => ("jump", Some(count), [&[], &[]]),
            Throw(value) => ("throw", Some(value), [&[], &[]]),
            Yield(value) => ("yield", Some(value), [&[], &[]]),
            Expr(expr) => ("do", Some(expr), [&[], &[]]),
        }
    }
}

/// Writes a body with one statement on each line, and expressions in prefix form.
pub fn print(body: &[Statement], depth: usize, out: &mut String) -> fmt::Result {
    let indent = depth * 2;
    for statement in body {
        let (name, expr, [first, second]) = statement.parts();
        write!(out, "{:indent$}{name}", "")?;
        if let Some(expr) = expr {
            out.push(' ');
            print_expr(expr, depth, out)?;
        }
        out.push('\n');
        print(first, depth + 1, out)?;
        if !second.is_empty() {
            writeln!(out, "{:indent$}else", "")?;
            print(second, depth + 1, out)?;
        }
    }
    Ok(())
}

fn print_expr(expr: &Expr, depth: usize, out: &mut String) -> fmt::Result {
    let name = match &expr.kind {
        ExprKind::Int(digits) => return write!(out, "{digits}"),
        ExprKind::Zilch => return out.write_str("zilch"),
        ExprKind::Machine => return out.write_str("main"),
        ExprKind::Own => return out.write_str("self"),
        ExprKind::Function(body) => {
            out.push_str("(function\n");
            print(body, depth + 1, out)?;
            return write!(out, "{:1$})", "", depth * 2);
        }
        ExprKind::Faulty => "faulty",
        ExprKind::Group(_) => "group",
        ExprKind::Prefix(prefix, _) => &format!("{prefix:?}").to_lowercase(),
        ExprKind::Access(_) => "access",
        ExprKind::Unless(_) => "unless",
        ExprKind::Link(_) => "link",
        ExprKind::Equal(_) => "equal",
        ExprKind::Gets(_) => "gets",
    };
    write!(out, "({name}")?;
    for operand in expr.operands() {
        out.push(' ');
        print_expr(operand, depth, out)?;
    }
    out.write_char(')')
}
