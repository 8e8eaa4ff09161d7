//! Syntax errors in Fetlang's own terms.
//!
//! Any word that the lexer does not know becomes part of a name, so a mistake shows up as a long name
//! followed by a surprise, and where the parser stopped says little. So the line is first read as
//! it was typed: as another language's code, as a statement that one of the
//! [`repairs`] makes whole, or as one of the [`actions`] in a wrong form. Only then does a message
//! fall back on what the grammar expected.

pub mod actions;
pub mod prepositions;
pub mod repairs;

use super::foreign::statements;
use super::foreign::values::comment_start;
use super::is_legible;
use crate::ir::halt::UntilHalted;
use crate::lang::fetlang::resolve::cast::Cast;
use crate::lang::fetlang::syntax::ast::{Action, Form};
use crate::lang::fetlang::syntax::clause::{Refused, clause, is_sound};
use crate::lang::fetlang::syntax::lexer::lex;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::numerals;
use crate::lang::fetlang::syntax::parse::Parsed;
use crate::lang::fetlang::syntax::spelling::{
    self, intended_opener, lowercase_words, near_keyphrase,
};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::lang::fetlang::vocabulary::TITLE;
use crate::lang::findings::Findings;
use crate::lang::shared::SharedNames;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Message, Span, closest};

const OPERATORS: [char; 9] = ['=', '+', '-', '*', '/', '%', '<', '>', ','];
const BOTH_FORMS: &str = "write `Have Ann lick Ben`, or `Make Ben moan Ann`";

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

/// All the syntax errors of an input, in order.
pub fn all(parsed: &Parsed) -> Vec<Diagnostic> {
    let mut errors = Findings::default();
    for (lexemes, fault) in parsed.clauses().until_halted() {
        if let Some(fault) = fault.filter(|it| !it.has_error) {
            let explained = || explain(parsed.lexed.text, lexemes, fault.span);
            errors.add(|| Diagnostic { unfinished: fault.is_unfinished, ..explained() });
        }
    }
    let mut errors = [parsed.lexed.errors.clone(), errors.into_vec()].concat();
    errors.sort_by_key(|error| error.span);
    errors
}

/// The error for a name alone at a prompt, if it is close to a variable's and is no other mistake.
pub fn unknown_variable(
    name: &str,
    span: Span,
    text: Text,
    cast: &Cast,
    shared: &SharedNames,
) -> Option<Diagnostic> {
    if of_line(text, text.to_line_end(span)).is_some() {
        return None;
    }
    let others = shared.candidates(|language| language != TITLE);
    let own = shared.allowance().ration(cast.ids()).map(|id| &cast[id].name);
    let meant = closest(name, own.chain(&others).map(|name| &**name))?;
    let message = Message::new(format!("there is no variable `{name}`"));
    Some(message.help(format!("did you mean `{meant}`?")).error_at(span))
}

/// Explains a faulty statement. `span` has its lexemes, and the rest of their line.
fn explain(text: Text, lexemes: &[Lexeme], span: Span) -> Diagnostic {
    let written = text.slice(span);
    let Some(start) = comment_start(written) else { return of_code(text, lexemes, span) };
    let (code, at) = (written[..start].trim_end(), span.part(start..written.len()));
    let comment = statements::comment(text, at);
    let alone = lex(code, span.part(0..code.len()), text.modules);
    let (code, lexemes) = (alone.text.span, &alone.lexemes);
    if lexemes.is_empty() || is_sound(lexemes) {
        return comment.error_at(at);
    }
    let mut error = of_code(text, lexemes, code);
    // Mending only the code would leave the comment to be swallowed by a name.
    match error.message.edits.is_empty() || comment.edits.is_empty() {
        true => error.message.edits.clear(),
        false => error.message.edits.extend(comment.edits),
    }
    error.message.help.extend(comment.help);
    error
}

/// What a line was meant to be, if its text alone can tell.
pub fn of_line(text: Text, span: Span) -> Option<Diagnostic> {
    let written = text.slice(span);
    if comment_start(written) == Some(0) {
        return Some(statements::comment(text, span).error_at(span));
    }
    if !is_legible(written) {
        return None;
    }
    let span = without_remark(text, span);
    (statements::explain(text, span).map(|message| message.error_at(span)))
        .or_else(|| repairs::of_marks(text, span))
        .or_else(|| repairs::of_words(text, span))
}

/// Explains a faulty statement that has no foreign comment, in the first way that fits.
fn of_code(text: Text, lexemes: &[Lexeme], span: Span) -> Diagnostic {
    let operand = lexemes.get(1).filter(|_| lexemes[0].keyphrase().is_some());
    let is_legible = is_legible(text.slice(span));
    if let Some(error) = operand.and_then(unloaded_verb) {
        error
    } else if is_legible && let Some(error) = prepositions::explain(text, lexemes) {
        error
    } else if let Some(error) = of_line(text, span) {
        Diagnostic { span: compared_literal(lexemes).unwrap_or(error.span), ..error }
    } else if is_legible
        && let Some(error) = actions::explain(text, lexemes, without_remark(text, span))
    {
        error
    } else {
        match clause(lexemes) {
            Err(refused) => unexpected(lexemes, refused),
            Ok(Some(Action { verb, form, .. })) if !verb.item.takes(form) => {
                let opener = if verb.item.takes(Form::Make) { "make" } else { "have" };
                let heading = format!("`{}` goes with `{opener}`", verb.item.spelling());
                Message::new(heading).help(BOTH_FORMS).error_at(verb.span)
            }
            Ok(_) => operand.and_then(hidden_verb).unwrap_or_else(|| {
                Message::new("this statement does not end where its line does").error_at(span)
            }),
        }
    }
}

