//! A call that is short of operands, and takes the statement on the next line as one.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "line_as_operand",
    finds: "a call with too few operands, which takes the next line as one",
    why: "A call of known arity goes on over line ends until it has all its operands. If one is \
          missing, the next statement is taken for it. An operand on a line of its own should be \
          indented.",
    faulty: ">mfw >add 1\n>mfw 2",
    mended: ">mfw >add 1 1\n>mfw 2",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |call: &&Expr| {
        let ExprKind::Call { callee, operands } = &call.kind else { return None };
        let head = call.span.before().to(callee.span);
        let is_statement = |it: &&Expr| {
            review.text(it.span).starts_with(">mfw ")
                && review.starts_line(it.span)
                && review.indentation(it.span).len() <= review.indentation(head).len()
        };
        let line = operands.iter().find(is_statement)?;
        let message =
            Message::new(format!("`{}` takes this line as an operand", review.quote(head)))
                .related(head, "it has too few on its own line")
                .help("give it all its operands; or if this is meant as one, indent it");
        Some(message.warning(&RULE, line.span))
    };
    review.exprs.iter().filter_map(warn).collect()
}
