//! Runs a program's sections under the debugger, from one stop to the next.

use super::{Event, refusal};
use crate::engine::debugger::{Goal, Run, StopReason, Suspension};
use crate::interp::SavedFrame;
use crate::ir::Function;
use crate::lang::advice::Purpose;
use crate::runtime::{Role, Value};
use crate::session::{Error, Outcome, Section, Session};
use crate::source::Message;

/// How far a program is to go, if nothing stops it sooner. Two of them count from the chosen frame.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Motion {
    Continue,
    /// To the next statement, even in a function that this one calls.
    Step,
    /// To the next statement of this frame, or of a caller.
    Next,
    /// Until this frame has returned.
    Finish,
}

pub enum Progress {
    /// It has run to its end, or has ended itself, with this value.
    Ended(Value),
    Stopped(Event),
    /// It had stopped at an error, which has been reported, and is now gone.
    Abandoned,
}

impl Session {
    /// As [`Self::run_sections_with`], but the program may stop. With [`Motion::Step`] it does so
    /// before its first statement. No other program may be stopped.
    pub(crate) fn debug_sections(
        &mut self,
        sections: Vec<Section>,
        motion: Motion,
        record: impl FnMut(&Section, Outcome),
    ) -> Result<Progress, Error> {
        assert!(!self.is_stopped(), "inputs run in the stopped program's frame");
        self.engine.set_debugging(true);
        self.engine.set_goal(if motion == Motion::Continue { Goal::End } else { Goal::Statement });
        self.debugging.sections = sections;
        self.callees.forget();
        self.drive(None, record)
    }

    /// Lets the stopped program go on.
    pub(crate) fn go_on(
        &mut self,
        motion: Motion,
        mut record: impl FnMut(&Section, Outcome),
    ) -> Result<Progress, Error> {
        let Some(stop) = &self.debugging.stop else {
            return Err(refusal(Message::new("no program is stopped")));
        };
        if let StopReason::Failed(_) = stop.suspension.reason {
            self.abandon(&mut record);
            return Ok(Progress::Abandoned);
        }
        let frame = self.activation(stop.chosen);
        let is_in_call =
            self.saved_frame(stop.chosen).closure.code().signature.role == Role::Function;
        self.engine.set_goal(match motion {
            Motion::Continue => Goal::End,
            Motion::Step => Goal::Statement,
            Motion::Next => Goal::StatementIn(frame),
            Motion::Finish if frame.depth > 0 || frame.task > 0 || is_in_call => {
                Goal::ReturnFrom(frame)
            }
            Motion::Finish => {
                let message = Message::new("this is the top level, which no call returns from");
                return Err(refusal(message.help("`:continue` runs the rest of the program")));
            }
        });
        self.leave_frame();
        let suspension = self.debugging.stop.take().map(|stop| stop.suspension);
        self.drive(suspension, record)
    }

    /// Lets the program go on from a stop that the user has not been shown. A step that was paused goes
    /// on to its end, and a breakpoint on this very statement is still hit.
    pub(crate) fn carry_on(
        &mut self,
        record: impl FnMut(&Section, Outcome),
    ) -> Result<Progress, Error> {
        self.leave_frame();
        let mut suspension = self.debugging.stop.take().expect("it has stopped").suspension;
        self.engine.overlook_stop(&mut suspension);
        self.drive(Some(suspension), record)
    }

    /// Ends the stopped program where it is, if there is one.
    pub(crate) fn abandon(&mut self, mut record: impl FnMut(&Section, Outcome)) {
        self.leave_frame();
        if self.debugging.stop.take().is_some() {
            record(&self.debugging.sections[0], Outcome::Failed);
            self.end_program();
        }
    }

    fn drive(
        &mut self,
        suspension: Option<Box<Suspension>>,
        mut record: impl FnMut(&Section, Outcome),
    ) -> Result<Progress, Error> {
        let progress = self.within_limits(|session| session.run_to_stop(suspension, &mut record));
        if !self.is_stopped() {
            self.end_program();
        }
        progress
    }

    fn run_to_stop(
        &mut self,
        mut suspension: Option<Box<Suspension>>,
        record: &mut impl FnMut(&Section, Outcome),
    ) -> Result<Progress, Error> {
        let mut value = Value::NIL;
        while let Some(section) = self.debugging.sections.first().cloned() {
            let run = match suspension.take() {
                Some(suspension) => {
                    self.prepare(Some(&suspension));
                    self.engine.resume(*suspension)
                }
                None => {
                    let code = self.compile(&section, Purpose::Running)?.code;
                    self.prepare(None);
                    self.engine.debug(code)
                }
            };
            let result = match run {
                Ok(Run::Stopped(stopped)) => match stopped.reason.clone() {
                    StopReason::NewCode => {
                        suspension = Some(stopped);
                        continue;
                    }
                    StopReason::Failed(failure) if has_nothing_to_show(&stopped, &section) => {
                        Err(failure)
                    }
                    reason => return Ok(Progress::Stopped(self.stop_at(stopped, reason))),
                },
                Ok(Run::Ended(value)) => Ok(value),
                Err(failure) => Err(failure),
            };
            value = self.end_section(&section, result, record)?;
            if self.engine.has_exited() {
                break;
            }
            self.debugging.sections.remove(0);
        }
        Ok(Progress::Ended(value))
    }

    fn prepare(&mut self, suspension: Option<&Suspension>) {
        self.place_breakpoints_in_new_code();
        self.refresh_watches(suspension);
    }

    fn stop_at(&mut self, suspension: Box<Suspension>, reason: StopReason) -> Event {
        self.engine.set_goal(Goal::End);
        // The signal that paused the program must not cut short what is worked out here.
        self.engine.runtime().signal.clear();
        self.choose_innermost(suspension);
        let event = match reason {
            StopReason::Step | StopReason::NewCode => Event::Step,
            StopReason::Paused => Event::Paused,
            StopReason::Returned(value) => {
                let code =
                    self.saved_frame(self.chosen_frame().expect("it has stopped")).closure.code();
                Event::Returned(code.signature.vocabulary.show(value, self.engine.runtime()))
            }
            StopReason::Breakpoint(trap) => Event::Breakpoint(self.count_hit(trap)),
            StopReason::ConditionFailed(trap, failure) => {
                Event::ConditionFailed(self.count_hit(trap), self.failed(failure))
            }
            StopReason::Changed(watches) => Event::Changed(self.changes(&watches)),
            StopReason::Failed(failure) => Event::Failed(self.failed(failure)),
        };
        self.drop_ended_watches();
        event
    }

    fn end_program(&mut self) {
        self.engine.set_goal(Goal::End);
        self.debugging.sections.clear();
        self.engine.refresh_watches(None);
        self.drop_ended_watches();
        self.choose_form();
    }
}

/// A slip in a line that was typed is just reported, as at any prompt.
fn has_nothing_to_show(suspension: &Suspension, section: &Section) -> bool {
    let written = suspension.tasks.started().flat_map(|(_, saved)| saved.frames());
    let mut written = written.filter(|frame| !frame.closure.code().is_built_in);
    let has_locals = |frame: &SavedFrame| {
        let code = frame.closure.code();
        Function::draft_of(&code).is_some_and(|it| it.variables_at(frame.at).next().is_some())
    };
    match (written.next(), written.next()) {
        (Some(only), None) => section.input.is_typed() && !has_locals(only),
        (first, _) => first.is_none(),
    }
}
