//! Finds the variable that each name means, and where each variable must live.
//!
//! A scope's declarations are its own statements, and so run in order. Within one function it is
//! therefore certain whether a name has been declared yet. Only a closure can be in doubt: it may
//! be called before or after an enclosing scope's later declaration, and must then try that
//! variable first and the outer ones next.

pub mod bindings;
pub mod definitions;
mod joins;
pub mod later_words;
pub mod top_scope;

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::FxHashMap;

use super::library::builtins::FLOAT;
use super::library::lists::ITEMS;
use super::syntax::ast::{Expr, ExprKind, Function, Name, Statement, StatementKind};
use crate::ir::halt::UntilHalted;
use crate::lang::findings::Findings;
use crate::source::{Diagnostic, Message, Span};
use bindings::{Bindings, FunctionLiteral, Home, Moment, Reference, Variable, VariableId};
use joins::Joins;

/// Gives the bindings, and the errors of misplaced code, such as a `sage` outside a loop.
pub fn resolve(program: &[Statement], span: Span) -> (Bindings, Vec<Diagnostic>) {
    let mut resolver = Resolver::default();
    resolver.scope(span, &[], program);
    let is_include = |it: &&Statement| matches!(it.kind, StatementKind::Include);
    let is_lurk = |it: &&Statement| is_include(it) || matches!(it.kind, StatementKind::Library);
    for late in program.iter().skip_while(is_lurk).filter(is_include) {
        let help = "the other file runs first, so put this above all but comments and `>lurk`s";
        resolver.refuse(late.span, "this `>lurk` is not at the top of its file", help);
    }
    (resolver.bindings, resolver.errors.into_vec())
}

#[derive(Default)]
struct Resolver {
    bindings: Bindings,
    errors: Findings,
    /// For each name, its variables in the open scopes, innermost last.
    visible: FxHashMap<Rc<str>, Vec<VariableId>>,
    progress: IndexVec<VariableId, Progress>,
    scopes: Vec<Scope>,
    /// When each open loop started, outermost first.
    loops: Vec<Moment>,
    /// How many functions enclose the code being resolved.
    function_depth: usize,
    /// Whether `sage` and `noko` have a loop in this function.
    in_loop: bool,
    /// How many `sage`s and `noko`s the innermost loop has had.
    loop_jumps: usize,
    joins: Joins,
    now: Moment,
}

struct Scope {
    span: Span,
    function_depth: usize,
    /// How many loops were open when it began.
    outer_loops: usize,
    /// The index of the statement being resolved.
    position: usize,
    variables: Vec<VariableId>,
}

/// How far a variable's scope has got with declaring it.
struct Progress {
    scope: usize,
    is_declared: bool,
    /// The statement that first declares it.
    statement: usize,
    /// From this statement until the declaration is done no function is called, so a closure made
    /// there is certain to find the variable.
    certain_from: usize,
    /// The next variable of its name, outwards.
    hides: Option<VariableId>,
    /// What its name means while it is not declared: first in its own function, then in a closure.
    /// The outer scopes do not change while its own is open, so this is worked out once.
    beyond: [Option<Reference>; 2],
}

impl Resolver {
    fn scope(&mut self, span: Span, parameters: &[Name], body: &[Statement]) {
        let (function_depth, outer_loops) = (self.function_depth, self.loops.len());
        self.scopes.push(Scope {
            span,
            function_depth,
            outer_loops,
            position: 0,
            variables: vec![],
        });
        for parameter in parameters.iter().until_halted() {
            let variable = self.introduce(parameter, 0, 0);
            if self.progress[variable].is_declared {
                let text = format!("two parameters are named `{}`", parameter.text);
                self.refuse(parameter.span, &text, "give one of them another name");
            }
            self.declare(parameter, true);
        }
        let mut certain_from = 0;
        for (position, statement) in body.iter().enumerate().until_halted() {
            if !is_inert(statement) {
                certain_from = position + 1;
            }
            if let StatementKind::Declare { name, .. } = &statement.kind {
                self.introduce(name, position, certain_from);
            }
        }
        let depth = self.scopes.len() - 1;
        for (position, statement) in body.iter().enumerate().until_halted() {
            self.scopes[depth].position = position;
            self.statement(statement);
        }
        for variable in
            self.scopes.pop().into_iter().flat_map(|scope| scope.variables).until_halted()
        {
            self.visible.get_mut(&self.bindings.variables[variable].name.text).map(Vec::pop);
        }
    }

