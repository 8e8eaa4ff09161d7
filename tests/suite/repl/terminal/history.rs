//! The history file, and recalling from it.

use tempfile::tempdir;

use super::{Terminal, UP};

#[test]
fn two_repls_share_one_history_and_a_later_one_recalls_it() {
    let (mut one, folder) = Terminal::open();
    let mut other = Terminal::open_with(folder.path(), &[]);
    one.enter(">mfw \"a\\\\b\"");
    other.paste(">mfw 1\n>mfw 2");
    one.enter("3 + 4");
    let history = std::fs::read_to_string(folder.path().join("history")).unwrap();
    assert_eq!(history, ">mfw \"a\\\\\\\\b\"\n>mfw 1\\n>mfw 2\n3 + 4\n");

    let mut later = Terminal::open_with(folder.path(), &[]);
    assert_eq!(later.enter(&UP.repeat(2)), "1\n2\n");
    assert_eq!(later.enter("\x12a\\"), "a\\b\n");
}

#[test]
fn an_unwritable_history_costs_one_warning() {
    let folder = tempdir().unwrap();
    let mut terminal = Terminal::open_with(folder.path(), &[("BANTER_HISTORY", ".")]);
    assert!(terminal.enter("1").starts_with("warning: cannot write"));
    assert_eq!(terminal.enter("2"), "2\n");
    assert_eq!(terminal.enter(UP), "2\n");
}

#[test]
fn released_histories_are_recalled_whole() {
    for release in crate::promises::releases() {
        let folder = tempdir().unwrap();
        let history = std::fs::read_to_string(release.join("history")).unwrap();
        std::fs::write(folder.path().join("history"), &history).unwrap();
        let mut terminal = Terminal::open_with(folder.path(), &[]);
        // Ctrl-P goes back an entry at a time, and each that is run becomes the latest.
        let count = history.lines().count();
        let printed: String = (0..count).map(|_| terminal.enter(&"\x10".repeat(count))).collect();
        let expected = std::fs::read_to_string(release.join("session.out")).unwrap();
        assert!(printed.ends_with(&expected), "{printed}");
        assert_eq!(
            std::fs::read_to_string(folder.path().join("history")).unwrap(),
            history.repeat(2)
        );
    }
}
