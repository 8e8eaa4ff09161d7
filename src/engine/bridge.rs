//! The Rust functions that compiled code calls, and the one way into compiled code from Rust.

use std::cell::Cell;

use super::{Version, deoptimise, slow_paths};
use crate::interp::{Activity, Caller, Interpreter, Vm};
use crate::jit::{Helpers, Stubs};
use crate::opt::low::WideOp;
use crate::runtime::convention::Reply;
use crate::runtime::heap::Class;
use crate::runtime::number::widen;
use crate::runtime::{Runtime, Value, tag};

thread_local! {
    /// The machine that is running on this thread. Finding it here spares every call a register.
    static RUNNING: Cell<*const Vm> = const { Cell::new(std::ptr::null()) };
}

pub fn helpers() -> Helpers {
    Helpers {
        interpret: interpret as *const () as usize,
        perform: slow_paths::perform as *const () as usize,
        refill: refill as *const () as usize,
        big_int: big_int as *const () as usize,
        unsigned_big_int: unsigned_big_int as *const () as usize,
        word_of_big_int: word_of_big_int as *const () as usize,
        tag_at: tag_at as *const () as usize,
        refuted: refuted as *const () as usize,
    }
}

/// Runs `work` with `vm` as this thread's machine.
pub fn with_running<T>(vm: &Vm, work: impl FnOnce() -> T) -> T {
    let outer = RUNNING.replace(vm);
    let result = work();
    RUNNING.set(outer);
    result
}

/// Calls compiled code, unless the stack is nearly at its end.
///
/// # Safety
/// `entry` must be that of a valid version of this machine's, and `operand` its closure or frame.
/// The call must be within [`with_running`] for the same machine.
pub unsafe fn enter(vm: &Vm, entry: usize, depth: usize, operand: usize) -> Option<Reply> {
    // SAFETY: a `Vm` cannot leave the program's thread.
    unsafe { vm.probe.set_activity(Activity::Compiled) };
    let has_room = vm.stack().has_room_for_machine_code();
    // SAFETY: the caller's promise, and the check.
    has_room.then(|| unsafe { Stubs::call(entry, depth, operand) })
}

/// # Safety
/// Only compiled code may call this, or the helpers below, and with the operands that each names.
unsafe extern "C" fn interpret(
    depth: usize,
    closure: i64,
    result: *mut Reply,
    frame_pointer: usize,
) {
    // SAFETY: compiled code runs only within `with_running`, which borrows the machine meanwhile.
    let vm = unsafe { &*RUNNING.get() };
    // SAFETY: compiled code passes a closure, or zero.
    let closure =
        unsafe { Value::from_words(tag::CLOSURE, closure) }.as_closure().filter(|_| closure != 0);
    let caller = Caller { depth, frame_pointer, epoch: Some(vm.epoch.get()) };
    let value = match closure {
        Some(closure) => Interpreter::run_call(vm, closure, caller),
        None => {
            // SAFETY: compiled code passes no closure only from an exit.
            let taken = unsafe { deoptimise::Taken::read(vm) };
            let (site, callers) = (taken.site(), Some(frame_pointer));
            vm.probe.after_exit(site, callers, || taken.pass_fault()).unwrap_or_else(|| {
                let left = vm.probe.after_exit(site, callers, || deoptimise::after_exit(taken));
                let caller = Caller { epoch: left.callers_epoch, ..caller };
                Interpreter::run_rest(vm, left.frames, left.resume, caller)
            })
        }
    };
    // SAFETY: the stub passes a slot of its own frame.
    unsafe { result.write(value) };
}

extern "C" fn refill(vm: &Vm, class: usize) {
    make_room(vm).heap.refill(Class::from_index(class));
}

/// Collects if it is time. The caller has no side exit, so if memory is short it gets the little
/// that it needs, and the program stops at its next safepoint.
fn make_room(vm: &Vm) -> std::cell::RefMut<'_, Runtime> {
    let mut runtime = vm.runtime();
    if vm.signal.poll().is_ok() && runtime.reserve(0).is_err() {
        vm.signal.run_out_of_memory();
    }
    runtime
}

extern "C" fn big_int(vm: &Vm, low: i64, high: i64) -> i64 {
    make_room(vm).integer_of_words(low, high).bits()
}

extern "C" fn unsigned_big_int(vm: &Vm, low: i64, high: i64) -> i64 {
    make_room(vm).integer_of_unsigned_words(low, high).bits()
}

unsafe extern "C" fn word_of_big_int(_: &Vm, bits: i64, index: usize) -> i64 {
    // SAFETY: compiled code has tested the tag that goes with these bits.
    let value = unsafe { Value::from_words(tag::BIG_INT, bits) };
    widen(&value).map_or(WideOp::VAST, |int| (int >> (64 * index)) as i64)
}

extern "C" fn tag_at(vm: &Vm, pointer: usize) -> i64 {
    vm.runtime().heap.object_at(pointer).map_or(tag::NIL, Value::tag)
}

/// The panic cannot unwind through machine code, so it ends the process.
extern "C" fn refuted(_: &Vm, node: usize, version: &Version) {
    let unit = version.unit.get().map(ToString::to_string).unwrap_or_default();
    panic!("compiled code has found that what the optimiser proved in v{node} is false\n{unit}");
}
