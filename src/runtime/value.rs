//! Values: two machine words, so that 64-bit integers, floats and small fractions need no box.
//!
//! A positive first word is the denominator of an exact number, whose numerator is the second. An
//! integer is therefore "first word is 1". Any other first word is a [`tag`].

use dashu_int::IBig;
use dashu_ratio::RBig;
use smallvec::SmallVec;

use super::{Closure, CodeRef, DictRef, SequenceRef, StrRef};

/// The first words of values. Nil is all zeros, so zeroed memory is full of it.
pub mod tag {
    pub const INT: i64 = 1;
    pub const NIL: i64 = 0;
    pub const BOOL: i64 = -1;
    pub const FLOAT: i64 = -2;
    pub const INFINITY: i64 = -3;
    pub const UNSET: i64 = -4;
    pub const ABSENT: i64 = -5;
    /// From here down, the second word points into the heap.
    pub const BIG_INT: i64 = -6;
    pub const BIG_FRACTION: i64 = -7;
    pub const STR: i64 = -8;
    pub const CLOSURE: i64 = -9;
    pub const CELL: i64 = -10;
    pub const SEQUENCE: i64 = -11;
    pub const DICT: i64 = -12;
    pub const CODE: i64 = -13;
    /// The memory of long strings. Only the collector sees it, so it has no [`super::Kind`].
    pub const BUFFER: i64 = -14;
    /// The same for the window of a sequence that has outgrown its cell.
    pub const ROOM: i64 = -15;
}

/// A value of any language.
///
/// A value that points into the heap is good for as long as the collector can find it: see
/// [`super::heap`]. `==` compares the two words, not what a language calls equal.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(C)]
pub struct Value {
    tag: i64,
    bits: i64,
}

/// A value that is sure to point at a cell of the heap. The collector takes only these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Object(Value);

impl Object {
    #[inline(always)]
    pub(super) fn new<T>(tag: i64, cell: *const T) -> Object {
        debug_assert!(tag <= tag::BIG_INT);
        Object(Value::pointing(tag, cell))
    }

    #[inline(always)]
    pub fn value(self) -> Value {
        self.0
    }

    #[inline(always)]
    pub(super) fn address(self) -> usize {
        self.0.bits as usize
    }
}

/// How a value is represented. Numbers always take the smallest form that holds them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Kind {
    Int,
    /// A reduced fraction, not whole, whose parts fit 64 bits.
    Fraction,
    Nil,
    Bool,
    Float,
    /// An exact number over zero.
    Infinity,
    /// What a variable holds if it was declared without a value.
    Unset,
    /// What a variable holds until its declaration has run.
    Absent,
    BigInt,
    BigFraction,
    Str,
    Closure,
    Cell,
    Sequence,
    Dict,
    Code,
}

impl Kind {
    const ALL: [Kind; 16] = {
        use Kind::*;
        [
            Int,
            Fraction,
            Nil,
            Bool,
            Float,
            Infinity,
            Unset,
            Absent,
            BigInt,
            BigFraction,
            Str,
            Closure,
            Cell,
            Sequence,
            Dict,
            Code,
        ]
    };

    #[inline]
    pub fn of_tag(tag: i64) -> Kind {
        Kind::ALL[Kind::index_of_tag(tag)]
    }

    /// The first word of every value of this kind. Fractions have many.
    pub fn tag(self) -> Option<i64> {
        match self {
            Kind::Int => Some(tag::INT),
            Kind::Fraction => None,
            other => Some(2 - other as i64),
        }
    }

    #[inline]
    fn index_of_tag(tag: i64) -> usize {
        if tag > 0 { usize::from(tag > 1) } else { (2 - tag) as usize }
    }
}

/// A set of kinds.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct Kinds(u16);

impl Kinds {
    pub const NONE: Kinds = Kinds(0);
    pub const ANY: Kinds = Kinds(u16::MAX >> (u16::BITS - Kind::ALL.len() as u32));
    pub const INTEGER: Kinds = Kinds::of(&[Kind::Int, Kind::BigInt]);
    /// Integers, fractions and the exact infinities.
    pub const EXACT: Kinds =
        Kinds::INTEGER.union(Kinds::of(&[Kind::Fraction, Kind::BigFraction, Kind::Infinity]));
    pub const NUMBER: Kinds = Kinds::EXACT.union(Kinds::of(&[Kind::Float]));
    /// What can be called. A list or a dict is a function of an index or a key.
    pub const FUNCTION: Kinds = Kinds::of(&[Kind::Closure, Kind::Sequence, Kind::Dict]);
    /// Everything that a variable may hold once it has a value.
    pub const SET: Kinds = Kinds::ANY.without(Kinds::of(&[Kind::Unset, Kind::Absent]));

