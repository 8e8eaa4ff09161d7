//! The report as one web page, which needs no server and loads nothing.
//!
//! The page is a fixed frame, a style sheet and a script, all in this folder, with the profile
//! between them as JSON. The script draws everything from that, and sets only the text of elements.
//! So nothing from a program is ever read as markup.

mod guards;
mod listings;
mod overhead;
mod source;

use std::collections::{BTreeMap, BTreeSet};

use rustc_hash::FxHashMap;
use serde_json::{Value, json};

pub use source::Colours;

use super::compare::{Comparison, Side};
use super::flame_graph::{Frame, Sort};
use super::hot_spots::HotSpot;
use super::lines::base_name;
use super::regions::RegionId;
use super::{Evidence, Profile, figures, json};
use crate::source::{SourceFile, escape_controls};
use source::Source;

const FRAME: &str = include_str!("page.html");
const STYLE: &str = concat!(
    include_str!("style/theme.css"),
    include_str!("style/layout.css"),
    include_str!("style/code.css"),
    include_str!("style/charts.css"),
);
/// Each file uses only what those before it define.
const SCRIPT: &str = concat!(
    include_str!("script/elements.js"),
    include_str!("script/navigation.js"),
    include_str!("script/rows.js"),
    include_str!("script/source.js"),
    include_str!("script/listings.js"),
    include_str!("script/choices.js"),
    include_str!("script/explorer.js"),
    include_str!("script/summary.js"),
    include_str!("script/timeline.js"),
    include_str!("script/flame.js"),
    include_str!("script/table.js"),
    include_str!("script/main.js"),
);

/// Where each function and loop is among the hot spots, which is how the script knows it.
type SpotNumbers = FxHashMap<RegionId, usize>;

/// What only the page shows. It takes a while to gather, so that is done only on request.
pub struct Page {
    source: Source,
    listings: Vec<Value>,
    /// For each hot spot, the rows that have code directly in it.
    spot_rows: Vec<BTreeSet<usize>>,
}

impl Page {
    pub(super) fn new(
        evidence: &Evidence,
        hot_spots: &[HotSpot],
        colour: &dyn Fn(&SourceFile) -> Colours,
    ) -> Page {
        let source = Source::new(evidence.sources, colour);
        let spots: SpotNumbers =
            hot_spots.iter().enumerate().map(|(index, spot)| (spot.region, index)).collect();
        let mut spot_rows = vec![BTreeSet::new(); hot_spots.len()];
        for place in evidence.regions.places().filter(|&it| evidence.programs.is_written(it)) {
            let innermost = evidence.regions.around(place).next_back();
            if let Some(&spot) = innermost.and_then(|region| spots.get(&region)) {
                spot_rows[spot].extend(source.row_at(place.span(), evidence.sources));
            }
        }
        Page { listings: listings::hottest(evidence, &spots, &source), source, spot_rows }
    }
}

impl Profile {
    /// Gives nothing unless the profile was finished with a page.
    pub fn to_html(&self) -> Option<String> {
        // A `<` can only be in a string, where this means the same, and cannot end the element.
        let data = self.page_data(self.page.as_ref()?).to_string().replace('<', "\\u003c");
        // The data goes in last, so that nothing in it is taken for a placeholder.
        let frame = FRAME.replacen("{{style}}", STYLE, 1).replacen("{{script}}", SCRIPT, 1);
        Some(frame.replacen("{{data}}", &data, 1))
    }

    /// Places in the source are *rows*, which count the lines of all the files from 0.
    fn page_data(&self, Page { source, listings, spot_rows }: &Page) -> Value {
        let activities = self.shares.iter().map(|&(activity, share)| {
            json!({"key": figures::key(activity), "title": figures::title(activity), "share": share})
        });
        let lines = self.lines.sampled.iter().map(|(line, share)| json!([source.row(line), share]));
        let spots = self.hot_spots.iter().zip(spot_rows).map(|(spot, rows)| {
            let mut fields = json::hot_spot(spot);
            (fields["title"], fields["unit"]) = (spot.title().into(), spot.shape.unit().into());
            fields["row"] = source.row(&spot.line).into();
            fields["rows"] = json!(rows);
            fields
        });
        let findings = self.notable_findings().map(|finding| {
            let mut fields = json::finding(finding);
            fields["isCostly"] = finding.is_costly.into();
            fields["row"] = source.row(&finding.line).into();
            fields
        });
        json!({
            "seconds": self.time.as_secs_f64(),
            "samples": self.samples,
            "compileSeconds": self.compile_time.as_secs_f64(),
            "isMeasured": self.is_measured(),
            "caveat": self.caveat(),
            "failure": self.failure.as_deref().map(escape_controls),
            "activities": activities.collect::<Value>(),
            "files": source.files,
            "lines": lines.collect::<Value>(),
            "spots": spots.collect::<Value>(),
            "findings": findings.collect::<Value>(),
            "listings": listings,
            "flame": self.flame_data(source),
            "timeline": self.timeline_data(source),
            "comparison": self.comparison.as_ref().map(comparison_data),
        })
    }

    /// The boxes of the flame graph, each after its parent.
    fn flame_data(&self, source: &Source) -> Value {
        let mut boxes: Vec<(Option<usize>, &Frame, u64)> = Vec::new();
        let mut children = BTreeMap::new();
        for (frames, time) in &self.stacks {
            let mut parent = None;
            for frame in frames {
                let index = *children.entry((parent, frame)).or_insert(boxes.len());
                if index == boxes.len() {
                    boxes.push((parent, frame, 0));
                }
                boxes[index].2 += time;
                parent = Some(index);
            }
        }
        let describe = |(parent, frame, time): (Option<usize>, &Frame, u64)| {
            let sort = match frame.sort {
                Sort::Function => "function",
                Sort::Loop => "loop",
                Sort::Line => "line",
                Sort::Activity(activity) => figures::key(activity),
                Sort::Cut => "cut",
            };
            let row = frame.line.as_ref().map(|line| source.row(line));
            json!({"parent": parent, "label": frame.label, "sort": sort, "row": row, "time": time})
        };
        boxes.into_iter().map(describe).collect()
    }

    fn timeline_data(&self, source: &Source) -> Value {
        let timeline = &self.timeline;
        let slices = timeline.slices.times.iter().map(|it| it.map(|time| time.as_micros() as u64));
        let moments = timeline.moments.iter().map(|it| {
            let (at, row) = (it.at.as_secs_f64(), source.row(&it.line));
            json!({"at": at, "kind": it.turn.to_string(), "text": it.text, "row": row})
        });
        json!({
            "sliceSeconds": timeline.slices.width.as_secs_f64(),
            "slices": slices.collect::<Vec<_>>(),
            "moments": moments.collect::<Value>(),
            "forgotten": timeline.forgotten,
        })
    }
}

fn comparison_data(comparison: &Comparison) -> Value {
    let time = |side: &Option<Side>| side.as_ref().map(|side| figures::duration(side.seconds));
    let moves = comparison.moves.iter().map(|it| {
        let side = it.latest();
        json!({
            "title": side.shape.title(&side.name),
            "place": format!("{}:{}", base_name(&side.file), side.line),
            "spot": it.spot,
            "before": time(&it.before),
            "after": time(&it.after),
            "change": it.signed_change(),
            "isSlower": it.change() > 0.0,
            "remark": it.remark(),
        })
    });
    json!({
        "name": comparison.name,
        "summary": comparison.summary(),
        "verdict": comparison.verdict.to_string(),
        "moves": moves.collect::<Value>(),
    })
}
