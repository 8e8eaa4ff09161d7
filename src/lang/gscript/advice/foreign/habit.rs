//! One habit from another language, and the one finding that all those of a line make.

use super::line::Line;
use crate::lang::syntax::abridge;
use crate::source::{Diagnostic, Edit, Message, Span};

const LONGEST_REWRITING: usize = 120;

pub struct Habit {
    span: Span,
    problem: String,
    advice: Vec<String>,
    edits: Vec<Edit>,
    is_certain: bool,
}

impl Habit {
    pub fn new(span: Span, problem: impl Into<String>) -> Habit {
        Habit {
            span,
            problem: problem.into(),
            advice: Vec::new(),
            edits: Vec::new(),
            is_certain: true,
        }
    }

    pub fn advise(mut self, advice: impl Into<String>) -> Habit {
        self.advice.push(advice.into());
        self
    }

    pub fn edit(mut self, span: Span, replacement: impl Into<String>) -> Habit {
        self.edits.push(Edit { span, replacement: replacement.into() });
        self
    }

    /// Its edits show what to write, but are not the whole mend, or not the only one.
    pub fn doubtful_if(mut self, is_doubtful: bool) -> Habit {
        self.is_certain &= !is_doubtful;
        self
    }

    pub fn has_replaced(&self, span: Span) -> bool {
        self.edits.iter().any(|edit| edit.span.contains(span))
    }

    /// The first habit heads the finding, which shows the line with all of them mended.
    pub fn combine(habits: Vec<Habit>, line: &Line) -> Option<Diagnostic> {
        let first = habits.first()?;
        let mut message = Message::new(&first.problem);
        for habit in &habits {
            if habit.problem != first.problem && !message.notes.contains(&habit.problem) {
                message.notes.push(habit.problem.clone());
            }
            let news = habit.advice.iter().filter(|it| !message.help.contains(it));
            message.help.extend(news.cloned().collect::<Vec<_>>());
        }
        let mut edits: Vec<Edit> = habits.iter().flat_map(|it| it.edits.clone()).collect();
        edits.sort_by_key(|edit| edit.span);
        let is_whole = habits.iter().all(|habit| !habit.edits.is_empty())
            && edits.windows(2).all(|pair| pair[0].span.end <= pair[1].span.start);
        if is_whole {
            let own = edits.iter().filter(|edit| !edit.replacement.ends_with('\n'));
            let mended = line.rewritten(&own.collect::<Vec<_>>());
            let advice = mended.map(|it| format!("write `{}`", abridge(&it, LONGEST_REWRITING)));
            message.help.extend(advice);
            if habits.iter().all(|habit| habit.is_certain) {
                message.edits = edits;
            }
        }
        Some(message.warning_at(first.span))
    }
}
