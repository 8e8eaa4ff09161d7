//! Warnings that show in the tree: expressions that are legal, but can hardly be meant.

use crate::ir::halt::UntilHalted;
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix, Statement, StatementKind};
use crate::lang::findings::Findings;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Span};

/// Warns of arithmetic that lacks its `V` or its brackets, of a slot's number that lacks
/// its own, and of comments that end a function.
pub fn warn(body: &[Statement], text: &str, start: u32, warnings: &mut Findings) {
    let slice = |from: u32, to: u32| &text[(from - start) as usize..(to - start) as usize];
    let (mut sets_main, mut reads_through_main) = (false, Findings::default());
    let mut visit = |expr: &Expr| {
        match &expr.kind {
            ExprKind::Gets(parts) => sets_main |= parts[..parts.len() - 1].iter().any(is_main),
            ExprKind::Access(parts) => {
                unbracketed_key(parts, slice).into_iter().for_each(|it| reads_through_main.push(it))
            }
            _ => {}
        }
        let warning = match &expr.kind {
            ExprKind::Link(items) => unbracketed_call(items, expr.span, slice),
            ExprKind::Gets(parts) => uninvoked(parts, slice),
            ExprKind::Function(body) => result_in_comment(body, slice),
            _ => None,
        };
        warning.into_iter().for_each(|warning| warnings.push(warning));
    };
    body.iter().until_halted().for_each(|statement| statement.walk(&mut visit));
    if !sets_main {
        reads_through_main.into_vec().into_iter().for_each(|warning| warnings.push(warning));
    }
}

fn is_main(target: &Expr) -> bool {
    target.path().1.last().is_some_and(|key| matches!(key.kind, ExprKind::Machine))
}

/// `MA1AMA2`. Only a main that has been set to an object has slots.
fn unbracketed_key<'text>(
    parts: &[Expr],
    slice: impl Fn(u32, u32) -> &'text str,
) -> Option<Diagnostic> {
    let is_slot =
        |pair: &&[Expr]| matches!(pair[0].kind, ExprKind::Machine) && pair[1].as_int().is_some();
    let pair = parts[1..].windows(2).find(is_slot)?;
    let span = pair[0].span.to(pair[1].span);
    let key = abridge(slice(span.start, span.end), 40);
    let message =
        Message::new(format!("`A` groups to the left, so `{key}` is not a slot's number here"))
            .note("`xAM` is the main of `x`, and this reads a slot of that")
            .help(format!("write `A({key})`"))
            .edit(span.before(), "(")
            .edit(span.after(), ")");
    Some(message.warning_at(span))
}

fn is_arithmetic(expr: &Expr) -> bool {
    matches!(&expr.kind, ExprKind::Prefix(Prefix::Borrow, it) if matches!(it.as_int(), Some(1..=6)))
}

/// `V B1 K 2 K 3`.
fn unbracketed_call<'text>(
    items: &[Expr],
    span: Span,
    slice: impl Fn(u32, u32) -> &'text str,
) -> Option<Diagnostic> {
    let ExprKind::Prefix(Prefix::Invoke, function) = &items[0].kind else { return None };
    if !is_arithmetic(function) || items.len() != 3 {
        return None;
    }
    let operands = slice(function.span.start, span.end);
    let message = Message::new("`V` binds tighter than `K`, so this call has no operands")
        .help(format!("write `V({})`", abridge(operands, 80)))
        .edit(Span::new(span.start + 1, function.span.start), "(")
        .edit(span.after(), ")");
    Some(message.warning_at(span))
}

/// `R1 G B1 K 2 K 3`. In a slot, such a link may be data.
fn uninvoked<'text>(parts: &[Expr], slice: impl Fn(u32, u32) -> &'text str) -> Option<Diagnostic> {
    let [target, value] = parts else { return None };
    let (ExprKind::Prefix(Prefix::Read, _), link) = (&target.kind, value.bare()) else {
        return None;
    };
    let ExprKind::Link(items) = &link.kind else { return None };
    if !is_arithmetic(&items[0]) || items.len() != 3 {
        return None;
    }
    let code = slice(link.span.start, link.span.end);
    let message = Message::new("this links a function to its operands, but nothing invokes it")
        .help(format!("write `V({})`", abridge(code, 80)))
        .edit(value.span, format!("V({code})"));
    Some(message.warning_at(value.span))
}

/// `F V(B1 K SA1 K 1)   adds 1`, with the `E` on a later line.
fn result_in_comment<'text>(
    body: &[Statement],
    slice: impl Fn(u32, u32) -> &'text str,
) -> Option<Diagnostic> {
    let [.., meant, last] = body else { return None };
    let (StatementKind::Expr(_), StatementKind::Expr(result)) = (&meant.kind, &last.kind) else {
        return None;
    };
    let (number, gap) = (result.as_int()?, slice(meant.span.end, last.span.start));
    let is_comment =
        gap.starts_with("  ") && gap.contains(char::is_lowercase) && !gap.contains('\n');
    let message = || {
        Message::new(format!("this digit in a comment makes the function's result {number}"))
            .note("a function's result is its last statement, and a number is one")
            .help("write the number in words")
    };
    (is_comment && meant.as_gets().is_none()).then(|| message().warning_at(last.span))
}
