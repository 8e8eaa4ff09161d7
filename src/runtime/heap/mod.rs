//! The heap: non-moving, generational, and cheap enough to allocate from inline.
//!
//! Objects of one type and size share a [`block`]. Allocation bumps a pointer through a run of
//! free cells. It never collects: only [`Runtime::reserve`](super::Runtime::reserve) and
//! [`Runtime::checkpoint`](super::Runtime::checkpoint) do, and only while a program runs.
//!
//! **Roots** are the globals, all code, and every word on a task's stack that points into a live
//! cell. Scanning stacks conservatively lets compiled code keep references wherever the register
//! allocator likes. For Rust code the rule is: an operation's operands are safe throughout, and a
//! new value is not safe across `reserve` until it is stored in one of them. A pointer into a
//! buffer keeps nothing alive, so compiled code [keeps its owner](crate::opt::low::owners) too.

mod barrier;
mod block;
mod chores;
mod class;
mod collect;
mod mark;
mod pacing;
mod space;
mod tasks;

use std::cell::{Cell, OnceCell};
use std::mem::MaybeUninit;
use std::rc::{Rc, Weak};
use std::sync::Arc;

use dashu_int::IBig;
use dashu_ratio::RBig;

use super::Value;
use super::dict::{Dict, DictRef};
use super::memory::{Charge, Ledger, MeteredVec};
use super::sequence::Forecasts;
use super::stack::Stack;
use super::string::{Buffer, BufferRef, LongStr};
use super::{Attachment, Closure, Code, CodeRef, Role, ShortStr, Signature, Str};
pub use barrier::{CARD_BYTES, CARDS, remember, write_barrier};
pub use block::BLOCK_BYTES;
use block::Block;
pub(super) use block::{POISON, cell_size, meter_of, note_ownership};
pub use chores::{Chores, Store};
use class::CLASSES;
pub use class::Class;
pub use collect::Collections;
use pacing::Pacing;
pub use space::Run;
use space::{Addresses, Space};
pub use tasks::Words;

pub struct Heap {
    spaces: [Space; CLASSES],
    addresses: Addresses,
    pub ledger: Ledger,
    /// The bytes of the cells that the last collection kept, and of all that were handed out since.
    cells: usize,
    /// The bytes of the cells that the last collection kept.
    old_cells: usize,
    pacing: Pacing,
    /// Values that old code has come to point at since the last collection.
    adopted: MeteredVec<Value>,
    /// All code. It is freed only between inputs, so no tier need keep its own code alive.
    codes: MeteredVec<CodeRef>,
    pub collections: Collections,
    /// What the heap is busy with, for a profiler's signal handler, which must not touch the heap itself.
    pub chores: Arc<Chores>,
    /// Collect at every chance, to find missing roots.
    pub stress: bool,
    /// Free no code, because a profile still refers to it.
    pub keeps_all_code: bool,
    /// The stacks of all tasks.
    stacks: MeteredVec<Rc<Stack>>,
    /// The words of tasks that a debugger has stopped.
    set_aside: MeteredVec<Weak<Words>>,
    /// The stack of the task that is running, if any is.
    pub running: Option<Rc<Stack>>,
    /// The closures of tasks that have not started.
    #[expect(clippy::disallowed_types, reason = "the charge covers it")]
    queued: std::collections::VecDeque<Value>,
    queue_charge: Charge,
    /// The program's value, while its other tasks finish.
    pub result: Value,
    collector_stack: Option<Rc<Stack>>,
    pub forecasts: Forecasts,
}

impl Default for Heap {
    fn default() -> Heap {
        let ledger = Ledger::default();
        Heap {
            spaces: std::array::from_fn(|_| Space::default()),
            addresses: Addresses::default(),
            cells: 0,
            old_cells: 0,
            pacing: Pacing::default(),
            adopted: ledger.scratch.vec(),
            codes: ledger.owned.vec(),
            collections: Collections::default(),
            chores: Arc::default(),
            stress: false,
            keeps_all_code: false,
            stacks: ledger.scratch.vec(),
            set_aside: ledger.scratch.vec(),
            running: None,
            queued: Default::default(),
            queue_charge: ledger.owned.charge(0),
            result: Value::NIL,
            collector_stack: None,
            forecasts: Forecasts::default(),
            ledger,
        }
    }
}

impl Heap {
    pub fn cell(&mut self, value: Value) -> Value {
        self.object(Class::CELL, Cell::new(value))
    }

    pub fn dict(&mut self) -> DictRef {
        self.object(Class::DICT, Dict::empty()).as_dict().expect("its class has that tag")
    }

    /// Replaces one of a closure's captures, as only a debugger does.
    ///
    /// # Safety
    /// No compiled code may go on relying on the old one, and nothing may be borrowing it.
    pub unsafe fn replace_capture(&mut self, closure: Closure, index: usize, value: Value) {
        assert!(index < closure.code().captures);
        // Closures have no write barrier. This way the value is old before anything can miss it.
        self.adopt(&[value]);
        // SAFETY: the cell has this many values after its code, and the caller's promise.
        unsafe { closure.0.add(1).cast::<Value>().add(index).cast_mut().write(value) };
    }

    pub fn closure(&mut self, code: CodeRef, captures: &[Value]) -> Closure {
        assert_eq!(captures.len(), code.captures);
        if let Some(only) = code.only_closure.get().as_closure() {
            return only;
        }
        let closure = self.allocate(Class::closure(captures.len())) as *mut CodeRef;
        // SAFETY: the cell is free, and its class has room for the code and this many values.
        unsafe {
            closure.write(code);
            closure
                .add(1)
                .cast::<Value>()
                .copy_from_nonoverlapping(captures.as_ptr(), captures.len());
        }
        Closure(closure)
    }

