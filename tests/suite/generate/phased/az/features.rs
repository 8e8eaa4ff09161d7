//! What a phased AZ program may have beside arithmetic, branches and loops.

use super::Rules;

/// Those with the most fast paths are listed twice.
pub const ALL: &[Rules] = &[
    BITS, MODULAR, DISPATCH, ARRAYS, ARRAYS, TABLE, QUEUE, RECORDS, LINKS, MACHINE, CALLS,
    CLOSURES, RECURSION, HANDLERS, HANDLERS, TASKS,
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
            "J V(B5 K [natural] K 4) [simple]
            |P{first} [simple] J{chosen} P{second} [simple] P{chosen}",
            "[home]5 G [trips] I [test] T J{middle} E
            |P{top[id]} [simple]
            |P{middle} [simple] I [home]5 G V(B2 K [home]5 K 1) T J{top[id]} E",
        ],
    ),
    ("body", &["[statement 1-2]"]),
];

/// Two arrays of ints, bools and zilch, an index that holds still within a phase, and a printer.
const ARRAYS: Rules = &[
    (
        "setup",
        &[
            "MA29 G [new_array] MA30 G [new_array] MA31 G [1..3]",
            "MA32 G F V(MA16 K L SA1) SA2 G 1 P{show} V(MA16 K SA1A(SA2)) \
             I V(B6 K (SA2 G V(B1 K SA2 K 1)) K 14) T J{show} E E",
        ],
    ),
    ("touch", &["MA29 G MA29 MA30 G MA30 MA31 G MA31"]),
    ("report", &["V(MA32 K MA29) V(MA32 K MA30)"]),
    (
        "new_array",
        &[
            "[tame]K[tame]K[tame]",
            "1K2K3K4K5K6K7K[tame]",
            "1000K2K3K4K5K[resident]",
            "(1Q1)K(1Q0)K(1Q1)K(1Q1)K(1Q0)",
            "ZKZ",
        ],
    ),
    ("array", &["MA29", "MA29", "MA30"]),
    ("odd_item", &["[edge]", "25[4..6]", "Z", "(1Q[0..1])"]),
    ("far", &["[13..70]", "100000", "1000000000000", "[size]"]),
    (
        "change",
        &[
            "MA29 G MA30",
            "[array] G C [array]",
            "[array] G [new_array]",
            "[array] G ZKZ",
            "[array]A[1..9] G [odd_item]",
            "[array]A[far] G [tame]",
            "L [array] G [0..4]",
            "MA29 G ZKZ MA30 G ZKZ",
            "MA31 G [far]",
            "MA31 G [size]",
            "MA31 G [1..12]",
        ],
    ),
    ("fatal", &["MA31 G 0", "MA31 G -[size]"]),
    (
        "index",
        &[
            "1",
            "[1..3]",
            "[1..12]",
            "(MA31)",
            "(MA31)",
            "(V(B1 K V(B5 K [natural] K [2..12]) K 1))",
        ],
    ),
    ("changes", &["[change]"]),
    ("body", &["[counted]"]),
    ("item", &["[array]A[index]"]),
    ("term", &["X [item]", "X [item]", "L [array]"]),
    ("test", &["[item]", "[item] Q [item]", "[item] Q Z", "MA29 Q MA30"]),
    ("stored", &["[atom]", "[item]", "V(B5 K MA13 K 25[4..7])", "[odd_item]", "(MA13A1)"]),
    (
        "simple",
        &[
            "MA10 G [item]",
            "[item] G [stored]",
            "[item] G [stored]",
            "[item same] G V(B5 K V(B1 K X [item same] K [term]) K [modulus])",
            "MA10 G [item same] [item same] G MA30A1 MA30A1 G MA10",
            "[array same]A(V(B1 K L [array same] K 1)) G [stored] \
             I V(B6 K [4..40] K L [array same]) T L [array same] G [0..4] E",
            "I L [array same] T [array same]A(L [array same]) G Z E",
            "L [array] G V(B5 K [natural] K 13)",
            "MA30 G C MA29",
        ],
    ),
];

