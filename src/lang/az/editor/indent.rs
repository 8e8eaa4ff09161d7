//! Indentation: a body steps in, and the `T`, `N` or `E` that ends it steps back.

use crate::lang::az::syntax::lexer::{Token, tokens};
use crate::lang::indent::{Indent, last_line};

/// What is open at a place in the text.
#[derive(Default)]
struct Nesting {
    open: Vec<(Part, usize)>,
    /// A statement could start here, so an `N` is not a prefix.
    is_between_statements: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Condition,
    /// The first body of an `I`.
    Then,
    Other,
}

pub fn indentation(text: &str) -> Indent {
    let (start, mut nesting) = (last_line(text), Nesting::default());
    let mut tokens = tokens(text, 0).map(|(token, span)| (token, span.start as usize)).peekable();
    while let Some((token, at)) = tokens.next_if(|&(_, at)| at < start) {
        nesting.take(&token, at);
    }
    let usual = nesting.open.last().map_or(Indent::None, |&(_, at)| Indent::Inside(at));
    tokens.next().and_then(|(token, at)| nesting.take(&token, at)).map_or(usual, Indent::As)
}

impl Nesting {
    /// Gives the place of the letter or bracket whose inside this token ends.
    fn take(&mut self, token: &Token, at: usize) -> Option<usize> {
        let sign = token.sign();
        let could_start = std::mem::replace(
            &mut self.is_between_statements,
            sign.is_none_or(|sign| "ZMS)EPT".contains(sign)),
        );
        match (sign?, self.open.last_mut()) {
            ('I', _) => self.open.push((Part::Condition, at)),
            ('D' | 'F' | 'H' | '(', _) => self.open.push((Part::Other, at)),
            ('E' | ')', _) => return self.open.pop().map(|(_, opened)| opened),
            ('T', Some((part, opened))) => {
                *part = if *part == Part::Condition { Part::Then } else { Part::Other };
                return Some(*opened);
            }
            ('N', Some((part @ Part::Then, opened))) if could_start => {
                *part = Part::Other;
                return Some(*opened);
            }
            _ => {}
        }
        None
    }
}
