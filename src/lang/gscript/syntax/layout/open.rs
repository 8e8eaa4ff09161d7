//! The stack of what has started and not yet ended. It also enforces the limit on nesting.

use std::rc::Rc;

use super::names::{Arity, Mark};
use super::{Layout, State};
use crate::lang::gscript::syntax::errors::Problem;
use crate::lang::syntax::MAX_NESTING;
use crate::source::Span;

#[derive(Clone, PartialEq, Eq)]
pub enum Construct {
    Program,
    Block,
    Switch,
    Parentheses,
    Callee(Call),
    Operands(Call),
    /// A function's body.
    Function,
    LoopCondition,
    LoopBody,
    /// The value of `>implying NAME isn't`.
    Declaration(Rc<str>),
    Return,
    /// Any other statement that ends with its value.
    Statement,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Call {
    /// From the `>` to the end of the callee.
    pub callee: Span,
    pub arity: Arity,
    pub given: usize,
    pub starts_statement: bool,
    pub kind: Callee,
}

/// How sure the reading of a call's callee is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Callee {
    Settled,
    /// The arity is not known here, but a session might know it.
    Doubtful,
    /// It is the fallback built-in of this name, since nothing declares that.
    Fallback(&'static str),
}

pub struct Open {
    pub construct: Construct,
    /// Its first token.
    pub opening: Span,
    /// The first token of the latest statement or value directly inside it.
    pub part: Span,
    pub has_operator: bool,
    /// What was declared when it opened.
    pub scope: Mark,
    pub context: Context,
}

/// What a construct inherits from those around it.
#[derive(Clone, Copy, Default)]
pub struct Context {
    /// False between parentheses, and true again in a block there.
    pub lines_matter: bool,
    pub is_in_parentheses: bool,
    /// Whether `.jpg` after the current operand would make it a statement's returned value.
    pub may_be_picture: bool,
    pub function: Option<Function>,
    /// The depths of nesting. Each is held to the limit by itself, so that `>function{} { … }`
    /// counts as one level and not two.
    brackets: usize,
    bodies: usize,
    calls: usize,
}

#[derive(Clone, Copy)]
pub struct Function {
    pub start: u32,
    pub arity: usize,
}

impl Context {
    /// Whether it is inside no function, case or loop.
    pub fn is_unconditional(&self) -> bool {
        self.bodies == 0
    }
}

impl Open {
    pub fn program() -> Open {
        let context = Context { lines_matter: true, ..Context::default() };
        Open::new(Construct::Program, Span::NONE, Mark::default(), context)
    }

    fn new(construct: Construct, opening: Span, scope: Mark, context: Context) -> Open {
        Open { construct, opening, part: opening, has_operator: false, scope, context }
    }

    /// Whether an operator may follow an operand directly inside it. A callee takes none, so `>yfw
    /// + "!"` adds to the call's result.
    pub fn takes_operator(&self) -> bool {
        !matches!(self.construct, Construct::Callee(_))
    }

    /// Whether an expression directly inside it may be the condition of a case.
    pub fn takes_switch(&self) -> bool {
        use Construct::*;
        !matches!(self.construct, Callee(_) | Operands(_) | LoopCondition)
    }
}

impl Layout<'_> {
    pub(super) fn innermost(&mut self) -> &mut Open {
        self.open.last_mut().expect("the program is open")
    }

    pub(super) fn context(&self) -> &Context {
        &self.open.last().expect("the program is open").context
    }

    /// Opens a construct with the next token, and gives the `state` that follows.
    pub(super) fn enter(&mut self, construct: Construct, state: State) -> State {
        self.push(construct, self.next.span);
        self.advance();
        state
    }

    pub(super) fn push(&mut self, construct: Construct, opening: Span) {
        let mut context = *self.context();
        match construct {
            Construct::Block | Construct::Parentheses => {
                context.brackets += 1;
                context.lines_matter = construct == Construct::Block;
                context.is_in_parentheses |= construct == Construct::Parentheses;
                context.may_be_picture = false;
            }
            Construct::Switch | Construct::Function | Construct::LoopBody => context.bodies += 1,
            Construct::Callee(_) | Construct::Operands(_) => context.calls += 1,
            _ => {}
        }
        if context.brackets.max(context.bodies).max(context.calls) > MAX_NESTING {
            self.errors.add(opening.start, Problem::TooDeep);
            self.notes.is_cut_short = true;
        }
        self.open.push(Open::new(construct, opening, self.notes.arities.mark(), context));
    }

    pub(super) fn pop(&mut self) -> Open {
        let open = self.open.pop().expect("the program is open");
        self.notes.arities.restore(open.scope);
        open
    }
}
