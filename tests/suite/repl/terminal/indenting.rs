//! Each language's blocks, typed key by key: with no spaces for indentation, and with them.

use std::time::Duration;

use super::{Terminal, prompted};

/// A program as it should stand on the screen, and what it prints.
type Program = (&'static str, &'static str);

const FETLANG: Program = (
    "\
Until Ann is dominant towards naughty
    Lick Ann
    If Ann is not naughty
        If Ben is Ann
            Make slave scream \"never\"
        Otherwise
            Make slave scream \"inner\"
    Otherwise
        Make slave scream \"outer\"
",
    "inner\n",
);

const GSCRIPT: Program = (
    "\
>mfw >(>function{n} {
    n < 2 TIER:
        gb2 1
    SHIT TIER:
        furthermore, n < 9 TIER:
            gb2 n * >this n - 1
        100% accurate
    100% accurate
}) 5",
    "120\n",
);

const AZ: Program = (
    "\
R1 G V F
    I Z T
        Y 1
    N
        H
            O 7
        T
            Y S
        E
    E
E",
    "7\n",
);

const ERGONOMICS: Program = (
    "\
Let us consider Ada, an Intellectual,
    who finds herself
    worth 7 units. Allow Ada to declare her worth.",
    "7\n",
);

/// Types `keys` at a new prompt, and expects the program on the screen and then its output.
#[track_caller]
fn assert_types(keys: &str, (shown, output): (&str, &str)) {
    let (mut terminal, _folder) = Terminal::open();
    for (index, line) in keys.split('\n').enumerate() {
        terminal.press(if index == 0 { "" } else { "\r" });
        let words = line.trim_start_matches('\x7f');
        terminal.press(&line[..line.len() - words.len()]);
        terminal.type_slowly(words);
    }
    terminal.shows(&prompted(shown));
    assert_eq!(terminal.enter(""), output, "{keys}");
}

#[test]
fn blocks_indent_themselves() {
    for program in [FETLANG, GSCRIPT, AZ, ERGONOMICS] {
        assert_types(&program.0.replace("    ", ""), program);
    }
}

#[test]
fn indentation_may_be_typed_at_any_width() {
    for (text, output) in [FETLANG, GSCRIPT, AZ, ERGONOMICS] {
        for step in [" ", "  ", "    ", "      ", "\t"] {
            let keys = text.replace("    ", step);
            assert_types(&keys, (&keys.replace('\t', "    "), output));
        }
    }
}

#[test]
fn a_body_is_left_by_typing_fewer_spaces_or_by_backspace() {
    let program = "\
If Ann is Ann
    If Ann is not Ann
        Lick Ben
    Lick Ben
Make slave scream Ben";
    assert_types(program, (program, "one\n"));
    let keys =
        "If Ann is Ann\nIf Ann is not Ann\nLick Ben\n\x7fLick Ben\n\x7fMake slave scream Ben";
    assert_types(keys, (program, "one\n"));
}

#[test]
fn backspace_gives_an_otherwise_to_an_outer_if() {
    let keys =
        "If Ann is not Ann\nIf Ann is Ann\nLick Ben\n\x7f\x7fOtherwise\nMake slave scream Ben\n";
    let program = "\
If Ann is not Ann
    If Ann is Ann
        Lick Ben
Otherwise
    Make slave scream Ben
";
    assert_types(keys, (program, "zero\n"));
}

#[test]
fn a_function_without_braces_and_a_string_of_two_lines_are_laid_out() {
    let program = ">mfw >(>function{n}\n    n + \"a\nb\") \"c\"";
    assert_types(&program.replace("    ", ""), (program, "ca\nb\n"));
}

#[test]
fn a_bind_that_a_person_types_gets_a_body() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.type_slowly("Bind Knot to \"ab\"");
    // This pause is the thing tested: without any, the keys would be a paste.
    std::thread::sleep(Duration::from_millis(20));
    assert_eq!(terminal.enter("\rMake slave scream Knot\r"), "ninety seven\nninety eight\n");
}

#[test]
fn a_completed_word_steps_back_too() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press("If Ann is Ann\rLick Ann\rOtherw\t");
    terminal.shows(&prompted("If Ann is Ann\n    Lick Ann\nOtherwise"));
}

#[test]
fn backspace_takes_a_step_off_an_indent_of_any_spaces() {
    let (mut terminal, _folder) = Terminal::open();
    assert_eq!(terminal.enter("\u{a0} \u{a0}    \x7f\x7f1"), "1\n");
}
