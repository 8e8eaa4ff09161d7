//! Sets faulty statements aside, so that one run finds every error.
//!
//! The grammar judges one statement at a time. One that it refuses becomes a single token, together
//! with the rest of its line. The parser's own recovery would not serve: it sees no line ends, so it
//! would start again at the `if` in `# stop if done`, and indentation must be read before it runs.

use std::ops::Range;

use super::ast::{Faulty, Reference, Spanned};
use super::clause::{clause, is_inner_verb, is_sound, starts_line};
use super::lexer::Lexed;
use super::lexicon::Keyphrase;
use super::spelling::intended_opener;
use super::token::{Lexeme, Token};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::syntax::{is_apostrophe, is_space};
use crate::source::{Diagnostic, Span};

/// Without its body, no statement has more lexemes.
const LONGEST_CLAUSE: usize = 4;

/// A statement without its body, or what stands in the place of one.
pub struct Clause {
    pub lexemes: Range<usize>,
    pub fault: Option<Fault>,
}

#[derive(Clone, Copy)]
pub struct Fault {
    /// The clause, and the rest of its line.
    pub span: Span,
    /// Whether the lexer has already said what is wrong here.
    pub has_error: bool,
    /// Whether another line could complete it.
    pub is_unfinished: bool,
}

/// Divides all the lexemes into clauses, and drops those of the lexer's errors that would mislead.
pub fn sift(lexed: &mut Lexed) -> Vec<Clause> {
    // After a missing quote, code and chains have been taken for each other.
    if let Some(opening) = lexed.open_chain {
        lexed.lexemes.retain(|lexeme| lexeme.span.start <= opening.start);
        lexed.errors.retain(|error| error.span.start <= opening.start);
    }
    let (mut clauses, mut at) = (Vec::new(), 0);
    // The clause of this line where a foreign comment or string opens, whose words are not to blame.
    let mut prose = None;
    while at < lexed.lexemes.len() && !halt::is_due() {
        let all = &lexed.lexemes;
        prose = prose.filter(|_| !starts_line(all, at));
        let clause = if let Some(length) = sound_length(&all[at..]) {
            let has_prose = all[at..at + length].iter().any(opens_prose);
            prose = prose.or(has_prose.then_some(clauses.len()));
            Clause { lexemes: at..at + length, fault: None }
        } else {
            let taken_back = prose.take().and_then(|first| clauses.drain(first..).next());
            let start = taken_back.map_or(at, |it: Clause| it.lexemes.start);
            let lexemes = start..start + faulty_length(&all[start..], at - start);
            Clause { fault: Some(set_aside(lexed, lexemes.clone())), lexemes }
        };
        at = clause.lexemes.end;
        clauses.push(clause);
    }
    clauses
}

fn set_aside(lexed: &mut Lexed, range: Range<usize>) -> Fault {
    let (ends_input, lexemes) = (range.end == lexed.lexemes.len(), &lexed.lexemes[range]);
    let (first, last) = (&lexemes[0], &lexemes[lexemes.len() - 1]);
    let span = lexed.text.to_line_end(first.span.to(last.span));
    let is_within = |error: &Diagnostic| (span.start..span.end).contains(&error.span.start);
    let is_fetlang = first.starts_statement() && !lexemes.iter().any(opens_prose);
    // A line gets one explanation, and the lexer's is the better only if the line is Fetlang.
    if !is_fetlang {
        lexed.errors.retain(|error| error.unfinished || !is_within(error));
    }
    // After a name, the missing part is more likely misspelt than still to come.
    let is_unfinished = ends_input
        && is_fetlang
        && matches!(last.token, Token::Keyphrase(_) | Token::Number(_))
        && clause(lexemes).is_err_and(|it| it.at == lexemes.len());
    Fault { span, has_error: lexed.errors.iter().any(is_within), is_unfinished }
}

/// How many lexemes the first statement has, unless it is faulty.
fn sound_length(lexemes: &[Lexeme]) -> Option<usize> {
    let goes_on = |&at: &usize| !lexemes[at].starts_statement() || is_inner_verb(lexemes, at);
    let whole = 1 + (1..lexemes.len().min(LONGEST_CLAUSE + 1)).take_while(goes_on).count();
    // What spoils it may be a faulty line that follows it.
    let may_end = |&at: &usize| {
        at == whole || starts_line(lexemes, at) && !matches!(lexemes[at].token, Token::Number(_))
    };
    (1..=whole).rev().filter(may_end).find(|&length| is_sound(&lexemes[..length]))
}

/// How many lexemes a faulty clause takes: the rest of its line, and the lines that continue that.
fn faulty_length(lexemes: &[Lexeme], found_at: usize) -> usize {
    use Keyphrase::{Pronoun, Relation, Times, To, Verb};
    let continues = |at: usize| {
        let is_indented = lexemes[at].line.indent > lexemes[0].line.indent;
        let awaits_operand =
            lexemes[at - 1].keyphrase().is_some_and(|it| !matches!(it, Pronoun(_)));
        match &lexemes[at].token {
            Token::Number(_) | Token::Keyphrase(Times | To | Relation(_)) => true,
            Token::Name(name) if name.eq_ignore_ascii_case("and") => true,
            Token::Keyphrase(Verb(verb)) if is_inner_verb(lexemes, at) => {
                is_indented || !verb.is_arithmetic()
            }
            _ => is_indented && awaits_operand && !lexemes[at].starts_statement(),
        }
    };
    let may_continue = |at| at <= LONGEST_CLAUSE && lexemes[0].starts_statement();
    let ends = |&at: &usize| starts_line(lexemes, at) && !(may_continue(at) && continues(at));
    (found_at + 1..lexemes.len()).until_halted().find(ends).unwrap_or(lexemes.len())
}

/// What is kept of a faulty statement: the names and pronouns that may be meant as its operands.
pub fn remains(written: &str, lexemes: &[Lexeme]) -> Faulty {
    if is_comment(written) {
        return Faulty::default();
    }
    let references = lexemes.iter().enumerate().filter_map(|(at, lexeme)| {
        let mut span = lexeme.span;
        let item = match &lexeme.token {
            Token::Name(name) => Reference::Name(match name.split_once(' ') {
                Some((opener, rest)) if at == 0 && intended_opener(opener).is_some() => {
                    let after = written.trim_start_matches(|it| !is_space(it));
                    let skipped = written.len() - after.trim_start_matches(is_space).len();
                    span.start = span.end.min(span.start + skipped as u32);
                    rest.into()
                }
                _ => name.clone(),
            }),
            &Token::Keyphrase(Keyphrase::Pronoun(pronoun)) => Reference::Pronoun(pronoun),
            _ => return None,
        };
        Some(Spanned { item, span })
    });
    Faulty { references: references.collect(), written: written.into() }
}

/// Whether a name holds the start of another language's string or comment.
fn opens_prose(lexeme: &Lexeme) -> bool {
    // `Agent #9` is a name, and `all // 2` a division.
    let holds_comment = |name: &str| {
        let is_prose = |rest: &str| !rest.starts_with(|it: char| it.is_ascii_digit());
        name.split_once(" #").is_some_and(|(_, rest)| is_prose(rest))
            || name.split_once(" //").is_some_and(|(_, rest)| is_prose(rest.trim_start()))
    };
    lexeme
        .name()
        .is_some_and(|it| it.starts_with(is_apostrophe) || is_comment(it) || holds_comment(it))
}

fn is_comment(words: &str) -> bool {
    ["#", "//", "/*", "-- ", "\"\"\"", "'''"].iter().any(|mark| words.starts_with(mark))
}
