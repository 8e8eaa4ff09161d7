//! The `banter` command: it reads the command line, and hands the work to a session.

mod arguments;
mod bench;
mod build;
mod bundle;
mod check;
mod debug;
mod dump;
mod environment;
mod help;
mod manual;
mod namesakes;
mod profile;
mod run;

use std::path::{Path, PathBuf};
use std::process::ExitCode;

use clap::{CommandFactory, Parser};

use crate::console::streams::{Reader, Writer};
use crate::console::{self, Status, signals};
use crate::repl::{self, Settings};
use crate::runtime::host::Stream;
use crate::session::{Choice, Error};
use crate::source::{Colour, closest};
use crate::{dap, lsp};
use arguments::{Command, CommandLine, Options, Run};

pub fn main() -> ExitCode {
    // SAFETY: it installs no handler. Passing `ulimit -f` is then an error, not a silent death.
    unsafe { libc::signal(libc::SIGXFSZ, libc::SIG_IGN) };
    let status = dispatch().unwrap_or_else(|error| console::report(&error));
    ExitCode::from(signals::conclude(status).number())
}

fn dispatch() -> Result<Status, Error> {
    if bundle::Bundle::is_appended() {
        return build::run_appended();
    }
    let words = namesakes::settle(std::env::args_os().skip(1).collect())?;
    if let Some(plain) = Run::without_options(words.clone()) {
        return run::run(&plain);
    }
    let line = match CommandLine::try_parse_from(std::env::args_os().take(1).chain(words)) {
        Ok(line) => line,
        Err(answer) => return print_answer(&answer),
    };
    match line.command {
        None if line.run.code.is_none() && line.run.words.is_empty() => {
            Ok(open_repl(&line.run.options, &[]))
        }
        None => run::run(&line.run).map_err(|error| suggest_command(error, &line.run)),
        Some(Command::Run(arguments)) => run::run(&arguments),
        Some(Command::Repl(arguments)) => Ok(open_repl(&arguments.options, &arguments.files)),
        Some(Command::Debug(arguments)) => debug::debug(&arguments),
        Some(Command::Check(arguments)) => check::check(&arguments),
        Some(Command::Profile(arguments)) => profile::profile(&arguments),
        Some(Command::Bench(arguments)) => bench::bench(&arguments),
        Some(Command::Dump(arguments)) => dump::dump(&arguments),
        Some(Command::Build(arguments)) => build::build(&arguments),
        Some(Command::Lsp { .. }) => Ok(serve_editor()),
        Some(Command::Dap) => Ok(debug_for_editor()),
        Some(Command::Completions { shell }) => print_completions(shell),
        Some(Command::Help { topic }) => help::help(&topic),
        Some(Command::Man) => console::print(manual::page()).map(|()| Status::Success),
    }
}

/// Prints the help or the version that was asked for, or what is wrong with the command line.
fn print_answer(answer: &clap::Error) -> Result<Status, Error> {
    let text = |colour| match colour {
        Colour::Ansi => answer.render().ansi().to_string(),
        Colour::Plain => answer.render().to_string(),
    };
    if answer.use_stderr() {
        console::print_error(&text(console::colour_of(&std::io::stderr())));
        return Ok(Status::Usage);
    }
    console::print(text(console::colour_of(&std::io::stdout()))).map(|()| Status::Success)
}

fn open_repl(options: &Options, files: &[PathBuf]) -> Status {
    let language = match options.language.choice() {
        Choice::Fixed(language) => Some(language),
        _ => None,
    };
    let new_session = &|host| run::new_session(host, options);
    repl::run(Settings { new_session, language, files, debugged: None, shows_stats: options.stats })
}

/// The protocol asks for status 1 unless the editor has shut the server down.
fn serve_editor() -> Status {
    match lsp::serve(Reader, Writer(Stream::Output)) {
        Ok(lsp::Ending::Orderly) => Status::Success,
        Ok(lsp::Ending::Abrupt) => Status::Failure,
        Err(error) => report_lost_editor(error),
    }
}

fn debug_for_editor() -> Status {
    let new_session = |host| run::new_session(host, &Options::default());
    let served = dap::serve(Reader, Writer(Stream::Output), new_session);
    served.map_or_else(report_lost_editor, |()| Status::Success)
}

fn report_lost_editor(error: std::io::Error) -> Status {
    console::print_error(&format!("error: cannot serve the editor: {error}\n"));
    Status::Failure
}

fn print_completions(shell: clap_complete::Shell) -> Result<Status, Error> {
    let mut text = Vec::new();
    clap_complete::generate(shell, &mut CommandLine::command(), "banter", &mut text);
    console::print(text).map(|()| Status::Success)
}

/// A mistyped or misplaced command is taken for a file, which does not exist.
fn suggest_command(error: Error, arguments: &Run) -> Error {
    let word = arguments.words.first().filter(|_| arguments.code.is_none());
    let Some(word) = word.and_then(|it| it.to_str()).filter(|it| !Path::new(it).exists()) else {
        return error;
    };
    let definition = CommandLine::command();
    if definition.find_subcommand(word).is_some() {
        return error.with_help(format!("the command comes before its options: `banter {word} …`"));
    }
    match closest(word, definition.get_subcommands().map(clap::Command::get_name)) {
        Some(meant) => error.with_help(format!("did you mean the command `banter {meant}`?")),
        None => error,
    }
}
