//! The variables of a stopped program as a tree, in which a list opens to show its items.
//!
//! Only the part that is asked for is made, so a value may be huge, or hold itself. A value that can be
//! opened is kept from the collector until the program goes on, even if its variable is given another.

use std::ops::Range;
use std::rc::Rc;

use dashu_int::UBig;
use rustc_hash::FxHashMap;

use super::frames::{language_of, view_of};
use crate::ir::Function;
use crate::ir::debug::{Mark, Place};
use crate::lang::frame::{Frame, FrameVariable};
use crate::lang::shared::key;
use crate::lang::{Referent, VariableInfo};
use crate::runtime::dict::StoredKey;
use crate::runtime::heap::Words;
use crate::runtime::{Closure, DictRef, Flags, Kinds, Runtime, SequenceRef, Value};
use crate::session::{Language, Session};

/// The name of the value that an object has beside its slots.
pub(super) const MAIN: &str = "main";

/// Something that holds items. The first three are as the chosen frame sees them.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Holder {
    Frame,
    TopLevel(Language),
    Pronouns,
    Value(ValueId),
}

/// A value of the stopped program. It means nothing once that has gone on.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct ValueId(usize);

/// A variable, a part of a value, or the result of an expression.
pub struct Item {
    pub name: String,
    pub type_name: &'static str,
    /// As the prompt shows it, and so cut short if it is huge.
    pub shown: String,
    pub parts: Option<Parts>,
}

/// What an item opens to.
#[derive(Clone, Copy)]
pub struct Parts {
    pub holder: Holder,
    /// How many [`Session::named_items`] it has, which are always few.
    pub named: usize,
    /// How many [`Session::numbered_items`] it has.
    pub numbered: usize,
}

/// The values that have an id, each with the language that shows it.
pub(super) struct Kept {
    values: Vec<(Value, Language)>,
    ids: FxHashMap<(Value, Language), ValueId>,
    roots: Rc<Words>,
}

/// A variable that a closure has captured.
pub(super) struct Capture {
    pub variable: FrameVariable,
    pub view: Rc<Frame>,
    /// Which of the closure's captures leads to it.
    pub index: usize,
}

impl Kept {
    pub fn new(runtime: &mut Runtime) -> Kept {
        Kept { values: Vec::new(), ids: FxHashMap::default(), roots: runtime.heap.new_words() }
    }

    fn keep(&mut self, value: Value, language: Language) -> ValueId {
        *self.ids.entry((value, language)).or_insert_with(|| {
            self.roots.borrow_mut().push(value.bits() as usize);
            self.values.push((value, language));
            ValueId(self.values.len() - 1)
        })
    }
}

impl Session {
    /// Where the chosen frame has variables to show, the nearest first.
    pub(crate) fn holders_in_view(&mut self) -> Vec<Holder> {
        let own = self.language_of_frame();
        let mut languages: Vec<_> = self.frontends.iter().map(|it| it.0).collect();
        languages.sort_by_key(|&it| it != own);
        let has_variables = self.variables_in_view().is_some_and(|it| !it.2.is_empty());
        let has_pronouns = self.with_frontend(own, |it, _| !it.pronouns().is_empty());
        let top_levels = languages.into_iter().map(Holder::TopLevel);
        let frame = has_variables.then_some(Holder::Frame).into_iter();
        frame.chain(top_levels).chain(has_pronouns.then_some(Holder::Pronouns)).collect()
    }

    pub(crate) fn named_items(&mut self, holder: Holder) -> Vec<Item> {
        match holder {
            Holder::Frame => {
                let Some((language, view, variables)) = self.variables_in_view() else {
                    return Vec::new();
                };
                variables.into_iter().map(|it| self.item_in(&view, it, language)).collect()
            }
            Holder::TopLevel(language) => {
                let variables = self.with_frontend(language, |it, runtime| it.variables(runtime));
                variables.into_iter().map(|it| self.top_level_item(it, language)).collect()
            }
            Holder::Pronouns => {
                let pronouns = self.pronouns().into_iter();
                pronouns.map(|(pronoun, whom)| self.pronoun_item(pronoun, whom)).collect()
            }
            Holder::Value(id) => {
                let (value, language) = self.kept_value(id);
                let Some(closure) = value.as_closure() else {
                    let main = main_of(value).into_iter();
                    return main.map(|it| self.item(MAIN.into(), it, language)).collect();
                };
                let language = language_of(closure.code()).unwrap_or(language);
                let captures = self.captures_of(closure).into_iter();
                captures.map(|it| self.item_in(&it.view, it.variable, language)).collect()
            }
        }
    }

