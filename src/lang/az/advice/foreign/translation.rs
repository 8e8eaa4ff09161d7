//! Writes a tree in AZ alone, and words the warning about each part that was not AZ already.

use std::ops::Range;

use super::names::Names;
use super::operands::is_operator;
use crate::lang::az::advice::context::{Context, Here, StandIn};
use crate::lang::az::advice::pieces::{Piece, reading};
use crate::lang::foreign::{
    Caveats, Code, Confidence, Constant, Expr, Function, Gap, Kind, Level, MOST_TOKENS, Operator,
    Shape, Token,
};
use crate::lang::syntax::abridge;
use crate::source::Message;

/// A longer mend would not be read.
const LONGEST_MEND: usize = 300;
const BOTH: &str = "to test both, put one `I` in another: `I first T I second T … E E`";

/// What to say of a `part` of the text, and what to read in its place.
pub struct Mend {
    pub message: Message,
    pub blamed: Range<usize>,
    pub part: Range<usize>,
    pub stand_in: StandIn,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Complaint {
    Dropped,
    Minus,
    Decimal,
    Quotes,
    SquareBrackets,
    Comma,
    /// Brackets after a value, as in `MA1(4)`.
    Call,
    /// Brackets after a word, as in `square(4)`.
    NamedCall,
    Constant,
    Name,
}

/// Translates the tokens that have been `read`, and gathers what is wrong with them.
pub struct Translation<'a, 'text> {
    pub context: &'a Context<'text>,
    pub names: &'a mut Names<'text>,
    pub before: &'a [Token<'text>],
    pub read: &'a [Token<'text>],
    pub next: Option<Token<'text>>,
    pub complaints: Vec<(Complaint, Range<usize>)>,
    /// The words that have been taken for names, each once and in order.
    pub mentioned: Vec<&'text str>,
    pub caveats: Caveats,
}

impl<'a, 'text> Translation<'a, 'text> {
    pub fn new(
        context: &'a Context<'text>,
        names: &'a mut Names<'text>,
        here: Here<'a, 'text>,
        count: usize,
    ) -> Self {
        let (read, next) = (&here.rest[..count], here.rest.get(count).copied());
        // The reader may have stopped in the middle of a formula, as at `1e3` or `<< 2`.
        let goes_on = |it: Token| match it.text {
            ")" | ";" | ":" | "," | "." | "#" => false,
            _ if it.is_letter() || it.is_word() && !it.is_tight() => {
                is_operator(it.text) || it.text == "if"
            }
            _ => true,
        };
        let mut caveats = Caveats::default();
        caveats.doubt_if(
            here.rest.len() == MOST_TOKENS
                || next.is_some_and(|it| it.gap != Gap::Wide && goes_on(it)),
        );
        let (complaints, mentioned) = (Vec::new(), Vec::new());
        Translation {
            context,
            names,
            before: here.before,
            read,
            next,
            complaints,
            mentioned,
            caveats,
        }
    }

    /// Makes the mend, if anything was wrong. Its heading is the first complaint that is not just
    /// about a name.
    pub fn explain(self, code: String, stand_in: StandIn) -> Option<Mend> {
        let order = |it: &&(Complaint, Range<usize>)| (it.0 == Complaint::Name, it.1.start);
        let (complaint, blamed) = self.complaints.iter().min_by_key(order)?.clone();
        let message =
            Message::new(word(complaint, &abridge(&self.context.text[blamed.clone()], 40)));
        let written = &self.context.text[self.part()];
        let (written, reading) = (abridge(written, 60), abridge(&reading(written), 60));
        let message = match complaint {
            Complaint::Minus | Complaint::Call => message,
            _ if reading.is_empty() => message.note(format!("all of `{written}` is a comment")),
            _ => message.note(format!("`{written}` reads as `{reading}`")),
        };
        Some(self.advise(message, blamed, code, stand_in))
    }

    /// Adds to a message that `code` is to be written in place of all that was read.
    pub fn advise(
        self,
        mut message: Message,
        blamed: Range<usize>,
        code: String,
        stand_in: StandIn,
    ) -> Mend {
        let part = self.part();
        if self.caveats.confidence > Confidence::None {
            message = message.help(format!("write `{}`", abridge(&code, LONGEST_MEND)));
        }
        if self.caveats.is_certain() {
            message = message.edit(self.context.span(part.clone()), code);
        }
        message.help.extend(self.caveats.help);
        let keep = |name| format!("`{}` in `{}`", abridge(name, 40), self.names.learn(name));
        let kept: Vec<_> = self.mentioned.into_iter().map(keep).collect();
        if !kept.is_empty() {
            message = message.help(format!("slots serve as variables: keep {}", kept.join(", ")));
        }
        Mend { message, blamed, part, stand_in }
    }

