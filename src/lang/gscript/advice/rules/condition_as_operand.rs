//! A call that takes a case's condition as an operand, and so becomes the condition itself.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::lang::gscript::syntax::ast::Case;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "condition_as_operand",
    finds: "a call that takes a case's condition as an operand",
    why: "An operand is an expression, and ends before `TIER:`. So a switch that is an operand \
          needs parentheses. And if a call of unknown arity is followed on its line by the next \
          case, it needs a `;`.",
    faulty: ">implying n isn't >length \"tea\"\n\
             >mfw n > 1 TIER: \"many\" SHIT TIER: \"one\" 100% accurate",
    mended: ">implying n isn't >length \"tea\"\n\
             >mfw (n > 1 TIER: \"many\" SHIT TIER: \"one\" 100% accurate)",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let mut warnings = Vec::new();
    for (switch, cases) in review.switches() {
        warnings.extend(takes_switch(review, switch, &cases[0]));
        warnings.extend(cases.windows(2).filter_map(|it| takes_next_case(review, &it[0], &it[1])));
    }
    warnings
}

/// As in `>mfw x TIER:`.
fn takes_switch<'a>(review: &Review<'a>, switch: Span, first: &'a Case) -> Option<Diagnostic> {
    let call = review.call(first.condition.as_ref()?).filter(|it| it.gives_nothing())?;
    let before = call.operands.iter().rev().nth(1).unwrap_or(call.callee).span;
    let mut gap = review.parsed.tokens_in(Span::new(before.end, call.span.end)).iter();
    let start = gap.find(|it| it.token.starts_operand())?.span.before();
    let message = problem(review, call).help("put the whole switch in parentheses");
    let is_closed = review.text(switch).ends_with("accurate");
    Some(
        message
            .enclose("(", start.to(switch.after()))
            .keep_edits_if(is_closed)
            .warning(&RULE, call.span),
    )
}

/// As in `a TIER: >f 1  b < 2 TIER:`, whose first case is empty.
fn takes_next_case<'a>(review: &Review<'a>, case: &Case, next: &'a Case) -> Option<Diagnostic> {
    let call = review.call(next.condition.as_ref()?)?;
    let (_, rest) = call.operands.last()?.operations()?;
    let looks_like_body = case.body.is_empty() && !review.starts_line(next.head);
    (looks_like_body && !rest[0].is_arithmetic()).then(|| {
        problem(review, call)
            .related(case.head, "this case is left empty")
            .help("end the call with `;` after its own last operand, or start a new line there")
            .warning(&RULE, call.span)
    })
}

fn problem(review: &Review, call: Call) -> Message {
    Message::new(format!("`{}` takes the condition as an operand", review.quote(call.head)))
        .label("so this whole call is the condition")
}
