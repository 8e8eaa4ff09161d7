//! `B` on files that are broken, oddly saved, or built into an executable.

use assert_cmd::Command;

use super::string;
use crate::support::{Outcome, banter};

/// Runs a program that borrows `name` and writes its first slot, beside a file `lib.az`.
fn borrow(name: &str, library: impl AsRef<[u8]>) -> Outcome {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("lib.az"), library).unwrap();
    std::fs::write(folder.path().join("main.az"), format!("R1 G (B{})A1", string(name))).unwrap();
    Outcome::of(banter().current_dir(&folder).args(["run", "main.az"]))
}

#[test]
fn a_borrowed_file_is_decoded_as_any_source_is() {
    let text = "\u{FEFF}#!/usr/bin/env -S banter\r#lang AZ\r\nMA1\u{A0}G 7";
    let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
    assert_eq!(borrow("lib", text).output, "7");
    assert_eq!(borrow("lib.az", utf16).output, "7");
}

#[test]
fn errors_name_the_place_in_the_borrowed_file() {
    let outcomes = [
        borrow("lib", "MA1 G 1\nO 2"),
        borrow("lib", "MA1 G 1\nI 1 E"),
        borrow("lib", b"MA1 G 1\ncaf\xE9"),
        borrow("lib", b"\x7FELF\x02\x01\x01\0\0\0\0\0"),
        borrow("lib", format!("B{}", string("main"))),
        borrow("absent", ""),
    ];
    insta::assert_snapshot!(outcomes.map(|outcome| outcome.errors).join("\n"));
}

#[test]
fn an_executable_holds_the_files_that_it_borrows() {
    let (sources, elsewhere) = (tempfile::tempdir().unwrap(), tempfile::tempdir().unwrap());
    std::fs::create_dir(sources.path().join("lib")).unwrap();
    for (name, text) in [
        ("main.az", format!("R1 G V F (B{})A1 E", string("lib/outer"))),
        ("lib/outer.az", format!("MA1 G (B{})A2", string("../inner.az"))),
        ("inner.az", "MA2 G 42".to_owned()),
    ] {
        std::fs::write(sources.path().join(name), text).unwrap();
    }
    let built = elsewhere.path().join("program");
    banter().current_dir(&sources).args(["build", "main.az", "-o"]).arg(&built).assert().success();
    drop(sources);
    assert_eq!(Outcome::of(Command::new(&built).current_dir(&elsewhere)).output, "42");
}
