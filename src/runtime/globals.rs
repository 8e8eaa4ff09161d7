//! Top-level variables.
//!
//! Each has a fixed address, which register code and machine code use directly. Compiled code may
//! take a global for a constant by *watching* it. The next assignment then invalidates that code,
//! and from then on the global is known to vary.

use std::cell::{Cell, RefCell};
use std::ops::Deref;
use std::rc::{Rc, Weak};

use super::{Runtime, Value};

/// Something that stops being true when a watched global is assigned.
pub trait Dependent {
    fn invalidate(&self, assigned: Global);
}

/// Whether compiled code takes a global for a constant, could do so, or has given up on that.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Constancy {
    Unwatched,
    Watched,
    Varies,
}

/// A global's storage. The value comes first, so the global's address is the value's.
#[repr(C)]
pub struct GlobalCell {
    value: Cell<Value>,
    state: Cell<Constancy>,
    pub name: Box<str>,
    watchers: RefCell<Vec<Weak<dyn Dependent>>>,
}

/// A handle to a global, good for as long as its [`Runtime`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct Global(*const GlobalCell);

impl Global {
    #[inline]
    pub fn get(self) -> Value {
        self.value.get()
    }

    #[inline]
    pub fn set(self, value: Value) {
        if self.state.get() == Constancy::Watched {
            self.expect_changes();
        }
        self.value.set(value);
    }

    pub fn address(self) -> usize {
        self.0 as usize
    }

    /// # Safety
    /// `address` must come from [`Global::address`], and its runtime must be alive.
    pub unsafe fn from_address(address: usize) -> Global {
        Global(address as *const _)
    }

    pub fn varies(self) -> bool {
        self.state.get() == Constancy::Varies
    }

    /// Gives up on the global as a constant. After this it may be written straight at its address.
    #[cold]
    pub fn expect_changes(self) {
        self.state.set(Constancy::Varies);
        for watcher in self.watchers.take().iter().filter_map(Weak::upgrade) {
            watcher.invalidate(self);
        }
    }

    /// Unlike [`Global::expect_changes`], this lets the global be watched again. So no code may be
    /// left that writes straight at its address.
    pub fn invalidate_watchers(self) {
        self.expect_changes();
        self.state.set(Constancy::Unwatched);
    }

    pub fn watch(self, watcher: Weak<dyn Dependent>) {
        assert!(!self.varies(), "a global that varies is written without telling its watchers");
        self.state.set(Constancy::Watched);
        let mut watchers = self.watchers.borrow_mut();
        if watchers.len() == watchers.capacity() {
            watchers.retain(|watcher| watcher.strong_count() > 0);
        }
        watchers.push(watcher);
    }
}

impl Deref for Global {
    type Target = GlobalCell;

    fn deref(&self) -> &GlobalCell {
        // SAFETY: `Globals` frees its cells only when the runtime, and so all code, is dropped.
        unsafe { &*self.0 }
    }
}

impl std::fmt::Debug for Global {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "@{}", self.name)
    }
}

impl GlobalCell {
    fn new(name: &str, value: Value) -> Rc<GlobalCell> {
        let (value, state) = (Cell::new(value), Cell::new(Constancy::Unwatched));
        Rc::new(GlobalCell { value, state, name: name.into(), watchers: RefCell::default() })
    }
}

/// A count for the profiler. It is a global that no program can name, so compiled code can reach it.
pub struct Counter(Rc<GlobalCell>);

impl Default for Counter {
    fn default() -> Counter {
        let counter = Counter(GlobalCell::new("", Value::int(0)));
        counter.0.state.set(Constancy::Varies);
        counter
    }
}

impl Counter {
    pub fn get(&self) -> u64 {
        self.0.value.get().bits() as u64
    }

    #[inline]
    pub fn set(&self, count: u64) {
        self.0.value.set(Value::int(count as i64));
    }

    /// The handle is good for as long as the counter.
    pub fn as_global(&self) -> Global {
        Global(Rc::as_ptr(&self.0))
    }
}

#[derive(Default)]
pub(super) struct Globals(Vec<Rc<GlobalCell>>);

impl Globals {
    pub fn values(&self) -> impl Iterator<Item = Value> {
        self.0.iter().map(|cell| cell.value.get())
    }
}

impl Runtime {
    pub fn all_globals(&self) -> impl Iterator<Item = Global> {
        self.globals.0.iter().map(|cell| Global(Rc::as_ptr(cell)))
    }

    /// Makes a global, which lasts as long as the runtime. The name is only for people.
    pub fn new_global(&mut self, name: &str, value: Value) -> Global {
        let cell = GlobalCell::new(name, value);
        let global = Global(Rc::as_ptr(&cell));
        self.globals.0.push(cell);
        global
    }
}
