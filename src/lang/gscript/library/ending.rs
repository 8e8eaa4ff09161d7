//! Ways for a program to end itself: `assert`, `fail` and `exit`.

use super::builtins::{Body, BuiltIn, Site, built_in};
use super::refusal::{shown, wrong_operand};
use crate::ir::NodeId;
use crate::runtime::{Binary, Fault, Runtime, Stop, Value};
use crate::source::Message;

pub const BUILT_INS: &[BuiltIn] = &[
    built_in("assert", &["c"], Body::Inline(assert)),
    built_in("fail", &["s"], Body::Native(fail)),
    built_in("exit", &["n"], Body::Native(exit)),
];

/// One that holds costs only a branch.
fn assert(site: &mut Site) -> NodeId {
    let (report, builder) = (site.native("assert", report), &mut *site.builder);
    let [fails, holds] = [(); 2].map(|()| builder.block());
    let truth = builder.constant(Value::bool(true));
    let is_true = builder.binary(Binary::Same, site.operands[0], truth);
    builder.branch(is_true, holds, fails);
    builder.enter(fails);
    builder.native(report, &[site.operands, site.compared.as_slice().as_flattened()].concat());
    builder.jump(holds, &[]);
    builder.enter(holds);
    builder.nil()
}

/// The condition may be followed by the two values that it compared.
fn report(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    if operands[0].as_bool().is_none() {
        return Err(wrong_operand(runtime, "assert", "a Boolean", operands[0]).into());
    }
    let sides = ["left", "right"].into_iter().zip(&operands[1..]);
    let message = sides.fold(Message::new("assertion failed"), |message, (side, &value)| {
        message.note(format!("the {side} operand is {}", shown(runtime, value)))
    });
    Err(message.into())
}

fn fail(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let Some(text) = operands[0].as_text() else {
        return Err(wrong_operand(runtime, "fail", "a String", operands[0]).into());
    };
    // It is copied a few times on its way to being shown.
    runtime.reserve_scratch(4 * text.len())?;
    Err(Message::new(text).into())
}

fn exit(runtime: &mut Runtime, operands: &[Value]) -> Result<Value, Fault> {
    let Some(status) = operands[0].as_int().and_then(|it| u8::try_from(it).ok()) else {
        return Err(wrong_operand(runtime, "exit", "a status from 0 to 255", operands[0]).into());
    };
    runtime.exit_status = Some(status);
    Err(Stop::Exit.into())
}
