//! Supplies the ends of calls, as other languages' layout passes supply semicolons.
//!
//! A call ends when its callee has enough operands or, if nobody knows how many that is, with its
//! line. No context-free grammar can say that. This pass walks the tokens just closely enough to
//! count operands, and marks the end of each call, function and `gb2` with [`Token::End`]. It also
//! turns remarks into strings, finds the `.jpg` of a return, and enforces the limit on nesting.
//! Precedence and the tree are left to the grammar.

mod appearances;
mod arities;
mod errors;
mod expressions;
mod fallbacks;
mod pictures;
mod recovery;
mod remarks;
mod repairs;

use super::lexer::Lexer;
use super::token::{Lexeme, Token};
use crate::lang::findings::Findings;
use crate::lang::gscript::library;
use crate::lang::syntax::{MAX_NESTING, too_deeply_nested};
use crate::source::{Diagnostic, Span};
pub use arities::Arities;
use fallbacks::Rivals;
use pictures::Pictures;
use recovery::{Parent, Recovery};
use remarks::Remarks;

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

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum OnError {
    Stop,
    Recover,
    /// As `Recover`, but it first tries [`repairs`].
    Repair,
}

pub struct Layout {
    /// The tokens for the grammar, up to any error that stopped the walk.
    pub lexemes: Vec<Lexeme>,
    /// How many of those there are up to the end of each top-level statement.
    pub statement_ends: Vec<usize>,
    pub error: Option<Diagnostic>,
    /// It has met no error, and made no repair.
    pub is_sound: bool,
    pub recovery: Option<Recovery>,
    pub warnings: Vec<Diagnostic>,
    /// Functions' names that have no `>`, and take no operands or are followed by what may be one.
    pub uncalled: Vec<Span>,
    /// Those of the program's scope, at its end.
    pub arities: Arities,
}

pub fn lay_out(mut lexer: Lexer, surroundings: &mut dyn Surroundings, on_error: OnError) -> Layout {
    let mut walker = Walker {
        next: lexer.next_code(),
        lexer,
        surroundings,
        lexemes: Vec::new(),
        arities: Arities::default(),
        remarks: Remarks::default(),
        pictures: Pictures::default(),
        depths: [0; 3],
        parentheses: 0,
        lines_matter: true,
        own_arity: None,
        function_start: None,
        rivals: None,
        greedy_call: None,
        lurks: false,
        on_error,
        is_sound: true,
        recovery: (on_error != OnError::Stop).then(Recovery::default),
        warnings: Findings::default(),
        uncalled: Vec::new(),
    };
    let mut statement_ends = Vec::new();
    let error = walker.program(&mut statement_ends).err();
    let is_sound = walker.is_sound && error.is_none();
    let Walker { lexemes, recovery, warnings, uncalled, arities, .. } = walker;
    Layout {
        lexemes,
        statement_ends,
        error,
        is_sound,
        recovery,
        warnings: warnings.into_vec(),
        uncalled,
        arities,
    }
}

type Walk<T = ()> = Result<T, Diagnostic>;

/// How many operands an expression takes when it is called, if that is known.
type Arity = Option<usize>;

/// Each kind has the whole limit, so that `>function{} { … }` is one level and not two.
#[derive(Clone, Copy)]
enum Nesting {
    Brackets,
    Bodies,
    Calls,
}

struct Walker<'walk> {
    lexer: Lexer<'walk>,
    next: Lexeme,
    surroundings: &'walk mut dyn Surroundings,
    lexemes: Vec<Lexeme>,
    arities: Arities,
    remarks: Remarks,
    pictures: Pictures,
    depths: [usize; 3],
    /// How many are open.
    parentheses: usize,
    /// False between parentheses, and true again in a block there.
    lines_matter: bool,
    /// The arity of `this`.
    own_arity: Arity,
    /// Where the innermost function starts.
    function_start: Option<u32>,
    /// The text's own declarations of the fallback built-ins' names, found at first need.
    rivals: Option<Rivals>,
    /// The latest call of unknown arity that took all the operands that it could find.
    greedy_call: Option<GreedyCall>,
    /// Whether the text has asked for the library yet.
    lurks: bool,
    on_error: OnError,
    is_sound: bool,
    recovery: Option<Recovery>,
    warnings: Findings,
    uncalled: Vec<Span>,
}

#[derive(Clone, Copy)]
struct GreedyCall {
    callee: Span,
    /// A session might know its arity.
    is_doubtful: bool,
}

