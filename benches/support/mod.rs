//! Measures one of the programs in `benches/programs`, in a fresh session each time.

use std::path::Path;

use banter::{JitMode, Session};
use criterion::{BatchSize, Bencher};

/// Making and dropping the session are left out of the time.
pub fn measure(bencher: &mut Bencher, program: &str, size: u32, mode: JitMode) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("benches/programs").join(program);
    let prepare = || {
        let mut session = Session::new();
        session.set_jit(mode);
        session.give_input(format!("{size}\n"));
        session
    };
    let run = |session: &mut Session| session.eval_file(&path).unwrap();
    bencher.iter_batched_ref(prepare, run, BatchSize::PerIteration);
}
