//! The prompt itself: what it shows, completes and stops.

use tempfile::tempdir;

use super::{CTRL_C, CTRL_D, READING, Terminal};
use crate::support::JIT_MODES;

#[test]
fn the_prompt_shows_the_language_and_ctrl_d_leaves() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.until("auto:gscript> ");
    assert_eq!(terminal.enter("R1 G 7"), "7\n");
    terminal.until("auto:az> ");
    assert!(terminal.enter("O 1").starts_with("error"));
    assert_eq!(terminal.enter("gb2 /b/"), "");
    terminal.enter(":lang fetlang");
    assert!(!terminal.until("fetlang> ").contains("auto"));
    terminal.press(CTRL_D);
    terminal.process.exp_eof().unwrap();
    assert!(format!("{:?}", terminal.process.process().wait().unwrap()).ends_with(", 0)"));
}

#[test]
fn tab_completes_keywords_names_commands_and_paths() {
    let (mut terminal, folder) = Terminal::open();
    std::fs::create_dir(folder.path().join("my files")).unwrap();
    std::fs::write(folder.path().join("my files/hello.gs"), ">mfw \"hello\"").unwrap();
    assert_eq!(terminal.enter(":lo\t my\th\t"), "hello\n");
    terminal.enter("Lick Captain Holt");
    assert_eq!(terminal.enter("Make slave scre\t Captain H\t"), "one\n");
    assert_eq!(terminal.enter(">mfw capt\t"), "1\n");
    assert!(terminal.enter(":help ergo\t").contains("Let us"));
    terminal.enter("MA12 G 1");
    assert_eq!(terminal.enter(":forget captain h\t"), "Forgot `Captain Holt` in Fetlang.\n");
    assert_eq!(terminal.enter(":forget MA\t"), "Forgot `M12` in AZ.\n");
}

#[test]
fn ctrl_c_stops_a_loop_and_keeps_its_variables() {
    let (mut terminal, _folder) = Terminal::open();
    for mode in JIT_MODES {
        terminal.enter(":reset");
        terminal.enter(&format!(":jit {mode}"));
        terminal.enter(">implying n isn't 0");
        terminal.press(
            ">bump true { >implying n wasn't n + 1 n is 50000 TIER: >mfw n * 2 100% accurate }\r",
        );
        terminal.until("100000");
        terminal.press(CTRL_C);
        assert!(terminal.until(READING).contains("interrupted"));
        assert_eq!(terminal.enter("n >= 50000"), "true\n");
    }
}

#[test]
fn input_is_coloured_and_hinted_unless_colour_is_refused() {
    let folder = tempdir().unwrap();
    let mut coloured = Terminal::open_with(folder.path(), &[("NO_COLOR", "")]);
    coloured.press(">mfw \"tea\"");
    coloured.until("\x1b[32m\"tea\"\x1b[0m");
    coloured.enter("");
    coloured.press(">mf");
    coloured.until("\x1b[2mw \"tea\"\x1b[0m");

    let mut plain = Terminal::open_with(folder.path(), &[]);
    plain.press(">mfw \"tea\" + 1\r");
    assert!(!plain.until(READING).contains("\x1b[0m"));
}

#[test]
fn tables_fit_a_narrow_terminal() {
    let folder = tempdir().unwrap();
    let mut terminal = Terminal::open_sized(folder.path(), 44, 24);
    terminal.enter(&format!(">implying motto isn't \"{}\"", "茶 and cake ".repeat(9)));
    terminal.enter("Lick Captain Bartholomew Holt  Have Ann lick him");
    terminal.enter(":jit eager");
    terminal.enter(">implying a_function_with_a_long_name isn't >function{n} n + 1");
    terminal.enter(">a_function_with_a_long_name >a_function_with_a_long_name 1");
    for (command, word) in [
        (":vars", "motto"),
        (":genders", "male"),
        (":jit", "a_function"),
        (":help", ":edit"),
        (":help bind", "Knot"),
        (":help az", "zilch"),
    ] {
        let table = terminal.enter(command);
        assert!(table.contains(word), "{table}");
        assert!(
            table.lines().all(|line| unicode_width::UnicodeWidthStr::width(line) <= 44),
            "{table}"
        );
    }
}
