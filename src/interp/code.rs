//! Register code, and the frames that it runs in.
//!
//! An operand is an address: within the frame for a register, and absolute for a constant or a
//! global. So `count = count + 1` on a global is one instruction, and no opcode needs variants.

use std::cell::{Cell, RefCell, RefMut};

use crate::runtime::CodeRef;

use super::Routine;
use crate::ir::debug::Local;
use crate::ir::feedback::{CallCounts, Forms, History, Notes, Place, Seen};
use crate::runtime::{Closure, Kinds, Value};

/// Each variant's comment says what it does with the fields `a`, `b` and `c`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u8)]
pub enum Opcode {
    /// `a = b`
    Move,
    /// The same, for a global that may be watched.
    SetGlobal,
    /// `a = b op c`
    Add,
    Subtract,
    Multiply,
    Quotient,
    Remainder,
    Slot,
    Item,
    /// `a = op b`
    Length,
    Count,
    Pop,
    Main,
    GetCell,
    /// `a = b`, if it is of the kinds `c`.
    Ensure,
    /// `a` = capture number `b`.
    Capture,
    /// `a[b] = c`
    SetSlot,
    SetItem,
    /// Puts `b` in the cell or at the end of the sequence `a`.
    SetCell,
    Push,
    /// `a` = the IR node's operation on the operands of the [`Site`] at `c`.
    Closure,
    NewSequence,
    Perform,
    Trace,
    Call,
    TailCall,
    /// A debugger's mark.
    Mark,
    /// A mark that can hold a breakpoint, which it does if the flag at `b` is set. Its condition
    /// gives `a`, for the `Judge` that follows.
    Trap,
    Judge,
    /// Compares `a` with `b`, and goes to one of the two targets in `c`.
    IfLess,
    IfLessOrEqual,
    IfGreater,
    IfGreaterOrEqual,
    IfEqual,
    IfNotEqual,
    IfSame,
    /// Tests `a`, against the kinds `b` for `IfIs`, and goes to one of the targets in `c`.
    IfIs,
    IfTruthy,
    If,
    /// Goes to the first target in `c`.
    Jump,
    /// The same along a back edge or through a gate, counting a round of the [`super::LoopHead`] at `b`.
    Loop,
    /// Goes to jump number `a` of the `b` that follow.
    Switch,
    /// Returns `a`.
    Return,
}

impl Opcode {
    pub fn is_fused_comparison(self) -> bool {
        use Opcode::*;
        matches!(self, IfLess | IfLessOrEqual | IfGreater | IfGreaterOrEqual | IfEqual | IfNotEqual)
    }
}

#[repr(C)]
pub struct Instr {
    pub opcode: Opcode,
    pub place: Cell<Place>,
    pub left: Cell<Kinds>,
    pub right: Cell<Kinds>,
    pub seen: Cell<Seen>,
    pub forms: Cell<Forms>,
    pub history: Cell<History>,
    pub a: Operand,
    pub b: Operand,
    pub c: Operand,
}

impl Instr {
    pub fn new(opcode: Opcode, [a, b, c]: [Operand; 3]) -> Instr {
        Instr {
            opcode,
            place: Cell::default(),
            seen: Cell::default(),
            forms: Cell::default(),
            history: Cell::default(),
            left: Cell::default(),
            right: Cell::default(),
            a,
            b,
            c,
        }
    }

    #[inline(always)]
    pub fn note(&self, event: Seen) {
        self.seen.set(self.seen.get() | event);
    }

    #[inline(always)]
    pub fn note_outcome(&self, outcome: bool, also: Seen) {
        self.note(also | if outcome { Seen::TRUE } else { Seen::FALSE });
        self.history.update(|history| history.then(outcome));
    }

    #[inline(always)]
    pub fn note_left(&self, value: Value) {
        self.left.set(self.left.get().union(value.kinds()));
    }

    #[inline(always)]
    pub fn note_right(&self, value: Value) {
        self.right.set(self.right.get().union(value.kinds()));
    }

    /// Where the fast paths for sequences note what they meet.
    #[inline(always)]
    pub fn notes(&self) -> Notes<'_> {
        Notes { seen: &self.seen, forms: &self.forms, place: &self.place }
    }

    #[inline(always)]
    pub fn site(&self) -> &Site {
        use Opcode::{Call, Closure, NewSequence, Perform, TailCall, Trace};
        assert!(matches!(self.opcode, Closure | NewSequence | Perform | Trace | Call | TailCall));
        // SAFETY: the assembler points their `c` at a site of the routine that owns them both.
        unsafe { &*(self.c.0 as *const Site) }
    }
}

/// The place of an instruction. It is derived from its routine's whole code, not from a borrow of
/// one instruction, so that it may move on to the others.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Pc(*const Instr);

impl Pc {
    pub const NONE: Pc = Pc(std::ptr::null());

    #[inline(always)]
    pub fn start_of(code: &[Instr]) -> Pc {
        Pc(code.as_ptr())
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0.expose_provenance()
    }

    #[inline(always)]
    pub fn skip(self, count: usize) -> Pc {
        Pc(self.0.wrapping_add(count))
    }

    #[inline(always)]
    pub fn next(self) -> Pc {
        self.skip(1)
    }

    /// Where the branch here, which is `instr`, goes when its test is `outcome`.
    #[inline(always)]
    pub fn target(self, instr: &Instr, outcome: bool) -> Pc {
        let offset = if outcome { instr.c.0 as i32 } else { (instr.c.0 >> 32) as i32 };
        Pc(self.0.wrapping_byte_offset(offset as isize))
    }

