//! Remembers the statement around each `>function` of a session, for `:edit`.
//!
//! Where a statement ends depends on the arities of the time, so it cannot be found again later.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::bindings::{Bindings, FunctionLiteral};
use crate::lang::Input;
use crate::lang::gscript::library;
use crate::lang::gscript::syntax::ast::{Statement, StatementKind};
use crate::runtime::Closure;
use crate::source::{Message, Span};

/// Each function, by the place of its head.
#[derive(Default)]
pub struct Definitions(FxHashMap<Span, Definition>);

struct Definition {
    literal: FunctionLiteral,
    /// The top-level statement that it is in, and the variable that this declares or assigns.
    statement: Span,
    variable: Option<Rc<str>>,
    had_library: bool,
}

impl Definitions {
    pub fn add(&mut self, program: &[Statement], bindings: &Bindings, had_library: bool) {
        for &literal in &bindings.functions {
            let Statement { kind, span } = &program[literal.statement];
            let variable = match kind {
                StatementKind::Declare { name, .. } | StatementKind::Assign { name, .. } => {
                    Some(name.text.clone())
                }
                _ => None,
            };
            let definition = Definition { literal, statement: *span, variable, had_library };
            self.0.insert(literal.head, definition);
        }
    }

    /// The statement as it was written, if it gave the function to `name`. Otherwise it is a new
    /// one, around the same `>function`.
    pub fn statement(
        &self,
        name: &str,
        function: Closure,
        input: &Input,
        has_library: bool,
    ) -> Result<String, Box<Message>> {
        let signature = &function.code().signature;
        let Some(Definition { literal, statement, variable, had_library }) =
            self.0.get(&signature.span)
        else {
            return Err(
                Message::new(format!("`{name}` holds a function that has no source")).into()
            );
        };
        // A function that a local variable was declared with may call itself by that name.
        let has_local_name =
            literal.is_enclosed && ![name, ">function"].contains(&&*signature.name);
        let text = if variable.as_deref() == Some(name) {
            input.file.slice(*statement).to_owned()
        } else if function.captures().is_empty() && !has_local_name {
            format!(">implying {name} isn't {}", input.file.slice(literal.whole))
        } else {
            let text = format!("`{name}` holds a closure, which needs the code that made it");
            let mut message = Message::new(text).related(literal.head, "it is written here");
            let advice =
                |maker| format!("change that with `:edit {maker}`, and make `{name}` again");
            message.help.extend(variable.as_ref().map(advice));
            return Err(message.into());
        };
        // An included file may have had the library, while the prompt has not.
        Ok(if *had_library && !has_library {
            format!("{}\n{text}", library::KEYWORD)
        } else {
            text
        })
    }
}
