//! Phased /g/script programs.
//!
//! The inputs `x`, `y` and `z` are numbers of any kind, and `c` seldom changes. `d` is never zero.
//! `n` counts the rounds, and `k` and `j` those of inner loops. Results go to `a` and `sum`, and to
//! `b`, which is cut down and so may be read again. Parameters take the names of these variables,
//! so that one template serves both inside a function and outside.

mod dicts;
mod features;
mod library;
mod mathematics;

use super::COMMON;
use super::grammar::{self, Rules};

pub fn program(seed: u64, rounds: u32) -> String {
    grammar::write(seed, rounds, &[COMMON, PHASES, STATEMENTS, EXPRESSIONS], features::ALL)
}

const PHASES: Rules = &[
    (
        "program",
        &[
            "[whole]",
            "[whole]",
            // Here the variables are cells, and not globals.
            ">implying main isn't >function{} {\n|  [whole]\n}\n>main",
        ],
    ),
    ("whole", &["[setup all]\n>implying report isn't >function{} {\n|  [report all]\n}\n[driver]"]),
    (
        "setup",
        &[
            ">implying x isn't [tame] >implying y isn't [tame] >implying z isn't [resident] \
             >implying c isn't [tame] >implying d isn't [1..9]",
            ">implying a isn't 0 >implying b isn't 1 >implying sum isn't 0 \
             >implying n isn't 0 >implying k isn't 0",
        ],
    ),
    ("report", &["(>mfw a) (>mfw b) (>mfw sum) >implying sum wasn't 0"]),
    (
        "driver",
        &[
            // The body is a function, which the later phases also call from outside any loop.
            ">implying step isn't >function{[passed once]} {
            |  [body return=function_return]
            |  [term]
            |}
            |>implying run isn't >function{left calm} >bump left > 0 {
            |  >implying left wasn't left - 1 >implying n wasn't n + 1
            |  furthermore, calm TIER: [stir] 100% accurate
            |  [touches]
            |  [result] (>step [passed once])
            |}
            |[schedule later=stepped_phase]",
            // The body is in a function's loop, which each phase enters anew.
            ">implying run isn't >function{left calm} >bump left > 0 {
            |  >implying left wasn't left - 1 >implying n wasn't n + 1
            |  furthermore, calm TIER: [stir] 100% accurate
            |  [touches]
            |  [body]
            |}
            |[schedule]",
            // The phases change while one loop is running.
            ">implying phase isn't 0 >implying left isn't 0
            |>bump true {
            |  furthermore, left is 0 TIER: {
            |    (>report) >implying phase wasn't phase + 1
            |    [schedule phase=case run=allow]
            |    SHIT TIER: sage 100% accurate
            |  } 100% accurate
            |  >implying left wasn't left - 1 >implying n wasn't n + 1
            |  furthermore, phase < 4 TIER: [stir] 100% accurate
            |  [touches]
            |  [body]
            |}",
        ],
    ),
    ("passed", &["", "", "x", "x y", "x y z d"]),
    ("stepped_phase", &["[phase]", "[changes] (>mfw (>step [passed once])) (>report)"]),
    ("phase", &["[changes] [run]"]),
    ("case", &["phase is [ordinal] TIER: [changes] [run]"]),
    ("run", &["(>run [run_for] [is_stirred]) (>report)"]),
    ("is_stirred", &["false"]),
    ("yes", &["true"]),
    ("allow", &[">implying left wasn't [run_for]"]),
    (
        "other_kind",
        &[
            "[as_floats]",
            "[as_floats]",
            ">implying [input] wasn't [float]",
            ">implying [input] wasn't [big]",
        ],
    ),
    (
        "touch",
        &[">implying x wasn't x >implying y wasn't y >implying z wasn't z >implying d wasn't d"],
    ),
    // The same numbers, so that every branch goes the same way.
    ("as_floats", &[">implying x wasn't x + 0.0 >implying y wasn't y + 0.0"]),
    ("calm", &[">implying x wasn't [tame] >implying y wasn't [tame]"]),
    ("stir", &["0", ">implying x wasn't [drift]", "[stir_both]", "[stir_both]"]),
    ("stir_both", &[">implying x wasn't [drift] >implying y wasn't [drift]"]),
    ("drift", &["n % [2..9]", "n % [2..9] + [tame]", "n + [tame]", "n % 7 - 3"]),
    ("changes_of_inputs", &[">implying x wasn't [wild] >implying y wasn't [wild]"]),
    (
        "change",
        &[
            ">implying [input] wasn't [wild]",
            ">implying [input] wasn't [wild]",
            ">implying c wasn't [wild]",
            ">implying d wasn't [nonzero_edge]",
            ">implying sum wasn't [word_edge]",
        ],
    ),
    ("fatal", &[">implying [input] wasn't \"text\"", ">implying d wasn't 0"]),
    ("resident", &["[tame]", "[tame]", "[tame]", "[wild]"]),
    ("wild", &["[edge]", "[edge]", "[edge]", "[float]"]),
    ("float", &["[finite_float]", "[finite_float]", "NaN", "Infinity", "-Infinity"]),
    (
        "finite_float",
        &["[0..9].5", "-[0..9].5", "[1..9].0", "0.0", "-0.0", "0.49999999999999994", "[edge].0"],
    ),
];

