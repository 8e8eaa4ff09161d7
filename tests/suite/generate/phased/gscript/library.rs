//! The features that use `>lurk moar`.

use super::Rules;

pub const WITH_LIBRARY: (&str, &[&str]) = (
    "only program",
    &[
        ">lurk moar\n[whole]",
        ">lurk moar\n>implying main isn't >function{} {\n|  [whole]\n}\n>main",
    ],
);

/// `xs` and `ys` hold numbers and are never empty, `bag` holds anything, and `ix` is an index that
/// a phase may take out of range. What is stored is small or an input, so items do not grow.
pub const LISTS: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[
            ">implying filled isn't >function{count item} {
            |  >implying made isn't >list
            |  >bump (>length made) < count >push made item
            |  made
            |}",
            ">implying xs isn't [numbers] >implying ys isn't [other] >implying ix isn't 0",
            ">implying bag isn't (>filled [1..5] [anything])",
        ],
    ),
    ("numbers", &["(>filled [length] [tame])", "(>filled [length] [resident])"]),
    ("length", &["1", "2", "[3..9]", "[15..40]"]),
    ("other", &["xs", "[numbers]"]),
    ("anything", &["forever alone", "forever alone", "true", "false", "\"é\"", "[tame]", "xs"]),
    ("touch", &[">implying xs wasn't xs >implying ys wasn't ys >implying ix wasn't ix"]),
    ("report", &["(>mfw xs) (>mfw ys) (>mfw bag)"]),
    (
        "change",
        &[
            ">implying [which] wasn't [numbers]",
            ">implying ys wasn't xs",
            ">implying xs wasn't (>slice xs 0 1)",
            "(>put [which] 0 [wild])",
            "(>push [which] [wild])",
            "(>put bag 0 [anything])",
            "(>push bag bag)",
        ],
    ),
    (
        "fatal",
        &[
            ">implying ix wasn't [edge]",
            ">implying ix wasn't [1..3]",
            ">implying ix wasn't 0.0",
            ">implying [which] wasn't (>list)",
            ">implying [which] wasn't \"text\"",
            ">implying [which] wasn't >function{i} i",
            "(>put [which] 0 forever alone)",
        ],
    ),
    ("which", &["xs", "xs", "ys"]),
    (
        "place",
        &[
            "[which] ix",
            "[which] 0",
            "[which same] [natural] % (>length [which same])",
            "[which same] (>length [which same]) - 1",
        ],
    ),
    ("in_bag", &["bag 0", "bag [natural] % (>length bag)"]),
    ("stored", &["[input]", "[natural]", "[small]"]),
    ("term", &["(>get [place])", "(>get [place])", "(>[place])", "(>length [which])"]),
    ("term", &["(>code (>char 200 + [natural] % 99))", "(>length (>slice [which] 0 1))"]),
    (
        "test",
        &["(>get [place]) [compares] (>get [place])", "(>get [in_bag]) is [anything]", "xs is ys"],
    ),
    (
        "simple",
        &[
            "(>put [place] [stored])",
            "(>put [place] (>get [place]))",
            "(>put [in_bag] [anything])",
            "(>push [which same] [stored]) [result] (>pop [which same])",
            "(>push bag [anything]) (>put [in_bag] (>pop bag))",
            "{ (>length [which same]) < 70 TIER: (>push [which same] [stored]) 100% accurate }",
            "{ (>length [which same]) > 1 TIER: [result] (>pop [which same]) 100% accurate }",
            "{ >implying own isn't >list (>push own [stored]) (>push own k) [result] (>own n % 2) }",
            "{ >implying own isn't >list [result] (>length own) }",
            "(>put [in_bag] (>filled n % 6 [anything]))",
        ],
    ),
];

