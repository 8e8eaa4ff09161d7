//! Takes out of a tree all that stands on a line with an error, before the rest is lowered.

use super::ast::{Expr, ExprKind, Statement, StatementKind};
use crate::lang::faulty::FaultyLines;

/// Makes each statement's expression [`ExprKind::Faulty`] if a part of it is on these lines.
/// The bodies of blocks and functions are judged for themselves.
pub fn leave_out(lines: &FaultyLines, body: &mut [Statement]) {
    use StatementKind::*;
    for statement in body {
        let (expr, bodies): (_, [&mut [Statement]; 2]) = match &mut statement.kind {
            If { condition, then, otherwise } => (Some(condition), [then, otherwise]),
            Catch { attempt, rescue } => (None, [attempt, rescue]),
            Defer { awaited, body } => (Some(awaited), [body, &mut []]),
            Place => continue,
            Jump(it) | Throw(it) | Yield(it) | Expr(it) => (Some(it), [&mut [], &mut []]),
        };
        if let Some(expr) = expr
            && is_spoilt(lines, expr)
        {
            expr.kind = ExprKind::Faulty;
        }
        bodies.into_iter().for_each(|body| leave_out(lines, body));
    }
}

/// Whether a part of `expr` is on these lines. On the way, it clears the functions that it meets.
fn is_spoilt(lines: &FaultyLines, expr: &mut Expr) -> bool {
    use ExprKind::*;
    match &mut expr.kind {
        Int(_) | Zilch | Machine | Own | Faulty => lines.touch(expr.span),
        Group(inner) | Prefix(_, inner) => is_spoilt(lines, inner),
        Access(parts) | Unless(parts) | Link(parts) | Equal(parts) | Gets(parts) => {
            parts.iter_mut().any(|part| is_spoilt(lines, part))
        }
        Function(body) => {
            leave_out(lines, body);
            false
        }
    }
}
