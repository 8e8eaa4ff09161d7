//! Files that have the names of commands which the first release lacked.

use std::path::Path;

use super::{assert_prints, assert_refused};
use crate::support::{Outcome, banter};

const YOUNG_COMMANDS: [&str; 3] = ["bench", "dap", "debug"];
const ECHO: &str = "Make slave moan saint andrew";

fn within(folder: impl AsRef<Path>, arguments: &[&str]) -> Outcome {
    Outcome::of(banter().current_dir(folder).args(arguments))
}

#[test]
fn a_program_with_the_name_of_a_young_command_still_runs() {
    for name in YOUNG_COMMANDS {
        let folder = tempfile::tempdir().unwrap();
        std::fs::write(folder.path().join(name), ECHO).unwrap();
        assert_prints(within(&folder, &[name]), &format!("{name}\0"));
        for before in [&[][..], &["--jit", "off"], &["--"], &["run"]] {
            let outcome = within(&folder, &[before, &[name, "--help", "--", "x"]].concat());
            assert_prints(outcome, &format!("{name}\0--help\0--\0x\0"));
        }

        std::fs::write(folder.path().join(name), "#lang gscript\n>mfw (1 +").unwrap();
        assert_refused(&within(&folder, &[name]), 1, &[&format!("{name}:2:")]);
    }
}

#[test]
fn the_command_option_names_a_command() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.fet"), ECHO).unwrap();
    assert_prints(within(&folder, &["--command", "run", "a.fet"]), "a.fet\0");
    for arguments in [&["--command"][..], &["--command", "a.fet"]] {
        assert_refused(&within(&folder, arguments), 2, &["followed by a command", "check"]);
    }
}
