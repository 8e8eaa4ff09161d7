//! The operations whose values depend on their operands alone.

use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::arithmetic::{self, float_condition, int_condition};
use crate::jit::entries::WORD;
use crate::opt::low::{self, Field, Home, Op, Pattern};
use crate::runtime::heap::{BLOCK_BYTES, CARD_BYTES, CARDS};
use crate::runtime::{Flags, Kind, Kinds, Nibble, Part, Sequence};

impl Lowering<'_, '_> {
    pub(super) fn pure(&mut self, inst: NodeId) -> Value {
        let (op, nodes) = (self.unit.op(inst), &self.unit.graph[inst].operands);
        match op {
            Op::Select(low::Type::Float) if let Some(chosen) = self.select_floats(inst) => {
                return chosen;
            }
            Op::Lanes(op) => return self.lanes(inst, op),
            Op::Select(_) => {
                let condition = self.condition(nodes[0]);
                let (a, b) = (self.value(nodes[1]), self.value(nodes[2]));
                return self.builder.ins().select(condition, a, b);
            }
            Op::Wide(op) => return self.wide(inst, op),
            Op::Elementary(which) => return self.elementary(inst, which),
            Op::Not if let Some(negation) = self.negated_test(nodes[0]) => return negation,
            Op::Not => {
                let truth = self.condition(nodes[0]);
                return self.builder.ins().icmp_imm_s(IntCC::Equal, truth, 0);
            }
            Op::Is(kinds) => return self.is(kinds, nodes[0]),
            Op::Exact(_) if let Some(result) = self.result_of_check(nodes[2]) => return result,
            _ => {}
        }
        let operands = self.operands(inst);
        let (a, b) = (operands[0], operands[operands.len() - 1]);
        let constant = self.unit.as_int(nodes[operands.len() - 1]);
        let ins = self.builder.ins();
        match op {
            Op::Bits(op) | Op::Exact(op) | Op::Logic(op) => {
                arithmetic::on_ints(self.builder, op, [a, b], constant)
            }
            Op::FloatOp(op) => arithmetic::on_floats(self.builder, op, [a, b]),
            Op::Reciprocal => arithmetic::reciprocal(self.builder, a),
            Op::QuotientBy(width) => {
                arithmetic::quotient_by(self.builder, width, [a, operands[1], b])
            }
            Op::RemainderBy(width) => {
                arithmetic::remainder_by(self.builder, width, [a, operands[1], b])
            }
            Op::Compare(condition) => ins.icmp(int_condition(condition), a, b),
            Op::FloatCompare(condition) => ins.fcmp(float_condition(condition), a, b),
            Op::IntToFloat => ins.fcvt_from_sint(types::F64, a),
            Op::FloatToInt => ins.fcvt_to_sint_sat(WORD, a),
            Op::ToBits => ins.bitcast(WORD, MemFlagsData::new(), a),
            Op::FromBits | Op::Unbox(Kind::Float) => {
                ins.bitcast(types::F64, MemFlagsData::new(), a)
            }
            Op::Interior => ins.iadd_imm_s(a, Field::ShortWord(0).layout().offset as i64),
            Op::Window(Home::Cell) => ins.iadd_imm_s(a, size_of::<Sequence>() as i64),
            Op::Window(_) => {
                let own = ins.iadd_imm_s(a, size_of::<Sequence>() as i64);
                let flag = i64::from(Flags::INDIRECT.bits());
                let is_indirect = self.builder.ins().band_imm_s(operands[1], flag);
                self.builder.ins().select(is_indirect, b, own)
            }
            Op::Field(index, packing) => {
                ins.iadd_imm_s(a, i64::from(index) * packing.width() as i64)
            }
            Op::TagOf(part) => {
                let nibble = self.nibble(part, a);
                let origin = self.builder.ins().iconst(WORD, Nibble::ORIGIN);
                self.builder.ins().isub(origin, nibble)
            }
            Op::Matches(pattern) => self.matches(pattern, a, IntCC::Equal),
            Op::LeadingZeros => ins.clz(a),
            Op::Card(_) if let Some(object) = self.unit.as_word(nodes[0]) => {
                let card = (object as usize / CARD_BYTES % CARDS) as i64;
                ins.iconst(WORD, (object & -(BLOCK_BYTES as i64)) + card)
            }
            Op::Card(_) => {
                let block = ins.band_imm_s(a, -(BLOCK_BYTES as i64));
                let card = self.builder.ins().ushr_imm_s(a, i64::from(CARD_BYTES.ilog2()));
                let card = self.builder.ins().band_imm_s(card, CARDS as i64 - 1);
                self.builder.ins().iadd(block, card)
            }
            Op::Element(packing) if let Some(index) = self.unit.as_int(nodes[1]) => {
                ins.iadd_imm_s(a, index.wrapping_mul(packing.width() as i64))
            }
            Op::Element(packing) | Op::Elements(packing, _) => {
                let offset =
                    arithmetic::multiply(self.builder, [b, b], Some(packing.width() as i64));
                self.builder.ins().iadd(a, offset)
            }
            Op::Bucket => self.bucket(a, operands[1], b),
            Op::Entry => self.entry(a, b),
            Op::Within(low, high) => arithmetic::within(self.builder, a, (low, high), true),
            Op::PointsAt(kind) => self.points_at(inst, kind, a),
            Op::Overflows(op) => {
                let (result, overflows) = arithmetic::overflows(self.builder, op, [a, b], constant);
                self.checked.extend(result.map(|result| (inst, result)));
                overflows
            }
            Op::Quotient(width) => arithmetic::quotient(self.builder, width, [a, b], constant),
            Op::Remainder(width) => arithmetic::remainder(self.builder, width, [a, b], constant),
            Op::Gcd => arithmetic::gcd(self.builder, a, b),
            _ => unreachable!("{op:?} is not pure, or makes no code"),
        }
    }

