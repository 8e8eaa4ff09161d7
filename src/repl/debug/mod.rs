//! The debugger at the prompt: its commands, and running inputs so that they can stop.

mod places;
mod report;

use super::commands::refusal;
use super::{Debugged, Repl};
use crate::console::{self, Status, signals};
use crate::runtime::Value;
use crate::session::debug::{Event, Motion, Progress};
use crate::session::{Choice, Error, Section};
use crate::source::Message;
pub(super) use places::{clear, set_breakpoint, watch};
pub(super) use report::{backtrace, list};

/// What the prompt keeps from one of the debugger's commands to the next.
#[derive(Default)]
pub struct Habits {
    /// What an empty line repeats.
    last_motion: Option<Motion>,
    /// Whether the stopped program's value is to be shown when it ends.
    was_typed: bool,
}

impl Repl<'_> {
    /// Stops before the program's first statement.
    pub(super) fn start_debugging(&mut self, program: &Debugged) -> Result<(), Error> {
        self.session.start_debugging();
        let sections = (program.load)(&mut self.session)?;
        let value = self.start(sections, Motion::Step)?;
        self.habits.was_typed = false;
        value.map_or(Ok(()), |_| self.report_end())
    }

    /// Runs an input, which may stop. Gives its value if it has ended.
    pub(super) fn run_or_stop(&mut self, sections: &[Section]) -> Result<Option<Value>, Error> {
        if self.session.is_stopped() {
            let note = |section: &Section| self.journal.record_in_frame(section);
            return self.session.run_in_frame(sections, note).map(Some);
        }
        if self.session.is_debugging() {
            return self.start(sections.to_vec(), Motion::Continue);
        }
        let record = |section: &Section, outcome| self.journal.record(section, outcome);
        self.session.run_sections_with(sections, record).map(Some)
    }

    /// After an input in a frame, a tie goes to that frame's language again. An input that ends the
    /// program ends the stopped one.
    pub(super) fn return_to_frame(&mut self) -> Result<(), Error> {
        let Some(frame) = self.session.chosen_frame() else { return Ok(()) };
        self.session.choose_frame(frame);
        if self.session.has_exited() { abandon(self, "") } else { Ok(()) }
    }

    pub(super) fn start(
        &mut self,
        sections: Vec<Section>,
        motion: Motion,
    ) -> Result<Option<Value>, Error> {
        let was_typed = sections.last().is_some_and(|section| section.input.is_typed());
        self.habits = Habits { last_motion: None, was_typed };
        let record = |section: &Section, outcome| self.journal.record(section, outcome);
        let progress = self.session.debug_sections(sections, motion, record);
        self.report_progress(progress)
    }

    pub(super) fn go_on(&mut self, motion: Motion) -> Result<(), Error> {
        self.require_stop()?;
        self.habits.last_motion = Some(motion);
        let record = |section: &Section, outcome| self.journal.record(section, outcome);
        let progress = self.session.go_on(motion, record);
        match self.report_progress(progress)? {
            Some(value) if self.habits.was_typed => self.show_result(value),
            Some(_) => self.report_end(),
            None => Ok(()),
        }
    }

    /// What an empty line does.
    pub(super) fn repeat_motion(&mut self) -> Result<(), Error> {
        let motion = self.habits.last_motion.filter(|_| self.session.is_stopped());
        motion.map_or(Ok(()), |motion| self.go_on(motion))
    }

    fn report_progress(
        &mut self,
        progress: Result<Progress, Error>,
    ) -> Result<Option<Value>, Error> {
        self.session.write_trace_tail();
        match progress? {
            Progress::Ended(value) => return Ok(Some(value)),
            Progress::Abandoned => self.print("The program has ended with that error.\n")?,
            Progress::Stopped(event) => {
                if let Event::Paused = event {
                    // Ctrl-C has done its work, and the terminal has echoed it.
                    signals::forget_interrupt();
                    let is_mid_line = self.session.is_mid_line() || self.lines.is_terminal();
                    self.session.set_mid_line(is_mid_line);
                }
                if let Event::Failed(error) = &event {
                    self.print("")?;
                    self.note_failure(error);
                }
                if let (Event::Step, Some(Motion::Finish)) = (&event, self.habits.last_motion) {
                    self.print("The call has ended, without giving a value.\n")?;
                }
                self.report_stop(&event)?;
            }
        }
        Ok(None)
    }

    pub(super) fn report_end(&mut self) -> Result<(), Error> {
        let chosen = Status::chosen_in(&self.session).filter(|&it| it != Status::Success);
        if !self.lines.is_terminal() {
            self.status = self.status.max(chosen.unwrap_or(Status::Success));
        }
        self.print(&match chosen {
            Some(status) => format!("The program has ended, with status {}.\n", status.number()),
            None => "The program has ended.\n".to_owned(),
        })
    }

    pub(super) fn report_notices(&mut self) {
        self.session.take_notices().into_iter().for_each(console::warn);
    }

    fn require_stop(&self) -> Result<(), Error> {
        let help = "set a breakpoint with `:break` and run some code, or write `:step CODE`";
        match self.session.is_stopped() {
            true => Ok(()),
            false => Err(refusal(Message::new("no program is stopped").help(help))),
        }
    }

    /// Chooses the frame that is `steps` further out, or further in if that is negative.
    fn move_by(&mut self, steps: isize) -> Result<(), Error> {
        self.require_stop()?;
        let chosen = self.session.chosen_frame().expect("it has stopped");
        let frames = self.session.frames(chosen.task);
        let now = frames.iter().position(|&it| it == chosen).unwrap_or(0);
        let next = now.saturating_add_signed(steps).min(frames.len() - 1);
        if next == now && steps != 0 {
            let end = if steps > 0 { "outermost" } else { "innermost" };
            return Err(refusal(Message::new(format!("this is the {end} frame already"))));
        }
        self.session.choose_frame(frames[next]);
        self.report_frame(&format!("#{next}"))
    }
}

