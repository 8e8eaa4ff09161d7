//! Syntax errors in Fetlang's own terms.
//!
//! Any word that the lexer does not know becomes part of a name, so a misspelt verb shows up as a
//! long name followed by a surprise. Most of the work here is looking inside such names.

use super::lexicon::{Keyphrase, Relation};
use super::numerals;
use super::token::{Lexeme, Token};
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, closest};

/// What the grammar can take next, as far as messages care.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Wanted {
    Statement,
    Variable,
    Verb,
    Relation,
    Times,
    To,
}

/// Explains why the parser, having read `before`, could not go on. `expected` has terminal names.
pub fn explain(before: &[Lexeme], after: &[Lexeme], expected: &[String]) -> Diagnostic {
    let wanted = [
        ("have", Wanted::Statement),
        ("name", Wanted::Variable),
        ("verb", Wanted::Verb),
        ("relation", Wanted::Relation),
        ("times", Wanted::Times),
        ("to", Wanted::To),
    ];
    let is_expected = |name: &str| expected.iter().any(|it| it.trim_matches('"') == name);
    let wanted = wanted.iter().find(|(name, _)| is_expected(name));
    let wanted = wanted.map_or(Wanted::Statement, |&(_, wanted)| wanted);
    let is_written = |lexeme: &&Lexeme| !matches!(lexeme.token, Token::End);
    match (before.iter().rfind(is_written), after.iter().find(is_written)) {
        (Some(last), next) if wanted != Wanted::Statement => incomplete(wanted, last, next),
        (Some(last), Some(next)) if last.line == next.line => surplus(last, next),
        (_, Some(first)) | (Some(first), None) => not_a_statement(first),
        (None, None) => unreachable!("an empty program is well formed"),
    }
}

/// The error for a name that has swallowed a verb, misspelt or from a module that is not loaded.
pub fn hidden_verb(lexeme: &Lexeme) -> Option<Diagnostic> {
    let Token::Name(name) = &lexeme.token else { return None };
    let words = lowercase_words(name);
    let is_verb = |it| matches!(it, Keyphrase::Verb(_));
    let unloaded = Keyphrase::all().find_map(|(spelling, keyphrase)| {
        let length = spelling.split(' ').count();
        let mut phrases = words.get(1..)?.windows(length);
        let module = keyphrase.module().filter(|_| phrases.any(|it| it.join(" ") == spelling))?;
        let module = module.name();
        Some(
            Message::new(format!("`{spelling}` needs the module `{module}`"))
                .label("without it, all this is one name")
                .help(format!("add the line `(I have a fetish for {module})`")),
        )
    });
    let misspelt = || {
        let (written, meant) = (1..words.len() - 1).find_map(|at| slip(&words[at..], is_verb))?;
        Some(
            Message::new(format!("`{written}` is not a verb"))
                .label("so all this is one name")
                .help(format!("did you mean `{meant}`?")),
        )
    };
    unloaded.or_else(misspelt).map(|message| message.error_at(lexeme.span))
}

/// The keyphrase that a name at the start of a statement was probably meant to open with.
pub fn intended_opener(name: &str) -> Option<&'static str> {
    slip(&lowercase_words(name), Keyphrase::can_start_statement).map(|(_, meant)| meant)
}

/// The warning for a name after `is` that looks like the rest of a comparison.
pub fn hidden_relation(lexeme: &Lexeme) -> Option<Diagnostic> {
    let Token::Name(name) = &lexeme.token else { return None };
    let meant = match name.split_once(' ')?.0.to_lowercase().as_str() {
        "submissive" | "less" => Relation::Submissive,
        "dominant" | "greater" => Relation::Dominant,
        _ => return None,
    };
    let message = Message::new("this is all one name, so the comparison is a plain `is`");
    Some(message.help(format!("did you mean `{}`?", meant.spelling())).warning_at(lexeme.span))
}

pub fn not_a_statement(first: &Lexeme) -> Diagnostic {
    let message = Message::new(format!("a statement cannot start with {}", describe(first)));
    let meant = match &first.token {
        Token::Name(name) => intended_opener(name),
        _ => None,
    };
    let message = match meant {
        Some(meant) => message.help(format!("did you mean `{meant}`?")),
        None => message.help(
            "start with a verb such as `lick`, or with `have`, `make`, `if`, `while`, `until`, \
             `bind` or `call safeword`",
        ),
    };
    message.error_at(first.span)
}

