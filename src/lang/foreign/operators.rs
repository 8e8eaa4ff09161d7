//! The operators that stand between two operands, and how tightly each binds, as in Python.

use Operator::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operator {
    Or,
    And,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Add,
    Subtract,
    Multiply,
    Divide,
    FloorDivide,
    Remainder,
    Power,
    /// `^`, which is a power to some and exclusive or to others.
    Caret,
    /// One that only the host has.
    Own(Level),
}

/// How tightly something binds, from the loosest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    Any,
    Or,
    And,
    Comparison,
    /// Making a list of values.
    Link,
    Bits,
    Sum,
    Product,
    Prefix,
    Power,
    Access,
    Atom,
}

impl Operator {
    pub fn spelled(text: &str) -> Option<Operator> {
        Some(match text {
            "||" | "or" | "OR" => Or,
            "&&" | "and" | "AND" => And,
            "==" | "===" => Equal,
            "!=" | "!==" | "~=" | "<>" | "≠" => NotEqual,
            "<" => Less,
            "<=" | "≤" => LessOrEqual,
            ">" => Greater,
            ">=" | "≥" => GreaterOrEqual,
            "+" | "plus" => Add,
            "-" | "−" | "minus" => Subtract,
            "*" | "×" | "times" => Multiply,
            "/" | "÷" => Divide,
            "//" => FloorDivide,
            "%" | "mod" => Remainder,
            "**" => Power,
            "^" => Caret,
            _ => return None,
        })
    }

    pub fn level(self) -> Level {
        match self {
            Or => Level::Or,
            And => Level::And,
            Equal | NotEqual | Less | LessOrEqual | Greater | GreaterOrEqual => Level::Comparison,
            Add | Subtract => Level::Sum,
            Multiply | Divide | FloorDivide | Remainder => Level::Product,
            Power | Caret => Level::Power,
            Own(level) => level,
        }
    }

    pub fn is_arithmetic(self) -> bool {
        self.level() >= Level::Sum
    }

    /// The comparison that holds just when this one does not.
    pub fn negated(self) -> Option<Operator> {
        let pairs = [(Equal, NotEqual), (Less, GreaterOrEqual), (Greater, LessOrEqual)];
        let mut both_ways = pairs.into_iter().flat_map(|(one, other)| [(one, other), (other, one)]);
        both_ways.find(|pair| pair.0 == self).map(|pair| pair.1)
    }
}