/// A table that inner loops only read, so that the reads move out of them, until it is replaced.
const TABLE: Rules = &[
    ("setup", &["MA8 G [table] MA9 G [1..2]"]),
    ("table", &["[tame]K[tame]", "1K2K3K4K[tame]", "1000K2K3K4K[tame]", "(1Q1)K(1Q0)K1"]),
    ("touch", &["MA8 G MA8 MA9 G MA9"]),
    ("only touches", &["[touch all]"]),
    // A counter in an object's slot would be a store that keeps the reads in the loop.
    ("only top", &["MA"]),
    ("step_body", &["[body]\n[term]"]),
    ("only stir", &[""]),
    ("prelude", &["[calm once]"]),
    ("settle", &["[calm once] [other_kind]"]),
    ("changes", &["MA8 G [no_table]", "MA8 G [no_table]", "MA8 G [table]", "MA9 G [size]"]),
    ("no_table", &["ZKZ", "ZKZ", "Z", "[tame]"]),
    ("entry", &["MA8A1", "MA8A1", "MA8A[2..6]", "MA8A(MA9)"]),
    ("term", &["X [entry]"]),
    ("test", &["[entry]"]),
    ("body", &["[counted]"]),
    ("plains", &["[accumulate]\nMA10 G X [entry]", "[simple]\nMA10 G X [entry]\n[plain 0-1]"]),
];

/// An array that is filled at one end and emptied at either, with its front and its back.
const QUEUE: Rules = &[
    ("setup", &["MA33 G ZKZ MA34 G 1 MA35 G 1 MA36 G [1..9]"]),
    ("touch", &["MA33 G MA33 MA36 G MA36"]),
    ("report", &["V(MA16 K L MA33) V(MA16 K MA33A(MA34)) V(MA16 K MA33A1)"]),
    (
        "change",
        &[
            "MA36 G [0..70]",
            "MA33 G C MA33",
            "MA33A(MA34) G [edge]",
            "MA33A1 G [tame]",
            "L MA33 G MA34",
            "MA34 G 1 MA35 G 1",
            "MA34 G MA35 G [size]",
        ],
    ),
    ("term", &["X MA33A(MA34)", "L MA33"]),
    ("enqueue", &["MA33A(MA35) G [atom] MA35 G V(B1 K MA35 K 1)"]),
    (
        "take_front",
        &["MA11 G V(B1 K MA11 K X MA33A(MA34)) MA33A(MA34) G Z MA34 G V(B1 K MA34 K 1)"],
    ),
    ("take_back", &["MA35 G V(B2 K MA35 K 1) MA10 G MA33A(MA35) MA33A(MA35) G Z"]),
    (
        "simple",
        &[
            "[enqueue]\nI V(B6 K MA36 K V(B2 K MA35 K MA34)) T [take_front] E",
            "I V(B6 K V(B5 K MA13 K [5..40]) K MA36) T [enqueue]
            |N I V(B6 K MA34 K MA35) T [take_back] E E",
        ],
    ),
];

