//! The environment variables that are for those who work on banter itself.

use strum::IntoEnumIterator;

use crate::console;
use crate::engine::JitMode;
use crate::opt::passes::Pass;
use crate::session::Session;
use crate::source::Message;

pub fn apply(session: &mut Session) {
    session.set_collector_stress(variable("BANTER_GC_STRESS").is_some_and(|it| it == "1"));
    match variable("BANTER_JIT_STRESS").map(|seed| seed.parse()) {
        Some(Ok(seed)) if session.engine.mode() != JitMode::Off => _ = session.set_jit_stress(seed),
        Some(Err(_)) => console::warn(
            Message::new("`BANTER_JIT_STRESS` is ignored").help("it takes a seed, such as `7`"),
        ),
        _ => {}
    }
    if variable("BANTER_VERIFY").is_some_and(|it| it == "1") {
        session.engine.set_verify(true);
    }
    let names = variable("BANTER_SKIP_PASSES").unwrap_or_default();
    for name in names.split(',').map(str::trim).filter(|name| !name.is_empty()) {
        match name.parse() {
            Ok(pass) => session.engine.skip_passes(&[pass]),
            Err(_) => console::warn(unknown_pass(name)),
        }
    }
}

fn variable(name: &str) -> Option<String> {
    let value = std::env::var_os(name).filter(|value| !value.is_empty())?;
    Some(value.to_string_lossy().into_owned())
}

fn unknown_pass(name: &str) -> Message {
    let known: Vec<String> = Pass::iter().map(|pass| pass.to_string()).collect();
    Message::new(format!("`BANTER_SKIP_PASSES` names {name:?}, which is no pass"))
        .help(format!("the passes are {}", known.join(", ")))
}
