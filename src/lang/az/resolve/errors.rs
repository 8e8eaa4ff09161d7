//! Errors that show in the tree: a `G` that can set nothing, and an `S` that means nothing.

use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::source::{Diagnostic, Message, Span};

pub fn unsettable(target: &Expr) -> Option<Diagnostic> {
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
        ExprKind::Prefix(Prefix::Invoke | Prefix::Examine, _) => {
            message.help("to compare two values, write `Q`")
        }
        ExprKind::Prefix(Prefix::Not, _) => {
            message.help("`Q` compares; an `N` that means else comes before the `E` of its `I`")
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
