//! Random programs are stopped at random statements. Every tier must show the same frames and
//! variables there, and the programs must end as they do without a debugger.
//!
//! `BANTER_PROGRAMS` sets how many there are, and `BANTER_SEED` the first seed.

#[path = "../../../tests/suite/generate/mod.rs"]
mod generate;

use std::fmt::Write;
use std::path::PathBuf;

use super::{Event, Motion, Progress, Target};
use crate::session::{Choice, JitMode, Language, Session};
use generate::phased;

type Generator = fn(u64, u32) -> String;

const GENERATORS: [(&str, Generator); 7] = [
    ("gscript", phased::gscript::program),
    ("az", phased::az::program),
    ("fetlang", phased::fetlang::program),
    ("gscript", |seed, _| generate::gscript::program(seed)),
    ("az", |seed, _| generate::az::program(seed)),
    ("gscript", phased::gscript::program),
    ("fetlang", |seed, _| generate::fetlang::program(seed)),
];
/// In these, a scope ends where a piece of a large function starts.
const RARE_SEEDS: [u64; 2] = [2135, 3582];
const MOST_STOPS: usize = 24;
const FILE: &str = "random";

/// What a program printed, and its error.
type Ending = (Vec<u8>, Option<String>);

/// Debugs a program in the way that the seed chooses. Gives all that the debugger showed.
fn debug(session: &mut Session, language: Language, program: &str, seed: u64) -> (String, Ending) {
    let (mut random, mut seen) = (fastrand::Rng::with_seed(seed), String::new());
    session.start_debugging();
    let file = session.load_bytes(FILE, None, program.as_bytes()).unwrap();
    let mut sections = session.sections(&file, Choice::Fixed(language)).unwrap();
    sections[0].input.is_alone = seed.is_multiple_of(2);
    // The condition has a counter of its own, so that most stops come once the code is hot.
    session.eval_as(Language::first(), ">implying debugger_ticks isn't 0").unwrap();
    let condition = format!(
        "{{ >implying debugger_ticks wasn't debugger_ticks + 1; debugger_ticks % {} is 0 }}",
        random.u32(2..120)
    );
    let mut progress = session.debug_sections(sections, Motion::Step, |_, _| {});
    let lines = program.lines().count().max(1);
    for _ in 0..if session.is_stopped() { 2 + lines / 8 } else { 0 } {
        let target = Target::Line { file: PathBuf::from(FILE), line: random.usize(1..=lines) };
        _ = session.set_breakpoint(target, (random.u8(..32) > 0).then_some(&condition));
    }
    for stops in 0.. {
        let event = match progress {
            Ok(Progress::Stopped(Event::Failed(error))) | Err(error) => {
                look_around(session, &mut seen);
                return (seen, (session.take_output(), Some(error.to_string())));
            }
            Ok(Progress::Stopped(event)) => event,
            Ok(_) => break,
        };
        match event {
            Event::Returned(value) => writeln!(seen, "gave {value}").unwrap(),
            Event::Changed(changes) => changes.iter().for_each(|it| {
                writeln!(seen, "{}: {:?} to {:?}", it.name, it.before, it.after).unwrap()
            }),
            Event::ConditionFailed(_, error) => panic!("{error}"),
            _ => {}
        }
        let names = look_around(session, &mut seen);
        if random.u8(..6) == 0
            && let Some(name) = random.choice(&names)
        {
            _ = session.watch(name);
        }
        let motions =
            [Motion::Continue, Motion::Continue, Motion::Step, Motion::Next, Motion::Finish];
        let mut motion = random.choice(motions).unwrap();
        if stops >= MOST_STOPS {
            let numbers = session.breakpoints().iter().map(|it| it.number);
            let numbers: Vec<_> = numbers.chain(session.watches().map(|it| it.0)).collect();
            numbers.into_iter().for_each(|number| _ = session.clear(number));
            motion = Motion::Continue;
        }
        let frame = session.chosen_frame().unwrap();
        if motion == Motion::Finish && session.frames(frame.task).last() == Some(&frame) {
            motion = Motion::Next;
        }
        progress = session.go_on(motion, |_, _| {});
    }
    (seen, (session.take_output(), None))
}

