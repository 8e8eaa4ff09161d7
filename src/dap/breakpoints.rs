//! The editor's breakpoints: on lines, on functions, and on variables, which the debugger calls watches.
//!
//! An editor sends all those of one file, or of one kind, whenever any of them changes. It may do so
//! before there is a program, so each is kept here as it was asked for, and set when that is possible.

use std::path::PathBuf;

use dapts::{
    Breakpoint, BreakpointEvent, BreakpointEventReason, BreakpointReason, DataBreakpointAccessType,
    DataBreakpointInfoArguments, DataBreakpointInfoResponse, SetBreakpointsArguments,
    SetBreakpointsResponse, SetDataBreakpointsArguments, SetDataBreakpointsResponse,
    SetFunctionBreakpointsArguments, SetFunctionBreakpointsResponse, StoppedEvent,
    StoppedEventReason, event,
};

use super::client::path_meant;
use super::handles::Handle;
use super::launch::Mode;
use super::running::{Phase, stop};
use super::server::Server;
use super::{Answer, Refusal, in_brief};
use crate::session::debug::{Holder, Target};
use crate::source::Span;

pub struct Wanted {
    id: u64,
    group: Group,
    state: State,
    /// What the editor was last told of it.
    reported: Standing,
}

/// The breakpoints that one request replaces.
#[derive(Clone, PartialEq, Eq)]
enum Group {
    File(PathBuf),
    Functions,
    /// A watch cannot be set again once its frame's number has expired, so each stays while the editor
    /// goes on sending this, its id.
    Watch(String),
}

enum State {
    /// There is no program yet. It has this target and condition.
    Early(Target, Option<String>),
    /// The debugger knows it by this number.
    Set(usize),
    Refused(String),
}

#[derive(Clone, PartialEq, Eq)]
enum Standing {
    Pending,
    /// A watch has no place.
    Verified(Option<Span>),
    Failed(String),
}

impl Server {
    pub fn set_lines(&mut self, given: SetBreakpointsArguments) -> Answer<SetBreakpointsResponse> {
        let file = path_meant(&given.source.path.ok_or("only a file can have breakpoints")?);
        let lines: Vec<_> = match given.breakpoints {
            Some(all) => all.into_iter().map(|it| (it.line, it.condition)).collect(),
            None => given.lines.into_iter().flatten().map(|line| (line as u32, None)).collect(),
        };
        let state = |(line, condition)| match self.client.line_meant(line) {
            Some(line) => State::Early(Target::Line { file: file.clone(), line }, condition),
            None => State::Refused("lines are numbered from 1".into()),
        };
        let states = lines.into_iter().map(state).collect();
        Ok(SetBreakpointsResponse { breakpoints: self.replace(Group::File(file), states) })
    }

    pub fn set_functions(
        &mut self,
        given: SetFunctionBreakpointsArguments,
    ) -> Answer<SetFunctionBreakpointsResponse> {
        let wanted = given.breakpoints.into_iter();
        let states = wanted.map(|it| State::Early(Target::Function(it.name), it.condition));
        let breakpoints = self.replace(Group::Functions, states.collect());
        Ok(SetFunctionBreakpointsResponse { breakpoints })
    }

    /// A watch's id is its frame's number, a space, and its variable's name.
    pub fn offer_watch(
        &mut self,
        given: DataBreakpointInfoArguments,
    ) -> Answer<DataBreakpointInfoResponse> {
        let (frame, holder) = match given.variables_reference.filter(|&it| it != 0) {
            Some(number) => self.enter_items(number).map(|it| (it.frame, it.holder))?,
            None => (self.enter_frame(given.frame_id)?, Holder::Frame),
        };
        let name = given.name;
        let is_hidden = self.session.names_in_frame().contains(&name);
        let objection = match holder {
            Holder::Value(_) | Holder::Pronouns => Some("only a variable can be watched"),
            Holder::TopLevel(_) if is_hidden => Some("a variable of this frame hides it"),
            _ => None,
        };
        let data_id = format!("{} {name}", self.handles.number(Handle::Frame(frame)));
        Ok(DataBreakpointInfoResponse {
            data_id: objection.is_none().then_some(data_id),
            description: objection.map_or(name, String::from),
            access_types: Some(vec![DataBreakpointAccessType::Write]),
            can_persist: Some(false),
        })
    }

    pub fn set_watches(
        &mut self,
        given: SetDataBreakpointsArguments,
    ) -> Answer<SetDataBreakpointsResponse> {
        let is_wanted = |id: &String| given.breakpoints.iter().any(|it| it.data_id == *id);
        self.remove(|group| matches!(group, Group::Watch(id) if !is_wanted(id)));
        let mut indices = Vec::new();
        for watch in &given.breakpoints {
            let group = Group::Watch(watch.data_id.clone());
            let known = self.breakpoints.iter().position(|it| it.group == group);
            indices.push(known.unwrap_or_else(|| {
                let state = match self.watch(&watch.data_id, watch.condition.as_deref()) {
                    Ok(number) => State::Set(number),
                    Err(Refusal(why)) => State::Refused(why),
                };
                self.add(group, state)
            }));
        }
        let breakpoints = indices.into_iter().map(|index| self.describe(index)).collect();
        Ok(SetDataBreakpointsResponse { breakpoints })
    }

