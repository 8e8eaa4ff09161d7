//! What a phased /g/script program may have beside arithmetic, branches and loops.

use super::Rules;
use super::dicts::{DICTS, SHIFTING};
use super::library::{HIGHER_ORDER, LISTS, RECORDS, SLICES, SWEEPS};
use super::mathematics::{BITS, MATHEMATICS};

pub const ALL: &[Rules] = &[
    ORDERINGS,
    ORDERINGS,
    BITS,
    BITS,
    MATHEMATICS,
    MATHEMATICS,
    FLOATS,
    MODULAR,
    COUNTING,
    LOGIC,
    DISPATCH,
    STRINGS,
    CONVERSIONS,
    STRINGS,
    PAIRS,
    VECTORS,
    CALLS,
    CLOSURES,
    RECURSION,
    LISTS,
    LISTS,
    SWEEPS,
    SWEEPS,
    SWEEPS,
    RECORDS,
    RECORDS,
    HIGHER_ORDER,
    SLICES,
    DICTS,
    DICTS,
    DICTS,
    SHIFTING,
];

/// Comparisons that tell the optimiser the inputs' ranges, and results that show what it believes.
/// Those use the counter, so that they stay in the loop while the comparisons move out.
const ORDERINGS: Rules = &[
    ("only prelude", &["[calm once] [as_floats]", "[calm once] [as_floats]", "[calm once]"]),
    ("calm", &[">implying x wasn't [4..12] >implying y wasn't [10..99]"]),
    ("only settle", &["[calm once]"]),
    ("only stir", &["0", "0", ">implying y wasn't n + 9"]),
    ("only touches", &["[touch all]"]),
    ("changes", &["[extremes]", ">implying x wasn't [word_edge] >implying y wasn't -[1..9]"]),
    ("body", &["[counted plains=orderings]", "[loop plains=orderings]"]),
    ("orderings", &["[witness]\n[ordering]\n[ordering bound=relation]"]),
    (
        "witness",
        &[
            ">implying sum wasn't sum + (x - k) % 8 + (y + k) % 8",
            ">implying sum wasn't sum + [in_turn input=just_x] % 8 + [in_turn input=just_y] % 8",
            ">implying sum wasn't sum + [in_turn input=just_x] / 4 - [in_turn input=just_y] % 2",
        ],
    ),
    ("in_turn", &["(k is 1 TIER: [input] SHIT TIER: k 100% accurate)"]),
    ("just_x", &["x"]),
    ("just_y", &["y"]),
    ("ordering", &["furthermore, [bound] TIER: >implying b wasn't [1..99] 100% accurate"]),
    ("bound", &["x [orders] [0..3]"]),
    ("relation", &["y [orders] x [nudge]", "x [nudge] [orders] y"]),
    ("orders", &["<", "<=", ">", ">="]),
];

/// `u` is finite, so it can be rounded.
const FLOATS: Rules = &[
    ("setup", &[">implying u isn't [0..9].25"]),
    ("touch", &[">implying u wasn't u"]),
    ("change", &[">implying u wasn't [finite_float]", ">implying u wasn't [edge]"]),
    ("fatal", &[">implying u wasn't NaN"]),
    ("drift", &["n * 0.25"]),
    ("atom", &["u", "[finite_float]"]),
    ("divisor", &["2.0", "0.1", "[float]"]),
    ("rounding", &["floor", "ceil", "round", "int"]),
    (
        "term",
        &[
            "(>[rounding] u)",
            "(>[rounding] u * [natural] / 4)",
            "(>sqrt [atom])",
            "(u [compares] 0.0 TIER: 0.0 - u SHIT TIER: u 100% accurate)",
            "([input same] + 0.0 [compares] u TIER: u - ([input same] + 0.0) \
             SHIT TIER: [input same] + 0.0 - u 100% accurate)",
            "(n * 0.5 - 9.0 [compares] u TIER: u + 0.5 SHIT TIER: u + n * 0.5 100% accurate)",
            "(>float [natural])",
            "(>pow [atom] [small] % 4)",
            "(>pow u 0.5)",
            "(>pow [2..3] k - 2)",
        ],
    ),
];

