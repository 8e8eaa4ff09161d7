//! The reports of `--stats` and `:jit`.

use std::fmt::{self, Display};

use super::events::{Event, Journal, Totals};
use super::version::Version;
use crate::runtime::heap::Collections;
use crate::runtime::{Runtime, show_size};
use crate::source::{Sources, escape_controls};

/// The report lists this many of the latest events.
const LISTED_EVENTS: usize = 40;

pub struct Stats {
    pub totals: Totals,
    collections: Collections,
    /// How many functions and programs have run in the interpreter.
    interpreted: usize,
    events: Vec<String>,
}

/// One line about a version that is in use.
pub struct Compiled(String);

impl Stats {
    pub(super) fn new(journal: &Journal, runtime: &Runtime) -> Stats {
        let events = journal.events();
        let latest = &events[events.len().saturating_sub(LISTED_EVENTS)..];
        Stats {
            totals: journal.totals(),
            collections: runtime.heap.collections,
            interpreted: runtime
                .heap
                .codes()
                .iter()
                .filter(|code| code.tiers.get().is_some())
                .count(),
            events: latest
                .iter()
                .map(|event| escape_controls(&describe(event, &runtime.sources)))
                .collect(),
        }
    }
}

fn describe(event: &Event, sources: &Sources) -> String {
    match event {
        Event::Compiled { subject, bytes } => {
            format!("compiled {} ({})", subject.describe(sources), show_size(*bytes))
        }
        Event::TooLarge { subject } => {
            format!("left {} interpreted: it is too large", subject.describe(sources))
        }
        Event::Deoptimised { subject, cause } => {
            let line = sources.locate(cause.span).map(|place| format!(" on line {}", place.line));
            format!(
                "deoptimised {}: {}{}",
                subject.describe(sources),
                cause.reason,
                line.unwrap_or_default()
            )
        }
    }
}

impl Display for Stats {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Totals {
            functions, loops, code_bytes, compile_time, deoptimisations, lost_bets, ..
        } = self.totals;
        let Collections { count, time, peak_live } = self.collections;
        let milliseconds =
            |time: std::time::Duration| format!("{:.1} ms", time.as_secs_f64() * 1e3);
        let detail = |count: u64, text: String| {
            if count == 0 { "0".into() } else { format!("{count} ({text})") }
        };
        let made = format!(
            "functions: {functions}, loops: {loops}, {} in {}",
            show_size(code_bytes),
            milliseconds(compile_time)
        );
        let tiers = if functions + loops == 0 {
            "interpreter only"
        } else {
            "interpreter and machine code"
        };
        writeln!(f, "tiers: {tiers} (functions interpreted: {})", self.interpreted)?;
        writeln!(f, "compilations: {}", detail(functions + loops, made))?;
        writeln!(
            f,
            "deoptimisations: {}",
            detail(deoptimisations, format!("guards failed: {lost_bets}"))
        )?;
        let collected = format!("{}, at most {} alive", milliseconds(time), show_size(peak_live));
        writeln!(f, "collections: {}", detail(count, collected))?;
        self.events.iter().try_for_each(|event| writeln!(f, "  {event}"))
    }
}

impl Compiled {
    pub(super) fn new(version: &Version, sources: &Sources) -> Compiled {
        let size = show_size(version.code_bytes());
        let (subject, number) = (version.subject().describe(sources), version.number + 1);
        Compiled(escape_controls(&format!("{subject}: version {number}, {size}")))
    }
}

impl Display for Compiled {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}
