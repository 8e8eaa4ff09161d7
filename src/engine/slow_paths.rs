//! What compiled code calls when an operation's fast paths do not apply.
//!
//! Any operation can take the general route, which polls, may collect, and wraps up a fault. A few
//! are common and quick enough that this would cost more than they do, so they have a helper each.

use std::slice;

use super::tasks::Scheduler;
use crate::interp::{self, Unwinding, Vm};
use crate::ir::{Op, Wait};
use crate::runtime::convention::Reply;
use crate::runtime::{Binary, Comparison, Fault, Value, equal_at_a_glance};

/// Every helper has this signature, so choosing one is a jump.
///
/// # Safety
/// For all of them: `values` must point at the operation's `count` operands, on the task's stack,
/// with room for at least one value. The [`Reply`] is put in place of the first.
pub unsafe extern "C" fn perform(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    let helper = match op.plain() {
        Op::Native(_) | Op::Ensure(..) => call_native,
        Op::Binary(Binary::Add) if matches!(op, Op::Lenient(..)) => call_native,
        Op::SetItem => set_item,
        Op::Binary(Binary::Item) => read_item,
        Op::Push => push,
        Op::Binary(Binary::Slot) => read_slot,
        Op::Binary(Binary::Compare(Comparison::Equal)) => compare_for_equality,
        #[cfg(target_arch = "x86_64")]
        Op::Wait(Wait::Turn) => take_turn_and_jump_back,
        #[cfg(not(target_arch = "x86_64"))]
        Op::Wait(Wait::Turn) => take_turn,
        _ => perform_any,
    };
    // SAFETY: the caller's promise.
    unsafe { helper(vm, op, values, count) }
}

#[inline(never)]
unsafe extern "C" fn perform_any(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    let epoch = vm.epoch.get();
    // SAFETY: as for `perform`.
    unsafe {
        let operands = slice::from_raw_parts(values, count);
        values.cast::<Reply>().write(match interp::perform(vm, op, operands) {
            Ok(value) if vm.epoch.get() == epoch => value.into(),
            result => marker(vm, result, operands, epoch),
        });
    }
}

#[inline(never)]
unsafe extern "C" fn call_native(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`.
    let operands = unsafe { slice::from_raw_parts(values, count) };
    let native = match op {
        Op::Native(native) => native,
        Op::Ensure(kinds, native) if !kinds.admits(operands[0]) => native,
        // An addition refuses a string with anything else, so trying it first would only cost time.
        Op::Lenient(_, native)
            if operands[0].as_string().is_some() != operands[1].as_string().is_some() =>
        {
            native
        }
        // SAFETY: as for `perform`.
        _ => return unsafe { perform_any(vm, op, values, count) },
    };
    let (epoch, mut runtime) = (vm.epoch.get(), vm.runtime());
    let result = match runtime.checkpoint() {
        Ok(()) => native.run(&mut runtime, operands),
        Err(fault) => Err(fault),
    };
    drop(runtime);
    // SAFETY: as for `perform`.
    unsafe {
        match &result {
            Ok(value) if vm.epoch.get() == epoch => values.write(read_by_words(value)),
            _ => values.cast::<Reply>().write(marker(vm, result, operands, epoch)),
        }
    }
}

/// A value that has just been stored as two words. One wide load of them would stall.
#[inline(always)]
fn read_by_words(value: &Value) -> Value {
    let words = std::ptr::from_ref(value).cast::<i64>();
    // SAFETY: a value is its tag and then its bits.
    unsafe { Value::from_words(words.read_volatile(), words.add(1).read_volatile()) }
}

/// A missing key or a fault is left for the general route to find again.
#[inline(never)]
unsafe extern "C" fn read_item(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`; the operation has two operands.
    unsafe {
        match (*values).as_dict().map(|dict| vm.runtime().look_up(dict, *values.add(1))) {
            Some(Ok(Some(value))) => values.write(value),
            _ => perform_any(vm, op, values, count),
        }
    }
}

/// Adding to a dict invalidates no code, and changes nothing if it fails.
#[inline(never)]
unsafe extern "C" fn set_item(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`; the operation has three operands.
    unsafe {
        match (*values).as_dict().map(|dict| vm.runtime().put(dict, *values.add(1), *values.add(2)))
        {
            Some(Ok(())) => values.write(Value::NIL),
            _ => perform_any(vm, op, values, count),
        }
    }
}

#[inline(never)]
unsafe extern "C" fn read_slot(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`; the operation has two operands.
    unsafe {
        match ((*values).as_sequence(), (*values.add(1)).as_int()) {
            (Some(sequence), Some(number @ 1..)) => values.write(sequence.get(number as usize)),
            _ => perform_any(vm, op, values, count),
        }
    }
}

/// Growing an array invalidates no code, and fails only for want of memory.
#[inline(never)]
unsafe extern "C" fn push(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`; the operation has two operands.
    unsafe {
        let array = (*values).as_sequence().filter(|it| it.is_list() || !it.is_record());
        match array.map(|array| vm.runtime().push(array, *values.add(1))) {
            Some(Ok(())) => values.write(Value::NIL),
            _ => perform_any(vm, op, values, count),
        }
    }
}

#[inline(never)]
unsafe extern "C" fn compare_for_equality(vm: &Vm, op: &Op, values: *mut Value, count: usize) {
    // SAFETY: as for `perform`, and a comparison has two operands.
    unsafe {
        match equal_at_a_glance(*values, *values.add(1)) {
            Some(are_equal) => values.write(Value::bool(are_equal)),
            None => perform_any(vm, op, values, count),
        }
    }
}

/// The processor expects a return to go back to the latest call, and that was another task's. Where
/// a jump will go, it learns.
#[cfg(target_arch = "x86_64")]
#[unsafe(naked)]
unsafe extern "C" fn take_turn_and_jump_back(_: &Vm, _: &Op, _: *mut Value, _: usize) {
    // The push keeps the stack aligned for the call. The second pop is of the return address.
    std::arch::naked_asm!("push rax", "call {}", "pop rax", "pop rax", "jmp rax", sym take_turn)
}

#[inline(never)]
unsafe extern "C" fn take_turn(vm: &Vm, _: &Op, values: *mut Value, count: usize) {
    let epoch = vm.epoch.get();
    // SAFETY: as for `perform`.
    unsafe {
        values.cast::<Reply>().write(
            match Scheduler::wait(vm, Wait::Turn, slice::from_raw_parts(values, count)) {
                Ok(()) if vm.epoch.get() == epoch => Value::NIL.into(),
                verdict => {
                    marker(vm, verdict.map(|()| Value::NIL).map_err(Fault::from), &[], epoch)
                }
            },
        );
    }
}

/// What stands for a fault, or for a result when code has been invalidated since `epoch`.
#[cold]
fn marker(vm: &Vm, result: Result<Value, Fault>, operands: &[Value], epoch: u64) -> Reply {
    let result = result.map_err(|fault| Unwinding::of_operation(fault, operands));
    vm.result_for_compiled(result, Some(epoch))
}
