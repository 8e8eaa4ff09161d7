//! Lists, as the IR's own operations on sequences, so that both tiers do them inline.
//!
//! Each built-in is one operation, with a native that words the error if that refuses its operands.
//! `get`, `put` and `remove` serve [`dicts`] too. To whoever does not expect a list or a dict, one is
//! [a function](Runtime::as_function) of an index or a key.

use super::builtins::{Body, BuiltIn, Natives, Run, Site, built_in, computing, signature};
use super::dicts;
use super::refusal::{count_operand, list_operand, wrong_operand};
use crate::ir::{Builder, NodeId, Op};
use crate::lang::gscript::vocabulary::{a, wrong_type};
use crate::runtime::{
    Binary, CodeRef, Fault, Kind, Kinds, Meaning, Runtime, SequenceRef, Value, number,
};
use crate::source::{Message, Span};

/// The one built-in that takes any number of operands. As a value, its closure takes one.
pub const ITEMS: BuiltIn = built_in("items", &["x"], Body::Variadic(new));

pub const BUILT_INS: &[BuiltIn] = &[
    ITEMS,
    computing("fill", &["n", "x"], fill),
    built_in("insert", &["xs", "i", "x"], Body::Intrinsic(Meaning::Change, insert)),
    built_in("remove", &["xs", "i"], Body::Intrinsic(Meaning::Change, remove)),
    computing("reverse", &["x"], reverse),
];

/// The code that a call of a list or a dict runs. Its closure captures that.
pub fn getter(name: &str, parameter: &str, runtime: &mut Runtime) -> CodeRef {
    let mut builder = Builder::new(signature(name, &[parameter]));
    let operands = [builder.emit(Op::Capture(0), &[]), builder.argument(0)];
    let item = get(&mut Site::new(&mut builder, &Natives::default(), &operands, Span::NONE));
    builder.ret(item);
    builder.finish(1, runtime)
}

pub fn new(site: &mut Site) -> NodeId {
    site.builder.emit(Op::NewList, site.operands)
}

pub fn get(site: &mut Site) -> NodeId {
    checked(site, Op::Binary(Binary::Item), "get", |runtime, it| match it[0].as_dict() {
        Some(dict) => Err(dicts::no_such_key(runtime, dict, it[1])),
        None => Err(out_of_range("get", it)?.into()),
    })
}

pub fn put(site: &mut Site) -> NodeId {
    checked(site, Op::SetItem, "put", |runtime, it| {
        if let Some(dict) = it[0].as_dict() {
            return Err(dicts::no_such_key(runtime, dict, it[1]));
        }
        let help = "`put` only replaces an item; `>push xs x` adds one";
        Err(out_of_range("put", it)?.help(help).into())
    });
    site.builder.nil()
}

pub fn push(site: &mut Site) -> NodeId {
    checked(site, Op::Push, "push", |_, it| Err(not_a_list("push", it[0])));
    site.builder.nil()
}

pub fn pop(site: &mut Site) -> NodeId {
    checked(site, Op::Pop, "pop", |_, it| {
        it[0].as_sequence().ok_or_else(|| not_a_list("pop", it[0]))?;
        let help = "test first that `(>length xs) > 0`";
        Err(Message::new("the list is empty, so there is nothing to pop").help(help).into())
    })
}

fn fill(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let count = count_operand(runtime, "fill", "a count from 0 up first", operands[0])?;
    Ok(runtime.filled(count, operands[1])?.value())
}

fn insert(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let list = list_operand(runtime, "insert", "a list first", operands[0])?;
    let index = index_below(runtime, "insert", list.extent() + 1, list, operands[1])?;
    runtime.insert_item(list, index, operands[2]).map(|()| Value::NIL)
}

fn remove(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if let Some(dict) = operands[0].as_dict() {
        return dicts::remove(runtime, dict, operands[1]);
    }
    let list = list_operand(runtime, "remove", "a list or a dict first", operands[0])?;
    let index = index_below(runtime, "remove", list.extent(), list, operands[1])?;
    runtime.remove_item(list, index)
}

fn reverse(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if let Some(string) = operands[0].as_string() {
        return runtime.reversed(string);
    }
    let list = list_operand(runtime, "reverse", "a String or a list", operands[0])?;
    Ok(runtime.rearranged(list, (0..list.extent()).rev())?.value())
}

#[inline(always)]
fn index_below(
    runtime: &mut Runtime,
    built_in: &str,
    bound: usize,
    list: SequenceRef,
    index: Value,
) -> Result<usize, Fault> {
    let small = index.as_int().and_then(|it| usize::try_from(it).ok());
    small
        .filter(|&it| it < bound)
        .ok_or_else(|| wrong_index(runtime, built_in, bound, list, index).into())
}

#[cold]
fn wrong_index(
    runtime: &mut Runtime,
    built_in: &str,
    bound: usize,
    list: SequenceRef,
    index: Value,
) -> Message {
    let wanted = match bound {
        _ if !Kinds::INTEGER.admits(index) => "an Integer for its index".into(),
        0 => "the index of an item".into(),
        _ => format!("an index from 0 to {}", bound - 1),
    };
    let message = wrong_operand(runtime, built_in, &wanted, index);
    if list.extent() == 0 { message.note("the list is empty") } else { message }
}

fn checked(site: &mut Site, op: Op, name: &'static str, refuse: Run) -> NodeId {
    let refuse = site.native(name, refuse);
    site.builder.lenient(op, site.operands, refuse)
}

fn not_a_list(built_in: &str, given: Value) -> Fault {
    let wanted =
        if matches!(built_in, "get" | "put") { "a list or a dict first" } else { "a list first" };
    let message = wrong_type(built_in, wanted, given.kind());
    match (built_in, given.kind()) {
        ("get", Kind::Str) => message.help("for one rune of a String, write `>rune s i`"),
        (_, Kind::Str) => message.help("a String never changes; make a new one with `+`"),
        ("push", Kind::Dict) => message.help("to add a key, write `>put d k x`"),
        ("pop", Kind::Dict) => message.help("to take a key out, write `>remove d k`"),
        (_, Kind::Closure) => message.help("a new list is `>list`, with the `>` that calls it"),
        _ => message,
    }
    .into()
}

fn not_an_index(given: Value) -> Fault {
    let message =
        Message::new(format!("an index must be an Integer, but this is {}", a(given.kind())));
    match given.kind() {
        Kind::Float => message.help("make it one with `>floor` or `>round`"),
        Kind::Str => message.help("`>int` reads a number from a String"),
        _ => message,
    }
    .into()
}

/// The error for an index past a list's end, unless something else is wrong with the two.
fn out_of_range(built_in: &str, operands: &[Value]) -> Result<Message, Fault> {
    let list = operands[0].as_sequence().ok_or_else(|| not_a_list(built_in, operands[0]))?;
    let index = number::to_integer(&operands[1]).ok_or_else(|| not_an_index(operands[1]))?;
    if index.as_ubig().is_none() {
        let help = "a list's last item is at `(>length xs) - 1`";
        return Err(Message::new("an index cannot be negative").help(help).into());
    }
    let index = operands[1].as_int().map_or("at so large an index".into(), |it| it.to_string());
    let message = Message::new(format!("the list has no item {index}"));
    Ok(match list.extent() {
        0 => message.note("it is empty"),
        length => message.note(format!("its items are numbered from 0 to {}", length - 1)),
    })
}
