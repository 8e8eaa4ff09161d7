//! `>lurk "FILE"`, in every command.

use std::path::Path;

use banter::{Limits, Session, Value};

use crate::cli::build::folder_with;
use crate::cli::{assert_prints, assert_refused};
use crate::support::{JIT_MODES, Outcome, banter};

const PROJECT: &[(&str, &str)] = &[
    (
        "main.gs",
        ">lurk \"parts/area.gs\"\n>lurk \"parts/../parts/loads.fet\"\n>mfw >area >area 2 3 4\n>mfw loads",
    ),
    (
        "parts/area.gs",
        "inane A part.\n>lurk \"loads.fet\"\n>implying area isn't >function{w h} w * h",
    ),
    ("parts/loads.fet", "Lick Loads"),
];

fn within(folder: impl AsRef<Path>, arguments: &[&str]) -> Outcome {
    Outcome::of(banter().current_dir(folder).args(arguments))
}

fn typed(folder: impl AsRef<Path>, lines: &str) -> Outcome {
    Outcome::of(banter().current_dir(folder).write_stdin(lines))
}

#[test]
fn a_file_runs_first_and_once_however_it_is_named() {
    let folder = folder_with(PROJECT);
    assert_prints(within(&folder, &["main.gs"]), "24\n1\n");
    assert_prints(within(folder.path().join("parts"), &["../main.gs"]), "24\n1\n");
    assert_prints(within(&folder, &["check", "main.gs"]), "");
    std::os::unix::fs::symlink("parts/loads.fet", folder.path().join("link.fet")).unwrap();
    let lines = ":load parts/loads.fet\n>lurk \"link.fet\"\n>lurk \"parts/area.gs\"\n>mfw loads\n";
    assert_prints(typed(&folder, lines), "1\n");
}

#[test]
fn a_file_that_failed_is_tried_again() {
    let folder = folder_with(&[("a.gs", ">implying x isn't 1 +")]);
    let (mut session, path) = (Session::new(), folder.path().join("a.gs"));
    let code = format!(">lurk {path:?}\nx");
    assert!(session.eval(&code).unwrap_err().to_string().contains("a.gs:1:"));
    std::fs::write(&path, ">implying x isn't 1 + 2").unwrap();
    assert_eq!(session.eval(&code).unwrap(), Value::Int(3));
    let mut limits = Limits::default();
    limits.sandbox = true;
    session.set_limits(limits);
    assert!(session.eval(&code).unwrap_err().to_string().contains("sandbox"));
}

#[test]
fn what_cannot_be_included_is_an_error_at_the_statement() {
    let folder = folder_with(&[
        ("a.gs", ">lurk \"b.gs\"\n>mfw 1"),
        ("b.gs", ">lurk moar\n>lurk \"./a.gs\""),
        ("missing.gs", ">lurk \"nowhere.gs\""),
        ("folder.gs", ">lurk \".\""),
        ("late.gs", ">mfw 1\n>lurk \"a.gs\""),
        ("binary.gs", ">lurk \"data.gs\""),
        ("data.gs", "\0"),
    ]);
    for (file, words) in [
        ("a.gs", ["`a.gs` → `b.gs` → `a.gs`", "b.gs:2:1"]),
        ("missing.gs", ["cannot read `nowhere.gs`", "missing.gs:1:1"]),
        ("folder.gs", ["not a regular file", "folder.gs:1:1"]),
        ("late.gs", ["not at the top", "late.gs:2:1"]),
        ("binary.gs", ["cannot read `data.gs`", "binary.gs:1:1"]),
    ] {
        let outcome = within(&folder, &[file]);
        assert_eq!(outcome.output, "");
        assert_refused(&outcome, 1, &words);
    }
}

#[test]
fn each_file_asks_for_the_library_for_itself() {
    let folder = folder_with(&[
        (
            "with.gs",
            ">lurk moar\n>implying pair isn't >function{a} { >implying xs isn't >list  >push xs a  >push xs a  xs }",
        ),
        (
            "without.gs",
            "yes TIER: >mfw list of one\n100% accurate\n>implying make isn't >function{} >list",
        ),
        ("plain.gs", ">lurk \"with.gs\"\n>mfw >pair 1\n>list"),
        (
            "both.gs",
            ">lurk moar\n>lurk \"without.gs\"\n>lurk \"with.gs\"\n>mfw >pop >pair 2\n>make",
        ),
    ]);
    for mode in JIT_MODES {
        let plain = within(&folder, &["run", "--jit", mode, "plain.gs"]);
        assert_eq!(plain.output, "list{1 1}\n");
        assert_refused(&plain, 1, &["no variable named `list`", "plain.gs:3"]);
        let both = within(&folder, &["run", "--jit", mode, "both.gs"]);
        assert_eq!(both.output, "list of one\n2\n");
        assert_refused(&both, 1, &["no variable named `list`", "without.gs:3"]);
    }
    let lines = ">lurk moar\n>lurk \"without.gs\"\n>lurk \"with.gs\"\n>mfw >pop >pair 3\n";
    assert_prints(typed(&folder, lines), "list of one\n3\n");
}

#[test]
fn a_program_s_own_lurk_is_called() {
    let own = ">implying lurk isn't mfw\n";
    let mixed = format!("#lang gscript\n{own}#lang gscript\n>lurk \"a.gs\"");
    let folder =
        folder_with(&[("own.gs", &format!("{own}>lurk \"a.gs\"")), ("own.banter", &mixed)]);
    assert_prints(within(&folder, &["own.gs"]), "a.gs\n");
    assert_prints(within(&folder, &["own.banter"]), "a.gs\n");
    assert_prints(typed(&folder, &format!("{own}>lurk \"a.gs\"\n")), "a.gs\n");
}

