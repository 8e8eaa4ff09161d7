//! `If Ann is 5` compares Ann with a variable called `5`.

use crate::lang::fetlang::advice::foreign::values;
use crate::lang::fetlang::advice::foreign::values::Value;
use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::ast::Form;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "number_as_name",
    finds: "digits that are the name of a variable, and not a number",
    why: "A number is only ever a count, directly before `times`. Anywhere else, digits name a \
          variable, which starts as zero. Give the number a name first.",
    faulty: "Lick Ann five times\nIf Ann is 5\n    Make slave scream \"five\"",
    mended: "\
Lick Ann five times
Lick Limit 5 times
If Ann is Limit
    Make slave scream \"five\"",
};

/// A variable called `0` that is only read really is zero, so it gets no warning.
pub fn check(idle: &Idle) -> Option<Message> {
    let name = idle.name.trim_end_matches([':', ';', '.']);
    let value = match name.eq_ignore_ascii_case("true") {
        true => Value::Number("one".into()),
        false => Value::Number(values::count(name)?),
    };
    let heading = format!("`{name}` is a name here, and not a number");
    let message = match idle.site.role {
        Role::Target(_, Form::Have) if idle.site.role.writes() => {
            Message::new(heading).note("the operand after the verb is the one that changes")
        }
        _ if idle.site.role.writes() && idle.review.is_alone => {
            return Some(Message::new(heading).note("nothing reads this variable").help(
                "name the variable to change, and then the count, as in `Lick Ann 5 times`",
            ));
        }
        _ if idle.site.role.writes() || value.is_number("0") => return None,
        _ => Message::new(heading)
            .note("nothing gives this variable a value, so it is zero or empty"),
    };
    Some(idle.advise(message, &value))
}