/// Products of 128 bits, which a remainder brings back to 64.
const MODULAR: Rules = &[
    ("setup", &[">implying h isn't [1..99] >implying g isn't [factor] >implying m isn't [any_m]"]),
    ("touch", &[">implying g wasn't g >implying m wasn't m"]),
    ("any_m", &["[modulus]", "[signed_modulus]"]),
    ("report", &["(>mfw h)"]),
    (
        "change",
        &[
            ">implying m wasn't [signed_modulus]",
            ">implying m wasn't [nonzero_edge]",
            ">implying g wasn't [factor]",
            ">implying h wasn't [edge]",
        ],
    ),
    ("fatal", &[">implying m wasn't 0"]),
    ("atom", &["h"]),
    ("test", &["h * g [compares] h * [atom]", "h + g [compares] m"]),
    (
        "term",
        &[
            "(h * [atom] % m)",
            "(h * g / m)",
            "(>pow [2..3] 60 + n % 6)",
            "(>pow [input] [0..5])",
            "(>pow 2 k)",
        ],
    ),
    (
        "simple",
        &[
            ">implying h wasn't (h * g + [atom]) % m",
            ">implying h wasn't (h * h - [natural]) % m",
            ">implying h wasn't (h * [factor] + [small]) % [signed_modulus]",
            ">implying h wasn't (h * g + h * [factor]) % m",
            ">implying h wasn't (h * [factor] + 1) % 18446744073709551616",
            ">implying h wasn't ([test] TIER: h * g SHIT TIER: h + g 100% accurate) % m",
            ">implying a wasn't h * g >implying h wasn't (a + 1) % m",
        ],
    ),
];

/// Loops whose counters start anywhere, and so cross the edges.
const COUNTING: Rules = &[
    ("setup", &[">implying origin isn't [tame] >implying times isn't [trips]"]),
    ("touch", &[">implying origin wasn't origin >implying times wasn't times"]),
    ("change", &[">implying origin wasn't [edge]", ">implying times wasn't [0..6]"]),
    ("counter_or_input", &["e", "e", "x", "y"]),
    (
        "loop",
        &[
            ">implying e isn't origin
            |>bump e [stops_rising] origin + times {
            |  >implying e wasn't e + 1
            |  [plain 1-3 exit=loop_exit input=counter_or_input]
            |}",
            ">implying e isn't origin
            |>bump e >= origin - times {
            |  >implying e wasn't e - [1..3]
            |  [plain 1-3 exit=loop_exit input=counter_or_input]
            |}",
        ],
    ),
    ("stops_rising", &["<", "<=", "isn't"]),
];

/// Booleans as values, and equality between any two types.
const LOGIC: Rules = &[
    ("setup", &[">implying flag isn't true >implying thing isn't [anything]"]),
    ("touch", &[">implying flag wasn't flag >implying thing wasn't thing"]),
    ("anything", &["[tame]", "[wild]", "true", "false", "forever alone", "\"1\"", "add"]),
    ("report", &["(>mfw flag)"]),
    ("change", &[">implying flag wasn't >not flag;", ">implying thing wasn't [anything]"]),
    ("fatal", &[">implying flag wasn't 1"]),
    (
        "test",
        &[
            "flag",
            "(>and ([comparison]) ([comparison]))",
            "(>or (>not flag) ([comparison]))",
            "thing is [anything]",
            "thing isn't [atom]",
            "flag is ([comparison])",
        ],
    ),
    (
        "simple",
        &[
            ">implying flag wasn't [test]",
            ">implying a wasn't ([test] TIER: thing SHIT TIER: [anything] 100% accurate)",
        ],
    ),
];

/// Long chains of tests on one value.
const DISPATCH: Rules = &[
    ("setup", &[">implying key isn't [0..5]"]),
    ("touch", &[">implying key wasn't key"]),
    ("change", &[">implying key wasn't [wild]", ">implying key wasn't [0..9].0"]),
    ("subject", &["key", "x", "n % [3..12]", "n % 9", "key + n % [3..6]"]),
    ("label", &["[0..9]", "[0..9]", "[0..9]", "[0..9]", "[edge]", "[0..9].0"]),
    (
        "statement",
        &["{
          |  >implying op isn't [subject]
          |  [arm 4-9]
          |  SHIT TIER: [simple] 100% accurate
          |}"],
    ),
    (
        "statement",
        &["{
          |  >implying op isn't [subject]
          |  [step]op is 0 [act] [step]op is 2 [act] [step]op is 1 [act] [step]op is [label] [act]
          |  [step]op is 3 [act] [step]op is 5 [act] [step]op is 4 [act] [step]op is 7 [act]
          |}"],
    ),
    ("step", &["furthermore, "]),
    ("act", &["TIER: [simple] 100% accurate", "TIER: [result] [1..99] 100% accurate"]),
    ("body", &["[statement 1-2]"]),
    ("arm", &["op is [label] TIER: [result] [term]", "op is [0..12] TIER: [result] [1..99]"]),
];

