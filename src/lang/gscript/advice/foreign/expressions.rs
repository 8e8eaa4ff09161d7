//! Writes a tree as /g/script, and complains of each part that was not /g/script already.
//!
//! A call takes all that follows as its last operand, so it binds loosest of all, and gets brackets
//! inside anything else: `-a ** 2` becomes `(0 - (>pow a 2))`.

use super::mend::{Cause, Mend};
use super::words;
use crate::lang::foreign::{
    Code, Expr, Function, Host, Kind, Level, Operator, Shape, Token, TokenKind,
};
use crate::lang::gscript::library::{self, builtins::BuiltIn};
use crate::lang::gscript::vocabulary::operands;

const CALL: &str = "a call is `>`, the function, and its operands with only spaces between them";
const DIVISION: &str = "`/` of two Integers is an Integer, rounded towards zero, and `%` has the \
                        sign of its left side";

/// Other languages have functions of these names that do something else.
const FALSE_FRIENDS: &[&str] = &[
    "bool", "div", "mod", "split", "random", "sort", "remove", "reverse", "type", "find", "join",
    "pad", "fixed", "lines", "keys", "read",
];

impl Mend<'_, '_> {
    /// The /g/script for an expression that is part of no other, and has just been read.
    pub fn outermost(&mut self, expr: &Expr) -> String {
        let next = self.reader.ahead(0);
        let code = self.code(expr);
        if !expr.is_portable() {
            self.caveats.guess();
            if expr.any(&divides) {
                self.caveats.advise(DIVISION);
            }
        }
        let takes_a_block = |it: &Expr| {
            matches!(it.kind, Kind::Call(_)) && self.line.callee(it.parts[0].text).1.is_none()
        };
        let may_be_open = expr.kind == Kind::Own
            || matches!(next, "" | ")" | "}" | ":" | "then" | "TIER:" | "100% accurate")
            || next == ";" && self.reader.rest().len() == 1
            || next == "{" && !expr.any(&takes_a_block);
        if may_be_open { code.text } else { code.at(Level::Or) }
    }

    pub fn bracketed_call(&mut self, name: Token) {
        self.complain(name.range(), format!("`{}(…)` is not how /g/script calls", name.text))
            .advise(CALL);
    }

    fn code(&mut self, expr: &Expr) -> Code {
        let (complaints, head) = (self.complaints.len(), expr.head);
        let atom = |text: &str| Code::new(Level::Atom, text);
        let code = match (expr.kind, &expr.parts[..]) {
            (Kind::Number, _) if expr.text.contains(',') => {
                self.complain(head.range(), "a number has no commas").guess();
                atom(&expr.text.replace(',', ""))
            }
            (Kind::Text, _) if !expr.text.starts_with(['"', '“']) => {
                self.complain(head.range(), "a String needs double quotes");
                self.caveats.doubt_if(expr.text.contains(['"', '\\']));
                atom(&format!("\"{}\"", expr.content()))
            }
            (Kind::Constant(_), _) if let Some(ours) = words::counterpart(head.text) => {
                self.respelt(head, ours);
                atom(ours)
            }
            (Kind::Number | Kind::Text | Kind::Name | Kind::Constant(_), _) => atom(expr.text),
            (Kind::Group, [inner]) => atom(&self.code(inner).at(Level::Atom)),
            (Kind::Negate, [size])
                if size.kind == Kind::Number && expr.text.len() == size.text.len() + 1 =>
            {
                atom(&format!("-{}", self.code(size).text))
            }
            (Kind::Negate, [size]) => {
                self.complain(head.range(), "only a literal can have a minus sign in /g/script")
                    .advise("subtract from zero; and an operator needs a space on both sides");
                atom(&format!("(0 - {})", self.code(size).at(Level::Product)))
            }
            (Kind::Not, [operand]) => {
                self.absent(head);
                atom(&format!("(>not {})", self.code(operand).text))
            }
            (Kind::Binary(operator), [left, right]) => self.binary(operator, expr, left, right),
            (Kind::Call(_) | Kind::Own, [callee, operands @ ..]) => {
                self.call(expr, callee, operands)
            }
            _ => {
                let (problem, help) = lack(expr);
                self.complain(head.range(), problem).give_up(help);
                atom(expr.text)
            }
        };
        let is_unchanged = self.complaints.len() == complaints;
        if is_unchanged { Code::new(code.level, expr.text) } else { code }
    }

