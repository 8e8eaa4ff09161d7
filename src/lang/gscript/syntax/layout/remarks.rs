//! Remarks: directly inside a case, `>mfw` before an undeclared name prints the rest of its line.

use super::open::Construct;
use super::{Layout, Meaning};
use crate::lang::gscript::syntax::ast::{Literal, Name};
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::{Lexeme, Token};
use crate::lang::syntax::{is_apostrophe, is_space};
use crate::source::Span;

#[derive(Default)]
pub struct Remarks {
    /// The last remark that swallowed a keyword of its switch.
    pub greedy: Option<Span>,
    /// The end of the last line that was taken for code, so that it is not searched again.
    code_until: u32,
}

/// The rest of a line, read as a remark.
struct Prose {
    text: String,
    span: Span,
    has_switch_keyword: bool,
}

impl Layout<'_> {
    /// Passes on a remark, if one comes next, as a call of `mfw` on a string.
    pub(super) fn remark(&mut self) -> bool {
        let mut lexer = self.lexer.clone();
        if self.innermost().construct != Construct::Switch
            || self.next.span.start < self.remarks.code_until
            || !lexer.next_code().token.is_name("mfw")
        {
            return false;
        }
        let first = lexer.next_code();
        let Some(word) = first.token.name().filter(|_| !first.starts_line) else { return false };
        if self.is_declared(word) {
            return false;
        }
        lexer.expect_prose();
        let second = lexer.clone().next_code();
        let prose = read_prose(&mut lexer, first.span);
        if prose.has_switch_keyword {
            if self.meaning(word) == Meaning::Unknown {
                self.remarks.code_until = prose.span.end;
                return false;
            }
            self.remarks.greedy = Some(prose.span);
        }
        if second.starts_line || second.token.name().is_none_or(|name| self.is_declared(name)) {
            self.notes.doubtful_remarks.push(Name { text: word.clone(), span: first.span });
        }

        self.advance();
        self.advance();
        let token = Token::Literal(Literal::String(prose.text.into()));
        (self.lexer, self.next) = (lexer, Lexeme { token, span: prose.span, starts_line: false });
        self.advance();
        self.supply_end();
        true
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
