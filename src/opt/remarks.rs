//! What the optimiser did or could not do, for people: listings show it, and so does the profiler.

use std::fmt;

use super::exits::SiteId;

#[derive(Clone, Copy, Debug)]
pub struct Remark {
    /// The instruction that the remark is about. For a loop, that is the one at its top.
    pub site: SiteId,
    pub verdict: Verdict,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    /// This many of a loop's checks are made before it, and not in each round.
    Predicated(usize),
    NotPredicated(Obstacle),
    /// The loop does this many rounds at a time.
    Vectorised(usize),
    NotVectorised(Obstacle),
    NotInlined(Hindrance),
    /// A call has reached this many functions, and goes to some of them through a pointer.
    ManyCallees(usize),
    /// A store gives a record's field values of several kinds.
    ChangingField,
}

/// What keeps a call from being inlined.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hindrance {
    Unsettled,
    Recursive,
    Large,
    Deep,
    Budget,
    Rare,
    Forks,
}

impl fmt::Display for Hindrance {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Hindrance::Unsettled => "too little is known of the function, or that kept changing",
            Hindrance::Recursive => "the function is recursive",
            Hindrance::Large => "the function is too large",
            Hindrance::Deep => "it lies within too many calls that were inlined",
            Hindrance::Budget => "too much has been inlined around it already",
            Hindrance::Rare => "the code around it seldom takes this path",
            Hindrance::Forks => "it lies within calls that each reach several functions",
        })
    }
}

/// What keeps a loop from being predicated or vectorised.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Calls,
    NotCounted,
    Failed,
    Branches,
    Large,
    Strides,
    FloatSum,
    Carried,
    Checks,
    Operation,
    Packing,
    NoLists,
    Dependent,
}

impl fmt::Display for Obstacle {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Obstacle::Calls => "it calls a function or a helper, or makes an object",
            Obstacle::NotCounted => "it does not count up or down to a limit that stays the same",
            Obstacle::Failed => "the checks before it have failed, as they may if it leaves early",
            Obstacle::Branches => "it has a branch, or another way out",
            Obstacle::Large => "it is too long",
            Obstacle::Strides => "it does not go along all its lists one item a round",
            Obstacle::FloatSum => "each round needs a float from the one before, and reordering floats would change the result",
            Obstacle::Carried => "each round needs a value from the one before",
            Obstacle::Checks => "it still checks an index or a counter in each round",
            Obstacle::Operation => "it has an operation that vectors lack, such as a division of integers",
            Obstacle::Packing => "its items are not all integers or all floats, packed in a word each",
            Obstacle::NoLists => "it goes along no list",
            Obstacle::Dependent => "each round reads an item that one just before it stored",
        })
    }
}

impl fmt::Display for Verdict {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Verdict::NotInlined(hindrance) => write!(f, "not inlined: {hindrance}"),
            Verdict::ManyCallees(_) => write!(f, "not inlined: the call reaches many functions"),
            Verdict::ChangingField => write!(f, "a field's type keeps changing"),
            Verdict::Predicated(1) => write!(f, "predicated: 1 check is made before it"),
            Verdict::Predicated(count) => {
                write!(f, "predicated: {count} checks are made before it")
            }
            Verdict::NotPredicated(obstacle) => write!(f, "not predicated: {obstacle}"),
            Verdict::Vectorised(rounds) => {
                write!(f, "vectorised: it does {rounds} rounds at a time")
            }
            Verdict::NotVectorised(obstacle) => write!(f, "not vectorised: {obstacle}"),
        }
    }
}
