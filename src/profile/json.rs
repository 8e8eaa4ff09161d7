//! The report for tools. Its fields are listed in `docs/profiling.md`, and are never taken away.

use serde_json::{Map, Value, json};

use super::compare::{Comparison, Side};
use super::findings::Finding;
use super::hot_spots::HotSpot;
use super::{Ending, Profile, figures};

impl Profile {
    pub fn to_json(&self) -> String {
        let shares = self.shares.iter();
        let time: Map<String, Value> = shares
            .map(|&(activity, share)| (figures::key(activity).into(), share.into()))
            .collect();
        let lines = (self.lines.normalised())
            .map(|(line, share)| json!({"file": line.file, "line": line.number, "share": share}));
        let mut report = json!({
            "seconds": self.time.as_secs_f64(),
            "samples": self.samples,
            "fingerprint": self.fingerprint,
            "finished": self.ending == Ending::Finished,
            "measured": self.is_measured(),
            "compile_seconds": self.compile_time.as_secs_f64(),
            "time": time,
            "hottest": self.hot_spots.iter().map(hot_spot).collect::<Value>(),
            "lines": lines.collect::<Value>(),
            "lines_from": if self.lines.sampled.is_empty() { "counts" } else { "samples" },
            "unplaced_share": self.lines.unplaced,
            "findings": self.findings.iter().map(finding).collect::<Value>(),
        });
        if let Some(compared) = &self.comparison {
            report["comparison"] = comparison(compared);
        }
        format!("{report:#}\n")
    }
}

pub(super) fn hot_spot(spot: &HotSpot) -> Value {
    json!({
        "kind": spot.shape.to_string(),
        "name": spot.name,
        "file": spot.line.file,
        "line": spot.line.number,
        "text": spot.line.text.trim(),
        "share": spot.shares.total,
        "own_share": spot.shares.own,
        "count": spot.count,
        "tier": spot.tier.to_string(),
        "types": spot.types,
    })
}

pub(super) fn finding(finding: &Finding) -> Value {
    json!({
        "file": finding.line.file,
        "line": finding.line.number,
        "kind": finding.topic.to_string(),
        "message": finding.words.message,
        "reason": finding.words.reason,
        "advice": finding.words.advice,
        "share": finding.share,
        "routine": finding.is_routine,
    })
}

fn comparison(comparison: &Comparison) -> Value {
    let side = |side: &Side| json!({"file": side.file, "line": side.line, "seconds": side.seconds, "count": side.count});
    let moves = comparison.moves.iter().map(|it| {
        json!({
            "kind": it.latest().shape.to_string(),
            "name": it.latest().name,
            "before": it.before.as_ref().map(side),
            "after": it.after.as_ref().map(side),
        })
    });
    json!({
        "seconds_before": comparison.before,
        "verdict": comparison.verdict.to_string(),
        "moved": moves.collect::<Value>(),
    })
}
