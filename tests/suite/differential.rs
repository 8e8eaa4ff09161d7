//! Random programs must give the same output and the same error in every tier.
//!
//! `BANTER_PROGRAMS` sets how many programs each language gets, and `BANTER_SEED` the first seed.

use banter::{JitMode, Language, Session};

use crate::generate;

/// How a program is run: the mode, the rounds before an eager compilation, and collector stress.
type Setting = (JitMode, u32, bool);

fn outcome(
    language: Language,
    program: &str,
    (mode, warm_up, stress): Setting,
) -> (String, Option<String>) {
    let mut session = Session::new();
    session.set_jit(mode);
    session.set_warm_up(warm_up);
    session.set_collector_stress(stress);
    let error = session.eval_as(language, program).err().map(|error| error.to_string());
    let output = [session.take_output(), session.take_error_output()].concat();
    (String::from_utf8_lossy(&output).into_owned(), error)
}

fn compare_tiers(name: &str, generate: fn(u64) -> String) {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (first, count): (u64, u64) = (setting("BANTER_SEED", 0), setting("BANTER_PROGRAMS", 48));
    let language = Language::all().find(|language| language.name() == name).unwrap();
    for seed in first..first + count {
        let program = generate(seed);
        let saved = format!("{}/random-{first}.{name}", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&saved, &program).unwrap();
        let expected = outcome(language, &program, (JitMode::Off, 0, false));
        // A little feedback makes for bets that are lost, and more for code that is inlined.
        let warm_up = [0, 1, 2, 3, 5, 9, 17, 33][seed as usize % 8];
        for setting in [(JitMode::Auto, 0, false), (JitMode::Eager, warm_up, seed % 5 == 0)] {
            assert_eq!(
                outcome(language, &program, setting),
                expected,
                "seed {seed}, {setting:?}: see {saved}"
            );
        }
    }
}

#[test]
fn fetlang() {
    compare_tiers("fetlang", generate::fetlang::program);
}

#[test]
fn gscript() {
    compare_tiers("gscript", generate::gscript::program);
}

#[test]
fn az() {
    compare_tiers("az", generate::az::program);
}