/// Counted loops along lists that may be one and the same, for predication and vectors. Each sweep
/// starts by filling its lists afresh, with one input in the middle, which a phase may make wild.
pub const SWEEPS: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[
            ">implying row isn't >function{count} {
            |  >implying made isn't >list
            |  >bump (>length made) < count >push made [zero once]
            |  made
            |}",
            ">implying us isn't (>row 46) >implying vs isn't (>row 46) >implying ws isn't [third]",
            ">implying lo isn't [3..4] >implying hi isn't [sweep_end] >implying gap isn't [0..3]",
        ],
    ),
    ("zero", &["0", "0", "0.0"]),
    ("third", &["(>row 46)", "(>row 46)", "us"]),
    ("sweep_end", &["[3..14]", "[18..43]", "[18..43]", "43"]),
    ("touch", &[">implying us wasn't us >implying ws wasn't ws >implying hi wasn't hi", ">implying lo wasn't lo >implying gap wasn't gap"]),
    ("report", &["(>mfw us) (>mfw vs) (>mfw ws)"]),
    (
        "change",
        &[
            ">implying ws wasn't [swept]",
            ">implying vs wasn't us",
            ">implying ws wasn't (>row 46)",
            ">implying hi wasn't [sweep_end]",
            ">implying hi wasn't -[size]",
            ">implying lo wasn't [3..20]",
            ">implying gap wasn't [0..6] - 3",
        ],
    ),
    ("changes", &["[change]", "[extremes]"]),
    (
        "fatal",
        &[
            ">implying hi wasn't [44..50]",
            ">implying hi wasn't [250..260]",
            ">implying lo wasn't [0..3] - 2",
            ">implying gap wasn't [edge]",
            ">implying ws wasn't (>row [0..40])",
        ],
    ),
    ("swept", &["us", "us", "vs", "ws"]),
    ("near", &["e", "e", "e", "e + [1..3]", "e - [1..3]", "e + gap", "46 - e", "(e * 2) % 46", "[5..9]"]),
    ("cell", &["(>get [swept] [near])"]),
    ("back", &["- 1", "- 1", "+ 1", "- 2"]),
    ("scalar", &["[input]", "[small]", "e", "k"]),
    (
        "lane_value",
        &[
            "[cell]",
            "[scalar] + [zero once]",
            "([cell] + [cell])",
            "([cell] - [cell] + [scalar])",
            "([cell] * [2..4] + [cell])",
            "([cell] [divides] [2..8])",
            "([cell same] [compares] [scalar] TIER: [cell same] SHIT TIER: [zero once] 100% accurate)",
        ],
    ),
    (
        "lane",
        &[
            "(>put [swept] [near] [lane_value])",
            "(>put [swept] e [lane_value])",
            "(>put [swept] e [lane_value])",
            ">implying sum wasn't sum + [lane_value]",
            "(>put [swept same] e (>get [swept same] e [back]) + [cell])",
            ">implying a wasn't ([cell same] [compares] [input same] TIER: [cell same] SHIT TIER: [input same] 100% accurate)",
            ">implying sum wasn't sum - [cell]",
            "{ >implying seen isn't [cell] seen [compares] b TIER: >implying b wasn't seen 100% accurate }",
            "{ e is 3 TIER: [result] 1 SHIT TIER: (>put [swept] e [cell]) 100% accurate }",
            "{ [input] < [small] TIER: [result] [cell] SHIT TIER: (>put ws e [cell]) 100% accurate }",
            "{ [cell] > [10..60] TIER: sage 100% accurate }",
            "(>put [swept same] e [lane_value]) \
             { (>get [swept same] e) > [10..60] TIER: (>put [swept] e [cell]) 100% accurate } \
             [result] (>get [swept same] e)",
        ],
    ),
    (
        "sweep",
        &[
            ">implying e isn't lo >bump e < hi { [lane 1-2] >implying e wasn't e + 1 }",
            ">implying e isn't 3 >bump e <= hi - 1 { [lane] >implying e wasn't e + [1..2] }",
            ">implying e isn't hi - 1 >bump e >= lo { [lane 1-2] >implying e wasn't e - 1 }",
            ">implying e isn't lo >bump e < hi { [lane] >implying e wasn't e + gap * gap + 1 }",
            // If it starts beyond its end, only the first read stops it.
            ">implying e isn't hi >bump e isn't 2 { (>get us e) [lane] >implying e wasn't e - 1 }",
            ">implying e isn't lo >bump e isn't 43 { (>get us e) [lane] >implying e wasn't e + 1 }",
            ">implying e isn't lo >implying by isn't gap * gap + 1 \
             >bump e + gap < hi { [lane] >implying e wasn't e + by }",
            ">implying pile isn't [pile] >implying e isn't lo \
             >bump e < hi { (>push pile [lane_value]) >implying e wasn't e + 1 } [unpile]",
            ">implying pile isn't [pile] >implying e isn't 3 \
             >bump (>length pile) < hi + 46 (>push pile [scalar] + [zero once]) [unpile]",
        ],
    ),
    // A pile is pushed to, and popped back to 46 items, so it may be a list that is being read.
    ("pile", &["(>list)", "(>row [0..46])", "[swept]"]),
    (
        "unpile",
        &[
            ">bump (>length pile) > 46 { >implying sum wasn't sum + (>pop pile) }",
            ">implying e wasn't (>length pile) >bump e > 46 { (>put us e - 46 (>pop pile)) >implying e wasn't e - 1 }",
            ">implying a wasn't (>slice pile 0 (>length pile)) >bump (>length pile) > 46 (>pop pile)",
        ],
    ),
    (
        "only body",
        &[">implying e isn't 0 >bump e < 46 { (>put us e e + [zero once]) (>put vs e [zero once]) \
           (>put ws e k + [zero once]) >implying e wasn't e + 1 }
          |(>put [swept] [3..20] [input] + [zero once]) >implying b wasn't [zero once]
          |[sweep 1-2]
          |[plain 0-1]"],
    ),
];

