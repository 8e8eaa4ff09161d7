//! Decides whether a mixed expression was meant as code, and words the warning if it was.

use std::ops::Range;

use super::formula::{Reader, level_of};
use super::habit::{Fidelity, Habit, Sighting};
use super::pieces::{Gap, Kind, Piece, reading, value_follows};
use super::{Here, Mood, Scanner, Slip, StandIn, Verdict, WINDOW};
use crate::lang::az::syntax::outline::is_prefix;
use crate::lang::syntax::abridge;
use crate::source::Message;

/// A longer mend would not be read.
const LONGEST_MEND: usize = 300;

/// Some text with habits in it, and the AZ for it.
pub struct Translation<'text> {
    pub place: Range<usize>,
    pub az: String,
    pub habits: Vec<Sighting>,
    pub names: Vec<&'text str>,
    /// No more than its habits allow.
    pub fidelity: Fidelity,
}

impl<'text> Translation<'text> {
    /// Of all that `reader` has read.
    pub fn of(reader: Reader<'_, 'text>, az: String) -> Translation<'text> {
        let is_cut_short = reader.pieces.len() == WINDOW
            || reader.peek().is_some_and(|it| it.gap != Gap::Wide && level_of(it.text).is_some());
        let most = if is_cut_short { Fidelity::Likely } else { Fidelity::Certain };
        Translation {
            place: reader.pieces[0].start..reader.end(),
            az,
            names: reader.names_read(),
            fidelity: reader.habits.iter().map(|it| it.0.fidelity()).fold(most, Ord::min),
            habits: reader.habits,
        }
    }
}

impl<'text> Scanner<'_, 'text> {
    pub(super) fn expression(&mut self, here: Here<'_, 'text>) -> Option<Verdict> {
        let (first, is_awaited) = (here.rest[0], self.awaits_value());
        let is_else = first.text == "N" && self.may_be_else();
        let is_key = self.last == Some('A') && first.kind != Kind::Word;
        if self.mood == Mood::Aside && first.kind != Kind::Letter || is_else || is_key {
            return None;
        }
        let stands_for_value = is_awaited && self.mood == Mood::Code && !here.before.is_empty();
        if !first.has_code() && is_awaited && !stands_for_value {
            return None;
        }
        let mut reader = self.reader(here.rest);
        reader.is_condition = self.last == Some('I');
        reader.is_assigned = self.last == Some('G');
        reader.takes_any_name |= stands_for_value && first.is_next_word();
        let formula = reader.formula()?;
        if reader.habits.is_empty() {
            return Some(Verdict::Sound(reader.at));
        }
        let (read, next) = (&here.rest[..reader.at], reader.peek());
        let mut translation = Translation::of(reader, formula.az);
        let is_meant = match is_awaited {
            true if read.iter().any(Piece::has_code) && first.kind != Kind::Word => true,
            true => next.is_none() && read.len() > 1 || !self.describes_value(&translation, next),
            false => self.is_statement(here, read, next, &translation),
        };
        if !is_meant {
            return Some(Verdict::Remark(read.len()));
        }
        // The operand may start further back, and an `N` that starts a statement may mean else.
        let is_partial = self.last.is_some_and(|it| is_prefix(it) || matches!(it, 'K' | 'Q' | 'U'))
            || is_awaited && here.before.is_empty();
        if is_partial || translation.az.starts_with('N') && !is_awaited {
            translation.fidelity = translation.fidelity.min(Fidelity::Likely);
        }
        Some(Verdict::Slip(self.slip_of(translation, StandIn::Value)))
    }

    fn describes_value(&self, translation: &Translation, next: Option<Piece>) -> bool {
        let is_capitalised = self.text[translation.place.clone()].starts_with(char::is_uppercase);
        next.is_some_and(|it| it.is_next_word())
            || !is_capitalised && value_follows(&self.text[translation.place.end..])
    }

    /// Whether an expression that nothing waits for is more than a formula in a comment.
    fn is_statement(
        &self,
        here: Here,
        read: &[Piece],
        next: Option<Piece>,
        translation: &Translation,
    ) -> bool {
        let has = |habit| translation.habits.iter().any(|it| it.0 == habit);
        let is_remark = read[0].kind == Kind::Symbol && !read[0].has_code()
            || read.len() == 1
            || read[0].text == "not"
            || !read.iter().any(Piece::has_code)
            || next.is_some_and(|it| it.is_next_word());
        let fills_line = here.before.is_empty() && next.is_none_or(|it| it.gap == Gap::Wide);
        let is_call = read[0].kind == Kind::Word && (has(Habit::NamedCall) || has(Habit::BuiltIn));
        let is_code = match read.iter().any(|it| it.kind == Kind::Letter) {
            true => self.mood == Mood::Code,
            false => fills_line && (self.is_foreign || is_call && translation.names.len() <= 1),
        };
        !is_remark && (is_code || next.is_some_and(|it| it.text == "E"))
    }

    /// The warning for a translation that has habits, named after the first that is no name.
    pub(super) fn slip_of(&mut self, translation: Translation<'text>, stand_in: StandIn) -> Slip {
        let order = |(habit, place): &&Sighting| (*habit == Habit::Name, place.start);
        let (habit, place) = translation.habits.iter().min_by_key(order).cloned().expect("it has");
        let mut message = Message::new(habit.complaint(&abridge(&self.text[place.clone()], 40)));
        let written = &self.text[translation.place.clone()];
        let (written, code) = (abridge(written, 60), abridge(&reading(written), 60));
        message = match habit {
            Habit::Minus | Habit::Call => message,
            _ if code.is_empty() => message.note(format!("all of `{written}` is a comment")),
            _ => message.note(format!("`{written}` reads as `{code}`")),
        };
        self.advise(message, place, translation, stand_in)
    }

    /// Adds what to write to a complaint about the text at `place`.
    pub(super) fn advise(
        &mut self,
        mut message: Message,
        place: Range<usize>,
        translation: Translation<'text>,
        stand_in: StandIn,
    ) -> Slip {
        if translation.fidelity > Fidelity::None {
            message = message.help(format!("write `{}`", abridge(&translation.az, LONGEST_MEND)));
        }
        for advice in translation.habits.iter().filter_map(|it| it.0.advice()) {
            if !message.help.iter().any(|given| given == advice) {
                message = message.help(advice);
            }
        }
        translation.names.iter().for_each(|name| self.names.learn(name));
        let kept =
            |name: &&str| Some(format!("`{}` in `{}`", abridge(name, 40), self.names.slot(name)?));
        let kept: Vec<_> = translation.names.iter().filter_map(kept).collect();
        if !kept.is_empty() {
            message = message.help(format!("slots serve as variables: keep {}", kept.join(", ")));
        }
        if translation.fidelity == Fidelity::Certain {
            message = message.edit(self.whole.part(translation.place.clone()), translation.az);
        }
        let warning = message.warning_at(self.whole.part(place));
        Slip { warning, parts: vec![(translation.place, stand_in)] }
    }
}
