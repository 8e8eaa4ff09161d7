//! `banter run`, and the steps that the other commands share with it.

use std::ffi::{OsStr, OsString};
use std::mem::ManuallyDrop;
use std::os::unix::ffi::OsStrExt;
use std::path::Path;

use super::arguments::{Options, Run};
use crate::console::{self, Status, signals::Catcher};
use crate::runtime::host::{Host, SystemHost};
use crate::session::{
    Choice, Error, ErrorKind, Limits, Section, Session, is_blank, is_source_file, path_from,
};
use crate::source::{Message, Span};

pub fn run(arguments: &Run) -> Result<Status, Error> {
    let mut job = Job::of(arguments)?;
    let status = job.run();
    if let (None, [program, argument, ..]) = (&arguments.code, &arguments.words[..]) {
        job.warn_if_meant_to_run(Path::new(program), Path::new(argument));
    }
    Ok(status)
}

/// Where a program comes from.
#[derive(Clone, Copy)]
pub enum Origin<'a> {
    File(&'a Path),
    StandardInput,
    Code(&'a OsStr),
}

impl<'a> Origin<'a> {
    /// The program, and its arguments.
    pub fn of(arguments: &'a Run) -> Result<(Origin<'a>, &'a [OsString]), Error> {
        Ok(match (&arguments.code, &arguments.words[..]) {
            (Some(code), rest) => (Origin::Code(code), rest),
            (None, [file, rest @ ..]) => (Origin::named(Path::new(file)), rest),
            (None, []) => {
                let message = Message::new("there is no program to run")
                    .help("name a file, or give `-` for standard input, or `-e CODE`");
                return Err(Error::placeless(ErrorKind::Source, message));
            }
        })
    }

    pub fn named(path: &'a Path) -> Origin<'a> {
        if path == Path::new("-") { Origin::StandardInput } else { Origin::File(path) }
    }

    /// Reads the program as the only thing that `session` will be given.
    pub fn load(self, session: &mut Session, choice: Choice) -> Result<Vec<Section>, Error> {
        let file = match self {
            Origin::File(path) => session.load_file(path),
            Origin::StandardInput => session.load_standard_input(),
            Origin::Code(code) => session.load_bytes("<code>", None, code.as_bytes()),
        }?;
        if is_blank(file.text()) {
            session
                .warn(&Message::new(format!("`{}` is empty", file.name())).warning_at(Span::NONE));
        }
        session.sections_of_program(&file, choice)
    }

    pub fn give_arguments(self, session: &mut Session, rest: &[OsString]) {
        set_arguments(session, self.program_name(), rest);
    }

    fn program_name(self) -> &'a OsStr {
        match self {
            Origin::File(path) => path.as_os_str(),
            Origin::StandardInput => OsStr::new("-"),
            Origin::Code(_) => OsStr::new("-e"),
        }
    }
}

/// A loaded program, and the session that will run it.
pub struct Job {
    /// The process ends with the job, and the system frees memory faster than we could.
    pub session: ManuallyDrop<Session>,
    pub sections: Vec<Section>,
    /// What ended its run, if it did not finish.
    pub failure: Option<Error>,
    shows_stats: bool,
}

impl Job {
    pub fn of(arguments: &Run) -> Result<Job, Error> {
        let (origin, rest) = Origin::of(arguments)?;
        let mut job = Job::new(Box::new(SystemHost), origin, &arguments.options)?;
        origin.give_arguments(&mut job.session, rest);
        Ok(job)
    }

    pub fn new(host: Box<dyn Host>, origin: Origin, options: &Options) -> Result<Job, Error> {
        let mut session = ManuallyDrop::new(new_session(host, options));
        let sections = origin.load(&mut session, options.language.choice())?;
        session.check_traced_functions(&sections)?;
        Ok(Job { session, sections, failure: None, shows_stats: options.stats })
    }

    /// `banter run lib.gs main.gs` runs only the first. Only compiling all of that shows whether
    /// it can read the second as an argument.
    fn warn_if_meant_to_run(&mut self, program: &Path, argument: &Path) {
        let has_compiled = self.failure.as_ref().is_none_or(|it| it.kind() != ErrorKind::Compile);
        if !(is_source_file(argument) && has_compiled && argument.is_file())
            || self.session.uses_arguments()
        {
            return;
        }
        // A run that has failed probably lacked what the other file declares.
        let (first, second) =
            if self.failure.is_some() { (argument, program) } else { (program, argument) };
        let path = path_from(second.parent().unwrap_or(Path::new("")), first);
        let (argument, first, second) = (argument.display(), first.display(), second.display());
        let message = Message::new(format!("`{argument}` was not run"))
            .note("it was given to the program as an argument, but the program reads none")
            .help(format!("to run `{first}` and then `{second}`, put `>lurk \"{}\"` at the top of `{second}`, if that is /g/script, and run only that", path.display()));
        self.session.warn(&message.warning_at(Span::NONE));
    }

    /// Runs the program, and reports how it ended.
    pub fn run(&mut self) -> Status {
        let _catcher = Catcher::raising(self.session.signal());
        self.failure = self.session.run_sections(&self.sections).err();
        self.session.write_trace_tail();
        if self.failure.as_ref().is_none_or(|it| it.kind() != ErrorKind::Compile) {
            self.session.reasons_for_no_trace().into_iter().for_each(console::warn);
        }
        let chosen = Status::chosen_in(&self.session).unwrap_or(Status::Success);
        let status = self.failure.as_ref().map_or(chosen, console::report);
        if self.shows_stats {
            console::report_stats(&self.session);
        }
        status
    }
}

pub fn set_arguments(session: &mut Session, program: &OsStr, rest: &[OsString]) {
    let all = std::iter::once(program).chain(rest.iter().map(OsString::as_os_str));
    session.set_arguments(all.map(|it| it.as_bytes().to_vec()).collect());
}

pub fn new_session(host: Box<dyn Host>, options: &Options) -> Session {
    let mut session = Session::with_host(host);
    let &Options { jit, timeout: time, max_memory: memory, sandbox, .. } = options;
    session.set_jit(jit);
    session.set_limits(Limits { time, memory, sandbox, ..Limits::default() });
    session.own_process();
    if let Some(seed) = options.seed {
        session.set_seed(seed);
    }
    super::environment::apply(&mut session);
    session.set_colour(console::colour_of(&std::io::stderr()));
    if !options.warnings.no_warnings {
        session.on_warning =
            Some(Box::new(|warning| console::print_error(&format!("{}\n", warning.rendered))));
    }
    options.warnings.allowed.names.iter().for_each(|name| session.allow(name));
    session.trace_in(&options.trace_in);
    if let Some(lines) = options.trace_last {
        session.trace_last(lines);
    }
    if options.trace || options.trace_last.is_some() || !options.trace_in.is_empty() {
        session.set_tracing(true);
    }
    if options.perf_map {
        super::profile::write_perf_map(&mut session);
    }
    session
}
