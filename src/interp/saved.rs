//! A task's frames as plain data, so that a stopped program holds no stack.
//!
//! To stop a program, the debugger raises a fault that nothing can catch. Each compiled frame that it
//! passes takes a side exit, as for any fault, and so becomes the interpreter's. The interpreter then
//! copies each frame here as it leaves it. To go on, it copies them all back on to a new stack, and
//! hot loops find their machine code again at their next round.

use std::rc::Rc;

use super::code::{Frame, Operand, Pc};
use super::frames::{Done, Interpreter};
use super::{Resume, Unwinding};
use crate::ir::debug::Place;
use crate::ir::{Function, NodeId};
use crate::runtime::heap::Words;
use crate::runtime::{Closure, Fault, Runtime, Value};

/// The frames of one task, with the innermost first.
pub struct SavedFrames {
    frames: Vec<SavedFrame>,
    /// Every frame's registers. The collector treats them as it does a stack.
    words: Rc<Words>,
}

#[derive(Clone, Copy)]
pub struct SavedFrame {
    pub closure: Closure,
    /// The instruction that it is at: a call, for all but the innermost frame.
    pub at: NodeId,
    /// Where its registers are among the words.
    start: usize,
}

const WORD: usize = size_of::<usize>();

impl SavedFrames {
    pub fn new(runtime: &mut Runtime) -> SavedFrames {
        SavedFrames { frames: Vec::new(), words: runtime.heap.new_words() }
    }

    pub fn frames(&self) -> &[SavedFrame] {
        &self.frames
    }

    /// What the frame at `level` has for a variable, if that is in scope there.
    pub fn get(&self, level: usize, place: Place) -> Option<Value> {
        let frame = &self.frames[level];
        let Place::Capture(index) = place else {
            let at = self.position(frame, place)?;
            let [tag, bits] = [at, at + 1].map(|at| self.words.borrow()[at] as i64);
            // SAFETY: a local that is in scope has been given a value, and the words are roots.
            return Some(unsafe { Value::from_words(tag, bits) });
        };
        frame.closure.captures().get(index).copied()
    }

    /// Replaces what the frame has for a local that is in scope there.
    pub fn set(&self, level: usize, place: Place, value: Value) {
        if let Some(at) = self.position(&self.frames[level], place) {
            let words = [value.tag(), value.bits()].map(|word| word as usize);
            self.words.borrow_mut()[at..at + 2].copy_from_slice(&words);
        }
    }

    fn position(&self, frame: &SavedFrame, place: Place) -> Option<usize> {
        let (code, Place::Local(local)) = (frame.closure.code(), place) else { return None };
        Function::draft_of(&code)?.locals.get(local).filter(|scope| scope.holds(frame.at))?;
        Some(frame.start + Operand::local(code.arity, local).frame_offset()? / WORD)
    }
}

impl Interpreter<'_> {
    /// Adds the current frame, which is at this instruction, to those that a fault has left.
    pub(super) fn save_frame(&self, unwinding: &mut Unwinding, at: NodeId) {
        let new = || Box::new(SavedFrames::new(&mut self.vm.runtime()));
        let saved = unwinding.saved.get_or_insert_with(new);
        let mut words = saved.words.borrow_mut();
        saved.frames.push(SavedFrame { closure: self.frame.closure(), at, start: words.len() });
        // SAFETY: the frame lies within its stack, whose pages the system has initialised.
        let read = |address| unsafe { (address as *const usize).read_volatile() };
        words.extend((self.frame.address()..self.frame.end()).step_by(WORD).map(read));
    }

    /// Makes the saved frames this interpreter's, which has none yet.
    pub(super) fn restore(&mut self, saved: SavedFrames) -> Result<(), Fault> {
        let end = self.frame.address() + saved.words.borrow().len() * WORD;
        self.check_room(saved.frames.len() - 1, end)?;
        self.make_room(end)?;
        let (words, mut caller) = (saved.words.borrow(), (Pc::NONE, self.frame));
        for (depth, saved) in saved.frames.iter().rev().enumerate() {
            let routine = self.routine_of(saved.closure.code());
            let frame = if depth == 0 { self.frame } else { Frame::at(self.frame.end()) };
            let registers = &words[saved.start..][..routine.frame_bytes / WORD];
            // SAFETY: the stack has room for all the words, and nothing else is on it.
            unsafe {
                (frame.address() as *mut usize).copy_from(registers.as_ptr(), registers.len())
            };
            frame.set_link(caller.0, caller.1);
            (self.pc, self.frame, self.depth) = (routine.pc_of(saved.at), frame, depth);
            caller = (self.pc, frame);
        }
        Ok(())
    }

    /// Goes on from frames that have just been restored.
    pub(super) fn go_on(&mut self, resume: Resume) -> Result<(), Done> {
        self.mark.move_to(self.pc, self.frame);
        match resume {
            Resume::Before => Ok(()),
            Resume::After(reply) => self.receive(reply, false),
        }
    }
}
