//! Joins the [`Keyboard`] and [`Typing`] to rustyline, through its handler for keys.
//!
//! A handler gives one command, and none of rustyline's can change the text and place the cursor as
//! one step that can be undone. Its completer can. So a handler that wants a new draft leaves it here
//! and asks for a completion, which [`super::assist`] answers with that draft.

use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use rustyline::{
    Cmd, ConditionalEventHandler, Event, EventContext, KeyCode, KeyEvent, Modifiers, Movement,
    RepeatCount,
};
use scoped_tls_hkt::scoped_thread_local;

use super::draft::{Draft, Margin};
use super::feed::{Feed, TICK};
use super::keyboard::{Arrival, Keyboard};
use super::keys::{Ending, Reaction, Scene, Typing};
use super::search::{Direction, Search};
use crate::repl::screen::{Screen, cut};
use crate::session::Session;
use crate::source::unify_line_ends;

// A handler must be `Send` and `'static`, so it cannot hold these.
scoped_thread_local!(pub static mut SESSION: Session);
scoped_thread_local!(pub static mut KEYBOARD: Keyboard);

pub const BAD_BYTE: &str = "a byte that is not UTF-8 has become \u{FFFD}";

/// Clones share one state.
#[derive(Clone)]
pub struct Bridge {
    state: Arc<Mutex<EditorState>>,
    pub feed: Arc<Feed>,
}

#[derive(Default)]
pub struct EditorState {
    pub typing: Typing,
    pub margin: Margin,
    /// The history, without margins.
    pub entries: Vec<String>,
    /// What the next completion puts in the buffer.
    pub next_draft: Option<Draft>,
    pub ending: Option<Ending>,
    /// Lines to show under the input, until the next key.
    pub note: Option<String>,
    pub has_bad_byte: bool,
    search: Option<Search>,
    /// The screen may show what is no longer so.
    is_stale: bool,
}

impl Bridge {
    pub fn new(feed: Feed) -> Bridge {
        Bridge { state: Arc::default(), feed: Arc::new(feed) }
    }

    pub fn state(&self) -> MutexGuard<'_, EditorState> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

impl ConditionalEventHandler for Bridge {
    fn handle(&self, event: &Event, _: RepeatCount, _: bool, editor: &EventContext) -> Option<Cmd> {
        let (key, state) = (*event.get(0)?, &mut *self.state());
        if key.0 != KeyCode::Char(TICK) {
            return state.press(key, editor);
        }
        let (command, key) = KEYBOARD.with(|keyboard| state.tick(keyboard, editor));
        Some(if self.feed.send(&key).is_ok() { command } else { state.end(Ending::Leave) })
    }
}

impl EditorState {
    /// Makes ready for a new input.
    pub fn reset(&mut self) {
        *self = EditorState {
            margin: self.margin,
            entries: std::mem::take(&mut self.entries),
            ..EditorState::default()
        };
    }

    /// The last key has been acted on and drawn. Gives a command, and the key to send after it.
    fn tick(&mut self, keyboard: &mut Keyboard, editor: &EventContext) -> (Cmd, String) {
        let (buffer, at) = (editor.line(), editor.pos());
        if !is_on_screen(buffer, at) {
            self.is_stale = true;
            return (Cmd::Move(Movement::LineDown(1)), String::new());
        }
        if std::mem::take(&mut self.is_stale) {
            return (Cmd::Repaint, String::new());
        }
        let (arrival, draft) = (keyboard.next(self.search.is_some()), Draft::of_buffer(buffer, at));
        if std::mem::take(&mut keyboard.has_paused) {
            self.typing.note_pause(&draft);
        }
        if !matches!(arrival, Arrival::Resize) {
            let note =
                std::mem::take(&mut keyboard.has_met_bad_byte).then(|| format!("({BAD_BYTE})"));
            self.has_bad_byte |= note.is_some();
            self.is_stale = std::mem::replace(&mut self.note, note) != self.note;
        }
        let command = match (arrival, &mut self.search) {
            (Arrival::Key(key), _) => return (Cmd::Noop, key),
            (Arrival::Escape, _) => return (Cmd::Noop, "\x07".into()),
            (Arrival::Paste(text), Some(search)) => {
                let text = unify_line_ends(&text);
                let found = search.change(|it| *it += text.trim_end_matches('\n'), &self.entries);
                self.show_search(found.unwrap_or(draft))
            }
            (Arrival::Paste(text), None) => {
                let draft = self.typing.paste(&unify_line_ends(&text), draft);
                self.turn_into(draft)
            }
            (Arrival::Resize, _) => Cmd::Noop,
            (Arrival::Signal, _) => Cmd::Interrupt,
            (Arrival::End, _) => {
                self.ending = Some(Ending::Leave);
                Cmd::AcceptLine
            }
        };
        (command, String::new())
    }

