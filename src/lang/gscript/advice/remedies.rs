//! What to write in /g/script, for the warnings that all languages share.

use crate::lang::Need;
use crate::runtime::{Kind, Kinds};

pub fn remedy(need: Need) -> Option<String> {
    Some(match need {
        Need::Conversion { name, from, to } => {
            let name = name.unwrap_or("…");
            match (from, to) {
                (Kind::Str, Kind::Float) => format!("to read a number from a String, write `(>float {name})`"),
                (Kind::Str, Kind::Int) => format!("to read a number from a String, write `(>int {name})`"),
                (Kind::Str, Kind::Bool) => "without quotes, `yes` and `no` are Booleans; to compare with a text, put it in quotes".into(),
                (Kind::Bool, Kind::Str) => "the Booleans are `yes` and `no`, without quotes".into(),
                (Kind::Bool, Kind::Int) => "a Boolean is no number: test it by itself, or with `>not`".into(),
                (Kind::Closure, _) => format!("to call a function, put `>` before its name, as in `>{name}`"),
                (Kind::Sequence, Kind::Sequence) => "to compare what two lists hold, write `>same a b`".into(),
                (Kind::Dict, Kind::Dict) => "to compare what two dicts hold, write `>same a b`".into(),
                (Kind::Sequence | Kind::Dict, Kind::Int) => format!("for the number of its items, write `(>length {name})`"),
                (_, Kind::Str) if Kinds::NUMBER.has(from) => format!("to make a String of a number, write `(>string {name})`"),
                (Kind::Float, Kind::Int) => "make it an Integer with `>floor` or `>round`".into(),
                _ => return None,
            }
        }
        Need::FirstValue { name } => format!("give it one first, as in `>implying {name} isn't 0`"),
        Need::Reset { name } => format!("to set it to zero, write `>implying {name} wasn't 0`"),
        Need::Product { name } => format!("a product starts at one: `>implying {name} isn't 1`"),
        Need::Step { name } => format!("change it in the body, as in `>implying {name} wasn't {name} + 1`, or leave with `sage`"),
        Need::Restart { name } => format!("set it inside the outer loop, just before this one, as in `>implying {name} wasn't 0`"),
        Need::ConditionalExit => "leave only in a case that has found the answer; what is to happen if none does goes after the loop".into(),
        Need::Addition { name } => format!("to add to it, write `>implying {name} wasn't {name} + …`"),
        Need::OtherTarget { .. } => "the variable that changes is the one before `wasn't`".into(),
        Need::LongerBody => "a body is one statement: put this one with the others, between `{` and `}`".into(),
        Need::Repetition => "`>bump` repeats while its condition is true, not until it is".into(),
        Need::Result => "a function gives the value of its last statement, or of a `gb2`; its caller must then keep that".into(),
        Need::Keeping { code, name: Some(name) } => format!("to keep it, write `>implying {name} wasn't {code}`; to print it, `>mfw {code}`"),
        Need::Keeping { code, name: None } => format!("to print it, write `>mfw {code}`"),
        Need::AssignmentForComparison => "`is` compares; to assign, write `>implying NAME wasn't VALUE`".into(),
    })
}
