//! Reads a statement, or the line that opens one.
//!
//! A keyword is worth explaining even if what follows it makes no sense, so most parts are optional.

use super::operators::Operator;
use super::reader::Reader;
use super::scanner::Token;
use super::tree::{Expr, Kind, Shape};
use super::words::{Function, Keyword};

pub struct Statement<'text> {
    /// Its keyword, its function's name, or its sign of assignment.
    pub head: Token<'text>,
    pub kind: StatementKind<'text>,
}

pub enum StatementKind<'text> {
    /// `x = 1` and `let x = 1`. For `x += 1` and `x++`, the value is the whole of `x + 1`.
    Assign {
        target: Expr<'text>,
        value: Option<Expr<'text>>,
        is_declared: bool,
    },
    /// `a, b = b, a`, of which only the left side is read.
    AssignSeveral,
    /// The call that `print(a, b)` and `print a, b` are.
    Print(Expr<'text>),
    For {
        counter: Option<Token<'text>>,
        over: Option<Expr<'text>>,
    },
    Define {
        name: Token<'text>,
        parameters: Option<Vec<Token<'text>>>,
    },
    /// Any other keyword, with its condition or its value.
    Keyword(Keyword, Option<Expr<'text>>),
}

impl<'text> Reader<'_, 'text> {
    pub fn statement(&mut self) -> Option<Statement<'text>> {
        use Keyword::{Else, ElseIf, For, If, Return, Until, While};
        // A host's names may have several words, but `if x = 1` assigns to no name `if x`.
        let is_reserved = Function::named(self.ahead(0)) == Some(Function::Print)
            || matches!(self.keyword(), Some(If | ElseIf | Else | While | Until | For | Return));
        let may_assign = !is_reserved || is_assignment_sign(self.ahead(1));
        self.attempt(|this| may_assign.then(|| this.assignment())?)
            .or_else(|| self.attempt(Self::print))
            .or_else(|| self.attempt(Self::led_by_keyword))
    }

    /// Reads `(a, b)`.
    pub fn parameters(&mut self) -> Option<Vec<Token<'text>>> {
        self.eat("(")?;
        self.items(")", |this| this.eat_if(|it| it.is_word()))
    }

    fn keyword(&self) -> Option<Keyword> {
        Keyword::named(self.peek().filter(|it| it.is_word() && !self.host.has_name(it.text))?.text)
    }

    fn declarer(&mut self) -> Option<Token<'text>> {
        let is_named = self.rest().get(1)?.text.starts_with(char::is_alphabetic);
        self.eat_if(|it| is_named && Keyword::named(it.text) == Some(Keyword::Declare))
    }

    fn assignment(&mut self) -> Option<Statement<'text>> {
        let declarer = std::iter::from_fn(|| self.declarer()).last();
        let target = self.host.operand(self)?;
        if let Some(head) = self.eat(",") {
            self.items("=", |this| this.host.operand(this)).filter(|it| !it.is_empty())?;
            return Some(Statement { head, kind: StatementKind::AssignSeveral });
        }
        let head = self.eat_if(|it| is_assignment_sign(it.text))?;
        let mut value = match head.text {
            "++" | "--" => Some(Expr::leaf(Kind::Number, Token { text: "1", ..head })),
            _ => self.expression(),
        };
        if let Some(operator) = Operator::spelled(&head.text[..head.text.len() - 1]) {
            let parts = value.map(|value| vec![target.clone(), value]);
            value = parts.map(|parts| self.node(Kind::Binary(operator), head, parts));
        }
        // `int n = 2.5` drops the fraction.
        if let Some(int) = declarer.filter(|it| it.text == "int")
            && let Some(float) = value.take_if(|it| it.shape() == Shape::Float)
        {
            let parts = vec![Expr::leaf(Kind::Name, int), float];
            value = Some(self.node(Kind::Call(Some(Function::ToInteger)), int, parts));
        }
        let kind = StatementKind::Assign { target, value, is_declared: declarer.is_some() };
        Some(Statement { head, kind })
    }

    fn print(&mut self) -> Option<Statement<'text>> {
        let name = self.atom().filter(|it| !self.host.has_name(it.text))?;
        let (head, function) = (name.head, Function::named(name.text).filter(|it| it.prints())?);
        let mut parts = vec![name];
        match self.attempt(Self::arguments) {
            Some(arguments) => parts.extend(arguments),
            None => {
                parts.extend(self.expression());
                while let Some(next) = self.attempt(|it| it.eat(",").and_then(|_| it.expression()))
                {
                    parts.push(next);
                }
            }
        }
        let call = self.node(Kind::Call(Some(function)), head, parts);
        Some(Statement { head, kind: StatementKind::Print(call) })
    }

    fn led_by_keyword(&mut self) -> Option<Statement<'text>> {
        let (keyword, head) = match self.keyword()? {
            Keyword::Else if self.ahead(1).eq_ignore_ascii_case("if") => {
                (Keyword::ElseIf, self.take(2))
            }
            keyword => (keyword, self.take(1)),
        };
        let kind = match keyword {
            Keyword::If | Keyword::ElseIf | Keyword::While | Keyword::Until => {
                self.is_condition = true;
                StatementKind::Keyword(keyword, self.expression())
            }
            Keyword::Return | Keyword::Throw => StatementKind::Keyword(keyword, self.expression()),
            Keyword::For => self.for_loop(),
            Keyword::Define if let Some(name) = self.eat_if(|it| it.is_word()) => {
                StatementKind::Define { name, parameters: self.attempt(Self::parameters) }
            }
            _ => StatementKind::Keyword(keyword, None),
        };
        Some(Statement { head, kind })
    }

    /// Reads `i in range(9)` whole, but only the counter of `(int i = 0; i < 9; i++)`.
    fn for_loop(&mut self) -> StatementKind<'text> {
        self.is_condition = true;
        self.eat("(");
        self.eat("each").or_else(|| self.declarer());
        let is_joint = |it: &Token| matches!(it.text, "in" | "of");
        let length = self.rest().iter().take_while(|it| it.is_word() && !is_joint(it)).count();
        let counter = (length > 0).then(|| self.take(length));
        StatementKind::For { counter, over: self.eat_if(is_joint).and_then(|_| self.expression()) }
    }
}

pub fn is_assignment_sign(mark: &str) -> bool {
    let operator = mark.strip_suffix('=').and_then(Operator::spelled);
    matches!(mark, "=" | ":=" | "++" | "--") || operator.is_some_and(Operator::is_arithmetic)
}

/// Whether other languages end a header with this token, as in `if x then`.
pub fn opens_body(token: &Token) -> bool {
    matches!(token.text, ":" | "{" | "then" | "do")
}
