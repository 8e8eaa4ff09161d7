//! `:bench`, which times one run of some code by running it many times.
//!
//! The first run is an ordinary input. The others come in batches of a few milliseconds, long enough
//! for the clock and short enough that most are undisturbed. The early batches only warm the code
//! up, and the answer is the median of the rest.

use std::time::{Duration, Instant};

use rustc_hash::FxHashSet;

use super::commands::refusal;
use super::{Repl, screen};
use crate::console::{self, signals};
use crate::lang::syntax::all_of;
use crate::profile::figures::{plural, precise_duration};
use crate::runtime::clock;
use crate::session::{Batch, Error, ErrorKind, Manner, Repeater, Session};
use crate::source::Message;

const BATCH: Duration = Duration::from_millis(5);
const SHORTEST_WARM_UP: Duration = Duration::from_millis(200);
/// Code that is still being compiled again after this long may never settle.
const LONGEST_WARM_UP: Duration = Duration::from_secs(2);
/// A first run of this length has warmed the code up by itself.
const SLOW_RUN: Duration = Duration::from_millis(500);
/// Timing ends once it has any of these: so many batches, over so long a time.
const ENOUGH: [(usize, Duration); 3] =
    [(7, Duration::from_secs(1)), (3, Duration::from_secs(3)), (2, Duration::from_secs(10))];
/// A warning names no more variables than this.
const MOST_NAMED: usize = 5;

#[derive(Default)]
struct Timings {
    /// For each batch, the seconds that one run took, and that one run of nothing did.
    times: Vec<f64>,
    overheads: Vec<f64>,
    runs: u64,
    /// Whether the code's growing use of memory cut the timing short.
    is_cut_short: bool,
}

pub(super) fn bench(repl: &mut Repl, code: &str) -> Result<(), Error> {
    if repl.session.is_stopped() {
        let message = Message::new("nothing can be repeated while a program is stopped")
            .help("`:time` runs code once, and `:abandon` ends the program");
        return Err(refusal(message));
    }
    let (status, started) = (repl.status, clock::now());
    repl.session.take_last_program();
    repl.evaluate(code.as_bytes())?;
    let is_warm = clock::now() - started >= SLOW_RUN;
    // Code that ends the program is only being timed, so it does not end a piped session.
    (repl.status, repl.is_over) = (status, false);
    let Some(program) = repl.session.take_last_program() else {
        let message = Message::new("that runs no code, so there is nothing to time");
        return Err(refusal(message));
    };
    if is_warm && repl.lines.is_terminal() {
        repl.print("That took a while. A few more runs will time it, unless you press Ctrl-C.\n")?;
    }

    let values: FxHashSet<_> = values_of(&mut repl.session).into_iter().collect();
    let fingerprint = repl.session.fingerprint();
    let report = repl.session.repeating(program, |repeater| {
        measure(repeater, is_warm).map(|timings| timings.report(repeater.manner()))
    });
    let changed = values_of(&mut repl.session).into_iter().filter(|it| !values.contains(it));
    let changed: Vec<String> = changed.map(|(name, _)| name).collect();
    let has_changed =
        !changed.is_empty() || fingerprint.is_none() || fingerprint != repl.session.fingerprint();
    if has_changed {
        repl.journal.note_repeated();
    }
    let result = report.and_then(|report| repl.print(&screen::fit(&report)));
    if has_changed {
        console::warn(warning_of_changes(&changed));
    }
    result
}

fn measure(repeater: &mut Repeater, is_warm: bool) -> Result<Timings, Error> {
    let (mut runs, mut timings) = (1, Timings::default());
    let (mut is_warm, mut started) = (is_warm, Instant::now());
    let wanted = repeater.time_limit().map_or(BATCH, |limit| BATCH.min(limit / 20));
    loop {
        let batch = repeater.time(runs)?;
        // One that came just as the batch ended has not stopped it.
        if signals::has_come() {
            return Err(Error::placeless(ErrorKind::Interrupted, Message::new("interrupted")));
        }
        runs = next_size(batch, wanted);
        timings.is_cut_short = repeater.has_grown_too_much();
        if is_warm || timings.is_cut_short {
            timings.add(batch, repeater)?;
            let is_enough =
                |&(batches, time)| timings.times.len() >= batches && started.elapsed() >= time;
            if timings.is_cut_short || ENOUGH.iter().any(is_enough) {
                return Ok(timings);
            }
        } else if started.elapsed()
            >= if batch.is_steady { SHORTEST_WARM_UP } else { LONGEST_WARM_UP }
        {
            (is_warm, started) = (true, Instant::now());
        }
    }
}

