//! Lets the program run, and tells the editor where it has stopped or how it has ended.

use dapts::OutputEventCategory::{Console, Stderr};
use dapts::StoppedEventReason as Reason;
use dapts::{
    ContinueResponse, ExceptionBreakMode, ExceptionDetails, ExceptionInfoResponse, ExitedEvent,
    StoppedEvent, TerminatedEvent, ThreadEvent, ThreadEventReason, event,
};
use serde_json::{Value, json};

use super::Answer;
use super::inbox::Work;
use super::launch::Mode;
use super::server::Server;
use super::stack::thread_of;
use crate::console::Status;
use crate::session::debug::{Change, Event, FrameId, Motion, Progress};
use crate::session::{Error, ErrorKind, Outcome, Section};

pub enum Phase {
    Uninitialized,
    Unlaunched,
    /// The editor hears how far the program has got once it has sent its breakpoints.
    Loaded(Result<Progress, Error>),
    /// So the editor believes. In truth the program is paused whenever a request is being answered.
    Running,
    Stopped {
        innermost: FrameId,
        failure: Option<Error>,
    },
    Ended,
}

/// What a request has asked for that must wait until its response has gone.
pub enum Order {
    Greet,
    Start,
    Go(Motion),
    Pause,
    Terminate,
    Disconnect,
}

impl Server {
    /// Gives the frame in which the program has stopped.
    pub fn require_stop(&self) -> Answer<FrameId> {
        match self.phase {
            Phase::Stopped { innermost, .. } => Ok(innermost),
            Phase::Running => Err("the program is running; pause it first".into()),
            Phase::Ended => Err("the program has ended".into()),
            _ => Err("the program has not started".into()),
        }
    }

    pub fn resume(&mut self) -> Answer<Value> {
        self.require_stop()?;
        self.order = Some(Order::Go(Motion::Continue));
        Ok(json!(ContinueResponse { all_threads_continued: Some(true) }))
    }

    pub fn step(&mut self, motion: Motion, arguments: &Value) -> Answer<Value> {
        let innermost = self.require_stop()?;
        let frame = match arguments["threadId"].as_u64() {
            Some(thread) => self.frames_of(thread)?.first().copied().unwrap_or(innermost),
            None => innermost,
        };
        self.session.choose_frame(frame);
        self.agree_to(Order::Go(motion))
    }

    /// If the program is stopped already, the request has at most cut an evaluation short.
    pub fn pause(&mut self) -> Answer<Value> {
        match self.phase {
            Phase::Running => self.agree_to(Order::Pause),
            _ => self.require_stop().map(|_| Value::Null),
        }
    }

    pub fn exception_info(&mut self) -> Answer<ExceptionInfoResponse> {
        let Phase::Stopped { failure: Some(error), .. } = &self.phase else {
            return Err("the program has not stopped at an error".into());
        };
        let message = Some(error.diagnostics()[0].message.clone());
        let details = ExceptionDetails {
            message: message.clone(),
            stack_trace: Some(error.to_string()),
            evaluate_name: None,
            full_type_name: None,
            inner_exception: None,
            type_name: None,
        };
        Ok(ExceptionInfoResponse {
            exception_id: "error".into(),
            break_mode: ExceptionBreakMode::Unhandled,
            description: message,
            details: Some(details),
        })
    }

    pub fn start_if_ready(&mut self) {
        let progress = match std::mem::replace(&mut self.phase, Phase::Running) {
            Phase::Loaded(progress) if self.is_configured => progress,
            other => {
                self.phase = other;
                return;
            }
        };
        // Editors ask for the threads at each stop, but Helix cannot step until it has been told of one.
        let started = ThreadEvent { reason: ThreadEventReason::Started, thread_id: thread_of(0) };
        self.outbox.announce::<event::Thread>(started);
        match progress {
            Ok(Progress::Stopped(Event::Step)) if self.mode == Mode::StopOnEntry => {
                self.report_stop(stop(Reason::Entry), None)
            }
            Ok(Progress::Stopped(Event::Step)) => self.carry_on(),
            progress => self.report(progress),
        }
    }

    pub fn go_on(&mut self, motion: Motion) {
        self.handles.expire();
        let (inbox, on_section_end) = (self.inbox.clone(), self.on_section_end());
        let progress = inbox.during(Work::Program, || {
            match self.session.go_on(motion, &on_section_end) {
                // No call returns from the top level, so stepping out of that runs all the rest.
                Err(_) if self.session.is_stopped() => {
                    self.session.go_on(Motion::Continue, &on_section_end)
                }
                progress => progress,
            }
        });
        self.report(progress);
    }

