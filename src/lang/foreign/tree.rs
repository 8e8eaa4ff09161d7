//! The tree of an expression, and what can be told of its meaning without running it.

use std::ops::Range;

use super::operators::{Level, Operator};
use super::scanner::Token;
use super::words::{Constant, Function};

#[derive(Clone)]
pub struct Expr<'text> {
    pub kind: Kind,
    /// The token that a message about it points to: its operator, its name or its bracket.
    pub head: Token<'text>,
    pub parts: Vec<Expr<'text>>,
    /// All of it, as it was written.
    pub text: &'text str,
    pub start: usize,
}

/// Each comment shows an example, and names its parts in order.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Number,
    Text,
    /// `f"n is {n}"`
    Format,
    Name,
    Constant(Constant),
    /// `(a)`, or the tuple `(a, b)`
    Group,
    /// `[a, b]`
    List,
    /// `-a`
    Negate,
    /// `not a` and `!a`
    Not,
    /// `a + b`
    Binary(Operator),
    /// `f(a, b)`, where `f` may be well known
    Call(Option<Function>),
    /// `end=a`, among a call's operands
    Named,
    /// `a.method(b)` and `a.field`
    Member,
    /// `a[b]`
    Index,
    /// `a[b:c]` and `a[b:]`
    Slice,
    /// Something that only the host has.
    Own,
}

/// What kind of value an expression has. Arithmetic on two shapes gives the later one.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Shape {
    Truth,
    Integer,
    Unknown,
    Float,
    List,
    Text,
}

impl<'text> Expr<'text> {
    pub fn leaf(kind: Kind, token: Token<'text>) -> Expr<'text> {
        Expr { kind, head: token, parts: Vec::new(), text: token.text, start: token.start }
    }

    pub fn range(&self) -> Range<usize> {
        self.start..self.start + self.text.len()
    }

    /// Whether `test` holds for it, or for any part at any depth.
    pub fn any(&self, test: &impl Fn(&Expr) -> bool) -> bool {
        test(self) || self.parts.iter().any(|part| part.any(test))
    }

    /// The expression without the brackets around it.
    pub fn bare(&self) -> &Expr<'text> {
        match (self.kind, &self.parts[..]) {
            (Kind::Group, [inner]) => inner.bare(),
            _ => self,
        }
    }

    pub fn is_comparison(&self) -> bool {
        matches!(self.kind, Kind::Binary(operator) if operator.level() == Level::Comparison)
    }

    /// Whether it is like `a < b < c`, which in Python tests both pairs.
    pub fn is_chain_of_comparisons(&self) -> bool {
        self.is_comparison() && self.parts[0].is_comparison()
    }

    /// Whether it is like `printf("%d", n)`.
    pub fn has_format(&self) -> bool {
        self.kind == Kind::Call(Some(Function::Write)) && self.text.contains('%')
    }

    /// What stands between a string's quotes.
    pub fn content(&self) -> &'text str {
        let mut characters = self.text.trim_start_matches('f').chars();
        characters.next();
        characters.next_back();
        characters.as_str()
    }

    /// A string's characters, unless it has an escape that not every language has.
    pub fn characters(&self) -> Option<String> {
        let (mut written, mut meant) = (self.content().chars(), String::new());
        while let Some(character) = written.next() {
            meant.push(match (character == '\\').then(|| written.next()).flatten() {
                None => character,
                Some('n') => '\n',
                Some('t') => '\t',
                Some(escaped @ ('\\' | '"' | '\'')) => escaped,
                Some(_) => return None,
            });
        }
        Some(meant)
    }

    pub fn shape(&self) -> Shape {
        use Function::{Character, Input, Length, ToFloat, ToInteger, ToText};
        match (self.kind, &self.parts[..]) {
            (Kind::Number, _) if self.text.contains('.') => Shape::Float,
            (Kind::Number | Kind::Call(Some(Length | ToInteger)), _) => Shape::Integer,
            (Kind::Call(Some(ToFloat)), _) => Shape::Float,
            (Kind::Text | Kind::Format, _) => Shape::Text,
            (Kind::Call(Some(Input | ToText | Character)), _) => Shape::Text,
            (Kind::Constant(Constant::True | Constant::False) | Kind::Not, _) => Shape::Truth,
            (Kind::Group | Kind::Negate, [only]) => only.shape(),
            (Kind::Group | Kind::List, _) => Shape::List,
            (Kind::Binary(operator), _) if operator.level() <= Level::Comparison => Shape::Truth,
            (Kind::Binary(operator), [left, right]) if operator.is_arithmetic() => {
                left.shape().max(right.shape())
            }
            _ => Shape::Unknown,
        }
    }

    /// Whether it means the same in Python as in a language that truncates its quotients, and does
    /// not mix truths, numbers and strings. `7 / 2`, `-7 % 2`, `"a" * 3` and `1 and 2` do not.
    pub fn is_portable(&self) -> bool {
        use Operator::*;
        use Shape::{Float, Integer, Text, Truth, Unknown};
        let all_are = |shapes: &[Shape]| self.parts.iter().all(|it| shapes.contains(&it.shape()));
        let is_numeric = || all_are(&[Integer, Unknown, Float]);
        let is_whole_number = |it: &Expr| it.kind == Kind::Number && it.shape() == Integer;
        let holds = match (self.kind, &self.parts[..]) {
            _ if self.is_chain_of_comparisons() => false,
            // Whether a remainder is zero does not depend on its sign.
            (Kind::Binary(Equal | NotEqual), [left, right])
                if left.kind == Kind::Binary(Remainder) && right.text == "0" =>
            {
                return left.parts.iter().all(|it| it.is_portable() && it.shape() <= Unknown);
            }
            (Kind::Binary(Own(_)), _) => true,
            (Kind::Binary(And | Or) | Kind::Not, _) => all_are(&[Truth, Unknown]),
            (Kind::Binary(Equal | NotEqual), _) if all_are(&[Truth, Unknown]) => true,
            _ if self.is_comparison() => is_numeric() || all_are(&[Text, Unknown]),
            (Kind::Binary(Add), _) => is_numeric() || all_are(&[Text]),
            (Kind::Binary(Divide), _) => is_numeric() && self.shape() == Float,
            (Kind::Binary(FloorDivide | Remainder), parts) => parts.iter().all(is_whole_number),
            (Kind::Binary(Caret) | Kind::Named, _) => false,
            (Kind::Binary(_) | Kind::Negate, _) => is_numeric(),
            (Kind::Call(Some(Function::Write | Function::Say)), _) => false,
            (Kind::Text, _) => self.characters().is_some(),
            _ => true,
        };
        holds && self.parts.iter().all(Expr::is_portable)
    }
}
