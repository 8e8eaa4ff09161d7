//! The REPL through a pipe. `terminal` tries it through a pseudo-terminal.

mod bench;
mod debug;
mod edit;
mod forget;
mod habits;
mod help;
mod reload;
mod replay;
mod terminal;

use std::path::Path;

use crate::cli::{assert_prints, assert_refused};
use crate::support::{Outcome, banter};

fn piped(input: impl Into<Vec<u8>>) -> Outcome {
    Outcome::of(banter().write_stdin(input))
}

fn piped_in(folder: &Path, arguments: &[&str], input: &str) -> Outcome {
    Outcome::of(banter().current_dir(folder).args(arguments).write_stdin(input))
}

#[test]
fn a_variable_is_shown_by_the_name_that_it_is_listed_under() {
    assert_prints(piped("MA1 G 18\nM1\n:lang az\nM1\n"), "18\n18\n");
}

#[test]
fn a_long_input_ends_where_it_would_if_it_were_short() {
    let many =
        |line: &str| (0..3000).map(|it| line.replace('#', &it.to_string())).collect::<String>();
    for (input, output) in [
        (
            format!("{}SHIT TIER: >mfw >yfw\n100% accurate\nnews\n", many("# < 0 TIER: 1\n")),
            "news\n",
        ),
        (format!(">length \"\n{}\"\n", many("ab\n")), "9001\n"),
        (format!("{{\n{}5 }}\n", many("    #\n")), "5\n"),
        (
            format!("{}\nMake slave scream Ann\n", many("If Ann is Ann\n    Lick Ann\n")),
            "three thousand\n",
        ),
    ] {
        let declared = if input.contains("Ann") { "Worship Ann\n" } else { "" };
        let outcome = piped(format!("{declared}{input}6 * 7\n2 + 3\n"));
        assert_eq!(
            (outcome.status, outcome.output),
            (Some(0), format!("{output}42\n5\n")),
            "{}",
            outcome.errors
        );
    }
}

#[test]
fn values_are_shown_and_nothing_else_is() {
    assert_prints(piped("6 * 7\n\nforever alone\nMA1 G 3\nMA1\nMA2\nR1 G 1\n2"), "42\n3\n1\n2\n");
}

#[test]
fn a_tie_goes_to_the_last_language_unless_one_is_fixed() {
    assert_prints(piped("Lick Vera\nVera\n>mfw 0\nvera\n"), "one\n0\n1\n");
    assert_prints(piped(":lang az\n1 2\n:lang auto\n>mfw 3\n#lang az\n4 5"), "12\n3\n45\n");
    assert_prints(Outcome::of(banter().args(["--lang", "az"]).write_stdin("1 2")), "12\n");
}

#[test]
fn an_unfinished_input_goes_on() {
    assert_prints(piped(">implying f isn't >function{n} {\n\n\nn + 1\n}\n>f (0 +\n1)\n"), "2\n");
    let body =
        "Lick Goal two times\nWhile Vera is not Goal\n  Lick Vera\n  Make slave scream Vera\n";
    for (ending, more) in [("", ""), ("\n  Vera", "two\n"), (">mfw 3", "3\n"), (":quit\n4", "")] {
        assert_prints(piped(format!("{body}{ending}")), &format!("one\ntwo\n{more}"));
    }
    assert_refused(&piped(">mfw 1\n>mfw (2 +"), 1, &["<input 2>:1:"]);
}

#[test]
fn a_compile_error_changes_nothing() {
    let before = piped("Lick Vera\nLick Otto\n:vars\n:genders\n");
    let after = piped("Lick Vera\nLick Otto\nLick him Lick Ida Lick itself\n:vars\n:genders\n");
    assert_eq!((after.status, after.output), (Some(1), before.output));
}

#[test]
fn a_failure_keeps_the_session_and_what_the_input_had_done() {
    let input = ">implying n isn't 1\n{ >implying n wasn't 2 >div 1 0 }\nn\n>bump true {}\nn + 1";
    let outcome = Outcome::of(banter().args(["repl", "--timeout", "0.5"]).write_stdin(input));
    assert_eq!(outcome.output, "2\n3\n");
    assert_refused(&outcome, 1, &["<input 2>:1:", "time limit"]);
}

#[test]
fn a_program_reads_the_lines_that_follow_it() {
    assert_prints(
        piped(">mfw >yfw\r\nnot code\r\n:reset\r\n>mfw >yfw\nnor this\n1"),
        "not code\nnor this\n1\n",
    );
}

#[test]
fn a_line_that_is_not_text_spoils_only_itself() {
    let outcome = piped(b"\xEF\xBB\xBF>mfw 1\n>mfw \"\xE9\"\n>mfw 2\n");
    assert_eq!(outcome.output, "1\n2\n");
    assert_refused(&outcome, 1, &["<input 2>:1:7", "UTF-8"]);
}

#[test]
fn the_tables_show_every_language() {
    let outcome = piped(
        ":vars\n:genders\n\
         Let us consider Alice, an Intellectual, who finds herself worth 5 units.\n\
         >implying 名前 isn't \"two\\nlines\"\nMA1 G 72K105\n\
         Lick Captain Holt\nHave Alice lick him\n:vars\n:genders\n:reset\n:vars\n",
    );
    insta::assert_snapshot!(outcome.output + &outcome.errors);
}

