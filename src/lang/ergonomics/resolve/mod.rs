//! Finds the constant, or the other language's variable, that each name means.
//!
//! [`Constants`] lasts as long as a session. A [`Resolver`] reads one input against it, and keeps
//! the new constants apart, so that an input with an error changes nothing.

pub mod step;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::library::{self, VIEW};
use super::syntax::ast::{Meaning, Sentence};
use super::syntax::lexer::{Terminal, Token};
use super::vocabulary::{TITLE, Terms};
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::runtime::{Runtime, Value};
use crate::source::{Message, Span};
use step::{Action, Operand, Worth};

pub type Table = FxHashMap<Rc<str>, SharedVariable>;

/// A name in a sentence, with the variable that it turned out to mean.
pub type Sighting = (Span, Option<SharedVariable>);

pub struct Constants {
    table: Table,
    shared: SharedNames,
}

impl Constants {
    pub fn new(shared: SharedNames) -> Constants {
        Constants { table: Table::default(), shared }
    }

    /// Keeps an input's constants, and offers them to the other languages.
    pub fn commit(&mut self, added: Table) {
        added.values().for_each(|constant| self.shared.publish(constant.clone()));
        self.table.extend(added);
    }

    /// The constant of this name. If an error kept its definition from running, there is none.
    pub fn named(&self, name: &str) -> Option<&SharedVariable> {
        self.table.get(name).filter(|constant| constant.exists())
    }

    pub fn remove(&mut self, name: &str) {
        if let Some(constant) = self.table.remove(name) {
            constant.global.set(Value::ABSENT);
            self.shared.withdraw(name, TITLE);
        }
    }

    pub fn all(&self) -> impl Iterator<Item = &SharedVariable> {
        self.table.values()
    }
}

/// Why a name or a number cannot stand where it does.
pub enum Problem {
    Unknown,
    /// It has a worth already, which it was given at this place.
    Defined(Span),
    /// Shared code has refused it, and says why.
    Refused(Box<Message>),
}

/// What was found in one sentence.
#[derive(Default)]
pub struct Resolved<'text> {
    /// There is none if there are problems.
    pub action: Option<Action>,
    pub problems: Vec<(Token<'text>, Problem)>,
    pub sightings: Vec<Sighting>,
}

pub struct Resolver<'session> {
    earlier: &'session Constants,
    runtime: &'session mut Runtime,
    added: Table,
    /// Names that faulty sentences were meant to define. Using one is no further error.
    excused: Table,
}

impl<'session> Resolver<'session> {
    pub fn new(earlier: &'session Constants, runtime: &'session mut Runtime) -> Self {
        Resolver { earlier, runtime, added: Table::default(), excused: Table::default() }
    }

    pub fn sentence<'text>(&mut self, sentence: &Sentence<'text>) -> Resolved<'text> {
        let mut found = Resolved::default();
        found.action = match *sentence {
            Sentence::Define(name, meaning) => {
                let worth = self.worth(meaning, &mut found);
                let constant = self.define(name, &mut found);
                constant.zip(worth).map(|(constant, worth)| Action::Define(constant, worth))
            }
            Sentence::Declare(name) => self.read(name, &mut found).map(Action::Declare),
            Sentence::Hm => Some(Action::Nothing),
        };
        found
    }

    /// Finds the names of a sentence that did not parse, and excuses the one that it was meant
    /// to define.
    pub fn pass_over(&mut self, tokens: &[Token], defines: Option<String>) -> Vec<Sighting> {
        if let Some(name) = defines.filter(|name| !self.excused.contains_key(&**name)) {
            let written = tokens.iter().rfind(|it| it.text.eq_ignore_ascii_case(&name));
            let constant = self.new_constant(&name, written.unwrap_or(&tokens[0]).span);
            self.excused.insert(name.into(), constant);
        }
        let names = tokens.iter().filter(|it| it.terminal == Terminal::Name);
        names.filter_map(|it| Some((it.span, Some(self.look_up(it.text).ok()?)))).collect()
    }

    pub fn is_taken(&self, name: &str) -> bool {
        self.constant(name).is_some() || self.excused.contains_key(name)
    }

    /// The names that an unknown one may be a misspelling of.
    pub fn candidates(&self) -> impl Iterator<Item = Rc<str>> {
        let earlier = self.earlier.shared.candidates(|language| language == TITLE);
        self.added.keys().cloned().chain(earlier)
    }

    /// The constants that the input defines, or was meant to.
    pub fn finish(mut self) -> Table {
        for (name, constant) in self.excused {
            self.added.entry(name).or_insert(constant);
        }
        self.added
    }

    fn worth<'text>(
        &mut self,
        meaning: Meaning<'text>,
        found: &mut Resolved<'text>,
    ) -> Option<Worth> {
        match meaning {
            Meaning::Integer(number) => match library::integer(number.text, self.runtime) {
                Ok(value) => Some(Worth::Number(value)),
                Err(fault) => {
                    let message = Box::new(fault.explain(&Terms, self.runtime));
                    found.problems.push((number, Problem::Refused(message)));
                    None
                }
            },
            Meaning::Float(number) => Some(Worth::Number(library::float(number.text))),
            Meaning::Operation(operator, left, right) => {
                let first = self.read(left, found);
                // An unknown name is reported once, even if it is both operands.
                let second = if right.text == left.text {
                    found.sightings.push((right.span, first.clone().map(|it| it.variable)));
                    first.clone()
                } else {
                    self.read(right, found)
                };
                Some(Worth::Operation(operator, first?, second?))
            }
        }
    }

    fn define<'text>(
        &mut self,
        name: Token<'text>,
        found: &mut Resolved<'text>,
    ) -> Option<SharedVariable> {
        if let Some(constant) = self.constant(name.text) {
            found.problems.push((name, Problem::Defined(constant.declared_at)));
            found.sightings.push((name.span, Some(constant.clone())));
            return None;
        }
        let constant = self.new_constant(name.text, name.span);
        found.sightings.push((name.span, Some(constant.clone())));
        self.added.insert(constant.name.clone(), constant.clone());
        Some(constant)
    }

    fn new_constant(&mut self, name: &str, declared_at: Span) -> SharedVariable {
        let global = self.runtime.new_global(name, Value::ABSENT);
        SharedVariable { name: name.into(), global, view: &VIEW, is_writable: false, declared_at }
    }

    fn read<'text>(&mut self, name: Token<'text>, found: &mut Resolved<'text>) -> Option<Operand> {
        let variable = self.look_up(name.text).map_err(|it| found.problems.push((name, it))).ok();
        found.sightings.push((name.span, variable.clone()));
        Some(Operand { variable: variable?, span: name.span })
    }

    fn look_up(&mut self, name: &str) -> Result<SharedVariable, Problem> {
        if let Some(constant) = self.constant(name).or(self.excused.get(name)) {
            return Ok(constant.clone());
        }
        let shared = self.earlier.shared.find(name, TITLE, self.runtime);
        shared.map_err(Problem::Refused)?.ok_or(Problem::Unknown)
    }

    fn constant(&self, name: &str) -> Option<&SharedVariable> {
        self.added.get(name).or(self.earlier.named(name))
    }
}
