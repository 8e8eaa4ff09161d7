//! The profiler: where a program's time went, and why.
//!
//! It samples the code that really runs. A timer interrupts the program wherever it is, not at its
//! polls, and [`places`] maps each address back through inlining to the IR. Calls and rounds are
//! counted exactly. [`findings`] reads the interpreter's feedback and the engine's journal for the
//! reasons, and the result is a [`Profile`], which is plain data for the three reports.

mod findings;
mod flame_graph;
mod hot_spots;
mod json;
mod places;
mod sampler;
mod terminal;

use std::collections::BTreeMap;
use std::time::Duration;

use crate::engine::Engine;
use crate::interp::{Activity, Routine};
use crate::runtime::{CodeRef, Role};
use crate::source::{Sources, Span, escape_controls};
use findings::Finding;
use hot_spots::{HotSpot, Regions};
use places::{Places, Sample};
use sampler::Sampler;

/// A profile that is being taken. Only one can be, in a process, since it needs a signal handler.
pub struct Profiler {
    sampler: Sampler,
    /// What the engine had done before.
    events_before: u64,
    compile_time_before: Duration,
}

pub struct Profile {
    /// Processor time on the program's thread. Waiting for input does not count.
    time: Duration,
    samples: u64,
    shares: Vec<(Activity, f64)>,
    /// On either thread.
    compile_time: Duration,
    hot_spots: Vec<HotSpot>,
    /// In order, with shares that add up to 1.
    lines: Vec<(Line, f64)>,
    findings: Vec<Finding>,
    /// Frames from the outermost, with their time in microseconds.
    stacks: BTreeMap<Vec<String>, u64>,
}

/// A line of source, made safe to show.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
struct Line {
    /// Orders the files, and tells apart two of the same name.
    file_start: u32,
    number: usize,
    file: String,
    text: String,
}

impl Profiler {
    /// Starts sampling this thread. Code that is already compiled is compiled again, with counters.
    pub fn start(engine: &mut Engine) -> std::io::Result<Profiler> {
        let sampler = Sampler::start(engine.probe())?;
        engine.start_observing();
        let totals = engine.journal().totals();
        Ok(Profiler {
            sampler,
            events_before: totals.events,
            compile_time_before: totals.compile_time,
        })
    }

    /// Gives nothing if nothing ran, as after a compile error.
    pub fn finish(self, engine: &mut Engine) -> Option<Profile> {
        let (raw, time) = self.sampler.stop();
        let (versions, totals) = (engine.stop_observing(), engine.journal().totals());
        let mut events = engine.journal().events();
        events.drain(..events.len().saturating_sub((totals.events - self.events_before) as usize));
        let runtime = engine.runtime();
        let samples = Places::new(runtime.heap.codes(), &versions).resolve(&raw);
        let (regions, sources) = (Regions::new(runtime.heap.codes()), &runtime.sources);
        let total: f64 = samples.iter().map(|sample| sample.seconds).sum();
        let share_of = |activity| {
            samples
                .iter()
                .filter(|it| it.activity == activity)
                .map(|it| it.seconds / total)
                .sum::<f64>()
        };
        let is_input = |code: &&CodeRef| {
            code.signature.role == Role::Program && !code.signature.span.is_none()
        };
        let has_run = |code: &&CodeRef| {
            Routine::existing(code).is_some_and(|routine| routine.calls.get() > 0)
        };
        let first_program =
            runtime.heap.codes().iter().filter(is_input).find(has_run)?.signature.span;
        Some(Profile {
            time,
            samples: raw.values().map(|tally| tally.count).sum(),
            shares: Activity::ALL
                .into_iter()
                .map(|activity| (activity, share_of(activity).abs()))
                .collect(),
            compile_time: totals.compile_time - self.compile_time_before,
            hot_spots: regions.hot_spots(&samples, &versions, sources),
            lines: line_shares(&samples, first_program, sources),
            findings: findings::find(&regions, &samples, &versions, &events, sources),
            stacks: flame_graph::stacks(&samples, sources),
        })
    }
}

impl Line {
    fn at(span: Span, sources: &Sources) -> Option<Line> {
        let file = sources.file(span)?;
        let number = file.line_of(span);
        let text = escape_controls(&file.line(number).chars().take(200).collect::<String>())
            .replace('\t', "    ");
        Some(Line {
            file_start: file.span().start,
            number,
            file: escape_controls(file.name()),
            text,
        })
    }
}

/// A program that ended before the first sample gets all its time at `fallback`.
fn line_shares(samples: &[Sample], fallback: Span, sources: &Sources) -> Vec<(Line, f64)> {
    let mut by_span: BTreeMap<Span, f64> = BTreeMap::new();
    for (place, seconds) in
        samples.iter().filter_map(|sample| Some((sample.written().next()?, sample.seconds)))
    {
        *by_span.entry(place.span()).or_default() += seconds;
    }
    if by_span.is_empty() {
        by_span.insert(fallback, 1.0);
    }
    let mut lines: BTreeMap<Line, f64> = BTreeMap::new();
    for (line, seconds) in
        by_span.into_iter().filter_map(|(span, seconds)| Some((Line::at(span, sources)?, seconds)))
    {
        *lines.entry(line).or_default() += seconds;
    }
    let total: f64 = lines.values().sum();
    lines.into_iter().map(|(line, seconds)| (line, seconds / total)).collect()
}
