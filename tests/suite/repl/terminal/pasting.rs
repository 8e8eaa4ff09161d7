//! Text that arrives all at once, whether the terminal marks it as a paste or not.

use tempfile::tempdir;

use super::{CTRL_C, READING, Terminal};
use crate::cli::every_case;
use crate::cli::files::reads_itself;
use crate::support::{Outcome, banter};

#[test]
fn a_paste_that_the_terminal_does_not_mark_loses_no_line() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(">implying f isn't >function{n} {\r  n * 111\r}\r>f 6\r");
    terminal.until("\n666\r\n");
}

#[test]
fn a_paste_may_hold_sections_or_commands() {
    let (mut terminal, _folder) = Terminal::open();
    assert_eq!(terminal.paste("#lang az\nMA1 G 4\n#lang gscript\nM1 + 1\n"), "5\n");
    assert_eq!(terminal.paste(">mfw 1\n:lang az\n2 3\n"), "1\n23\n");
}

#[test]
fn every_case_prints_the_same_when_it_is_pasted() {
    let (mut terminal, _folder) = Terminal::open();
    let mut faults = Vec::new();
    for case in every_case() {
        let Ok(source) = std::fs::read_to_string(&case.path) else { continue };
        // On a terminal both streams are one, and a case's neighbours and path are not at hand.
        let scratch = tempdir().unwrap();
        let alone = Outcome::of(banter().current_dir(&scratch).arg("-").write_stdin(&*source));
        let expected = String::from_utf8_lossy(&case.beside("out")).replace("\r\n", "\n");
        let reads = ["yfw", "mistress", "R0", "saint andrew"];
        if alone != (Outcome { status: Some(0), output: expected.clone(), errors: "".into() })
            || reads.iter().any(|it| source.to_lowercase().contains(&it.to_lowercase()))
            || reads_itself(&source)
            || invokes_itself(&source)
        {
            continue;
        }
        let printed = terminal.paste(&source);
        // What may follow is the end of an open line, and one shown value.
        if printed.strip_prefix(&expected).is_none_or(|rest| rest.trim().contains('\n')) {
            faults.push(format!("{} printed {printed:?}", case.path.display()));
        }
        terminal.answer(CTRL_C);
        terminal.enter(":reset");
    }
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

/// Such an AZ program sees its own value, which at a prompt is never that of a `G`.
fn invokes_itself(source: &str) -> bool {
    source.contains("V M ")
}

#[test]
fn keys_that_come_with_an_input_go_to_its_program_and_then_to_the_prompt() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(">mfw (>yfw) + \"!\"\rRobin\tRed\r>mfw 6 * 7\r>mfw 2 +");
    terminal.until("Robin\tRed!\r\n");
    terminal.until("42\r\n");
    terminal.until(READING);
    assert_eq!(terminal.enter(" 3"), "5\n");
}

#[test]
fn an_unmarked_paste_keeps_its_bodies_and_its_strings() {
    let (mut terminal, _folder) = Terminal::open();
    let bodies =
        "If Ann is not Ann\r\tLick Ben\r\tIf Ann is Ann\r\t\tLick Ben\rMake slave scream Ben";
    assert_eq!(terminal.enter(bodies), "zero\n");
    assert_eq!(terminal.enter("{\r>mfw \"a\rb\r  c\r\td\"\r}"), "a\nb\n  c\n\td\n");
}

#[test]
fn an_unfinished_paste_goes_on_in_the_same_buffer() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press("\x1b[200~{\r\n  >mfw 1\x1b[201~\r}");
    terminal.shows(&["auto:gscript> {", "          ..>   >mfw 1", "          ..> }"]);
    assert_eq!(terminal.enter(""), "1\n");
}
