//! Why something is slow, in the user's terms and with its place.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Line;
use super::hot_spots::{Region, Regions};
use super::places::{Place, Sample};
use crate::engine::{Event, Version};
use crate::interp::{Activity, Routine};
use crate::ir::feedback::Seen;
use crate::ir::{Function, Op};
use crate::lang::syntax::abridge;
use crate::runtime::{Binary, Kind, Kinds};
use crate::source::{Sources, Span, escape_controls};

/// Code that repeats less than this is not worth a finding.
const LEAST_COUNT: u64 = 20;
/// The share of all time at which a run-time helper is worth one.
const LEAST_HELPER_SHARE: f64 = 0.1;

pub struct Finding {
    pub line: Line,
    pub topic: Topic,
    pub message: String,
    /// The share of the time that was spent there.
    pub share: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    BigNumbers,
    Fractions,
    Allocation,
    Helper,
    Deoptimisation,
    TooLarge,
}

/// The costliest first, with one for each topic on a line.
pub fn find(
    regions: &Regions,
    samples: &[Sample],
    versions: &[Rc<Version>],
    events: &[Event],
    sources: &Sources,
) -> Vec<Finding> {
    let total: f64 = samples.iter().map(|sample| sample.seconds).sum();
    let mut slow_shares: FxHashMap<Place, f64> = FxHashMap::default();
    for sample in samples
        .iter()
        .filter(|sample| matches!(sample.activity, Activity::Helper | Activity::Collector))
    {
        sample
            .written()
            .take(1)
            .for_each(|place| *slow_shares.entry(place).or_default() += sample.seconds / total);
    }
    let compiled: FxHashSet<Place> =
        versions.iter().flat_map(|it| &it.sites).map(|&site| site.into()).collect();
    let made = versions
        .iter()
        .flat_map(|version| version.allocations.iter().map(|&site| version.sites[site].into()));
    let made: FxHashSet<Place> = made.collect();

    let mut repeated: Vec<_> =
        regions.places().filter(|(_, region)| region.count >= LEAST_COUNT).collect();
    repeated.sort_by_key(|(place, _)| (place.code.signature.span, place.node));
    let from_code = repeated.into_iter().filter_map(|(place, region)| {
        let share = slow_shares.get(&place).copied().unwrap_or(0.0);
        let is_made = made.contains(&place) || !compiled.contains(&place);
        let (topic, message) = explain(place, region, is_made, share, sources)?;
        Some((place.span(), topic, message, share))
    });
    let mut findings: BTreeMap<(Line, Topic), Finding> = BTreeMap::new();
    for (span, topic, message, share) in from_code.chain(events.iter().filter_map(from_event)) {
        let Some(line) = Line::at(span, sources) else { continue };
        let finding =
            Finding { line: line.clone(), topic, message: escape_controls(&message), share: 0.0 };
        findings.entry((line, topic)).or_insert(finding).share += share;
    }
    let mut findings: Vec<Finding> = findings.into_values().collect();
    findings.sort_by(|a, b| b.share.total_cmp(&a.share).then(a.topic.cmp(&b.topic)));
    findings
}

fn from_event(event: &Event) -> Option<(Span, Topic, String, f64)> {
    match event {
        Event::Compiled { .. } => None,
        Event::Deoptimised { subject, cause } => {
            let message = format!("{}, so the {} was deoptimised", cause.reason, subject.title);
            Some((cause.span, Topic::Deoptimisation, message, 0.0))
        }
        Event::TooLarge { subject } => {
            let message = format!(
                "this {} is too large to compile; smaller parts of it could be",
                subject.title
            );
            Some((subject.span, Topic::TooLarge, message, 0.0))
        }
    }
}

