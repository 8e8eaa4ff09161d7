//! The low IR's instructions.

use strum::EnumIter;

use super::{Field, Pattern, Type};
use crate::ir::NodeId;
use crate::ir::graph::Node;
use crate::opt::exits::{ExitId, Reason, SiteId};
use crate::runtime::dict::Form;
use crate::runtime::heap::Class;
use crate::runtime::number;
use crate::runtime::{Effects, Kind, Kinds, Packing, Part};

#[derive(Clone, Copy, Debug)]
pub struct Inst {
    pub op: Op,
    pub site: SiteId,
    pub exit: Option<SideExit>,
}

/// Where an instruction goes if it leaves compiled code.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SideExit {
    pub id: ExitId,
    pub reason: &'static Reason,
    /// How many of the last operands are words that the interpreter will need. To every pass they
    /// are uses like any other.
    pub held: u16,
}

/// Each variant's comment starts with its operands. Those after a `;` are proofs.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Parameter(Type),

    // Constants, which belong to no block.
    Int(i64),
    Float(u64),
    Address(Type, usize),
    /// The proof of a claim that is true on its face, such as that 7 is not zero.
    Trivial,

    /// `(a, b)`, wrapping.
    Bits(IntOp),
    /// `(a, b; it does not overflow)`
    Exact(IntOp),
    /// `(a, b; they suit the width)`
    Quotient(Width),
    Remainder(Width),
    /// `(b)`: (2⁶⁴ − 1) / b, without signs. For zero it means nothing.
    Reciprocal,
    /// `(a, b, the reciprocal of b; as for a quotient)`, for a width that is not `Signed`.
    QuotientBy(Width),
    RemainderBy(Width),
    /// `(a)`: how many zeros come above its highest one.
    LeadingZeros,
    /// `(a, b; b is positive)`, with `a` unsigned.
    Gcd,
    /// An operation on integers of two words. [`WideOp`] lists the operands.
    Wide(WideOp),
    /// An operation on vectors. [`LaneOp`] lists the operands.
    Lanes(LaneOp),
    /// `(condition, a, b)`
    Select(Type),
    /// `(a, b)`, or `(a)` for the last five.
    FloatOp(FloatOp),
    /// `(a)` or `(a, b)`: a direct call of a function that has no effects.
    Elementary(number::Elementary),
    IntToFloat,
    /// Truncates, and saturates.
    FloatToInt,
    ToBits,
    FromBits,

    /// `(a, b)`: whether the operation would wrap.
    Overflows(IntOp),
    /// `(a, b)`
    Compare(Condition),
    FloatCompare(Condition),
    /// `(a)`: whether it lies between these bounds, both included.
    Within(i64, i64),
    /// `(tag)`: whether it is the tag of one of these kinds.
    Is(Kinds),
    /// `(shape)`
    Matches(Pattern),
    /// `(pointer)`: whether the heap has an object of this kind there. Only assertions ask.
    PointsAt(Kind),
    /// `(truth)`
    Not,
    /// `(truth, truth)`, with `And`, `Or` or `Xor`.
    Logic(IntOp),

    // Casts, which give their first operand a type that says more.
    /// `(bits, tag; the tag is this kind's)`
    Unbox(Kind),
    /// `(closure, its code, a known code; they are equal)`
    Captures,
    /// `(a string's text; it is not null)`
    Flat,
    /// `(string, its size, its text; the size is long, the text is not null)`
    Long,
    /// `(window, its sequence's shape; that matches)`, where the pattern names a packing or a record.
    Items(Pattern),
    /// `(an item's word, its sequence's shape; that matches)`, where the pattern has a packing for
    /// objects, and no holes.
    Object(Pattern),
    /// `(a, condition; the condition has this truth)`: `a`, for use only where that is so. It is
    /// what is left of a select that was decided.
    Pick(Type, bool),
    /// `(items, index, bound; the index is below the bound)`: that item's address.
    Element(Packing),
    /// `(items, first index, last index, bound; both are below the bound)`: the address of items that
    /// fill this many vectors.
    Elements(Packing, u8),
    /// `(sequence, its shape, its data unless the window is in its cell; the shape has it there)`
    Window(Home),
    /// `(window, its sequence's shape; it is a record's, which has this field)`: the field's
    /// address. The packing is for the kind that the field has, or is `Mixed`.
    Field(u8, Packing),
    /// `(shape)`: the tag that a part of it stands for.
    TagOf(Part),
    /// `(new string)`: the address of the room for runes in its own cell.
    Interior,
    /// `(object)`: the address of the card that the write barrier sets for it.
    Card(Type),
    /// `(a dict's buckets, hash, its mask)`: the address of the bucket that the masked hash picks.
    Bucket,
    /// `(a dict's entries, number, bound; the number is below the bound)`: that entry's address.
    Entry,

    /// `(holder)`
    Load(Field),
    /// `(a dict's entries, a bucket's content, word)`: follows that chain to the entry with this
    /// digest, which must be whole, and gives its number. The chain's end is above any bound.
    Search(Form),
    /// `(entries, a bucket's content, word, short string)`: the same for a digest that may be a hash.
    SearchString,
    /// `(holder, value)`
    Store(Field),
    /// `(new object, value)`: a store that no other pointer can see.
    Init(Field),
    /// `(run)`: a new cell, which must be filled before anything can leave or collect.
    Allocate(Class),
    /// `(object)`: the next instruction may collect, and must not free it. See [`super::owners`].
    Keep,
    /// The word that calls compare their depth with, read afresh each time.
    DepthLimit,

    // The three ways to prove that a condition has a truth.
    /// `(condition)`: takes its side exit otherwise.
    Guard(bool),
    /// `(condition)`: the one way into this block is a branch on the condition. It never moves.
    Given(bool),
    /// `(condition)`: an analysis has shown that it holds here. It never moves.
    Proved(bool),

    /// A safepoint: leaves if Ctrl-C or the time limit has raised the signal.
    Poll,
    /// Does nothing. It holds a side exit for the guards that a pass moves to this place.
    Anchor,
    /// Leaves once in this many times, for no reason but to test side exits.
    Sabotage(u16),

    /// `(IR operation, words…)`: has the runtime perform it. Gives the result's tag.
    Perform(Effects),
    /// Gives the result's tag.
    Call(Callee),
    /// `(call)`: the result's bits.
    Second,

    Jump,
    /// `(condition)`
    Branch,
    /// `(index)`: that edge, or the last.
    Switch,
    /// `(tag, bits)`
    Return,
    TailCall(Callee),
    /// Takes its side exit.
    Leave,
}

