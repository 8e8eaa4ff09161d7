//! Mends for the headers of `if`, `while` and `until`.

use super::operands::comparison;
use super::recipe::Recipe;
use super::values::{Value, is_variable, split};
use crate::lang::fetlang::syntax::lexicon::Relation;
use crate::lang::foreign::{Expr, Kind, Operator, tokens};

/// A comparison, with any `not` before it taken into its operator.
struct Test<'a> {
    sides: &'a [Expr<'a>],
    written: &'a str,
    relation: Relation,
    /// Fetlang has `<=` and `>=` only as the failure of their opposites.
    must_fail: bool,
}

/// Writes a header that opens with `keyword` and means `condition`, and says what is wrong with
/// that. Gives nothing if it cannot be read, or is Fetlang already.
pub fn rewrite(recipe: &mut Recipe, keyword: &str, condition: &Expr) -> Option<String> {
    let condition = condition.bare();
    let (Kind::Binary(joint @ (Operator::And | Operator::Or)), [left, right]) =
        (condition.kind, &condition.parts[..])
    else {
        return match test(condition, false) {
            Some(test) => header(recipe, keyword, test),
            None => truth(recipe, keyword, condition),
        };
    };
    let (first, second) = (test(left, false)?, test(right, false)?);
    header(recipe, "If", first);
    let second = match [second.sides[0].text, second.sides[1].text] {
        [left, right] if !second.must_fail && is_variable(left) && is_variable(right) => {
            format!("`If {left} {} {right}`", second.relation.spelling())
        }
        _ => "an `If` for the second test".into(),
    };
    recipe.remark(match joint {
        Operator::And => format!("in its body, put {second}"),
        _ => format!("in the body of its `Otherwise`, put {second}"),
    });
    if keyword != "If" {
        recipe.remark("test inside `While Naughty is Naughty`, and leave it with `Call safeword`");
    }
    Some(format!("`{}` cannot join two comparisons", condition.head.text))
}

fn test<'a>(condition: &'a Expr<'a>, is_negated: bool) -> Option<Test<'a>> {
    let condition = condition.bare();
    let operator = match condition.kind {
        Kind::Not => {
            let negated = test(&condition.parts[0], !is_negated)?;
            return Some(Test { written: condition.head.text, ..negated });
        }
        Kind::Binary(operator) if is_negated => operator.negated()?,
        Kind::Binary(operator) => operator,
        _ => return None,
    };
    let (relation, must_fail) = match operator {
        Operator::Equal => (Relation::Is, false),
        Operator::NotEqual => (Relation::IsNot, false),
        Operator::Less => (Relation::Submissive, false),
        Operator::Greater => (Relation::Dominant, false),
        Operator::LessOrEqual => (Relation::Dominant, true),
        Operator::GreaterOrEqual => (Relation::Submissive, true),
        _ => return None,
    };
    Some(Test { sides: &condition.parts, written: condition.head.text, relation, must_fail })
}

fn header(recipe: &mut Recipe, keyword: &str, test: Test) -> Option<String> {
    let Test { sides, written, relation, must_fail } = test;
    let values = [Value::of(&sides[0])?, Value::of(&sides[1])?];
    let [left, right] = values.each_ref().map(|value| recipe.hold(value));
    let test = format!("{left} {} {right}", relation.spelling());
    match keyword {
        _ if !must_fail => recipe.step(format!("{keyword} {test}")),
        "While" => recipe.step(format!("Until {test}")),
        "Until" => recipe.step(format!("While {test}")),
        _ => {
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
    if !written.eq_ignore_ascii_case(relation.spelling()) {
        return Some(format!("`{written}` is not one of Fetlang's comparisons"));
    }
    let flaw = values.iter().find_map(|value| match value {
        Value::Variable(_) => None,
        Value::Number(_) => Some("not a number"),
        Value::Chain(_) => Some("not a chain literal"),
        _ => Some("works nothing out"),
    });
    Some(format!("a comparison takes variables, and {}", flaw?))
}

/// `while True`, `if found` and `if not found`.
fn truth(recipe: &mut Recipe, keyword: &str, condition: &Expr) -> Option<String> {
    let (tested, relation) = match condition.kind {
        Kind::Not => (&condition.parts[0], Relation::Is),
        _ => (condition, Relation::IsNot),
    };
    match Value::of(tested)? {
        value if value.is_number("1") && relation == Relation::IsNot => {
            recipe.step(format!("{keyword} Naughty is Naughty"));
        }
        Value::Variable(name) if name.contains(' ') => return None,
        value => {
            let name = recipe.hold(&value);
            recipe.step(format!("{keyword} {name} {} Naughty", relation.spelling()));
            recipe.remark("`Naughty` is always zero");
        }
    }
    Some("a condition must compare two variables".into())
}

/// Whether the words after `is` start with the rest of a comparison.
pub fn hides_comparison(after_is: &str) -> bool {
    let is_negated = after_is.get(..4).is_some_and(|it| it.eq_ignore_ascii_case("not "));
    let length = comparison(&tokens(&format!("is {after_is}"))).map_or(0, |it| it.1);
    // Whatever stands before one of these is a comparison, however it is spelled.
    length > 1 + usize::from(is_negated)
        || split(after_is, &["than", "towards", "toward"]).is_some()
}
