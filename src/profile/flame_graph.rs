//! The flame graph: calls from the outermost up, then the line, then any run-time activity.

use std::collections::BTreeMap;

use inferno::flamegraph::{self, Options};

use super::places::Sample;
use super::{Line, Profile, terminal};
use crate::interp::Activity;
use crate::runtime::Role;
use crate::source::{Sources, Span, escape_controls};

pub fn stacks(samples: &[Sample], sources: &Sources) -> BTreeMap<Vec<String>, u64> {
    let mut lines: BTreeMap<Span, Option<Line>> = BTreeMap::new();
    let mut frame = |name: Option<&str>, span: Span| match lines
        .entry(span)
        .or_insert_with(|| Line::at(span, sources))
    {
        Some(line) => format!(
            "{} ({}:{})",
            escape_controls(name.unwrap_or(line.text.trim())),
            line.file,
            line.number
        ),
        None => "[unknown]".into(),
    };
    let mut stacks = BTreeMap::new();
    for sample in samples {
        let places = sample.written().rev();
        let mut frames: Vec<String> = places
            .map(|place| {
                let it = &place.code.signature;
                frame(Some(if it.role == Role::Program { "program" } else { &it.name }), it.span)
            })
            .collect();
        frames.extend(sample.written().next().map(|place| frame(None, place.span())));
        if frames.is_empty() || sample.activity != Activity::Compiled {
            frames.push(format!("[{}]", terminal::title(sample.activity)));
        }
        *stacks.entry(frames).or_default() += (sample.seconds * 1e6).ceil() as u64;
    }
    stacks
}

impl Profile {
    pub fn to_flame_graph(&self) -> std::io::Result<Vec<u8>> {
        // The folded format has no escapes, so its separators and comment mark give way to look-alikes.
        let plain = |frame: &String| {
            frame
                .replace(';', "；")
                .replace(['\n', '\u{FFFE}', '\u{FFFF}'], " ")
                .replace("# ", "＃ ")
        };
        let fold = |(frames, time): (&Vec<String>, &u64)| {
            format!("{} {time}", frames.iter().map(plain).collect::<Vec<_>>().join(";"))
        };
        let mut folded: Vec<String> = self.stacks.iter().map(fold).collect();
        if folded.is_empty() {
            folded.push(format!("[too short to sample] {}", self.time.as_micros().max(1)));
        }
        let mut options = Options::default();
        (options.title, options.count_name, options.hash) =
            ("banter profile".into(), "µs".into(), true);
        let mut svg = Vec::new();
        flamegraph::from_lines(&mut options, folded.iter().map(String::as_str), &mut svg)?;
        Ok(svg)
    }
}
