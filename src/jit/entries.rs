//! The small functions that join the tiers: Rust to compiled code, compiled code to the
//! interpreter, and the general calling convention to a function's own.

use std::mem::offset_of;
use std::sync::OnceLock;

use cranelift::prelude::*;
use cranelift_module::FuncId;

use super::module::{Module, tail_signature};
use super::{Environment, Helpers, Refusal};
use crate::opt::Convention;
use crate::runtime::convention::{Reply, Transfer, marker};
use crate::runtime::{self, Code, tag};

pub const WORD: Type = types::I64;
pub const TRUSTED: MemFlagsData = MemFlagsData::trusted();

/// The most that a helper takes.
pub const HELPER_OPERANDS: usize = 4;

/// Three functions that serve the whole process, and are never freed.
#[derive(Clone, Copy)]
pub struct Stubs {
    /// The general entry of any function that has no machine code.
    pub(super) interpreter: usize,
    /// Calls a helper, and keeps every register as it was.
    pub(super) preserving: usize,
    trampoline: usize,
}

static STUBS: OnceLock<Result<Stubs, Refusal>> = OnceLock::new();

impl Stubs {
    pub(super) fn get(helpers: Helpers) -> Result<Stubs, Refusal> {
        STUBS.get_or_init(|| Stubs::compile(helpers)).clone()
    }

    /// Calls a general entry from Rust.
    ///
    /// # Safety
    /// `entry` must be that of live [`super::MachineCode`], whose environment is the running
    /// task's. `operand` must be its closure or frame, and the stack must have room for it.
    pub unsafe fn call(entry: usize, depth: usize, operand: usize) -> Reply {
        type Trampoline = extern "C" fn(usize, usize, usize, *mut Reply);
        let Some(Ok(stubs)) = STUBS.get() else { unreachable!("there is compiled code") };
        let mut result = Reply::FAULT;
        // SAFETY: `compile` built the trampoline with this signature.
        let trampoline = unsafe { std::mem::transmute::<usize, Trampoline>(stubs.trampoline) };
        trampoline(depth, operand, entry, &raw mut result);
        result.word_by_word()
    }

    fn compile(helpers: Helpers) -> Result<Stubs, Refusal> {
        let mut module = Module::new()?;
        let (interpreter, trampoline) =
            (module.declare(&general_signature())?, module.declare(&module.c_signature(4, 0))?);
        module.define(interpreter, false, |module, builder| {
            write_interpreter_entry(module, builder, helpers)
        })?;
        module.define(trampoline, false, |_, builder| {
            let [depth, operand, entry, result] = enter(builder);
            let signature = builder.import_signature(general_signature());
            let call = builder.ins().call_indirect(signature, entry, &[depth, operand]);
            for (offset, word) in [0, 8].into_iter().zip(builder.inst_results(call).to_vec()) {
                builder.ins().store(TRUSTED, word, result, offset);
            }
            builder.ins().return_(&[]);
        })?;
        let preserving = module.declare(&preserving_signature())?;
        module.define(preserving, false, |module, builder| {
            let [operands @ .., helper] = enter::<{ HELPER_OPERANDS + 1 }>(builder);
            let signature = builder.import_signature(module.c_signature(HELPER_OPERANDS, 0));
            builder.ins().call_indirect(signature, helper, &operands);
            builder.ins().return_(&[]);
        })?;
        module.finalize()?;
        let stubs = Stubs {
            preserving: module.address(preserving),
            interpreter: module.address(interpreter),
            trampoline: module.address(trampoline),
        };
        std::mem::forget(module);
        Ok(stubs)
    }

    /// Ends the current block by handing the call over to the interpreter.
    pub(super) fn tail_call_interpreter(
        self,
        builder: &mut FunctionBuilder,
        depth: Value,
        closure: Value,
    ) {
        let signature = builder.import_signature(general_signature());
        let interpreter = builder.ins().iconst(WORD, self.interpreter as i64);
        builder.ins().return_call_indirect(signature, interpreter, &[depth, closure]);
    }
}

/// `(depth, closure)`, with the arguments in the transfer area.
pub fn general_signature() -> Signature {
    tail_signature([WORD; 2])
}

