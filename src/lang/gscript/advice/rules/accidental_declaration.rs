//! Finds an `isn't` that was meant to be a `wasn't`.
//!
//! In an inner scope `isn't` makes a new variable, and the outer one of that name never changes.
//! Hiding a name is often meant, so it takes a second sign to make it a mistake: see [`Sign`].

use std::rc::Rc;

use index_vec::IndexVec;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::ir::halt::UntilHalted;
use crate::lang::gscript::advice::review::Review;
use crate::lang::gscript::library::builtins::BuiltIn;
use crate::lang::gscript::resolve::bindings::{Bindings, Home, VariableId};
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Literal, Name, Statement, StatementKind};
use crate::runtime::Binary;
use crate::source::{Diagnostic, Message, Rule, Span};

pub static RULE: Rule = Rule {
    name: "accidental_declaration",
    finds: "an `isn't` that hides an outer variable, where `wasn't` was meant",
    why: "In a block, a case, a loop or a function, `isn't` makes a new variable, and the outer one \
          of that name never changes. Assign the outer one with `wasn't`. Hiding is reported only \
          if nothing reads the new variable, or if the outer one is a loop's counter or a running \
          total and nothing assigns it.",
    faulty: ">implying best isn't 0\n5 > best TIER: >implying best isn't 5\n100% accurate\n>mfw best",
    mended: ">implying best isn't 0\n5 > best TIER: >implying best wasn't 5\n100% accurate\n>mfw best",
};

enum Sign {
    /// Nothing reads the new variable.
    Unread,
    /// A loop's condition reads the outer one, and nothing assigns it.
    Endless,
    /// It is a step of a running total, as in `sum + n` from 0, and nothing assigns the total.
    Total,
}

struct Declaration<'ast> {
    name: &'ast Name,
    value: &'ast Expr,
    is_in_condition: bool,
    is_in_loop: bool,
}

#[derive(Default)]
struct Survey<'ast> {
    /// The first declarations that may hide a variable.
    hiding: Vec<Declaration<'ast>>,
    is_read: IndexVec<VariableId, bool>,
    /// Those that start as 0, 1 or the empty String.
    totals: FxHashSet<VariableId>,
    assigned: FxHashSet<&'ast str>,
    /// How often the conditions of the open loops mention each name.
    in_conditions: FxHashMap<&'ast str, usize>,
    mentions: Vec<&'ast str>,
    loops: usize,
}

pub fn check(review: &Review) -> Vec<Diagnostic> {
    let Review { bindings, input, top, .. } = review;
    let hides = |variable: VariableId| {
        let facts = &bindings.variables[variable];
        let is_earlier = |name: &Rc<str>| top.declares(name) && BuiltIn::named(name).is_none();
        facts.hides.is_some()
            || !facts.is_top_level && !input.is_alone && is_earlier(&facts.name.text)
    };
    if !bindings.variables.indices().any(hides) {
        return Vec::new();
    }
    let is_read = bindings.variables.iter().map(|_| false).collect();
    let mut survey = Survey { is_read, ..Survey::default() };
    survey.statements(&review.parsed.program, bindings);

    let mut warnings = Vec::new();
    for declaration in survey.hiding.iter().until_halted() {
        let variable = bindings.declared_by(declaration.name);
        let outer = bindings.variables[variable].hides;
        if let Some(sign) = survey.sign(declaration, variable, outer).filter(|_| hides(variable)) {
            let outer = outer.map(|it| bindings.variables[it].name.span);
            warnings.push(warning(declaration, sign, outer, review));
        }
    }
    warnings
}

fn warning(
    declaration: &Declaration,
    sign: Sign,
    outer: Option<Span>,
    review: &Review,
) -> Diagnostic {
    let Name { text: name, span } = declaration.name;
    let verb = review.parsed.token_from(span.end).span;
    let mut message = Message::new(format!(
        "this `isn't` makes a new `{name}`, and leaves the outer one as it is"
    ))
    .label(match sign {
        Sign::Unread => "nothing reads the new one",
        Sign::Endless => "the loop's condition never sees the new one",
        Sign::Total => "each round starts from the outer one again",
    })
    .help(format!("to assign the outer one, write `>implying {name} wasn't …`"))
    .edit(verb, "wasn't");
    message.related.extend(outer.map(|span| (span, "the outer one is declared here".into())));
    message.warning(&RULE, span.to(verb))
}

