//! The ways an operation can fail.
//!
//! Faults are returned values, never unwinding. They carry facts, not sentences: each language
//! puts them in its own words through a [`Vocabulary`].

use std::time::Duration;

use super::{Binary, Cost, Kind, MAX_CALL_DEPTH, Runtime, Unary, Value};
use crate::source::Message;

/// A message cuts a value to about this many characters.
pub const LONGEST_SHOWN: usize = 60;

/// Its tag is a whole word, so that a result is moved in words, and not in odd pieces that stall.
#[derive(Clone, Debug, PartialEq)]
#[repr(u64)]
pub enum Fault {
    /// An operation was given a kind of value that it does not take.
    Operand(Unary, Kind),
    Operands(Binary, Kind, Kind),
    /// Something other than a sequence was to be changed as one.
    NotASequence(Kind),
    /// A truncating division or a remainder by the integer zero.
    DivisionByZero,
    /// 0/0, ∞/∞, ∞−∞ or 0×∞, by the operation that was asked for.
    Indeterminate(Binary),
    /// NaN or an infinity was to become an integer.
    NotFinite,
    SlotBelowOne,
    NoSuchRune {
        length: usize,
    },
    NotACondition(Kind),
    NotCallable(Kind),
    Arity {
        callee: super::CodeRef,
        given: usize,
    },
    TooDeep,
    Thrown(Value),
    /// Already in words.
    Said(Box<Message>),
    /// Ends the program; no handler sees it.
    Stop(Stop),
}

/// Reasons to end a program that it cannot catch.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stop {
    /// The program asked to end.
    Exit,
    ClosedPipe,
    Interrupted,
    OutOfTime,
    OutOfMemory,
    Deadlock,
    NoStack,
    NoThread,
    /// A function of the embedder's has panicked.
    Panicked,
    /// The debugger is taking the program's frames, and may give them back.
    Suspended,
}

impl From<Message> for Fault {
    fn from(message: Message) -> Fault {
        Fault::Said(Box::new(message))
    }
}

impl From<Stop> for Fault {
    fn from(stop: Stop) -> Fault {
        Fault::Stop(stop)
    }
}

/// How one language speaks of values, of faults, and of what is slow.
pub trait Vocabulary: Sync {
    /// The language's title, if it is a language's.
    fn language(&self) -> &'static str {
        ""
    }

    /// The language's name for a kind of value, such as `Integer` or `chain`.
    fn type_name(&self, kind: Kind) -> &'static str;

    /// A value as a program would write it, cut to about [`LONGEST_SHOWN`] characters.
    fn show(&self, value: Value, _runtime: &mut Runtime) -> String {
        format!("{value:?}")
    }

    /// The language's own words for a fault, where it has better ones than [`Fault::explain`].
    fn explain(&self, _fault: &Fault, _runtime: &Runtime) -> Option<Message> {
        None
    }

    /// What a programmer calls a kind of value, where the type's name would not single it out.
    fn noun(&self, kind: Kind) -> &'static str {
        self.type_name(kind)
    }

    /// How the language itself writes a name that the others have for one of its variables.
    fn own_spelling(&self, _shared_name: &str) -> Option<String> {
        None
    }

    /// What the native of this name does. It completes "a helper …".
    fn work_of(&self, _native: &str) -> Option<&'static str> {
        None
    }

    /// What to change in a program so that it pays less of a cost, if anything helps.
    fn advice(&self, _cost: Cost) -> Option<&'static str> {
        None
    }
}

impl Fault {
    pub fn is_catchable(&self) -> bool {
        !matches!(self, Fault::Stop(_))
    }

    pub fn explain(&self, vocabulary: &dyn Vocabulary, runtime: &Runtime) -> Message {
        if let Some(message) = vocabulary.explain(self, runtime) {
            return message;
        }
        let name = |kind: &Kind| vocabulary.type_name(*kind);
        Message::new(match self {
            Fault::Said(message) => return (**message).clone(),
            Fault::Stop(stop) => return stop.explain(runtime),
            Fault::Operand(_, kind) | Fault::NotASequence(kind) => {
                format!("this does not work on a value of type {}", name(kind))
            }
            Fault::Operands(_, left, right) => {
                format!("this does not work on the types {} and {}", name(left), name(right))
            }
            Fault::DivisionByZero => "division by zero".into(),
            Fault::Indeterminate(_) => "this has no defined result".into(),
            Fault::NotFinite => "only a finite number can become an integer".into(),
            Fault::SlotBelowOne => "slots are numbered from 1".into(),
            Fault::NoSuchRune { length } => format!("the string's length is only {length}"),
            Fault::NotACondition(kind) => format!("a condition cannot be of type {}", name(kind)),
            Fault::NotCallable(kind) => format!("a value of type {} cannot be called", name(kind)),
            Fault::Arity { callee, given } => {
                format!("the function takes {} operands, and was given {given}", callee.arity)
            }
            Fault::TooDeep => format!("calls nest deeper than the limit of {MAX_CALL_DEPTH}"),
            Fault::Thrown(value) => format!("nothing caught {value:?}"),
        })
    }
}

impl Stop {
    fn explain(self, runtime: &Runtime) -> Message {
        match self {
            Stop::Exit => Message::new("the program ended itself"),
            Stop::ClosedPipe => Message::new("the output was closed"),
            Stop::Interrupted | Stop::Suspended => {
                Message::new("interrupted").label("the program was here")
            }
            Stop::OutOfTime => {
                let seconds = runtime.limits.time.unwrap_or(Duration::ZERO).as_secs_f64();
                Message::new(format!("the program ran past its time limit of {seconds} s"))
                    .label("it was here")
                    .help("`--timeout` sets the limit")
            }
            Stop::OutOfMemory => runtime.limits.explain_memory(),
            Stop::NoThread => Message::new("no thread could be started")
                .note("banter needs one to keep a time limit, and for arithmetic on huge numbers")
                .help("`ulimit -u` limits how many a user may have"),
            Stop::Panicked => runtime.last_panic.clone(),
            Stop::Deadlock => Message::new("deadlock: every task is waiting, and nothing changes")
                .label("this waits for ever"),
            Stop::NoStack => Message::new("the system has no room for another stack")
                .note("each waiting task takes some address space, and two mappings")
                .help("`ulimit -v` and the setting `vm.max_map_count` limit those"),
        }
    }
}
