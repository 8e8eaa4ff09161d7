//! A statement that swallows the next line, and still parses.

use crate::lang::fetlang::advice::errors;
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::{Lexeme, Token};
use crate::source::{Diagnostic, Message, Rule};

pub static RULE: Rule = Rule {
    name: "continued_statement",
    finds: "a line that continues the statement before it, but is not indented",
    why: "A line end does not end a statement, so one that can take another operand takes it \
          from the next line. Indent a line that is meant to continue.",
    faulty: "Make slave scream\n\"hello\"",
    mended: "Make slave scream\n    \"hello\"",
};

pub fn check(text: Text, lexemes: &[Lexeme]) -> Option<Diagnostic> {
    let is_flush = |pair: &&[Lexeme]| {
        // After a number that runs over a line end, the line has been continued already.
        pair[0].line != pair[1].line
            && pair[1].line.indent <= lexemes[0].line.indent
            && !text.slice(pair[0].span).contains('\n')
    };
    let [last, next] = lexemes.windows(2).find(is_flush)? else { return None };
    let mut message = Message::new("this line continues the statement before it");
    let meant = match next.token {
        Token::Name(_) => errors::of_line(text, text.to_line_end(next.span)),
        _ => errors::of_line(text, lexemes[0].span.to(last.span)),
    };
    if let Some(meant) = meant.map(|it| *it.message) {
        message = message.note(meant.text);
        message.help = meant.help;
    }
    Some(message.help("if it is meant to continue, indent it further").warning(&RULE, next.span))
}
