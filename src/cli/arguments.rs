//! The command line's definition. `--help`, the completions and the manual page all come from it.

use std::ffi::OsString;
use std::num::{IntErrorKind, NonZeroUsize};
use std::path::PathBuf;
use std::time::Duration;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueHint};

use crate::lang::advice::all_rules;
use crate::lang::syntax::all_of;
use crate::session::{Choice, DumpStage, JitMode, Language};
use crate::source::closest;

pub const EXIT_STATUS: &str = "0 for success, 1 for an error in the program or a limit, 2 for a wrong \
    command line or an unreadable file, and 130 for Ctrl-C.";

const WITHOUT_A_COMMAND: &str = "Given a program, banter runs it, as `banter run` does. Given none, it \
    opens the REPL.\n\nA program in the current folder that is named `bench`, `dap` or `debug` takes \
    the place of that command. `banter --command NAME …` always means the command.";

fn about() -> String {
    format!("A JIT runtime and REPL for {}", all_of(&Language::titles()))
}

#[derive(Parser)]
#[command(about = about(), long_about = format!("{}\n\n{WITHOUT_A_COMMAND}", about()))]
#[command(name = "banter", version, args_conflicts_with_subcommands = true)]
#[command(after_help = format!("Exit status: {EXIT_STATUS}"), disable_help_subcommand = true)]
pub struct CommandLine {
    #[command(subcommand)]
    pub command: Option<Command>,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Subcommand)]
pub enum Command {
    /// Run a program
    Run(Run),
    /// Open the REPL, after running any files
    Repl(Repl),
    /// Open the REPL with a program that is stopped before its first statement
    Debug(Debug),
    /// Report errors and warnings without running anything
    Check(Check),
    /// Run a program, then report where its time went
    Profile(Profile),
    /// Time programs against each other, and check that their outputs agree
    Bench(Bench),
    /// Show a program at one stage of compilation
    Dump(Dump),
    /// Write one executable that runs a program
    Build(Build),
    /// Serve an editor, by the Language Server Protocol on standard input and output
    Lsp {
        /// Has no effect; some editors always pass it
        #[arg(long)]
        stdio: bool,
        /// Has no effect either; the server ends when its input does
        #[arg(long = "clientProcessId", value_name = "PID")]
        client_process_id: Option<u32>,
    },
    /// Debug for an editor, by the Debug Adapter Protocol on standard input and output
    Dap,
    /// Print a script that completes banter's command line in a shell
    Completions {
        /// The shell to write it for
        shell: clap_complete::Shell,
    },
    /// Print the manual page, in roff
    Man,
    /// Explain a command, a language, any word of a language, or a warning
    Help {
        /// Such as `run`, `fetlang`, `worship` or `endless_loop`
        topic: Vec<String>,
    },
}

#[derive(Args)]
pub struct Run {
    /// Run CODE instead of a file
    #[arg(short = 'e', long = "eval", value_name = "CODE", allow_hyphen_values = true)]
    pub code: Option<OsString>,
    #[command(flatten)]
    pub options: Options,
    /// The program (`-` for standard input), then its arguments
    #[arg(value_names = ["FILE", "ARG"], num_args = 1.., trailing_var_arg = true)]
    #[arg(value_hint = ValueHint::FilePath)]
    pub words: Vec<OsString>,
}

