//! What the names in a text mean, as far as that changes how it is read.
//!
//! A name has the arity that its nearest earlier declaration gave it. And some words are keywords
//! only if nothing declares them, since they were names before they were given that meaning.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::Layout;
use super::fallbacks::Rivals;
use crate::lang::gscript::library;
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::{Lexeme, Token};

/// How many operands an expression takes when it is called, if that is known.
pub type Arity = Option<usize>;

/// What a text's surroundings say about the names that it does not declare itself.
pub trait Surroundings {
    fn meaning(&mut self, name: &str) -> Meaning;

    /// Whether the name is taken in /g/script's own scope, so that the library leaves it alone.
    fn declares(&self, _name: &str) -> bool {
        false
    }

    /// Whether an earlier input has asked for the library.
    fn has_library(&self) -> bool {
        false
    }

    /// Whether a later section of the file may declare the name of this fallback built-in.
    fn may_declare_later(&self, _name: &str) -> bool {
        false
    }

    /// Whether a later section of the file has an `>implying` that declares exactly this name.
    fn implies_later(&self, _name: &str) -> bool {
        false
    }

    /// Whether inputs that cannot be seen yet may follow, and declare what this one calls.
    fn expects_more_inputs(&self) -> bool {
        false
    }

    /// Whether this name of the library is out of the reach of all the variables that exist.
    fn shields(&self, _name: &str) -> bool {
        false
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Meaning {
    /// A function that takes this many operands.
    Function(usize),
    /// Any other variable.
    Variable,
    Undeclared,
    /// There is no session to ask, so the text gets the benefit of the doubt.
    Unknown,
}

/// The arity of each name in scope.
#[derive(Clone, Default)]
pub struct Arities {
    current: FxHashMap<Rc<str>, Arity>,
    /// What each declaration replaced, to put back when its scope ends.
    hidden: Vec<(Rc<str>, Option<Arity>)>,
    /// The last known arity of each name, in whatever scope.
    functions: FxHashMap<Rc<str>, usize>,
}

/// The start of a scope.
#[derive(Clone, Copy, Default)]
pub struct Mark(usize);

/// What is known of the names that are not in scope.
pub struct Known<'a> {
    pub surroundings: &'a mut dyn Surroundings,
    /// Whether the text has asked for the library yet.
    lurks: bool,
    /// Whether it has asked for another file.
    includes: bool,
    /// Every name that the text declares anywhere, found at first need.
    declared: Option<FxHashSet<Rc<str>>>,
    /// Its declarations of the fallback built-ins' names, found at first need.
    pub rivals: Option<Rivals>,
}

impl Arities {
    /// `None` if no declaration of the name is in scope.
    pub fn get(&self, name: &str) -> Option<Arity> {
        self.current.get(name).copied()
    }

    pub fn ever(&self, name: &str) -> Arity {
        self.functions.get(name).copied()
    }

    pub(super) fn declare(&mut self, name: Rc<str>, arity: Arity) {
        self.functions.extend(arity.map(|arity| (name.clone(), arity)));
        let earlier = self.current.insert(name.clone(), arity);
        self.hidden.push((name, earlier));
    }

    pub(super) fn mark(&self) -> Mark {
        Mark(self.hidden.len())
    }

    /// Forgets every declaration since `mark`.
    pub(super) fn restore(&mut self, mark: Mark) {
        for (name, earlier) in self.hidden.drain(mark.0..).rev() {
            match earlier {
                Some(arity) => self.current.insert(name, arity),
                None => self.current.remove(&name),
            };
        }
    }
}

impl<'a> Known<'a> {
    pub fn new(surroundings: &'a mut dyn Surroundings) -> Known<'a> {
        Known { surroundings, lurks: false, includes: false, declared: None, rivals: None }
    }

    pub fn has_library(&self) -> bool {
        self.lurks || self.surroundings.has_library()
    }

    /// A text that includes files is taken for a whole program.
    pub fn expects_more_inputs(&self) -> bool {
        !self.includes && self.surroundings.expects_more_inputs()
    }
}

impl Layout<'_> {
    pub(super) fn meaning(&mut self, name: &str) -> Meaning {
        if let Some(arity) = self.notes.arities.get(name) {
            return arity.map_or(Meaning::Variable, Meaning::Function);
        }
        if self.known.has_library() && self.known.surroundings.shields(name) {
            let variable = library::variable(name);
            return variable.map_or(Meaning::Undeclared, |it| Meaning::Function(it.arity()));
        }
        match library::variable(name) {
            Some(built_in) if self.known.lurks && !self.known.surroundings.declares(name) => {
                Meaning::Function(built_in.arity())
            }
            _ => self.known.surroundings.meaning(name),
        }
    }

