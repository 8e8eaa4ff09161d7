//! What AZ adds to the shared reader, and what it refuses.
//!
//! It adds its letters. It refuses a word, a string or an operator that is more likely part of a
//! comment, such as the label in `MA1 G count 5`.

use super::names::Names;
use crate::lang::az::advice::context::{Context, Here};
use crate::lang::az::advice::pieces::{Piece, value_follows};
use crate::lang::foreign::{
    Constant, Expr, Gap, Host, Kind, Level, Operator, Reader, Token, TokenKind, is_assignment_sign,
    opens_body,
};

pub struct Az<'a> {
    pub names: &'a Names<'a>,
    /// Whether a word that nothing has defined may be a name. If not, it starts a comment.
    pub takes_any_name: bool,
    /// Whether a `G` comes before, so that a comma makes a tuple.
    pub is_assigned: bool,
}

/// The expression that starts here, and the number of its tokens.
pub fn expression<'text>(
    context: &Context<'text>,
    names: &Names,
    here: Here<'_, 'text>,
    takes_any_name: bool,
) -> Option<(Expr<'text>, usize)> {
    let host = Az { names, takes_any_name, is_assigned: context.last == Some('G') };
    let mut reader = Reader::new(&host, context.text, here.rest);
    reader.is_condition = context.last == Some('I');
    Some((reader.expression()?, reader.at))
}

impl Host for Az<'_> {
    fn operand<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        let first = reader.peek()?;
        match first.text {
            "B" | "R" if reader.ahead(1).starts_with(|it: char| it.is_ascii_digit()) => {}
            "N" | "L" | "X" | "C" | "V" | "R" | "W" | "B" => {
                let (letter, operand) = (reader.take(1), reader.tighter_than(Level::Power)?);
                return Some(reader.node(Kind::Own, letter, vec![operand]));
            }
            // Beside an `N`, the word only says what that does.
            "not" | "!" if reader.ahead(1) == "N" || follows(reader, &['N']) => return None,
            "not" | "!" | "-" | "−" => return reader.prefixed(),
            _ => {}
        }
        let mut value = self.atom(reader)?;
        while let Some(longer) = reader.attempt(|it| self.suffix(it, first, &value)) {
            value = longer;
        }
        // A word before brackets is a call, or else part of a comment.
        (value.kind != Kind::Name || !is_at_call(reader)).then_some(value)
    }

    fn operator(&self, reader: &Reader) -> Option<(Operator, usize)> {
        let level = match reader.ahead(0) {
            "Q" => Level::Comparison,
            "K" => Level::Link,
            "U" => Level::Bits,
            "," if self.is_assigned && reader.depth == 1 => Level::Link,
            "and" | "or" => return reader.foreign_operator(),
            _ => return reader.foreign_operator().filter(|_| !reader.rest()[0].is_word()),
        };
        Some((Operator::Own(level), 1))
    }

    /// A mark could also part two statements, or start a comment.
    fn confirms(&self, reader: &Reader, at: usize) -> bool {
        let (operator, first, next) = (reader.tokens[at], reader.tokens[at + 1], reader.peek());
        let starts_statement = next.is_some_and(|it| it.text == "G" || is_assignment_sign(it.text));
        let is_prose = next.is_some_and(|it| it.is_next_word() && !is_operator(it.text));
        let is_set_off = operator.gap == Gap::Wide && first.gap != Gap::Wide;
        let is_doubtful = match operator.text {
            _ if Constant::named(first.text).is_some() && !first.has_code() => !reader.is_condition,
            "," => is_prose || !first.has_code(),
            // A negative number may be a function's result.
            "-" if operator.gap > first.gap => {
                is_prose || reader.text[reader.end()..].trim_start().starts_with('E')
            }
            "-" | "//" => is_prose,
            "and" | "or" => is_prose || first.kind == TokenKind::Number,
            _ => false,
        };
        operator.is_letter()
            || !(starts_statement && !reader.is_condition || is_set_off || is_doubtful)
    }

    fn has_name(&self, word: &str) -> bool {
        self.names.slot(word).is_some()
    }
}

