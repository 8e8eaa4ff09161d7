//! The operations that take more than one Cranelift instruction to do well.

use cranelift::codegen::ir::BlockArg;
use cranelift::codegen::ir::condcodes::CondCode;
use cranelift::prelude::*;

use super::entries::{TRUSTED, WORD};
use crate::opt::low::{Condition, FloatOp, IntOp, Width};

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

/// Whether a word lies within the bounds, or with `is_inside` false, outside them.
pub fn within(
    builder: &mut FunctionBuilder,
    word: Value,
    (low, high): (i64, i64),
    is_inside: bool,
) -> Value {
    let (condition, word, bound) = match (low, high) {
        _ if low == high => (IntCC::Equal, word, low),
        (i64::MIN, _) => (IntCC::SignedLessThanOrEqual, word, high),
        (_, i64::MAX) => (IntCC::SignedGreaterThanOrEqual, word, low),
        (0, _) => (IntCC::UnsignedLessThanOrEqual, word, high),
        _ => {
            let above_low = builder.ins().iadd_imm_s(word, -low);
            (IntCC::UnsignedLessThanOrEqual, above_low, high.wrapping_sub(low))
        }
    };
    let condition = if is_inside { condition } else { condition.complement() };
    builder.ins().icmp_imm_s(condition, word, bound)
}

/// Emits an operation on two words. `constant` is what `b` is, if that is known.
pub fn on_ints(
    builder: &mut FunctionBuilder,
    op: IntOp,
    [a, b]: [Value; 2],
    constant: Option<i64>,
) -> Value {
    let ins = builder.ins();
    match op {
        IntOp::Add => ins.iadd(a, b),
        IntOp::Subtract => ins.isub(a, b),
        IntOp::Multiply => multiply(builder, [a, b], constant),
        IntOp::And => ins.band(a, b),
        IntOp::Or => ins.bor(a, b),
        IntOp::Xor => ins.bxor(a, b),
        IntOp::ShiftLeft => ins.ishl(a, b),
        IntOp::ShiftRight => ins.sshr(a, b),
        IntOp::ShiftRightUnsigned => ins.ushr(a, b),
    }
}

pub fn on_floats(builder: &mut FunctionBuilder, op: FloatOp, [a, b]: [Value; 2]) -> Value {
    let ins = builder.ins();
    match op {
        FloatOp::Add => ins.fadd(a, b),
        FloatOp::Subtract => ins.fsub(a, b),
        FloatOp::Multiply => ins.fmul(a, b),
        FloatOp::Divide => ins.fdiv(a, b),
        FloatOp::Sqrt => ins.sqrt(a),
        FloatOp::Floor => ins.floor(a),
        FloatOp::Ceil => ins.ceil(a),
        FloatOp::Truncate => ins.trunc(a),
        FloatOp::Abs => ins.fabs(a),
    }
}

pub fn multiply(builder: &mut FunctionBuilder, [a, b]: [Value; 2], constant: Option<i64>) -> Value {
    match constant {
        Some(1) => a,
        Some(factor @ 2..) if factor.count_ones() == 1 => {
            builder.ins().ishl_imm_s(a, i64::from(factor.ilog2()))
        }
        Some(factor @ (3 | 5 | 9)) => {
            let shifted = builder.ins().ishl_imm_s(a, i64::from(factor.ilog2()));
            builder.ins().iadd(a, shifted)
        }
        _ => builder.ins().imul(a, b),
    }
}

pub fn quotient(
    builder: &mut FunctionBuilder,
    width: Width,
    operands: [Value; 2],
    constant: Option<i64>,
) -> Value {
    let [a, b] = operands;
    match (width, constant.filter(|&by| by > 1)) {
        (Width::Signed, Some(by)) => {
            // Divides the magnitude, and puts the sign back.
            let sign = builder.ins().sshr_imm_s(a, 63);
            let with_sign = |builder: &mut FunctionBuilder, value| {
                let flipped = builder.ins().bxor(value, sign);
                builder.ins().isub(flipped, sign)
            };
            let magnitude = with_sign(builder, a);
            let quotient = quotient(builder, Width::Unsigned, [magnitude, b], Some(by));
            with_sign(builder, quotient)
        }
        (_, Some(by)) if by.count_ones() == 1 => builder.ins().ushr_imm_s(a, i64::from(by.ilog2())),
        // The high word of a product with the reciprocal, rounded up, is exact if the reciprocal
        // has as many bits as the dividend and the divisor together.
        (Width::Unsigned, Some(by)) => {
            let reciprocal = builder
                .ins()
                .iconst(WORD, (1u128 << (64 + by.ilog2())).div_ceil(by as u128) as i64);
            let high = builder.ins().umulhi(a, reciprocal);
            builder.ins().ushr_imm_s(high, i64::from(by.ilog2()))
        }
        (_, Some(by)) => {
            let reciprocal = narrow_reciprocal(builder, by);
            builder.ins().umulhi(a, reciprocal)
        }
        (Width::Narrow, None) => {
            in_32_bits(builder, operands, |builder, a, b| builder.ins().udiv(a, b))
        }
        (Width::Unsigned, None) => builder.ins().udiv(a, b),
        (Width::Signed, None) => builder.ins().sdiv(a, b),
    }
}