    pub fn carry_on(&mut self) {
        let on_section_end = self.on_section_end();
        let progress = self.inbox.during(Work::Program, || self.session.carry_on(on_section_end));
        self.report(progress);
    }

    /// The next section may give a waiting breakpoint its place, which the editor should hear of soon.
    fn on_section_end(&self) -> impl Fn(&Section, Outcome) + use<> {
        let is_waiting = self.session.breakpoints().iter().any(|it| it.place.is_none());
        let inbox = is_waiting.then(|| self.inbox.clone());
        move |_, _| inbox.iter().for_each(|it| it.ask_for_pause())
    }

    pub fn report_pause(&mut self) {
        self.report_stop(stop(Reason::Pause), None);
    }

    pub fn terminate(&mut self) {
        if !matches!(self.phase, Phase::Ended) {
            self.report_end(Status::Interrupted);
        }
    }

    fn report(&mut self, progress: Result<Progress, Error>) {
        self.report_news();
        match progress {
            Ok(Progress::Stopped(event)) => self.report_event(event),
            Ok(Progress::Ended(_)) => {
                self.report_end(Status::chosen_in(&self.session).unwrap_or(Status::Success))
            }
            Ok(Progress::Abandoned) => self.report_end(Status::Failure),
            Err(error) => self.report_fatal(&error),
        }
    }

    fn report_event(&mut self, event: Event) {
        match event {
            Event::Paused => self.phase = Phase::Running,
            Event::Step => self.report_stop(stop(Reason::Step), None),
            Event::Returned(value) => {
                self.outbox.say(Console, &format!("The call gave {value}."));
                self.report_stop(stop(Reason::Step), None);
            }
            Event::Breakpoint(number) => self.report_stop(self.stop_at(&[number]), None),
            Event::ConditionFailed(number, error) => {
                self.outbox.say(Console, &format!("A breakpoint's condition has failed:\n{error}"));
                self.report_stop(self.stop_at(&[number]), None);
            }
            Event::Changed(changes) => {
                changes.iter().for_each(|change| self.outbox.say(Console, &describe(change)));
                let numbers: Vec<_> = changes.iter().map(|change| change.number).collect();
                let stopped = self.stop_at(&numbers);
                self.report_stop(StoppedEvent { reason: Reason::DataBreakpoint, ..stopped }, None);
            }
            Event::Failed(error)
                if self.mode == Mode::NoDebug || error.kind() == ErrorKind::Interrupted =>
            {
                self.report_fatal(&error)
            }
            Event::Failed(error) => {
                self.outbox.say(Stderr, &error.to_string());
                let text = Some(error.diagnostics()[0].message.clone());
                self.report_stop(StoppedEvent { text, ..stop(Reason::Exception) }, Some(error));
            }
        }
    }

    fn report_stop(&mut self, stopped: StoppedEvent, failure: Option<Error>) {
        let innermost = self.session.chosen_frame().expect("it has stopped");
        self.phase = Phase::Stopped { innermost, failure };
        let thread_id = Some(thread_of(innermost.task));
        self.outbox.announce::<event::Stopped>(StoppedEvent { thread_id, ..stopped });
    }

    /// Only the editor interrupts a program, and it needs no message for that.
    fn report_fatal(&mut self, error: &Error) {
        if error.kind() != ErrorKind::Interrupted {
            self.outbox.say(Stderr, &error.to_string());
        }
        self.report_end(Status::of(error));
    }

    fn report_end(&mut self, status: Status) {
        self.session.abandon(|_, _| {});
        self.handles.expire();
        self.phase = Phase::Ended;
        self.outbox.end_output();
        self.outbox.announce::<event::Exited>(ExitedEvent { exit_code: status.number().into() });
        self.outbox.announce::<event::Terminated>(TerminatedEvent::default());
    }
}

/// Tasks take turns on one thread, so when one stops they all do.
pub fn stop(reason: Reason) -> StoppedEvent {
    StoppedEvent { reason, all_threads_stopped: Some(true), ..StoppedEvent::default() }
}

fn describe(Change { name, before, after, .. }: &Change) -> String {
    let [before, after] = [before, after].map(|it| it.as_deref().unwrap_or("without a value"));
    format!("`{name}` was {before}, and is now {after}.")
}