    /// A value that is not zero where `condition` is false, if that costs no more than it does.
    pub(super) fn negation(&mut self, condition: NodeId) -> Option<Value> {
        match self.unit.op(condition) {
            Op::Not => Some(self.condition(self.unit.graph[condition].operands[0])),
            _ => self.negated_test(condition),
        }
    }

    /// The opposite of a comparison, as another.
    fn negated_test(&mut self, condition: NodeId) -> Option<Value> {
        let nodes = &self.unit.graph[condition].operands;
        Some(match self.unit.op(condition) {
            Op::Compare(holds) => {
                let (a, b) = (self.value(nodes[0]), self.value(nodes[1]));
                self.builder.ins().icmp(int_condition(holds.negated()), a, b)
            }
            Op::Within(low, high) => {
                let word = self.value(nodes[0]);
                arithmetic::within(self.builder, word, (low, high), false)
            }
            Op::Matches(pattern) => {
                let shape = self.value(nodes[0]);
                self.matches(pattern, shape, IntCC::NotEqual)
            }
            Op::Is(kinds) => self.is(kinds.others(), nodes[0]),
            _ => return None,
        })
    }

    /// The sum or product, if the overflow check behind a proof has worked it out already.
    fn result_of_check(&self, proof: NodeId) -> Option<Value> {
        let is_run = matches!(self.unit.op(proof), Op::Guard(_) | Op::Given(_));
        let condition = self.unit.graph[proof].operands.first().filter(|_| is_run)?;
        self.checked.get(condition).copied().filter(|_| !self.uses.is_deferred(*condition))
    }

    fn nibble(&mut self, part: Part, shape: Value) -> Value {
        let shifted = self.builder.ins().ushr_imm_s(shape, i64::from(part.shift()));
        self.builder.ins().band_imm_s(shifted, Nibble::MASK as i64)
    }

    /// An instruction has room for a constant of 32 bits, so that width is used where it will do.
    fn matches(&mut self, pattern: Pattern, mut shape: Value, condition: IntCC) -> Value {
        let of = if u32::try_from(pattern.mask).is_ok() { types::I32 } else { WORD };
        if of != WORD {
            shape = self.builder.ins().ireduce(of, shape);
        }
        let [mask, bits] =
            [pattern.mask, pattern.bits].map(|it| self.builder.ins().iconst(of, it as i64));
        let masked = self.builder.ins().band(shape, mask);
        self.builder.ins().icmp(condition, masked, bits)
    }

    fn is(&mut self, kinds: Kinds, tag: NodeId) -> Value {
        let (wanted, others) = (kinds.tag_ranges(), kinds.others().tag_ranges());
        // A tag from a shape has only sixteen values, so one bit for each can hold the answer.
        if let Op::TagOf(part) = self.unit.op(tag)
            && wanted.len().min(others.len()) > 1
        {
            let nibbles = kinds.iter().filter_map(Nibble::of_kind);
            let answers = self.address(nibbles.map(|it| 1 << it.bits()).sum());
            let shape = self.value(self.unit.graph[tag].operands[0]);
            let nibble = self.nibble(part, shape);
            let answer = self.builder.ins().ushr(answers, nibble);
            let answer = self.builder.ins().band_imm_s(answer, 1);
            return self.builder.ins().icmp_imm_s(IntCC::NotEqual, answer, 0);
        }
        let tag = self.value(tag);
        let is_inside = wanted.len() <= others.len();
        let mut result = None;
        for bounds in if is_inside { wanted } else { others } {
            let test = arithmetic::within(self.builder, tag, bounds, is_inside);
            result = Some(match result {
                Some(so_far) if is_inside => self.builder.ins().bor(so_far, test),
                Some(so_far) => self.builder.ins().band(so_far, test),
                None => test,
            });
        }
        result.unwrap_or_else(|| self.builder.ins().iconst(types::I8, i64::from(!is_inside)))
    }
}