/// A statement that lacks its next part.
fn incomplete(wanted: Wanted, last: &Lexeme, next: Option<&Lexeme>) -> Diagnostic {
    if let Some(error) = hidden_verb(last).filter(|_| wanted == Wanted::Verb) {
        return error;
    }
    let (what, help) = match wanted {
        Wanted::Verb => ("a verb", "write `Have Ann lick Ben`, or `Make Ben moan Ann`"),
        Wanted::Relation => {
            ("a comparison", "use `is`, `is not`, `is submissive to` or `is dominant towards`")
        }
        Wanted::Times => ("`times`", "a number is a count, as in `Lick Ann three times`"),
        Wanted::To => ("`to`", "write `Bind Knot to Rope`"),
        Wanted::Variable | Wanted::Statement => ("a variable", "give a name or a pronoun"),
    };
    let Some(found) = next.filter(|next| next.line == last.line) else {
        let message = Message::new(format!("expected {what} after {}", describe(last)));
        let error =
            message.help(inner_slip(wanted, last).unwrap_or(help.into())).error_at(last.span);
        // After a name, the missing part is more likely misspelt than still to come.
        let may_go_on =
            next.is_none() && matches!(last.token, Token::Keyphrase(_) | Token::Number(_));
        return if may_go_on { error.unfinished() } else { error };
    };
    let message = Message::new(format!("expected {what}, but found {}", describe(found)));
    let message = match &found.token {
        Token::Number(_) if wanted == Wanted::Variable => misplaced_number(message),
        Token::Chain(_) if wanted == Wanted::Variable => message
            .help("give the chain a name first, as in `Make Word moan \"hello\"`, and use that"),
        Token::Keyphrase(keyphrase) if wanted == Wanted::Variable => message
            .note(format!("`{}` is a keyphrase, so no name can hold it", keyphrase.spelling()))
            .help(help),
        _ => message.help(inner_slip(wanted, last).unwrap_or(help.into())),
    };
    message.error_at(found.span)
}

/// Something that follows a whole statement on its line.
fn surplus(last: &Lexeme, next: &Lexeme) -> Diagnostic {
    if let Token::Chain(links) = &last.token
        && links.contains(&b'\n')
        && last.span.end == next.span.start
    {
        return Message::new("this chain may lack its closing quote")
            .related(next.span, "it runs on up to here, and this does not fit after it")
            .error_at(last.span);
    }
    let message = Message::new(format!("{} does not fit after {}", describe(next), describe(last)));
    let message = match &next.token {
        Token::Number(_) => misplaced_number(message),
        Token::Keyphrase(Keyphrase::Times) => Message::new("expected a number before `times`")
            .help(inner_slip(Wanted::Times, last).unwrap_or_else(|| {
                "a count is a whole number or a fraction, as in `Lick Ann five over two times`"
                    .into()
            })),
        Token::Keyphrase(keyphrase) => match inner_slip(Wanted::Relation, last) {
            Some(help) => message.help(help),
            None => message
                .note(format!("`{}` is a keyphrase, so no name can hold it", keyphrase.spelling())),
        },
        _ => message.help("the statement is complete without it; a comment goes in parentheses"),
    };
    message.error_at(next.span)
}

fn misplaced_number(message: Message) -> Message {
    message
        .note("a number is only ever a count, and no name can hold a number word")
        .help("give the number a name first, as in `Lick Limit ten times`, and use that")
}

/// A suggestion, if the name `last` holds something close to what was wanted.
fn inner_slip(wanted: Wanted, last: &Lexeme) -> Option<String> {
    let Token::Name(name) = &last.token else { return None };
    let words = lowercase_words(name);
    let fits = |keyphrase| match keyphrase {
        Keyphrase::Verb(_) => wanted == Wanted::Verb,
        Keyphrase::Relation(_) => wanted == Wanted::Relation,
        _ => false,
    };
    // `is dominant over Ben` lexes as `is` and a name.
    let with_is = [&["is".to_owned()], words.as_slice()].concat();
    let meant = match wanted {
        Wanted::Times => words.iter().skip(1).find_map(|it| closest(it, numerals::vocabulary())),
        _ => (0..with_is.len()).find_map(|at| slip(&with_is[at..], fits)).map(|(_, meant)| meant),
    };
    meant.map(|meant| format!("did you mean `{meant}`?"))
}

/// The opening words that come close to a keyphrase, and that keyphrase.
fn slip(words: &[String], fits: impl Fn(Keyphrase) -> bool) -> Option<(String, &'static str)> {
    (1..=words.len().min(3)).find_map(|length| {
        let written = words[..length].join(" ");
        let candidates = Keyphrase::all().filter(|&(_, keyphrase)| fits(keyphrase));
        let meant = closest(&written, candidates.map(|(spelling, _)| spelling))?;
        Some((written, meant))
    })
}

/// A slip is looked for only this far into a name, so that a huge one costs nothing.
fn lowercase_words(name: &str) -> Vec<String> {
    name.split(' ').take(16).map(str::to_lowercase).collect()
}

fn describe(lexeme: &Lexeme) -> String {
    match &lexeme.token {
        Token::Keyphrase(keyphrase) => format!("`{}`", keyphrase.spelling()),
        Token::Name(name) => format!("the name `{}`", abridge(name, 40)),
        Token::Number(_) => "a number".into(),
        Token::Chain(_) => "a chain literal".into(),
        Token::End => "the end of a body".into(),
    }
}
