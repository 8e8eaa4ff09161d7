//! AZ's part of the [`Index`]. It has no names, so its symbols are the slots of `M`, the `P`s, and
//! the blocks that `S` can mean.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::lang::Input;
use crate::lang::az::library::borrowing::{Library, file_names};
use crate::lang::az::library::built_in::Arithmetic;
use crate::lang::az::library::machine::LAST_PIN;
use crate::lang::az::resolve::{Borrow, Landing, Owner, OwnerKind, Resolution};
use crate::lang::az::syntax::ast::{Expr, ExprKind};
use crate::lang::az::syntax::lexer;
use crate::lang::az::vocabulary::TITLE;
use crate::lang::index::{
    Form, Hint, HintKind, Index, Mention, Phrase, Scope, Symbol, SymbolKind, Usage,
};
use crate::runtime::Runtime;
use crate::source::Span;

/// A function that names more slots of its own is not described by listing them.
const MOST_SLOTS_SHOWN: usize = 12;

pub fn add(found: &Resolution, places: &[Span], input: &Input, index: &mut Index) {
    let classes = lexer::highlight(input.text()).into_iter();
    index.classes.extend(classes.map(|(range, class)| (input.span.part(range), class)));
    let without_end = |&block: &Span| {
        let text = input.file.slice(block);
        block.part(0..text.strip_suffix('E').unwrap_or(text).len())
    };
    index.blocks.extend(found.blocks.iter().map(without_end));
    add_selves(found, index);
    add_jumps(found, places, index);
    add_slots(found, index);
    found.links.iter().for_each(|items| add_texts(items, index));
    for (token, span) in lexer::tokens(input.text(), input.span.start) {
        if token.sign().is_none() && !input.file.slice(span).bytes().all(lexer::counts) {
            index.read_as(span, "these digits are one number", Phrase::Code(token.to_string()));
        }
    }
}

fn add_selves(found: &Resolution, index: &mut Index) {
    let symbol_of = |owner: &Owner| {
        let meaning = match owner.kind {
            OwnerKind::Function => "the invoked object",
            OwnerKind::Catch => "the thrown value",
            OwnerKind::Defer => "the awaited value",
        };
        let (letter, kind) = (owner.span.part(0..1), SymbolKind::Implicit);
        let mut symbol =
            Symbol::new("S".into(), kind, TITLE, Scope::Nowhere).defined(letter, owner.span);
        symbol.state("means", Phrase::Prose(meaning), Some(letter));
        state_slots(&mut symbol, owner);
        let id = index.symbols.push(symbol);
        index.mentions.push(Mention::new(letter, Some(id), Form::Indirect, Usage::Write));
        id
    };
    let symbols: index_vec::IndexVec<_, _> = found.owners.iter().map(symbol_of).collect();
    for &(span, owner) in &found.selves {
        index.mentions.push(Mention::new(span, Some(symbols[owner]), Form::Indirect, Usage::Read));
    }
}

fn state_slots(symbol: &mut Symbol, owner: &Owner) {
    let mut slots: Vec<_> =
        owner.slots.keys().take(MOST_SLOTS_SHOWN).map(|it| format!("SA{it}")).collect();
    slots.extend((owner.slots.len() > MOST_SLOTS_SHOWN).then(|| "…".to_owned()));
    let label =
        if owner.kind == OwnerKind::Function { "operands and locals" } else { "slots used" };
    if !slots.is_empty() {
        symbol.state(label, Phrase::Code(slots.join(" ")), None);
    }
}

fn add_jumps(found: &Resolution, places: &[Span], index: &mut Index) {
    let first = index.symbols.next_idx();
    for (position, &place) in places.iter().enumerate() {
        let name = format!("P {} of {}", position + 1, places.len());
        let symbol = Symbol::new(name.into(), SymbolKind::Label, TITLE, Scope::Nowhere);
        let id = index.symbols.push(symbol.defined(place, place));
        index.mentions.push(Mention::new(place, Some(id), Form::Indirect, Usage::Write));
    }
    for &(span, landing) in &found.jumps {
        let kind = match landing {
            Landing::At(target) => HintKind::Target(places[target]),
            Landing::Barred(_) => HintKind::Remark("throws: its P is out of reach"),
            Landing::Nowhere => HintKind::Remark("throws: it finds no P"),
            Landing::Stays => HintKind::Remark("does nothing"),
            Landing::Computed => {
                let unknown = Phrase::Prose("computed, so it is known only when the program runs");
                index.read_as(span.part(0..1), "target", unknown);
                continue;
            }
        };
        index.hints.push(Hint { after: span, kind });
        if let Landing::At(target) | Landing::Barred(target) = landing {
            index.mentions.push(Mention::new(
                span,
                Some(first + target),
                Form::Indirect,
                Usage::Read,
            ));
        }
    }
}

