//! The interpreter's loop.
//!
//! Each opcode has a fast path for its usual operands, and notes that it took it. Everything else
//! goes to the slow path in [`super::observe`].

use super::code::{Frame, Instr, Opcode, Operand, Pc};
use super::frames::{Done, Interpreter};
use super::{LoopHead, Routine};
use crate::ir::feedback::Seen;
use crate::opt::specialise::feedback;
use crate::runtime::number::float_remainder;
use crate::runtime::{
    CodeRef, Counter, Fault, Flags, Global, Kinds, Value, count as count_of, item, tag,
};

impl<'run> Interpreter<'run> {
    /// Runs until this interpreter's first frame ends. The profiler has a copy of its own, so
    /// that ordinary runs pay nothing for it.
    pub(super) fn dispatch<const PROFILED: bool>(&mut self) -> Done {
        let (mut pc, mut frame) = (self.pc, self.frame);
        let signal = &*self.vm.signal;

        // The rare paths work on `self`; the loop keeps its two hot words in registers.
        macro_rules! rarely {
            ($step:ident $(, $argument:expr)*) => {{
                std::hint::cold_path();
                (self.pc, self.frame) = (pc, frame);
                if let Err(done) = self.$step($($argument),*) {
                    return done;
                }
                (pc, frame) = (self.pc, self.frame);
                continue;
            }};
        }

        let count = |counter: &Counter| {
            if PROFILED {
                counter.set(counter.get() + 1)
            }
        };
        loop {
            // SAFETY: as in `Interpreter::instr`, since `pc` stands for that field.
            let instr = unsafe { pc.instr() };
            if PROFILED {
                self.mark.move_to(pc, frame);
            }
            macro_rules! give {
                ($value:expr) => {{
                    frame.set(instr.a, $value);
                    pc = pc.next();
                    continue;
                }};
            }
            macro_rules! arithmetic {
                (|$x:ident, $y:ident| $ints:expr, $floats:expr) => {{
                    let (left, right) = (frame.get(instr.b), frame.get(instr.c));
                    if let (Some($x), Some($y)) = (left.as_int(), right.as_int()) {
                        if let Some(result) = $ints {
                            instr.note(Seen::INTS);
                            give!(Value::int(result));
                        }
                    } else if let (Some($x), Some($y)) = (left.as_float(), right.as_float()) {
                        instr.note(Seen::FLOATS);
                        give!(Value::float($floats));
                    }
                    rarely!(compute, &[left, right])
                }};
            }
            macro_rules! branch {
                ($condition:expr, $seen:expr) => {{
                    if $condition {
                        instr.note_outcome(true, $seen);
                        pc = pc.target(instr, true);
                        // Keeps this a branch, which is predicted, not a select, which is waited for.
                        std::hint::black_box(());
                    } else {
                        instr.note_outcome(false, $seen);
                        pc = pc.target(instr, false);
                    }
                    continue;
                }};
            }
            macro_rules! compare {
                ($operator:tt) => {{
                    let (left, right) = (frame.get(instr.a), frame.get(instr.b));
                    if let (Some(left), Some(right)) = (left.as_int(), right.as_int()) {
                        branch!(left $operator right, Seen::INTS);
                    } else if let (Some(left), Some(right)) = (left.as_float(), right.as_float()) {
                        branch!(left $operator right, Seen::FLOATS);
                    }
                    rarely!(compare, [left, right])
                }};
            }

            match instr.opcode {
                Opcode::Move => give!(frame.get(instr.b)),
                Opcode::SetGlobal => {
                    // SAFETY: the assembler put a global's address there.
                    unsafe { Global::from_address(instr.a.0) }.set(frame.get(instr.b));
                    pc = pc.next();
                }
                Opcode::Add => arithmetic!(|x, y| x.checked_add(y), x + y),
                Opcode::Subtract => arithmetic!(|x, y| x.checked_sub(y), x - y),
                Opcode::Multiply => arithmetic!(
                    |x, y| if are_narrow(instr, x, y) { Some(x * y) } else { x.checked_mul(y) },
                    x * y
                ),
                Opcode::Quotient => {
                    arithmetic!(
                        |x, y| divide(instr, x, y, u32::checked_div, i64::checked_div),
                        x / y
                    )
                }
                Opcode::Remainder => {
                    arithmetic!(
                        |x, y| divide(instr, x, y, u32::checked_rem, i64::checked_rem),
                        float_remainder(x, y)
                    )
                }
                Opcode::Slot => {
                    let (container, number) = (frame.get(instr.b), frame.get(instr.c));
                    if let (Some(sequence), Some(number @ 1..)) =
                        (container.as_sequence(), number.as_int())
                        && let Some(item) = feedback::read(instr.notes(), sequence, number as usize)
                    {
                        give!(item);
                    }
                    rarely!(compute, &[container, number])
                }
                Opcode::Item => {
                    let (list, index) = (frame.get(instr.b), frame.get(instr.c));
                    if let Some((list, number)) = item(list, index)
                        && let Some(item) = feedback::read(instr.notes(), list, number)
                    {
                        give!(item);
                    }
                    rarely!(compute, &[list, index])
                }
                Opcode::Length => match frame.get(instr.b).as_sequence() {
                    Some(sequence) if !sequence.has(Flags::HOLES) => {
                        instr.note(Seen::WHOLE);
                        give!(Value::int(sequence.extent() as i64))
                    }
                    _ => rarely!(compute, &[frame.get(instr.b)]),
                },
                Opcode::Count => {
                    let operand = frame.get(instr.b);
                    instr.note_left(operand);
                    if let Some(count) = count_of(operand) {
                        give!(Value::int(count as i64));
                    }
                    rarely!(compute, &[operand])
                }
                Opcode::Pop => {
                    let list = frame.get(instr.b);
                    if let Some(item) =
                        list.as_sequence().and_then(|it| feedback::pop(instr.notes(), it))
                    {
                        give!(item);
                    }
                    rarely!(compute, &[list])
                }
                Opcode::Main => match frame.get(instr.b).as_sequence() {
                    Some(sequence) if !sequence.is_rare() => {
                        give!(feedback::main(instr.notes(), sequence))
                    }
                    _ => rarely!(compute, &[frame.get(instr.b)]),
                },
                Opcode::GetCell => {
                    let value = frame.get(instr.b).as_cell().map_or(Value::NIL, |cell| cell.get());
                    instr.note_left(value);
                    give!(value)
                }
                Opcode::SetCell => {
                    frame.get(instr.a).set_cell(frame.get(instr.b));
                    pc = pc.next();
                }
                Opcode::Ensure => {
                    let value = frame.get(instr.b);
                    instr.note_left(value);
                    if Kinds::from_bits(instr.c.0 as u16).admits(value) {
                        give!(value);
                    }
                    rarely!(compute, &[value])
                }
                Opcode::Capture => {
                    let value = frame.closure().captures()[instr.b.0];
                    instr.note_left(value);
                    give!(value)
                }
                Opcode::SetSlot => {
                    let [target, number, value] =
                        [instr.a, instr.b, instr.c].map(|it| frame.get(it));
                    if let (Some(sequence), Some(slot @ 1..)) =
                        (target.as_sequence(), number.as_int())
                        && feedback::write(instr.notes(), sequence, slot as usize, value)
                    {
                        pc = pc.next();
                        continue;
                    }
                    rarely!(store, &[target, number, value])
                }
                Opcode::SetItem => {
                    let [list, index, value] = [instr.a, instr.b, instr.c].map(|it| frame.get(it));
                    if let Some((list, number)) = item(list, index)
                        && feedback::write(instr.notes(), list, number, value)
                    {
                        pc = pc.next();
                        continue;
                    }
                    rarely!(store, &[list, index, value])
                }
                Opcode::Push => {
                    let (target, value) = (frame.get(instr.a), frame.get(instr.b));
                    if let Some(sequence) = target.as_sequence()
                        && feedback::extend(instr.notes(), sequence, sequence.extent() + 1, value)
                    {
                        pc = pc.next();
                        continue;
                    }
                    rarely!(store, &[target, value])
                }
                Opcode::Closure | Opcode::NewSequence | Opcode::Perform => rarely!(perform_site),
                Opcode::Trace => rarely!(trace),
                Opcode::Mark if self.vm.is_attentive.get() => rarely!(meet_mark),
                Opcode::Mark => pc = pc.next(),
                Opcode::Trap => {
                    // SAFETY: the assembler put the address of a flag in the routine's IR there.
                    let is_set = unsafe { *(instr.b.0 as *const bool) };
                    if is_set || self.vm.is_attentive.get() || signal.depth_limit() == 0 {
                        rarely!(meet_mark);
                    }
                    pc = pc.skip(2);
                }
                Opcode::Judge if frame.get(instr.a) == Value::bool(false) => pc = pc.next(),
                Opcode::Judge => rarely!(judge_condition),

                Opcode::Call => {
                    let site = instr.site();
                    if let Some(closure) = frame.get(instr.b).as_closure()
                        && Some(closure.code()) == site.last_callee.get()
                        && let Some(routine) =
                            self.stays_interpreted(closure.code(), site.operands.len())
                        && self.depth + 1 < signal.depth_limit()
                        && frame.end() + routine.frame_bytes < self.stack.ceiling()
                    {
                        let callee = Frame::at(frame.end());
                        pass_arguments(frame, &site.operands, callee, routine);
                        callee.set(Operand::CALLEE, closure.value());
                        callee.set_link(pc, frame);
                        self.depth += 1;
                        count(&routine.calls);
                        site.repeats.update(|it| it + 1);
                        (pc, frame) = (routine.start(), callee);
                        continue;
                    }
                    rarely!(call)
                }
                Opcode::TailCall => {
                    let site = instr.site();
                    if let Some(closure) = frame.get(instr.b).as_closure()
                        && Some(closure.code()) == site.last_callee.get()
                        && !closure.code().is_built_in
                        && let Some(routine) =
                            self.stays_interpreted(closure.code(), site.operands.len())
                        && signal.depth_limit() != 0
                        && frame.end() + routine.frame_bytes < self.stack.ceiling()
                    {
                        // The arguments wait above the frame, since they may come from its parameters.
                        let above = Frame::at(frame.end());
                        pass_arguments(frame, &site.operands, above, routine);
                        for index in 0..site.operands.len() {
                            let parameter = Operand::register(Operand::FIRST_PARAMETER + index);
                            frame.set(parameter, above.get(parameter));
                        }
                        frame.set(Operand::CALLEE, closure.value());
                        count(&routine.calls);
                        site.repeats.update(|it| it + 1);
                        pc = routine.start();
                        continue;
                    }
                    rarely!(call)
                }
                Opcode::Return => {
                    let (result, (call, caller)) = (frame.get(instr.a), frame.link());
                    if call == Pc::NONE {
                        return Done::Returned(result);
                    }
                    // SAFETY: the link holds the place of the call, whose code is still running.
                    let call_instr = unsafe { call.instr() };
                    call_instr.note_left(result);
                    caller.set(call_instr.a, result);
                    self.depth -= 1;
                    (pc, frame) = (call.next(), caller);
                }

                Opcode::IfLess => compare!(<),
                Opcode::IfLessOrEqual => compare!(<=),
                Opcode::IfGreater => compare!(>),
                Opcode::IfGreaterOrEqual => compare!(>=),
                Opcode::IfEqual => compare!(==),
                Opcode::IfNotEqual => compare!(!=),
                Opcode::IfSame => branch!(frame.get(instr.a) == frame.get(instr.b), Seen::NOTHING),
                Opcode::IfIs => {
                    let value = frame.get(instr.a);
                    instr.note_left(value);
                    branch!(Kinds::from_bits(instr.b.0 as u16).admits(value), Seen::NOTHING)
                }
                Opcode::IfTruthy => branch!(frame.get(instr.a).is_truthy(), Seen::NOTHING),
                Opcode::If => match frame.get(instr.a).as_bool() {
                    Some(condition) => branch!(condition, Seen::NOTHING),
                    None => {
                        let value = frame.get(instr.a);
                        rarely!(refuse, Fault::NotACondition(value.kind()), &[value])
                    }
                },
                Opcode::Jump => pc = pc.target(instr, true),
                Opcode::Loop => {
                    // SAFETY: the assembler put the address of one of the routine's loop heads there.
                    let head = unsafe { &*(instr.b.0 as *const LoopHead) };
                    count(&head.rounds);
                    if signal.depth_limit() == 0 || !head.countdown.tick() {
                        rarely!(go_round, head);
                    }
                    pc = pc.target(instr, true);
                }
                Opcode::Switch => {
                    let (index, last) = (frame.get(instr.a), instr.b.0 - 1);
                    let index = if index.tag() == tag::INT {
                        (index.bits() as usize).min(last)
                    } else {
                        last
                    };
                    pc = pc.skip(1 + index);
                }
            }
        }
    }

