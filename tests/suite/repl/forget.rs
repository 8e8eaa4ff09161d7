//! `:forget`, and the errors that offer it.

use super::{piped, piped_in};
use crate::cli::{assert_prints, assert_refused};
use crate::support::{JIT_MODES, Outcome, banter, with_file};

const ADA: &str = "Let us consider Ada, an Intellectual, who finds herself worth 5 units.\n";
const NOTHING: &str = "There are no variables yet.\n";
const OBEDIENCE: &str = "(I have a fetish for obedience)\n";

/// Runs the lines in every JIT mode, which must all agree.
fn in_every_mode(lines: &str) -> Outcome {
    let [off, auto, eager] = JIT_MODES.map(|mode| piped(format!(":jit {mode}\n{lines}")));
    assert_eq!(off, auto);
    assert_eq!(off, eager);
    off
}

#[test]
fn every_kind_of_variable_goes() {
    for (made, name) in [
        (">implying x isn't 1\n", "x"),
        (">implying x\n", "x"),
        (">implying big_top isn't 1\n", "Big Top"),
        ("Lick Captain Holt\n", "captain   HOLT"),
        ("Lick Captain Holt\n", "captain_holt"),
        ("Make Ann moan \"a\"\n", "`Ann`"),
        (&format!("{OBEDIENCE}Make Log serve \"log.txt\"\n"), "log"),
        ("Bind Knot to \"ab\"\n\n", "Knot"),
        (ADA, "Ada"),
        (&format!("{ADA}Have Ada lick Bo\nHave her lick Cy\n:forget Bo\n:forget Cy\n"), "ada"),
        ("MA1 G 1\n", "MA1"),
        ("MA1 G 1\n", "m1"),
        ("MA100000 G 1\n", "MA100000"),
    ] {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join("log.txt"), "").unwrap();
        let outcome = piped_in(folder.path(), &[], &format!("{made}:forget {name}\n:vars"));
        assert_eq!((outcome.status, &*outcome.output), (Some(0), NOTHING), "{made}{outcome:#?}");
    }
}

#[test]
fn a_name_starts_again_with_another_type_gender_worth_or_arity() {
    let prints = |lines: &str, output: &str| {
        let outcome = piped(lines);
        assert_eq!((outcome.status, &*outcome.output), (Some(0), output), "{outcome:#?}");
    };
    prints("Make Ann moan \"a\"\n:forget Ann\nLick Ann\nAnn", "one\n");
    prints("Lick Ann\nLick him\n:forget Ann\nLick Ann\nLick her\nAnn", "two\n");
    prints("Lick Bo\nLick Ann\n:forget Ann\nLick her\nher", "her means Bo: two\n");
    prints(&format!("{ADA}:forget Ada\n{}ada", ADA.replace('5', "6")), "6\n");
    prints(&format!("{ADA}:forget Ada\nLick Ada\nAda"), "one\n");
    prints("MA1 G 1\n:forget M1\nMake M1 moan \"a\"\n>mfw m1", "a\n");
    prints(
        ">implying f isn't >function{a b} a\n:forget f\n>implying f isn't >function{a} a\n>add >f 1 2",
        "3\n",
    );
    prints(
        "(I have a fetish for fractions)\n:forget fetish for fractions\nMake Ann moan Bo\n>mfw >length ann",
        "0\n",
    );
}

#[test]
fn a_gender_alone_can_be_forgotten() {
    let slave = "Make slave scream \"a\"\nMake him scream \"b\"\n:forget slave\n";
    assert_prints(
        piped(format!("{slave}Make slave scream \"c\"\nMake her scream \"d\"")),
        "a\nb\nc\nd\n",
    );
    let shared =
        ">implying n isn't 1\nLick n\nLick him\n:forget fetlang n\nLick n\nLick her\n>mfw n";
    assert_prints(piped(shared), "5\n");
}

