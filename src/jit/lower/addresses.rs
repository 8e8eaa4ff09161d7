//! How a load or store finds its place.
//!
//! A global's address is a constant of eight bytes, which each access would first put in a
//! register. Long code runs only as fast as the processor can decode it, so a unit with many such
//! accesses keeps one address in a register, and reaches the others from there.

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::opt::low::{Field, Op};

/// With fewer accesses than this, the register is worth more.
const LEAST_ACCESSES: usize = 100;

impl Lowering<'_, '_> {
    /// Call in the entry block.
    pub(super) fn choose_base(&mut self) {
        let unit = self.unit;
        let mut addresses = unit.insts().filter_map(|inst| match unit.op(inst) {
            Op::Load(Field::Global(_)) | Op::Store(Field::Global(_)) => {
                unit.as_word(unit.graph[inst].operands[0])
            }
            _ => None,
        });
        self.base = addresses.nth(LEAST_ACCESSES).map(|it| (self.address(it as usize), it));
    }

    /// A pointer, and the field's offset from it.
    pub(super) fn place(&mut self, field: Field, holder: NodeId) -> (Value, i32) {
        let offset = field.layout().offset as i32;
        if let (Field::Global(_), Some((base, origin))) = (field, self.base)
            && let Some(address) = self.unit.as_word(holder)
            && let Ok(distance) = i32::try_from(address - origin + i64::from(offset))
        {
            return (base, distance);
        }
        (self.value(holder), offset)
    }
}