/// Adding a small whole number to this float adds it to its bits too, which converts it either way.
pub const CONVERTER: f64 = (3u64 << 51) as f64;

/// The size of a vector. It holds two words, or *lanes*, unless it is only to be stored as bytes.
pub const VECTOR_BYTES: usize = 16;

/// A test gives a *mask*: all ones in each lane where it holds, and zeros in the others.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum LaneOp {
    /// `(word)`: a vector with that many of its low bytes in every lane.
    Splat(u8),
    /// `(word, word)`
    Pair,
    /// `(a, b)`, wrapping. Not for the shifts.
    Bits(IntOp),
    /// `(a, a word)`
    Shift(IntOp),
    /// `(a, b)` or `(a)`, as for [`Op::FloatOp`].
    Float(FloatOp),
    /// `(a, b)`
    Compare(Condition),
    FloatCompare(Condition),
    /// `(mask)`
    Not,
    /// `(mask, a, b)`
    Select,
    /// `(mask)`: whether it holds in some lane.
    Any,
    /// `(a)`: the word in this lane.
    Lane(u8),
}

impl FloatOp {
    pub fn arity(self) -> usize {
        if matches!(
            self,
            FloatOp::Sqrt | FloatOp::Floor | FloatOp::Ceil | FloatOp::Truncate | FloatOp::Abs
        ) {
            1
        } else {
            2
        }
    }
}

