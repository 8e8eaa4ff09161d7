//! A program as it is written: names and pronouns are not yet variables.

use std::fmt::{self, Display, Formatter};
use std::rc::Rc;

use super::lexicon::{Pronoun, Relation, Verb};
use super::numerals::Number;
use crate::source::Span;

pub enum Statement {
    Action(Spanned<Action>),
    If { test: Spanned<Test>, body: Vec<Statement>, otherwise: Vec<Statement> },
    Loop { test: Spanned<Test>, repeats_if: bool, body: Vec<Statement> },
    Bind { binding: Spanned<Binding>, body: Vec<Statement> },
    Safeword(Span),
    Faulty(Spanned<Rc<Faulty>>),
}

/// What is known of a statement that did not parse.
#[derive(Debug, Default)]
pub struct Faulty {
    pub references: Vec<Spanned<Reference>>,
    pub written: Box<str>,
}

/// A verb with its operands, in reading order. The form says which of them is the target.
pub struct Action {
    pub form: Form,
    pub verb: Spanned<Verb>,
    pub left: Spanned<Reference>,
    pub right: Option<Spanned<Operand>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Form {
    /// `VERB target NUMBER times`
    Plain,
    /// `have source VERB target`
    Have,
    /// `make target VERB source`
    Make,
}

pub struct Test {
    pub left: Spanned<Reference>,
    pub relation: Relation,
    pub right: Spanned<Reference>,
}

/// A breakpoint's condition: a test that may have a literal on its right.
pub struct Comparison {
    pub left: Spanned<Reference>,
    pub relation: Relation,
    pub right: Spanned<Operand>,
}

pub struct Binding {
    pub link: Spanned<Reference>,
    pub chain: Spanned<Operand>,
}

#[derive(Clone)]
pub enum Operand {
    Variable(Reference),
    Number(Rc<Number>),
    Chain(Rc<[u8]>),
}

#[derive(Clone, Debug)]
pub enum Reference {
    Name(Rc<str>),
    Pronoun(Pronoun),
}

#[derive(Clone, Copy, Debug)]
pub struct Spanned<T> {
    pub item: T,
    pub span: Span,
}

impl Verb {
    /// The form that names both a target and a source.
    pub fn full_form(self) -> Form {
        if matches!(self, Verb::Moan | Verb::Scream | Verb::Serve) {
            Form::Make
        } else {
            Form::Have
        }
    }

    pub fn takes(self, form: Form) -> bool {
        form == self.full_form() || form == Form::Plain && self.is_arithmetic()
    }
}

impl Spanned<Operand> {
    pub fn reference(&self) -> Option<Spanned<Reference>> {
        let Operand::Variable(reference) = &self.item else { return None };
        Some(Spanned { item: reference.clone(), span: self.span })
    }
}

impl<T> Spanned<T> {
    pub fn map<U>(self, convert: impl FnOnce(T) -> U) -> Spanned<U> {
        Spanned { item: convert(self.item), span: self.span }
    }
}

/// Shows statements as an indented tree, one to a line.
pub struct Tree<'ast>(pub &'ast [Statement]);

impl Display for Tree<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write_body(f, self.0, 0)
    }
}

fn write_body(f: &mut Formatter<'_>, body: &[Statement], indent: usize) -> fmt::Result {
    for statement in body {
        write!(f, "{:indent$}", "")?;
        match statement {
            Statement::Action(action) => writeln!(f, "{}", action.item)?,
            Statement::If { test, body, otherwise } => {
                writeln!(f, "if {}", test.item)?;
                write_body(f, body, indent + 2)?;
                if !otherwise.is_empty() {
                    writeln!(f, "{:indent$}otherwise", "")?;
                    write_body(f, otherwise, indent + 2)?;
                }
            }
            Statement::Loop { test, repeats_if, body } => {
                writeln!(f, "{} {}", if *repeats_if { "while" } else { "until" }, test.item)?;
                write_body(f, body, indent + 2)?;
            }
            Statement::Bind { binding: Spanned { item: binding, .. }, body } => {
                writeln!(f, "bind {} to {}", binding.link.item, binding.chain.item)?;
                write_body(f, body, indent + 2)?;
            }
            Statement::Safeword(_) => writeln!(f, "safeword")?,
            Statement::Faulty(_) => writeln!(f, "faulty")?,
        }
    }
    Ok(())
}

impl Display for Action {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (verb, left) = (self.verb.item.spelling(), &self.left.item);
        match (self.form, &self.right) {
            (_, None) => write!(f, "{verb} {left}"),
            (Form::Have, Some(right)) => write!(f, "{verb} {} <- {left}", right.item),
            (_, Some(right)) => write!(f, "{verb} {left} <- {}", right.item),
        }
    }
}

impl Display for Test {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{} {} {}", self.left.item, self.relation.spelling(), self.right.item)
    }
}

impl Display for Operand {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Operand::Variable(reference) => reference.fmt(f),
            Operand::Number(number) => number.fmt(f),
            Operand::Chain(bytes) => write!(f, "\"{}\"", bytes.escape_ascii()),
        }
    }
}

impl Display for Reference {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Reference::Name(name) => write!(f, "[{name}]"),
            Reference::Pronoun(pronoun) => f.write_str(pronoun.word),
        }
    }
}
