//! What the rules look at: an input's tree as flat lists, with its tokens and its variables.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::lang::Input;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::library::contracts;
use crate::lang::gscript::resolve::bindings::{Bindings, Home, VariableId};
use crate::lang::gscript::resolve::top_scope::TopScope;
use crate::lang::gscript::syntax::ast::{
    Case, Expr, ExprKind, Literal, Name, Statement, StatementKind,
};
use crate::lang::gscript::syntax::parse::Parsed;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::indent::leading_space;
use crate::runtime::{Binary, Kind};
use crate::source::Span;

/// A search within one piece of code looks at no more nodes or tokens, so that all stay linear.
pub const FARTHEST: usize = 200;

pub struct Review<'a> {
    pub input: &'a Input,
    pub parsed: &'a Parsed,
    pub bindings: &'a Bindings,
    pub top: &'a TopScope,
    /// Every statement and every expression, each before those inside it.
    pub statements: Vec<&'a Statement>,
    pub exprs: Vec<&'a Expr>,
    /// The names that some `wasn't` assigns.
    pub assigned: FxHashSet<&'a str>,
    /// Those of them that are assigned a function literal, or what another name holds.
    assigned_functions: FxHashSet<&'a str>,
    /// The variables that are operands of `-`, `*`, `/` or `%`.
    pub numbers: FxHashSet<VariableId>,
    /// What each variable is last declared with.
    values: FxHashMap<VariableId, &'a Expr>,
}

/// A call, with its built-in if that is what the callee is sure to be.
#[derive(Clone, Copy)]
pub struct Call<'a> {
    pub span: Span,
    /// The `>` and the callee.
    pub head: Span,
    pub callee: &'a Expr,
    pub operands: &'a [Expr],
    pub built_in: Option<&'static str>,
}

