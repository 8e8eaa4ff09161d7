//! What the program was doing at each moment, and when the compiler stepped in.
//!
//! The clock is processor time, so a wait for input leaves no gap. The run is cut into slices of
//! one width. When there are too many, neighbours are merged, so a long run takes no more memory.

use std::ops::Range;
use std::time::Duration;

use super::Evidence;
use super::figures::plural;
use super::lines::Line;
use crate::engine::{Event, Subject};
use crate::interp::Activity;
use crate::source::escape_controls;

const MOST_SLICES: usize = 240;
const FIRST_WIDTH: Duration = Duration::from_millis(1);

pub struct Timeline {
    pub slices: Slices,
    pub moments: Vec<Moment>,
    /// How many earlier moments the engine's journal had no room for.
    pub forgotten: usize,
}

pub struct Slices {
    pub width: Duration,
    /// The time in each slice, in the order of [`Activity::ALL`].
    pub times: Vec<[Duration; Activity::ALL.len()]>,
}

pub struct Moment {
    pub at: Duration,
    pub turn: Turn,
    pub text: String,
    pub line: Line,
}

#[derive(Clone, Copy, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Turn {
    Compiled,
    Deoptimised,
    TooLarge,
}

impl Timeline {
    pub(super) fn new(slices: Slices, evidence: &Evidence, forgotten: usize) -> Timeline {
        let moment = |(at, event): &(Duration, Event)| {
            let (turn, subject, what, span) = match event {
                Event::Compiled { subject, bytes } => {
                    let what = format!("was compiled to {}", plural(*bytes as u64, "byte"));
                    (Turn::Compiled, subject, what, subject.span)
                }
                Event::Deoptimised { subject, cause } => {
                    let what = format!("was deoptimised: {}", cause.reason);
                    (Turn::Deoptimised, subject, what, cause.span)
                }
                Event::TooLarge { subject } => {
                    (Turn::TooLarge, subject, "was too large to compile".into(), subject.span)
                }
            };
            let text = escape_controls(&format!("the {} {what}", title_of(subject)));
            let line_at = |span| Line::at(span, evidence.sources);
            Some(Moment { at: *at, turn, text, line: line_at(span).or(line_at(subject.span))? })
        };
        Timeline { slices, moments: evidence.events.iter().filter_map(moment).collect(), forgotten }
    }
}

/// Such as "function `fib`", or "loop in `sort`".
pub fn title_of(subject: &Subject) -> String {
    match &subject.function {
        Some(function) => format!("{} in `{function}`", subject.title),
        None => subject.title.clone(),
    }
}

impl Default for Slices {
    fn default() -> Slices {
        Slices { width: FIRST_WIDTH, times: Vec::new() }
    }
}

impl Slices {
    pub fn add(&mut self, stretch: Range<Duration>, activity: Activity) {
        while stretch.end > self.width * MOST_SLICES as u32 {
            let merged = |pair: &[[Duration; _]]| {
                std::array::from_fn(|activity| pair.iter().map(|it| it[activity]).sum())
            };
            (self.times, self.width) = (self.times.chunks(2).map(merged).collect(), self.width * 2);
        }
        let mut at = stretch.start;
        while at < stretch.end {
            let index = (at.as_nanos() / self.width.as_nanos()) as usize;
            let end = stretch.end.min(self.width * (index as u32 + 1));
            self.times.resize(self.times.len().max(index + 1), Default::default());
            self.times[index][activity as usize] += end - at;
            at = end;
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn merging_slices_loses_no_time_and_overfills_none() {
        let mut random = fastrand::Rng::with_seed(1);
        let (mut slices, mut now) = (Slices::default(), Duration::ZERO);
        let mut totals = [Duration::ZERO; Activity::ALL.len()];
        for _ in 0..3000 {
            let activity = random.choice(Activity::ALL).unwrap();
            let time = Duration::from_micros(random.u64(300..20_000));
            slices.add(now..now + time, activity);
            totals[activity as usize] += time;
            now += time;
        }
        assert!((MOST_SLICES / 2..=MOST_SLICES).contains(&slices.times.len()));
        let (_, full) = slices.times.split_last().unwrap();
        assert!(full.iter().all(|slice| slice.iter().sum::<Duration>() == slices.width));
        let sums = std::array::from_fn(|index| slices.times.iter().map(|it| it[index]).sum());
        assert_eq!(totals, sums);
    }
}
