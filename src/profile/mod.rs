//! The profiler: where a program's time went, and why.
//!
//! It samples the code that really runs. A timer interrupts the program wherever it is, not at its
//! polls, and [`places`] maps each address back through inlining to the IR. Calls and rounds are
//! counted exactly. [`findings`] reads the interpreter's feedback and the engine's journal for the
//! reasons. The result is a [`Profile`]: plain data, which outlasts the code that it describes.
//! [`terminal`], [`json`], [`flame_graph`] and [`page`] write it out, and [`compare`] sets it
//! beside an earlier one.

mod alarm;
mod compare;
pub mod figures;
mod findings;
mod flame_graph;
mod hot_spots;
mod json;
mod lines;
mod page;
mod places;
mod regions;
mod sampler;
mod terminal;
mod timeline;

use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::time::Duration;

use rustc_hash::FxHashSet;

pub use compare::Baseline;
pub use page::Colours;

use crate::engine::{Engine, Event, JitMode, Version};
use crate::interp::{Activity, Routine};
use crate::runtime::{CodeRef, Role};
use crate::source::{SourceFile, Sources};
use compare::Comparison;
use findings::Finding;
use flame_graph::Stacks;
use hot_spots::HotSpot;
use lines::Lines;
use page::Page;
use places::{Place, Places, Programs, Sample};
use regions::Regions;
use sampler::Sampler;
use timeline::Timeline;

/// With fewer samples than this, shares are little more than chance, and people are shown none.
const ENOUGH_SAMPLES: u64 = 10;

/// A profile that is being taken. Only one can be, in a process, since it needs a signal handler.
pub struct Profiler {
    sampler: Sampler,
    /// What the engine had done before.
    events_before: u64,
    compile_time_before: Duration,
}

/// How a run came to its end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    Finished,
    /// By an error, a limit or Ctrl-C.
    CutShort,
}

pub struct Profile {
    ending: Ending,
    /// What cut the run short, in one line.
    failure: Option<String>,
    /// The share of the time in stacks that were too deep to see whole.
    too_deep: f64,
    /// Processor time on the program's thread. Waiting for input does not count.
    time: Duration,
    samples: u64,
    shares: Vec<(Activity, f64)>,
    /// On either thread.
    compile_time: Duration,
    hot_spots: Vec<HotSpot>,
    lines: Lines,
    findings: Vec<Finding>,
    stacks: Stacks,
    timeline: Timeline,
    source_paths: Vec<PathBuf>,
    fingerprint: String,
    comparison: Option<Comparison>,
    page: Option<Page>,
}

/// All that is known of a run that has just ended, while its code is still there to be asked.
struct Evidence<'a> {
    samples: &'a [Sample],
    /// What the samples add up to.
    seconds: f64,
    programs: &'a Programs,
    regions: &'a Regions,
    versions: &'a [Rc<Version>],
    /// The places that are in any of those.
    compiled: FxHashSet<Place>,
    /// With the time since the start.
    events: &'a [(Duration, Event)],
    sources: &'a Sources,
    /// The option that kept everything in the interpreter, if one did.
    interpreted_by: Option<&'static str>,
}

impl Profiler {
    /// Starts sampling this thread. Code that is already compiled is compiled again, with counters.
    pub fn start(engine: &mut Engine) -> std::io::Result<Profiler> {
        let sampler = Sampler::start(engine.probe(), engine.runtime().limits.budget().profiling)?;
        engine.start_observing();
        let totals = engine.journal().totals();
        Ok(Profiler {
            sampler,
            events_before: totals.events,
            compile_time_before: totals.compile_time,
        })
    }

    /// Gives nothing if nothing ran, as after a compile error. With a way to `colour` the source,
    /// it also gathers what [`Profile::to_html`] needs.
    pub fn finish(
        self,
        engine: &mut Engine,
        failure: Option<String>,
        colour: Option<&dyn Fn(&SourceFile) -> Colours>,
    ) -> Option<Profile> {
        let (raw, clock) = self.sampler.stop();
        let (versions, totals) = (engine.stop_observing(), engine.journal().totals());
        let (mut events, count) =
            (engine.journal().timed_events(), (totals.events - self.events_before) as usize);
        events.drain(..events.len().saturating_sub(count));
        events.iter_mut().for_each(|(at, _)| *at = at.saturating_sub(clock.start));
        let (mode, runtime) = (engine.mode(), engine.runtime());
        let (codes, sources) = (runtime.heap.codes(), &runtime.sources);
        let first_program = *codes.iter().find(|code| is_program_that_ran(code))?;

        let programs = Programs::among(codes);
        let samples = Places::new(codes, &versions, &programs).resolve(&raw);
        let evidence = Evidence {
            samples: &samples,
            seconds: samples.iter().map(|sample| sample.seconds).sum(),
            programs: &programs,
            regions: &Regions::new(codes),
            versions: &versions,
            compiled: versions.iter().flat_map(|it| &it.sites).map(|&site| site.into()).collect(),
            events: &events,
            sources,
            interpreted_by: match (runtime.tracer.traces_everything(), mode) {
                (true, _) => Some("--trace"),
                (_, JitMode::Off) => Some("--jit off"),
                _ => None,
            },
        };
        let share_of = |activity| (activity, evidence.share(|it| it.activity == activity));
        let hot_spots = hot_spots::find(&evidence);
        let paths = sources.files().iter().filter_map(|file| file.path());
        Some(Profile {
            ending: if failure.is_some() { Ending::CutShort } else { Ending::Finished },
            failure,
            too_deep: evidence.share(|sample| sample.is_cut),
            time: clock.end - clock.start,
            samples: samples.iter().map(|sample| sample.count).sum(),
            shares: Activity::ALL.map(share_of).into(),
            compile_time: totals.compile_time - self.compile_time_before,
            lines: Lines::new(&evidence, first_program),
            findings: findings::find(&evidence, &hot_spots),
            stacks: flame_graph::stacks(&evidence),
            timeline: Timeline::new(raw.slices, &evidence, count - events.len()),
            source_paths: paths.map(Path::to_owned).collect(),
            fingerprint: compare::fingerprint(sources, mode, runtime.tracer.tracing),
            comparison: None,
            page: colour.map(|colour| Page::new(&evidence, &hot_spots, colour)),
            hot_spots,
        })
    }
}

impl Profile {
    /// The files that the program came from, borrowed ones too.
    pub fn source_paths(&self) -> impl Iterator<Item = &Path> {
        self.source_paths.iter().map(PathBuf::as_path)
    }

    /// Those that people are shown.
    fn notable_findings(&self) -> impl Iterator<Item = &Finding> {
        self.findings.iter().filter(|finding| !finding.is_routine)
    }

    fn is_measured(&self) -> bool {
        self.samples >= ENOUGH_SAMPLES
    }
}

impl Evidence<'_> {
    /// The share of the time that some of the samples took.
    fn share(&self, is_wanted: impl Fn(&Sample) -> bool) -> f64 {
        let wanted = self.samples.iter().filter(|sample| is_wanted(sample));
        wanted.fold(0.0, |sum, sample| sum + self.share_of(sample))
    }

    fn share_of(&self, sample: &Sample) -> f64 {
        sample.seconds / self.seconds
    }
}

fn is_program_that_ran(code: &CodeRef) -> bool {
    let is_input = code.signature.role == Role::Program && !code.signature.span.is_none();
    is_input && Routine::existing(code).is_some_and(|routine| routine.calls.get() > 0)
}
