//! Each kind of mistake, with all that is said about it.

use crate::support::with_file;

fn report(command: &str, programs: &[&str]) -> String {
    let errors = programs.iter().map(|program| with_file(&[command], "a.fet", program).errors);
    errors.inspect(|errors| assert!(!errors.is_empty())).collect::<Vec<_>>().join("\n")
}

#[test]
fn words() {
    insta::assert_snapshot!(report(
        "check",
        &[
            "Lick Ann)",
            "Make slave scream \"hello\nMake slave scream \"again\"",
            "Make slave scream \"hello\nMake slave scream \"again",
            "Make slave scream \"\\q \\400\"",
            "( I have a fetish for knitting)\n(or (I have a fetish for fraction))",
            "(I have a fetish for obedience)\nMake slave serve Path",
            "Bind Knot to Rope\n    Bind Knot to Cord\n        Lick Knot",
            "(I have a fetish for obediance, knitting)",
            "Make slave scream 'hello'",
            "Lick Ann\nSpank his",
            "Lick Ann two three times\nLick Ann one thousand two million times\nLick Ann hundred times",
        ]
    ));
}

#[test]
fn statements() {
    insta::assert_snapshot!(report(
        "check",
        &[
            "Lik Ann five times",
            "Ann is Ben",
            "Have Ann lik Ben\nLick Cy",
            "Have Path obey Note",
            "Make Log serve \"log.txt\"",
            "Make slave screem \"hi\"",
            "Have Ann lick\n\n",
            "Lick Ann five",
            "Lick Ann fiev times",
            "Lick Ann 2.5 times",
            "Make Ann moan five",
            "If Ann is zero\n    Lick Ann",
            "If Ann is dominant toward Ben\n    Lick Ann",
            "While Ann is submisive to Ben\n    Lick Ann",
            "Have \"x\" tie up Rope",
            "Lick Time",
            "Bind Knot Rope",
            "If Ann is Ben\n    Lick Cy\n  Otherwise\n    Lick Dee",
            "Scream slave",
            "Make Ann lick Ben",
        ]
    ));
}

#[test]
fn pronouns() {
    insta::assert_snapshot!(report(
        "check",
        &[
            "Lick her",
            "Have Rufus lick him",
            "Have Rufus lick himself\nSpank her boots",
            "Have Rufus lick himself\nHave Rufus lick herself",
            "Have Naughty worship itself",
            "Lick Rufus\nSpank himself",
        ]
    ));
}

#[test]
fn types_and_permissions() {
    insta::assert_snapshot!(report(
        "check",
        &[
            "Lick Rufus\nMake Odile moan Rufus\nLick Odile",
            "Lick Rufus\nHave Rufus hogtie Rufus",
            "Lick Rufus\nMake Rope moan\nIf Rufus is Rope\n    Lick Rufus",
            "Make Rope moan\nHave Rope torture Byte",
            "Lick slave",
            "Lick Knot\nBind Knot to Rope",
            "Lick Naughty",
            "Bind Knot to Naughty\n    Lick Knot",
            "Make Mistress moan",
            "Make Odile moan slave",
        ]
    ));
}

#[test]
fn warnings() {
    insta::assert_snapshot!(report("check", &["If Ann is Ben Lick Cy", "Make Rope moan\nLik Ann"]));
}

#[test]
fn at_run_time() {
    insta::assert_snapshot!(report(
        "run",
        &[
            "Flog Ann zero times",
            "Lick Ann infinity times\nWorship Ann zero times",
            "Lick Ann infinity times\nHave Ann spank herself",
            "Tickle Ann zero times",
            "Tickle Ann one over two times",
            "Lick Ann infinity times\nHave Ann hogtie slave",
            "Make Rope moan \"a\"\nBind Knot to Rope\n    Make Rope moan\n    Have Knot lick Sum",
            "Have Log torture Byte",
            "(I have a fetish for obedience)\nMake Log serve \"absent.txt\"",
            "(I have a fetish for assertiveness)\nMake Ann scream\nHave Ann assert equality with Ben",
            "(I have a fetish for assertiveness)\nLick Ben\nHave Ann assert dominance over Ben",
        ]
    ));
}
