//! Writes the Fetlang statements that do what somebody meant, with their own names.
//!
//! A recipe becomes an edit only if it is one statement that needs no guess about a type or a name.

use super::values::Value;
use crate::lang::fetlang::syntax::ast::Form;
use crate::lang::fetlang::syntax::lexicon::Verb;
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::foreign::{Caveats, Operator};
use crate::source::{Message, Span};

/// Names for the variables that a recipe brings in, by what they hold.
const NUMBERS: &[&str] = &["Limit", "Mark", "Quota", "Figure"];
const CHAINS: &[&str] = &["Word", "Phrase", "Snippet", "Motto"];
const RESULTS: &[&str] = &["Result", "Spare", "Interim", "Scratch"];

pub struct Recipe<'text> {
    text: Text<'text>,
    /// The statements to write, each in backquotes.
    steps: Vec<String>,
    pub caveats: Caveats,
    invented: Vec<&'static str>,
}

impl<'text> Recipe<'text> {
    pub fn new(text: Text<'text>) -> Self {
        Recipe { text, steps: vec![], caveats: Caveats::default(), invented: vec![] }
    }

    /// Adds the recipe to a message about the code at `span`.
    pub fn advise(self, mut message: Message, span: Span) -> Message {
        if let ([only], true) = (&self.steps[..], self.caveats.is_certain()) {
            message = message.edit(span, &only[1..only.len() - 1]);
        }
        if !self.steps.is_empty() {
            message = message.help(format!("write {}", self.steps.join(", then ")));
        }
        self.caveats.help.into_iter().fold(message, Message::help)
    }

    pub fn step(&mut self, statement: impl AsRef<str>) {
        self.steps.push(format!("`{}`", statement.as_ref()));
    }

    pub fn step_with_body(&mut self, header: impl AsRef<str>, body: &str) {
        self.steps.push(format!("`{}` with {body}", header.as_ref()));
        self.guess();
    }

    pub fn remark(&mut self, remark: impl Into<String>) {
        self.caveats.doubt(remark);
    }

    pub fn guess(&mut self) {
        self.caveats.guess();
    }

    /// Adds the steps that apply a verb to `target`, with a source of any kind.
    pub fn act(&mut self, verb: Verb, target: &str, source: &Value) {
        let is_output =
            ["slave", "dungeon master"].iter().any(|it| it.eq_ignore_ascii_case(target));
        let spelling = verb.spelling();
        match (verb, source) {
            (Verb::Moan, _) if !is_output => self.assign(target, source),
            (Verb::Moan | Verb::Scream, Value::Operation(left, _, right))
                if is_output && source.is_chain() =>
            {
                self.act(Verb::Moan, target, left);
                self.act(verb, target, right);
            }
            (Verb::Moan | Verb::Scream, Value::Number(count)) => {
                self.guess();
                self.step(format!("Make {target} {spelling} \"{count}\""));
            }
            (_, Value::Chain(literal)) if verb.full_form() == Form::Make => {
                self.step(format!("Make {target} {spelling} {literal}"));
            }
            (Verb::Lick | Verb::Spank, _) if source.is_number("1") => {
                self.step(format!("{} {target}", capitalised(spelling)));
            }
            (_, Value::Number(count)) if verb.is_arithmetic() => {
                self.step(format!("{} {target} {count} times", capitalised(spelling)));
            }
            _ => {
                let source = self.hold(source);
                self.step(match verb.full_form() {
                    Form::Make => format!("Make {target} {spelling} {source}"),
                    _ => format!("Have {source} {spelling} {target}"),
                });
            }
        }
    }

    /// `target = value`
    pub fn assign(&mut self, target: &str, value: &Value) {
        match value {
            Value::Chain(literal) => self.step(format!("Make {target} moan {literal}")),
            Value::Variable(source) => {
                self.step(format!("Make {target} moan {source}"));
                self.remark(format!(
                    "if `{target}` is new and is to be a fraction, put `Worship {target}` \
                     before that"
                ));
            }
            Value::Operation(left, operator, right) if left.is_variable(target) => {
                self.update(target, *operator, right);
            }
            Value::Operation(_, operator, _)
                if value.mentions(target)
                    && (matches!(operator, Operator::Power | Operator::Caret)
                        || !starts_with(value, target)) =>
            {
                let result = self.hold(value);
                self.step(format!("Make {target} moan {result}"));
            }
            Value::Operation(left, _, right) if value.is_chain() => {
                match &**left {
                    Value::Variable(first) => self.step(format!("Make {target} moan {first}")),
                    _ => self.assign(target, left),
                }
                self.act(Verb::TieUp, target, right);
            }
            Value::Operation(base, Operator::Power | Operator::Caret, exponent)
                if !exponent.is_number("2") =>
            {
                let base = self.hold(base);
                self.power(target, &base, exponent);
            }
            Value::Operation(left, operator, right) => {
                match &**left {
                    Value::Variable(_) => self.set_fraction(target, left),
                    _ => self.assign(target, left),
                }
                self.update(target, *operator, right);
            }
            Value::Number(_) => self.set_fraction(target, value),
            Value::Input => {
                self.step(format!("Make {target} moan Mistress"));
                self.remark(
                    "that reads all the input; `Have Mistress torture Byte` reads one byte",
                );
            }
            Value::Length(chain) => {
                self.set_fraction(target, &Value::zero());
                let body = format!("`Lick {target}` as its body");
                self.step_with_body(format!("Bind Link to {chain}"), &body);
            }
            Value::Parsed(source) => {
                self.step(format!("Worship {target}"));
                match &**source {
                    Value::Variable(chain) => self.step(format!("Make {target} moan {chain}")),
                    _ => self.assign(target, source),
                }
            }
        }
    }

