//! Finds the form that a faulty sentence is nearest to, and which token stands for which slot.
//!
//! This is edit distance, with costs that make a wrong capital cheaper than a misspelling, and
//! that cheaper than a wrong or missing word.

use crate::lang::ergonomics::syntax::forms::{FORMS, Slot, keywords};
use crate::lang::ergonomics::syntax::lexer::{Terminal, Token};
use crate::source::closest;

type Cost = u32;

const SLIGHT: Cost = 1;
const MISSPELT: Cost = 2;
const MISSING: Cost = 4;
const EXTRA: Cost = 4;
const WRONG: Cost = 6;
/// Dearer than a missing and an extra token together.
const NEVER: Cost = MISSING + EXTRA + 1;

#[derive(Clone, Copy)]
pub enum Pairing<'text> {
    Filled(Slot, Token<'text>),
    Missing(Slot),
    Extra(Token<'text>),
}

pub fn align<'text>(tokens: &[Token<'text>]) -> Vec<Pairing<'text>> {
    let is_keyword = |token: &Token| keywords().any(|word| word.eq_ignore_ascii_case(token.text));
    let tokens: Vec<_> = tokens.iter().map(|token| (*token, is_keyword(token))).collect();
    let alignments = FORMS.iter().map(|form| align_with(form, &tokens));
    alignments.min_by_key(|(cost, _)| *cost).map(|(_, pairings)| pairings).unwrap_or_default()
}

/// Each token comes with whether it is a keyword, capitals aside.
fn align_with<'text>(
    form: &[Slot],
    tokens: &[(Token<'text>, bool)],
) -> (Cost, Vec<Pairing<'text>>) {
    // `best[s][t]` is the cheapest way on from slot `s` and token `t`, with its first step.
    let mut best = vec![vec![(0, None); tokens.len() + 1]; form.len() + 1];
    for s in (0..=form.len()).rev() {
        for t in (0..=tokens.len()).rev() {
            let (slot, token) = (form.get(s).copied(), tokens.get(t).copied());
            let filled = slot.zip(token).map(|(slot, (token, is_keyword))| {
                (best[s + 1][t + 1].0 + cost(slot, token, is_keyword), Pairing::Filled(slot, token))
            });
            let missing = slot.map(|slot| {
                let cost = if slot == Slot::Also { 0 } else { MISSING };
                (best[s + 1][t].0 + cost, Pairing::Missing(slot))
            });
            let extra = token.map(|(token, _)| (best[s][t + 1].0 + EXTRA, Pairing::Extra(token)));
            let cheapest = [filled, missing, extra].into_iter().flatten().min_by_key(|it| it.0);
            best[s][t] = cheapest.map_or((0, None), |(cost, step)| (cost, Some(step)));
        }
    }
    let (mut pairings, mut s, mut t) = (Vec::new(), 0, 0);
    while let (_, Some(step)) = best[s][t] {
        s += usize::from(!matches!(step, Pairing::Extra(_)));
        t += usize::from(!matches!(step, Pairing::Missing(_)));
        if !matches!(step, Pairing::Missing(Slot::Also)) {
            pairings.push(step);
        }
    }
    (best[0][0].0, pairings)
}

fn cost(slot: Slot, token: Token, is_keyword: bool) -> Cost {
    let (words, text) = (slot.words(), token.text);
    match slot {
        Slot::Comma if token.terminal == Terminal::Pause => 0,
        Slot::Period if token.terminal == Terminal::Stop => 0,
        Slot::Period if token.terminal == Terminal::Pause => MISSPELT,
        Slot::Comma | Slot::Period => NEVER,
        _ if token.is_punctuation() || text == ")" => NEVER,
        Slot::Number { .. } if token.is_number() => 0,
        Slot::Number { .. } => WRONG,
        _ if token.is_number() => WRONG,
        Slot::Name | Slot::NewName if token.terminal == Terminal::Name => 0,
        Slot::Name | Slot::NewName if is_keyword => WRONG,
        Slot::Name | Slot::NewName => MISSPELT,
        _ if words.contains(&text) => 0,
        _ if words.iter().any(|word| word.eq_ignore_ascii_case(text)) => SLIGHT,
        _ if closest(text, words.iter().copied()).is_some() => MISSPELT,
        Slot::Also => NEVER,
        _ => WRONG,
    }
}
