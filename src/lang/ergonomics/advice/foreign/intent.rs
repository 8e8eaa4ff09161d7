//! What a sentence that is not Ergonomics was meant to do.

use crate::lang::ergonomics::advice::spelling::number_for;
use crate::lang::ergonomics::syntax::ast::Operator;

pub enum Intent<'text> {
    Define {
        name: Option<&'text str>,
        value: Term<'text>,
        doubt: Option<Doubt>,
    },
    Declare(Term<'text>),
    Lacking(Lack),
    /// Something that Ergonomics lacks, such as a power, with the steps that give the same result.
    Roundabout(Lack, Box<Intent<'text>>),
}

#[derive(Clone)]
pub enum Term<'text> {
    Name(&'text str),
    Number(&'text str),
    Operation(Operator, Box<[Term<'text>; 2]>),
}

/// Why the sentences for an intent may not be what was meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    Order,
    /// Python's `/` keeps the fraction, and its `//` rounds down.
    Rounding,
    Caret,
}

/// What other languages have, and Ergonomics has not.
#[derive(Clone, Copy)]
pub enum Lack {
    Branches,
    Loops,
    Functions,
    Input,
    Text,
    Powers,
    Remainders,
    Comparisons,
    Libraries,
    Lists,
}

impl<'text> Term<'text> {
    /// The name or the number that a word is.
    pub fn of(word: &'text str) -> Term<'text> {
        let is_number = word.starts_with(|it: char| it == '-' || it.is_ascii_digit());
        number_for(word).or(is_number.then_some(word)).map_or(Term::Name(word), Term::Number)
    }

    pub fn apply(self, operator: Operator, right: Term<'text>) -> Term<'text> {
        Term::Operation(operator, Box::new([self, right]))
    }
}
