//! What a change to a program did: this run beside an earlier one.
//!
//! No two runs take the same time, and a share is only an estimate. So a difference counts as a
//! change only if it is larger than both of those could explain.

mod baseline;
mod matching;
#[cfg(test)]
mod tests;

use std::hash::{DefaultHasher, Hash, Hasher};

pub use baseline::Baseline;

use super::figures::{duration, grouped};
use super::hot_spots::{HotSpot, Shape};
use super::{Ending, Profile};
use crate::engine::JitMode;
use crate::runtime::Tracing;
use crate::source::Sources;

/// Runs of one program on one machine differ by up to about this share of their time…
const DRIFT: f64 = 0.15;
/// …and by this many seconds more, which depends on when the compiler's thread gets its turn.
const JITTER: f64 = 0.005;
/// A busy machine can do far worse. That is assumed when nothing else is known to differ.
const DRIFT_OF_A_RERUN: f64 = 0.6;
/// How many standard deviations of sampling error are put down to chance.
const DEVIATIONS: f64 = 3.0;

pub struct Comparison {
    /// The old report's file.
    pub name: String,
    /// In seconds.
    pub before: f64,
    pub after: f64,
    pub verdict: Verdict,
    /// Those that changed, the largest change first.
    pub moves: Vec<Move>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
pub enum Verdict {
    Faster,
    Slower,
    /// As far as can be told.
    Same,
    /// One of the runs did not finish, so they did not do the same work.
    Unknown,
}

/// A function or loop that is in at least one of the runs.
pub struct Move {
    pub before: Option<Side>,
    pub after: Option<Side>,
    /// Its index among the hot spots of this run.
    pub spot: Option<usize>,
}

/// A function or loop in one run.
#[derive(Clone, Debug)]
pub struct Side {
    pub shape: Shape,
    pub name: String,
    pub file: String,
    pub line: usize,
    /// Its first line. Reports from release 0.1 do not have it.
    pub text: Option<String>,
    pub count: u64,
    /// Its own time.
    pub seconds: f64,
}

/// One run, as far as it is compared.
struct Run {
    ending: Ending,
    seconds: f64,
    samples: u64,
    /// See [`fingerprint`]. Reports from release 0.1 do not have it.
    fingerprint: Option<String>,
    /// Hottest first.
    spots: Vec<Side>,
}

/// Tells whether two runs were of the same source, by the same executable, in the same mode.
pub fn fingerprint(sources: &Sources, mode: JitMode, tracing: Tracing) -> String {
    let mut hasher = DefaultHasher::new();
    sources.files().iter().for_each(|file| file.text().hash(&mut hasher));
    let executable = std::env::current_exe().and_then(std::fs::metadata).ok();
    executable.map(|it| (it.len(), it.modified().ok())).hash(&mut hasher);
    (mode as u8, tracing == Tracing::On).hash(&mut hasher);
    format!("{:016x}", hasher.finish())
}

impl Profile {
    pub fn compare_with(&mut self, baseline: &Baseline) {
        let seconds = self.time.as_secs_f64();
        let side = |spot: &HotSpot| Side {
            shape: spot.shape,
            name: spot.name.clone(),
            file: spot.line.file.clone(),
            line: spot.line.number,
            text: Some(spot.line.text.trim().to_owned()),
            count: spot.count,
            seconds: spot.shares.own * seconds,
        };
        let spots = self.hot_spots.iter().map(side).collect();
        let run = Run {
            ending: self.ending,
            seconds,
            samples: self.samples,
            fingerprint: Some(self.fingerprint.clone()),
            spots,
        };
        self.comparison = Some(Comparison::of(&baseline.name, &baseline.run, &run));
    }
}

impl Comparison {
    fn of(name: &str, old: &Run, new: &Run) -> Comparison {
        let (name, before, after) = (name.to_owned(), old.seconds, new.seconds);
        if [old.ending, new.ending].contains(&Ending::CutShort) {
            return Comparison {
                name,
                before,
                after,
                verdict: Verdict::Unknown,
                moves: Vec::new(),
            };
        }
        let pairs = matching::pairs(&old.spots, &new.spots).into_iter();
        let moves = pairs.map(|(before, after)| Move {
            before: before.map(|index| old.spots[index].clone()),
            after: after.map(|index| new.spots[index].clone()),
            spot: after,
        });
        let drift = if new.is_rerun_of(old) { DRIFT_OF_A_RERUN } else { DRIFT };
        let is_change = |it: &Move| {
            let (before, after) = it.seconds();
            let error = DEVIATIONS * old.deviation(before).hypot(new.deviation(after));
            let error = error + if after > before { old.misplaced() } else { 0.0 };
            Verdict::of(before, after, drift, error) != Verdict::Same
        };
        let mut moves: Vec<Move> = moves.filter(is_change).collect();
        moves.sort_by(|a, b| b.change().abs().total_cmp(&a.change().abs()));
        let verdict = Verdict::of(before, after, drift, 0.0);
        Comparison { name, before, after, verdict, moves }
    }