#[derive(Args)]
pub struct Repl {
    #[command(flatten)]
    pub options: Options,
    /// Programs to run in the session first
    #[arg(value_name = "FILE")]
    pub files: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Debug {
    /// Give the program this file as its standard input
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
pub struct Build {
    #[command(flatten)]
    pub language: LanguageOption,
    #[command(flatten)]
    pub warnings: WarningsOption,
    /// The program. The files that it borrows by a constant name are included too
    pub file: PathBuf,
    /// Where to write the executable
    #[arg(short, long, value_name = "OUT")]
    pub output: PathBuf,
}

#[derive(Args)]
pub struct Check {
    #[command(flatten)]
    pub language: LanguageOption,
    /// Print the findings on standard output, as JSON
    #[arg(long)]
    pub json: bool,
    #[command(flatten)]
    pub allowed: AllowOption,
    /// Exit with status 1 if there is a warning
    #[arg(long)]
    pub deny_warnings: bool,
    /// Check CODE instead of a file
    #[arg(short = 'e', long = "eval", value_name = "CODE", allow_hyphen_values = true)]
    pub code: Option<OsString>,
    /// The programs (`-` for standard input)
    #[arg(value_name = "FILE", required_unless_present = "code")]
    pub files: Vec<PathBuf>,
}

#[derive(Args)]
pub struct Profile {
    /// Also write one web page, with the source, its machine code, a flame graph and a timeline
    #[arg(long, value_name = "FILE")]
    pub html: Option<PathBuf>,
    /// Show what has changed since the run that wrote this report with --json
    #[arg(long, value_name = "OLD.json")]
    pub compare: Option<PathBuf>,
    /// Also write the report as JSON
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Also write a flame graph, as SVG
    #[arg(long, value_name = "FILE")]
    pub flamegraph: Option<PathBuf>,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
pub struct Bench {
    /// Time each program N times [default: until the result is clear, for up to a minute]
    #[arg(long, value_name = "N", value_parser = run_count, conflicts_with = "time")]
    pub runs: Option<usize>,
    /// Time the programs for this long in all
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub time: Option<Duration>,
    /// What every run reads [default: standard input, unless that is a terminal]
    #[arg(long, value_name = "FILE")]
    pub input: Option<PathBuf>,
    /// Let the programs print different things
    #[arg(long)]
    pub ignore_output: bool,
    #[command(flatten)]
    pub language: LanguageOption,
    /// When to make machine code: for what is hot, never, or at the first chance
    #[arg(long, value_name = "MODE", value_parser = jit_mode(), default_value = "auto")]
    pub jit: JitMode,
    /// Give up if one run takes this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Limit each program's memory, as in 64M [default: half of the machine's]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<usize>,
    /// Let the programs open no files
    #[arg(long)]
    pub sandbox: bool,
    /// The seed of every run's random numbers [default: one that is drawn at random]
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// The programs. The others are compared with the first
    #[arg(value_name = "FILE", required = true)]
    pub programs: Vec<PathBuf>,
    /// Arguments for every program
    #[arg(value_name = "ARG", last = true)]
    pub arguments: Vec<OsString>,
}

#[derive(Args)]
pub struct Dump {
    /// The stage. Those after `ir` run the program, and show what became hot
    #[arg(long, value_parser = stage())]
    pub stage: DumpStage,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args, Clone, Default)]
pub struct Options {
    #[command(flatten)]
    pub language: LanguageOption,
    /// When to make machine code: for what is hot, never, or at the first chance
    #[arg(long, value_name = "MODE", value_parser = jit_mode(), default_value = "auto")]
    pub jit: JitMode,
    /// Report tiers, compilations, deoptimisations and collections on standard error
    #[arg(long)]
    pub stats: bool,
    /// Show each statement as it runs, and what it changed, on standard error
    #[arg(long)]
    pub trace: bool,
    /// Trace, but show only the last N lines before the end or an error
    #[arg(long, value_name = "N", value_parser = line_count)]
    pub trace_last: Option<NonZeroUsize>,
    /// Trace only the statements of this function; it may be repeated
    #[arg(long, value_name = "NAME")]
    pub trace_in: Vec<String>,
    #[command(flatten)]
    pub warnings: WarningsOption,
    /// Stop the program after this long
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    pub timeout: Option<Duration>,
    /// Limit the program's memory, as in 64M [default: half of the machine's]
    #[arg(long, value_name = "SIZE", value_parser = size)]
    pub max_memory: Option<usize>,
    /// Let the program open no files
    #[arg(long)]
    pub sandbox: bool,
    /// Draw the same random numbers in every run that has this seed
    #[arg(long, value_name = "N")]
    pub seed: Option<u64>,
    /// Name machine code in /tmp/perf-PID.map, for Linux perf
    #[arg(long)]
    pub perf_map: bool,
}

#[derive(Args, Clone, Copy, Default)]
pub struct LanguageOption {
    /// The language, if the extension or the content does not tell
    #[arg(long, value_name = "LANGUAGE", value_parser = choice(), ignore_case = true)]
    pub lang: Option<Choice>,
}

#[derive(Args, Clone, Default)]
pub struct WarningsOption {
    /// Do not show the warnings that `check` would
    #[arg(long)]
    pub no_warnings: bool,
    #[command(flatten)]
    pub allowed: AllowOption,
}

#[derive(Args, Clone, Default)]
pub struct AllowOption {
    /// Do not show the warnings of this name; `banter help warnings` lists the names
    #[arg(long = "allow", value_name = "NAME", value_parser = rule_name, value_delimiter = ',')]
    pub names: Vec<&'static str>,
}

impl Run {
    /// Reads `FILE …` or `run FILE …` where the file is plainly one. Building the full parser
    /// would take a good part of a short script's time.
    pub fn without_options(mut words: Vec<OsString>) -> Option<Run> {
        words.drain(..usize::from(words.first()? == "run"));
        let file = words.first()?.as_encoded_bytes();
        (file.contains(&b'.') && !file.starts_with(b"-")).then(|| Run {
            code: None,
            options: Options::default(),
            words,
        })
    }
}

impl LanguageOption {
    pub fn choice(self) -> Choice {
        self.lang.unwrap_or(Choice::Detect)
    }
}

fn choice() -> impl TypedValueParser<Value = Choice> {
    PossibleValuesParser::new(Language::all().map(Language::name).chain(["mixed"]))
        .map(|name| Choice::named(&name))
}

fn jit_mode() -> impl TypedValueParser<Value = JitMode> {
    named(crate::session::JIT_MODES)
}

fn stage() -> impl TypedValueParser<Value = DumpStage> {
    named(DumpStage::ALL)
}

fn named<T: Copy + Send + Sync>(
    table: &'static [(&'static str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(table.iter().map(|&(name, _)| name)).try_map(|given| {
        let entry = table.iter().find(|&&(name, _)| name == given);
        entry.map(|&(_, value)| value).ok_or("no such name")
    })
}

fn rule_name(text: &str) -> Result<&'static str, String> {
    let names = || all_rules().map(|(_, rule)| rule.name);
    let name = text.replace('-', "_");
    names().find(|known| *known == name).ok_or_else(|| match closest(&name, names()) {
        Some(meant) => format!("no warning has that name; did you mean `{meant}`?"),
        None => "no warning has that name; `banter help warnings` lists them".into(),
    })
}

fn line_count(text: &str) -> Result<NonZeroUsize, &'static str> {
    text.parse().or_else(|error: std::num::ParseIntError| match error.kind() {
        IntErrorKind::PosOverflow => Ok(NonZeroUsize::MAX),
        _ => Err("give a whole number above zero, such as 20"),
    })
}

