//! What to write in AZ, for the warnings that all languages share.

use crate::lang::Need;
use crate::runtime::Kind;

pub fn remedy(need: Need) -> Option<String> {
    Some(match need {
        Need::Conversion { name, from: Kind::Sequence, to: Kind::Int } => {
            let name = name.unwrap_or("…");
            format!("`X {name}` makes an int of a string of digits; a string of one character is `97KZ`, not `97`")
        }
        Need::Conversion { from: Kind::Bool, to: Kind::Int, .. } => "test a bool by itself, or with `N`; `X` makes an int of it".into(),
        Need::Conversion { from: Kind::Int, to: Kind::Sequence, .. } => "a link is a string, and one character of it is an int: `97`, not `97KZ`".into(),
        Need::FirstValue { name } => format!("a slot starts as zilch, not as 0, so set it first: `{name} G 0`"),
        Need::Reset { name } => format!("to set it to zero, write `{name} G 0`"),
        Need::Product { name } => format!("a product starts at one: `{name} G 1`"),
        Need::Step { name } => format!("change it between the `P` and the `J`, as in `{name} G V(B1 K {name} K 1)`"),
        Need::Restart { name } => format!("set it after the outer `P` and before the inner one, as in `{name} G 0`"),
        Need::Addition { name } => format!("to add to it, write `{name} G V(B1 K {name} K …)`"),
        Need::OtherTarget { .. } => "the slot that changes is the one before the `G`".into(),
        Need::LongerBody => "only what stands between the `P` and the `J` is repeated".into(),
        Need::Repetition => "the `J` repeats the loop, so it must be reached while there is more to do; `V(B6 K a K b)` is a < b".into(),
        Need::Result => "a function gives what `Y` gives, or its last statement if that is an expression".into(),
        Need::Keeping { code, name: Some(name) } => format!("to keep it, write `{name} G {code}`; to print it, `R1 G {code}`"),
        Need::Keeping { code, name: None } => format!("to print it, write `R1 G {code}`"),
        Need::AssignmentForComparison => "`Q` compares; to assign, write `G`".into(),
        _ => return None,
    })
}
