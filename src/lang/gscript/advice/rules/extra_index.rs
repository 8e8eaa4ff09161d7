//! A list that is called with more than one operand.

use crate::lang::gscript::advice::review::{Call, Review};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "extra_index",
    finds: "a list with more than one index",
    why: "A list takes one index, but its arity is not known to the compiler, so `>xs 0` takes \
          whatever else follows on its line. For a list of lists write `>(>grid y) x`; otherwise \
          end the call with `;`, or put it in parentheses.",
    faulty: ">lurk moar\n>implying grid isn't >items (>items 1 2) (>items 3 4)\n>mfw >grid 1 0",
    mended: ">lurk moar\n>implying grid isn't >items (>items 1 2) (>items 3 4)\n>mfw >(>grid 1) 0",
};

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let warn = |call: Call| {
        let extra = call.operands.get(1).filter(|_| review.is_list(call.callee))?;
        let (name, first) = (review.quote(call.callee.span), review.quote(call.operands[0].span));
        let message = Message::new(format!(
            "`{name}` is a list, so it takes one index, but it is given {}",
            call.operands.len()
        ))
        .help(format!(
            "for an item of an item, write `>(>{name} {first}) {}`",
            review.quote(extra.span)
        ))
        .help(format!("if the rest is for another call, write `(>{name} {first})`"));
        Some(message.warning(&RULE, call.span))
    };
    review.calls().filter_map(warn).collect()
}
