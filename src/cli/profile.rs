//! `banter profile`, and `--perf-map` for those who would rather use Linux `perf`.

use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use super::arguments::Profile;
use super::run::Job;
use crate::atomic_file::{self, Purpose};
use crate::console::{self, Status, signals::Catcher};
use crate::profile::{self, Baseline};
use crate::runtime::host::describe;
use crate::session::{Error, ErrorKind, Session};
use crate::source::{Message, escape_controls};

const SET_BY_PERF: &str = "PERF_BUILDID_DIR";

/// A file that was asked for.
struct Output<'a> {
    option: &'static str,
    path: &'a Path,
    format: Format,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Format {
    Json,
    FlameGraph,
    Page,
}

pub fn profile(arguments: &Profile) -> Result<Status, Error> {
    let mut job = Job::of(&arguments.run)?;
    let baseline = arguments.compare.as_deref().map(Baseline::read).transpose();
    let baseline = baseline.map_err(|message| Error::placeless(ErrorKind::Source, *message))?;
    let outputs = Output::all(arguments);
    check_outputs(&outputs, arguments, &job)?;

    let profiler = job.session.start_profile()?;
    // Whenever a signal comes from now on, the reports are still written.
    let _catcher = Catcher::new();
    let status = job.run();
    let page = arguments.html.as_ref().map(|_| &job.sections[..]);
    let failure = job.failure.as_ref().filter(|_| status != Status::Success);
    let Some(mut profile) = job.session.finish_profile(profiler, failure, page) else {
        return Ok(status);
    };
    if let Some(baseline) = &baseline {
        profile.compare_with(baseline);
    }
    let is_mid_line =
        job.session.is_mid_line() && std::io::IsTerminal::is_terminal(&std::io::stdout());
    let gap = if is_mid_line || status != Status::Success { "\n" } else { "" };
    console::print_error(&format!("{gap}{profile}"));

    let failures = outputs.iter().filter_map(|output| output.write(&profile).err());
    Ok(failures.map(|error| console::report(&error)).fold(status, Status::max))
}

/// Finds what would go wrong with the files before the program has taken its time.
fn check_outputs(outputs: &[Output], arguments: &Profile, job: &Job) -> Result<(), Error> {
    let program = job.sections.first().and_then(|it| it.input.file.path());
    for (index, output) in outputs.iter().enumerate() {
        // Replacing the old report with the new one is how to compare each run with the last.
        let baseline = arguments.compare.as_deref().filter(|_| output.format != Format::Json);
        let earlier = outputs[..index].iter().map(|it| it.path);
        output.spare(program.into_iter().chain(baseline).chain(earlier))?;
        atomic_file::check(output.path)?;
    }
    Ok(())
}

impl<'a> Output<'a> {
    fn all(arguments: &'a Profile) -> Vec<Output<'a>> {
        let choices = [
            ("--json", &arguments.json, Format::Json),
            ("--flamegraph", &arguments.flamegraph, Format::FlameGraph),
            ("--html", &arguments.html, Format::Page),
        ];
        let chosen = |(option, path, format): (_, &'a Option<PathBuf>, _)| {
            Some(Output { option, path: path.as_deref()?, format })
        };
        choices.into_iter().filter_map(chosen).collect()
    }

    /// Refuses to take the place of any of these files.
    fn spare<'p>(&self, mut files: impl Iterator<Item = &'p Path>) -> Result<(), Error> {
        let Some(file) = files.find(|file| atomic_file::would_replace(self.path, file)) else {
            return Ok(());
        };
        let message = Message::new(format!("the report would replace `{}`", file.display()));
        let message = message.help(format!("give `{}` another name", self.option));
        Err(Error::placeless(ErrorKind::Source, message))
    }

    fn write(&self, profile: &profile::Profile) -> Result<(), Error> {
        // Which files a program borrows is known only once it has run.
        self.spare(profile.source_paths())?;
        let bytes = match self.format {
            Format::Json => profile.to_json().into_bytes(),
            Format::Page => profile.to_html().expect("the page was asked for").into_bytes(),
            Format::FlameGraph => profile.to_flame_graph().map_err(|error| {
                let message = Message::new(format!("cannot draw the flame graph: {error}"));
                Error::placeless(ErrorKind::Runtime, message)
            })?,
        };
        atomic_file::replace(self.path, &bytes, Purpose::Document)
    }
}

/// Names each piece of machine code, as it is made, in the file where `perf` looks for it.
pub fn write_perf_map(session: &mut Session) {
    // `:reset` makes a new session, whose names must join the earlier ones.
    static MAP: OnceLock<Option<File>> = OnceLock::new();
    let Some(mut file) = MAP.get_or_init(create_perf_map).as_ref() else { return };
    session.on_machine_code(move |code, name| {
        let name = escape_controls(&name).replace('\n', " ");
        // A map with a line missing is still of use, and the program should not suffer for it.
        _ = file.write_all(format!("{:x} {:x} {name}\n", code.start, code.len()).as_bytes());
    });
}

fn create_perf_map() -> Option<File> {
    let path = format!("/tmp/perf-{}.map", std::process::id());
    // `perf record` sets this. Cranelift would then write to the same file, a word at a time.
    if std::env::var_os(SET_BY_PERF).is_some() {
        // SAFETY: this is reached only for the first session, before any other thread is started.
        unsafe { std::env::remove_var(SET_BY_PERF) };
    }
    // An older process may have had our number. Making the file afresh also follows no link.
    _ = std::fs::remove_file(&path);
    let warn = |error: &_| {
        console::warn(Message::new(format!("cannot write `{path}`: {}", describe(error))))
    };
    File::create_new(&path).inspect_err(warn).ok()
}
