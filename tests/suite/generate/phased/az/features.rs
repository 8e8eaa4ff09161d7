//! What a phased AZ program may have beside arithmetic, branches and loops.

use super::Rules;
use super::objects::{
    ARRAYS, FRESH_LISTS, LETTER_TABLES, LINKS, MACHINE, ORPHANS, QUEUE, RECORDS, SWEEPS, TABLE,
};

/// Those with the most cases are listed twice.
pub const ALL: &[Rules] = &[
    BITS,
    MODULAR,
    DISPATCH,
    ARRAYS,
    ARRAYS,
    TABLE,
    QUEUE,
    RECORDS,
    FRESH_LISTS,
    LETTER_TABLES,
    LINKS,
    MACHINE,
    ORPHANS,
    SWEEPS,
    SWEEPS,
    CALLS,
    CLOSURES,
    RECURSION,
    HANDLERS,
    HANDLERS,
    TASKS,
];

const BITS: Rules = &[
    ("setup", &["MA24 G [1..8]"]),
    ("touch", &["MA24 G MA24"]),
    ("change", &["MA24 G [62..66]", "MA24 G [31..33]"]),
    ("fatal", &["MA24 G 0"]),
    ("bit", &["[1..8]", "[62..66]", "(MA24)", "(V(B1 K V(B5 K MA13 K 70) K 1))"]),
    ("term", &["([atom] U [atom])", "-[atom]", "X([input]A[bit])", "L MA13"]),
    ("test", &["[input]A[bit]", "[input]A[bit] U [input]A1"]),
    (
        "simple",
        &[
            "MA10 G [atom] MA10A[bit] G [input]A[bit]",
            "MA10 G [term] L MA10 G [bit]",
            "MA10 G X([input]A1 K [input]A[bit] K MA13A1)",
        ],
    ),
];

/// Products of 128 bits, which a remainder brings back to 64: a state, a factor and a modulus.
const MODULAR: Rules = &[
    ("setup", &["MA25 G [1..99] MA26 G [factor] MA27 G [any_modulus]"]),
    ("touch", &["MA26 G MA26 MA27 G MA27"]),
    ("any_modulus", &["[modulus]", "[signed_modulus]"]),
    ("report", &["V(MA16 K MA25)"]),
    (
        "change",
        &["MA27 G [signed_modulus]", "MA27 G [nonzero_edge]", "MA26 G [factor]", "MA25 G [edge]"],
    ),
    ("fatal", &["MA27 G 0"]),
    ("atom", &["MA25"]),
    ("term", &["V(B[4..5] K V(B3 K MA25 K [atom]) K MA27)"]),
    (
        "simple",
        &[
            "MA25 G V(B5 K V(B[1..2] K V(B3 K MA25 K MA26) K [atom]) K MA27)",
            "MA25 G V(B5 K V(B1 K V(B3 K MA25 K MA25) K [natural]) K [signed_modulus])",
            "MA25 G V(B5 K (V(B3 K MA25 K MA26) U [factor]) K MA27)",
            "MA10 G V(B3 K MA25 K [factor]) MA25 G V(B5 K V(B1 K MA10 K 1) K MA27)",
        ],
    ),
];

/// Long chains of tests on one value, computed jumps, and a loop with two ways in.
const DISPATCH: Rules = &[
    ("setup", &["MA28 G [0..5]"]),
    ("touch", &["MA28 G MA28"]),
    ("change", &["MA28 G [edge]", "MA28 G [0..9]", "MA28 G Z", "MA28 G 1Q1"]),
    ("subject", &["MA28", "[input]", "V(B5 K MA13 K [3..12])"]),
    ("label", &["[0..9]", "[0..9]", "[0..9]", "[edge]", "Z"]),
    ("arm", &["I [home]6 Q [label] T MA11 G V(B1 K MA11 K [term]) J{chosen} E"]),
    (
        "statement",
        &[
            "[home]6 G [subject]\n[arm 4-9]\n[simple] P{chosen}",
            "[home]6 G V(B5 K MA13 K 10)\n[arm 9-14]\n[simple] P{chosen}",
            "J V(B5 K [natural] K 4) [simple]
            |P{first} [simple] J{chosen} P{second} [simple] P{chosen}",
            "[home]5 G [trips] I [test] T J{middle} E
            |P{top[id]} [simple]
            |P{middle} [simple] I [home]5 G V(B2 K [home]5 K 1) T J{top[id]} E",
        ],
    ),
    ("body", &["[statement 1-2]"]),
];

