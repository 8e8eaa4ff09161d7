//! A line that is written as in another language. `advice::foreign` reads the line, and this says
//! which rule its finding belongs to.

use super::{missing_arrow, missing_library, unspaced_operator};
use crate::lang::gscript::advice::foreign::{Cause, Finding};
use crate::source::{Diagnostic, Rule};

pub static RULE: Rule = Rule {
    name: "foreign_code",
    finds: "another language's operator, keyword, call or comment, or a misspelt keyword",
    why: "Almost any word or mark is a name, so `x = 2 ** 10` compiles, and fails only when it is \
          reached. The warning shows the line as /g/script writes it.",
    faulty: "x = 2 ** 10\nprint(x)",
    mended: ">implying x isn't >pow 2 10\n>mfw x",
};

pub fn warning(Finding { cause, span, message }: Finding) -> Diagnostic {
    let rule = match cause {
        Cause::ForeignCode => &RULE,
        Cause::MissingArrow => &missing_arrow::RULE,
        Cause::MissingLibrary => &missing_library::RULE,
        Cause::UnspacedOperator => &unspaced_operator::RULE,
    };
    message.warning(rule, span)
}
