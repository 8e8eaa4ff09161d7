//! Lists, as the IR's own operations on sequences, so that both tiers do them inline.
//!
//! Item `i` is slot `i + 1`. A slot that holds nil does not count, so `forever alone` is stored as
//! a stand-in, and nil means "out of range". The tests for both are branches that most programs
//! never take, and compiled code leaves out.
//!
//! The main of every list is the code of a function of one index. That makes it
//! [a function](Runtime::as_function) to whoever does not expect a list.

use crate::ir::{Builder, NodeId, Op};
use crate::lang::gscript::builtins::{Natives, Run, Site, signature};
use crate::lang::gscript::vocabulary::{a, wrong_type};
use crate::runtime::{Binary, CodeRef, Comparison, Fault, Kind, Kinds, Runtime, Unary};
use crate::runtime::{Value, number};
use crate::source::{Message, Span};

/// No expression has this value, since reading an uninitialized variable is an error.
const STAND_IN: Value = Value::UNSET;
const ORDINARY: Kinds = Kinds::ANY.without(Kinds::of(&[Kind::Nil, Kind::Unset]));

/// The code that is every list's main. Its closure captures the list.
pub fn main_code(runtime: &mut Runtime) -> CodeRef {
    let mut builder = Builder::new(signature("list", &["i"]));
    let operands = [builder.emit(Op::Capture(0), &[]), builder.argument(0)];
    let (natives, span) = (&Natives::default(), Span::NONE);
    let item = get(&mut Site { builder: &mut builder, natives, operands: &operands, span });
    builder.ret(item);
    builder.finish(1, runtime)
}

pub fn from_stored(stored: Value) -> Value {
    if stored == STAND_IN { Value::NIL } else { stored }
}

pub fn new(site: &mut Site) -> NodeId {
    let main = site.list_main();
    site.builder.emit(Op::NewSequence, &[main])
}

pub fn get(site: &mut Site) -> NodeId {
    let list = list_operand(site, "get", |_, it| Err(not_a_list("get", it[0])));
    let (index, number) = index_operand(site);
    read(site, [list, index], number)
}

pub fn put(site: &mut Site) -> NodeId {
    let list = list_operand(site, "put", |_, it| Err(not_a_list("put", it[0])));
    let (index, number) = index_operand(site);
    let length = site.builder.unary(Unary::Length, list);
    let is_inside = site.builder.binary(Binary::Compare(Comparison::LessOrEqual), number, length);
    require(site, is_inside, ("nowhere to put", nowhere_to_put), &[list, index]);
    let stored = to_stored(site.builder, site.operands[2]);
    site.builder.emit(Op::SetSlot, &[list, number, stored]);
    site.builder.nil()
}

pub fn push(site: &mut Site) -> NodeId {
    let list = list_operand(site, "push", |_, it| Err(not_a_list("push", it[0])));
    let stored = to_stored(site.builder, site.operands[1]);
    site.builder.emit(Op::Push, &[list, stored]);
    site.builder.nil()
}

pub fn pop(site: &mut Site) -> NodeId {
    let list = list_operand(site, "pop", |_, it| Err(not_a_list("pop", it[0])));
    let [zero, one] = [0, 1].map(|int| site.builder.int(int));
    let length = site.builder.unary(Unary::Length, list);
    let has_items = site.builder.binary(Binary::Compare(Comparison::Greater), length, zero);
    require(site, has_items, ("nothing to pop", nothing_to_pop), &[]);
    let index = site.builder.binary(Binary::Subtract, length, one);
    let item = read(site, [list, index], length);
    site.builder.emit(Op::Truncate, &[list, index]);
    item
}

fn list_operand(site: &mut Site, name: &'static str, refuse: Run) -> NodeId {
    let refuse = site.native(name, refuse);
    site.builder.ensure(Kind::Sequence, site.operands[0], refuse)
}

/// The second operand, and the number of its slot. One below 1 faults when it is used.
fn index_operand(site: &mut Site) -> (NodeId, NodeId) {
    let refuse = site.native("index", |_, it| Err(not_an_index(it[0])));
    let (index, one) =
        (site.builder.ensure(Kinds::INTEGER, site.operands[1], refuse), site.builder.int(1));
    (index, site.builder.binary(Binary::Add, index, one))
}

fn read(site: &mut Site, [list, index]: [NodeId; 2], number: NodeId) -> NodeId {
    let stored = site.builder.binary(Binary::Slot, list, number);
    let [ordinary, special, join] = [(); 3].map(|()| site.builder.block());
    let is_ordinary = site.builder.is(ORDINARY, stored);
    site.builder.branch(is_ordinary, ordinary, special);
    site.builder.enter(ordinary);
    site.builder.jump(join, &[stored]);
    site.builder.enter(special);
    let is_stand_in = site.builder.is(STAND_IN.kind(), stored);
    require(site, is_stand_in, ("no such item", no_such_item), &[list, index]);
    let nil = site.builder.nil();
    site.builder.jump(join, &[nil]);
    site.builder.enter(join);
    site.builder.parameter(join)
}

fn to_stored(builder: &mut Builder, item: NodeId) -> NodeId {
    if let Some(value) = builder.as_constant(item) {
        return if value.is_nil() { builder.constant(STAND_IN) } else { item };
    }
    let [nil, other, join] = [(); 3].map(|()| builder.block());
    let (is_nil, stand_in) = (builder.is(Kind::Nil, item), builder.constant(STAND_IN));
    builder.branch(is_nil, nil, other);
    for (block, stored) in [(nil, stand_in), (other, item)] {
        builder.enter(block);
        builder.jump(join, &[stored]);
    }
    builder.enter(join);
    builder.parameter(join)
}

/// Goes on only if `test` is true. Otherwise the native faults, given `operands`.
fn require(site: &mut Site, test: NodeId, (name, fault): (&'static str, Run), operands: &[NodeId]) {
    let ([holds, fails], fault) =
        ([(); 2].map(|()| site.builder.block()), site.native(name, fault));
    site.builder.branch(test, holds, fails);
    site.builder.enter(fails);
    let never = site.builder.native(fault, operands);
    site.builder.ret(never);
    site.builder.enter(holds);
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

fn out_of_range(operands: &[Value]) -> Message {
    let index =
        operands[1].as_int().map_or("at so large an index".into(), |_| number::show(operands[1]));
    let message = Message::new(format!("the list has no item {index}"));
    match operands[0].as_sequence().map_or(0, |list| list.extent()) {
        0 => message.note("it is empty"),
        length => message.note(format!("its items are numbered from 0 to {}", length - 1)),
    }
}

fn no_such_item(_: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Err(out_of_range(operands).into())
}

fn nowhere_to_put(_: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    Err(out_of_range(operands).help("`put` only replaces an item; `>push xs x` adds one").into())
}

fn nothing_to_pop(_: &mut Runtime, _: &[Value]) -> Result<Value, Fault> {
    let help = "test first that `(>length xs) > 0`";
    Err(Message::new("the list is empty, so there is nothing to pop").help(help).into())
}
