//! What a shared warning asks of a language.

use crate::runtime::Kind;

/// Something that a program lacks. The [shared rules](super::advice) find it, and each language's
/// [remedy](super::Language::remedy) says how to write it. Names are as the source has them.
#[derive(Clone, Copy)]
pub enum Need<'a> {
    /// A value must be of another kind before it is compared or used.
    Conversion { name: Option<&'a str>, from: Kind, to: Kind },
    /// A variable must be given a value before it is read.
    FirstValue { name: &'a str },
    /// A variable is to be set to zero.
    Reset { name: &'a str },
    /// A variable that is multiplied must start at one.
    Product { name: &'a str },
    /// A loop's body must change its counter.
    Step { name: &'a str },
    /// A statement that follows a loop belongs in it.
    LongerBody,
    /// A loop's condition is the wrong way round.
    Repetition,
    /// An inner loop's counter must be set back in each round of the outer loop.
    Restart { name: &'a str },
    /// What leaves a loop must stand under a condition.
    ConditionalExit,
    /// A value is to be added to what a variable holds, and not to replace it.
    Addition { name: &'a str },
    /// A statement changes `name`, and may have been meant to change `other`.
    OtherTarget { name: &'a str, other: &'a str },
    /// A function must give a value to its caller.
    Result,
    /// The value of `code` is to be kept, perhaps in the variable that it reads.
    Keeping { code: &'a str, name: Option<&'a str> },
    /// A comparison stands where an assignment was meant.
    AssignmentForComparison,
}
