//! The kinds of work that are slow beside a machine instruction.
//!
//! Like a fault, a cost is a fact and not a sentence. The profiler finds which ones a program pays,
//! and its language's [`Vocabulary`](super::Vocabulary) says what to write instead.

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cost {
    /// Arithmetic on integers that need more than one machine word.
    BigIntegers,
    /// The same, where two words are enough, and it is done inline.
    WideIntegers,
    /// Arithmetic on fractions with a part of more than one word.
    BigFractions,
    /// Keeping small fractions in lowest terms.
    Fractions,
    FloatRemainder,
    /// Making a short string of two others.
    Join,
    /// Adding a short string to a long one, in the room beside it.
    Append,
    /// Any other join that makes a long one.
    LongJoin,
    /// The same, where the second operand has just been joined itself.
    NestedJoin,
    ComparingStrings,
    ComparingSequences,
    /// Finding a rune in a string that is stored in pieces.
    Rope,
    NewClosure,
    /// A box for a variable that closures share.
    NewCell,
    NewSequence,
    Copy,
    /// Extending a sequence's row of slots.
    Growth,
    /// Setting a slot in a row that is not packed as compiled code expects.
    OtherPacking,
    /// Reaching a slot that is not in that row.
    FarSlot,
    /// Finding or changing the length of a sequence that has gaps.
    Length,
    SetMain,
    Wait,
    Spawn,
    Throw,
    /// An operation that fails, and is caught.
    Fault,
    /// A [`Native`](super::Native), by its name.
    Native(&'static str),
    /// Any other operation on kinds of value for which it has no fast path.
    MixedKinds,
}
