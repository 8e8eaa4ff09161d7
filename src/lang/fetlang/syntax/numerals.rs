//! Numbers in English, read and spelled.
//!
//! Both directions go through decimal digits, in blocks of one vigintillion, so that a huge number
//! needs no recursion and no long run of multiplications.

use dashu_int::UBig;
use dashu_ratio::RBig;

use crate::ir::halt::UntilHalted;
use crate::lang::syntax::abridge;

/// The value of a literal. It stays in digits until it is lowered, where a huge one is converted
/// within the limits.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Number {
    /// Neither part has a zero in front, and the bottom is not zero.
    Finite {
        is_positive: bool,
        top: String,
        bottom: Option<String>,
    },
    Infinite {
        is_positive: bool,
    },
}

/// Why some words are not a number.
#[derive(Debug, PartialEq, Eq)]
pub struct Malformed {
    /// The index of the word to blame.
    pub word: usize,
    pub problem: String,
    /// More words could mend it.
    pub stops_too_soon: bool,
}

#[rustfmt::skip]
const SMALL: [&str; 20] = [
    "zero", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten", "eleven",
    "twelve", "thirteen", "fourteen", "fifteen", "sixteen", "seventeen", "eighteen", "nineteen",
];
const TENS: [&str; 8] =
    ["twenty", "thirty", "forty", "fifty", "sixty", "seventy", "eighty", "ninety"];
/// The powers of a thousand, from the first.
#[rustfmt::skip]
const SCALES: [&str; 21] = [
    "thousand", "million", "billion", "trillion", "quadrillion", "quintillion", "sextillion",
    "septillion", "octillion", "nonillion", "decillion", "undecillion", "duodecillion",
    "tredecillion", "quattuordecillion", "quindecillion", "sexdecillion", "septendecillion",
    "octodecillion", "novemdecillion", "vigintillion",
];
const BLOCK_DIGITS: usize = 3 * SCALES.len();
/// The established compiler knows only this many scales, so its programs may use the rest in names.
const RESERVED_SCALES: usize = 6;

/// Every word that numbers are made of.
pub fn vocabulary() -> impl Iterator<Item = &'static str> {
    SMALL.into_iter().chain(TENS).chain(SCALES).chain(["hundred", "negative", "infinity", "over"])
}

/// Whether this word ends a name and starts a literal, wherever it stands.
pub fn starts_literal(word: &str) -> bool {
    match Part::of(word) {
        Some(Part::Scale(power)) => power <= RESERVED_SCALES && !word.ends_with(','),
        Some(Part::And | Part::Over | Part::Digits(_)) | None => false,
        Some(_) => true,
    }
}

/// Whether this word can be in a literal, counting digits and hyphens.
pub fn is_numeric(word: &str) -> bool {
    parts(word).until_halted().all(|part| part.is_some())
}

pub fn read(words: &[&str]) -> Result<Number, Malformed> {
    let mut all = Vec::with_capacity(words.len());
    for (index, word) in words.iter().enumerate().until_halted() {
        for part in parts(word).until_halted() {
            let unknown = || malformed(index, format!("`{}` is not a number", abridge(word, 40)));
            all.push((index, part.ok_or_else(unknown)?));
        }
    }
    let last = words.len().saturating_sub(1);
    let Some(over) = all.iter().position(|(_, part)| *part == Part::Over) else {
        return read_signed(&all, last);
    };
    let at = all[over].0;
    divide(read_signed(&all[..over], at)?, read_signed(&all[over + 1..], last)?)
        .ok_or_else(|| malformed(at, "this quotient has no value"))
}

/// Appends the words for a whole number, given its decimal digits.
pub fn spell(digits: &str, words: &mut String) {
    let start = words.len();
    for (index, block) in digits.as_bytes().rchunks(BLOCK_DIGITS).rev().enumerate() {
        if index > 0 {
            words.extend([" ", SCALES[SCALES.len() - 1]]);
        }
        for (power, group) in block.rchunks(3).enumerate().rev() {
            let group = group.iter().fold(0, |value, digit| value * 10 + usize::from(digit - b'0'));
            if group == 0 {
                continue;
            }
            if words.len() > start {
                words.push_str(if power == 0 && group < 100 { ", and " } else { ", " });
            }
            spell_group(group, words);
            if power > 0 {
                words.extend([" ", SCALES[power - 1]]);
            }
        }
    }
    if words.len() == start {
        words.push_str(SMALL[0]);
    }
}

