//! A name alone, with which somebody at a prompt asks for a variable's value.

use std::rc::Rc;

use super::Resolver;
use super::operands::Actor;
use super::script::Use;
use super::types::Access;
use crate::lang::fetlang::advice::errors as mistakes;
use crate::lang::fetlang::syntax::ast::{Reference, Spanned};
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::vocabulary;
use crate::source::{Diagnostic, Message, Span, closest};

impl Resolver<'_> {
    /// The variable that already has this name, if it has a value that can be shown.
    pub fn existing(&mut self, name: &Rc<str>, span: Span) -> Result<Option<Use>, Diagnostic> {
        let (Actor::Known(id) | Actor::Untyped(id)) = self.look_up(name, span)? else {
            return Ok(None);
        };
        self.sightings.note(&Spanned { item: Reference::Name(name.clone()), span }, id);
        let variable = self.use_of(id, span);
        self.permit(variable, Access::Read).map(|()| Some(variable))
    }

    /// A name that is like no variable's is left to the parser, which knows what else it may be.
    pub fn refuse_near_miss(&self, name: &str, span: Span, text: Text) -> Result<(), Diagnostic> {
        if mistakes::of_line(text, text.to_line_end(span)).is_some() {
            return Ok(());
        }
        let foreign = self.shared.candidates(|language| language != vocabulary::TITLE);
        let own = self.shared.allowance().ration(self.cast.ids()).map(|id| &self.cast[id].name);
        let names = own.chain(&foreign);
        closest(name, names.map(|name| &**name)).map_or(Ok(()), |meant| {
            Err(Message::new(format!("there is no variable `{name}`"))
                .help(format!("did you mean `{meant}`?"))
                .error_at(span))
        })
    }
}
