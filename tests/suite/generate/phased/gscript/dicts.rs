//! The features that use dicts, sorting, and both ends of a list.

use super::Rules;
use super::library::WITH_LIBRARY;

/// `tally` and `other` map keys to numbers, `shelf` maps them to anything, and `either` is a list or a
/// dict that has the keys 0 and 1. Most programs keep to one sort of key, and `spot` is a list that
/// serves as one.
pub const DICTS: Rules = &[
    WITH_LIBRARY,
    (
        "setup",
        &[
            ">implying tally isn't (>dict) >implying other isn't [other_dict] >implying shelf isn't (>dict)",
            ">implying small isn't (>dict) (>put small 0 1) (>put small 1 2) >implying either isn't small",
            ">implying spot isn't [spot] >implying label isn't [label]",
        ],
    ),
    ("other_dict", &["tally", "(>dict)"]),
    (
        "spot",
        &["(>items 1 2)", "(>items 0 -3 4)", "(>fill 2 5)", "(>items 1 \"a\")", "(>items 1.0 2)"],
    ),
    ("label", &["\"\"", "\"key\"", "\"teapot\"", "\"a longer key\"", "\"ж\"", "(>pad 0 22)"]),
    (
        "touch",
        &[">implying tally wasn't tally >implying spot wasn't spot >implying either wasn't either"],
    ),
    ("report", &["(>mfw tally) (>mfw other) (>mfw shelf) (>mfw either)"]),
    (
        "change",
        &[
            ">implying spot wasn't [spot]",
            ">implying label wasn't [label]",
            ">implying [counts] wasn't (>dict)",
            ">implying other wasn't tally",
            ">implying either wasn't (>items 3 4)",
            ">implying either wasn't small",
            "(>put spot 0 [edge])",
            "(>put [counts] [key] [wild])",
        ],
    ),
    (
        "fatal",
        &[
            ">implying tally wasn't 0",
            "(>put spot 0 NaN)",
            "(>remove small 0)",
            "(>push spot spot)",
        ],
    ),
    ("counts", &["tally", "tally", "other"]),
    ("few", &["(n % [2..40])", "(k % 9)", "[small]", "((n + k) % 5 - 2)"]),
    ("key", &["[sort_of_key once]", "[sort_of_key once]", "[sort_of_key]", "[mixed_key]"]),
    ("mixed_key", &["(n % 3 is 0 TIER: [sort_of_key] SHIT TIER: [sort_of_key] 100% accurate)"]),
    (
        "sort_of_key",
        &[
            "[few]",
            "[input]",
            "(>string [few])",
            "(label + (>string [few]))",
            "label",
            "spot",
            "(>items [few] [few])",
            "(>items [input] [few])",
            "(>items [few] [few] [input])",
            "(>items [few])",
            "(>items label [few])",
            "(>fill 2 [few])",
        ],
    ),
    (
        "kept",
        &["[input]", "[natural]", "(>string n)", "(>items n)", "forever alone", "spot", "shelf"],
    ),
    (
        "term",
        &[
            "(>getor [counts] [key] [small])",
            "(>getor [counts] [key] [small])",
            "(>length [counts])",
            "(>get either n % 2)",
            "(>either k % 2)",
            "(>length (>type (>getor shelf [key] 0.5)))",
        ],
    ),
    ("test", &["(>has [counts] [key])", "(>same (>getor shelf [key] 0) [kept])"]),
    (
        "simple",
        &[
            "(>put [counts same] [key same] (>getor [counts same] [key same] 0) + 1)",
            "(>put [counts] [key] [natural])",
            "(>put shelf [key] [kept])",
            "(>put either n % 2 [natural])",
            "{ (>has tally [key same]) TIER: (>put other [key] 1) [result] (>tally [key same]) 100% accurate }",
            "{ (>has other [key same]) TIER: [result] (>remove other [key same]) 100% accurate }",
            "{ >implying own isn't (>items [few] [few]) (>put tally own k) (>put shelf [few] own) }",
            "{ >implying own isn't (>dict) (>put own [key same] n) [result] (>get own [key same]) }",
        ],
    ),
];

/// `line` is a list of small numbers that is never empty, and is long enough for its start to slide.
pub const SHIFTING: Rules = &[
    WITH_LIBRARY,
    ("setup", &[">implying line isn't (>fill [line_length] [small])"]),
    ("line_length", &["1", "[2..12]", "[30..50]"]),
    ("touch", &[">implying line wasn't line"]),
    ("report", &["(>mfw line)"]),
    ("change", &["(>insert line 0 [finite_float])", ">implying line wasn't (>reverse line)"]),
    ("fatal", &["(>insert line 0 \"text\")", ">implying line wasn't (>list)"]),
    ("along", &["0", "0", "[natural] % (>length line)", "(>length line) - 1"]),
    (
        "term",
        &["(>line [along])", "(>length line)", "(>get (>sort (>items [natural] b [small])) 1)"],
    ),
    (
        "simple",
        &[
            "(>push line [natural]) [result] (>remove line [along])",
            "(>insert line [along] [natural]) [result] (>pop line)",
            "(>put line [along] [natural])",
            "{ k is 1 TIER: >implying line wasn't (>sortby line >function{it} (it + n) % 7) 100% accurate }",
            "(>assert (>length line) > 0)",
        ],
    ),
];
