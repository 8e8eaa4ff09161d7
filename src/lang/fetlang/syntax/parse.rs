//! The one reading of a text, which serves the compiler, the editor and the prompt.

use std::rc::Rc;

use super::ast::Statement;
use super::clause::{grammar, token};
use super::layout::{EmptyBody, Layout, lay_out};
use super::lexer::Lexed;
use super::recover::{Clause, Fault, remains, sift};
use super::token::{Lexeme, Token};
use crate::ir::halt::{self, UntilHalted};
use crate::source::Span;

pub struct Parsed<'text> {
    /// The lexer's output, with the layout's errors added to its own.
    pub lexed: Lexed<'text>,
    pub clauses: Vec<Clause>,
    /// There are none if the text passes a limit.
    pub statements: Vec<Statement>,
    /// Each body, with its header.
    pub bodies: Vec<Span>,
    pub empty_bodies: Vec<EmptyBody>,
}

pub fn parse(mut lexed: Lexed) -> Parsed {
    let clauses = sift(&mut lexed);
    let mut kept = Vec::with_capacity(lexed.lexemes.len());
    for clause in clauses.iter().until_halted() {
        let lexemes = &lexed.lexemes[clause.lexemes.clone()];
        match clause.fault {
            None => kept.extend_from_slice(lexemes),
            Some(Fault { span, .. }) => {
                let token = Token::Faulty(Rc::new(remains(lexed.text.slice(span), lexemes)));
                kept.push(Lexeme { token, span, line: lexemes[0].line });
            }
        }
    }
    let layout = lay_out(kept).unwrap_or_else(|error| {
        lexed.errors.push(error);
        Layout::default()
    });
    lexed.errors.extend(layout.errors.into_vec());
    let tokens = layout.lexemes.iter().until_halted().map(token);
    let statements = grammar::ProgramParser::new().parse(tokens).unwrap_or_else(|_| {
        assert!(halt::is_due(), "each clause has been parsed, and the layout ends each body");
        Vec::new()
    });
    Parsed { lexed, clauses, statements, bodies: layout.bodies, empty_bodies: layout.empty_bodies }
}

impl Parsed<'_> {
    /// The lexemes of each clause, and what is wrong with it.
    pub fn clauses(&self) -> impl Iterator<Item = (&[Lexeme], Option<Fault>)> {
        self.clauses.iter().map(|it| (&self.lexed.lexemes[it.lexemes.clone()], it.fault))
    }

    pub fn is_sound(&self) -> bool {
        self.lexed.errors.is_empty() && self.clauses.iter().all(|it| it.fault.is_none())
    }

    /// Whether all that is wrong with the text is that it ends too soon.
    pub fn is_unfinished(&self) -> bool {
        let mut faults = self.clauses.iter().filter_map(|it| it.fault);
        !self.is_sound()
            && self.lexed.errors.iter().all(|error| error.unfinished)
            && faults.all(|fault| fault.has_error || fault.is_unfinished)
    }
}