    /// Whether the name is declared anywhere in the text or its session.
    pub(super) fn is_declared(&mut self, name: &str) -> bool {
        let is_in_scope = matches!(self.meaning(name), Meaning::Function(_) | Meaning::Variable);
        let find = || declarations(self.lexer.rewound(), self.known.surroundings);
        is_in_scope || self.known.declared.get_or_insert_with(find).contains(name)
    }

    /// Makes the next token an operator or a Float, if it is an undeclared name that spells one.
    pub(super) fn settle_name(&mut self) {
        let may_be_other = |name: &&Rc<str>| name.starts_with(['&', '|', '-', '.']);
        let Some(name) = self.next.token.name().filter(may_be_other).cloned() else { return };
        let may_have_library = self.known.has_library() || self.meaning(&name) == Meaning::Unknown;
        let other = match &*name {
            "&&" if may_have_library => Some(Token::And),
            "||" if may_have_library => Some(Token::Or),
            word => Literal::of_word(word).map(Token::Literal),
        };
        if let Some(token) = other
            && !self.is_declared(&name)
            && !self.known.surroundings.implies_later(&name)
        {
            self.next.token = token;
        }
    }

    /// Passes on `>lurk moar` or `>lurk "FILE"`, if that comes next at the top level.
    pub(super) fn lurk(&mut self) -> bool {
        let mut lexer = self.lexer.clone();
        let word = (self.is_at_top_level()).then(|| lexer.next_code());
        let Some(word) = word.filter(|it| it.token.is_name("lurk")) else { return false };
        let operand = lexer.next_code();
        let is_file = matches!(operand.token, Token::Literal(Literal::String(_)));
        let is_well_formed = (is_file || operand.token.is_name("moar")) && !operand.starts_line;
        if !is_well_formed || self.is_declared("lurk") {
            return false;
        }
        let (token, last) = if is_file { (Token::Include, word) } else { (Token::Lurk, operand) };
        self.known.lurks |= !is_file;
        self.known.includes |= is_file;
        self.lexer.move_past(last.span);
        self.next = Lexeme { token, span: self.next.span.to(last.span), ..self.next };
        self.advance();
        if is_file {
            self.advance();
        }
        if self.next.token == Token::Semicolon {
            self.take();
        }
        true
    }
}

/// The names of all variables and parameters, in whatever scope.
fn declarations(mut lexer: Lexer, surroundings: &mut dyn Surroundings) -> FxHashSet<Rc<str>> {
    let (mut declared, mut previous) = (FxHashSet::default(), Token::EndOfInput);
    let mut is_in_parameters = false;
    loop {
        let token = lexer.next_code().token;
        match &token {
            Token::EndOfInput => return declared,
            Token::Name(name) if is_in_parameters => _ = declared.insert(name.clone()),
            Token::Name(name) if previous == Token::Implying => {
                let is_assignment = lexer.clone().next_code().token == Token::Wasnt;
                declared.extend((!is_assignment).then(|| name.clone()));
            }
            Token::Name(name)
                if previous.is_name("mfw")
                    && !declared.contains(name)
                    && surroundings.meaning(name) != Meaning::Variable =>
            {
                lexer.expect_prose()
            }
            Token::Name(_) | Token::Comma => {}
            other => {
                is_in_parameters =
                    matches!(other, Token::FunctionBrace | Token::FunctionParenthesis)
            }
        }
        previous = token;
    }
}