    pub const fn of(kinds: &[Kind]) -> Kinds {
        match kinds {
            [] => Kinds::NONE,
            [first, rest @ ..] => Kinds(1 << *first as u16).union(Kinds::of(rest)),
        }
    }

    pub const fn union(self, other: Kinds) -> Kinds {
        Kinds(self.0 | other.0)
    }

    pub const fn without(self, other: Kinds) -> Kinds {
        Kinds(self.0 & !other.0)
    }

    pub fn others(self) -> Kinds {
        Kinds::ANY.without(self)
    }

    /// The first words of its values, as the fewest intervals. The outermost kinds' go to the ends
    /// of the word, so that a set and its [`Kinds::others`] share all words between them.
    pub fn tag_ranges(self) -> SmallVec<[(i64, i64); 2]> {
        let tags = |kind: Kind| match kind.tag() {
            None => (tag::INT + 1, i64::MAX),
            Some(tag::CODE) => (i64::MIN, tag::CODE),
            Some(tag) => (tag, tag),
        };
        let mut ranges: SmallVec<[(i64, i64); 2]> = self.iter().map(tags).collect();
        ranges.sort_unstable();
        ranges.dedup_by(|next, last| {
            let touches = last.1 + 1 == next.0;
            last.1 = if touches { next.1 } else { last.1 };
            touches
        });
        ranges
    }

    #[inline]
    pub fn has(self, kind: Kind) -> bool {
        self.0 & 1 << kind as u16 != 0
    }

    #[inline]
    pub fn admits(self, value: Value) -> bool {
        self.0 & value.kinds().0 != 0
    }

    pub fn overlaps(self, other: Kinds) -> bool {
        self.0 & other.0 != 0
    }

    pub fn within(self, other: Kinds) -> bool {
        self.without(other) == Kinds::NONE
    }

    pub fn iter(self) -> impl Iterator<Item = Kind> {
        Kind::ALL.into_iter().filter(move |&kind| self.has(kind))
    }

    /// The one member of a set of one.
    pub fn only(self) -> Option<Kind> {
        self.iter().next().filter(|_| self.0.is_power_of_two())
    }

    /// Bit `n` stands for the kind whose discriminant is `n`.
    pub fn bits(self) -> u16 {
        self.0
    }

    pub fn from_bits(bits: u16) -> Kinds {
        Kinds(bits)
    }
}

impl From<Kind> for Kinds {
    fn from(kind: Kind) -> Kinds {
        Kinds(1 << kind as u16)
    }
}

impl std::fmt::Debug for Kinds {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        let negated = self.0.count_ones() > 8;
        let listed = if negated { Kinds::ANY.without(*self) } else { *self };
        let names: Box<[_]> = listed.iter().map(|kind| format!("{kind:?}")).collect();
        write!(f, "{}{{{}}}", if negated { "!" } else { "" }, names.join(" "))
    }
}

impl Value {
    pub const NIL: Value = Value { tag: tag::NIL, bits: 0 };
    pub const UNSET: Value = Value { tag: tag::UNSET, bits: 0 };
    pub const ABSENT: Value = Value { tag: tag::ABSENT, bits: 0 };

    #[inline]
    pub const fn int(int: i64) -> Value {
        Value { tag: tag::INT, bits: int }
    }

    #[inline]
    pub const fn bool(bool: bool) -> Value {
        Value { tag: tag::BOOL, bits: bool as i64 }
    }

    #[inline]
    pub const fn float(float: f64) -> Value {
        Value { tag: tag::FLOAT, bits: float.to_bits() as i64 }
    }

    pub const fn infinity(positive: bool) -> Value {
        Value { tag: tag::INFINITY, bits: if positive { 1 } else { -1 } }
    }

    /// An exact number from parts that are already reduced.
    pub(super) fn reduced(numerator: i64, denominator: i64) -> Value {
        debug_assert!(denominator > 0);
        Value { tag: denominator, bits: numerator }
    }

