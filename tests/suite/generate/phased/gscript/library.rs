//! The feature that uses `>lurk moar`.

use super::Rules;

/// `xs` and `ys` hold numbers and are never empty, `bag` holds anything, and `ix` is an index that
/// a phase may take out of range. What is stored is small or an input, so items do not grow.
pub const LISTS: Rules = &[
    (
        "only program",
        &[
            ">lurk moar\n[whole]",
            ">lurk moar\n>implying main isn't >function{} {\n|  [whole]\n}\n>main",
        ],
    ),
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
