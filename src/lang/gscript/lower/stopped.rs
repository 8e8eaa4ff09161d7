//! Names in code that is to run in a stopped frame. The frame's variables hide the top-level ones.

use super::Lowerer;
use crate::ir::NodeId;
use crate::ir::debug::HeldAs;
use crate::lang::gscript::syntax::ast::Name;
use crate::source::{Message, closest};

impl Lowerer<'_> {
    /// Which of the frame's variables a name means, if the code does not declare it itself.
    pub(super) fn find_in_frame(&mut self, name: &Name) -> Option<usize> {
        let frame = self.top.frame.as_ref()?;
        let found = frame.find(&name.text);
        let owner = frame.out_of_reach.iter().find(|(outer, _)| *outer == name.text);
        if let (None, Some((_, owner))) = (found, owner) {
            let text =
                format!("this function does not use `{}`, and so does not have it", name.text);
            let message = Message::new(text)
                .note(format!("it is a variable of `{owner}`"))
                .help(format!("if `{owner}` is still running, `:up` goes to its frame"));
            self.errors.push(message.error_at(name.span));
        }
        found
    }

    pub(super) fn is_condition(&self) -> bool {
        self.top.frame.as_ref().is_some_and(|frame| frame.is_for_condition)
    }

    pub(super) fn read_in_frame(&mut self, index: usize) -> NodeId {
        let frame = self.top.frame.as_ref().expect("the variable was found there");
        frame.variables[index].emit_read(&mut self.frame.builder, self.runtime)
    }

    pub(super) fn assign_in_frame(&mut self, name: &Name, index: usize, value: NodeId) {
        let frame = self.top.frame.as_ref().expect("the variable was found there");
        let variable = &frame.variables[index];
        let refusal = match variable.named.held_as {
            _ if frame.is_for_condition => "a condition cannot change the frame's variables",
            HeldAs::Fixed => "a running function's own name cannot be changed",
            _ => return variable.emit_write(&mut self.frame.builder, value, self.runtime),
        };
        self.errors.push(Message::new(refusal).error_at(name.span));
    }

    /// A condition may name what the program has yet to declare, but a slip should show at once.
    pub(super) fn refuse_if_unknown_in_condition(&mut self, name: &Name) {
        if self.is_condition() && self.top.shared.even_if_undeclared(&name.text).is_empty() {
            let frame = self.top.frame.as_ref().expect("a condition has one");
            let known = frame.variables.iter().map(|it| &*it.named.name);
            let meant = closest(&name.text, known.chain(self.top.declared_names()));
            let mut message =
                Message::new(format!("there is no variable `{}` at that place", name.text));
            message.help.extend(meant.map(|meant| format!("did you mean `{meant}`?")));
            self.errors.push(message.error_at(name.span));
        }
    }
}