    /// Makes the current scope's variable of this name, unless it has one.
    fn introduce(&mut self, name: &Name, statement: usize, certain_from: usize) -> VariableId {
        let scope = self.scopes.len() - 1;
        let namesakes = self.visible.entry(name.text.clone()).or_default();
        let existing = namesakes.last().copied().filter(|&it| self.progress[it].scope == scope);
        let variable = existing.unwrap_or_else(|| {
            let variable = Variable::new(
                name.clone(),
                self.scopes[scope].span,
                scope == 0,
                self.function_depth,
            );
            let variable = self.bindings.variables.push(variable);
            let (is_declared, hides, beyond) = (false, namesakes.last().copied(), [None; 2]);
            self.progress.push(Progress {
                scope,
                is_declared,
                statement,
                certain_from,
                hides,
                beyond,
            });
            self.scopes[scope].variables.push(variable);
            namesakes.push(variable);
            if scope == 0 {
                self.bindings.top_level.insert(name.text.clone(), variable);
            }
            variable
        });
        self.bindings.declarations.insert(name.span, variable);
        variable
    }

    fn declare(&mut self, name: &Name, has_value: bool) {
        let variable = self.bindings.declared_by(name);
        self.progress[variable].is_declared = true;
        self.bindings.variables[variable].may_be_unset |= !has_value;
        self.note_write(variable);
        if self.bindings.variables[variable].is_top_level {
            self.bindings.top_level_writes.insert(name.text.clone());
        }
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declare { name, value } => {
                value.iter().for_each(|value| self.expr(value));
                let variable = self.bindings.declared_by(name);
                let Progress { is_declared, hides, .. } = self.progress[variable];
                if !is_declared {
                    self.bindings.variables[variable].hides =
                        hides.filter(|&it| self.progress[it].is_declared);
                }
                self.declare(name, value.is_some());
                self.bindings.variables[variable].is_given_function |=
                    value.as_ref().is_some_and(|it| matches!(it.kind, ExprKind::Function(_)));
            }
            StatementKind::Assign { name, value } => {
                self.expr(value);
                let reference = self.mention(name);
                // The doubtful variables live in cells, whoever assigns them.
                match reference.home {
                    Home::Local(variable) => self.note_write(variable),
                    Home::TopLevel { .. } => {
                        self.bindings.top_level_writes.insert(name.text.clone());
                        self.bindings.top_level_assignments.insert(name.text.clone());
                    }
                }
                self.bindings.references.insert(name.span, reference);
            }
            StatementKind::Return(value) => value.iter().for_each(|value| self.expr(value)),
            StatementKind::Exit | StatementKind::Include => {}
            StatementKind::Library => self.bindings.lurks = true,
            StatementKind::Loop { keyword, condition, body, .. } => {
                self.loops.push(self.now.tick());
                self.joins.open(self.scopes.len());
                self.expr(condition);
                let in_outer_loop = std::mem::replace(&mut self.in_loop, true);
                let outer_jumps = std::mem::take(&mut self.loop_jumps);
                self.scope(*keyword, &[], std::slice::from_ref(body));
                self.in_loop = in_outer_loop;
                let jumps = std::mem::replace(&mut self.loop_jumps, outer_jumps);
                self.close_join(2 + jumps);
                self.loops.pop();
            }
            StatementKind::Break | StatementKind::Continue if self.in_loop => self.loop_jumps += 1,
            StatementKind::Break | StatementKind::Continue => {
                let keyword =
                    if matches!(statement.kind, StatementKind::Break) { "sage" } else { "noko" };
                let help = "it needs a `>bump` in the same function; `gb2` leaves a function";
                self.refuse(statement.span, &format!("this `{keyword}` is not in a loop"), help);
            }
            StatementKind::Expr(expr) => self.expr(expr),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Name(name) => {
                if &*name.text == FLOAT.name {
                    self.bindings.float_escapes_at.get_or_insert(name.span);
                }
                self.read(name);
                if &*name.text == ITEMS.name {
                    let home = self.bindings.references[&name.span].home;
                    self.bindings.items_escapes |=
                        matches!(home, Home::TopLevel { is_declared: false });
                }
            }
            ExprKind::This if self.function_depth == 0 => {
                let help = "`this` is the running function, so use it inside a `>function`";
                self.refuse(expr.span, "`this` means nothing outside a function", help);
            }
            ExprKind::This | ExprKind::Literal(_) | ExprKind::Faulty => {}
            ExprKind::Chain { first, rest } => {
                self.expr(first);
                let branches = rest[0].is_logical();
                if branches {
                    self.joins.open(self.scopes.len());
                }
                rest.iter().until_halted().for_each(|step| self.expr(&step.operand));
                if branches {
                    self.close_join(rest.len() + 1);
                }
            }
            ExprKind::Block(body) => self.scope(expr.span, &[], body),
            ExprKind::Switch(cases) => {
                self.joins.open(self.scopes.len());
                for case in cases.iter().until_halted() {
                    case.condition.iter().for_each(|condition| self.expr(condition));
                    self.scope(expr.span, &[], &case.body);
                }
                self.close_join(cases.len() + 1);
            }
            ExprKind::Function(function) => self.function(function, expr.span),
            ExprKind::Call { callee, operands } => {
                match &callee.kind {
                    ExprKind::Name(name) => self.read(name),
                    _ => self.expr(callee),
                }
                operands.iter().until_halted().for_each(|operand| self.expr(operand));
            }
        }
    }

    fn function(&mut self, function: &Function, span: Span) {
        let (statement, is_enclosed) = (self.scopes[0].position, self.scopes.len() > 1);
        let literal = FunctionLiteral { head: function.head, whole: span, statement, is_enclosed };
        self.bindings.functions.push(literal);
        let in_outer_loop = std::mem::take(&mut self.in_loop);
        self.function_depth += 1;
        self.scope(span, &function.parameters, std::slice::from_ref(&function.body));
        self.function_depth -= 1;
        self.in_loop = in_outer_loop;
    }

    fn read(&mut self, name: &Name) {
        let reference = self.mention(name);
        self.bindings.references.insert(name.span, reference);
        if let Home::Local(variable) = reference.home {
            self.bindings.variables[variable].is_read = true;
        }
        let mut doubt = reference.doubt;
        while let Some(facts) = doubt.map(|it| &mut self.bindings.variables[it])
            && !std::mem::replace(&mut facts.is_read, true)
        {
            doubt = facts.next_doubt;
        }
    }

    fn mention(&mut self, name: &Name) -> Reference {
        let innermost = self.visible.get(&name.text).and_then(|it| it.last().copied());
        let reference = self.search_from(innermost);
        let mut link = reference.chain();
        while let Some(facts) = link.map(|it| &mut self.bindings.variables[it])
            && !std::mem::replace(&mut facts.is_chained, true)
        {
            link = facts.next_doubt;
        }
        reference
    }

    fn search_from(&mut self, variable: Option<VariableId>) -> Reference {
        let Some(variable) = variable else {
            return Reference::certain(Home::TopLevel { is_declared: false });
        };
        let progress = &self.progress[variable];
        let scope = &self.scopes[progress.scope];
        let in_closure = scope.function_depth < self.function_depth;
        let is_certain =
            progress.is_declared || in_closure && scope.position >= progress.certain_from;
        if progress.scope == 0 {
            return Reference::certain(Home::TopLevel { is_declared: is_certain });
        }
        if in_closure {
            // In a loop, this round's capture comes before all of the next round's writes.
            let when = self.loops.get(scope.outer_loops).copied().unwrap_or(self.now.tick());
            let facts = &mut self.bindings.variables[variable];
            match progress.is_declared {
                true => facts.note_capture(when),
                false if is_certain && scope.position == progress.statement => {
                    facts.is_named_by_itself = true
                }
                false => facts.is_captured_early = true,
            }
        }
        if is_certain {
            return Reference::certain(Home::Local(variable));
        }
        let (known, hidden) = (progress.beyond[usize::from(in_closure)], progress.hides);
        let beyond = known.unwrap_or_else(|| self.search_from(hidden));
        self.progress[variable].beyond[usize::from(in_closure)] = Some(beyond);
        if !in_closure {
            return beyond;
        }
        self.bindings.variables[variable].next_doubt = beyond.doubt;
        Reference { doubt: Some(variable), doubts: beyond.doubts + 1, home: beyond.home }
    }

    fn note_write(&mut self, variable: VariableId) {
        let facts = &mut self.bindings.variables[variable];
        let by_closure = facts.function_depth < self.function_depth;
        facts.note_write(self.now.tick(), by_closure);
        if !(by_closure || facts.is_crowded_out) {
            self.joins.note_write(variable, self.progress[variable].scope);
        }
    }

    fn close_join(&mut self, edges: usize) {
        for variable in self.joins.close(edges) {
            self.bindings.variables[variable].is_crowded_out = true;
        }
    }

    fn refuse(&mut self, span: Span, text: &str, help: &str) {
        self.errors.push(Message::new(text).help(help).error_at(span));
    }
}

/// Whether a statement is a declaration that can neither call a function nor fail.
fn is_inert(statement: &Statement) -> bool {
    let StatementKind::Declare { value, .. } = &statement.kind else { return false };
    value.iter().all(|value| matches!(value.kind, ExprKind::Function(_) | ExprKind::Literal(_)))
}
