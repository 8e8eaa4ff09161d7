//! Lines of source, and the share of the time that each took.

use std::collections::BTreeMap;
use std::path::Path;

use super::Evidence;
use super::places::Place;
use crate::ir::Function;
use crate::runtime::CodeRef;
use crate::source::{Sources, Span, escape_controls};

/// A line of source, made safe to show.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Line {
    /// Orders the files, and tells apart two of the same name.
    pub file_start: u32,
    pub number: usize,
    pub file: String,
    pub text: String,
}

pub struct Lines {
    /// In order, each with its share of all the time.
    pub sampled: Vec<(Line, f64)>,
    /// The rest: reading the program, starting it and ending it.
    pub unplaced: f64,
    /// If no sample fell on a line, how many operations each line ran, roughly. Tools rely on
    /// there being lines, but people are told that nothing was measured.
    pub counted: Vec<(Line, f64)>,
}

impl Line {
    pub fn at(span: Span, sources: &Sources) -> Option<Line> {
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

/// A file's name without its folders.
pub fn base_name(file: &str) -> &str {
    Path::new(file).file_name().and_then(|name| name.to_str()).unwrap_or(file)
}

impl Lines {
    pub(super) fn new(evidence: &Evidence, program: CodeRef) -> Lines {
        let placed = evidence
            .samples
            .iter()
            .filter_map(|sample| Some((sample.stack.first()?.span(), evidence.share_of(sample))));
        let sampled = by_line(placed, evidence.sources);
        let counted = if sampled.is_empty() { counted(evidence, program) } else { Vec::new() };
        Lines { sampled, unplaced: evidence.share(|sample| sample.stack.is_empty()), counted }
    }

    /// Each line, with shares that add up to 1.
    pub fn normalised(&self) -> impl Iterator<Item = (&Line, f64)> {
        let all = || self.sampled.iter().chain(&self.counted);
        let total: f64 = all().map(|(_, weight)| weight).sum();
        all().map(move |(line, weight)| (line, weight / total))
    }
}

/// An operation that has run is taken to have run in each round or call of what it is in.
fn counted(evidence: &Evidence, program: CodeRef) -> Vec<(Line, f64)> {
    let Evidence { regions, programs, .. } = evidence;
    let insts = Function::of(&program).graph.blocks.iter().flat_map(|block| &block.insts);
    let top_level = insts.map(|&node| Place { code: program, node });
    let top_level = top_level.filter(|&place| programs.is_written(place));
    let places = regions.places().filter(|&place| programs.is_written(place));
    let places = places.chain(top_level.clone().filter(|&it| regions.innermost(it).is_none()));
    let count = |place| regions.innermost(place).map_or(1, |region| region.count) as f64;
    let mut weights: Vec<_> =
        places.filter(|it| it.feedback().has_run()).map(|it| (it.span(), count(it))).collect();
    if weights.is_empty() {
        weights.push((top_level.map(Place::span).next().unwrap_or(program.signature.span), 1.0));
    }
    by_line(weights.into_iter(), evidence.sources)
}

fn by_line(weights: impl Iterator<Item = (Span, f64)>, sources: &Sources) -> Vec<(Line, f64)> {
    let mut lines = BTreeMap::new();
    for (span, weight) in weights {
        let Some(file) = sources.file(span) else { continue };
        lines.entry((file.span(), file.line_of(span))).or_insert((span, 0.0)).1 += weight;
    }
    lines
        .into_values()
        .filter_map(|(span, weight)| Some((Line::at(span, sources)?, weight)))
        .collect()
}
