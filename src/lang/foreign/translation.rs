//! What every language needs while it writes a tree in its own words.

use super::operators::Level;

/// An expression in the host language.
#[derive(Clone)]
pub struct Code {
    pub text: String,
    pub level: Level,
}

impl Code {
    pub fn new(level: Level, text: impl Into<String>) -> Code {
        Code { text: text.into(), level }
    }

    /// Its text, in brackets if it binds looser than `level`.
    pub fn at(&self, level: Level) -> String {
        if self.level < level { format!("({})", self.text) } else { self.text.clone() }
    }
}

/// How well a translation says what was meant.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    /// Some part has no counterpart, so no translation is shown.
    None,
    /// It is shown as help, but is no edit.
    Likely,
    #[default]
    Certain,
}

/// What the writer should know beside a translation, and how far to trust it.
#[derive(Default)]
pub struct Caveats {
    pub help: Vec<String>,
    pub confidence: Confidence,
}

impl Caveats {
    pub fn advise(&mut self, help: impl Into<String>) {
        let help = help.into();
        if !self.help.contains(&help) {
            self.help.push(help);
        }
    }

    /// The translation rests on a guess, so it is to be no edit.
    pub fn guess(&mut self) {
        self.confidence = self.confidence.min(Confidence::Likely);
    }

    pub fn doubt_if(&mut self, is_doubtful: bool) {
        if is_doubtful {
            self.guess();
        }
    }

    /// The translation may not be what was meant, and `help` says what to check.
    pub fn doubt(&mut self, help: impl Into<String>) {
        self.guess();
        self.advise(help);
    }

    /// There is no translation, and `help` says what to do instead.
    pub fn give_up(&mut self, help: impl Into<String>) {
        self.confidence = Confidence::None;
        self.advise(help);
    }

    pub fn is_certain(&self) -> bool {
        self.confidence == Confidence::Certain
    }
}
