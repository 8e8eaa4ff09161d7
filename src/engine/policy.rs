//! The numbers behind tiering: when code is hot, and how soon to give up on compiled code.
//!
//! Compiled code *speculates* that the program will go on as it has so far. Where that proves
//! wrong it takes a *side exit* to the interpreter. Compiling again cures that, but takes time,
//! and some programs never settle. So each version of a function or loop tolerates more side exits
//! than the last, waits longer for its successor, and in the end speculates less.
//!
//! Everything here is a pure function. [`super::tiering`] acts on the answers.

use std::time::Duration;

use crate::opt::Speculation;

/// Calls or rounds that make code hot under [`JitMode::Auto`].
const WARM_UP: u32 = 1000;
/// While it waits for a version, the interpreter asks this often in the length of a warm-up.
const ASKINGS_PER_WARM_UP: u32 = 10;
/// This many brief runs of a compiled loop make the function around it hot.
const RUNS_TO_WARM_UP: u32 = 16;
/// Beside this long in machine code, one interpreted round costs too little to matter.
const TIME_PER_ROUND: Duration = Duration::from_micros(2);
/// Code speculates less with every this many versions in one input.
const VERSIONS_PER_STEP: u32 = 8;
const MOST_DOUBLINGS: u32 = 6;
const MOST_SIDE_EXITS: u32 = 1024;
/// One huge tangle of jumps has many loops, and finding out that each is too large takes time.
const MOST_REFUSALS: u32 = 8;
/// A countdown so long that asking the engine at its end costs nothing.
const NEVER: u32 = u32::MAX;

/// When code is compiled to machine code.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum JitMode {
    /// Once it is hot, on a second thread.
    #[default]
    Auto,
    /// Never.
    Off,
    /// At the first chance, on the running thread.
    Eager,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Policy {
    /// Calls or rounds to interpret before compiling. Without it, nothing is compiled.
    pub warm_up: Option<u32>,
}

/// What one version of a function or loop is allowed.
#[derive(Clone, Copy)]
pub struct Terms {
    pub speculation: Speculation,
    /// The number of side exits at which the version is given up.
    pub side_exits: u32,
    /// How long to interpret after that, to gather feedback for the next version.
    pub next_warm_up: u32,
}

/// How far a hot function or loop has got on its way to machine code.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Progress {
    Refused,
    Compiling,
    Ready,
}

impl Policy {
    pub fn of(mode: JitMode, eager_warm_up: u32) -> Policy {
        let warm_up = match mode {
            JitMode::Auto => Some(WARM_UP),
            JitMode::Eager => Some(eager_warm_up),
            JitMode::Off => None,
        };
        Policy { warm_up }
    }

    /// The countdown that new code starts with.
    pub fn first_countdown(self) -> u32 {
        self.warm_up.unwrap_or(NEVER)
    }

    /// The countdown until the interpreter is to ask about hot code again.
    pub fn next_countdown(self, progress: Progress) -> u32 {
        match (self.warm_up, progress) {
            (_, Progress::Ready) => 0,
            (Some(warm_up), Progress::Compiling) => warm_up / ASKINGS_PER_WARM_UP,
            (None, _) | (_, Progress::Refused) => NEVER,
        }
    }

    /// How many of those askings make one warm-up.
    pub fn askings_to_warm_up(self) -> u32 {
        self.warm_up.map_or(0, |warm_up| warm_up.min(ASKINGS_PER_WARM_UP))
    }

    /// Whether to try a function or one of its loops, when this many of them have been too large.
    pub fn may_compile(self, refusals: u32) -> bool {
        self.warm_up.is_some() && refusals < MOST_REFUSALS
    }

    /// The terms for a version that follows `earlier` others in the same input.
    pub fn terms(self, earlier: u32) -> Terms {
        let speculation = match earlier / VERSIONS_PER_STEP {
            0 => Speculation::Full,
            1 => Speculation::TypesOnly,
            _ => Speculation::None,
        };
        Terms {
            speculation,
            side_exits: 4u32.saturating_pow(earlier).min(MOST_SIDE_EXITS),
            next_warm_up: self.first_countdown().saturating_mul(1 << earlier.min(MOST_DOUBLINGS)),
        }
    }

