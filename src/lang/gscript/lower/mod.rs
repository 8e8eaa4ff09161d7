//! From the syntax tree to IR: statements, control flow and functions.

mod calls;
mod captures;
mod conditions;
mod fallbacks;
mod forgotten;
pub mod missing;
mod stopped;
pub mod symptoms;
mod trace;
mod variables;

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::library::builtins::Natives;
use super::library::contracts;
use super::library::convert::parse_integer;
use super::resolve::bindings::Bindings;
use super::resolve::top_scope::TopScope;
use super::syntax::ast::{Case, Expr, ExprKind, Function, Literal, Name, Statement, StatementKind};
use super::syntax::parse::Parsed;
use super::vocabulary::Words;
use crate::ir::halt::{self, Halted, UntilHalted};
use crate::ir::{BlockId, Builder, NodeId};
use crate::lang::Input;
use crate::lang::faulty::{self, FaultyLines};
use crate::lang::findings::Findings;
use crate::runtime::{CodeRef, Effects, Native, Role, Runtime, Signature, Stop, Value};
use crate::source::{Diagnostic, Span};
use captures::{Held, Slot};
use missing::{Declarations, Explain};
use symptoms::Symptoms;

/// An input whose names have been resolved.
pub struct Resolved<'a> {
    pub input: &'a Input,
    pub parsed: &'a Parsed,
    pub bindings: &'a Bindings,
    /// If there are any, the input is lowered only for its warnings.
    pub faulty: &'a FaultyLines,
}

pub struct Lowered {
    pub code: CodeRef,
    pub errors: Vec<Diagnostic>,
    pub symptoms: Symptoms,
}

pub fn lower(
    Resolved { input, parsed, bindings, faulty }: Resolved,
    explain: Explain,
    top: &mut TopScope,
    runtime: &mut Runtime,
) -> Result<Lowered, Halted> {
    let mut lowerer = Lowerer {
        bindings,
        input,
        parsed,
        faulty,
        explain,
        natives: Natives::default(),
        top,
        frame: Frame::new("top level", &[], Role::Program, input.span, runtime),
        runtime,
        enclosing: Vec::new(),
        link_code: None,
        unset_faults: FxHashMap::default(),
        declarations: None,
        errors: Findings::default(),
        symptoms: Symptoms::default(),
    };
    // An input that is alone has no prompt to show its value.
    let value =
        lowerer.scope(&parsed.program, if input.is_alone { Want::Nothing } else { Want::Value });
    let Lowerer { frame: Frame { mut builder, .. }, errors, symptoms, .. } = lowerer;
    builder.ret(value);
    Ok(Lowered { code: builder.try_finish(0, runtime)?, errors: errors.into_vec(), symptoms })
}

struct Lowerer<'a> {
    bindings: &'a Bindings,
    input: &'a Input,
    parsed: &'a Parsed,
    faulty: &'a FaultyLines,
    explain: Explain,
    top: &'a mut TopScope,
    runtime: &'a mut Runtime,
    frame: Frame,
    /// The frames around that one, outermost first.
    enclosing: Vec<Frame>,
    /// The code of a chain's links, made at first need.
    link_code: Option<CodeRef>,
    natives: Natives,
    /// For each name, what to say when it is read without a value.
    unset_faults: FxHashMap<Rc<str>, Rc<Native>>,
    declarations: Option<Rc<Declarations>>,
    errors: Findings,
    symptoms: Symptoms,
}

/// The function being built.
struct Frame {
    builder: Builder,
    is_function: bool,
    slots: FxHashMap<Held, Slot>,
    /// What it uses of enclosing functions, in the order of its closure.
    captures: Vec<Held>,
    /// The depth of the outermost function whose closure it, or one inside it, looks into.
    reaches: usize,
    loops: Vec<Loop>,
    /// The statement being lowered, if it is traced.
    statement: Option<Span>,
    /// The result and the operands of the latest call that compares two values.
    last_comparison: Option<(NodeId, [NodeId; 2])>,
}

#[derive(Clone, Copy)]
struct Loop {
    head: BlockId,
    exit: BlockId,
}

/// What becomes of a statement's value.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Want {
    Nothing,
    Value,
    /// The function returns it, so a call may replace the frame and branches need not meet.
    Result,
}

/// Where branches meet again.
struct Join {
    block: BlockId,
    want: Want,
    value: NodeId,
}

impl Frame {
    fn new(name: &str, parameters: &[Name], role: Role, span: Span, runtime: &Runtime) -> Frame {
        let parameters = parameters.iter().map(|name| name.text.to_string()).collect();
        let signature = Signature { name: name.into(), parameters, role, span, vocabulary: &Words };
        Frame {
            builder: Builder::for_source(signature, runtime),
            is_function: role == Role::Function,
            slots: FxHashMap::default(),
            captures: Vec::new(),
            reaches: usize::MAX,
            loops: Vec::new(),
            statement: None,
            last_comparison: None,
        }
    }
}

