//! `banter build`, and the executables that it writes.

use std::path::Path;

use assert_cmd::Command;

use super::{assert_prints, assert_refused};
use crate::support::{Outcome, banter};

pub fn folder_with(files: &[(&str, &str)]) -> tempfile::TempDir {
    let folder = tempfile::tempdir().unwrap();
    for (name, source) in files {
        let path = folder.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, source).unwrap();
    }
    folder
}

fn build(folder: &Path, arguments: &[&str]) -> Outcome {
    Outcome::of(banter().current_dir(folder).arg("build").args(arguments))
}

fn borrow(name: &str) -> String {
    let links: Vec<_> = name.bytes().map(|byte| byte.to_string()).collect();
    format!("(B({}))", links.join("K"))
}

#[test]
fn the_executable_gives_every_argument_to_the_program() {
    let folder = folder_with(&[("echo.gs", "Make slave moan saint andrew\nFlog Vera zero times")]);
    assert_prints(build(folder.path(), &["--lang", "fetlang", "echo.gs", "-o", "echo"]), "");
    std::fs::remove_file(folder.path().join("echo.gs")).unwrap();

    let executable = folder.path().join("echo");
    let outcome = Outcome::of(Command::new(&executable).args(["--help", "run"]));
    assert_eq!(outcome.output, format!("{}\0--help\0run\0", executable.display()));
    assert_refused(&outcome, 1, &["echo.gs:2:"]);
}

#[test]
fn borrowed_files_are_included_at_any_depth() {
    let folder = folder_with(&[
        ("code/app/main.az", &format!("R1 G {}A1", borrow("parts/one.az"))),
        ("code/app/parts/one.az", &format!("MA1 G {}A1", borrow("../../two.az"))),
        ("code/two.az", &format!("MA1 G 42  I 0 T {} E", borrow("./app/main.az"))),
    ]);
    assert_prints(build(folder.path(), &["code/app/main.az", "-o", "main"]), "");
    std::fs::remove_dir_all(folder.path().join("code")).unwrap();
    assert_prints(Outcome::of(Command::new(folder.path().join("main")).current_dir(&folder)), "42");
}

#[test]
fn a_refused_build_changes_no_file() {
    let folder = folder_with(&[("bad.az", "R1 G G"), ("good.az", "R1 G 1"), ("out", "old")]);
    let build = |file, output| build(folder.path(), &[file, "-o", output]);
    assert_refused(&build("bad.az", "out"), 1, &["bad.az:1:"]);
    assert_refused(&build("none.az", "out"), 2, &["none.az"]);
    assert_refused(&build("good.az", "./good.az"), 2, &["would replace `good.az`"]);
    assert_refused(&build("good.az", "none/out"), 1, &["cannot write `none/out`"]);

    let read = |name| std::fs::read_to_string(folder.path().join(name)).unwrap();
    assert_eq!([read("out"), read("good.az")], ["old", "R1 G 1"]);
    assert_eq!(folder.path().read_dir().unwrap().count(), 3);
}
