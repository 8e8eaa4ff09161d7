//! What the front ends resolved, in terms that belong to no language.
//!
//! A resolver works out what each name means in order to compile it. Asked to
//! [analyse](super::Frontend::analyse) an input, it also writes that down here: a [`Symbol`] for each
//! thing that can be meant, and a [`Mention`] for each place that means one.
//!
//! ```text
//! Lick Ann            a mention that declares the symbol Ann, whose type is a fact
//! Worship her boots   a mention of the same symbol, by a pronoun; its gender is a second fact
//! ```
//!
//! The language server and `dump --stage ast` read only this, so they agree with the compiler.

mod mention;
mod symbol;

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::Class;
use super::shared::{SharedVariable, key};
use crate::source::Span;
pub use mention::{Call, Form, Hint, HintKind, Mention, Usage};
pub use symbol::{Fact, Phrase, Scope, Symbol, SymbolId, SymbolKind};

/// A name can be in doubt in each of 2,000 nested scopes, and nobody would read of them all.
const MOST_ALTERNATIVES: usize = 4;

/// The index of any number of inputs. Its lists are in reading order once it is [finished](Self::finish).
#[derive(Default)]
pub struct Index {
    pub symbols: IndexVec<SymbolId, Symbol>,
    pub mentions: Vec<Mention>,
    /// What literals are worth, where that is hard to see.
    pub readings: Vec<(Span, Fact)>,
    pub hints: Vec<Hint>,
    pub calls: Vec<Call>,
    /// Bodies with their headers, but without what closes them.
    pub blocks: Vec<Span>,
    /// Every token and comment, as the parser took it.
    pub classes: Vec<(Span, Class)>,
    /// What else a mention may mean, as the program's run decides.
    alternatives: FxHashMap<Span, Vec<SymbolId>>,
    /// Places that may reach any shared variable, by a name that is known only at run time.
    pub blind_spots: Vec<Span>,
    /// By their languages' titles, and their names.
    top_level: FxHashMap<(&'static str, Rc<str>), SymbolId>,
    /// Mentions that a later input may give a meaning: each one's position, language and name.
    awaited: Vec<(usize, &'static str, Rc<str>)>,
}

impl Index {
    /// The symbol of a language's top level that has exactly this name.
    pub fn top_level(&self, language: &'static str, name: &Rc<str>) -> Option<SymbolId> {
        self.top_level.get(&(language, name.clone())).copied()
    }

    /// Adds a symbol to its language's top level, unless that has one of the name already.
    pub fn add_top_level(&mut self, symbol: Symbol) -> SymbolId {
        let entry = self.top_level.entry((symbol.language, symbol.name.clone()));
        *entry.or_insert_with(|| self.symbols.push(symbol))
    }

    /// The symbol that another language has made for its variable.
    pub fn shared(&mut self, variable: &SharedVariable) -> SymbolId {
        self.top_level(variable.view.language, &variable.name).unwrap_or_else(|| {
            // Only `_`, the last value, is made by no input.
            let name = variable.name.clone();
            self.add_top_level(Symbol::new(name, SymbolKind::BuiltIn, "banter", Scope::Nowhere))
        })
    }

    pub fn read_as(&mut self, span: Span, label: &'static str, value: Phrase) {
        self.readings.push((span, Fact { label, value, origin: None }));
    }

    /// Adds a mention in a function, which looks its name up only when it is called. If a later
    /// input declares that name, the mention means that variable.
    pub fn await_name(&mut self, mention: Mention, language: &'static str, name: Rc<str>) {
        self.awaited.push((self.mentions.len(), language, name));
        self.mentions.push(mention);
    }

    /// Call it after the last input.
    pub fn finish(&mut self) {
        self.settle_awaited();
        self.mentions.sort_by_key(|mention| mention.span);
        self.mentions.dedup_by_key(|mention| mention.span);
        self.readings.sort_by_key(|(span, _)| *span);
        self.hints.sort_by_key(|hint| hint.after.end);
        self.calls.sort_by_key(|call| call.span.start);
        self.blocks.sort();
        self.classes.sort_by_key(|(span, _)| *span);
    }

    /// Forgets the text outside one file, but not the symbols there or their mentions.
    pub fn keep_to(&mut self, file: Span) {
        self.readings.retain(|(span, _)| file.contains(*span));
        self.hints.retain(|hint| file.contains(hint.after));
        self.calls.retain(|call| file.contains(call.span));
        self.blocks.retain(|&span| file.contains(span));
        self.classes.retain(|(span, _)| file.contains(*span));
    }

    fn settle_awaited(&mut self) {
        let mut shared = FxHashMap::<String, Vec<SymbolId>>::default();
        let is_wanted = |symbol: &Symbol| symbol.scope == Scope::Shared && !self.awaited.is_empty();
        for (id, symbol) in self.symbols.iter_enumerated().filter(|(_, it)| is_wanted(it)) {
            shared.entry(key(&symbol.name)).or_default().push(id);
        }
        for (position, language, name) in std::mem::take(&mut self.awaited) {
            let namesakes = shared.get(&key(&name)).into_iter().flatten().copied();
            let (own, foreign): (Vec<_>, Vec<_>) =
                namesakes.partition(|&id| self.symbols[id].language == language);
            let own = own.into_iter().find(|&id| self.symbols[id].name == name);
            let mention = &mut self.mentions[position];
            let early = mention.symbol.filter(|&id| self.symbols[id].scope == Scope::Shared);
            let mut meanings = Vec::from_iter(early);
            let late = own.map_or(foreign, |own| vec![own]);
            meanings.extend(late.into_iter().filter(|&id| Some(id) != early));
            mention.symbol = meanings.first().copied().or(mention.symbol);
            let span = mention.span;
            self.note_meanings(span, meanings);
        }
    }

    /// Notes all that a mention may mean, starting with the symbol that it has.
    pub fn note_meanings(&mut self, mention: Span, meanings: impl IntoIterator<Item = SymbolId>) {
        let mut meanings = meanings.into_iter().peekable();
        let Some(first) = meanings.next().filter(|_| meanings.peek().is_some()) else { return };
        let others = self.alternatives.entry(mention).or_default();
        self.symbols[first].ambiguous_at.get_or_insert(mention);
        for other in meanings {
            self.symbols[other].ambiguous_at.get_or_insert(mention);
            others.extend((others.len() < MOST_ALTERNATIVES).then_some(other));
        }
    }

    /// The symbols that a mention may mean. Few have more than one.
    pub fn meanings(&self, mention: &Mention) -> impl Iterator<Item = SymbolId> {
        let others = self.alternatives.get(&mention.span).into_iter().flatten().copied();
        mention.symbol.into_iter().chain(others)
    }

    /// The mention that a cursor at this offset is in, or else the one that it is just after.
    pub fn mention_at(&self, offset: u32) -> Option<&Mention> {
        let last = self.mentions.partition_point(|it| it.phrase.start <= offset);
        self.mentions[..last].last().filter(|it| offset <= it.phrase.end)
    }

    pub fn mentions_of(&self, symbol: SymbolId) -> impl Iterator<Item = &Mention> {
        self.mentions.iter().filter(move |mention| self.meanings(mention).any(|it| it == symbol))
    }

    /// The token or comment that a cursor at this offset is in, or else just after.
    pub fn class_at(&self, offset: u32) -> Option<(Span, Class)> {
        let last = self.classes.partition_point(|(span, _)| span.start <= offset);
        self.classes[..last].last().copied().filter(|(span, _)| offset <= span.end)
    }
}
