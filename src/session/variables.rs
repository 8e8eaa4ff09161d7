//! Reads and writes top-level variables from outside, by the same rules as another language.

use super::export::{Depth, export};
use super::import;
use super::{Error, ErrorKind, Session, Value};
use crate::lang::shared::{SharedVariable, View};
use crate::runtime::{self, Fault, Kind, Kinds, Runtime, Vocabulary};
use crate::source::{Message, Span, closest};

/// No language has this title, so a search in its name leaves nobody's variables out.
const OUTSIDER: &str = "";

/// The variables that the embedder makes hold numbers, Booleans and text.
pub(super) static EMBEDDER: View = View {
    language: "the host",
    description: "a number, a Boolean or text",
    vocabulary: &PlainWords,
    keeps: Kinds::NUMBER.union(Kinds::of(&[Kind::Nil, Kind::Bool, Kind::Str])),
    convert: |runtime, value| {
        let text = export(value, Depth::Outermost, runtime)?.to_text();
        text.map(|text| runtime.string_within_limits(&text)).transpose()
    },
};

impl Session {
    /// A copy of a top-level variable of any language. As between the languages, the name's case
    /// does not matter, and `_` is a space. It is an error if no variable, or more than one, fits.
    ///
    /// ```
    /// use banter::{Session, Value};
    ///
    /// let mut session = Session::new();
    /// session.eval("Lick Captain Holt three times")?;
    /// assert_eq!(session.get("captain_holt")?, Value::Int(3));
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn get(&mut self, name: &str) -> Result<Value, Error> {
        let value = self.variable(name)?.global.get();
        self.within_limits(|session| session.copy_out(value, Depth::Outermost))
    }

    /// Assigns to a top-level variable, converting to its owner's type. If there is none of that
    /// name, it makes one that every language shares. A constant is refused.
    ///
    /// ```
    /// let mut session = banter::Session::new();
    /// session.set("guests", 12)?;
    /// session.eval("Make slave scream guests")?;
    /// assert_eq!(session.take_output(), b"twelve\n");
    /// # Ok::<(), banter::Error>(())
    /// ```
    pub fn set(&mut self, name: &str, value: impl Into<Value>) -> Result<(), Error> {
        let existing = self.find(name)?;
        if let Some(variable) = &existing {
            variable.check_writable().map_err(|message| self.refusal(*message))?;
        }
        let view = existing.as_ref().map_or(&EMBEDDER, |variable| variable.view);
        let runtime = self.engine.runtime();
        runtime.tidy();
        let converted = import::for_variable(&value.into(), runtime)
            .and_then(|value| view.import(runtime, value, &EMBEDDER, name))
            .map_err(|fault| fault.explain(EMBEDDER.vocabulary, runtime));
        let value = converted.map_err(|message| self.refusal(message))?;
        match existing {
            Some(variable) => variable.global.set(value),
            None => {
                let variable = self.new_variable(name, value);
                self.shared.publish(variable);
            }
        }
        Ok(())
    }

    /// A variable of the embedder's, which has yet to be published.
    pub(super) fn new_variable(&mut self, name: &str, value: runtime::Value) -> SharedVariable {
        self.callees.forget();
        let global = self.engine.runtime().new_global(name, value);
        SharedVariable {
            name: name.into(),
            global,
            view: &EMBEDDER,
            is_writable: true,
            declared_at: Span::NONE,
        }
    }

    /// The name of every top-level variable, as its owner spells it, and those of a stopped frame.
    pub(crate) fn names(&self) -> Vec<String> {
        let names = self.shared.names(OUTSIDER);
        let names = names.iter().map(|name| name.to_string());
        #[cfg(feature = "cli")]
        let names = names.chain(self.names_in_frame());
        names.collect()
    }

    /// Whether some language has a top-level variable of this name, or a stopped frame has one.
    pub(crate) fn has_variable(&mut self, name: &str) -> bool {
        #[cfg(feature = "cli")]
        if self.names_in_frame().iter().any(|own| own == name) {
            return true;
        }
        !matches!(self.shared.find(name, OUTSIDER, self.engine.runtime()), Ok(None))
    }

    pub(super) fn variable(&mut self, name: &str) -> Result<SharedVariable, Error> {
        self.find(name)?.ok_or_else(|| {
            let mut message = Message::new(format!("there is no variable called `{name}`"));
            if let Some(meant) = closest(name, self.names().iter().map(String::as_str)) {
                message = message.help(format!("did you mean `{meant}`?"));
            }
            self.refusal(message)
        })
    }

    pub(super) fn find(&mut self, name: &str) -> Result<Option<SharedVariable>, Error> {
        let found = self.shared.find(name, OUTSIDER, self.engine.runtime());
        found.map_err(|message| self.refusal(*message))
    }

    pub(super) fn refusal(&mut self, message: Message) -> Error {
        self.error(ErrorKind::Variable, &[message.error_at(Span::NONE)])
    }
}

struct PlainWords;

impl Vocabulary for PlainWords {
    fn type_name(&self, kind: Kind) -> &'static str {
        match kind {
            Kind::Nil | Kind::Unset | Kind::Absent => "nothing",
            Kind::Bool => "Boolean",
            Kind::Int | Kind::BigInt => "integer",
            Kind::Fraction | Kind::BigFraction | Kind::Infinity => "fraction",
            Kind::Float => "float",
            Kind::Str => "text",
            Kind::Sequence => "list",
            Kind::Dict => "dict",
            Kind::Closure | Kind::Code | Kind::Cell => "function",
        }
    }

    fn explain(&self, _: &Fault, _: &Runtime) -> Option<Message> {
        None
    }
}
