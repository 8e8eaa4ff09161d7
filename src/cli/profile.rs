//! `banter profile`, and `--perf-map` for those who would rather use Linux `perf`.

use std::fs::File;
use std::io::Write;

use super::arguments::Profile;
use super::run::Job;
use crate::atomic_file::{self, Purpose};
use crate::console::{self, Status};
use crate::runtime::Signal;
use crate::runtime::host::describe;
use crate::session::{Error, ErrorKind, Session};
use crate::source::{Message, escape_controls};

const SET_BY_PERF: &str = "PERF_BUILDID_DIR";

pub fn profile(arguments: &Profile) -> Result<Status, Error> {
    let mut job = Job::of(&arguments.run)?;
    check_outputs(arguments, &job)?;
    let profiler = job.session.start_profile()?;
    let status = job.run();
    let Some(profile) = profiler.finish(&mut job.session.engine) else { return Ok(status) };
    let is_mid_line = job.session.engine.runtime().io.mid_line
        && std::io::IsTerminal::is_terminal(&std::io::stdout());
    let gap = if is_mid_line || status != Status::Success { "\n" } else { "" };
    console::print_error(&format!("{gap}{profile}"));

    let write = |path, bytes: &[u8]| {
        atomic_file::replace(path, bytes, Purpose::Document, &Signal::default())
    };
    let json = arguments.json.as_ref().map(|path| write(path, profile.to_json().as_bytes()));
    let flame_graph = arguments.flamegraph.as_ref().map(|path| {
        let failed = |error| {
            Error::placeless(
                ErrorKind::Runtime,
                Message::new(format!("cannot draw the flame graph: {error}")),
            )
        };
        write(path, &profile.to_flame_graph().map_err(failed)?)
    });
    let failures = [json, flame_graph].into_iter().flatten().filter_map(Result::err);
    Ok(failures.map(|error| console::report(&error)).fold(status, Status::max))
}

/// A report must not take the place of the program.
fn check_outputs(arguments: &Profile, job: &Job) -> Result<(), Error> {
    let Some(program) = job.sections.first().and_then(|it| it.input.file.path()) else {
        return Ok(());
    };
    for (option, output) in [("--json", &arguments.json), ("--flamegraph", &arguments.flamegraph)] {
        if output.as_ref().is_some_and(|output| atomic_file::would_replace(output, program)) {
            let message = Message::new(format!("the report would replace `{}`", program.display()));
            let message = message.help(format!("give `{option}` another name"));
            return Err(Error::placeless(ErrorKind::Source, message));
        }
    }
    Ok(())
}

/// Names each piece of machine code, as it is made, in the file where `perf` looks for it.
pub fn write_perf_map(session: &mut Session) {
    let path = format!("/tmp/perf-{}.map", std::process::id());
    // `perf record` sets this. Cranelift would then write to the same file, a word at a time.
    if std::env::var_os(SET_BY_PERF).is_some() {
        // SAFETY: this is reached only for the first session, before any other thread is started.
        unsafe { std::env::remove_var(SET_BY_PERF) };
    }
    // An older process may have had our number. Making the file afresh also follows no link.
    _ = std::fs::remove_file(&path);
    match File::create_new(&path) {
        Ok(mut file) => session.engine.on_install(Box::new(move |code, name| {
            let line = format!(
                "{:x} {:x} {}\n",
                code.start,
                code.len(),
                escape_controls(&name).replace('\n', " ")
            );
            // A map with a line missing is still of use, and the program should not suffer for it.
            _ = file.write_all(line.as_bytes());
        })),
        Err(error) => {
            console::warn(Message::new(format!("cannot write `{path}`: {}", describe(&error))))
        }
    }
}