/// Lists that are used as records. While they are hot, their fields change kind, they grow past what
/// a record can hold, and two names come to mean one of them.
pub const RECORDS: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[
            ">implying record isn't >function{first second} \
             { >implying made isn't >list (>push made first) (>push made second) [more_fields] made }",
            ">implying one isn't (>record [tame] [loose]) >implying two isn't [twin] \
             >implying odd isn't [loose] >implying keeps isn't false",
        ],
    ),
    ("more_fields", &["", "", "(>push made [loose])", "{ first < 3 TIER: (>push made 0.5) 100% accurate }"]),
    ("twin", &["one", "(>record [tame] [loose])"]),
    ("loose", &["[tame]", "[tame]", "0.5", "true", "forever alone", "\"é\"", "(>list)", "[big]"]),
    ("touch", &[">implying one wasn't one >implying two wasn't two", ">implying odd wasn't odd >implying keeps wasn't keeps"]),
    ("report", &["(>mfw one) (>mfw two)"]),
    ("held_record", &["one", "one", "two"]),
    ("new_record", &["(>record [input] odd)", "(>record [natural] [loose])", "(>slice [held_record] 0 2)"]),
    (
        "change",
        &[
            ">implying odd wasn't [loose]",
            ">implying odd wasn't two",
            ">implying two wasn't [twin]",
            ">implying keeps wasn't >not keeps;",
            "(>put [held_record] 0 [wild])",
            "(>put [held_record] 1 [loose])",
            "(>push [held_record] [loose])",
        ],
    ),
    ("fatal", &["(>put one 0 true)", ">implying one wasn't (>slice one 0 1)"]),
    ("term", &["(>get [held_record] 0)", "(>get [new_record] 0)", "(>length [held_record])"]),
    ("test", &["(>get [held_record] 1) is [loose]", "(>get one 1) is (>get two 1)"]),
    (
        "simple",
        &[
            "(>put [held_record] 0 [atom])",
            "(>put [held_record] 1 odd)",
            "(>put [held_record] 1 [loose])",
            "(>put [held_record] 1 [new_record])",
            "(>put one n % 2 [input])",
            "[result] (>get one 0) (>put two 0 [input]) [result] (>get one 0)",
            ">implying [held_record] wasn't [new_record]",
            "{ (>length one) < [3..15] TIER: (>push one odd) SHIT TIER: (>pop one) 100% accurate }",
            "{ >implying own isn't [new_record] >implying alias isn't own
            |  furthermore, [test] TIER: (>put alias 0 [atom]) 100% accurate
            |  furthermore, keeps TIER: >implying one wasn't own 100% accurate
            |  (>push alias [loose]) [result] (>get own 0) + (>length own) }",
            "{ >implying own isn't ([test] TIER: [new_record] SHIT TIER: [new_record] 100% accurate)
            |  [result] (>get own 0) }",
        ],
    ),
];

