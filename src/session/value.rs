//! Values as embedders see them: copies that need no session to stay alive.

use crate::source::Message;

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
    /// The links of a chain, the slots of an object, or a list's items. From `eval` and `get`, one inside
    /// it is [`Value::Opaque`]; [`call`](crate::Session::call) and registered functions copy it too.
    List(Vec<Value>),
    /// Something that cannot be copied out, such as a function.
    Opaque,
    /// A dict's keys and values, in its order. One inside it is copied as for a list.
    Dict(Vec<(Value, Value)>),
}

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

/// Lists and dicts nest no deeper than this in a copy, since dropping or comparing one recurses.
pub(super) const MOST_NESTING: usize = 256;

pub(super) fn nested_too_deeply() -> Message {
    Message::new(format!(
        "lists and dicts that nest more than {MOST_NESTING} deep cannot be copied"
    ))
}
