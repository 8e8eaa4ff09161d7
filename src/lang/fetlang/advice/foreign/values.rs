//! The values that a recipe can work out, and how they are found in a line.

use super::operands::{Fetlang, number};
pub use super::operands::{count, is_variable};
use crate::lang::fetlang::syntax::numerals::Number;
use crate::lang::foreign::{
    self, Constant, Expr, Function, Kind, Operator, Reader, Shape, outside_brackets, tokens,
};

/// No longer line is read, which bounds the time and the recursion of all that looks for mends.
pub const LONGEST_LINE: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Value {
    /// A name or a pronoun.
    Variable(String),
    /// As it would be written before `times`.
    Number(String),
    /// With its double quotes.
    Chain(String),
    /// The operator is one of arithmetic.
    Operation(Box<Value>, Operator, Box<Value>),
    Input,
    Length(String),
    /// A value converted to a number.
    Parsed(Box<Value>),
}

impl Value {
    pub fn read(code: &str) -> Option<Value> {
        let code = Some(code.trim()).filter(|code| code.len() <= LONGEST_LINE)?;
        let tokens = tokens(code);
        let mut reader = Reader::new(&Fetlang, code, &tokens);
        let formula = || Value::of(&reader.expression().filter(|it| it.text == code)?);
        let name = || is_variable(code).then(|| Value::Variable(code.into()));
        count(code).map(Value::Number).or_else(formula).or_else(name)
    }

    pub fn of(expr: &Expr) -> Option<Value> {
        let is_numeral = !matches!(expr.kind, Kind::Binary(it) if it != Operator::Divide);
        if let Some(count) = count(expr.text).filter(|_| is_numeral) {
            return Some(Value::Number(count));
        }
        Some(match (expr.kind, &expr.parts[..]) {
            (Kind::Name, _) if is_variable(expr.text) => Value::Variable(expr.text.into()),
            (Kind::Constant(Constant::True), _) => Value::Number("one".into()),
            (Kind::Constant(_), _) => Value::zero(),
            (Kind::List, []) => Value::chain(""),
            (Kind::Text, _) if expr.characters().is_some() && !expr.text.contains('“') => {
                Value::Chain(chain(expr.text)?)
            }
            (Kind::Format, _) => formatted(expr.content())?,
            (Kind::Group, [inner]) => Value::of(inner)?,
            (Kind::Negate, [size]) => Value::zero().apply(Operator::Subtract, Value::of(size)?),
            (Kind::Binary(operator), [left, right]) if operator.is_arithmetic() => {
                Value::of(left)?.apply(operator, Value::of(right)?)
            }
            (Kind::Call(Some(Function::Input)), _) => Value::Input,
            (Kind::Call(Some(function)), [_, operand]) => match (function, Value::of(operand)?) {
                (Function::Length, Value::Variable(chain)) => Value::Length(chain),
                (Function::ToText, Value::Number(_)) => Value::chain(operand.text),
                (Function::ToText, value) => value,
                // Fetlang has no verb that drops a fraction.
                (Function::ToInteger, _) if operand.shape() == Shape::Float => return None,
                (Function::ToInteger | Function::ToFloat, value) => Value::Parsed(value.into()),
                _ => return None,
            },
            _ => return None,
        })
    }

    pub fn zero() -> Value {
        Value::Number("zero".into())
    }

    fn chain(content: &str) -> Value {
        Value::Chain(format!("\"{content}\""))
    }

    pub fn apply(self, operator: Operator, right: Value) -> Value {
        Value::Operation(self.into(), operator, right.into())
    }

    pub fn is_number(&self, digits: &str) -> bool {
        matches!(self, Value::Number(count) if number(count) == Some(Number::whole(digits)))
    }

    pub fn is_variable(&self, name: &str) -> bool {
        matches!(self, Value::Variable(own) if own.eq_ignore_ascii_case(name))
    }

    pub fn mentions(&self, name: &str) -> bool {
        match self {
            Value::Operation(left, _, right) => left.mentions(name) || right.mentions(name),
            _ => self.is_variable(name),
        }
    }

    /// Whether it is surely a chain, so that `+` joins.
    pub fn is_chain(&self) -> bool {
        match self {
            Value::Operation(left, Operator::Add, right) => left.is_chain() || right.is_chain(),
            _ => matches!(self, Value::Chain(_)),
        }
    }
}

/// A string in either kind of quotes, as a chain literal.
pub fn chain(code: &str) -> Option<String> {
    let inside = ["\"", "'"].iter().find_map(|it| code.strip_prefix(it)?.strip_suffix(it))?;
    let is_one = !inside.replace("\\\"", "").contains(['"', code.chars().next()?]);
    is_one.then(|| format!("\"{inside}\""))
}

/// The value of `f"a {b}"`, which is its parts joined.
fn formatted(content: &str) -> Option<Value> {
    let parts = content.split(['{', '}']).enumerate().filter(|(_, part)| !part.is_empty());
    let parts = parts.map(|(index, part)| match index % 2 {
        0 => chain(&format!("\"{part}\"")).map(Value::Chain),
        _ => Value::read(part),
    });
    parts.reduce(|all, part| Some(all?.apply(Operator::Add, part?)))?
}

/// Splits `code` at the first of these words or marks that is outside strings and brackets.
pub fn split<'code>(
    code: &'code str,
    joints: &[&str],
) -> Option<(&'code str, &'code str, &'code str)> {
    let tokens = tokens(code);
    let is_joint = |&at: &usize| joints.iter().any(|it| it.eq_ignore_ascii_case(tokens[at].text));
    let joint = tokens[outside_brackets(&tokens).skip(1).find(is_joint)?];
    Some((code[..joint.start].trim(), joint.text, code[joint.end()..].trim()))
}

/// The values between commas.
pub fn list(code: &str) -> Option<Vec<Value>> {
    match split(code, &[","]).filter(|_| code.len() <= LONGEST_LINE) {
        Some((first, _, rest)) => Some([vec![Value::read(first)?], list(rest)?].concat()),
        None => Some(vec![Value::read(code)?]),
    }
}

/// Where another language's comment starts in a line.
pub fn comment_start(line: &str) -> Option<usize> {
    let line = &line[..line.floor_char_boundary(LONGEST_LINE)];
    let tokens = tokens(line.contains(['#', '/', '-', '"', '\'']).then_some(line)?);
    // Any word may be a name, but only an assignment or a comparison would divide by one.
    foreign::comment_start(&tokens, |_| line.contains(['=', '<', '>'])).map(|at| tokens[at].start)
}
