//! The operations that lowered code calls on, because the IR has no instruction for them.

use std::cell::RefCell;
use std::rc::Rc;

use super::chain;
use super::sharing::FRACTION;
use super::storage::Storage;
use super::stream::{self, Handle};
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::fetlang::vocabulary::show::show;
use crate::runtime::host::WriteMode;
use crate::runtime::{Binary, Effects, Fault, Kind, Kinds, Native, Runtime, Stop, Value};
use crate::source::Message;

/// Each variant's comment starts with its operands.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Helper {
    /// `(chain, source)`
    Assign,
    /// `(chain, source)`
    Append,
    /// `(chain)`: the fraction in its digits.
    Parse,
    /// `(name)`: the file as a chain.
    ReadFile,
    /// `(name, chain)`
    WriteFile,
    /// `(link)`: faults, because the link is nil.
    LinkIsGone,
    /// `(anchor, index)`: what a bound variable stands for.
    ReadAlias,
    /// `(anchor, index, value)`
    WriteAlias,
    /// `(source, target)`: faults.
    NotEqual,
    /// `(source, target)`: faults.
    NotDominant,
    Clock,
    Random,
    Exit,
}

/// An operation on one stream.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum StreamHelper {
    /// `(name)`
    Open,
    NextByte,
    Read,
    /// `(source)`, for each of the four verbs that write.
    Moan,
    Scream,
    TieUp,
    Hogtie,
}

/// The fraction variables that bound variables have been made to stand for, by number.
#[derive(Clone, Default)]
pub struct Aliases(Rc<RefCell<Vec<Alias>>>);

struct Alias {
    name: Rc<str>,
    storage: Storage,
}

impl Helper {
    pub fn native(self, aliases: &Aliases) -> Rc<Native> {
        let aliases = aliases.clone();
        match self {
            Helper::Assign => Native::new("assign", Effects::Sequences, |runtime, it| {
                chain::assign(runtime, it[0], it[1]).map(nil)
            }),
            Helper::Append => Native::new("append", Effects::Sequences, |runtime, it| {
                chain::append(runtime, it[0], it[1]).map(nil)
            }),
            Helper::Parse => {
                Native::new("parse", Effects::Reads, |runtime, it| chain::parse(runtime, it[0]))
            }
            Helper::ReadFile => Native::new("read_file", Effects::Reads, |runtime, it| {
                let path = stream::path(runtime, it[0])?;
                let bytes = runtime.read_file(&path)?;
                chain::of_bytes(runtime, &bytes)
            }),
            Helper::WriteFile => Native::new("write_file", Effects::Reads, |runtime, it| {
                let (path, bytes) = (stream::path(runtime, it[0])?, chain::bytes(runtime, it[1])?);
                runtime.io.write_file(&path, &bytes, WriteMode::Replace).map(nil)
            }),
            Helper::LinkIsGone => Native::new("link_is_gone", Effects::None, |_, _| Err(gone())),
            Helper::ReadAlias => Native::new("read_alias", Effects::Reads, move |runtime, it| {
                aliases.read(runtime, it[0], it[1])
            }),
            Helper::WriteAlias => Native::new("write_alias", Effects::Any, move |runtime, it| {
                aliases.write(runtime, it[0], it[1], it[2]).map(nil)
            }),
            Helper::NotEqual => failed_assertion("not_equal", "is not"),
            Helper::NotDominant => failed_assertion("not_dominant", "is not greater than"),
            Helper::Clock => Native::new("clock", Effects::None, |runtime, _| Ok(clock(runtime))),
            Helper::Random => Native::new("random", Effects::None, |runtime, _| random(runtime)),
            Helper::Exit => Native::new("exit", Effects::None, |_, _| Err(Stop::Exit.into())),
        }
    }
}

impl StreamHelper {
    pub fn for_writing(verb: Verb) -> StreamHelper {
        match verb {
            Verb::Moan => StreamHelper::Moan,
            Verb::Scream => StreamHelper::Scream,
            Verb::Hogtie => StreamHelper::Hogtie,
            _ => StreamHelper::TieUp,
        }
    }

