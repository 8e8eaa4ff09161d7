//! What to write in Fetlang, for the warnings that all languages share.

use crate::lang::Need;

pub fn remedy(need: Need) -> Option<String> {
    Some(match need {
        Need::FirstValue { name } => format!("every fraction starts as zero; to make it one, write `Lick {name}` first"),
        Need::Reset { name } => format!("to set it to zero, write `Worship {name} zero times`"),
        Need::Product { name } => format!("`worship` multiplies, and every fraction starts as zero; to start at one, write `Lick {name}` first"),
        Need::Step { name } => format!("change it in the body, as in `Lick {name}`, or leave with `Call safeword`"),
        Need::Restart { name } => format!("set it inside the outer loop, just before this one, as with `Worship {name} zero times`"),
        Need::ConditionalExit => "indent the safeword under the `If` that decides when to stop".into(),
        Need::Addition { name } => format!("`moan` replaces; `Have … tie up {name}` appends to a chain, and `Have … lick {name}` adds to a fraction"),
        Need::OtherTarget { name, other } => format!("`Have a VERB b` changes b, and `Make a moan b` changes a; to change `{other}`, swap it with `{name}`"),
        Need::LongerBody => "a body is the lines that are indented further than its header, so indent this one too".into(),
        Need::Repetition => "`While` repeats as long as its condition holds, and `Until` as long as it does not; `is submissive to` is <, and `is dominant towards` is >".into(),
        _ => return None,
    })
}
