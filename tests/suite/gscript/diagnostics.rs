//! What each mistake is told.

use crate::support::with_file;

/// Each program, followed by what `errors_of` it gives.
fn transcript(programs: &[&str], errors_of: impl Fn(&str) -> String) -> String {
    programs.iter().map(|source| format!("{source}\n-----\n{}\n", errors_of(source))).collect()
}

fn check(source: &str, status: i32) -> String {
    let outcome = with_file(&["check"], "test.gs", source);
    assert_eq!(outcome.status, Some(status), "{source}");
    outcome.errors
}

fn failure(source: &str) -> String {
    let outcome = with_file(&["run", "--allow", "unused_result"], "test.gs", source);
    assert_eq!(outcome.status, Some(1), "{source}");
    outcome.errors
}

#[test]
fn words() {
    let programs = [
        ">mfw 1+2",
        ">mfw 3rd",
        ">mfw \"open\n\n",
        ">mfw \"a\\qb\"",
        "I'd like to interject: GNU/Linux\n>mfw 1",
    ];
    insta::assert_snapshot!(transcript(&programs, |source| check(source, 1)));
}

#[test]
fn syntax() {
    let programs = [
        ">implying sage isn't 1",
        ">implying x isn't\n\n",
        "x wasn't 1",
        "> mfw 1",
        ">mfw 1\n+ 2",
        ">mfw (- 1)",
        ">mfw 1 < 2 < 3",
        ">mfw (1 + 2\n>mfw 3",
        "{ >mfw 1 }}",
        ">+ 1 2",
        ">function{a, b} a",
        ">function{ >mfw 1 }",
        ">function(a, a) a",
        "yes TIER: >mfw 1\n",
        "yes TIER: >mfw well done 100% accurate",
        "yes\nTIER: 1 100% accurate",
        "yes TIER: no TIER: 1 100% accurate 100% accurate",
        "furthermore, >mfw 1",
        "sage\n>bump yes >function noko\n>this",
    ];
    insta::assert_snapshot!(transcript(&programs, |source| check(source, 1)));
}

#[test]
fn operand_counts() {
    let programs =
        [">mfw >add 1\n", ">add 1\n>implying x", ">function{f} { >add >f 1 >f 2 }", ">mfw 1 2;"];
    insta::assert_snapshot!(transcript(&programs, |source| check(source, 1)));
}

#[test]
fn warnings() {
    let programs = [
        ">implying x isn't 1\n>mfw 1 x\n>mfw 2 \"b\"",
        ">implying score isn't 1\nyes TIER:\n  >mfw scroe\n100% accurate",
        "yes TIER: forever alone 100% accurate\n>function{x} x",
    ];
    insta::assert_snapshot!(transcript(&programs, |source| check(source, 0)));
}

#[test]
fn names() {
    let programs = [
        ">implying foo isn't 1\n>mfw 1 + foor",
        ">implying a isn't 1\n>implying b isn't a+a",
        ">mfw hello there",
        "implying",
        "{ >implying inner isn't 1 }\n>mfw inner",
        ">implying early isn't >function{} late\n>early\n>implying late isn't 1",
        ">implying count wasn't 1",
        "{ >implying x\n>mfw x }",
    ];
    insta::assert_snapshot!(transcript(&programs, failure));
}

#[test]
fn values() {
    let programs = [
        ">mfw \"a\" + 1",
        ">mfw yfw * 2",
        ">mfw \"a\" < 1",
        ">mfw 1 % 0",
        ">not 0",
        ">and yes 1",
        ">length 12",
        ">pow \"a\" 2",
        ">rune \"tea\" 3",
        ">round NaN",
        ">int \"twelve\"",
        ">int >yfw",
        ">float \"inf\"",
        ">bool 1",
        ">bump 1 sage",
        ">\"text\"",
    ];
    insta::assert_snapshot!(transcript(&programs, failure));
}

#[test]
fn calls() {
    let programs = [
        ">implying one isn't >function{x} x\n>(one) 1 2",
        ">implying apply isn't >function{f x} >f x\n>apply sqrt \"four\"",
        ">implying inner isn't >function{n} 1 / n\n\
         >implying outer isn't >function{n} 1 + >inner n\n\
         >implying i isn't 50\n>bump yes { >outer i >implying i wasn't i - 1 }",
    ];
    insta::assert_snapshot!(transcript(&programs, failure));
}