fn spell_group(group: usize, words: &mut String) {
    let (hundreds, rest) = (group / 100, group % 100);
    if hundreds > 0 {
        words.extend([SMALL[hundreds], " hundred", if rest > 0 { " and " } else { "" }]);
    }
    match rest {
        0 => {}
        1..20 => words.push_str(SMALL[rest]),
        _ if rest % 10 == 0 => words.push_str(TENS[rest / 10 - 2]),
        _ => words.extend([TENS[rest / 10 - 2], " ", SMALL[rest % 10]]),
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part<'text> {
    /// Zero to nineteen.
    Small(usize),
    Tens(usize),
    Hundred,
    /// A power of a thousand.
    Scale(usize),
    Digits(&'text str),
    Negative,
    Infinity,
    And,
    Over,
}

impl Part<'_> {
    fn of(word: &str) -> Option<Part<'_>> {
        let find = |list: &[&str], word| list.iter().position(|it| it.eq_ignore_ascii_case(word));
        if word.starts_with(|first: char| first.is_ascii_digit()) {
            let is_run = |run: &str| run.bytes().all(|byte| byte.is_ascii_digit());
            let is_grouped = word.split(',').skip(1).all(|run| run.len() == 3);
            return (is_grouped && word.split(',').all(is_run)).then_some(Part::Digits(word));
        }
        let others = [Part::Hundred, Part::Negative, Part::Infinity, Part::And, Part::Over];
        (find(&SMALL, word).map(Part::Small))
            .or_else(|| Some(Part::Tens(find(&TENS, word)? * 10 + 20)))
            // A comma may follow a scale, as it does in a number that was printed.
            .or_else(|| Some(Part::Scale(find(&SCALES, word.trim_end_matches(','))? + 1)))
            .or_else(|| {
                Some(others[find(&["hundred", "negative", "infinity", "and", "over"], word)?])
            })
    }
}

/// Takes apart `twenty-one` and `-3/4`.
fn parts(word: &str) -> impl Iterator<Item = Option<Part<'_>>> {
    word.split('/').enumerate().flat_map(|(index, side)| {
        let unsigned = side.strip_prefix('-');
        let marks = [(index > 0).then_some(Part::Over), unsigned.map(|_| Part::Negative)];
        marks
            .into_iter()
            .flatten()
            .map(Some)
            .chain(unsigned.unwrap_or(side).split('-').map(Part::of))
    })
}

/// Reads one side of an `over`. If that is empty, the word at `blame` is at fault.
fn read_signed(parts: &[(usize, Part)], blame: usize) -> Result<Number, Malformed> {
    let (is_positive, parts) = match parts {
        [(_, Part::Negative), rest @ ..] => (false, rest),
        _ => (true, parts),
    };
    let digits = match parts {
        [] | [.., (_, Part::And)] => {
            let too_short = malformed(blame, "the number stops too soon");
            return Err(Malformed { stops_too_soon: true, ..too_short });
        }
        [(_, Part::Infinity)] => return Ok(Number::Infinite { is_positive }),
        [(_, Part::Small(0))] => "0".to_owned(),
        [(_, Part::Digits(digits))] => digits.replace(',', ""),
        _ => read_digits(parts)?,
    };
    Ok(match digits.trim_start_matches('0') {
        "" => Number::whole("0"),
        top => Number::Finite { is_positive, top: top.into(), bottom: None },
    })
}

