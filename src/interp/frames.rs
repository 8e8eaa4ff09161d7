//! An interpreter's frames: entering them, and calling across the tiers.
//!
//! There is one [`Interpreter`] for each stretch of interpreted frames on a task's stack. Compiled
//! code that calls a cold function, or fails a guard, starts another.

use std::sync::atomic::Ordering::Relaxed;

use smallvec::SmallVec;

use super::code::{Frame, Opcode, Operand, Pc};
use super::probe::Mark;
use super::{Activity, LoopHead, Rebuilt, Resume, Routine, Unwinding, VmRef};
use crate::ir::feedback::Seen;

use crate::runtime::convention::{MAX_COMPILED_ARGUMENTS, marker};
use crate::runtime::stack::Stack;
use crate::runtime::{Closure, Fault, MAX_CALL_DEPTH, Signal, Stop, Value};

/// Room kept above the last frame for those that a deoptimisation rebuilds, which cannot fail.
const REBUILD_MARGIN: usize = 4 << 20;

/// Frames keep to the memory limit, but always have enough for ordinary ones to reach full depth.
const LEAST_FRAME_SPACE: usize = 64 << 20;

pub struct Interpreter {
    pub(super) vm: VmRef,
    pub(super) pc: Pc,
    pub(super) frame: Frame,
    pub(super) depth: usize,
    /// The address that frames must stay below.
    pub(super) limit: usize,
    // Both outlive any interpreter: the runtime owns one, and the running task the other.
    pub(super) signal: &'static Signal,
    stack: &'static Stack,
    /// It lives in `run`'s frame, and is set there.
    pub(super) mark: *const Mark,
    /// The frame pointer of the compiled caller, for the profiler.
    called_from: usize,
    /// The epoch in which the compiled code that waits for the result is known to have been valid.
    callers_epoch: Option<u64>,
}

/// The compiled code that an interpreter is to return to.
#[derive(Clone, Copy)]
pub struct Caller {
    /// The depth of the frame that it called.
    pub depth: usize,
    pub frame_pointer: usize,
    /// The last epoch in which it is known to have been valid.
    pub epoch: Option<u64>,
}

/// How an interpreter's first frame ended.
pub(super) enum Done {
    Returned(Value),
    Faulted(Box<Unwinding>),
    /// With a tail call to compiled code, whose arguments are in the transfer area.
    TailCalled(Closure),
}

impl Interpreter {
    /// Runs a task's closure.
    pub fn run_task(vm: VmRef, closure: Closure) -> Result<Value, Unwinding> {
        let mut interpreter =
            Interpreter::new(vm, Caller { depth: 0, frame_pointer: 0, epoch: None });
        let result = interpreter.start(closure, &[]);
        vm.get().unwrap_result(result)
    }

    /// Runs a call from compiled code, whose arguments are in the transfer area. The result may be
    /// a marker.
    pub fn run_call(vm: VmRef, closure: Closure, caller: Caller) -> Value {
        let arguments = SmallVec::<[Value; 8]>::from_slice(
            &vm.get().transfer.arguments[..closure.code().arity],
        );
        Interpreter::new(vm, caller).start(closure, &arguments)
    }

    /// Finishes a call that compiled code began. The result may be a marker.
    pub fn run_rest(vm: VmRef, frames: Vec<Rebuilt>, resume: Resume, caller: Caller) -> Value {
        let mut interpreter = Interpreter::new(vm, caller);
        interpreter.frame.set_link(Pc::NONE, interpreter.frame);
        interpreter.run(|interpreter| {
            // Compiled code leaves at its entry when the depth is near the limit, or past it.
            let room = interpreter.check_room(caller.depth, interpreter.frame.address());
            room.map_err(|fault| Done::Faulted(Box::new(Unwinding::new(fault))))?;
            interpreter.rebuild(frames, resume)
        })
    }

