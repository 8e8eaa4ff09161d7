//! A remark whose only word is a Boolean.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{Literal, Statement, StatementKind};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "boolean_remark",
    finds: "`>mfw yes` in a case, which prints `true`",
    why: "`yes`, `no`, `on` and `off` are Booleans, so they start no remark, and a Boolean prints \
          as `true` or `false`. To print the word, put it in quotes.",
    faulty: ">implying n isn't >length \"tea\"\nn > 2 TIER: >mfw yes\n100% accurate",
    mended: ">implying n isn't >length \"tea\"\nn > 2 TIER: >mfw \"yes\"\n100% accurate",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |statement: &Statement| {
        let StatementKind::Expr(expr) = &statement.kind else { return None };
        let operand =
            review.call(expr).filter(|it| it.built_in == Some("mfw"))?.operands.first()?;
        let &Literal::Boolean(value) = operand.literal()? else { return None };
        let word = review.text(operand.span);
        (word != value.to_string()).then(|| {
            Message::new(format!("`{word}` is a Boolean, so this prints `{value}`"))
                .help(format!("to print the word, write `>mfw \"{word}\"`"))
                .edit(operand.span, format!("\"{word}\""))
                .warning(&RULE, operand.span)
        })
    };
    review.switches().flat_map(|it| it.1).flat_map(|it| &it.body).filter_map(warn).collect()
}
