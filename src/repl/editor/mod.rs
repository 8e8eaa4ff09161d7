//! The line editor, which holds a whole input in one buffer.
//!
//! rustyline reads whatever has arrived, so keys that were sent at once wait in its own buffer.
//! They may be a program's input, and it gives them up only as lines. So
//! [`Editor::take_typed_ahead`] runs it unseen until it has no more.

mod assist;
mod bridge;
mod complete;
mod context;
mod draft;
mod indenter;
mod keys;
mod unseen;

use std::io;

use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{ColorMode, CompletionType, Config, Event, EventHandler};

use super::history::{History, MOST_ENTRIES};
use super::lines::{Line, continuation};
use crate::console;
use crate::session::Session;
use crate::source::Colour;
use assist::Assistant;
use bridge::{Bridge, SESSION, State};
pub use context::Context;
use draft::{Draft, Margin};
use keys::Ending;
use unseen::Unseen;

pub struct Editor {
    rustyline: rustyline::Editor<Assistant, MemHistory>,
    bridge: Bridge,
    /// The one that the history's entries have.
    margin: Margin,
    may_hold_keys: bool,
}

impl Editor {
    pub fn new(history: &History) -> rustyline::Result<Editor> {
        let config = Config::builder()
            .max_history_size(MOST_ENTRIES)?
            .completion_type(CompletionType::List)
            .completion_show_all_if_ambiguous(true)
            // The highlighter draws the margins, so it runs even where it may not colour.
            .color_mode(ColorMode::Forced)
            .build();
        let entries = MemHistory::with_config(&config);
        let mut rustyline = rustyline::Editor::with_history(config, entries)?;
        let (bridge, colour) = (Bridge::default(), console::colour_of(&io::stdout()));
        rustyline.set_helper(Some(Assistant::new(bridge.clone(), colour == Colour::Ansi)));
        rustyline.bind_sequence(Event::Any, EventHandler::Conditional(Box::new(bridge.clone())));
        for entry in history.entries() {
            rustyline.add_history_entry(entry)?;
        }
        Ok(Editor { rustyline, bridge, margin: Margin::default(), may_hold_keys: false })
    }

    /// Gives whether the input differs from the one before.
    pub fn remember(&mut self, input: &str) -> bool {
        self.rustyline.add_history_entry(self.margin.add_to(input)).unwrap_or(true)
    }

    /// Reads an input, or the rest of one. `begun` has been typed already.
    pub fn edit(
        &mut self,
        prompt: &str,
        begun: &str,
        context: Context,
        session: &mut Session,
    ) -> io::Result<Line> {
        self.may_hold_keys = true;
        match self.read_input(prompt, begun, context, session) {
            Ok(line) => Ok(line),
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => Ok(Line::Cancelled),
            Err(ReadlineError::Eof) => Ok(Line::End),
            Err(ReadlineError::Io(error)) => Err(error),
            Err(other) => Err(io::Error::other(other)),
        }
    }

    /// What has been typed since the last input was read. It never waits.
    pub fn take_typed_ahead(&mut self) -> String {
        let mut typed = String::new();
        if std::mem::take(&mut self.may_hold_keys)
            && let Ok(_unseen) = Unseen::begin()
        {
            while let Ok(line) = self.rustyline.readline("") {
                typed.extend([&line, "\n"]);
            }
            typed.extend(self.rustyline.helper().map(|it| it.latest_line.take()));
        }
        Margin::remove_from(&typed)
    }

    fn read_input(
        &mut self,
        prompt: &str,
        begun: &str,
        context: Context,
        session: &mut Session,
    ) -> rustyline::Result<Line> {
        self.set_margin(Margin(prompt.len()))?;
        *self.bridge.state() = State { margin: self.margin, ..State::default() };
        self.bridge.state().typing.context = context;
        let (mut text, mut ending) = self.read_screenful(prompt, begun, session)?;
        while ending == Ending::NotYet {
            let more;
            (more, ending) = self.read_screenful(&continuation(prompt.len()), "", session)?;
            text.extend(["\n", &more]);
        }
        Ok(match (ending, text.rsplit_once('\n')) {
            (Ending::Leave, _) => Line::End,
            (Ending::Transcript, _) | (Ending::BeforeLastLine, None) => Line::Text(text),
            (Ending::BeforeLastLine, Some((above, last))) => {
                Line::Rest { text: above.to_owned(), next: Some(last.to_owned()) }
            }
            _ => Line::Rest { text, next: None },
        })
    }

    /// Reads until the input ends or outgrows the screen.
    fn read_screenful(
        &mut self,
        prompt: &str,
        begun: &str,
        session: &mut Session,
    ) -> rustyline::Result<(String, Ending)> {
        let mut draft = Draft { text: begun.to_owned(), cursor: begun.len() };
        if let typing = &mut self.bridge.state().typing
            && begun.is_empty()
            && !typing.context.earlier.is_empty()
        {
            typing.indenter.offer_to(&mut draft, &typing.context);
        }
        let read = || self.rustyline.readline_with_initial(prompt, (&draft.text, ""));
        let buffer = SESSION.set(session, read)?;
        let (draft, state) = (Draft::of_buffer(&buffer, buffer.len()), &mut *self.bridge.state());
        // The Enter that ends a search of the history is rustyline's own.
        let ending = state.ending.take().unwrap_or_else(|| state.typing.ending(&draft, session));
        state.typing.context.earlier = state.typing.context.code_with(&draft.text);
        Ok((draft.text, ending))
    }

    /// The prompt's width changes with the language, and what is recalled must line up with it.
    fn set_margin(&mut self, margin: Margin) -> rustyline::Result<()> {
        if std::mem::replace(&mut self.margin, margin) != margin {
            let entries = self.rustyline.history().into_iter();
            let entries: Vec<_> = entries.map(|entry| Margin::remove_from(entry)).collect();
            self.rustyline.clear_history()?;
            entries.iter().for_each(|entry| _ = self.remember(entry));
        }
        Ok(())
    }
}
