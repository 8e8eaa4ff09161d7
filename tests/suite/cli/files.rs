//! Source files as editors save them, and things that are not source files.

use std::path::Path;

use super::{assert_refused, every_case};
use crate::support::{Case, Outcome, banter, project, with_file};

fn utf16(text: &str, order: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(order).collect()
}

/// Runs every case in another form. The files beside it, which it may borrow, change with it.
fn check_form(name_of: fn(&Path) -> String, applies: fn(&str) -> bool, form: fn(&str) -> Vec<u8>) {
    let copies = tempfile::tempdir().unwrap();
    copy_in_form(&project().join("tests/cases"), copies.path(), form);
    let fault = |case: &Case| {
        let text = std::fs::read_to_string(&case.path).ok().filter(|text| applies(text))?;
        let within = case.path.strip_prefix(project().join("tests/cases")).unwrap();
        let program = copies.path().join(within).with_file_name(name_of(&case.path));
        std::fs::write(&program, form(&text)).unwrap();
        case.fault(&program, banter())
    };
    let faults: Vec<_> = every_case().iter().filter_map(fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

fn copy_in_form(from: &Path, to: &Path, form: fn(&str) -> Vec<u8>) {
    std::fs::create_dir_all(to).unwrap();
    for entry in from.read_dir().unwrap().map(Result::unwrap) {
        let (from, to) = (entry.path(), to.join(entry.file_name()));
        if from.is_dir() {
            copy_in_form(&from, &to, form);
        } else if from.extension().is_some_and(|it| it == "az") {
            std::fs::write(to, form(&std::fs::read_to_string(from).unwrap())).unwrap();
        }
    }
}

fn same_name(path: &Path) -> String {
    path.file_name().unwrap().display().to_string()
}

fn check_encoding(form: fn(&str) -> Vec<u8>) {
    check_form(same_name, |_| true, form);
}

/// These forms change the text, so they leave out a program that reads its own.
fn check_layout(form: fn(&str) -> Vec<u8>) {
    check_form(same_name, |text| !reads_itself(text), form);
}

pub fn reads_itself(text: &str) -> bool {
    text.contains("RM") || text.contains("R M")
}

/// Applies `change` to each run of text outside a literal. A literal means what it holds.
fn outside_literals(text: &str, change: fn(&str) -> String) -> Vec<u8> {
    let (mut changed, mut rest) = (String::new(), text);
    while let Some(start) = rest.find(['"', '“']) {
        let closing = if rest[start..].starts_with('"') { '"' } else { '”' };
        let mut is_escaped = true;
        let length = rest[start..].find(|character| {
            let ends = character == closing && !is_escaped;
            is_escaped = character == '\\' && !is_escaped;
            ends
        });
        // After a stray quote, as in a comment, it takes a lexer to find the literals.
        let Some(length) = length else { return text.into() };
        let end = start + length + closing.len_utf8();
        changed += &(change(&rest[..start]) + &rest[start..end]);
        rest = &rest[end..];
    }
    (changed + &change(rest)).into()
}

#[test]
fn with_a_byte_order_mark() {
    check_encoding(|text| format!("\u{FEFF}{text}").into());
}

#[test]
fn as_utf16_from_windows() {
    check_encoding(|text| {
        utf16(&format!("\u{FEFF}{}", text.replace('\n', "\r\n")), u16::to_le_bytes)
    });
}

#[test]
fn as_big_endian_utf16_without_a_mark() {
    check_encoding(|text| utf16(text, u16::to_be_bytes));
}

#[test]
fn with_carriage_returns() {
    check_encoding(|text| text.replace('\n', "\r").into());
}

#[test]
fn without_a_last_line_end() {
    check_layout(|text| text.trim_end_matches('\n').into());
}

#[test]
fn with_trailing_spaces_and_blank_lines() {
    check_layout(|text| outside_literals(&format!("{text}\n\n"), |it| it.replace('\n', " \t \n")));
}

#[test]
fn with_no_break_spaces() {
    check_layout(|text| outside_literals(text, |it| it.replace(' ', "\u{A0}")));
}

#[test]
fn with_typographic_apostrophes() {
    check_layout(|text| outside_literals(text, |it| it.replace('\'', "’")));
}

#[test]
fn with_the_extension_in_capitals() {
    let shout = |path: &Path| {
        same_name(&path.with_extension(path.extension().unwrap().to_ascii_uppercase()))
    };
    // A program that borrows itself by name would find another file.
    check_form(shout, |text| !text.contains("B("), |text| text.into());
}

#[test]
fn without_an_extension() {
    let folder = tempfile::tempdir().unwrap();
    copy_in_form(&project().join("tests/cases"), folder.path(), |text| text.into());
    let fault = |case: &Case| {
        let within = case.path.strip_prefix(project().join("tests/cases")).unwrap();
        let program = folder.path().join(within).with_extension("program");
        std::fs::copy(&case.path, &program).unwrap();
        case.fault(&program, banter())
    };
    let passing = every_case().into_iter().filter(|case| case.beside("fail").is_empty());
    let faults: Vec<_> = passing.filter_map(|case| fault(&case)).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn typographic_quotes_make_a_literal() {
    assert_eq!(with_file(&[], "a.gs", ">mfw “tea”").output, "tea\n");
    assert_eq!(with_file(&[], "a.fet", "Make slave scream “tea”").output, "tea\n");
    assert_eq!(with_file(&[], "a.gs", ">mfw \"“it’s”\"").output, "“it’s”\n");
}

#[test]
fn what_is_not_a_program_gets_a_plain_answer() {
    let run = |path: &str| Outcome::of(banter().current_dir(project()).args(["run", path]));
    assert_refused(&run("tests"), 2, &["cannot read `tests`: it is a folder"]);
    assert_refused(&run("none.gs"), 2, &["cannot read `none.gs`: there is no such file"]);
    assert_refused(&with_file(&[], "a.gs", b"\x7FELF\x02\x01\0\0\0\0\0"), 2, &["a.gs", "binary"]);
    for name in ["a", "a.gs", "a.fet", "a.az", "a.erg", "a.banter"] {
        assert_refused(&with_file(&[], name, ""), 0, &["is empty"]);
    }
}

#[test]
fn another_encoding_is_refused_at_its_first_bad_byte() {
    let outcome = with_file(&[], "a.gs", b">mfw 1\r\n>mfw \"caf\xE9\"");
    assert_refused(&outcome, 1, &["a.gs:2:10", "0xE9", "save the file as UTF-8"]);
    assert_eq!(outcome.output, "");
}

#[test]
fn control_characters_never_reach_the_terminal() {
    for arguments in [&["run"][..], &["dump", "--stage", "tokens"], &["dump", "--stage", "ir"]] {
        let Outcome { output, errors, .. } = with_file(arguments, "a.gs", "\"\x1b[2J\" + 1");
        let shown = output + &errors;
        assert!(shown.contains("[2J") && !shown.contains('\x1b'), "{shown:?}");
    }
}
