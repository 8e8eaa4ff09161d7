//! The low IR: operations on machine words and floats, with guards.
//!
//! A truth is a word that is 1 or 0. An instruction that may leave compiled code has an exit, and
//! its last operands are the words that the interpreter will need. To every pass they are uses
//! like any other.

use index_vec::define_index_type;

use super::exits::ExitId;
use crate::ir::NodeId;
use crate::ir::graph::Node;
use crate::runtime::Effects;
use crate::runtime::heap::Class;

define_index_type! {
    /// A place in the source, with the inlined calls that led there.
    pub struct SiteId = u32;
}

#[derive(Clone, Copy, Debug)]
pub struct Inst {
    pub op: Op,
    pub site: SiteId,
    /// The exit, and how many of the operands are its.
    pub exit: Option<(ExitId, u16)>,
}

/// Each variant's comment starts with its operands.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Op {
    Parameter(Type),
    /// Constants belong to no block.
    Int(i64),
    Float(u64),

    /// `(a, b)`, wrapping.
    Bits(IntOp),
    /// `(a, b)`, used only where it is known not to wrap.
    Exact(IntOp),
    /// `(a, b)`: whether the operation would wrap.
    Overflows(IntOp),
    /// `(a, b)`. The divisor is neither 0 nor −1.
    Quotient(Range),
    Remainder(Range),
    /// `(a, b)`, both unsigned; `b` is not zero.
    Gcd,
    /// `(a, b)`
    Compare(Condition),
    /// `(condition, a, b)`
    Select,
    /// `(a, b)`, or `(a)` for the last four.
    FloatOp(FloatOp),
    FloatCompare(Condition),
    IntToFloat,
    /// Truncates a float that is known to fit.
    FloatToInt,
    ToBits,
    FromBits,

    /// `(address)`
    Load(Access),
    /// `(address, value)`
    Store(Access),
    /// The word that calls and loops poll, read afresh each time.
    DepthLimit,
    /// A new cell from the run at this address. Leaves if memory is short.
    Allocate(Class, usize),

    /// `(condition)`: leaves unless the condition's truth is this one.
    Guard(bool),
    /// `(condition, a)`: a guard that gives `a`. A load through the result cannot move above it.
    Assume,
    /// Does nothing. It holds an exit for the guards that a pass moves to this place.
    Anchor,

    /// `(words…)`: has the runtime perform the IR operation at this address. Gives the result's tag.
    Perform(usize, Effects),
    /// `(arguments…)`. Gives the result's tag.
    Call(Callee),
    /// `(call)`: the result's second word.
    Second,

    Jump,
    /// `(condition)`
    Branch,
    /// `(index)`: that edge, or the last.
    Switch,
    /// `(tag, bits)`
    Return,
    TailCall(Callee),
    /// Leaves by its exit.
    Leave,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Word,
    Float,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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
}

/// What is known of both operands of a division. The narrower, the faster.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Range {
    /// Neither is negative, and both fit a signed 32-bit word.
    Narrow,
    Unsigned,
    Signed,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum FloatOp {
    Add,
    Subtract,
    Multiply,
    Divide,
    Sqrt,
    Floor,
    Ceil,
    Abs,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Callee {
    /// The function being compiled, with unboxed arguments.
    Own,
    /// Other compiled code at this address, with unboxed arguments.
    Direct(usize),
    /// `(depth, closure, entry)`, with the arguments in the transfer area. An entry of zero
    /// stands for the interpreter.
    Any,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Access {
    pub region: Region,
    pub offset: i32,
    /// 1, 2 or 8. Narrow loads are extended with zeros.
    pub bytes: u8,
}

/// A part of memory. A store to one region changes no other.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Region {
    /// Written only as its object is made.
    Fixed,
    /// Addressed by constants, so two different addresses never overlap.
    Globals,
    Cells,
    /// A sequence's packing, capacity and pointers.
    Layout,
    Filled,
    Mains,
    /// The items of sequences and strings. A load depends on the checks before it.
    Items,
    /// Never remembered: the transfer area, a function's entry, counters, and new objects' bytes.
    Volatile,
}

impl Region {
    pub fn is_changed_by(self, effects: Effects) -> bool {
        match self {
            Region::Fixed => false,
            Region::Globals | Region::Cells => effects >= Effects::Any,
            Region::Layout | Region::Filled | Region::Mains | Region::Items => {
                effects >= Effects::Sequences
            }
            Region::Volatile => true,
        }
    }
}

impl Access {
    pub const fn word(region: Region, offset: usize) -> Access {
        Access { region, offset: offset as i32, bytes: 8 }
    }
}

impl Op {
    pub fn is_terminator(self) -> bool {
        matches!(
            self,
            Op::Jump | Op::Branch | Op::Switch | Op::Return | Op::TailCall(_) | Op::Leave
        )
    }

    pub fn is_constant(self) -> bool {
        matches!(self, Op::Int(_) | Op::Float(_))
    }

    /// Whether its value depends on its operands alone, and it does nothing else.
    pub fn is_pure(self) -> bool {
        use Op::*;
        matches!(
            self,
            Bits(_) | Exact(_) | Overflows(_) | Quotient(_) | Remainder(_) | Gcd | Compare(_)
        ) || matches!(
            self,
            Select | FloatOp(_) | FloatCompare(_) | IntToFloat | FloatToInt | ToBits | FromBits
        )
    }

    /// What a call may do to memory.
    pub fn effects(self) -> Effects {
        match self {
            Op::Perform(_, effects) => effects,
            Op::Call(_) | Op::TailCall(_) => Effects::Any,
            _ => Effects::None,
        }
    }

    /// Whether its value is always 1 or 0.
    pub fn is_truth(self) -> bool {
        matches!(self, Op::Compare(_) | Op::FloatCompare(_) | Op::Overflows(_))
    }

    pub fn result_type(self) -> Type {
        match self {
            Op::Parameter(own) => own,
            Op::Float(_) | Op::FloatOp(_) | Op::IntToFloat | Op::FromBits => Type::Float,
            _ => Type::Word,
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
        }
    }

    pub fn commutes(self) -> bool {
        !matches!(self, IntOp::Subtract | IntOp::ShiftLeft | IntOp::ShiftRight)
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

    /// For words. With NaN, floats have no such rule.
    pub fn negated(self) -> Condition {
        use Condition::*;
        let pairs =
            [(Equal, NotEqual), (Less, GreaterOrEqual), (LessOrEqual, Greater), (Below, NotBelow)];
        let partner =
            |(one, other)| (self == one).then_some(other).or((self == other).then_some(one));
        pairs.into_iter().find_map(partner).expect("every condition is in a pair")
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

    /// The operands that are held for the exit.
    pub fn held(&self) -> &[NodeId] {
        &self.operands[self.operands.len() - self.inst.exit.map_or(0, |(_, count)| count.into())..]
    }
}
