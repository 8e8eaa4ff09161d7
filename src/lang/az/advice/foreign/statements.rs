//! Other languages' statements: `print(5)`, `if`, `else`, `while`, `return` and their kin.
//!
//! The same words are at home in comments. So one counts only where a statement could start, and
//! only if what follows it is code and the letter that it stands for is not there too.

use super::expressions::Translation;
use super::formula::Level;
use super::habit::Fidelity;
use super::pieces::{Gap, Kind, Piece};
use super::{Here, Mood, Scanner, Slip, StandIn};
use crate::source::Message;

const LINE_END: &str = "R1 G 10KZ";

impl<'text> Scanner<'_, 'text> {
    pub(super) fn statement(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let first = here.rest[0];
        if self.mood != Mood::Code || self.awaits_value() && !here.before.is_empty() {
            return None;
        }
        let slip = self.lowercase(here).or_else(|| self.parameters(here));
        if let Some(slip) = slip.or_else(|| self.assignment(here)) {
            return Some(slip);
        }
        if first.kind != Kind::Word {
            return None;
        }
        let keyword = first.text.to_lowercase();
        let follows_block_letter = matches!(self.last, Some('T' | 'F' | 'H' | 'P' | 'E'));
        match &*keyword {
            "else" => self.otherwise(here),
            // After a statement on the same line, the rest are comments on it.
            _ if !here.before.is_empty() && !follows_block_letter => None,
            "print" | "println" | "printf" | "echo" => self.print(here),
            "return" => self.leave(here, "Y"),
            "raise" | "throw" => self.leave(here, "O"),
            "break" => self.break_out(here),
            "if" | "elif" | "while" => self.branch(here, &keyword),
            "for" => self.count(here),
            "def" => self.define(here),
            _ => self.named_target(here),
        }
    }

    fn print(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let mut reader = self.reader(here.rest);
        reader.at = 1;
        let values = match reader.peek()?.text {
            "(" => reader.arguments()?,
            _ => vec![reader.formula()?],
        };
        let read = &here.rest[1..reader.at];
        let is_code = read.iter().any(|it| it.kind == Kind::Letter || it.text == "(")
            || self.is_foreign && read.iter().any(Piece::has_code);
        if !is_code || !ends_statement(reader.peek()) {
            return None;
        }
        let writes: Vec<_> = values.iter().map(|it| format!("R1 G {}  ", it.az)).collect();
        let mut translation = Translation::of(reader, writes.join("R1 G 32KZ  ") + LINE_END);
        if here.rest[0].text != "print" {
            translation.fidelity = translation.fidelity.min(Fidelity::Likely);
        }
        let message = complaint(here.rest[0], "prints nothing")
            .note(format!("`R1 G` writes a value, and `{LINE_END}` ends the line"));
        Some(self.advise(message, here.rest[0].range(), translation, StandIn::Nothing))
    }

    /// `return` and `raise`.
    fn leave(&mut self, here: Here<'_, 'text>, letter: &str) -> Option<Slip> {
        let word = here.rest[0];
        let mut reader = self.reader(here.rest);
        reader.at = 1;
        let value = reader.formula();
        let (read, ends_block) =
            (&here.rest[1..reader.at], self.next_code(reader.end()) == Some('E'));
        let is_code = match value {
            Some(_) if self.is_foreign => read.iter().any(Piece::has_code),
            Some(_) => {
                read.iter().any(|it| it.kind == Kind::Letter) || !read.is_empty() && ends_block
            }
            None => self.last == Some('T') && ends_block && letter == "Y",
        };
        // A function's last expression is its result anyway.
        let works = letter == "Y" && ends_block && self.open.last() == Some(&'F');
        let is_harmless = works && reader.habits.is_empty() && !word.has_code();
        if !is_code || is_harmless || !ends_statement(reader.peek()) {
            return None;
        }
        let az = format!("{letter} {}", value.map_or("Z".into(), |it| it.az));
        let message = match letter {
            "Y" => complaint(word, "returns nothing").note("`Y` (Yield) gives a function's result"),
            _ => complaint(word, "throws nothing").note("`O` (thrOw) throws any value"),
        };
        let translation = Translation::of(reader, az);
        Some(self.advise(message, word.range(), translation, StandIn::Nothing))
    }

    fn otherwise(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let word = here.rest[0];
        let colon = here.rest.get(1).filter(|it| it.text == ":");
        let (end, next) = (colon.unwrap_or(&word).end(), here.rest.get(1 + colon.iter().len()));
        let is_alone = next.is_none_or(|it| it.kind == Kind::Letter || it.kind == Kind::Number)
            || next.is_some_and(|it| matches!(it.text, "print" | "return"));
        let is_trailing = next.is_none() && !here.before.is_empty() && word.gap == Gap::Wide;
        // An empty body before it means that the real `N` has just come.
        let is_missed = self.may_be_else()
            && self.last != Some('T')
            && self.next_code(end).is_some_and(|next| !matches!(next, 'N' | 'E'));
        if !is_alone || !is_missed || is_trailing {
            return None;
        }
        let message = complaint(word, "starts no second body")
            .help("write `N`, as in `I condition T body N body E`")
            .edit(self.whole.part(word.start..end), "N");
        let warning = message.warning_at(self.whole.part(word.range()));
        Some(Slip { warning, parts: vec![(word.start..end, StandIn::Code("N"))] })
    }

    fn break_out(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let word = here.rest[0];
        let is_whole_body = self.last == Some('T') && self.next_code(word.end()) == Some('E');
        if !is_whole_body || !ends_statement(here.rest.get(1).copied()) {
            return None;
        }
        let message = complaint(word, "leaves no loop")
            .help("put a `P` after the loop, and write `J1`, which jumps to the next `P`");
        let warning = message.warning_at(self.whole.part(word.range()));
        Some(Slip { warning, parts: vec![(word.range(), StandIn::Nothing)] })
    }

    /// `if`, `elif` and `while`.
    fn branch(&mut self, here: Here<'_, 'text>, keyword: &str) -> Option<Slip> {
        let word = here.rest[0];
        let mut reader = self.reader(here.rest);
        (reader.at, reader.is_condition) = (1, true);
        let condition = reader.formula()?.az;
        let read = &here.rest[1..reader.at];
        let is_slot =
            |it: &Piece| it.kind == Kind::Letter || it.kind == Kind::Word && it.has_code();
        let is_known = |it: &Piece| self.names.slot(it.text).is_some();
        let is_code = read.iter().any(is_slot)
            || read.iter().any(Piece::has_code) && (self.is_foreign || read.iter().any(is_known));
        let has_then = reader.eat("T").is_some();
        let has_colon = [":", "{", "then", "do"].iter().any(|mark| reader.eat(mark).is_some());
        let is_headline = !has_then && matches!(self.next_code(reader.end()), Some('I' | 'P'));
        // With its capital, `If` is the letter's name.
        let has_own_then = has_then || !has_colon || self.next_code(reader.end()) == Some('T');
        if word.text == "If" && has_own_then {
            return None;
        }
        let is_whole = has_then || has_colon || reader.peek().is_none();
        let is_prose = reader.peek().is_some_and(|it| it.is_next_word() && it.text != "print");
        if !is_code || !is_whole || is_prose || (!has_colon && is_headline) {
            return None;
        }
        let (az, message) = match keyword {
            "while" => (
                format!("P I {condition} T … J-1 E"),
                complaint(word, "repeats nothing").note("a loop is a `P`, and a `J-1` back to it"),
            ),
            "elif" => (format!("N I {condition} T … E"), complaint(word, "tests nothing")),
            _ => (
                format!("I {condition} T … E"),
                complaint(word, "tests nothing").note("an `N` before the `E` starts the else body"),
            ),
        };
        let mut translation = Translation::of(reader, az);
        translation.fidelity = translation.fidelity.min(Fidelity::Likely);
        let stand_in = if has_then { StandIn::Code("IZT") } else { StandIn::Nothing };
        Some(self.advise(message, word.range(), translation, stand_in))
    }

    /// `for i in range(…):`.
    fn count(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let [word, name, within, range, ..] = here.rest else { return None };
        if name.kind != Kind::Word || [within.text, range.text] != ["in", "range"] {
            return None;
        }
        let mut reader = self.reader(here.rest);
        let counter = reader.name(*name).az;
        reader.at = 4;
        let (from, to, step) = match &reader.arguments()?[..] {
            [to] => ("0".into(), to.at(Level::Unless), "1".into()),
            [from, to] => (from.az.clone(), to.at(Level::Unless), "1".into()),
            [from, to, step] => (from.az.clone(), to.at(Level::Unless), step.at(Level::Unless)),
            _ => return None,
        };
        reader.eat(":")?;
        let [low, high] = if step.starts_with('-') { [&to, &counter] } else { [&counter, &to] };
        let az = format!(
            "{counter} G {from}  P I V(B6 K {low} K {high}) T … \
             {counter} G V(B1 K {counter} K {step})  J-1 E"
        );
        let translation = Translation::of(reader, az);
        let message = complaint(*word, "repeats nothing");
        Some(self.advise(message, word.range(), translation, StandIn::Nothing))
    }

    /// `F(a, b)`.
    fn parameters(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        if here.before.last()?.text != "F" || here.rest[0].text != "(" {
            return None;
        }
        let inside = &here.rest[1..here.rest.iter().position(|it| it.text == ")")?];
        let is_name =
            |it: &[Piece]| matches!(it, [name] if name.kind == Kind::Word && !name.has_code());
        if !inside.split(|it| it.text == ",").all(is_name) {
            return None;
        }
        let mut reader = self.reader(here.rest);
        reader.at = 2 + inside.len();
        let mut translation = Translation::of(reader, String::new());
        translation.fidelity = Fidelity::None;
        self.learn_parameters(inside, &mut translation);
        let message = Message::new("a function has no list of parameters")
            .help("leave it out: a call puts its operands in `SA1`, `SA2` and so on");
        Some(self.advise(message, translation.place.clone(), translation, StandIn::Nothing))
    }

    fn learn_parameters(&mut self, list: &[Piece<'text>], translation: &mut Translation<'text>) {
        for (parameter, number) in list.iter().filter(|it| it.kind == Kind::Word).zip(1..) {
            self.names.learn_parameter(parameter.text, number);
            translation.names.push(parameter.text);
        }
    }

    /// `def f(a, b):`.
    fn define(&mut self, here: Here<'_, 'text>) -> Option<Slip> {
        let [word, name, bracket, rest @ ..] = here.rest else { return None };
        if name.kind != Kind::Word || bracket.text != "(" {
            return None;
        }
        let inside = &rest[..rest.iter().position(|it| it.text == ")")?];
        let mut reader = self.reader(here.rest);
        let slot = reader.name(*name).az;
        reader.at = 4 + inside.len();
        let mut translation = Translation::of(reader, format!("{slot} G F … E"));
        self.learn_parameters(inside, &mut translation);
        let message = complaint(*word, "defines nothing")
            .note(format!("a function is `F body E`, and `V({slot} K …)` calls it"));
        Some(self.advise(message, word.range(), translation, StandIn::Nothing))
    }
}

fn complaint(word: Piece, consequence: &str) -> Message {
    Message::new(match word.text.chars().find(char::is_ascii_uppercase) {
        Some(capital) => {
            format!("AZ reads only the `{capital}` of `{}`, so it {consequence}", word.text)
        }
        None => format!("`{}` is a comment in AZ, so it {consequence}", word.text),
    })
}

/// Whether what has been read is all of a statement, and neither prose nor the left of a `G`.
fn ends_statement(next: Option<Piece>) -> bool {
    next.is_none_or(|it| it.text != "G" && (!it.is_next_word() || it.text == "else"))
}
