//! The interpreter and the JIT must give a random program the same output and the same error.

#![no_main]

#[path = "../../tests/suite/generate/mod.rs"]
mod generate;

use std::time::Duration;

use banter::{ErrorKind, JitMode, Language};
use libfuzzer_sys::{Corpus, fuzz_target};

type Generator = fn(u64) -> String;

const GENERATORS: [(&str, Generator); 6] = [
    ("fetlang", generate::fetlang::program),
    ("gscript", generate::gscript::program),
    ("az", generate::az::program),
    ("fetlang", |seed| generate::phased::fetlang::program(seed, ROUNDS)),
    ("gscript", |seed| generate::phased::gscript::program(seed, ROUNDS)),
    ("az", |seed| generate::phased::az::program(seed, ROUNDS)),
];

/// Enough for a phased program to pass the longest warm-up before it changes phase.
const ROUNDS: u32 = 80;

/// Where fast paths end: at zero, at a byte, at 32 bits, at a float's precision and at 64 bits.
const EDGES: [u128; 12] =
    [0, 1, 2, 63, 64, 255, 256, 1 << 31, 1 << 32, (1 << 53) + 1, (1 << 63) - 1, 1 << 63];

const MOST_EDITS: usize = 8;

fuzz_target!(|bytes: &[u8]| -> Corpus { compare(bytes).map_or(Corpus::Reject, |()| Corpus::Keep) });

/// Three bytes choose the language and the settings, four the seed, and each further four an edit.
fn compare(bytes: &[u8]) -> Option<()> {
    let (&[language, warm_up, stress], rest) = bytes.split_first_chunk()?;
    let (&seed, edits) = rest.split_first_chunk()?;
    let (name, generate) = GENERATORS[usize::from(language) % GENERATORS.len()];
    let original = generate(u32::from_le_bytes(seed).into());
    let mut lines: Vec<String> = original.lines().map(String::from).collect();
    edits.as_chunks().0.iter().take(MOST_EDITS).for_each(|&how| edit(&mut lines, how));

    let (language, program) = (name.parse().unwrap(), lines.join("\n"));
    let (warm_up, stress) = (u32::from(warm_up % 32), stress % 8 == 7);
    if std::env::var_os("BANTER_SHOW").is_some() {
        eprintln!("{name}, warm-up {warm_up}, collector stress {stress}");
        println!("{program}");
    }
    let interpreted = outcome(language, &program, JitMode::Off, 0, false)?;
    let compiled = outcome(language, &program, JitMode::Eager, warm_up, stress)?;
    assert_eq!(interpreted, compiled, "the tiers differ; BANTER_SHOW=1 prints the program");
    Some(())
}

/// The output and the error, or `None` at a limit, which the tiers need not reach together.
fn outcome(
    language: Language,
    program: &str,
    mode: JitMode,
    warm_up: u32,
    stress: bool,
) -> Option<(String, Option<String>)> {
    let seconds = if mode == JitMode::Off { 1 } else { 10 };
    let mut session = banter_fuzz::confined(Duration::from_secs(seconds));
    session.set_jit(mode);
    session.set_warm_up(warm_up);
    session.set_collector_stress(stress);
    let error = session.eval_as(language, program).err();
    if let Some(ErrorKind::OutOfTime | ErrorKind::OutOfMemory) = error.as_ref().map(|it| it.kind())
    {
        return None;
    }
    let output = [session.take_output(), session.take_error_output()].concat();
    Some((output.escape_ascii().to_string(), error.map(|error| error.to_string())))
}

fn edit(lines: &mut Vec<String>, [what, low, high, detail]: [u8; 4]) {
    if lines.is_empty() {
        return;
    }
    let at = usize::from(u16::from_le_bytes([low, high])) % lines.len();
    let detail = usize::from(detail);
    let other = (at + detail) % lines.len();
    match what % 8 {
        0 => drop(lines.remove(at)),
        1 => lines.insert(at, lines[other].clone()),
        2 => lines.swap(at, other),
        _ => replace_number(&mut lines[at], usize::from(what / 8), EDGES[detail % EDGES.len()]),
    }
}

fn replace_number(line: &mut String, which: usize, number: u128) {
    let is_digit = |at: usize| line.as_bytes().get(at).is_some_and(u8::is_ascii_digit);
    let starts: Vec<_> =
        (0..line.len()).filter(|&at| is_digit(at) && (at == 0 || !is_digit(at - 1))).collect();
    if let Some(index) = which.checked_rem(starts.len()) {
        let start = starts[index];
        let length = (start..).take_while(|&at| is_digit(at)).count();
        line.replace_range(start..start + length, &number.to_string());
    }
}