/// Writes down the frames of every task, and gives the names of the variables that can be watched.
fn look_around(session: &mut Session, seen: &mut String) -> Vec<String> {
    let Some(chosen) = session.chosen_frame() else { return Vec::new() };
    for task in session.tasks().iter().filter_map(|task| task.number) {
        for frame in session.frames(task).into_iter().take(6) {
            session.choose_frame(frame);
            let info = session.describe_frame(frame);
            writeln!(seen, "task {task}, {:?} at {:?}", info.function, info.statement).unwrap();
            for variable in session.frame_variables() {
                writeln!(seen, "  {} = {}", variable.name, variable.shown).unwrap();
            }
        }
    }
    session.choose_frame(chosen);
    let mut names = session.names_in_frame();
    for (_, variable) in session.variables() {
        writeln!(seen, "{} = {}", variable.name, variable.value).unwrap();
        names.extend((variable.name != "debugger_ticks").then_some(variable.name));
    }
    writeln!(seen, "{:?}", session.pronouns()).unwrap();
    names
}

fn undisturbed(language: Language, program: &str, seed: u64) -> Ending {
    let mut session = Session::new();
    let file = session.load_bytes(FILE, None, program.as_bytes()).unwrap();
    let mut sections = session.sections(&file, Choice::Fixed(language)).unwrap();
    sections[0].input.is_alone = seed.is_multiple_of(2);
    session.set_jit(JitMode::Off);
    let error = session.run_sections(&sections).err().map(|error| error.to_string());
    (session.take_output(), error)
}

/// An error under the debugger also shows the variables that only a branch of its statement names.
fn without_variables(error: &Option<String>) -> Vec<&str> {
    let is_variable =
        |line: &str| line.trim_start().trim_start_matches("= note: ").starts_with('`');
    error.iter().flat_map(|it| it.lines()).filter(|line| !is_variable(line)).collect()
}

#[test]
fn every_tier_shows_the_same_at_random_stops() {
    let setting = |name, default| std::env::var(name).map_or(default, |text| text.parse().unwrap());
    let (first, count): (u64, u64) = (setting("BANTER_SEED", 0), setting("BANTER_PROGRAMS", 70));
    let mut left_compiled_code = 0;
    for seed in (first..first + count).chain(RARE_SEEDS) {
        let (mut stressed, mut interpreted) = (Session::new(), Session::new());
        let rounds = 2 * stressed.set_jit_stress(seed) + 20;
        stressed.set_collector_stress(seed.is_multiple_of(5));
        interpreted.set_jit(JitMode::Off);
        let (name, generate) = GENERATORS[seed as usize % GENERATORS.len()];
        let (language, program) = (Language::named(name).unwrap(), generate(seed, rounds));
        println!("seed {seed}");
        let (expected, ending) = debug(&mut interpreted, language, &program, seed);
        let (output, error) = undisturbed(language, &program, seed);
        assert_eq!(
            without_variables(&ending.1),
            without_variables(&error),
            "seed {seed}:\n{program}"
        );
        assert!(ending.0 == output, "seed {seed} prints something else:\n{program}");
        let (seen, stressed_ending) = debug(&mut stressed, language, &program, seed);
        let difference = seen.lines().zip(expected.lines()).find(|(a, b)| a != b);
        assert!(
            seen == expected && stressed_ending == ending,
            "seed {seed}: {difference:?}\n{program}"
        );
        left_compiled_code += u64::from(stressed.jit_coverage()["exit debugger"] > 0);
    }
    // Agreement would mean little if the stops had all been in the interpreter.
    assert!(count < 50 || left_compiled_code > count / 7, "only {left_compiled_code}");
}
