//! The program's scope, which lasts for a whole session.
//!
//! A name gets its global at its first mention, declared or not, so that a function sees what a
//! later input declares. A built-in gets its closure then too, which keeps start-up free.
//!
//! The library that one file asks for is not another's. So a file that is included by another puts
//! none of it in this scope: it has all the library's names as fallbacks, or none of them.
//! Nor can a variable take such a name from it, unless that comes from the file itself or from one
//! that it includes: the name is *shielded*.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::bindings::Bindings;
use super::definitions::Definitions;
use super::later_words::LaterWords;
use crate::lang::frame::Frame;
use crate::lang::gscript::library::builtins::{BuiltIn, Natives};
use crate::lang::gscript::library::{self, LIBRARY, lists};
use crate::lang::gscript::syntax::ast::Name;
use crate::lang::gscript::syntax::layout::{Arities, Meaning, Surroundings};
use crate::lang::gscript::vocabulary::{TITLE, VIEW};
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::{Holding, HoldingKind, Input};
use crate::runtime::{Global, Kind, Kinds, Runtime, Value};
use crate::source::Span;

pub struct TopScope {
    pub shared: SharedNames,
    pub later_words: LaterWords,
    /// The stopped frame that inputs are to run in, if there is one.
    pub frame: Option<Rc<Frame>>,
    pub definitions: Definitions,
    /// [`Bindings::float_escapes_at`], for all the inputs so far.
    pub float_escapes_at: Option<Span>,
    /// The same for [`Bindings::items_escapes`].
    pub items_escapes: bool,
    /// The library's names that a later section of the file may declare.
    declared_later: Vec<&'static str>,
    /// What follows the input that is being read, in its file.
    rest_of_file: Span,
    /// Whether that input is the only one.
    is_alone: bool,
    /// The library's names that are shielded in that input, if it has the library.
    shielded: Vec<&'static str>,
    /// For each name of the library, the inputs that declare or assign it.
    writers: FxHashMap<&'static str, Vec<Span>>,
    /// The variables that the user has declared, oldest first.
    declared: Vec<Global>,
    globals: FxHashMap<Rc<str>, Global>,
    /// The built-ins' closures, in globals that no program can name, where the collector sees them.
    originals: FxHashMap<&'static str, Global>,
    /// The arity that each declared variable was last declared with, if it was a known one.
    arities: FxHashMap<Global, Option<usize>>,
    /// The built-ins that some code of an earlier input assigns.
    rebound: FxHashSet<&'static str>,
    /// The rebound built-ins that have not been forgotten since.
    assigned_built_ins: FxHashSet<&'static str>,
    /// The variables that the library has given values, once it has been asked for.
    library: Option<Vec<Global>>,
    /// The file of the input that is being read, if another has included it.
    included: Option<Span>,
    /// The included files that have asked for the library.
    lurking_files: FxHashSet<Span>,
}

/// The surroundings of a session's next input.
pub struct InSession<'a> {
    pub top: &'a TopScope,
    pub runtime: &'a mut Runtime,
}

/// Surroundings with only the built-ins, where any other name has this meaning.
pub struct Standalone(pub Meaning);

impl TopScope {
    pub fn new(shared: SharedNames) -> TopScope {
        TopScope {
            shared,
            later_words: LaterWords::default(),
            frame: None,
            definitions: Definitions::default(),
            float_escapes_at: None,
            items_escapes: false,
            declared_later: Vec::new(),
            rest_of_file: Span::NONE,
            is_alone: false,
            shielded: Vec::new(),
            writers: FxHashMap::default(),
            declared: Vec::new(),
            globals: FxHashMap::default(),
            originals: FxHashMap::default(),
            arities: FxHashMap::default(),
            rebound: FxHashSet::default(),
            assigned_built_ins: FxHashSet::default(),
            library: None,
            included: None,
            lurking_files: FxHashSet::default(),
        }
    }

    pub fn global(&mut self, name: &Name, runtime: &mut Runtime) -> Global {
        if let Some(&global) = self.globals.get(&name.text) {
            return global;
        }
        let value = match BuiltIn::named(&name.text) {
            Some(built_in) => self.original(built_in, name.span, runtime),
            None => Value::ABSENT,
        };
        let global = runtime.new_global(&name.text, value);
        self.globals.insert(name.text.clone(), global);
        global
    }

    /// Whether a variable of the program's scope has this name.
    pub fn declares(&self, name: &str) -> bool {
        let holds_value = |global: &Global| global.get().kind() != Kind::Absent;
        self.globals.get(name).is_some_and(|it| holds_value(it) && !self.is_hidden(name, it.get()))
    }

    /// Whether some input has a declaration of this name, which may not have run yet.
    pub fn will_declare(&self, name: &str) -> bool {
        self.globals.get(name).is_some_and(|global| self.arities.contains_key(global))
    }

    pub fn declared_names(&self) -> impl Iterator<Item = &str> {
        self.declared.iter().map(|global| &*global.name)
    }

    /// What the stopped frame's variable of this name holds.
    fn in_frame(&self, name: &str) -> Option<Value> {
        let frame = self.frame.as_ref()?;
        let variable = &frame.variables[frame.find(name)?];
        Some(variable.access().of(variable.held))
    }