    /// Some of a list's items, a dict's entries or an object's slots that are not empty, counted from 0.
    pub(crate) fn numbered_items(&mut self, holder: Holder, wanted: Range<usize>) -> Vec<Item> {
        let Holder::Value(id) = holder else { return Vec::new() };
        let (value, language) = self.kept_value(id);
        let mut parts = Vec::new();
        if let Some(sequence) = value.as_sequence() {
            let first = usize::from(sequence.is_list());
            let slots = slots_of(sequence, wanted).into_iter();
            parts.extend(slots.map(|(number, it)| (format!("[{}]", number - first), it)));
        } else if let Some(dict) = value.as_dict() {
            let entries = entries_of(dict, wanted).into_iter();
            parts.extend(entries.map(|(key, it)| (self.name_of_key(key, language), it)));
        }
        parts.into_iter().map(|(name, part)| self.item(name, part, language)).collect()
    }

    pub(crate) fn count_numbered_items(&self, holder: Holder) -> usize {
        if let Holder::Value(id) = holder { count_numbered(self.kept_value(id).0) } else { 0 }
    }

    /// The variable that a name or a pronoun means in the chosen frame. Nothing is compiled or run.
    pub(super) fn item_named(&mut self, name: &str) -> Option<Item> {
        let (own, view, variables) = self.variables_in_view()?;
        if let Some(variable) = variables.into_iter().find(|it| it.name == name) {
            return Some(self.item_in(&view, variable, own));
        }
        if let Some((object, number)) = self.with_frontend(own, |it, _| it.slot_named(name, &view))
        {
            return Some(self.item(name.into(), object.as_sequence()?.get(number), own));
        }
        if let Some(Referent::As(plain)) = own.ask(|it| it.pronoun(name)) {
            let (_, whom) = self.pronouns().into_iter().find(|(it, _)| *it == plain)?;
            return Some(self.pronoun_item(plain, whom));
        }
        self.top_level_item_named(name)
    }

    fn top_level_item_named(&mut self, name: &str) -> Option<Item> {
        let (own, wanted) = (self.language_of_frame(), key(name));
        // Case does not matter between languages, nor in the one language that has genders.
        let fits = |(language, it): &(Language, VariableInfo)| {
            it.name == name || (*language != own || it.gender.is_some()) && key(&it.name) == wanted
        };
        let fitting = self.variables().into_iter().filter(fits);
        let (language, variable) = fitting.min_by_key(|(language, _)| *language != own)?;
        Some(self.top_level_item(variable, language))
    }

    pub(super) fn item(&mut self, name: String, value: Value, language: Language) -> Item {
        let type_name = noun_in(language, value);
        let (shown, parts) = (self.show_in(language, value), self.parts_of(value, language));
        Item { name, type_name, shown, parts }
    }

    fn item_in(&mut self, view: &Frame, variable: FrameVariable, language: Language) -> Item {
        let value = variable.access.of(view.variables[variable.index].held);
        self.item(variable.name, value, language)
    }

    fn top_level_item(&mut self, variable: VariableInfo, language: Language) -> Item {
        let VariableInfo { name, type_name, value: shown, held, .. } = variable;
        Item { name, type_name, shown, parts: held.and_then(|it| self.parts_of(it, language)) }
    }

    fn pronoun_item(&mut self, pronoun: &str, whom: Option<String>) -> Item {
        let name = pronoun.to_owned();
        match whom.as_deref().and_then(|it| self.top_level_item_named(it)) {
            Some(it) => Item { name, shown: format!("{}: {}", it.name, it.shown), ..it },
            None => {
                Item { name, type_name: "", shown: whom.unwrap_or("nobody".into()), parts: None }
            }
        }
    }

