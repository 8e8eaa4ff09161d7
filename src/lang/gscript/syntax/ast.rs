//! The syntax tree. Flat runs are vectors, so its depth is bounded by the limit on nesting.

use std::rc::Rc;

use crate::lang::gscript::vocabulary::boolean;
use crate::runtime::Binary;
use crate::source::Span;

pub struct Statement {
    pub kind: StatementKind,
    pub span: Span,
}

pub enum StatementKind {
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
    Return(Option<Expr>),
    /// `gb2 /b/`
    Exit,
    /// `>bump`. Its head is the keyword and the condition.
    Loop {
        keyword: Span,
        head: Span,
        condition: Expr,
        body: Box<Statement>,
    },
    /// `>lurk moar`
    Library,
    /// `>lurk "FILE"`. The session has run that file by the time this one is read.
    Include,
    /// `sage`
    Break,
    /// `noko`
    Continue,
    Expr(Expr),
}

pub struct Expr {
    pub kind: ExprKind,
    /// It leaves out any parentheses around the whole.
    pub span: Span,
}

pub enum ExprKind {
    Literal(Literal),
    Name(Name),
    This,
    /// Operators of one precedence, applied from left to right. `&&` and `||` stop early.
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
    /// What stands for a missing operand, or for a token that is an error.
    Faulty,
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
    pub fn name(&self) -> Option<&Name> {
        if let ExprKind::Name(name) = &self.kind { Some(name) } else { None }
    }

    pub fn is_name(&self, wanted: &str) -> bool {
        self.name().is_some_and(|name| &*name.text == wanted)
    }

    pub fn literal(&self) -> Option<&Literal> {
        if let ExprKind::Literal(literal) = &self.kind { Some(literal) } else { None }
    }

    /// The first operand and the operations, if it is a chain.
    pub fn operations(&self) -> Option<(&Expr, &[Operation])> {
        if let ExprKind::Chain { first, rest } = &self.kind { Some((first, rest)) } else { None }
    }

    pub fn chain(first: Expr, rest: Vec<Operation>, span: Span) -> Expr {
        match rest.is_empty() {
            true => first,
            false => Expr { kind: ExprKind::Chain { first: Box::new(first), rest }, span },
        }
    }
}

impl Operation {
    pub fn is_arithmetic(&self) -> bool {
        !self.is_logical() && !matches!(self.operator, Binary::Compare(_))
    }

    /// Whether it is `&&` or `||`, whose operand is evaluated only if it must be.
    pub fn is_logical(&self) -> bool {
        matches!(self.operator, Binary::And | Binary::Or)
    }
}

impl Literal {
    /// The number or Boolean that a word spells.
    pub fn of_word(word: &str) -> Option<Literal> {
        let unsigned = word.strip_prefix('-').unwrap_or(word);
        if !unsigned.starts_with(|it: char| it.is_ascii_digit() || it == '.') {
            return match word {
                "Infinity" | "-Infinity" | "NaN" => word.parse().ok().map(Literal::Float),
                _ => boolean(word).map(Literal::Boolean),
            };
        }
        if unsigned.bytes().all(|byte| byte.is_ascii_digit()) {
            let big = |_| Literal::BigInteger(word.into());
            return Some(word.parse().map_or_else(big, Literal::Integer));
        }
        // Rust's Floats are the same, except that they need no digit after the point.
        let mantissa = unsigned.split(['e', 'E']).next()?;
        word.parse().ok().filter(|_| !mantissa.ends_with('.')).map(Literal::Float)
    }
}
