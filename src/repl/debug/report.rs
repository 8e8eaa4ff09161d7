//! Shows where a program has stopped: the statement, the calls that led there, and the source around it.

use unicode_width::UnicodeWidthStr;

use crate::console;
use crate::repl::Repl;
use crate::repl::commands::refusal;
use crate::session::Error;
use crate::session::debug::{Change, Event, FrameId, Target};
use crate::source::{Message, SourceFile, Span, abridge};

/// `:list` shows this many lines on each side.
const CONTEXT_LINES: usize = 5;
const LONGEST_LINE: usize = 160;
/// `:where` shows this many frames at each end of a deep task, and beside the chosen one.
const END_FRAMES: usize = 8;
const MOST_TASKS: usize = 20;
/// Two long values are shown from a little before their first difference.
const LONGEST_VALUE: usize = 100;

impl Repl<'_> {
    pub(super) fn report_stop(&mut self, event: &Event) -> Result<(), Error> {
        self.report_notices();
        let heading = match event {
            Event::Step => "Stopped".to_owned(),
            Event::Paused => "Interrupted".to_owned(),
            Event::Failed(_) => "Stopped by that error".to_owned(),
            Event::Breakpoint(number) => format!("Breakpoint {number}"),
            Event::Returned(value) => format!("The call gave {value}.\nStopped"),
            Event::Changed(changes) => changes.iter().map(describe).collect::<String>() + "Changed",
            Event::ConditionFailed(number, error) => {
                self.print("")?;
                console::report(error);
                format!("The condition of breakpoint {number} has failed.\nStopped")
            }
        };
        self.report_frame(&heading)
    }

    /// Says where the chosen frame is, and shows that line.
    pub(super) fn report_frame(&mut self, heading: &str) -> Result<(), Error> {
        let id = self.session.chosen_frame().expect("it has stopped");
        let frame = self.session.describe_frame(id);
        let function = frame.function.map(|name| format!(", in `{name}`")).unwrap_or_default();
        let task = if self.session.tasks().len() > 1 || id.task > 0 {
            format!(", in task {}", id.task)
        } else {
            String::new()
        };
        let line = self.line_of(frame.statement);
        let source =
            self.session.file_of(frame.statement).map(|file| excerpt(&file, frame.statement));
        self.print(&format!("{heading} at {line}{function}{task}\n{}", source.unwrap_or_default()))
    }

    /// `FILE:LINE`
    pub(super) fn line_of(&mut self, span: Span) -> String {
        let file = self.session.file_of(span);
        file.map(|file| format!("{}:{}", file.name(), file.line_of(span))).unwrap_or_default()
    }

    fn calls_of(&mut self, task: usize, indent: &str) -> String {
        let (frames, chosen) = (self.session.frames(task), self.session.chosen_frame());
        let position = frames.iter().position(|&it| Some(it) == chosen);
        let is_shown = |&(index, _): &(usize, &FrameId)| {
            let is_near = position.is_some_and(|it| it.abs_diff(index) <= 1);
            index < END_FRAMES || index + END_FRAMES >= frames.len() || is_near
        };
        let (mut text, mut next) = (String::new(), 0);
        for (index, &id) in frames.iter().enumerate().filter(is_shown) {
            if index > std::mem::replace(&mut next, index + 1) {
                text += &format!("{indent}  …\n");
            }
            let frame = self.session.describe_frame(id);
            let (arrow, line) =
                (if Some(id) == chosen { '>' } else { ' ' }, self.line_of(frame.statement));
            let top = if task == 0 { "the top level" } else { "the task's body" };
            let name = frame.function.map_or(top.to_owned(), |name| format!("`{name}`"));
            text += &format!("{indent}{arrow} #{index} {name} at {line}\n");
            if let Some(dropped) = frame.replaces {
                text +=
                    &format!("{indent}     (a tail call has dropped the frame of `{dropped}`)\n");
            }
        }
        text
    }
}

pub(in crate::repl) fn backtrace(repl: &mut Repl, _: &str) -> Result<(), Error> {
    repl.require_stop()?;
    let (tasks, mut text) = (repl.session.tasks(), String::new());
    if let [only] = &tasks[..]
        && only.number == Some(0)
    {
        text = repl.calls_of(0, "");
        return repl.print(&text);
    }
    let chosen = repl.session.chosen_frame().map(|frame| frame.task);
    let shown =
        tasks.iter().enumerate().filter(|(index, it)| *index < MOST_TASKS || it.number == chosen);
    let shown: Vec<_> = shown.collect();
    for &(index, task) in &shown {
        text += &match task.number {
            Some(number) => {
                let state = if index == 0 { "is running" } else { "is waiting" };
                format!("Task {number} {state}:\n{}", repl.calls_of(number, "  "))
            }
            None => format!("The task at {} has not started.\n", repl.line_of(task.span)),
        };
    }
    if tasks.len() > shown.len() {
        text += &format!("There are {} more tasks.\n", tasks.len() - shown.len());
    }
    repl.print(&text)
}

