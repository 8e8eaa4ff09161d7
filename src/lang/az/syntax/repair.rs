//! Making a program of half-typed text, so that an editor can still be told where its jumps go.
//!
//! This stands between the lexer and the parser. It supplies what is missing and drops what is
//! stray, so that the grammar takes any text: `I MA1 Q` becomes `I MA1 Q Z T E`. It drops no `P`.

use super::lexer::Token;
use super::outline::{is_infix, is_prefix};
use crate::source::Span;

/// What can come next.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Awaited {
    Statement,
    Operand,
    /// After `A`, where no prefix operator may stand.
    Atom,
    /// An operand has ended, so an operator may follow, or whatever may follow an expression.
    Operator,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Open {
    Bracket,
    /// Before the `T` of an `I`.
    Condition,
    /// Before the `T` of a `D`.
    Awaiting,
    /// The first body of an `H`.
    Attempt,
    /// The first body of an `I`, where `N` is else.
    Then,
    Function,
    /// Any other body that ends with `E`.
    Last,
    /// The count of a `J`, which takes no operator but `A`.
    Count,
}

struct Repairer {
    tokens: Vec<(Token, Span)>,
    open: Vec<Open>,
    awaited: Awaited,
    /// The empty span at which supplied tokens stand.
    here: Span,
}

pub fn repair(tokens: impl Iterator<Item = (Token, Span)>) -> Vec<(Token, Span)> {
    let mut repairer = Repairer {
        tokens: Vec::new(),
        open: Vec::new(),
        awaited: Awaited::Statement,
        here: Span::NONE,
    };
    for (token, span) in tokens {
        if repairer.prepare_for(token.sign()) {
            repairer.accept(token, span);
        }
    }
    while repairer.prepare_for(Some('E')) {
        repairer.supply('E');
    }
    repairer.tokens
}

impl Repairer {
    /// Supplies what must come before a sign or a number, and gives whether that can then stand.
    fn prepare_for(&mut self, sign: Option<char>) -> bool {
        let is_atom = matches!(sign, None | Some('Z' | 'M' | 'S' | '(' | 'F'));
        match self.awaited {
            Awaited::Atom | Awaited::Operand if is_atom => return true,
            Awaited::Operand if sign.is_some_and(is_prefix) => return true,
            Awaited::Atom | Awaited::Operand => self.supply('Z'),
            Awaited::Statement | Awaited::Operator => {}
        }
        if self.open.last() == Some(&Open::Count) && sign != Some('A') {
            self.open.pop();
            self.awaited = Awaited::Statement;
        }
        match sign {
            Some(sign) if is_infix(sign) => return self.awaited == Awaited::Operator,
            Some(')') => return self.open.last() == Some(&Open::Bracket),
            _ => {}
        }
        match (self.open.last(), sign) {
            (Some(Open::Bracket), _) => self.supply(')'),
            (Some(Open::Condition | Open::Awaiting | Open::Attempt), Some('T')) => return true,
            (Some(Open::Condition | Open::Awaiting), _) | (Some(Open::Attempt), Some('E')) => {
                self.supply('T')
            }
            // Its `I` is what is missing, and its `E` is likely to follow.
            (_, Some('T')) => "IZ".chars().for_each(|sign| self.supply(sign)),
            (None, Some('E')) => return false,
            _ => {
                self.awaited = Awaited::Statement;
                return true;
            }
        }
        self.prepare_for(sign)
    }

    fn supply(&mut self, sign: char) {
        self.accept(Token::Sign(sign), self.here);
    }

    fn accept(&mut self, token: Token, span: Span) {
        use Awaited::*;
        let may_be_else = self.awaited == Statement && self.open.last() == Some(&Open::Then);
        let (opened, awaited) = match token.sign() {
            None | Some('Z' | 'M' | 'S') => (None, Operator),
            Some('(') => (Some(Open::Bracket), Operand),
            Some('F') => (Some(Open::Function), Statement),
            Some('I') => (Some(Open::Condition), Operand),
            Some('D') => (Some(Open::Awaiting), Operand),
            Some('H') => (Some(Open::Attempt), Statement),
            Some('J') => (Some(Open::Count), Operand),
            Some('N') if may_be_else => (self.open.pop().map(|_| Open::Last), Statement),
            Some('T') => match self.open.pop() {
                Some(Open::Condition) => (Some(Open::Then), Statement),
                _ => (Some(Open::Last), Statement),
            },
            Some(')' | 'E') => match self.open.pop() {
                Some(Open::Bracket | Open::Function) => (None, Operator),
                _ => (None, Statement),
            },
            Some('P') => (None, Statement),
            Some('A') => (None, Atom),
            Some(_) => (None, Operand),
        };
        self.open.extend(opened);
        (self.awaited, self.here) = (awaited, span.after());
        self.tokens.push((token, span));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::lang::az::syntax::lexer::tokens;
    use crate::lang::az::syntax::parse::first_misfit;

    fn repaired(text: &str) -> String {
        repair(tokens(text, 0)).iter().map(|(token, _)| token.to_string()).collect()
    }

    #[test]
    fn what_is_missing_is_supplied() {
        assert_eq!(repaired("I MA1 Q"), "IMA1QZTE");
        assert_eq!(repaired("P R1 G V(B1 K  P J-1 ) E"), "PR1GV(B1KZ)PJ-1");
    }

    #[test]
    fn any_text_then_parses_and_a_program_is_left_alone() {
        let mut random = fastrand::Rng::with_seed(3);
        for _ in 0..20_000 {
            let length = random.usize(..12);
            let sign = |_| random.choice("AEFGHIJKMNPTVYD1(()-".as_bytes()).map(|&it| it as char);
            let text: String = (0..length).filter_map(sign).collect();
            assert!(first_misfit(repair(tokens(&text, 0)).into_iter()).is_none(), "{text}");
            if first_misfit(tokens(&text, 0)).is_none() {
                assert_eq!(repaired(&text), text);
            }
        }
    }
}
