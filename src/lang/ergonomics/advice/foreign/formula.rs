//! Reads a sentence that is written as in Python, by recursive descent.

use super::intent::{Doubt, Intent, Lack, Term};
use super::words::{declares, is_any, is_operand, operand, operator};
use crate::lang::ergonomics::syntax::ast::Operator;

/// `c = a + b`, `c += 1` and `print(a * b)`.
pub fn formula<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let is_prefix = |it: &&&str| is_any(it, &["let", "us", "var", "const", "int", "float", "set"]);
    let words = &words[words.iter().take_while(is_prefix).count()..];
    let whole = |mut words: &[&'text str]| sum(&mut words).filter(|_| words.is_empty());
    let doubt = words.iter().any(|it| it.starts_with('/')).then_some(Doubt::Rounding);
    let (name, value) = match *words {
        [name, "=" | ":=", ref rest @ ..] if is_operand(name) => (name, whole(rest)?),
        [name, sign @ ("+=" | "-=" | "*=" | "/="), ref rest @ ..] => {
            let operands = Box::new([Term::Name(name), whole(rest)?]);
            (name, Term::Operation(operator(&sign[..1])?, operands))
        }
        [verb, ref rest @ ..] if declares(verb) => return Some(Intent::Declare(whole(rest)?)),
        _ => return None,
    };
    Some(Intent::Define { name: Some(name), value, doubt })
}

fn sum<'text>(words: &mut &[&'text str]) -> Option<Term<'text>> {
    run(words, &["+", "-", "plus", "minus"], |words| {
        run(words, &["*", "/", "//", "×", "÷", "times"], power)
    })
}

fn run<'text>(
    words: &mut &[&'text str],
    signs: &[&str],
    next: fn(&mut &[&'text str]) -> Option<Term<'text>>,
) -> Option<Term<'text>> {
    let mut term = next(words)?;
    while let Some(sign) = words.first().copied().filter(|it| signs.contains(it)) {
        *words = &words[1..];
        term = Term::Operation(operator(sign)?, Box::new([term, next(words)?]));
    }
    Some(term)
}

/// An operand, which may be squared.
fn power<'text>(words: &mut &[&'text str]) -> Option<Term<'text>> {
    match **words {
        [word, "**", "2", ref rest @ ..] if is_operand(word) => {
            *words = rest;
            Some(Term::Operation(Operator::Multiply, Box::new([operand(word), operand(word)])))
        }
        ["(", ref rest @ ..] => {
            *words = rest;
            sum(words).filter(|_| words.split_off_first() == Some(&")"))
        }
        [word, ref rest @ ..] if is_operand(word) => {
            *words = rest;
            Some(operand(word))
        }
        _ => None,
    }
}

/// `c = a % b` and `c = a ** 3`.
pub fn roundabout<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let [name, "=", left, sign, right] = *words else { return None };
    if ![name, left, right].into_iter().all(is_operand) {
        return None;
    }
    let apply = |operator, first, second| Term::Operation(operator, Box::new([first, second]));
    let (lack, value, doubt) = match (sign, right.parse::<u8>()) {
        ("%", _) => {
            let quotient = apply(Operator::Divide, operand(left), operand(right));
            let multiple = apply(Operator::Multiply, quotient, operand(right));
            (
                Lack::Remainders,
                apply(Operator::Subtract, operand(left), multiple),
                Some(Doubt::Rounding),
            )
        }
        ("**" | "^", Ok(exponent @ 2..=5)) => {
            let times = |product, _| apply(Operator::Multiply, product, operand(left));
            (Lack::Powers, (1..exponent).fold(operand(left), times), None)
        }
        _ => return None,
    };
    Some(Intent::Roundabout(lack, Box::new(Intent::Define { name: Some(name), value, doubt })))
}
