//! Fetlang under a debugger: the cast as a stopped statement has it, and a breakpoint's condition.

use super::cast::Cast;
use super::script::{Script, Source};
use super::sightings::Role;
use super::types::Access;
use super::variable::{Origin, Storage};
use super::{Demand, Refusal, Resolver};
use crate::lang::fetlang::syntax::ast::Comparison;
use crate::lang::frame::Frame;
use crate::runtime::Runtime;
use crate::source::{Diagnostic, Message, Span};

/// The cast for code that is to run in a frame. Pronouns mean whom they do at its statement, and a
/// bound variable is the link that its loop has got to.
pub fn cast_in(frame: &Frame, cast: &Cast, runtime: &mut Runtime) -> Cast {
    cast.as_at(frame.statement, |variable| {
        let Storage::Bound(bond) = &mut variable.storage else { return };
        for global in [&mut bond.anchor, &mut bond.index] {
            if let Some(index) = frame.find(&global.name) {
                *global = frame.variables[index].global(runtime);
            }
        }
    })
}

impl Resolver<'_> {
    /// Unlike an `if`, a condition may compare with a literal, and may not declare a variable.
    pub fn comparison(&mut self, test: &Comparison, span: Span) -> Result<Script, Diagnostic> {
        let demand = Demand {
            phrase: test.relation.spelling(),
            signatures: test.relation.signatures(),
            is_reversed: false,
            is_assignment: false,
            roles: [Role::Compared; 2],
            statement: span,
        };
        let operands = self.operands(&test.left, &test.right, &demand);
        for variable in self.cast.newcomers() {
            if let Origin::Declared { at, .. } = variable.origin {
                let text = format!("there is no variable called `{}`", variable.name);
                let help = "a condition compares with `is`, `is not`, `is submissive to` or \
                            `is dominant towards`, and its numbers are in words";
                return Err(Message::new(text).help(help).error_at(at));
            }
        }
        let (left, right) = operands.map_err(|(Refusal::Lost(it) | Refusal::Invalid(it))| {
            it.unwrap_or_else(|| Message::new("these cannot be compared").error_at(span))
        })?;
        self.permit(left, Access::Read)?;
        if let Source::Variable(right) = right {
            self.permit(right, Access::Read)?;
        }
        Ok(Script::Comparison(left, test.relation, right))
    }
}
