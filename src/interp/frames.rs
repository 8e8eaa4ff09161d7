//! An interpreter's frames: entering them, and calling across the tiers.
//!
//! There is one [`Interpreter`] for each stretch of interpreted frames on a task's stack. Compiled
//! code that calls a cold function, or takes a side exit, starts another.

use std::sync::atomic::Ordering::Relaxed;

use smallvec::SmallVec;

use super::code::{Frame, Instr, Opcode, Operand, Pc};
use super::probe::Mark;
use super::{Activity, LoopHead, Rebuilt, Resume, Routine, SavedFrames, Unwinding, Vm};
use crate::ir::feedback::Seen;

use crate::runtime::convention::{MAX_COMPILED_ARGUMENTS, Reply};
use crate::runtime::stack::Stack;
use crate::runtime::{Closure, CodeRef, Fault, MAX_CALL_DEPTH, Value};

/// Runs register code. It exists only during a run, when no code is freed, so it borrows code for `'run`.
pub struct Interpreter<'run> {
    pub(super) vm: &'run Vm,
    pub(super) pc: Pc,
    pub(super) frame: Frame,
    pub(super) depth: usize,
    pub(super) stack: &'run Stack,
    pub(super) mark: &'run Mark,
    /// The epoch in which the compiled code that waits for the result is known to have been valid.
    callers_epoch: Option<u64>,
}

/// The compiled code that an interpreter is to return to.
#[derive(Clone, Copy)]
pub struct Caller {
    /// The depth of the frame that it called.
    pub depth: usize,
    /// The caller's frame pointer, from which the profiler walks the stack.
    pub frame_pointer: usize,
    /// The last epoch in which it is known to have been valid.
    pub epoch: Option<u64>,
}

/// How an interpreter's first frame ended.
pub(super) enum Done {
    Returned(Value),
    Faulted(Box<Unwinding>),
    /// It ended with a tail call to compiled code, whose arguments are in the transfer area.
    TailCalled(Closure),
}

impl Interpreter<'_> {
    /// Runs a task's closure.
    pub fn run_task(vm: &Vm, closure: Closure) -> Result<Value, Unwinding> {
        let caller = Caller { depth: 0, frame_pointer: 0, epoch: None };
        vm.unwrap_result(Interpreter::run(vm, caller, |it| it.start(closure, &[])))
    }

    /// Goes on with a task that the debugger has stopped. `resume` is asked once it has its frames.
    pub fn resume_task(
        vm: &Vm,
        saved: SavedFrames,
        resume: impl FnOnce() -> Resume,
    ) -> Result<Value, Unwinding> {
        let caller = Caller { depth: 0, frame_pointer: 0, epoch: None };
        vm.unwrap_result(Interpreter::run(vm, caller, |it| {
            it.restore(saved).map_err(|fault| Done::Faulted(Box::new(Unwinding::new(fault))))?;
            it.go_on(resume())
        }))
    }

    /// Runs a call from outside any program, in machine code if the function has some.
    pub fn run_function(vm: &Vm, closure: Closure, arguments: &[Value]) -> Reply {
        if closure.code().entry.get() != 0 {
            vm.transfer.borrow_mut().arguments[..arguments.len()].copy_from_slice(arguments);
            if let Some(reply) = vm.supervisor.call_compiled(vm, closure, 0) {
                return reply.word_by_word();
            }
        }
        let caller = Caller { depth: 0, frame_pointer: 0, epoch: None };
        Interpreter::run(vm, caller, |it| {
            it.start(closure, arguments)?;
            it.warm(it.routine(), arguments);
            Ok(())
        })
    }

    /// Runs a call from compiled code, whose arguments are in the transfer area.
    pub fn run_call(vm: &Vm, closure: Closure, caller: Caller) -> Reply {
        let arguments = SmallVec::<[Value; 12]>::from_slice(
            &vm.transfer.borrow().arguments[..closure.code().arity],
        );
        Interpreter::run(vm, caller, |interpreter| interpreter.start(closure, &arguments))
    }

    /// Finishes a call that compiled code began.
    pub fn run_rest(vm: &Vm, frames: Vec<Rebuilt>, resume: Resume, caller: Caller) -> Reply {
        Interpreter::run(vm, caller, |interpreter| {
            interpreter.frame.set_link(Pc::NONE, interpreter.frame);
            // Compiled code leaves at its entry when the depth is near the limit, or past it.
            let room = interpreter.check_room(caller.depth, interpreter.frame.address());
            room.map_err(|fault| Done::Faulted(Box::new(Unwinding::new(fault))))?;
            interpreter.rebuild(frames, resume)
        })
    }

    /// `prepare` must make the first frame and choose the instruction to start at.
    fn run(
        vm: &Vm,
        caller: Caller,
        prepare: impl FnOnce(&mut Interpreter) -> Result<(), Done>,
    ) -> Reply {
        let (stack, mark) = (vm.stack(), Mark::default());
        let base = stack.top.get();
        let mut interpreter = Interpreter {
            vm,
            pc: Pc::NONE,
            frame: Frame::at(base),
            depth: caller.depth,
            stack: &stack,
            mark: &mark,
            callers_epoch: caller.epoch,
        };
        let dispatch = if vm.probe.is_on.load(Relaxed) {
            Interpreter::dispatch::<true>
        } else {
            Interpreter::dispatch::<false>
        };
        let done = vm.probe.within(&mark, &stack, caller.frame_pointer, || {
            prepare(&mut interpreter).err().unwrap_or_else(|| dispatch(&mut interpreter))
        });
        stack.top.set(base);
        match done {
            Done::Returned(result) => vm.result_for_compiled(Ok(result), caller.epoch),
            Done::Faulted(unwinding) => vm.result_for_compiled(Err(*unwinding), caller.epoch),
            Done::TailCalled(closure) => Reply::tail_call(closure),
        }
    }
}

