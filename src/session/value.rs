//! Values as embedders see them: copies that need no session to stay alive.

use dashu_ratio::RBig;

use crate::lang::shared::View;
use crate::runtime::memory::Charge;
use crate::runtime::{self, Fault, Kind, Kinds, Runtime, SequenceRef, Vocabulary, number};
use crate::source::Message;

/// An object with more empty slots than this is not copied: its last slot may be the 10^15th.
const MOST_EMPTY_SLOTS: usize = 1 << 16;
const UNCHECKED_BYTES: usize = 64 << 10;

/// A copy of a value from any of the languages.
///
/// ```
/// use banter::{Session, Value};
///
/// let mut session = Session::new();
/// assert_eq!(session.eval(">pow 2 10")?, Value::Int(1024));
/// assert_eq!(session.eval(">pow 2 64")?, Value::Exact("18446744073709551616".into()));
/// # Ok::<(), banter::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub enum Value {
    /// `forever alone`, zilch, or the value of an input that is not an expression.
    Nothing,
    /// A Boolean.
    Bool(bool),
    /// A whole number that fits 64 bits.
    Int(i64),
    /// Any other exact number, in decimal: a larger integer, or a fraction such as `-7/2`.
    Exact(String),
    /// A float, or one of Fetlang's infinities.
    Float(f64),
    /// A /g/script string.
    Text(String),
    /// The links of a chain, the slots of an object, or a list's items. One inside it is
    /// [`Value::Opaque`].
    List(Vec<Value>),
    /// Something that cannot be copied out, such as a function.
    Opaque,
}

/// The variables that the embedder makes hold numbers, Booleans and text.
pub(super) static EMBEDDER: View = View {
    language: "the host",
    description: "a number, a Boolean or text",
    vocabulary: &PlainWords,
    keeps: Kinds::NUMBER.union(Kinds::of(&[Kind::Nil, Kind::Bool, Kind::Str])),
    convert: |runtime, value| {
        let text = Value::copy(value, runtime)?.to_text();
        text.map(|text| runtime.string_within_limits(&text)).transpose()
    },
};

impl Value {
    /// The text that this is, or that its links spell: as UTF-8 bytes, or else as code points.
    ///
    /// ```
    /// let mut session = banter::Session::new();
    /// session.eval("Make Vera moan \"héllo\"")?;
    /// assert_eq!(session.get("Vera")?.to_text().unwrap(), "héllo");
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn to_text(&self) -> Option<String> {
        let links = match self {
            Value::Text(text) => return Some(text.clone()),
            Value::List(links) => links,
            _ => return None,
        };
        let codes = links.iter().map(|link| match link {
            Value::Int(code) => u32::try_from(*code).ok(),
            _ => None,
        });
        let bytes: Option<Vec<u8>> = codes.clone().map(|code| code?.try_into().ok()).collect();
        let text = bytes.and_then(|bytes| String::from_utf8(bytes).ok());
        text.or_else(|| codes.map(|code| char::from_u32(code?)).collect())
    }

    /// It keeps to the limits: one huge number may stand in a million slots. May collect.
    pub(super) fn copy(value: runtime::Value, runtime: &mut Runtime) -> Result<Value, Fault> {
        let mut copier = Copier { charge: runtime.heap.ledger.scratch.charge(0), runtime };
        match value.as_sequence() {
            Some(sequence) => copier.slots(sequence),
            None => copier.scalar(value),
        }
    }

    pub(super) fn import(&self, runtime: &mut Runtime) -> Result<runtime::Value, Fault> {
        let Value::List(items) = self else { return self.import_scalar(runtime) };
        let items: Result<Vec<_>, _> = items.iter().map(|it| it.import_scalar(runtime)).collect();
        Ok(runtime.sequence_of(runtime::Value::NIL, &items?)?.value())
    }