    pub fn native(self, stream: Handle) -> Rc<Native> {
        match self {
            StreamHelper::Open => Native::new("open", Effects::Reads, move |runtime, it| {
                let path = stream::path(runtime, it[0])?;
                stream.open(runtime, path).map(nil)
            }),
            StreamHelper::NextByte => Native::new("next_byte", Effects::None, move |runtime, _| {
                Ok(Value::int(stream.next_byte(runtime)?.map_or(-1, i64::from)))
            }),
            StreamHelper::Read => Native::new("read", Effects::None, move |runtime, _| {
                let bytes = stream.read(runtime)?;
                chain::of_bytes(runtime, &bytes)
            }),
            StreamHelper::Moan => writer("write", stream, WriteMode::Replace, None),
            StreamHelper::Scream => writer("write_line", stream, WriteMode::Replace, Some(b'\n')),
            StreamHelper::TieUp => writer("write_more", stream, WriteMode::Append, None),
            StreamHelper::Hogtie => Native::new("write_byte", Effects::None, move |runtime, it| {
                let byte = chain::byte(runtime, it[0])?;
                stream.write(runtime, &[byte], WriteMode::Append).map(nil)
            }),
        }
    }
}

impl Aliases {
    /// Gives the anchor that stands for this variable.
    pub fn add(&self, name: Rc<str>, storage: Storage) -> Value {
        let mut variables = self.0.borrow_mut();
        variables.push(Alias { name, storage });
        Value::int(variables.len() as i64 - 1)
    }

    pub fn read(&self, runtime: &mut Runtime, anchor: Value, index: Value) -> Result<Value, Fault> {
        let Some(number) = anchor.as_int() else {
            let link = runtime.binary(Binary::Slot, anchor, index)?;
            return if Kinds::EXACT.admits(link) { Ok(link) } else { Err(gone()) };
        };
        match &self.0.borrow()[number as usize].unless_forgotten()?.storage {
            Storage::Global(global) => Ok(global.get()),
            Storage::Shared(it) => FRACTION.import(runtime, it.global.get(), it.view, &it.name),
            Storage::Constant(value) => Ok(*value),
            Storage::Clock => Ok(clock(runtime)),
            Storage::Random => random(runtime),
            Storage::Bound(_) | Storage::Stream(_) => unreachable!("neither is made an alias"),
        }
    }

    fn write(
        &self,
        runtime: &mut Runtime,
        anchor: Value,
        index: Value,
        value: Value,
    ) -> Result<(), Fault> {
        let Some(number) = anchor.as_int() else {
            self.read(runtime, anchor, index)?;
            return runtime.store_slot(anchor, index, value);
        };
        let variable = &self.0.borrow()[number as usize];
        match &variable.unless_forgotten()?.storage {
            Storage::Global(global) => global.set(value),
            Storage::Shared(it) if it.is_writable => it.write(runtime, value, &FRACTION)?,
            Storage::Shared(it) => {
                return Err(it.blame(variable.refusal("may not be changed")).into());
            }
            _ => return Err(variable.refusal("may not be changed").into()),
        }
        Ok(())
    }
}

impl Alias {
    fn unless_forgotten(&self) -> Result<&Alias, Fault> {
        let exists = match &self.storage {
            Storage::Global(global) => global.get().kind() != Kind::Absent,
            Storage::Shared(it) => it.exists(),
            _ => true,
        };
        if exists {
            Ok(self)
        } else {
            Err(self.refusal("has been forgotten").help("bind it again").into())
        }
    }

    fn refusal(&self, reason: &str) -> Message {
        Message::new(format!("this stands for `{}`, which {reason}", self.name))
    }
}

fn writer(name: &'static str, stream: Handle, mode: WriteMode, ending: Option<u8>) -> Rc<Native> {
    Native::new(name, Effects::Reads, move |runtime, operands| {
        let mut bytes = chain::bytes(runtime, operands[0])?;
        bytes.extend(ending);
        stream.write(runtime, &bytes, mode).map(nil)
    })
}

fn failed_assertion(name: &'static str, relation: &'static str) -> Rc<Native> {
    Native::new(name, Effects::Reads, move |runtime, operands| {
        let [source, target] = [operands[0], operands[1]].map(|it| show(it, runtime));
        Err(Message::new(format!("assertion failed: {source} {relation} {target}")).into())
    })
}

fn gone() -> Fault {
    Message::new("this bound variable stands for a link that is not there")
        .note("its chain is empty, or has become shorter, or its `bind` has not run")
        .into()
}

fn clock(runtime: &mut Runtime) -> Value {
    Value::int(runtime.io.host.now())
}

/// Its parts have 31 bits, so that a sum or product of two needs no big numbers.
fn random(runtime: &mut Runtime) -> Result<Value, Fault> {
    let top = (runtime.random.u64(..) >> 33) as i64;
    runtime.binary(Binary::Ratio, Value::int(top), Value::int(1 << 31))
}

fn nil((): ()) -> Value {
    Value::NIL
}
