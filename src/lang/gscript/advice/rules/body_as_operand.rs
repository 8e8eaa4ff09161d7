//! A call at the end of a loop's condition, which takes the loop's body as an operand.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "body_as_operand",
    finds: "a call that takes a loop's body as an operand",
    why: "A call of unknown arity, such as that of a list or a parameter, takes every operand up \
          to the end of its line, and a block is an operand. So at the end of a loop's condition, \
          put such a call in parentheses, or end it with `;`.",
    faulty: ">implying run isn't >function{more} {\n    \
             >bump >more { >mfw 1 }\n    \
             >mfw 2\n\
             }\n\
             >run >function{} no",
    mended: ">implying run isn't >function{more} {\n    \
             >bump (>more) { >mfw 1 }\n    \
             >mfw 2\n\
             }\n\
             >run >function{} no",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |statement: &&Statement| {
        let StatementKind::Loop { head, condition, body, .. } = &statement.kind else {
            return None;
        };
        let is_body_in_place =
            review.text(body.span).starts_with('{') && !review.starts_line(body.span);
        let open_calls = review.exprs_in(condition.span).filter(|it| it.span.end == head.end);
        let mut open_calls =
            open_calls.filter_map(|it| review.call(it)).filter(|_| !is_body_in_place);
        open_calls.find_map(|call| Some(warning(review, call, taken_body(review, call)?)))
    };
    review.statements.iter().filter_map(warn).collect()
}

/// The first operand that can hardly be meant as one.
fn taken_body<'a>(review: &Review<'a>, call: Call<'a>) -> Option<&'a Expr> {
    call.operands.iter().find(|operand| {
        matches!(operand.kind, ExprKind::Block(_))
            || review.call(operand).is_some_and(Call::gives_nothing)
    })
}

fn warning(review: &Review, call: Call, body: &Expr) -> Diagnostic {
    let name = review.quote(call.head);
    let message = Message::new(format!("`{name}` takes the loop's body as an operand"))
        .related(body.span.part(0..1), "this is not where the body starts");
    let own =
        review.parsed.token_before(body.span.start).map_or(call.head, |it| call.head.to(it.span));
    let has_too_few = call.built_in.is_some_and(|it| it != "items")
        || review.value_of(call.callee).is_some_and(|it| {
            matches!(&it.kind, ExprKind::Function(it) if it.parameters.len() == call.operands.len())
        });
    let message = match has_too_few {
        true => message.help("it has too few operands without it"),
        false => message
            .note("its arity is not known, so it takes every operand up to the end of the line")
            .help(format!("write `({})`", review.quote(own)))
            .enclose("(", own),
    };
    message.warning(&RULE, own)
}
