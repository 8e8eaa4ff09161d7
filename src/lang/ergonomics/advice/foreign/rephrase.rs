//! Writes an [`Intent`] as Ergonomics, with the writer's own names.

use super::intent::{Doubt, Intent, Lack, Term};
use crate::lang::ergonomics::advice::spelling::name_for;
use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::ergonomics::syntax::lexer::{Terminal, number_terminal};
use crate::lang::foreign::Caveats;
use crate::source::Message;

/// What to tell the writer of a faulty sentence.
#[derive(Default)]
pub struct Advice {
    pub message: Message,
    /// What to write instead, in order.
    pub sentences: Vec<String>,
    /// Whether those surely mean what was meant.
    pub is_certain: bool,
    /// The name that the sentence was meant to give a value.
    pub defines: Option<String>,
}

pub const ONLY_NAMES: &str = "only a name can stand here, so a number needs one first";

pub fn rephrase(intent: Intent, possessive: &str) -> Option<Advice> {
    let mut writer = Writer::default();
    let (text, defines) = match intent {
        Intent::Lacking(lack) => {
            let (text, help) = lacking(lack);
            return Some(Advice { message: Message::new(text).help(help), ..Advice::default() });
        }
        Intent::Roundabout(lack, steps) => {
            let mut advice = rephrase(*steps, possessive)?;
            advice.message.text = lacking(lack).0;
            return Some(advice);
        }
        Intent::Declare(value) => {
            let name = writer.operand(&value)?;
            writer.sentences.push(format!("Allow {name} to declare {possessive} worth."));
            ("in Ergonomics, to print is to `declare` a worth", None)
        }
        Intent::Define { name, value, doubt } => {
            let written = match name {
                Some(name) => writer.name(name)?,
                None => writer.invent("Result"),
            };
            let mut name = written.clone();
            if mentions(&value, &name) {
                writer.caveats.advise("a worth never changes, so the result needs a new name");
                name = writer.invent(&format!("New{}", name.to_lowercase()));
            }
            writer.define(&name, &value)?;
            if let Some(doubt) = doubt {
                writer.caveats.doubt(caution(doubt, &value));
            }
            (headline(&value), Some(written))
        }
    };
    let is_certain = writer.caveats.is_certain();
    let message = Message { notes: writer.caveats.help, ..Message::new(text) };
    Some(Advice { message, sentences: writer.sentences, is_certain, defines })
}

/// The sentence that gives a name to a number.
pub fn consideration(name: &str, number: &str) -> Option<String> {
    let (kind, unit) = match number_terminal(number) {
        Terminal::Integer => ("an Intellectual", if number == "1" { "unit" } else { "units" }),
        Terminal::Decimal => ("a Flotation Device", "pizzas"),
        _ => return None,
    };
    Some(format!("Let us consider {name}, {kind}, who finds themself worth {number} {unit}."))
}

#[derive(Default)]
struct Writer {
    sentences: Vec<String>,
    caveats: Caveats,
    steps: usize,
}

impl Writer {
    fn define(&mut self, name: &str, value: &Term) -> Option<()> {
        let sentence = match value {
            Term::Number(number) => consideration(name, number)?,
            Term::Name(_) => {
                self.caveats.advise("adding zero has the same effect");
                let [value, zero] = [self.operand(value)?, self.operand(&Term::Number("0"))?];
                calculation(Operator::Add, &value, &zero, name)
            }
            Term::Operation(operator, operands) => {
                let [left, right] = [self.operand(&operands[0])?, self.operand(&operands[1])?];
                calculation(*operator, &left, &right, name)
            }
        };
        if !self.sentences.contains(&sentence) {
            self.sentences.push(sentence);
        }
        Some(())
    }

