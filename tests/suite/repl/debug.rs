//! The debugger through a pipe, and the values in errors. `tests/debugger/` has whole sessions.

use tempfile::tempdir;

use super::{piped, piped_in};
use crate::cli::{assert_prints, assert_refused, every_case};
use crate::support::{JIT_MODES, Outcome, run, with_file};

const ECHO: &str = ">implying line isn't >yfw\n>mfw line\n";
const AT_START: &str = "Stopped at echo.gs:1\n1 | >implying line isn't >yfw\n";

fn debug_echo(options: &[&str], commands: &str) -> Outcome {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("echo.gs"), ECHO).unwrap();
    std::fs::write(folder.path().join("order.txt"), "scones\n").unwrap();
    piped_in(folder.path(), &[&["debug"], options, &["echo.gs"]].concat(), commands)
}

#[test]
fn the_program_reads_its_input_file_or_else_the_lines_after_the_command() {
    let fed = debug_echo(&["--input", "order.txt"], ":continue\n6 * 7\n");
    assert_prints(fed, &format!("{AT_START}scones\nThe program has ended.\n42\n"));
    let unfed = debug_echo(&[], ":continue\ntea\n6 * 7\n");
    assert_prints(unfed, &format!("{AT_START}tea\nThe program has ended.\n42\n"));
}

#[test]
fn the_end_of_the_commands_ends_a_stopped_program() {
    assert_prints(debug_echo(&[], ""), AT_START);
}

#[test]
fn what_cannot_be_debugged_is_refused_before_the_prompt() {
    assert_refused(&debug_echo(&["--input", "absent"], "1\n"), 2, &["cannot read `absent`"]);
    assert_refused(&with_file(&["debug"], "cut.gs", ">mfw (1 +"), 1, &["cut.gs:1:"]);
    assert_refused(&piped_in(&std::env::temp_dir(), &["debug", "-"], "1"), 2, &["in a file"]);
}

#[test]
fn the_program_gets_its_arguments_and_gives_its_status() {
    let program = ">lurk moar\n>mfw >get (>args) 0\n>exit 3";
    let outcome = piped_in(&std::env::temp_dir(), &["debug", "-e", program, "jam"], ":continue\n");
    assert!(
        outcome.output.ends_with("jam\nThe program has ended, with status 3.\n"),
        "{outcome:?}"
    );
    assert_eq!(outcome.status, Some(3));
}

#[test]
fn a_loop_with_a_condition_in_it_stays_compiled() {
    let program = ">implying i isn't 0\n>bump i < 300000 {\n>implying i wasn't i + 1\n}";
    let commands = ":break 3 if i is 299990\n:continue\n";
    let arguments = ["debug", "--jit", "eager", "--stats", "-e", program];
    let outcome = piped_in(&std::env::temp_dir(), &arguments, commands);
    assert!(outcome.output.contains("Breakpoint 1 at"), "{outcome:#?}");
    assert!(outcome.errors.contains("deoptimisations: 1 "), "only the stop leaves: {outcome:#?}");
}

/// Each step takes the program apart and puts it together again.
#[test]
fn every_case_does_the_same_when_its_first_statements_are_stepped() {
    let cases = every_case().into_iter().filter(|case| case.beside("fail").is_empty());
    let is_source = |line: &str| {
        line.split_once(" |")
            .is_some_and(|(margin, _)| margin.bytes().all(|it| b" 0123456789".contains(&it)))
    };
    let visible = |text: &str| -> String {
        let is_ours = |line: &str| {
            line.starts_with("Stopped at ") || line.starts_with("The program has ended")
        };
        text.lines().filter(|line| !is_ours(line) && !is_source(line)).collect()
    };
    for case in cases {
        let folder = tempdir().unwrap();
        std::fs::write(folder.path().join("input"), case.beside("in")).unwrap();
        let arguments = ["debug", "--input", "input", case.path.to_str().unwrap()];
        let outcome =
            piped_in(folder.path(), &arguments, &format!(":step{}:continue", "\n".repeat(25)));
        let expected = String::from_utf8_lossy(&case.beside("out")).into_owned();
        let expected = visible(&expected).replace(char::is_control, "");
        assert_eq!(
            visible(&outcome.output).replace(char::is_control, ""),
            expected,
            "{:?}",
            case.path
        );
    }
}

