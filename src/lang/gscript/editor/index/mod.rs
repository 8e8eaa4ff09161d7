//! /g/script's part of the [`Index`]: it follows the tree, and writes down what the resolver found
//! for each name, and where each call ends.

mod extents;

use index_vec::IndexVec;

use crate::lang::Input;
use crate::lang::gscript::resolve::bindings::{Bindings, Home, VariableId};
use crate::lang::gscript::resolve::top_scope::TopScope;
use crate::lang::gscript::syntax::ast::{
    Case, Expr, ExprKind, Function, Literal, Name, Statement, StatementKind,
};
use crate::lang::gscript::syntax::parse::Parsed;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::gscript::vocabulary::TITLE;
use crate::lang::index::{
    Form, Index, Mention, Phrase, Scope, Symbol, SymbolId, SymbolKind, Usage,
};
use crate::runtime::Runtime;
use crate::source::Span;

pub struct Indexer<'a> {
    pub bindings: &'a Bindings,
    pub parsed: &'a Parsed,
    pub input: &'a Input,
    pub top: &'a TopScope,
    pub runtime: &'a mut Runtime,
    pub index: &'a mut Index,
}

struct Walk<'a> {
    of: Indexer<'a>,
    symbols: IndexVec<VariableId, SymbolId>,
    /// The first symbol that this input has made.
    first_new: SymbolId,
    /// Where the innermost scope ends.
    scope_end: u32,
    /// What `this` means.
    function: Option<SymbolId>,
}

impl Indexer<'_> {
    pub fn add(self) {
        let program = &self.parsed.program;
        let first_new = self.index.symbols.next_idx();
        let symbols = self.bindings.variables.iter().map(|variable| {
            let Name { text, span } = variable.name.clone();
            let symbol = Symbol::new(text, SymbolKind::Variable, TITLE, Scope::Shared);
            match variable.is_top_level {
                true => self.index.add_top_level(symbol.defined(span, span)),
                false => self.index.symbols.push(symbol.defined(span, span)),
            }
        });
        let (symbols, scope_end) = (symbols.collect(), self.input.span.end);
        Walk { of: self, symbols, first_new, scope_end, function: None }.scope(program, scope_end);
    }
}

