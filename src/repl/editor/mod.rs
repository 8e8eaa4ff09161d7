//! The line editor, which holds a whole input in one buffer.
//!
//! rustyline edits and draws that, but it does not read the terminal: it would take whatever has
//! arrived, and drop that at Ctrl-C or a bad byte. The [`keyboard`] reads it, and hands it on through
//! the [`feed`] a key at a time.

mod assist;
mod bridge;
mod complete;
mod context;
mod draft;
mod feed;
mod indenter;
mod keyboard;
mod keys;
mod search;
pub mod typeahead;

use std::io;

use rustyline::error::ReadlineError;
use rustyline::history::MemHistory;
use rustyline::{ColorMode, CompletionType, Config, Event, EventHandler};

use super::history::{History, MOST_ENTRIES};
use super::lines::{Line, continuation};
use crate::console;
use crate::session::Session;
use crate::source::{Colour, Message};
use assist::Assistant;
use bridge::{BAD_BYTE, Bridge, KEYBOARD, SESSION};
pub use context::Context;
use draft::{Draft, Margin};
use feed::Feed;
use keyboard::Keyboard;
use keys::Ending;
use typeahead::Queue;

pub struct Editor {
    rustyline: rustyline::Editor<Assistant, MemHistory>,
    bridge: Bridge,
    keyboard: Keyboard,
}

impl Editor {
    pub fn new(history: &History, typeahead: Queue) -> rustyline::Result<Editor> {
        let keyboard = Keyboard::new(typeahead)?;
        let bridge = Bridge::new(Feed::new(keyboard.raw_settings())?);
        let config = Config::builder()
            .max_history_size(MOST_ENTRIES)?
            .completion_type(CompletionType::List)
            // The highlighter draws the margins, so it runs even where it may not colour.
            .color_mode(ColorMode::Forced)
            .build();
        let entries = MemHistory::with_config(&config);
        let mut rustyline = rustyline::Editor::with_history(config, entries)?;
        let colour = console::colour_of(&io::stdout());
        rustyline.set_helper(Some(Assistant::new(bridge.clone(), colour == Colour::Ansi)));
        rustyline.bind_sequence(Event::Any, EventHandler::Conditional(Box::new(bridge.clone())));
        let mut editor = Editor { rustyline, bridge, keyboard };
        history.entries().iter().for_each(|entry| _ = editor.remember(entry));
        Ok(editor)
    }

    /// Gives whether the input differs from the one before.
    pub fn remember(&mut self, input: &str) -> bool {
        let state = &mut *self.bridge.state();
        let is_new = self.rustyline.add_history_entry(state.margin.add_to(input)).unwrap_or(true);
        state.entries.extend(is_new.then(|| input.to_owned()));
        is_new
    }

    /// Reads an input, or the rest of one.
    pub fn edit(
        &mut self,
        prompt: &str,
        context: Context,
        session: &mut Session,
    ) -> io::Result<Line> {
        self.keyboard.take();
        let line = self.read_input(prompt, context, session);
        self.keyboard.give_back();
        self.keyboard.watch_for_interrupt();
        match line {
            Ok(line) => Ok(line),
            Err(ReadlineError::Interrupted | ReadlineError::Signal(_)) => Ok(Line::Cancelled),
            Err(ReadlineError::Eof) => Ok(Line::End),
            Err(ReadlineError::Io(error)) => Err(error),
            Err(other) => Err(io::Error::other(other)),
        }
    }

    fn read_input(
        &mut self,
        prompt: &str,
        context: Context,
        session: &mut Session,
    ) -> rustyline::Result<Line> {
        self.set_margin(Margin(prompt.len()))?;
        self.bridge.state().reset();
        self.bridge.state().typing.context = context;
        let (mut text, mut ending) = self.read_screenful(prompt, session)?;
        while ending == Ending::NotYet {
            let more;
            (more, ending) = self.read_screenful(&continuation(prompt.len()), session)?;
            text.extend(["\n", &more]);
        }
        if self.bridge.state().has_bad_byte && text.contains(char::REPLACEMENT_CHARACTER) {
            console::warn(
                Message::new(BAD_BYTE).help("set the terminal to UTF-8, or convert the text"),
            );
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
        session: &mut Session,
    ) -> rustyline::Result<(String, Ending)> {
        let mut draft = Draft::default();
        if let typing = &mut self.bridge.state().typing
            && !typing.context.earlier.is_empty()
        {
            typing.indenter.offer_to(&mut draft, &typing.context);
        }
        let _plugged = self.bridge.feed.plug_in()?;
        let read = || self.rustyline.readline_with_initial(prompt, (&draft.text, ""));
        let buffer = SESSION.set(session, || KEYBOARD.set(&mut self.keyboard, read))?;
        let (draft, state) = (Draft::of_buffer(&buffer, buffer.len()), &mut *self.bridge.state());
        let ending = state.ending.take().unwrap_or_else(|| state.typing.ending(&draft, session));
        state.typing.context.earlier = state.typing.context.code_with(&draft.text);
        Ok((draft.text, ending))
    }

    /// The prompt's width changes with the language, and what is recalled must line up with it.
    fn set_margin(&mut self, margin: Margin) -> rustyline::Result<()> {
        let state = &mut *self.bridge.state();
        if std::mem::replace(&mut state.margin, margin) != margin {
            self.rustyline.clear_history()?;
            for entry in &state.entries {
                self.rustyline.add_history_entry(margin.add_to(entry))?;
            }
        }
        Ok(())
    }
}
