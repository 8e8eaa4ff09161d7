//! Dicts, inline: reading, testing and setting the value at a key, and adding a key where there is room.
//!
//! Each access works out the key's digest and bucket (see [`keys`]), and searches that chain:
//!
//! ```text
//! n = Search(form) entries, Load(Chain) bucket, word
//! if n < used:  e = Entry entries, n;  Load(Value) e …
//! ```
//!
//! None of it is a call, so it disturbs no register, and the passes see just which fields change. They
//! can therefore merge the searches of `put d k (getor d k 0) + 1` into one.

pub mod keys;

use strum::{IntoStaticStr, VariantNames};

use super::sequences::write::{require_field_value, set_slot};
use super::sequences::{Target, read};
use crate::ir::feedback::{Forms, Notes};
use crate::ir::{self, NodeId};
use crate::opt::exits::Bet;
use crate::opt::low::{Condition, Field, Half, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose, expect};
use crate::opt::specialise::state::Item;
use crate::runtime::{Binary, Effects, Kind, Meaning, Nibble, Value, tag};
use keys::{Digested, Key, NEW_KEY};

/// The operations whose operands start with a dict and a key.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Get,
    GetOr,
    Has,
    Put,
}

/// The two ways on from an instruction that has met both.
#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Container {
    Dict,
    List,
}

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Outcome {
    Found,
    Missing,
}

impl Access {
    #[inline]
    pub fn of(op: &ir::Op) -> Option<Access> {
        Some(match op {
            ir::Op::Binary(Binary::Item) => Access::Get,
            ir::Op::SetItem => Access::Put,
            ir::Op::Native(native) if native.meaning == Meaning::GetOr => Access::GetOr,
            ir::Op::Native(native) if native.meaning == Meaning::Has => Access::Has,
            _ => return None,
        })
    }
}

pub(super) fn observe(notes: Notes, access: Access, key: Value, result: Value) {
    keys::observe(notes, key);
    if access != Access::Put {
        notes.add_form(Forms::of_value(result));
    }
}

/// Gives `None` unless the operation is an access that has met a dict.
pub(super) fn specialise(cx: &mut Context, op: &ir::Op, operands: &[Item]) -> Option<Walked<Item>> {
    let (access, feedback) = (Access::of(op)?, cx.feedback());
    let Item::Words(container) = cx.state.refined_item(operands[0]) else { return None };
    let is_known = cx.known_kind(container).is_some();
    if !cx.likely_kinds(container, feedback.left).has(Kind::Dict) {
        return None;
    }
    // The interpreter's fast path for lists notes forms, but no kinds.
    let has_met_lists = feedback.left.has(Kind::Sequence) || !feedback.forms.is_empty();
    let takes_lists = matches!(access, Access::Get | Access::Put) && has_met_lists && !is_known;
    let paths = &[Container::Dict, Container::List][..1 + usize::from(takes_lists)];
    let value = operands.get(2).map(|&value| cx.words(value));
    let site = Site { access, container, key: Key::of(cx, operands[1]), value };
    let fast = |path: &mut Path, which| match which {
        Container::Dict => {
            path.unbox(container, Kind::Dict).and_then(|dict| site.by_key(path, dict))
        }
        Container::List => match (Target::Item(container, site.key.words(path)), value) {
            (target, Some(value)) => set_slot(path, target, value),
            (target, None) => read::slot(path, target),
        },
    };
    Some(choose(cx, paths, false, fast, |cx| site.by_runtime(cx).map(Item::from)))
}

/// One access, with its operands.
struct Site {
    access: Access,
    container: Words,
    key: Key,
    /// What is to be put, or what `getor` gives for a missing key.
    value: Option<Words>,
}

/// A search that has been made.
#[derive(Clone, Copy)]
struct Search {
    dict: NodeId,
    key: Digested,
    bucket: NodeId,
    /// The number of the key's entry, if it is below the dict's `Used`.
    number: NodeId,
}

impl Site {
    fn by_key(&self, cx: &mut Context, dict: NodeId) -> Walked<Item> {
        let (paths, needs_runtime) = self.key.paths(cx);
        let fast = |path: &mut Path, keying| {
            let key = self.key.digest(path, keying)?;
            if let (Access::Put, Some(value)) = (self.access, self.value) {
                require_field_value(path, path.state.refined(value))?;
            }
            let search = Search::new(path, dict, key);
            self.by_outcome(path, search)
        };
        choose(cx, &paths, needs_runtime, fast, |cx| self.by_runtime(cx).map(Item::from))
    }