    fn binary(&mut self, operator: Operator, expr: &Expr, left: &Expr, right: &Expr) -> Code {
        let (head, level, first) = (expr.head, operator.level(), self.code(left));
        let ours = self.spelling(operator, head);
        self.check_operator(head, ours, level, left);
        let second = self.code(right);
        match ours {
            "pow" => self.caveats.advise(words::POWER),
            "and" | "or" => {
                let help =
                    format!("it is a function, called as `>{ours} (a) (b)`; both are evaluated");
                self.caveats.advise(help);
                // The right side may be one that must not run, and `&` may be meant for bits.
                let may_fail =
                    |it: &Expr| divides(it) || matches!(it.kind, Kind::Call(_) | Kind::Own);
                let is_operand = left.kind == Kind::Own && left.parts[0].text != "not";
                self.caveats.doubt_if(right.any(&may_fail) || is_operand || head.text.len() == 1);
            }
            _ => {
                // Operators group to the left, and comparisons not at all.
                let tighter = |it: Code| it.at(if it.level == level { Level::Atom } else { level });
                let first =
                    if level == Level::Comparison { tighter(first) } else { first.at(level) };
                if expr.is_chain_of_comparisons() {
                    self.caveats.give_up("join two comparisons with `>and (a < b) (b < c)`");
                }
                return Code::new(level, format!("{first} {ours} {}", tighter(second)));
            }
        }
        call_of(ours, &[first, second])
    }

    /// The operator, or the built-in, that /g/script has for the one written as `head`.
    fn spelling<'text>(&self, operator: Operator, head: Token<'text>) -> &'text str {
        match operator {
            _ if head.kind == TokenKind::Own && head.text != "is not" => head.text,
            // The library makes operators of these, which evaluate their right side only if they must.
            Operator::Or if self.names.has_library => "||",
            Operator::And if self.names.has_library => "&&",
            Operator::Or => "or",
            Operator::And => "and",
            Operator::Power | Operator::Caret => "pow",
            Operator::Equal => "is",
            Operator::NotEqual => "isn't",
            Operator::Less => "<",
            Operator::LessOrEqual => "<=",
            Operator::Greater => ">",
            Operator::GreaterOrEqual => ">=",
            Operator::Add => "+",
            Operator::Subtract => "-",
            Operator::Multiply => "*",
            Operator::Divide | Operator::FloorDivide => "/",
            Operator::Remainder => "%",
            Operator::Own(_) => unreachable!("/g/script adds no operator to the reader"),
        }
    }

    /// Complains of an operator, unless it is written as `ours` and with its spaces.
    fn check_operator(&mut self, head: Token, ours: &str, level: Level, left: &Expr) {
        match head.text {
            written if written == ours && head.kind == TokenKind::Own => {}
            ">" => {
                let problem = "a `>` that touches what follows starts a call";
                self.complain_of(Cause::UnspacedOperator, head.range(), problem)
                    .advise("greater-than needs a space after it");
            }
            _ if matches!(ours, "&&" | "||") && head.text != ours => {
                self.respelt(head, ours);
                self.caveats.doubt_if(left.kind == Kind::Own);
                if head.text.len() == 1 {
                    self.caveats.doubt(words::BITS);
                }
            }
            written if written == ours && !head.is_word() => {
                let problem = "an operator needs spaces around it";
                self.complain_of(Cause::UnspacedOperator, head.range(), problem);
            }
            written
                if head.is_word() && BuiltIn::named(written).is_some() || level <= Level::And =>
            {
                let problem = "does not stand between its operands in /g/script";
                self.complain(head.range(), format!("`{written}` {problem}"));
            }
            "=" => {
                let (before, after) = self.line.text.split_at(head.start);
                self.absent(head).advise("compare with `is`, and assign with `>implying`");
                self.caveats.doubt_if(!before.starts_with(">bump") && !after.contains("TIER:"));
            }
            _ if level == Level::Comparison => self.respelt(head, ours),
            _ => _ = self.absent(head),
        }
    }

    fn call(&mut self, expr: &Expr, callee: &Expr, given: &[Expr]) -> Code {
        let ((name, arity), head) = (self.line.callee(callee.text), callee.head);
        let has_fraction = matches!(given, [only] if only.shape() == Shape::Float);
        let name =
            if name == "int" && has_fraction && expr.kind != Kind::Own { "floor" } else { name };
        let is_unknown = !self.line.has_name(callee.text);
        if is_unknown && library::named(name).is_some() && !self.names.lurks {
            self.names.lurks = true;
            let problem =
                format!("`{name}` is in the library, which this program does not ask for");
            self.complain_of(Cause::MissingLibrary, head.range(), problem);
            self.caveats.advise("start the program with `>lurk moar`");
        }
        let is_lacking = is_unknown
            && arity.is_none()
            && (Function::named(name).is_some() || matches!(name, "Map" | "Set" | "defaultdict"));
        if let Some(advice) = words::advice(name).filter(|_| is_lacking) {
            self.absent(head).give_up(advice);
        } else if name != callee.text {
            self.respelt(head, &format!(">{name}"));
        } else if expr.kind != Kind::Own {
            self.bracketed_call(head);
        } else if !expr.text.starts_with('>') {
            let problem = format!("`{name}` is not called without a `>`");
            self.complain_of(Cause::MissingArrow, head.range(), problem);
        }
        let mut gaps = given.windows(2).map(|pair| pair[0].range().end..pair[1].start);
        if let Some(gap) =
            gaps.find(|it| expr.kind == Kind::Own && self.line.text[it.clone()].contains(','))
        {
            self.complain(gap, "operands have no commas between them");
        }
        self.check_operands(expr, name, arity, given);
        let name =
            if callee.kind == Kind::Name { name.into() } else { self.code(callee).at(Level::Atom) };
        let mut code = call_of(&name, &given.iter().map(|it| self.code(it)).collect::<Vec<_>>());
        let last = given.last().unwrap_or(callee);
        code.text.extend(self.line.text[last.range().end..expr.range().end].matches(';'));
        code
    }

    /// Doubts a call that would not take these operands as they were meant.
    fn check_operands(&mut self, call: &Expr, name: &str, arity: Option<usize>, given: &[Expr]) {
        let (caveats, is_own) = (&mut self.caveats, call.kind == Kind::Own);
        match (name, arity, given) {
            // The rest may be on the next line, or be something that the reader does not know.
            (_, Some(arity), _) if is_own && given.len() < arity => caveats.guess(),
            (_, Some(arity), _) if given.len() != arity => {
                let more = match name {
                    "mfw" if given.len() > 1 => {
                        "; join them with `>add`, as in `>mfw >add \"n is \" n`"
                    }
                    "yfw" => "; print the question first, with `>mfw`",
                    _ => "",
                };
                caveats.give_up(format!("`>{name}` takes {}{more}", operands(arity)));
            }
            _ if self.line.is_variable(name) && !is_own || matches!(name, "mfw" | "not") => {}
            // In `>f(a) + 1`, the sum is the operand.
            (.., [Expr { kind: Kind::Binary(_), start, .. }])
                if *start == call.parts[0].range().end =>
            {
                caveats.guess()
            }
            // In `>length s == 0`, the comparison is the operand.
            (.., [.., last]) if is_own && last.is_comparison() => caveats.guess(),
            _ if is_own && name == call.parts[0].text => {}
            ("int", _, [operand]) if !matches!(operand.shape(), Shape::Text | Shape::Integer) => {
                caveats.doubt(
                    "`>int` rounds a Float to the nearest Integer, and `>floor` rounds it down",
                );
            }
            ("floor", ..) if call.parts[0].text != "floor" && !call.text.contains(".floor") => {
                caveats.doubt("to drop the fraction of a negative number, use `>ceil`");
            }
            ("round", ..) => caveats.doubt("`>round` takes halves away from zero"),
            _ if FALSE_FRIENDS.contains(&name) => caveats.guess(),
            _ => {}
        }
    }
}

