//! Tells, from turns in which nothing seemed to happen, when nothing ever will.
//!
//! A waiting task may change things each time that it looks, as one that counts down does. So the
//! only proof that the tasks are stuck is a round that leaves all they can reach as it was, and
//! checking that means taking a fingerprint of the heap before and after. That is dear, but never
//! urgent: once a round changes nothing, nor does the next, so no program can tell how many passed.
//! The tasks are therefore left to spin until that has cost about as much as the check will, and
//! for longer after each check that finds them alive.

use std::time::{Duration, Instant};

/// Shorter spells of idleness do not even read the clock.
const LEAST_TIMED_ROUNDS: u64 = 8;
/// A task that waits for input goes ahead after this many rounds in which the others only spun.
const MOST_ROUNDS_BEFORE_INPUT: u64 = 1 << 20;
/// After a check in vain, the next waits at least this many times as long as that one took.
const BACK_OFF: u32 = 8;

#[derive(Default)]
pub struct Idleness {
    /// Idle turns in this round, and whole idle rounds before it.
    turns: usize,
    rounds: u64,
    since: Option<Instant>,
    /// The fingerprint from before this round, and how long it took.
    before: Option<(u64, Duration)>,
    /// How long a spell must last to be checked. It outlives the spell.
    patience: Duration,
}

/// What the tasks are waiting for.
#[derive(Clone, Copy)]
pub struct Waiters {
    /// Whether any may change something as it looks.
    pub may_change: bool,
    /// Whether any will read input once the others are stuck.
    pub has_reader: bool,
    pub heap_bytes: usize,
}

impl Idleness {
    /// Ends the spell: something has happened.
    #[inline]
    pub fn end(&mut self) {
        self.turns = 0;
        if self.rounds > 0 {
            *self = Idleness { patience: self.patience, ..Idleness::default() };
        }
    }

    #[inline]
    pub fn count_turn(&mut self) {
        self.turns += 1;
    }

    #[inline]
    pub fn has_gone_round(&self, tasks: usize) -> bool {
        self.turns >= tasks
    }

    /// Call after each whole idle round.
    pub fn is_stuck(
        &mut self,
        waiters: Waiters,
        fingerprint: impl FnOnce() -> Option<u64>,
    ) -> bool {
        (self.turns, self.rounds) = (0, self.rounds + 1);
        if !waiters.may_change || waiters.has_reader && self.rounds >= MOST_ROUNDS_BEFORE_INPUT {
            return true;
        }
        if let Some((before, cost)) = self.before.take() {
            let is_stuck = fingerprint() == Some(before);
            self.patience = match is_stuck {
                true => Duration::ZERO,
                false => (2 * self.patience).max(BACK_OFF * cost),
            };
            return is_stuck;
        }
        if self.rounds.is_power_of_two() && self.has_spun_enough(waiters) {
            let started = Instant::now();
            self.before = fingerprint().map(|it| (it, started.elapsed()));
        }
        false
    }

    fn has_spun_enough(&mut self, waiters: Waiters) -> bool {
        // Being stuck is the usual prelude to reading, so then only checks in vain delay the next.
        let guess = if waiters.has_reader { 0 } else { waiters.heap_bytes as u64 };
        let due = self.patience.max(Duration::from_nanos(guess));
        due.is_zero()
            || self.rounds >= LEAST_TIMED_ROUNDS
                && self.since.get_or_insert_with(Instant::now).elapsed() >= due
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const BUSY: Waiters = Waiters { may_change: true, has_reader: false, heap_bytes: 1000 };

    #[test]
    fn tasks_that_change_nothing_are_stuck_after_one_round() {
        let waiters = Waiters { may_change: false, ..BUSY };
        assert!(Idleness::default().is_stuck(waiters, || unreachable!()));
    }

    #[test]
    fn short_spells_take_at_most_one_pair_of_fingerprints_in_all() {
        for (has_reader, expected) in [(false, 0), (true, 2)] {
            let (mut idleness, mut taken) = (Idleness::default(), 0);
            for _ in 0..1000 {
                for _ in 0..5 {
                    assert!(!idleness.is_stuck(Waiters { has_reader, ..BUSY }, || {
                        std::thread::sleep(Duration::from_micros(1));
                        taken += 1;
                        Some(taken)
                    }));
                }
                idleness.end();
            }
            assert_eq!(taken, expected);
        }
    }

    #[test]
    fn tasks_are_found_stuck_only_once_they_have_settled() {
        let (mut idleness, mut round) = (Idleness::default(), 0);
        while !idleness.is_stuck(BUSY, || Some(round.min(10_000))) {
            round += 1;
        }
        assert!(round > 10_000);
    }

    #[test]
    fn a_reader_goes_ahead_of_tasks_that_never_settle() {
        let (mut idleness, waiters) = (Idleness::default(), Waiters { has_reader: true, ..BUSY });
        let rounds = (1..).find(|&round| idleness.is_stuck(waiters, || Some(round)));
        assert_eq!(rounds, Some(MOST_ROUNDS_BEFORE_INPUT));
    }
}
