//! `a Q b Q c`, which is `(a Q b) Q c`, and `a Q 1 U 2`, which is `a Q 3`.

use crate::lang::az::advice::review::Review;
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "chained_comparison",
    finds: "two comparisons that are run together, with no brackets",
    why: "A run of `Q`s compares the first two operands, and then that bool with the third. `U` \
          and `K` bind tighter, so they do not separate two comparisons either. Put each in \
          brackets.",
    faulty: "MA1 G X R0\nI MA1 Q 1 U MA1 Q 2 T R1 G 121KZ E",
    mended: "MA1 G X R0\nI (MA1 Q 1) U (MA1 Q 2) T R1 G 121KZ E",
};

pub fn check(review: &Review, parts: &[Expr], span: Span) -> Option<Diagnostic> {
    if let [left, Expr { kind: ExprKind::Unless(choices), .. }] = parts
        && let [first, second] = &choices[..]
        && choices.iter().all(|it| it.as_int().is_some())
    {
        let [left, first, second] = [left, first, second].map(|it| review.quote(it.span));
        let message = Message::new(format!(
            "`{first} U {second}` is one int, with the bits of the two combined"
        ))
        .help(format!("to test for either, write `({left} Q {first}) U ({left} Q {second})`"));
        return Some(message.warning(&RULE, span));
    }
    let [first, second, third, ..] = parts else { return None };
    if super::is_bool(third) {
        return None;
    }
    let [a, b, c] = [first, second, third].map(|it| review.quote(it.span));
    let message = Message::new(format!("this compares the bool `{a} Q {b}` with `{c}`"));
    let message = match &second.kind {
        ExprKind::Unless(middle) if let [left, right] = &middle[..] => {
            let [left, right] = [left, right].map(|it| review.quote(it.span));
            message
                .note("`U` binds tighter than `Q`")
                .help(format!("write `({a} Q {left}) U ({right} Q {c})`"))
        }
        _ => message.help("to test that two comparisons both hold, put one `I` inside another"),
    };
    Some(message.warning(&RULE, span))
}
