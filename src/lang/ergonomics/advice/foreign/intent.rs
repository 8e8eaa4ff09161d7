//! Works out what a sentence that is not Ergonomics was meant to do, from English or from a formula.
//!
//! Spelling cannot say that `add` is nearer to `mash` than to `remove`. So this looks for words
//! that have a meaning, and takes what is left for names and numbers.

use super::formula::{formula, roundabout};
use super::words::{
    MOST_WORDS, declares, is_any, is_operand, operand, operator, repetition, words,
};
use crate::lang::ergonomics::advice::spelling::number_for;
use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::ergonomics::syntax::forms::keywords;

#[rustfmt::skip]
const FILLERS: [&str; 32] = [
    "the", "of", "by", "with", "together", "get", "give", "giving", "make", "making", "creating",
    "as", "into", "is", "be", "equals", "equal", "set", "value", "result", "it", "that", "then",
    "out", "please", "call", "store", "put", "s", "now", "var", "const",
];

pub enum Intent<'text> {
    Define {
        name: Option<&'text str>,
        value: Term<'text>,
        doubt: Option<Doubt>,
    },
    Declare(Term<'text>),
    Lacking(Lack),
    /// Something that is lacking, done with what there is.
    Roundabout(Lack, Box<Intent<'text>>),
}

pub enum Term<'text> {
    Name(&'text str),
    Number(&'text str),
    Operation(Operator, Box<[Term<'text>; 2]>),
}

/// Why the sentences for an intent may not be what was meant.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Doubt {
    Order,
    /// Python's `/` keeps the fraction, and its `//` rounds down.
    Rounding,
}

/// What other languages have, and Ergonomics has not.
#[derive(Clone, Copy)]
pub enum Lack {
    Branches,
    Loops,
    Functions,
    Input,
    Text,
    Powers,
    Remainders,
    Comparisons,
    Libraries,
    Lists,
}

pub fn intent(text: &str) -> Option<Intent<'_>> {
    let words = words(text);
    if words.len() > MOST_WORDS {
        return None;
    }
    let formula = formula(&words);
    formula
        .or_else(|| roundabout(&words))
        .or_else(|| lack(&words).map(Intent::Lacking))
        .or_else(|| english(&words))
}

/// The first word, and those after it that are no names.
fn plain<'a, 'text>(words: &'a [&'text str]) -> impl Iterator<Item = (usize, &'text str)> + 'a {
    let is_subject = words.get(1).is_some_and(|it| ["is", "equals", "="].contains(it));
    let is_plain = move |&(at, word): &(usize, &str)| {
        at == 0 && !is_subject || !word.starts_with(char::is_uppercase)
    };
    words.iter().copied().enumerate().filter(is_plain)
}

fn lack(words: &[&str]) -> Option<Lack> {
    let lack = |(_, word): (usize, &str)| {
        Some(match &*word.to_lowercase() {
            "if" | "else" | "elif" | "otherwise" | "unless" => Lack::Branches,
            "while" | "repeat" | "loop" | "until" | "range" | "break" => Lack::Loops,
            "for" if words[0].eq_ignore_ascii_case("for") => Lack::Loops,
            "def" | "return" | "function" | "lambda" => Lack::Functions,
            "input" | "ask" | "read" => Lack::Input,
            "import" => Lack::Libraries,
            "\"" | "“" => Lack::Text,
            "'" if words.iter().filter(|it| **it == "'").count() > 1 => Lack::Text,
            "**" | "^" | "power" | "raise" => Lack::Powers,
            "%" | "mod" | "modulo" | "remainder" => Lack::Remainders,
            "==" | "!=" | "<" | ">" | "<=" | ">=" | "compare" => Lack::Comparisons,
            "[" => Lack::Lists,
            _ => return None,
        })
    };
    let is_call = match words {
        [name, "(", ..] | [_, "=", name, "(", ..] => is_operand(name) && !declares(name),
        _ => false,
    };
    plain(words).find_map(lack).or(is_call.then_some(Lack::Functions))
}

/// `Let us add Ada and Bo, giving Cy`, `Cy is Ada over Bo`, `Show Cy` and `Let Ada be 5`.
fn english<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let operands = operands(words);
    let verbs: Vec<_> = plain(words).filter_map(|(at, word)| Some((at, operator(word)?))).collect();
    let is_declared = plain(words).any(|(_, word)| declares(word));
    let has = |range: std::ops::Range<usize>, marks: &[&str]| {
        words[range].iter().any(|word| marks.contains(word))
    };
    let names = |name: usize, next: usize| {
        has(name..next, &["be", "is", "=", "equal", "equals", "worth"])
            || is_any(words[0], &["set"])
            || words.contains(&"set")
    };
    if let Some((_, word)) = plain(words).find(|it| repetition(it.1).is_some()) {
        let (name, only) = match operands[..] {
            [only] => (None, only),
            [name, only] if names(name, only) => (Some(words[name]), only),
            [only, name] => (Some(words[name]), only),
            _ => return None,
        };
        let value =
            Term::Operation(repetition(word)?, Box::new([only; 2].map(|at| operand(words[at]))));
        return verbs.is_empty().then_some(Intent::Define { name, value, doubt: None });
    }
    let (name, first, second) = match (&verbs[..], &operands[..]) {
        ([], &[only]) if is_declared => return Some(Intent::Declare(operand(words[only]))),
        ([], &[name, value]) if names(name, value) || words.contains(&"consider") => {
            let (name, value) = (Some(words[name]), operand(words[value]));
            return Some(Intent::Define { name, value, doubt: None });
        }
        ([_], &[first, second]) => (None, first, second),
        ([(verb, _)], &[name, first, second]) if name < *verb && names(name, first) => {
            (Some(name), first, second)
        }
        ([_], &[first, second, name]) => (Some(name), first, second),
        _ => return None,
    };
    let (verb, operator) = verbs[0];
    let is_infix = first < verb && verb < second;
    let (is_reversed, is_sure) = match operator {
        Operator::Add | Operator::Multiply => (false, true),
        Operator::Subtract if has(first..second, &["from"]) => (true, true),
        Operator::Subtract => (false, is_infix && matches!(words[verb], "minus" | "-")),
        Operator::Divide if has(first..second, &["by", "over", "/", "÷"]) => (false, true),
        // `Let Ada divide Bo` has the shape of `Let Ada chop up Bo`.
        Operator::Divide => (is_infix, false),
    };
    let mut pair = [first, second].map(|at| operand(words[at]));
    if is_reversed {
        pair.reverse();
    }
    let value = Term::Operation(operator, Box::new(pair));
    Some(match name {
        None if is_declared => Intent::Declare(value),
        _ => Intent::Define {
            name: name.map(|at| words[at]),
            value,
            doubt: (!is_sure).then_some(Doubt::Order),
        },
    })
}

/// Where the names and numbers are.
fn operands(words: &[&str]) -> Vec<usize> {
    let is_filler = |word: &str| {
        is_any(word, &FILLERS)
            || declares(word)
            || operator(word).or(repetition(word)).is_some()
            || keywords().any(|it| is_any(word, &[it]))
    };
    let fillers: Vec<_> = plain(words).filter(|it| is_filler(it.1)).map(|it| it.0).collect();
    let is_kind = |word: &str| ["Intellectual", "Flotation", "Device"].contains(&word);
    let is_named =
        |&at: &usize| is_operand(words[at]) && !fillers.contains(&at) && !is_kind(words[at]);
    let mut operands: Vec<usize> = (0..words.len()).filter(is_named).collect();
    // Beside proper names, a word that is unknown is more likely no name.
    if operands.iter().any(|&at| at > 0 && words[at].starts_with(char::is_uppercase)) {
        operands.retain(|&at| {
            !words[at].starts_with(char::is_lowercase) || number_for(words[at]).is_some()
        });
    }
    operands
}
