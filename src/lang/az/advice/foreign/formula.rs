//! Reads an expression in which AZ and Python are mixed, and writes it in AZ alone.
//!
//! This is precedence climbing over [`Piece`]s. It takes as much as makes sense and backs out of
//! the rest, which is then a comment. Each thing that it had to translate is noted as a [`Habit`].

use super::habit::{Habit, Sighting};
use super::names::Names;
use super::pieces::{Gap, Kind, Piece};

/// Failing inside brackets means starting again one further in, so their depth multiplies the work.
const DEEPEST: usize = 12;

pub struct Reader<'a, 'text> {
    pub(super) text: &'text str,
    pub(super) pieces: &'a [Piece<'text>],
    pub(super) names: &'a Names<'text>,
    /// How many pieces have been read.
    pub at: usize,
    pub habits: Vec<Sighting>,
    /// Whether a word that nothing has defined may be a name. If not, it starts a comment.
    pub takes_any_name: bool,
    /// Whether `=` compares.
    pub is_condition: bool,
    /// Whether a `G` comes before, so that a comma makes a tuple.
    pub is_assigned: bool,
    pub(super) depth: usize,
}

/// An expression in AZ.
#[derive(Clone)]
pub struct Formula {
    pub az: String,
    pub(super) level: Level,
    pub(super) shape: Shape,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Shape {
    Unknown,
    Text,
    List,
}

/// How tightly an operator binds. The AZ for any of the last four is a `V(…)`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Level {
    Any,
    Logic,
    Comparison,
    Link,
    Unless,
    Sum,
    Product,
    Power,
    Prefix,
    Access,
    Atom,
}

impl Formula {
    pub(super) fn new(level: Level, az: impl Into<String>) -> Formula {
        Formula { az: az.into(), level, shape: Shape::Unknown }
    }

    /// A link that is one value, so it needs brackets even inside another link.
    pub(super) fn literal(shape: Shape, az: String) -> Formula {
        Formula { az, level: Level::Comparison, shape }
    }

    /// Its text, in brackets if it binds looser than `level`.
    pub(super) fn at(&self, level: Level) -> String {
        if self.level < level { format!("({})", self.az) } else { self.az.clone() }
    }

    pub(super) fn link(items: &[Formula]) -> Formula {
        let items: Vec<_> = items.iter().map(|item| item.at(Level::Unless)).collect();
        let az = match &items[..] {
            [] => "ZKZ".into(),
            [only] => format!("{only} K Z"),
            _ => items.join(" K "),
        };
        Formula::new(Level::Link, az)
    }

    pub(super) fn call(function: Formula, operands: &[Formula]) -> Formula {
        let az = match operands {
            [] => format!("V {}", function.at(Level::Prefix)),
            _ => format!("V({})", Formula::link(&[&[function], operands].concat()).az),
        };
        Formula::new(Level::Prefix, az)
    }

