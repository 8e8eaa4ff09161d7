//! Works out an expression in the chosen frame, and stores a value in one of the [items](super::items).

use super::frames::language_of;
use super::items::{Holder, Item, MAIN, ValueId};
use super::refusal;
use crate::ir::debug::{Access, HeldAs};
use crate::lang::frame::{FrameVariable, StandIn};
use crate::lang::syntax::is_space;
use crate::runtime::{Fault, Runtime, Value};
use crate::session::{Choice, Error, Language, Session};
use crate::source::Message;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Evaluation {
    /// Only a name or a sum is worked out, since those change nothing.
    Harmless,
    /// Any code is run, as at the prompt.
    Full,
}

/// A value, with the language that it belongs to.
#[derive(Clone, Copy)]
struct Given(Value, Language);

impl Session {
    /// The language that takes `code` as a sum, whatever came before it.
    pub(crate) fn language_of_sum(&mut self, code: &str) -> Option<Language> {
        let language = Language::for_arithmetic(code, &mut |it| self.has_variable(it))?;
        // Even `5` can be a variable's name.
        (!self.has_variable(code.trim())).then_some(language)
    }

    /// Gives nothing for code that has no value.
    pub(crate) fn evaluate_in_frame(
        &mut self,
        code: &str,
        evaluation: Evaluation,
    ) -> Result<Option<Item>, Error> {
        if let Some(item) = self.item_named(code.trim_matches(is_space)) {
            return Ok(Some(item));
        }
        if evaluation == Evaluation::Harmless && self.language_of_sum(code).is_none() {
            return Err(refusal(Message::new("this is neither a variable nor a sum")));
        }
        let Given(value, language) = self.work_out(code)?;
        Ok((!value.is_nil()).then(|| self.item(String::new(), value, language)))
    }

    /// Gives the value of `code` to the item that has this name. It may be written as the item is shown.
    pub(crate) fn set_item(
        &mut self,
        holder: Holder,
        name: &str,
        code: &str,
    ) -> Result<Item, Error> {
        if code.chars().all(is_space) {
            return Err(refusal(Message::new("the new value is missing")));
        }
        let language = match holder {
            Holder::TopLevel(language) => language,
            Holder::Value(id) => self.kept_value(id).1,
            Holder::Frame | Holder::Pronouns => self.language_of_frame(),
        };
        let literal = language.ask(|it| it.literal(code, self.engine.runtime()));
        let given = literal.map_or_else(|| self.work_out(code), |it| Ok(Given(it, language)))?;
        let stored = match holder {
            Holder::Frame => self.set_in_frame(name, given),
            Holder::TopLevel(language) => self.set_at_top_level(language, name, given),
            Holder::Pronouns => {
                Err(said("a pronoun cannot be set; set the variable that it means"))
            }
            Holder::Value(id) => self.set_part(id, name, given),
        };
        self.chosen_frame().into_iter().for_each(|frame| self.choose_frame(frame));
        let Given(value, language) = stored.map_err(|fault| {
            let vocabulary = given.1.ask(|it| it.view_of(given.0)).vocabulary;
            refusal(fault.explain(vocabulary, self.engine.runtime()))
        })?;
        Ok(self.item(name.into(), value, language))
    }

    /// The value is good until more code is compiled.
    fn work_out(&mut self, code: &str) -> Result<Given, Error> {
        self.last_language = self.language_of_frame();
        let file = self.load_bytes("<console>", None, code.as_bytes())?;
        let choice = self.language_of_sum(file.text()).map_or(Choice::Guess, Choice::Fixed);
        let sections = self.sections(&file, choice)?;
        // An editor works out the same expressions at every stop, and would repeat their warnings.
        let on_warning = self.on_warning.take();
        let value = self.run_in_frame(&sections, |_| {});
        self.on_warning = on_warning;
        Ok(Given(value?, self.last_language))
    }

    fn set_in_frame(&mut self, name: &str, given: Given) -> Result<Given, Fault> {
        let (language, view, variables) = self.variables_in_view().ok_or_else(|| missing(name))?;
        let variable = variables.iter().find(|it| it.name == name).ok_or_else(|| missing(name))?;
        let stop = self.debugging.stop.as_ref().expect("it has a view");
        let (frame, place) = (stop.chosen, stop.places[variable.index]);
        let stand_in = &view.variables[variable.index];
        self.set_through(variable, stand_in, language, given, |session, value| {
            session.assign(frame, stand_in, place, value)
        })
    }

