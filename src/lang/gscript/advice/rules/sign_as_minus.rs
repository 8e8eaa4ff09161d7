//! A negative number that was meant as a subtraction.

use rustc_hash::FxHashSet;

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Literal};
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "sign_as_minus",
    finds: "`n -1`, which is two values and no subtraction",
    why: "A `-` that touches a number is its sign. So `n -1` is `n`, and then the number -1 as a \
          statement of its own. An operator needs a space on both sides.",
    faulty: ">implying n isn't 5\n>mfw n -1",
    mended: ">implying n isn't 5\n>mfw n - 1",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let is_subtraction = |pair: &&[Lexeme]| {
        let (left, right) = (&pair[0], &pair[1]);
        let is_number = |it: &Lexeme| {
            matches!(
                it.token,
                Token::Literal(Literal::Integer(_) | Literal::BigInteger(_) | Literal::Float(_))
            )
        };
        is_number(right)
            && review.text(right.span).starts_with('-')
            && (is_number(left) || matches!(left.token, Token::Name(_) | Token::CloseParenthesis))
            && matches!(review.text(Span::new(left.span.end, right.span.start)), "" | " ")
    };
    let mut pairs = review.parsed.notes.lexemes.windows(2).filter(is_subtraction).peekable();
    let leftovers = pairs.peek().map(|_| leftovers(review)).unwrap_or_default();
    let warn = |pair: &[Lexeme]| {
        let (left, number) = (pair[0].span, pair[1].span);
        let digits = review.quote(Span::new(number.start + 1, number.end));
        Message::new(format!("`-{digits}` is a negative number, so nothing is subtracted"))
            .help(format!("to subtract, write `- {digits}`, with a space after the `-`"))
            .edit(Span::new(left.end, number.start + 1), " - ")
            .warning(&RULE, number)
    };
    pairs.filter(|pair| leftovers.contains(&pair[1].span.start)).map(warn).collect()
}

/// Where something starts that no call or operator takes.
fn leftovers(review: &Review) -> FxHashSet<u32> {
    let errors = review.parsed.errors.iter().map(|it| it.at);
    let statements = review.statements.iter().map(|it| it.span.start);
    let cases = review.switches().flat_map(|it| it.1).map(|it| it.head.start);
    let mut starts: FxHashSet<u32> = errors.chain(statements).chain(cases).collect();
    for expr in &review.exprs {
        match &expr.kind {
            ExprKind::Function(function) => _ = starts.remove(&function.body.span.start),
            // If a call has an operand too many, any but the first may be the one.
            ExprKind::Call { callee, operands }
                if review.is_list(callee) || has_extra(review, expr, &starts) =>
            {
                starts.extend(operands.iter().skip(1).map(|it| it.span.start))
            }
            _ => {}
        }
    }
    starts
}

/// Whether a value is left over just after a call, as the `5` is in `>put xs i -1 5`.
fn has_extra(review: &Review, call: &Expr, leftovers: &FxHashSet<u32>) -> bool {
    let next = review.parsed.token_from(call.span.end);
    matches!(next.token, Token::Name(_) | Token::Literal(_))
        && review.text(Span::new(call.span.end, next.span.start)) == " "
        && leftovers.contains(&next.span.start)
        && !review.parsed.token_from(next.span.end).token.is_operator()
}
