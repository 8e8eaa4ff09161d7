//! A function that is printed, where its result was meant to be.

use super::{Finding, MOST_FINDINGS};
use crate::ir::Op;
use crate::ir::landmarks::Conduct;
use crate::lang::Need;
use crate::lang::advice::logic::fact::Known;
use crate::lang::advice::logic::subject::Subject;
use crate::runtime::{Binary, Kind};
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "printed_function",
    finds: "a function that is printed or joined to a text, and not called",
    why: "A function's name alone is the function itself, which prints as a label. Only a call gives \
        its result.",
    faulty: "#lang gscript\n>implying five isn't >function{} 5\n>implying n isn't five\n>mfw >add \"n is \" n",
    mended: "#lang gscript\n>implying five isn't >function{} 5\n>implying n isn't >five\n>mfw >add \"n is \" n",
};

pub fn check(subject: &Subject) -> Vec<Finding> {
    let calls = subject.landmarks.built_in_calls.iter().filter(|call| subject.may_run(call.block));
    let findings = calls.filter_map(|call| {
        let joins = matches!(
            subject.op(subject.graph.bookmarks[call.result]).plain(),
            Op::Binary(Binary::Add)
        );
        let mut operands =
            call.operands.iter().map(|&it| subject.fact(subject.graph.bookmarks[it]).known);
        let code = operands
            .find_map(|it| if let Known::Function(code) = it { Some(code) } else { None })?;
        // One that takes operands may be printed to see what they are.
        if code.arity > 0 || !joins && call.contract.conduct != Conduct::Communicates {
            return None;
        }
        let name = &code.signature.name;
        let message =
            Message::new(format!("this is given the function `{name}` itself, and not its result"));
        let message = subject.help(
            message,
            Need::Conversion { name: Some(name), from: Kind::Closure, to: Kind::Str },
        );
        Some(Finding::new(message.warning(&RULE, call.span), subject.names_in(call.span)))
    });
    findings.take(MOST_FINDINGS).collect()
}
