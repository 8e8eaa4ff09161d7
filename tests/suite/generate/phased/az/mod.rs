//! Phased AZ programs.
//!
//! The body's variables are six slots of its *home*, which is `M`, an object, or `S` in a function:
//! the inputs 1, 2 and 3, the counters 4 and 5 of inner loops, and a spare. The rest are in `M`:
//!
//! | slots | what they hold |
//! |---|---|
//! | 10, 11, 12 | a result, a sum, and a result that is cut down and so may be read again |
//! | 13, 14, 15 | the round's number, a divisor that is never zero, an int that seldom changes |
//! | 16 to 23 | the driver's functions and counts, and a home |
//! | 8, 9, 24 to 59, 101 to 117 | the features' |
//!
//! Templates name their places, as `P{name}` and `J{name}`, and the jumps are counted afterwards.
//! A jump goes to the next place of its name, or if none follows, back to the last.

mod features;
mod objects;

use super::COMMON;
use super::grammar::{self, Rules};

pub fn program(seed: u64, rounds: u32) -> String {
    let core = [COMMON, PHASES, STATEMENTS, EXPRESSIONS];
    count_jumps(&grammar::write(seed, rounds, &core, features::ALL))
}

fn count_jumps(text: &str) -> String {
    // Every other piece is a name, and the piece before it ends in its `P` or `J`.
    let pieces: Vec<&str> = text.split(['{', '}']).collect();
    let is_place = |pair: &&[&str]| pair[0].ends_with('P');
    let places: Vec<&str> = pieces.chunks(2).filter(is_place).map(|pair| pair[1]).collect();
    let (mut counted, mut passed) = (String::new(), 0);
    for pair in pieces.chunks(2) {
        counted += pair[0];
        if is_place(&pair) {
            passed += 1;
        } else if let Some(name) = pair.get(1) {
            let (behind, ahead) = places.split_at(passed);
            let forwards = ahead.iter().position(|place| place == name).map(|it| ("", it));
            let backwards =
                || behind.iter().rev().position(|place| place == name).map(|it| ("-", it));
            let (sign, skipped) = forwards.or_else(backwards).expect("a jump has a place");
            counted += &format!("{sign}{}", skipped + 1);
        }
    }
    counted
}