/// A leaf that is shared and may be replaced, a function of many operands, and one with statements.
const CALLS: Rules = &[
    (
        "setup",
        &[
            "MA43 G [leaf]",
            "MA44 G F V(B1 K X SA[1..8] K V(MA43 K X SA[1..4] K X SA[3..8])) E",
            "MA45 G F SA3 G [small] SA4 G 0
            |  [busy_body home=self call=leaf_call return=function_return]
            |  [leaf_call home=self]
            |E",
        ],
    ),
    ("touch", &["MA43 G MA43"]),
    ("busy_body", &["[plain]", "[plain]", "[counted]"]),
    ("leaf", &["F SA3 G 1 SA4 G 2 [value home=self call=atom] E", "F SA[1..2] E", "B[1..3]"]),
    ("leaf_call", &["V(MA43 K [atom] K [atom])"]),
    ("three", &["[atom] K [atom] K [small]"]),
    (
        "operands",
        &[
            "[atom]",
            "[three]",
            "[three] K [atom]",
            "[three] K [three]",
            "1 K 2 K [three] K [three]",
        ],
    ),
    ("call", &["[leaf_call]", "V(MA44 K [operands])", "V MA44", "V(MA45 K [atom] K [atom])"]),
    ("term", &["[call]", "[call]"]),
    ("change", &["MA43 G [leaf]", "MA43AM G [leaf]", "MA44A[1..8] G [edge]", "MA44AM G [tame]"]),
    ("prelude", &["V(MA43 K [edge] K [edge])"]),
    ("fatal", &["MA43 G Z"]),
];