    /// How many rounds or calls nearer to being hot one run of a compiled loop brings a loop that is
    /// around it and `depth` deep in the function. The function itself is at depth 0.
    ///
    /// Compiling those means compiling the inner loop again. That pays only if its runs are brief,
    /// so that entering and leaving it takes much of the time. After a long run the credit is
    /// negative. The outermost gets most, since its version makes the ones between needless.
    pub fn credit_for_inner_loop(self, run: Duration, depth: usize) -> i64 {
        let Some(warm_up) = self.warm_up else { return 0 };
        let paid_for = u32::try_from(run.as_nanos() / TIME_PER_ROUND.as_nanos()).unwrap_or(NEVER);
        let credit = i64::from((warm_up / RUNS_TO_WARM_UP).max(1)) - i64::from(paid_for);
        let share = credit / 4i64.pow(depth.min(4) as u32);
        if credit > 0 { share.max(1) } else { share }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const POLICY: Policy = Policy { warm_up: Some(100) };

    #[test]
    fn only_eager_mode_takes_the_given_warm_up() {
        let warm_ups = [JitMode::Auto, JitMode::Eager, JitMode::Off].map(|it| Policy::of(it, 7));
        assert_eq!(warm_ups.map(Policy::first_countdown), [WARM_UP, 7, NEVER]);
    }

    #[test]
    fn each_version_tolerates_more_and_waits_longer_up_to_a_limit() {
        let terms = [0, 1, 2, 5, 6, 7, u32::MAX].map(|earlier| POLICY.terms(earlier));
        assert_eq!(terms.map(|it| it.side_exits), [1, 4, 16, 1024, 1024, 1024, 1024]);
        assert_eq!(terms.map(|it| it.next_warm_up), [100, 200, 400, 3200, 6400, 6400, 6400]);
    }

    #[test]
    fn code_that_never_settles_stops_speculating() {
        assert!(matches!(POLICY.terms(7).speculation, Speculation::Full));
        assert!(matches!(POLICY.terms(8).speculation, Speculation::TypesOnly));
        assert!(matches!(POLICY.terms(15).speculation, Speculation::TypesOnly));
        assert!(matches!(POLICY.terms(16).speculation, Speculation::None));
    }

    #[test]
    fn the_interpreter_asks_again_only_while_there_is_hope() {
        let all = [Progress::Ready, Progress::Compiling, Progress::Refused];
        assert_eq!(all.map(|progress| POLICY.next_countdown(progress)), [0, 10, NEVER]);
        assert!(POLICY.may_compile(MOST_REFUSALS - 1));
        assert!(!POLICY.may_compile(MOST_REFUSALS));
    }

    #[test]
    fn without_a_warm_up_nothing_becomes_hot() {
        let off = Policy { warm_up: None };
        assert!(!off.may_compile(0));
        assert_eq!(off.terms(3).next_warm_up, NEVER);
        assert_eq!(off.credit_for_inner_loop(Duration::ZERO, 0), 0);
    }

    #[test]
    fn a_brief_inner_loop_warms_the_outermost_code_first() {
        let policy = Policy::of(JitMode::Auto, 0);
        let credits = [0, 1, 2, 3, 99].map(|at| policy.credit_for_inner_loop(Duration::ZERO, at));
        assert_eq!(credits, [62, 15, 3, 1, 1]);
        assert_eq!(Policy { warm_up: Some(3) }.credit_for_inner_loop(Duration::ZERO, 0), 1);
    }

    #[test]
    fn a_long_inner_loop_cools_the_code_around_it() {
        let policy = Policy::of(JitMode::Auto, 0);
        assert_eq!(policy.credit_for_inner_loop(Duration::from_millis(1), 1), -109);
        assert!(policy.credit_for_inner_loop(Duration::MAX, 99) < 0);
    }
}
