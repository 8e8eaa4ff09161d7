//! Any IR operation on any operands: the slow path of both tiers.

use super::Vm;
use crate::ir::Op;
use crate::runtime::{AllocationSite, Binary, Fault, Main, Runtime, Unary, Value, item};

/// Performs an operation that is neither a call nor a terminator. It may collect or change task,
/// so the operands must be on the task's stack.
#[inline(always)]
pub fn perform(vm: &Vm, op: &Op, operands: &[Value]) -> Result<Value, Fault> {
    // A task that waits needs no safepoint: it allocates nothing, and its loop polls.
    if let Op::Wait(wait) = *op {
        vm.supervisor.wait(vm, wait, operands)?;
        return Ok(Value::NIL);
    }
    let mut runtime = vm.runtime();
    runtime.checkpoint()?;
    // This is quick enough that passing the operands and the result on would double its cost.
    if let (&Op::Binary(op), [left, right]) = (op.plain(), operands)
        && let Some(result) = runtime.in_128_bits(op, left, right)
    {
        return Ok(result);
    }
    if !matches!(op, Op::Spawn) {
        return perform_in_runtime(&mut runtime, op, operands);
    }
    drop(runtime);
    vm.supervisor.spawn(vm, operands[0])?;
    Ok(Value::NIL)
}

#[inline(always)]
fn perform_in_runtime(runtime: &mut Runtime, op: &Op, operands: &[Value]) -> Result<Value, Fault> {
    match (op, perform_plain(runtime, op.plain(), AllocationSite::of(op), operands)) {
        (
            Op::Lenient(_, native),
            Err(Fault::Operand(..) | Fault::Operands(..) | Fault::NotASequence(_)),
        ) => native.run(runtime, operands),
        (_, result) => result,
    }
}

#[inline(always)]
fn perform_plain(
    runtime: &mut Runtime,
    op: &Op,
    site: AllocationSite,
    operands: &[Value],
) -> Result<Value, Fault> {
    let sequence = |value: Value| value.as_sequence().ok_or(Fault::NotASequence(value.kind()));
    match (op, operands) {
        (&Op::Unary(op), &[operand]) => return runtime.unary(op, operand),
        (&Op::Binary(op), &[left, right]) => return runtime.binary(op, left, right),
        (Op::Is(kinds), &[operand]) => return Ok(Value::bool(kinds.admits(operand))),
        (Op::Ensure(kinds, _), &[operand]) if kinds.admits(operand) => return Ok(operand),
        (Op::Ensure(_, native) | Op::Native(native), _) => return native.run(runtime, operands),
        (Op::NewCell, &[value]) => return Ok(runtime.heap.cell(value)),
        (&Op::Closure(code), _) => return Ok(runtime.heap.closure(code, operands).value()),
        (Op::NewSequence, &[main, ref slots @ ..]) => {
            return Ok(runtime.sequence_at(site, main.into(), slots)?.value());
        }
        (Op::NewList, _) => return Ok(runtime.sequence_at(site, Main::List, operands)?.value()),
        (Op::SetField, &[target, number, value]) => {
            runtime.set_field(sequence(target)?, number.bits() as usize, value)?
        }
        (Op::SetItem, &[dict, key, value]) if let Some(dict) = dict.as_dict() => {
            runtime.put(dict, key, value)?
        }
        (Op::SetItem, &[list, index, value]) => {
            let refusal = Fault::Operands(Binary::Item, list.kind(), index.kind());
            let (list, number) = item(list, index).ok_or(refusal)?;
            runtime.set_slot(list, number, value)?
        }
        (Op::Pop, &[list]) => {
            return runtime.pop(sequence(list)?).ok_or(Fault::Operand(Unary::Count, list.kind()));
        }
        (Op::SetSlot, &[target, number, value]) => runtime.store_slot(target, number, value)?,
        (Op::Push, &[target, value]) => runtime.push(sequence(target)?, value)?,
        (Op::SetMain, &[target, main]) => runtime.set_main(sequence(target)?, main),
        (Op::Truncate, &[target, count]) => {
            let target = sequence(target)?;
            let count =
                count.as_int().and_then(|it| u64::try_from(it).ok()).filter(|_| !target.has_pins());
            count.inspect(|&count| runtime.truncate(target, &count.into()));
            return Ok(Value::bool(count.is_some()));
        }
        (Op::Throw, &[value]) => return Err(Fault::Thrown(value)),
        _ => unreachable!("each tier does {op:?} by itself"),
    }
    Ok(Value::NIL)
}
