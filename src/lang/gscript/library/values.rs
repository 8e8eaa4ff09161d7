//! Questions that can be asked of values of any type.

use super::builtins::{Body, BuiltIn, Run, Site, built_in, by_kind};
use crate::ir::{Builder, NodeId};
use crate::lang::gscript::vocabulary::Words;
use crate::runtime::{Binary, Comparison, Fault, Kinds, Meaning, Runtime, Value, Vocabulary};

pub const BUILT_INS: &[BuiltIn] = &[
    built_in("same", &["a", "b"], Body::Inline(same)),
    built_in("identical", &["a", "b"], Body::Inline(identical)),
    built_in("type", &["x"], Body::Intrinsic(Meaning::Noun, type_of)),
];

fn same(site: &mut Site) -> NodeId {
    let compare: Run = |runtime, it| Ok(Value::bool(runtime.same(it[0], it[1])?));
    let (compare, operands) = (site.known("same", Meaning::Computation, compare), site.operands);
    equal_unless_function(site, |builder| builder.native(compare, operands))
}

fn identical(site: &mut Site) -> NodeId {
    let operands = site.operands;
    equal_unless_function(site, |builder| builder.binary(Binary::Same, operands[0], operands[1]))
}

/// `is`, which compiled code does inline, but `otherwise` for a list, a dict or a closure.
fn equal_unless_function(
    site: &mut Site,
    otherwise: impl FnOnce(&mut Builder) -> NodeId,
) -> NodeId {
    let (left, right) = (site.operands[0], site.operands[1]);
    by_kind(site.builder, (left, Kinds::FUNCTION), otherwise, |builder| {
        builder.binary(Binary::Compare(Comparison::Equal), left, right)
    })
}

fn type_of(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Ok(runtime.string(Words.noun(operands[0].kind())))
}