const STATEMENTS: Rules = &[
    ("body", &["[statement 1-3]", "[loop]", "[plain 0-1]\n[loop]"]),
    ("statement", &["[plain]", "[plain]", "[loop]"]),
    (
        "loop",
        &[
            "[counted]",
            "[counted]",
            "[counted]",
            ">implying j isn't [trips]
            |>bump j > 0 {
            |  >implying j wasn't j - 1
            |  [counted]
            |}",
        ],
    ),
    (
        "counted",
        &[">implying k [binds] 0
          |>bump k < [trips] {
          |  >implying k wasn't k + 1
          |  [plains exit=loop_exit]
          |}"],
    ),
    ("plains", &["[plain 1-4]"]),
    ("binds", &["isn't", "isn't", "wasn't"]),
    (
        "plain",
        &[
            "[simple]",
            "[simple]",
            "furthermore, [test] TIER: [simple] 100% accurate",
            "furthermore, [test] TIER: [simple] SHIT TIER: [simple] 100% accurate",
            "furthermore, [test] TIER: [exit] 100% accurate",
        ],
    ),
    ("exit", &["[return]"]),
    ("loop_exit", &["sage", "sage", "noko", "[return]"]),
    ("return", &["noko"]),
    ("function_return", &["gb2 [term]"]),
    (
        "simple",
        &[
            "[result] [value]",
            "[result] [value]",
            ">implying b wasn't (b * [small] + [value]) % [modulus]",
        ],
    ),
    ("result", &[">implying a wasn't", ">implying sum wasn't sum +"]),
];

const EXPRESSIONS: Rules = &[
    ("input", &["x", "x", "y", "y", "z"]),
    ("natural", &["n", "k", "[small]"]),
    ("atom", &["[input]", "[input]", "[input]", "[input]", "[natural]", "[rare_atom]"]),
    ("rare_atom", &["b", "c", "d", "[edge]", "[small]"]),
    ("operator", &["+", "+", "-", "*"]),
    (
        "term",
        &[
            "[atom]",
            "([atom] [operator] [atom])",
            "([input] [operator] [small])",
            "([atom] [divides] [divisor])",
            "(([atom same] - [atom same] % [divisor same]) / [divisor same])",
        ],
    ),
    ("divides", &["/", "%"]),
    ("divisor", &["d", "d", "[1..9]", "[nonzero_edge]", "(k + 1)"]),
    (
        "value",
        &[
            "[term]",
            "([term] [operator] [term])",
            "([term] [divides] [divisor])",
            "([test] TIER: [term] SHIT TIER: [term] 100% accurate)",
            "([test] TIER: [small] SHIT TIER: -1 100% accurate)",
        ],
    ),
    ("test", &["[input] [compares] [small]", "[input] [compares] [nudged]", "[comparison]"]),
    ("nudged", &["[input]", "[input] [nudge]", "[input] [nudge]"]),
    ("nudge", &["+ [1..3]", "+ [1..3]", "- [1..3]", "* [2..3]"]),
    (
        "comparison",
        &["[term] [compares] [term]", "n % [2..5] is 0", "n is 1", "[term] [compares] [edge]"],
    ),
    ("compares", &["<", "<", "<=", ">", ">", ">=", "is", "isn't"]),
];
