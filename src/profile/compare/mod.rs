//! What a change to a program did: this run beside an earlier one.
//!
//! No two runs take the same time, and a share is only an estimate. So a difference counts as a
//! change only if it is larger than both of those could explain.

mod baseline;
mod matching;

pub use baseline::Baseline;

use super::Profile;
use super::figures::{duration, grouped};
use super::hot_spots::{HotSpot, Shape};

/// Runs of one program on one machine differ by up to about this share of their time…
const DRIFT: f64 = 0.12;
/// …and by this many seconds more, which depends on when the compiler's thread gets its turn.
const JITTER: f64 = 0.005;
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
    seconds: f64,
    samples: u64,
    /// Hottest first.
    spots: Vec<Side>,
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
        let run = Run { seconds, samples: self.samples, spots };
        self.comparison = Some(Comparison::of(&baseline.name, &baseline.run, &run));
    }
}

impl Comparison {
    fn of(name: &str, old: &Run, new: &Run) -> Comparison {
        let pairs = matching::pairs(&old.spots, &new.spots).into_iter();
        let moves = pairs.map(|(before, after)| Move {
            before: before.map(|index| old.spots[index].clone()),
            after: after.map(|index| new.spots[index].clone()),
            spot: after,
        });
        let is_change = |it: &Move| {
            let (before, after) = it.seconds();
            let error = DEVIATIONS * old.deviation(before).hypot(new.deviation(after));
            Verdict::of(before, after, error) != Verdict::Same
        };
        let mut moves: Vec<Move> = moves.filter(is_change).collect();
        moves.sort_by(|a, b| b.change().abs().total_cmp(&a.change().abs()));
        let (before, after) = (old.seconds, new.seconds);
        let verdict = Verdict::of(before, after, 0.0);
        Comparison { name: name.to_owned(), before, after, verdict, moves }
    }

    /// Such as `331 ms → 110 ms, 3.0 times as fast`.
    pub fn summary(&self) -> String {
        let times = |ratio: f64| format!("{ratio:.*} times", if ratio < 10.0 { 1 } else { 0 });
        let outcome = match self.verdict {
            Verdict::Same => "which is within the noise".into(),
            Verdict::Faster => format!("{} as fast", times(self.before / self.after.max(1e-6))),
            Verdict::Slower => format!("{} as slow", times(self.after / self.before.max(1e-6))),
        };
        format!("{} → {}, {outcome}", duration(self.before), duration(self.after))
    }
}

impl Verdict {
    fn of(before: f64, after: f64, sampling_error: f64) -> Verdict {
        let noise = DRIFT * before.max(after) + JITTER + sampling_error;
        match after - before {
            change if change > noise => Verdict::Slower,
            change if change < -noise => Verdict::Faster,
            _ => Verdict::Same,
        }
    }
}

impl Run {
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

#[cfg(test)]
mod tests {
    use super::*;

    /// A run of three functions, sampled at random a thousand times a second.
    fn sampled(times: [f64; 3], random: &mut fastrand::Rng) -> Run {
        let total: f64 = times.iter().sum();
        let seconds = total * (0.95 + 0.1 * random.f64());
        let (samples, mut hits) = ((seconds * 1000.0) as u64, [0; 3]);
        for _ in 0..samples {
            let at = random.f64() * total;
            hits[usize::from(at > times[0]) + usize::from(at > times[0] + times[1])] += 1;
        }
        let side = |(line, hits): (usize, i32)| Side {
            shape: Shape::Function,
            name: format!("step{line}"),
            file: "steps.gs".into(),
            line,
            text: None,
            count: 1,
            seconds: seconds * f64::from(hits) / samples.max(1) as f64,
        };
        Run { seconds, samples, spots: hits.into_iter().enumerate().map(side).collect() }
    }

    #[test]
    fn chance_is_not_a_change() {
        let mut random = fastrand::Rng::with_seed(1);
        for scale in [0.0005, 0.005, 0.05, 0.5].repeat(50) {
            let times = [0.6, 0.3, 0.1].map(|share| share * scale);
            let [old, new] = [(); 2].map(|()| sampled(times, &mut random));
            let comparison = Comparison::of("", &old, &new);
            assert_eq!((comparison.verdict, comparison.moves.len()), (Verdict::Same, 0));
        }
    }

    #[test]
    fn a_real_change_is_found_and_nothing_else() {
        let mut random = fastrand::Rng::with_seed(2);
        for _ in 0..50 {
            let old = sampled([0.3, 0.4, 0.1], &mut random);
            let comparison = Comparison::of("", &old, &sampled([0.3, 0.1, 0.1], &mut random));
            let moved: Vec<_> = comparison.moves.iter().map(|it| &it.latest().name).collect();
            assert_eq!(comparison.verdict, Verdict::Faster);
            assert_eq!(moved, ["step1"]);
        }
    }
}
