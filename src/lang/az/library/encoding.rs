//! The five encodings of reads and writes, which `RS` chooses among.

use crate::lang::az::vocabulary::{character, show};
use crate::runtime::{Fault, Runtime, Value};
use crate::source::Message;

/// Each is numbered as in `RS G 8`.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Encoding {
    Raw = 1,
    Ascii = 7,
    Utf8 = 8,
    Utf16 = 16,
    Utf32 = 32,
}

impl Encoding {
    pub fn of(value: Value) -> Result<Encoding, Fault> {
        use Encoding::*;
        let found = [Utf8, Raw, Ascii, Utf16, Utf32].into_iter().find(|it| it.value() == value);
        found.ok_or_else(|| {
            Message::new(format!("{} is not an encoding", show::brief(value)))
                .help("`RS` takes 8 (UTF-8), 16 (UTF-16LE), 32 (UTF-32LE), 7 (ASCII) or 1 (bytes)")
                .into()
        })
    }

    pub fn value(self) -> Value {
        Value::int(self as i64)
    }

    /// How many bytes its shortest characters take.
    pub fn unit(self) -> usize {
        match self {
            Encoding::Utf16 => 2,
            Encoding::Utf32 => 4,
            _ => 1,
        }
    }

    /// Appends the character whose number is `int`.
    #[inline]
    pub fn encode(self, int: Value, out: &mut Vec<u8>) -> Result<(), Fault> {
        match (self, character(int)) {
            (Encoding::Raw, Some(it @ '\0'..='\u{FF}')) => out.push(it as u8),
            (Encoding::Ascii | Encoding::Utf8, Some(it @ '\0'..='\x7F')) => out.push(it as u8),
            (Encoding::Utf8, Some(it)) => out.extend(it.encode_utf8(&mut [0; 4]).bytes()),
            (Encoding::Utf16, Some(it)) => {
                out.extend(it.encode_utf16(&mut [0; 2]).iter().flat_map(|unit| unit.to_le_bytes()))
            }
            (Encoding::Utf32, Some(it)) => out.extend(u32::from(it).to_le_bytes()),
            _ => return Err(self.cannot_encode(int)),
        }
        Ok(())
    }

    /// Makes a string of bytes that were read. May collect.
    pub fn decode(self, bytes: &[u8], runtime: &mut Runtime) -> Result<Value, Fault> {
        let string = match self {
            _ if !bytes.len().is_multiple_of(self.unit()) => None,
            Encoding::Ascii if !bytes.is_ascii() => None,
            Encoding::Raw | Encoding::Ascii => {
                Some(runtime.sequence_of_ints(bytes.iter().map(|&byte| byte.into()))?.value())
            }
            Encoding::Utf8 => match std::str::from_utf8(bytes) {
                Ok(text) => Some(string(runtime, text)?),
                Err(_) => None,
            },
            Encoding::Utf16 => {
                let units = bytes.as_chunks().0.iter().map(|&pair| u16::from_le_bytes(pair));
                checked_string(char::decode_utf16(units).map(Result::ok), runtime)?
            }
            Encoding::Utf32 => {
                let units = bytes.as_chunks().0.iter().map(|&quad| u32::from_le_bytes(quad));
                checked_string(units.map(char::from_u32), runtime)?
            }
        };
        string.ok_or_else(|| {
            Message::new(format!("what was read is not valid {}", self.name()))
                .help("`RS G 1` reads raw bytes")
                .into()
        })
    }

    fn cannot_encode(self, int: Value) -> Fault {
        Message::new(format!("{} is not a character in {}", show::brief(int), self.name()))
            .note("an int inside an object is written as a character")
            .help("to write it in digits, write it alone")
            .into()
    }

    fn name(self) -> &'static str {
        match self {
            Encoding::Raw => "raw bytes",
            Encoding::Ascii => "ASCII",
            Encoding::Utf8 => "UTF-8",
            Encoding::Utf16 => "UTF-16LE",
            Encoding::Utf32 => "UTF-32LE",
        }
    }
}

fn checked_string(
    characters: impl Iterator<Item = Option<char>> + Clone,
    runtime: &mut Runtime,
) -> Result<Option<Value>, Fault> {
    if characters.clone().any(|character| character.is_none()) {
        return Ok(None);
    }
    Ok(Some(runtime.sequence_of_ints(characters.flatten().map(|it| it as i64))?.value()))
}

/// A new string. May collect.
pub fn string(runtime: &mut Runtime, text: &str) -> Result<Value, Fault> {
    Ok(runtime.sequence_of_ints(text.chars().map(|character| character as i64))?.value())
}