    /// # Safety
    /// The words must be those of a value.
    pub const unsafe fn from_words(tag: i64, bits: i64) -> Value {
        Value { tag, bits }
    }

    pub(super) fn pointing<T>(tag: i64, object: *const T) -> Value {
        Value { tag, bits: object as i64 }
    }

    pub const fn tag(self) -> i64 {
        self.tag
    }

    pub const fn bits(self) -> i64 {
        self.bits
    }

    #[inline]
    pub fn kind(self) -> Kind {
        Kind::of_tag(self.tag)
    }

    /// The set that holds just this value's kind.
    #[inline]
    pub fn kinds(self) -> Kinds {
        Kinds(1 << Kind::index_of_tag(self.tag))
    }

    pub fn is_nil(self) -> bool {
        self.tag == tag::NIL
    }

    pub fn is_on_heap(self) -> bool {
        self.tag <= tag::BIG_INT
    }

    #[inline(always)]
    pub fn as_object(self) -> Option<Object> {
        self.is_on_heap().then_some(Object(self))
    }

    /// Nil, false and zero count as false: they are the values whose second word is zero.
    pub fn is_truthy(self) -> bool {
        self.bits != 0
    }

    /// The value, if it is an integer that fits 64 bits.
    #[inline]
    pub fn as_int(self) -> Option<i64> {
        (self.tag == tag::INT).then_some(self.bits)
    }

    /// The numerator and denominator of a small integer or fraction.
    pub fn as_small_exact(self) -> Option<(i64, i64)> {
        (self.tag > 0).then_some((self.bits, self.tag))
    }

    #[inline]
    pub fn as_bool(self) -> Option<bool> {
        (self.tag == tag::BOOL).then_some(self.bits != 0)
    }

    #[inline]
    pub fn as_float(self) -> Option<f64> {
        (self.tag == tag::FLOAT).then_some(f64::from_bits(self.bits as u64))
    }

    pub fn as_big_int(&self) -> Option<&IBig> {
        self.object(tag::BIG_INT)
    }

    pub fn as_big_fraction(&self) -> Option<&RBig> {
        self.object(tag::BIG_FRACTION)
    }

    pub fn as_string(self) -> Option<StrRef> {
        std::ptr::NonNull::new(self.bits as *mut _).filter(|_| self.tag == tag::STR).map(StrRef)
    }

    pub fn as_cell(&self) -> Option<&std::cell::Cell<Value>> {
        self.object(tag::CELL)
    }

    /// Stores to a cell, and does nothing to any other value.
    #[inline]
    pub fn set_cell(self, value: Value) {
        if let Some(cell) = self.as_cell() {
            cell.set(value);
            super::heap::write_barrier(Object(self), value);
        }
    }

    pub fn as_closure(self) -> Option<Closure> {
        (self.tag == tag::CLOSURE).then_some(Closure(self.bits as *const _))
    }

    pub fn as_sequence(self) -> Option<SequenceRef> {
        // SAFETY: a value with this tag points at a cell.
        let cell = || unsafe { std::ptr::NonNull::new_unchecked(self.bits as *mut _) };
        (self.tag == tag::SEQUENCE).then(|| SequenceRef(cell()))
    }

    #[inline]
    pub fn as_dict(self) -> Option<DictRef> {
        std::ptr::NonNull::new(self.bits as *mut _).filter(|_| self.tag == tag::DICT).map(DictRef)
    }

    pub fn as_code(self) -> Option<CodeRef> {
        (self.tag == tag::CODE).then_some(CodeRef(self.bits as *const _))
    }

    pub(super) fn object<T>(&self, tag: i64) -> Option<&T> {
        // SAFETY: each caller pairs a tag with the type that the heap stores under it, and the
        // holder of a value keeps it where the collector finds it.
        (self.tag == tag).then(|| unsafe { &*(self.bits as *const T) })
    }
}

impl std::fmt::Debug for Value {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        if let Some(text) = self.as_text() {
            return write!(f, "{text:?}");
        }
        if let Some(closure) = self.as_closure() {
            return write!(f, "<{}>", closure.code().signature.name);
        }
        match self.kind() {
            Kind::Bool => write!(f, "{}", self.bits != 0),
            _ if Kinds::NUMBER.admits(*self) => f.write_str(&super::number::show(*self)),
            kind => f.write_str(&format!("{kind:?}").to_lowercase()),
        }
    }
}