const PHASES: Rules = &[
    (
        "program",
        &["MA16 G F R1 G SA1 R1 G 32KZ E
          |[setup all]
          |MA17 G F
          |  [report all]
          |  R1 G 10KZ
          |E
          |[driver]
          |[farewell all]"],
    ),
    ("farewell", &[""]),
    // A digit completes these. `MA6` makes slots on both sides of 64.
    ("top", &["MA", "MA", "MA", "MA6", "MA20", "MA23A"]),
    ("home", &["[top once]"]),
    ("self", &["SA"]),
    (
        "setup",
        &["[home]1 G [tame] [home]2 G [tame] [home]3 G [resident] [home]4 G 0 \
           MA10 G 0 MA11 G 0 MA12 G 1 MA13 G 0 MA14 G [1..9] MA15 G [resident]"],
    ),
    ("report", &["V(MA16 K MA10) V(MA16 K MA11) V(MA16 K MA12) MA11 G 0"]),
    (
        "driver",
        &[
            // The body is a function, which the later phases also call from outside any loop.
            "MA18 G F
            |  [step_body return=function_return]
            |E
            |MA19 G F P{run}
            |  [next_round] I SA2 T [stir] E
            |  [keep_step]
            |I SA1 G V(B2 K SA1 K 1) T J{run} E E
            |[schedule later=stepped_phase]",
            // The body is in a function's loop, which each phase enters anew.
            "MA19 G F MA20 G SA1 MA21 G SA2 P{run}
            |  [next_round] I MA21 T [stir] E
            |  [body return=run_return]
            |P{next} I MA20 G V(B2 K MA20 K 1) T J{run} E E
            |[schedule]",
            // The same, with variables of its own.
            "MA19 G F MA20 G SA1 MA21 G SA2 SA1 G [home]1 SA2 G [home]2 SA3 G [home]3 SA4 G 0 P{run}
            |  [next_round] I MA21 T [stir home=self] E
            |  [body home=self return=run_return]
            |P{next} I MA20 G V(B2 K MA20 K 1) T J{run} E E
            |[schedule]",
            // The phases change while one loop is running.
            "MA20 G 0 MA22 G 0
            |P{next} I MA20 Q 0 T
            |  V MA17 MA22 G V(B1 K MA22 K 1)
            |  [schedule phase=case run=allow]
            |  I MA20 Q 0 T J{end} E
            |E
            |MA20 G V(B2 K MA20 K 1) [next_round] I V(B6 K MA22 K 4) T [stir] E
            |[body]
            |J{next} P{end}",
        ],
    ),
    ("step_body", &["[body]\n[term]", "[body home=self]\n[term home=self]"]),
    ("step", &["V(MA18 K [home]1 K [home]2 K [home]3 K 0)"]),
    ("keep_step", &["MA10 G [step]", "MA11 G V(B1 K [step] K MA11)"]),
    ("next_round", &["MA13 G V(B1 K MA13 K 1)\n[touches]"]),
    ("stepped_phase", &["[phase]", "[changes] V(MA16 K [step]) V MA17"]),
    ("phase", &["[changes] [run]"]),
    ("case", &["I MA22 Q [ordinal] T [changes] [run] E"]),
    ("run", &["V(MA19 K [run_for] K [is_stirred]) V MA17"]),
    ("is_stirred", &["0"]),
    ("yes", &["1"]),
    ("allow", &["MA20 G [run_for]"]),
    ("other_kind", &["[input] G [big]", "[home]1 G [big] [home]2 G -[big] [home]3 G [big]"]),
    ("touch", &["[home]1 G [home]1 [home]2 G [home]2 [home]3 G [home]3 MA14 G MA14"]),
    ("calm", &["[home]1 G [tame] [home]2 G [tame]"]),
    ("stir", &["", "[home]1 G [drift]", "[home]1 G [drift] [home]2 G [drift]"]),
    ("drift", &["V(B5 K MA13 K [2..9])", "V(B1 K MA13 K [tame])", "V(B2 K V(B5 K MA13 K 7) K 3)"]),
    ("changes_of_inputs", &["[home]1 G [wild] [home]2 G [wild]"]),
    ("wild", &["[edge]"]),
    (
        "change",
        &["[input] G [edge]", "MA14 G [nonzero_edge]", "MA15 G [edge]", "MA11 G [word_edge]"],
    ),
    ("fatal", &["[input] G Z", "[input] G 1K2", "MA14 G 0"]),
    ("resident", &["[tame]", "[tame]", "[edge]", "[big]"]),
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
            "[home]5 G [trips] P{outer[id]}
            |  [counted]
            |I [home]5 G V(B2 K [home]5 K 1) T J{outer[id]} E",
        ],
    ),
    (
        "counted",
        &[
            "[home]4 G 0 P{top[id]}
            |  [plains exit=loop_exit]
            |P{again} I V(B6 K ([home]4 G V(B1 K [home]4 K 1)) K [trips]) T J{top[id]} E P{out}",
            "[home]4 G 0 P{top[id]} I [home]4 Q [trips] T J{out} E [home]4 G V(B1 K [home]4 K 1)
            |  [plains exit=loop_exit]
            |P{again} J{top[id]} P{out}",
        ],
    ),
    (
        "plain",
        &[
            "[simple]",
            "[simple]",
            "[simple]",
            "I [test] T [simple] E",
            "I [test] T [simple] N [simple] E",
            "I [test] T [exit] E",
        ],
    ),
    ("accumulate", &["MA11 G V(B1 K MA11 K [input])"]),
    ("exit", &["[return]"]),
    ("plains", &["[plain 1-4]", "[accumulate]\n[plain 1-2]"]),
    ("loop_exit", &["J{out}", "J{again}", "[return]"]),
    ("return", &["J{next}"]),
    ("run_return", &["J{next}", "Y [term]"]),
    ("function_return", &["Y [term]"]),
    (
        "simple",
        &[
            "MA10 G [value]",
            "[accumulate]",
            "MA11 G V(B1 K MA11 K [value])",
            "MA12 G V(B5 K V(B1 K V(B3 K MA12 K [small]) K [term]) K [modulus])",
        ],
    ),
];

const EXPRESSIONS: Rules = &[
    ("input", &["[home]1", "[home]1", "[home]2", "[home]2", "[home]3"]),
    ("natural", &["MA13", "[home]4", "[small]"]),
    ("atom", &["[input]", "[input]", "[input]", "[natural]", "[rare_atom]"]),
    ("rare_atom", &["MA12", "MA14", "MA15", "[edge]", "[small]"]),
    ("operator", &["B1", "B1", "B2", "B3"]),
    (
        "term",
        &[
            "[atom]",
            "V([operator] K [atom] K [atom])",
            "V([operator] K [input] K [small])",
            "V(B[4..5] K [atom] K [divisor])",
        ],
    ),
    // These hold only once a loop has run for a while.
    ("late_test", &["MA20 Q 1", "[home]4 Q [1..2]"]),
    ("divisor", &["MA14", "MA14", "[1..9]", "[nonzero_edge]"]),
    ("value", &["[term]", "V([operator] K [term] K [term])", "V(B[4..5] K [term] K [divisor])"]),
    (
        "test",
        &[
            "V(B6 K [input] K [small])",
            "V(B6 K [term] K [term])",
            "[term] Q [atom]",
            "V(B5 K MA13 K [2..5])",
            "N [term]",
            "[late_test]",
            "MA13 Q 1",
        ],
    ),
];
