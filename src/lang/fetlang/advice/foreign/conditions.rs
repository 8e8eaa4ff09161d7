//! Mends for the headers of `if`, `while` and `until`.

use super::recipe::Recipe;
use super::values as foreign;
use super::values::Value;
use crate::lang::fetlang::syntax::lexicon::Relation;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Comparison {
    Holds(Relation),
    /// `<=` and `>=`, which Fetlang has only as the failure of their opposites.
    Fails(Relation),
}

use Comparison::{Fails, Holds};

#[rustfmt::skip]
const COMPARISONS: [(Comparison, &[&str]); 6] = [
    (Holds(Relation::Is), &[
        " is ", "==", "===", "=", " is == ", " equals ", " is equal to ", " is the same as ",
    ]),
    (Holds(Relation::IsNot), &[" is not ", "!=", "!==", "<>", " isn't ", " is not equal to "]),
    (Holds(Relation::Submissive), &[
        " is submissive to ", "<", " is < ", " is less than ", " is smaller than ",
        " is lower than ", " is below ", " is under ", " is submissive towards ", " is submissive ",
        " submissive to ", " less than ", " is less then ", " is smaller then ",
    ]),
    (Holds(Relation::Dominant), &[
        " is dominant towards ", ">", " is > ", " is greater than ", " is bigger than ",
        " is larger than ", " is more than ", " is higher than ", " is above ", " is over ",
        " is dominant to ", " is dominant over ", " is dominant toward ", " is dominant ",
        " dominant towards ", " dominates ", " greater than ", " is greater then ",
        " is bigger then ", " is more then ",
    ]),
    (Fails(Relation::Dominant), &[
        "<=", " is <= ", " is at most ", " is less than or equal to ", " is not dominant towards ",
        " is not greater than ",
    ]),
    (Fails(Relation::Submissive), &[
        ">=", " is >= ", " is at least ", " is greater than or equal to ", " is not submissive to ",
        " is not less than ",
    ]),
];

