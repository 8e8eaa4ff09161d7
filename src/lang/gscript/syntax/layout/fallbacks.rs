//! When a name has the arity of the library's fallback built-in of that name.
//!
//! It has if nothing else can hold the name. A function may run after a declaration that comes
//! later in the text, so here `sort` is the program's own, and its arity is not known:
//!
//! ```text
//! >implying twice isn't >function{x} >sort x x
//! >implying sort isn't >function{a b} a + b
//! ```

use rustc_hash::FxHashMap;

use super::{Layout, Meaning};
use crate::lang::gscript::library;
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::{Lexeme, Token};

/// For each fallback's name, the stretches of text whose scopes declare it. They are in order, and
/// do not overlap.
pub struct Rivals(FxHashMap<&'static str, Vec<std::ops::Range<u32>>>);

/// A block or a case, whose end has not been reached.
struct OpenScope {
    start: u32,
    is_case: bool,
    declares: Vec<&'static str>,
}

impl Layout<'_> {
    /// The meaning of a name in code. For a remark, a fallback does not count.
    pub(super) fn meaning_or_fallback(&mut self, name: &str) -> Meaning {
        let meaning = self.meaning(name);
        let is_free =
            self.known.has_library() && matches!(meaning, Meaning::Undeclared | Meaning::Unknown);
        match is_free.then(|| library::fallback(name)).flatten() {
            Some(built_in) if !self.may_be_declared_in_time(name) => {
                built_in.known_arity().map_or(Meaning::Variable, Meaning::Function)
            }
            _ => meaning,
        }
    }

    /// Whether a scope around the current function may come to declare the name.
    fn may_be_declared_in_time(&mut self, name: &str) -> bool {
        let Some(function) = self.context().function else { return false };
        let rivals = self.known.rivals.get_or_insert_with(|| Rivals::of(self.lexer.rewound()));
        rivals.covers(name, function.start) || self.known.surroundings.may_declare_later(name)
    }
}

impl Rivals {
    /// Scans a text. It follows only braces and cases, since parsing needs the arities first.
    fn of(mut lexer: Lexer) -> Rivals {
        let mut rivals = Rivals(FxHashMap::default());
        let open = |start, is_case| OpenScope { start, is_case, declares: Vec::new() };
        let (mut scopes, mut previous) = (vec![open(0, false)], Token::EndOfInput);
        let mut starts_switch = false;
        loop {
            let Lexeme { token, span, .. } = lexer.next_code();
            let mut close_if = |is_ended: fn(&OpenScope) -> bool| {
                let has_outer = scopes.len() > 1;
                let ended = scopes.pop_if(|it| has_outer && is_ended(it));
                ended.map(|it| rivals.add(it, span.start)).is_some()
            };
            match &token {
                Token::EndOfInput => break,
                Token::OpenBrace | Token::FunctionBrace => scopes.push(open(span.start, false)),
                Token::CloseBrace => {
                    while close_if(|it| it.is_case) {}
                    close_if(|_| true);
                }
                Token::Furthermore => starts_switch = true,
                Token::Tier => {
                    if !std::mem::take(&mut starts_switch) {
                        close_if(|it| it.is_case);
                    }
                    scopes.push(open(span.start, true));
                }
                Token::Accurate => _ = close_if(|it| it.is_case),
                Token::Name(name)
                    if previous == Token::Implying
                        && let (Some(built_in), Some(scope)) =
                            (library::fallback(name), scopes.last_mut())
                        && lexer.clone().next_code().token != Token::Wasnt =>
                {
                    scope.declares.push(built_in.name);
                }
                _ => {}
            }
            previous = token;
        }
        scopes.into_iter().rev().for_each(|scope| rivals.add(scope, u32::MAX));
        rivals
    }

    /// Adds a scope that has ended, in place of the scopes inside it.
    fn add(&mut self, scope: OpenScope, end: u32) {
        for name in scope.declares {
            let stretches = self.0.entry(name).or_default();
            while stretches.pop_if(|inner| inner.start >= scope.start).is_some() {}
            stretches.push(scope.start..end);
        }
    }

    fn covers(&self, name: &str, place: u32) -> bool {
        let stretches = self.0.get(name).map_or(&[][..], Vec::as_slice);
        let first = stretches.partition_point(|it| it.end <= place);
        stretches.get(first).is_some_and(|it| it.contains(&place))
    }
}
