//! What the profiler says is slow, why, and what to do about it.

use super::{Report, profile, sample};

impl Report {
    fn finding(&self, kind: &str) -> (u64, &str) {
        let finding = self.list("findings").iter().find(|finding| finding["kind"] == kind);
        let finding = finding.unwrap_or_else(|| panic!("{}", self.outcome.errors));
        (finding["line"].as_u64().unwrap(), finding["message"].as_str().unwrap())
    }

    /// Asserts that some finding on a line has all these words, in its message, reason or advice.
    #[track_caller]
    fn assert_finds(&self, line: u64, words: &[&str]) {
        let says_all = |text: String| words.iter().all(|word| text.contains(word));
        let mut own = self.list("findings").iter().filter(|finding| finding["line"] == line);
        assert!(own.any(|it| says_all(it.to_string())), "{words:?}: {:#}", self.json["findings"]);
    }
}

#[test]
fn findings_name_the_variable_and_the_line() {
    let source = "Lick Limit 200 times\nLick Pile\nLick Slice\nWhile Count is submissive to Limit\n  \
        Worship Pile three times\n  Make Slice moan Count\n  Flog Slice seven times\n  Lick Count";
    let report = profile(&["--jit", "eager"], "pile.fet", source);
    assert_eq!(
        report.finding("big-numbers"),
        (5, "`Pile` outgrew 64 bits; the loop now uses big numbers")
    );
    assert_eq!(report.finding("fractions").0, 7);
    assert!(report.finding("deoptimisation").1.ends_with("so the loop was deoptimised"));
}

#[test]
fn only_an_object_that_is_really_made_is_a_finding() {
    let source =
        "MA1 G 100\nP\nMA2 G (MA1 K 2)A1\nMA3 G MA1 K 2\nMA1 G V(B2 K MA1 K 1)  I MA1 T J-1 E";
    let report = profile(&["--jit", "eager"], "pairs.az", source);
    let allocations =
        report.list("findings").iter().filter(|finding| finding["kind"] == "allocation");
    assert_eq!(allocations.map(|finding| &finding["line"]).collect::<Vec<_>>(), [4]);
}

#[test]
fn a_helper_is_explained_in_the_languages_own_words() {
    let report =
        sample("eager", "split.gs", ">lurk moar\n>bump true\n>split \"tea and cake\" \" \"");
    report.assert_finds(3, &["for `>split", "a new String for each piece", "split it once"]);
    let errors = &report.outcome.errors;
    assert!(errors.contains("\n  why: this operation has no fast path"), "{errors}");
    assert!(errors.contains("\n  try: if the text does not change"), "{errors}");

    let source =
        "Make Rope moan \"1234\"\nWorship Tally\nWhile Tally is Tally\n  Make Tally moan Rope";
    sample("eager", "parse.fet", source)
        .assert_finds(4, &["from a chain's digits", "`moan` the chain"]);

    let source = "MA1 G 1K2K3  MA2 G 1K2K3\nP I MA1 Q MA2 T\nJ-1 E";
    sample("eager", "equal.az", source)
        .assert_finds(2, &["`MA1 Q MA2`", "compares what two objects hold"]);
}

#[test]
fn a_far_slot_is_told_from_an_object_that_grows() {
    let far = "MA1 G 1  MA2 G 1K1\nP MA1 G V(B1 K MA1 K 100003)\nMA2A(MA1) G 1\nJ-1";
    sample("eager", "far.az", far).assert_finds(3, &["hash table", "number the slots closely"]);
    let growing = "P MA2 G 1K1\nMA2A40 G 1  MA2A100 G 1\nJ-1";
    sample("eager", "growing.az", growing).assert_finds(2, &["makes the object longer"]);
}

#[test]
fn time_in_the_interpreter_is_put_down_to_its_cause() {
    let report = sample("off", "spin.az", "MA1 G 1\nP J-1");
    report.assert_finds(2, &["is interpreted", "leave out `--jit off`"]);
}

#[test]
fn a_loop_with_no_slow_path_gets_no_advice() {
    let report =
        sample("eager", "count.az", "MA1 G 0\nP MA1 G V(B5 K V(B1 K MA1 K 1) K 1000)  J-1");
    assert!(report.list("findings").iter().all(|it| it["advice"].is_null()), "{}", report.json);
}

