//! The report for people. For a small program it fits one screen of 80 by 24.

use std::fmt::{self, Display, Formatter};

use unicode_width::{UnicodeWidthChar, UnicodeWidthStr};

use super::compare::{Comparison, Move, Verdict};
use super::figures::{duration, plural, title};
use super::findings::Finding;
use super::hot_spots::{HotSpot, Shape};
use super::lines::Line;
use super::{Ending, Profile};

const WIDTH: usize = 80;
const NO_BREAK: &str = "\u{a0}";
const BAR_WIDTH: usize = 12;
const NAME_WIDTH: usize = 20;
const MOST_HOT_SPOTS: usize = 4;
const MOST_LINES: usize = 10;
/// Of those with something to try, and again of those without, so that neither crowds out the other.
const MOST_FINDINGS: usize = 3;
const MOST_MOVES: usize = 6;
/// Anything with a smaller share is left out.
const LEAST_SHARE: f64 = 0.005;
/// Time that cannot be fully placed is mentioned from this share on.
const LEAST_NOTABLE_SHARE: f64 = 0.05;

impl Display for Profile {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "profile: {:.3} s, {}", self.time.as_secs_f64(), plural(self.samples, "sample"))?;
        if !self.compile_time.is_zero() {
            write!(f, "; compiling took {:.1} ms", self.compile_time.as_secs_f64() * 1e3)?;
        }
        writeln!(f)?;
        if self.is_measured() {
            let share = |&(activity, share)| format!("{} {:.0}%", title(activity), share * 100.0);
            writeln!(f, "{}", self.shares.iter().map(share).collect::<Vec<_>>().join(", "))?;
        }
        self.caveat().iter().try_for_each(|caveat| write_wrapped(f, "", caveat))?;
        self.write_hot_spots(f)?;
        if self.is_measured() {
            self.write_lines(f)?;
        }
        self.write_findings(f)?;
        self.comparison.iter().try_for_each(|comparison| self.write_comparison(f, comparison))
    }
}

impl Profile {
    /// What a reader must know so as not to be misled by the shares, or by their absence.
    pub(super) fn caveat(&self) -> Option<String> {
        let mut caveats = Vec::new();
        if self.ending == Ending::CutShort {
            caveats.push("the program did not finish".to_owned());
        }
        if !self.is_measured() {
            caveats.push("the run was too short to measure; give the program more work".into());
            return Some(caveats.join("; "));
        }
        let shares = [
            (self.lines.unplaced, "went to reading and starting the program, not to any line"),
            (
                self.too_deep,
                "was in calls too deep to see whole, so the outer callers' totals lack it",
            ),
        ];
        let notable = shares.into_iter().filter(|(share, _)| *share >= LEAST_NOTABLE_SHARE);
        caveats.extend(notable.map(|(share, what)| format!("{:.0}% {what}", share * 100.0)));
        (!caveats.is_empty()).then(|| caveats.join("; "))
    }

    fn write_hot_spots(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let is_hot = |spot: &HotSpot| spot.shares.total >= LEAST_SHARE;
        // Counts are exact, so they are worth showing even if the samples tell nothing apart.
        let shows_all = !self.is_measured() || !self.hot_spots.iter().any(is_hot);
        let is_shown = |spot: &&HotSpot| shows_all || is_hot(spot);
        let spots: Vec<_> = self.hot_spots.iter().filter(is_shown).take(MOST_HOT_SPOTS).collect();
        if spots.is_empty() {
            return Ok(());
        }
        writeln!(f, "{}", if self.is_measured() { "\n   own  total" } else { "" })?;
        let name = |it: &&HotSpot| self.label(it.shape, &it.name, &it.line.file, it.line.number);
        let names = padded(spots.iter().map(name));
        let counts: Vec<_> = spots.iter().map(|spot| spot.shape.times(spot.count)).collect();
        let width = counts.iter().map(String::len).max().unwrap_or(0);
        for ((spot, name), count) in spots.iter().zip(names).zip(counts) {
            let shares = format!("{} {}  ", percent(spot.shares.own), percent(spot.shares.total));
            let shares = if self.is_measured() { &shares } else { "" };
            let (tier, types) = (spot.tier, spot.types.join(", "));
            let row = format!("{shares}{name}  {count:>width$}  {tier}  {types}");
            writeln!(f, "{}", cut(row.trim_end(), WIDTH))?;
        }
        Ok(())
    }

