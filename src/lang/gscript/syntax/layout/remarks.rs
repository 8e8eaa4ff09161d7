//! Remarks: directly inside a case, `>mfw` before an undeclared name prints the rest of its line.

use std::rc::Rc;

use rustc_hash::FxHashSet;

use super::expressions::parameter_names;
use super::{Meaning, Surroundings, Walker};
use crate::lang::gscript::syntax::ast::Literal;
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::lang::syntax::{is_apostrophe, is_space};
use crate::source::{Message, Span, closest};

/// Comparing every remark with every name is quadratic, so the search for slips stops here.
const MOST_COMPARISONS: usize = 200_000;

#[derive(Default)]
pub struct Remarks {
    /// The last remark that swallowed a keyword of its switch.
    pub greedy: Option<Span>,
    /// Every name that the text declares anywhere, found at first need.
    declared: Option<FxHashSet<Rc<str>>>,
    comparisons: usize,
    /// The end of the last line that was taken for code, so that it is not searched again.
    code_until: u32,
}

/// The rest of a line, read as a remark.
struct Prose {
    text: String,
    span: Span,
    has_switch_keyword: bool,
}

impl Walker<'_> {
    /// Passes on a remark, if one comes next, as a call of `mfw` on a string.
    pub(super) fn remark(&mut self) -> bool {
        if self.next.token != Token::Call || self.next.span.start < self.remarks.code_until {
            return false;
        }
        let mut lexer = self.lexer.clone();
        let callee = lexer.next_code();
        if !is_mfw(&callee.token) {
            return false;
        }
        let first = lexer.next_code();
        let Token::Name(word) = &first.token else { return false };
        let meaning = self.meaning(word);
        if first.starts_line
            || !matches!(meaning, Meaning::Undeclared | Meaning::Unknown)
            || self.declared_anywhere().contains(word)
        {
            return false;
        }
        lexer.expect_prose();
        let second = lexer.clone().next_code();
        let prose = read_prose(&mut lexer, first.span);
        if prose.has_switch_keyword {
            if meaning == Meaning::Unknown {
                self.remarks.code_until = prose.span.end;
                return false;
            }
            self.remarks.greedy = Some(prose.span);
        }
        // If the next word is undeclared too, no one slip would make this code.
        let is_prose = matches!(&second.token, Token::Name(name) if !second.starts_line
            && self.meaning(name) == Meaning::Undeclared && !self.declared_anywhere().contains(name));
        if !is_prose {
            self.warn_of_slip(word, first.span);
        }

        self.lexer = lexer;
        self.advance();
        let token = Token::Literal(Literal::String(prose.text.into()));
        self.lexemes.extend([callee, Lexeme { token, span: prose.span, starts_line: false }]);
        self.supply_end();
        true
    }

    pub(super) fn declared_anywhere(&mut self) -> &FxHashSet<Rc<str>> {
        let find = || declarations(self.lexer.rewound(), self.surroundings);
        self.remarks.declared.get_or_insert_with(find)
    }

    fn warn_of_slip(&mut self, word: &str, span: Span) {
        let Some(declared) = &self.remarks.declared else { return };
        if self.remarks.comparisons > MOST_COMPARISONS {
            return;
        }
        // Comparing two words is quadratic in their length too.
        self.remarks.comparisons += declared.len() * (word.len().min(64) / 8).pow(2).max(1);
        if let Some(meant) = closest(word, declared.iter().map(|name| &**name)) {
            let message =
                Message::new(format!("`{word}` is declared nowhere, so this is a remark"))
                    .label("the rest of the line is printed as it is written")
                    .help(format!("did you mean `{meant}`? If not, put the remark in quotes"));
            self.warnings.push(message.warning_at(span));
        }
    }
}

/// Reads from the word at `first` to the end of its line, leaving out comments.
fn read_prose(lexer: &mut Lexer, first: Span) -> Prose {
    let mut prose =
        Prose { text: lexer.slice(first).into(), span: first, has_switch_keyword: false };
    let mut gap_start = first.end;
    loop {
        let mut ahead = lexer.clone();
        let Lexeme { token, span, starts_line } = ahead.next_lexeme();
        let written = lexer.slice(span);
        if starts_line || token == Token::EndOfInput || written.contains('\n') {
            break;
        }
        if token != Token::Comment {
            prose.text += lexer.slice(Span::new(gap_start, span.start));
            prose.text += written;
            prose.span.end = span.end;
            prose.has_switch_keyword |= matches!(token, Token::Tier | Token::Accurate);
        }
        (*lexer, gap_start) = (ahead, span.end);
    }
    let plain = |character| match character {
        '\t' => character,
        _ if is_space(character) => ' ',
        _ if is_apostrophe(character) => '\'',
        _ => character,
    };
    prose.text = prose.text.trim_end_matches(is_space).chars().map(plain).collect();
    prose
}

/// The names of all variables and parameters, in whatever scope.
fn declarations(mut lexer: Lexer, surroundings: &mut dyn Surroundings) -> FxHashSet<Rc<str>> {
    let (mut declared, mut previous) = (FxHashSet::default(), Token::EndOfInput);
    loop {
        let token = lexer.next_code().token;
        match &token {
            Token::EndOfInput => return declared,
            Token::FunctionBrace | Token::FunctionParenthesis => {
                declared.extend(parameter_names(lexer.clone()))
            }
            Token::Name(name) if previous == Token::Implying => {
                let is_assignment = lexer.clone().next_code().token == Token::Wasnt;
                declared.extend((!is_assignment).then(|| name.clone()));
            }
            Token::Name(name)
                if is_mfw(&previous)
                    && !declared.contains(name)
                    && surroundings.meaning(name) != Meaning::Variable =>
            {
                lexer.expect_prose()
            }
            _ => {}
        }
        previous = token;
    }
}

fn is_mfw(token: &Token) -> bool {
    matches!(token, Token::Name(name) if &**name == "mfw")
}
