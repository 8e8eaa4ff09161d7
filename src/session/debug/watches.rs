//! Watches: from a variable's name to the place where its value is kept.

use super::refusal;
use crate::engine::debugger::{Source, Suspension, Watch, WatchId};
use crate::ir::Function;
use crate::ir::debug::{Access, HeldAs, Place};
use crate::lang::shared::key;
use crate::runtime::{Kinds, Role, Value};
use crate::session::{Error, Language, Session};
use crate::source::{Message, closest};

pub(super) struct Watched {
    number: usize,
    name: String,
    language: Language,
    /// Its value when the program last went on. A list that has changed since could not be shown.
    shown: Option<String>,
}

/// What a watch has seen. A variable may have had no value.
pub struct Change {
    pub number: usize,
    pub name: String,
    pub before: Option<String>,
    pub after: Option<String>,
}

struct Location {
    source: Source,
    access: Access,
    root: Value,
    language: Language,
}

impl Session {
    /// Each watch's number, with the name of its variable.
    pub(crate) fn watches(&self) -> impl Iterator<Item = (usize, &str)> {
        self.debugging.watches.iter().map(|it| (it.number, &*it.name))
    }

    /// Watches the variable that a name means in the chosen frame. Gives the watch's number, and the
    /// value now.
    pub(crate) fn watch(&mut self, name: &str) -> Result<(usize, Option<String>), Error> {
        let location = self.in_frame(name).or_else(|| self.as_slot(name, Some(self.last_language)));
        let location =
            location.or_else(|| self.at_top_level(name)).or_else(|| self.as_slot(name, None));
        let Some(Location { source, access, root, language }) = location else {
            return Err(self.refuse_to_watch(name));
        };
        self.debugging.last_number += 1;
        let number = self.debugging.last_number;
        let watch = Watch::new(WatchId(number), source, access, root, self.engine.runtime());
        self.engine.add_watch(watch);
        let shown = self.shown(number, language);
        let name = name.to_owned();
        self.debugging.watches.push(Watched { number, name, language, shown: shown.clone() });
        self.choose_form();
        Ok((number, shown))
    }

    fn in_frame(&self, name: &str) -> Option<Location> {
        let (id, (language, view, variables)) = (self.chosen_frame()?, self.variables_in_view()?);
        let (frame, places) = (self.saved_frame(id), &self.debugging.stop.as_ref()?.places);
        let (code, activation) = (frame.closure.code(), self.activation(id));
        let local = |local| Source::Local { frame: activation, code, local };

        if let Some(variable) = variables.iter().find(|it| it.name == name) {
            let source = match places[variable.index] {
                Place::Local(it) => local(it),
                Place::Capture(_) => Source::Fixed,
            };
            let root = view.variables[variable.index].held;
            return Some(Location { source, access: variable.access, root, language });
        }
        // The function may be yet to declare it.
        let mut scopes = Function::draft_of(&code)?.locals.iter_enumerated();
        let (later, scope) =
            scopes.find(|(_, it)| &*it.named.name == name && it.nodes.start >= frame.at)?;
        let access = if scope.named.held_as == HeldAs::Cell { Access::Cell } else { Access::Whole };
        Some(Location { source: local(later), access, root: Value::ABSENT, language })
    }

    fn at_top_level(&mut self, name: &str) -> Option<Location> {
        let title = self.last_language.to_string();
        let mut variables = self.shared.even_if_undeclared(name);
        variables.sort_by_key(|it| (&*it.name != name, it.view.language != title));
        let variable = variables.first()?;
        let (source, language) =
            (Source::Global(variable.global), Language::named(variable.view.language).ok()?);
        Some(Location { source, access: Access::Whole, root: Value::NIL, language })
    }

    /// The slot of an object that a name means in one language, or else in any.
    fn as_slot(&self, name: &str, wanted: Option<Language>) -> Option<Location> {
        let view = self.debugging.stop.as_ref().map(|it| it.view.clone()).unwrap_or_default();
        let mut frontends = self.frontends.iter().filter(|it| wanted.is_none_or(|own| own == it.0));
        frontends.find_map(|&(language, ref frontend)| {
            let (root, number) = frontend.slot_named(name, &view)?;

            Some(Location { source: Source::Fixed, access: Access::Slot(number), root, language })
        })
    }

