//! Turns resolved sentences into IR. With no branches or loops, that is one block.
//!
//! `Let us mash Ada and Bo violently, producing Cy.` becomes two reads of globals, an addition,
//! and a write of a third global.

use std::rc::Rc;

use super::library;
use super::resolve::step::{Action, Operand, Step, Worth};
use super::syntax::ast::Operator;
use super::vocabulary::{TITLE, Terms};
use crate::ir::halt::{Halted, UntilHalted};
use crate::ir::{Builder, NodeId};

use crate::lang::syntax::abridge;
use crate::runtime::{
    Binary, CodeRef, Native, Role, Runtime, Signature, Tracepoint, Value, Vocabulary,
};
use crate::source::Span;

/// Makes the code of the input at `span`.
pub fn lower(steps: &[Step], span: Span, runtime: &mut Runtime) -> Result<CodeRef, Halted> {
    let signature = Signature {
        name: "program".into(),
        parameters: Vec::new(),
        role: Role::Program,
        span,
        vocabulary: &Terms,
    };
    let builder = Builder::for_source(signature, runtime);
    let mut lowering = Lowering {
        builder,
        declare: library::declare(),
        sentence: span,
        may_trace: runtime.may_trace(),
    };
    steps.iter().until_halted().for_each(|step| lowering.step(step));
    lowering.builder.try_finish(0, runtime)
}

struct Lowering {
    builder: Builder,
    declare: Rc<Native>,
    /// The sentence being lowered.
    sentence: Span,
    may_trace: bool,
}

impl Lowering {
    fn step(&mut self, step: &Step) {
        self.sentence = step.span;
        self.builder.at(step.span).start_statement(step.span);
        if self.may_trace {
            self.builder.trace(Tracepoint::start(step.span), &[]);
        }
        match &step.action {
            Action::Define(constant, worth) => {
                let value = self.worth(worth);
                self.builder.set_global(constant.global, value);
                if self.may_trace {
                    self.trace_worth(step.span, &constant.name, value);
                }
            }
            Action::Declare(variable) => {
                let value = self.read(variable);
                self.builder.native(self.declare.clone(), &[value]);
            }
            Action::Nothing => {}
        }
    }

    fn worth(&mut self, worth: &Worth) -> NodeId {
        match worth {
            Worth::Number(number) => self.builder.constant(*number),
            Worth::Operation(operator, left, right) => {
                let op = match operator {
                    Operator::Add => Binary::Add,
                    Operator::Subtract => Binary::Subtract,
                    Operator::Multiply => Binary::Multiply,
                    Operator::Divide => Binary::Quotient,
                };
                let first = self.read(left);
                let second = if right.variable.global == left.variable.global {
                    first
                } else {
                    self.read(right)
                };
                self.builder.binary(op, first, second)
            }
        }
    }

    /// Emits a read. Another language's variable may hold something that has to be converted.
    fn read(&mut self, Operand { variable, span }: &Operand) -> NodeId {
        self.builder.at(*span);
        let value = match variable.view.language {
            TITLE => self.builder.get_global(variable.global),
            _ => variable.emit_read(&mut self.builder, &library::VIEW),
        };
        self.builder.at(self.sentence).note_read(*span, value)
    }

    fn trace_worth(&mut self, sentence: Span, name: &str, value: NodeId) {
        let name = abridge(name, Tracepoint::LONGEST_VALUE);
        let tell = move |runtime: &mut Runtime, it: &[Value]| {
            Some(format!("{name} → {}", Terms.show(it[0], runtime)))
        };
        self.builder.trace(Tracepoint::result(sentence, tell), &[value]);
    }
}
