//! Ergonomics' part of the [`Index`]. Its pronouns need agree with nothing, but each plainly means
//! its sentence's one name.

use crate::lang::ergonomics::resolve::Sighting;
use crate::lang::ergonomics::syntax::ast::{Meaning, Sentence};
use crate::lang::ergonomics::syntax::lexer::{Terminal, Token};
use crate::lang::ergonomics::vocabulary::TITLE;
use crate::lang::index::{
    Form, Index, Mention, Phrase, Scope, Symbol, SymbolId, SymbolKind, Usage,
};
use crate::lang::shared::SharedVariable;
use crate::source::Span;

const INTEGER: Phrase = Phrase::Prose("Intellectual (an integer)");
const FLOAT: Phrase = Phrase::Prose("Flotation Device (a float)");

/// Adds a sentence, with what it says if it is well formed.
pub fn add_sentence(
    tokens: &[Token],
    sentence: Option<&Sentence>,
    sightings: &[Sighting],
    index: &mut Index,
) {
    let whole = tokens[0].span.to(tokens[tokens.len() - 1].span);
    index.blocks.push(whole);
    let (mut subject, mut types) = (None, Vec::new());
    for (span, variable) in sightings {
        let is_new = variable.as_ref().is_some_and(|it| it.declared_at == *span);
        subject = variable.as_ref().map(|variable| match is_new {
            true => define(variable, whole, sentence, &types, index),
            false => index.shared(variable),
        });
        types.push(subject.and_then(|it| Some(index.symbols[it].fact("type")?.value.clone())));
        let usage = if is_new { Usage::Write } else { Usage::Read };
        index.mentions.push(Mention::new(*span, subject, Form::Name, usage));
    }
    let is_pronoun =
        |it: &&Token| matches!(it.terminal, Terminal::Reflexive | Terminal::Possessive);
    for pronoun in tokens.iter().filter(is_pronoun).filter(|_| sightings.len() == 1) {
        index.mentions.push(Mention::new(pronoun.span, subject, Form::Pronoun, Usage::Read));
    }
}

fn define(
    constant: &SharedVariable,
    whole: Span,
    sentence: Option<&Sentence>,
    operands: &[Option<Phrase>],
    index: &mut Index,
) -> SymbolId {
    let symbol = Symbol::new(constant.name.clone(), SymbolKind::Constant, TITLE, Scope::Shared);
    let mut symbol = symbol.defined(constant.declared_at, whole);
    if let Some(Sentence::Define(name, meaning)) = sentence {
        let (worth, ty) = match meaning {
            Meaning::Integer(number) => (number.text.to_owned(), Some(INTEGER)),
            Meaning::Float(number) => (number.text.to_owned(), Some(FLOAT)),
            Meaning::Operation(..) if operands.contains(&Some(FLOAT)) => {
                (meaning.to_string(), Some(FLOAT))
            }
            Meaning::Operation(..) => {
                let are_integers = operands.iter().all(|it| *it == Some(INTEGER));
                (meaning.to_string(), are_integers.then_some(INTEGER))
            }
        };
        symbol.signature = Some(format!("{} = {worth}", name.text));
        ty.into_iter().for_each(|ty| symbol.state("type", ty, Some(whole)));
    }
    index.add_top_level(symbol)
}