    /// The AZ for `self operator right`, and the habit that it is unless it was AZ already.
    pub fn combine(self, operator: &str, right: Formula) -> (Formula, Option<Habit>) {
        let built_in = |name, first: &Formula, second: &Formula| {
            Formula::call(Formula::new(Level::Prefix, name), &[first.clone(), second.clone()])
        };
        let infix = |level, letter| {
            Formula::new(level, format!("{} {letter} {}", self.at(level), right.at(level)))
        };
        let not = |it: Formula| Formula::new(Level::Prefix, format!("N {}", it.at(Level::Prefix)));
        let shapes = [self.shape, right.shape];
        let (formula, habit) = match operator {
            "K" => {
                let link = format!("{} K {}", self.at(Level::Link), right.at(Level::Unless));
                return (Formula::new(Level::Link, link), None);
            }
            "Q" => return (infix(Level::Comparison, 'Q'), None),
            "U" => return (infix(Level::Unless, 'U'), None),
            "," => (infix(Level::Link, 'K'), Habit::Tuple),
            "+" if shapes.contains(&Shape::Text) => {
                (Formula { shape: Shape::Text, ..infix(Level::Link, 'K') }, Habit::JoinedTexts)
            }
            "+" | "*" | "%" | "<" | ">" | "<=" | ">=" if shapes != [Shape::Unknown; 2] => {
                (self, Habit::ObjectArithmetic)
            }
            "+" => (built_in("B1", &self, &right), Habit::Operator),
            "-" => (built_in("B2", &self, &right), Habit::Minus),
            "*" | "×" => (built_in("B3", &self, &right), Habit::Operator),
            "/" | "//" | "÷" => (built_in("B4", &self, &right), Habit::Division),
            "%" => (built_in("B5", &self, &right), Habit::Division),
            "<" => (built_in("B6", &self, &right), Habit::Operator),
            ">" => (built_in("B6", &right, &self), Habit::Operator),
            "<=" => (not(built_in("B6", &right, &self)), Habit::Operator),
            ">=" => (not(built_in("B6", &self, &right)), Habit::Operator),
            "==" | "=" => (infix(Level::Comparison, 'Q'), Habit::Operator),
            "!=" => (not(infix(Level::Comparison, 'Q')), Habit::Operator),
            "**" if right.az == "2" => (built_in("B3", &self, &self), Habit::Square),
            "**" => (self, Habit::Power),
            "^" => (self, Habit::Caret),
            "and" | "&&" => (self, Habit::And),
            _ => (self, Habit::Or),
        };
        (formula, Some(habit))
    }
}

pub(super) fn level_of(operator: &str) -> Option<Level> {
    Some(match operator {
        "and" | "or" | "&&" | "||" => Level::Logic,
        "Q" | "==" | "!=" | "<" | ">" | "<=" | ">=" => Level::Comparison,
        "K" => Level::Link,
        "U" => Level::Unless,
        "+" | "-" => Level::Sum,
        "*" | "×" | "/" | "//" | "÷" | "%" => Level::Product,
        "**" | "^" => Level::Power,
        _ => return None,
    })
}

impl<'a, 'text> Reader<'a, 'text> {
    pub fn new(text: &'text str, pieces: &'a [Piece<'text>], names: &'a Names<'text>) -> Self {
        let (takes_any_name, is_condition, is_assigned) = Default::default();
        Reader {
            text,
            pieces,
            names,
            at: 0,
            habits: vec![],
            takes_any_name,
            is_condition,
            is_assigned,
            depth: 0,
        }
    }

    pub fn peek(&self) -> Option<Piece<'text>> {
        self.pieces.get(self.at).copied()
    }

