//! Reads tokens into a tree, by precedence climbing.
//!
//! The text is faulty by definition, so the reader takes as much as makes sense and stops there.
//! In `a + b the total` it reads `a + b`, and the caller judges what is left.

use super::operators::{Level, Operator};
use super::scanner::{MOST_TOKENS, Token, TokenKind};
use super::tree::{Expr, Kind};
use super::words::{Constant, Function};

const DEEPEST: usize = 30;
/// Backing out of one reading and trying another may repeat work, so the work is counted.
const MOST_OPERANDS: usize = 4 * MOST_TOKENS;

/// How a language adds its own syntax to what is read, or refuses some of the foreign syntax.
/// If a method gives nothing, the reader takes back whatever that method has read.
pub trait Host {
    /// Reads one operand, with its prefixes and suffixes.
    fn operand<'text>(&self, reader: &mut Reader<'_, 'text>) -> Option<Expr<'text>> {
        reader.foreign_operand()
    }

    /// The operator that comes next, and how many tokens spell it.
    fn operator(&self, reader: &Reader) -> Option<(Operator, usize)> {
        reader.foreign_operator()
    }

    /// Whether the operator at this index was meant as one, now that its right operand is read.
    fn confirms(&self, _reader: &Reader, _operator: usize) -> bool {
        true
    }

    /// Whether the program has a name of its own that is spelled so, and hides a well-known word.
    fn has_name(&self, _word: &str) -> bool {
        false
    }
}

pub struct Reader<'a, 'text> {
    pub(super) host: &'a dyn Host,
    /// What the tokens were cut from.
    pub text: &'text str,
    pub tokens: &'a [Token<'text>],
    /// How many tokens have been read.
    pub at: usize,
    /// Whether `=` compares.
    pub is_condition: bool,
    /// Whether this is between the brackets of a call.
    pub is_in_call: bool,
    /// How many expressions have been started and not finished.
    pub depth: usize,
    operands: usize,
}

