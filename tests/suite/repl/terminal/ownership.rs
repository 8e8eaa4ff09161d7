//! No key is lost, and nothing runs unasked, however the keys arrive.

use std::io::Write;

use rexpect::process::Signal;
use tempfile::tempdir;

use super::{CTRL_C, CTRL_D, HAS_READ, READING, Terminal, UP};

impl Terminal {
    fn press_bytes(&self, keys: &[u8]) {
        self.process.process().get_file_handle().unwrap().write_all(keys).unwrap();
    }

    fn is_cooked(&self) -> bool {
        let terminal = self.process.process().get_file_handle().unwrap();
        // SAFETY: all zeros is a valid `termios`, and the call only fills it in.
        unsafe {
            let mut settings: libc::termios = std::mem::zeroed();
            libc::tcgetattr(std::os::fd::AsRawFd::as_raw_fd(&terminal), &mut settings);
            settings.c_lflag & libc::ICANON != 0
        }
    }
}

#[test]
fn a_bad_byte_in_a_paste_runs_nothing_and_loses_nothing() {
    let (mut terminal, _folder) = Terminal::open();
    let lines = "\r    >mfw 4000 + 321".repeat(90);
    let rest = format!(" x\"\rfalse TIER:{lines}\r100% accurate\x1b[201~");
    terminal.press_bytes(&[b"\x1b[200~>mfw \"caf\xe9", rest.as_bytes()].concat());
    assert!(!terminal.until("is not UTF-8").contains(HAS_READ));
    let answer = terminal.enter("");
    assert!(
        answer.starts_with("warning: a byte") && answer.ends_with("\ncaf\u{FFFD} x\n"),
        "{answer}"
    );
}

#[test]
fn keys_that_come_with_ctrl_c_or_ctrl_d_each_act_in_turn() {
    let (mut terminal, _folder) = Terminal::open();
    terminal.press(&format!("dropped{CTRL_C}1 + 2\r"));
    terminal.until("\n3\r\n");
    terminal.press(&format!(">bump true {{}}\rdropped{CTRL_C}3 + 4\r"));
    terminal.until("interrupted");
    terminal.until("\n7\r\n");
    terminal.until(READING);
    terminal.press(&format!(">mfw >yfw\r{CTRL_D}5 + 6\r{CTRL_D}"));
    terminal.until("\nforever alone\r\n");
    terminal.until("\n11\r\n");
    terminal.process.exp_eof().unwrap();
}

#[test]
fn no_keys_leave_the_prompt_stuck() {
    let (mut terminal, _folder) = Terminal::open();
    let keys = b"\x1b\x1b\x1b[[[O0125;;~-RA\x16\x11\x18\x1d\x12\x07\t\x7f\x19\x1f a\xc3\xa9\xff";
    let mut random = fastrand::Rng::with_seed(1);
    for round in 0..40 {
        let junk: Vec<u8> = (0..60).map(|_| keys[random.usize(..keys.len())]).collect();
        terminal.press_bytes(&junk);
        terminal.press(&format!("\x1b[201~aa{CTRL_C}9000 + {round}\r"));
        terminal.until(&format!("\n{}\r\n", 9000 + round));
        terminal.until(READING);
    }
}

#[test]
fn a_signal_leaves_the_terminal_as_it_was() {
    for signal in [Signal::SIGTERM, Signal::SIGHUP] {
        let (mut terminal, _folder) = Terminal::open();
        terminal.type_slowly("1 +");
        assert!(!terminal.is_cooked());
        terminal.process.process_mut().signal(signal).unwrap();
        terminal.until(HAS_READ);
        terminal.process.exp_eof().unwrap();
        assert!(terminal.is_cooked());
    }
}

#[test]
fn the_editor_keeps_ctrl_c_and_the_quit_key() {
    let folder = tempdir().unwrap();
    let editor = r#"trap '' INT QUIT; echo ready; read line; echo "$line" >"$1""#;
    std::fs::write(folder.path().join("editor"), editor).unwrap();
    let mut terminal = Terminal::open_with(folder.path(), &[("VISUAL", "sh editor")]);
    terminal.press(":edit\r");
    terminal.until("ready");
    terminal.press(&format!("{CTRL_C}\x1c"));
    terminal.press("40 + 2\r");
    assert!(terminal.until(READING).ends_with("42\n"));
}

#[test]
fn tab_lists_no_more_than_a_screenful() {
    let folder = tempdir().unwrap();
    (0..700).for_each(|it| std::fs::write(folder.path().join(format!("note{it}")), "").unwrap());
    let mut terminal = Terminal::open_sized(folder.path(), 40, 10);
    terminal.press(":load n\t");
    terminal.until(" more");
    assert!(terminal.emulator.screen().contents().contains(":load note\nnote0  note1  note10"));
    terminal.press("699\t");
    terminal.shows(&["auto:gscript> :load note699"]);
}

#[test]
fn a_paste_during_a_search_is_searched_for() {
    let (mut terminal, _folder) = Terminal::open();
    for input in ["100 + 1", "100 + 2", "3 + 4"] {
        terminal.enter(input);
    }
    terminal.press("\x12\x1b[200~100 +\x1b[201~");
    terminal.shows(&["auto:gscript> 100 + 2", "(reverse-i-search)`100 +'"]);
    assert_eq!(terminal.enter("\x12"), "101\n");
    assert_eq!(terminal.enter("8\x12100\x07 + 1"), "9\n");
}

#[test]
fn the_cursor_stays_on_the_screen_in_a_tall_paste() {
    for keys in [UP.repeat(25), "\x1b[D".repeat(200)] {
        let folder = tempdir().unwrap();
        let mut terminal = Terminal::open_sized(folder.path(), 60, 10);
        let lines: Vec<String> = (10..40).map(|it| format!(">mfw {it}")).collect();
        terminal.press(&format!("\x1b[200~{}\x1b[201~{keys}\x0577", lines.join("\r")));
        terminal.wait("the change", |_, screen| {
            let (row, column) = screen.cursor_position();
            screen.contents_between(row, 0, row, column).ends_with(">mfw 3077")
        });
        assert!(terminal.enter("").contains("29\n3077\n31\n"));
    }
}

#[test]
fn an_entry_is_not_fused_to_one_that_was_cut_short() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("history"), "1 + 2").unwrap();
    Terminal::open_with(folder.path(), &[]).enter("3 + 4");
    assert_eq!(std::fs::read_to_string(folder.path().join("history")).unwrap(), "1 + 2\n3 + 4\n");
}
