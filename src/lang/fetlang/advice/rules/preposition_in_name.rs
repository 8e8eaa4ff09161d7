//! `Spank Ben from Ann` takes one from a variable called `Ben from Ann`.

use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "preposition_in_name",
    finds: "a word such as `from` or `by` that is read as part of a name",
    why: "No verb takes a preposition, so the word joins the names beside it into a new one. \
          With two variables, write `Have source VERB target`.",
    faulty: "Lick Ann five times\nLick Ben\nSpank Ben from Ann\nMake slave scream Ann",
    mended: "Lick Ann five times\nLick Ben\nHave Ben spank Ann\nMake slave scream Ann",
};

/// Words that the variable to change follows, and words that the amount follows.
const BEFORE_TARGET: [&str; 7] = ["from", "off", "into", "onto", "on", "in", "at"];
const BEFORE_SOURCE: [&str; 4] = ["by", "with", "using", "for"];

pub fn check(idle: &Idle) -> Option<Message> {
    let words: Vec<&str> = idle.name.split(' ').collect();
    let is_among = |word: &str, list: &[&str]| list.iter().any(|it| it.eq_ignore_ascii_case(word));
    let at =
        words.iter().position(|it| is_among(it, &BEFORE_TARGET) || is_among(it, &BEFORE_SOURCE))?;
    let (word, before, after) = (words[at], words[..at].join(" "), words[at + 1..].join(" "));
    let message = Message::new(format!(
        "`{word}` is part of the name `{}`, which is a new variable",
        idle.name
    ));
    let knows = |name: &str| idle.review.knows(name);
    if before.is_empty() && knows(&after) && word.starts_with(char::is_lowercase) {
        let message = message.help(format!("leave it out: `{}`", idle.with_operand(&after)));
        let is_certain = idle.written() == idle.name && is_among(word, &["from", "into", "onto"]);
        return Some(message.edit(idle.site.span, after).keep_edits_if(is_certain));
    }
    let (source, target) =
        if is_among(word, &BEFORE_TARGET) { (&before, &after) } else { (&after, &before) };
    let is_count = source.parse::<u64>().is_ok() && !knows(source);
    // The variable to change may be new, as a sum is, but then the name is not used twice.
    let is_meant = knows(target) && (is_count || knows(source))
        || knows(source)
            && !target.is_empty()
            && idle.mentions == 1
            && word.starts_with(char::is_lowercase)
            && idle.review.is_alone
            && idle.site.role.writes();
    is_meant.then(|| rewrite(idle, message, word, source, target, is_count))?
}

/// Adds the statement that changes `target` by `source`.
fn rewrite(
    idle: &Idle,
    message: Message,
    word: &str,
    source: &str,
    target: &str,
    is_count: bool,
) -> Option<Message> {
    let (Role::Target(verb, Form::Plain), None) = (idle.site.role, idle.site.other) else {
        return Some(message.help(
            "an operand is one variable, and a verb changes only its target: use a statement for \
             each step",
        ));
    };
    let opener = idle.review.text.slice(idle.site.statement).split_whitespace().next()?;
    let mended = match is_count {
        true => format!("{opener} {target} {source} times"),
        false => format!("Have {source} {} {target}", verb.spelling()),
    };
    let suits_verb = matches!(
        (verb, word),
        (Verb::Spank, "from" | "off") | (Verb::Lick, "into" | "onto") | (_, "by")
    );
    let is_certain = suits_verb && idle.review.knows(target) && idle.written() == idle.name;
    let message =
        message.note(format!("so `{target}` stays as it is")).help(format!("write `{mended}`"));
    Some(message.edit(idle.site.statement, mended).keep_edits_if(is_certain))
}
