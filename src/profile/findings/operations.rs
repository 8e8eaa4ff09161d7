//! Finds the operations that cost more than an instruction or two, and which cost each pays.
//!
//! Samples say where the time went. The interpreter's feedback says what an operation met there,
//! and so which of its fast paths could not be taken.

use std::collections::BTreeMap;

use rustc_hash::{FxHashMap, FxHashSet};

use super::tiers::frequent_faults;
use super::{Finding, wording};
use crate::interp::Activity;
use crate::ir::feedback::Seen;
use crate::ir::{Function, Op};
use crate::profile::Evidence;
use crate::profile::figures::BIG;
use crate::profile::hot_spots::Shape;
use crate::profile::lines::Line;
use crate::profile::places::Place;
use crate::runtime::heap::Store;
use crate::runtime::{Binary, Cost, Kind, Kinds, Unary};

/// Code that repeats less than this is worth a finding only if samples fell on it.
const LEAST_COUNT: u64 = 20;
/// A helper that always does some chore is seen at it for at least this part of its time. The rest
/// goes to being called, and to finding that the chore is needed.
const LEAST_CHORE_PART: f64 = 0.15;

/// An operation that pays a cost.
pub struct Suspect {
    /// Where it is written, and the operation itself. They differ inside a built-in.
    pub place: Place,
    pub doing: Place,
    /// What it is directly in, if that repeats.
    pub within: Option<Shape>,
    pub is_compiled: bool,
    /// Whether faults keep taking its function out of machine code.
    meets_faults: bool,
    time: Time,
}

/// Shares of the whole run.
#[derive(Clone, Copy, Default)]
struct Time {
    all: f64,
    /// In helpers and the collector.
    outside: f64,
    /// The part of that which compiled code asked for.
    outside_compiled: f64,
    making_room: f64,
    storing_far: f64,
}

/// One finding for each cost on a line, in the words of the operation that pays most of it.
pub fn find(evidence: &Evidence) -> Vec<Finding> {
    let Evidence { regions, versions, compiled, programs, sources, .. } = evidence;
    let made: FxHashSet<Place> =
        (versions.iter()).flat_map(|version| version.allocations().map(Place::from)).collect();
    let repeating = |place| regions.innermost(place).filter(|it| it.count >= LEAST_COUNT);
    let mut times = times(evidence);
    for place in regions.places().filter(|&it| repeating(it).is_some() && programs.is_written(it)) {
        times.entry((place, place)).or_default();
    }
    let mut costs = Vec::new();
    for ((place, doing), time) in times {
        let within = repeating(place).map(|region| Shape::of(region.header));
        let is_compiled = compiled.contains(&doing);
        let meets_faults =
            time.outside_compiled > 0.0 && frequent_faults(doing.code, evidence).is_some();
        let suspect = Suspect { place, doing, within, is_compiled, meets_faults, time };
        let is_made = made.contains(&doing) || !is_compiled && doing.feedback().has_run();
        costs.extend(suspect.cost(is_made).map(|cost| (cost, suspect.share_in(cost), suspect)));
    }
    let order = |suspect: &Suspect| (suspect.place.span(), suspect.place.node);
    costs.sort_by(|a, b| b.1.total_cmp(&a.1).then(order(&a.2).cmp(&order(&b.2))));

    let mut findings: BTreeMap<(Line, Cost), Finding> = BTreeMap::new();
    for (cost, share, suspect) in costs {
        let Some(line) = Line::at(suspect.place.span(), sources) else { continue };
        let first = || {
            let (topic, words) = wording::of(cost, &suspect, sources);
            Finding::new(line.clone(), topic, words, 0.0)
        };
        findings.entry((line.clone(), cost)).or_insert_with(first).share += share;
    }
    findings.into_values().collect()
}

fn times(evidence: &Evidence) -> FxHashMap<(Place, Place), Time> {
    let mut times: FxHashMap<_, Time> = FxHashMap::default();
    for sample in evidence.samples.iter().filter(|it| it.activity != Activity::Compiler) {
        let Some(places) = sample.stack.first().copied().zip(sample.doing) else { continue };
        let (time, share) = (times.entry(places).or_default(), evidence.share_of(sample));
        let is_outside = matches!(sample.activity, Activity::Helper | Activity::Collector);
        let share_if = |holds: bool| if holds { share } else { 0.0 };
        time.all += share;
        time.outside += share_if(is_outside);
        time.outside_compiled += share_if(is_outside && sample.is_compiled);
        time.making_room += share_if(sample.store == Store::MakingRoom);
        time.storing_far += share_if(sample.store == Store::Far);
    }
    times
}

impl Suspect {
    pub fn kinds(&self) -> Kinds {
        let feedback = self.doing.feedback();
        feedback.left.union(feedback.right)
    }

    /// What its operands or its result alone show, or else what a helper was seen to do for it.
    fn cost(&self, is_made: bool) -> Option<Cost> {
        let is_sampled = self.time.outside > 0.0;
        let evident = self.evident_cost(is_made).filter(|_| self.within.is_some() || is_sampled);
        evident.or_else(|| self.helpers_cost().filter(|_| is_sampled))
    }

