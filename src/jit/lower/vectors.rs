//! The operations on vectors. The low IR has one type for them, and Cranelift one for each sort of
//! lane. All live in the same registers, so changing between them makes no code.

use cranelift::codegen::ir::{ConstantData, Endianness};
use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::arithmetic::{self, float_condition, int_condition};
use crate::opt::low::{Condition, FloatOp, IntOp, LaneOp, Op};

pub const WORDS: Type = types::I64X2;
pub const FLOATS: Type = types::F64X2;

impl Lowering<'_, '_> {
    pub(super) fn lanes(&mut self, inst: NodeId, op: LaneOp) -> Value {
        let (unit, nodes) = (self.unit, &self.unit.graph[inst].operands);
        if let (LaneOp::Splat(8) | LaneOp::Pair, Some(first), Some(second)) =
            (op, unit.as_word(nodes[0]), unit.as_word(nodes[nodes.len() - 1]))
        {
            let bytes = ConstantData::from([first.to_le_bytes(), second.to_le_bytes()].concat());
            let constant = self.builder.func.dfg.constants.insert(bytes);
            return self.builder.ins().vconst(WORDS, constant);
        }
        let of =
            if matches!(op, LaneOp::Float(_) | LaneOp::FloatCompare(_)) { FLOATS } else { WORDS };
        let operands: Vec<Value> =
            self.operands(inst).into_iter().map(|it| self.as_vector(of, it)).collect();
        let (a, b, ins) = (operands[0], operands[operands.len() - 1], self.builder.ins());
        match op {
            LaneOp::Splat(1) => {
                let byte = ins.ireduce(types::I8, a);
                self.builder.ins().splat(types::I8X16, byte)
            }
            LaneOp::Splat(_) => ins.splat(WORDS, a),
            LaneOp::Pair => {
                let first = ins.splat(WORDS, a);
                self.builder.ins().insertlane(first, b, 1)
            }
            LaneOp::Bits(IntOp::Multiply) => ins.imul(a, b),
            LaneOp::Bits(op) | LaneOp::Shift(op) => {
                arithmetic::on_ints(self.builder, op, [a, b], None)
            }
            LaneOp::Float(op) => arithmetic::on_floats(self.builder, op, [a, b]),
            LaneOp::Compare(condition) => ins.icmp(int_condition(condition), a, b),
            LaneOp::FloatCompare(condition) => ins.fcmp(float_condition(condition), a, b),
            LaneOp::Not => ins.bnot(a),
            LaneOp::Select => ins.bitselect(a, operands[1], b),
            LaneOp::Any => ins.vany_true(a),
            LaneOp::Lane(lane) => ins.extractlane(a, lane),
        }
    }

    /// A vector with this sort of lane. Any other value stays as it is.
    pub(super) fn as_vector(&mut self, of: Type, value: Value) -> Value {
        let own = self.builder.func.dfg.value_type(value);
        match own.is_vector() && own != of {
            true => self.builder.ins().bitcast(
                of,
                MemFlagsData::new().with_endianness(Endianness::Little),
                value,
            ),
            false => value,
        }
    }

    /// `b - a` is greater than `a - b` just when `a < b`, so an absolute value is a maximum too.
    fn is_difference(&self, node: NodeId, a: NodeId, b: NodeId) -> bool {
        let is_written = self.unit.op(node) == Op::FloatOp(FloatOp::Subtract);
        is_written && self.unit.graph[node].operands[..] == [a, b]
            || node == a && self.unit.op(b) == Op::Float(0)
    }

    /// Cranelift would branch to choose between floats, so the choice is made by a mask.
    pub(super) fn select_floats(&mut self, inst: NodeId) -> Option<Value> {
        let &[test, chosen, otherwise] = &self.unit.graph[inst].operands[..] else { return None };
        let Op::FloatCompare(condition) = self.unit.op(test) else { return None };
        let compared = &self.unit.graph[test].operands;
        let nodes = [compared[0], compared[1], chosen, otherwise];
        let [left, right, chosen, otherwise] = nodes.map(|node| self.value(node));
        // The lesser or the greater of two is one instruction, if Cranelift is asked in this form.
        let order = match condition {
            Condition::Less => Some([0, 1]),
            Condition::Greater => Some([1, 0]),
            _ => None,
        };
        let lesser_first = order.and_then(|order| {
            let [low, high] = order.map(|at| nodes[at]);
            if self.is_difference(nodes[2], high, low) && self.is_difference(nodes[3], low, high) {
                return Some([otherwise, chosen]);
            }
            [[low, high], [high, low]]
                .contains(&[nodes[2], nodes[3]])
                .then(|| order.map(|at| [left, right][at]))
        });
        if let Some([a, b]) = lesser_first {
            let is_less = self.builder.ins().fcmp(FloatCC::LessThan, a, b);
            return Some(self.builder.ins().select(is_less, chosen, otherwise));
        }
        let [left, right, chosen, otherwise] =
            [left, right, chosen, otherwise].map(|float| self.builder.ins().splat(FLOATS, float));
        let mask = self.builder.ins().fcmp(float_condition(condition), left, right);
        let mask = self.as_vector(FLOATS, mask);
        let both = self.builder.ins().bitselect(mask, chosen, otherwise);
        Some(self.builder.ins().extractlane(both, 0))
    }
}
