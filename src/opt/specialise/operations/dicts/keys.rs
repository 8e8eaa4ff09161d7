//! From a key to its digest and its bucket, inline, by the same sums as [`crate::runtime::dict`].
//!
//! A dict takes a list by what it holds. So one that is made just to be a key, as in `items x y`, stays
//! virtual: its fields are packed into the digest's word, and nothing is allocated.

use strum::{IntoStaticStr, VariantNames};

use crate::ir::NodeId;
use crate::ir::feedback::{Notes, Seen};
use crate::opt::exits::Reason;
use crate::opt::low::{Field, IntOp, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::Path;
use crate::opt::specialise::operations::sequences::{make, read};
use crate::opt::specialise::operations::strings::digest;
use crate::opt::specialise::state::Item;
use crate::opt::specialise::virtuals::Sort;
use crate::runtime::dict::{Digest, Form, SEEDS};
use crate::runtime::{Flags, Kind, Mould, Packing, Value, Width};

pub const NEW_KEY: &Reason = &Reason::new(
    "key",
    "a key was missing, or was of a new sort",
    "the key is of the sort that this code expects",
);

#[derive(Clone, Copy, PartialEq, Eq, IntoStaticStr, VariantNames)]
pub enum Keying {
    Int,
    /// It fits the digest's word whole.
    TinyString,
    ShortString,
    /// These are lists of this many integers, which fit the word together.
    Virtual(u8),
    Record(u8),
    Array(u8),
}

pub(super) fn observe(notes: Notes, key: Value) {
    notes.add(match (key.as_string(), key.as_sequence()) {
        (Some(it), _) if it.width == Width::One && it.runes <= Digest::MOST_RUNES => Seen::TINY_KEY,
        (Some(it), _) if it.is_short() => Seen::SHORT_KEY,
        (_, Some(list))
            if Digest::of_ints(list).is_some()
                && list.window().all(|item| item.kind() == Kind::Int)
                && notes.add_place(list.extent()) =>
        {
            match list.is_record() {
                true if !list.has(Flags::INDIRECT) => Seen::RECORD_KEY,
                false if list.packing() == Packing::Ints && !list.has(Flags::HOLES) => {
                    Seen::ARRAY_KEY
                }
                _ => Seen::OTHER_KEY,
            }
        }
        _ if key.kind() == Kind::Int => Seen::INT_KEY,
        _ => Seen::OTHER_KEY,
    });
}

pub(super) enum Key {
    Value(Words),
    /// The main and the items of a virtual list.
    Fields(Vec<Words>),
}

/// A key, as far as a search needs it.
#[derive(Clone, Copy)]
pub(super) struct Digested {
    pub form: Form,
    pub word: NodeId,
    /// What an entry is to keep of it.
    pub stored: Words,
    /// Whether the word may be only a hash of that string.
    pub needs_comparing: bool,
}

impl Key {
    pub fn of(cx: &mut Context, key: Item) -> Key {
        let Item::Virtual(id) = key else { return Key::Value(cx.words(key)) };
        let fields = cx.state.fields(id);
        match cx.virtuals.sort(id) {
            Sort::List if !fields.is_empty() => {
                Key::Fields(fields.iter().map(|&it| cx.words(it)).collect())
            }
            _ => Key::Value(cx.words(key)),
        }
    }

    /// The key as the runtime takes it. For a virtual list that is a copy, so the list does not escape.
    pub fn words(&self, cx: &mut Context) -> Words {
        match self {
            Key::Value(words) => *words,
            Key::Fields(fields) => {
                make::cast_record(cx, Mould::record(fields.len() - 1), Sort::List, fields)
            }
        }
    }

    /// The fast paths for the keys that have been seen, and whether there were any others.
    pub fn paths(&self, cx: &Context) -> (Vec<Keying>, bool) {
        let (seen, count) = (cx.feedback().seen, cx.feedback().place.only().map(|it| it as u8));
        let has_ints = seen.has(Seen::RECORD_KEY | Seen::ARRAY_KEY);
        if let Key::Fields(fields) = self {
            let fits = Form::ints(fields.len() - 1).is_some() && has_ints;
            let path = fits.then_some(Keying::Virtual(fields.len() as u8 - 1));
            return (Vec::from_iter(path), seen.has(Seen::OTHER_KEY));
        }
        let paths = [
            seen.has(Seen::INT_KEY).then_some(Keying::Int),
            match seen.has(Seen::SHORT_KEY) {
                true => Some(Keying::ShortString),
                false => seen.has(Seen::TINY_KEY).then_some(Keying::TinyString),
            },
            count.filter(|_| seen.has(Seen::RECORD_KEY)).map(Keying::Record),
            count.filter(|_| seen.has(Seen::ARRAY_KEY)).map(Keying::Array),
        ];
        let has_others = seen.has(Seen::OTHER_KEY) || has_ints && count.is_none();
        (paths.into_iter().flatten().collect(), has_others)
    }

    /// Requires a key that suits the fast path.
    pub fn digest(&self, path: &mut Path, keying: Keying) -> Walked<Digested> {
        let key = match self {
            Key::Value(key) => *key,
            Key::Fields(fields) => {
                let ints = fields[1..].iter().map(|&field| path.unbox(field, Kind::Int));
                return ints.collect::<Walked<Vec<_>>>().and_then(|ints| pack(path, &ints));
            }
        };
        let (form, word, stored) = match keying {
            Keying::Int => (Form::INT, path.unbox(key, Kind::Int)?, path.refine(key, Kind::Int)?),
            Keying::TinyString => {
                (Form::STRING, digest::of_tiny(path, key)?, path.refine(key, Kind::Str)?)
            }
            Keying::ShortString => {
                (Form::STRING, digest::of_short(path, key)?, path.refine(key, Kind::Str)?)
            }
            Keying::Virtual(count) | Keying::Record(count) | Keying::Array(count) => {
                let ints = read::ints_of(path, key, count, keying == Keying::Record(count))?;
                return pack(path, &ints);
            }
        };
        Ok(Digested { form, word, stored, needs_comparing: keying == Keying::ShortString })
    }
}

/// Requires each integer to fit its share of the word.
fn pack(path: &mut Path, ints: &[NodeId]) -> Walked<Digested> {
    let form = Form::ints(ints.len()).expect("the fast path was chosen for that");
    let ((bits, least, most), mut word) = (Form::share(ints.len()), path.int(0));
    for &int in ints {
        let fits = path.within(int, least, most);
        path.require(fits, NEW_KEY)?;
        let shifted = path.bits(IntOp::ShiftLeft, word, i64::from(bits % i64::BITS));
        word = path.bits(IntOp::Add, shifted, int);
    }
    Ok(Digested { form, word, stored: path.nil(), needs_comparing: false })
}

impl Digested {
    /// The address of its bucket.
    pub fn bucket(self, cx: &mut Context, dict: NodeId) -> NodeId {
        let [buckets, mask] = [Field::Buckets, Field::Mask].map(|field| cx.load(field, dict));
        let above = cx.bits(IntOp::Xor, mask, -1);
        let high = cx.bits(IntOp::And, self.word, above);
        let mixed = cx.bits(IntOp::Multiply, high, SEEDS.bucket[0]);
        let top = cx.bits(IntOp::ShiftRight, mixed, 32);
        let mixed = cx.bits(IntOp::Xor, mixed, top);
        let mixed = cx.bits(IntOp::Multiply, mixed, SEEDS.bucket[1]);
        let top = cx.bits(IntOp::ShiftRight, mixed, 32);
        let hash = cx.bits(IntOp::Add, self.word, top);
        cx.emit(Op::Bucket, &[buckets, hash, mask])
    }
}