    pub fn eat(&mut self, text: &str) -> Option<Piece<'text>> {
        self.peek().filter(|piece| piece.text == text).inspect(|_| self.at += 1)
    }

    /// Where the last piece that was read ends.
    pub fn end(&self) -> usize {
        self.pieces[self.at - 1].end()
    }

    pub fn formula(&mut self) -> Option<Formula> {
        self.tighter_than(Level::Any)
    }

    /// Runs `read`, and takes back what it read if it fails.
    pub(super) fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let (at, habits) = (self.at, self.habits.len());
        let result = read(self);
        if result.is_none() {
            self.at = at;
            self.habits.truncate(habits);
        }
        result
    }

    pub(super) fn tighter_than(&mut self, floor: Level) -> Option<Formula> {
        if self.depth > DEEPEST * 2 {
            return None;
        }
        self.depth += 1;
        let formula = self.attempt(|this| this.run_of_operators(floor));
        self.depth -= 1;
        formula
    }

    fn run_of_operators(&mut self, floor: Level) -> Option<Formula> {
        let (start, habits) = (self.peek()?.start, self.habits.len());
        let (mut left, mut comparisons) = (self.prefixed()?, 0);
        while let Some((operator, right)) = self.attempt(|this| this.operation(floor)) {
            let (formula, habit) = left.combine(operator.text, right);
            left = formula;
            // Python's `a < b < c` tests both.
            comparisons += usize::from(level_of(operator.text) == Some(Level::Comparison));
            let is_chained = comparisons > 1 && level_of(operator.text) == Some(Level::Comparison);
            let habit = habit.map(|habit| if is_chained { Habit::And } else { habit });
            self.habits.extend(habit.map(|habit| (habit, operator.range())));
        }
        if self.habits.len() == habits {
            left.az = self.text[start..self.end()].into();
        }
        Some(left)
    }

    /// An infix operator and its right operand.
    fn operation(&mut self, floor: Level) -> Option<(Piece<'text>, Formula)> {
        let operator = self.peek()?;
        let level = match operator.text {
            "=" if self.is_condition => Level::Comparison,
            "," if self.is_assigned && self.depth == 1 => Level::Link,
            other => level_of(other)?,
        };
        if level <= floor {
            return None;
        }
        self.at += 1;
        let first = self.peek()?;
        let right = self.tighter_than(level)?;
        let is_meant = operator.kind == Kind::Letter || self.is_infix(operator, first);
        is_meant.then_some((operator, right))
    }

    /// Whether a symbol is an operator, given the first piece of the operand that has been read
    /// after it. It could also part two statements, or start a comment.
    fn is_infix(&self, operator: Piece, first: Piece) -> bool {
        let next = self.peek();
        let starts_statement = next.is_some_and(|it| matches!(it.text, "G" | "=" | "+=" | "-="));
        let is_prose = next.is_some_and(|it| it.is_next_word() && level_of(it.text).is_none());
        let is_set_off = operator.gap == Gap::Wide && first.gap != Gap::Wide;
        let is_doubtful = match operator.text {
            _ if matches!(first.text, "true" | "false" | "null" | "nil") => !self.is_condition,
            "," => is_prose || !first.has_code(),
            "-" if first.text == "-" && first.gap == Gap::None => true,
            // A negative number may be a function's result.
            "-" if operator.gap > first.gap => {
                is_prose || self.text[self.end()..].trim_start().starts_with('E')
            }
            "-" | "//" => is_prose,
            "and" | "or" => is_prose || first.kind == Kind::Number,
            _ => false,
        };
        !(starts_statement && !self.is_condition || is_set_off || is_doubtful)
    }

    pub(super) fn prefixed(&mut self) -> Option<Formula> {
        let prefix = self.peek()?;
        let next = self.pieces.get(self.at + 1);
        let is_numbered = next.is_some_and(|it| it.kind == Kind::Number);
        let (letter, operand) = match prefix.text {
            "B" | "R" if is_numbered => return self.accessed(),
            // In Python, only a power binds tighter than a minus.
            "-" => ("-", Level::Product),
            "N" | "L" | "X" | "C" | "V" | "R" | "W" | "B" => (prefix.text, Level::Power),
            // Beside an `N`, the word only says what that does.
            "not" | "!" if next?.text != "N" && !self.follows("N") => ("N", Level::Logic),
            _ => return self.accessed(),
        };
        self.at += 1;
        let is_bracket = self.peek()?.text == "(";
        let operand = self.tighter_than(operand)?;
        if letter != prefix.text {
            self.habits.push((Habit::Not, prefix.range()));
        }
        let is_called =
            matches!(self.habits.last(), Some((Habit::Call, at)) if at.start > prefix.start);
        if letter == "V" && is_called && !is_bracket {
            return Some(operand);
        }
        let operand = operand.at(Level::Prefix);
        let space = if letter == "-" || operand.starts_with('(') { "" } else { " " };
        Some(Formula::new(Level::Prefix, format!("{letter}{space}{operand}")))
    }

    /// Whether the text before the next piece ends with `code`.
    pub(super) fn follows(&self, code: &str) -> bool {
        self.peek().is_some_and(|it| self.text[..it.start].trim_end().ends_with(code))
    }
}