fn add_slots(found: &Resolution, index: &mut Index) {
    let functions: FxHashMap<_, _> = found.owners.iter().map(|it| (it.span, it)).collect();
    let mut symbols = FxHashMap::default();
    for slot in &found.slots {
        let id = *symbols.entry(slot.number).or_insert_with(|| {
            let scope =
                if slot.number <= LAST_PIN as i64 { Scope::Shared } else { Scope::Language };
            let symbol =
                Symbol::new(format!("M{}", slot.number).into(), SymbolKind::Variable, TITLE, scope);
            index.add_top_level(Symbol { signature: Some(format!("MA{}", slot.number)), ..symbol })
        });
        index.mentions.push(Mention::new(slot.span, Some(id), Form::Indirect, slot.usage));
        let symbol = &mut index.symbols[id];
        if slot.usage == Usage::Write && symbol.definition.is_none() {
            let value = slot.value.map_or(slot.span, |it| it.bare().span);
            (symbol.definition, symbol.extent) = (Some(slot.span), slot.span.to(value));
            if let Some(function) = functions.get(&value) {
                symbol.kind = SymbolKind::Function;
                state_slots(symbol, function);
            } else if let Some(value) = slot.value {
                symbol.state("first value", kind_of(value), Some(value.span));
            }
        }
    }
}

fn kind_of(value: &Expr) -> Phrase {
    Phrase::Prose(match value.bare().kind {
        _ if value.as_int().is_some() => "an int",
        ExprKind::Zilch => "zilch",
        ExprKind::Link(_) => "an object",
        _ => "computed",
    })
}

/// Reads each run of numbers that could be printed, as `104K105` can.
fn add_texts(items: &[Expr], index: &mut Index) {
    let character = |item: &Expr| {
        let character = char::from_u32(item.as_int()?.try_into().ok()?)?;
        (!character.is_control() || "\n\t\r\x1b".contains(character)).then_some(character)
    };
    // Zilch is written as nothing.
    let is_text = |item: &Expr| matches!(item.kind, ExprKind::Zilch) || character(item).is_some();
    for run in items.chunk_by(|a, b| is_text(a) == is_text(b)) {
        let text: String = run.iter().filter_map(character).collect();
        if !text.is_empty() {
            let span = run[0].span.to(run[run.len() - 1].span);
            index.read_as(span, "as text", Phrase::Code(format!("{text:?}")));
        }
    }
}

/// A string after `B` names another language's variable, or else a file.
pub fn add_borrows(
    borrows: &[Borrow],
    library: &Library,
    runtime: &mut Runtime,
    index: &mut Index,
) {
    for &Borrow { span, operand, is_in_function } in borrows {
        let Some(name) = operand.as_text().map(Rc::<str>::from) else {
            match operand.as_int().map(Arithmetic::numbered) {
                Some(Some(it)) => {
                    index.read_as(span, "this function", Phrase::Prose(it.description()))
                }
                Some(None) => {}
                None => index.blind_spots.push(span),
            }
            continue;
        };
        let symbol = match library.variable(&name, runtime) {
            Ok(Some(variable)) => index.shared(&variable),
            _ => index.add_top_level(file_named(&name)),
        };
        let mention = Mention::new(operand.bare().span, Some(symbol), Form::Name, Usage::Read);
        let mention = Mention { phrase: span, ..mention };
        match is_in_function {
            true => index.await_name(mention, TITLE, name),
            false => index.mentions.push(mention),
        }
    }
}

fn file_named(name: &str) -> Symbol {
    // The prefix keeps a file called `M1` apart from that slot.
    let (key, kind) = (format!("file {name}"), SymbolKind::File(file_names(name).collect()));
    Symbol {
        signature: Some(name.to_owned()),
        ..Symbol::new(key.into(), kind, TITLE, Scope::Nowhere)
    }
}

/// A string as a run of `K`s.
pub fn spell(text: &str) -> String {
    let mut codes: Vec<_> = text.chars().map(|it| u32::from(it).to_string()).collect();
    codes.extend((codes.len() == 1).then(|| "Z".to_owned()));
    codes.join("K")
}
