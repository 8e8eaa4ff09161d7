//! The low IR's types, and the types that each operation takes and gives.
//!
//! A pointer's type is what makes a load through it safe. The only ways to a `sequence` are to
//! allocate one, to name one, and to unbox a value whose tag has been checked.

use smallvec::{SmallVec, smallvec};

use super::{Callee, Home, LaneOp, Op, WideOp, claims};
use crate::runtime::heap::Class;
use crate::runtime::{Kind, Packing};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    /// Any 64 bits: an integer, a tag, or the bits of a value whose kind is not known.
    Word,
    /// 1 or 0.
    Truth,
    Float,
    Vector,
    /// The result of a check. It does not exist at run time.
    Proof,
    Nothing,

    /// Points at something of the runtime's that never moves, such as a global.
    Static,
    /// Points at an interpreter's frame.
    Frame,
    Code,
    Closure,
    /// A closure whose code is known, and so how many values it has captured.
    Captures,
    Cell,
    Str,
    /// A string whose bytes are in its own cell.
    ShortStr,
    /// A string whose bytes are in a buffer.
    LongStr,
    /// Points at a string's bytes, or is null in a rope.
    Text,
    Buffer,
    Sequence,
    /// The word that points at a sequence's buffer, if it has one.
    Data,
    /// Points at a sequence's items, whose packing is not known.
    Window,
    Items(Packing),
    /// Points at one item, within bounds.
    Element(Packing),
    /// Points at enough items for some vectors.
    Elements(Packing),
    Dict,
    /// These point at a dict's two rows, and at one place in each.
    Buckets,
    Bucket,
    Entries,
    Entry,
    /// Points at the write barrier's byte for some object.
    Card,
}

/// The types of an operation's operands.
pub struct Signature {
    pub fixed: SmallVec<[Type; 4]>,
    /// Whether any number of words and floats may follow.
    pub is_open: bool,
}

impl Type {
    /// The type of the bits of a value of this kind, once it is unboxed.
    pub fn of(kind: Kind) -> Type {
        match kind {
            Kind::Bool => Type::Truth,
            Kind::Float => Type::Float,
            Kind::Str => Type::Str,
            Kind::Closure => Type::Closure,
            Kind::Cell => Type::Cell,
            Kind::Sequence => Type::Sequence,
            Kind::Dict => Type::Dict,
            Kind::Code => Type::Code,
            _ => Type::Word,
        }
    }

    /// The kind of the object that it points at, if that is on the heap.
    pub fn pointee(self) -> Option<Kind> {
        Some(match self {
            Type::Str | Type::ShortStr | Type::LongStr => Kind::Str,
            Type::Closure | Type::Captures => Kind::Closure,
            Type::Cell => Kind::Cell,
            Type::Sequence => Kind::Sequence,
            Type::Dict => Kind::Dict,
            Type::Code => Kind::Code,
            _ => return None,
        })
    }

    /// Whether it points into memory that belongs to some other object. See [`super::owners`].
    pub fn is_derived(self) -> bool {
        use Type::*;
        matches!(self, Text | Data | Window | Items(_) | Element(_) | Elements(_) | Card)
            || matches!(self, Buckets | Bucket | Entries | Entry)
    }

    fn of_new(class: Class) -> Type {
        match class.kind() {
            Kind::Closure => Type::Captures,
            _ if class == Class::SHORT_STR => Type::ShortStr,
            _ if class == Class::LONG_STR => Type::LongStr,
            kind => Type::of(kind),
        }
    }

    /// Whether a value of this type may be used where `wanted` is.
    pub fn fits(self, wanted: Type) -> bool {
        match (self, wanted) {
            (Type::Captures, Type::Closure) | (Type::ShortStr | Type::LongStr, Type::Str) => true,
            (Type::Items(Packing::Bytes) | Type::Element(Packing::Bytes), Type::Text) => true,
            (Type::Float | Type::Vector | Type::Proof | Type::Nothing, _) => self == wanted,
            _ => self == wanted || wanted == Type::Word,
        }
    }
}

impl std::fmt::Display for Type {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(&format!("{self:?}").to_lowercase())
    }
}

impl Op {
    #[inline]
    pub fn result_type(self) -> Type {
        use Op::*;
        match self {
            Parameter(own) | Address(own, _) | Select(own) | Pick(own, _) => own,
            Int(0 | 1) => Type::Truth,
            Int(_) | Bits(_) | Exact(_) | Quotient(_) | Remainder(_) | Gcd | Wide(_) => Type::Word,
            FloatToInt | ToBits | DepthLimit | Perform(_) | Call(_) | Second => Type::Word,
            Float(_) | FloatOp(_) | Elementary(_) | IntToFloat | FromBits => Type::Float,
            Overflows(_) | Compare(_) | FloatCompare(_) | Within(..) | Is(_) => Type::Truth,
            Matches(_) | PointsAt(_) | Not | Logic(_) => Type::Truth,
            LeadingZeros | TagOf(_) | Reciprocal | QuotientBy(_) | RemainderBy(_) => Type::Word,
            Lanes(LaneOp::Any) => Type::Truth,
            Lanes(LaneOp::Lane(_)) => Type::Word,
            Lanes(_) => Type::Vector,
            Elements(packing, _) => Type::Elements(packing),
            Trivial | Guard(_) | Given(_) | Proved(_) => Type::Proof,
            Unbox(kind) => Type::of(kind),
            Captures => Type::Captures,
            Card(_) => Type::Card,
            Bucket => Type::Bucket,
            Entry => Type::Entry,
            Search(_) | SearchString => Type::Word,
            Window(_) => Type::Window,
            Interior => Type::Text,
            Flat => Type::Items(Packing::Bytes),
            Long => Type::LongStr,
            Object(pattern) => pattern.items().kind().map_or(Type::Word, Type::of),
            Items(pattern) => Type::Items(pattern.items()),
            Element(packing) | Field(_, packing) => Type::Element(packing),
            Load(field) => field.layout().content,
            Allocate(class) => Type::of_new(class),
            Store(_) | Init(_) | Keep | Poll | Anchor | Sabotage(_) => Type::Nothing,
            Jump | Branch | Switch | Return | TailCall(_) | Leave => Type::Nothing,
        }
    }