    fn press(&mut self, key: KeyEvent, editor: &EventContext) -> Option<Cmd> {
        let (buffer, at) = (editor.line(), editor.pos());
        let draft = Draft::of_buffer(buffer, at);
        if let Some(command) = self.press_in_search(key, &draft) {
            return Some(command);
        }
        // Lines that have scrolled off the screen cannot be changed, so Up stops below them.
        if key == KeyEvent(KeyCode::Up, Modifiers::NONE)
            && buffer[..at].rfind('\n').is_some_and(|above| !is_on_screen(buffer, above))
        {
            return Some(if self.typing.is_recalled { Cmd::PreviousHistory } else { Cmd::Noop });
        }
        let reaction = SESSION.with(|session| {
            let scene = Scene { session, hint: editor.hint_text(), is_full: fills_screen(buffer) };
            self.typing.press(key, draft, scene)
        });
        match reaction {
            Reaction::Usual => None,
            Reaction::Do(command) => Some(command),
            Reaction::End(ending) => Some(self.end(ending)),
            Reaction::Become(draft) => {
                // rustyline can undo a run of plain insertions as one, and draws them faster.
                if let KeyCode::Char(typed) = key.0
                    && let before = format!("{}{typed}", &buffer[..at])
                    && self.margin.around(&draft) == (before.clone() + &buffer[at..], before.len())
                {
                    return None;
                }
                Some(self.turn_into(draft))
            }
        }
    }

    /// Any key that a search has no use for ends it, and then does what it usually does.
    fn press_in_search(&mut self, key: KeyEvent, draft: &Draft) -> Option<Cmd> {
        use {KeyCode as K, Modifiers as M};
        let entries = &self.entries;
        let found = match (key.0, key.1, &mut self.search) {
            (K::Char('R' | 'S'), M::CTRL, None) => {
                self.search = Some(Search::new(draft.clone(), entries));
                None
            }
            (K::Char('R'), M::CTRL, Some(it)) => it.go_on(Direction::Back, entries),
            (K::Char('S'), M::CTRL, Some(it)) => it.go_on(Direction::Forward, entries),
            (K::Char(typed), M::NONE, Some(it)) => it.change(|it| it.push(typed), entries),
            (K::Backspace, M::NONE, Some(it)) => it.change(|it| _ = it.pop(), entries),
            (K::Char('G'), M::CTRL, Some(_)) => {
                return self.search.take().map(|it| self.turn_into(it.before));
            }
            _ => {
                self.search = None;
                return None;
            }
        };
        Some(self.show_search(found.unwrap_or_else(|| draft.clone())))
    }

    fn show_search(&mut self, draft: Draft) -> Cmd {
        let columns = Screen::now().unwrap_or_default().columns;
        self.note = self.search.as_ref().map(|it| cut(&it.label(), columns - 1));
        // What is found came whole, as an entry that Up recalls does.
        self.typing.extended = None;
        self.turn_into(draft)
    }

    fn turn_into(&mut self, draft: Draft) -> Cmd {
        (self.next_draft, self.is_stale) = (Some(draft), false);
        Cmd::Complete
    }

    /// The terminal is given back first, so that whoever sees the input end finds it ready.
    fn end(&mut self, ending: Ending) -> Cmd {
        if ending != Ending::NotYet {
            KEYBOARD.with(Keyboard::give_back);
        }
        self.ending = Some(ending);
        Cmd::AcceptLine
    }
}

fn fills_screen(buffer: &str) -> bool {
    let screen = Screen::now().unwrap_or_default();
    // The first line's prompt may take a row more, and so may the next line.
    screen.rows_for(buffer) + 2 > screen.rows
}

/// Whether the line with this place in it can be seen, below any that have scrolled away.
fn is_on_screen(buffer: &str, at: usize) -> bool {
    let below = buffer[at..].split_once('\n').map(|(_, below)| below);
    below.zip(Screen::now()).is_none_or(|(below, screen)| screen.rows_for(below) < screen.rows)
}
