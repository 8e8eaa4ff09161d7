//! A remark whose first word is nearly a declared name.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::{Literal, Name};
use crate::source::{Allowance, Diagnostic, Message, Rule, closest};

pub static RULE: Rule = Rule {
    name: "misspelt_remark",
    finds: "a remark that looks like a misspelt name",
    why: "Directly inside a case, `>mfw` before an undeclared word prints the rest of its line as \
          written. So a misspelt variable there is printed, and is no error. A remark whose second \
          word is undeclared too is taken for prose.",
    faulty: ">implying score isn't >length \"seventy\"\nscore > 5 TIER: >mfw scroe\n100% accurate",
    mended: ">implying score isn't >length \"seventy\"\nscore > 5 TIER: >mfw score\n100% accurate",
};

/// Comparing two words takes quadratic time, and longer ones are hardly typed.
const LONGEST_WORD: usize = 32;

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let allowance = Allowance::default();
    let remarks = review.parsed.notes.doubtful_remarks.iter();
    let warn = |Name { text: word, span }: &Name| {
        let names = review.bindings.variables.iter().rev().map(|it| &*it.name.text);
        let help = match Literal::of_word(word) {
            Some(_) => "if it is meant as a number, put it in parentheses".into(),
            None => format!(
                "did you mean `{}`? If not, put the remark in quotes",
                closest(word, allowance.ration(names))?
            ),
        };
        let message = Message::new(format!("`{word}` is declared nowhere, so this is a remark"))
            .label("the rest of the line is printed as it is written");
        Some(message.help(help).warning(&RULE, *span))
    };
    remarks.filter(|it| it.text.len() <= LONGEST_WORD).filter_map(warn).collect()
}