    /// `target += value`, and its like.
    fn update(&mut self, target: &str, operator: Operator, value: &Value) {
        // Remainders differ in their signs, and `^` may be exclusive or.
        self.caveats.doubt_if(matches!(operator, Operator::Remainder | Operator::Caret));
        match operator {
            Operator::Add if value.is_chain() => self.act(Verb::TieUp, target, value),
            Operator::Add => {
                if let Value::Variable(source) = value {
                    self.remark(format!("to join chains, it is `Have {source} tie up {target}`"));
                }
                self.act(Verb::Lick, target, value);
            }
            Operator::Subtract => self.act(Verb::Spank, target, value),
            Operator::Multiply => self.act(Verb::Worship, target, value),
            Operator::Divide => self.act(Verb::Flog, target, value),
            Operator::Remainder => self.act(Verb::Tickle, target, value),
            Operator::Power | Operator::Caret if value.is_number("2") => {
                self.step(format!("Have {target} worship {target}"));
            }
            Operator::Power | Operator::Caret => {
                let base = self.invent(&["Base", "Factor"]);
                self.set_fraction(base, &Value::Variable(target.into()));
                self.power(target, base, value);
            }
            Operator::FloorDivide => {
                self.remark(
                    "there is no `//`: `flog` divides exactly, so the remainder is taken off first",
                );
                let rest = self.invent(&["Rest", "Leftover"]);
                self.set_fraction(rest, &Value::Variable(target.into()));
                self.act(Verb::Tickle, rest, value);
                self.step(format!("Have {rest} spank {target}"));
                self.act(Verb::Flog, target, value);
            }
            _ => unreachable!("a value has only arithmetic"),
        }
    }

    /// A variable that holds the value, with the steps that make it so.
    pub fn hold(&mut self, value: &Value) -> String {
        let name = match value {
            Value::Variable(name) => {
                // Several words may be prose, or another language's operators.
                self.caveats.doubt_if(name.contains([' ', '-']));
                return name.clone();
            }
            _ if value.is_number("0") => return "Naughty".into(),
            Value::Number(_) => self.invent(NUMBERS),
            Value::Chain(_) => self.invent(CHAINS),
            _ => self.invent(RESULTS),
        };
        if let Value::Number(_) = value {
            self.act(Verb::Lick, name, value);
            self.remark(format!("`lick` adds, so set `{name}` once, outside any loop"));
        } else {
            self.assign(name, value);
        }
        name.into()
    }

    fn power(&mut self, target: &str, base: &str, exponent: &Value) {
        self.remark("there is no `**`: a power is repeated multiplication");
        self.set_fraction(target, &Value::Number("one".into()));
        let left = self.invent(&["Rounds", "Laps"]);
        self.set_fraction(left, exponent);
        let body = format!("`Have {base} worship {target}` and `Spank {left}` as its body");
        self.step_with_body(format!("While {left} is dominant towards Naughty"), &body);
    }

    fn set_fraction(&mut self, target: &str, value: &Value) {
        self.guess();
        self.step(format!("Worship {target} zero times"));
        if !value.is_number("0") {
            self.act(Verb::Lick, target, value);
        }
    }

    /// The first of these names that is not in use.
    fn invent(&mut self, names: &[&'static str]) -> &'static str {
        let is_free = |name: &&str| !self.invented.contains(name) && !self.text.holds(name);
        let name = names.iter().chain(RESULTS).copied().find(is_free).unwrap_or("Newcomer");
        self.invented.push(name);
        name
    }
}

/// Whether `name` is the first operand and no other, so that the rest can be done to it in turn.
fn starts_with(value: &Value, name: &str) -> bool {
    match value {
        Value::Operation(left, _, right) => starts_with(left, name) && !right.mentions(name),
        _ => value.is_variable(name),
    }
}

pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    letters.next().into_iter().flat_map(char::to_uppercase).chain(letters).collect()
}