    /// Where the tokens that were read lie in the text.
    pub fn part(&self) -> Range<usize> {
        self.read[0].start..self.read[self.read.len() - 1].end()
    }

    /// The slot that stands for a name.
    pub fn slot(&mut self, name: Token<'text>) -> Code {
        self.complaints.push((Complaint::Name, name.range()));
        self.caveats.guess();
        if !self.mentioned.contains(&name.text) {
            self.mentioned.push(name.text);
        }
        let earlier = self.mentioned.iter().take_while(|it| **it != name.text);
        let free =
            || self.names.free_slot(earlier.filter(|it| self.names.slot(it).is_none()).count());
        Code::new(Level::Access, self.names.slot(name.text).map_or_else(free, str::to_owned))
    }

    /// The AZ for an expression that is part of no other.
    pub fn outermost(&mut self, expr: &Expr<'text>) -> Code {
        self.caveats.doubt_if(!expr.is_portable());
        self.code(expr)
    }

    fn code(&mut self, expr: &Expr<'text>) -> Code {
        let (complaints, head) = (self.complaints.len(), expr.head);
        let mut complain = |complaint, place| self.complaints.push((complaint, place));
        let code = match (expr.kind, &expr.parts[..]) {
            (Kind::Number, _) if let Some(point) = expr.text.find('.') => {
                complain(Complaint::Decimal, expr.start + point..expr.start + point + 1);
                self.caveats
                    .give_up("every number is whole: count in a smaller unit, such as hundredths");
                Code::new(Level::Atom, expr.text)
            }
            (Kind::Text, _) => self.string(expr),
            (Kind::List, items) => {
                complain(Complaint::SquareBrackets, expr.range());
                Code::new(Level::Comparison, link(&self.codes(items)))
            }
            (Kind::Constant(constant), _) => self.constant(constant, head),
            (Kind::Name, _) => self.slot(head),
            (Kind::Group, [inner]) => match self.code(inner) {
                // What has become a `V(…)` needs its brackets no more.
                inner if inner.level == Level::Prefix && self.complaints.len() > complaints => {
                    inner
                }
                inner => Code::new(Level::Atom, format!("({})", inner.text)),
            },
            (Kind::Group, items) => {
                Code::new(Level::Atom, format!("({})", link(&self.tuple(items))))
            }
            (Kind::Negate | Kind::Not, [operand]) => {
                if head.text != "-" {
                    complain(Complaint::Dropped, head.range());
                }
                prefix(if expr.kind == Kind::Not { "N" } else { "-" }, &self.code(operand))
            }
            (Kind::Own, _) => self.own(expr),
            (Kind::Index, [object, index]) => self.index(expr, object, index),
            (Kind::Binary(operator), [left, right]) => self.binary(operator, expr, left, right),
            (Kind::Call(function), [callee, operands @ ..]) => {
                self.call(function, expr, callee, operands)
            }
            (Kind::Member, [object, item])
                if Function::named(head.text) == Some(Function::Append) =>
            {
                complain(Complaint::NamedCall, head.range());
                self.caveats.guess();
                let (object, item) = (self.code(object).at(Level::Access), self.code(item).text);
                Code::new(Level::Any, format!("{object}A(V(B1 K L {object} K 1)) G {item}"))
            }
            (Kind::Member | Kind::Slice | Kind::Named, _) => {
                let is_call = expr.kind == Kind::Member;
                complain(
                    if is_call { Complaint::NamedCall } else { Complaint::Dropped },
                    head.range(),
                );
                self.caveats.give_up(
                    "objects have only slots: `xAi` is one, and `L x` is the number of the last",
                );
                Code::new(Level::Any, expr.text)
            }
            _ => Code::new(Level::Atom, expr.text),
        };
        // An operand that is written twice could otherwise double with each level of nesting.
        if code.text.len() > 20 * LONGEST_MEND {
            self.caveats.give_up("work the parts out one at a time, each into a slot");
            return Code::new(code.level, "…");
        }
        if self.complaints.len() == complaints { Code::new(code.level, expr.text) } else { code }
    }