    /// # Safety
    /// This must be the place of an instruction, in code that stays alive for `'run`.
    #[inline(always)]
    pub unsafe fn instr<'run>(self) -> &'run Instr {
        // SAFETY: the caller's promise.
        unsafe { &*self.0 }
    }
}

/// What does not fit in an instruction.
pub struct Site {
    pub op: *const crate::ir::Op,
    pub operands: Box<[Operand]>,
    /// The code that was called last, and how often since the next field was told.
    pub last_callee: Cell<Option<CodeRef>>,
    pub repeats: Cell<u64>,
    pub callees: RefCell<CallCounts>,
}

impl Site {
    /// Brings the counts up to date, and gives them.
    pub fn counts(&self) -> RefMut<'_, CallCounts> {
        let mut counts = self.callees.borrow_mut();
        self.last_callee.get().inspect(|&last| counts.add(last, self.repeats.take()));
        counts
    }
}

/// Where a value is. The top bit marks an offset in the frame.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Operand(pub usize);

impl Operand {
    const IN_FRAME: usize = 1 << 63;
    pub const CALLEE: Operand = Operand::register(0);
    /// Register 1 links to the caller.
    pub const FIRST_PARAMETER: usize = 2;

    pub const fn register(index: usize) -> Operand {
        Operand(Operand::IN_FRAME | (index * size_of::<Value>()))
    }

    /// The register of a debugged function's local. They follow the parameters and a spare.
    pub fn local(arity: usize, local: Local) -> Operand {
        Operand::register(Operand::FIRST_PARAMETER + arity + 1 + local.index())
    }

    pub fn frame_offset(self) -> Option<usize> {
        self.0.checked_sub(Operand::IN_FRAME)
    }

    /// Two distances, in instructions, for [`Instr::target`].
    pub fn targets(if_true: isize, if_false: isize) -> Operand {
        let bytes = |distance: isize| (distance * size_of::<Instr>() as isize) as u32 as usize;
        Operand(bytes(if_true) | bytes(if_false) << 32)
    }
}

/// A frame: its closure, a link to its caller, its parameters, then its other registers.
///
/// It holds the frame's address with the top bit flipped, which cancels an operand's mark.
/// Registers are not cleared: the collector takes any word on a stack for what it may be.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Frame(usize);

impl Frame {
    pub(super) const LINK_OFFSET: usize = size_of::<Value>();

    /// The address of the frame that the second word of a link names.
    pub(super) fn address_in_link(word: usize) -> usize {
        Frame(word).address()
    }

    #[inline(always)]
    pub(super) fn at(address: usize) -> Frame {
        Frame(address ^ Operand::IN_FRAME)
    }

    #[inline(always)]
    pub fn address(self) -> usize {
        self.0 ^ Operand::IN_FRAME
    }

    /// Adds the frame's address to a register, and nothing to the rest, without a branch.
    #[inline(always)]
    fn locate(self, operand: Operand) -> *mut usize {
        operand.0.wrapping_add(self.0 & (operand.0 as isize >> 63) as usize) as *mut usize
    }

    /// Words move one at a time: a wide load just after two narrow stores would stall.
    #[inline(always)]
    fn words(self, operand: Operand) -> (usize, usize) {
        let words = self.locate(operand);
        // SAFETY: an operand is a register of this frame, which fits on its stack, or the address
        // of one of the routine's constants or of a global.
        unsafe { (words.read_volatile(), words.add(1).read_volatile()) }
    }

    #[inline(always)]
    fn set_words(self, operand: Operand, first: usize, second: usize) {
        let words = self.locate(operand);
        // SAFETY: as in `words`. Nothing holds a reference to a register or to a global's value.
        unsafe {
            words.write_volatile(first);
            words.add(1).write_volatile(second);
        }
    }

    #[inline(always)]
    pub(super) fn get(self, operand: Operand) -> Value {
        let (tag, bits) = self.words(operand);
        // SAFETY: in SSA form a register is written before it is read.
        unsafe { Value::from_words(tag as i64, bits as i64) }
    }

    #[inline(always)]
    pub(super) fn set(self, operand: Operand, value: Value) {
        self.set_words(operand, value.tag() as usize, value.bits() as usize);
    }

    /// The caller's call instruction and frame. An interpreter's first frame has [`Pc::NONE`].
    #[inline(always)]
    pub(super) fn link(self) -> (Pc, Frame) {
        let (pc, frame) = self.words(Operand::register(1));
        (Pc(std::ptr::with_exposed_provenance(pc)), Frame(frame))
    }

    #[inline(always)]
    pub(super) fn set_link(self, call: Pc, caller: Frame) {
        self.set_words(Operand::register(1), call.address(), caller.0);
    }

    #[inline(always)]
    pub(super) fn closure(self) -> Closure {
        // SAFETY: every frame is made with its closure in this register.
        unsafe { self.get(Operand::CALLEE).as_closure().unwrap_unchecked() }
    }

    /// The address just past the frame's registers.
    #[inline(always)]
    pub(super) fn end(self) -> usize {
        let code = self.closure().code();
        // SAFETY: a frame is made only for code that has its routine.
        self.address() + unsafe { Routine::existing(&code).unwrap_unchecked() }.frame_bytes
    }

    /// The value that an IR node has in this frame.
    ///
    /// # Safety
    /// The frame must be `routine`'s and still on its stack, and the node must be live in it.
    pub unsafe fn value_of(self, routine: &Routine, node: crate::ir::NodeId) -> Value {
        self.get(routine.locations[node])
    }

    /// # Safety
    /// As for [`Frame::value_of`], and the node must be in a register.
    pub unsafe fn set_value_of(self, routine: &Routine, node: crate::ir::NodeId, value: Value) {
        self.set(routine.locations[node], value);
    }
}