#[test]
fn a_built_in_comes_back() {
    for (start, name, call, result) in [
        ("", "add", ">add 1 2", "3"),
        (">lurk moar\n", "char", ">char 65", "A"),
        (">lurk moar\n", "max", ">max 1 2", "2"),
    ] {
        for verb in ["isn't", "wasn't"] {
            let operands = if name == "char" { "a" } else { "a b" };
            let outcome = in_every_mode(&format!(
                "{start}>implying {name} {verb} >function{{{operands}}} 9\n\
                 >implying f isn't >function{{}} {call}\n>mfw >f\n>mfw >f\n\
                 :forget {name}\n>mfw >f\n>mfw {call}"
            ));
            assert_eq!(outcome.output, format!("9\n9\n{result}\n{result}\n"), "{outcome:#?}");
        }
    }
}

#[test]
fn an_older_function_misses_the_variable_and_then_finds_the_new_one() {
    let makers = [">implying m1 isn't 5\n", "Lick M1 five times\n", "MA1 G 5\n"];
    let functions = ">implying read isn't >function{} m1\n\
        >implying raise isn't >function{} { >implying m1 wasn't m1 + 1 }\n\
        >implying clear isn't >function{} { >implying m1 wasn't 0 }\n";
    let hot = "{ >implying i isn't 0  >bump i < 3000 { >raise  >implying i wasn't i + 1 } }\n>mfw >read\n";
    for first in makers {
        for second in makers {
            let lines = format!(
                "{first}{functions}{hot}:forget m1\n>read\n>clear\n>read\n{second}{hot}>clear\n>mfw m1"
            );
            let outcome = in_every_mode(&lines);
            assert_eq!(outcome.output, "3005\n3005\n0\n", "{lines}{outcome:#?}");
            assert_eq!(outcome.errors.matches("error: there is no variable named `m1`").count(), 3);
        }
    }
    let constant = format!(
        "{ADA}>implying f isn't >function{{}} ada\n>f\n:forget Ada\n>f\nMake Ada moan \"a\"\n>mfw >f"
    );
    let outcome = in_every_mode(&constant);
    assert_eq!(outcome.output, "5\na\n");
    assert_refused(&outcome, 1, &["no variable named `ada`"]);
}

#[test]
fn a_bound_variable_outlives_what_it_stands_for() {
    for (made, problem) in [
        ("Lick Ann", "`Ann`, which has been forgotten"),
        (">implying Ann isn't 1", "`Ann`, which has been forgotten"),
        ("Make Ann moan \"ab\"", "a link that is not there"),
    ] {
        let outcome =
            in_every_mode(&format!("{made}\nBind Knot to Ann\n\n:forget Ann\nLick Knot\n:vars"));
        assert_refused(&outcome, 1, &[problem]);
        assert!(
            outcome.output.contains("(no value)") && !outcome.output.contains("Ann"),
            "{outcome:#?}"
        );
    }
}

#[test]
fn the_memory_becomes_free() {
    let fill = |name: &str| {
        format!(
            ">implying {name} isn't >list\n\
             >bump (>length {name}) < 500000 >push {name} >length {name}\n"
        )
    };
    let run = |forget: &str| {
        let round =
            |it| format!("{}{}", fill(&format!("x{it}")), forget.replace('#', &format!("x{it}")));
        let lines = format!(">lurk moar\n{}", (0..12).map(round).collect::<String>());
        Outcome::of(banter().args(["repl", "--max-memory", "32M"]).write_stdin(lines))
    };
    assert_refused(&run(""), 1, &["memory"]);
    assert_prints(run(":forget #\n"), "");
}

#[test]
fn namesakes_go_together_unless_the_spelling_or_a_language_chooses() {
    let both = "Lick Ann\n>implying ann isn't 7\n";
    let outcome = piped(format!("{both}:forget ann\n:vars"));
    assert_eq!(outcome.output, NOTHING);
    assert_refused(&outcome, 0, &["Forgot `Ann` in Fetlang and `ann` in /g/script"]);
    assert_prints(piped(format!("{both}:forget gscript ann\n>mfw ann")), "1\n");
    assert_prints(piped(format!("{both}:forget Ann\nMake slave scream Ann")), "seven\n");

    let cases = ">implying ab isn't 1\n>implying AB isn't 2\n";
    assert_prints(piped(format!("{cases}:forget ab\nAB")), "2\n");
    assert_refused(&piped(format!("{cases}:forget Ab")), 1, &["could mean `ab` or `AB`"]);
}

