//! Fetlang's part of the [`Index`]: whom each name and pronoun means, and how they got their types
//! and genders.

use rustc_hash::FxHashMap;

use crate::lang::Class;
use crate::lang::fetlang::resolve::cast::Cast;
use crate::lang::fetlang::resolve::sightings::{Role, Sighting};
use crate::lang::fetlang::resolve::variable::{BUILT_INS, Origin, Storage, Variable};
use crate::lang::fetlang::syntax::lexer::{Lexed, lex};
use crate::lang::fetlang::syntax::lexicon::{Keyphrase, Modules};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::lang::fetlang::vocabulary::TITLE;
use crate::lang::index::{
    Form, Index, Mention, Phrase, Scope, Symbol, SymbolId, SymbolKind, Usage,
};
use crate::lang::syntax::{abridge, is_apostrophe, is_space};
use crate::source::Span;

/// A longer number is not shown in digits, because reducing it would hold up the typing.
const LONGEST_NUMBER: u32 = 4096;

/// Every token and comment, in order.
pub fn classes(lexed: &Lexed) -> Vec<(Span, Class)> {
    let mut comments = lexed.comments.iter().copied().peekable();
    let mut classes = Vec::new();
    for lexeme in &lexed.lexemes {
        // A comment may stand inside a name, and then splits it.
        let (Span { mut start, end }, class) = (lexeme.span, class(&lexeme.token));
        while let Some(comment) = comments.next_if(|comment| comment.start < end) {
            if start < comment.start {
                classes.push((Span::new(start, comment.start), class));
            }
            start = start.max(comment.end);
            classes.push((comment, Class::Comment));
        }
        classes.push((Span::new(start, end), class));
    }
    classes.extend(comments.map(|comment| (comment, Class::Comment)));
    classes
}

fn class(token: &Token) -> Class {
    match token {
        Token::Keyphrase(Keyphrase::Verb(_) | Keyphrase::Relation(_)) => Class::Operator,
        Token::Keyphrase(Keyphrase::Pronoun(_)) => Class::Pronoun,
        Token::Keyphrase(_) | Token::End | Token::Faulty(_) => Class::Keyword,
        Token::Name(name) if BUILT_INS.iter().any(|(it, _)| it.eq_ignore_ascii_case(name)) => {
            Class::BuiltIn
        }
        Token::Name(_) => Class::Name,
        Token::Number(_) => Class::Number,
        Token::Chain(_) => Class::Text,
    }
}

pub fn add_tokens(lexed: &Lexed, index: &mut Index) {
    index.classes.extend(classes(lexed));
    for Lexeme { token, span, .. } in &lexed.lexemes {
        // The lexer has put zero in place of a malformed number.
        let is_sound = || !lexed.errors.iter().any(|error| span.contains(error.span));
        if let Token::Number(number) = token
            && span.end - span.start <= LONGEST_NUMBER
            && is_sound()
        {
            index.read_as(*span, "in digits", Phrase::Code(number.to_string()));
        }
    }
}

pub fn add_mentions(sightings: &[Sighting], cast: &Cast, text: Text, index: &mut Index) {
    let mut symbols = FxHashMap::default();
    for sighting in sightings {
        let (variable, phrase) = (&cast[sighting.id], sighting.span);
        let (form, length) = match sighting.pronoun {
            None => (Form::Name, name_length(text.slice(phrase))),
            Some(it) => (Form::Pronoun, pronoun_length(text.slice(phrase), it.word)),
        };
        let span = phrase.part(0..length);
        let symbol = *symbols
            .entry(sighting.id)
            .or_insert_with(|| symbol_for(variable, span, sighting.statement, index));
        if variable.gendered_at == Some(phrase) {
            index.symbols[symbol].state(
                "gender",
                Phrase::Prose(variable.gender.name()),
                Some(span),
            );
        }
        let is_changed = sighting.role.writes() || sighting.role == Role::Bound;
        let usage = if is_changed { Usage::Write } else { Usage::Read };
        index.mentions.push(Mention { span, phrase, symbol: Some(symbol), form, usage });
    }
}

/// Finds or makes a variable's symbol, at its first mention in an input.
fn symbol_for(variable: &Variable, name: Span, statement: Span, index: &mut Index) -> SymbolId {
    let new = |kind, scope| Symbol::new(variable.name.clone(), kind, TITLE, scope);
    let (mut symbol, origin) = match (&variable.storage, variable.origin) {
        (Storage::Shared(shared), _) => return index.shared(shared),
        (_, Origin::BuiltIn | Origin::Shared) => (new(SymbolKind::BuiltIn, Scope::Language), None),
        (storage, Origin::Declared { .. }) => {
            let is_shared = matches!(storage, Storage::Global(_));
            let scope = if is_shared { Scope::Shared } else { Scope::Language };
            (new(SymbolKind::Variable, scope).defined(name, name), Some(statement))
        }
    };
    symbol.state("type", Phrase::Prose(variable.ty.name()), origin);
    symbol.state("gender", Phrase::Prose(variable.gender.name()), None);
    if let Origin::Declared { by_default: true, .. } = variable.origin {
        let reason = "that statement would take either type, so this one is the default";
        symbol.state("note", Phrase::Prose(reason), None);
    }
    if let Storage::Bound(_) = variable.storage {
        symbol.state("note", Phrase::Prose("it stands for a link, and changes with it"), None);
    }
    index.add_top_level(symbol)
}

/// The characters of an operand that are outside its comments, with their offsets.
fn uncommented(operand: &str) -> impl Iterator<Item = (usize, char)> {
    let mut depth = 0_usize;
    operand.char_indices().filter(move |&(_, character)| {
        depth += usize::from(character == '(');
        let is_outside = depth == 0;
        depth = depth.saturating_sub(usize::from(character == ')'));
        is_outside
    })
}

/// How much of `Vera's left boot` is the name.
fn name_length(operand: &str) -> usize {
    let name = uncommented(operand).take_while(|&(at, it)| at == 0 || !is_apostrophe(it));
    name.filter(|&(_, it)| !is_space(it)).last().map_or(0, |(at, it)| at + it.len_utf8())
}

/// How much of `his own boots` is the pronoun.
fn pronoun_length(operand: &str, pronoun: &str) -> usize {
    let mut letters = uncommented(operand).filter(|&(_, it)| !is_space(it));
    let last = letters.nth(pronoun.split(' ').map(str::len).sum::<usize>() - 1);
    last.map_or(operand.len(), |(at, it)| at + it.len_utf8())
}

/// Why some words cannot be a variable's name in any program.
pub fn objection_to_name(name: &str) -> Option<String> {
    let lexed = lex(name, Span::new(0, name.len() as u32), Modules::default());
    if name.contains(['(', ')', '"', '“', '”']) {
        return Some("a bracket or a quote ends a name".into());
    }
    let objection = |lexeme: &Lexeme| {
        let words = abridge(lexed.text.slice(lexeme.span), 40);
        match &lexeme.token {
            Token::Name(_) if name_length(name) < name.len() => {
                Some("an apostrophe ends a name, and starts what it owns".into())
            }
            Token::Name(_) => None,
            Token::Number(_) => Some(format!("`{words}` is a number")),
            Token::Keyphrase(Keyphrase::Pronoun(it)) => Some(format!("`{}` is a pronoun", it.word)),
            _ => Some(format!("`{words}` is a keyphrase")),
        }
    };
    lexed.lexemes.iter().find_map(objection)
}
