//! What the fuzz targets share. They use banter as an embedder would, through its public API.

use std::time::Duration;

use banter::{Error, ErrorKind, JitMode, Language, Limits, Session};

/// Separates the inputs of one session, so that what one leaves behind is tried by the next.
const NEXT_INPUT: char = '\u{c}';

/// A session that opens no files, and has little time, memory and room for output.
pub fn confined(time: Duration) -> Session {
    let mut limits = Limits::default();
    (limits.time, limits.memory) = (Some(time), Some(8 << 20));
    (limits.output, limits.sandbox) = (64 << 10, true);
    let mut session = Session::new();
    session.set_limits(limits);
    session
}

/// Any text must either run or get a proper error, and leave a session that still works.
pub fn front_end(name: &str, bytes: &[u8]) {
    let language: Language = name.parse().unwrap();
    let text = String::from_utf8_lossy(bytes);
    let mut session = confined(Duration::from_millis(10));
    session.set_jit(JitMode::Off);
    session.give_input(b"12\ncaf\xc3\xa9\r\n\xff");
    for (index, input) in text.splitn(4, NEXT_INPUT).enumerate() {
        // Later inputs have their language recognised, as at the prompt.
        let result =
            if index == 0 { session.eval_as(language, input) } else { session.eval(input) };
        if let Err(error) = result {
            examine(&error);
        }
    }
}

fn examine(error: &Error) {
    assert!(!error.diagnostics().is_empty());
    for diagnostic in error.diagnostics() {
        let needs_place = matches!(error.kind(), ErrorKind::Compile | ErrorKind::Runtime);
        assert!(diagnostic.place.is_some() || !needs_place, "an error has no place:\n{error}");
        let is_raw = |it: char| it.is_control() && !matches!(it, '\n' | '\t');
        assert!(!diagnostic.rendered.contains(is_raw), "a control character is shown: {error:?}");
    }
}
