//! `If Ann is Ben:`, `If Ann is Ben then` and `Lick Ann.` each make a new variable.

use crate::lang::fetlang::advice::foreign::values;
use crate::lang::fetlang::advice::review::Idle;
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::source::{Message, Rule};

pub static RULE: Rule = Rule {
    name: "ending_in_name",
    finds: "a colon, a full stop or a `then` that is read as part of a name",
    why: "A statement has no ending. Whatever follows a name on its line is part of that name, \
          so `Ann.` is not `Ann`.",
    faulty: "Lick Ann.\nMake slave scream Ann",
    mended: "Lick Ann\nMake slave scream Ann",
};

pub fn check(idle: &Idle) -> Option<Message> {
    let is_header = matches!(idle.site.role, Role::Compared | Role::Walked);
    let written = idle.written();
    let mut base = written.trim_end_matches([':', ';', '.', ',', '!', '?', '{', ' ']);
    if let Some((rest, word)) = base.rsplit_once(' ') {
        let words: &[&str] =
            if is_header { &["then", "do"] } else { &["again", "please", "now", "too"] };
        if words.iter().any(|it| it.eq_ignore_ascii_case(word)) {
            base = rest.trim_end_matches([',', ' ']);
        }
    }
    let ending = written[base.len()..].trim();
    // `Ann's boots.` has lost its ending already, and `0:` is zero all the same.
    if ending.is_empty() || !idle.name.ends_with(ending) || base.is_empty() || base == "0" {
        return None;
    }
    let is_syntax = ending.ends_with([':', ';', '{']) || is_header && ending.ends_with("then");
    let is_pronoun = || Keyphrase::all().any(|(it, _)| it.eq_ignore_ascii_case(base));
    if !(is_syntax || idle.review.knows(base) || is_pronoun()) {
        return None;
    }
    let message = Message::new(format!("`{ending}` is part of the name `{}`", idle.name))
        .note(format!("so this is a new variable, and not `{base}`"))
        .help(format!("remove `{ending}`"));
    let span = idle.site.span.part(base.len()..written.len());
    // `Ann again` might be a name after all.
    let is_certain =
        (is_header || !ending.contains(char::is_alphabetic)) && values::is_variable(base);
    Some(message.edit(span, "").keep_edits_if(is_certain))
}
