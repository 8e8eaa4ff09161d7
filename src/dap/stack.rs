//! The program's tasks, which the editor calls threads, and their frames.

use dapts::{
    SourceArguments, SourceResponse, StackFrame, StackTraceArguments, StackTraceResponse, Thread,
    ThreadsResponse,
};
use rustc_hash::FxHashMap;

use super::Answer;
use super::client::Location;
use super::handles::Handle;
use super::running::Phase;
use super::server::Server;
use crate::session::debug::FrameId;
use crate::source::Span;

/// A task has no number until it starts, so it is shown as this plus its place in the queue.
const FIRST_UNSTARTED: u64 = 1 << 30;

/// Some editors take thread 0 for none.
pub fn thread_of(task: usize) -> u64 {
    task as u64 + 1
}

impl Server {
    pub fn threads(&mut self) -> ThreadsResponse {
        let mut threads = Vec::new();
        for (index, task) in self.session.tasks().into_iter().enumerate() {
            let line = self.session.file_of(task.span).map_or(0, |it| it.line_of(task.span));
            let name = match task.number {
                Some(0) => "main".to_owned(),
                Some(number) => format!("task {number}, from line {line}"),
                None => format!("a task from line {line}, not started"),
            };
            let id = task.number.map_or(FIRST_UNSTARTED + index as u64, thread_of);
            threads.push(Thread { id, name });
        }
        if threads.is_empty() && !matches!(self.phase, Phase::Ended) {
            threads.push(Thread { id: thread_of(0), name: "main".into() });
        }
        threads.sort_by_key(|thread| thread.id);
        ThreadsResponse { threads }
    }

    /// The innermost comes first.
    pub fn frames_of(&self, thread: u64) -> Answer<Vec<FrameId>> {
        let frames = thread.checked_sub(1).map(|task| self.session.frames(task as usize));
        let is_unstarted = || {
            let index = thread.checked_sub(FIRST_UNSTARTED)? as usize;
            Some(self.session.tasks().get(index)?.number.is_none())
        };
        let frames = frames.filter(|it| !it.is_empty() || is_unstarted() == Some(true));
        frames.ok_or_else(|| format!("there is no thread {thread}").into())
    }

    pub fn stack_trace(&mut self, given: StackTraceArguments) -> Answer<StackTraceResponse> {
        self.require_stop()?;
        let frames = self.frames_of(given.thread_id)?;
        let count = given.levels.filter(|&it| it > 0).map_or(usize::MAX, |it| it as usize);
        let page = frames.iter().skip(given.start_frame.unwrap_or(0) as usize).take(count);
        // A deep recursion is at the same few statements again and again.
        let mut locations = FxHashMap::default();
        let describe = |&id: &FrameId| {
            let frame = self.session.describe_frame(id);
            let top = if id.task == 0 { "the top level" } else { "the task's body" };
            let mut name = frame.function.unwrap_or(top.into());
            if let Some(dropped) = frame.replaces {
                name += &format!(" (a tail call has dropped {dropped})");
            }
            let location = locations.entry(frame.statement);
            let location = location.or_insert_with(|| self.locate(frame.statement)).as_ref();
            StackFrame {
                id: self.handles.number(Handle::Frame(id)).into(),
                name,
                source: location.map(|it| it.source.clone()),
                line: location.map_or(0, |it| it.line),
                column: location.map_or(0, |it| it.column),
                end_line: location.map(|it| it.end_line),
                end_column: location.map(|it| it.end_column),
                can_restart: None,
                instruction_pointer_reference: None,
                module_id: None,
                presentation_hint: None,
            }
        };
        let stack_frames = page.map(describe).collect();
        Ok(StackTraceResponse { stack_frames, total_frames: Some(frames.len() as u64) })
    }

    pub fn source(&mut self, given: SourceArguments) -> Answer<SourceResponse> {
        let start = given.source_reference;
        let file = self.session.file_of(Span::new(start, start));
        let file = file.filter(|it| it.span().start == start).ok_or("there is no such source")?;
        Ok(SourceResponse { content: file.text().into(), mime_type: None })
    }

    pub fn locate(&mut self, span: Span) -> Option<Location> {
        self.session.file_of(span).map(|file| self.client.locate(&file, span))
    }
}