#[test]
fn a_loop_is_compiled_for_a_function_that_was_read_from_a_local_before_it() {
    let program = ">lurk moar\n>implying row isn't >fill 3000 7\n\
                   >implying order isn't >function{key} >length >sortby row key\n\
                   >mfw (>order >function{n} n) + (>order >function{n} 0 - n) + (>order float)";
    for mode in JIT_MODES {
        let arguments = ["debug", "--jit", mode, "-e", program];
        let outcome = piped_in(&std::env::temp_dir(), &arguments, ":continue\n");
        assert!(outcome.output.ends_with("\n9000\nThe program has ended.\n"), "{outcome:#?}");
    }
}

#[test]
fn a_deep_stack_is_listed_by_its_ends() {
    let program = ">implying down isn't >function{n}\n n is 0 TIER: 1 / n\n\
                   SHIT TIER: 1 + (>down n - 1) 100% accurate\n>down 100000";
    for mode in JIT_MODES {
        let arguments = ["debug", "--no-warnings", "--jit", mode, "-e", program];
        let outcome = piped_in(&std::env::temp_dir(), &arguments, ":c\n:up 99999\nn\n:where\n");
        assert!(outcome.output.contains("\n99999\n"), "{outcome:#?}");
        assert!(outcome.output.contains("> #99999 `down`") && outcome.output.lines().count() < 40);
    }
}

#[test]
fn a_saved_session_leaves_out_the_debugger_s_commands() {
    let folder = tempdir().unwrap();
    let inputs = ">implying twice isn't >function{n} n * 2\n:break twice\n\
                  >implying sum isn't >twice 4\nn\n:continue\n:save kept.banter\n";
    assert_eq!(piped_in(folder.path(), &[], inputs).errors, "");
    assert_prints(piped_in(folder.path(), &["repl", "kept.banter"], "sum\n"), "8\n");
}

#[test]
fn going_on_needs_a_stopped_program() {
    for command in [":continue", ":step", ":next", ":finish", ":where", ":up", ":abandon"] {
        assert_refused(&piped(command), 1, &["no program is stopped"]);
    }
}

#[test]
fn an_error_shows_its_values_in_every_tier() {
    for (name, program, notes) in [
        (
            "a.gs",
            ">implying f isn't >function{n label} n * 2 + label\n>implying i isn't 0\n\
             >bump i < 3000 { >f i i  >implying i wasn't i + 1 }\n>f i \"crates\"",
            &["the operands are 6000 and \"crates\"", "`n` is 3000", "`label` is \"crates\""][..],
        ),
        (
            "b.gs",
            ">lurk moar\n>implying row isn't >fill 5000 7\n>mfw >get row 5000",
            &["`row` is list{7 7 7 ", "7…\n"],
        ),
        (
            "c.fet",
            "Lick Ann five times\nWorship Bob\nHave Bob tickle her",
            &["`Bob` is zero", "`her` means Ann, who is five"],
        ),
        (
            "d.az",
            "MA1 G F Y V(B4 K 100 K SA1) E\nMA2 G 3000\nP MA3 G V(MA1 K MA2) MA2 G V(B2 K MA2 K 1) J-1",
            &["`SA1` is 0"],
        ),
        (
            "e.erg",
            "Let us consider Nobody, an Intellectual, who finds themselves worth 0 units.\n\
             Let us consider Cake, an Intellectual, who finds herself worth 8 units.\n\
             Let Nobody chop up Cake, resulting in Share.",
            &["`Nobody` is 0", "`Cake` is 8"],
        ),
    ] {
        assert_refused(&run(name, program), 1, notes);
    }
}