/// `(operands…, helper)`
pub fn preserving_signature() -> Signature {
    let params = vec![AbiParam::new(WORD); HELPER_OPERANDS + 1];
    Signature { params, returns: Vec::new(), call_conv: isa::CallConv::PreserveAll }
}

/// Calls the interpreter, and makes the tail call that it may ask for. Rust cannot make one, and
/// without this, tail calls back and forth between the tiers would use up the stack.
fn write_interpreter_entry(module: &Module, builder: &mut FunctionBuilder, helpers: Helpers) {
    let [depth, closure] = enter(builder);
    let slot =
        builder.create_sized_stack_slot(StackSlotData::new(StackSlotKind::ExplicitSlot, 16, 3));
    let result = builder.ins().stack_addr(WORD, slot, 0);
    let (signature, helper) = (
        builder.import_signature(module.c_signature(4, 0)),
        builder.ins().iconst(WORD, helpers.interpret as i64),
    );
    let frame_pointer = builder.ins().get_frame_pointer(WORD);
    builder.ins().call_indirect(signature, helper, &[depth, closure, result, frame_pointer]);
    let [tag, bits] = [0, 8].map(|offset| builder.ins().load(WORD, TRUSTED, result, offset));

    let (onward, back) = (builder.create_block(), builder.create_block());
    let is_tail_call = builder.ins().icmp_imm_s(IntCC::Equal, tag, marker::TAIL_CALL);
    builder.ins().brif(is_tail_call, onward, &[], back, &[]);
    builder.switch_to_block(back);
    builder.ins().return_(&[tag, bits]);
    builder.switch_to_block(onward);
    let code = builder.ins().load(WORD, TRUSTED, bits, 0);
    let entry = builder.ins().load(WORD, TRUSTED, code, offset_of!(Code, entry) as i32);
    let signature = builder.import_signature(general_signature());
    builder.ins().return_call_indirect(signature, entry, &[depth, bits]);
}

/// Defines the general entry of a function with arguments. It unboxes them for `body`, or sends
/// the call to the interpreter if they are not of the kinds that `body` was compiled for.
pub fn define_unboxing_entry(
    module: &mut Module,
    body: FuncId,
    convention: &Convention,
    environment: Environment,
    stubs: Stubs,
) -> Result<FuncId, Refusal> {
    let entry = module.declare(&general_signature())?;
    module.define(entry, false, |module, builder| {
        let [depth, closure] = enter(builder);
        let mismatch = builder.create_block();
        builder.set_cold_block(mismatch);
        let area = builder
            .ins()
            .iconst(WORD, (environment.transfer + offset_of!(Transfer, arguments)) as i64);
        let mut operands =
            Vec::from_iter([depth].into_iter().chain(convention.takes_closure.then_some(closure)));
        for (offset, &known) in (0..).step_by(size_of::<runtime::Value>()).zip(&convention.kinds) {
            let known = known.and_then(runtime::Kind::tag);
            let actual = builder.ins().load(WORD, TRUSTED, area, offset);
            if let Some(known) = known {
                let (fits, next) =
                    (builder.ins().icmp_imm_s(IntCC::Equal, actual, known), builder.create_block());
                builder.ins().brif(fits, next, &[], mismatch, &[]);
                builder.switch_to_block(next);
            }
            let of = if known == Some(tag::FLOAT) { types::F64 } else { WORD };
            operands.extend(known.is_none().then_some(actual));
            operands.extend(
                (known != Some(tag::NIL))
                    .then(|| builder.ins().load(of, TRUSTED, area, offset + 8)),
            );
        }
        let body = module.import(body, builder, false);
        builder.ins().return_call(body, &operands);
        builder.switch_to_block(mismatch);
        stubs.tail_call_interpreter(builder, depth, closure);
    })?;
    Ok(entry)
}

/// Starts a function's first block, and gives its parameters.
fn enter<const N: usize>(builder: &mut FunctionBuilder) -> [Value; N] {
    let block = builder.create_block();
    builder.append_block_params_for_function_params(block);
    builder.switch_to_block(block);
    std::array::from_fn(|index| builder.block_params(block)[index])
}