    fn write_lines(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let mut lines: Vec<&(Line, f64)> =
            self.lines.sampled.iter().filter(|(_, share)| *share >= LEAST_SHARE).collect();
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

    /// The costly ones come with their reasons. Each reason and piece of advice is said once.
    fn write_findings(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let notable: Vec<_> = self.notable_findings().collect();
        let ranks = notable.chunk_by(|a, b| a.has_advice() == b.has_advice());
        let shown: Vec<_> = ranks.flat_map(|rank| rank.iter().take(MOST_FINDINGS)).collect();
        if !shown.is_empty() {
            writeln!(f)?;
        }
        let mut said = Vec::new();
        for Finding { line, words, share, is_costly, .. } in &shown {
            let share =
                if *is_costly { format!(" ({:.0}%)", share * 100.0) } else { String::new() };
            let place = self.place(&line.file, line.number);
            write_wrapped(f, "", &format!("{place}: {}{share}", words.message))?;
            let reason = is_costly.then_some(&words.reason);
            for (label, text) in [("  why: ", reason), ("  try: ", words.advice.as_ref())] {
                if let Some(text) = text.filter(|text| !said.contains(text)) {
                    write_wrapped(f, label, text)?;
                    said.push(text);
                }
            }
        }
        match notable.len() - shown.len() {
            0 => Ok(()),
            more => writeln!(f, "and {more} more, which `--html` and `--json` list"),
        }
    }

    fn write_comparison(&self, f: &mut Formatter<'_>, comparison: &Comparison) -> fmt::Result {
        writeln!(f, "\ncompared with {}: {}", comparison.name, comparison.summary())?;
        let moves = &comparison.moves[..comparison.moves.len().min(MOST_MOVES)];
        if comparison.verdict == Verdict::Unknown {
            return Ok(());
        } else if moves.is_empty() {
            let is_same = comparison.verdict == Verdict::Same;
            let which = if is_same { "no" } else { "no single" };
            return writeln!(f, "{which} function or loop moved by more than the noise");
        }
        writeln!(f, "{:>8} {:>8} {:>8}", "change", "before", "after")?;
        let name = |it: &Move| {
            let side = it.latest();
            self.label(side.shape, &side.name, &side.file, side.line)
        };
        for (it, name) in moves.iter().zip(padded(moves.iter().map(name))) {
            let [before, after] = [&it.before, &it.after]
                .map(|side| side.as_ref().map_or("-".into(), |side| duration(side.seconds)));
            let (change, remark) = (it.signed_change(), it.remark());
            let row = format!("{change:>8} {before:>8} {after:>8}  {name}  {remark}");
            writeln!(f, "{}", row.trim_end())?;
        }
        match comparison.moves.len() - moves.len() {
            0 => Ok(()),
            more => writeln!(f, "and {more} more, which `--html` and `--json` list"),
        }
    }

    /// Such as `loop in sort, line 7`.
    fn label(&self, shape: Shape, name: &str, file: &str, line: usize) -> String {
        format!("{}, {}", shape.title(&cut(name, NAME_WIDTH)), self.place(file, line))
    }

    /// A line's file is named only if it is not the one that all the time was spent in.
    fn place(&self, file: &str, line: usize) -> String {
        match self.lines.normalised().all(|(other, _)| other.file == file) {
            true => format!("line {line}"),
            false => format!("{file}:{line}"),
        }
    }
}

/// Later lines are indented, to be clear of the label. Code in backquotes is kept on one line.
fn write_wrapped(f: &mut Formatter<'_>, label: &str, text: &str) -> fmt::Result {
    let indent = " ".repeat(label.len().max(2));
    let options = textwrap::Options::new(WIDTH).initial_indent(label).subsequent_indent(&indent);
    let options = options.word_splitter(textwrap::WordSplitter::NoHyphenation).break_words(false);
    let parts = text.split('`').zip([" ", NO_BREAK].into_iter().cycle());
    let text = parts.map(|(part, space)| part.replace(' ', space)).collect::<Vec<_>>().join("`");
    writeln!(f, "{}", textwrap::fill(&text, options).replace(NO_BREAK, " "))
}

/// Pads texts to the width of the widest.
fn padded(texts: impl Iterator<Item = String>) -> Vec<String> {
    let texts: Vec<String> = texts.collect();
    let width = texts.iter().map(|text| text.width()).max().unwrap_or(0);
    texts.iter().map(|text| format!("{text}{}", " ".repeat(width - text.width()))).collect()
}

fn percent(share: f64) -> String {
    format!("{:5.1}%", share * 100.0)
}

fn bar(fullness: f64) -> String {
    const EIGHTHS: [&str; 8] = ["", "▏", "▎", "▍", "▌", "▋", "▊", "▉"];
    let eighths = ((fullness * (8 * BAR_WIDTH) as f64).round() as usize).max(1);
    "█".repeat(eighths / 8) + EIGHTHS[eighths % 8]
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