fn call_of(name: &str, operands: &[Code]) -> Code {
    let level = if operands.len() > 1 { Level::Atom } else { Level::Any };
    let operands: String = operands.iter().map(|it| format!(" {}", it.at(level))).collect();
    Code::new(Level::Any, format!(">{name}{operands}"))
}

fn divides(expr: &Expr) -> bool {
    matches!(
        expr.kind,
        Kind::Binary(Operator::Divide | Operator::FloorDivide | Operator::Remainder)
    )
}

/// What is wrong with an expression that has no counterpart, and what to do instead.
fn lack(expr: &Expr) -> (&'static str, String) {
    let parts: Vec<_> = expr.parts.iter().map(|it| it.text).collect();
    let indexing = "/g/script does not index with `[…]`";
    match (expr.kind, &parts[..]) {
        (Kind::Index, [name, index]) => (
            indexing,
            format!(
                "write `(>rune {name} {index})` for a String, or `(>get {name} {index})` for a list or a dict"
            ),
        ),
        (Kind::Slice, [name, from, to @ ..]) => {
            let to = to.first().map_or(format!("(>length {name})"), |it| it.to_string());
            (indexing, format!("after `>lurk moar`, write `>slice {name} {from} {to}`"))
        }
        (Kind::Member, _) => {
            let name = words::built_in_for(expr.head.text).unwrap_or(expr.head.text);
            // Python joins with the separator first.
            let is_swapped = name == "join" && expr.parts[0].kind == Kind::Text;
            let parts =
                if is_swapped { parts.iter().rev().copied().collect() } else { parts.clone() };
            let call = format!("write `>{name} {}`", parts.join(" "));
            let help = match (BuiltIn::named(name), library::named(name)) {
                (Some(_), _) => call,
                (_, Some(_)) => format!("after `>lurk moar`, {call}"),
                _ => format!("no built-in is named `{name}`; `banter help gscript` lists them"),
            };
            ("/g/script has no methods or fields", help)
        }
        (Kind::Format, _) => (
            "/g/script has no formatted strings",
            "join the parts, as in `\"total: \" + >string n`".into(),
        ),
        (Kind::Named, _) => ("an operand has no name in /g/script", CALL.into()),
        (Kind::Group, _) => ("parentheses hold one value", words::LISTS.into()),
        _ => ("/g/script has no `[…]`", words::LISTS.into()),
    }
}