/// The place of the literal in a header such as `If Ann is five`.
fn compared_literal(lexemes: &[Lexeme]) -> Option<Span> {
    let [_, left, middle, right] = lexemes else { return None };
    let Keyphrase::Relation(_) = middle.keyphrase()? else { return None };
    let is_literal = |it: &&Lexeme| matches!(it.token, Token::Number(_) | Token::Chain(_));
    [left, right].into_iter().find(is_literal).map(|literal| literal.span)
}

/// The span without a Fetlang comment at its end, unless that looks like an operand.
fn without_remark(text: Text, span: Span) -> Span {
    let Some((code, remark)) = text.slice(span).rsplit_once(" (") else { return span };
    let is_prose = remark.contains(' ') && !remark.contains(OPERATORS) && !remark.contains(" is ");
    // `print (Ann)` and `x = (y)` would be left without their operands.
    let is_whole = code.contains([' ', '(', ':']) && !code.ends_with(OPERATORS);
    let is_remark = remark.ends_with(')') && !remark.contains(['"', '(']) && (is_whole || is_prose);
    if is_remark { span.part(0..code.trim_end().len()) } else { span }
}

/// Says what the grammar expected.
fn unexpected(lexemes: &[Lexeme], Refused { at, expected }: Refused) -> Diagnostic {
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
    let (before, after) = lexemes.split_at(at);
    match (before.last(), after.first()) {
        (None, _) => not_a_statement(&lexemes[0]),
        (Some(last), Some(next)) if wanted == Wanted::Statement || clause(before).is_ok() => {
            surplus(last, next)
        }
        (Some(last), next) => incomplete(wanted, last, next),
    }
}

/// The error for a name that has swallowed a verb, misspelt or from a module that is not loaded.
fn hidden_verb(lexeme: &Lexeme) -> Option<Diagnostic> {
    unloaded_verb(lexeme).or_else(|| {
        let (written, meant) = spelling::misspelt_verb(lexeme.name()?)?;
        let message = Message::new(format!("`{written}` is not a verb"))
            .label("so all this is one name")
            .help(format!("did you mean `{meant}`?"));
        Some(message.error_at(lexeme.span))
    })
}

fn unloaded_verb(lexeme: &Lexeme) -> Option<Diagnostic> {
    let (verb, module) = spelling::unloaded_verb(lexeme.name()?)?;
    let message = Message::new(format!("`{verb}` needs the module `{}`", module.name()))
        .label("without it, all this is one name")
        .help(format!("add the line `(I have a fetish for {})`", module.name()));
    Some(message.error_at(lexeme.span))
}

fn not_a_statement(first: &Lexeme) -> Diagnostic {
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
        Wanted::Verb => ("a verb", BOTH_FORMS),
        Wanted::Relation => {
            ("a comparison", "use `is`, `is not`, `is submissive to` or `is dominant towards`")
        }
        Wanted::Times => ("`times`", "a number is a count, as in `Lick Ann three times`"),
        Wanted::To => ("`to`", "write `Bind Knot to Rope`"),
        Wanted::Variable | Wanted::Statement => ("a variable", "give a name or a pronoun"),
    };
    let Some(found) = next else {
        let message = Message::new(format!("expected {what} after {}", describe(last)));
        return message.help(meant_inside(wanted, last).unwrap_or(help.into())).error_at(last.span);
    };
    let message = Message::new(format!("expected {what}, but found {}", describe(found)));
    let message = match &found.token {
        Token::Number(_) if wanted == Wanted::Variable => misplaced_number(message),
        Token::Chain(_) if wanted == Wanted::Variable => message
            .help("give the chain a name first, as in `Make Word moan \"hello\"`, and use that"),
        Token::Keyphrase(keyphrase) if wanted == Wanted::Variable => message
            .note(format!("`{}` is a keyphrase, so no name can hold it", keyphrase.spelling()))
            .help(format!("{help}; a name may join its words with `_`, as `Lap_time` does")),
        _ => message.help(meant_inside(wanted, last).unwrap_or(help.into())),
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
            .help(meant_inside(Wanted::Times, last).unwrap_or_else(|| {
                "a count is a whole number or a fraction, as in `Lick Ann five over two times`"
                    .into()
            })),
        Token::Keyphrase(keyphrase) => match meant_inside(Wanted::Relation, last) {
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
fn meant_inside(wanted: Wanted, last: &Lexeme) -> Option<String> {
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
        _ => (0..with_is.len())
            .find_map(|at| near_keyphrase(&with_is[at..], fits))
            .map(|(_, meant)| meant),
    };
    meant.map(|meant| format!("did you mean `{meant}`?"))
}

fn describe(lexeme: &Lexeme) -> String {
    match &lexeme.token {
        Token::Keyphrase(keyphrase) => format!("`{}`", keyphrase.spelling()),
        Token::Name(name) => format!("the name `{}`", abridge(name, 40)),
        Token::Number(_) => "a number".into(),
        Token::Chain(_) => "a chain literal".into(),
        Token::End | Token::Faulty(_) => unreachable!("the lexer makes neither"),
    }
}
