//! Warns where the lines look one way and mean another.
//!
//! Indentation means nothing, so a body without braces is one statement, and a call that is short
//! of operands takes them from the next line.

use super::repairs::PLACEHOLDER;
use super::{Walk, Walker};
use crate::lang::gscript::syntax::token::Token;
use crate::lang::syntax::abridge;
use crate::source::{Message, Span};

impl Walker<'_> {
    /// Walks the body of `keyword`, and warns if the next line is indented as if it were in it.
    pub(super) fn body(&mut self, keyword: Span) -> Walk {
        let first = self.next.clone();
        if self.repairs() && !first.token.starts_statement() && first.token != Token::Otherwise {
            self.supply(PLACEHOLDER);
            return Ok(());
        }
        self.statement()?;
        let is_bare = first.starts_line && first.token != Token::OpenBrace;
        let goes_on = self.next.starts_line && self.next.token.starts_statement();
        if !is_bare || !goes_on {
            return Ok(());
        }
        let [head, body, next] =
            [keyword, first.span, self.next.span].map(|span| self.lexer.indentation(span));
        if head.len() < body.len() && body == next {
            let (keyword, head) = (self.lexer.slice(keyword), keyword);
            let keyword = keyword.trim_end_matches(['{', '(']);
            let message = Message::new(format!("this is not in the body of `{keyword}`"))
                .label("it is only indented as if it were")
                .related(head, "its body is one statement")
                .help("put `{` and `}` around all the statements of the body");
            self.warnings.push(message.warning_at(self.next.span));
        }
        Ok(())
    }

    /// The next line is about to be an operand of `callee`. Printing is never meant as one.
    pub(super) fn warn_if_statement(&mut self, callee: Span) {
        let word = self.lexer.clone().next_code().span;
        let prints = self.next.token == Token::Call && self.lexer.slice(word) == "mfw";
        if prints && self.lexer.indentation(word).len() <= self.lexer.indentation(callee).len() {
            let name = abridge(self.lexer.slice(callee), 40);
            let message = Message::new(format!("`{name}` takes this line as an operand"))
                .related(callee, "it has too few on its own line")
                .help("give it all its operands; or if this is meant as one, indent it");
            self.warnings.push(message.warning_at(self.next.span.to(word)));
        }
    }
}