#[test]
fn a_hot_loop_says_whether_it_is_vectorised_and_why_not() {
    let source = |body| {
        format!(
            ">lurk moar\n>implying xs isn't >list\n>bump (>length xs) < 900 >push xs 0.5\n\
            >implying sum isn't 0.0\n>bump true {{ >implying i isn't 0\n\
            >bump i < 900 {{ {body} >implying i wasn't i + 1 }} }}"
        )
    };
    sample("eager", "map.gs", &source("(>put xs i 1.0 - (>get xs i))"))
        .assert_finds(6, &["this loop is vectorised"]);
    sample("eager", "sum.gs", &source(">implying sum wasn't sum + (>get xs i)"))
        .assert_finds(6, &["predicated, but not vectorised", "reordering floats"]);
}

#[test]
fn a_call_says_why_it_is_not_inlined() {
    let source = ">implying down isn't >function{n} n < 1 TIER: 0 SHIT TIER:\n\
        1 + (>down n - 1)\n100% accurate\n>bump true >down 500";
    sample("auto", "down.gs", source).assert_finds(2, &["not inlined", "is recursive"]);

    let source = format!(
        ">lurk moar\n>implying steps isn't >list {}\n>implying i isn't 0\n\
        >bump true {{ >implying step isn't >get steps i % 9\n>implying i wasn't (>step i 1) }}",
        "(>push steps >function{a b} a + b) ".repeat(9)
    );
    sample("auto", "steps.gs", &source).assert_finds(5, &["reaches 9 functions"]);
}

#[test]
fn a_field_that_keeps_changing_its_type_is_found() {
    let source = "MA1 G 1 K (1Q1)  MA2 G 1 K 2\nP MA3 G MA1A1\nMA1A1 G MA1A2  MA1A2 G MA3\nJ-1";
    sample("auto", "swap.az", source).assert_finds(3, &["keeps changing its type"]);
}

#[test]
fn a_routine_finding_is_only_in_the_json() {
    let source =
        ">implying half isn't >function{x} x / 2\n>half 4\n>half 4\n>half 0.5\n>bump true {}";
    let report = sample("eager", "once.gs", source);
    let own = report.list("findings").iter().find(|it| it["kind"] == "deoptimisation");
    assert_eq!(own.unwrap()["routine"], true);
    let shown = format!("{}{}", report.outcome.errors, report.page()["findings"]);
    assert!(!shown.contains("deoptimised") && !shown.contains("more, which"), "{shown}");
}

#[test]
fn code_that_keeps_meeting_new_types_is_not_routine() {
    let source = ">implying sum isn't >function{a b c d e} a + b + c + d + e\n".to_owned();
    let call = |floats| {
        let operands = "0.5 ".repeat(floats) + &"1 ".repeat(5 - floats);
        format!(">sum {operands}\n").repeat(100)
    };
    let source = source + &(0..=5).map(call).collect::<String>();
    let errors = profile(&["--jit", "eager"], "restless.gs", &source).outcome.errors;
    assert!(errors.contains("deoptimised") && errors.contains("try: keep the values"), "{errors}");
}

#[test]
fn findings_with_something_to_try_come_first() {
    // The join costs more than the split, but only the split has advice.
    let source =
        ">lurk moar\n>implying text isn't \"tea and cake and tea and cake and tea and cake\"
        >bump true { >implying i isn't 0
            >bump i < 2000 >implying i wasn't i + 1 + i % 3 / 2
            >split text \" \"
            >bump i < 2060 { >implying both isn't text + text  >implying i wasn't i + 1 } }";
    let report = sample("eager", "ranks.gs", source);
    let notable = report.list("findings").iter().filter(|it| it["routine"] == false);
    let mut lacks_advice: Vec<_> = notable.map(|it| it["advice"].is_null()).collect();
    lacks_advice.dedup();
    assert_eq!(lacks_advice, [false, true], "{}", report.outcome.errors);
    assert!(report.outcome.errors.contains("line 4: this loop is"), "{}", report.outcome.errors);
}
