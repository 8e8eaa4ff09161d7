//! What a word means in an input, scopes aside: enough to tell a program's own `print` from Python's.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use crate::lang::gscript::library;
use crate::lang::gscript::syntax::layout::{Arities, Meaning, Surroundings};
use crate::lang::gscript::syntax::token::{Lexeme, Token};

pub struct Names<'a> {
    surroundings: &'a mut dyn Surroundings,
    arities: Arities,
    declared: FxHashSet<Rc<str>>,
    called: FxHashSet<Rc<str>>,
    /// The names that a faulty line was meant to declare, or that have been reported already.
    meant: FxHashSet<Rc<str>>,
    pub has_library: bool,
    /// Whether the program asks for the library, or has been told to.
    pub lurks: bool,
    /// A faulty line was meant to start a switch.
    pub meant_a_switch: bool,
}

impl<'a> Names<'a> {
    pub fn new(
        lexemes: &[Lexeme],
        arities: &Arities,
        surroundings: &'a mut dyn Surroundings,
    ) -> Names<'a> {
        let (mut declared, mut is_declaring) = (FxHashSet::default(), false);
        for (index, lexeme) in lexemes.iter().enumerate() {
            let token = |at: usize| lexemes.get(at).map(|it| &it.token);
            let is_implied = token(index.wrapping_sub(1)) == Some(&Token::Implying);
            match &lexeme.token {
                Token::Name(name) if is_declaring => _ = declared.insert(name.clone()),
                Token::Name(name) if is_implied && token(index + 1) != Some(&Token::Wasnt) => {
                    declared.insert(name.clone());
                }
                Token::Comma => {}
                other => {
                    is_declaring =
                        matches!(other, Token::FunctionBrace | Token::FunctionParenthesis)
                }
            }
        }
        let called = lexemes.windows(2).filter_map(|pair| match (&pair[0].token, &pair[1].token) {
            (Token::Call, Token::Name(name)) => Some(name.clone()),
            _ => None,
        });
        let called = called.collect();
        let lurks =
            surroundings.has_library() || lexemes.iter().any(|lexeme| lexeme.token == Token::Lurk);
        let (arities, meant) = (arities.clone(), FxHashSet::default());
        let (has_library, meant_a_switch) = (lurks, false);
        Names { surroundings, arities, declared, called, meant, has_library, lurks, meant_a_switch }
    }

    pub fn meaning(&mut self, word: &str) -> Meaning {
        if self.declared.contains(word) {
            return self
                .arities
                .ever(word)
                .filter(|_| !self.is_meant(word))
                .map_or(Meaning::Variable, Meaning::Function);
        }
        match (self.surroundings.meaning(word), library::named(word)) {
            (Meaning::Undeclared, _) if self.is_meant(word) => Meaning::Variable,
            (Meaning::Undeclared, Some(it)) if self.lurks => Meaning::Function(it.arity()),
            (meaning, _) => meaning,
        }
    }

    pub fn is_own(&self, word: &str) -> bool {
        self.declared.contains(word) || self.is_meant(word)
    }

    pub fn is_called(&self, word: &str) -> bool {
        self.called.contains(word)
    }

    pub fn is_meant(&self, word: &str) -> bool {
        self.meant.contains(word)
    }

    /// Notes that a faulty line was meant to declare the word, so that its uses get no warning.
    pub fn mean(&mut self, word: &str) {
        self.meant.insert(word.into());
    }
}