pub(in crate::repl) fn list(repl: &mut Repl, place: &str) -> Result<(), Error> {
    let here =
        repl.session.chosen_frame().map(|frame| repl.session.describe_frame(frame).statement);
    let (file, middle) = match (place.is_empty(), here) {
        (true, _) => {
            let file = repl.current_file()?;
            let line = here.map_or(1, |span| file.line_of(span));
            (Some(file), line)
        }
        (false, _) => match repl.target(place)? {
            Target::Line { file, line } => (repl.session.files_named(&file).pop(), line),
            Target::Function(name) => {
                let span = repl.session.place_of_function(&name);
                let file = span.and_then(|span| repl.session.file_of(span));
                let line = file.as_ref().zip(span).map_or(1, |(file, span)| file.line_of(span));
                (file, line + CONTEXT_LINES - 1)
            }
        },
    };
    let file =
        file.ok_or_else(|| refusal(Message::new(format!("`{place}` is nowhere in this session"))))?;
    let line_in_file = |span: Span| file.span().contains(span).then(|| file.line_of(span));
    let breakpoints = repl.session.breakpoints().iter().filter_map(|it| line_in_file(it.place?));
    let (breakpoints, here): (Vec<usize>, _) = (breakpoints.collect(), here.and_then(line_in_file));
    let last = file.text().lines().count().min(middle.saturating_add(CONTEXT_LINES)).max(1);
    let width = last.to_string().len();
    let row = |number: usize| {
        let arrow = if here == Some(number) { '>' } else { ' ' };
        let dot = if breakpoints.contains(&number) { '*' } else { ' ' };
        let row = format!(
            "{arrow}{dot} {number:width$} | {}",
            abridge(&spaced(file.line(number)), LONGEST_LINE)
        );
        row.trim_end().to_owned() + "\n"
    };
    repl.print(
        &(middle.min(last).saturating_sub(CONTEXT_LINES).max(1)..=last)
            .map(row)
            .collect::<String>(),
    )
}

/// A statement's first line. It is marked if the line has other code before it.
fn excerpt(file: &SourceFile, statement: Span) -> String {
    let number = file.line_of(statement);
    let (line, own) = (file.line_range(number), file.range(statement));
    let (text, end) = (file.text(), own.end.min(line.end));
    let start = text.ceil_char_boundary(line.start.max(own.start.saturating_sub(LONGEST_LINE / 2)));
    let cut = if start > line.start { "…" } else { "" };
    let (before, rest) =
        (format!("{cut}{}", spaced(&text[start..own.start])), &text[own.start..line.end]);
    let shown = spaced(&abridge(rest, LONGEST_LINE));
    let mut excerpt = format!("{number} | {before}{}\n", shown.trim_end());
    let is_alone = before.trim().is_empty();
    if !is_alone {
        let (margin, gap) = (number.to_string().len(), before.width());
        let marks = "^".repeat(abridge(&text[own.start..end], LONGEST_LINE / 2).width().max(1));
        excerpt += &format!("{:margin$} | {:gap$}{marks}\n", "", "");
    }
    excerpt
}

fn spaced(text: &str) -> String {
    text.replace('\t', "    ")
}

fn describe(Change { number, name, before, after }: &Change) -> String {
    let [old, new] = [before, after].map(|it| it.as_deref().unwrap_or_default());
    let shared = old.chars().zip(new.chars()).take_while(|(a, b)| a == b).count();
    let skipped = if shared < LONGEST_VALUE / 2 { 0 } else { shared - LONGEST_VALUE / 5 };
    let part = |text: &str| {
        let rest: String = text.chars().skip(skipped).collect();
        format!("{}{}", if skipped > 0 { "…" } else { "" }, abridge(&rest, LONGEST_VALUE))
    };
    let change = match (before, after) {
        _ if old == new => {
            format!("has changed, further in than is shown: {}", abridge(new, LONGEST_VALUE))
        }
        (None, _) => format!("had no value, and is now {}", part(new)),
        (_, None) => format!("was {}, and now has no value", part(old)),
        _ => format!("was {}, and is now {}", part(old), part(new)),
    };
    format!("Watch {number}: `{name}` {change}.\n")
}