/// A batch only ever doubles, since later runs may be slower than those so far.
fn next_size(last: Batch, wanted: Duration) -> u64 {
    let fitting = last.runs as f64 * wanted.div_duration_f64(last.time);
    (fitting as u64).clamp(1, 2 * last.runs)
}

impl Timings {
    fn add(&mut self, batch: Batch, repeater: &mut Repeater) -> Result<(), Error> {
        let each = |time: Duration| time.as_secs_f64() / batch.runs as f64;
        // A compiled loop takes a cycle or so, and that overlaps with the code's own work.
        let overhead = match repeater.manner() {
            Manner::CompiledLoop => Duration::ZERO,
            Manner::InterpretedLoop | Manner::WholePrograms => repeater.time_nothing(batch.runs)?,
        };
        self.times.push(each(batch.time));
        self.overheads.push(each(overhead));
        self.runs += batch.runs;
        Ok(())
    }

    fn report(&self, manner: Manner) -> String {
        /// For normally distributed times, this turns the median deviation into the standard one.
        const TO_STANDARD_DEVIATION: f64 = 1.4826;
        let net = || self.times.iter().zip(&self.overheads).map(|(time, overhead)| time - overhead);
        let (time, overhead) = (median(net()), median(self.overheads.iter().copied()));
        let spread = TO_STANDARD_DEVIATION * median(net().map(|it| (it - time).abs()));
        let [time, spread, overhead] = [time.max(0.0), spread, overhead].map(precise_duration);
        let (runs, batches) = (plural(self.runs, "run"), self.times.len());
        let mut report = match batches {
            1 => format!("{time} per run (mean of {runs})\n"),
            _ if batches as u64 == self.runs => {
                format!("{time} ± {spread} per run (median of {runs})\n")
            }
            _ => {
                format!("{time} ± {spread} per run (median of {batches} batches, {runs} in all)\n")
            }
        };
        report += &match manner {
            Manner::CompiledLoop => String::new(),
            Manner::InterpretedLoop => {
                format!("The code was interpreted. The loop's own {overhead} is not counted.\n")
            }
            Manner::WholePrograms => {
                format!(
                    "Each run was a program of its own. The {overhead} to start one is not counted.\n"
                )
            }
        };
        if self.is_cut_short {
            report += "The timing was cut short, since each run keeps more memory.\n";
        }
        report
    }
}

fn median(values: impl Iterator<Item = f64>) -> f64 {
    let mut values: Vec<f64> = values.collect();
    values.sort_by(f64::total_cmp);
    values[(values.len() - 1) / 2].midpoint(values[values.len() / 2])
}

/// Each variable's name, with as much of its value as `:vars` shows.
fn values_of(session: &mut Session) -> Vec<(String, String)> {
    session.variables().into_iter().map(|(_, it)| (it.name, it.value)).collect()
}

fn warning_of_changes(names: &[String]) -> Message {
    let mut named: Vec<_> = names.iter().take(MOST_NAMED).map(|name| format!("`{name}`")).collect();
    if names.len() > MOST_NAMED {
        named.push(format!("{} more", names.len() - MOST_NAMED));
    }
    let what = if names.is_empty() { "what the variables hold".to_owned() } else { all_of(&named) };
    Message::new(format!("repeating the code has changed {what}"))
        .note("the code really ran each time, and each run started from what the last had left")
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_report_has_the_median_and_ignores_a_disturbed_batch() {
        let times = [11e-9, 12e-9, 900e-9, 13e-9, 10e-9].to_vec();
        let timings = Timings { times, overheads: vec![8e-9; 5], runs: 5000, is_cut_short: false };
        let wanted = "4.00 ns ± 1.48 ns per run (median of 5 batches, 5,000 runs in all)\n\
            The code was interpreted. The loop's own 8.00 ns is not counted.\n";
        assert_eq!(timings.report(Manner::InterpretedLoop), wanted);
    }

    #[test]
    fn a_batch_grows_by_doubling_and_shrinks_at_once() {
        let next = |microseconds| {
            next_size(
                Batch { runs: 100, time: Duration::from_micros(microseconds), is_steady: true },
                BATCH,
            )
        };
        assert_eq!([0, 10, 4000, 50_000, 9_000_000].map(next), [200, 200, 125, 10, 1]);
    }
}