    fn by_outcome(&self, cx: &mut Context, search: Search) -> Walked<Item> {
        let paths: &[Outcome] = match self.access {
            Access::Has => {
                let used = cx.load(Field::Used, search.dict);
                let is_found = cx.compare(Condition::Below, search.number, used);
                return Ok(cx.boxed(Kind::Bool, is_found).into());
            }
            Access::Get => &[Outcome::Found],
            Access::GetOr | Access::Put => &[Outcome::Found, Outcome::Missing],
        };
        let is_put = self.access == Access::Put;
        let fast = |path: &mut Path, outcome| match (outcome, self.value) {
            (Outcome::Found, Some(value)) if is_put => search.overwrite(path, value),
            (Outcome::Missing, Some(value)) if is_put => search.append(path, value),
            (Outcome::Missing, Some(otherwise)) => Ok(otherwise),
            _ => search.read(path).and_then(|value| expected(path, value)),
        };
        // Whatever grows runs out of room some time.
        choose(cx, paths, is_put, fast, |cx| self.by_runtime(cx))
    }

    fn by_runtime(&self, cx: &mut Context) -> Walked<Words> {
        let operands = [&[self.container, self.key.words(cx)], self.value.as_slice()].concat();
        match self.access {
            Access::Has => Ok(cx.perform_giving(Kind::Bool, &operands, Effects::None)),
            Access::Put => Ok(cx.perform_giving(Kind::Nil, &operands, Effects::Sequences)),
            Access::Get | Access::GetOr => {
                let value = cx.perform(&operands, Effects::None);
                expected(cx, value)
            }
        }
    }
}

/// Bets that a value which has been read is of the kind that all have been. Reading again is harmless.
fn expected(cx: &mut Context, value: Words) -> Walked<Words> {
    expect(cx, value, cx.feedback().forms.items, cx.bet(Bet::Kind))
}

impl Search {
    fn new(cx: &mut Context, dict: NodeId, key: Digested) -> Search {
        let bucket = key.bucket(cx, dict);
        let operands = [
            cx.load(Field::Entries, dict),
            cx.load(Field::Chain, bucket),
            key.word,
            key.stored.bits,
        ];
        let number = match key.needs_comparing {
            true => cx.emit(Op::SearchString, &operands),
            false => cx.emit(Op::Search(key.form), &operands[..3]),
        };
        Search { dict, key, bucket, number }
    }

    /// Requires a number to be below one of the dict's fields, and gives that entry.
    fn entry(self, path: &mut Path, number: NodeId, bound: Field) -> Walked<NodeId> {
        let [entries, bound] = [Field::Entries, bound].map(|field| path.load(field, self.dict));
        path.checked(Op::Entry, &[entries, number, bound], NEW_KEY)
    }

    fn read(self, path: &mut Path) -> Walked<Words> {
        let entry = self.entry(path, self.number, Field::Used)?;
        let Words { tag: nibble, bits } = path.load_value(Field::Value, entry);
        Ok(Words { tag: path.bits(IntOp::Subtract, Nibble::ORIGIN, nibble), bits })
    }

    fn overwrite(self, path: &mut Path, value: Words) -> Walked<Words> {
        let (entry, value) =
            (self.entry(path, self.number, Field::Used)?, path.state.refined(value));
        self.write(path, Field::Value, entry, value);
        if may_be_pointer(path, value) {
            path.store(Field::Unchanged, self.dict, 0);
        }
        Ok(path.nil())
    }

    /// Requires room for another entry.
    fn append(self, path: &mut Path, value: Words) -> Walked<Words> {
        let number = path.load(Field::Used, self.dict);
        let (entry, next) =
            (self.entry(path, number, Field::Capacity)?, path.load(Field::Chain, self.bucket));
        path.store(Field::Next, entry, next);
        path.store(Field::DigestForm, entry, i64::from(self.key.form.0));
        path.store(Field::DigestWord, entry, self.key.word);
        for (field, value) in [(Field::Key as fn(_) -> _, self.key.stored), (Field::Value, value)] {
            self.write(path, field, entry, value);
        }
        path.store(Field::Chain, self.bucket, number);
        let used = path.bits(IntOp::Add, number, 1);
        path.store(Field::Used, self.dict, used);
        Ok(path.nil())
    }

    fn write(self, cx: &mut Context, field: fn(Half) -> Field, entry: NodeId, value: Words) {
        let value = cx.state.refined(value);
        let nibble = cx.bits(IntOp::Subtract, Nibble::ORIGIN, value.tag);
        cx.store_value(field, entry, Words { tag: nibble, ..value });
        cx.write_barrier(self.dict, value);
        if may_be_pointer(cx, value) {
            cx.store(Field::HoldsPointers, self.dict, 1);
        }
    }
}

fn may_be_pointer(cx: &Context, value: Words) -> bool {
    cx.as_int(value.tag).is_none_or(|tag| tag <= tag::BIG_INT)
}
