//! `--trace` and `:trace`: what they say, and that they change nothing else.

use crate::generate;
use crate::support::{Outcome, banter, project, with_file};

/// Both streams in one, as on a terminal.
fn transcript(name: &str, options: &str) -> String {
    let mut shell = assert_cmd::Command::new("sh");
    let script = format!("\"$0\" --trace {options} \"$1\" 2>&1");
    shell.current_dir(project().join("tests/traces"));
    Outcome::of(shell.args(["-c", &script, env!("CARGO_BIN_EXE_banter"), name])).output
}

#[test]
fn each_language_is_traced_in_its_own_terms() {
    for name in ["counting.fet", "calls.gs", "tasks.az", "sums.erg"] {
        let trace = transcript(name, "");
        assert_eq!(trace, transcript(name, "--jit eager"));
        insta::assert_snapshot!(name, trace);
    }
}

#[test]
fn a_trace_changes_no_output_and_no_status() {
    let generators = [
        ("a.gs", generate::gscript::program as fn(u64) -> String),
        ("a.az", generate::az::program),
        ("a.fet", generate::fetlang::program),
    ];
    for (name, program) in generators {
        for program in (0..6).map(program) {
            let [plain, traced] =
                [&["run"][..], &["run", "--trace"]].map(|it| with_file(it, name, &program));
            assert_eq!((traced.status, traced.output), (plain.status, plain.output), "{program}");
            assert!(traced.errors.contains('→'), "{program}");
        }
    }
}

#[test]
fn a_program_that_is_not_traced_has_no_tracepoints() {
    let mut command = banter();
    command.args(["dump", "--stage", "ir"]).arg(project().join("examples/picnic.banter"));
    let listing = Outcome::of(&mut command).output;
    assert!(listing.contains("Return") && !listing.contains("Trace"), "{listing}");
}

#[test]
fn deep_calls_are_numbered_and_control_characters_escaped() {
    let program = ">implying f isn't >function{n} n is 0 TIER: \"\u{1b}\" SHIT TIER: \"\" + >f n - 1; 100% accurate >f 50";
    let errors = with_file(&["--no-warnings", "--trace"], "a.gs", program).errors;
    assert!(errors.contains("[51] f, with n → 0") && !errors.contains('\u{1b}'), "{errors}");
}

#[test]
fn long_names_are_cut() {
    for (file, program) in [
        ("a.gs", ">implying @ isn't >function{p@} p@ >@ 1"),
        ("a.fet", "Lick @ Have her lick Ben If @ is Ben Lick Ben More please"),
        ("a.erg", "Let us consider @, an Intellectual, who finds herself worth 1 unit."),
    ] {
        let program = program.replace('@', &format!("Z{}", "o".repeat(5_000)));
        let outcome = with_file(&["--no-warnings", "--trace"], file, &program);
        assert_eq!(outcome.status, Some(0), "{}", outcome.errors);
        assert!(outcome.errors.contains("o… →"), "{}", outcome.errors);
        assert!(outcome.errors.lines().all(|line| line.len() < 400), "{file}");
    }
}

#[test]
fn a_traced_deadlock_is_still_found() {
    let outcome = with_file(&["--trace"], "a.az", "MA1 G F MA2 G 1 Z E  W V MA1");
    assert!(outcome.errors.contains("error: deadlock"), "{outcome:#?}");
}

#[test]
fn the_prompt_traces_earlier_functions_even_when_they_are_compiled() {
    let session = |lines: &str| {
        let start = ">implying f isn't >function{n} n * 2\n>f 1\n>f 2\n";
        Outcome::of(banter().args(["--jit", "eager"]).write_stdin(format!("{start}{lines}")))
    };
    let once = session(":trace >f 3\n>f 4\n");
    assert_eq!(once.output, "2\n4\n6\n8\n");
    assert!(once.errors.contains("f, with n → 3") && !once.errors.contains("n → 4"), "{once:#?}");

    let switched = session(":trace on\n>f 3\n:reset\nLick Odile\n:trace\nLick Rex\n").errors;
    assert!(switched.contains("gives 6") && switched.contains("Odile → one"), "{switched}");
    assert!(!switched.contains("Rex"), "{switched}");

    let after = session(":trace >f 3\n>f 4\n>f 5\n:jit\n").output;
    assert!(after.contains("Compiled:"), "{after}");
}