pub fn remainder(
    builder: &mut FunctionBuilder,
    width: Width,
    operands: [Value; 2],
    constant: Option<i64>,
) -> Value {
    let [a, b] = operands;
    match (width, constant.filter(|&by| by > 1)) {
        (Width::Narrow | Width::Unsigned, Some(by)) if by.count_ones() == 1 => {
            builder.ins().band_imm_s(a, by - 1)
        }
        (Width::Narrow, Some(by)) => {
            let reciprocal = narrow_reciprocal(builder, by);
            let fraction = builder.ins().imul(a, reciprocal);
            builder.ins().umulhi(fraction, b)
        }
        (_, Some(_)) => {
            let quotient = quotient(builder, width, operands, constant);
            let product = multiply(builder, [quotient, b], constant);
            builder.ins().isub(a, product)
        }
        (Width::Narrow, None) => {
            in_32_bits(builder, operands, |builder, a, b| builder.ins().urem(a, b))
        }
        (Width::Unsigned, None) => builder.ins().urem(a, b),
        (Width::Signed, None) => builder.ins().srem(a, b),
    }
}

/// A divisor's reciprocal. It is worked out before a loop, when the divisor may yet be zero.
pub fn reciprocal(builder: &mut FunctionBuilder, divisor: Value) -> Value {
    let [ones, one] = [-1, 1].map(|int| builder.ins().iconst(WORD, int));
    let divisor = builder.ins().umax(divisor, one);
    builder.ins().udiv(ones, divisor)
}

/// The reciprocal is rounded down. For a narrow dividend, adding one to that makes up for it. For
/// any other, the product falls short by at most one, which the remainder shows.
pub fn quotient_by(
    builder: &mut FunctionBuilder,
    width: Width,
    [a, b, reciprocal]: [Value; 3],
) -> Value {
    if width == Width::Narrow {
        let above = builder.ins().iadd_imm_s(a, 1);
        return builder.ins().umulhi(above, reciprocal);
    }
    let (estimate, rest) = estimate(builder, [a, b, reciprocal]);
    let is_short = builder.ins().icmp(IntCC::UnsignedGreaterThanOrEqual, rest, b);
    let lack = builder.ins().uextend(WORD, is_short);
    builder.ins().iadd(estimate, lack)
}

pub fn remainder_by(
    builder: &mut FunctionBuilder,
    width: Width,
    [a, b, reciprocal]: [Value; 3],
) -> Value {
    if width == Width::Narrow {
        let rounded_up = builder.ins().iadd_imm_s(reciprocal, 1);
        let fraction = builder.ins().imul(a, rounded_up);
        return builder.ins().umulhi(fraction, b);
    }
    let (_, rest) = estimate(builder, [a, b, reciprocal]);
    let reduced = builder.ins().isub(rest, b);
    builder.ins().umin(rest, reduced)
}

fn estimate(builder: &mut FunctionBuilder, [a, b, reciprocal]: [Value; 3]) -> (Value, Value) {
    let estimate = builder.ins().umulhi(a, reciprocal);
    let product = builder.ins().imul(estimate, b);
    (estimate, builder.ins().isub(a, product))
}

fn narrow_reciprocal(builder: &mut FunctionBuilder, divisor: i64) -> Value {
    builder.ins().iconst(WORD, (u64::MAX / divisor as u64 + 1) as i64)
}

fn in_32_bits(
    builder: &mut FunctionBuilder,
    operands: [Value; 2],
    op: fn(&mut FunctionBuilder, Value, Value) -> Value,
) -> Value {
    let [a, b] = operands.map(|operand| builder.ins().ireduce(types::I32, operand));
    let result = op(builder, a, b);
    builder.ins().uextend(WORD, result)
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
    let row = builder.ins().ishl_imm_s(larger, i64::from(TABLE_SIDE.ilog2()));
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