    fn new(
        vm: VmRef,
        Caller { depth, frame_pointer: called_from, epoch: callers_epoch }: Caller,
    ) -> Interpreter {
        let (signal, stack) =
            (std::sync::Arc::as_ptr(&vm.runtime().signal), std::rc::Rc::as_ptr(vm.get().stack()));
        // SAFETY: see the fields.
        let (signal, stack) = unsafe { (&*signal, &*stack) };
        let allowed =
            vm.runtime().limits.memory.map_or(usize::MAX, |memory| memory.max(LEAST_FRAME_SPACE));
        let limit = (stack.end() - REBUILD_MARGIN).min(stack.middle().saturating_add(allowed));
        let frame = Frame::at(stack.top.get());
        Interpreter {
            vm,
            pc: Pc::NONE,
            frame,
            depth,
            limit,
            signal,
            stack,
            mark: std::ptr::null(),
            called_from,
            callers_epoch,
        }
    }

    fn start(&mut self, closure: Closure, arguments: &[Value]) -> Value {
        self.run(|interpreter| {
            let (routine, frame) = (Routine::of(closure.code(), interpreter.vm), interpreter.frame);
            if let Err(fault) =
                interpreter.admit(interpreter.depth, frame.address() + routine.frame_bytes)
            {
                return Err(Done::Faulted(Box::new(Unwinding::new(fault))));
            }
            frame.set_link(Pc::NONE, frame);
            interpreter.enter(frame, closure, arguments);
            if interpreter.callers_epoch.is_some() {
                interpreter.warm(routine, arguments);
            }
            Ok(())
        })
    }

    fn run(&mut self, prepare: impl FnOnce(&mut Interpreter) -> Result<(), Done>) -> Value {
        let base = self.frame.address();
        let (mark, probe) = (Mark::default(), self.vm.probe());
        self.mark = &raw const mark;
        let dispatch = if probe.is_on.load(Relaxed) {
            Interpreter::dispatch::<true>
        } else {
            Interpreter::dispatch::<false>
        };
        let done = probe.within(&mark, self.called_from, || {
            prepare(self).err().unwrap_or_else(|| dispatch(self))
        });
        self.stack.top.set(base);
        let deliver = |result| self.vm.get().result_for_compiled(result, self.callers_epoch);
        match done {
            Done::Returned(result) => deliver(Ok(result)),
            Done::Faulted(unwinding) => deliver(Err(*unwinding)),
            // SAFETY: markers are only ever asked for their words.
            Done::TailCalled(closure) => unsafe {
                Value::from_words(marker::TAIL_CALL, closure.value().bits())
            },
        }
    }

    #[inline(always)]
    pub(super) fn mark(&self) -> &Mark {
        // SAFETY: all that uses the mark runs within `run`, whose local it is.
        unsafe { &*self.mark }
    }

    /// Runs `work` as another activity than interpreting.
    #[inline(always)]
    pub(super) fn during<T>(&self, activity: Activity, work: impl FnOnce() -> T) -> T {
        self.mark().set_activity(activity);
        let result = work();
        self.mark().set_activity(Activity::Interpreter);
        result
    }

    /// Tells the collector, and any interpreter that starts meanwhile, where our frames end.
    #[inline]
    pub(super) fn publish_frames(&self) {
        self.stack.top.set(self.frame.end());
    }

    /// Checks that a frame may run at `depth` and end at `end`.
    fn admit(&self, depth: usize, end: usize) -> Result<(), Fault> {
        self.signal.poll()?;
        self.check_room(depth, end)
    }

    fn check_room(&self, depth: usize, end: usize) -> Result<(), Fault> {
        let is_bound_by_memory = self.limit < self.stack.end() - REBUILD_MARGIN;
        match (depth < MAX_CALL_DEPTH, end < self.limit) {
            (true, true) => Ok(()),
            (true, false) if is_bound_by_memory => Err(Stop::OutOfMemory.into()),
            _ => Err(Fault::TooDeep),
        }
    }

    fn enter(&mut self, frame: Frame, closure: Closure, arguments: &[Value]) {
        frame.set(Operand::CALLEE, closure.value());
        for (index, &argument) in arguments.iter().enumerate() {
            frame.set(Operand::register(Operand::FIRST_PARAMETER + index), argument);
        }
        let calls = &frame.routine().calls;
        calls.set(calls.get() + 1);
        (self.pc, self.frame) = (frame.routine().start(), frame);
    }

    /// Notes a call to a routine, which may get it compiled.
    fn warm(&self, routine: &Routine, arguments: &[Value]) {
        for (kinds, argument) in routine.parameters.iter().zip(arguments) {
            kinds.set(kinds.get().union(argument.kinds()));
        }
        match routine.heat.get().checked_sub(1) {
            Some(heat) => routine.heat.set(heat),
            None => self.during(Activity::Compiler, || {
                self.vm.supervisor().function_is_hot(self.vm, routine)
            }),
        }
    }

