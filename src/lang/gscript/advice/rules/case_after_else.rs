//! A case that comes after `SHIT TIER:`.

use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::syntax::ast::Case;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "case_after_else",
    finds: "a case after `SHIT TIER:`, which can never run",
    why: "Only the first true case of a switch runs, and `SHIT TIER:` is always true. Put it \
          last. If the later case is meant to start a new switch, end the first with `100% \
          accurate`.",
    faulty: ">implying n isn't >length \"tea\"\n\
             n > 9 TIER: >mfw \"long\"\n\
             SHIT TIER: >mfw \"short\"\n\
             n is 0 TIER: >mfw \"empty\"\n\
             100% accurate",
    mended: ">implying n isn't >length \"tea\"\n\
             n > 9 TIER: >mfw \"long\"\n\
             n is 0 TIER: >mfw \"empty\"\n\
             SHIT TIER: >mfw \"short\"\n\
             100% accurate",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |(_, cases): (Span, &[Case])| {
        let pair = cases.windows(2).find(|pair| pair[0].condition.is_none())?;
        let help =
            "put `SHIT TIER:` last; or to start a new switch, end this one with `100% accurate`";
        let message = Message::new("this case can never run")
            .related(pair[0].head, "this one comes first, and is always true");
        Some(message.help(help).warning(&RULE, pair[1].head))
    };
    review.switches().filter_map(warn).collect()
}
