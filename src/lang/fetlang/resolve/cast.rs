//! The cast: every variable that has been mentioned, in the order that pronouns need.
//!
//! Changes are journalled, so an input that fails to compile is undone in time proportional to
//! that input, however long the session has been.

use std::collections::BTreeMap;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::variable::{Origin, Storage, Variable};
use crate::lang::fetlang::syntax::lexicon::Gender;
use crate::runtime::Value;
use crate::source::Span;

index_vec::define_index_type! {
    pub struct VariableId = u32;
}

#[derive(Default)]
pub struct Cast {
    members: IndexVec<VariableId, Member>,
    by_name: FxHashMap<String, VariableId>,
    /// Each variable under its gender and the time of its last mention.
    mentions: BTreeMap<(Gender, Time), VariableId>,
    now: Time,
    committed: Checkpoint,
    /// Older members that the current input has changed, as they were before it.
    journal: Vec<(VariableId, Member)>,
    /// Kept once there is a statement that a debugger may stop at.
    history: Vec<Event>,
}

/// A clock that ticks once for each mention of a variable.
pub type Time = u64;

#[derive(Clone)]
struct Member {
    variable: Variable,
    mentioned: Time,
    /// Its place is kept, so that no other variable's id changes.
    is_forgotten: bool,
}

#[derive(Clone, Copy)]
enum Event {
    Statement(Span),
    /// A mention, with the gender that the variable has after it.
    Mention(VariableId, Gender),
}

#[derive(Clone, Copy, Default)]
struct Checkpoint {
    members: usize,
    events: usize,
    time: Time,
}

impl Cast {
    /// The variable whose name, in lowercase, is `key`.
    pub fn named(&self, key: &str) -> Option<VariableId> {
        self.by_name.get(key).copied()
    }

    /// Whom an objective pronoun of this gender means, passing over `except`.
    pub fn latest(&self, gender: Gender, except: Option<VariableId>) -> Option<VariableId> {
        let latest_of = |gender| {
            let mut mentions = self.mentions.range((gender, 0)..=(gender, Time::MAX));
            mentions.rfind(|&(_, &id)| Some(id) != except).map(|(&(_, time), &id)| (time, id))
        };
        latest_of(gender).max(latest_of(Gender::NoneYet)).map(|(_, id)| id)
    }

    pub fn variables(&self) -> impl Iterator<Item = &Variable> {
        self.ids().rev().map(|id| &self[id])
    }

    /// The variables that the current input has added.
    pub fn newcomers(&self) -> impl Iterator<Item = &Variable> {
        self.members.raw[self.committed.members..].iter().map(|member| &member.variable)
    }

    pub fn size(&self) -> usize {
        self.members.len()
    }

    /// All the variables, the newest first.
    pub fn ids(&self) -> impl DoubleEndedIterator<Item = VariableId> {
        self.members.indices().rev().filter(|&id| !self.members[id].is_forgotten)
    }

    pub fn now(&self) -> Time {
        self.now
    }

    pub fn mentioned_at(&self, id: VariableId) -> Time {
        self.members[id].mentioned
    }

    pub fn is_mentioned_in_this_input(&self, id: VariableId) -> bool {
        self.members[id].mentioned > self.committed.time
    }

    /// Adds a variable, which counts as mentioning it.
    pub fn add(&mut self, variable: Variable) -> VariableId {
        self.now += 1;
        self.by_name.insert(variable.name.to_lowercase(), self.members.next_idx());
        self.mentions.insert((variable.gender, self.now), self.members.next_idx());
        let id = self.members.push(Member { variable, mentioned: self.now, is_forgotten: false });
        self.remember_mention(id);
        id
    }

    pub fn note_statement(&mut self, span: Span) {
        self.history.push(Event::Statement(span));
    }

    fn remember_mention(&mut self, id: VariableId) {
        let event = Event::Mention(id, self[id].gender);
        self.history.extend((!self.history.is_empty()).then_some(event));
    }

