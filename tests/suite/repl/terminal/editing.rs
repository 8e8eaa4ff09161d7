//! Moving about in an input of several lines, and ending it.

use tempfile::tempdir;

use super::{CTRL_C, CTRL_D, READING, Terminal, UP, prompted};

const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const LEFT: &str = "\x1b[D";
const HOME: &str = "\x01";
const END: &str = "\x05";
const ALT_ENTER: &str = "\x1b\r";
const BACKSPACE: &str = "\x7f";

#[test]
fn up_and_down_move_within_an_input_and_then_into_the_history() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.enter("6 * 7");
    terminal.press(&format!("{{\r>mfw 1\r>mfw 2{UP}0"));
    terminal.shows(&prompted("{\n    >mfw 10\n    >mfw 2"));
    terminal.press(&UP.repeat(2));
    terminal.shows(&["42", "auto:gscript> 6 * 7"]);
    assert_eq!(terminal.enter(&format!("{}{END}0\r}}", DOWN.repeat(3))), "10\n20\n");
}

#[test]
fn enter_on_an_earlier_line_of_an_unfinished_input_adds_a_line_there() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(&format!("If Ann is naughty\rMake slave scream Ann{UP}{END}\rLick Ann"));
    terminal.shows(&prompted("If Ann is naughty\n    Lick Ann\n    Make slave scream Ann"));
    assert_eq!(terminal.enter(&format!("{DOWN}\r")), "one\n");
}

#[test]
fn a_recalled_input_lines_up_with_another_prompt_and_runs_at_once() {
    let (mut terminal, _folder) = Terminal::open();
    assert_eq!(terminal.enter("If Ann is Ann\rMake slave scream \"a\"\r"), "a\n");
    terminal.enter("MA1 G 1");
    terminal.press(&UP.repeat(2));
    terminal.shows(&["auto:az> If Ann is Ann", "     ..>     Make slave scream \"a\""]);
    assert_eq!(terminal.enter(&format!("{LEFT}b{UP}")), "ab\n");
    assert_eq!(terminal.enter("\x12\"a\""), "a\n");
}

#[test]
fn alt_enter_adds_a_line_to_a_finished_input() {
    let (mut terminal, folder) = Terminal::open();
    assert_eq!(terminal.enter(&format!(">mfw 1{ALT_ENTER}>mfw 2")), "1\n2\n");
    let history = std::fs::read_to_string(folder.path().join("history")).unwrap();
    assert_eq!(history, ">mfw 1\\n>mfw 2\n");
}

#[test]
fn a_line_end_is_one_character_to_every_key() {
    let (mut terminal, _folder) = Terminal::open();
    for (keys, value) in [
        (format!("{HOME}{BACKSPACE}"), "1234"),
        (format!("{HOME}{LEFT}{CTRL_D}"), "1234"),
        (format!("{UP}{END}\x0b"), "1234"),
        ("\x15\x155".to_owned(), "125"),
        (format!("{UP}{END}{RIGHT}5{LEFT}{BACKSPACE}"), "12534"),
    ] {
        assert_eq!(terminal.enter(&format!("12{ALT_ENTER}34{keys}")).trim(), value, "{keys:?}");
    }
}

#[test]
fn ctrl_c_drops_an_unfinished_input_and_ctrl_d_ends_it() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(">mfw (1 +\r");
    terminal.until("..>");
    assert_eq!(terminal.answer(CTRL_C), "");
    assert_eq!(terminal.enter("2"), "2\n");
    assert!(terminal.answer(&format!(">mfw \"open\r{CTRL_D}")).starts_with("error"));
    assert!(terminal.enter("{\r\r").starts_with("error"));
    let body = format!("If Ann is naughty\rMake slave scream Ann\r{CTRL_D}");
    assert_eq!(terminal.answer(&body), "zero\n");
}

#[test]
fn a_command_ends_a_body_and_may_take_one() {
    let (mut terminal, _folder) = Terminal::open();
    assert!(terminal.enter("If Ann is Ann\rLick Ben\r:vars").contains("one"));
    assert!(
        terminal.enter(":time If Ben is Ben\rMake slave scream Ben\r").starts_with("one\ntime")
    );
}

#[test]
fn completions_are_listed_under_an_input_of_several_lines() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press("If Ann is Ann\rHave Ann ti\t");
    let mut screen = prompted("If Ann is Ann\n    Have Ann ti");
    screen.push("tickle  tie up  time  times".into());
    terminal.shows(&screen);
}

#[test]
fn an_input_may_be_taller_than_the_screen() {
    let folder = tempdir().unwrap();
    let mut terminal = Terminal::open_sized(folder.path(), 80, 8);
    let body = "Lick Ben\r".repeat(20);
    terminal.press(&format!("If Ann is Ann\r{body}Make slave scream Ben\rOtherwise\rLick Ben\r\r"));
    terminal.until("twenty\r\n");
    terminal.until(READING);
    let history = std::fs::read_to_string(folder.path().join("history")).unwrap();
    assert_eq!((history.lines().count(), history.matches("\\n    Lick").count()), (1, 21));
}

#[test]
fn edit_gives_the_terminal_and_an_unfinished_input_to_the_editor() {
    let folder = tempdir().unwrap();
    let editor = "echo ready; head -n 1 >>";
    let mut terminal = Terminal::open_with(folder.path(), &[("VISUAL", editor)]);
    terminal.press(">mfw (6 *\r:edit\r");
    assert!(!terminal.until("ready\r\n").contains("error"));
    terminal.press("7)\n");
    assert_eq!(terminal.until(READING), "42\n");
    assert_eq!(terminal.enter(UP), "42\n");
}
