//! How many rounds to run.
//!
//! Stopping as soon as a difference looks real would find one between any two programs sooner or
//! later. So the rounds go on until every interval is narrow, whatever it says, or is far smaller
//! than the difference that it shows. The tests count how often that still leads to a wrong verdict.

use std::time::Duration;

use super::statistics::{Estimate, LARGEST_OVERLOOKED, Times};

/// Fewer rounds than this give an interval that is too wide to be of use.
pub const FEWEST_ROUNDS: usize = 4;
/// Among fewer rounds than this, the spread is too often small by chance.
const USUAL_ROUNDS: usize = 12;
const SHORTEST: Duration = Duration::from_secs(1);
const LONGEST: Duration = Duration::from_secs(60);
/// After this long, a [rough](ROUGH) answer will do.
const PATIENCE: Duration = Duration::from_secs(5);

const FINE: Precision = Precision { error: 0.015, share_of_difference: 0.25 };
const ROUGH: Precision = Precision { error: LARGEST_OVERLOOKED / 2.0, share_of_difference: 0.5 };

#[derive(Clone, Copy)]
pub enum Schedule {
    Rounds(usize),
    Time(Duration),
    UntilClear,
}

/// An estimate is good enough once its error is within either of these.
struct Precision {
    error: f64,
    share_of_difference: f64,
}

impl Schedule {
    /// About what share of the rounds has been run. At 1 they are enough.
    pub fn progress(self, times: &Times, elapsed: Duration) -> f64 {
        let share_of_rounds = |wanted: usize| times.rounds() as f64 / wanted as f64;
        let progress = match self {
            Schedule::Rounds(wanted) => return share_of_rounds(wanted),
            Schedule::Time(wanted) => elapsed.div_duration_f64(wanted),
            Schedule::UntilClear => {
                let precision = if elapsed < PATIENCE { FINE } else { ROUGH };
                (precision.progress(times).min(share_of_rounds(USUAL_ROUNDS)))
                    .min(elapsed.div_duration_f64(SHORTEST))
                    .max(elapsed.div_duration_f64(LONGEST))
            }
        };
        // Only after an even number have the programs run as often backwards as forwards.
        progress.min(share_of_rounds(times.rounds().next_multiple_of(2).max(FEWEST_ROUNDS)))
    }
}

impl Precision {
    /// Halving an error takes four times as many rounds.
    fn progress(&self, times: &Times) -> f64 {
        if times.programs() == 1 {
            return (self.error / times.processor_time(0).error).powi(2);
        }
        let of_ratio = |Estimate { centre, error }| {
            (self.error.max(self.share_of_difference * centre.abs()) / error).powi(2)
        };
        let ratios = (1..times.programs()).map(|program| times.ratio_to_first(program));
        ratios.map(of_ratio).fold(f64::INFINITY, f64::min)
    }
}

#[cfg(test)]
mod tests {
    use super::super::statistics::{Sample, Verdict};
    use super::*;

    const TRIES: u64 = 200;

    /// A machine whose speed wanders, on which one run in twenty is held up badly, and on which the
    /// program that goes first in a round loses 3%.
    struct Machine {
        random: fastrand::Rng,
        /// The standard deviation of each run's own noise.
        noise: f64,
        drift: f64,
        runs: usize,
        elapsed: Duration,
    }

    impl Machine {
        fn normal(&mut self) -> f64 {
            (0..12).map(|_| self.random.f64()).sum::<f64>() - 6.0
        }

        fn run(&mut self, seconds: f64) -> Sample {
            self.drift = 0.98 * self.drift + 0.02 * self.normal();
            let hold_up = if self.random.u8(..20) == 0 { self.random.f64() } else { 0.0 };
            let going_first = if self.runs.is_multiple_of(2) { 0.03 } else { 0.0 };
            let slowing = self.drift + hold_up + going_first + self.noise * self.normal();
            let time = Duration::from_secs_f64(seconds * slowing.exp());
            (self.runs, self.elapsed) = (self.runs + 1, self.elapsed + time);
            Sample { processor: time, elapsed: time }
        }
    }

    fn simulate(schedule: Schedule, seconds: [f64; 2], noise: f64, seed: u64) -> (Times, Duration) {
        let random = fastrand::Rng::with_seed(seed);
        let mut machine = Machine { random, noise, drift: 0.0, runs: 0, elapsed: Duration::ZERO };
        let mut times = Times::new(2);
        loop {
            times.add_round(|program| Ok::<_, ()>(machine.run(seconds[program]))).unwrap();
            if schedule.progress(&times, machine.elapsed) >= 1.0 {
                return (times, machine.elapsed);
            }
        }
    }

    #[test]
    fn a_tenth_is_told_apart_and_a_program_equals_itself() {
        // Starting a process takes the same time for both, so a tenth more work adds less than a tenth.
        let cases = [(1.0, Verdict::Same), (1.08, Verdict::Slower), (1.0 / 1.08, Verdict::Faster)];
        for (seconds, noise) in [(0.02, 0.07), (0.5, 0.02), (0.5, 0.05)] {
            for (ratio, verdict) in cases {
                let estimate = |seed| {
                    let programs = [seconds, seconds * ratio];
                    simulate(Schedule::UntilClear, programs, noise, seed).0.ratio_to_first(1)
                };
                let estimates: Vec<Estimate> = (0..TRIES).map(estimate).collect();
                let right = estimates.iter().filter(|it| it.verdict() == verdict).count();
                let covers = |it: &&Estimate| (it.centre - f64::ln(ratio)).abs() <= it.error;
                let covering = estimates.iter().filter(covers).count();
                let case =
                    format!("{seconds} s, noise {noise}, ratio {ratio}: {right}, {covering}");
                assert!(right >= 194 && covering >= 190, "{case}");
            }
        }
    }

    #[test]
    fn a_large_difference_takes_few_rounds_and_endless_noise_a_minute() {
        let (times, _) = simulate(Schedule::UntilClear, [0.1, 0.3], 0.05, 1);
        assert_eq!((times.rounds(), times.ratio_to_first(1).verdict()), (12, Verdict::Slower));

        let (times, elapsed) = simulate(Schedule::UntilClear, [0.5, 0.5], 0.5, 1);
        assert_eq!(times.ratio_to_first(1).verdict(), Verdict::Unclear);
        assert!((60..70).contains(&elapsed.as_secs()), "{elapsed:?}");
    }

    #[test]
    fn a_given_count_or_time_is_kept_to() {
        assert_eq!(simulate(Schedule::Rounds(7), [1.0; 2], 0.0, 1).0.rounds(), 7);
        let schedule = Schedule::Time(Duration::from_secs(3));
        assert_eq!(simulate(schedule, [0.01; 2], 0.0, 1).1.as_secs(), 3);
        assert_eq!(simulate(schedule, [100.0; 2], 0.0, 1).0.rounds(), FEWEST_ROUNDS);
    }
}
