//! The operations that AZ needs beyond the IR's own. None is on the common path of arithmetic,
//! slots or calls.

pub mod ints;
pub mod read;
pub mod write;

use std::rc::Rc;

pub use ints::{CUT, CUT_VALUE, EXAMINE, SET_IN_VALUE};
pub use read::READ;
pub use write::{SET_ENCODING, WRITE, WRITE_SLOTS};

pub use super::encoding::string;
use crate::lang::az::vocabulary::{a, character};
use crate::runtime::{Effects, Fault, Native, Runtime, Value};
use crate::source::Message;

type Run = fn(&mut Runtime, &[Value]) -> Result<Value, Fault>;

/// A native that has no state, and so can be described by a constant.
#[derive(Clone, Copy)]
pub struct Helper {
    pub name: &'static str,
    effects: Effects,
    run: Run,
}

impl Helper {
    pub const fn new(name: &'static str, effects: Effects, run: Run) -> Helper {
        Helper { name, effects, run }
    }

    pub fn native(self) -> Rc<Native> {
        Native::new(self.name, self.effects, self.run)
    }
}

/// `(message)`: a caught fault, as a string.
pub const CAUGHT: Helper = Helper::new("caught", Effects::None, |runtime, operands| {
    string(runtime, &operands[0].as_text().unwrap_or_default())
});

/// `(holder, main)`: for `xAM G`, where `x` is not an object.
pub const SET_MAIN_IN_VALUE: Helper =
    Helper::new("set_main", Effects::None, |runtime, operands| match operands[0].is_nil() {
        true => Ok(runtime.heap.sequence(operands[1]).value()),
        false => refuse(format!("{} has no main to set", a(operands[0].kind()))),
    });

pub const NOT_HELD: Helper = Helper::new("not_held", Effects::None, |_, operands| {
    let kind = a(operands[0].kind());
    Err(Message::new(format!("this would change {kind} that no slot holds"))
        .note("only objects are changed in place; anything else is replaced in its slot")
        .help("put it in a slot first, and change that")
        .into())
});

pub const NOT_NEGATABLE: Helper = Helper::new("not_negatable", Effects::None, |_, operands| {
    refuse(format!("`-` negates an int, but was given {}", a(operands[0].kind())))
});

pub const NOT_A_COUNT: Helper = Helper::new("not_a_count", Effects::None, |_, operands| {
    refuse(format!("`J` counts with an int, but was given {}", a(operands[0].kind())))
});

/// The text of a string: an object with a character in each slot up to its length.
pub fn text(value: Value) -> Option<String> {
    let object = value.as_sequence()?;
    let length = usize::try_from(object.length()).ok()?;
    (1..=length).map(|number| character(object.get(number))).collect()
}

fn refuse<T>(reason: String) -> Result<T, Fault> {
    Err(Message::new(reason).into())
}