    /// Whether a variable holds only what the library gave it, which an included file does not see.
    fn is_hidden(&self, name: &str, value: Value) -> bool {
        self.included.is_some()
            && library::variable(name).is_some()
            && self.originals.get(name).is_some_and(|it| it.get() == value)
    }

    pub fn has_library(&self) -> bool {
        self.included.map_or(self.library.is_some(), |file| self.lurking_files.contains(&file))
    }

    /// Whether any file has asked for the library, so that its values may get anywhere.
    pub fn is_library_in_use(&self) -> bool {
        self.library.is_some() || !self.lurking_files.is_empty()
    }

    /// Gives the library's built-ins to the names that hold nothing, unless that has been done.
    pub fn open_library(&mut self, runtime: &mut Runtime) {
        if self.has_library() {
            return;
        }
        library::provide_collections(runtime);
        if let Some(file) = self.included {
            self.lurking_files.insert(file);
            return;
        }
        let mut given = Vec::new();
        for &built_in in LIBRARY {
            let global =
                self.global(&Name { text: built_in.name.into(), span: Span::NONE }, runtime);
            if global.get().kind() == Kind::Absent {
                global.set(self.original(built_in, Span::NONE, runtime));
                given.push(global);
            }
        }
        self.library = Some(given);
    }

    /// Takes the library away again, from an input that did not compile.
    pub fn close_library(&mut self) {
        // An included file is read anew if it is asked for again.
        let given = self.library.take_if(|_| self.included.is_none());
        given.into_iter().flatten().for_each(|global| global.set(Value::ABSENT));
    }

    /// The built-in of this name, even if the program has given the name to something else.
    pub fn built_in(&self, name: &str) -> Option<BuiltIn> {
        let has_variables = self.has_library() && self.included.is_none();
        BuiltIn::named(name).or_else(|| library::variable(name).filter(|_| has_variables))
    }

    /// The built-in that a name means if no variable has it.
    pub fn fallback(&self, name: &str) -> Option<BuiltIn> {
        let named = if self.included.is_some() { library::named } else { library::fallback };
        self.has_library().then(|| named(name))?
    }

    pub fn may_declare_later(&self, fallback: &str) -> bool {
        self.declared_later.contains(&fallback)
    }

    pub fn shields(&self, name: &str) -> bool {
        self.shielded.contains(&name)
    }

    /// Notes which file an input is in, and what follows it there. Call it before parsing.
    pub fn begin(&mut self, input: &Input, runtime: &mut Runtime) {
        self.included = input.is_included.then(|| input.file.span());
        self.rest_of_file = Span::new(input.span.end, input.file.span().end);
        self.is_alone = input.is_alone;
        let names = || library::all().map(|built_in| built_in.name);
        self.declared_later =
            names().filter(|it| self.later_words.may_declare(it, input)).collect();
        let is_shielded = |it: &&str| input.is_included && !self.is_given_to(input, it, runtime);
        self.shielded = names().filter(is_shielded).collect();
    }

    /// Whether an input's own file, or one that it includes, has made a variable of this name.
    fn is_given_to(&self, input: &Input, name: &str, runtime: &mut Runtime) -> bool {
        let is_own = |place: &Span| {
            input.file.span().contains(*place)
                || input.includes.iter().any(|it| it.contains(*place))
        };
        let shared = self.shared.find(name, TITLE, runtime);
        self.writers.get(name).is_some_and(|places| places.iter().any(is_own))
            || shared.map_or(true, |found| found.is_some_and(|it| is_own(&it.declared_at)))
    }

    /// Goes back to the session's own view, which the prompt needs for its next input.
    pub fn end(&mut self) {
        (self.included, self.rest_of_file, self.is_alone) = (None, Span::NONE, false);
        self.declared_later.clear();
        self.shielded.clear();
    }

    /// The closure that a built-in's variable holds until it is rebound.
    pub fn original(&mut self, built_in: BuiltIn, site: Span, runtime: &mut Runtime) -> Value {
        let natives = Natives::default();
        let make = || {
            let closure = built_in.closure(site, &natives, runtime);
            runtime.new_global(built_in.name, closure)
        };
        self.originals.entry(built_in.name).or_insert_with(make).get()
    }

    pub fn may_have_rebound(&self, built_in: &str) -> bool {
        self.rebound.contains(built_in)
    }

    /// The user's variables, oldest first, less those whose declarations never ran.
    pub fn existing(&self) -> impl Iterator<Item = &Global> {
        self.declared.iter().filter(|global| global.get().kind() != Kind::Absent)
    }

    /// Takes the library away between inputs, since it changes what names mean.
    pub fn forget_library(&mut self) {
        self.library = None;
        for name in LIBRARY.iter().map(|it| it.name).filter(|it| self.variable(it).is_none()) {
            self.globals.get(name).inspect(|global| global.set(Value::ABSENT));
        }
    }

