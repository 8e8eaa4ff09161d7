//! What the rules look at: an input's tree as flat lists, with its tokens and its variables.

use crate::lang::Input;
use crate::lang::gscript::resolve::bindings::Bindings;
use crate::lang::gscript::resolve::top_scope::TopScope;
use crate::lang::gscript::syntax::ast::{Expr, ExprKind, Statement, StatementKind};
use crate::lang::gscript::syntax::errors::Problem;
use crate::lang::gscript::syntax::parse::Parsed;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::indent::leading_space;
use crate::lang::syntax::abridge;
use crate::source::Span;

const LONGEST_QUOTATION: usize = 60;

pub struct Review<'a> {
    pub input: &'a Input,
    pub parsed: &'a Parsed,
    pub bindings: &'a Bindings,
    pub top: &'a TopScope,
    /// All of them, each before those inside it.
    pub statements: Vec<&'a Statement>,
    pub exprs: Vec<&'a Expr>,
    mismatch: Option<u32>,
}

impl<'a> Review<'a> {
    pub fn new(
        input: &'a Input,
        parsed: &'a Parsed,
        bindings: &'a Bindings,
        top: &'a TopScope,
    ) -> Review<'a> {
        let mismatches = parsed.errors.iter().filter_map(|error| match error.problem {
            Problem::UnclosedBracket { opening } if input.file.slice(opening) == "{" => {
                Some(opening.start)
            }
            Problem::UnclosedSwitch { first, .. } => Some(first.start),
            Problem::Stray if parsed.token_from(error.at).token == Token::CloseBrace => Some(0),
            _ => None,
        });
        let (statements, exprs, mismatch) = (Vec::new(), Vec::new(), mismatches.min());
        let mut review = Review { input, parsed, bindings, top, statements, exprs, mismatch };
        parsed.program.iter().for_each(|it| review.add_statement(it));
        review
    }

    /// From where on a brace or the end of a switch may be missing, so that the tree may not nest
    /// as was meant.
    pub fn mismatch(&self) -> Option<u32> {
        self.mismatch
    }

    pub fn text(&self, span: Span) -> &'a str {
        self.input.file.slice(span)
    }

    /// The same, cut short for a message.
    pub fn quote(&self, span: Span) -> String {
        let text = abridge(self.text(span), LONGEST_QUOTATION);
        text.split_once('\n').map_or(text.clone(), |(first, _)| format!("{first} …"))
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
            StatementKind::Declare { value, .. } | StatementKind::Return(value) => {
                value.iter().for_each(|it| self.add_expr(it))
            }
            StatementKind::Assign { value, .. } | StatementKind::Expr(value) => {
                self.add_expr(value)
            }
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
                rest.iter().for_each(|step| self.add_expr(&step.operand));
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