/// `s` and `t` are never empty. `w` grows at both ends until it is cut, and `old` keeps a past `w`.
const STRINGS: Rules = &[
    (
        "setup",
        &[">implying s isn't [tame_text] >implying t isn't [tame_text] \
           >implying w isn't \"\" >implying old isn't \"\""],
    ),
    ("touch", &[">implying s wasn't s >implying t wasn't t"]),
    ("report", &["(>mfw w) (>mfw old)"]),
    ("tame_text", &["\"a\"", "\"b\"", "\"tea\"", "\"teapot\"", "[text]"]),
    ("text", &["\"[letters]\"", "\"[letters][letters]\"", "\"[letters][letters][letters]\""]),
    (
        "letters",
        &["a", "z", "tea", "seven b", "8 bytes.", "fifteen letters", "é", "naïve", "→", "𝄞", "￮"],
    ),
    ("source", &["s", "t"]),
    ("change", &[">implying [source] wasn't [text]", ">implying s wasn't t"]),
    ("fatal", &[">implying s wasn't \"\""]),
    ("rune", &["(>rune [source same] [natural] % (>length [source same]))", "(>rune s 0)"]),
    ("piece", &["[source]", "[source]", "[rune]", "[text]", "\"\"", "(>string [natural])"]),
    ("string", &["[piece]", "[piece]", "([piece] + [piece])", "w", "old"]),
    ("term", &["(>length [string])"]),
    ("test", &["[string] [compares] [string]", "[rune] [compares] [rune]"]),
    (
        "simple",
        &[
            ">implying w wasn't w + [piece] [cut]",
            ">implying w wasn't [piece] + w [cut]",
            ">implying old wasn't w + [piece] >implying w wasn't w + [piece] [cut]",
            ">implying old wasn't [piece] + w >implying w wasn't [piece] + w [cut]",
            ">implying a wasn't [string] + [string]",
            ">implying a wasn't (>rune w + s n % ((>length w) + 1))",
        ],
    ),
    (
        "cut",
        &["furthermore, (>length w) > [longest] TIER: >implying w wasn't [piece] 100% accurate"],
    ),
    ("longest", &["[5..34]", "[60..300]"]),
];

/// Between numbers and strings. `digits` always spells an Integer.
const CONVERSIONS: Rules = &[
    ("setup", &[">implying digits isn't \"[10..9999]\""]),
    ("touch", &[">implying digits wasn't digits"]),
    ("change", &[">implying digits wasn't \"[edge]\"", ">implying digits wasn't \"00[0..99]\""]),
    ("fatal", &[">implying digits wasn't \"x\""]),
    (
        "term",
        &[
            "(>int digits)",
            "(>float digits)",
            "(>int (>rune digits (>length digits) - 1))",
            "(>int (>rune (>string n) 0))",
            "(>int digits + (>string [natural]))",
            "(>length (>string [atom]))",
        ],
    ),
    ("test", &["(>string [atom]) [compares] digits"]),
    (
        "simple",
        &[">implying a wasn't (>string [term])", ">implying a wasn't digits + (>string [atom])"],
    ),
];

/// Pairs made of closures. Old cells are given new ones, which only they keep alive.
const PAIRS: Rules = &[
    (
        "setup",
        &[
            ">implying pair isn't >function{head tail} >function{side new} \
             (side is 0 TIER: head side is 1 TIER: tail SHIT TIER: >implying head wasn't new \
             100% accurate)",
            ">implying rows isn't (>pair (>pair 1 2) (>pair 3 4)) >implying trail isn't 0",
        ],
    ),
    (
        "report",
        &[
            "(>mfw (>(>rows 0 0) 0 0)) (>mfw (>(>rows 1 0) 0 0))",
            ">bump trail isn't 0 { >implying sum wasn't sum + (>trail 0 0) \
             >implying trail wasn't (>trail 1 0) } (>mfw sum)",
        ],
    ),
    ("side", &["0", "1", "[natural] % 2"]),
    ("change", &["(>rows 2 (>rows 1 0))", "(>(>rows [0..1] 0) 2 [wild])"]),
    ("fatal", &["(>rows 2 1)"]),
    ("term", &["(>(>rows [side] 0) [side] 0)", "(>(>pair [atom] [atom]) [side] 0)"]),
    (
        "simple",
        &[
            "(>rows 2 (>pair [atom] [atom]))",
            "(>(>rows [side] 0) 2 [atom])",
            ">implying trail wasn't (>pair [atom] trail)",
        ],
    ),
];

/// Records that hand their fields to a function, so that reading two nests one code in itself.
const VECTORS: Rules = &[
    (
        "setup",
        &[
            ">implying vector isn't >function{e f} >function{use} >use e f",
            ">implying dot isn't >function{l r} \
             >l >function{e f} >r >function{g h} (e * g [operator] f * h) % [modulus]",
            ">implying mix isn't >function{l r} \
             >l >function{e f} >r >function{g h} >vector ((e + h) % [modulus]) g",
            ">implying spin isn't >function{l turns} turns is 0 TIER: (>dot l l) SHIT TIER: \
             >l >function{e f} >spin (>vector f e) turns - 1 100% accurate",
            ">implying axis isn't (>vector [tame] [tame])",
        ],
    ),
    ("touch", &[">implying axis wasn't axis"]),
    ("report", &["(>mfw (>dot axis axis))"]),
    (
        "change",
        &[
            ">implying axis wasn't (>vector [wild] [wild])",
            ">implying axis wasn't (>function{use} >use 1 [wild])",
        ],
    ),
    ("fatal", &[">implying axis wasn't (>vector true 1)", ">implying axis wasn't vector"]),
    ("one_vector", &["axis", "(>vector [atom] [atom])"]),
    ("any_vector", &["[one_vector]", "(>mix [one_vector] [one_vector])"]),
    ("term", &["(>dot [any_vector] [any_vector])", "(>spin [one_vector] [0..6])"]),
    ("simple", &[">implying axis wasn't [any_vector]"]),
];

