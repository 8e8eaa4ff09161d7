//! Runs every program in `tests/cases` in every JIT mode, and again under collector stress.

use crate::support::{Case, JIT_MODES, banter};

fn check(folder: &str) {
    let settings =
        JIT_MODES.map(|mode| (mode, "0")).into_iter().chain([("off", "1"), ("eager", "1")]);
    let settings: Vec<_> = settings.collect();
    let first_fault = |case: &Case| {
        settings.iter().find_map(|&(mode, stress)| {
            let mut command = banter();
            command.args(["run", "--jit", mode]).env("BANTER_GC_STRESS", stress);
            let fault = case.fault(&case.path, command)?;
            Some(format!("--jit {mode}, BANTER_GC_STRESS={stress}: {fault}"))
        })
    };
    let faults: Vec<String> = Case::all_in(folder).iter().filter_map(first_fault).collect();
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn fetlang() {
    check("fetlang");
}

#[test]
fn gscript() {
    check("gscript");
}

#[test]
fn az() {
    check("az");
}

#[test]
fn ergonomics() {
    check("ergonomics");
}

#[test]
fn mixed() {
    check("mixed");
}

#[test]
fn tiers() {
    check("tiers");
}