impl Walk<'_> {
    fn scope(&mut self, body: &[Statement], end: u32) {
        let outer = std::mem::replace(&mut self.scope_end, end);
        body.iter().for_each(|statement| self.statement(statement));
        self.scope_end = outer;
    }

    fn statement(&mut self, statement: &Statement) {
        match &statement.kind {
            StatementKind::Declare { name, value } => {
                let symbol = self.declare(name, SymbolKind::Variable);
                let Some(value) = value else { return };
                self.named_value(Some(symbol), value);
                let signature = self.signature(name, value);
                let symbol = &mut self.of.index.symbols[symbol];
                match symbol.definition == Some(name.span) {
                    true => describe(symbol, signature, value),
                    false => symbol.redeclarations.push((name.span, signature)),
                }
            }
            StatementKind::Assign { name, value } => {
                let symbol = self.mention(name, name.span, Usage::Write);
                self.named_value(symbol, value);
            }
            StatementKind::Return(Some(value)) | StatementKind::Expr(value) => self.expr(value),
            StatementKind::Loop { keyword, condition, body, .. } => {
                self.expr(condition);
                // Any other body is a scope that ends as soon as it has declared something.
                self.scope(std::slice::from_ref(body), keyword.end);
            }
            _ => {}
        }
    }

    /// How a variable is called once it has this value, which has just been walked.
    fn signature(&self, name: &Name, value: &Expr) -> Option<String> {
        let parameters = match &value.kind {
            ExprKind::Function(function) => &parameters(function),
            ExprKind::Name(_) => {
                let original = &self.of.index.symbols[self.of.index.mentions.last()?.symbol?];
                let signature = original
                    .signature_at(value.span.start)
                    .filter(|_| original.language == TITLE)?;
                signature.split_once(' ').unwrap_or_default().1
            }
            _ => return None,
        };
        Some(format!(">{} {parameters}", name.text).trim_end().to_owned())
    }

    fn named_value(&mut self, symbol: Option<SymbolId>, value: &Expr) {
        match &value.kind {
            ExprKind::Function(function) => self.function(function, value.span, symbol),
            _ => self.expr(value),
        }
    }

    fn expr(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::Faulty => {}
            ExprKind::Name(name) => _ = self.mention(name, name.span, Usage::Read),
            ExprKind::This => {
                let is_named = |it: SymbolId| self.of.index.symbols[it].scope != Scope::Nowhere;
                let form = if self.function.is_some_and(is_named) {
                    Form::Pronoun
                } else {
                    Form::Indirect
                };
                let mention = Mention::new(expr.span, self.function, form, Usage::Read);
                self.of.index.mentions.push(mention);
            }
            ExprKind::Chain { first, rest } => {
                self.expr(first);
                rest.iter().for_each(|step| self.expr(&step.operand));
            }
            ExprKind::Block(body) => {
                self.add_block(expr.span, "}");
                self.scope(body, expr.span.end);
            }
            ExprKind::Switch(cases) => self.switch(cases, expr.span),
            ExprKind::Function(function) => self.function(function, expr.span, None),
            ExprKind::Call { callee, operands } => {
                match &callee.kind {
                    ExprKind::Name(name) if name.span.start == expr.span.start + 1 => {
                        _ = self.mention(name, expr.span.before().to(name.span), Usage::Read)
                    }
                    _ => self.expr(callee),
                }
                operands.iter().for_each(|operand| self.expr(operand));
                self.add_call(expr.span, callee, operands);
                self.mark_end(expr.span, callee, operands);
            }
        }
    }

    fn switch(&mut self, cases: &[Case], span: Span) {
        for (position, case) in cases.iter().enumerate() {
            let end = cases.get(position + 1).map_or(span.end, |next| next.head.start);
            let whole = Span::new(case.head.start, end);
            let closer = self.of.parsed.token_before(end).filter(|it| it.token == Token::Accurate);
            let closer = closer.filter(|_| position + 1 == cases.len());
            self.add_block(whole, closer.map_or("", |it| self.of.input.file.slice(it.span)));
            case.condition.iter().for_each(|condition| self.expr(condition));
            self.scope(&case.body, end);
        }
    }

    fn function(&mut self, function: &Function, span: Span, name: Option<SymbolId>) {
        let symbol = name.unwrap_or_else(|| {
            let keyword = span.part(0..">function".len());
            let symbol =
                Symbol::new(">function".into(), SymbolKind::Function, TITLE, Scope::Nowhere);
            let signature = Some(format!(">function{{{}}}", parameters(function)));
            self.of.index.symbols.push(Symbol { signature, ..symbol.defined(keyword, span) })
        });
        if !matches!(function.body.kind, StatementKind::Expr(Expr { kind: ExprKind::Block(_), .. }))
        {
            self.of.index.blocks.push(span);
        }
        let outer =
            (self.function.replace(symbol), std::mem::replace(&mut self.scope_end, span.end));
        for parameter in &function.parameters {
            self.declare(parameter, SymbolKind::Parameter);
        }
        self.statement(&function.body);
        (self.function, self.scope_end) = outer;
    }

    fn declare(&mut self, name: &Name, kind: SymbolKind) -> SymbolId {
        let variable = self.of.bindings.declared_by(name);
        let (id, is_top_level) =
            (self.symbols[variable], self.of.bindings.variables[variable].is_top_level);
        let symbol = &mut self.of.index.symbols[id];
        if symbol.kind == SymbolKind::BuiltIn {
            // An earlier input has used the built-in, and its functions now get this instead.
            (symbol.definition, symbol.extent) = (Some(name.span), name.span);
            (symbol.scope, symbol.ambiguous_at) = (Scope::Shared, Some(name.span));
        }
        if symbol.definition == Some(name.span) {
            symbol.kind = kind;
            if !is_top_level {
                symbol.scope = Scope::Within(Span::new(name.span.start, self.scope_end));
            }
        }
        self.of.index.mentions.push(Mention::new(name.span, Some(id), Form::Name, Usage::Write));
        id
    }

    fn mention(&mut self, name: &Name, phrase: Span, usage: Usage) -> Option<SymbolId> {
        let (reference, variables) =
            (self.of.bindings.references[&name.span], &self.of.bindings.variables);
        let home = match reference.home {
            Home::Local(variable) => Some(self.symbols[variable]),
            Home::TopLevel { is_declared } => self.top_level(name, is_declared),
        };
        let doubts = std::iter::successors(reference.doubt, |&it| variables[it].next_doubt);
        let meanings = doubts.map(|it| self.symbols[it]).chain(home);
        let symbol = meanings.clone().next();
        self.of.index.note_meanings(name.span, meanings);
        let mention = Mention { phrase, ..Mention::new(name.span, symbol, Form::Name, usage) };
        let is_own = symbol.is_some_and(|it| self.of.index.symbols[it].language == TITLE);
        match !is_own && self.function.is_some() {
            true => self.of.index.await_name(mention, TITLE, name.text.clone()),
            false => self.of.index.mentions.push(mention),
        }
        symbol
    }

    /// Follows the order in which a running program looks: its own scope, which holds the built-ins,
    /// and then the other languages.
    fn top_level(&mut self, name: &Name, is_declared: bool) -> Option<SymbolId> {
        let own = self.of.index.top_level(TITLE, &name.text);
        if is_declared || own.is_some_and(|it| it < self.first_new) {
            return own;
        }
        let shared = self.of.top.shared.find(&name.text, TITLE, self.of.runtime).ok().flatten();
        let is_awaited = own.is_some() || self.of.top.may_declare_later(&name.text);
        let is_free = shared.is_none() && !(is_awaited && self.function.is_some());
        let fallback = self.of.top.fallback(&name.text).filter(|_| is_free);
        if let Some(built_in) = self.of.top.built_in(&name.text).or(fallback) {
            let symbol = Symbol::new(name.text.clone(), SymbolKind::BuiltIn, TITLE, Scope::Nowhere);
            let signature = Some(built_in.signature());
            let id = self.of.index.add_top_level(Symbol { signature, ..symbol });
            // The program rebinds it, so this is the built-in until that declaration has run.
            if self.of.index.symbols[id].definition.is_some() {
                self.of.index.symbols[id].ambiguous_at.get_or_insert(name.span);
            }
            return Some(id);
        }
        if own.is_some() && self.function.is_some() {
            return own;
        }
        shared.map(|variable| self.of.index.shared(&variable))
    }
}

/// Says what a variable's first declaration gives it.
fn describe(symbol: &mut Symbol, signature: Option<String>, value: &Expr) {
    (symbol.extent, symbol.signature) = (symbol.extent.to(value.span), signature);
    let kind = match &value.kind {
        _ if symbol.signature.is_some() => return symbol.kind = SymbolKind::Function,
        ExprKind::Faulty => return,
        ExprKind::Literal(Literal::Integer(_) | Literal::BigInteger(_)) => "Integer",
        ExprKind::Literal(Literal::Float(_)) => "Float",
        ExprKind::Literal(Literal::Boolean(_)) => "Boolean",
        ExprKind::Literal(Literal::String(_)) => "String",
        ExprKind::Literal(Literal::ForeverAlone) => "Forever Alone",
        _ => return symbol.state("first value", Phrase::Prose("computed"), Some(value.span)),
    };
    symbol.state("first type", Phrase::Prose(kind), Some(value.span));
}

fn parameters(function: &Function) -> String {
    function.parameters.iter().map(|it| &*it.text).collect::<Vec<_>>().join(" ")
}
