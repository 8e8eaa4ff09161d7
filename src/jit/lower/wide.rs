//! The operations on integers of two words.

use cranelift::codegen::ir::BlockArg;
use cranelift::prelude::*;

use super::Lowering;
use crate::ir::NodeId;
use crate::jit::entries::WORD;
use crate::jit::wide;
use crate::opt::low::WideOp;
use crate::runtime::tag;

impl Lowering<'_, '_> {
    pub(super) fn wide(&mut self, inst: NodeId, op: WideOp) -> Value {
        let (operands, helpers) = (self.operands(inst), self.environment.helpers);
        match (op, &operands[..]) {
            (WideOp::HighProduct, &[a, b]) => self.builder.ins().smulhi(a, b),
            (WideOp::HighUnsignedProduct, &[a, b]) => self.builder.ins().umulhi(a, b),
            (WideOp::Reciprocal, &[divisor]) => wide::reciprocal(self.builder, divisor),
            (WideOp::Quotient | WideOp::Remainder, &[low, high, by, reciprocal]) => {
                let constant = self.unit.as_int(self.unit.graph[inst].operands[2]);
                wide::divide(self.builder, op, [low, high, by, reciprocal], constant)
            }
            (WideOp::Pack, &[low, high]) => {
                let sign = self.builder.ins().sshr_imm_s(low, 63);
                let is_big = self.builder.ins().icmp(IntCC::NotEqual, high, sign);
                self.unless_big(inst, (is_big, low), helpers.big_int, &operands)
            }
            (WideOp::PackUnsigned, &[low, high]) => {
                let top_bit = self.builder.ins().ushr_imm_s(low, 63);
                let is_big = self.builder.ins().bor(high, top_bit);
                self.unless_big(inst, (is_big, low), helpers.unsigned_big_int, &operands)
            }
            (WideOp::Low | WideOp::High, &[tag, bits]) => {
                let (word, index) = match op {
                    WideOp::Low => (bits, self.address(0)),
                    _ => (self.builder.ins().sshr_imm_s(bits, 63), self.address(1)),
                };
                let is_big = self.builder.ins().icmp_imm_s(IntCC::Equal, tag, tag::BIG_INT);
                self.unless_big(inst, (is_big, word), helpers.word_of_big_int, &[bits, index])
            }
            _ => unreachable!("the verifier has counted the operands of {op:?}"),
        }
    }

    /// Gives `word`, or for a big integer, what the helper does.
    fn unless_big(
        &mut self,
        inst: NodeId,
        (is_big, word): (Value, Value),
        helper: usize,
        operands: &[Value],
    ) -> Value {
        let [big, done] = std::array::from_fn(|_| self.builder.create_block());
        let result = self.builder.append_block_param(done, WORD);
        self.builder.ins().brif(is_big, big, &[], done, &[BlockArg::from(word)]);
        self.builder.switch_to_block(big);
        self.builder.set_cold_block(big);
        let given = self.call_helper(inst, helper, operands, 1).expect("it gives a word");
        self.builder.ins().jump(done, &[BlockArg::from(given)]);
        self.builder.switch_to_block(done);
        result
    }
}