    /// Such as `331 ms → 110 ms, 3.0 times as fast`.
    pub fn summary(&self) -> String {
        let times = |ratio: f64| format!("{ratio:.*} times", if ratio < 10.0 { 1 } else { 0 });
        let outcome = match self.verdict {
            Verdict::Unknown => "but one of the runs did not finish".into(),
            Verdict::Same => "which is within the noise".into(),
            Verdict::Faster => format!("{} as fast", times(self.before / self.after.max(1e-6))),
            Verdict::Slower => format!("{} as slow", times(self.after / self.before.max(1e-6))),
        };
        format!("{} → {}, {outcome}", duration(self.before), duration(self.after))
    }
}

impl Verdict {
    fn of(before: f64, after: f64, drift: f64, sampling_error: f64) -> Verdict {
        let noise = drift * before.max(after) + JITTER + sampling_error;
        match after - before {
            change if change > noise => Verdict::Slower,
            change if change < -noise => Verdict::Faster,
            _ => Verdict::Same,
        }
    }
}

impl Run {
    /// Whether the same program has made the same calls and rounds.
    fn is_rerun_of(&self, old: &Run) -> bool {
        let counts = |run: &Run| {
            let mut counts: Vec<_> = run.spots.iter().map(|it| (it.line, it.count)).collect();
            counts.sort_unstable();
            counts
        };
        self.fingerprint.is_some()
            && self.fingerprint == old.fingerprint
            && counts(self) == counts(old)
    }

    /// How many seconds may belong to a function or loop, though the report gives them to none.
    /// Release 0.1 put the time of changing task on line 1.
    fn misplaced(&self) -> f64 {
        let placed: f64 = self.spots.iter().map(|spot| spot.seconds).sum();
        if self.fingerprint.is_some() { 0.0 } else { (self.seconds - placed).max(0.0) }
    }

    /// The standard deviation of an estimate that a part took this long. A part that no sample hit
    /// may still have taken as long as one.
    fn deviation(&self, seconds: f64) -> f64 {
        let samples = self.samples.max(1) as f64;
        let variance = (seconds * (self.seconds - seconds)).max(0.0) / samples;
        variance.sqrt().max(self.seconds / samples)
    }
}

impl Move {
    pub fn latest(&self) -> &Side {
        self.after.as_ref().or(self.before.as_ref()).expect("it is in one of the runs")
    }

    /// Before and after.
    pub fn seconds(&self) -> (f64, f64) {
        let seconds = |side: &Option<Side>| side.as_ref().map_or(0.0, |side| side.seconds);
        (seconds(&self.before), seconds(&self.after))
    }

    pub fn change(&self) -> f64 {
        self.seconds().1 - self.seconds().0
    }

    /// Such as `+12 ms`.
    pub fn signed_change(&self) -> String {
        format!("{}{}", if self.change() > 0.0 { "+" } else { "" }, duration(self.change()))
    }

    /// What else is different: counts are exact, so any difference in them is real.
    pub fn remark(&self) -> String {
        match (&self.before, &self.after) {
            (None, _) => "new".into(),
            (_, None) => "gone".into(),
            (Some(before), Some(after)) if before.count != after.count => {
                format!("{} → {}", grouped(before.count), after.shape.times(after.count))
            }
            _ => String::new(),
        }
    }
}
