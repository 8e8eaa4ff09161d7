//! Functions as the heap sees them: [`Code`], and closures that pair it with captured values.
//!
//! The runtime cannot name the IR or the tiers, which lie above it. They hang their data on a
//! `Code` as [`Attachment`]s, and so are freed with it.

use std::any::Any;
use std::cell::{Cell, OnceCell};
use std::ops::Deref;

use super::memory::Charge;
use super::{Runtime, Value, Vocabulary, tag};
use crate::source::Span;

/// Data from a higher layer that lives as long as its [`Code`].
pub trait Attachment: Any {
    /// Reports every heap value that the attachment holds.
    fn trace(&self, visit: &mut dyn FnMut(Value));
    /// Roughly how much memory it takes as it is attached.
    fn bytes(&self) -> usize;
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    /// The top level of an input or of a task.
    Program,
    Function,
    /// Has no source, so its faults are blamed on its caller, which a tail call therefore keeps.
    BuiltIn,
}

/// What can be said of a function without reading its body.
#[derive(Clone)]
pub struct Signature {
    pub name: String,
    pub parameters: Vec<String>,
    pub role: Role,
    pub span: Span,
    pub vocabulary: &'static dyn Vocabulary,
}

impl Signature {
    /// Whether this is the function that somebody means by `name`.
    pub fn is_called(&self, name: &str) -> bool {
        self.name == name || self.vocabulary.own_spelling(name).is_some_and(|it| it == self.name)
    }
}

/// A function's code. Compiled code reads the first three fields.
#[repr(C)]
pub struct Code {
    /// The address of its machine code, or zero while it is interpreted.
    pub entry: Cell<usize>,
    pub arity: usize,
    pub is_built_in: bool,
    pub captures: usize,
    pub signature: Signature,
    /// With nothing captured all closures would be alike, so this one serves for all.
    pub only_closure: Cell<Value>,
    /// The IR.
    pub body: Box<dyn Attachment>,
    /// Register code, feedback and machine code, made at the first call.
    pub tiers: OnceCell<Box<dyn Attachment>>,
    /// Counts the memory of the IR and the register code.
    pub charge: Charge,
}

/// A handle to code. Like a [`Value`], it is good for as long as the collector can find it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[repr(transparent)]
pub struct CodeRef(pub(super) *const Code);

impl CodeRef {
    pub fn value(self) -> Value {
        Value::pointing(tag::CODE, self.0)
    }

    pub fn address(self) -> usize {
        self.0 as usize
    }

    /// Borrows the code for longer than this handle lasts.
    ///
    /// # Safety
    /// The borrow must end before the next [`Runtime::tidy`](super::Runtime::tidy), and before the
    /// runtime is dropped. Neither can happen while a program runs.
    #[inline(always)]
    pub unsafe fn unbound<'run>(self) -> &'run Code {
        // SAFETY: nothing else frees code, and it is only ever changed through its cells.
        unsafe { &*self.0 }
    }
}

impl Runtime {
    /// Gives lists and dicts the code that a call of one runs, with itself as the one capture.
    pub fn set_container_codes(&mut self, list: CodeRef, dict: CodeRef) {
        self.container_codes = Some([list, dict]);
    }

    pub fn has_container_codes(&self) -> bool {
        self.container_codes.is_some()
    }

    /// The code that a call of this value runs, if it is a list or a dict.
    pub fn container_code(&self, value: Value) -> Option<CodeRef> {
        let [list, dict] = self.container_codes?;
        let is_list = value.as_sequence().is_some_and(|it| it.is_list());
        is_list.then_some(list).or(value.as_dict().map(|_| dict))
    }

    /// The closure that a value is, or that a list or a dict stands for.
    pub fn as_function(&mut self, value: Value) -> Option<Closure> {
        let code = self.container_code(value);
        value.as_closure().or_else(|| Some(self.heap.closure(code?, &[value])))
    }

    /// Frees every function's register code, feedback and machine code, as if it had never run.
    ///
    /// # Safety
    /// No code may have an entry, and nothing may be left that points into what is freed.
    pub unsafe fn forget_tiers(&mut self) {
        assert!(self.heap.running.is_none(), "a running program may be using any code");
        for code in self.heap.codes() {
            // SAFETY: the pointer is to the whole cell, and no program is there to borrow it.
            drop(unsafe { (*code.0.cast_mut()).tiers.take() });
            code.charge.set(code.body.bytes());
        }
    }
}

impl Deref for CodeRef {
    type Target = Code;

    #[inline(always)]
    fn deref(&self) -> &Code {
        // SAFETY: whoever keeps a handle between inputs keeps it where the collector finds it.
        unsafe { self.unbound() }
    }
}

impl std::fmt::Debug for CodeRef {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        write!(f, "<{}>", self.signature.name)
    }
}

/// A pointer to a [`CodeRef`] that is followed by the captured values, which never change.
#[derive(Clone, Copy, PartialEq, Eq)]
#[repr(transparent)]
pub struct Closure(pub(super) *const CodeRef);

impl Closure {
    pub const CAPTURES_OFFSET: usize = size_of::<CodeRef>();

    pub fn value(self) -> Value {
        Value::pointing(tag::CLOSURE, self.0)
    }

    #[inline]
    pub fn code(self) -> CodeRef {
        // SAFETY: a closure comes only from a live value, and starts with its code.
        unsafe { *self.0 }
    }

    #[inline]
    pub fn captures(&self) -> &[Value] {
        // SAFETY: `Heap::closure` wrote this many values after the code.
        unsafe { std::slice::from_raw_parts(self.0.add(1).cast(), self.code().captures) }
    }
}