    fn string(&mut self, expr: &Expr) -> Code {
        self.complaints.push((Complaint::Quotes, expr.range()));
        self.caveats.advise("a string is its characters' numbers, linked with `K`");
        let characters = expr.characters().unwrap_or_else(|| expr.content().into());
        let mut numbers: Vec<_> = characters.chars().map(|it| u32::from(it).to_string()).collect();
        numbers.resize(numbers.len().max(2), "Z".into());
        // A literal is one value, so it needs brackets even inside another link.
        Code::new(Level::Comparison, numbers.join("K"))
    }

    fn constant(&mut self, constant: Constant, word: Token) -> Code {
        self.complaints.push((Complaint::Constant, word.range()));
        self.caveats.advise("true is `NZ`, false is `N1`, and nothing is `Z`");
        match constant {
            Constant::True => Code::new(Level::Prefix, "NZ"),
            Constant::False => Code::new(Level::Prefix, "N1"),
            Constant::Nothing => Code::new(Level::Atom, "Z"),
        }
    }

    /// One of AZ's own letters, whose operands may still be foreign.
    fn own(&mut self, expr: &Expr<'text>) -> Code {
        match (expr.head.text, &expr.parts[..]) {
            ("V", [call @ Expr { kind: Kind::Call(_), .. }]) => self.code(call),
            // In `V(B1 K 2, 3)` the comma is one more `K`.
            ("V", [Expr { kind: Kind::Group, parts, .. }]) if parts.len() > 1 => {
                let items: Vec<_> = self.tuple(parts).iter().map(|it| it.at(Level::Link)).collect();
                Code::new(Level::Prefix, format!("V({})", items.join(" K ")))
            }
            (letter, [operand]) => prefix(letter, &self.code(operand)),
            (_, [object, key]) => access(&self.code(object), &self.code(key)),
            // `B1` and `R0` are read as one token.
            _ if expr.text.len() > 1 => Code::new(Level::Prefix, expr.text),
            _ => Code::new(Level::Atom, expr.text),
        }
    }

    /// `xs[i]`
    fn index(&mut self, expr: &Expr, object: &Expr<'text>, index: &Expr<'text>) -> Code {
        self.complaints.push((Complaint::SquareBrackets, expr.head.start..expr.range().end));
        self.caveats.doubt("slots are numbered from 1, so item 0 of a list is slot 1");
        let object = self.code(object);
        let key = match index.text.parse::<i32>().map(i64::from) {
            Ok(number @ 0..) => Code::new(Level::Atom, (number + 1).to_string()),
            Ok(-1) => prefix("L", &object),
            _ => self.code(index),
        };
        access(&object, &key)
    }

