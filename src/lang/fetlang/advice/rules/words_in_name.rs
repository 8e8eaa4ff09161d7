//! `Worship Ann squared` changes a variable called `Ann squared`.

use crate::lang::fetlang::advice::review::Idle;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "words_in_name",
    finds: "words after a variable that are read as part of its name",
    why: "A name goes on to the end of its line, or to a keyphrase. Any words after a variable \
          so make a new one.",
    faulty: "Lick Ann three times\nWorship Ann squared\nMake slave scream Ann",
    mended: "Lick Ann three times\nHave Ann worship herself\nMake slave scream Ann",
};

/// The name must be used only once, and be a known name followed by words in lowercase.
pub fn check(idle: &Idle) -> Option<Message> {
    let is_word = |it: &(usize, &str)| idle.name[it.0 + 1..].starts_with(char::is_lowercase);
    let (base, words) = idle.name.split_at(idle.name.match_indices(' ').find(is_word)?.0);
    let is_meant = base.starts_with(char::is_uppercase)
        && idle.review.knows(base)
        && !words.contains(char::is_uppercase);
    if !is_meant || idle.mentions > 1 || idle.may_be_read_later() {
        return None;
    }
    let help = match words.trim() {
        "squared" => format!("to square it, write `Have {base} worship {base}`"),
        "minus" => "the word for a count below zero is `negative`".into(),
        words => format!("leave out `{words}`, or make it a comment: `({words})`"),
    };
    Some(idle.all_one_name().note(format!("so it is not `{base}`")).help(help))
}
