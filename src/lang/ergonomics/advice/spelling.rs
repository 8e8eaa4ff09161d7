//! Mends single words: makes names out of what is not one, and numbers out of what nearly is.

use crate::lang::ergonomics::syntax::lexer::is_name;
use crate::lang::syntax::is_accent;

#[rustfmt::skip]
const NUMBERS: [(&str, &str); 13] = [
    ("zero", "0"), ("one", "1"), ("two", "2"), ("three", "3"), ("four", "4"), ("five", "5"),
    ("six", "6"), ("seven", "7"), ("eight", "8"), ("nine", "9"), ("ten", "10"), ("eleven", "11"),
    ("twelve", "12"),
];

/// The digits for a lowercase word. With a capital it is a name.
pub fn number_for(word: &str) -> Option<&'static str> {
    NUMBERS.iter().find(|it| it.0 == word).map(|it| it.1)
}

/// The name nearest to a word or a number. Digits are spelt, so that `x1` and `x2` stay apart.
pub fn name_for(text: &str) -> Option<String> {
    let word = |digits: &str| NUMBERS.iter().find(|it| it.1 == digits).map(|it| it.0);
    let is_number = !text.contains(char::is_alphabetic);
    let spell = |(at, character): (usize, char)| match character {
        '0'..='9' => word(&text[at..=at]).unwrap_or_default().to_owned(),
        '-' if is_number => "minus".into(),
        '.' if is_number => "point".into(),
        _ if character.is_alphabetic() || is_accent(character) => {
            character.to_lowercase().collect()
        }
        _ => String::new(),
    };
    let spelt = word(text).map_or_else(|| text.char_indices().map(spell).collect(), str::to_owned);
    let mut letters = spelt.chars();
    let name: String = letters.next()?.to_uppercase().take(1).chain(letters).collect();
    is_name(&name).then_some(name)
}

/// A number with one kind of fault mended, and the rule that it broke.
type Mended = Option<(String, &'static str)>;

pub fn mend_sign(number: &str) -> Mended {
    match number.strip_prefix(['−', '–']) {
        Some(rest) => Some((format!("-{rest}"), "a negative number starts with a plain `-`")),
        None => Some((number.strip_prefix('+')?.into(), "a positive number has no sign")),
    }
}

pub fn mend_commas(number: &str) -> Mended {
    let (whole, groups) = number.split_once(',')?;
    let is_grouped = !matches!(whole, "0" | "-0")
        && groups.split('.').next()?.split(',').all(|group| group.len() == 3);
    Some(match is_grouped {
        true => (number.replace(',', ""), "a number has no commas between its digits"),
        false => (number.replace(',', "."), "decimals follow a point, not a comma"),
    })
}

pub fn mend_point(number: &str) -> Mended {
    match number.split_once('.')? {
        (sign @ ("" | "-"), part) => {
            Some((format!("{sign}0.{part}"), "a digit must precede the point"))
        }
        (whole, "") => Some((whole.into(), "a digit must follow the point")),
        _ => None,
    }
}