impl Az<'_> {
    fn suffix<'text>(
        &self,
        reader: &mut Reader<'_, 'text>,
        first: Token,
        value: &Expr<'text>,
    ) -> Option<Expr<'text>> {
        if let Some(access) = reader.eat("A") {
            let key = self.atom(reader)?;
            return Some(reader.node(Kind::Own, access, vec![value.clone(), key]));
        }
        let longer = reader.suffix(value)?;
        let is_meant = match longer.kind {
            Kind::Call(_) if first.is_word() => !is_label(reader),
            // With no spaces, a statement such as `(MA1)A2 G 3` looks the same so far.
            Kind::Call(_) => {
                matches!(first.text, "M" | "S" | "B" | "R") && !matches!(reader.ahead(0), "A" | "G")
            }
            Kind::Member => longer.text.ends_with(')'),
            _ => true,
        };
        is_meant.then_some(longer)
    }

    fn atom<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        let (first, is_key) = (reader.peek()?, follows(reader, &['A']));
        let is_after_letter = is_key || follows(reader, &['V', 'L', 'X', 'N', 'C', 'R', 'W', 'B']);
        let is_numbered = reader.rest().get(1).is_some_and(|it| it.kind == TokenKind::Number);
        let (kind, length) = match first.text {
            _ if first.kind == TokenKind::Number => (Kind::Number, number_length(reader, is_key)),
            "M" | "S" | "Z" => (Kind::Own, 1),
            "B" | "R" if is_numbered => (Kind::Own, 2),
            "\"" | "'" | "“" => {
                let closer = if first.text == "“" { "”" } else { first.text };
                (Kind::Text, reader.rest()[1..].iter().position(|it| it.text == closer)? + 2)
            }
            _ => {
                return reader
                    .atom()
                    .filter(|it| self.is_meant(reader, it, is_after_letter, is_key));
            }
        };
        let atom = Expr::leaf(kind, reader.take(length));
        (kind != Kind::Text || !is_label(reader)).then_some(atom)
    }

    /// Whether a word or brackets that have just been read are code.
    fn is_meant(&self, reader: &Reader, atom: &Expr, is_after_letter: bool, is_key: bool) -> bool {
        let has_code = atom.head.has_code();
        match (atom.kind, &atom.parts[..]) {
            // Around a link, square brackets are only for show.
            (Kind::List, [only]) if only.head.text == "K" => false,
            (Kind::List, _) => !is_key && !is_label(reader),
            (Kind::Constant(_), _) => has_code || !is_label(reader),
            // Between a letter and its bracket, a word is a remark: `V add(B1 K 2 K 3)`.
            (Kind::Name, _) if is_at_call(reader) => !is_after_letter && !has_code,
            (Kind::Name, _) if self.has_name(atom.text) => true,
            (Kind::Name, _) if reader.depth == 0 && is_assignment_sign(reader.ahead(0)) => true,
            // A capital may be meant as code, as in `Zilch`.
            (Kind::Name, _) => {
                (self.takes_any_name || reader.is_in_call) && !has_code && !is_label(reader)
            }
            _ => true,
        }
    }
}

/// How many tokens the next number has, as `1,000` and `3.14` have three.
fn number_length(reader: &Reader, is_key: bool) -> usize {
    let may_be_grouped = !is_key && (reader.depth <= 1 || follows(reader, &['K']));
    let belongs = |pair: &&[Token]| {
        let (mark, digits) = (pair[0].text, pair[1].text);
        let is_group = digits.len() == 3 && (may_be_grouped || digits.starts_with('0'));
        pair.iter().all(Token::is_tight)
            && pair[1].kind == TokenKind::Number
            && (mark == "_" || mark == "." && !is_key || mark == "," && is_group)
    };
    1 + 2 * reader.rest()[1..].chunks_exact(2).take_while(belongs).count()
}

pub fn is_operator(text: &str) -> bool {
    matches!(text, "Q" | "K" | "U" | "and" | "or")
        || Operator::spelled(text).is_some() && !text.starts_with(char::is_alphabetic)
}

/// Whether the text before the next token ends with one of these letters.
fn follows(reader: &Reader, letters: &[char]) -> bool {
    reader.peek().is_some_and(|it| reader.text[..it.start].trim_end().ends_with(letters))
}

fn is_at_call(reader: &Reader) -> bool {
    reader.peek().is_some_and(|it| it.text == "(" && it.is_tight())
}

/// Whether what has just been read only describes a value that follows: `R1 G "hi" 104K105`.
fn is_label(reader: &Reader) -> bool {
    let mut since_gets = reader.tokens[..reader.at].iter().rev().take_while(|it| it.text != "G");
    match reader.rest() {
        [minus, next, ..] if minus.text == "-" => minus.gap > next.gap,
        [next, ..] if is_operator(next.text) || matches!(next.text, "," | "]") => false,
        [next] if reader.is_condition && opens_body(next) => false,
        [next, after, ..]
            if matches!(next.text, "[" | ".") && next.is_tight() && after.is_tight() =>
        {
            false
        }
        [next, ..] if next.is_next_word() => true,
        // Only real code could be waiting for a value on the next line.
        [] if since_gets
            .any(|it| is_assignment_sign(it.text) || matches!(it.text, "print" | "return")) =>
        {
            false
        }
        _ => value_follows(&reader.text[reader.end()..]),
    }
}
