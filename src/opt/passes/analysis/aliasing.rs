//! Alias analysis: whether a store may change what a load reads.

use crate::ir::NodeId;
use crate::opt::Unit;
use crate::opt::low::{Field, Half, Op};
use crate::runtime::dict::Form;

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

    /// What a search of a dict reads. Searches for different forms count as different places.
    pub fn of_search(form: Form) -> Place {
        Place { field: Field::Chain, which: Some(form.0.into()) }
    }

    pub fn may_be(self, other: Place) -> bool {
        self.which.zip(other.which).is_none_or(|(a, b)| a == b)
            && (self.field == other.field || self.field.aliases().any(|it| it == other.field))
    }
}
