//! The environment variables. Those that are read here are for people who work on banter itself.

use crate::console;
use crate::session::{JitMode, Session};
use crate::source::Message;

/// For the manual page.
pub const VARIABLES: [(&str, &str); 8] = [
    ("NO_COLOR", "If it is not empty, nothing is coloured, even on a terminal."),
    ("TERM", "If it is `dumb`, nothing is coloured."),
    ("VISUAL, EDITOR", "The editor that the REPL's `:edit` opens."),
    ("BANTER_HISTORY", "The REPL's history file. If it is empty, no history is kept."),
    (
        "BANTER_GC_STRESS",
        "If it is 1, garbage is collected at every chance, to test the collector.",
    ),
    ("BANTER_JIT_STRESS", "A seed, which chooses how to put the JIT under stress, to test it."),
    ("BANTER_SKIP_PASSES", "Passes of the optimiser to turn off, with commas between them."),
    ("BANTER_VERIFY", "If it is 1, the low IR is verified after each pass."),
];

pub fn apply(session: &mut Session) {
    session.set_collector_stress(variable("BANTER_GC_STRESS").is_some_and(|it| it == "1"));
    match variable("BANTER_JIT_STRESS").map(|seed| seed.parse()) {
        Some(Ok(seed)) if session.jit() != JitMode::Off => _ = session.set_jit_stress(seed),
        Some(Err(_)) => console::warn(
            Message::new("`BANTER_JIT_STRESS` is ignored").help("it takes a seed, such as `7`"),
        ),
        _ => {}
    }
    if variable("BANTER_VERIFY").is_some_and(|it| it == "1") {
        session.verify_passes();
    }
    let names = variable("BANTER_SKIP_PASSES").unwrap_or_default();
    for name in names.split(',').map(str::trim).filter(|name| !name.is_empty()) {
        if let Err(mut refusal) = session.skip_pass(name) {
            refusal.text.insert_str(0, "`BANTER_SKIP_PASSES` is wrong: ");
            console::warn(*refusal);
        }
    }
}

fn variable(name: &str) -> Option<String> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    Some(value.to_string_lossy().into_owned())
}
