//! Attempts at a `G`: `MA1 = 5`, `x += 1`, `total G 5` and `ma1 g 5`.

use super::expressions::Translation;
use super::formula::{Formula, Level, Reader};
use super::habit::Habit;
use super::pieces::{Gap, Kind, Piece, reading};
use super::{Here, Scanner, Slip, StandIn};
use crate::lang::az::syntax::parse::parse;
use crate::lang::syntax::abridge;
use crate::source::Message;

impl<'text> Scanner<'_, 'text> {
    pub(super) fn assignment(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let first = here.rest[0];
        let mut reader = self.reader(here.rest);
        let is_new = first.kind == Kind::Word && self.names.slot(first.text).is_none();
        let target = match first.text {
            _ if is_new && here.before.is_empty() => {
                reader.at = 1;
                reader.name(first)
            }
            "M" | "S" | "R" => reader.accessed()?,
            _ if first.kind == Kind::Word && !is_new => reader.accessed()?,
            _ => return None,
        };
        let mut sign = reader.peek()?;
        // Elsewhere `--` is two signs of AZ.
        if self.text[sign.start..].starts_with("--") && here.rest.len() == reader.at + 2 {
            sign.text = &self.text[sign.start..sign.start + 2];
            reader.at += 1;
        }
        let operator = match sign.text {
            "=" | ":=" => None,
            "+=" | "-=" | "*=" | "/=" | "%=" | "++" | "--" => Some(&sign.text[..1]),
            _ => return None,
        };
        reader.at += 1;
        let habit = if operator == Some("-") { Habit::Minus } else { Habit::Assignment };
        reader.habits.push((habit, sign.range()));
        if operator.is_none() && reader.peek().is_some_and(|it| it.text == "F") {
            let translation = Translation::of(reader, format!("{} G", target.az));
            return Some(self.slip_of(translation, StandIn::Nothing));
        }
        let mut value = match sign.text {
            "++" | "--" => (sign.gap == Gap::None).then(|| Formula::new(Level::Atom, "1"))?,
            _ => reader.formula()?,
        };
        let (read, next) = (&here.rest[..reader.at], reader.peek());
        let is_remark = next.is_some_and(|it| it.is_next_word() || matches!(it.text, "G" | "="))
            || !read.iter().any(Piece::has_code)
            || is_new && !self.is_foreign && self.is_gloss(&reader, &value);
        if is_remark {
            return None;
        }
        if let Some(operator) = operator {
            let (combined, habit) = target.clone().combine(operator, value);
            reader.habits.extend(habit.map(|habit| (habit, sign.range())));
            value = combined;
        }
        let translation = Translation::of(reader, format!("{} G {}", target.az, value.az));
        Some(self.slip_of(translation, StandIn::Nothing))
    }

    /// Whether `n = 10` is part of a longer comment, or only says what the next line does.
    fn is_gloss(&self, reader: &Reader, value: &Formula) -> bool {
        let after = &self.text[reader.end()..];
        let next_line = after[..after.floor_char_boundary(200)].lines().nth(1).unwrap_or_default();
        let code = |text: &str| reading(text).replace(' ', "");
        let is_arithmetic = reader.habits.iter().any(|it| it.0 == Habit::Operator);
        reader.peek().is_some_and(|it| it.gap != Gap::Wide && !matches!(it.text, ";" | "#"))
            || reader.names_read().iter().skip(1).any(|name| self.names.slot(name).is_none())
            || code(next_line).contains(&format!("G{}", code(&value.az)))
            || is_arithmetic && code(next_line).contains("V(B")
    }

    /// `total G 5`.
    pub(super) fn named_target(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let [name, gets, ..] = here.rest else { return None };
        let before = self.text[..name.start].trim_end();
        let mut previous_line = before.bytes().rev().take(200).take_while(|&byte| byte != b'\n');
        // The real target may stand alone on the line before.
        let has_target = matches!(self.last, Some('0'..='9' | ')' | 'M' | 'S'))
            && !previous_line.any(|byte| byte == b'G');
        let is_slip = gets.text == "G" && here.before.is_empty() && !has_target;
        if !is_slip || (name.has_code() && name.text.len() <= 1) {
            return None;
        }
        let mut reader = self.reader(here.rest);
        reader.at = 2;
        let slot = reader.name(*name);
        let translation = Translation::of(reader, format!("{} G", slot.az));
        let message = Message::new(Habit::Name.complaint(&abridge(name.text, 40)));
        Some(self.advise(message, name.range(), translation, StandIn::Code("MAMG")))
    }

    /// `ma1 g 5`.
    pub(super) fn lowercase(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        if !here.before.is_empty() {
            return None;
        }
        let is_code = |it: &&Piece| it.kind != Kind::Word || it.text.len() <= 2;
        let count = 1 + here.rest[1..].iter().take_while(is_code).count();
        let gets = here.rest[..count]
            .windows(2)
            .find(|it| it[0].kind == Kind::Number && it[1].text == "g")?[1];
        let place = here.rest[0].start..here.rest[count - 1].end();
        let code = self.text[place.clone()].to_ascii_uppercase();
        let starts_with_place = ["MA", "SA", "R1", "R2"].iter().any(|it| code.starts_with(it));
        if !starts_with_place || parse(&code, 0).is_err() {
            return None;
        }
        let message = Message::new("AZ's letters are capitals: in lowercase they are a comment")
            .help(format!("write `{}`", abridge(&code, 80)));
        let warning = message.warning_at(self.whole.part(gets.range()));
        Some(Slip { warning, parts: vec![(place, StandIn::Nothing)] })
    }
}