fn read_digits(parts: &[(usize, Part)]) -> Result<String, Malformed> {
    use Part::*;
    let mut digits = String::new();
    let mut block = [0; SCALES.len()];
    let mut end_block = |block: &mut [usize; SCALES.len()], last_group| {
        block[0] = last_group;
        for group in std::mem::take(block).into_iter().rev() {
            digits.extend([100, 10, 1].map(|unit| char::from(b'0' + (group / unit % 10) as u8)));
        }
    };
    let (mut group, mut last_power, mut previous) = (0, SCALES.len(), None);
    for &(word, part) in parts.iter().until_halted() {
        let opens_group = matches!(previous, None | Some(Scale(_) | And | Hundred));
        let problem: Option<String> = match part {
            Small(value @ 1..) | Tens(value)
                if opens_group || value < 10 && matches!(previous, Some(Tens(_))) =>
            {
                group += value;
                None
            }
            Digits(text) if opens_group && text.len() <= if group == 0 { 3 } else { 2 } => {
                group += text.parse().unwrap_or(0);
                None
            }
            Hundred if (1..10).contains(&group) => {
                group *= 100;
                None
            }
            And if matches!(previous, Some(Hundred | Scale(_))) => None,
            Scale(power) if power == SCALES.len() && !matches!(previous, None | Some(And)) => {
                end_block(&mut block, std::mem::take(&mut group));
                last_power = power;
                None
            }
            Scale(power) if group > 0 && power < last_power && previous != Some(And) => {
                block[power] = std::mem::take(&mut group);
                last_power = power;
                None
            }
            Hundred => Some("`hundred` needs a count from one to nine before it".into()),
            Scale(power) if group == 0 || previous == Some(And) => {
                Some(format!("`{}` needs a count before it", SCALES[power - 1]))
            }
            Scale(power) => {
                let [this, last] = [power, last_power].map(|power| SCALES[power - 1]);
                Some(format!("`{this}` cannot follow `{last}`: scales go from large to small"))
            }
            Small(0) | Infinity => Some("this cannot be part of a longer number".into()),
            Negative => Some("`negative` comes first".into()),
            Over => Some("a number has only one `over`".into()),
            And => Some("`and` follows only `hundred` or a scale".into()),
            Small(_) | Tens(_) | Digits(_) => Some("this cannot follow the word before it".into()),
        };
        if let Some(problem) = problem {
            return Err(malformed(word, problem));
        }
        previous = Some(part);
    }
    end_block(&mut block, group);
    Ok(digits)
}

fn divide(top: Number, bottom: Number) -> Option<Number> {
    let is_positive = top.is_positive() == bottom.is_positive();
    match (top, bottom) {
        (Number::Infinite { .. }, Number::Infinite { .. }) => None,
        (Number::Finite { .. }, Number::Infinite { .. }) => Some(Number::whole("0")),
        (Number::Finite { top, .. }, Number::Finite { top: bottom, .. }) if bottom != "0" => {
            Some(Number::Finite { is_positive, top, bottom: Some(bottom) })
        }
        (Number::Finite { top, .. }, _) if top == "0" => None,
        _ => Some(Number::Infinite { is_positive }),
    }
}

fn malformed(word: usize, problem: impl Into<String>) -> Malformed {
    Malformed { word, problem: problem.into(), stops_too_soon: false }
}

impl Number {
    pub fn whole(digits: &str) -> Number {
        Number::Finite { is_positive: true, top: digits.into(), bottom: None }
    }

    fn is_positive(&self) -> bool {
        let (Number::Finite { is_positive, .. } | Number::Infinite { is_positive }) = self;
        *is_positive
    }
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Number::Finite { is_positive, top, bottom } => {
                let parse = |digits: &str| digits.parse().unwrap_or(UBig::ONE);
                let size =
                    RBig::from_parts(parse(top).into(), parse(bottom.as_deref().unwrap_or("1")));
                if *is_positive { size } else { -size }.fmt(f)
            }
            Number::Infinite { is_positive: true } => f.write_str("infinity"),
            Number::Infinite { is_positive: false } => f.write_str("-infinity"),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read_text(text: &str) -> Result<String, usize> {
        let words: Vec<&str> = text.split(' ').collect();
        read(&words).map(|number| number.to_string()).map_err(|malformed| malformed.word)
    }

    #[test]
    fn every_spelled_number_reads_back() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..2000 {
            let zeros = random.u8(..10);
            let mut digits = random.char('1'..='9').to_string();
            for _ in 0..random.usize(..200) {
                digits.push(if random.u8(..10) < zeros { '0' } else { random.digit(10) });
            }
            let mut words = String::new();
            spell(&digits, &mut words);
            assert_eq!(read_text(&words), Ok(digits), "{words}");
        }
    }

    #[test]
    fn the_word_that_does_not_fit_is_blamed() {
        for (text, word) in [
            ("two three", 1),
            ("twelve hundred", 1),
            ("one hundred two hundred", 3),
            ("one thousand two million", 3),
            ("one million thousand", 2),
            ("one hundred and thousand", 3),
            ("one hundred and", 2),
            ("twenty zero", 1),
            ("one over two over three", 3),
            ("zero over zero", 1),
            ("five negative", 1),
        ] {
            assert_eq!(read_text(text), Err(word), "{text}");
        }
    }
}
