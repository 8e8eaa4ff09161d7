//! `If Ann is greater than Ben` tests whether Ann is a variable called `greater than Ben`.

use crate::lang::fetlang::advice::foreign::conditions;
use crate::lang::fetlang::advice::foreign::recipe::Recipe;
use crate::lang::fetlang::advice::foreign::values::Value;
use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::foreign::Operator;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "comparison_in_name",
    finds: "a comparison that is read as part of a name",
    why: "The only comparisons are `is`, `is not`, `is submissive to` and `is dominant \
          towards`. Any other words after `is` are the name of a new variable, which is zero.",
    faulty: "Lick Ann\nIf Ann is greater than Naughty\n    Make slave scream \"more\"",
    mended: "Lick Ann\nIf Ann is dominant towards Naughty\n    Make slave scream \"more\"",
};

pub fn check(idle: &Idle) -> Option<Message> {
    let other =
        idle.site.other.filter(|it| idle.site.role == Role::Compared && *it < idle.site.span);
    if idle.name.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("not "))
        && idle.site.role == Role::Compared
        && idle.review.knows(&idle.name[4..])
    {
        return Some(idle.advise_header(idle.all_one_name()));
    }
    let subject = idle.review.text.slice(other?);
    let message =
        Message::new(format!("`{}` is a name, so this tests only for equality", idle.name));
    let lowercase = idle.name.to_lowercase();
    let divisor = match lowercase.as_str() {
        "even" | "odd" => "two",
        "positive" => {
            return Some(message.help(format!("write `{subject} is dominant towards Naughty`")));
        }
        _ if lowercase.starts_with("divisible by ") => idle.name.splitn(3, ' ').last()?,
        _ if lowercase.strip_prefix("in ").is_some_and(|it| idle.review.knows(it)) => {
            let chain = idle.name.split_once(' ')?.1;
            return Some(
                message.help(format!("write `Bind Link to {chain}`, and compare each link")),
            );
        }
        _ => {
            return conditions::hides_comparison(idle.name).then(|| idle.advise_header(message));
        }
    };
    let mut recipe = Recipe::new(idle.review.text);
    let (subject, divisor) = (Value::Variable(subject.into()), Value::read(divisor)?);
    let rest = recipe.hold(&subject.apply(Operator::Remainder, divisor));
    recipe.remark(format!(
        "`{rest}` is then the remainder: compare it with `Naughty`, which is zero"
    ));
    Some(recipe.advise(message, idle.site.statement))
}
