//! What a sentence says. Nothing nests, so a program is a list of these.

use std::fmt::{self, Display, Formatter};

use super::lexer::Token;

pub enum Sentence<'text> {
    Define(Token<'text>, Meaning<'text>),
    Declare(Token<'text>),
    Hm,
}

#[derive(Clone, Copy)]
pub enum Meaning<'text> {
    Integer(Token<'text>),
    Float(Token<'text>),
    Operation(Operator, Token<'text>, Token<'text>),
}

#[derive(Clone, Copy)]
pub enum Operator {
    Add,
    Subtract,
    Multiply,
    Divide,
}

impl Display for Sentence<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Sentence::Define(name, meaning) => write!(f, "{} = {meaning}", name.text),
            Sentence::Declare(name) => write!(f, "declare {}", name.text),
            Sentence::Hm => f.write_str("hm"),
        }
    }
}

impl Display for Meaning<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Meaning::Integer(number) => write!(f, "integer {}", number.text),
            Meaning::Float(number) => write!(f, "float {}", number.text),
            Meaning::Operation(operator, left, right) => {
                let sign = match operator {
                    Operator::Add => '+',
                    Operator::Subtract => '-',
                    Operator::Multiply => '*',
                    Operator::Divide => '/',
                };
                write!(f, "{} {sign} {}", left.text, right.text)
            }
        }
    }
}
