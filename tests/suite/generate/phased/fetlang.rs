//! Phased Fetlang programs.
//!
//! The inputs Ann, Ben and Cat are finite, Dee is never zero, and Wes is whole. Count counts the
//! rounds, and Inner and Outer those of inner loops. A value is worked out in Work, and goes to
//! Last or Sum. Hash is whole and cut down, so it may be read again. Few divisors vary within a
//! phase, which keeps the denominator of Sum small.

use super::COMMON;
use super::grammar::{self, Rules};

pub fn program(seed: u64, rounds: u32) -> String {
    let features = [FRACTIONS, DIVISION, MODULAR, INFINITIES, DISPATCH, BINDS, BINDS, TEXTS, PILE];
    grammar::write(seed, rounds, &[COMMON, PHASES, STATEMENTS], &features)
}

const PHASES: Rules = &[
    ("program", &["[setup all]\n[driver]"]),
    (
        "setup",
        &[
            "lick Ann lick Ben lick Cat [resident] times lick Dee [1..9] times \
             lick Wes [tame] times",
            "lick Work lick Last lick Sum lick Hash lick Count zero times lick Inner lick Outer \
             lick Left lick Mark lick Phase",
            "lick Unit lick Trips [trips] times lick Level [tame] times lick Calm",
        ],
    ),
    (
        "report",
        &["make slave scream Last make slave scream Sum make slave scream Hash \
           make Sum moan naughty"],
    ),
    (
        "driver",
        &[
            // Each phase enters the loop anew.
            "while Unit is Unit
            |  [next_phase]
            |  while Left is dominant towards naughty
            |    [round]
            |  [report all]",
            // The phases change while one loop is running.
            "spank Left
            |while Unit is Unit
            |  if Left is naughty
            |    [report all]
            |    [next_phase]
            |  [round]",
        ],
    ),
    (
        "next_phase",
        &["make Mark moan Phase lick Phase make Left moan naughty
          |[schedule]
          |if Left is naughty
          |  call safeword"],
    ),
    (
        "phase",
        &["spank Mark if Mark is naughty
          |  make Calm moan [is_stirred] [changes] lick Left [run_for] times"],
    ),
    ("is_stirred", &["naughty"]),
    ("yes", &["Unit"]),
    ("touch", &["lick Ann spank Ann lick Ben spank Ben lick Dee spank Dee lick Wes spank Wes"]),
    ("round", &["spank Left lick Count\n[touches]\n[stir]\n[body]"]),
    ("other_kind", &["[changes_of_inputs wild=ratio]", "make [input] moan \"[big]\""]),
    ("calm", &["make Ann moan \"[mild]\" make Ben moan \"[mild]\""]),
    ("mild", &["[tame]", "[tame]", "[ratio]"]),
    (
        "stir",
        &[
            "",
            "if Calm is Unit\n|  make Ann moan Count tickle Ann [2..9] times",
            "if Calm is Unit\n|  make Ann moan Count tickle Ann [2..9] times lick Ben",
            "if Calm is Unit\n|  lick Ann lick Wes",
        ],
    ),
    ("changes_of_inputs", &["make Ann moan \"[wild]\" make Ben moan \"[wild]\""]),
    (
        "change",
        &[
            "make [input] moan \"[wild]\"",
            "make Wes moan \"[edge]\"",
            "make Dee moan \"[nonzero_edge]\"",
            "make Dee moan \"[wide_ratio]\"",
            "make Level moan \"[wild]\"",
            "make Sum moan \"[word_edge]\"",
            "make Trips moan \"[0..5]\"",
        ],
    ),
    ("fatal", &["make Wes moan \"1/2\"", "make Dee moan naughty", "make Ann moan \"1/0\""]),
    ("resident", &["[tame]", "[tame]", "[wild]"]),
    ("wild", &["[edge]", "[edge]", "[ratio]", "[wide_ratio]", "[wide_ratio]"]),
    ("ratio", &["1/[2..9]", "[1..9]/[2..9]", "-[1..9]/[2..9]"]),
    (
        "wide_ratio",
        &["1/[size]", "-[1..9]/[size]", "[nonzero_edge]/[2..9]", "[nonzero_edge]/[size]"],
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
            "make Outer moan Trips
            |until Outer is naughty
            |  spank Outer
            |  [counted]",
        ],
    ),
    (
        "counted",
        &["make Inner moan naughty
          |while Inner is submissive to Trips
          |  lick Inner
          |  [plain 1-3 exit=loop_exit]"],
    ),
    (
        "plain",
        &[
            "[simple]",
            "[simple]",
            "[test]\n|  [simple]",
            "[test]\n|  [simple]\notherwise\n|  [simple]",
            "[test]\n|  [exit]",
        ],
    ),
    ("exit", &["[simple]"]),
    ("loop_exit", &["call safeword"]),
    (
        "test",
        &[
            "if [atom] [compares] [atom]",
            "if [input] [compares] naughty",
            "[value] if Work [compares] [atom]",
            "make Work moan Count tickle Work [2..5] times if Work is naughty",
            "[early_test]",
        ],
    ),
    // Such a branch has run, but perhaps not on the values that it is compiled for.
    ("early_test", &["if Count is Unit", "if Count is Unit", "if Count is submissive to Level"]),
    ("compares", &["is", "is not", "is submissive to", "is dominant towards"]),
    (
        "simple",
        &[
            "[value] make Last moan Work",
            "[value] have Work lick Sum",
            "have [atom] [adds] Sum",
            "worship Hash [1..9] times have [whole] lick Hash tickle Hash [modulus] times",
        ],
    ),
    (
        "value",
        &[
            "make Work moan [atom] [operation]",
            "make Work moan [atom] [operation] [operation]",
            "make Work moan [atom] [operation] [operation] [operation]",
        ],
    ),
    (
        "operation",
        &[
            "have [atom] [adds] Work",
            "have [atom] [adds] Work",
            "have [atom] worship Work",
            "have Dee flog Work",
            "[adds] Work [literal] times",
            "worship Work [literal] times",
        ],
    ),
    ("adds", &["lick", "spank"]),
    ("literal", &["[small]", "[ratio]", "[edge]", "[wide_ratio]"]),
    ("input", &["Ann", "Ann", "Ben", "Ben", "Cat"]),
    ("whole", &["Wes", "Count", "Inner", "Hash"]),
    ("atom", &["[input]", "[input]", "[input]", "[whole]", "Level"]),
];

/// Fractions that seldom change, whose denominators together outgrow a word.
const FRACTIONS: Rules = &[
    ("setup", &["lick Thin [ratio] times lick Fine [ratio] times"]),
    ("slice", &["[ratio]", "[wide_ratio]", "1/[size]"]),
    ("change", &["make Thin moan \"[slice]\" make Fine moan \"[slice]\""]),
    ("settle", &["[calm once] make Thin moan \"[sliver]\" make Fine moan \"[sliver]\""]),
    ("sliver", &["1/[size]", "1/[prime]", "-[1..9]/[prime]"]),
    ("plain", &["[early_test]\n|  [simple]"]),
    ("prelude", &["[calm once]"]),
    (
        "prime",
        &["2147483647", "3037000493", "4294967231", "4294967279", "4294967291", "4294967311"],
    ),
    ("share", &["Thin", "Fine"]),
    ("atom", &["[share]"]),
    (
        "operation",
        &["have [share] [adds] Work", "have [share] worship Work", "[adds] Work [slice] times"],
    ),
    (
        "value",
        &[
            "make Work moan [whole] [operation] [operation] [operation]",
            "make Work moan [whole] have Thin [adds] Work have Fine [adds] Work [operation]",
        ],
    ),
];

/// Divisions that come out exact for a while.
const DIVISION: Rules = &[
    ("setup", &["lick Step [1..9] times lick Slip zero times lick Spare"]),
    ("touch", &["lick Step spank Step lick Slip spank Slip"]),
    ("change", &["make Step moan \"[nonzero_edge]\"", "make Slip moan \"[edge]\""]),
    ("fatal", &["make Step moan naughty"]),
    ("operation", &["flog Work [2..9] times", "flog Work [nonzero_edge] times"]),
    (
        "value",
        &[
            "make Work moan [whole] have Step worship Work have Slip lick Work have Step flog Work",
            "make Work moan [whole] have Step tickle Work",
            "make Work moan [whole same] have Step tickle Work have [whole same] spank Work \
             have Step flog Work",
            "make Spare moan [whole] make Work moan Spare have Step tickle Spare \
             have Spare spank Work have Step flog Work",
            "make Work moan [whole] worship Work 8 times have Slip lick Work flog Work 4 times",
        ],
    ),
];

/// Products of 128 bits, which a remainder brings back to 64.
const MODULAR: Rules = &[
    ("setup", &["lick Seed lick Gain [factor] times lick Ring [any_modulus] times"]),
    ("touch", &["lick Gain spank Gain lick Ring spank Ring"]),
    ("any_modulus", &["[modulus]", "[signed_modulus]"]),
    ("report", &["make slave scream Seed"]),
    (
        "change",
        &[
            "make Ring moan \"[signed_modulus]\"",
            "make Ring moan \"[nonzero_edge]\"",
            "make Gain moan \"[factor]\"",
            "make Seed moan \"[edge]\"",
        ],
    ),
    ("fatal", &["make Ring moan naughty"]),
    ("whole", &["Seed"]),
    (
        "simple",
        &[
            "have Gain worship Seed have Wes [adds] Seed have Ring tickle Seed",
            "have Seed worship Seed lick Seed tickle Seed [signed_modulus] times",
            "worship Seed [factor] times make Last moan Seed lick Seed have Ring tickle Seed",
        ],
    ),
];

/// Sky is never zero and may be infinite. It meets only what gives a defined result.
const INFINITIES: Rules = &[
    ("setup", &["lick Sky [1..9] times"]),
    ("touch", &["lick Sky spank Sky"]),
    ("change", &["make Sky moan \"1/0\"", "make Sky moan \"-1/0\"", "make Sky moan \"[ratio]\""]),
    ("test", &["if Sky [compares] [atom]", "if [atom] [compares] Sky"]),
    ("operation", &["have Sky flog Work"]),
    (
        "simple",
        &[
            "make Last moan Sky have [atom] [adds] Last",
            "make Last moan Sky have Dee worship Last",
            "make Last moan Dee have Inner flog Last",
        ],
    ),
];

/// Long chains of tests on one value.
const DISPATCH: Rules = &[
    (
        "setup",
        &["lick Key lick Red 2 times lick Tan 3 times lick Blue 4 times lick Gold [5..9] times"],
    ),
    ("colour", &["Red", "Tan", "Blue", "Gold"]),
    ("change", &["make [colour] moan \"[wild]\"", "make [colour] moan [colour]"]),
    ("subject", &["make Key moan Count tickle Key [3..9] times", "make Key moan [input]"]),
    (
        "body",
        &[
            "[subject]\n[arm 4-6]",
            "make Key moan Count tickle Key [7..9] times
            |if Key is Naughty\n|  [simple]\n|if Key is Red\n|  [simple]\n|if Key is Unit\n|  [simple]
            |if Key is Tan\n|  [plain]\n|if Key is Blue\n|  [simple]\n|if Key is Gold\n|  [simple]
            |[arm 0-2]",
            "[subject]
            |if Key is Unit
            |  [simple]
            |otherwise
            |  if Key is Red
            |    lick Sum [1..99] times
            |  otherwise
            |    if Key is Tan
            |      [simple]
            |    otherwise
            |      if Key is Blue
            |        lick Sum [1..99] times
            |      otherwise
            |        [arm]",
        ],
    ),
    ("arm", &["if Key is [colour]\n|  [simple]"]),
];

/// Short chains that change under their binds. A link is not used once its chain may have shrunk.
const BINDS: Rules = &[
    ("setup", &["make Rope moan \"[links]\" make Cord moan \"[links]\""]),
    ("links", &["a", "abc", "knots", "\\1\\2\\3\\4", "\\375\\376\\377\\0", "héllo, all"]),
    ("report", &["bind Link to [chain]\n|  make slave scream Link"]),
    ("chain", &["Rope", "Rope", "Cord"]),
    (
        "change",
        &[
            "make [chain] moan \"[links]\"",
            "make [chain] moan",
            "make Rope moan Cord",
            "make Work moan \"[wild]\" have Work hogtie [chain]",
            "make Work moan \"25[4..6]\" have Work hogtie [chain]",
        ],
    ),
    ("test", &["if Rope is Cord", "if Rope is not Cord"]),
    ("link_or_input", &["Link", "Link", "Ann", "Ben"]),
    (
        "link_edit",
        &[
            "",
            "lick Link",
            "make Link moan [atom]",
            "have [input] [adds] Link",
            "make Work moan Count tickle Work 25[4..7] times make Link moan Work",
        ],
    ),
    (
        "loop",
        &[
            "bind Link to [chain]
            |  [plain 1-2 input=link_or_input exit=loop_exit]
            |  [link_edit]",
            "bind Link to Rope
            |  have Link lick Sum [link_edit]
            |  [test]
            |    make Rope moan [replacement]",
            "make Rope moan Cord make Inner moan naughty
            |bind Link to Rope
            |  lick Inner have Link lick Sum
            |  if Inner is submissive to Trips
            |    have [atom] hogtie Rope [link_edit]",
            "bind Link to Rope
            |  bind Knot to [chain]
            |    if Link [compares] Knot
            |      make Work moan Link make Link moan Knot make Knot moan Work",
        ],
    ),
    ("replacement", &["", "Cord", "Rope", "\"[links]\""]),
    ("body", &["[loop]"]),
];

/// Between fractions and chains, and output from inside the loop.
const TEXTS: Rules = &[
    ("setup", &["make Digits moan \"[tame]\" make Note moan \"a\" make Memo moan \"a\""]),
    ("report", &["make slave scream Note"]),
    (
        "change",
        &["make Digits moan \"[wild]\"", "make Digits moan \"knots\"", "make Memo moan Note"],
    ),
    ("value", &["make Work moan Digits [operation]"]),
    ("test", &["if Note is Memo", "if Note is not Digits"]),
    (
        "simple",
        &[
            "make Note moan Digits have [atom] hogtie Note",
            "make Note moan Digits have Note tie up Note",
            "make Note moan [whole]",
            "make Memo moan Digits have Inner tie up Memo",
            "have [atom] hogtie slave",
        ],
    ),
];

/// A chain that grows through a whole phase.
const PILE: Rules = &[
    ("setup", &["make Pile moan"]),
    (
        "report",
        &["bind Layer to Pile
          |  have Layer lick Sum
          |make slave scream Sum make Sum moan naughty make Pile moan"],
    ),
    ("simple", &["have [atom] hogtie Pile", "[value] have Work hogtie Pile"]),
];
