//! `--trace` and `:trace`: what they say, and that they change nothing else.

use crate::cli::assert_refused;
use crate::generate;
use crate::support::{JIT_MODES, Outcome, banter, project, with_file};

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

/// Runs a /g/script program with these options, and without warnings about it.
fn traced(options: &[&str], program: &str) -> Outcome {
    with_file(&[&["--no-warnings"], options].concat(), "a.gs", program)
}

#[test]
fn the_last_lines_are_those_of_the_whole_trace() {
    for name in ["counting.fet", "calls.gs", "tasks.az", "sums.erg"] {
        let errors = |options: &[&str]| {
            let mut command = banter();
            command.current_dir(project().join("tests/traces")).env("BANTER_GC_STRESS", "1");
            Outcome::of(command.args(options).arg(name)).errors
        };
        let (whole, error) = (errors(&["--trace"]), errors(&[]));
        let lines: Vec<_> = whole.strip_suffix(&error).unwrap().split_inclusive('\n').collect();
        for count in [1, 2, lines.len() - 2] {
            let left_out = lines.len() - count;
            let shown = errors(&["--trace-last", &count.to_string()]);
            let (heading, rest) = shown.split_once('\n').unwrap();
            assert!(heading.starts_with(&format!("… {left_out} earlier line")), "{heading}");
            assert_eq!(rest, lines[left_out..].concat() + &error, "{name}");
        }
        assert_eq!(errors(&["--trace-last", "99999999999999999999999"]), whole, "{name}");
    }
}

#[test]
fn the_last_lines_show_values_as_they_were() {
    let program = ">lurk moar  >implying xs isn't >list  >implying i isn't 0
        >implying nothing isn't >function{} { forever alone }
        >bump i < 40 {
            >push xs i; >pop xs; >push xs i % 2; >nothing
            >implying text isn't \"n\" + (>string i)  >implying big isn't i * 100000000000000000000
            >implying i wasn't i + 1
        }";
    let errors = |options: &[&str]| {
        let mut command = banter();
        command.env("BANTER_GC_STRESS", "1").args(["--no-warnings", "--lang", "gscript"]);
        Outcome::of(command.args(options).args(["-e", program])).errors
    };
    let (whole, tail) = (errors(&["--trace"]), errors(&["--trace-last", "300"]));
    let (heading, tail) = tail.split_once('\n').unwrap();
    assert!(heading.contains(&format!(" {} earlier", whole.lines().count() - 300)), "{whole}");
    assert!(whole.ends_with(tail) && tail.contains("text → \"n20\""), "{tail}");
}

#[test]
fn the_last_lines_come_before_a_limit_and_take_no_more_room_than_they_need() {
    let endless = ">implying i isn't 0\n>bump true >implying i wasn't i + 1";
    let errors = traced(&["--trace-last", "2", "--timeout", "0.3"], endless).errors;
    let (trace, error) = errors.split_once("error: ").unwrap();
    assert!(trace.lines().count() == 3 && error.contains("time limit"), "{errors}");

    let long = ">implying i isn't 0\n>bump i < 300000 >implying i wasn't i + 1";
    let outcome = traced(&["--trace-last", "2", "--max-memory", "1M"], long);
    assert!(outcome.status == Some(0) && outcome.errors.contains("i → 300000"), "{outcome:#?}");
    assert_eq!(traced(&["--trace-last", "0"], long).status, Some(2));
}

const TWO_FUNCTIONS: &str = ">implying double isn't >function{n} n * 2
>implying next isn't >function{n} (>double n) + 1
>implying unused isn't >function{n} n
>implying i isn't 0
>bump i < 3000 { >next i  >implying i wasn't i + 1 }";

#[test]
fn one_function_is_traced_while_the_rest_is_compiled() {
    for mode in JIT_MODES {
        let errors = traced(&["--trace-in", "double", "--jit", mode], TWO_FUNCTIONS).errors;
        assert_eq!(errors.lines().count(), 6000);
        assert!(errors.lines().all(|line| line.starts_with("a.gs:1 ")), "{mode}");
    }
    let options = ["--trace-in", "double", "--trace-last", "1", "--jit", "eager", "--stats"];
    let errors = traced(&options, TWO_FUNCTIONS).errors;
    assert!(errors.contains("5999 earlier") && errors.contains("gives 5998"), "{errors}");
    assert!(errors.contains("compiled loop") && !errors.contains("`double`"), "{errors}");

    let errors = traced(&["--trace-in", "double", "--trace-in", "next"], TWO_FUNCTIONS).errors;
    assert_eq!(errors.lines().count(), 15000);
}

#[test]
fn an_az_function_goes_by_either_of_its_names() {
    let program = "MA1 G F Y SA1 E  MA2 G F Y V(MA1 K 5) E  R1 G V MA2";
    let [own, shared] = ["MA1", "M1"].map(|it| with_file(&["--trace-in", it], "a.az", program));
    assert!(own.errors.contains("MA1, with SA1 → 5") && !own.errors.contains("MA2"), "{own:#?}");
    assert_eq!(own, shared);
}

#[test]
fn a_function_without_a_trace_is_explained() {
    let refused =
        |name, words| assert_refused(&traced(&["--trace-in", name], TWO_FUNCTIONS), 2, words);
    refused("duoble", &["no function called `duoble`", "did you mean `double`?"]);
    refused("i", &["`double`, `next` and `unused`"]);
    assert_refused(&traced(&["--trace-in", "unused"], TWO_FUNCTIONS), 0, &["not been called"]);
    assert_refused(&with_file(&["--trace-in", "f"], "a.fet", "Lick Rex"), 2, &["`--trace`"]);
    assert_refused(&traced(&["--trace-in", "f"], ">mfw (1 +"), 1, &["a.gs:1:"]);
}

#[test]
fn the_prompt_narrows_the_trace_of_each_input() {
    let session = |options: &[&str]| {
        let lines = ">implying half isn't >function{n} n / 2\n>half 8\n>half \"a\"\n";
        Outcome::of(banter().arg("--no-warnings").args(options).write_stdin(lines)).errors
    };
    let errors = session(&["--trace-in", "half", "--trace-last", "1"]);
    let (trace, _) = errors.split_once("error: ").unwrap();
    assert!(trace.lines().count() == 4 && trace.contains("gives 4"), "{errors}");
    assert!(session(&["--trace-in", "hafl"]).contains("did you mean `half`?"));
}