    pub(super) fn show_in(&mut self, language: Language, value: Value) -> String {
        let vocabulary = language.ask(|it| it.view_of(value)).vocabulary;
        self.with_frontend(language, |frontend, runtime| {
            frontend.show(value, runtime).unwrap_or_else(|| vocabulary.show(value, runtime))
        })
    }

    pub(super) fn name_of_key(&mut self, key: StoredKey, language: Language) -> String {
        let key = self.engine.runtime().without_collection(|runtime| runtime.thaw(key));
        format!("[{}]", key.map_or("…".into(), |key| self.show_in(language, key)))
    }

    fn parts_of(&mut self, value: Value, language: Language) -> Option<Parts> {
        let captures = value.as_closure().map_or(0, |it| self.captures_of(it).len());
        let (named, numbered) = (captures + main_of(value).iter().len(), count_numbered(value));
        let kept = &mut self.debugging.stop.as_mut().filter(|_| named + numbered > 0)?.kept;
        Some(Parts { holder: Holder::Value(kept.keep(value, language)), named, numbered })
    }

    /// A closure's captured variables, under the names that they have at its first statement.
    pub(super) fn captures_of(&mut self, closure: Closure) -> Vec<Capture> {
        let code = closure.code();
        let mut traps = Function::draft_of(&code).into_iter().flat_map(|draft| draft.traps());
        let first = traps.find(|(_, mark, _)| matches!(mark, Mark::Statement(_)));
        let (Some((at, ..)), Some(language)) = (first, language_of(code)) else {
            return Vec::new();
        };
        let index_of = |place| if let Place::Capture(index) = place { Some(index) } else { None };
        let (view, places) = view_of(code, at, |it| Some(closure.captures()[index_of(it)?]));
        let (variables, view) =
            (self.with_frontend(language, |it, _| it.variables_of(&view)), Rc::new(view));
        let capture = |variable: FrameVariable| {
            let index = index_of(places[variable.index])?;
            Some(Capture { variable, view: view.clone(), index })
        };
        variables.into_iter().filter_map(capture).collect()
    }

    pub(super) fn kept_value(&self, ValueId(index): ValueId) -> (Value, Language) {
        self.debugging.stop.as_ref().expect("the value is of this stop").kept.values[index]
    }

    pub(super) fn language_of_frame(&self) -> Language {
        let code = self.chosen_frame().map(|frame| self.saved_frame(frame).closure.code());
        code.and_then(language_of).unwrap_or(self.last_language)
    }
}

pub(super) fn noun_in(language: Language, value: Value) -> &'static str {
    language.ask(|it| it.view_of(value)).vocabulary.noun(value.kind())
}

fn main_of(value: Value) -> Option<Value> {
    let main = value.as_sequence().filter(|it| !it.is_list())?.main();
    (!main.is_nil() && Kinds::SET.admits(main)).then_some(main)
}

/// Whether its parts are just the slots from 1 to its extent, so that any page of them is found at once.
fn is_dense(sequence: SequenceRef) -> bool {
    sequence.is_list() || sequence.is_plain() && !sequence.has(Flags::HOLES)
}

fn count_numbered(value: Value) -> usize {
    match value.as_sequence() {
        Some(sequence) if is_dense(sequence) => sequence.extent(),
        Some(sequence) => sequence.values().count(),
        None => value.as_dict().map_or(0, |dict| dict.count()),
    }
}

fn slots_of(sequence: SequenceRef, wanted: Range<usize>) -> Vec<(UBig, Value)> {
    if !is_dense(sequence) {
        return sequence.entries().take(wanted.end).skip(wanted.start).collect();
    }
    let indices = wanted.start..wanted.end.min(sequence.extent());
    indices.map(|index| ((index + 1).into(), sequence.get(index + 1))).collect()
}

fn entries_of(dict: DictRef, wanted: Range<usize>) -> Vec<(StoredKey, Value)> {
    dict.entries().take(wanted.end).skip(wanted.start).collect()
}
