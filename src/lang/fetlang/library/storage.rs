//! Where a variable's value is kept at run time.

use super::stream::Handle;
use crate::lang::shared::SharedVariable;
use crate::runtime::{Global, Value};

#[derive(Clone)]
pub enum Storage {
    /// A fraction, or a chain. A chain's sequence is changed in place.
    Global(Global),
    Shared(SharedVariable),
    Bound(Bond),
    Stream(Handle),
    /// A fraction whose parts fit 64 bits, so that the collector need not know of it.
    Constant(Value),
    Clock,
    Random,
}

/// What a bound variable stands for while no loop holds that in registers.
#[derive(Clone, Copy)]
pub struct Bond {
    /// A chain, or the number of one of the [`super::helpers::Aliases`]; nil at first.
    pub anchor: Global,
    /// Which link of the chain.
    pub index: Global,
    /// Whether some `bind` makes it stand for a fraction variable.
    pub may_alias: bool,
}