    pub fn code(
        &mut self,
        signature: Signature,
        captures: usize,
        body: Box<dyn Attachment>,
    ) -> CodeRef {
        let code = Code {
            entry: Cell::new(0),
            arity: signature.parameters.len(),
            is_built_in: signature.role == Role::BuiltIn,
            captures,
            signature,
            only_closure: Cell::new(Value::NIL),
            charge: self.ledger.scratch.charge(body.bytes()),
            body,
            tiers: OnceCell::new(),
        };
        let code = CodeRef(self.object(Class::CODE, code).bits() as *const Code);
        if captures == 0 {
            code.only_closure.set(self.closure(code, &[]).value());
        }
        self.codes.push(code);
        code
    }

    pub fn codes(&self) -> &[CodeRef] {
        &self.codes
    }

    pub(super) fn big_int(&mut self, int: IBig) -> Value {
        self.ledger.owned.take(super::number::int_capacity(&int));
        self.object(Class::BIG_INT, int)
    }

    #[inline]
    pub(super) fn double_word(&mut self, int: i128) -> Value {
        self.object(Class::DOUBLE_WORD, IBig::from(int))
    }

    pub(super) fn big_fraction(&mut self, fraction: RBig) -> Value {
        self.ledger.owned.take(super::number::fraction_capacity(&fraction));
        self.object(Class::BIG_FRACTION, fraction)
    }

    pub(super) fn buffer(&mut self, buffer: Buffer) -> BufferRef {
        let cell = self.object(Class::BUFFER, buffer).bits() as *mut Buffer;
        BufferRef(std::ptr::NonNull::new(cell).expect("no cell is at address zero"))
    }

    #[inline(always)]
    pub(super) fn long_string(&mut self, string: LongStr) -> Value {
        self.object(Class::LONG_STR, string)
    }

    /// `fill` writes the runes over zeros, straight into the cell.
    #[inline]
    pub(super) fn short_string(
        &mut self,
        head: Str,
        fill: impl FnOnce(&mut [MaybeUninit<u8>]),
    ) -> Value {
        let mut bytes = [MaybeUninit::uninit(); 2 * ShortStr::LONGEST];
        bytes[..ShortStr::LONGEST].fill(MaybeUninit::new(0));
        let value = self.object(Class::SHORT_STR, ShortStr { head, bytes });
        let cell = value.bits() as *mut ShortStr;
        // SAFETY: the cell has just been filled, and nothing else knows of it. It never moves, so
        // it may point into itself.
        unsafe {
            fill(&mut (*cell).bytes);
            (*cell).head.data.set((&raw const (*cell).bytes).cast());
        }
        value
    }

    /// The object whose cell starts at an address, if that cell has been handed out.
    pub fn object_at(&self, address: usize) -> Option<Value> {
        let is_in_block = self.addresses.contains(&Block::address_around(address));
        // SAFETY: it lies in a block. The cell may be in a run, but is not read.
        let object = is_in_block.then(|| unsafe { Block::object_at(address) })??;
        (object.address() == address).then_some(object.value())
    }

    /// The bytes of the values that the last collection kept, and of all that were made since.
    #[inline]
    pub fn used(&self) -> usize {
        self.cells + self.ledger.owned.bytes()
    }

    /// The bytes of values and scratch, which are all that a collection might reduce.
    #[inline]
    fn load(&self) -> usize {
        self.used() + self.ledger.scratch.bytes()
    }

    /// The write barrier for code: call when its attachments come to point at these values.
    pub fn adopt(&mut self, values: &[Value]) {
        self.adopted.extend(values);
    }

    /// The address of a class's [`Run`], good until the heap moves.
    pub fn run_address(&mut self, class: Class) -> usize {
        &raw mut self.spaces[class.index()].run as usize
    }

    /// The address of a new cell, which must be filled before the next collection.
    #[inline]
    pub fn allocate(&mut self, class: Class) -> usize {
        let run = &self.spaces[class.index()].run;
        if run.next == run.end {
            self.refill(class);
        }
        let run = &mut self.spaces[class.index()].run;
        let cell = run.next;
        run.next += class.size();
        cell
    }

    #[inline(always)]
    fn object<T>(&mut self, class: Class, object: T) -> Value {
        debug_assert_eq!(size_of::<T>(), class.size());
        let cell = self.allocate(class) as *mut T;
        // SAFETY: the cell is free, of this size, and aligned to a word as all our objects are.
        unsafe { cell.write(object) };
        Value::pointing(class.tag(), cell)
    }

    /// Makes sure that the class's run has a cell.
    pub fn refill(&mut self, class: Class) {
        let space = &mut self.spaces[class.index()];
        if space.run.next == space.run.end {
            // Under stress every allocation, inline ones too, must take the slow path.
            let most = if self.stress { 1 } else { usize::MAX };
            space.refill(class, most, &mut self.addresses, &self.ledger);
            self.cells += space.run.end - space.run.next;
        }
    }

    /// Gives back every empty block, and wastes none from now on.
    fn tighten(&mut self) {
        self.spaces.iter_mut().for_each(|space| space.tighten(&mut self.addresses));
    }

    fn return_runs(&mut self) {
        self.spaces.iter_mut().for_each(Space::return_run);
    }
}

impl Drop for Heap {
    fn drop(&mut self) {
        self.return_runs();
    }
}
