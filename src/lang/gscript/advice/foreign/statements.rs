//! Other languages' statements: assignments, `print`, and the lines that open a body.

use super::line::{is_arrow, is_verb};
use super::mend::Mend;
use super::words::{self, VERBS};
use crate::lang::foreign::{
    Expr, Keyword, Kind, Shape, Statement, StatementKind, Token, opens_body,
};
use crate::lang::gscript::syntax::{lexer::Lexer, token};

const SWITCH: &str = "a switch has a `CONDITION TIER:` for each case, `SHIT TIER:` for the rest, \
                      and `100% accurate` at its end";

impl<'a> Mend<'a, '_> {
    /// Takes the statement that starts with `first`, if it is another language's.
    pub fn statement(&mut self, first: Token<'a>) -> Option<()> {
        if self.bare_verb() {
            return Some(());
        }
        // `>if` and `>while`
        let is_keyword =
            Keyword::named(self.reader.ahead(1)).is_some_and(|it| it != Keyword::Declare);
        self.reader.eat_if(|it| is_arrow(it) && is_keyword);
        let statement = self.reader.statement()?;
        let head = statement.head;
        match statement.kind {
            StatementKind::Assign { .. } if self.reader.ahead(0) == "TIER:" => return None,
            StatementKind::Assign { .. } => return self.assignment(first, statement),
            StatementKind::Print(call)
                if self.line.callee(head.text).0 == "mfw" && call.text != head.text =>
            {
                let code = self.outermost(&call);
                self.replace(first.start, code);
            }
            StatementKind::Keyword(Keyword::If | Keyword::ElseIf | Keyword::Else, test) => {
                self.case(first, head, test)
            }
            StatementKind::Keyword(Keyword::While, Some(test)) => {
                self.while_loop(first, head, &test)
            }
            StatementKind::Define { name, parameters } if head.text != "lambda" => {
                self.define(first, head, name.text, parameters)
            }
            StatementKind::For { counter, over } => self.for_loop(head, counter, over),
            StatementKind::AssignSeveral => {
                self.complain(head.range(), "a statement assigns one variable");
                self.abandon(
                    "write an `>implying x wasn't …` for each; a swap needs a third variable",
                );
            }
            StatementKind::Print(_) | StatementKind::Keyword(Keyword::Declare, _) => return None,
            StatementKind::Keyword(..) | StatementKind::Define { .. } => {
                let advice = words::advice(head.text)?;
                self.absent(head);
                self.abandon(advice);
            }
        }
        Some(())
    }

    /// Takes the start of `x isn't 1` or `x wasn't 1`, if that lacks its `>implying`.
    fn bare_verb(&mut self) -> bool {
        let rest @ [name, verb, ..] = self.reader.rest() else { return false };
        // `isn't` is also a comparison.
        let may_test = self.reader.at > 0
            || rest.iter().any(|it| it.text == ")" || it.text.to_lowercase().starts_with("tier"));
        if !name.is_word() || !is_verb(verb) || verb.text.starts_with("isn") && may_test {
            return false;
        }
        let problem = format!("`{}` needs `>implying` before the name", verb.text);
        self.complain(verb.range(), problem).advise(VERBS);
        self.edits.push((name.start..name.start, ">implying ".into()));
        self.names.mean(name.text);
        self.reader.at += 2;
        true
    }

    fn while_loop(&mut self, first: Token, head: Token, test: &Expr) {
        self.absent(head).advise("a loop is `>bump`, a condition and a body");
        let may_be_truth = matches!(test.shape(), Shape::Truth | Shape::Unknown);
        self.caveats.doubt_if(self.reader.ahead(0) != "{" || !may_be_truth);
        let test = self.outermost(test);
        self.replace(first.start, format!(">bump {test}"));
        self.awaits_body = true;
    }

    fn for_loop(&mut self, head: Token, counter: Option<Token>, over: Option<Expr>) {
        let name = counter.map_or("i", |it| it.text);
        self.names.mean(name);
        let limit = match over.as_ref().map(|it| &it.parts[..]) {
            Some([range, limit]) if range.text == "range" => limit.text,
            _ => "LIMIT",
        };
        self.absent(head);
        self.abandon(format!(
            "count in a `>bump`: `>implying {name} isn't 0`, then \
             `>bump {name} < {limit} {{ … >implying {name} wasn't {name} + 1 }}`"
        ));
    }

    /// Takes `def f(a, b):` and its like.
    fn define(&mut self, first: Token, head: Token, name: &str, parameters: Option<Vec<Token>>) {
        self.complain(head.range(), format!("a function is not declared with `{}`", head.text));
        self.caveats.doubt_if(self.reader.ahead(0) != "{" || parameters.is_none());
        let list: Vec<_> = parameters.iter().flatten().map(|it| it.text).collect();
        list.iter().chain([&name]).for_each(|it| self.names.mean(it));
        self.replace(first.start, format!(">implying {name} isn't >function({})", list.join(", ")));
        self.awaits_body = true;
    }

    /// Takes `if x:`, `} else {` and their like.
    fn case(&mut self, first: Token, head: Token, test: Option<Expr>) {
        self.names.meant_a_switch = true;
        self.absent(head);
        let test = match test {
            Some(test) => self.outermost(test.bare()),
            None if Keyword::named(head.text) == Some(Keyword::Else) => "SHIT".into(),
            None => return self.abandon(SWITCH),
        };
        self.caveats.doubt(SWITCH);
        self.reader.eat_if(|it| opens_body(it) || it.text == "TIER:");
        let follows_brace = self.line.text[..first.start].trim_end() == "}";
        self.replace(if follows_brace { 0 } else { first.start }, format!("{test} TIER:"));
    }

    /// Mends `x = 1`, `let x = 1` and `x += 1`, which start with `first`.
    pub fn assignment(&mut self, first: Token, Statement { head, kind }: Statement) -> Option<()> {
        let StatementKind::Assign { target, value, is_declared } = kind else { return None };
        let (name, is_step) = (target.text, !matches!(head.text, "=" | ":="));
        if !matches!(target.kind, Kind::Name | Kind::Index | Kind::Member)
            || is_step && value.is_none()
        {
            return None;
        }
        if !is_step {
            self.complain(head.range(), format!("`{}` does not assign in /g/script", head.text));
        }
        if let (Kind::Index, [list, index]) = (target.kind, &target.parts[..]) {
            let help = format!(
                "to set an item of a list or a dict, write `>put {} {} VALUE`",
                list.text, index.text
            );
            self.caveats.give_up(help);
        } else if target.kind == Kind::Member {
            self.outermost(&target);
        } else {
            self.caveats.advise(VERBS);
            self.caveats.doubt_if(!is_name(name));
            self.names.mean(name);
        }
        if value.is_none() && self.reader.ahead(0) == "{" {
            self.caveats.give_up(words::DICTS);
        }
        let exists = match first.text {
            ">implying" => value.as_ref().is_some_and(|it| it.any(&|it| it.text == name)),
            _ => self.line.is_variable(name) && !is_declared,
        };
        let verb = if exists || is_step { "wasn't" } else { "isn't" };
        let value = value.map_or(String::new(), |it| format!(" {}", self.outermost(&it)));
        self.replace(first.start, format!(">implying {name} {verb}{value}"));
        Some(())
    }
}

fn is_name(word: &str) -> bool {
    matches!(Lexer::new(word, 0).next_code().token, token::Token::Name(_))
}