    /// Sets a variable of a frame or a closure. `replace` changes what that holds, if need be.
    fn set_through(
        &mut self,
        variable: &FrameVariable,
        StandIn { held, named, .. }: &StandIn,
        language: Language,
        given: Given,
        replace: impl FnOnce(&mut Session, Value),
    ) -> Result<Given, Fault> {
        let (FrameVariable { name, access, .. }, runtime) = (variable, self.engine.runtime());
        let value = given.in_place_of(Given(access.of(*held), language), name, runtime)?;
        match access {
            Access::Whole if named.held_as == HeldAs::Fixed => {
                return Err(said(format!("`{name}` cannot be replaced")));
            }
            Access::Whole => replace(self, value),
            Access::Cell => held.set_cell(value),
            &Access::Slot(number) => runtime.store_slot(*held, Value::int(number as i64), value)?,
        }
        Ok(Given(value, language))
    }

    fn set_at_top_level(
        &mut self,
        language: Language,
        name: &str,
        given: Given,
    ) -> Result<Given, Fault> {
        let slot = self.with_frontend(language, |it, _| it.slot_named(name, &Default::default()));
        if let Some((object, number)) = slot {
            return self.set_slot(Given(object, language), number, name, given);
        }
        let (title, namesakes) = (language.to_string(), self.shared.namesakes(name));
        let variable = namesakes.iter().min_by_key(|it| !it.is(name, &title));
        let variable =
            variable.ok_or_else(|| said(format!("`{name}` has no value of its own to set")))?;
        let Given(value, origin) = given;
        variable.write(self.engine.runtime(), value, origin.ask(|it| it.view_of(value)))?;
        let owner = Language::named(variable.view.language).unwrap_or(language);
        Ok(Given(variable.global.get(), owner))
    }

    fn set_part(&mut self, id: ValueId, name: &str, given: Given) -> Result<Given, Fault> {
        let (whole, language) = self.kept_value(id);
        if let Some(closure) = whole.as_closure() {
            let mut captures = self.captures_of(closure).into_iter();
            let capture = captures.find(|it| it.variable.name == name);
            let capture = capture.ok_or_else(|| missing(name))?;
            let stand_in = &capture.view.variables[capture.variable.index];
            let language = language_of(closure.code()).unwrap_or(language);
            return self.set_through(&capture.variable, stand_in, language, given, |it, value| {
                it.engine.replace_capture(closure, capture.index, value)
            });
        }
        if let Some(dict) = whole.as_dict() {
            let mut entries = dict.entries();
            let entry = entries.find(|&(key, _)| self.name_of_key(key, language) == name);
            let ((key, old), runtime) =
                (entry.ok_or_else(|| missing(name))?, self.engine.runtime());
            let value = given.in_place_of(Given(old, language), name, runtime)?;
            let key = runtime.thaw(key)?;
            return runtime.put(dict, key, value).map(|()| Given(value, language));
        }
        let sequence = whole.as_sequence().ok_or_else(|| missing(name))?;
        if name == MAIN && !sequence.is_list() {
            let runtime = self.engine.runtime();
            let value = given.in_place_of(Given(sequence.main(), language), name, runtime)?;
            runtime.set_main(sequence, value);
            return Ok(Given(value, language));
        }
        let index = name.strip_prefix('[').and_then(|it| it.strip_suffix(']')?.parse().ok());
        let number = index.and_then(|it: usize| it.checked_add(sequence.is_list().into()));
        let is_there = |&it: &usize| match sequence.is_list() {
            true => it <= sequence.extent(),
            false => it > 0 && !sequence.get(it).is_nil(),
        };
        let number = number.filter(is_there).ok_or_else(|| missing(name))?;
        self.set_slot(Given(whole, language), number, name, given)
    }

    fn set_slot(
        &mut self,
        Given(whole, language): Given,
        number: usize,
        name: &str,
        given: Given,
    ) -> Result<Given, Fault> {
        let sequence = whole.as_sequence().ok_or_else(|| missing(name))?;
        let runtime = self.engine.runtime();
        let value = given.in_place_of(Given(sequence.get(number), language), name, runtime)?;
        runtime.set_slot(sequence, number, value).map(|()| Given(value, language))
    }
}

impl Given {
    /// This value in the language of the one that it replaces, and in its type if that is fixed.
    fn in_place_of(self, old: Given, name: &str, runtime: &mut Runtime) -> Result<Value, Fault> {
        let [from, to] = [self, old].map(|Given(value, it)| it.ask(|it| it.view_of(value)));
        to.import(runtime, self.0, from, name)
    }
}

fn said(text: impl Into<String>) -> Fault {
    Message::new(text.into()).into()
}

fn missing(name: &str) -> Fault {
    said(format!("there is nothing called `{name}` here"))
}