/// Functions that keep an outer `S`, or state in their own slots, and may outlive their round.
const CLOSURES: Rules = &[
    (
        "setup",
        &["MA46 G F F SASA1 G V(B5 K V(B1 K SASA1 K X SA1) K [modulus]) E E \
           MA47 G V(MA46 K 0) MA48 G 0"],
    ),
    ("touch", &["MA47 G MA47 MA48 G MA48"]),
    ("report", &["V(MA16 K V(MA47 K 1))"]),
    ("change", &["MA48 G N MA48", "MA47 G V(MA46 K [edge])", "MA47 G F SA2 G V(B1 K X SA2 K 1) E"]),
    ("term", &["V(MA47 K [atom])", "V MA47", "V(V(MA46 K [atom]) K [atom])"]),
    ("leaks", &["MA48", "MA48", "[test]"]),
    (
        "plain",
        &["[home]6 G V(MA46 K [atom]) MA10 G V([home]6 K [atom]) I [leaks] T MA47 G [home]6 E
          |MA11 G V(B1 K V([home]6 K [term]) K MA11)"],
    ),
];

/// Recursion and tail calls, in which the operands change places.
const RECURSION: Rules = &[
    (
        "setup",
        &[
            "MA49 G [1..3] MA50 G F V(MA51 K SA2 K SA1 K V(B2 K SA3 K 1) K 0) E",
            "MA51 G F I V(B6 K SA3 K 1) T Y [value home=self descent=atom call=atom] E
            |  [recurs home=self descent=atom call=atom]
            |E",
        ],
    ),
    ("touch", &["MA49 G MA49"]),
    ("deeper", &["V(MA51 K SA2 K [atom] K V(B2 K SA3 K 1) K 0)", "V(MA50 K SA1 K SA2 K SA3)"]),
    (
        "recurs",
        &[
            "[deeper]",
            "Y [deeper]",
            "V(B1 K [term] K [deeper])",
            "V(B2 K [deeper] K V(MA50 K SA1 K SA2 K V(B4 K SA3 K 4)))",
            "H Y [deeper] T Y 0 E",
        ],
    ),
    ("descent", &["V(MA51 K [atom] K [atom] K MA49 K 0)"]),
    ("term", &["[descent]"]),
    ("change", &["MA49 G [0..9]", "V(MA16 K V(MA51 K [edge] K [edge] K [10..30] K 0))"]),
];

/// Exits under handlers, throws through one frame or two, and a suspect operand that may fault.
/// The thrower makes no `call`, since a callee's handler could call it again without end.
const HANDLERS: Rules = &[
    (
        "setup",
        &[
            "MA52 G [1..9] MA53 G F SA3 G 1 SA4 G 2 \
             I [test home=self call=atom] T O [thrown home=self] E SA1 E",
            "MA54 G F [relay] E",
        ],
    ),
    ("touch", &["MA52 G MA52"]),
    ("thrown", &["[atom]", "[atom] K [atom]", "Z"]),
    (
        "relay",
        &[
            "V(MA53 K SA2 K SA1)",
            "V(B1 K V(MA53 K SA1 K SA2) K 1)",
            "H Y V(MA53 K SA1 K SA2) T O S K 1 E",
            "H Y V(B4 K SA1 K MA52) T Y -1 E",
        ],
    ),
    ("change", &["MA52 G [edge]", "MA52 G 0", "MA52 G Z", "MA52 G 1K2", "MA52 G 1Q1"]),
    (
        "risk",
        &[
            "I [test] T O [thrown] E",
            "MA10 G V(MA5[3..4] K [atom] K [atom])",
            "MA10 G V(B[1..6] K [atom] K MA52)",
            "MA10 G (1K2K3)A(MA52)",
            "I [test] T [exit] E",
            "I [late_test] T [return] E",
            "[simple]",
        ],
    ),
    ("recover", &["", "MA11 G V(B1 K MA11 K 1)", "MA12 G X(S Q 1)", "H MA10 G L S T E"]),
    (
        "plain",
        &[
            "H [risk] T [recover] E",
            "H [risk] [simple] [risk] T [recover] E",
            "H H [risk] T [recover] O S E [risk] T [recover] E",
        ],
    ),
    ("loop", &["H\n|  [counted plain=risk]\nT [recover] E"]),
];

/// A task that serves the body through a mailbox, and others that end at once.
const TASKS: Rules = &[
    (
        "setup",
        &["MA57 G 0 D 0 T P{serve} MA58 G W [mail] MA55 G Z I MA58 Q (1Q0) T Y 0 E
          |  MA57 G V(B5 K V([operator] K MA58 K V(B1 K MA57 K 1)) K [modulus]) [meddle]
          |MA56 G MA57 J{serve} E"],
    ),
    ("mail", &["MA55", "V(F MA55 E)"]),
    ("meddle", &["", "MA15 G MA57", "MA12 G MA57", "I MA13 Q [rounds] T MA14 G [nonzero_edge] E"]),
    ("report", &["V(MA16 K MA57)"]),
    ("farewell", &["MA55 G 1Q0"]),
    ("change", &["MA57 G [edge]", "D 0 T MA15 G [edge] E"]),
    (
        "simple",
        &[
            "MA56 G Z MA55 G [atom] MA10 G W MA56",
            "MA56 G Z MA55 G [atom] MA11 G V(B1 K [atom] K V(B1 K W V(F MA56 E) K MA11))",
        ],
    ),
    ("statement", &["I V(B5 K MA13 K 64) Q 1 T MA59 G Z D [small] T MA59 G S E MA10 G W MA59 E"]),
];
