//! A switch that starts with `SHIT TIER:`.

use rustc_hash::FxHashSet;

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::Case;
use crate::lang::gscript::syntax::token::Token;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "lone_else",
    finds: "a `SHIT TIER:` with no case before it",
    why: "`SHIT TIER:` is always true, so it means \"otherwise\" only after the other cases of \
          its own switch. A switch has one `100% accurate`, after its last case.",
    faulty: ">implying n isn't >length \"tea\"\n\
             n > 9 TIER: >mfw \"long\"\n\
             100% accurate\n\
             SHIT TIER: >mfw \"short\"\n\
             100% accurate",
    mended: ">implying n isn't >length \"tea\"\n\
             n > 9 TIER: >mfw \"long\"\n\
             SHIT TIER: >mfw \"short\"\n\
             100% accurate",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let lacks_else =
        review.switches().filter(|(_, cases)| cases.iter().all(|it| it.condition.is_some()));
    let ends: FxHashSet<u32> = lacks_else.map(|(span, _)| span.end).collect();
    let warn = |(_, cases): (Span, &[Case])| {
        let head = cases.first().filter(|it| it.condition.is_none())?.head;
        let message =
            Message::new("this `SHIT TIER:` starts a switch of its own, so it always runs");
        let message =
            match review.parsed.token_before(head.start).filter(|it| it.token == Token::Accurate) {
                Some(end) if ends.contains(&end.span.end) => message
                    .related(end.span, "the switch before it has ended here")
                    .help("remove that `100% accurate`: a switch has one, after its last case")
                    .edit(end.span.to(head.before()), ""),
                _ => message.help(
                    "put it after the other cases of its switch, before their `100% accurate`",
                ),
            };
        Some(message.warning(&RULE, head))
    };
    review.switches().filter_map(warn).collect()
}
