//! Lists, as the IR's own operations on sequences, so that both tiers do them inline.
//!
//! Each built-in is one operation, with a native that words the error if that refuses its operands.
//! To whoever does not expect a list, one is [a function](Runtime::as_function) of an index.

use super::builtins::{Body, BuiltIn, Natives, Run, Site, built_in, signature};
use super::refusal::wrong_operand;
use crate::ir::{Builder, NodeId, Op};
use crate::lang::gscript::vocabulary::{a, wrong_type};
use crate::runtime::{Binary, CodeRef, Fault, Kind, Main, Runtime, Value, number};
use crate::source::{Message, Span};

/// The one built-in that takes any number of operands. As a value, its closure takes one.
pub const ITEMS: BuiltIn = built_in("items", &["x"], Body::Variadic(new));

pub const BUILT_INS: &[BuiltIn] = &[ITEMS, built_in("fill", &["n", "x"], Body::Native(fill))];

/// The code that a call of a list runs. Its closure captures the list.
pub fn main_code(runtime: &mut Runtime) -> CodeRef {
    let mut builder = Builder::new(signature("list", &["i"]));
    let operands = [builder.emit(Op::Capture(0), &[]), builder.argument(0)];
    let (natives, span) = (&Natives::default(), Span::NONE);
    let item = get(&mut Site { builder: &mut builder, natives, operands: &operands, span });
    builder.ret(item);
    builder.finish(1, runtime)
}

pub fn new(site: &mut Site) -> NodeId {
    site.builder.emit(Op::NewList, site.operands)
}

fn fill(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let Some(count) = operands[0].as_int().and_then(|it| usize::try_from(it).ok()) else {
        return Err(wrong_operand(runtime, "fill", "a count from 0 up", operands[0]).into());
    };
    let list = runtime.heap.sequence(Main::List);
    for _ in 0..count {
        runtime.checkpoint()?;
        runtime.push(list, operands[1])?;
    }
    Ok(list.value())
}

pub fn get(site: &mut Site) -> NodeId {
    checked(site, Op::Binary(Binary::Item), "get", |_, it| Err(out_of_range("get", it)?.into()))
}

pub fn put(site: &mut Site) -> NodeId {
    checked(site, Op::SetItem, "put", |_, it| {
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

fn checked(site: &mut Site, op: Op, name: &'static str, refuse: Run) -> NodeId {
    let refuse = site.native(name, refuse);
    site.builder.lenient(op, site.operands, refuse)
}

fn not_a_list(built_in: &str, given: Value) -> Fault {
    let message = wrong_type(built_in, "a list first", given.kind());
    match (built_in, given.kind()) {
        ("get", Kind::Str) => message.help("for one rune of a String, write `>rune s i`"),
        (_, Kind::Str) => message.help("a String never changes; make a new one with `+`"),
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