impl<'a, 'text> Reader<'a, 'text> {
    pub fn new(host: &'a dyn Host, text: &'text str, tokens: &'a [Token<'text>]) -> Self {
        let tokens = &tokens[..tokens.len().min(MOST_TOKENS)];
        let (is_condition, is_in_call) = (false, false);
        Reader { host, text, tokens, at: 0, is_condition, is_in_call, depth: 0, operands: 0 }
    }

    pub fn rest(&self) -> &'a [Token<'text>] {
        &self.tokens[self.at..]
    }

    pub fn peek(&self) -> Option<Token<'text>> {
        self.rest().first().copied()
    }

    /// The text of the token that is `distance` ahead, which is empty past the end of the line.
    pub fn ahead(&self, distance: usize) -> &'text str {
        self.rest().get(distance).map_or("", |token| token.text)
    }

    pub fn eat_if(&mut self, test: impl FnOnce(&Token) -> bool) -> Option<Token<'text>> {
        self.peek().filter(test).inspect(|_| self.at += 1)
    }

    pub fn eat(&mut self, text: &str) -> Option<Token<'text>> {
        self.eat_if(|token| token.text == text)
    }

    /// Reads the next `count` tokens as one.
    pub fn take(&mut self, count: usize) -> Token<'text> {
        let first = self.tokens[self.at];
        self.at += count;
        Token { text: &self.text[first.start..self.end()], ..first }
    }

    /// Where the last token that was read ends.
    pub fn end(&self) -> usize {
        self.tokens[self.at - 1].end()
    }

    /// Runs `read`, and takes back what it has read if it fails.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        let at = self.at;
        read(self).or_else(|| {
            self.at = at;
            None
        })
    }

    /// Makes the expression that ends with the last token that was read.
    pub fn node(&self, kind: Kind, head: Token<'text>, parts: Vec<Expr<'text>>) -> Expr<'text> {
        let start = parts.first().map_or(head.start, |first| first.start.min(head.start));
        Expr { kind, head, parts, text: &self.text[start..self.end()], start }
    }

    pub fn expression(&mut self) -> Option<Expr<'text>> {
        self.tighter_than(Level::Any)
    }

    /// Reads an expression whose operators all bind tighter than `floor`.
    pub fn tighter_than(&mut self, floor: Level) -> Option<Expr<'text>> {
        self.operands += 1;
        if self.depth >= DEEPEST || self.operands > MOST_OPERANDS {
            return None;
        }
        self.depth += 1;
        let expr = self.attempt(|this| this.host.operand(this)).map(|mut left| {
            while let Some((operator, head, right)) = self.attempt(|this| this.operation(floor)) {
                left = self.node(Kind::Binary(operator), head, vec![left, right]);
            }
            left
        });
        self.depth -= 1;
        expr
    }

    fn operation(&mut self, floor: Level) -> Option<(Operator, Token<'text>, Expr<'text>)> {
        let (operator, length) = self.host.operator(self).filter(|it| it.0.level() > floor)?;
        let (at, head) = (self.at, self.take(length));
        // Powers group to the right.
        let right = self.tighter_than(operator.level().min(Level::Prefix))?;
        self.host.confirms(self, at).then_some((operator, head, right))
    }

    pub fn foreign_operator(&self) -> Option<(Operator, usize)> {
        match self.ahead(0) {
            "=" if self.is_condition => Some((Operator::Equal, 1)),
            text => Some((Operator::spelled(text)?, 1)),
        }
    }

    pub fn foreign_operand(&mut self) -> Option<Expr<'text>> {
        if let Some(prefixed) = self.attempt(Self::prefixed) {
            return Some(prefixed);
        }
        let mut value = self.atom()?;
        while let Some(longer) = self.attempt(|this| this.suffix(&value)) {
            value = longer;
        }
        Some(value)
    }

    /// `-a ** 2` negates the power, `not a == b` the comparison, and `!a == b` only `a`.
    pub fn prefixed(&mut self) -> Option<Expr<'text>> {
        let (kind, floor) = match self.ahead(0) {
            "-" | "−" => (Kind::Negate, Level::Prefix),
            "!" => (Kind::Not, Level::Power),
            "not" | "Not" if !self.host.has_name(self.ahead(0)) => (Kind::Not, Level::And),
            _ => return None,
        };
        let (head, operand) = (self.take(1), self.tighter_than(floor)?);
        Some(self.node(kind, head, vec![operand]))
    }

    pub fn atom(&mut self) -> Option<Expr<'text>> {
        let first = self.peek()?;
        let head = self.take(self.name_length());
        let (kind, parts) = match (first.kind, head.text) {
            (TokenKind::Number, digits) if is_decimal(digits) => (Kind::Number, vec![]),
            (TokenKind::Text, text) if text.starts_with('f') => (Kind::Format, vec![]),
            (TokenKind::Text, _) => (Kind::Text, vec![]),
            (TokenKind::Word, word) => {
                let constant = Constant::named(word).filter(|_| !self.host.has_name(word));
                (constant.map_or(Kind::Name, Kind::Constant), vec![])
            }
            (_, "(") if self.ahead(0) != ")" => (Kind::Group, self.items(")", Self::expression)?),
            (_, "[") => (Kind::List, self.items("]", Self::expression)?),
            _ => return None,
        };
        Some(self.node(kind, head, parts))
    }

    /// How many tokens the next name has: three for `console.log` and `math.sqrt`, but mostly one.
    pub fn name_length(&self) -> usize {
        let is_name = |&length: &usize| match self.rest().get(..length) {
            Some([first, dot, .., last]) if dot.text == "." && !self.host.has_name(first.text) => {
                Function::named(&self.text[first.start..last.end()]).is_some()
                    || length == 3 && first.text.eq_ignore_ascii_case("math") && last.is_word()
            }
            _ => false,
        };
        [5, 3].into_iter().find(is_name).unwrap_or(1)
    }

    /// Reads the operands, the index or the member that touches `value`.
    pub fn suffix(&mut self, value: &Expr<'text>) -> Option<Expr<'text>> {
        let mark = self.peek().filter(|it| it.is_tight() && value.kind != Kind::Number)?;
        let (kind, head, rest) = match mark.text {
            "(" if !matches!(value.kind, Kind::Group | Kind::Text | Kind::List) => {
                let function =
                    Function::named(value.text).filter(|_| !self.host.has_name(value.text));
                let head = if value.kind == Kind::Name { value.head } else { mark };
                (Kind::Call(function), head, self.arguments()?)
            }
            "[" => self.index()?,
            "." => {
                self.at += 1;
                let name = self.eat_if(|it| it.is_word() && it.is_tight())?;
                (Kind::Member, name, self.attempt(Self::arguments).unwrap_or_default())
            }
            _ => return None,
        };
        Some(self.node(kind, head, [value.clone()].into_iter().chain(rest).collect()))
    }

    fn index(&mut self) -> Option<(Kind, Token<'text>, Vec<Expr<'text>>)> {
        let bracket = self.take(1);
        let (from, colon) = (self.expression(), self.eat(":"));
        let (kind, parts) = match colon {
            None => (Kind::Index, vec![from?]),
            Some(colon) => {
                let from = from.unwrap_or(Expr::leaf(Kind::Number, Token { text: "0", ..colon }));
                (Kind::Slice, [from].into_iter().chain(self.expression()).collect())
            }
        };
        self.eat("]").map(|_| (kind, bracket, parts))
    }

    /// Reads a call's brackets.
    pub fn arguments(&mut self) -> Option<Vec<Expr<'text>>> {
        self.eat("(")?;
        let outside = std::mem::replace(&mut self.is_in_call, true);
        let arguments = self.items(")", |this| {
            if !this.peek()?.is_word() || this.ahead(1) != "=" {
                return this.expression();
            }
            let (name, _, value) = (this.take(1), this.take(1), this.expression()?);
            Some(this.node(Kind::Named, name, vec![value]))
        });
        self.is_in_call = outside;
        arguments
    }

    /// Reads items with commas between them, and the bracket that closes them.
    pub fn items<T>(&mut self, closer: &str, item: fn(&mut Self) -> Option<T>) -> Option<Vec<T>> {
        let mut items = Vec::new();
        while self.eat(closer).is_none() {
            if !items.is_empty() {
                self.eat(",")?;
            }
            items.push(item(self)?);
        }
        Some(items)
    }
}

fn is_decimal(number: &str) -> bool {
    number.splitn(2, '.').all(|run| run.bytes().all(|byte| byte.is_ascii_digit()))
}