impl Walker<'_> {
    fn program(&mut self, statement_ends: &mut Vec<usize>) -> Walk {
        while self.next.token != Token::EndOfInput {
            if !self.lurk() {
                self.recovering(Parent::Program, Self::statement)?;
            }
            statement_ends.push(self.lexemes.len());
        }
        Ok(())
    }

    /// Passes on `>lurk moar`, if that comes next and is not a call of the program's own `lurk`.
    fn lurk(&mut self) -> bool {
        if self.next.token != Token::Call {
            return false;
        }
        let mut lexer = self.lexer.clone();
        let mut word = |wanted: &str| {
            let Lexeme { token, span, starts_line } = lexer.next_code();
            (matches!(token, Token::Name(name) if &*name == wanted) && !starts_line).then_some(span)
        };
        let Some((lurk, moar)) = word("lurk").and_then(|lurk| Some((lurk, word("moar")?))) else {
            return false;
        };
        if self.is_declared(lurk) {
            return false;
        }
        (self.lexer, self.lurks) = (lexer, true);
        (self.next.token, self.next.span) = (Token::Lurk, self.next.span.to(moar));
        self.advance();
        if self.next.token == Token::Semicolon {
            self.next = self.lexer.next_code();
        }
        true
    }

    fn statement(&mut self) -> Walk {
        if !self.keyword_statement(false)? {
            self.value()?;
        }
        Ok(())
    }

    /// Walks a statement that is not just a value, and gives whether there was one.
    fn keyword_statement(&mut self, in_case: bool) -> Walk<bool> {
        self.pictures.statement = self.next.span.start;
        match self.next.token {
            Token::Implying => self.implication()?,
            Token::Exit | Token::Sage | Token::Noko => _ = self.advance(),
            Token::Return => {
                self.advance();
                let starts_switch = self.next.token == Token::Otherwise && !in_case;
                if self.on_same_line() && (self.next.token.starts_operand() || starts_switch) {
                    self.value()?;
                }
                self.supply_end();
            }
            Token::Bump => {
                let keyword = self.advance();
                self.expression()?;
                self.scope(Nesting::Bodies, keyword, |walker| walker.body(keyword))?;
            }
            Token::Furthermore => {
                let keyword = self.advance();
                let first = self.next.span;
                self.condition()?;
                if !self.at_tier() {
                    return Err(self.missing_switch(keyword));
                }
                self.cases(first)?;
            }
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn implication(&mut self) -> Walk {
        self.advance();
        let Token::Name(name) = self.next.token.clone() else { return Err(self.missing_name()) };
        self.advance();
        let arity = match self.next.token {
            Token::Wasnt => {
                self.advance();
                return self.value().map(drop);
            }
            Token::Isnt => {
                self.advance();
                if self.next.token.starts_function() {
                    // The function's own body already knows its arity.
                    self.arities.declare(name.clone(), Some(self.parameters_ahead().len()));
                }
                self.value()?
            }
            _ => None,
        };
        self.arities.declare(name, arity);
        Ok(())
    }

    fn value(&mut self) -> Walk<Arity> {
        let first = self.next.span;
        let arity = self.condition()?;
        if self.at_tier() { self.cases(first).map(|()| None) } else { Ok(arity) }
    }

    /// An expression, or the word that stands for one before `TIER:`.
    fn condition(&mut self) -> Walk<Arity> {
        if self.next.token != Token::Otherwise {
            return self.expression();
        }
        self.advance();
        if self.at_tier() { Ok(None) } else { Err(self.expected("`TIER:`")) }
    }

    /// The rest of a switch, from its first `TIER:`.
    fn cases(&mut self, first: Span) -> Walk {
        while self.at_tier() {
            let tier = self.advance();
            self.scope(Nesting::Bodies, tier, |walker| walker.case_body())?;
        }
        self.expect(Token::Accurate, |walker| walker.unclosed_switch(first))
    }

    /// Stops at the next case's `TIER:`, or at the end of the switch.
    fn case_body(&mut self) -> Walk {
        loop {
            if matches!(self.next.token, Token::Accurate | Token::EndOfInput | Token::CloseBrace)
                || self.at_closing_parenthesis()
            {
                return Ok(());
            }
            let mut is_condition = true;
            self.recovering(Parent::Case, |walker| {
                is_condition = !(walker.keyword_statement(true)? || walker.remark());
                if is_condition { walker.condition().map(drop) } else { Ok(()) }
            })?;
            if is_condition && self.at_tier() {
                return Ok(());
            }
        }
    }

    fn meaning(&mut self, name: &str) -> Meaning {
        match self.arities.get(name) {
            Some(arity) => arity.map_or(Meaning::Variable, Meaning::Function),
            None => match library::variable(name) {
                Some(built_in) if self.lurks && !self.surroundings.declares(name) => {
                    Meaning::Function(built_in.arity())
                }
                _ => self.surroundings.meaning(name),
            },
        }
    }

    fn scope(&mut self, kind: Nesting, at: Span, walk: impl FnOnce(&mut Self) -> Walk) -> Walk {
        let mark = self.arities.mark();
        let walked = self.nested(kind, at, walk);
        self.arities.restore(mark);
        walked
    }

    fn nested(&mut self, kind: Nesting, at: Span, walk: impl FnOnce(&mut Self) -> Walk) -> Walk {
        if self.depths[kind as usize] == MAX_NESTING {
            self.recovery.iter_mut().for_each(Recovery::give_up);
            return Err(too_deeply_nested(at));
        }
        self.depths[kind as usize] += 1;
        let walked = walk(self);
        self.depths[kind as usize] -= 1;
        walked
    }

    fn at_closing_parenthesis(&self) -> bool {
        self.next.token == Token::CloseParenthesis && self.parentheses > 0
    }

    fn at_tier(&self) -> bool {
        self.next.token == Token::Tier && self.on_same_line()
    }

    fn on_same_line(&self) -> bool {
        !(self.next.starts_line && self.lines_matter)
    }

    /// Passes the next token on to the grammar, and gives its place.
    fn advance(&mut self) -> Span {
        let lexeme = std::mem::replace(&mut self.next, self.lexer.next_code());
        self.lexemes.push(lexeme);
        if self.pictures.is_possible {
            self.notice_suffix();
        }
        self.previous()
    }

    fn supply_end(&mut self) {
        self.lexemes.push(Lexeme { token: Token::End, span: self.previous(), starts_line: false });
    }

    /// The place of the last token that was passed on.
    fn previous(&self) -> Span {
        self.lexemes.last().unwrap_or(&self.next).span
    }
}
