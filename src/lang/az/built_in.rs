//! Functions that have no source, and the calling convention that they share with all others.
//!
//! Every AZ function takes `(object, a, b, c)`. `Vx` passes `x` as the object. `V(fKaKb)` would
//! have to copy `f` first; where the operands would replace all of its slots anyway, it passes nil
//! and the operands instead, and the function makes its own `S` if it needs one. Once inlined, that
//! object rarely escapes, and so is never made.

use std::cell::Cell;

use super::vocabulary::Words;
use crate::ir::{Builder, NodeId};
use crate::runtime::{Binary, CodeRef, Comparison, Global, Kind, Role, Runtime, Signature, Value};
use crate::source::Span;

/// How many slots can be passed as arguments.
pub const DIRECT_SLOTS: usize = 3;

/// `B1` to `B6`.
pub const OPERATIONS: [(Binary, &str); 6] = [
    (Binary::Add, "adds"),
    (Binary::Subtract, "subtracts"),
    (Binary::Multiply, "multiplies"),
    (Binary::Quotient, "divides"),
    (Binary::Remainder, "takes the remainder of"),
    (Binary::Compare(Comparison::Less), "compares"),
];

/// One of `B1` to `B6`.
#[derive(Clone, Copy)]
pub struct Arithmetic(usize);

impl Arithmetic {
    pub fn numbered(number: i64) -> Option<Arithmetic> {
        (1..=OPERATIONS.len() as i64).contains(&number).then(|| Arithmetic(number as usize - 1))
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
        _ => ["S", "SA1", "SA2", "SA3"].map(String::from).into(),
    };
    Signature { name: name.to_owned(), parameters, role, span, vocabulary: &Words }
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
