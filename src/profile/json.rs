//! The report for tools. Its fields are listed in `docs/profiling.md`, and are never taken away.

use serde_json::{Map, Value, json};

use super::Profile;
use crate::interp::Activity;

impl Profile {
    pub fn to_json(&self) -> String {
        let time: Map<String, Value> = self
            .shares
            .iter()
            .map(|&(activity, share)| (key(activity).into(), share.into()))
            .collect();
        let lines = self
            .lines
            .iter()
            .map(|(line, share)| json!({"file": line.file, "line": line.number, "share": share}));
        let hottest = self.hot_spots.iter().map(|spot| {
            json!({
                "kind": if spot.is_loop { "loop" } else { "function" },
                "name": spot.name,
                "file": spot.line.file,
                "line": spot.line.number,
                "share": spot.share,
                "own_share": spot.own_share,
                "count": spot.count,
                "tier": spot.tier,
                "types": spot.types,
            })
        });
        let findings = self.findings.iter().map(|finding| {
            let line = &finding.line;
            json!({"file": line.file, "line": line.number, "kind": finding.topic.name(), "message": finding.message})
        });
        let report = json!({
            "seconds": self.time.as_secs_f64(),
            "samples": self.samples,
            "compile_seconds": self.compile_time.as_secs_f64(),
            "time": time,
            "hottest": hottest.collect::<Value>(),
            "lines": lines.collect::<Value>(),
            "findings": findings.collect::<Value>(),
        });
        format!("{report:#}\n")
    }
}

fn key(activity: Activity) -> &'static str {
    match activity {
        Activity::Compiled => "compiled",
        other => super::terminal::title(other),
    }
}
