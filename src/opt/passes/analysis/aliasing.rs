//! Alias analysis: whether a store may change what a load reads.

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::{Field, Half, Op};

/// A field, in one holder if that can be told from all others.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct Place {
    pub field: Field,
    /// A constant address, or an item's constant index.
    pub which: Option<i64>,
}

impl Place {
    pub fn of(unit: &Unit, field: Field, holder: NodeId) -> Place {
        let which = match unit.op(holder) {
            Op::Element(_) => unit.as_int(unit.graph[holder].operands[1]),
            Op::Field(index, _) => Some(index.into()),
            _ => unit.as_word(holder),
        };
        let field = match field {
            Field::GrownExtent => Field::Extent,
            Field::Lanes(packing, _) => Field::Item(packing, Half::Bits),
            field => field,
        };
        Place { field, which }
    }

    pub fn may_be(self, other: Place) -> bool {
        self.which.zip(other.which).is_none_or(|(a, b)| a == b)
            && (self.field == other.field || self.field.aliases().any(|it| it == other.field))
    }
}