#[test]
fn a_wrong_command_says_how_to_mend_it() {
    for (command, advice) in [
        (":hlep", "did you mean `:help`?"),
        (":exit", "did you mean `:quit`?"),
        (":l", "did you mean `:lang`, `:load` or `:list`?"),
        ("exit", "write `:quit`"),
        (":", "`:help` lists them"),
        (":load", "write `:load FILE`"),
        (":load none.gs", "no such file"),
        (":vars x", "takes nothing"),
        (":lang fetlnag", "did you mean `fetlang`?"),
        (":help cobol", "gscript, fetlang, az or ergonomics"),
        (":jit fast", "auto, off or eager"),
        (":dump bytes f", "tokens, ast, ir"),
        (":dump ir", ":dump STAGE NAME"),
        (">implying total isn't 1\n:dump ir totl", "did you mean `total`?"),
        (">implying total isn't 1\n:dump ir total", "does not hold a function"),
    ] {
        assert_refused(&piped(command), 1, &[advice]);
    }
}

#[test]
fn help_fits_one_screen_and_its_examples_run() {
    for topic in ["", "fetlang", "gscript", "az", "ergonomics"] {
        let screen = piped(format!(":help {topic}")).output;
        assert!((5..=24).contains(&screen.lines().count()), "{screen}");
        assert!(screen.lines().all(|line| line.chars().count() <= 80), "{screen}");
        let examples = screen.lines().filter_map(|line| line.strip_prefix("    "));
        let examples = examples.filter(|line| (line.len() - line.trim_start().len()) % 4 == 0);
        let outcome = piped(examples.flat_map(|line| [line, "\n"]).collect::<String>());
        assert_eq!((outcome.status, &*outcome.errors), (Some(0), ""), "{topic}");
    }
}

#[test]
fn time_dump_and_jit_look_into_the_session() {
    let after =
        |command: &str| piped(format!(">implying inc isn't >function{{n}} n + 6000\n{command}"));
    assert!(after(":time >inc (\n1)").output.starts_with("6001\ntime: "));
    for stage in [":dump tokens inc", ":dump ast inc", ":dump ir inc"] {
        assert!(after(stage).output.contains("6000"), "{stage}");
    }
    for stage in [":dump opt inc", ":dump clif inc", ":dump asm inc"] {
        let outcome = after(&format!(">inc 1\n{stage}"));
        assert!(outcome.status == Some(0) && outcome.output.lines().count() > 3, "{outcome:#?}");
    }
    assert!(
        after(":jit eager\n>inc 1\n>inc 2\n:jit")
            .output
            .split_once("Compiled:")
            .unwrap()
            .1
            .contains("inc")
    );
    assert_prints(after(":jit off\n:reset\n:jit"), "The JIT's mode is off. Nothing is compiled.\n");
}

#[test]
fn a_saved_session_replays_to_the_same_state() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("first.az"), "MA1 G 4").unwrap();
    let state = ":vars\n:genders\n";
    let inputs = "Lick Vera\nLick him\nLick herself\n>implying f isn't >function{n} {\nn\n}\n";
    let input = format!("{inputs}{state}:save my session.banter\n");
    let first = piped_in(folder.path(), &["repl", "first.az"], &input);
    assert_eq!(
        std::fs::read_to_string(folder.path().join("my session.banter")).unwrap(),
        "#! saved session, format 3\n\
         #lang az\nMA1 G 4\n#lang fetlang\nLick Vera\n#lang fetlang\nLick him\n\
         #lang gscript\n>implying f isn't >function{n} {\nn\n}\n"
    );

    let again = piped_in(folder.path(), &[], &format!(":load \"my session.banter\"\n{state}"));
    let without_places = |text: &str| -> Vec<String> {
        let words = text.split_whitespace().map(str::to_owned);
        words.filter(|word| !word.contains(':') && !["<input", "my"].contains(&&**word)).collect()
    };
    assert_eq!(without_places(&again.output), without_places(&first.output));
    assert_prints(piped_in(folder.path(), &["my session.banter"], ""), "");
}

#[test]
fn save_says_what_it_cannot_keep_and_destroys_nothing() {
    let folder = tempfile::tempdir().unwrap();
    let piped = |input| piped_in(folder.path(), &[], input);
    let saved = || std::fs::read_to_string(folder.path().join("s.banter")).unwrap();
    let partial = piped("MA1 G 1\nMA1 G 2 O 3\n:save s.banter");
    assert_refused(&partial, 1, &["<input 2>:1:1 cannot be replayed"]);
    assert_eq!(saved(), "#! saved session, format 3\n#lang az\nMA1 G 1\n");

    assert_refused(&piped(":save s.banter"), 1, &["left as it is"]);
    assert_refused(&piped("1\n:save none/s.banter"), 1, &["cannot write `none/s.banter`"]);
    assert_refused(&piped("1\n:save ."), 1, &["it is a folder"]);
    assert_eq!(saved(), "#! saved session, format 3\n#lang az\nMA1 G 1\n");
    assert_eq!(folder.path().read_dir().unwrap().count(), 1);
}

#[test]
fn files_on_the_command_line_run_first() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("half.az"), "MA1 G 4 O 1").unwrap();
    let failed = piped_in(folder.path(), &["repl", "half.az"], "MA1");
    assert_eq!((failed.status, &*failed.output), (Some(1), "4\n"));
    let missing = piped_in(folder.path(), &["repl", "none.az"], "1");
    assert_eq!((missing.status, &*missing.output), (Some(2), ""));
}

#[test]
fn ending_the_program_ends_a_pipe_but_not_from_a_loaded_file() {
    assert_prints(piped("1\ngb2 /b/\n2"), "1\n");
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.fet"), "Call safeword").unwrap();
    let loaded = piped_in(folder.path(), &[], ":load a.fet\n>mfw 2\n:save s.banter");
    assert_eq!(loaded.output, "2\n");
    assert_refused(&loaded, 0, &["a.fet:1:1 cannot be replayed"]);
}
