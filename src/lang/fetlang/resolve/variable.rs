//! What the compiler knows of one variable, and the variables that every program starts with.

use std::rc::Rc;

use super::types::{Access, Type};
pub use crate::lang::fetlang::library::storage::{Bond, Storage};
use crate::lang::fetlang::library::stream::{Endpoint, Handle};
use crate::lang::fetlang::syntax::lexicon::{Gender, Module, Modules};
use crate::runtime::host::Stream;
use crate::runtime::{Binary, Fault, Runtime, Value};
use crate::source::Span;

#[derive(Clone)]
pub struct Variable {
    /// Its name, as that was first spelled.
    pub name: Rc<str>,
    pub ty: Type,
    pub storage: Storage,
    pub origin: Origin,
    pub gender: Gender,
    /// The pronoun that gave it its gender.
    pub gendered_at: Option<Span>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Origin {
    BuiltIn,
    /// Another language's.
    Shared,
    /// Declared by its mention here. `by_default` if either type would have done.
    Declared {
        at: Span,
        by_default: bool,
    },
}

/// The built-in variables, with the module that each needs.
pub const BUILT_INS: [(&str, Option<Module>); 9] = [
    ("slave", None),
    ("dungeon master", None),
    ("mistress", None),
    ("saint andrew", None),
    ("naughty", None),
    ("archimedes", Some(Module::Constants)),
    ("leonhard euler", Some(Module::Constants)),
    ("chronos", Some(Module::Constants)),
    ("eris", Some(Module::Constants)),
];

impl Variable {
    pub fn new(name: Rc<str>, ty: Type, storage: Storage, origin: Origin) -> Variable {
        Variable { name, ty, storage, origin, gender: Gender::NoneYet, gendered_at: None }
    }

    /// Makes the built-in variable that has this lowercase name, if there is one.
    pub fn built_in(
        key: &str,
        modules: Modules,
        runtime: &mut Runtime,
    ) -> Result<Option<Variable>, Fault> {
        let is_loaded = |module: Option<Module>| module.is_none_or(|module| modules.has(module));
        if !BUILT_INS.iter().any(|&(name, module)| name == key && is_loaded(module)) {
            return Ok(None);
        }
        let stream = |endpoint| Storage::Stream(Handle::new(key, endpoint));
        let mut ratio = |top, bottom| {
            runtime
                .binary(Binary::Ratio, Value::int(top), Value::int(bottom))
                .map(Storage::Constant)
        };
        let (ty, gender, storage) = match key {
            "slave" => (Type::Stream, Gender::NoneYet, stream(Endpoint::Output(Stream::Output))),
            "dungeon master" => {
                (Type::Stream, Gender::NoneYet, stream(Endpoint::Output(Stream::Error)))
            }
            "mistress" => (Type::Stream, Gender::Female, stream(Endpoint::Input)),
            "saint andrew" => (Type::Chain, Gender::Nonperson, arguments(key, runtime)?),
            "naughty" => (Type::Fraction, Gender::NotApplicable, ratio(0, 1)?),
            "archimedes" => (Type::Fraction, Gender::Male, ratio(355, 113)?),
            "leonhard euler" => (Type::Fraction, Gender::Male, ratio(271_801, 99_990)?),
            "chronos" => (Type::Fraction, Gender::Male, Storage::Clock),
            _ => (Type::Fraction, Gender::Female, Storage::Random),
        };
        Ok(Some(Variable { gender, ..Variable::new(key.into(), ty, storage, Origin::BuiltIn) }))
    }

    pub fn permits(&self, access: Access) -> bool {
        match &self.storage {
            Storage::Global(_) | Storage::Bound(_) => true,
            Storage::Shared(shared) => access == Access::Read || shared.is_writable,
            Storage::Stream(handle) if access == Access::Write => handle.is_writable(),
            // Standard input may be served a file, and is then still only read.
            Storage::Stream(handle) => handle.is_readable(),
            Storage::Constant(_) | Storage::Clock | Storage::Random => access == Access::Read,
        }
    }
}

fn arguments(name: &str, runtime: &mut Runtime) -> Result<Storage, Fault> {
    runtime.are_arguments_used = true;
    let bytes: Vec<u8> =
        runtime.arguments.iter().flat_map(|it| it.iter().chain(&[0])).copied().collect();
    let chain = crate::lang::fetlang::library::chain::of_bytes(runtime, &bytes)?;
    Ok(Storage::Global(runtime.new_global(name, chain)))
}