    pub fn signature(self) -> Signature {
        use Type::{Float, Static, Truth, Vector, Word};
        let mut fixed: SmallVec<[Type; 4]> = match self {
            Op::Parameter(_) | Op::Int(_) | Op::Float(_) | Op::Address(..) | Op::Trivial => {
                smallvec![]
            }
            Op::DepthLimit | Op::Poll | Op::Anchor | Op::Sabotage(_) | Op::Jump | Op::Leave => {
                smallvec![]
            }
            Op::Bits(_) | Op::Exact(_) | Op::Quotient(_) | Op::Remainder(_) | Op::Gcd => {
                smallvec![Word, Word]
            }
            Op::Wide(WideOp::Reciprocal) => smallvec![Word],
            Op::Wide(WideOp::Quotient | WideOp::Remainder) => smallvec![Word; 4],
            Op::Wide(_) => smallvec![Word, Word],
            Op::Overflows(_) | Op::Compare(_) | Op::Unbox(_) | Op::Object(_) | Op::Return => {
                smallvec![Word, Word]
            }
            Op::IntToFloat | Op::FromBits | Op::Within(..) | Op::Is(_) | Op::PointsAt(_) => {
                smallvec![Word]
            }
            Op::Second | Op::Switch | Op::Keep => smallvec![Word],
            Op::LeadingZeros | Op::Matches(_) | Op::TagOf(_) => smallvec![Word],
            Op::FloatOp(op) => smallvec![Float; op.arity()],
            Op::Elementary(function) => smallvec![Float; function.arity()],
            Op::Reciprocal | Op::Lanes(LaneOp::Splat(_)) => smallvec![Word],
            Op::QuotientBy(_) | Op::RemainderBy(_) => smallvec![Word; 3],
            Op::Lanes(LaneOp::Pair) => smallvec![Word, Word],
            Op::Lanes(LaneOp::Shift(_)) => smallvec![Vector, Word],
            Op::Lanes(LaneOp::Float(op)) => smallvec![Vector; op.arity()],
            Op::Lanes(LaneOp::Not | LaneOp::Any | LaneOp::Lane(_)) => smallvec![Vector],
            Op::Lanes(LaneOp::Select) => smallvec![Vector; 3],
            Op::Lanes(_) => smallvec![Vector, Vector],
            Op::Elements(packing, _) => smallvec![Type::Items(packing), Word, Word, Word],
            Op::FloatToInt | Op::ToBits => smallvec![Float],
            Op::FloatCompare(_) => smallvec![Float, Float],
            Op::Not | Op::Guard(_) | Op::Given(_) | Op::Proved(_) | Op::Branch => smallvec![Truth],
            Op::Logic(_) => smallvec![Truth, Truth],
            Op::Select(of) => smallvec![Truth, of, of],
            Op::Pick(of, _) => smallvec![of, Truth],
            Op::Captures => smallvec![Type::Closure, Type::Code, Type::Code],
            Op::Window(Home::Cell) => smallvec![Type::Sequence, Word],
            Op::Window(_) => smallvec![Type::Sequence, Word, Type::Data],
            Op::Interior => smallvec![Type::ShortStr],
            Op::Card(of) => smallvec![of],
            Op::Bucket => smallvec![Type::Buckets, Word, Word],
            Op::Entry | Op::Search(_) => smallvec![Type::Entries, Word, Word],
            Op::SearchString => smallvec![Type::Entries, Word, Word, Type::Str],
            Op::Flat => smallvec![Type::Text],
            Op::Long => smallvec![Type::Str, Word, Type::Text],
            Op::Items(_) | Op::Field(..) => smallvec![Type::Window, Word],
            Op::Element(packing) => smallvec![Type::Items(packing), Word, Word],
            Op::Load(field) => smallvec![field.layout().holder],
            Op::Store(field) | Op::Init(field) => {
                smallvec![field.layout().holder, field.layout().content]
            }
            Op::Allocate(_) | Op::Perform(_) => smallvec![Static],
            Op::Call(callee) | Op::TailCall(callee) => match callee {
                Callee::Own => smallvec![Word],
                Callee::Direct => smallvec![Static, Word],
                Callee::Any => smallvec![Word, Word, Type::Closure],
            },
        };
        fixed.extend(claims::of(self).iter().map(|_| Type::Proof));
        let is_open = match self {
            Op::Call(callee) | Op::TailCall(callee) => callee != Callee::Any,
            other => matches!(other, Op::Perform(_)),
        };
        Signature { fixed, is_open }
    }
}
