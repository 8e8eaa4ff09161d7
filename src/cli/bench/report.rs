//! The table that `banter bench` prints.

use std::path::PathBuf;

use unicode_width::UnicodeWidthStr;

use super::statistics::{Estimate, Times, Verdict};
use crate::profile::figures::{plural, precise_duration};
use crate::source::escape_controls;

/// `outputs_agree` is absent if they were not compared.
pub fn report(programs: &[PathBuf], times: &Times, outputs_agree: Option<bool>) -> String {
    let is_comparison = programs.len() > 1;
    let titles = ["program", "processor time", "elapsed", "ratio (99% interval)", "verdict"];
    let mut rows = vec![titles.map(String::from)];
    for (index, program) in programs.iter().enumerate() {
        let (time, ratio) = (times.processor_time(index), times.ratio_to_first(index));
        let [low, high] = ratio.interval();
        let [ratio, verdict] = match index {
            0 => ["1".to_owned(), String::new()],
            _ => [format!("{:.3} ({low:.3} to {high:.3})", ratio.value()), verdict(ratio)],
        };
        rows.push([
            escape_controls(&program.display().to_string()),
            format!("{} ± {:.1}%", precise_duration(time.value()), 100.0 * time.error.exp_m1()),
            precise_duration(times.elapsed_time(index).value()),
            ratio,
            verdict,
        ]);
    }
    let runs = plural(times.rounds() as u64, "run");
    let summary = match outputs_agree {
        Some(true) => format!("{runs} of each. Their outputs agree."),
        Some(false) => format!("{runs} of each. Their outputs differ."),
        None if is_comparison => format!("{runs} of each."),
        None => format!("{runs}. The ± is a 99% confidence interval."),
    };
    format!("{}\n{summary}\n", table(&rows, if is_comparison { 5 } else { 3 }))
}

fn verdict(ratio: Estimate) -> String {
    let (value, [low, high]) = (ratio.value(), ratio.interval());
    match ratio.verdict() {
        Verdict::Slower if value >= 2.0 => format!("{value:.1} times slower"),
        Verdict::Slower => format!("slower, by {:.0}%", 100.0 * (value - 1.0)),
        Verdict::Faster if value <= 0.5 => format!("{:.1} times faster", 1.0 / value),
        Verdict::Faster => format!("faster, by {:.0}%", 100.0 * (1.0 - value)),
        Verdict::Same => {
            format!("the same, within {:.0}%", (100.0 * (high - 1.0).max(1.0 - low)).ceil())
        }
        Verdict::Unclear => "no clear difference; try more runs".to_owned(),
    }
}

/// Lines up the first `columns` cells of each row.
fn table(rows: &[[String; 5]], columns: usize) -> String {
    let width = |column: usize| rows.iter().map(|row| row[column].width()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..columns).map(width).collect();
    let line = |row: &[String; 5]| {
        let pad =
            |(cell, width): (&String, &usize)| cell.clone() + &" ".repeat(width + 2 - cell.width());
        row.iter().zip(&widths).map(pad).collect::<String>().trim_end().to_owned() + "\n"
    };
    rows.iter().map(line).collect()
}