    fn evident_cost(&self, is_made: bool) -> Option<Cost> {
        use Binary::{Add, Multiply, Ratio, Subtract};
        let (kinds, seen) = (self.kinds(), self.doing.feedback().seen);
        match self.doing.op().plain() {
            Op::Binary(_) if self.time.outside_compiled > 0.0 && self.is_mixed() => {
                Some(Cost::MixedKinds)
            }
            Op::Binary(Add) if kinds.has(Kind::Str) => Some(self.join()),
            Op::Binary(Add | Subtract | Multiply | Ratio) => {
                if kinds.overlaps(BIG) || seen.has(Seen::SLOW) && self.time.all > 0.0 {
                    return Some(self.big_numbers());
                }
                seen.has(Seen::FRACTION).then_some(Cost::Fractions)
            }
            _ if !is_made => None,
            Op::Closure(code) if code.captures > 0 => Some(Cost::NewClosure),
            Op::NewCell => Some(Cost::NewCell),
            Op::NewSequence | Op::NewList => Some(Cost::NewSequence),
            Op::Unary(Unary::Copy) if kinds.has(Kind::Sequence) => Some(Cost::Copy),
            _ => None,
        }
    }

    fn helpers_cost(&self) -> Option<Cost> {
        let (kinds, is_slow) = (self.kinds(), self.doing.feedback().seen.has(Seen::SLOW));
        // The interpreter leaves far more to helpers than compiled code does, and that is no news.
        let is_hard = is_slow || self.time.outside_compiled > 0.0;
        let has_dict = self.doing.feedback().left.has(Kind::Dict);
        let is_usual = |chore: f64| chore >= LEAST_CHORE_PART * self.time.outside;
        Some(match self.doing.op() {
            Op::Native(native) | Op::Ensure(_, native) => Cost::Native(native.name),
            op => match op.plain() {
                Op::Binary(Binary::Item) if has_dict && is_hard => Cost::Native("get"),
                Op::SetItem if has_dict && is_hard => Cost::Native("put"),
                Op::Wait(_) => Cost::Wait,
                Op::Spawn => Cost::Spawn,
                Op::Throw => Cost::Throw,
                // A call has no slow path, but a throw may pass through it.
                Op::Call if self.time.outside_compiled > 0.0 && self.meets_faults => Cost::Throw,
                Op::SetMain => Cost::SetMain,
                Op::Binary(Binary::Slot) if kinds.has(Kind::Sequence) && is_slow => Cost::FarSlot,
                op if op.sets_slot() && is_usual(self.time.storing_far) => Cost::FarSlot,
                Op::Binary(_) | Op::Unary(_) if kinds.overlaps(BIG) => self.big_numbers(),
                Op::Binary(Binary::Remainder) if kinds.has(Kind::Float) => Cost::FloatRemainder,
                Op::Binary(Binary::Compare(_)) if self.both_have(Kind::Sequence) => {
                    Cost::ComparingSequences
                }
                _ if !is_hard => return None,
                Op::Binary(Binary::Compare(_)) if self.both_have(Kind::Str) => {
                    Cost::ComparingStrings
                }
                op if op.sets_slot() && is_usual(self.time.making_room) => Cost::Growth,
                op if op.sets_slot() && self.time.outside_compiled > 0.0 => Cost::OtherPacking,
                Op::Binary(Binary::Rune) if is_slow => Cost::Rope,
                Op::Unary(Unary::Length) | Op::Truncate => Cost::Length,
                Op::Binary(Binary::Rune) => return None,
                // Small integers always have a fast path, so only a fault takes them off it.
                Op::Binary(_) | Op::Unary(_) if kinds == Kind::Int.into() && is_slow => Cost::Fault,
                Op::Binary(_) | Op::Unary(_) => Cost::MixedKinds,
                _ => return None,
            },
        })
    }

    fn join(&self) -> Cost {
        let (Place { code, node }, seen) = (self.doing, self.doing.feedback().seen);
        let right = Place { code, node: Function::of(&code).graph[node].operands[1] };
        match right.op().plain() {
            _ if !seen.has(Seen::SLOW) => Cost::Join,
            _ if self.is_mostly_inline() && seen.has(Seen::APPENDS | Seen::PREPENDS) => {
                Cost::Append
            }
            Op::Binary(Binary::Add) => Cost::NestedJoin,
            _ => Cost::LongJoin,
        }
    }

    /// Whether one operand has been of kinds that no one fast path takes. Then the samples cannot
    /// tell which of them took the time.
    fn is_mixed(&self) -> bool {
        let left = self.doing.feedback().left;
        left.has(Kind::Str) && left.overlaps(Kinds::NUMBER)
            || left.has(Kind::Float) && left.overlaps(BIG)
    }

    /// The interpreter uses a helper for nearly everything, so its samples say nothing of this.
    fn is_mostly_inline(&self) -> bool {
        self.time.outside_compiled <= self.time.all / 2.0
    }

    fn both_have(&self, kind: Kind) -> bool {
        let feedback = self.doing.feedback();
        feedback.left.has(kind) && feedback.right.has(kind)
    }

    fn big_numbers(&self) -> Cost {
        let has_fractions = self.kinds().overlaps(Kinds::of(&[Kind::Fraction, Kind::BigFraction]));
        let is_vast = self.doing.feedback().seen.has(Seen::VAST);
        match (has_fractions, !is_vast && self.is_compiled && self.is_mostly_inline()) {
            (true, _) => Cost::BigFractions,
            (false, true) => Cost::WideIntegers,
            (false, false) => Cost::BigIntegers,
        }
    }

    /// Some costs are paid in inline code too. Of the others, the fast path is not to blame.
    fn share_in(&self, cost: Cost) -> f64 {
        match cost {
            Cost::Growth
            | Cost::OtherPacking
            | Cost::FarSlot
            | Cost::Length
            | Cost::MixedKinds
            | Cost::Throw
            | Cost::Fault => self.time.outside,
            _ => self.time.all,
        }
    }
}
