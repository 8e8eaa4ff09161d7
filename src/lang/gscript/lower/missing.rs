//! What happens when a program reaches a name that has no variable, or no value.
//!
//! Suggestions are worked out only then, and for a few warnings, so that compiling many such
//! names stays linear.

use std::rc::Rc;

use crate::lang::gscript::advice::foreign::words;
use crate::lang::gscript::library;
use crate::lang::gscript::library::builtins::BUILT_INS;
use crate::lang::gscript::resolve::bindings::Bindings;
use crate::lang::gscript::resolve::top_scope::TopScope;
use crate::lang::gscript::syntax::ast::Name;
use crate::lang::gscript::syntax::token::KEYWORDS;
use crate::lang::gscript::vocabulary::{TITLE, VIEW, spacing_advice};
use crate::lang::shared::{LAST_VALUE, SharedNames};
use crate::lang::syntax::abridge;
use crate::runtime::{Effects, Fault, Native, Runtime, Value};
use crate::source::{Diagnostic, Message, Span, closest};

/// The names that an input's mentions might have been meant for.
pub struct Declarations {
    /// Each of the input's variables, with its scope.
    own: Vec<(Name, Span)>,
    shared: SharedNames,
}

/// A mention of a name that no /g/script scope holds.
#[derive(Clone)]
pub struct Missing {
    pub name: Name,
    pub is_assignment: bool,
    pub follows_mfw: bool,
    pub declarations: Rc<Declarations>,
}

pub fn unset_fault(name: Rc<str>) -> Rc<Native> {
    Native::new("uninitialized", Effects::None, move |_, _| {
        Err(Message::new(format!("`{name}` is uninitialized"))
            .label("it was declared without a value")
            .help(format!("give it one first, with `>implying {name} wasn't …`"))
            .into())
    })
}

impl Declarations {
    pub fn new(bindings: &Bindings, top: &TopScope) -> Declarations {
        let own = bindings.variables.iter().map(|it| (it.name.clone(), it.scope)).collect();
        Declarations { own, shared: top.shared.clone() }
    }
}

impl Missing {
    /// Reads or assigns another language's variable of this name, if there is one by now.
    pub fn access(&self, runtime: &mut Runtime, assigned: Option<Value>) -> Result<Value, Fault> {
        let name = &self.name.text;
        let found = self.declarations.shared.find(name, TITLE, runtime).map_err(Fault::Said)?;
        let variable = found.ok_or_else(|| self.explain())?;
        let Some(value) = assigned else {
            return VIEW.import(runtime, variable.global.get(), variable.view, name);
        };
        variable.check_writable().map_err(Fault::Said)?;
        variable.global.set(variable.view.import(runtime, value, &VIEW, name)?);
        Ok(Value::NIL)
    }

    pub fn warning(&self) -> Diagnostic {
        let label = "it will be an error to get here";
        self.explain().label(label).warning_at(self.name.span)
    }

    fn explain(&self) -> Message {
        let name = abridge(&self.name.text, 60);
        let mut message = Message::new(format!("there is no variable named `{name}`"));
        let namesakes = self.declarations.own.iter().filter(|(it, _)| it.text == self.name.text);
        if let Some((declared, scope)) = namesakes.min_by_key(|(_, scope)| !self.is_in(*scope)) {
            return match self.is_in(*scope) {
                true => message.related(declared.span, "this declaration has not run yet"),
                false => message
                    .related(declared.span, "this one belongs to another scope")
                    .help("declare it in a scope that encloses both, and assign it with `wasn't`"),
            };
        }
        if library::named(&self.name.text).is_some() || &*self.name.text == "lurk" {
            message
                .help
                .push("`>lurk moar`, at the top level, adds the library's built-ins".into());
        } else if let Some(advice) = words::advice(&self.name.text) {
            return message.help(advice);
        }
        let advice = self.suggestion().map(|meant| format!("did you mean `{meant}`?"));
        let advice = advice.or_else(|| spacing_advice(&self.name.text));
        message.help.extend(advice);
        let is_word = self.name.text.chars().all(|it| it.is_alphanumeric() || "_-'?".contains(it));
        if &*self.name.text == LAST_VALUE {
            message.note("at the prompt, `_` is the last value shown, once there has been one")
        } else if !is_word {
            message
        } else if self.is_assignment {
            message.help(format!(
                "`wasn't` only assigns; to declare it, write `>implying {name} isn't`"
            ))
        } else if self.follows_mfw {
            message.help("to print the words themselves, put them in quotes")
        } else if message.help.is_empty() {
            message.help(format!("declare it first, with `>implying {name} isn't …`"))
        } else {
            message
        }
    }

    fn suggestion(&self) -> Option<String> {
        let Declarations { own, shared } = &*self.declarations;
        let in_scope = own.iter().filter(|(_, scope)| self.is_in(*scope));
        let mut names: Vec<String> = in_scope.map(|(name, _)| name.text.to_string()).collect();
        names.extend(shared.candidates(|_| true).iter().map(|name| name.replace(' ', "_")));
        let given = BUILT_INS.iter().map(|built_in| built_in.name);
        let given = given.chain(KEYWORDS.iter().map(|keyword| keyword.trim_start_matches('>')));
        let word = &self.name.text;
        if let Some(keyword) = KEYWORDS.iter().find(|it| it.strip_prefix('>') == Some(word)) {
            return Some(keyword.to_string());
        }
        let meant = closest(word, names.iter().map(String::as_str));
        meant.or_else(|| closest(word, given).filter(|_| word.len() > 2)).map(str::to_owned)
    }

    fn is_in(&self, scope: Span) -> bool {
        scope.contains(self.name.span)
    }
}