fn run_count(text: &str) -> Result<usize, &'static str> {
    let count = text.parse().ok().filter(|&count| count >= 2);
    count.ok_or("give a whole number from 2 up, since one run shows no spread")
}

fn seconds(text: &str) -> Result<Duration, &'static str> {
    // Far longer would overflow the system's clock.
    const CENTURY: f64 = 100.0 * 365.0 * 86_400.0;
    let seconds = text.strip_suffix('s').unwrap_or(text).parse::<f64>().ok();
    let seconds = seconds.filter(|&seconds| seconds > 0.0 && seconds.is_finite());
    let seconds = seconds.ok_or("give a number of seconds above zero, such as 2 or 0.5")?;
    Ok(Duration::from_secs_f64(seconds.min(CENTURY)))
}

fn size(text: &str) -> Result<usize, &'static str> {
    const ADVICE: &str = "give a size above zero, such as 500K, 64M or 1.5G";
    let number = text.trim_end_matches(char::is_alphabetic);
    let power = match &*text[number.len()..].to_lowercase() {
        "" | "b" => 0,
        "k" | "kb" | "kib" => 1,
        "m" | "mb" | "mib" => 2,
        "g" | "gb" | "gib" => 3,
        "t" | "tb" | "tib" => 4,
        _ => return Err(ADVICE),
    };
    let bytes = number.trim().parse::<f64>().map_err(|_| ADVICE)? * 1024f64.powi(power);
    if bytes >= 1.0 { Ok((bytes as usize).min(isize::MAX as usize)) } else { Err(ADVICE) }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn sizes_take_units_and_fractions() {
        let sizes = ["4096", "500k", "64M", "64 MiB", "1.5GB"].map(|text| size(text).unwrap());
        assert_eq!(sizes, [4096, 500 << 10, 64 << 20, 64 << 20, 3 << 29]);
        assert!(["", "M", "0", "-1M", "12X", "NaN", "1é"].iter().all(|text| size(text).is_err()));
    }

    #[test]
    fn times_are_above_zero() {
        assert_eq!(seconds("0.25"), Ok(Duration::from_millis(250)));
        assert!(seconds("1e300").is_ok());
        assert!(["", "0", "-1", "inf", "NaN", "soon"].iter().all(|text| seconds(text).is_err()));
    }
}