    fn watch(&mut self, id: &str, condition: Option<&str>) -> Answer<usize> {
        if condition.is_some_and(|it| !it.trim().is_empty()) {
            return Err("a breakpoint on a variable cannot have a condition".into());
        }
        let parts = id.split_once(' ').and_then(|(frame, name)| Some((frame.parse().ok()?, name)));
        let (frame, name) = parts.ok_or("`dataBreakpointInfo` did not give this id")?;
        self.enter_frame(Some(frame))?;
        Ok(self.session.watch(name).map_err(|error| in_brief(&error))?.0)
    }

    pub fn set_early_breakpoints(&mut self) {
        if matches!(self.phase, Phase::Unlaunched) {
            return;
        }
        for wanted in &mut self.breakpoints {
            let State::Early(target, condition) = &wanted.state else { continue };
            let condition = condition.as_deref().filter(|it| !it.trim().is_empty());
            wanted.state = match self.mode {
                Mode::NoDebug => State::Refused("the program is run without debugging".into()),
                _ => match self.session.set_breakpoint(target.clone(), condition) {
                    Ok(set) => State::Set(set.number),
                    Err(error) => State::Refused(in_brief(&error)),
                },
            };
        }
    }

    pub fn report_changed_breakpoints(&mut self) {
        for index in 0..self.breakpoints.len() {
            if self.standing_of(index) != self.breakpoints[index].reported {
                let (breakpoint, reason) = (self.describe(index), BreakpointEventReason::Changed);
                self.outbox.announce::<event::Breakpoint>(BreakpointEvent { breakpoint, reason });
            }
        }
    }

    /// The event for a stop at the breakpoints that the debugger knows by these numbers.
    pub fn stop_at(&self, numbers: &[usize]) -> StoppedEvent {
        let is_hit = |it: &&Wanted| matches!(it.state, State::Set(it) if numbers.contains(&it));
        let hit = self.breakpoints.iter().filter(is_hit);
        let reason = match hit.clone().any(|it| it.group == Group::Functions) {
            true => StoppedEventReason::FunctionBreakpoint,
            false => StoppedEventReason::Breakpoint,
        };
        StoppedEvent { hit_breakpoint_ids: Some(hit.map(|it| it.id).collect()), ..stop(reason) }
    }

    fn replace(&mut self, group: Group, states: Vec<State>) -> Vec<Breakpoint> {
        self.remove(|it| *it == group);
        let indices: Vec<_> = states.into_iter().map(|it| self.add(group.clone(), it)).collect();
        self.set_early_breakpoints();
        indices.into_iter().map(|index| self.describe(index)).collect()
    }

    /// Gives its index.
    fn add(&mut self, group: Group, state: State) -> usize {
        self.last_breakpoint_id += 1;
        let (id, reported) = (self.last_breakpoint_id, Standing::Pending);
        self.breakpoints.push(Wanted { id, group, state, reported });
        self.breakpoints.len() - 1
    }

    fn remove(&mut self, is_unwanted: impl Fn(&Group) -> bool) {
        for removed in self.breakpoints.extract_if(.., |it| is_unwanted(&it.group)) {
            if let State::Set(number) = removed.state {
                self.session.clear(number);
            }
        }
    }

    fn standing_of(&self, index: usize) -> Standing {
        let Wanted { group, state, .. } = &self.breakpoints[index];
        let number = match state {
            State::Early(..) => return Standing::Pending,
            State::Refused(why) => return Standing::Failed(why.clone()),
            State::Set(number) => *number,
        };
        match (self.session.breakpoints().iter().find(|it| it.number == number), group) {
            (Some(set), _) if set.place.is_none() => Standing::Pending,
            (Some(set), _) => Standing::Verified(set.place),
            _ if self.session.watches().any(|it| it.0 == number) => Standing::Verified(None),
            (None, Group::Watch(_)) => Standing::Failed("the variable's call has ended".into()),
            (None, _) => Standing::Failed("another breakpoint is on the same statement".into()),
        }
    }

    /// What to tell the editor of a breakpoint, which it is then taken to know.
    fn describe(&mut self, index: usize) -> Breakpoint {
        let standing = self.standing_of(index);
        self.breakpoints[index].reported = standing.clone();
        let plain = Breakpoint { id: Some(self.breakpoints[index].id), ..Breakpoint::default() };
        let (reason, message) = match standing {
            Standing::Pending => {
                (BreakpointReason::Pending, "its code has not been read yet".into())
            }
            Standing::Failed(why) => (BreakpointReason::Failed, why),
            Standing::Verified(place) => {
                let location = place.and_then(|span| self.locate(span));
                let (line, source) = location.map(|it| (it.line, it.source)).unzip();
                return Breakpoint { verified: true, line, source, ..plain };
            }
        };
        Breakpoint { reason: Some(reason), message: Some(message), ..plain }
    }
}
