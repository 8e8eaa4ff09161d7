//! `Lick Ann and Ben` adds one to a variable called `Ann and Ben`.

use crate::lang::fetlang::advice::foreign::values;
use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "list_in_name",
    finds: "two variables that are read as one name",
    why: "An operand is one variable, and `and`, `or` and commas are part of its name. Write a \
          statement for each.",
    faulty: "Lick Ann and Ben\nMake slave scream Ben",
    mended: "Lick Ann\nLick Ben\nMake slave scream Ben",
};

pub fn check(idle: &Idle) -> Option<Message> {
    let (first, joint, second) = values::split(idle.name, &["and", "or", ",", "&"])?;
    let known = [first, second].map(|part| idle.review.knows(part));
    if known == [false; 2] || known != [true; 2] && idle.may_be_read_later() {
        return None;
    }
    let each = [first, second].map(|part| idle.with_operand(part));
    let help = match idle.site.role {
        Role::Compared if joint == "or" => {
            format!("write `{}`, and under its `Otherwise`, `{}`", each[0], each[1])
        }
        Role::Compared => format!("write `{}`, and in its body, `{}`", each[0], each[1]),
        _ => format!("an operand is one variable: write `{}`, then `{}`", each[0], each[1]),
    };
    Some(idle.all_one_name().help(help))
}
