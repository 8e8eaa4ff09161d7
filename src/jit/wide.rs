//! Divides two words by one, which Cranelift has no instruction for.
//!
//! This is the method of Möller and Granlund: multiply by a reciprocal, and correct the estimate.
//! The reciprocal is an operation of its own, so it is folded for a constant divisor and hoisted
//! for one that a loop does not change.

use cranelift::codegen::ir::BlockArg;
use cranelift::prelude::*;

use super::arithmetic;
use super::entries::WORD;
use crate::opt::low::{WideOp, Width};

/// A positive word, with what dividing by it needs.
struct Divisor {
    /// How far to shift it until its top bit is set: at least 1.
    shift: Value,
    shifted: Value,
    reciprocal: Value,
}

/// The value of [`WideOp::Reciprocal`], by Newton's method from an estimate of 11 bits.
pub fn reciprocal(builder: &mut FunctionBuilder, divisor: Value) -> Value {
    let shift = builder.ins().clz(divisor);
    let shifted = builder.ins().ishl(divisor, shift);

    let top_9 = builder.ins().ushr_imm_s(shifted, 55);
    let scale = builder.ins().iconst(WORD, (1 << 19) - (3 << 8));
    let bits_11 = arithmetic::quotient(builder, Width::Narrow, [scale, top_9], None);

    let top_40 = builder.ins().ushr_imm_s(shifted, 24);
    let top_40 = builder.ins().iadd_imm_s(top_40, 1);
    let square = builder.ins().imul(bits_11, bits_11);
    let excess = builder.ins().imul(square, top_40);
    let excess = builder.ins().ushr_imm_s(excess, 40);
    let scaled = builder.ins().ishl_imm_s(bits_11, 11);
    let bits_21 = builder.ins().isub(scaled, excess);
    let bits_21 = builder.ins().iadd_imm_s(bits_21, -1);

    let (one, product) = (builder.ins().iconst(WORD, 1 << 60), builder.ins().imul(bits_21, top_40));
    let error = builder.ins().isub(one, product);
    let lack = builder.ins().imul(bits_21, error);
    let lack = builder.ins().ushr_imm_s(lack, 47);
    let scaled = builder.ins().ishl_imm_s(bits_21, 13);
    let bits_34 = builder.ins().iadd(scaled, lack);

    // The divisor has been shifted, so it is even, and its half is exact.
    let half = builder.ins().ushr_imm_s(shifted, 1);
    let product = builder.ins().imul(bits_34, half);
    let error = builder.ins().ineg(product);
    let lack = builder.ins().umulhi(bits_34, error);
    let lack = builder.ins().ushr_imm_s(lack, 1);
    let scaled = builder.ins().ishl_imm_s(bits_34, 31);
    let bits_64 = builder.ins().iadd(scaled, lack);

    let (_, excess) = multiply_add(builder, [bits_64, shifted], [shifted, shifted]);
    builder.ins().isub(bits_64, excess)
}

/// The value of [`WideOp::Quotient`] or [`WideOp::Remainder`].
pub fn divide(
    builder: &mut FunctionBuilder,
    op: WideOp,
    [low, high, by, reciprocal]: [Value; 4],
    constant: Option<i64>,
) -> Value {
    let [usual, general, done] = std::array::from_fn(|_| builder.create_block());
    let result = builder.append_block_param(done, WORD);
    let divisor = |builder: &mut FunctionBuilder| {
        let (shift, shifted) = match constant.filter(|&it| it > 0) {
            Some(by) => (
                builder.ins().iconst(WORD, i64::from(by.leading_zeros())),
                builder.ins().iconst(WORD, by << by.leading_zeros()),
            ),
            None => {
                let shift = builder.ins().clz(by);
                (shift, builder.ins().ishl(by, shift))
            }
        };
        Divisor { shift, shifted, reciprocal }
    };
    // One test shows that the dividend is not negative, and that one step of division will do.
    let is_usual = builder.ins().icmp(IntCC::UnsignedLessThan, high, by);
    builder.ins().brif(is_usual, usual, &[], general, &[]);

    builder.switch_to_block(usual);
    let prepared = divisor(builder);
    let found = step(builder, op, [low, high], &prepared);
    builder.ins().jump(done, &[BlockArg::from(found)]);

    builder.switch_to_block(general);
    let (prepared, sign) = (divisor(builder), builder.ins().sshr_imm_s(high, 63));
    let with_sign = |builder: &mut FunctionBuilder, word| {
        let flipped = builder.ins().bxor(word, sign);
        builder.ins().isub(flipped, sign)
    };
    let is_round = builder.ins().icmp_imm_s(IntCC::Equal, low, 0);
    let (negated, flipped) = (with_sign(builder, high), builder.ins().bxor(high, sign));
    let high = builder.ins().select(is_round, negated, flipped);
    let high = arithmetic::remainder(builder, Width::Unsigned, [high, by], constant);
    let low = with_sign(builder, low);
    let found = step(builder, op, [low, high], &prepared);
    let found = with_sign(builder, found);
    builder.ins().jump(done, &[BlockArg::from(found)]);
    builder.switch_to_block(done);
    result
}

/// Divides without signs. `high` must be below the divisor.
fn step(builder: &mut FunctionBuilder, op: WideOp, [low, high]: [Value; 2], by: &Divisor) -> Value {
    // A shift takes its distance modulo 64.
    let rest_of_word = builder.ins().ineg(by.shift);
    let spilled = builder.ins().ushr(low, rest_of_word);
    let (low, high) = (builder.ins().ishl(low, by.shift), builder.ins().ishl(high, by.shift));
    let high = builder.ins().bor(high, spilled);

    let above = builder.ins().iadd_imm_s(high, 1);
    let (fraction, estimate) = multiply_add(builder, [high, by.reciprocal], [low, above]);
    let product = builder.ins().imul(estimate, by.shifted);
    let rest = builder.ins().isub(low, product);

    let is_over = builder.ins().icmp(IntCC::UnsignedGreaterThan, rest, fraction);
    let restored = builder.ins().iadd(rest, by.shifted);
    let rest = builder.ins().select(is_over, restored, rest);
    if op == WideOp::Remainder {
        let reduced = builder.ins().isub(rest, by.shifted);
        let rest = builder.ins().umin(rest, reduced);
        return builder.ins().ushr(rest, by.shift);
    }
    let is_under = builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, rest, by.shifted);
    let [over, under] = [is_over, is_under].map(|truth| builder.ins().uextend(WORD, truth));
    let estimate = builder.ins().isub(estimate, over);
    builder.ins().iadd(estimate, under)
}

/// The low and high words of `a * b` plus a pair, without signs.
fn multiply_add(
    builder: &mut FunctionBuilder,
    [a, b]: [Value; 2],
    [low, high]: [Value; 2],
) -> (Value, Value) {
    let [a, b] = [a, b].map(|factor| builder.ins().uextend(types::I128, factor));
    let (product, addend) = (builder.ins().imul(a, b), builder.ins().iconcat(low, high));
    let sum = builder.ins().iadd(product, addend);
    builder.ins().isplit(sum)
}
