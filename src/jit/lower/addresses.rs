//! How a load or store finds its place.
//!
//! A global's address is a constant of eight bytes, which each access would first put in a
//! register. Long code runs only as fast as the processor can decode it, so a unit with many such
//! accesses keeps one address in a register, and reaches the others from there.

use cranelift::prelude::*;

use super::Lowering;
use super::uses::{is_alias, real_operands};
use crate::ir::NodeId;
use crate::jit::arithmetic;
use crate::opt::low::{Field, Home, Op};
use crate::runtime::Sequence;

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
        let (holder, offset) = self.fixed_distance(holder, offset);
        let (Op::Element(packing) | Op::Elements(packing, _)) = self.unit.op(holder) else {
            return (self.value(holder), offset);
        };
        // Worked out afresh for each access, the sum becomes part of its instruction.
        let (operands, width) = (&self.unit.graph[holder].operands, packing.width() as i64);
        let (base, constant) = self.unit.split_offset(operands[1]);
        let further =
            constant.checked_mul(width).and_then(|it| i32::try_from(it).ok()?.checked_add(offset));
        let (index, offset) = further.map_or((operands[1], offset), |further| (base, further));
        let (items, offset) = self.fixed_distance(operands[0], offset);
        let (items, index) = (self.value(items), self.value(index));
        let scaled = arithmetic::multiply(self.builder, [index, index], Some(width));
        (self.builder.ins().iadd(items, scaled), offset)
    }

    /// Looks through pointers that lie a constant way into another, so that they take no register.
    fn fixed_distance(&self, pointer: NodeId, offset: i32) -> (NodeId, i32) {
        let operands = real_operands(self.unit, pointer);
        let distance = match self.unit.op(pointer) {
            op if is_alias(op) => Some(0),
            Op::Window(Home::Cell) => Some(size_of::<Sequence>() as i64),
            Op::Field(index, packing) => Some(i64::from(index) * packing.width() as i64),
            Op::Element(packing) => {
                self.unit.as_int(operands[1]).and_then(|it| it.checked_mul(packing.width() as i64))
            }
            _ => None,
        };
        match distance.and_then(|it| i32::try_from(it).ok()?.checked_add(offset)) {
            Some(offset) => self.fixed_distance(operands[0], offset),
            None => (pointer, offset),
        }
    }
}
