//! `{}` or `{"a": 1}` as a variable's value, which is a block and no dict.

use crate::lang::gscript::advice::foreign::words::DICTS;
use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{ExprKind, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "braces_as_dict",
    finds: "a block that is meant as a dict",
    why: "Braces always make a block of statements, and an empty one has the value `forever alone`. \
          A dict comes from the library's `>dict`, and gets its entries from `>put`.",
    faulty: ">lurk moar\n>implying ages isn't {}\n>put ages \"Robin\" 7",
    mended: ">lurk moar\n>implying ages isn't >dict\n>put ages \"Robin\" 7",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |statement: &&Statement| {
        let (StatementKind::Declare { value: Some(value), .. }
        | StatementKind::Assign { value, .. }) = &statement.kind
        else {
            return None;
        };
        let ExprKind::Block(body) = &value.kind else { return None };
        let message = Message::new("these braces make a block, and not a dict").help(DICTS);
        (body.is_empty() || body.iter().take(2).any(ends_with_colon))
            .then(|| message.warning(&RULE, value.span))
    };
    review.statements.iter().filter_map(warn).collect()
}

/// Whether a statement is a name such as `a:`, or the `:` after a String.
fn ends_with_colon(statement: &Statement) -> bool {
    let StatementKind::Expr(expr) = &statement.kind else { return false };
    expr.name().is_some_and(|name| name.text.ends_with(':'))
}
