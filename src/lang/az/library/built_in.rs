//! Functions that have no source, and the calling convention that they share with all others.
//!
//! Every AZ function takes an object and eight slots. `Vx` passes `x` as the object. `V(fKaKb)`
//! would have to copy `f` first; where the operands would replace all of its slots anyway, it passes
//! nil and the operands instead, and the function makes its own `S` if it needs one. Compiled calls
//! pass nothing for an argument that has always been nil, so the unused slots cost them nothing.

use std::cell::Cell;

use crate::ir::{Builder, NodeId, Op};
use crate::lang::az::syntax::ast::{Expr, ExprKind, Prefix};
use crate::lang::az::vocabulary::{OPERATIONS, Words};
use crate::runtime::{Binary, CodeRef, Global, Kind, Role, Runtime, Signature, Unary, Value};
use crate::source::Span;

/// How many slots can be passed as arguments.
pub const DIRECT_SLOTS: usize = 8;

/// One of `B1` to `B6`.
#[derive(Clone, Copy)]
pub struct Arithmetic(usize);

impl Arithmetic {
    pub fn numbered(number: i64) -> Option<Arithmetic> {
        (1..=OPERATIONS.len() as i64).contains(&number).then(|| Arithmetic(number as usize - 1))
    }

    /// The one that `expr` is, if it is written as `B1` to `B6`.
    pub fn borrowed_by(expr: &Expr) -> Option<Arithmetic> {
        let ExprKind::Prefix(Prefix::Borrow, number) = &expr.bare().kind else { return None };
        Arithmetic::numbered(number.as_int()?)
    }

    pub fn description(self) -> &'static str {
        [
            "adds",
            "subtracts",
            "multiplies",
            "divides, and truncates",
            "gives the remainder",
            "tests for less",
        ][self.0]
    }

    pub fn op(self) -> Binary {
        OPERATIONS[self.0].0
    }
}

/// The code of `B1` to `B6`, made once in a session so that `B1 Q B1` holds.
#[derive(Default)]
pub struct BuiltIns([Cell<Option<Global>>; OPERATIONS.len()]);

impl BuiltIns {
    pub fn closure(&self, which: Arithmetic, runtime: &mut Runtime) -> Value {
        let root = self.0[which.0].get().unwrap_or_else(|| {
            let name = format!("B{}", which.0 + 1);
            let mut builder = Builder::new(signature(&name, Role::BuiltIn, Span::NONE));
            let operands = operands(&mut builder, 2);
            let result = builder.binary(which.op(), operands[0], operands[1]);
            builder.ret(result);
            let closure = builder.finish(0, runtime).only_closure.get();
            runtime.new_global(&name, closure)
        });
        self.0[which.0].set(Some(root));
        root.get()
    }
}

pub fn signature(name: &str, role: Role, span: Span) -> Signature {
    let parameters = match role {
        Role::Program => Vec::new(),
        _ => ["S".to_owned()]
            .into_iter()
            .chain((1..=DIRECT_SLOTS).map(|it| format!("SA{it}")))
            .collect(),
    };
    Signature { name: name.to_owned(), parameters, role, span, vocabulary: &Words }
}

/// All the arguments of a call.
pub fn arguments(builder: &mut Builder, object: NodeId, slots: &[NodeId]) -> Vec<NodeId> {
    let mut arguments = [&[object], slots].concat();
    arguments.resize(1 + DIRECT_SLOTS, builder.nil());
    arguments
}

/// A copy of `object`, with `operands` in its first slots.
pub fn copy_with(builder: &mut Builder, object: NodeId, operands: &[NodeId]) -> NodeId {
    let copy = builder.unary(Unary::Copy, object);
    for (&operand, number) in operands.iter().zip(1..) {
        let number = builder.int(number);
        builder.emit(Op::SetSlot, &[copy, number, operand]);
    }
    copy
}

/// A closure that takes a function object and `count` operands, and invokes a real copy. It ends in
/// a tail call, and so is in no trace.
pub fn copier(count: usize, runtime: &mut Runtime) -> Value {
    let mut signature = signature("V(…K…)", Role::BuiltIn, Span::NONE);
    signature.parameters.truncate(1 + count);
    let mut builder = Builder::new(signature);
    let object = builder.argument(0);
    let operands: Vec<_> = (1..=count).map(|slot| builder.argument(slot)).collect();
    let main = builder.unary(Unary::Main, object);
    let copy = copy_with(&mut builder, object, &operands);
    let arguments = arguments(&mut builder, copy, &[]);
    builder.tail_call(main, &arguments);
    builder.finish(0, runtime).only_closure.get()
}

/// Reads the first `count` slots of a built-in's `S`, however they were passed.
pub fn operands(builder: &mut Builder, count: usize) -> Vec<NodeId> {
    let [direct, boxed, join] = [(); 3].map(|_| builder.block());
    let (object, nil) = (builder.argument(0), builder.nil());
    let is_direct = builder.is(Kind::Nil, object);
    builder.branch(is_direct, direct, boxed);

    builder.enter(direct);
    let argument = |slot| if slot <= DIRECT_SLOTS { builder.argument(slot) } else { nil };
    let arguments: Vec<_> = (1..=count).map(argument).collect();
    builder.jump(join, &arguments);

    builder.enter(boxed);
    let read = |slot| {
        let slot = builder.int(slot);
        builder.binary(Binary::Slot, object, slot)
    };
    let slots: Vec<_> = (1..=count as i64).map(read).collect();
    builder.jump(join, &slots);

    builder.enter(join);
    (0..count).map(|_| builder.parameter(join)).collect()
}

/// The main of `M`: a function that runs a program's top level.
pub fn rerun(program: CodeRef, runtime: &mut Runtime) -> Value {
    let mut builder = Builder::new(signature(RERUN, Role::BuiltIn, Span::NONE));
    let program = builder.constant(program.only_closure.get());
    let result = builder.call(program, &[]);
    builder.ret(result);
    builder.finish(0, runtime).only_closure.get()
}

pub fn is_rerun(main: Value) -> bool {
    main.as_closure().is_some_and(|it| it.code().is_built_in && it.code().signature.name == RERUN)
}

const RERUN: &str = "M";
