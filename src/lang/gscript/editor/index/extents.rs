//! Where blocks and calls end.

use super::Walk;
use crate::lang::gscript::syntax::ast::Expr;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::index::{Call, Hint, HintKind};
use crate::lang::syntax::is_space;
use crate::source::Span;

impl Walk<'_> {
    pub(super) fn add_block(&mut self, span: Span, closer: &str) {
        let text = self.of.input.file.slice(span);
        let inside = text.strip_suffix(closer).unwrap_or(text);
        self.of.index.blocks.push(span.part(0..inside.len()));
    }

    pub(super) fn add_call(&mut self, span: Span, callee: &Expr, operands: &[Expr]) {
        let operands = operands.iter().map(|it| it.span).collect();
        self.of.index.calls.push(Call { span, callee: callee.span, operands });
    }

    /// Shows the `;` that a call could have had, unless it ends with the line that it is on.
    pub(super) fn mark_end(&mut self, call: Span, callee: &Expr, operands: &[Expr]) {
        let (file, last) = (&self.of.input.file, operands.last().unwrap_or(callee).span);
        let has_semicolon = last.end < call.end && file.slice(call).ends_with(';');
        let next = self.of.parsed.token_from(call.end);
        let is_followed = !next.starts_line && next.token != Token::EndOfInput;
        let spans = || std::iter::once(callee).chain(operands).map(|it| it.span);
        let mut gaps = spans().zip(spans().skip(1)).map(|(a, b)| Span::new(a.end, b.start));
        let crosses_lines = gaps.any(|gap| file.slice(gap).contains('\n'));
        let is_whole = last.start < last.end && !file.slice(call).ends_with(is_space);
        if !has_semicolon && is_whole && (is_followed || crosses_lines) {
            self.of.index.hints.push(Hint { after: call, kind: HintKind::Implied(";") });
        }
    }
}
