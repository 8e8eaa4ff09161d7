//! What a key is: its digest, its bucket, and the copy of it that a dict keeps.
//!
//! A *digest* is a form and one word. Keys that are [the same](Runtime::same) have one digest. An
//! integer, a string of up to seven bytes and a short list of small integers fit the word *whole*, so
//! no other key has their digest. Any other key is hashed, and must be compared as well.
//!
//! ```text
//!  7, 7.0          Int       7
//!  "tea"           String    03 00 00 00 00 'a' 'e' 't'
//!  list{3 4}       Ints(2)   3 × 2³² + 4
//!  list{3 "tea"}   Hashed    a hash of its items' digests
//! ```
//!
//! Every hash depends on [`SEEDS`] that are drawn when the process starts, so no program or input
//! can choose keys that crowd into one chain. Compiled code does the same sums inline.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::LazyLock;

use dashu_base::Approximation;
use foldhash::fast::RandomState;

use super::refusal;
use crate::runtime::{Fault, Kind, Main, Runtime, SequenceRef, Shape, StrRef, Value, Width, tag};

/// A list of no more items is hashed without a look for signals.
const MOST_FLAT_ITEMS: usize = 1 << 10;

pub struct Seeds {
    /// Two odd multipliers.
    pub bucket: [i64; 2],
    /// One for each word of a short string, and one for its length.
    pub string: [i64; 4],
    others: RandomState,
}

pub static SEEDS: LazyLock<Seeds> = LazyLock::new(|| {
    let random = std::hash::RandomState::new();
    let draw = |number: u8| random.hash_one(number) as i64 | 1;
    Seeds { bucket: [0, 1].map(draw), string: [2, 3, 4, 5].map(draw), others: Default::default() }
});

/// What a digest's word stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Form(pub u8);

impl Form {
    /// The entry has been removed.
    pub(super) const GAP: Form = Form(0);
    /// The most integers that a word is divided among. Their forms are their counts.
    pub const MOST_INTS: usize = Shape::FIELDS;
    pub const INT: Form = Form(16);
    /// The runes and their count, or if the word is negative, a hash.
    pub const STRING: Form = Form(17);
    /// The bits of a float that no integer of 64 bits equals.
    const FLOAT: Form = Form(18);
    /// Nil or a bool.
    const CONSTANT: Form = Form(19);
    const HASHED: Form = Form(20);

    /// A list of this many integers, each of which fits its share of the word.
    pub fn ints(count: usize) -> Option<Form> {
        (1..=Form::MOST_INTS).contains(&count).then_some(Form(count as u8))
    }

    fn count_of_ints(self) -> Option<usize> {
        Form::ints(self.0.into()).map(|_| self.0.into())
    }

