//! Turns the bytes that an editor saved into the text that lexers read.
//!
//! Byte-order marks, UTF-16 and line endings end here. No-break spaces and typographic quotes do
//! not: inside a plain-quoted literal they mean themselves, and only a lexer knows where that is.

use super::Message;

pub const MAX_SOURCE_BYTES: usize = 64 << 20;

/// Why some bytes are not a program's text.
#[derive(Debug, PartialEq, Eq)]
pub enum DecodeError {
    TooLarge,
    Binary,
    /// The text up to the first bad byte, which gives that byte a line and a column.
    Malformed {
        before: String,
        byte: u8,
    },
}

impl DecodeError {
    pub fn message(&self) -> Message {
        match self {
            Self::TooLarge => Message::new("the file is larger than the limit of 64 MiB"),
            Self::Binary => Message::new("this is a binary file, not the text of a program")
                .help("if it is meant to be text, save it as UTF-8"),
            Self::Malformed { byte, .. } => Message::new("the file is neither UTF-8 nor UTF-16")
                .label(format!("the first bad byte, 0x{byte:02X}, is here"))
                .help("save the file as UTF-8"),
        }
    }
}

/// Decodes UTF-8 or UTF-16, with or without a byte-order mark, and ends every line with `\n`.
pub fn decode(bytes: &[u8]) -> Result<String, DecodeError> {
    if bytes.len() > MAX_SOURCE_BYTES {
        return Err(DecodeError::TooLarge);
    }
    let text = match bytes {
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => Err(malformed("", bytes[0])),
        [0xFF, 0xFE, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xFE, 0xFF, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if is_unmarked_utf16(bytes, 1) => utf16(bytes, u16::from_le_bytes),
        _ if is_unmarked_utf16(bytes, 0) => utf16(bytes, u16::from_be_bytes),
        _ if bytes.contains(&0) => Err(DecodeError::Binary),
        _ => utf8(bytes),
    }?;
    if text.contains('\0') {
        return Err(DecodeError::Binary);
    }
    Ok(unify_line_ends(&text))
}

/// Drops a leading byte-order mark, and turns `\r\n` and `\r` into `\n`.
pub fn unify_line_ends(text: &str) -> String {
    text.trim_start_matches('\u{FEFF}').replace("\r\n", "\n").replace('\r', "\n")
}

/// Every keyword is ASCII, so unmarked UTF-16 has zeros on one side of many of its pairs.
fn is_unmarked_utf16(bytes: &[u8], high: usize) -> bool {
    let pairs = bytes[..bytes.len().min(4096)].chunks_exact(2);
    let ascii = pairs.clone().filter(|pair| pair[high] == 0 && pair[1 - high] != 0).count();
    bytes.len().is_multiple_of(2) && ascii * 3 > pairs.len()
}

fn utf8(bytes: &[u8]) -> Result<String, DecodeError> {
    match bytes.utf8_chunks().next() {
        None => Ok(String::new()),
        Some(chunk) if chunk.invalid().is_empty() => Ok(chunk.valid().to_owned()),
        Some(chunk) => Err(malformed(chunk.valid(), chunk.invalid()[0])),
    }
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, DecodeError> {
    let (pairs, odd) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    for decoded in char::decode_utf16(pairs.iter().copied().map(unit)) {
        match decoded {
            Ok(character) => text.push(character),
            Err(bad) => return Err(malformed(&text, (bad.unpaired_surrogate() >> 8) as u8)),
        }
    }
    match odd {
        [byte] => Err(malformed(&text, *byte)),
        _ => Ok(text),
    }
}

fn malformed(before: &str, byte: u8) -> DecodeError {
    DecodeError::Malformed { before: unify_line_ends(before), byte }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_form_gives_the_same_text() {
        let units =
            |text: &str, order: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(order).collect();
        let forms: [Vec<u8>; 5] = [
            "\u{FEFF}día\r\n😀 ok\r".into(),
            units("\u{FEFF}día\n😀 ok\n", u16::to_le_bytes),
            units("\u{FEFF}día\r😀 ok\r", u16::to_be_bytes),
            units("día\r\n😀 ok\r\n", u16::to_le_bytes),
            units("día\n😀 ok\n", u16::to_be_bytes),
        ];
        for form in forms {
            assert_eq!(decode(&form).unwrap(), "día\n😀 ok\n");
        }
    }

    #[test]
    fn other_bytes_are_refused() {
        assert_eq!(decode(b"a\r\nd\xEDa"), Err(malformed("a\nd", 0xED)));
        assert_eq!(decode(b"\x7FELF\x02\x01\x01\0\0\0\0\0"), Err(DecodeError::Binary));
    }
}
