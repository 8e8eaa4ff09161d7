//! Errors and warnings as data. [`super::render`] draws them.

use super::{Rule, Span};

/// Whether a diagnostic stops the program.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Error,
    Warning,
}

/// What went wrong, before anybody knows where.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Message {
    pub text: String,
    /// A few words to stand beside the marked place.
    pub label: Option<String>,
    /// Other places that explain this one, such as where a variable got its type.
    pub related: Vec<(Span, String)>,
    pub notes: Vec<String>,
    /// How to mend it.
    pub help: Vec<String>,
    /// The mend itself, where it is certain. A tool makes all of these, or none.
    pub edits: Vec<Edit>,
    /// The variables that stand in the way. A prompt offers to forget them.
    pub obstacles: Vec<Obstacle>,
}

/// A variable whose fixed type, gender or constancy is the cause of an error.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Obstacle {
    /// The title of the language that fixed it.
    pub language: &'static str,
    pub name: String,
    /// Where it was fixed.
    pub since: Span,
}

/// Text to put in place of a span. An empty span is an insertion, and empty text a deletion.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Edit {
    pub span: Span,
    pub replacement: String,
}

impl Message {
    pub fn new(text: impl Into<String>) -> Message {
        Message { text: text.into(), ..Message::default() }
    }

    pub fn label(mut self, label: impl Into<String>) -> Message {
        self.label = Some(label.into());
        self
    }

    pub fn related(mut self, span: Span, label: impl Into<String>) -> Message {
        self.related.push((span, label.into()));
        self
    }

    pub fn note(mut self, note: impl Into<String>) -> Message {
        self.notes.push(note.into());
        self
    }

    pub fn help(mut self, help: impl Into<String>) -> Message {
        self.help.push(help.into());
        self
    }

    pub fn obstacle(mut self, language: &'static str, name: &str, since: Span) -> Message {
        self.obstacles.push(Obstacle { language, name: name.into(), since });
        self
    }

    /// The edits of one message must not overlap. Its help says the same in words.
    pub fn edit(mut self, span: Span, replacement: impl Into<String>) -> Message {
        self.edits.push(Edit { span, replacement: replacement.into() });
        self
    }

    /// The edits that put `opening` before a span, and a `)` after it.
    pub fn enclose(self, opening: &str, span: Span) -> Message {
        self.edit(span.before(), opening).edit(span.after(), ")")
    }

    /// Drops the edits so far, unless they are sure to be what was meant.
    pub fn keep_edits_if(self, are_certain: bool) -> Message {
        if are_certain { self } else { Message { edits: Vec::new(), ..self } }
    }

    pub fn error_at(self, span: Span) -> Diagnostic {
        let message = Box::new(self);
        Diagnostic { severity: Severity::Error, rule: None, span, message, unfinished: false }
    }

    pub fn warning(self, rule: &'static Rule, span: Span) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, rule: Some(rule), ..self.error_at(span) }
    }

    pub fn warning_at(self, span: Span) -> Diagnostic {
        Diagnostic { severity: Severity::Warning, ..self.error_at(span) }
    }
}

/// A message and its place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The rule that found it, if it is a warning about a program.
    pub rule: Option<&'static Rule>,
    pub span: Span,
    pub message: Box<Message>,
    /// The input ended too soon, so at a prompt another line may mend it.
    pub unfinished: bool,
}

impl Diagnostic {
    pub fn is_error(&self) -> bool {
        self.severity == Severity::Error
    }

    /// Whether it is a warning of one of these rules.
    pub fn is_of(&self, rules: &[&Rule]) -> bool {
        self.rule.is_some_and(|rule| rules.contains(&rule))
    }

    /// Makes an error of a warning whose mistake keeps the program from compiling.
    pub fn into_error(self) -> Diagnostic {
        Diagnostic { severity: Severity::Error, rule: None, ..self }
    }

    pub fn unfinished(self) -> Diagnostic {
        Diagnostic { unfinished: true, ..self }
    }
}