    /// How many bits each of `count` integers gets, and the least and the most that fit those.
    pub fn share(count: usize) -> (u32, i64, i64) {
        let bits = i64::BITS / count as u32;
        (bits, i64::MIN >> (i64::BITS - bits), i64::MAX >> (i64::BITS - bits))
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Digest {
    pub form: Form,
    pub word: i64,
}

impl Digest {
    /// The most runes that a word holds beside their count, if each takes one byte.
    pub const MOST_RUNES: usize = 7;

    /// Whether no other key has it.
    #[inline(always)]
    pub fn is_whole(self) -> bool {
        self.form != Form::HASHED && (self.form != Form::STRING || self.word >= 0)
    }

    /// The word's low bits, moved on by a hash of the others. Neighbouring integers thus get
    /// neighbouring buckets, as they would in a list, and never share one.
    #[inline(always)]
    pub(super) fn bucket(self, mask: u32) -> usize {
        let (mask, [first, second]) = (i64::from(mask), SEEDS.bucket);
        let mixed = (self.word & !mask).wrapping_mul(first);
        let mixed = (mixed ^ mixed >> 32).wrapping_mul(second);
        (self.word.wrapping_add(mixed >> 32) & mask) as usize
    }

    /// That of a list which fits the word whole.
    #[inline(always)]
    pub fn of_ints(list: SequenceRef) -> Option<Digest> {
        let form = Form::ints(list.extent())?;
        let (bits, least, most) = Form::share(list.extent());
        let mut word = 0i64;
        for number in 1..list.extent() + 1 {
            let item = list.dense(number)?;
            let int = item.as_int().or_else(|| as_whole_number(item.as_float()?))?;
            word =
                (least..=most).contains(&int).then(|| word.wrapping_shl(bits).wrapping_add(int))?;
        }
        Some(Digest { form, word })
    }

    /// The string must be flat.
    #[inline(always)]
    fn of_string(string: StrRef) -> Digest {
        let word = match string.short_words() {
            Some([word, ..])
                if string.width == Width::One && string.runes <= Digest::MOST_RUNES =>
            {
                word ^ (string.runes as i64) << (8 * Digest::MOST_RUNES)
            }
            Some([a, b, c]) => {
                let (size, seeds) =
                    (string.runes as i64 | (string.width as i64) << 8, SEEDS.string);
                fold(a ^ seeds[0], b ^ seeds[1]) ^ fold(c ^ seeds[2], size ^ seeds[3]) | i64::MIN
            }
            None => i64::from(string.long_hash(|it| SEEDS.others.hash_one(it) as u32)) | i64::MIN,
        };
        Digest { form: Form::STRING, word }
    }
}

/// Mixes two words, of which each must have a seed in it.
#[inline(always)]
fn fold(a: i64, b: i64) -> i64 {
    let product = i128::from(a) * i128::from(b);
    product as i64 ^ (product >> 64) as i64
}

#[inline(always)]
fn as_whole_number(float: f64) -> Option<i64> {
    Some(float as i64).filter(|&int| int as f64 == float && int != i64::MAX)
}

/// A key as an entry has it.
#[derive(Clone, Copy)]
pub struct StoredKey {
    pub digest: Digest,
    /// The key, or the dict's own copy of a list. Nil stands for a list that the digest spells out.
    pub value: Value,
}

impl StoredKey {
    /// The items of a list that is kept only as its digest.
    pub fn ints(self) -> Option<impl Iterator<Item = i64>> {
        let count = self.digest.form.count_of_ints().filter(|_| self.value.is_nil())?;
        let (mut ints, mut rest, bits) =
            ([0; Form::MOST_INTS], self.digest.word, Form::share(count).0);
        for int in ints[..count].iter_mut().rev() {
            *int = rest << (i64::BITS - bits) >> (i64::BITS - bits);
            rest = rest.wrapping_sub(*int).wrapping_shr(bits);
        }
        Some(ints.into_iter().take(count))
    }
}

impl Runtime {
    /// May collect, since it flattens ropes.
    #[inline(always)]
    pub fn digest(&mut self, key: Value) -> Result<Digest, Fault> {
        match key.as_sequence() {
            Some(list) => match Digest::of_ints(list) {
                Some(digest) => Ok(digest),
                None => Ok(Digest { form: Form::HASHED, word: self.hash_list(list)? }),
            },
            None => self.digest_of_scalar(key),
        }
    }

    #[inline(always)]
    fn digest_of_scalar(&mut self, key: Value) -> Result<Digest, Fault> {
        if let Some(string) = key.as_string() {
            self.make_flat(string)?;
            return Ok(Digest::of_string(string));
        }
        let (form, word) = match (key.tag(), key.as_float()) {
            (tag::INT, _) => (Form::INT, key.bits()),
            (tag::NIL | tag::BOOL, _) => (Form::CONSTANT, 2 * key.tag() + key.bits()),
            (_, Some(float)) if let Some(int) = as_whole_number(float) => (Form::INT, int),
            (_, Some(float)) if !float.is_nan() => (Form::FLOAT, key.bits()),
            _ => {
                let big = key.as_big_int().ok_or_else(|| refusal(key.kind()))?;
                match big.to_f64() {
                    Approximation::Exact(float) => (Form::FLOAT, float.to_bits() as i64),
                    _ => (Form::HASHED, SEEDS.others.hash_one(big) as i64),
                }
            }
        };
        Ok(Digest { form, word })
    }

    /// Lists that are the same are both short and flat or neither is, so two hashes can be used.
    fn hash_list(&mut self, list: SequenceRef) -> Result<i64, Fault> {
        if list.extent() > MOST_FLAT_ITEMS {
            return self.hash_deeply(list);
        }
        let [mut hash, seed, ..] = SEEDS.string;
        for number in 1..list.extent() + 1 {
            let item = list.dense(number).unwrap_or(Value::NIL);
            let Digest { form, word } = match item.tag() {
                tag::INT => Digest { form: Form::INT, word: item.bits() },
                tag::SEQUENCE => return self.hash_deeply(list),
                _ => self.digest_of_scalar(item)?,
            };
            hash = fold(hash ^ i64::from(form.0), word ^ seed);
        }
        Ok(hash)
    }

    /// Lists may nest a million deep, so it keeps its own stack. One list may stand in a million
    /// places, so each is hashed once.
    #[inline(never)]
    fn hash_deeply(&mut self, mut list: SequenceRef) -> Result<i64, Fault> {
        let scratch = &self.heap.ledger.scratch;
        // A list that is still being hashed has no digest yet.
        let (mut outer, mut met) = (scratch.vec(), scratch.map::<SequenceRef, Option<Digest>>());
        let (mut done, mut hasher) = (0, SEEDS.others.build_hasher());
        loop {
            self.signal.poll()?;
            done += 1;
            let digest = match list.dense(done).map(|item| (item, item.as_sequence())) {
                Some((item, None)) => self.digest_of_scalar(item)?,
                Some((_, Some(inner))) if let Some(digest) = Digest::of_ints(inner) => digest,
                Some((_, Some(inner))) => match met.get(&inner) {
                    Some(digest) => digest.ok_or(refusal(Kind::Sequence))?,
                    None => {
                        self.check_limits()?;
                        met.insert(inner, None);
                        outer.push((list, done, hasher));
                        (list, done, hasher) = (inner, 0, SEEDS.others.build_hasher());
                        continue;
                    }
                },
                None => {
                    let digest = Digest { form: Form::HASHED, word: hasher.finish() as i64 };
                    let Some(resumed) = outer.pop() else { return Ok(digest.word) };
                    met.insert(list, Some(digest));
                    (list, done, hasher) = resumed;
                    digest
                }
            };
            digest.hash(&mut hasher);
        }
    }

    /// What a dict is to keep of a key. May collect.
    #[inline]
    pub(super) fn freeze(&mut self, digest: Digest, key: Value) -> Result<StoredKey, Fault> {
        let value = match key.as_sequence() {
            None => key,
            Some(list) if digest.is_whole() && list.window().all(|it| it.as_int().is_some()) => {
                Value::NIL
            }
            Some(list) => self.copy_deeply(list)?.value(),
        };
        Ok(StoredKey { digest, value })
    }

    /// A key as a program may have it. May collect.
    #[inline(always)]
    pub fn thaw(&mut self, key: StoredKey) -> Result<Value, Fault> {
        let is_list = key.value.is_nil() || key.value.as_sequence().is_some();
        if is_list { self.thaw_list(key) } else { Ok(key.value) }
    }

    /// The key may also be nil itself.
    fn thaw_list(&mut self, key: StoredKey) -> Result<Value, Fault> {
        if let Some(ints) = key.ints() {
            let items: smallvec::SmallVec<[Value; Form::MOST_INTS]> =
                ints.map(Value::int).collect();
            return Ok(self.sequence_of(Main::List, &items)?.value());
        }
        key.value.as_sequence().map_or(Ok(key.value), |list| Ok(self.copy_deeply(list)?.value()))
    }

    /// Each copy is stored in its holder at once, so all of them can be reached from the first.
    fn copy_deeply(&mut self, list: SequenceRef) -> Result<SequenceRef, Fault> {
        let scratch = &self.heap.ledger.scratch;
        let (mut pending, mut copies) = (scratch.vec(), scratch.map());
        let whole = self.copy_items(list, 0..list.extent())?;
        let mut next = Some(whole);
        while let Some(holder) = next {
            let holds_lists = holder.packing().kind().is_none_or(|it| it == Kind::Sequence);
            for number in (1..=holder.extent()).take_while(|_| holds_lists) {
                let Some(inner) = holder.get(number).as_sequence() else { continue };
                let copy = match copies.get(&inner) {
                    Some(&copy) => copy,
                    None => {
                        self.checkpoint()?;
                        let copy = self.copy_items(inner, 0..inner.extent())?;
                        copies.insert(inner, copy);
                        pending.push(copy);
                        copy
                    }
                };
                assert!(holder.try_set(number, copy.value()));
            }
            next = pending.pop();
        }
        // Only this frame shows the collector the copy.
        Ok(std::hint::black_box(whole))
    }
}
