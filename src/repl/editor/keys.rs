//! What each key does to an input of several lines.
//!
//! Most keys are left to rustyline. Those that are not either indent, or would run into a margin,
//! or may end the input.

use rustyline::{CharSearch, Cmd, KeyCode, KeyEvent, Modifiers, Movement};

use super::context::Context;
use super::draft::{Draft, FILLER};
use super::indenter::{Indenter, Pace};
use crate::lang::Completeness;
use crate::repl::commands;
use crate::repl::judge::Judge;
use crate::session::{Session, is_blank};

/// The state of one input's typing.
#[derive(Default)]
pub struct Typing {
    pub context: Context,
    pub indenter: Indenter,
    /// Which entry of the history is in the editor. One past the last is the new input.
    pub entry: usize,
    /// Whether that is an earlier input, and not the new one.
    pub is_recalled: bool,
    /// The entry to which a key has added a line. Any other came whole.
    pub extended: Option<usize>,
    pace: Pace,
    has_pasted_lines: bool,
}

pub enum Reaction {
    /// Whatever rustyline does with the key.
    Usual,
    Do(Cmd),
    Become(Draft),
    End(Ending),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ending {
    /// The input is all there, or is to run as it is.
    Here,
    /// The last line begins another input.
    BeforeLastLine,
    /// It holds commands, and is to be taken line by line.
    Transcript,
    /// The input goes on, but these lines leave the editor.
    NotYet,
    /// There is no input, and will be no more.
    Leave,
}

/// What is around a draft when a key is pressed.
pub struct Scene<'a> {
    pub session: &'a mut Session,
    pub hint: Option<&'a str>,
    /// One more line would not fit on the screen, where rustyline could not draw it.
    pub is_full: bool,
}

impl Typing {
    /// The next key did not come with those before it.
    pub fn note_pause(&mut self, draft: &Draft) {
        if !draft.text.is_empty() {
            self.pace = Pace::Typed;
        }
    }

    pub fn paste(&mut self, text: &str, mut draft: Draft) -> Draft {
        self.has_pasted_lines |= text.contains('\n');
        self.indenter.paste(text, &mut draft, &self.context);
        draft
    }

    pub fn press(&mut self, key: KeyEvent, mut draft: Draft, scene: Scene) -> Reaction {
        use {KeyCode as K, Modifiers as M};
        let (line, is_at_end) = (draft.line(), draft.cursor == draft.text.len());
        let (indenter, context) = (&mut self.indenter, &self.context);
        match (key.0, key.1) {
            (K::Enter, M::NONE) | (K::Char('J'), M::CTRL) => return self.enter(draft, scene),
            (K::Enter, M::ALT) | (K::Char('J'), M::CTRL_ALT) => return self.add_line(draft),
            (K::Char('D'), M::CTRL) if is_at_end && draft.is_on_blank_line() => {
                let has_code = !is_blank(&context.code_with(&draft.text));
                return Reaction::End(if has_code { Ending::Here } else { Ending::Leave });
            }
            (K::Char(character), M::NONE) => {
                indenter.type_in(&character.to_string(), self.pace, &mut draft, context)
            }
            (K::Tab, M::NONE) if draft.is_in_indentation() => {
                indenter.type_in("\t", self.pace, &mut draft, context)
            }
            (K::Right, M::NONE) if let (Some(hint), true) = (scene.hint, is_at_end) => {
                indenter.type_in(hint, self.pace, &mut draft, context)
            }
            (K::Backspace | K::BackTab, M::NONE)
                if draft.is_in_indentation() && draft.cursor > line.start =>
            {
                indenter.step_back(&mut draft, context)
            }
            _ => {
                indenter.withdraw_offer();
                return across_margin(key, draft);
            }
        }
        Reaction::Become(draft)
    }

    fn enter(&mut self, mut draft: Draft, scene: Scene) -> Reaction {
        let is_on_last_line = draft.is_on_last_line();
        match self.ending(&draft, scene.session) {
            Ending::NotYet if !(scene.is_full && is_on_last_line) => {
                if is_on_last_line {
                    draft.cursor = draft.text.len();
                }
                self.add_line(draft)
            }
            ending => Reaction::End(ending),
        }
    }

    fn add_line(&mut self, mut draft: Draft) -> Reaction {
        self.extended = Some(self.entry);
        self.indenter.add_line(&mut draft, &self.context);
        Reaction::Become(draft)
    }

    /// Whether Enter ends the input.
    pub fn ending(&self, draft: &Draft, session: &mut Session) -> Ending {
        let (text, mut judge) = (&draft.text, Judge { session, fixed: self.context.fixed });
        let (code, is_all) = (self.context.code_with(text), self.context.earlier.is_empty());
        let is_typed = self.extended == Some(self.entry) || !is_all;
        if let Some((above, last)) = code.rsplit_once('\n')
            && is_typed
            && draft.is_on_last_line()
        {
            let language = judge.language_of(above);
            let state = judge.session.completeness(language, above);
            if judge.begins_another_input(language, state, last) {
                return Ending::BeforeLastLine;
            }
            // Two blank lines are a typist's way out of an input that will not end.
            let gives_up = above.rsplit('\n').next().is_some_and(is_blank);
            if is_blank(last) && (state == Completeness::Open || gives_up) {
                return Ending::Here;
            }
        }
        if is_all {
            let takes_code = commands::start_of_code(text).is_some();
            let mut lines = text.lines().skip(usize::from(takes_code && !self.has_pasted_lines));
            if text.contains('\n') && lines.any(commands::is_known) {
                return Ending::Transcript;
            }
            if is_blank(text) || commands::is_command(text) && !takes_code {
                return Ending::Here;
            }
        }
        match judge.completeness_of_whole(&code) {
            Completeness::Complete
                if is_typed && judge.completeness(&code) == Completeness::Open =>
            {
                Ending::NotYet
            }
            Completeness::Complete => Ending::Here,
            Completeness::Open | Completeness::Unfinished => Ending::NotYet,
        }
    }
}

/// To these keys a line end and the margin after it are one character.
fn across_margin(key: KeyEvent, mut draft: Draft) -> Reaction {
    use {KeyCode as K, Modifiers as M};
    let (line, at) = (draft.line(), draft.cursor);
    let has_margin = line.start > 0;
    let after_margin = has_margin && at == line.start;
    let before_margin = !draft.is_on_last_line() && at == line.end;
    match (key.0, key.1) {
        (K::Left, M::NONE) | (K::Char('B'), M::CTRL) if after_margin => draft.cursor -= 1,
        (K::Right, M::NONE) | (K::Char('F'), M::CTRL) if before_margin => draft.cursor += 1,
        (K::Home, M::NONE) | (K::Char('A'), M::CTRL) => draft.cursor = line.start,
        (K::Backspace, M::NONE) | (K::Char('U'), M::CTRL) if after_margin => {
            draft.replace(at - 1..at, "")
        }
        (K::Delete, M::NONE) | (K::Char('D' | 'K'), M::CTRL) if before_margin => {
            draft.replace(at..at + 1, "")
        }
        (K::Char('U'), M::CTRL) if has_margin => {
            let to_margin = Movement::ViCharSearch(1, CharSearch::BackwardAfter(FILLER));
            return Reaction::Do(Cmd::Kill(to_margin));
        }
        (K::Char('T'), M::CTRL)
            if before_margin || has_margin && draft.text[line.start..at].chars().count() < 2 =>
        {
            return Reaction::Do(Cmd::Noop);
        }
        _ => return Reaction::Usual,
    }
    Reaction::Become(draft)
}
