//! Equality with a literal row of integers, such as a text written out in AZ. The other operand's
//! items are compared with the integers themselves.

use strum::{IntoStaticStr, VariantNames};

use super::sequences::measure;
use crate::ir::feedback::Seen;
use crate::ir::{Function, Op};
use crate::opt::specialise::context::Context;
use crate::opt::specialise::emitter::{Walked, Words};
use crate::opt::specialise::fast_path::{Path, choose};
use crate::opt::specialise::operations::sequences::read;
use crate::opt::specialise::state::Item;
use crate::runtime::{Comparison, Effects, Flags, Kind, Packing, SequenceRef, Value};

const MOST_ITEMS: usize = 24;

#[derive(Clone, Copy, IntoStaticStr, VariantNames)]
pub enum Literal {
    OtherLength,
    SameLength,
}

fn is_of_ints(row: SequenceRef) -> bool {
    row.packing() == Packing::Ints && !row.is_list() && row.main().is_nil()
}

pub(super) fn observe(left: SequenceRef, right: Value) -> Seen {
    let Some(right) = right.as_sequence() else { return Seen::NOTHING };
    let is_odd = |it: SequenceRef| {
        it.has(Flags::HOLES) || left.extent() == right.extent() && !is_of_ints(it)
    };
    Seen::SLOW.only_if(is_odd(left) || is_odd(right))
}

/// The items of one operand of the current instruction, if it is such a literal.
fn items(cx: &Context, side: usize) -> Option<Vec<i64>> {
    let (frame, graph) = (cx.frames.top(), cx.frames.top().graph());
    let node = Function::of(&frame.code).literals.get(&graph[frame.node()].operands[side])?;
    let Op::Constant(literal) = graph[*node].inst.op else { return None };
    let row = literal.as_sequence().filter(|&it| is_of_ints(it) && !it.has(Flags::HOLES))?;
    (1..=MOST_ITEMS).contains(&row.extent()).then(|| row.window().map(Value::bits).collect())
}

pub(super) fn compare(
    cx: &mut Context,
    how: Comparison,
    operands: [Words; 2],
) -> Option<Walked<Item>> {
    let mut literals = (0..2).filter_map(|side| Some((items(cx, side)?, operands[1 - side])));
    let ((ints, other), feedback) = (literals.next().filter(|_| how.is_equality())?, cx.feedback());
    let fast = |path: &mut Path, which| {
        let are_equal = match which {
            Literal::OtherLength => {
                measure::require_other(path, other, ints.len()).map(|()| path.int(0))?
            }
            Literal::SameLength => read::has_ints(path, other, &ints)?,
        };
        let truth = if how == Comparison::Equal { are_equal } else { path.not(are_equal) };
        Ok(path.boxed(Kind::Bool, truth))
    };
    let slow = |cx: &mut Context| Ok(cx.perform_giving(Kind::Bool, &operands, Effects::Reads));
    let needs_runtime = feedback.seen.has(Seen::SLOW)
        || feedback.left.union(feedback.right) != Kind::Sequence.into();
    Some(choose(cx, &[Literal::OtherLength, Literal::SameLength], needs_runtime, fast, slow))
}
