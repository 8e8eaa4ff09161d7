//! Statements that parse, but take in more or less of the text than they seem to.

use crate::lang::fetlang::advice::errors as mistakes;
use crate::lang::fetlang::advice::foreign::values as foreign;
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Verb};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Diagnostic, Message, Span};

pub fn of_statement(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    continuation(text, lexemes).or_else(|| match lexemes {
        [verb, target] if matches!(verb.keyphrase(), Some(Keyphrase::Verb(_))) => {
            owned_count(text, target)
        }
        [opener, _, verb]
            if matches!(verb.keyphrase(), Some(Keyphrase::Verb(Verb::Moan | Verb::Scream))) =>
        {
            bracketed_source(text, opener, verb)
        }
        _ => None,
    })
}

/// A statement can swallow the next line and still parse.
fn continuation(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let is_flush = |pair: &&[Lexeme]| {
        // After a number that runs over a line end, the line has been continued already.
        pair[0].line != pair[1].line
            && pair[1].line.indent <= lexemes[0].line.indent
            && !text.slice(pair[0].span).contains('\n')
    };
    let [last, next] = lexemes.windows(2).find(is_flush)? else { return None };
    let mut message = Message::new("this line continues the statement before it");
    let meant = match next.token {
        Token::Name(_) => mistakes::of_line(text, text.to_line_end(next.span)),
        _ => mistakes::of_line(text, lexemes[0].span.to(last.span)),
    };
    if let Some(meant) = meant.map(|it| *it.message) {
        message = message.note(meant.text);
        message.help = meant.help;
    }
    Some(message.help("if it is meant to continue, indent it further").warning_at(next.span))
}

/// In `Lick her twice` and `Lick Ann's boots twice`, the last word is part of what is owned.
fn owned_count(text: Text, target: &Lexeme) -> Option<Diagnostic> {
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
        None => foreign::count(word).filter(|_| owner.eq_ignore_ascii_case("her"))?,
    };
    let span = target.span.part(owner.len() + 1..written.len());
    let message =
        Message::new(format!("`{word}` is taken for something owned, and not for a count"))
            .help(format!("write `{count} times`"));
    let message = match multiple(word) {
        Some(_) => message.edit(span, format!("{count} times")),
        None => message,
    };
    Some(message.warning_at(span))
}

/// `Make slave scream("hello")` prints only a line end.
fn bracketed_source(text: Text, opener: &Lexeme, verb: &Lexeme) -> Option<Diagnostic> {
    let after = text.after(verb.span);
    let comment = after.trim_start_matches(' ');
    let inside = comment.strip_prefix('(')?;
    let (length, _) =
        inside.char_indices().take(foreign::LONGEST_LINE).find(|&(_, it)| it == ')')?;
    let inside = &inside[..length];
    let literal = foreign::chain(inside);
    let is_call =
        after.len() == comment.len() && !inside.contains(' ') && foreign::is_variable(inside);
    let source = literal.as_deref().or(is_call.then_some(inside))?;
    let start = verb.span.end + (after.len() - comment.len()) as u32;
    let message = Message::new("what stands in parentheses is a comment, so the source is `\"\"`")
        .help(format!("write `{} {source}`", text.slice(opener.span.to(verb.span))));
    Some(message.warning_at(Span::new(start, start + length as u32 + 2)))
}

/// The number that `twice` and its like stand for.
pub fn multiple(word: &str) -> Option<&'static str> {
    let multiples = [("once", "one"), ("twice", "two"), ("thrice", "three")];
    multiples.iter().find(|(it, _)| it.eq_ignore_ascii_case(word)).map(|&(_, number)| number)
}
