//! Sets faulty statements aside, so that one run finds every error.
//!
//! The grammar judges one statement at a time. One that it refuses becomes a single token, together
//! with the rest of its line. The parser's own recovery would not serve: it sees no line ends, so it
//! would start again at the `if` in `# stop if done`, and indentation must be read before it runs.

use std::rc::Rc;

use super::ast::{Faulty, Reference, Spanned};
use super::lexer::{Lexed, lex};
use super::lexicon::{Keyphrase, Modules};
use super::parse::clause;
use super::text::Text;
use super::token::{Lexeme, Token};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::fetlang::advice::{errors as mistakes, rules as warnings};
use crate::lang::findings::Findings;
use crate::lang::syntax::{is_apostrophe, is_space};
use crate::source::{Diagnostic, Message, Span};

/// Without its body, no statement has more lexemes.
const LONGEST_CLAUSE: usize = 4;
/// Looking for a mend is slow, and later findings are only counted.
pub const MOST_EXPLAINED: usize = 100;

pub struct Sifted {
    /// Sound statements, and a [`Token::Faulty`] for each of the others.
    pub lexemes: Vec<Lexeme>,
    pub errors: Vec<Diagnostic>,
    pub warnings: Vec<Diagnostic>,
}

pub fn sift(lexed: Lexed) -> Sifted {
    let Lexed { lexemes: mut all, text, errors: mut lexical, warnings, open_chain, .. } = lexed;
    // After a missing quote, code and chains have been taken for each other.
    if let Some(opening) = open_chain {
        all.retain(|lexeme| lexeme.span.start <= opening.start);
        lexical.retain(|error| error.span.start <= opening.start);
    }
    let mut sieve = Sieve {
        text,
        kept: Vec::with_capacity(all.len()),
        lexical,
        errors: Findings::default(),
        warnings,
        faults: 0,
        warned: 0,
    };
    let mut rest = all.as_slice();
    while !rest.is_empty() && !halt::is_due() {
        rest = &rest[sieve.line(rest)..];
    }
    let errors = [sieve.lexical, sieve.errors.into_vec()].concat();
    Sifted { lexemes: sieve.kept, errors, warnings: sieve.warnings.into_vec() }
}

/// The lexemes of a proposed mend, if it is exactly one statement.
pub fn as_statement(code: &str, modules: Modules) -> Option<Vec<Lexeme>> {
    let Lexed { lexemes, errors, .. } = lex(code, Span::new(0, code.len() as u32), modules);
    (errors.is_empty() && is_sound(&lexemes)).then_some(lexemes)
}

struct Sieve<'text> {
    text: Text<'text>,
    kept: Vec<Lexeme>,
    lexical: Vec<Diagnostic>,
    errors: Findings,
    warnings: Findings,
    faults: usize,
    warned: usize,
}

impl Sieve<'_> {
    /// Takes statements until one starts a line, and says how many lexemes they had.
    fn line(&mut self, lexemes: &[Lexeme]) -> usize {
        let mut taken = 0;
        // Where another language's comment or string opens, whose words are not to blame.
        let mut prose = None;
        while let Some(length) = sound_length(&lexemes[taken..]) {
            let statement = &lexemes[taken..taken + length];
            if prose.is_none() && statement.iter().any(opens_prose) {
                prose = Some(taken);
            }
            if self.warned < MOST_EXPLAINED
                && let Some(warning) = warnings::of_statement(self.text, statement)
            {
                self.warned += 1;
                self.warnings.push(warning);
            }
            self.kept.extend_from_slice(statement);
            taken += length;
            if taken == lexemes.len() || starts_line(lexemes, taken) || halt::is_due() {
                return taken;
            }
        }
        let start = prose.unwrap_or(taken);
        self.kept.truncate(self.kept.len() - (taken - start));
        let end = start + faulty_length(&lexemes[start..], taken - start);
        self.set_aside(&lexemes[start..end], end == lexemes.len());
        end
    }

    fn set_aside(&mut self, lexemes: &[Lexeme], ends_input: bool) {
        let first = &lexemes[0];
        let span = self.text.to_line_end(first.span.to(lexemes[lexemes.len() - 1].span));
        let is_within = |error: &Diagnostic| (span.start..span.end).contains(&error.span.start);
        // A line gets one explanation, and the lexer's is the better only if the line is Fetlang.
        if !starts_statement(first) || lexemes.iter().any(opens_prose) {
            self.lexical.retain(|error| error.unfinished || !is_within(error));
        }
        if !self.lexical.iter().any(is_within) {
            self.faults += 1;
            self.errors.push(match self.faults {
                ..=MOST_EXPLAINED => mistakes::explain(self.text, lexemes, span, ends_input),
                _ => Message::new("this is not a statement").error_at(span),
            });
        }
        let token = Token::Faulty(Rc::new(remains(self.text.slice(span), lexemes)));
        self.kept.push(Lexeme { token, span, line: first.line });
    }
}