impl<'run> Interpreter<'run> {
    fn start(&mut self, closure: Closure, arguments: &[Value]) -> Result<(), Done> {
        let (routine, frame) = (self.routine_of(closure.code()), self.frame);
        let admitted = self.admit(self.depth, frame.address() + routine.frame_bytes);
        admitted.map_err(|fault| Done::Faulted(Box::new(Unwinding::new(fault))))?;
        frame.set_link(Pc::NONE, frame);
        self.enter(frame, closure, routine, arguments);
        if self.callers_epoch.is_some() {
            self.warm(routine, arguments);
        }
        Ok(())
    }

    /// The instruction being run.
    #[inline(always)]
    pub(super) fn instr(&self) -> &'run Instr {
        // SAFETY: `pc` is set with the first frame, and then moves only to the assembler's targets
        // and past instructions that are not the last. No code is freed during `'run`.
        unsafe { self.pc.instr() }
    }

    /// The routine of code that has run before.
    #[inline(always)]
    pub(super) fn existing_routine(&self, code: CodeRef) -> Option<&'run Routine> {
        // SAFETY: no code is freed during `'run`.
        Routine::existing(unsafe { code.unbound() })
    }

    #[inline(always)]
    pub(super) fn routine_of(&self, code: CodeRef) -> &'run Routine {
        self.existing_routine(code).unwrap_or_else(|| {
            Routine::of(&code, self.vm);
            self.existing_routine(code).expect("it was just assembled")
        })
    }

    /// The routine being run.
    #[inline(always)]
    pub(super) fn routine(&self) -> &'run Routine {
        self.existing_routine(self.frame.closure().code()).expect("it has a frame")
    }

    /// Runs `work` as another activity than interpreting.
    #[inline(always)]
    pub(super) fn during<T>(&self, activity: Activity, work: impl FnOnce() -> T) -> T {
        self.mark.set_activity(activity);
        let result = work();
        self.mark.set_activity(Activity::Interpreter);
        result
    }

    /// Tells the collector, and any interpreter that starts meanwhile, where our frames end.
    #[inline]
    pub(super) fn publish_frames(&self) {
        self.stack.top.set(self.frame.end());
    }

    /// Checks that a frame may run at `depth` and end at `end`.
    fn admit(&self, depth: usize, end: usize) -> Result<(), Fault> {
        self.vm.signal.poll()?;
        self.check_room(depth, end)
    }

    pub(super) fn check_room(&self, depth: usize, end: usize) -> Result<(), Fault> {
        if depth < MAX_CALL_DEPTH && self.stack.can_reach(end) {
            Ok(())
        } else {
            Err(Fault::TooDeep)
        }
    }

    /// Lets the stack grow to hold registers up to `end`, and a call to compiled code. It may
    /// collect, so our frames must have been published.
    #[inline]
    pub(super) fn make_room(&self, end: usize) -> Result<(), Fault> {
        if self.stack.covers(end) { Ok(()) } else { self.vm.runtime().grow_stack(self.stack, end) }
    }

    fn enter(&mut self, frame: Frame, closure: Closure, routine: &Routine, arguments: &[Value]) {
        frame.set(Operand::CALLEE, closure.value());
        for (index, &argument) in arguments.iter().enumerate() {
            frame.set(Operand::register(Operand::FIRST_PARAMETER + index), argument);
        }
        routine.calls.set(routine.calls.get() + 1);
        (self.pc, self.frame) = (routine.start(), frame);
    }

    /// Notes a call to a routine, which may get it compiled.
    fn warm(&self, routine: &Routine, arguments: &[Value]) {
        for (kinds, argument) in routine.parameters.iter().zip(arguments) {
            kinds.set(kinds.get().union(argument.kinds()));
        }
        if !routine.countdown.tick() {
            self.during(Activity::Helper, || self.vm.supervisor.function_is_hot(self.vm, routine));
        }
    }

    /// Runs the current instruction, which is a call or a tail call.
    #[inline(never)]
    pub(super) fn call(&mut self) -> Result<(), Done> {
        let (instr, caller) = (self.instr(), self.frame);
        let mut arguments = SmallVec::<[Value; 12]>::new();
        instr.site().operands.iter().for_each(|&operand| arguments.push(caller.get(operand)));
        let closure = match self.check_callee(caller.get(instr.b), arguments.len()) {
            Ok(closure) => closure,
            Err(fault) => {
                return self.refuse(fault, &[&[caller.get(instr.b)], &arguments[..]].concat());
            }
        };
        self.invoke(closure, &arguments)
    }

    /// Makes the current instruction's call, once its callee has been checked.
    #[inline(always)]
    pub(super) fn invoke(&mut self, closure: Closure, arguments: &[Value]) -> Result<(), Done> {
        let (instr, caller) = (self.instr(), self.frame);
        let (code, routine) = (closure.code(), self.routine_of(closure.code()));
        let replaces = instr.opcode == Opcode::TailCall && !code.is_built_in;
        let (depth, frame) =
            if replaces { (self.depth, caller) } else { (self.depth + 1, Frame::at(caller.end())) };
        let end = frame.address() + routine.frame_bytes;
        self.publish_frames();
        if let Err(fault) = self.admit(depth, end).and_then(|()| self.make_room(end)) {
            return self.fail(fault);
        }
        if code.entry.get() == 0 {
            self.warm(routine, arguments);
        }
        if code.entry.get() != 0 && arguments.len() <= MAX_COMPILED_ARGUMENTS {
            self.vm.transfer.borrow_mut().arguments[..arguments.len()].copy_from_slice(arguments);
            let is_first = caller.link().0 == Pc::NONE;
            if replaces && is_first && self.callers_epoch == Some(self.vm.epoch.get()) {
                return Err(Done::TailCalled(closure));
            }
            if let Some(result) = self.during(Activity::Compiled, || {
                self.vm.supervisor.call_compiled(self.vm, closure, depth)
            }) {
                return self.receive(result, replaces);
            }
        }
        if !replaces {
            frame.set_link(self.pc, caller);
        }
        self.depth = depth;
        self.enter(frame, closure, routine, arguments);
        Ok(())
    }

    fn check_callee(&self, callee: Value, given: usize) -> Result<Closure, Fault> {
        let (instr, site) = (self.instr(), self.instr().site());
        let closure = callee.as_closure().or_else(|| self.vm.runtime().as_function(callee));
        let closure = closure.ok_or(Fault::NotCallable(callee.kind()))?;
        let code = closure.code();
        if code.arity != given {
            return Err(Fault::Arity { callee: code, given });
        }
        if site.last_callee.get() != Some(code) {
            site.counts().add(code, 0);
            site.last_callee.set(Some(code));
            instr.note(Seen::BUILT_IN.only_if(code.is_built_in));
        }
        site.repeats.update(|it| it + 1);
        Ok(closure)
    }

    /// Goes on after the current instruction, which compiled code has run. If that was a tail call,
    /// our frame counts as gone.
    pub(super) fn receive(&mut self, result: Reply, was_replaced: bool) -> Result<(), Done> {
        let instr = self.instr();
        match self.vm.unwrap_result(result) {
            Ok(result) => {
                match instr.opcode {
                    // These have no field for a result.
                    Opcode::SetSlot | Opcode::SetItem | Opcode::Push => {}
                    opcode if opcode.is_fused_comparison() => {
                        self.take_branch(result.is_truthy());
                        return Ok(());
                    }
                    Opcode::Call | Opcode::TailCall | Opcode::Trap => {
                        instr.note_left(result);
                        self.frame.set(instr.a, result);
                    }
                    _ => self.frame.set(instr.a, result),
                }
                self.pc = self.pc.next();
                Ok(())
            }
            Err(unwinding) if was_replaced && !self.leave_frame() => {
                Err(Done::Faulted(Box::new(unwinding)))
            }
            Err(unwinding) => self.unwind(unwinding),
        }
    }

    /// A back edge whose loop is hot, or that found a signal: every back edge is a safepoint.
    #[inline(never)]
    pub(super) fn go_round(&mut self, head: &LoopHead) -> Result<(), Done> {
        self.publish_frames();
        // Side exits make objects too, and may be all that does.
        let is_ready = self.vm.runtime().checkpoint();
        if let Err(fault) = is_ready.and_then(|()| self.make_room(self.frame.end())) {
            return self.fail(fault);
        }
        self.pc = self.pc.target(self.instr(), true);
        match self.during(Activity::Helper, || {
            self.vm.supervisor.loop_is_hot(self.vm, self.routine(), self.frame, head, self.depth)
        }) {
            Some((frames, resume)) => self.rebuild(frames, resume),
            None => Ok(()),
        }
    }

    pub(super) fn take_branch(&mut self, outcome: bool) {
        self.instr().note_outcome(outcome, Seen::NOTHING);
        self.pc = self.pc.target(self.instr(), outcome);
    }
}