fn explain(
    place: Place,
    region: &Region,
    is_made: bool,
    share: f64,
    sources: &Sources,
) -> Option<(Topic, String)> {
    const BIG: Kinds = Kinds::of(&[Kind::BigInt, Kind::BigFraction]);
    let op = Function::of(&place.code).graph[place.node].inst.op.plain();
    let feedback = Routine::existing(&place.code)?.feedback(place.node);
    let kinds = feedback.left.union(feedback.right);
    let (whole, each) =
        if region.header.is_some() { ("loop", "round") } else { ("function", "call") };
    let type_name = |kind| place.code.signature.vocabulary.type_name(kind);
    let allocation = |what: String| {
        (is_made && feedback.has_run())
            .then(|| (Topic::Allocation, format!("a new {what} is allocated, up to once a {each}")))
    };
    let is_arithmetic =
        matches!(op, Op::Binary(Binary::Add | Binary::Subtract | Binary::Multiply | Binary::Ratio));
    match op {
        _ if is_arithmetic && kinds.has(Kind::Str) => Some((
            Topic::Allocation,
            format!("joining makes a new {}, up to once a {each}", type_name(Kind::Str)),
        )),
        _ if is_arithmetic
            && (kinds.overlaps(BIG) || feedback.seen.has(Seen::SLOW) && share > 0.0) =>
        {
            Some((
                Topic::BigNumbers,
                format!(
                    "`{}` outgrew 64 bits; the {whole} now uses big numbers",
                    subject(place, sources)
                ),
            ))
        }
        _ if is_arithmetic && feedback.seen.has(Seen::FRACTION) => Some((
            Topic::Fractions,
            format!(
                "`{}` is not whole; the {whole} uses fractions, which need a gcd",
                subject(place, sources)
            ),
        )),
        Op::Closure(code) if code.captures > 0 => allocation("closure".into()),
        Op::NewCell => allocation("box for a captured variable".into()),
        Op::NewSequence | Op::Unary(crate::runtime::Unary::Copy) => {
            allocation(type_name(Kind::Sequence).into())
        }
        _ if share < LEAST_HELPER_SHARE => None,
        Op::Binary(_) if kinds.overlaps(BIG) => Some((
            Topic::BigNumbers,
            format!("`{}` is slow because it works on big numbers", snippet(place.span(), sources)),
        )),
        Op::SetSlot if feedback.seen.has(Seen::SLOW) && feedback.seen.has(Seen::EXTENDS) => Some((
            Topic::Allocation,
            format!("this {} outgrows its room, and is moved to more", type_name(Kind::Sequence)),
        )),
        Op::Binary(Binary::Slot) | Op::SetSlot if feedback.seen.has(Seen::SLOW) => Some((
            Topic::Helper,
            "this reaches slots that are too far apart to store in a row, which takes a look-up"
                .into(),
        )),
        _ => Some((
            Topic::Helper,
            format!(
                "`{}` is done by a run-time helper, not by compiled code",
                snippet(place.span(), sources)
            ),
        )),
    }
}

/// The variable that an instruction's value goes to, or else its text.
fn subject(place: Place, sources: &Sources) -> String {
    let nodes = Function::of(&place.code).graph.nodes.iter().skip(place.node.index()).take(4);
    let mut stores = nodes.filter(|node| node.operands.contains(&place.node));
    let stored = stores.find_map(|node| {
        if let Op::SetGlobal(global) = node.inst.op { Some(global.name.to_string()) } else { None }
    });
    stored.unwrap_or_else(|| snippet(place.span(), sources))
}

fn snippet(span: Span, sources: &Sources) -> String {
    let words: Vec<&str> = sources.slice(span).split_whitespace().take(40).collect();
    abridge(&words.join(" "), 40)
}

impl Topic {
    /// As the JSON report names it.
    pub fn name(self) -> &'static str {
        match self {
            Topic::BigNumbers => "big-numbers",
            Topic::Fractions => "fractions",
            Topic::Allocation => "allocation",
            Topic::Helper => "helper",
            Topic::Deoptimisation => "deoptimisation",
            Topic::TooLarge => "too-large",
        }
    }
}
