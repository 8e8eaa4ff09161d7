//! Compares a program with its renamed copy, token by token and mention by mention.

use crate::lang::Class;
use crate::lang::index::{SymbolId, SymbolKind};
use crate::session::{Analysis, Language};
use crate::source::{Edit, Severity, Span};

/// Something that must stay the same, though it may move.
#[derive(PartialEq, Eq)]
enum Landmark {
    Section(Language),
    Token(Class),
    /// Symbols are numbered in the order in which they are met, so like programs number them alike.
    Mention {
        end: u32,
        symbol: Option<(SymbolId, SymbolKind)>,
        is_ambiguous: bool,
    },
    Error,
}

/// Where a name stands in one text, and where it stands in the original.
struct Move {
    from: Span,
    to: Span,
}

/// The first place in the old text that the new one reads differently. The edits are in order.
pub fn first_change(old: &Analysis, new: &Analysis, edits: &[Edit]) -> Option<Span> {
    let unmoved: Vec<_> = edits.iter().map(|it| Move { from: it.span, to: it.span }).collect();
    let mut moves: Vec<Move> = Vec::new();
    for Edit { span, replacement } in edits {
        let start = moves.last().map_or(span.start, |it| it.from.end + (span.start - it.to.end));
        moves.push(Move { from: Span::new(start, start + replacement.len() as u32), to: *span });
    }
    let (mut before, mut after) = (landmarks(old, &unmoved), landmarks(new, &moves));
    loop {
        match (before.next(), after.next()) {
            (None, None) => return None,
            (old, new) if old == new => {}
            (old, new) => return old.into_iter().chain(new).map(|(at, _)| Span::new(at, at)).min(),
        }
    }
}

/// In reading order, each with the offset at which it would start in the original.
fn landmarks(analysis: &Analysis, moves: &[Move]) -> impl Iterator<Item = (u32, Landmark)> + use<> {
    let last_move = |offset| moves[..moves.partition_point(|it| it.from.start < offset)].last();
    let original = |offset: u32| {
        last_move(offset).map_or(offset, |it| it.to.end + offset.saturating_sub(it.from.end))
    };
    let index = &analysis.index;
    let sections =
        analysis.sections.iter().map(|it| (it.input.span, Landmark::Section(it.language)));
    // A name may take any number of tokens, and only its mention knows whether it is a built-in.
    let is_kept = |start: u32| last_move(start).is_none_or(|it| it.from.end <= start);
    let tokens =
        index.classes.iter().filter(|(span, _)| is_kept(span.start)).map(|&(span, class)| {
            (span, Landmark::Token(if class == Class::BuiltIn { Class::Name } else { class }))
        });
    let mentions = index.mentions.iter().map(|it| {
        let symbol = it.symbol.map(|id| (id, index.symbols[id].kind.clone()));
        let is_ambiguous = it.symbol.is_some_and(|id| index.symbols[id].ambiguous_at.is_some());
        (it.span, Landmark::Mention { end: original(it.span.end), symbol, is_ambiguous })
    });
    let errors = analysis.diagnostics.iter().filter(|it| it.severity == Severity::Error);
    let all =
        sections.chain(tokens).chain(mentions).chain(errors.map(|it| (it.span, Landmark::Error)));
    let mut all: Vec<_> = all.map(|(span, landmark)| (original(span.start), landmark)).collect();
    all.sort_by_key(|(offset, _)| *offset);
    all.into_iter()
}
