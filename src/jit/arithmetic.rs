//! The operations that take more than one Cranelift instruction to do well.

use cranelift::codegen::ir::BlockArg;
use cranelift::prelude::*;

use super::entries::{TRUSTED, WORD};
use crate::opt::low::{Condition, IntOp, Range};

const TABLE_SIDE: usize = 256;

/// Whether `a op b` overflows, and the result too if the check has worked it out. Cranelift turns
/// the processor's flag into a byte and tests that, so with a constant `b` it is quicker to compare
/// `a` with the bounds.
pub fn overflows(
    builder: &mut FunctionBuilder,
    op: IntOp,
    [a, b]: [Value; 2],
    constant: Option<i64>,
) -> (Option<Value>, Value) {
    let addend = if op == IntOp::Subtract { constant.and_then(i64::checked_neg) } else { constant };
    let with_result = |(result, overflows)| (Some(result), overflows);
    match (op, addend) {
        (IntOp::Multiply, Some(factor @ 2..)) => {
            let (least, most) = (i64::MIN / factor, i64::MAX / factor);
            let above_least = builder.ins().iadd_imm_s(a, -least);
            (
                None,
                builder.ins().icmp_imm_s(
                    IntCC::UnsignedGreaterThan,
                    above_least,
                    most.wrapping_sub(least),
                ),
            )
        }
        (IntOp::Multiply, _) => with_result(builder.ins().smul_overflow(a, b)),
        (_, Some(addend @ 0..)) => {
            (None, builder.ins().icmp_imm_s(IntCC::SignedGreaterThan, a, i64::MAX - addend))
        }
        (_, Some(addend)) => {
            (None, builder.ins().icmp_imm_s(IntCC::SignedLessThan, a, i64::MIN - addend))
        }
        (IntOp::Add, None) => with_result(builder.ins().sadd_overflow(a, b)),
        (_, None) => with_result(builder.ins().ssub_overflow(a, b)),
    }
}

pub fn divide(
    builder: &mut FunctionBuilder,
    wants_remainder: bool,
    range: Range,
    operands: [Value; 2],
    constant: Option<i64>,
) -> Value {
    let [a, b] = operands;
    match (range, constant) {
        (Range::InFloats, _) => {
            let [dividend, divisor] =
                operands.map(|operand| builder.ins().fcvt_from_sint(types::F64, operand));
            let quotient = builder.ins().fdiv(dividend, divisor);
            // Adding 2⁵² leaves a whole float's value in its low bits, with none of a conversion's checks.
            let (whole, shift) =
                (builder.ins().floor(quotient), builder.ins().f64const(2f64.powi(52)));
            let shifted = builder.ins().fadd(whole, shift);
            let bits = builder.ins().bitcast(WORD, MemFlagsData::new(), shifted);
            let low = builder.ins().ireduce(types::I32, bits);
            let quotient = builder.ins().uextend(WORD, low);
            if !wants_remainder {
                return quotient;
            }
            let product = builder.ins().imul(quotient, b);
            builder.ins().isub(a, product)
        }
        (Range::Signed, _) if wants_remainder => builder.ins().srem(a, b),
        (Range::Signed, _) => builder.ins().sdiv(a, b),
        (_, Some(by @ 1..)) if by.count_ones() == 1 && wants_remainder => {
            builder.ins().band_imm_s(a, by - 1)
        }
        (_, Some(by @ 1..)) if by.count_ones() == 1 => {
            builder.ins().ushr_imm_s(a, i64::from(by.ilog2()))
        }
        (Range::Unsigned32, Some(by @ 1..)) => {
            // With 64 bits of reciprocal, the high word of one product is exact for 32-bit operands.
            let reciprocal = builder.ins().iconst(WORD, (u64::MAX / by as u64 + 1) as i64);
            if !wants_remainder {
                return builder.ins().umulhi(a, reciprocal);
            }
            let fraction = builder.ins().imul(a, reciprocal);
            builder.ins().umulhi(fraction, b)
        }
        (Range::Unsigned32, _) => {
            let [a, b] = operands.map(|operand| builder.ins().ireduce(types::I32, operand));
            let result =
                if wants_remainder { builder.ins().urem(a, b) } else { builder.ins().udiv(a, b) };
            builder.ins().uextend(WORD, result)
        }
        (Range::Unsigned, _) if wants_remainder => builder.ins().urem(a, b),
        (Range::Unsigned, _) => builder.ins().udiv(a, b),
    }
}

/// Euclid's steps until both numbers are small, then a table. `b` is not zero.
pub fn gcd(builder: &mut FunctionBuilder, a: Value, b: Value) -> Value {
    let [test, step, look_up, done] = std::array::from_fn(|_| builder.create_block());
    let [larger, smaller] = [(); 2].map(|()| builder.append_block_param(test, WORD));
    let result = builder.append_block_param(done, WORD);
    builder.ins().jump(test, &[a, b].map(BlockArg::from));

    builder.switch_to_block(test);
    let both = builder.ins().bor(larger, smaller);
    let is_small = builder.ins().icmp_imm_s(IntCC::UnsignedLessThan, both, TABLE_SIDE as i64);
    builder.ins().brif(is_small, look_up, &[], step, &[]);

    builder.switch_to_block(step);
    let rest = builder.ins().urem(larger, smaller);
    builder.ins().brif(rest, test, &[smaller, rest].map(BlockArg::from), done, &[smaller.into()]);

    builder.switch_to_block(look_up);
    let row = builder.ins().imul_imm_s(larger, TABLE_SIDE as i64);
    let row = builder.ins().iadd_imm_s(row, gcd_table().as_ptr() as i64);
    let entry = builder.ins().iadd(row, smaller);
    let found = builder.ins().uload8(WORD, TRUSTED, entry, 0);
    builder.ins().jump(done, &[found.into()]);
    builder.switch_to_block(done);
    result
}

fn gcd_table() -> &'static [u8] {
    static TABLE: std::sync::OnceLock<Vec<u8>> = std::sync::OnceLock::new();
    TABLE.get_or_init(|| {
        let mut table = vec![0; TABLE_SIDE * TABLE_SIDE];
        for (a, b) in (0..TABLE_SIDE).flat_map(|a| (0..=a).map(move |b| (a, b))) {
            let common = if b == 0 { a as u8 } else { table[(a - b) * TABLE_SIDE + b] };
            (table[a * TABLE_SIDE + b], table[b * TABLE_SIDE + a]) = (common, common);
        }
        table
    })
}

pub fn int_condition(condition: Condition) -> IntCC {
    match condition {
        Condition::Equal => IntCC::Equal,
        Condition::NotEqual => IntCC::NotEqual,
        Condition::Less => IntCC::SignedLessThan,
        Condition::LessOrEqual => IntCC::SignedLessThanOrEqual,
        Condition::Greater => IntCC::SignedGreaterThan,
        Condition::GreaterOrEqual => IntCC::SignedGreaterThanOrEqual,
        Condition::Below => IntCC::UnsignedLessThan,
        Condition::NotBelow => IntCC::UnsignedGreaterThanOrEqual,
    }
}

pub fn float_condition(condition: Condition) -> FloatCC {
    match condition {
        Condition::Equal => FloatCC::Equal,
        Condition::NotEqual => FloatCC::NotEqual,
        Condition::Less | Condition::Below => FloatCC::LessThan,
        Condition::LessOrEqual => FloatCC::LessThanOrEqual,
        Condition::Greater => FloatCC::GreaterThan,
        Condition::GreaterOrEqual | Condition::NotBelow => FloatCC::GreaterThanOrEqual,
    }
}