    /// The routine to call, if the call is well formed and the callee neither compiled nor hot.
    #[inline(always)]
    fn stays_interpreted(&self, code: CodeRef, arguments: usize) -> Option<&'run Routine> {
        let routine = self
            .existing_routine(code)
            .filter(|_| code.entry.get() == 0 && code.arity == arguments)?;
        routine.countdown.tick().then_some(routine)
    }
}

#[inline(always)]
fn pass_arguments(caller: Frame, arguments: &[Operand], callee: Frame, routine: &Routine) {
    for (index, (&argument, kinds)) in arguments.iter().zip(&routine.parameters).enumerate() {
        let value = caller.get(argument);
        kinds.set(kinds.get().union(value.kinds()));
        callee.set(Operand::register(Operand::FIRST_PARAMETER + index), value);
    }
}

/// Divides in 32 bits where both operands fit, which is faster.
#[inline(always)]
fn divide(
    instr: &Instr,
    x: i64,
    y: i64,
    narrow: impl Fn(u32, u32) -> Option<u32>,
    wide: impl Fn(i64, i64) -> Option<i64>,
) -> Option<i64> {
    if are_narrow(instr, x, y) { narrow(x as u32, y as u32).map(i64::from) } else { wide(x, y) }
}

/// Notes where they are not.
#[inline(always)]
fn are_narrow(instr: &Instr, x: i64, y: i64) -> bool {
    let are_narrow = feedback::are_narrow(x, y);
    if !are_narrow {
        instr.note(feedback::of_operands(x, y));
    }
    are_narrow
}
