//! Takes a name out of Fetlang's state between inputs, for `:forget`.
//!
//! Fetlang has no functions, so no code that uses the name can run again. Only a bound variable
//! may still stand for it, or for one of its links.

use rustc_hash::FxHashMap;

use super::cast::Cast;
use super::variable::{Origin, Storage};
use crate::lang::fetlang::syntax::lexicon::{Module, Modules};
use crate::lang::fetlang::vocabulary::TITLE;
use crate::lang::shared::{SharedNames, key};
use crate::lang::{Holding, HoldingKind};
use crate::runtime::{Global, Value};
use crate::source::Span;

/// The members of the cast that depend on other variables, so that forgetting need not search it all.
#[derive(Default)]
pub struct Dependants {
    /// The lowercase names by which other languages' variables have been mentioned, under their keys.
    guests: FxHashMap<String, Vec<String>>,
    /// The anchor of each bound variable.
    anchors: Vec<Global>,
}

impl Dependants {
    pub fn note_newcomers(&mut self, cast: &Cast) {
        for variable in cast.newcomers() {
            match &variable.storage {
                Storage::Shared(_) => self
                    .guests
                    .entry(key(&variable.name))
                    .or_default()
                    .push(variable.name.to_lowercase()),
                Storage::Bound(bond) => self.anchors.push(bond.anchor),
                _ => {}
            }
        }
    }

    /// Removes a variable, or the gender and mentions of one that is built in or shared.
    pub fn forget(&self, name: &str, cast: &mut Cast, shared: &SharedNames) {
        let Some(id) = cast.named(&name.to_lowercase()) else { return };
        match cast.remove(id) {
            Storage::Global(global) => {
                let is_its_chain = |anchor: &&Global| {
                    global.get().as_sequence().is_some() && anchor.get() == global.get()
                };
                self.anchors.iter().filter(is_its_chain).for_each(|anchor| anchor.set(Value::NIL));
                global.set(Value::ABSENT);
                shared.withdraw(name, TITLE);
            }
            Storage::Bound(bond) => bond.anchor.set(Value::NIL),
            _ => {}
        }
    }

    /// Removes the gender and mentions of a variable that its owner has forgotten.
    pub fn forget_guest(&mut self, name: &str, owner: &str, cast: &mut Cast) {
        let Some(spellings) = self.guests.get_mut(&key(name)) else { return };
        spellings.retain(|spelling| {
            let Some(id) = cast.named(spelling) else { return false };
            let Storage::Shared(guest) = &cast[id].storage else { return false };
            let is_forgotten = guest.is(name, owner);
            if is_forgotten {
                cast.remove(id);
            }
            !is_forgotten
        });
    }
}

pub fn holding(name: &str, cast: &Cast, modules: Modules) -> Option<Holding> {
    let Some(id) = cast.named(&name.to_lowercase()) else {
        let name = name_of(loaded_module(name, modules)?);
        return Some(Holding { name, kind: HoldingKind::Knowledge, declared_at: Span::NONE });
    };
    let (kind, declared_at) = match cast[id].origin {
        Origin::Declared { at, .. } => (HoldingKind::Variable(None), at),
        Origin::BuiltIn | Origin::Shared => (HoldingKind::Knowledge, Span::NONE),
    };
    Some(Holding { name: cast[id].name.to_string(), kind, declared_at })
}

pub fn held_names(cast: &Cast, modules: Modules) -> Vec<String> {
    let loaded = Module::ALL.into_iter().filter(|&module| modules.has(module));
    cast.variables().map(|it| it.name.to_string()).chain(loaded.map(name_of)).collect()
}

/// A module decides the types of later variables, so it too can be forgotten, as `fetish for fractions`.
pub fn loaded_module(name: &str, modules: Modules) -> Option<Module> {
    Module::ALL.into_iter().find(|&it| modules.has(it) && name_of(it).eq_ignore_ascii_case(name))
}

fn name_of(module: Module) -> String {
    format!("fetish for {}", module.name())
}