impl Lowerer<'_> {
    /// Lowers the statements of a scope, and gives the last one's value.
    fn scope(&mut self, body: &[Statement], want: Want) -> NodeId {
        let Some((last, others)) = body.split_last() else { return self.nil() };
        let outer = self.frame.builder.open_scope();
        self.make_early_cells(body);
        for statement in others.iter().until_halted() {
            self.statement(statement, Want::Nothing);
        }
        let value = if halt::is_due() { self.nil() } else { self.statement(last, want) };
        self.frame.builder.close_scope(outer);
        value
    }

    fn statement(&mut self, statement: &Statement, want: Want) -> NodeId {
        let (span, traced) = (statement.span, self.trace_start(statement));
        self.frame.statement = traced;
        match &statement.kind {
            StatementKind::Expr(expr) => {
                // Where a brace is missing, any statement may have been meant as a function's last.
                let may_be_result = want == Want::Nothing && self.parsed.may_be_misplaced(span);
                let want = if may_be_result { Want::Value } else { want };
                let value = self.expr(expr, want);
                if want == Want::Nothing && matches!(expr.kind, ExprKind::Call { .. }) {
                    self.frame.builder.note_discard(expr.span, value);
                }
                self.trace_return(traced.filter(|_| want == Want::Result), value);
                return value;
            }
            StatementKind::Declare { name, value } => {
                let value = match value {
                    Some(value) => self.named_value(name, value),
                    None if self.is_faulty(span) => self.stand_in(span),
                    None => self.frame.builder.constant(Value::UNSET),
                };
                self.declare(name, value);
                self.trace_assignment(traced, name, value);
            }
            StatementKind::Assign { name, value } => {
                let (span, value) = (name.span.to(value.span), self.named_value(name, value));
                self.assign(span, name, value);
                self.trace_assignment(traced, name, value);
            }
            StatementKind::Return(value) => {
                let want = if self.frame.is_function { Want::Result } else { Want::Value };
                let value = value.as_ref().map(|value| self.expr(value, want));
                let value = value.unwrap_or_else(|| self.nil());
                self.trace_return(traced, value);
                if self.frame.is_function { self.at(span).ret(value) } else { self.exit(span) }
            }
            StatementKind::Exit => self.exit(span),
            StatementKind::Library | StatementKind::Include => {}
            StatementKind::Loop { keyword, head, condition, body } => {
                self.repeat(*keyword, *head, condition, body)
            }
            StatementKind::Break | StatementKind::Continue => {
                let Some(&Loop { head, exit }) = self.frame.loops.last() else {
                    return self.stand_in(span);
                };
                let target =
                    if matches!(statement.kind, StatementKind::Break) { exit } else { head };
                self.at(span).jump(target, &[]);
            }
        }
        self.nil()
    }

    fn exit(&mut self, span: Span) {
        let exit = Native::new("exit", Effects::Reads, |_, _| Err(Stop::Exit.into()));
        let first = self.frame.builder.next_node();
        let never = self.at(span).native(exit, &[]);
        self.frame.builder.note_built_in("exit", contracts::of("exit"), first, &[], never);
        self.frame.builder.ret(never);
    }

    fn repeat(&mut self, span: Span, traced: Span, condition: &Expr, body: &Statement) {
        let [head, exit] = [(); 2].map(|()| self.frame.builder.block());
        self.at(span).jump(head, &[]);
        self.frame.builder.enter(head);
        self.continue_if(condition, traced, exit);
        self.frame.builder.note_loop(head, span.to(body.span));
        self.frame.loops.push(Loop { head, exit });
        self.scope(std::slice::from_ref(body), Want::Nothing);
        self.frame.loops.pop();
        self.at(span).jump(head, &[]);
        self.frame.builder.enter(exit);
    }

    fn is_faulty(&self, span: Span) -> bool {
        self.faulty.touch(span.before())
    }

    /// Stands for faulty code. Here that may also have been meant to return.
    fn stand_in(&mut self, span: Span) -> NodeId {
        let builder = self.at(span);
        let [value, returns] = [(); 2].map(|()| faulty::stand_in(builder));
        let [leave, stay] = [(); 2].map(|()| builder.block());
        builder.branch(returns, leave, stay);
        builder.enter(leave);
        builder.ret(value);
        builder.enter(stay);
        value
    }

    fn expr(&mut self, expr: &Expr, want: Want) -> NodeId {
        if halt::is_due() {
            return self.nil();
        }
        let has_body =
            matches!(expr.kind, ExprKind::Block(_) | ExprKind::Switch(_) | ExprKind::Function(_));
        if !has_body && self.is_faulty(expr.span) {
            return self.stand_in(expr.span);
        }
        if want == Want::Nothing {
            self.note_if_pointless(expr);
        }
        match &expr.kind {
            ExprKind::Literal(literal) => self.literal(literal, expr.span),
            ExprKind::Name(name) => self.read(name),
            ExprKind::This => self.frame.builder.callee(),
            ExprKind::Faulty => self.stand_in(expr.span),
            ExprKind::Chain { rest, .. } if rest[0].is_logical() => self.truth_of(expr),
            ExprKind::Chain { first, rest } => {
                let first = self.expr(first, Want::Value);
                rest.iter().until_halted().fold(first, |left, step| {
                    let right = self.expr(&step.operand, Want::Value);
                    self.at(step.span).binary(step.operator, left, right)
                })
            }
            ExprKind::Block(body) => self.scope(body, want),
            ExprKind::Switch(cases) => self.switch(cases, want),
            ExprKind::Function(function) => self.closure(function, None),
            ExprKind::Call { callee, operands } => self.call(expr.span, callee, operands, want),
        }
    }

    fn literal(&mut self, literal: &Literal, span: Span) -> NodeId {
        let value = match literal {
            Literal::Integer(int) => Value::int(*int),
            Literal::Float(float) => Value::float(*float),
            Literal::Boolean(bool) => Value::bool(*bool),
            Literal::String(text) => self.runtime.string(&**text),
            Literal::ForeverAlone => Value::NIL,
            Literal::BigInteger(text) => {
                parse_integer(self.runtime, text).unwrap_or_else(|fault| {
                    self.errors.push(fault.explain(&Words, self.runtime).error_at(span));
                    Value::NIL
                })
            }
        };
        self.frame.builder.constant(value)
    }

    fn switch(&mut self, cases: &[Case], want: Want) -> NodeId {
        let join = self.join(want);
        for (index, case) in cases.iter().enumerate().until_halted() {
            let falls_out = want == Want::Nothing && index + 1 == cases.len();
            let next = if falls_out { join.block } else { self.frame.builder.block() };
            if let Some(condition) = &case.condition {
                self.continue_if(condition, condition.span, next);
            }
            let value = self.scope(&case.body, want);
            self.leave_for(&join, value);
            if !falls_out {
                self.frame.builder.enter(next);
            }
        }
        let nil = self.nil();
        self.meet(join, nil)
    }

    /// Lowers the value of an `>implying`. If that is a function, it is given the variable's name.
    fn named_value(&mut self, name: &Name, value: &Expr) -> NodeId {
        match &value.kind {
            ExprKind::Function(function) => self.closure(function, Some(name)),
            _ => self.expr(value, Want::Value),
        }
    }

    fn closure(&mut self, function: &Function, name: Option<&Name>) -> NodeId {
        let title = name.map_or(">function", |name| &name.text);
        let inner =
            Frame::new(title, &function.parameters, Role::Function, function.head, self.runtime);
        self.enclosing.push(std::mem::replace(&mut self.frame, inner));
        self.trace_entry(function, name);
        name.inspect(|name| self.bind_own_name(name));
        for (index, parameter) in function.parameters.iter().enumerate().until_halted() {
            self.declare(parameter, self.frame.builder.argument(index));
        }
        self.at(function.head).start_body();
        let result = self.scope(std::slice::from_ref(&function.body), Want::Result);
        self.frame.builder.ret(result);
        self.close_function(function.head)
    }

    fn join(&mut self, want: Want) -> Join {
        let builder = &mut self.frame.builder;
        let block = builder.block();
        let value = if want == Want::Value { builder.parameter(block) } else { builder.nil() };
        Join { block, want, value }
    }

    /// Ends one branch with its value.
    fn leave_for(&mut self, join: &Join, value: NodeId) {
        match join.want {
            Want::Nothing => self.frame.builder.jump(join.block, &[]),
            Want::Value => self.frame.builder.jump(join.block, &[value]),
            Want::Result => self.frame.builder.ret(value),
        }
    }

    /// Ends the last branch, and goes on with the value of whichever ran.
    fn meet(&mut self, join: Join, value: NodeId) -> NodeId {
        self.leave_for(&join, value);
        self.frame.builder.enter(join.block);
        join.value
    }

    fn at(&mut self, span: Span) -> &mut Builder {
        self.frame.builder.at(span)
    }

    fn nil(&mut self) -> NodeId {
        self.frame.builder.nil()
    }
}
