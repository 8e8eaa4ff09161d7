//! A call that is short of operands, and takes the statement or the case on the next line as one.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::syntax::ast::Expr;
use crate::lang::gscript::syntax::token::Token;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "line_as_operand",
    finds: "a call with too few operands, which takes the next line as one",
    why: "A call of known arity goes on over line ends until it has all its operands. If one is \
          missing, the next statement or condition is taken for it. An operand on a line of its \
          own should be indented.",
    faulty: ">mfw >add 1\n>mfw 2",
    mended: ">mfw >add 1 1\n>mfw 2",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |Call { head, operands, .. }| {
        let line = operands.iter().find(|it| is_line_of_its_own(review, it, head))?;
        let message =
            Message::new(format!("`{}` takes this line as an operand", review.quote(head)))
                .related(head, "it has too few on its own line")
                .help("give it all its operands; or if this is meant as one, indent it");
        Some(message.warning(&RULE, line.span))
    };
    review.calls().filter_map(warn).collect()
}

fn is_line_of_its_own<'a>(review: &Review<'a>, operand: &'a Expr, head: Span) -> bool {
    let gives_nothing = || review.call(operand).is_some_and(Call::gives_nothing);
    let starts_case = || {
        review.parsed.token_from(operand.span.end).token == Token::Tier
            && (review.indentation(operand.span) != review.indentation(head)
                || !review.starts_line(head))
    };
    review.starts_line(operand.span)
        && review.indentation(operand.span).len() <= review.indentation(head).len()
        && (gives_nothing() || starts_case())
}