#[test]
fn listings_and_traces_name_the_real_file() {
    let folder = folder_with(PROJECT);
    let tree = within(&folder, &["dump", "--stage", "ast", "main.gs"]).output;
    assert!(tree.contains("#lang gscript (parts/area.gs)\n"), "{tree}");
    assert!(tree.contains("      Integer(3)\n    Integer(4)\n"), "{tree}");
    assert!(within(&folder, &["run", "--trace", "main.gs"]).errors.contains("parts/area.gs:3"));
}

#[test]
fn an_executable_holds_the_files() {
    let folder = folder_with(PROJECT);
    std::os::unix::fs::symlink("parts/loads.fet", folder.path().join("link.fet")).unwrap();
    std::fs::write(
        folder.path().join("parts/app.gs"),
        ">lurk \"../link.fet\"\n>lurk \"../main.gs\"",
    )
    .unwrap();
    let elsewhere = tempfile::tempdir().unwrap();
    let executable = elsewhere.path().join("app");
    assert_prints(
        within(&folder, &["build", "parts/app.gs", "-o", executable.to_str().unwrap()]),
        "",
    );
    drop(folder);
    assert_prints(Outcome::of(&mut assert_cmd::Command::new(executable)), "24\n1\n");
}

#[test]
fn a_saved_session_finds_the_files_from_its_own_folder() {
    let folder = folder_with(&[PROJECT, &[("saved/other.gs", "")]].concat());
    let lines = ">lurk \"parts/area.gs\"\n>mfw >area loads 5\n:save saved/it.banter\n";
    assert_prints(typed(&folder, lines), "5\n");
    let saved = std::fs::read_to_string(folder.path().join("saved/it.banter")).unwrap();
    assert!(saved.contains("\n#lang gscript\n>lurk \"../parts/area.gs\"\n"), "{saved}");
    assert_prints(within(&folder, &["saved/it.banter"]), "5\n");
}

#[test]
fn a_second_source_file_is_an_argument() {
    let folder = folder_with(&[
        ("parts/lib.gs", ">implying x isn't 1"),
        ("main.gs", ">mfw x"),
        ("echo.gs", ">lurk moar\n>mfw >args"),
    ]);
    for (files, status) in [(["parts/lib.gs", "main.gs"], 0), (["main.gs", "parts/lib.gs"], 1)] {
        let outcome = within(&folder, &files);
        assert_eq!(outcome.status, Some(status));
        assert!(
            outcome.errors.contains("`>lurk \"parts/lib.gs\"` at the top of `main.gs`"),
            "{outcome:?}"
        );
    }
    assert_prints(within(&folder, &["echo.gs", "main.gs"]), "list{\"main.gs\"}\n");
}

#[test]
fn only_its_own_files_take_a_name_of_the_library_from_an_included_one() {
    let folder = folder_with(&[
        ("sibling.gs", ">implying max isn't >function{a b c} 0\n>implying trim isn't 0"),
        ("sibling.fet", "Lick Abs"),
        ("deep.gs", ">implying min isn't >function{a b c} c"),
        ("deep.fet", "Lick Gcd"),
        ("middle.gs", ">lurk \"deep.gs\"\n>lurk \"deep.fet\""),
        (
            "lib.gs",
            ">lurk \"middle.gs\"\n>lurk moar\n>implying trim isn't >trim \" a \"\n\
             >implying all isn't >function{x} \
             >items (>words x) >max 1 2 >list >abs -3 >min 4 5 6 gcd trim (>upper 7 8)\n\
             >implying upper isn't add",
        ),
        (
            "main.gs",
            ">lurk \"sibling.gs\"\n>lurk \"sibling.fet\"\n>lurk \"deep.gs\"\n>lurk \"lib.gs\"\n>lurk moar\n\
             >implying words isn't >words \"a b\"\n>implying list isn't 0\n>mfw >all \"x y\"",
        ),
    ]);
    let printed = "list{list{\"x\" \"y\"} 2 list{} 3 6 1 \"a\" 15}\n";
    for mode in JIT_MODES {
        assert_prints(
            within(&folder, &["run", "--no-warnings", "--jit", mode, "main.gs"]),
            printed,
        );
    }
    let lines = ">lurk \"middle.gs\"\n>lurk \"sibling.gs\"\n>lurk \"lib.gs\"\n>mfw >all \"x y\"\n";
    assert_eq!(typed(&folder, lines).output, printed);
}

#[test]
fn a_link_is_the_file_that_it_leads_to() {
    let folder = folder_with(&[
        ("parts/real.gs", ">lurk \"near.gs\"\n>mfw 2"),
        ("parts/near.gs", ">mfw 1"),
        ("near.gs", ">mfw 3"),
        ("main.gs", ">lurk \"soft.gs\"\n>lurk \"parts/hard.gs\"\n>lurk \"near.gs\""),
    ]);
    let path = |name| folder.path().join(name);
    std::os::unix::fs::symlink("real.gs", path("parts/step.gs")).unwrap();
    std::os::unix::fs::symlink("parts/step.gs", path("soft.gs")).unwrap();
    std::fs::hard_link(path("parts/real.gs"), path("parts/hard.gs")).unwrap();
    assert_prints(within(&folder, &["main.gs"]), "1\n2\n3\n");
    assert_prints(within(&folder, &["soft.gs"]), "1\n2\n");
    assert_prints(within(&folder, &["build", "main.gs", "-o", "app"]), "");
    assert_prints(Outcome::of(&mut assert_cmd::Command::new(path("app"))), "1\n2\n3\n");
}