impl<'a> Review<'a> {
    pub fn new(
        input: &'a Input,
        parsed: &'a Parsed,
        bindings: &'a Bindings,
        top: &'a TopScope,
    ) -> Review<'a> {
        let mut review = Review {
            input,
            parsed,
            bindings,
            top,
            statements: Vec::new(),
            exprs: Vec::new(),
            assigned: FxHashSet::default(),
            assigned_functions: FxHashSet::default(),
            numbers: FxHashSet::default(),
            values: FxHashMap::default(),
        };
        parsed.program.iter().for_each(|it| review.add_statement(it));
        review
    }

    pub fn calls(&self) -> impl Iterator<Item = Call<'a>> {
        self.exprs.iter().filter_map(|it| self.call(it))
    }

    pub fn switches(&self) -> impl Iterator<Item = (Span, &'a [Case])> {
        self.exprs.iter().filter_map(|&it| match &it.kind {
            ExprKind::Switch(cases) => Some((it.span, &cases[..])),
            _ => None,
        })
    }

    /// The first expressions that start within a span.
    pub fn exprs_in(&self, span: Span) -> impl Iterator<Item = &'a Expr> {
        let first = self.exprs.partition_point(|it| it.span.start < span.start);
        let from_there = self.exprs[first..].iter().copied().take(FARTHEST);
        from_there.take_while(move |it| it.span.start < span.end)
    }

    pub fn call(&self, expr: &'a Expr) -> Option<Call<'a>> {
        let ExprKind::Call { callee, operands } = &expr.kind else { return None };
        let built_in = callee.name().and_then(|it| self.built_in(it)).map(|it| it.name);
        let head = expr.span.before().to(callee.span);
        Some(Call { span: expr.span, head, callee, operands, built_in })
    }

    fn built_in(&self, name: &Name) -> Option<BuiltIn> {
        let is_original = self.bindings.references[&name.span].is_top_level()
            && !self.bindings.top_level_writes.contains(&name.text)
            && !self.top.may_have_rebound(&name.text);
        is_original.then(|| self.top.built_in(&name.text).or(self.top.fallback(&name.text)))?
    }

    /// The variable of this input that an expression names, if there is no doubt of it.
    pub fn variable(&self, expr: &Expr) -> Option<VariableId> {
        let name = expr.name()?;
        let reference = self.bindings.references[&name.span];
        match reference.home {
            _ if reference.doubt.is_some() => None,
            Home::Local(variable) => Some(variable),
            Home::TopLevel { .. } => self.bindings.top_level.get(&name.text).copied(),
        }
    }

    /// The only value that the variable which an expression names is ever given.
    pub fn value_of(&self, expr: &Expr) -> Option<&'a Expr> {
        let variable = self.variable(expr)?;
        let facts = &self.bindings.variables[variable];
        let may_change = facts.is_top_level && self.assigned.contains(&*facts.name.text);
        self.values.get(&variable).copied().filter(|_| facts.is_constant() && !may_change)
    }

    /// Whether a variable starts as a number, a String or a Boolean, or is used as a number, and
    /// nothing suggests that it is ever a function.
    pub fn is_plain_value(&self, variable: VariableId) -> bool {
        let facts = &self.bindings.variables[variable];
        let starts_plain = self.values.get(&variable).is_some_and(|it| {
            it.operations().is_some() || it.literal().is_some_and(|it| *it != Literal::ForeverAlone)
        });
        let may_be_function =
            facts.is_given_function || self.assigned_functions.contains(&*facts.name.text);
        starts_plain && !may_be_function
            || self.numbers.contains(&variable) && !facts.is_given_function
    }

    pub fn is_list(&self, expr: &Expr) -> bool {
        let maker = self.value_of(expr).and_then(|it| self.call(it)?.built_in);
        matches!(
            maker,
            Some("list" | "items" | "fill" | "split" | "words" | "lines" | "args" | "sort")
        )
    }

    /// The list or String that a call takes an item of, and the index.
    pub fn indexing(&self, call: Call<'a>) -> Option<(&'a Expr, &'a Expr)> {
        match (call.built_in, call.operands) {
            (Some("get" | "rune" | "put"), [whole, index, ..]) => Some((whole, index)),
            (None, [index]) => Some((call.callee, index)),
            _ => None,
        }
    }

    /// The name `xs`, if the expression is `>length xs`.
    pub fn length_of(&self, expr: &'a Expr) -> Option<&'a str> {
        let call = self.call(expr).filter(|it| it.built_in == Some("length"))?;
        Some(&call.operands.first()?.name()?.text)
    }

    pub fn is_parenthesised(&self, expr: &Expr) -> bool {
        let before = self.parsed.token_before(expr.span.start);
        before.is_some_and(|it| it.token == Token::OpenParenthesis)
            && self.parsed.token_from(expr.span.end).token == Token::CloseParenthesis
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.input.file.slice(span)
    }

    pub fn quote(&self, span: Span) -> String {
        self.input.quote(span)
    }

    pub fn starts_line(&self, span: Span) -> bool {
        self.parsed.token_from(span.start).starts_line
    }

    /// The white space that starts the line of `span`.
    pub fn indentation(&self, span: Span) -> &'a str {
        leading_space(self.input.file.line(self.input.file.line_of(span)))
    }

    fn add_statement(&mut self, statement: &'a Statement) {
        self.statements.push(statement);
        match &statement.kind {
            StatementKind::Declare { name, value: Some(value) } => {
                self.values.insert(self.bindings.declared_by(name), value);
                self.add_expr(value);
            }
            StatementKind::Assign { name, value } => {
                self.assigned.insert(&name.text);
                if matches!(value.kind, ExprKind::Function(_) | ExprKind::Name(_) | ExprKind::This)
                {
                    self.assigned_functions.insert(&name.text);
                }
                self.add_expr(value);
            }
            StatementKind::Return(Some(value)) | StatementKind::Expr(value) => self.add_expr(value),
            StatementKind::Loop { condition, body, .. } => {
                self.add_expr(condition);
                self.add_statement(body);
            }
            _ => {}
        }
    }

    fn add_expr(&mut self, expr: &'a Expr) {
        self.exprs.push(expr);
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::Name(_) | ExprKind::This | ExprKind::Faulty => {}
            ExprKind::Chain { first, rest } => {
                self.add_expr(first);
                let mut left = &**first;
                for step in rest {
                    self.add_expr(&step.operand);
                    if step.is_arithmetic() && step.operator != Binary::Add {
                        let variables = [left, &step.operand].map(|it| self.variable(it));
                        self.numbers.extend(variables.into_iter().flatten());
                    }
                    left = &step.operand;
                }
            }
            ExprKind::Block(body) => body.iter().for_each(|it| self.add_statement(it)),
            ExprKind::Switch(cases) => {
                for case in cases {
                    case.condition.iter().for_each(|it| self.add_expr(it));
                    case.body.iter().for_each(|it| self.add_statement(it));
                }
            }
            ExprKind::Function(function) => self.add_statement(&function.body),
            ExprKind::Call { callee, operands } => {
                self.add_expr(callee);
                operands.iter().for_each(|it| self.add_expr(it));
            }
        }
    }
}

impl Call<'_> {
    /// Whether it is only ever a statement, as a call of `mfw` is.
    pub fn gives_nothing(self) -> bool {
        self.built_in.is_some_and(|name| contracts::of(name).gives == Kind::Nil.into())
    }
}
