//! What the rounds show: each program's time, and its ratio to the first one's.
//!
//! On a busy machine the same run may take twice as long from one second to the next. Four things
//! let a difference of a few percent show through that:
//!
//! - Programs are compared by processor time, which leaves out the waits for other processes.
//! - A ratio is taken within each round, so whatever slows a whole round cancels out.
//! - Every other round runs the programs backwards, so neither gains by going first.
//! - The highest and the lowest fifth of the ratios are set aside, so one odd run counts for nothing.
//!
//! All of it works on logarithms, in which "twice as slow" and "twice as fast" are equally far from
//! "the same". A small logarithm is close to the fraction that it stands for: 0.02 is 2%.

use std::time::Duration;

/// No smaller difference is claimed, however sure. Even a file's name can move the time a little.
const SMALLEST_DIFFERENCE: f64 = 0.02;
/// Two programs are called the same only if the interval rules out a difference of this size.
pub const LARGEST_OVERLOOKED: f64 = 0.07;

#[derive(Clone, Copy)]
pub struct Sample {
    pub processor: Duration,
    pub elapsed: Duration,
}

/// For each program, its sample from each round.
pub struct Times(Vec<Vec<Sample>>);

/// The logarithm of a time or a ratio. In 99 cases of 100 the truth is within `error` of `centre`.
#[derive(Clone, Copy, Debug)]
pub struct Estimate {
    pub centre: f64,
    pub error: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Faster,
    Slower,
    Same,
    /// No difference shows, but the noise could hide one that matters.
    Unclear,
}

impl Times {
    pub fn new(programs: usize) -> Times {
        Times(vec![Vec::new(); programs])
    }

    pub fn programs(&self) -> usize {
        self.0.len()
    }

    pub fn rounds(&self) -> usize {
        self.0[0].len()
    }

    /// `run` times the program with that index. A round in which it fails is left out.
    pub fn add_round<E>(&mut self, run: impl FnMut(usize) -> Result<Sample, E>) -> Result<(), E> {
        let mut order: Vec<usize> = (0..self.programs()).collect();
        if self.rounds() % 2 == 1 {
            order.reverse();
        }
        let samples = order.iter().copied().map(run).collect::<Result<Vec<_>, E>>()?;
        order.into_iter().zip(samples).for_each(|(program, sample)| self.0[program].push(sample));
        Ok(())
    }

    pub fn processor_time(&self, program: usize) -> Estimate {
        Estimate::of(self.0[program].iter().map(|it| logarithm(it.processor)))
    }

    pub fn elapsed_time(&self, program: usize) -> Estimate {
        Estimate::of(self.0[program].iter().map(|it| logarithm(it.elapsed)))
    }

    pub fn ratio_to_first(&self, program: usize) -> Estimate {
        let pairs = self.0[program].iter().zip(&self.0[0]);
        Estimate::of(
            pairs.map(|(own, first)| logarithm(own.processor) - logarithm(first.processor)),
        )
    }
}

impl Estimate {
    /// The *trimmed mean*, with Tukey and McLaughlin's interval. That takes the spread from the
    /// *winsorised* values, in which each that was trimmed counts as the nearest one that was not.
    fn of(values: impl Iterator<Item = f64>) -> Estimate {
        let mut values: Vec<f64> = values.collect();
        values.sort_by(f64::total_cmp);
        let trimmed = values.len() / 5;
        let kept = &values[trimmed..values.len() - trimmed];
        let (centre, count) = (mean(kept), kept.len());
        if count < 2 {
            return Estimate { centre, error: f64::INFINITY };
        }
        let winsorised: Vec<f64> =
            values.iter().map(|it| it.clamp(kept[0], kept[count - 1])).collect();
        let middle = mean(&winsorised);
        let squares: f64 = winsorised.iter().map(|it| (it - middle).powi(2)).sum();
        let standard_error = (squares / (count * (count - 1)) as f64).sqrt();
        Estimate { centre, error: students_t(count - 1) * standard_error }
    }

    /// The time in seconds, or the ratio.
    pub fn value(self) -> f64 {
        self.centre.exp()
    }

    pub fn interval(self) -> [f64; 2] {
        [self.centre - self.error, self.centre + self.error].map(f64::exp)
    }

    /// What a ratio says of the program that it belongs to.
    pub fn verdict(self) -> Verdict {
        let differs = self.centre.abs() > self.error.max(SMALLEST_DIFFERENCE);
        match (differs, self.centre > 0.0) {
            (true, true) => Verdict::Slower,
            (true, false) => Verdict::Faster,
            _ if self.centre.abs() + self.error <= LARGEST_OVERLOOKED => Verdict::Same,
            _ => Verdict::Unclear,
        }
    }
}

/// A coarse clock may give zero, which has no logarithm.
fn logarithm(time: Duration) -> f64 {
    time.max(Duration::from_micros(1)).as_secs_f64().ln()
}

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

/// How many standard errors on each side make a 99% interval, with this many degrees of freedom.
fn students_t(freedom: usize) -> f64 {
    const FIRST: [f64; 5] = [63.657, 9.925, 5.841, 4.604, 4.032];
    // From there on, the Cornish–Fisher series is right to three figures.
    let x = 1.0 / freedom as f64;
    let series = 2.5758 + x * (4.9165 + x * (8.835 + x * (12.14 + x * 12.06)));
    FIRST.get(freedom - 1).copied().unwrap_or(series)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_series_agrees_with_the_tables() {
        for (freedom, known) in [(6, 3.707), (10, 3.169), (30, 2.750), (120, 2.617)] {
            assert!((students_t(freedom) - known).abs() < 0.003, "{freedom}");
        }
    }

    #[test]
    fn an_outlier_moves_nothing() {
        let [plain, spoilt] =
            [5.0, 500.0].map(|last| Estimate::of([1.0, 2.0, 3.0, 4.0, last].into_iter()));
        assert_eq!((plain.centre, plain.error), (spoilt.centre, spoilt.error));
        assert_eq!(plain.centre, 3.0);
        assert!((plain.error - 9.925 * (4.0_f64 / 6.0).sqrt()).abs() < 1e-9);
    }

    #[test]
    fn a_difference_must_pass_both_the_noise_and_the_margin() {
        let cases = [(0.1, 0.05), (-0.1, 0.05), (0.015, 0.001), (0.03, 0.033), (0.1, 0.2)];
        let verdicts = cases.map(|(centre, error)| Estimate { centre, error }.verdict());
        use Verdict::*;
        assert_eq!(verdicts, [Slower, Faster, Same, Same, Unclear]);
    }
}
