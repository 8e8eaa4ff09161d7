//! The flame graph: calls and loops from the outermost on, then the line, then any run-time activity.
//!
//! A narrow box shows only the start of its label. So each label starts with what tells it from
//! its neighbours: a name if no other function has it, and otherwise a line number.

use std::collections::BTreeMap;
use std::rc::Rc;

use inferno::flamegraph::{self, Options};
use rustc_hash::{FxHashMap, FxHashSet};

use super::hot_spots::Shape;
use super::lines::{Line, base_name};
use super::places::{Place, Sample};
use super::{Evidence, Profile, figures};
use crate::interp::Activity;
use crate::runtime::{CodeRef, Role};
use crate::source::{Span, escape_controls};

/// Frames from the outermost, with their time in microseconds.
pub type Stacks = BTreeMap<Vec<Rc<Frame>>, u64>;

#[derive(PartialEq, Eq, PartialOrd, Ord)]
pub struct Frame {
    pub line: Option<Line>,
    pub label: String,
    pub sort: Sort,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub enum Sort {
    Function,
    Loop,
    Line,
    Activity(Activity),
    /// Stands for the frames that a deep stack had no room for.
    Cut,
}

struct Labeller<'a> {
    evidence: &'a Evidence<'a>,
    /// The places of the functions with each name.
    namesakes: FxHashMap<&'a str, FxHashSet<Span>>,
    has_several_files: bool,
    frames: FxHashMap<(Sort, Span), Rc<Frame>>,
}

pub(super) fn stacks(evidence: &Evidence) -> Stacks {
    let (mut namesakes, mut files) =
        (FxHashMap::<_, FxHashSet<_>>::default(), FxHashSet::default());
    for code in evidence.samples.iter().flat_map(|it| &it.stack).map(|place| &place.code) {
        if namesakes.entry(name_of(code, evidence)).or_default().insert(code.signature.span) {
            files.insert(evidence.sources.file(code.signature.span).map(|file| file.span()));
        }
    }
    let has_several_files = files.len() > 1;
    let mut labeller = Labeller { evidence, namesakes, has_several_files, frames: <_>::default() };
    let mut stacks = Stacks::new();
    for sample in evidence.samples {
        *stacks.entry(labeller.stack(sample)).or_default() += (sample.seconds * 1e6).ceil() as u64;
    }
    stacks
}

fn name_of<'a>(code: &'a CodeRef, evidence: &Evidence) -> &'a str {
    match code.signature.role {
        // Their own names differ only at the end.
        Role::Program if !evidence.programs.is_top_level(*code) => "task",
        _ => &code.signature.name,
    }
}

impl Labeller<'_> {
    fn stack(&mut self, sample: &Sample) -> Vec<Rc<Frame>> {
        let (mut frames, regions) = (Vec::new(), self.evidence.regions);
        if sample.is_cut {
            frames.push(self.frame(Sort::Cut, Span::NONE, |_, _| "[outer calls left out]".into()));
        }
        for &place in sample.stack.iter().rev() {
            frames.push(self.function(place));
            let loops = regions.around(place).map(|it| &regions.all[it]);
            for span in loops.filter(|region| region.header.is_some()).map(|it| it.span()) {
                frames.push(self.numbered(Sort::Loop, span, |this, _| {
                    Shape::Loop.title(name_of(&place.code, this.evidence))
                }));
            }
        }
        // How many frames of a recursion were in sight is chance, and tells nothing.
        if sample.is_cut {
            frames.dedup();
        }
        if let Some(place) = sample.stack.first() {
            frames.push(self.numbered(Sort::Line, place.span(), |_, line| line.text.trim().into()));
        }
        if frames.is_empty() || sample.activity != Activity::Compiled {
            let label = format!("[{}]", figures::title(sample.activity));
            frames.push(self.frame(Sort::Activity(sample.activity), Span::NONE, |_, _| label));
        }
        frames
    }

    fn function(&mut self, Place { code, .. }: Place) -> Rc<Frame> {
        let (name, span) = (name_of(&code, self.evidence), code.signature.span);
        if self.namesakes[name].len() > 1 {
            return self.numbered(Sort::Function, span, |_, _| name.into());
        }
        self.frame(Sort::Function, span, |this, line| match line {
            Some(line) if this.evidence.programs.is_top_level(code) => {
                format!("{name} ({})", base_name(&line.file))
            }
            Some(line) => format!("{name} ({}:{})", base_name(&line.file), line.number),
            None => name.into(),
        })
    }

    fn numbered(
        &mut self,
        sort: Sort,
        span: Span,
        text: impl FnOnce(&Self, &Line) -> String,
    ) -> Rc<Frame> {
        self.frame(sort, span, |this, line| match line {
            Some(line) if this.has_several_files => {
                format!("{}: {} ({})", line.number, text(this, line), base_name(&line.file))
            }
            Some(line) => format!("{}: {}", line.number, text(this, line)),
            None => "[unknown]".into(),
        })
    }

    fn frame(
        &mut self,
        sort: Sort,
        span: Span,
        label: impl FnOnce(&Self, Option<&Line>) -> String,
    ) -> Rc<Frame> {
        if let Some(frame) = self.frames.get(&(sort, span)) {
            return frame.clone();
        }
        let line = Line::at(span, self.evidence.sources);
        let label = escape_controls(&label(self, line.as_ref()));
        self.frames.entry((sort, span)).or_insert(Rc::new(Frame { line, label, sort })).clone()
    }
}

impl Profile {
    pub fn to_flame_graph(&self) -> std::io::Result<Vec<u8>> {
        // The folded format has no escapes, so its separators and comment mark give way to look-alikes.
        let plain = |frame: &Rc<Frame>| {
            let mut label = (frame.label.replace(';', "；"))
                .replace(['\n', '\u{FFFE}', '\u{FFFF}'], " ")
                .replace("# ", "＃ ");
            // A number at the end would be read as a second count.
            if label.ends_with(|it: char| it.is_ascii_digit() || it == '.') {
                label.push('\u{200B}');
            }
            label
        };
        let fold = |(frames, time): (&Vec<Rc<Frame>>, &u64)| {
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
