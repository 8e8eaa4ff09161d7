//! Errors that show in the tree: a `G` that can set nothing, and an `S` that means nothing.
//!
//! Lowering refuses a program at its first error. [`errors`] then finds them all.

use super::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use super::explain::blame_comment;
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Message, Span};

/// The errors of a program whose `text` starts at offset `start`.
pub fn errors(body: &[Statement], text: &str, start: u32) -> Vec<Diagnostic> {
    let mut checker = Checker { text, start, errors: Findings::default() };
    checker.body(body, 0);
    checker.errors.into_vec()
}

/// Its methods take the number of `S`s that can be meant.
struct Checker<'text> {
    text: &'text str,
    start: u32,
    errors: Findings,
}

impl Checker<'_> {
    fn body(&mut self, body: &[Statement], selves: usize) {
        for statement in body.iter().until_halted() {
            let (_, expr, [first, second]) = statement.parts();
            let (in_first, in_second) = match statement.kind {
                StatementKind::Catch { .. } => (selves, selves + 1),
                StatementKind::Defer { .. } => (selves + 1, selves),
                _ => (selves, selves),
            };
            expr.into_iter().for_each(|expr| self.expr(expr, selves));
            self.body(first, in_first);
            self.body(second, in_second);
        }
    }

    fn expr(&mut self, expr: &Expr, selves: usize) {
        use ExprKind::*;
        match &expr.kind {
            Int(_) | Zilch | Machine => {}
            Prefix(self::Prefix::Read, operand) if matches!(operand.kind, Own) => {}
            Group(inner) | Prefix(_, inner) => self.expr(inner, selves),
            Function(body) => self.body(body, selves + 1),
            Own | Access(_) => self.path(expr, selves),
            Unless(parts) | Link(parts) | Equal(parts) => {
                parts.iter().for_each(|part| self.expr(part, selves))
            }
            Gets(parts) => {
                for (index, part) in parts.iter().enumerate() {
                    match (index + 1 < parts.len()).then(|| unsettable(part)).flatten() {
                        Some(error) => self.refuse(error),
                        None => self.expr(part, selves),
                    }
                }
            }
        }
    }

    fn path(&mut self, path: &Expr, selves: usize) {
        let (base, keys) = path.path();
        let mut outwards = 0;
        if matches!(base.kind, ExprKind::Own) {
            outwards = keys.iter().take_while(|key| matches!(key.kind, ExprKind::Own)).count();
            if outwards >= selves {
                let last = keys[..outwards].last().map_or(base.span, |key| key.span);
                self.refuse(no_self(selves).error_at(base.span.to(last)));
            }
        } else {
            self.expr(base, selves);
        }
        keys[outwards..].iter().for_each(|key| self.expr(key, selves));
    }

    fn refuse(&mut self, error: Diagnostic) {
        let suspect = error.span;
        self.errors.push(blame_comment(error, self.text, self.start, [suspect]));
    }
}

fn unsettable(target: &Expr) -> Option<Diagnostic> {
    let is_own = |expr: &Expr| matches!(expr.kind, ExprKind::Own);
    match &target.bare().kind {
        ExprKind::Access(_) => {
            let (base, keys) = target.path();
            (is_own(base) && keys.into_iter().all(is_own)).then(|| not_a_target(target))
        }
        ExprKind::Prefix(Prefix::Length, _) => None,
        ExprKind::Prefix(Prefix::Read, sink) => check_sink(sink, target.span).err(),
        _ => Some(not_a_target(target)),
    }
}

/// Checks what follows the `R` on the left of a `G`.
pub fn check_sink(sink: &Expr, span: Span) -> Result<(), Diagnostic> {
    if matches!(sink.kind, ExprKind::Machine) || !matches!(sink.as_int(), None | Some(1 | 2)) {
        return Err(Message::new("this cannot be written to")
            .help("`R1` is standard output, `R2` standard error, and a string names a file")
            .error_at(span));
    }
    Ok(())
}

pub fn not_a_target(target: &Expr) -> Diagnostic {
    let message = Message::new("`G` cannot set this").note(
        "its left side is a slot `xAi`, a main `xAM`, a length `Lx`, or `R1`, `R2`, `Rs` or `RS`",
    );
    let message = match target.path().0.kind {
        ExprKind::Own => message.help("`S` itself never changes; its first slot is `SA1`"),
        ExprKind::Machine => message.help("the machine's first slot is `MA1`"),
        ExprKind::Int(_) => message.help("a number is no variable: slot 1 of the machine is `MA1`"),
        ExprKind::Link(_) | ExprKind::Equal(_) | ExprKind::Unless(_) => {
            message.help("`G` binds loosest of all; to use it inside a value, put it in brackets")
        }
        _ => message,
    };
    message.error_at(target.span)
}

pub fn no_self(depth: usize) -> Message {
    let meanings = "`S` is the invoked object in an `F`, the thrown value in the second body of \
                    an `H`, and the awaited value in the body of a `D`";
    match depth {
        0 => Message::new("this `S` has nothing to mean")
            .note(meanings)
            .help("the machine's own object is `M`"),
        _ => {
            Message::new(format!("this goes outwards too far: only {depth} `S` can be meant here"))
                .note(meanings)
                .help("each `AS` goes one further out; to use `S` as a slot number, write `A(S)`")
        }
    }
}
