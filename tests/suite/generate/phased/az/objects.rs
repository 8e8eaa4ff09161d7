//! The features of phased AZ programs that work on objects: their forms, their aliases, and what
//! becomes of them between phases.

use super::Rules;

/// Two arrays of ints, bools and zilch, an index that holds still within a phase, and a printer.
pub const ARRAYS: Rules = &[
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
pub const TABLE: Rules = &[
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
pub const QUEUE: Rules = &[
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
pub const RECORDS: Rules = &[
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
    ("ints", &["(1K2K3)", "([natural] K 2)", "(1K2K[input])", "(1K2K3K4K5)", "(1K2K4)"]),
    ("change", &["MA37 G [ints]"]),
    ("simple", &["MA37 G [ints] I MA37 Q [ints] T [accumulate] E"]),
    (
        "test",
        &[
            "MA37 Q [ints]",
            "MA37 Q [record]",
            "[record same] Q [record same]",
            "[record] Q [record]",
        ],
    ),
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
pub const LINKS: Rules = &[
    ("setup", &["MA39 G (1K2) K (3K4) K (5K6) MA40 G Z"]),
    ("touch", &["MA39 G MA39"]),
    (
        "report",
        &["V(MA16 K MA39A1A1) V(MA16 K MA39A2A2) V(MA16 K MA39A3A1) P{walk} I MA40 T \
           MA11 G V(B1 K MA11 K MA40A1) MA40 G MA40A2 J{walk} E V(MA16 K MA11)"],
    ),
    ("row", &["MA39A[1..3]", "MA39A(V(B1 K V(B5 K [natural] K [3..20]) K 1))"]),
    ("change", &["MA39A1 G MA39A2", "MA39A[1..3] G Z", "MA39 G C MA39", "MA39A1A3 G MA39"]),
    ("term", &["X [row]A[1..2]", "X MA40A2A1", "L [row]", "L MA40"]),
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
pub const MACHINE: Rules = &[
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

/// Lists that a round makes and fills, so that their site gets a mould, which a phase then belies.
pub const FRESH_LISTS: Rules = &[
    ("setup", &["MA101 G ZKZ MA102 G [list_length] MA103 G [tame] MA104 G 0 MA105 G 1"]),
    ("touch", &["MA102 G MA102 MA103 G MA103 MA104 G MA104"]),
    ("report", &["V(MA16 K L MA101) V(MA16 K MA101A1) V(MA16 K MA101A2) V(MA16 K MA101A[3..20])"]),
    ("list_length", &["[1..4]", "[3..9]", "[10..20]", "[28..40]"]),
    (
        "change",
        &[
            "MA102 G [list_length]",
            "MA103 G [edge]",
            "MA103 G Z",
            "MA103 G 1Q1",
            "MA104 G N MA104",
            "MA101A[1..40] G [edge]",
        ],
    ),
    ("first_items", &["ZKZ", "ZKZ", "[atom] K Z", "MA103 K Z", "[atom] K MA103", "Z K MA103 K Z"]),
    ("next_item", &["MA103", "MA103", "MA105", "[atom]", "(MA105A1)"]),
    ("place", &["(MA105)", "(V(B1 K L [home]6 K 1))", "(V(B1 K MA105 K [1..2]))"]),
    ("is_kept", &["MA104", "1", "[test]"]),
    (
        "statement",
        &["[home]6 G [first_items] MA105 G 1
          |P{fill[id]} [home]6A[place] G [next_item]
          |I V(B6 K (MA105 G V(B1 K MA105 K 1)) K MA102) T J{fill[id]} E
          |MA11 G V(B1 K MA11 K V(B1 K X [home]6A[1..6] K L [home]6))
          |I [is_kept] T MA101 G [home]6 E"],
    ),
    ("body", &["[statement 1-2]"]),
];

/// Objects whose few slots are numbered by characters, as a trie's nodes are.
pub const LETTER_TABLES: Rules = &[
    ("setup", &["MA106 G ZKZ MA107 G [first_letter] MA108 G MA106"]),
    ("touch", &["MA106 G MA106 MA107 G MA107"]),
    ("report", &["V(MA16 K L MA106) V(MA16 K L MA108) V(MA16 K L MA106A(MA107))"]),
    ("first_letter", &["48", "6[2..6]", "97", "11[0..9]", "12[5..9]"]),
    ("letter", &["(V(B1 K MA107 K V(B5 K [natural] K [2..26])))", "(MA107)", "1", "[60..130]"]),
    (
        "change",
        &["MA107 G [first_letter]", "MA106 G C MA106", "MA106 G ZKZ", "L MA106 G [90..110]"],
    ),
    ("term", &["L MA106A[letter]", "L MA108"]),
    ("test", &["MA108A[letter]"]),
    (
        "simple",
        &[
            "I N MA108A[letter same] T MA108A[letter same] G ZKZ E MA108 G MA108A[letter same]
            |I N V(B5 K MA13 K [2..5]) T MA108 G MA106 E",
            "MA108 G MA106 MA106A[letter] G Z",
            "MA108 G ZKZ MA108A[letter] G ZKZ MA106A[letter] G C MA108",
        ],
    ),
];

/// A long row that is read, loses its last name, and is read again by the same pointer. In between,
/// big products are made with no side exit, so only the code's promise to keep the row saves it from
/// the collector. The row is too long for a cell, which the pointer itself would keep.
pub const ORPHANS: Rules = &[
    (
        "setup",
        &["MA109 G 1K(1Q1)K3K4K5K6K7K8K9K10K11K12K13K14 MA110 G Z MA111 G C MA109 MA112 G ZKZ
          |P{grow} MA112A(V(B1 K L MA112 K 1)) G 300 I V(B6 K L MA112 K [260..280]) T J{grow} E"],
    ),
    ("only top", &["MA"]),
    ("touch", &["MA109 G MA109 MA111 G MA111"]),
    ("big_product", &["MA111A1 G V(B3 K V(B1 K MA4 K 2) K 90000000000000000[10..99])"]),
    (
        "only body",
        &["MA4 G 3 P{make} MA109A(MA4) G C MA112 I V(B6 K (MA4 G V(B1 K MA4 K 1)) K 9) T J{make} E
          |MA4 G 3 P{take}
          |  MA110 G MA109A(MA4) MA109A(MA4) G 0 MA10 G MA110A1 MA10 G Z MA112A(MA4) G 300
          |  [big_product 3-5]
          |  MA10 G MA110A1 MA110 G Z MA11 G V(B1 K MA11 K MA10)
          |I V(B6 K (MA4 G V(B1 K MA4 K 1)) K 9) T J{take} E
          |[plain 0-1]"],
    ),
];

/// Counted loops along two arrays, which may be one, may have holes, and may be too short.
pub const SWEEPS: Rules = &[
    (
        "setup",
        &[
            "MA113 G ZKZ MA114 G [second_array] MA115 G [sweep_end]",
            "MA116 G F SA2 G 1 P{print} V(MA16 K SA1A(SA2)) \
             I V(B6 K (SA2 G V(B1 K SA2 K 1)) K 45) T J{print} E E",
        ],
    ),
    ("second_array", &["ZKZ", "ZKZ", "MA113"]),
    ("sweep_end", &["[4..14]", "[15..38]"]),
    ("only top", &["MA"]),
    ("touch", &["MA113 G MA113 MA114 G MA114 MA115 G MA115"]),
    ("report", &["V(MA116 K MA113) V(MA116 K MA114)"]),
    (
        "change",
        &[
            "MA114 G MA113",
            "MA114 G C MA113",
            "MA115 G [sweep_end]",
            "MA115 G [39..44]",
            "MA113 G ZKZ",
        ],
    ),
    ("changes", &["[change]", "[extremes]"]),
    ("swept", &["MA113", "MA114"]),
    ("near", &["(MA117)", "(MA117)", "(V(B[1..2] K MA117 K [1..2]))"]),
    ("swept_item", &["[swept]A[near]"]),
    (
        "lane_value",
        &[
            "[swept_item]",
            "[input]",
            "MA117",
            "(1Q1)",
            "V(B[1..2] K [swept_item] K [swept_item])",
            "([swept_item] U [input])",
        ],
    ),
    (
        "lane",
        &[
            "[swept_item] G [lane_value]",
            "MA11 G V(B1 K MA11 K [swept_item])",
            "MA12 G MA12 U [swept_item]",
        ],
    ),
    ("filled", &["41", "41", "V(B1 K MA115 K 66)"]),
    (
        "sweep",
        &[
            "P{sweep} I V(B6 K MA117 K MA115) T [lane 1-2] MA117 G V(B1 K MA117 K 1) J{sweep} E",
            "P{sweep} I V(B6 K MA117 K MA115) T [lane 1-2] MA117 G V(B1 K MA117 K 1) J{sweep} E",
            "MA118 G V(B1 K V(B5 K MA115 K 3) K 1) \
             P{sweep} [lane 1-2] MA117 G V(B1 K MA117 K MA118) I V(B6 K MA117 K MA115) T J{sweep} E",
            "MA117 G MA115 P{sweep} [lane 1-2] MA117 G V(B2 K MA117 K 1) I N MA117 Q 2 T J{sweep} E",
        ],
    ),
    (
        "only body",
        &["MA117 G 1 P{fill} I V(B6 K MA117 K [filled]) T
          |  MA113A(MA117) G MA117 MA114A(MA117) G MA13 MA117 G V(B1 K MA117 K 1)
          |J{fill} E
          |[swept]A[3..20] G [input] MA117 G 3
          |[sweep]
          |[plain 0-1]"],
    ),
];
