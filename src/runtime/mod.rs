//! What a running program is made of: values, the heap, globals, I/O and limits.
//!
//! The meaning of every operation is written here, once. The interpreter, the constant folder and
//! the slow paths of compiled code all call [`Runtime::unary`] and [`Runtime::binary`].

#![warn(clippy::disallowed_types)]

pub mod clock;
#[expect(clippy::disallowed_types, reason = "the source bounds a signature")]
mod code;
pub mod convention;
mod cost;
pub mod dict;
mod equality;
mod fault;
mod fingerprint;
#[expect(clippy::disallowed_types, reason = "the source bounds the globals")]
mod globals;
pub mod heap;
pub mod host;
mod limits;
pub mod memory;
mod native;
pub mod number;
mod operation;
mod sameness;
mod sequence;
mod sorting;
pub mod stack;
mod string;
mod trace;
mod typing;
mod value;

use std::sync::Arc;

pub use code::{Attachment, Closure, Code, CodeRef, Role, Signature};
pub use cost::Cost;
pub use dict::DictRef;
pub use equality::equal_at_a_glance;
pub use fault::{Fault, LONGEST_SHOWN, Stop, Vocabulary};
pub use globals::{Counter, Dependent, Global};
pub use limits::{Limits, MAX_CALL_DEPTH, Signal, show_size};
pub use native::{Effects, Meaning, Native};
pub use operation::{Binary, Comparison, Unary, count, item};
pub use sequence::{
    AllocationSite, Flags, Main, Mould, Nibble, Packing, Part, Sequence, SequenceRef, Shape,
};
pub use sorting::SortError;
pub use string::{Buffer, LongStr, ShortStr, Str, StrBuilder, StrList, StrRef, Width};
pub use trace::{Position, Tracepoint, Tracer, Tracing};
pub use value::{Kind, Kinds, Object, Value, tag};

use crate::source::{AllowedWarnings, Colour, Diagnostic, Message, Sources};
use heap::Heap;
use host::{Host, Io, Stream};

/// About what compiling takes, for each byte of an ordinary source.
const COMPILING_PER_BYTE: usize = 40;

/// The state that all code in a session shares.
pub struct Runtime {
    pub heap: Heap,
    pub io: Io,
    pub sources: Sources,
    pub limits: Limits,
    pub signal: Arc<Signal>,
    /// The program's path, then its arguments.
    #[expect(clippy::disallowed_types, reason = "no program can add to them")]
    pub arguments: Vec<Vec<u8>>,
    /// Whether any code that has been compiled can read them.
    pub are_arguments_used: bool,
    pub colour: Colour,
    pub allowed: AllowedWarnings,
    pub tracer: Tracer,
    /// The source of every language's random numbers.
    pub random: fastrand::Rng,
    /// What there is to say of the last [`Stop::Panicked`].
    pub last_panic: Message,
    /// The status that the last program chose to end with, if it chose one.
    pub exit_status: Option<u8>,
    /// For a stress mode: how small the pieces are that new functions are divided into.
    pub piece_weight: Option<usize>,
    /// The code that `:bench` is timing, whose work the optimiser must not remove.
    pub timed_code: Option<CodeRef>,
    /// Counts the sources that programs have loaded by themselves.
    borrowed_text: memory::Charge,
    globals: globals::Globals,
    watched: sequence::Watched,
    /// What a call of a list runs, and a call of a dict, once there can be either.
    container_codes: Option<[CodeRef; 2]>,
    /// One string for each rune of one byte, made at first need.
    characters: Option<Box<[Value; 256]>>,
}

impl Runtime {
    pub fn new(host: Box<dyn Host>) -> Runtime {
        let signal = Arc::new(Signal::default());
        let heap = Heap::default();
        Runtime {
            io: Io::new(host, signal.clone(), &heap.ledger.scratch),
            borrowed_text: heap.ledger.scratch.charge(0),
            heap,
            sources: Sources::default(),
            limits: Limits::default(),
            allowed: AllowedWarnings::default(),
            signal,
            arguments: Default::default(),
            are_arguments_used: false,
            colour: Colour::Plain,
            tracer: Tracer::default(),
            random: fastrand::Rng::new(),
            last_panic: Message::default(),
            exit_status: None,
            piece_weight: None,
            timed_code: None,
            globals: globals::Globals::default(),
            watched: sequence::Watched::default(),
            container_codes: None,
            characters: None,
        }
    }

    /// Call before a running program adds to the sources, which are kept for good. May collect.
    pub fn keep_borrowed_text(&mut self, bytes: usize) -> Result<(), Fault> {
        self.reserve_scratch(bytes * COMPILING_PER_BYTE)?;
        self.borrowed_text.add(bytes);
        Ok(())
    }

    /// Writes a warning to the host's standard error.
    pub fn warn(&mut self, warning: &Diagnostic) -> Result<(), Fault> {
        if self.allowed.covers(warning) {
            return Ok(());
        }
        let text = warning.render(&self.sources, self.colour);
        self.io.write(Stream::Error, text.as_bytes())
    }
}
