//! `sort` and `sortby`.
//!
//! Rust never calls back into a program. So `sortby` is a loop in the IR, which makes the list of the
//! keys and is compiled like any other loop, and then a native that sorts by those.

use super::builtins::{Body, BuiltIn, Site, built_in, computing};
use super::refusal::{described, list_operand, wrong_operand};
use crate::ir::{NodeId, Op};
use crate::runtime::{
    Binary, Comparison, Fault, Kind, Kinds, Meaning, Runtime, SortError, Unary, Value,
};
use crate::source::Message;

pub const BUILT_INS: &[BuiltIn] =
    &[computing("sort", &["xs"], sort), built_in("sortby", &["xs", "f"], Body::Inline(sort_by))];

fn sort_by(site: &mut Site) -> NodeId {
    let start = site.known("sortby", Meaning::Computation, copy_to_sort);
    let (sort, function) = (site.known("sort", Meaning::Computation, sort), site.operands[1]);
    let builder = &mut *site.builder;
    let items = builder.native(start, site.operands);
    let (count, keys) = (builder.unary(Unary::Count, items), builder.emit(Op::NewList, &[]));
    let [head, body, done] = [(); 3].map(|()| builder.block());
    let (index, zero, one) = (builder.parameter(head), builder.int(0), builder.int(1));
    builder.jump(head, &[zero]);

    builder.enter(head);
    let goes_on = builder.binary(Binary::Compare(Comparison::Less), index, count);
    builder.branch(goes_on, body, done);

    builder.enter(body);
    let item = builder.binary(Binary::Item, items, index);
    let key = builder.call(function, &[item]);
    builder.emit(Op::Push, &[keys, key]);
    let next = builder.binary(Binary::Add, index, one);
    builder.jump(head, &[next]);

    builder.enter(done);
    builder.native(sort, &[items, keys])
}

/// Checks the operands of `sortby`, and copies the list, since the function may change it.
fn copy_to_sort(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let (list, function) =
        (list_operand(runtime, "sortby", "a list first", operands[0])?, operands[1]);
    let arity = function.as_closure().map_or(1, |closure| closure.code().arity);
    if !Kinds::FUNCTION.admits(function) || arity != 1 {
        let mut message =
            wrong_operand(runtime, "sortby", "a function of one item second", function);
        message.help = vec!["it gives the key to sort by, as in `>sortby words length`".into()];
        return Err(message.into());
    }
    Ok(runtime.copy_items(list, 0..list.extent())?.value())
}

/// The last operand is the list of the keys.
fn sort(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let items = list_operand(runtime, "sort", "a list", operands[0])?;
    let keys = operands[operands.len() - 1].as_sequence().unwrap_or(items);
    // A lone key is compared with nothing, so sorting would not notice that it has no order.
    if let Some(lone) = keys.dense(1).filter(|&it| keys.extent() == 1 && !has_order(it)) {
        return Err(unordered(runtime, &[lone]));
    }
    match runtime.sorted(items, keys) {
        Ok(sorted) => Ok(sorted.value()),
        Err(SortError::Fault(fault)) => Err(fault),
        Err(SortError::Incomparable(left, right)) => Err(unordered(runtime, &[left, right])),
    }
}

fn has_order(key: Value) -> bool {
    let kinds = Kinds::NUMBER.union(Kinds::of(&[Kind::Str, Kind::Sequence]));
    kinds.admits(key) && !key.as_float().is_some_and(f64::is_nan)
}

#[cold]
fn unordered(runtime: &mut Runtime, keys: &[Value]) -> Fault {
    let shown: Vec<_> = keys.iter().map(|&it| described(runtime, it)).collect();
    let message = Message::new(format!("cannot put {} in order", shown.join(" and ")))
        .note("numbers, Strings and lists are sorted among their own kind, and NaN has no place");
    match keys.iter().all(|it| it.kind() == Kind::Dict) {
        true => message.help("choose what to sort by, with `>sortby xs f`").into(),
        false => message.into(),
    }
}