    /// A copy in which genders and mentions are as they were before a statement, if it is one of
    /// this language's. Every variable can still be named, and `adjust` may change each.
    pub fn as_at(&self, statement: Span, mut adjust: impl FnMut(&mut Variable)) -> Cast {
        let is_it = |event: &Event| matches!(*event, Event::Statement(it) if it == statement);
        let (earlier, later) = self
            .history
            .split_at(self.history.iter().position(is_it).unwrap_or(self.history.len()));
        let mention = |event: &Event| match *event {
            Event::Mention(id, gender) => Some((id, gender)),
            Event::Statement(_) => None,
        };
        let mut members = self.members.clone();
        members.iter_mut().for_each(|member| member.mentioned = 0);
        // A variable that is yet to be mentioned has the gender that it starts with.
        for (id, gender) in later.iter().rev().filter_map(mention) {
            members[id].variable.gender = gender;
        }
        for ((id, gender), time) in earlier.iter().filter_map(mention).zip(1..) {
            (members[id].variable.gender, members[id].mentioned) = (gender, time);
        }
        for Member { variable, .. } in &mut members {
            variable.gendered_at.take_if(|_| variable.gender == Gender::NoneYet);
            adjust(variable);
        }
        let present =
            members.iter_enumerated().filter(|(_, it)| it.mentioned > 0 && !it.is_forgotten);
        let mentions = present.map(|(id, member)| (member.place(), id)).collect();
        let (by_name, now) = (self.by_name.clone(), self.history.len() as Time);
        let mut cast = Cast { members, by_name, mentions, now, ..Cast::default() };
        cast.commit();
        cast
    }

    /// Takes in the variables that were declared in a copy. No pronoun means them until they are named.
    pub fn adopt_from(&mut self, copy: Cast) {
        for mut member in copy.members.into_iter().skip(self.members.len()) {
            if matches!(member.variable.origin, Origin::Declared { .. }) {
                member.mentioned = 0;
                self.by_name.insert(member.variable.name.to_lowercase(), self.members.next_idx());
                self.members.push(member);
            }
        }
        self.commit();
    }

    pub fn mention(&mut self, id: VariableId) {
        self.change(id, |_| {});
    }

    /// Mentions a variable by a pronoun, which gives it a gender if it has none.
    pub fn mention_as(&mut self, id: VariableId, gender: Gender, pronoun: Span) {
        self.change(id, |variable| {
            if variable.gender == Gender::NoneYet {
                (variable.gender, variable.gendered_at) = (gender, Some(pronoun));
            }
        });
    }

    /// Changes a variable, which counts as mentioning it.
    pub fn change(&mut self, id: VariableId, change: impl FnOnce(&mut Variable)) {
        if !self.is_mentioned_in_this_input(id) {
            self.journal.push((id, self.members[id].clone()));
        }
        let member = &mut self.members[id];
        self.mentions.remove(&member.place());
        change(&mut member.variable);
        self.now += 1;
        member.mentioned = self.now;
        self.mentions.insert(member.place(), id);
        self.remember_mention(id);
    }

    /// Takes a variable out, between inputs, so that no name or pronoun means it. Gives its storage.
    pub fn remove(&mut self, id: VariableId) -> Storage {
        let member = &mut self.members[id];
        self.by_name.remove(&member.variable.name.to_lowercase());
        self.mentions.remove(&member.place());
        member.is_forgotten = true;
        std::mem::replace(&mut member.variable.storage, Storage::Constant(Value::int(0)))
    }

    /// Keeps what the current input has done.
    pub fn commit(&mut self) {
        self.journal.clear();
        self.committed =
            Checkpoint { members: self.members.len(), events: self.history.len(), time: self.now };
    }

    pub fn roll_back(&mut self) {
        self.history.truncate(self.committed.events);
        for member in self.members.raw.drain(self.committed.members..) {
            self.by_name.remove(&member.variable.name.to_lowercase());
            self.mentions.remove(&member.place());
        }
        for (id, before) in self.journal.drain(..) {
            self.mentions.remove(&self.members[id].place());
            self.mentions.insert(before.place(), id);
            self.members[id] = before;
        }
    }
}

impl Member {
    fn place(&self) -> (Gender, Time) {
        (self.variable.gender, self.mentioned)
    }
}

impl std::ops::Index<VariableId> for Cast {
    type Output = Variable;

    fn index(&self, id: VariableId) -> &Variable {
        &self.members[id].variable
    }
}