#[test]
fn the_last_value_can_be_forgotten_after_a_variable_that_hides_it() {
    let outcome = piped("6 * 7\n>implying _ isn't 1\n:forget _\n_ + 1\n:forget _\n>mfw _");
    assert_eq!(outcome.output, "42\n43\n");
    assert_refused(&outcome, 1, &["no variable named `_`"]);
}

#[test]
fn a_name_that_cannot_be_forgotten_is_explained() {
    for (lines, advice) in [
        (":forget", "write `:forget NAME`"),
        ("Lick Captain Holt\n:forget captain hlot", "did you mean `Captain Holt`?"),
        (":forget x", "`:vars` lists"),
        ("MA1 G 1\n:forget MA1\n:forget MA1", "no variable called `MA1`"),
        (":forget add", "built into /g/script"),
        (":forget slave", "built into Fetlang"),
        (":forget _", "the last value shown"),
        ("Lick Ann\n:forget her", "is a pronoun"),
    ] {
        assert_refused(&piped(lines), 1, &[advice]);
    }
}

/// Earlier inputs, a later one that fails because of them, and the command that mends it.
fn obstructed() -> Vec<(String, &'static str, &'static str)> {
    let (chain, male) = ("Make Ann moan \"a\"\n", "Lick Ann\nLick him\n");
    let assigns = ">implying f isn't >function{} { >implying ada wasn't 1 }\n";
    [
        (chain, "Lick Ann", "Ann"),
        (chain, "Bind Ann to \"b\"\n", "Ann"),
        (&format!("{chain}Lick Bo\n"), "If Bo is Ann\n  Lick Bo\n", "Ann"),
        (chain, "Let us mash Ann and Ann violently, producing Bo.", "Ann"),
        ("Lick Ann\n", ">implying ann wasn't \"a\"", "Ann"),
        (">implying ann isn't \"a\"\n", "Lick Ann", "ann"),
        (male, "Lick her", "Ann"),
        (male, "Have Ann lick herself", "Ann"),
        ("Make slave moan \"\"\nMake him moan \"\"\n", "Make her moan \"\"", "slave"),
        (
            &format!("{ADA}If Ada is not himself\n  Call safeword\n\n"),
            "Have her lick Bo",
            "fetlang Ada",
        ),
        (ADA, ADA, "Ada"),
        (ADA, "Lick Ada", "Ada"),
        (ADA, ">implying ada wasn't 1", "Ada"),
        (&format!("{assigns}{ADA}"), ">f", "Ada"),
        (&format!("{ADA}Bind Knot to Ada\n\n"), "Lick Knot", "Ada"),
        (&format!("{ADA}>implying Ada isn't 1\n"), "Have Ada lick Bo", "gscript Ada"),
    ]
    .map(|(earlier, failing, name): (&str, _, _)| (earlier.to_owned(), failing, name))
    .into()
}

#[test]
fn an_error_offers_it_where_an_earlier_input_is_in_the_way() {
    for (earlier, failing, name) in obstructed() {
        assert_refused(&piped(format!("{earlier}{failing}")), 1, &[&format!("`:forget {name}`")]);
    }
}

#[test]
fn no_other_error_offers_it() {
    let mixed = format!("#lang ergonomics\n{ADA}#lang fetlang\nLick Ada");
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.banter"), &mixed).unwrap();
    for outcome in [
        with_file(&["run"], "a.banter", &mixed),
        with_file(&["check"], "a.banter", &mixed),
        piped_in(folder.path(), &[], ":load a.banter"),
        piped("Make Ann moan \"a\" Lick Ann"),
        piped("Lick Ann\nLick him Lick her"),
        piped("Lick naughty"),
    ] {
        assert!(outcome.status == Some(1) && !outcome.errors.contains(":forget"), "{outcome:#?}");
    }
}