    fn codes(&mut self, items: &[Expr<'text>]) -> Vec<Code> {
        items.iter().map(|item| self.code(item)).collect()
    }

    fn tuple(&mut self, items: &[Expr<'text>]) -> Vec<Code> {
        let comma = items[0].range().end;
        self.complaints.push((Complaint::Comma, comma..comma + 1));
        self.codes(items)
    }

    fn binary(
        &mut self,
        operator: Operator,
        expr: &Expr,
        left: &Expr<'text>,
        right: &Expr<'text>,
    ) -> Code {
        use Operator::*;
        let (head, first, second) = (expr.head, self.code(left), self.code(right));
        let infix = |level, letter| {
            Code::new(level, format!("{} {letter} {}", first.at(level), second.at(level)))
        };
        let built_in = |name, first: &Code, second: &Code| {
            invoke(&[Code::new(Level::Prefix, name), first.clone(), second.clone()])
        };
        match head.text {
            _ if head.is_letter() => return infix(operator.level(), head.text),
            "," => self.complaints.push((Complaint::Comma, head.range())),
            mark if mark.starts_with('-') => self.complaints.push((Complaint::Minus, head.range())),
            _ => self.complaints.push((Complaint::Dropped, head.range())),
        }
        if matches!(operator, Divide | FloorDivide | Remainder) {
            self.caveats.advise("`B4` divides, rounding towards zero, and `B5` gives what remains");
        }
        let shape = left.shape().max(right.shape());
        let translated = match operator {
            Own(_) => {
                self.caveats.doubt(
                    "that is one object; to write several numbers, give each its own `R1 G`",
                );
                Ok(infix(Level::Link, "K"))
            }
            _ if expr.is_chain_of_comparisons() => Err(BOTH),
            And => Err(BOTH),
            Or => Err("to test either, put an `I` after the `N`: `I first T … N I second T … E E`"),
            Equal => Ok(infix(Level::Comparison, "Q")),
            NotEqual => Ok(prefix("N", &infix(Level::Comparison, "Q"))),
            Add if shape == Shape::Text => {
                self.caveats.doubt("a link is written part by part, with ints as characters");
                Ok(infix(Level::Link, "K"))
            }
            _ if shape >= Shape::List => {
                Err("arithmetic is for ints; `ZKZ` is an object, which grows as it is set")
            }
            Add => Ok(built_in("B1", &first, &second)),
            Subtract => Ok(built_in("B2", &first, &second)),
            Multiply => Ok(built_in("B3", &first, &second)),
            Divide | FloorDivide => Ok(built_in("B4", &first, &second)),
            Remainder => Ok(built_in("B5", &first, &second)),
            Less => Ok(built_in("B6", &first, &second)),
            Greater => Ok(built_in("B6", &second, &first)),
            LessOrEqual => Ok(prefix("N", &built_in("B6", &second, &first))),
            GreaterOrEqual => Ok(prefix("N", &built_in("B6", &first, &second))),
            Power if right.text == "2" => {
                self.caveats.guess();
                Ok(built_in("B3", &first, &first))
            }
            Power => Err("AZ has no powers: multiply with `B3`, in a loop from a `P` to a `J-1`"),
            Caret => Err("exclusive or is `U`; for a power, multiply with `B3` in a loop"),
        };
        translated.map_err(|help| self.caveats.give_up(help)).unwrap_or(first)
    }

    fn call(
        &mut self,
        function: Option<Function>,
        expr: &Expr,
        callee: &Expr<'text>,
        operands: &[Expr<'text>],
    ) -> Code {
        self.complaints.push(match callee.kind {
            Kind::Name => (Complaint::NamedCall, callee.range()),
            _ => (Complaint::Call, expr.head.start..expr.range().end),
        });
        match (function, operands) {
            (Some(Function::Length), [operand]) => prefix("L", &self.code(operand)),
            (Some(Function::ToInteger), [operand]) => prefix("X", &self.code(operand)),
            (Some(Function::Input), _) => {
                if !operands.is_empty() {
                    self.caveats.doubt("`R0` shows no question, so write that first with `R1 G`");
                }
                Code::new(Level::Prefix, "R0")
            }
            (_, [written]) if callee.text.starts_with('R') => {
                Code::new(Level::Any, format!("{} G {}", callee.text, self.code(written).text))
            }
            (_, []) => prefix("V", &self.code(callee)),
            _ => invoke(&[vec![self.code(callee)], self.codes(operands)].concat()),
        }
    }
}

fn link(items: &[Code]) -> String {
    let items: Vec<_> = items.iter().map(|item| item.at(Level::Bits)).collect();
    match &items[..] {
        [] => "ZKZ".into(),
        [only] => format!("{only} K Z"),
        _ => items.join(" K "),
    }
}

/// Calls the first item with the others.
fn invoke(items: &[Code]) -> Code {
    Code::new(Level::Prefix, format!("V({})", link(items)))
}

fn prefix(letter: &str, operand: &Code) -> Code {
    let operand = operand.at(Level::Prefix);
    let space = if letter == "-" || letter != "N" && operand.starts_with('(') { "" } else { " " };
    Code::new(Level::Prefix, format!("{letter}{space}{operand}"))
}

fn access(object: &Code, key: &Code) -> Code {
    Code::new(Level::Access, format!("{}A{}", object.at(Level::Access), key.at(Level::Atom)))
}

/// What is wrong, given the text that is complained of.
pub fn word(complaint: Complaint, written: &str) -> String {
    match complaint {
        Complaint::Dropped => format!("`{written}` is not part of AZ, so it is dropped"),
        Complaint::Minus => "`-` only negates, so this one starts a new statement".into(),
        Complaint::Decimal => "AZ has no decimals, so this point is dropped".into(),
        Complaint::Quotes => "AZ has no quoted strings, so the quotes are dropped".into(),
        Complaint::SquareBrackets => {
            "square brackets are not part of AZ, so they are dropped".into()
        }
        Complaint::Comma => "a comma is not part of AZ, so it is dropped".into(),
        Complaint::Call => {
            "brackets after a value do not call it: they start a new statement".into()
        }
        Complaint::NamedCall => format!("`{written}` is a comment, so nothing is called"),
        Complaint::Constant => format!("`{written}` is not a value in AZ"),
        Complaint::Name => format!("`{written}` is not a variable: AZ has no names"),
    }
}