    /// A name for a term, after any sentences that it takes to give it one.
    fn operand(&mut self, term: &Term) -> Option<String> {
        let name = match term {
            Term::Name(name) => return self.name(name),
            Term::Number(number) => {
                self.caveats.advise("only names can be used, so a number needs one first");
                name_for(number)?
            }
            Term::Operation(..) => {
                self.caveats.advise("a sentence does one thing, and each result needs a name");
                self.steps += 1;
                name_for(&format!("part{}", self.steps))?
            }
        };
        let name = self.invent(&name);
        self.define(&name, term).map(|()| name)
    }

    fn name(&mut self, word: &str) -> Option<String> {
        if word.starts_with(|it: char| it.is_ascii_digit()) {
            return None;
        }
        self.caveats.doubt_if(!word.chars().all(char::is_alphabetic));
        name_for(word)
    }

    /// Makes up a name. The program may have it already, so the sentences are then only a guess.
    fn invent(&mut self, name: &str) -> String {
        self.caveats.guess();
        name.into()
    }
}

fn calculation(operator: Operator, left: &str, right: &str, name: &str) -> String {
    match operator {
        Operator::Add => format!("Let us mash {left} and {right} violently, producing {name}."),
        Operator::Subtract => format!("Let us remove {right} from {left}, yielding {name}."),
        Operator::Multiply => format!("Let us have {left} and {right} reproduce, birthing {name}."),
        Operator::Divide => format!("Let {right} chop up {left}, resulting in {name}."),
    }
}

fn mentions(term: &Term, name: &str) -> bool {
    match term {
        Term::Name(word) => name_for(word).is_some_and(|it| it == name),
        Term::Number(_) => false,
        Term::Operation(_, operands) => operands.iter().any(|it| mentions(it, name)),
    }
}

fn headline(value: &Term) -> &'static str {
    match value {
        Term::Name(_) => "Ergonomics has no sentence that copies a worth",
        Term::Number(_) => "in Ergonomics, to give a name a value is to `consider` it",
        Term::Operation(Operator::Add, _) => "in Ergonomics, to add is to `mash`",
        Term::Operation(Operator::Subtract, _) => "in Ergonomics, to subtract is to `remove`",
        Term::Operation(Operator::Multiply, _) => {
            "in Ergonomics, to multiply is to have two names `reproduce`"
        }
        Term::Operation(Operator::Divide, _) => {
            "in Ergonomics, to divide is to let the divisor `chop up` the other"
        }
    }
}

fn caution(doubt: Doubt, value: &Term) -> &'static str {
    match (doubt, value) {
        (Doubt::Rounding, _) => "the quotient of two Intellectuals is truncated",
        (Doubt::Caret, _) => "this takes `^` for a power, and not for exclusive or",
        (_, Term::Operation(Operator::Divide, _)) => {
            "check the order: the first name is the divisor"
        }
        _ => "check the order: the first name is taken from the second",
    }
}

fn lacking(lack: Lack) -> (String, &'static str) {
    let (what, help) = match lack {
        Lack::Branches => {
            ("branches", "every sentence runs, once and in order: write only those that should")
        }
        Lack::Loops => {
            ("loops", "write the sentences out for each round, with new names for their results")
        }
        Lack::Functions => (
            "functions",
            "write the sentences out where they are needed; \
             `Allow Ada to declare her worth.` prints a result",
        ),
        Lack::Input => (
            "input",
            "put the number in the program: \
             Let us consider Ada, an Intellectual, who finds herself worth 5 units.",
        ),
        Lack::Text => ("strings", "only a number can be printed: Allow Ada to declare her worth."),
        Lack::Powers => (
            "powers",
            "multiply once for each step: Let us have Ada and Ada reproduce, birthing Square.",
        ),
        Lack::Remainders => (
            "remainders",
            "`chop up` the number, have the quotient and the divisor `reproduce`, \
             and `remove` that from the number",
        ),
        Lack::Comparisons => {
            ("comparisons", "`remove` one from the other, and `declare` the difference")
        }
        Lack::Libraries => ("libraries", "leave this out: every sentence is built in"),
        Lack::Lists => ("lists", "`consider` each number under a name of its own"),
    };
    (format!("Ergonomics has no {what}"), help)
}
