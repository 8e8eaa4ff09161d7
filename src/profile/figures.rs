//! Numbers, types and activities, as every report words them.

use crate::interp::Activity;
use crate::runtime::{Kind, Kinds};

pub const BIG: Kinds = Kinds::of(&[Kind::BigInt, Kind::BigFraction]);

pub fn title(activity: Activity) -> &'static str {
    match activity {
        Activity::Interpreter => "interpreter",
        Activity::Compiled => "compiled code",
        Activity::Helper => "helpers",
        Activity::Collector => "collector",
        Activity::Compiler => "compiler",
    }
}

/// An activity as tools know it: one word.
pub fn key(activity: Activity) -> &'static str {
    match activity {
        Activity::Compiled => "compiled",
        other => title(other),
    }
}

/// `1234567` as `1,234,567`.
pub fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// `1 call`, `2,000 calls`.
pub fn plural(count: u64, noun: &str) -> String {
    format!("{} {noun}{}", grouped(count), if count == 1 { "" } else { "s" })
}

/// `once`, `twice`, `3 times`.
pub fn how_often(count: u64) -> String {
    match count {
        1 => "once".into(),
        2 => "twice".into(),
        _ => plural(count, "time"),
    }
}

/// `0.4 ms`, `331 ms`, `2.50 s`.
pub fn duration(seconds: f64) -> String {
    match seconds.abs() {
        // No sample fell on it, which does not mean that it took no time at all.
        0.0 => "~0 ms".into(),
        ..0.01 => format!("{:.1} ms", seconds * 1e3),
        ..1.0 => format!("{:.0} ms", seconds * 1e3),
        _ => format!("{seconds:.2} s"),
    }
}

/// A time to three figures, however short: `1.02 ns`, `45.6 µs`, `789 ms`.
pub fn precise_duration(seconds: f64) -> String {
    let units = [("s", 1.0), ("ms", 1e-3), ("µs", 1e-6)];
    let fits = |&(_, unit): &(_, f64)| seconds >= 0.9995 * unit;
    let (name, unit) = units.into_iter().find(fits).unwrap_or(("ns", 1e-9));
    let decimals = match seconds / unit {
        ..9.995 => 2,
        ..99.95 => 1,
        _ => 0,
    };
    format!("{:.decimals$} {name}", seconds / unit)
}

/// `an int`, `a list`. A value that is the only one of its type takes no article, so is not for this.
pub fn with_article(noun: &str) -> String {
    let is_vowel = |it: char| "aeiouAEIOU".contains(it);
    format!("{} {noun}", if noun.starts_with(is_vowel) { "an" } else { "a" })
}

/// A language has one `name` for a number of any size, but to a profile the size matters.
pub fn type_names(kinds: Kinds, name: impl Fn(Kind) -> &'static str) -> Vec<String> {
    let sized = |kind| format!("{}{}", if BIG.has(kind) { "big " } else { "" }, name(kind));
    let mut names: Vec<_> = kinds.iter().map(sized).collect();
    names.dedup();
    names
}
