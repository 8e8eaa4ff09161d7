//! `Let Buns chop up Guests` divides the guests by the buns.

use rustc_hash::FxHashMap;

use crate::lang::ergonomics::resolve::step::{Action, Step, Worth};
use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::findings::Findings;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "reversed_operands",
    finds: "a `chop up` of a whole number by a larger one, which gives zero",
    why: "The one who chops is the divisor, and comes first. Two whole numbers give a whole \
          quotient, so the wrong order leaves nothing.",
    faulty: "Let us consider Buns, an Intellectual, who finds herself worth 24 units.\n\
             Let us consider Guests, an Intellectual, who finds himself worth 4 units.\n\
             Let Buns chop up Guests, resulting in Share.",
    mended: "Let us consider Buns, an Intellectual, who finds herself worth 24 units.\n\
             Let us consider Guests, an Intellectual, who finds himself worth 4 units.\n\
             Let Guests chop up Buns, resulting in Share.",
};

pub fn check(steps: &[Step]) -> Vec<Diagnostic> {
    let (mut literals, mut warnings) = (FxHashMap::default(), Findings::default());
    for Step { span, action } in steps {
        match action {
            Action::Define(constant, Worth::Number(number)) => {
                literals.extend(number.as_int().map(|it| (constant.global, it)));
            }
            Action::Define(_, Worth::Operation(Operator::Divide, dividend, divisor))
                if let (Some(small), Some(large)) = (
                    literals.get(&dividend.variable.global),
                    literals.get(&divisor.variable.global),
                ) && (1..large.unsigned_abs()).contains(&small.unsigned_abs()) =>
            {
                let [dividend, divisor] =
                    [dividend, divisor].map(|it| abridge(&it.variable.name, 40));
                let message = Message::new(format!("this divides {small} by {large}, which gives 0"))
                    .help(format!("the divisor comes first, so the other way is `Let {dividend} chop up {divisor}`"))
                    .help("for a fraction, make one of them a Flotation Device");
                warnings.push(message.warning(&RULE, *span));
            }
            _ => {}
        }
    }
    warnings.into_vec()
}
