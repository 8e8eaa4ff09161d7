//! Reads the report of an earlier run. It needs only fields that every release has written.

use std::fs::File;
use std::io::{self, BufReader};
use std::path::Path;

use serde_json::Value;

use super::{Run, Side};
use crate::profile::Ending;
use crate::runtime::host::describe;
use crate::source::{Message, escape_controls};

pub struct Baseline {
    pub(super) name: String,
    pub(super) run: Run,
}

impl Baseline {
    pub fn read(path: &Path) -> Result<Baseline, Box<Message>> {
        let name = escape_controls(&path.display().to_string());
        let refuse = |why: String| {
            let message = Message::new(format!("cannot compare with `{name}`: {why}"));
            Box::new(message.help("`banter profile --json FILE` writes a report to compare with"))
        };
        let file = File::open(path).map_err(|error| refuse(describe(&error)))?;
        let report = serde_json::from_reader(BufReader::new(file)).map_err(|error| {
            refuse(match (error.is_io(), error.is_eof()) {
                (true, _) => describe(&io::Error::from(error)),
                (_, true) => "it is empty, or cut short".into(),
                _ => format!("it is not JSON ({error})"),
            })
        })?;
        let run = run(&report).map_err(|field| {
            refuse(format!("it is not a profile, since `{field}` is missing or wrong"))
        })?;
        Ok(Baseline { name, run })
    }
}

/// The name of a field that is missing or wrong.
type Flaw = &'static str;

fn run(report: &Value) -> Result<Run, Flaw> {
    let seconds = field(report, "seconds", amount)?;
    let samples = field(report, "samples", Value::as_u64)?;
    let spots = field(report, "hottest", Value::as_array)?.iter().map(|it| side(it, seconds));
    let fingerprint = report["fingerprint"].as_str().map(str::to_owned);
    let ending = if report["finished"] == false { Ending::CutShort } else { Ending::Finished };
    Ok(Run { ending, seconds, samples, fingerprint, spots: spots.collect::<Result<_, _>>()? })
}

fn side(spot: &Value, seconds: f64) -> Result<Side, Flaw> {
    // The file may have been written by anything, and its names are printed.
    let text = |value: &Value| value.as_str().map(escape_controls);
    Ok(Side {
        shape: field(spot, "kind", |it| it.as_str()?.parse().ok())?,
        name: field(spot, "name", text)?,
        file: field(spot, "file", text)?,
        line: field(spot, "line", |it| it.as_u64()?.try_into().ok())?,
        text: text(&spot["text"]),
        count: field(spot, "count", Value::as_u64)?,
        seconds: field(spot, "own_share", amount)? * seconds,
    })
}

fn field<'a, T>(
    object: &'a Value,
    name: &'static str,
    read: impl FnOnce(&'a Value) -> Option<T>,
) -> Result<T, Flaw> {
    read(&object[name]).ok_or(name)
}

fn amount(value: &Value) -> Option<f64> {
    value.as_f64().filter(|amount| *amount >= 0.0)
}
