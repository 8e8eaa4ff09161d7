//! `Lick Ann twice` adds one to a variable called `Ann twice`.

use crate::lang::fetlang::advice::foreign::recipe::Recipe;
use crate::lang::fetlang::advice::foreign::values;
use crate::lang::fetlang::advice::foreign::values::Value;
use crate::lang::fetlang::advice::review::{Idle, Review};
use crate::lang::fetlang::resolve::sightings::Role;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "count_in_name",
    finds: "a count that is read as part of a name",
    why: "A count is a number followed by `times`. Without that word, it is the end of the \
          name, or of what is owned.",
    faulty: "Lick Ann twice\nMake slave scream Ann",
    mended: "Lick Ann two times\nMake slave scream Ann",
};

/// `Lick Ann twice`, `Lick Ann 5` and `Lick Ann by 5`
pub fn count(idle: &Idle) -> Option<Message> {
    let (Role::Target(verb, form), (base, word)) = (idle.site.role, idle.name.rsplit_once(' ')?)
    else {
        return None;
    };
    let word = word.trim_end_matches(['.', ';', '!']);
    let digits = word.trim_end_matches("times").trim_matches(['x', 'X']);
    let (base, joint) = match values::split(idle.name, &["by", "with"]) {
        Some((base, _, amount)) => (base, Some(amount)),
        None => (base, None),
    };
    let count = match (multiple(word), values::count(digits), joint) {
        (Some(count), ..) => Value::Number(count.into()),
        _ if !idle.review.knows(base) => return None,
        (_, Some(_), None) if digits == word && has_siblings(idle, base) => return None,
        (_, Some(count), _) => Value::Number(count),
        (_, _, Some(other)) if idle.review.knows(other) => Value::Variable(other.into()),
        _ => return None,
    };
    if !verb.is_arithmetic() || idle.site.other.is_some() && form == Form::Plain {
        return None;
    }
    let mut recipe = Recipe::new(idle.review.text);
    if multiple(word).is_none() || form == Form::Have {
        recipe.guess();
    }
    recipe.act(verb, base, &count);
    let message =
        Message::new(format!("`{word}` is part of the name `{}`, and not a count", idle.name))
            .note(format!("this changes a new variable, and leaves `{base}` as it is"));
    Some(recipe.advise(message, idle.site.statement))
}

/// `Make slave scream Ann twice`
pub fn repetition(idle: &Idle) -> Option<Message> {
    let (base, word) = idle.name.rsplit_once(' ')?;
    multiple(word).filter(|_| idle.review.knows(base))?;
    let help =
        format!("only arithmetic takes a count: repeat `{}`, or loop", idle.with_operand(base));
    Some(idle.all_one_name().help(help))
}

/// In `Lick her twice` and `Lick Ann's boots twice`, the last word is part of what is owned.
pub fn owned_count(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let [Lexeme { token: Token::Keyphrase(Keyphrase::Verb(_)), .. }, target] = lexemes else {
        return None;
    };
    let written = text.slice(target.span);
    let (owner, word) = written.rsplit_once(' ')?;
    let is_owned = match &target.token {
        Token::Name(name) => !name.ends_with(word) && owner.contains(is_apostrophe),
        _ => true,
    };
    let count = match multiple(word).filter(|&it| it != "one") {
        _ if !is_owned => return None,
        Some(count) => count.into(),
        // Whatever else is owned may well have a number.
        None => values::count(word).filter(|_| owner.eq_ignore_ascii_case("her"))?,
    };
    let span = target.span.part(owner.len() + 1..written.len());
    let message =
        Message::new(format!("`{word}` is taken for something owned, and not for a count"))
            .help(format!("write `{count} times`"));
    let message = message.edit(span, format!("{count} times"));
    Some(message.keep_edits_if(multiple(word).is_some()).warning(&RULE, span))
}

/// Whether it is one of a numbered family, as `Row 2` is beside `Row 1`.
fn has_siblings(idle: &Idle, base: &str) -> bool {
    let Review { cast, .. } = idle.review;
    let is_used = |id| id != idle.site.id && idle.review.idle(id).is_none();
    (0..10).filter_map(|it| cast.named(&format!("{} {it}", base.to_lowercase()))).any(is_used)
}

/// The number that `twice` and its like stand for.
fn multiple(word: &str) -> Option<&'static str> {
    let multiples = [("once", "one"), ("twice", "two"), ("thrice", "three")];
    multiples.iter().find(|(it, _)| it.eq_ignore_ascii_case(word)).map(|&(_, number)| number)
}
