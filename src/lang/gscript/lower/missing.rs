//! What happens when a program reaches a name that has no variable, or no value.
//!
//! Suggestions are worked out only then, and for a few warnings, so that compiling many such
//! names stays linear.

use std::rc::Rc;

use crate::lang::gscript::resolve::bindings::Bindings;
use crate::lang::gscript::resolve::top_scope::TopScope;
use crate::lang::gscript::syntax::ast::Name;
use crate::lang::gscript::vocabulary::{TITLE, VIEW};
use crate::lang::shared::SharedNames;
use crate::runtime::{Fault, Runtime, Value};
use crate::source::{Message, Span};

/// Words the error, with what may have been meant. The advice supplies it.
pub type Explain = fn(&Missing) -> Message;

/// The names that an input's mentions might have been meant for.
pub struct Declarations {
    /// Each of the input's variables, with its scope.
    pub own: Vec<(Name, Span)>,
    pub shared: SharedNames,
}

/// A mention of a name that no /g/script scope holds.
#[derive(Clone)]
pub struct Missing {
    pub name: Name,
    pub is_assignment: bool,
    pub follows_mfw: bool,
    pub declarations: Rc<Declarations>,
}

pub fn uninitialized(name: &str) -> Fault {
    Message::new(format!("`{name}` is uninitialized"))
        .label("it was declared without a value")
        .help(format!("give it one first, with `>implying {name} wasn't …`"))
        .into()
}

impl Declarations {
    pub fn new(bindings: &Bindings, top: &TopScope) -> Declarations {
        let own = bindings.variables.iter().map(|it| (it.name.clone(), it.scope)).collect();
        Declarations { own, shared: top.shared.clone() }
    }
}

impl Missing {
    /// Reads or assigns another language's variable of this name, if there is one by now.
    pub fn access(
        &self,
        runtime: &mut Runtime,
        assigned: Option<Value>,
        explain: Explain,
    ) -> Result<Value, Fault> {
        let name = &self.name.text;
        let found = self.declarations.shared.find(name, TITLE, runtime).map_err(Fault::Said)?;
        let variable = found.ok_or_else(|| explain(self))?;
        let Some(value) = assigned else {
            return VIEW.import(runtime, variable.global.get(), variable.view, name);
        };
        variable.write(runtime, value, &VIEW)?;
        Ok(Value::NIL)
    }
}
