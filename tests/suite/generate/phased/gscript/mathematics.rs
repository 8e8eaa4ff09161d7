//! The features that use the library's mathematics and bits.

use super::Rules;
use super::library::WITH_LIBRARY;

/// The templates with a `cell` count only in a program that also sweeps along lists.
pub const MATHEMATICS: Rules = &[
    WITH_LIBRARY,
    (
        "term",
        &[
            "(>abs [atom])",
            "(>abs [input] - [natural])",
            "(>[extremum] [atom] [atom])",
            "(>[extremum] [input] [finite_float])",
            "(>max [0..3] (>min [atom] [10..300]))",
            "(>gcd [natural] - [0..3] [0..60] - n)",
            "(>gcd d [edge])",
            "(>[elementary] [atom])",
            "(>atan2 [atom] [atom])",
        ],
    ),
    ("extremum", &["min", "max"]),
    ("elementary", &["exp", "log", "sin", "cos"]),
    (
        "test",
        &["(>abs [input]) [compares] [small]", "(>[extremum] [input] [small]) [compares] [small]"],
    ),
    (
        "lane_value",
        &[
            "(>abs [cell] - [scalar])",
            "(>[extremum] [cell] [cell])",
            "(>[extremum] [cell] [scalar] + [zero once])",
        ],
    ),
    ("lane", &[">implying b wasn't (>[extremum] b [cell])"]),
];

/// `state` is a hash that is always cut down by a mask. `key` is any Integer, and `by` any distance.
pub const BITS: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[">implying state isn't [1..99] >implying key isn't [tame] >implying by isn't [0..9]"],
    ),
    ("touch", &[">implying key wasn't key >implying by wasn't by"]),
    ("report", &["(>mfw state)"]),
    (
        "change",
        &[
            ">implying key wasn't [edge]",
            ">implying key wasn't [multiplier]",
            ">implying by wasn't [distance]",
            ">implying state wasn't [edge]",
        ],
    ),
    ("fatal", &[">implying by wasn't -[1..9]", ">implying key wasn't 0.5"]),
    ("distance", &["0", "[1..33]", "[1..33]", "[61..66]", "[126..129]"]),
    ("places", &["[distance]", "[1..33]", "by", "(>band n 63)", "k"]),
    (
        "mask",
        &["255", "4294967295", "18446744073709551615", "18446744073709551615", "((>shl 1 64) - 1)"],
    ),
    (
        "multiplier",
        &["16777619", "1099511628211", "13787848793156543929", "18446744073709551615", "[factor]"],
    ),
    ("bitwise", &["band", "bor", "bxor"]),
    ("whole_atom", &["state", "state", "key", "key", "d", "[natural]", "[edge]"]),
    ("atom", &["state"]),
    (
        "term",
        &[
            "(>[bitwise] [whole_atom] [whole_atom])",
            "(>band [whole_atom] [mask])",
            "(>shl [whole_atom] [places])",
            "(>shr [whole_atom] [places])",
            "(>shr (>shl [whole_atom] [places]) [places])",
            "(>shr state * [multiplier once] [distance])",
        ],
    ),
    ("simple", &["[mix]", "[mix] [mix]", "[mix] [mix] [mix]"]),
    (
        "mix",
        &[
            ">implying state wasn't (>band (>bxor state (>shl state [places])) [mask once])",
            ">implying state wasn't (>bxor state (>shr state [places]))",
            ">implying state wasn't (>band (>bxor state n) * [multiplier once] [mask once])",
            ">implying state wasn't (>band [mask once] state * [multiplier once] + [whole_atom])",
            ">implying state wasn't (state * [multiplier once] + key + 1) % 18446744073709551616",
            ">implying state wasn't state * [multiplier once] [result] [term] >implying state wasn't (>band state [mask once])",
            ">implying state wasn't (>band state * state - key [mask once])",
        ],
    ),
    (
        "lane_value",
        &[
            "(>[bitwise] (>floor [cell]) [natural])",
            "(>shr (>floor [cell]) [places])",
            "(>band (>shl (>floor [cell]) [1..9]) 255)",
        ],
    ),
    ("lane", &[">implying key wasn't (>[bitwise] key (>floor [cell]))"]),
];
