//! Joins [`Typing`] to rustyline.
//!
//! rustyline asks a key's handler for one command, and none of its commands can change the text
//! and place the cursor at will. Its completer can. So a handler that wants a new draft leaves it
//! here and asks for a completion, which [`super::assist`] answers with that draft.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Instant;

use rustyline::{Cmd, ConditionalEventHandler, Event, EventContext, KeyCode, RepeatCount};
use scoped_tls_hkt::scoped_thread_local;
use unicode_width::UnicodeWidthStr;

use super::draft::{Draft, Margin};
use super::keys::{Ending, Reaction, Scene, Typing};
use crate::repl::screen::Screen;
use crate::session::Session;

// A handler must be `Send` and `'static`, so it cannot hold the session that it has to ask.
scoped_thread_local!(pub static mut SESSION: Session);

/// Clones share one state.
#[derive(Clone, Default)]
pub struct Bridge(Arc<Mutex<State>>);

#[derive(Default)]
pub struct State {
    pub typing: Typing,
    pub margin: Margin,
    /// What the next completion puts in the buffer.
    pub next_draft: Option<Draft>,
    pub ending: Option<Ending>,
    /// rustyline shows a prompt of its own, as for Ctrl-R, and the next key is for that.
    pub is_searching: bool,
}

impl Bridge {
    pub fn state(&self) -> MutexGuard<'_, State> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl ConditionalEventHandler for Bridge {
    fn handle(&self, event: &Event, _: RepeatCount, _: bool, editor: &EventContext) -> Option<Cmd> {
        let (key, state) = (*event.get(0)?, &mut *self.state());
        if !SESSION.is_set() {
            // These keys were typed ahead, perhaps for a program to read.
            return (key.0 == KeyCode::Tab).then(|| Cmd::Insert(1, "\t".into()));
        }
        if std::mem::take(&mut state.is_searching) {
            return None;
        }
        if state.typing.collects(key) {
            return Some(Cmd::Noop);
        }
        let (buffer, at) = (editor.line(), editor.pos());
        let reaction = SESSION.with(|session| {
            let scene = Scene { session, hint: editor.hint_text(), is_full: fills_screen(buffer) };
            state.typing.press(key, Draft::of_buffer(buffer, at), scene)
        });
        state.typing.idle_since = Some(Instant::now());
        match reaction {
            Reaction::Usual => None,
            Reaction::Do(command) => Some(command),
            Reaction::End(ending) => {
                state.ending = Some(ending);
                Some(Cmd::AcceptLine)
            }
            Reaction::Become(draft) => {
                // rustyline can undo a run of plain insertions as one, and draws them faster.
                if let KeyCode::Char(typed) = key.0
                    && let before = format!("{}{typed}", &buffer[..at])
                    && state.margin.around(&draft) == (before.clone() + &buffer[at..], before.len())
                {
                    return None;
                }
                state.next_draft = Some(draft);
                Some(Cmd::Complete)
            }
        }
    }
}

fn fills_screen(buffer: &str) -> bool {
    let Screen { columns, rows } = Screen::now().unwrap_or_default();
    // The first line's prompt may take a row more, and so may the next line.
    buffer.split('\n').map(|line| line.width() / columns + 1).sum::<usize>() + 2 > rows
}
