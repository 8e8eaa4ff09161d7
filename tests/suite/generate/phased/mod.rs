//! Random programs that warm their code up on tame values, and then change phase.
//!
//! An optimiser goes wrong where what it has seen stops being true. So each program runs one small
//! body for twice `rounds` rounds, changes what the body works on, runs it again, and so on, and
//! reports its state after each phase. A short odd phase may come first, so that sites have seen
//! two kinds by the time that they are compiled.
//!
//! Each language is a [`grammar`]: a core, and features of which a program has only a few. To reach
//! a new fast path, add a template to a feature, or a feature to the list. Features hook into these
//! rules, which every core has:
//!
//! | rule | what it is |
//! |---|---|
//! | `setup`, `report` | declarations, and what is printed after a phase; all of them are written |
//! | `change` | what happens between two phases |
//! | `other_kind` | gives inputs values of another kind, before the warm-up or throughout it |
//! | `touch` | assigns variables their own values, so that they are not taken for constants |
//! | `fatal` | a last change, which may end the program with an error |
//! | `test` | a condition |
//! | `simple` | a statement with no other inside it |
//! | `plain` | also a branch around simple ones; the inner loops are made of these |
//! | `statement` | also a loop |
//!
//! No rule leads back to itself, which bounds a program's size and time. Numbers stay bounded since
//! a result is read again only by an addition, or after a remainder has cut it down.

pub mod az;
pub mod fetlang;
mod grammar;
pub mod gscript;

use grammar::Rules;

/// What is written alike in every language.
const COMMON: Rules = &[
    ("small", &["0", "1", "1", "2", "[3..9]"]),
    ("tame", &["[0..3]", "[1..9]", "[10..120]"]),
    ("trips", &["2", "3", "[1..5]"]),
    // Most phases are too short for their code to be compiled again.
    ("span", &["[brief]", "[brief]", "[brief]", "[brief]", "[5..40]", "[rounds]"]),
    ("brief", &["1", "2", "[1..4]"]),
    ("edge", &["[size]", "[size]", "-[size]", "[word_edge]", "[word_edge]", "0", "-1", "-[2..9]"]),
    ("nonzero_edge", &["[size]", "-[size]", "[word_edge]", "-1", "1", "-[2..9]"]),
    (
        "word_edge",
        &[
            "9223372036854775807",
            "9223372036854775807",
            "922337203685477580[0..7]",
            "-9223372036854775808",
            "-922337203685477580[0..8]",
        ],
    ),
    (
        "size",
        &[
            "25[3..7]",
            "6553[5..6]",
            "214748364[6..9]",
            // The square root of 2⁶³.
            "3037000[499..500]",
            "429496729[4..7]",
            "900719925474099[1..3]",
            "461168601842738790[3..5]",
            "922337203685477580[6..9]",
            "[big]",
        ],
    ),
    ("big", &["1844674407370955161[5..7]", "10000000000000000000[0..9]"]),
    ("modulus", &["1009", "65536", "1000003", "2147483647", "4294967296"]),
    (
        "wide_modulus",
        &[
            "1000000007",
            "4294967311",
            "2305843009213693951",
            "4611686018427387904",
            "9223372036854775783",
            "9223372036854775807",
            "9223372036854775808",
            "18446744073709551616",
        ],
    ),
    ("signed_modulus", &["[wide_modulus]", "[wide_modulus]", "-[wide_modulus]"]),
    ("factor", &["48271", "6364136223846793005", "-7046029254386353131", "[nonzero_edge]"]),
    // The first code takes globals for constants and is soon lost, so the warm-up has two phases.
    (
        "schedule",
        &["[phase changes=prelude run_for=brief]
          |[phase changes=settle run_for=rounds is_stirred=yes]
          |[phase changes=interlude run_for=rounds is_stirred=yes]
          |[later 3-6]
          |[ending]"],
    ),
    (
        "settle",
        &[
            "[calm once]",
            "[calm once]",
            "[calm once] [other_kind]",
            "[calm once] [change]",
            "[changes_of_inputs]",
        ],
    ),
    ("prelude", &["[calm once]", "[calm once] [other_kind]", "[changes_of_inputs]", "[change]"]),
    ("interlude", &["", "", "", "[change]"]),
    ("later", &["[phase]"]),
    ("last_phase", &["[phase changes=fatal]"]),
    ("run_for", &["[span]"]),
    (
        "changes",
        &["[change]", "[change] [change]", "[calm] [change]", "[changes_of_inputs]", "[extremes]"],
    ),
    ("extremes", &["[changes_of_inputs wild=extreme]"]),
    ("extreme", &["9223372036854775807", "-9223372036854775808", "-[4..9]", "[4..9]"]),
    ("touches", &["", "[touch all]", "[touch all]", "[touch all]"]),
    // One program in several ends in a phase that may fail.
    ("ending", &["", "", "", "", "", "", "", "", "[last_phase]"]),
];
