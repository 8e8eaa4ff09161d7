//! Names that the languages of one session share.
//!
//! A shared variable is one global, held in its owner's types. Another language converts on each
//! read and write, and a value that both hold alike passes with one check, so a hot loop that uses
//! it compiles as well as any other.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::{Builder, NodeId};
use crate::runtime::{
    Closure, Effects, Fault, Global, Kind, Kinds, Native, Runtime, Value, Vocabulary,
};
use crate::source::{Allowance, Message, Span};

/// The name of the last value that a prompt has shown.
pub const LAST_VALUE: &str = "_";
pub const LAST_VALUE_IS_FIXED: &str = "`_` is the last value shown, and cannot be changed";

/// The values that a language, or one of its static types, can hold.
pub struct View {
    /// The language's title.
    pub language: &'static str,
    /// What a value must become, for messages: `a fraction`, `a /g/script value`.
    pub description: &'static str,
    pub vocabulary: &'static dyn Vocabulary,
    /// The kinds that need no conversion. A sequence is never one: each language has its own.
    pub keeps: Kinds,
    /// The counterpart of a value that its own language has exported, if it has one.
    pub convert: fn(&mut Runtime, Value) -> Result<Option<Value>, Fault>,
}

impl View {
    /// Converts a value that comes from `origin`, on its way to or from the variable `name`.
    pub fn import(
        &self,
        runtime: &mut Runtime,
        value: Value,
        origin: &View,
        name: &str,
    ) -> Result<Value, Fault> {
        if self.keeps.admits(value) {
            return Ok(value);
        }
        if !Kinds::SET.admits(value) {
            return Err(Message::new(format!("`{name}` has no value yet")).into());
        }
        if self.shares_with(origin) {
            return Ok(value);
        }
        self.counterpart(runtime, value, origin)?.ok_or_else(|| {
            let (from, kind) = (origin.language, origin.vocabulary.noun(value.kind()));
            Message::new(format!("this {from} {kind} cannot become {}", self.description))
                .note(format!("`{name}` is shared between {from} and {}", self.language))
                .note(format!("the value is {}", origin.vocabulary.show(value, runtime)))
                .into()
        })
    }

    /// A language meets its own values as `_`. A view that keeps nothing copies even those.
    fn shares_with(&self, origin: &View) -> bool {
        std::ptr::eq(self, origin)
            && self.keeps != Kinds::NONE
            && super::by_name(self.language).is_some()
    }

    fn counterpart(
        &self,
        runtime: &mut Runtime,
        value: Value,
        origin: &View,
    ) -> Result<Option<Value>, Fault> {
        let value = runtime.as_function(value).map_or(value, Closure::value);
        let exported = match super::by_name(origin.language) {
            Some(language) => language.export(runtime, value)?,
            None => Some(value),
        };
        let Some(foreign) = exported.filter(|&it| !self.keeps.admits(it)) else {
            return Ok(exported);
        };
        let converted = (self.convert)(runtime, foreign);
        // Converting may collect, and only this frame shows the collector what was exported.
        std::hint::black_box(foreign);
        converted
    }
}

#[derive(Clone)]
pub struct SharedVariable {
    /// As its owner spells it.
    pub name: Rc<str>,
    pub global: Global,
    pub view: &'static View,
    pub is_writable: bool,
    pub declared_at: Span,
}

impl SharedVariable {
    /// Emits a read, giving the value in the reader's types.
    pub fn emit_read(&self, builder: &mut Builder, reader: &'static View) -> NodeId {
        let (value, variable) = (builder.get_global(self.global), self.clone());
        let conversion = Native::new("convert", Effects::Reads, move |runtime, operands| {
            variable.to_reader(runtime, operands[0], reader)
        });
        builder.ensure(reader.keeps, value, conversion)
    }

    /// Emits a write of a value in the writer's types. Ask [`Self::check_writable`] first.
    pub fn emit_write(&self, builder: &mut Builder, writer: &'static View, value: NodeId) {
        let variable = self.clone();
        let conversion = Native::new("convert", Effects::Reads, move |runtime, operands| {
            variable.to_owner(runtime, operands[0], writer)
        });
        let value = builder.ensure(self.view.keeps, value, conversion);
        builder.set_global(self.global, value);
    }

