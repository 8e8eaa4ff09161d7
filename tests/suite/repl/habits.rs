//! What somebody who knows IPython will try: `_`, sums, and a word alone.

use super::{piped, piped_in};
use crate::cli::{assert_prints, assert_refused};

#[test]
fn the_last_value_is_known_in_every_language_that_can_name_it() {
    assert_prints(
        piped("6 * 7\n>mfw 0\n_ + 1\nMake slave scream _\nB(95KZ)"),
        "42\n0\n43\nforty three\n43\n",
    );
    assert_prints(piped("1K(2KZ)\n_\nL B(95KZ)"), "1K(2KZ)\n1K(2KZ)\n2\n");
    assert_prints(piped(">implying f isn't >function{} _\n1\n>f\nMA1 G 2 MA1\n>f"), "1\n1\n2\n2\n");
    assert_refused(&piped("1\n:reset\n_"), 1, &["`_`"]);
}

#[test]
fn the_last_value_is_a_chain_as_it_was_shown() {
    let input = "Make Rope moan \"a\"\nRope\nHave Rope tie up Rope\nMake slave scream _";
    assert_prints(piped(input), "\"a\"\na\n");
}

#[test]
fn a_variable_of_that_name_comes_before_the_last_value() {
    assert_prints(piped("5\n>implying _ isn't 1\n7\n_\nMake slave scream _"), "5\n7\n1\none\n");
    assert_prints(piped("5\nLick _\n7\nMake slave scream _"), "5\n7\none\n");
    assert_refused(&piped("5\n>implying _ wasn't 1"), 1, &["cannot be changed"]);
}

#[test]
fn a_session_that_used_the_last_value_replays_and_other_files_have_none() {
    let folder = tempfile::tempdir().unwrap();
    let run = |arguments: &[&str], input: &str| piped_in(folder.path(), arguments, input);
    let saved = || std::fs::read_to_string(folder.path().join("s.banter")).unwrap();
    run(&[], "6 * 7\n_ + 1\n>mfw _\nMake slave scream _\n:save s.banter");
    assert!(saved().contains("\n#lang gscript as _\n6 * 7\n"));
    assert_prints(run(&["s.banter"], ""), "43\nforty three\n");
    assert_prints(run(&["check", "s.banter"], ""), "");
    let before = saved();
    assert_prints(run(&[], ":load s.banter\n:save t.banter"), "43\nforty three\n");
    assert_eq!(std::fs::read_to_string(folder.path().join("t.banter")).unwrap(), before);

    run(&[], "6 * 7\n:save s.banter");
    assert_eq!(saved(), "#lang gscript\n6 * 7\n");
    let plain = "#lang gscript\n5\n#lang fetlang\nHave _ lick Ann\nMake slave scream Ann";
    assert_eq!(run(&["-"], plain).output, "zero\n");
}

#[test]
fn arithmetic_is_arithmetic_whatever_came_before() {
    let sums = "10 - 3\n5\n2 * (3 + 4)\n(3 + 4)\nx + 1\nx - x\nN - 1\n(1 +\n1)";
    for before in ["", "MA1 G 1", "Lick Ann", "Hm."] {
        let sums =
            sums.replace("\n", &format!("\n{before}\n")).replace(&format!("+\n{before}"), "+");
        let input = format!(">implying x isn't 1 >implying N isn't 9\n{before}\n{sums}");
        assert_prints(piped(input), "7\n5\n14\n7\n2\n0\n8\n2\n");
        assert_refused(&piped(format!("{before}\n10-3")), 1, &["10 - 3"]);
    }
}

#[test]
fn arithmetic_leaves_other_readings_alone() {
    let fixed = piped(":lang az\n10 - 3");
    assert!(fixed.output == "-3\n" && fixed.errors.contains("V(B2 K 10 K 3)"), "{fixed:#?}");
    assert_prints(piped("MA1 G 1\n5\n1 2"), "5\n12\n");
    assert_prints(piped("Lick 5\n7\n5\n(1)\n(2024-01-02)"), "7\none\n");
}

#[test]
fn a_pronoun_alone_shows_whom_it_means_and_gives_no_gender() {
    assert_prints(
        piped("him\nLick Robin\nhim\nHer\nLick them\ntheir\nit\nitself"),
        "him means nobody yet\nhim means Robin: one\nHer means Robin: one\n\
         their means Robin: two\nit means nobody yet\n\
         itself means the first operand of the statement that it is in\n",
    );
    assert_prints(piped(">implying it isn't 3\nit"), "3\n");
}

#[test]
fn the_last_value_may_be_a_list() {
    let outcome = piped(">lurk moar\n>split \"a b\" \" \"\n>length _\n");
    assert_eq!(outcome.output, "list{\"a\" \"b\"}\n2\n");
}