/// What is wrong with a condition.
pub enum Flaw {
    /// It is spelled as another language would.
    Comparison(&'static str),
    Literal(Value),
    Expression,
    Joined(&'static str),
    NoComparison,
}

/// Writes a header that opens with `keyword` and means `condition`, and gives the flaw, if any.
pub fn rewrite(recipe: &mut Recipe, keyword: &str, condition: &str) -> Option<Flaw> {
    let condition = bare(condition);
    let joint =
        foreign::split(condition, &[" and ", " or ", "&&", "||"]).filter(|(left, _, right)| {
            // `and` may be within a number, and `or` within a comparison.
            compare(left).is_some() && compare(right).is_some()
        });
    if let Some((left, joint, right)) = joint {
        header(recipe, "If", left)?;
        let (right, is_both) = (compare(right)?, matches!(joint, " and " | "&&"));
        let second = match right {
            (left, _, Holds(relation), right)
                if foreign::is_variable(left) && foreign::is_variable(right) =>
            {
                format!("`If {left} {} {right}`", relation.spelling())
            }
            _ => "an `If` for the second test".into(),
        };
        recipe.remark(match is_both {
            true => format!("in its body, put {second}"),
            false => format!("in the body of its `Otherwise`, put {second}"),
        });
        if keyword != "If" {
            recipe.remark(
                "test inside `While Naughty is Naughty`, and leave it with `Call safeword`",
            );
        }
        return Some(Flaw::Joined(joint.trim()));
    }
    header(recipe, keyword, condition)?
}

/// Gives nothing if the condition cannot be read, and no flaw if it is Fetlang already.
fn header(recipe: &mut Recipe, keyword: &str, condition: &str) -> Option<Option<Flaw>> {
    let Some((left, mark, comparison, right)) = compare(condition) else {
        return truth(recipe, keyword, condition).map(Some);
    };
    let values = [Value::read(left)?, Value::read(right)?];
    let [left, right] = values.each_ref().map(|value| recipe.hold(value));
    let (Holds(relation) | Fails(relation)) = comparison;
    let test = format!("{left} {} {right}", relation.spelling());
    match (comparison, keyword) {
        (Holds(_), _) => recipe.step(format!("{keyword} {test}")),
        (Fails(_), "While") => recipe.step(format!("Until {test}")),
        (Fails(_), "Until") => recipe.step(format!("While {test}")),
        (Fails(_), _) => {
            recipe.step_with_body(format!("If {test}"), "no body");
            recipe.step_with_body("Otherwise", "your body");
        }
    }
    for value in &values {
        if let Value::Chain(literal) = value
            && let [b'"', link, b'"'] = literal.as_bytes()
        {
            recipe.remark(format!(
                "a bound variable is a fraction: compare that with one that holds {link}, \
                 the link of {literal}"
            ));
        }
    }
    if comparison != Holds(relation) || mark.trim() != relation.spelling() {
        return Some(Some(Flaw::Comparison(mark.trim())));
    }
    Some(values.into_iter().find_map(|value| match value {
        Value::Variable(_) => None,
        Value::Number(_) | Value::Chain(_) => Some(Flaw::Literal(value)),
        _ => Some(Flaw::Expression),
    }))
}

/// `while True`, `if found` and `if not found`.
fn truth(recipe: &mut Recipe, keyword: &str, condition: &str) -> Option<Flaw> {
    let negated = condition.strip_prefix("not ").or(condition.strip_prefix('!'));
    let relation = if negated.is_some() { Relation::Is } else { Relation::IsNot }.spelling();
    match Value::read(negated.unwrap_or(condition))? {
        value if value.is_number("1") && negated.is_none() => {
            recipe.step(format!("{keyword} Naughty is Naughty"));
        }
        Value::Variable(name) if name.contains(' ') => return None,
        value => {
            let name = recipe.hold(&value);
            recipe.step(format!("{keyword} {name} {relation} Naughty"));
            recipe.remark("`Naughty` is always zero");
        }
    }
    Some(Flaw::NoComparison)
}

fn compare(condition: &str) -> Option<(&str, &'static str, Comparison, &str)> {
    let marks: Vec<&str> = COMPARISONS.iter().flat_map(|(_, marks)| *marks).copied().collect();
    let (left, mark, right) = foreign::split(bare(condition), &marks)?;
    let (comparison, _) = COMPARISONS.iter().find(|(_, marks)| marks.contains(&mark))?;
    let is_negated = left.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("not "));
    Some(match (is_negated, *comparison) {
        (false, comparison) => (left, mark, comparison, right),
        (true, Holds(Relation::Is)) => (&left[4..], "not", Holds(Relation::IsNot), right),
        (true, Holds(Relation::IsNot)) => (&left[4..], "not", Holds(Relation::Is), right),
        (true, Holds(relation)) => (&left[4..], "not", Fails(relation), right),
        (true, Fails(relation)) => (&left[4..], "not", Holds(relation), right),
    })
}

/// Without what other languages put around a condition.
fn bare(condition: &str) -> &str {
    let mut rest = condition.trim().trim_end_matches([':', '{', ',', ' ']);
    for word in [" then", " do"] {
        rest = rest.strip_suffix(word).unwrap_or(rest);
    }
    match foreign::call(rest) {
        Some(("", inside)) if !inside.contains(')') => inside.trim(),
        _ => rest,
    }
}

/// Whether the words after `is` start with the rest of a comparison.
pub fn hides_comparison(after_is: &str) -> bool {
    let condition = format!("a is {after_is}");
    let is_plain = |mark: &str| [" is ", " is not "].contains(&mark);
    // Whatever stands before one of these is a comparison, however it is spelled.
    foreign::split(after_is, &[" than ", " towards ", " toward "]).is_some()
        || compare(&condition).is_some_and(|(_, mark, ..)| !is_plain(mark))
}