impl<'ast> Survey<'ast> {
    fn sign(
        &self,
        it: &Declaration,
        variable: VariableId,
        outer: Option<VariableId>,
    ) -> Option<Sign> {
        let is_step = matches!(&it.value.kind, ExprKind::Chain { first, rest }
            if matches!(&first.kind, ExprKind::Name(name) if name.text == it.name.text)
                && matches!(rest[0].operator, Binary::Add | Binary::Multiply));
        let is_total =
            is_step && it.is_in_loop && outer.is_some_and(|it| self.totals.contains(&it));
        match self.assigned.contains(&*it.name.text) {
            false if it.is_in_condition => Some(Sign::Endless),
            false if is_total => Some(Sign::Total),
            _ => (!self.is_read[variable]).then_some(Sign::Unread),
        }
    }

    fn statements(&mut self, statements: &'ast [Statement], bindings: &Bindings) {
        statements.iter().until_halted().for_each(|statement| self.statement(statement, bindings));
    }

    fn statement(&mut self, statement: &'ast Statement, bindings: &Bindings) {
        match &statement.kind {
            StatementKind::Declare { name, value: Some(value) } => {
                self.expr(value, bindings);
                let variable = bindings.declared_by(name);
                let facts = &bindings.variables[variable];
                match &value.kind {
                    ExprKind::Literal(Literal::Integer(0 | 1)) => _ = self.totals.insert(variable),
                    ExprKind::Literal(Literal::String(text)) if text.is_empty() => {
                        _ = self.totals.insert(variable)
                    }
                    _ => {}
                }
                if facts.name.span == name.span && !facts.is_top_level {
                    let is_in_condition =
                        self.in_conditions.get(&*name.text).is_some_and(|&it| it > 0);
                    self.hiding.push(Declaration {
                        name,
                        value,
                        is_in_condition,
                        is_in_loop: self.loops > 0,
                    });
                }
            }
            StatementKind::Assign { name, value } => {
                self.assigned.insert(&name.text);
                self.expr(value, bindings);
            }
            StatementKind::Return(Some(value)) | StatementKind::Expr(value) => {
                self.expr(value, bindings)
            }
            StatementKind::Loop { condition, body, .. } => {
                self.mentions.clear();
                self.expr(condition, bindings);
                let mentions = std::mem::take(&mut self.mentions);
                mentions.iter().for_each(|name| *self.in_conditions.entry(name).or_default() += 1);
                self.loops += 1;
                self.statement(body, bindings);
                self.loops -= 1;
                mentions.iter().for_each(|name| *self.in_conditions.entry(name).or_default() -= 1);
            }
            _ => {}
        }
    }

    fn expr(&mut self, expr: &'ast Expr, bindings: &Bindings) {
        match &expr.kind {
            ExprKind::Literal(_) | ExprKind::This | ExprKind::Faulty => {}
            ExprKind::Name(name) => {
                self.mentions.push(&name.text);
                let reference = bindings.references[&name.span];
                if let Home::Local(variable) = reference.home {
                    self.is_read[variable] = true;
                }
                let mut doubt = reference.doubt;
                while let Some(variable) =
                    doubt.filter(|&it| !std::mem::replace(&mut self.is_read[it], true))
                {
                    doubt = bindings.variables[variable].next_doubt;
                }
            }
            ExprKind::Chain { first, rest } => {
                self.expr(first, bindings);
                rest.iter().until_halted().for_each(|step| self.expr(&step.operand, bindings));
            }
            ExprKind::Block(body) => self.statements(body, bindings),
            ExprKind::Switch(cases) => {
                for case in cases.iter().until_halted() {
                    case.condition.iter().for_each(|condition| self.expr(condition, bindings));
                    self.statements(&case.body, bindings);
                }
            }
            ExprKind::Function(function) => {
                let outer =
                    (std::mem::take(&mut self.in_conditions), std::mem::take(&mut self.loops));
                self.statement(&function.body, bindings);
                (self.in_conditions, self.loops) = outer;
            }
            ExprKind::Call { callee, operands } => {
                self.expr(callee, bindings);
                operands.iter().until_halted().for_each(|operand| self.expr(operand, bindings));
            }
        }
    }
}
