//! Ctrl-C in the debugger.

use tempfile::tempdir;

use super::{CTRL_C, CTRL_D, HAS_READ, READING, Terminal};
use crate::support::JIT_MODES;

/// Each says when it has gone round 5,000 times, and goes on for as long as a variable is not zero.
const SPINNERS: [(&str, &str, &str, &str); 3] = [
    (
        "spin.gs",
        ">implying spin isn't >function{going} {\n>implying n isn't 0\n\
         >bump going > 0 { >implying n wasn't n + 1\nn is 5000 TIER: >mfw 6 * 7 100% accurate }\n\
         n >= 5000 }\n>mfw >spin 1",
        ">implying going wasn't 0",
        "true",
    ),
    (
        "spin.az",
        "MA1 G F SA2 G 0\nP SA2 G V(B1 K SA2 K 1)  I SA2 Q 5000 T R1 G V(B3 K 6 K 7)  R1 G 10KZ E\n\
         I SA1 T J-1 E  Y V(B6 K 4999 K SA2) E\nR1 G V(MA1 K 1)",
        "SA1 G 0",
        "1",
    ),
    (
        "spin.fet",
        "Lick Going\nLick Goal five thousand times\nWhile Going is not naughty\n  \
         Lick Count\n  If Count is Goal\n    Make slave scream \"42\"\nMake slave scream Going",
        "Spank Going",
        "zero",
    ),
];

#[test]
fn ctrl_c_stops_a_hot_loop_with_its_frames_intact() {
    for (name, program, change, output) in SPINNERS {
        for mode in JIT_MODES {
            let folder = tempdir().unwrap();
            std::fs::write(folder.path().join(name), program).unwrap();
            let arguments = format!("debug --no-warnings --jit {mode} {name}");
            let mut terminal = Terminal::spawn_command(folder.path(), &[], &arguments, (100, 50));
            terminal.until(READING);
            terminal.press(":continue\r");
            terminal.until(HAS_READ);
            terminal.until("42");
            terminal.press(CTRL_C);
            assert!(terminal.until(READING).contains(&format!("Interrupted at {name}:")));
            terminal.enter(change);
            assert_eq!(
                terminal.enter(":continue").trim_start(),
                format!("{output}\nThe program has ended.\n")
            );
            terminal.press(CTRL_D);
            terminal.process.exp_eof().unwrap();
        }
    }
}

#[test]
fn a_read_that_ctrl_c_broke_off_is_made_again() {
    let folder = tempdir().unwrap();
    std::fs::write(folder.path().join("ask.gs"), ">mfw 6 * 7\n>mfw (>yfw) + \"!\"").unwrap();
    let mut terminal = Terminal::spawn_command(folder.path(), &[], "debug ask.gs", (100, 50));
    terminal.until(READING);
    terminal.press(":continue\r");
    terminal.until("42");
    terminal.press(CTRL_C);
    assert!(terminal.until(READING).contains("Interrupted at ask.gs:"));
    terminal.press(":continue\rtea\r");
    terminal.until("tea!\r\nThe program has ended.");
}