    fn refuse_to_watch(&mut self, name: &str) -> Error {
        let is_listed = self.variables().iter().any(|(_, it)| it.name.eq_ignore_ascii_case(name));
        let codes = self.engine.runtime().heap.codes().to_vec();
        let owner = codes.iter().find(|code| {
            Function::draft_of(code)
                .is_some_and(|it| it.locals.iter().any(|it| &*it.named.name == name))
        });
        let mut unread = self.debugging.sections.iter().skip(1);
        let may_come = unread.any(|section| section.input.text().contains(name));
        let message = Message::new(format!("there is no variable called `{name}` here"));
        refusal(match (owner, closest(name, self.names().iter().map(String::as_str))) {
            _ if is_listed => Message::new(format!("`{name}` has no value of its own to watch"))
                .help("for a bound variable, watch the chain that it is bound to"),
            (Some(code), _) if code.signature.role == Role::Function => {
                let function = &code.signature.name;
                message.help(format!(
                    "`{function}` has one: stop there first, with `:break {function}`"
                ))
            }
            _ if may_come => {
                message.help("if a later section has it, stop there first, with `:break LINE`")
            }
            (_, Some(meant)) => message.help(format!("did you mean `{meant}`?")),
            _ => message,
        })
    }

    pub(super) fn clear_watch(&mut self, number: usize) -> bool {
        self.engine.remove_watch(WatchId(number));
        self.debugging.watches.extract_if(.., |it| it.number == number).count() > 0
    }

    /// Ends the watches on a variable that is about to be forgotten.
    pub(in crate::session) fn end_watches_on(&mut self, language: Language, name: &str) {
        let is_on_it = |it: &&Watched| {
            let holding = self.holding(language, &it.name);
            it.language == language
                && holding.map_or(key(&it.name) == key(name), |it| it.name == name)
        };
        let watches = self.debugging.watches.iter().filter(is_on_it);
        for number in watches.map(|it| it.number).collect::<Vec<_>>() {
            self.clear(number);
            let text = format!("watch {number} has ended, since `{name}` is forgotten");
            self.debugging.notices.push(Message::new(text));
        }
    }

    pub(super) fn refresh_watches(&mut self, suspension: Option<&Suspension>) {
        self.engine.refresh_watches(suspension.map(|it| &it.tasks));
        for index in 0..self.debugging.watches.len() {
            let Watched { number, language, .. } = self.debugging.watches[index];
            self.debugging.watches[index].shown = self.shown(number, language);
        }
    }

    pub(super) fn changes(&mut self, changed: &[WatchId]) -> Vec<Change> {
        let mut changes = Vec::new();
        for &WatchId(number) in changed {
            let Some(watched) = self.debugging.watches.iter().find(|it| it.number == number) else {
                continue;
            };
            let (name, before, language) =
                (watched.name.clone(), watched.shown.clone(), watched.language);
            changes.push(Change { number, name, before, after: self.shown(number, language) });
        }
        changes
    }

    /// A local's watch ends with its call.
    pub(super) fn drop_ended_watches(&mut self) {
        let has_ended = |it: &&Watched| self.engine.watched_value(WatchId(it.number)).is_none();
        let ended = self.debugging.watches.iter().filter(has_ended);
        for (number, name) in ended.map(|it| (it.number, it.name.clone())).collect::<Vec<_>>() {
            self.clear_watch(number);
            let text = format!("watch {number} has ended, with the call that `{name}` belonged to");
            self.debugging.notices.push(Message::new(text));
        }
    }

    fn shown(&mut self, number: usize, language: Language) -> Option<String> {
        let value =
            self.engine.watched_value(WatchId(number)).filter(|&it| Kinds::SET.admits(it))?;
        Some(self.show_in(language, value))
    }
}