/// Calls that reach many functions, and loops that are given one.
pub const HIGHER_ORDER: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[
            ">implying raiser isn't >function{by} >function{x y} x + by",
            ">implying moves isn't >list\n[add_move 2-9]",
            ">implying fold isn't >function{move count} {
            |  >implying total isn't 0
            |  >bump count > 0 {
            |    >implying total wasn't (>move total count) % [modulus] >implying count wasn't count - 1
            |  }
            |  total
            |}",
            "[long_fold 2-4]",
        ],
    ),
    ("move", &[">function{x y} x [operator] y", ">function{x y} y - [small]", ">raiser [tame]", "add"]),
    ("add_move", &["(>push moves ([move]))"]),
    ("long_fold", &["(>mfw (>fold ([move]) [rounds]))", "(>mfw (>fold (>raiser [wild]) [rounds]))"]),
    ("some_move", &["(>get moves [natural] % (>length moves))", "(>get moves n % 7 / 6)"]),
    ("change", &["[add_move]", "(>put moves 0 (>raiser [wild]))", "[long_fold]"]),
    ("fatal", &["(>put moves 0 not)", "(>fold 3 3)", "(>fold moves 3)"]),
    ("term", &["(>[some_move] [atom] [atom])", "(>fold [some_move] [trips])"]),
];

/// Slices, and runes as numbers. `page` is eaten from either end, and is never empty.
pub const SLICES: Rules = &[
    WITH_LIBRARY,
    ("setup", &[">implying book isn't [volume] >implying page isn't book"]),
    ("volume", &["\"[line]\"", "\"[line][line]\"", "\"[line][line][line][line][line][line]\""]),
    ("line", &["the kettle is on, ", "a cup of tea for each of us; ", "naïve ", "ab", "1 → 2 "]),
    ("touch", &[">implying book wasn't book"]),
    ("report", &["(>mfw page)"]),
    ("change", &[">implying book wasn't [volume]", ">implying book wasn't book + [volume]"]),
    ("fatal", &["(>slice page x y)", ">implying page wasn't \"\""]),
    ("place_in_page", &["(n % (>length page))", "0", "((>length page) / 2)"]),
    (
        "part",
        &[
            "(>slice page [place_in_page] (>length page))",
            "(>slice page 0 [place_in_page])",
            "(>slice page [place_in_page same] [place_in_page same] + 1)",
            "(>rune page [place_in_page])",
            "(>char 90 + n % [9..200])",
        ],
    ),
    ("term", &["(>length [part])", "(>code (>rune page [place_in_page]))", "(>code \"é\")"]),
    ("test", &["[part] is [word]", "[part] [compares] [part]", "[part] + [word] is [part]"]),
    ("word", &["\"\"", "\"a\"", "\"e\"", "\"ab\"", "\"the ket\"", "\"the kett\"", "\"→\""]),
    (
        "simple",
        &[
            ">implying a wasn't [part]",
            ">implying a wasn't (>add [part] n) + [part]",
            ">implying page wasn't ((>length page) < 3 TIER: book SHIT TIER: [eaten] 100% accurate)",
        ],
    ),
    ("eaten", &["(>slice page [1..2] (>length page))", "(>slice page 0 (>length page) - 1)"]),
];