/// Where a sequence's window is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum Home {
    Cell,
    Buffer,
    Either,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum IntOp {
    Add,
    Subtract,
    Multiply,
    And,
    Or,
    Xor,
    ShiftLeft,
    /// Keeps the sign.
    ShiftRight,
    /// Brings in zeros.
    ShiftRightUnsigned,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum WideOp {
    /// `(a, b)`: the high word of their product.
    HighProduct,
    /// The same, where neither has a sign.
    HighUnsignedProduct,
    /// `(divisor; it is positive)`: the low word of (2¹²⁸ − 1) / d, where d is the divisor shifted
    /// until its top bit is set.
    Reciprocal,
    /// `(low, high, divisor, its reciprocal; the divisor is positive)`: the result's low word.
    Quotient,
    Remainder,
    /// `(low, high)`: the bits of the value. A big one is made on the heap, which no program can
    /// tell, so this is as free to move as any arithmetic.
    Pack,
    /// The same, for two words without a sign.
    PackUnsigned,
    /// `(tag, bits)`: a word of an integer. For any other value it means nothing.
    Low,
    High,
}

impl WideOp {
    /// What `High` gives for an integer that two words cannot hold.
    pub const VAST: i64 = i64::MIN;

    pub fn may_call(self) -> bool {
        matches!(self, WideOp::Pack | WideOp::PackUnsigned | WideOp::Low | WideOp::High)
    }
}

/// What both operands of a division fit. The narrower, the faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord, EnumIter)]
pub enum Width {
    /// Neither is negative, and both fit a signed 32-bit word.
    Narrow,
    Unsigned,
    Signed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum Condition {
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    /// These two are unsigned.
    Below,
    NotBelow,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum FloatOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Sqrt,
    Floor,
    Ceil,
    Truncate,
    Abs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, EnumIter)]
pub enum Callee {
    /// `(depth, unboxed arguments…)`: the function being compiled.
    Own,
    /// `(entry, depth, unboxed arguments…)`: other compiled code.
    Direct,
    /// `(entry, depth, closure)`, with the arguments in the transfer area. An entry of zero
    /// stands for the interpreter.
    Any,
}

impl Op {
    pub fn is_terminator(self) -> bool {
        use Op::*;
        matches!(self, Jump | Branch | Switch | Return | TailCall(_) | Leave)
    }

    pub fn is_constant(self) -> bool {
        matches!(self, Op::Int(_) | Op::Float(_) | Op::Address(..) | Op::Trivial)
    }

    /// Whether its value depends on its operands alone, and it does nothing else. Such an
    /// operation may run wherever its operands are defined, since its proofs are among them.
    pub fn is_pure(self) -> bool {
        use Op::*;
        match self {
            Bits(_) | Exact(_) | Quotient(_) | Remainder(_) | Gcd | Wide(_) | Select(_) => true,
            FloatOp(_) | Elementary(_) | IntToFloat | FloatToInt | ToBits | FromBits => true,
            Overflows(_) | Compare(_) | FloatCompare(_) | Within(..) | Is(_) | PointsAt(_) => true,
            Not | Logic(_) | LeadingZeros | Matches(_) | TagOf(_) => true,
            Reciprocal | QuotientBy(_) | RemainderBy(_) | Lanes(_) => true,
            Element(_) | Elements(..) | Window(_) | Field(..) | Interior | Card(_) => true,
            Bucket | Entry => true,
            _ => self.is_cast(),
        }
    }

    /// Whether its value is its first operand's. The others are there only for the verifier.
    pub fn is_cast(self) -> bool {
        matches!(
            self,
            Op::Unbox(_)
                | Op::Captures
                | Op::Flat
                | Op::Long
                | Op::Items(_)
                | Op::Object(_)
                | Op::Pick(..)
        )
    }

    /// The form of the digest that it looks for, if it is a search. To the passes that is a load of
    /// [`Field::Chain`].
    pub fn searches(self) -> Option<Form> {
        match self {
            Op::Search(form) => Some(form),
            _ => (self == Op::SearchString).then_some(Form::STRING),
        }
    }

    /// The truth that it proves its condition to have, if it is a check.
    pub fn proves(self) -> Option<bool> {
        match self {
            Op::Guard(truth) | Op::Given(truth) | Op::Proved(truth) => Some(truth),
            _ => None,
        }
    }

    pub fn has_exit(self) -> bool {
        use Op::*;
        matches!(self, Guard(_) | Poll | Anchor | Sabotage(_) | Leave)
    }

    pub fn may_collect(self) -> bool {
        matches!(
            self,
            Op::Allocate(_)
                | Op::Perform(_)
                | Op::Call(_)
                | Op::Wide(WideOp::Pack | WideOp::PackUnsigned)
        )
    }

    /// Whether its machine code may call a function, which pushes values out of their registers.
    pub fn may_call(self) -> bool {
        match self {
            Op::Wide(op) => op.may_call(),
            _ => matches!(self, Op::Call(_) | Op::Perform(_) | Op::Allocate(_) | Op::Elementary(_)),
        }
    }

    /// What a call may do to memory.
    pub fn effects(self) -> Effects {
        match self {
            Op::Perform(effects) => effects,
            Op::Call(_) | Op::TailCall(_) => Effects::Any,
            _ => Effects::None,
        }
    }
}

impl IntOp {
    /// The result in 128 bits, where none of these operations overflows.
    pub fn apply(self, a: i64, b: i64) -> i128 {
        let (wide_a, wide_b) = (i128::from(a), i128::from(b));
        match self {
            IntOp::Add => wide_a + wide_b,
            IntOp::Subtract => wide_a - wide_b,
            IntOp::Multiply => wide_a * wide_b,
            IntOp::And => wide_a & wide_b,
            IntOp::Or => wide_a | wide_b,
            IntOp::Xor => wide_a ^ wide_b,
            IntOp::ShiftLeft => wide_a << (b & 63),
            IntOp::ShiftRight => wide_a >> (b & 63),
            IntOp::ShiftRightUnsigned => ((a as u64 >> (b & 63)) as i64).into(),
        }
    }

    pub fn commutes(self) -> bool {
        self != IntOp::Subtract && !self.is_shift()
    }

    pub fn is_shift(self) -> bool {
        matches!(self, IntOp::ShiftLeft | IntOp::ShiftRight | IntOp::ShiftRightUnsigned)
    }
}

impl Condition {
    pub fn holds(self, a: i64, b: i64) -> bool {
        match self {
            Condition::Equal => a == b,
            Condition::Less => a < b,
            Condition::LessOrEqual => a <= b,
            Condition::Below => (a as u64) < b as u64,
            other => !other.negated().holds(a, b),
        }
    }

    /// The opposite condition, for words. Floats have none, because of NaN.
    pub fn negated(self) -> Condition {
        use Condition::*;
        match self {
            Equal => NotEqual,
            NotEqual => Equal,
            Less => GreaterOrEqual,
            GreaterOrEqual => Less,
            LessOrEqual => Greater,
            Greater => LessOrEqual,
            Below => NotBelow,
            NotBelow => Below,
        }
    }

    /// The condition with its operands exchanged, if there is one.
    pub fn swapped(self) -> Option<Condition> {
        use Condition::*;
        Some(match self {
            Equal | NotEqual => self,
            Less => Greater,
            LessOrEqual => GreaterOrEqual,
            Greater => Less,
            GreaterOrEqual => LessOrEqual,
            Below | NotBelow => return None,
        })
    }
}

impl Node<Inst> {
    /// The operands that the operation itself uses.
    pub fn own(&self) -> &[NodeId] {
        &self.operands[..self.operands.len() - self.held().len()]
    }

    /// The operands that are held for the side exit.
    pub fn held(&self) -> &[NodeId] {
        &self.operands[self.operands.len() - self.inst.exit.map_or(0, |exit| exit.held.into())..]
    }

    /// Makes it leave by another side exit, which holds these words.
    pub fn redirect(&mut self, exit: SideExit, held: &[NodeId]) {
        self.operands = self.own().iter().chain(held).copied().collect();
        self.inst.exit = Some(exit);
    }

    /// Makes it another operation, with no side exit. Its uses stay as they are.
    pub fn turn_into(&mut self, op: Op, operands: &[NodeId]) {
        (self.inst.op, self.inst.exit, self.operands) = (op, None, operands.into());
    }
}
