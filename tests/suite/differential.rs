//! Random programs must give the same output and the same error in every tier.
//!
//! Each is run by the interpreter alone, and again under the JIT stress that its seed chooses.
//! `BANTER_PROGRAMS` sets how many there are, and `BANTER_SEED` the first seed. With `--nocapture`
//! the test shows how much they reached, and lists what they never did. A long run fails if there is
//! any such thing.

use std::collections::BTreeMap;
use std::panic::catch_unwind;

use banter::{JitMode, Language, Session};

use crate::generate::{self, phased};

/// Rounds that take code well past the warm-up of `--jit auto`.
const REAL_ROUNDS: u32 = 1500;
/// This many programs must reach every fast path, pass and side exit.
const LONG_RUN: u64 = 20_000;
/// Side exits that are no deoptimisation of the program's own making.
const ROUTINE_EXITS: [&str; 2] = ["exit end", "exit sabotage"];
/// These need Ctrl-C, a quarter of a million nested calls or a breakpoint, and have tests of their own.
const OUT_OF_REACH: [&str; 3] = ["exit signal", "exit depth", "exit debugger"];

type Generator = fn(u64, u32) -> String;
type Coverage = BTreeMap<String, u64>;

/// Their number is prime, so that no choice by the seed goes with one of them.
const GENERATORS: [(&str, Generator); 11] = [
    ("az", phased::az::program),
    ("gscript", phased::gscript::program),
    ("fetlang", phased::fetlang::program),
    ("az", |seed, _| generate::az::program(seed)),
    ("az", phased::az::program),
    ("gscript", phased::gscript::program),
    ("gscript", |seed, _| generate::gscript::program(seed)),
    ("az", phased::az::program),
    ("gscript", phased::gscript::program),
    ("fetlang", phased::fetlang::program),
    ("fetlang", |seed, _| generate::fetlang::program(seed)),
];

fn outcome(session: &mut Session, language: Language, program: &str) -> (String, Option<String>) {
    let error = session.eval_as(language, program).err().map(|error| error.to_string());
    let output = [session.take_output(), session.take_error_output()].concat();
    (String::from_utf8_lossy(&output).into_owned(), error)
}

/// `saved` is where the program is left, with its seed beside it, in case it takes the process down.
fn compare_tiers(seed: u64, saved: &str) -> Coverage {
    let mut stressed = Session::new();
    let mut rounds = 2 * stressed.set_jit_stress(seed) + 20;
    stressed.set_collector_stress(seed.is_multiple_of(7));
    if seed.is_multiple_of(5) {
        stressed.set_traceable();
    }
    if seed.is_multiple_of(13) {
        stressed.set_jit(JitMode::Auto);
        rounds = REAL_ROUNDS;
    }
    let (name, generate) = GENERATORS[seed as usize % GENERATORS.len()];
    let language = Language::all().find(|language| language.name() == name).unwrap();
    let program = generate(seed, rounds);
    std::fs::write(saved, format!("#lang {name}\n{program}")).unwrap();
    std::fs::write(format!("{saved}.seed"), seed.to_string()).unwrap();

    let mut plain = Session::new();
    plain.set_jit(JitMode::Off);
    assert_eq!(outcome(&mut stressed, language, &program), outcome(&mut plain, language, &program));
    stressed.jit_coverage()
}

#[test]
fn random_programs_agree_in_every_tier() {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (first, count): (u64, u64) = (setting("BANTER_SEED", 0), setting("BANTER_PROGRAMS", 220));
    let saved = format!("{}/random-{first}.banter", env!("CARGO_TARGET_TMPDIR"));
    let (mut total, mut compiled, mut deoptimised) = (Coverage::new(), 0, 0);
    for seed in first..first + count {
        let coverage = catch_unwind(|| compare_tiers(seed, &saved))
            .unwrap_or_else(|_| panic!("with BANTER_JIT_STRESS={seed}: see {saved}"));
        let met = || coverage.iter().filter(|(_, count)| **count > 0).map(|(name, _)| &name[..]);
        compiled += u64::from(met().any(|name| name.starts_with("pass")));
        deoptimised +=
            u64::from(met().any(|it| it.starts_with("exit") && !ROUTINE_EXITS.contains(&it)));
        coverage.into_iter().for_each(|(name, count)| *total.entry(name).or_default() += count);
    }
    println!("{count} programs: {compiled} were compiled, and {deoptimised} deoptimised");
    total.retain(|name, _| !OUT_OF_REACH.contains(&&name[..]));
    let unreached: Vec<&String> = total.iter().filter(|it| *it.1 == 0).map(|it| it.0).collect();
    unreached.iter().for_each(|name| println!("never reached: {name}"));
    assert!(count < LONG_RUN || unreached.is_empty(), "no generator reaches {unreached:?}");
    // Agreement would mean little if the programs had stayed in the interpreter.
    assert!(count < 100 || compiled > count * 8 / 10 && deoptimised > count / 2);
}