/// `leaf` is shared by the body and the other functions, and may be replaced.
const CALLS: Rules = &[
    (
        "setup",
        &[
            ">implying leaf isn't [leaf]",
            ">implying wide isn't >function{[operands once]} [value call=leaf_call]",
            ">implying busy isn't >function{x y} {
            |  [busy_body call=leaf_call return=function_return]
            |  [leaf_call]
            |}",
        ],
    ),
    ("touch", &[">implying leaf wasn't leaf"]),
    ("busy_body", &["[plain]", "[plain]", "[counted binds=declares]"]),
    ("declares", &["isn't"]),
    (
        "operands",
        &[
            "",
            "z",
            "y x k",
            "x y z d",
            "n x y z c",
            "k n c z y x",
            "x y z d n k b",
            "c b k n d z y x",
        ],
    ),
    ("leaf", &[">function{x y} [value call=atom]", ">function{x y} x [operator] y", "add", "sub"]),
    ("leaf_call", &["(>leaf [atom] [atom])"]),
    ("call", &["[leaf_call]", "[leaf_call]", "(>wide [operands once])", "(>busy [atom] [atom])"]),
    ("term", &["[call]", "[call]"]),
    ("change", &[">implying leaf wasn't [leaf]", "(>mfw (>leaf [wild] [wild]))"]),
    ("prelude", &["(>leaf [float] [float])", "(>leaf [wild] [wild])"]),
    ("fatal", &[">implying leaf wasn't not", ">implying leaf wasn't 3"]),
];

/// Closures that are made in the body, and outlive it only once `leaks` is set or a test passes.
const CLOSURES: Rules = &[
    (
        "setup",
        &[
            ">implying tally isn't >function{total} >function{by} \
             { >implying total wasn't (total + by) % [modulus] total }",
            ">implying kept isn't (>tally 0) >implying leaks isn't false",
        ],
    ),
    ("touch", &[">implying kept wasn't kept >implying leaks wasn't leaks"]),
    ("report", &["(>mfw (>kept 1))"]),
    ("change", &[">implying leaks wasn't >not leaks;", ">implying kept wasn't (>tally [wild])"]),
    ("term", &["(>kept [atom])", "(>(>tally [atom]) [atom])"]),
    ("escapes", &["leaks", "leaks", "[test]"]),
    (
        "plain",
        &[
            "{ >implying own isn't (>tally [atom]) [result] (>own [atom])
            |  furthermore, [escapes] TIER: >implying kept wasn't own 100% accurate
            |  [result] (>own [term]) }",
            "{ >implying held isn't [atom]
            |  >implying peek isn't >function{by} held [operator] by
            |  furthermore, [escapes] TIER: >implying kept wasn't peek 100% accurate
            |  >implying held wasn't [term] % [modulus] [result] (>peek [atom]) }",
        ],
    ),
];

/// Recursion and tail calls, in which the operands change places.
const RECURSION: Rules = &[
    (
        "setup",
        &[
            ">implying depth isn't [1..3]",
            ">implying other isn't >function{left x y} (>down left - 1 y [kept_small])",
            ">implying down isn't >function{left x y} \
             (left < 1 TIER: [value descent=atom call=atom] \
             SHIT TIER: [recurs descent=atom call=atom] 100% accurate)",
        ],
    ),
    ("touch", &[">implying depth wasn't depth"]),
    ("kept_small", &["x", "[atom]", "x + [small]", "[term descent=atom call=atom] % [modulus]"]),
    (
        "recurs",
        &[
            "(>down left - 1 y [kept_small])",
            "(>this left - 1 [kept_small] x)",
            "(>other left x y)",
            "[term] + (>down left - 1 y x)",
            "(>other left y x) - (>down left / 4 - 1 x y)",
            "(>(>function{z} (>down left - 1 z x)) [kept_small])",
        ],
    ),
    ("descent", &["(>down depth [atom] [atom])", "(>down [natural] % 3 [atom] [atom])"]),
    ("term", &["[descent]"]),
    ("change", &[">implying depth wasn't [0..9]", "(>mfw (>down [10..30] [wild] [wild]))"]),
];
