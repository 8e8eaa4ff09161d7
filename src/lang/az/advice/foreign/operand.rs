//! The operands of a mixed expression: slots, literals, lists, names and calls.

use super::formula::{Formula, Level, Reader, Shape, level_of};
use super::habit::Habit;
use super::pieces::{Gap, Kind, Piece, value_follows};

impl<'text> Reader<'_, 'text> {
    /// An atom, with any slot numbers, indices and arguments after it.
    pub(super) fn accessed(&mut self) -> Option<Formula> {
        let first = self.peek()?;
        let mut value = self.atom()?;
        while let Some(longer) = self.attempt(|this| this.suffix(first, &value)) {
            value = longer;
        }
        Some(value)
    }

    fn suffix(&mut self, first: Piece, value: &Formula) -> Option<Formula> {
        let piece = self.peek()?;
        self.at += 1;
        let key = match piece.text {
            "A" => self.atom()?,
            "[" if piece.gap == Gap::None && first.kind != Kind::Number => {
                let [key] = &self.items("]")?.0[..] else { return None };
                self.habits.push((Habit::Index, piece.start..self.end()));
                key.clone()
            }
            "(" if piece.gap == Gap::None && matches!(first.text, "M" | "S" | "B" | "R") => {
                let (operands, _) = self.items(")")?;
                // With no spaces, a statement such as `(MA1)A2 G 3` looks the same so far.
                if self.peek().is_some_and(|next| matches!(next.text, "A" | "G")) {
                    return None;
                }
                self.habits.push((Habit::Call, piece.start..self.end()));
                return Some(match (first.text, &operands[..]) {
                    ("R", [written]) => {
                        Formula::new(Level::Any, format!("{} G {}", value.az, written.az))
                    }
                    _ => Formula::call(value.clone(), &operands),
                });
            }
            "." if piece.gap == Gap::None => return self.method(value),
            _ => return None,
        };
        let az = format!("{}A{}", value.at(Level::Access), key.at(Level::Atom));
        Some(Formula::new(Level::Access, az))
    }

    fn method(&mut self, object: &Formula) -> Option<Formula> {
        let name = self.peek().filter(|it| it.kind == Kind::Word && it.gap == Gap::None)?;
        self.at += 1;
        let (operands, object) = (self.arguments()?, object.at(Level::Access));
        let (habit, az) = match (name.text, &operands[..]) {
            ("append", [item]) => {
                (Habit::Append, format!("{object}A(V(B1 K L {object} K 1)) G {}", item.az))
            }
            _ => (Habit::Method, object),
        };
        self.habits.push((habit, name.range()));
        Some(Formula::new(Level::Any, az))
    }

    fn atom(&mut self) -> Option<Formula> {
        let (is_key, is_invoked) = (self.follows("A"), self.follows("V"));
        let is_after_letter = ["V", "L", "X", "N", "C", "R", "W", "B"].map(|it| self.follows(it));
        let is_linked = self.depth <= 1 || self.follows("K");
        let piece = self.peek()?;
        self.at += 1;
        match (piece.kind, piece.text) {
            (Kind::Number, _) => Some(self.number(piece, is_linked && !is_key)),
            (_, "M" | "S" | "Z") => Some(Formula::new(Level::Atom, piece.text)),
            (_, "B" | "R") => {
                let number = self.peek().filter(|it| it.kind == Kind::Number)?;
                self.at += 1;
                Some(Formula::new(Level::Prefix, format!("{}{}", piece.text, number.text)))
            }
            (_, "(") => self.group(is_invoked),
            (_, "[") if !is_key => self.list(piece),
            (_, "\"" | "'" | "“") => self.string(piece),
            // Between a letter and its bracket, a word is a remark: `V add(B1 K 2 K 3)`.
            (Kind::Word, _) if self.is_at_call() => {
                (!is_key && !is_after_letter.contains(&true)).then(|| self.named_call(piece))?
            }
            (Kind::Word, _) => self.word(piece),
            _ => None,
        }
    }

    fn group(&mut self, is_invoked: bool) -> Option<Formula> {
        let habits = self.habits.len();
        let (mut items, comma) = self.items(")")?;
        self.habits.extend(comma.map(|comma| (Habit::Comma, comma.range())));
        let inner = match comma {
            None => items.pop()?,
            // In `V(B1 K 2, 3)` the comma is one more `K`.
            Some(_) if is_invoked => items.into_iter().reduce(|all, it| all.combine("K", it).0)?,
            Some(_) => Formula::link(&items),
        };
        // What has become a `V(…)` needs its brackets no more.
        if self.habits.len() > habits && inner.level == Level::Prefix {
            return Some(inner);
        }
        Some(Formula { shape: inner.shape, ..Formula::new(Level::Atom, format!("({})", inner.az)) })
    }

    fn number(&mut self, first: Piece, may_be_grouped: bool) -> Formula {
        while let [mark, digits, ..] = self.pieces[self.at..]
            && [mark.gap, digits.gap] == [Gap::None; 2]
            && digits.kind == Kind::Number
        {
            let is_group =
                digits.text.len() == 3 && (may_be_grouped || digits.text.starts_with('0'));
            match mark.text {
                "." if !self.text[..first.start].ends_with('A') => {
                    self.habits.push((Habit::Decimal, mark.range()))
                }
                "_" => {}
                "," if is_group => {}
                _ => break,
            }
            self.at += 2;
        }
        Formula::new(Level::Atom, &self.text[first.start..self.end()])
    }

    /// What stands between brackets, and the first comma that parts it.
    pub(super) fn items(&mut self, closer: &str) -> Option<(Vec<Formula>, Option<Piece<'text>>)> {
        let (mut items, mut first_comma) = (Vec::new(), None);
        while self.eat(closer).is_none() {
            items.push(self.formula()?);
            match self.eat(",") {
                Some(comma) => _ = first_comma.get_or_insert(comma),
                None => _ = self.peek().filter(|it| it.text == closer)?,
            }
        }
        Some((items, first_comma))
    }

    fn list(&mut self, opener: Piece) -> Option<Formula> {
        let (items, _) = self.items("]")?;
        // Around a link, the brackets are only for show.
        let is_for_show = matches!(&items[..], [only] if only.level == Level::Link);
        if is_for_show || self.is_label() {
            return None;
        }
        self.habits.push((Habit::List, opener.start..self.end()));
        Some(Formula::literal(Shape::List, Formula::link(&items).az))
    }

    fn string(&mut self, opener: Piece) -> Option<Formula> {
        let closer = if opener.text == "“" { "”" } else { opener.text };
        self.at += self.pieces[self.at..].iter().position(|it| it.text == closer)? + 1;
        if self.is_label() {
            return None;
        }
        self.habits.push((Habit::Text, opener.start..self.end()));
        let content = &self.text[opener.end()..self.end() - closer.len()];
        let (mut characters, mut numbers) = (content.chars(), Vec::new());
        while let Some(character) = characters.next() {
            let character = match (character == '\\').then(|| characters.next()).flatten() {
                Some('n') => '\n',
                Some('t') => '\t',
                escaped => escaped.unwrap_or(character),
            };
            numbers.push(u32::from(character).to_string());
        }
        numbers.resize(numbers.len().max(2), "Z".into());
        Some(Formula::literal(Shape::Text, numbers.join("K")))
    }

    fn word(&mut self, word: Piece<'text>) -> Option<Formula> {
        let constant = match word.text {
            "True" | "true" => Formula::new(Level::Prefix, "NZ"),
            "False" | "false" => Formula::new(Level::Prefix, "N1"),
            "None" | "null" | "nil" => Formula::new(Level::Atom, "Z"),
            name if self.names.slot(name).is_some() => return Some(self.name(word)),
            // A capital may be meant as code, as in `Zilch`.
            _ if !self.takes_any_name || word.has_code() || self.is_label() => return None,
            _ => return Some(self.name(word)),
        };
        if !word.has_code() && self.is_label() {
            return None;
        }
        self.habits.push((Habit::Constant, word.range()));
        Some(constant)
    }

    pub(super) fn name(&mut self, word: Piece) -> Formula {
        self.habits.push((Habit::Name, word.range()));
        Formula::new(Level::Access, self.slot_of(word.text))
    }

    fn named_call(&mut self, word: Piece) -> Option<Formula> {
        let is_built_in = matches!(word.text, "len" | "int" | "input");
        if word.has_code() {
            return None;
        }
        let function = (!is_built_in).then(|| self.name(word));
        let operands = self.arguments()?;
        if self.is_label() {
            return None;
        }
        let habit = if is_built_in { Habit::BuiltIn } else { Habit::NamedCall };
        self.habits.push((habit, word.range()));
        let az = match (function, word.text, &operands[..]) {
            (Some(function), ..) => return Some(Formula::call(function, &operands)),
            (_, "len", [operand]) => format!("L {}", operand.at(Level::Prefix)),
            (_, "int", [operand]) => format!("X {}", operand.at(Level::Prefix)),
            (_, "input", []) => "R0".into(),
            (_, "input", [_]) => {
                self.habits.push((Habit::Prompt, word.range()));
                "R0".into()
            }
            _ => return None,
        };
        Some(Formula::new(Level::Prefix, az))
    }

    pub(super) fn is_at_call(&self) -> bool {
        self.peek().is_some_and(|it| it.text == "(" && it.gap == Gap::None)
    }

    /// Brackets, in which any word is a name.
    pub(super) fn arguments(&mut self) -> Option<Vec<Formula>> {
        self.eat("(")?;
        let outside = std::mem::replace(&mut self.takes_any_name, true);
        let items = self.items(")");
        self.takes_any_name = outside;
        Some(items?.0)
    }

    /// Whether what has just been read only describes a value that follows: `R1 G "hi" 104K105`.
    pub(super) fn is_label(&self) -> bool {
        match self.pieces[self.at..] {
            [minus, next, ..] if minus.text == "-" => minus.gap > next.gap,
            [next, ..] if level_of(next.text).is_some() => false,
            [next, ..] if matches!(next.text, "," | "]") => false,
            [next] if next.text == ":" && self.is_condition => false,
            [next, ..] if next.text == "[" && next.gap == Gap::None => false,
            [next, ..] if next.is_next_word() => true,
            [] if !self.follows_operator_in_az() => false,
            _ => value_follows(&self.text[self.end()..]),
        }
    }

    /// Whether real code is waiting for a value, which the next line could then give.
    fn follows_operator_in_az(&self) -> bool {
        let mut before = self.pieces[..self.at].iter().rev().take_while(|it| it.text != "G");
        !before.any(|it| matches!(it.text, "=" | "+=" | "-=" | "*=" | "print" | "return"))
    }

    /// The words that have been read as names, each once and in order.
    pub fn names_read(&self) -> Vec<&'text str> {
        let mut names = Vec::new();
        for (_, place) in self.habits.iter().filter(|(habit, _)| *habit == Habit::Name) {
            let name = &self.text[place.clone()];
            if !names.contains(&name) {
                names.push(name);
            }
        }
        names
    }

    fn slot_of(&self, name: &str) -> String {
        let new = self.names_read().into_iter().filter(|it| self.names.slot(it).is_none());
        let free = || self.names.free_slot(new.take_while(|it| *it != name).count());
        self.names.slot(name).map_or_else(free, str::to_owned)
    }
}
