//! The syntax tree. Flat runs are vectors, so its depth is bounded by the limit on nesting.

use std::rc::Rc;

use crate::runtime::Binary;
use crate::source::Span;

pub enum Statement {
    /// `>implying name isn't value`, or `>implying name` alone.
    Declare {
        name: Name,
        value: Option<Expr>,
    },
    /// `>implying name wasn't value`
    Assign {
        name: Name,
        value: Expr,
    },
    /// `gb2`, or `>value.jpg`
    Return {
        span: Span,
        value: Option<Expr>,
    },
    /// `gb2 /b/`
    Exit(Span),
    /// `>bump`
    Loop {
        span: Span,
        condition: Expr,
        body: Box<Statement>,
    },
    /// `>lurk moar`
    Lurk(Span),
    /// `sage`
    Break(Span),
    /// `noko`
    Continue(Span),
    Expr(Expr),
}

pub struct Expr {
    pub kind: ExprKind,
    pub span: Span,
}

pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    This,
    /// Operators of one precedence, applied from left to right.
    Chain {
        first: Box<Expr>,
        rest: Vec<Operation>,
    },
    Block(Vec<Statement>),
    Switch(Vec<Case>),
    Function(Box<Function>),
    Call {
        callee: Box<Expr>,
        operands: Vec<Expr>,
    },
}

/// An operator, its place, and the operand on its right.
pub struct Operation {
    pub operator: Binary,
    pub span: Span,
    pub operand: Expr,
}

pub struct Case {
    /// The condition and `TIER:`.
    pub head: Span,
    /// `None` is always true.
    pub condition: Option<Expr>,
    pub body: Vec<Statement>,
}

pub struct Function {
    /// `>function` and the parameter list.
    pub head: Span,
    pub parameters: Vec<Name>,
    pub body: Statement,
}

/// One mention of a name. No two have the same span.
#[derive(Clone)]
pub struct Name {
    pub text: Rc<str>,
    pub span: Span,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Literal {
    Integer(i64),
    /// The digits, after any sign, of an integer that does not fit 64 bits.
    BigInteger(Rc<str>),
    Float(f64),
    Boolean(bool),
    String(Rc<str>),
    ForeverAlone,
}

impl Expr {
    pub fn chain(first: Expr, rest: Vec<Operation>) -> Expr {
        let Some(last) = rest.last() else { return first };
        let span = first.span.to(last.operand.span);
        Expr { kind: ExprKind::Chain { first: Box::new(first), rest }, span }
    }
}

impl Literal {
    /// The number or Boolean that a word spells.
    pub fn of_word(word: &str) -> Option<Literal> {
        let is_digits = |text: &str| text.bytes().all(|byte| byte.is_ascii_digit());
        let unsigned = word.strip_prefix('-').unwrap_or(word);
        match word {
            "true" | "on" | "yes" => Some(Literal::Boolean(true)),
            "false" | "off" | "no" => Some(Literal::Boolean(false)),
            "Infinity" | "-Infinity" | "NaN" => word.parse().ok().map(Literal::Float),
            _ if !unsigned.is_empty() && is_digits(unsigned) => Some(
                word.parse().map_or_else(|_| Literal::BigInteger(word.into()), Literal::Integer),
            ),
            _ => {
                let (whole, decimals) = unsigned.split_once('.')?;
                let is_float = is_digits(whole) && is_digits(decimals) && !decimals.is_empty();
                word.parse().ok().filter(|_| is_float).map(Literal::Float)
            }
        }
    }
}