    fn import_scalar(&self, runtime: &mut Runtime) -> Result<runtime::Value, Fault> {
        Ok(match self {
            Value::Nothing => runtime::Value::NIL,
            Value::Bool(bool) => runtime::Value::bool(*bool),
            Value::Int(int) => runtime::Value::int(*int),
            // Arithmetic gives only quiet NaNs, and packed floats rely on that.
            Value::Float(float) if float.is_nan() => runtime::Value::float(f64::NAN),
            Value::Float(float) => runtime::Value::float(*float),
            Value::Text(text) => runtime.string(text),
            Value::Exact(text) => {
                let refusal = || Message::new(format!("`{text}` is not an integer or a fraction"));
                runtime.fraction(parse_exact(text).ok_or_else(refusal)?)
            }
            Value::List(_) => return Err(Message::new("a list cannot hold a list").into()),
            Value::Opaque => return Err(Message::new("an opaque value cannot be stored").into()),
        })
    }
}

struct Copier<'a> {
    runtime: &'a mut Runtime,
    /// For the copy so far.
    charge: Charge,
}

impl Copier<'_> {
    fn take(&mut self, bytes: usize) -> Result<(), Fault> {
        self.charge.add(bytes);
        // A small result is given even if a signal came just as its program ended.
        if self.charge.bytes() > UNCHECKED_BYTES { self.runtime.checkpoint() } else { Ok(()) }
    }

    fn slots(&mut self, sequence: SequenceRef) -> Result<Value, Fault> {
        let length = usize::try_from(sequence.length()).unwrap_or(usize::MAX);
        if sequence.main().as_closure().is_some() {
            return Ok(Value::Opaque);
        }
        let (below, above) = sequence.outside_window();
        let counts = |item: &runtime::Value| sequence.is_list() || !item.is_nil();
        let held = sequence.window().filter(counts).chain(below).chain(above).count();
        if length > held + MOST_EMPTY_SLOTS {
            return Ok(Value::Opaque);
        }
        self.take(length * size_of::<Value>())?;
        let mut slots = Vec::with_capacity(length);
        for number in 1..=length {
            slots.push(self.scalar(sequence.get(number))?);
        }
        Ok(Value::List(slots))
    }

    fn scalar(&mut self, value: runtime::Value) -> Result<Value, Fault> {
        let copy = match value.kind() {
            Kind::Nil | Kind::Unset | Kind::Absent => Some(Value::Nothing),
            Kind::Bool => value.as_bool().map(Value::Bool),
            Kind::Int => value.as_int().map(Value::Int),
            Kind::Float | Kind::Infinity => number::to_float(value).map(Value::Float),
            Kind::Str => {
                self.take(value.as_string().map_or(0, |it| it.runes.max(it.text_bytes())))?;
                value.as_text().map(|text| Value::Text(text.into_owned()))
            }
            _ => number::to_exact(&value).map(|exact| self.digits(&exact)).transpose()?,
        };
        Ok(copy.unwrap_or(Value::Opaque))
    }

    fn digits(&mut self, exact: &RBig) -> Result<Value, Fault> {
        let mut text = self.runtime.decimal(exact.numerator())?;
        if !exact.is_int() {
            text.extend(["/", &self.runtime.decimal(exact.denominator().as_ibig())?]);
        }
        self.take(text.capacity())?;
        Ok(Value::Exact(text))
    }
}

fn parse_exact(text: &str) -> Option<RBig> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    let denominator = denominator.parse().ok().filter(|it: &dashu_int::UBig| !it.is_zero())?;
    Some(RBig::from_parts(numerator.parse().ok()?, denominator))
}

impl From<bool> for Value {
    fn from(bool: bool) -> Value {
        Value::Bool(bool)
    }
}

impl From<i64> for Value {
    fn from(int: i64) -> Value {
        Value::Int(int)
    }
}

impl From<f64> for Value {
    fn from(float: f64) -> Value {
        Value::Float(float)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Value {
        Value::Text(text.to_owned())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Value {
        Value::Text(text)
    }
}

struct PlainWords;

impl Vocabulary for PlainWords {
    fn type_name(&self, kind: Kind) -> &'static str {
        match kind {
            Kind::Nil | Kind::Unset | Kind::Absent => "nothing",
            Kind::Bool => "Boolean",
            Kind::Int | Kind::BigInt => "integer",
            Kind::Fraction | Kind::BigFraction | Kind::Infinity => "fraction",
            Kind::Float => "float",
            Kind::Str => "text",
            Kind::Sequence => "list",
            Kind::Closure | Kind::Code | Kind::Cell => "function",
        }
    }

    fn explain(&self, _: &Fault, _: &Runtime) -> Option<Message> {
        None
    }
}