    /// Any call or tail call.
    #[inline(never)]
    pub(super) fn call(&mut self) -> Result<(), Done> {
        let (instr, caller) = (self.pc.instr(), self.frame);
        let mut arguments = SmallVec::<[Value; 8]>::new();
        instr.site().operands.iter().for_each(|&operand| arguments.push(caller.get(operand)));
        let closure = match self.check_callee(caller.get(instr.b), arguments.len()) {
            Ok(closure) => closure,
            Err(fault) => return self.fail(fault),
        };
        let (code, routine) = (closure.code(), Routine::of(closure.code(), self.vm));
        let replaces = instr.opcode == Opcode::TailCall && !code.is_built_in;
        let (depth, frame) =
            if replaces { (self.depth, caller) } else { (self.depth + 1, Frame::at(caller.end())) };
        if let Err(fault) = self.admit(depth, frame.address() + routine.frame_bytes) {
            return self.fail(fault);
        }
        self.publish_frames();
        if code.entry.get() == 0 {
            self.warm(routine, &arguments);
        }
        if code.entry.get() != 0 && arguments.len() <= MAX_COMPILED_ARGUMENTS {
            self.vm.get().transfer.arguments[..arguments.len()].copy_from_slice(&arguments);
            let is_first = caller.link().0 == Pc::NONE;
            if replaces && is_first && self.callers_epoch == Some(self.vm.runtime().epoch.get()) {
                return Err(Done::TailCalled(closure));
            }
            if let Some(result) = self.during(Activity::Compiled, || {
                self.vm.supervisor().call_compiled(self.vm, closure, depth)
            }) {
                return self.receive(result, replaces);
            }
        }
        if !replaces {
            frame.set_link(self.pc, caller);
        }
        self.depth = depth;
        self.enter(frame, closure, &arguments);
        Ok(())
    }

    fn check_callee(&self, callee: Value, given: usize) -> Result<Closure, Fault> {
        let (instr, site) = (self.pc.instr(), self.pc.instr().site());
        let closure = callee.as_closure().ok_or(Fault::NotCallable(callee.kind()))?;
        let code = closure.code();
        if code.arity != given {
            return Err(Fault::Arity { callee: code, given });
        }
        if site.last_callee.replace(code.address()) != code.address() {
            site.callees.set(site.callees.get().with(code));
            instr.note(Seen::BUILT_IN.only_if(code.is_built_in));
        }
        Ok(closure)
    }

    /// Goes on after the current instruction, which compiled code has run. If that was a tail call,
    /// our frame counts as gone.
    pub(super) fn receive(&mut self, result: Value, was_replaced: bool) -> Result<(), Done> {
        let instr = self.pc.instr();
        match self.vm.get().unwrap_result(result) {
            Ok(result) => {
                if matches!(instr.opcode, Opcode::Call | Opcode::TailCall) {
                    instr.note_left(result);
                }
                if !matches!(instr.opcode, Opcode::SetSlot | Opcode::Push) {
                    self.frame.set(instr.a, result);
                }
                self.pc = instr.next();
                Ok(())
            }
            Err(unwinding) if was_replaced && !self.leave_frame() => {
                Err(Done::Faulted(Box::new(unwinding)))
            }
            Err(unwinding) => self.unwind(unwinding),
        }
    }

    /// A back edge whose loop is hot, or that found a signal.
    #[inline(never)]
    pub(super) fn go_round(&mut self, head: &LoopHead) -> Result<(), Done> {
        if let Err(stop) = self.signal.poll() {
            return self.fail(stop.into());
        }
        self.pc = self.pc.instr().target(true);
        self.publish_frames();
        match self.during(Activity::Compiler, || {
            self.vm.supervisor().loop_is_hot(self.vm, self.frame, head, self.depth)
        }) {
            Some((frames, resume)) => self.rebuild(frames, resume),
            None => Ok(()),
        }
    }

    pub(super) fn take_branch(&mut self, outcome: bool) {
        self.pc.instr().note(if outcome { Seen::TRUE } else { Seen::FALSE });
        self.pc = self.pc.instr().target(outcome);
    }
}