/// Short-lived objects of 1 to 12 slots, which escape only sometimes.
const RECORDS: Rules = &[
    ("setup", &["MA37 G [record] MA38 G 0"]),
    ("touch", &["MA37 G MA37 MA38 G MA38"]),
    ("report", &["V(MA16 K L MA37) V(MA16 K MA37A1) V(MA16 K MA37A2) V(MA16 K MA37A[3..12])"]),
    ("field", &["[atom]", "[atom]", "[small]", "Z"]),
    ("four", &["[field] K [field] K [small] K [field]"]),
    (
        "record",
        &[
            "([field] K Z)",
            "([field] K [field])",
            "([field] K [field] K [field])",
            "([four])",
            "([four] K [field])",
            "([four] K 5 K [field] K [field])",
            "([four] K [four])",
            "([four] K 5 K 6 K 7 K 8 K [four])",
        ],
    ),
    ("slot", &["1", "2", "[1..5]", "[4..13]", "(V(B1 K V(B5 K [natural] K 6) K 1))"]),
    ("change", &["MA38 G N MA38", "MA37 G [record]", "MA37A[1..17] G [edge]", "MA37AM G [tame]"]),
    ("term", &["X MA37A[slot]", "X [record]A[slot]", "L [record]"]),
    ("test", &["MA37 Q [record]", "[record same] Q [record same]", "[record] Q [record]"]),
    ("made", &["[record]", "[record]", "C MA37", "C [record]"]),
    ("escapes", &["MA38", "MA38", "[test]"]),
    (
        "edit",
        &[
            "",
            "[home]6A[slot] G [field]",
            "I [test] T [home]6A[slot] G [field] E",
            "L [home]6 G [0..5]",
            "[home]6AM G [atom]",
        ],
    ),
    ("simple", &["MA37 G [made]", "MA37A[slot] G [field]"]),
    (
        "plain",
        &["[home]6 G [made] [edit] I [escapes] T MA37 G [home]6 E
          |[edit] MA11 G V(B1 K MA11 K V(B1 K X [home]6A[slot] K L [home]6))"],
    ),
];

/// An old table that is given new objects, and a linked list; only they keep those alive.
const LINKS: Rules = &[
    ("setup", &["MA39 G (1K2) K (3K4) K (5K6) MA40 G Z"]),
    ("touch", &["MA39 G MA39"]),
    (
        "report",
        &["V(MA16 K MA39A1A1) V(MA16 K MA39A2A2) V(MA16 K MA39A3A1) P{walk} I MA40 T \
           MA11 G V(B1 K MA11 K MA40A1) MA40 G MA40A2 J{walk} E V(MA16 K MA11)"],
    ),
    ("row", &["MA39A[1..3]", "MA39A(V(B1 K V(B5 K [natural] K [3..20]) K 1))"]),
    ("change", &["MA39A1 G MA39A2", "MA39A[1..3] G Z", "MA39 G C MA39", "MA39A1A3 G MA39"]),
    ("term", &["X [row]A[1..2]", "X MA40A2A1", "L [row]"]),
    ("test", &["[row] Q [row]", "[row] Q ([atom] K [atom])"]),
    (
        "simple",
        &[
            "[row] G [atom] K [atom]",
            "[row]A[1..2] G [atom]",
            "[row] G C [row]",
            "MA40 G [atom] K MA40",
            "MA40 G MA40A2",
            "I MA40 T MA40A2 G [atom] K MA40A2 E",
        ],
    ),
];

/// Slots of `M` that are reached both by name and by a computed number, or through an alias.
const MACHINE: Rules = &[
    ("setup", &["MA41 G [bank once]1 MA42 G [viewed] MA[bank once]1 G 1 MA[bank once]2 G 2"]),
    ("touch", &["MA41 G MA41 MA42 G MA42"]),
    ("bank", &["7", "7", "12", "100"]),
    ("viewed", &["M", "1K2K3"]),
    ("report", &["V(MA16 K MA[bank once]1) V(MA16 K MA[bank once]2) V(MA16 K MA(MA41))"]),
    ("change", &["MA41 G [bank once][1..4]", "MA41 G 1[1..2]", "MA41 G 15", "MA42 G [viewed]"]),
    (
        "cell",
        &[
            "MA[bank once][1..3]",
            "MA(MA41)",
            "MA(V(B1 K [bank once]1 K V(B5 K [natural] K 4)))",
            "MA42A[bank once][1..3]",
            "MA42A15",
        ],
    ),
    ("term", &["V(B5 K X [cell] K [modulus])", "X MA(V(B1 K 12 K V(B5 K MA13 K 4)))", "L MA42"]),
    ("simple", &["[cell] G [atom]", "[cell] G V(B5 K [term] K [modulus])", "MA10 G [cell]"]),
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
const HANDLERS: Rules = &[
    (
        "setup",
        &[
            "MA52 G [1..9] MA53 G F SA3 G 1 SA4 G 2 I [test home=self] T O [thrown home=self] E SA1 E",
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
