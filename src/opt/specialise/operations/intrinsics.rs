//! The usual cases of the natives whose [`Meaning`] is known, inline.

use strum::{IntoStaticStr, VariantNames};

use super::operands::exact;
use super::strings::{self, slice};
use super::{bits, mathematics};
use crate::ir::NodeId;
use crate::ir::feedback::Seen;
use crate::opt::exits::NEW_KIND;
use crate::opt::low::IntOp;
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose_or_perform};
use crate::opt::specialise::state::Item;
use crate::runtime::{Kind, Meaning, Native, Value};

/// No integer but 0 and ±1 has a higher power that fits a word.
const MOST_EXPONENT: i64 = 62;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Intrinsic {
    /// An integer to a constant power.
    Power(i64),
    PowerOfTwo,
    Code,
    Character,
    ShortSlice,
    LongSlice,
    /// The noun for a value of this kind, which is a constant.
    Noun(Kind),
}

pub(super) fn observe(meaning: Meaning, operands: &[Value], result: Value) -> Seen {
    match meaning {
        Meaning::Power => Seen::SLOW.only_if(result.kind() != Kind::Int),
        Meaning::Character => Seen::SLOW.only_if(u8::try_from(operands[0].bits()).is_err()),
        Meaning::Slice => slice::observe(operands[0], result),
        Meaning::Bits(op) => bits::observe(op, operands, result),
        Meaning::Absolute | Meaning::Extreme(_) | Meaning::CommonDivisor => {
            mathematics::observe(operands)
        }
        _ => Seen::NOTHING,
    }
}

pub(super) fn call(cx: &mut Context, native: &Native, operands: &[Words]) -> Walked<Item> {
    let feedback = cx.feedback();
    let constant = |index: usize| cx.as_constant(operands[index].into())?.as_int();
    let paths = match native.meaning {
        Meaning::Power if feedback.left.has(Kind::Int) => match (constant(0), constant(1)) {
            (_, Some(exponent @ 0..=MOST_EXPONENT)) => vec![Intrinsic::Power(exponent)],
            (Some(2), _) => vec![Intrinsic::PowerOfTwo],
            _ => Vec::new(),
        },
        Meaning::Bits(op) => return bits::on_words(cx, op, [operands[0], operands[1]]),
        Meaning::Absolute => return mathematics::absolute(cx, operands),
        Meaning::Extreme(which) => return mathematics::extreme(cx, which, operands),
        Meaning::CommonDivisor => return mathematics::common_divisor(cx, operands),
        Meaning::Elementary(which) => return mathematics::elementary(cx, which, operands),
        Meaning::Noun => {
            let kinds = cx.likely_kinds(operands[0], feedback.left).iter();
            kinds.map(Intrinsic::Noun).collect()
        }
        Meaning::Code => vec![Intrinsic::Code],
        Meaning::Character => vec![Intrinsic::Character],
        Meaning::Slice => {
            let paths = [
                (Seen::SHORT_PART, Intrinsic::ShortSlice),
                (Seen::LONG_PART, Intrinsic::LongSlice),
            ];
            paths.into_iter().filter(|it| feedback.seen.has(it.0)).map(|it| it.1).collect()
        }
        _ => Vec::new(),
    };
    let slow = (operands, native.effects);
    choose_or_perform(cx, &paths, feedback.seen.has(Seen::SLOW), slow, |path, which| {
        let (kind, payload) = match which {
            Intrinsic::Power(exponent) => (Kind::Int, power(path, operands[0], exponent)?),
            Intrinsic::PowerOfTwo => {
                let exponent = path.unbox(operands[1], Kind::Int)?;
                (Kind::Int, bits::power_of_two(path, exponent)?)
            }
            Intrinsic::Code => (Kind::Int, strings::code(path, operands[0])?),
            Intrinsic::Character => {
                let code = path.unbox(operands[0], Kind::Int)?;
                (Kind::Str, strings::character(path, code)?)
            }
            Intrinsic::Noun(kind) => {
                let is_of_kind = path.is(kind, operands[0]);
                path.require(is_of_kind, NEW_KIND)?;
                let noun = path.frames.top().code.signature.vocabulary.noun(kind);
                let noun = path.runtime().string(noun);
                return Ok(path.constant(noun));
            }
            Intrinsic::ShortSlice => return slice::short(path, operands),
            Intrinsic::LongSlice => return slice::long(path, operands),
        };
        Ok(path.boxed(kind, payload))
    })
}

/// Raises to a power by squaring, from the exponent's highest bit down, so no step exceeds the result.
fn power(path: &mut Path, base: Words, exponent: i64) -> Walked<NodeId> {
    let (base, mut result) = (path.unbox(base, Kind::Int)?, path.int(1));
    for bit in (0..i64::BITS - exponent.leading_zeros()).rev() {
        result = exact(path, IntOp::Multiply, result, result)?;
        if exponent >> bit & 1 == 1 {
            result = exact(path, IntOp::Multiply, result, base)?;
        }
    }
    Ok(result)
}