    /// Assigns a value in the writer's types, as a program runs.
    pub fn write(&self, runtime: &mut Runtime, value: Value, writer: &View) -> Result<(), Fault> {
        self.check_writable().map_err(Fault::Said)?;
        self.global.set(self.to_owner(runtime, value, writer)?);
        Ok(())
    }

    /// Whether it has just this name, and belongs to the language of this title.
    pub fn is(&self, name: &str, owner: &str) -> bool {
        &*self.name == name && self.view.language == owner
    }

    /// Names this variable as the cause of an error.
    pub fn blame(&self, message: Message) -> Message {
        match &*self.name {
            LAST_VALUE if !self.is_writable => message,
            name => message.obstacle(self.view.language, name, self.declared_at),
        }
    }

    pub fn check_writable(&self) -> Result<(), Box<Message>> {
        if self.is_writable {
            return Ok(());
        }
        if &*self.name == LAST_VALUE {
            let help = "copy it into a variable of your own, and change that";
            return Err(Box::new(Message::new(LAST_VALUE_IS_FIXED).help(help)));
        }
        let (name, owner) = (&self.name, self.view.language);
        Err(Box::new(
            self.blame(Message::new(format!(
                "`{name}` is a constant of {owner}, and cannot be changed"
            )))
            .related(self.declared_at, "it was made here")
            .help("copy it into a variable of your own, and change that"),
        ))
    }

    fn to_owner(&self, runtime: &mut Runtime, value: Value, writer: &View) -> Result<Value, Fault> {
        self.view.import(runtime, value, writer, &self.name).map_err(|it| self.blame_fault(it))
    }

    fn to_reader(
        &self,
        runtime: &mut Runtime,
        value: Value,
        reader: &View,
    ) -> Result<Value, Fault> {
        // A reader that takes only numbers can use no value of a type that has none.
        let is_wrong_type =
            reader.keeps.within(Kinds::NUMBER) && !self.view.keeps.overlaps(Kinds::NUMBER);
        let imported = reader.import(runtime, value, self.view, &self.name);
        imported.map_err(|fault| if is_wrong_type { self.blame_fault(fault) } else { fault })
    }

    fn blame_fault(&self, fault: Fault) -> Fault {
        match fault {
            Fault::Said(message) => self.blame(*message).into(),
            other => other,
        }
    }

    /// There is no variable after it is forgotten, or if an error kept its declaration from running.
    pub fn exists(&self) -> bool {
        self.global.get().kind() != Kind::Absent
    }
}

/// Gives a variable for a name, as [`key`] writes it, that is one of an endless family.
pub type Family = Rc<dyn Fn(&mut Runtime, &str) -> Option<SharedVariable>>;

/// Every language's top-level variables. Clones share one table.
#[derive(Clone, Default)]
pub struct SharedNames {
    table: Rc<RefCell<Table>>,
    allowance: Rc<Allowance>,
}

#[derive(Default)]
struct Table {
    variables: FxHashMap<Rc<str>, Vec<SharedVariable>>,
    /// The keys of `variables`, oldest first.
    keys: Vec<Rc<str>>,
    /// The globals whose declarations had not run when they were published.
    awaited: FxHashSet<Global>,
    families: Vec<Family>,
    /// See [`SharedNames::is_taken`]. Each has the title of the language that asked.
    taken: FxHashMap<String, (&'static str, Global)>,
    /// `_` in each view that it has had, since compiled code expects a global to keep its view.
    last_values: Vec<SharedVariable>,
    last_value: Option<SharedVariable>,
    has_given_last_value: Cell<bool>,
    /// See [`SharedNames::expect_forgetting`].
    expects_forgetting: bool,
}

impl SharedNames {
    /// Offers a variable to the other languages. Call it only once an input has compiled.
    pub fn publish(&self, variable: SharedVariable) {
        let Table { variables, keys, awaited, taken, .. } = &mut *self.table.borrow_mut();
        if let Some(&(asker, is_taken)) = taken.get(&key(&variable.name))
            && asker != variable.view.language
        {
            is_taken.set(Value::bool(true));
        }
        awaited.extend((!variable.exists()).then_some(variable.global));
        let namesakes = variables.entry(key(&variable.name).into()).or_insert_with_key(|key| {
            keys.push(key.clone());
            Vec::new()
        });
        namesakes.retain(|other| !other.is(&variable.name, variable.view.language));
        namesakes.push(variable);
    }

