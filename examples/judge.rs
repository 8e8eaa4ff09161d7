//! A small code-golf judge: it runs entries that it does not trust, each on its own thread.

use std::time::Duration;

use banter::{Limits, Session};

const INPUT: &str = "21\n";
const ANSWER: &[u8] = b"42\n";

const ENTRIES: [(&str, &str); 5] = [
    ("gscript", ">mfw 2 * (>int >yfw)"),
    ("az", "R1GV(B3K2KXR0)R1G10KZ"),
    ("fetlang", "Make slave scream \"forty two\""),
    ("az", "P J-1"),
    ("gscript", ">mfw >pow 10 10000000000000"),
];

fn main() {
    let threads = ENTRIES.map(|(language, code)| std::thread::spawn(move || judge(language, code)));
    for ((language, code), thread) in ENTRIES.into_iter().zip(threads) {
        let verdict = match thread.join().expect("a session does not panic") {
            Ok(Some(peak)) => format!("correct, in {} bytes and {} KiB", code.len(), peak >> 10),
            Ok(None) => "wrong answer".to_owned(),
            Err(error) => error.diagnostics()[0].message.clone(),
        };
        println!("{language:8} {code:32} {verdict}");
    }
}

/// Gives the entry's peak memory, if its answer is right.
fn judge(language: &str, code: &str) -> Result<Option<usize>, banter::Error> {
    let mut limits = Limits::default();
    limits.time = Some(Duration::from_millis(500));
    limits.memory = Some(16 << 20);
    limits.output = 1 << 10;
    limits.sandbox = true;

    let mut session = Session::new();
    session.set_limits(limits);
    session.set_seed(1);
    session.give_input(INPUT);
    session.eval_as(language.parse()?, code)?;
    let is_right = session.take_output() == ANSWER && session.exit_status().unwrap_or(0) == 0;
    Ok(is_right.then(|| session.peak_memory()))
}
