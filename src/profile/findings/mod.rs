//! Why something is slow, in the user's terms and with its place.
//!
//! A finding says what happens, why that is slow or has no fast path, and what to change if
//! anything helps. [`operations`] finds what single operations cost, and [`wording`] puts that in
//! sentences. [`tiers`] finds where the interpreter ran what could have been machine code, and
//! [`remarks`] what kept machine code from being better.

mod operations;
mod remarks;
mod tiers;
mod wording;

use super::Evidence;
use super::hot_spots::HotSpot;
use super::lines::Line;
use crate::source::escape_controls;

/// Changing something that takes a smaller share of the time would not be noticed.
const LEAST_COSTLY_SHARE: f64 = 0.03;
/// A few samples may fall anywhere.
const LEAST_COSTLY_SAMPLES: f64 = 3.0;

pub struct Finding {
    pub line: Line,
    pub topic: Topic,
    pub words: Words,
    /// The share of the time that it was measured to take.
    pub share: f64,
    /// Whether that is enough to be worth acting on.
    pub is_costly: bool,
    /// Whether it gives a reader nothing to do. Only the JSON report lists such a one.
    pub is_routine: bool,
}

pub struct Words {
    /// What happens.
    pub message: String,
    /// Why it is slow.
    pub reason: String,
    pub advice: Option<String>,
}

/// Each is displayed as the JSON report names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, strum::Display)]
#[strum(serialize_all = "kebab-case")]
pub enum Topic {
    BigNumbers,
    Fractions,
    Allocation,
    Helper,
    Deoptimisation,
    TooLarge,
    Interpreted,
    Call,
    Field,
    Loop,
}

/// Those with something to try come first, and the routine ones last. Otherwise the costliest are
/// first, but with calls and loops after the other costly ones.
pub(super) fn find(evidence: &Evidence, hot_spots: &[HotSpot]) -> Vec<Finding> {
    use Topic::{Call, Deoptimisation, Field, Helper, Interpreted, Loop};
    let mut findings = operations::find(evidence);
    findings.extend(tiers::find(evidence, hot_spots));
    findings.extend(remarks::find(evidence));
    let samples: u64 = evidence.samples.iter().map(|sample| sample.count).sum();
    let least = LEAST_COSTLY_SHARE.max(LEAST_COSTLY_SAMPLES / samples.max(1) as f64);
    let is_measured = samples >= super::ENOUGH_SAMPLES;
    for finding in &mut findings {
        finding.is_costly = finding.share >= least && is_measured;
        // No sample says what a deoptimisation cost, so only its advice can speak for it.
        let may_be_costly = !is_measured || finding.topic == Deoptimisation;
        finding.is_routine |= !(finding.is_costly || may_be_costly && finding.has_advice());
    }
    // These are known only from samples, and every program takes some slow path now and then.
    findings.retain(|it| {
        it.is_costly || !matches!(it.topic, Helper | Interpreted | Call | Field | Loop)
    });
    // The share of a loop or a call includes those of the operations in it, which say more.
    let is_broad = |finding: &Finding| matches!(finding.topic, Call | Loop);
    let rank = |it: &Finding| (it.is_routine, !it.has_advice(), !it.is_costly, is_broad(it));
    findings.sort_by(|a, b| {
        rank(a).cmp(&rank(b)).then(b.share.total_cmp(&a.share)).then(a.topic.cmp(&b.topic))
    });
    findings
}

impl Finding {
    fn new(line: Line, topic: Topic, words: Words, share: f64) -> Finding {
        let words = Words { message: escape_controls(&words.message), ..words };
        Finding { line, topic, words, share, is_costly: false, is_routine: false }
    }

    pub fn has_advice(&self) -> bool {
        self.words.advice.is_some()
    }
}
