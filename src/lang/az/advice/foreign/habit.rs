//! The things that other languages write in an expression, and what to tell someone who has.

use std::ops::Range;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Habit {
    /// An operator that means just what its AZ does.
    Operator,
    Minus,
    /// `/`, `//` and `%`, which round otherwise in Python.
    Division,
    Square,
    Power,
    Caret,
    And,
    Or,
    Not,
    Assignment,
    Decimal,
    Text,
    JoinedTexts,
    /// As in `[0] * 10`.
    ObjectArithmetic,
    List,
    Index,
    Comma,
    /// Commas with no brackets around them.
    Tuple,
    /// Brackets after a value, as in `MA1(4)`.
    Call,
    /// Brackets after a word, as in `square(4)`.
    NamedCall,
    /// A call of one of Python's functions that AZ has a letter for.
    BuiltIn,
    /// The argument of `input`.
    Prompt,
    Append,
    Method,
    Constant,
    Name,
}

/// A habit and its place in the text.
pub type Sighting = (Habit, Range<usize>);

/// How well the AZ that is offered says what was meant.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fidelity {
    /// No expression says it, so none is offered.
    None,
    Likely,
    Certain,
}

impl Habit {
    pub fn fidelity(self) -> Fidelity {
        use Habit::*;
        match self {
            Power | Caret | And | Or | Decimal | Method | ObjectArithmetic => Fidelity::None,
            Division | Square | JoinedTexts | Index | NamedCall | Prompt | Append | Tuple
            | Name => Fidelity::Likely,
            Operator | Minus | Not | Assignment | Text | List | Comma | Call | BuiltIn
            | Constant => Fidelity::Certain,
        }
    }

    /// What is wrong, given the text at the habit's place.
    pub fn complaint(self, written: &str) -> String {
        use Habit::*;
        match self {
            Operator | Division | Square | Power | Caret | And | Or | Not | Assignment
            | JoinedTexts | ObjectArithmetic => {
                format!("`{written}` is not part of AZ, so it is dropped")
            }
            Minus => "`-` only negates, so this one starts a new statement".into(),
            Decimal => "AZ has no decimals, so this point is dropped".into(),
            Text => "AZ has no quoted strings, so the quotes are dropped".into(),
            List | Index => "square brackets are not part of AZ, so they are dropped".into(),
            Comma | Tuple => "a comma is not part of AZ, so it is dropped".into(),
            Call => "brackets after a value do not call it: they start a new statement".into(),
            NamedCall | BuiltIn | Prompt | Append | Method => {
                format!("`{written}` is a comment, so nothing is called")
            }
            Constant => format!("`{written}` is not a value in AZ"),
            Name => format!("`{written}` is not a variable: AZ has no names"),
        }
    }

    /// What there is to know beside the AZ that is offered, or in its place.
    pub fn advice(self) -> Option<&'static str> {
        use Habit::*;
        Some(match self {
            Division => "`B4` divides, rounding towards zero, and `B5` gives what remains",
            Power => "AZ has no powers: multiply with `B3`, in a loop from a `P` to a `J-1`",
            Caret => "exclusive or is `U`; for a power, multiply with `B3` in a loop",
            And => "to test both, put one `I` in another: `I first T I second T … E E`",
            Or => "to test either, put an `I` after the `N`: `I first T … N I second T … E E`",
            Decimal => "every number is whole: count in a smaller unit, such as hundredths",
            Text => "a string is its characters' numbers, linked with `K`",
            JoinedTexts => "a link is written part by part, with ints as characters",
            ObjectArithmetic => {
                "arithmetic is for ints; `ZKZ` is an object, which grows as it is set"
            }
            Method => "objects have only slots: `xAi` is one, and `L x` is the number of the last",
            Tuple => "that is one object; to write several numbers, give each its own `R1 G`",
            Prompt => "`R0` shows no question, so write that first with `R1 G`",
            Index => "slots are numbered from 1, not from 0",
            Constant => "true is `NZ`, false is `N1`, and nothing is `Z`",
            _ => return None,
        })
    }
}
