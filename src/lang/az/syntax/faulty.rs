//! The lines that have an error, and a tree without what stands on them.
//!
//! Recovery only guesses at what such a line means, so nothing may be concluded from it.

use super::ast::{Expr, ExprKind, Statement, StatementKind};
use crate::source::Span;

/// Whole lines, in order.
pub struct FaultyLines(Vec<Span>);

impl FaultyLines {
    /// The lines that `places` touch in `text`, which starts at offset `start`.
    pub fn of(mut places: Vec<Span>, text: &str, start: u32) -> FaultyLines {
        places.sort_unstable();
        let (mut lines, offset) = (Vec::<Span>::new(), |at: u32| (at - start) as usize);
        for place in places {
            let done = lines.last().map_or(start, |it| it.end);
            if place.end > done {
                let from = place.start.max(done);
                let before = text[offset(done)..offset(from)].rsplit('\n').next();
                let after = text[offset(place.end)..].split('\n').next();
                let [before, after] = [before, after].map(|it| it.map_or(0, str::len) as u32);
                lines.push(Span::new(from - before, place.end + after));
            }
        }
        FaultyLines(lines)
    }

    pub fn touch(&self, span: Span) -> bool {
        let next = self.0.partition_point(|line| line.end < span.start);
        self.0.get(next).is_some_and(|line| line.start <= span.end)
    }

    /// Makes each statement's expression [`ExprKind::Faulty`] if a part of it is on these lines.
    /// The bodies of blocks and functions are judged for themselves.
    pub fn leave_out_of(&self, body: &mut [Statement]) {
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
                && self.spoil(expr)
            {
                expr.kind = ExprKind::Faulty;
            }
            bodies.into_iter().for_each(|body| self.leave_out_of(body));
        }
    }

    fn spoil(&self, expr: &mut Expr) -> bool {
        use ExprKind::*;
        match &mut expr.kind {
            Int(_) | Zilch | Machine | Own | Faulty => self.touch(expr.span),
            Group(inner) | Prefix(_, inner) => self.spoil(inner),
            Access(parts) | Unless(parts) | Link(parts) | Equal(parts) | Gets(parts) => {
                parts.iter_mut().any(|part| self.spoil(part))
            }
            Function(body) => {
                self.leave_out_of(body);
                false
            }
        }
    }
}
