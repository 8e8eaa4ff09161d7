//! Another language's statement or expression, most of which AZ drops.
//!
//! The same formulas are at home in comments, so this decides whether one was meant as code.

use crate::lang::az::advice::context::{Context, Finding, Here, Mood, StandIn};
use crate::lang::az::advice::foreign::{Mend, Names, Translation, expression, statement};
use crate::lang::az::advice::pieces::{Piece, value_follows};
use crate::lang::az::syntax::outline::is_prefix;
use crate::lang::foreign::{Expr, Gap, Kind, TokenKind};
use crate::source::Rule;

pub static RULE: Rule = Rule {
    name: "foreign_code",
    finds: "another language's operator, string, list, call or keyword",
    why: "AZ drops every character that it has no use for, so `2 + 3` is 23 and `print(5)` prints \
          nothing. The warning shows the AZ that means the same.",
    faulty: "MA1 G 2 + 3\nprint(MA1)",
    mended: "MA1 G V(B1 K 2 K 3)\nR1 G MA1  R1 G 10KZ",
};

/// What the tokens at some place are.
pub enum Verdict {
    Mistake(Finding),
    /// The next tokens, this many, are good AZ.
    Sound(usize),
    /// The next tokens, this many, are a formula in a comment.
    Remark(usize),
}

pub fn check<'text>(
    context: &Context<'text>,
    names: &mut Names<'text>,
    here: Here<'_, 'text>,
) -> Option<Verdict> {
    let mistake = |Mend { message, blamed, part, stand_in }| {
        let warning = message.warning(&RULE, context.span(blamed));
        Some(Verdict::Mistake(Finding { warning, parts: vec![(part, stand_in)] }))
    };
    let (first, is_awaited) = (here.rest[0], context.awaits_value());
    let stands_for_value = is_awaited && context.mood == Mood::Code && !here.before.is_empty();
    if context.mood == Mood::Code
        && !stands_for_value
        && let Some(mend) = statement(context, names, here)
    {
        return mistake(mend);
    }
    let is_else = first.text == "N" && context.may_be_else();
    let is_key = context.last == Some('A') && !first.is_word();
    let is_aside = context.mood == Mood::Aside && !first.is_letter();
    if is_aside || is_else || is_key || !first.has_code() && is_awaited && !stands_for_value {
        return None;
    }
    let takes_any_name = context.is_foreign || stands_for_value && first.is_next_word();
    let (expr, count) = expression(context, names, here, takes_any_name)?;
    let mut translation = Translation::new(context, names, here, count);
    let code = translation.outermost(&expr).text;
    if translation.complaints.is_empty() {
        return Some(Verdict::Sound(count));
    }
    let is_meant =
        if is_awaited { is_value(&translation, &expr) } else { is_statement(&translation, &expr) };
    if !is_meant {
        return Some(Verdict::Remark(count));
    }
    // The operand may start further back, and an `N` that starts a statement may mean else.
    let is_partial = context.last.is_some_and(|it| is_prefix(it) || matches!(it, 'K' | 'Q' | 'U'))
        || here.before.last().map_or(is_awaited, |it| {
            it.kind == TokenKind::Mark && !matches!(it.text, "(" | ")" | ";")
        });
    translation.caveats.doubt_if(is_partial || code.starts_with('N') && !is_awaited);
    mistake(translation.explain(code, StandIn::Value)?)
}

/// Whether an expression is the value that the code before it waits for, and no label for one.
fn is_value(&Translation { context, read, next, .. }: &Translation, expr: &Expr) -> bool {
    let is_label = next.is_some_and(|it| it.is_next_word())
        || !expr.text.starts_with(char::is_uppercase)
            && value_follows(&context.text[expr.range().end..]);
    read.iter().any(Piece::has_code) && !read[0].is_word()
        || next.is_none() && read.len() > 1
        || !is_label
}

/// Whether an expression that nothing waits for is more than a formula in a comment.
fn is_statement(translation: &Translation, expr: &Expr) -> bool {
    let &Translation { context, before, read, next, .. } = translation;
    let is_remark = read[0].kind == TokenKind::Mark && !read[0].has_code()
        || read.len() == 1
        || read[0].text == "not"
        || !read.iter().any(Piece::has_code)
        || next.is_some_and(|it| it.is_next_word());
    let fills_line = before.is_empty() && next.is_none_or(|it| it.gap == Gap::Wide);
    let is_call = read[0].is_word() && expr.any(&|it| matches!(it.kind, Kind::Call(_)));
    let is_code = match read.iter().any(|it| it.is_letter()) {
        true => context.mood == Mood::Code,
        false => fills_line && (context.is_foreign || is_call && translation.mentioned.len() <= 1),
    };
    !is_remark && (is_code || next.is_some_and(|it| it.text == "E"))
}