pub(super) fn step(repl: &mut Repl, code: &str) -> Result<(), Error> {
    if code.is_empty() {
        return repl.go_on(Motion::Step);
    }
    if repl.session.is_stopped() {
        let message =
            Message::new("a program is stopped already, so `:step` takes nothing after it");
        return Err(refusal(message.help("an empty line repeats the last step")));
    }
    let file = repl.session.load_input(code.as_bytes())?;
    let language = repl.judge().language_of(file.text());
    let sections = repl.session.sections(&file, Choice::Fixed(language))?;
    let value = repl.start(sections, Motion::Step)?;
    repl.habits.last_motion = Some(Motion::Step);
    value.map_or(Ok(()), |value| repl.show_result(value))
}

pub(super) fn up(repl: &mut Repl, count: &str) -> Result<(), Error> {
    repl.move_by(count_in(count)?)
}

pub(super) fn down(repl: &mut Repl, count: &str) -> Result<(), Error> {
    repl.move_by(-count_in(count)?)
}

pub(super) fn task(repl: &mut Repl, number: &str) -> Result<(), Error> {
    repl.require_stop()?;
    let frames = number.parse().map(|task| repl.session.frames(task)).unwrap_or_default();
    let Some(&innermost) = frames.first() else {
        let message = Message::new(format!("there is no task {number}"));
        return Err(refusal(message.help("`:where` lists the tasks")));
    };
    repl.session.choose_frame(innermost);
    repl.report_frame("#0")
}

pub(super) fn abandon(repl: &mut Repl, _: &str) -> Result<(), Error> {
    repl.require_stop()?;
    repl.session.abandon(|section, outcome| repl.journal.record(section, outcome));
    repl.print("The program has been ended.\n")
}

fn count_in(text: &str) -> Result<isize, Error> {
    let count = if text.is_empty() { Ok(1) } else { text.parse::<u32>() };
    let refuse = |_| refusal(Message::new(format!("`{text}` is no number of frames")));
    count.map(|count| count as isize).map_err(refuse)
}