    /// Where a variable that is on offer was last declared. `owner` is its language's title.
    pub fn declaration(&self, name: &str, owner: &str) -> Option<Span> {
        let table = self.table.borrow();
        let mut namesakes = table.variables.get(&*key(name))?.iter();
        namesakes.find(|it| it.is(name, owner)).map(|it| it.declared_at)
    }

    /// Takes back the offer of a variable.
    pub fn withdraw(&self, name: &str, owner: &str) {
        let Table { variables, awaited, .. } = &mut *self.table.borrow_mut();
        let Some(namesakes) = variables.get_mut(&*key(name)) else { return };
        for variable in namesakes.extract_if(.., |it| it.is(name, owner)) {
            awaited.remove(&variable.global);
        }
    }

    /// Says that a variable may be forgotten while functions that use it live on. Those that are
    /// compiled from now on check for that, which the functions of an ordinary program need not do.
    pub fn expect_forgetting(&self) {
        self.table.borrow_mut().expects_forgetting = true;
    }

    pub fn expects_forgetting(&self) -> bool {
        self.table.borrow().expects_forgetting
    }

    /// The kind of value that a variable's global holds once it is forgotten. A member of a family
    /// is a slot, which can only be emptied.
    pub fn kind_when_forgotten(&self, variable: &SharedVariable, runtime: &mut Runtime) -> Kind {
        let (key, table) = (key(&variable.name), self.table.borrow());
        let mut members = table.families.iter().filter_map(|family| family(runtime, &key));
        if members.any(|it| it.global == variable.global) { Kind::Nil } else { Kind::Absent }
    }

    /// A global that holds `false` until a language other than `asker` offers a variable of this
    /// name. Compiled code takes it for a constant, so testing it costs nothing.
    pub fn is_taken(&self, name: &str, asker: &'static str, runtime: &mut Runtime) -> Global {
        let Table { variables, taken, .. } = &mut *self.table.borrow_mut();
        let start = |key: &String| {
            let mut namesakes = variables.get(key.as_str()).into_iter().flatten();
            let is_taken = namesakes.any(|it| it.view.language != asker);
            (asker, runtime.new_global(name, Value::bool(is_taken)))
        };
        taken.entry(key(name)).or_insert_with_key(start).1
    }

    /// Offers variables that cannot be listed, such as the slots `M1`, `M2`, ….
    pub fn publish_family(&self, family: Family) {
        self.table.borrow_mut().families.push(family);
    }

    /// The one variable that `name` means among the languages other than `asker`, which is a
    /// title. Two matches are an error that names both.
    pub fn find(
        &self,
        name: &str,
        asker: &str,
        runtime: &mut Runtime,
    ) -> Result<Option<SharedVariable>, Box<Message>> {
        let (key, table) = (key(name), self.table.borrow());
        let listed = table.variables.get(&*key).into_iter().flatten().cloned();
        let mut matches = listed
            .chain(table.families.iter().filter_map(|family| family(runtime, &key)))
            .filter(|variable| variable.view.language != asker && variable.exists());
        let (first, second) = (matches.next(), matches.next());
        if first.is_none() && name == LAST_VALUE && !self.is_declared(name) {
            table.has_given_last_value.update(|has| has || table.last_value.is_some());
            return Ok(table.last_value.clone());
        }
        let (Some(first), Some(second)) = (&first, &second) else { return Ok(first) };
        let [one, other] =
            [first, second].map(|it| format!("{}'s `{}`", it.view.language, it.name));
        Err(Box::new(
            second
                .blame(first.blame(Message::new(format!("`{name}` could mean {one} or {other}"))))
                .related(first.declared_at, format!("this is {one}"))
                .related(second.declared_at, format!("this is {other}"))
                .help("give one of them another name"),
        ))
    }

