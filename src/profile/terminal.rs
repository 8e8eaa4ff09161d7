//! The report for people. For a small program it fits one screen of 80 by 24.

use std::fmt::{self, Display, Formatter};

use unicode_width::UnicodeWidthChar;

use super::{Line, Profile};
use crate::interp::Activity;

const WIDTH: usize = 80;
const BAR_WIDTH: usize = 12;
const MOST_HOT_SPOTS: usize = 4;
const MOST_LINES: usize = 10;
const MOST_FINDINGS: usize = 4;
/// Anything with a smaller share is left out.
const LEAST_SHARE: f64 = 0.005;
/// With fewer samples than this the shares are little more than chance.
const ENOUGH_SAMPLES: u64 = 20;

impl Display for Profile {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "profile: {:.3} s, {} samples", self.time.as_secs_f64(), grouped(self.samples))?;
        if !self.compile_time.is_zero() {
            write!(f, "; compiling took {:.1} ms", self.compile_time.as_secs_f64() * 1e3)?;
        }
        writeln!(
            f,
            "{}",
            if self.samples < ENOUGH_SAMPLES {
                " (too short for the shares to mean much)"
            } else {
                ""
            }
        )?;
        let shares: Vec<_> = self
            .shares
            .iter()
            .map(|&(activity, share)| format!("{} {:.0}%", title(activity), share * 100.0))
            .collect();
        writeln!(f, "{}", shares.join(", "))?;
        self.write_hot_spots(f)?;
        self.write_lines(f)?;
        self.write_findings(f)
    }
}

impl Profile {
    fn write_hot_spots(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let worth_showing = self
            .hot_spots
            .iter()
            .filter(|spot| spot.share >= LEAST_SHARE || self.samples < ENOUGH_SAMPLES);
        let rows: Vec<_> = (worth_showing.take(MOST_HOT_SPOTS))
            .map(|spot| {
                let (name, unit) = if spot.is_loop {
                    ("loop".into(), "round")
                } else {
                    (cut(&spot.name, 16), "call")
                };
                let count = format!(
                    "{} {unit}{}",
                    grouped(spot.count),
                    if spot.count == 1 { "" } else { "s" }
                );
                (spot, format!("{name}, {}", self.place(&spot.line)), count)
            })
            .collect();
        let names = rows.iter().map(|(_, name, _)| name.chars().count()).max().unwrap_or(0);
        let counts = rows.iter().map(|(.., count)| count.len()).max().unwrap_or(0);
        if !rows.is_empty() {
            writeln!(f, "\n   own  total")?;
        }
        for (spot, name, count) in rows {
            let (own, total) = (percent(spot.own_share), percent(spot.share));
            let row = format!(
                "{own} {total}  {name:names$}  {count:>counts$}  {}  {}",
                spot.tier,
                spot.types.join(", ")
            );
            writeln!(f, "{}", cut(row.trim_end(), WIDTH))?;
        }
        Ok(())
    }

    fn write_lines(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut lines: Vec<&(Line, f64)> =
            self.lines.iter().filter(|(_, share)| *share >= LEAST_SHARE).collect();
        lines.sort_by(|a, b| b.1.total_cmp(&a.1));
        lines.truncate(MOST_LINES);
        lines.sort_by(|a, b| a.0.cmp(&b.0));
        let hottest = lines.iter().map(|(_, share)| *share).fold(0.0, f64::max);
        for file in lines.chunk_by(|a, b| a.0.file_start == b.0.file_start) {
            writeln!(f, "\n{}", file[0].0.file)?;
            let indent = file
                .iter()
                .map(|(line, _)| line.text.bytes().take_while(|&byte| byte == b' ').count())
                .min();
            let digits = file[file.len() - 1].0.number.to_string().len();
            for (line, share) in file {
                let (bar, text) = (bar(share / hottest), &line.text[indent.unwrap_or(0)..]);
                let row = format!(
                    "{} {bar:BAR_WIDTH$} {:digits$} | {text}",
                    percent(*share),
                    line.number
                );
                writeln!(f, "{}", cut(row.trim_end(), WIDTH))?;
            }
        }
        Ok(())
    }

    fn write_findings(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (index, finding) in self.findings.iter().take(MOST_FINDINGS).enumerate() {
            writeln!(
                f,
                "{}{}: {}",
                if index == 0 { "\n" } else { "" },
                self.place(&finding.line),
                finding.message
            )?;
        }
        match self.findings.len().saturating_sub(MOST_FINDINGS) {
            0 => Ok(()),
            more => writeln!(f, "and {more} more, which `--json` lists"),
        }
    }

    /// A line's file is named only if it is not the one that all the time was spent in.
    fn place(&self, line: &Line) -> String {
        match self.lines.iter().all(|(other, _)| other.file_start == line.file_start) {
            true => format!("line {}", line.number),
            false => format!("{}:{}", line.file, line.number),
        }
    }
}

pub(super) fn title(activity: Activity) -> &'static str {
    match activity {
        Activity::Interpreter => "interpreter",
        Activity::Compiled => "compiled code",
        Activity::Helper => "helpers",
        Activity::Collector => "collector",
        Activity::Compiler => "compiler",
    }
}

fn percent(share: f64) -> String {
    format!("{:5.1}%", share * 100.0)
}

fn bar(fullness: f64) -> String {
    const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let eighths = ((fullness * (8 * BAR_WIDTH) as f64).round() as usize).max(1);
    "█".repeat(eighths / 8) + EIGHTHS[eighths % 8]
}

/// `1234567` as `1,234,567`.
fn grouped(number: u64) -> String {
    match number / 1000 {
        0 => number.to_string(),
        thousands => format!("{},{:03}", grouped(thousands), number % 1000),
    }
}

/// Cuts text to a width in columns.
fn cut(text: &str, width: usize) -> String {
    let mut used = 0;
    let overflows = |&(at, character): &(usize, char)| {
        used += character.width().unwrap_or(0);
        used > width || used == width && at + character.len_utf8() < text.len()
    };
    text.char_indices()
        .find(overflows)
        .map_or_else(|| text.to_owned(), |(end, _)| format!("{}…", &text[..end]))
}