/// How many lexemes the first statement has, unless it is faulty.
fn sound_length(lexemes: &[Lexeme]) -> Option<usize> {
    let goes_on = |&at: &usize| !starts_statement(&lexemes[at]) || is_inner_verb(lexemes, at);
    let whole = 1 + (1..lexemes.len().min(LONGEST_CLAUSE + 1)).take_while(goes_on).count();
    // What spoils it may be a faulty line that follows it.
    let may_end = |&at: &usize| {
        at == whole || starts_line(lexemes, at) && !matches!(lexemes[at].token, Token::Number(_))
    };
    (1..=whole).rev().filter(may_end).find(|&length| is_sound(&lexemes[..length]))
}

/// Whether these lexemes are exactly one statement, in a form that its verb takes.
pub fn is_sound(lexemes: &[Lexeme]) -> bool {
    // A line whose verb is misspelt would take the next line's, and might still parse.
    let borrows_verb = || {
        is_inner_verb(lexemes, 2)
            && starts_line(lexemes, 2)
            && mistakes::hidden_verb(&lexemes[1]).is_some()
    };
    clause(lexemes).is_ok_and(|action| action.is_none_or(|it| it.verb.item.takes(it.form)))
        && !borrows_verb()
}

/// A fault takes the rest of the line that it is found on, and the lines that continue that one.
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
            _ => is_indented && awaits_operand && !starts_statement(&lexemes[at]),
        }
    };
    let may_continue = |at| at <= LONGEST_CLAUSE && starts_statement(&lexemes[0]);
    let ends = |&at: &usize| starts_line(lexemes, at) && !(may_continue(at) && continues(at));
    (found_at + 1..lexemes.len()).until_halted().find(ends).unwrap_or(lexemes.len())
}

/// Whom a faulty statement may have been meant to mention.
fn remains(written: &str, lexemes: &[Lexeme]) -> Faulty {
    if mistakes::comment_start(written) == Some(0) {
        return Faulty::default();
    }
    let references = lexemes.iter().enumerate().filter_map(|(at, lexeme)| {
        let mut span = lexeme.span;
        let item = match &lexeme.token {
            Token::Name(name) => Reference::Name(match name.split_once(' ') {
                Some((opener, rest)) if at == 0 && mistakes::intended_opener(opener).is_some() => {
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

fn opens_prose(lexeme: &Lexeme) -> bool {
    matches!(&lexeme.token, Token::Name(name)
        if name.starts_with(is_apostrophe) || mistakes::comment_start(name).is_some())
}

fn starts_statement(lexeme: &Lexeme) -> bool {
    lexeme.keyphrase().is_some_and(Keyphrase::can_start_statement)
}

fn starts_line(lexemes: &[Lexeme], at: usize) -> bool {
    lexemes[at].line != lexemes[at - 1].line
}

fn is_inner_verb(lexemes: &[Lexeme], at: usize) -> bool {
    at == 2
        && matches!(lexemes.get(at).and_then(Lexeme::keyphrase), Some(Keyphrase::Verb(_)))
        && matches!(lexemes[0].keyphrase(), Some(Keyphrase::Have | Keyphrase::Make))
}
