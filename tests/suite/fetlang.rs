//! What Fetlang's cases cannot show: its messages, its IR, its sessions and its limits.

mod diagnostics;
mod growth;
mod recovery;
mod session;

use banter::{Error, ErrorKind, Session};

use crate::generate;
use crate::support::{Outcome, banter, with_file};

/// Runs `code` as Fetlang, and gives what it printed.
fn eval(session: &mut Session, code: &str) -> Result<String, Error> {
    let result = session.eval_as("fetlang".parse()?, code);
    let output = String::from_utf8_lossy(&session.take_output()).into_owned();
    result.map(|_| output)
}

fn output(code: &str) -> String {
    eval(&mut Session::new(), code).unwrap()
}

#[test]
fn every_stage_can_be_dumped() {
    let program = "Make Rope moan \"ab\"\nBind Knot to Rope's end\n    Have Knot lick itself\n    \
                   If Knot is dominant towards Sum\n        Call safeword\n    Otherwise\n        \
                   Have it hogtie Copy\nSpank Sum one over two times\n";
    for stage in ["tokens", "ast", "ir"] {
        insta::assert_snapshot!(
            stage,
            with_file(&["dump", "--stage", stage], "a.fet", program).output
        );
    }
}

#[test]
fn a_comment_anywhere_loads_a_module_for_the_whole_file() {
    assert_eq!(output("Make slave scream Ann\n(i HAVE a fetish\nfor fractions, core)"), "zero\n");
}

#[test]
fn blank_lines_end_no_body_and_line_ends_no_statement() {
    let program = "If Ann is not Ben\n\n(aside)\n  Lick Cy\nLick Dee\nHave Dee\nlick\nCy\nMake slave scream Cy";
    assert_eq!(output(program), "one\n");
}

#[test]
fn saint_andrew_holds_the_arguments() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.fet"), "Make slave moan Saint Andrew's Cross").unwrap();
    let outcome = Outcome::of(banter().current_dir(&folder).args(["run", "a.fet", "one", "é"]));
    assert_eq!(outcome.output, "a.fet\0one\0é\0");
}

#[test]
fn the_dungeon_master_is_standard_error() {
    let outcome = with_file(&["run"], "a.fet", "Make Dungeon Master scream \"psst\"");
    assert_eq!((outcome.output.as_str(), outcome.errors.as_str()), ("", "psst\n"));
}

#[test]
fn the_sandbox_refuses_every_way_to_a_file() {
    for statement in
        ["Have Path obey Note", "Have Path demand obedience of Note", "Make Log serve Path"]
    {
        let program =
            format!("(I have a fetish for obedience)\nMake Path moan \"a.fet\"\n{statement}");
        let outcome = with_file(&["run", "--sandbox"], "a.fet", program);
        assert!(outcome.errors.contains("`--sandbox` allows no files"), "{}", outcome.errors);
    }
}

#[test]
fn most_generated_programs_run_to_the_end() {
    let results = (0..100).map(|seed| eval(&mut Session::new(), &generate::fetlang::program(seed)));
    let errors: Vec<Error> = results.filter_map(Result::err).collect();
    assert!(errors.iter().all(|error| error.kind() == ErrorKind::Runtime), "{errors:#?}");
    assert!(errors.len() <= 20, "{errors:#?}");
}

#[test]
fn jumbled_words_are_run_or_refused_with_a_place() {
    let words = "lick have make moan scream tie up hogtie torture serve obey if otherwise is not bind to \
                 call safeword him her his own itself they Ann Ben's slave mistress naughty one \
                 hundred and over 20 -/ times \"a\" \"\\ “ ( ) ’ é \n \n\t \n";
    let words: Vec<&str> = words.split(' ').collect();
    let (mut random, mut session) = (fastrand::Rng::with_seed(1), Session::new());
    for _ in 0..3000 {
        let length = random.usize(1..9);
        let code: Vec<&str> = (0..length).map(|_| words[random.usize(..words.len())]).collect();
        if let Err(error) = eval(&mut session, &code.join(" ")) {
            assert!(error.diagnostics()[0].place.is_some(), "{code:?}");
        }
    }
}
