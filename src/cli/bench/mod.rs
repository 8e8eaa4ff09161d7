//! `banter bench`: times whole programs against each other.
//!
//! Each program first runs once, untimed, to show that it works and what it prints. Then come
//! *rounds*, in each of which every program runs once, so a machine that speeds up or slows down
//! treats them all alike. [`schedule`] says how many rounds are enough, and [`statistics`] what they show.

mod input;
mod output;
mod process;
mod report;
mod schedule;
mod statistics;

use std::path::Path;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

use super::arguments::Bench;
use crate::console::signals::{self, Catcher};
use crate::console::{self, Status};
use crate::session::{Error, ErrorKind, Session};
use crate::source::{Message, escape_controls};
use process::{Launcher, trouble};
use schedule::Schedule;
use statistics::Times;

const BAR_STEPS: u64 = 1000;

pub fn bench(arguments: &Bench) -> Result<Status, Error> {
    arguments.programs.iter().try_for_each(|path| check_program(path, arguments))?;
    let mut launcher = Launcher::new(arguments)?;
    let _catcher = Catcher::new();
    let bar = progress_bar();
    let differences = compare_outputs(arguments, &mut launcher, &bar)?;
    let outputs_agree = differences.is_empty();
    bar.suspend(|| differences.into_iter().for_each(console::warn));

    let mut times = Times::new(arguments.programs.len());
    let outcome = time_rounds(arguments, &mut launcher, &mut times, &bar);
    drop(bar);
    // After Ctrl-C, the rounds so far are still worth a report.
    if outcome.is_ok() || signals::has_come() && times.rounds() >= schedule::FEWEST_ROUNDS {
        let is_compared = arguments.programs.len() > 1 && !arguments.ignore_output;
        let agreement = is_compared.then_some(outputs_agree);
        console::print(report::report(&arguments.programs, &times, agreement))?;
    }
    outcome.map(|()| if outputs_agree { Status::Success } else { Status::Failure })
}

/// Finds a file that cannot be run before the others have taken their time.
fn check_program(path: &Path, arguments: &Bench) -> Result<(), Error> {
    if path == Path::new("-") || path.metadata().is_ok_and(|it| !it.is_file() && !it.is_dir()) {
        let text = format!("`{}` can be read only once, so it cannot be timed", path.display());
        let message = Message::new(text).help("save the program in a file");
        return Err(Error::placeless(ErrorKind::Source, message));
    }
    let mut session = Session::new();
    let file = session.load_file(path).map_err(|error| match path.exists() {
        false if path != arguments.programs[0] && path.extension().is_none() => {
            error.with_help("arguments for the programs go after `--`".into())
        }
        _ => error,
    })?;
    session.sections(&file, arguments.language.choice()).map(drop)
}

/// Runs each program once. Gives a message for each whose output is not the first one's.
fn compare_outputs(
    arguments: &Bench,
    launcher: &mut Launcher,
    bar: &ProgressBar,
) -> Result<Vec<Message>, Error> {
    let (mut first, mut differences) = (None, Vec::new());
    for program in &arguments.programs {
        bar.set_message(escape_controls(&format!("trying {}", program.display())));
        let output = launcher.rehearse(program)?;
        match &first {
            None => first = Some(output),
            Some(_) if arguments.ignore_output => {}
            Some(first) => {
                let difference = output.difference_from(first, [&arguments.programs[0], program]);
                differences.extend(difference.map_err(|it| trouble("compare the outputs", &it))?);
            }
        }
    }
    Ok(differences)
}

fn time_rounds(
    arguments: &Bench,
    launcher: &mut Launcher,
    times: &mut Times,
    bar: &ProgressBar,
) -> Result<(), Error> {
    let schedule = match (arguments.runs, arguments.time) {
        (Some(runs), _) => Schedule::Rounds(runs),
        (None, Some(time)) => Schedule::Time(time),
        (None, None) => Schedule::UntilClear,
    };
    let started = Instant::now();
    loop {
        bar.set_message(format!("round {}", times.rounds() + 1));
        times.add_round(|index| launcher.time(&arguments.programs[index]))?;
        let progress = schedule.progress(times, started.elapsed());
        if progress >= 1.0 {
            return Ok(());
        }
        bar.set_position(bar.position().max((progress * BAR_STEPS as f64) as u64));
    }
}

/// It draws on standard error, and only if that is a terminal.
fn progress_bar() -> ProgressBar {
    let style = ProgressStyle::with_template("{bar:30} {elapsed:>3}  {msg}");
    let bar = ProgressBar::new(BAR_STEPS)
        .with_style(style.expect("the template is valid"))
        .with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(250));
    }
    bar
}
