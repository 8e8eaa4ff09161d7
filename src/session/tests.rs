//! What becomes of a panic in the compiler, which no program can be relied on to cause.

use std::panic::{AssertUnwindSafe, catch_unwind};

use crate::{JitMode, Session};

const HOT_LOOP: &str = "
    >implying i isn't 0
    >bump i < 5000 { >implying i wasn't i + 1 }
    >mfw i";

fn with_a_broken_compiler(mode: JitMode, verify: bool) -> Session {
    let mut session = Session::new();
    session.set_jit(mode);
    session.engine.set_verify(verify);
    session.engine.break_compiler();
    session
}

#[test]
fn a_panic_in_the_compiler_fails_a_verifying_run() {
    for mode in [JitMode::Auto, JitMode::Eager] {
        let mut session = with_a_broken_compiler(mode, true);
        let run = catch_unwind(AssertUnwindSafe(|| session.eval(HOT_LOOP)));
        assert_eq!(run.expect_err("it must panic").downcast_ref(), Some(&"sabotage"));
    }
}

#[test]
fn an_ordinary_run_warns_once_and_goes_on_interpreting() {
    let mut session = with_a_broken_compiler(JitMode::Eager, false);
    for _ in 0..2 {
        session.eval(HOT_LOOP).unwrap();
        assert_eq!(session.take_output(), b"5000\n");
    }
    let warnings = String::from_utf8(session.take_error_output()).unwrap();
    assert_eq!(warnings.matches("cannot compile").count(), 1, "{warnings}");
}