    /// The user's variable of this name, which may be a built-in's that has been assigned.
    pub fn variable(&self, name: &str) -> Option<Holding> {
        let global = *self.globals.get(name)?;
        let is_untouched =
            !self.arities.contains_key(&global) && !self.assigned_built_ins.contains(name);
        let value = Some(global.get()).filter(|it| it.kind() != Kind::Absent && !is_untouched)?;
        let declared_at = self.shared.declaration(name, TITLE).unwrap_or(Span::NONE);
        Some(Holding { name: name.into(), kind: HoldingKind::Variable(Some(value)), declared_at })
    }

    pub fn variable_names(&self) -> Vec<String> {
        let declared = self.existing().map(|global| &*global.name);
        let is_only_assigned = |name: &&str| {
            self.globals.get(*name).is_some_and(|it| !self.arities.contains_key(it))
                && self.declares(name)
        };
        let assigned = self.assigned_built_ins.iter().copied().filter(is_only_assigned);
        declared.chain(assigned).map(str::to_owned).collect()
    }

    /// Makes a name as it was before its declaration. It keeps its global, so that earlier
    /// functions see a later declaration.
    pub fn undeclare(&mut self, name: &str, runtime: &mut Runtime) {
        let Some(&global) = self.globals.get(name) else { return };
        let built_in = self.built_in(name);
        global.set(built_in.map_or(Value::ABSENT, |it| self.original(it, Span::NONE, runtime)));
        if self.arities.remove(&global).is_some() {
            self.declared.retain(|&it| it != global);
        }
        self.writers.remove(name);
        self.assigned_built_ins.remove(name);
        self.shared.withdraw(name, TITLE);
    }

    /// Takes in the declarations of an input that has compiled.
    pub fn commit(
        &mut self,
        input: &Input,
        bindings: &Bindings,
        arities: &Arities,
        runtime: &mut Runtime,
    ) {
        self.float_escapes_at = self.float_escapes_at.or(bindings.float_escapes_at);
        self.items_escapes |= bindings.items_escapes;
        let written = bindings.top_level_writes.iter();
        let written = written.filter_map(|name| BuiltIn::named(name).or(library::named(name)));
        for built_in in written {
            self.rebound.insert(built_in.name);
            self.assigned_built_ins.insert(built_in.name);
        }
        for built_in in bindings.top_level_writes.iter().filter_map(|name| library::named(name)) {
            self.writers.entry(built_in.name).or_default().push(input.span);
        }
        for variable in bindings.variables.iter().filter(|variable| variable.is_top_level) {
            let global = self.global(&variable.name, runtime);
            if self.arities.insert(global, arities.get(&variable.name.text).flatten()).is_none() {
                self.declared.push(global);
            }
            let Name { text: name, span: declared_at } = variable.name.clone();
            let (view, is_writable) = (&VIEW, true);
            self.shared.publish(SharedVariable { name, global, view, is_writable, declared_at });
        }
    }
}

impl Surroundings for InSession<'_> {
    fn meaning(&mut self, name: &str) -> Meaning {
        let is_awaited = self.top.frame.is_some() && self.top.will_declare(name);
        let own = self.top.globals.get(name).filter(|_| is_awaited || self.top.declares(name));
        let of_library = || library::variable(name).filter(|_| self.top.has_library());
        let value = match (own, BuiltIn::named(name).or_else(of_library)) {
            _ if let Some(value) = self.top.in_frame(name) => value,
            // `banter check` runs no input, so there only the declaration can tell.
            (Some(global), _) if !Kinds::SET.admits(global.get()) => {
                let arity = self.top.arities.get(global).copied().flatten();
                return arity.map_or(Meaning::Variable, Meaning::Function);
            }
            (Some(global), _) => global.get(),
            (None, Some(built_in)) => return Meaning::Function(built_in.arity()),
            (None, None) => match self.top.shared.find(name, TITLE, self.runtime) {
                Ok(Some(variable)) => variable.global.get(),
                Ok(None) => return Meaning::Undeclared,
                Err(_) => return Meaning::Variable,
            },
        };
        if self.top.originals.get(lists::ITEMS.name).is_some_and(|it| it.get() == value) {
            return Meaning::Variable;
        }
        let list = value.as_sequence().filter(|it| it.is_list()).map(|_| 1);
        let arity = value.as_closure().map(|closure| closure.code().arity).or(list);
        arity.map_or(Meaning::Variable, Meaning::Function)
    }

    fn declares(&self, name: &str) -> bool {
        self.top.declares(name) || self.top.in_frame(name).is_some()
    }

    fn has_library(&self) -> bool {
        self.top.has_library()
    }

    fn may_declare_later(&self, name: &str) -> bool {
        self.top.may_declare_later(name)
    }

    fn implies_later(&self, name: &str) -> bool {
        self.top.later_words.is_implied_in(name, self.top.rest_of_file)
    }

    fn expects_more_inputs(&self) -> bool {
        !self.top.is_alone && self.top.included.is_none()
    }

    fn shields(&self, name: &str) -> bool {
        self.top.shields(name)
    }
}

impl Surroundings for Standalone {
    fn meaning(&mut self, name: &str) -> Meaning {
        BuiltIn::named(name).map_or(self.0, |built_in| Meaning::Function(built_in.arity()))
    }
}
