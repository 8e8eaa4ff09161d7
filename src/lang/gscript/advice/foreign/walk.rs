//! Walks along a line, and tries each way of going on: a keyword, a statement, or an expression.
//!
//! The reader knows only the calls and operators of /g/script. The walk steps over its other
//! tokens, such as `TIER:` and `{`, and starts the reader again after them.

use super::line::{Line, infix, is_arrow};
use super::mend::{Finding, Mend};
use super::names::Names;
use super::words;
use crate::lang::foreign::{Host, Reader, Token, TokenKind, comment_start, opens_body};

pub fn explain(line: &Line, names: &mut Names) -> Option<Finding> {
    let code = comment_start(&line.tokens, |word| line.has_name(word));
    let (code, comment) = line.tokens.split_at(code.unwrap_or(line.tokens.len()));
    let mut reader = Reader::new(line, line.text, code);
    reader.is_condition = true;
    let (awaits_body, complaints, edits, caveats) = Default::default();
    let mut mend = Mend { line, names, reader, awaits_body, complaints, edits, caveats };
    while let Some(token) = mend.reader.peek() {
        let at = mend.reader.at;
        let before = code[..at].last().copied();
        let is_start =
            before.is_none_or(|it| opens_body(&it) || matches!(it.text, "}" | ";" | "TIER:"));
        if mend.keyword(token).or_else(|| is_start.then(|| mend.statement(token))?).is_none() {
            mend.reader.at = at;
            mend.expression(token, before);
        }
    }
    if let [mark, rest @ ..] = comment {
        let problem = format!("`{}` does not start a comment in /g/script", mark.text);
        let caveats = mend.complain(mark.range(), problem);
        caveats.advise("a comment is the word `inane`, and the rest of its line");
        caveats.doubt_if(mark.text.len() > 2 || mark.text == "/*" && !line.text.ends_with("*/"));
        let word = if rest.first().is_some_and(Token::is_tight) { "inane " } else { "inane" };
        mend.edits.push((mark.range(), word.into()));
    }
    mend.finish()
}

impl Mend<'_, '_> {
    fn expression(&mut self, token: Token, before: Option<Token>) {
        let Some(expr) = self.reader.expression() else { return self.leftover(token, before) };
        // Two operands in a row show that something between them was not understood.
        let follows_operand = before.is_some_and(|it| match it.kind {
            TokenKind::Word => !words::is_keyword(it.text),
            TokenKind::Number | TokenKind::Text => true,
            _ => it.text == ")" && !self.awaits_body,
        });
        self.caveats.doubt_if(follows_operand && !is_arrow(&token));
        if follows_operand && token.text == "if" && self.line.is_unknown(&token) {
            return self.abandon(words::CHOICE);
        }
        let code = self.outermost(&expr);
        if code != expr.text {
            self.replace(expr.start, code);
        }
    }

    /// Takes a token that starts no expression.
    fn leftover(&mut self, token: Token, before: Option<Token>) {
        let earlier = &self.reader.tokens[..self.reader.at];
        self.reader.at += 1;
        let callee =
            before.filter(|it| it.is_word() && token.is_tight() && !words::is_keyword(it.text));
        match (token.text, callee, words::advice(token.text)) {
            (";", ..) if !earlier.iter().any(is_arrow) => {
                self.complain(token.range(), "a `;` ends only a call, and a statement needs none");
                let is_tight = self.reader.peek().is_some_and(|it| it.is_tight());
                self.edits.push((token.range(), if is_tight { " " } else { "" }.into()));
            }
            ("(", Some(name), _) => {
                self.caveats.guess();
                if !matches!(earlier, [.., arrow, _] if is_arrow(arrow)) {
                    self.bracketed_call(name);
                }
            }
            (.., Some(advice)) if token.kind != TokenKind::Own => {
                self.absent(token).give_up(advice)
            }
            (text, ..) => {
                self.caveats.doubt_if(token.kind != TokenKind::Own || infix(text).is_some())
            }
        }
    }
}