    /// Every listed variable that `name` would mean to some other language.
    pub fn namesakes(&self, name: &str) -> Vec<SharedVariable> {
        self.even_if_undeclared(name).into_iter().filter(SharedVariable::exists).collect()
    }

    /// The same, with those whose declarations have been compiled and have not run.
    pub fn even_if_undeclared(&self, name: &str) -> Vec<SharedVariable> {
        self.table.borrow().variables.get(&*key(name)).cloned().unwrap_or_default()
    }

    /// Whether any language has made a variable of this name.
    pub fn is_declared(&self, name: &str) -> bool {
        !self.namesakes(name).is_empty()
    }

    /// Makes `_` mean this value, for every language. Nothing may be collected meanwhile.
    pub fn set_last_value(&self, value: Value, view: &'static View, runtime: &mut Runtime) {
        let mut table = self.table.borrow_mut();
        let is_own = |variable: &SharedVariable| std::ptr::eq(variable.view, view);
        if !table.last_values.iter().any(is_own) {
            let (name, global) = (LAST_VALUE.into(), runtime.new_global(LAST_VALUE, Value::UNSET));
            let (is_writable, declared_at) = (false, Span::NONE);
            table.last_values.push(SharedVariable { name, global, view, is_writable, declared_at });
        }
        for variable in &table.last_values {
            // Only code that has been given `_` before can read it in another view.
            let is_read = is_own(variable) || table.has_given_last_value.get();
            let import = || variable.view.import(runtime, value, view, LAST_VALUE).ok();
            variable.global.set(is_read.then(import).flatten().unwrap_or(Value::UNSET));
        }
        table.last_value = table.last_values.iter().find(|it| is_own(it)).cloned();
    }

    pub fn forget_last_value(&self) {
        let mut table = self.table.borrow_mut();
        table.last_values.iter().for_each(|variable| variable.global.set(Value::UNSET));
        table.last_value = None;
    }

    pub fn last_value(&self) -> Option<SharedVariable> {
        self.table.borrow().last_value.clone()
    }

    pub fn has_given_last_value(&self) -> bool {
        self.table.borrow().has_given_last_value.get()
    }

    pub fn without_last_value<T>(&self, work: impl FnOnce() -> T) -> T {
        let hidden = self.table.borrow_mut().last_value.take();
        let result = work();
        self.table.borrow_mut().last_value = hidden;
        result
    }

    /// Takes every declaration to have run, for compiling one input after another without running.
    pub fn assume_declared(&self) {
        let awaited = std::mem::take(&mut self.table.borrow_mut().awaited);
        let missing = awaited.into_iter().filter(|global| global.get().kind() == Kind::Absent);
        missing.for_each(|global| global.set(Value::UNSET));
    }

    /// What is left for the session's searches for a name that was meant.
    pub fn allowance(&self) -> &Allowance {
        &self.allowance
    }

    /// The names that one search may compare a slip with, from the languages whose titles are wanted.
    pub fn candidates(&self, is_wanted: impl Fn(&str) -> bool) -> Vec<Rc<str>> {
        let table = self.table.borrow();
        let keys = self.allowance.ration(table.keys.iter().rev());
        let variables = keys.flat_map(|key| &table.variables[key]);
        let wanted = variables.filter(|it| is_wanted(it.view.language) && it.exists());
        wanted.map(|it| it.name.clone()).collect()
    }

    /// All the names that other languages than `asker` have.
    pub fn names(&self, asker: &str) -> Vec<Rc<str>> {
        let table = self.table.borrow();
        let all = table.variables.values().flatten();
        all.filter(|it| it.view.language != asker && it.exists())
            .map(|it| it.name.clone())
            .collect()
    }
}

/// A name as the languages compare it: without case, and with a space for `_`.
pub fn key(name: &str) -> String {
    name.to_lowercase().replace('_', " ")
}
