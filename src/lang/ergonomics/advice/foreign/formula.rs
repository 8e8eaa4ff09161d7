//! Finds the intent of `c = a + b`, `c += 1` and `print(a * b)`.

use super::intent::{Doubt, Intent, Lack, Term};
use crate::lang::ergonomics::syntax::ast::Operator::{Add, Divide, Multiply, Subtract};
use crate::lang::foreign::{Expr, Function, Host, Kind, Operator, Reader, StatementKind, tokens};

/// Nothing of Ergonomics can stand inside a formula.
struct Ergonomics;

impl Host for Ergonomics {}

pub fn intent(text: &str) -> Option<Intent<'_>> {
    let text = text.trim_end_matches(['.', ';', '!']);
    let text = ["Let us ", "let us "].iter().find_map(|it| text.strip_prefix(it)).unwrap_or(text);
    let tokens = tokens(text);
    let mut reader = Reader::new(&Ergonomics, text, &tokens);
    let statement = reader.statement().filter(|_| reader.end() == text.len())?;
    let mut formula = Formula::default();
    let intent = match statement.kind {
        StatementKind::Assign { target, value, .. } if target.kind == Kind::Name => {
            let value = formula.term(&value?)?;
            Intent::Define { name: Some(target.text), value, doubt: formula.doubt }
        }
        StatementKind::Print(ref call) if let [_, only] = &call.parts[..] => {
            Intent::Declare(formula.term(only)?)
        }
        _ => return None,
    };
    Some(match formula.lack {
        Some(lack) => Intent::Roundabout(lack, Box::new(intent)),
        None => intent,
    })
}

#[derive(Default)]
struct Formula {
    doubt: Option<Doubt>,
    lack: Option<Lack>,
}

impl Formula {
    fn term<'text>(&mut self, expr: &Expr<'text>) -> Option<Term<'text>> {
        let (operator, left, right) = match (expr.kind, &expr.parts[..]) {
            (Kind::Name | Kind::Number, _) => return Some(Term::of(expr.text)),
            (Kind::Call(Some(Function::ToInteger)), [_, number]) if number.kind == Kind::Number => {
                return number.text.split('.').next().map(Term::Number);
            }
            (Kind::Group, [inner]) => return self.term(inner),
            (Kind::Negate, [size]) if size.kind == Kind::Number && expr.head.text == "-" => {
                return Some(Term::Number(expr.text));
            }
            (Kind::Negate, [size]) => return Some(Term::of("0").apply(Subtract, self.term(size)?)),
            (Kind::Binary(operator), [left, right]) => (operator, left, right),
            _ => return None,
        };
        let (first, second) = (self.term(left)?, self.term(right)?);
        // An operand that is written several times must be small, or nesting would multiply it.
        let is_small = left.parts.is_empty() && right.parts.is_empty();
        Some(match (operator, right.text.parse::<u8>()) {
            (Operator::Add, _) => first.apply(Add, second),
            (Operator::Subtract, _) => first.apply(Subtract, second),
            (Operator::Multiply, _) => first.apply(Multiply, second),
            (Operator::Divide | Operator::FloorDivide, _) => {
                self.doubt = Some(Doubt::Rounding);
                first.apply(Divide, second)
            }
            (Operator::Remainder, _) if is_small => {
                (self.lack, self.doubt) = (Some(Lack::Remainders), Some(Doubt::Rounding));
                let quotient = first.clone().apply(Divide, second.clone());
                first.apply(Subtract, quotient.apply(Multiply, second))
            }
            (Operator::Power, Ok(2)) if is_small => first.clone().apply(Multiply, first),
            (Operator::Power | Operator::Caret, Ok(exponent @ 2..=5)) if is_small => {
                self.lack = Some(Lack::Powers);
                self.doubt = self.doubt.or((operator == Operator::Caret).then_some(Doubt::Caret));
                (1..exponent).fold(first.clone(), |all, _| all.apply(Multiply, first.clone()))
            }
            _ => return None,
        })
    }
}
