//! Finds the intent of a sentence in plain English, or that it asks for something that is lacking.
//!
//! Spelling cannot say that `add` is nearer to `mash` than to `remove`. So this looks for words
//! that have a meaning, and takes what is left for names and numbers.

use std::ops::Range;

use super::intent::{Doubt, Intent, Lack, Term};
use crate::lang::ergonomics::advice::spelling::number_for;
use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::ergonomics::syntax::forms::keywords;
use crate::lang::foreign::{self, Function, Keyword, Level, TokenKind};

/// A text of more words is hardly one sentence, and is not searched.
const MOST_WORDS: usize = 60;

#[rustfmt::skip]
const FILLERS: [&str; 31] = [
    "the", "of", "by", "with", "together", "get", "give", "giving", "make", "making", "creating",
    "as", "into", "is", "be", "equals", "equal", "set", "value", "result", "it", "that", "then",
    "out", "please", "call", "store", "put", "now", "var", "const",
];

pub fn intent(text: &str) -> Option<Intent<'_>> {
    let words = Some(words(text)).filter(|words| words.len() <= MOST_WORDS)?;
    lack(&words).map(Intent::Lacking).or_else(|| calculation(&words))
}

/// The words and marks, without comments and final punctuation, and with a number's sign on it.
fn words(text: &str) -> Vec<&str> {
    let is_formula = text.contains(['=', '+', '*', '/']);
    let own = |at: usize| {
        let (before, rest) = text.split_at(at);
        let is_apart = before.ends_with(char::is_whitespace) && !is_formula;
        let number = foreign::scan(text, at..text.len(), |_| None).nth(1);
        match number.filter(|it| it.kind == TokenKind::Number && it.is_tight()) {
            _ if !is_apart || declares(before.trim()) && rest.starts_with('(') => None,
            Some(number) if rest.starts_with('-') => Some((number.kind, number.end() - at)),
            _ => Some((TokenKind::Own, rest.strip_prefix('(')?.find(')')? + 2)),
        }
    };
    let tokens = foreign::scan(text, 0..text.len(), own).filter(|it| it.kind != TokenKind::Own);
    let mut words: Vec<_> = tokens.map(|it| it.text.trim_end_matches("'s")).collect();
    while words.pop_if(|it| matches!(*it, "." | ";" | "!")).is_some() {}
    words
}

/// The words that are no names, with their positions. The first may have a capital and be none.
fn plain<'a, 'text>(words: &'a [&'text str]) -> impl Iterator<Item = (usize, &'text str)> + 'a {
    let is_subject = words.get(1).is_some_and(|it| ["is", "equals", "="].contains(it));
    let is_plain = move |&(at, word): &(usize, &str)| {
        at == 0 && !is_subject || !word.starts_with(char::is_uppercase)
    };
    words.iter().copied().enumerate().filter(is_plain)
}

fn lack(words: &[&str]) -> Option<Lack> {
    use Keyword::*;
    use foreign::Operator::{Caret, Power, Remainder};
    let lack = |(at, word): (usize, &str)| {
        let operator = foreign::Operator::spelled(word);
        Some(match (&*word.to_lowercase(), Keyword::named(word), Function::named(word)) {
            ("otherwise" | "unless", ..) | (_, Some(If | ElseIf | Else), _) => Lack::Branches,
            (_, Some(While | Until | Break), _) | (.., Some(Function::Range)) => Lack::Loops,
            ("repeat" | "loop", ..) => Lack::Loops,
            (_, Some(For), _) if at == 0 => Lack::Loops,
            (_, Some(Import), _) if at == 0 => Lack::Libraries,
            (_, Some(Define | Return), _) => Lack::Functions,
            ("ask" | "read", ..) | (.., Some(Function::Input)) => Lack::Input,
            ("power" | "raise", ..) => Lack::Powers,
            ("modulo" | "remainder", ..) => Lack::Remainders,
            ("compare", ..) => Lack::Comparisons,
            ("[", ..) => Lack::Lists,
            _ if word.len() > 1 && word.ends_with(['"', '\'', '”']) || word == "\"" => Lack::Text,
            _ if matches!(operator?, Power | Caret) => Lack::Powers,
            _ if operator? == Remainder => Lack::Remainders,
            _ if operator?.level() == Level::Comparison => Lack::Comparisons,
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
fn calculation<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let operands = operands(words);
    let verbs: Vec<_> = plain(words).filter_map(|(at, word)| Some((at, operator(word)?))).collect();
    let is_declared = plain(words).any(|(_, word)| declares(word));
    let names = |name: usize, next: usize| {
        words[name..next]
            .iter()
            .any(|it| ["be", "is", "=", "equal", "equals", "worth"].contains(it))
            || words.iter().any(|word| is_any(word, &["set"]))
    };
    if let Some((_, word)) = plain(words).find(|it| repetition(it.1).is_some()) {
        let (name, only) = match operands[..] {
            [only] => (None, only),
            [name, only] if names(name, only) => (Some(words[name]), only),
            [only, name] => (Some(words[name]), only),
            _ => return None,
        };
        let value =
            Term::Operation(repetition(word)?, Box::new([only; 2].map(|at| Term::of(words[at]))));
        return verbs.is_empty().then_some(Intent::Define { name, value, doubt: None });
    }
    let (name, first, second) = match (&verbs[..], &operands[..]) {
        ([], &[only]) if is_declared => return Some(Intent::Declare(Term::of(words[only]))),
        ([], &[name, value]) if names(name, value) || words.contains(&"consider") => {
            let (name, value) = (Some(words[name]), Term::of(words[value]));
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
    let (is_reversed, is_sure) = order(words, operator, verb, first..second);
    let mut pair = [first, second].map(|at| Term::of(words[at]));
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

/// Whether the operands at the ends of `between` stand in the reverse of a formula's order, and
/// whether that is sure. The operator's word is at `verb`.
fn order(words: &[&str], operator: Operator, verb: usize, between: Range<usize>) -> (bool, bool) {
    let has = |marks: &[&str]| words[between.clone()].iter().any(|word| marks.contains(word));
    let is_infix = between.start < verb && verb < between.end;
    match operator {
        Operator::Add | Operator::Multiply => (false, true),
        Operator::Subtract if has(&["from"]) => (true, true),
        Operator::Subtract => (false, is_infix && matches!(words[verb], "minus" | "-")),
        Operator::Divide if has(&["by", "over", "/", "÷"]) => (false, true),
        // `Let Ada divide Bo` has the shape of `Let Ada chop up Bo`.
        Operator::Divide => (is_infix, false),
    }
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

fn is_any(word: &str, choices: &[&str]) -> bool {
    choices.iter().any(|choice| choice.eq_ignore_ascii_case(word))
}

fn is_operand(word: &str) -> bool {
    word.contains(char::is_alphanumeric)
}

fn declares(word: &str) -> bool {
    Function::named(word).is_some_and(Function::prints)
        || is_any(word, &["declare", "tell", "log", "announce", "state", "reveal"])
}

fn operator(word: &str) -> Option<Operator> {
    use foreign::Operator::{Add, Divide, FloorDivide, Multiply, Subtract};
    let word = word.to_lowercase();
    Some(match (&*word, foreign::Operator::spelled(&word)) {
        ("add" | "added" | "sum" | "combine" | "mash", _) | (_, Some(Add)) => Operator::Add,
        ("subtract" | "subtracted" | "difference" | "deduct" | "take" | "remove", _)
        | (_, Some(Subtract)) => Operator::Subtract,
        ("multiply" | "multiplied" | "product" | "reproduce", _) | (_, Some(Multiply)) => {
            Operator::Multiply
        }
        ("divide" | "divided" | "over" | "quotient" | "split" | "chop", _)
        | (_, Some(Divide | FloorDivide)) => Operator::Divide,
        _ => return None,
    })
}

/// The operator that a word applies to a number and itself.
fn repetition(word: &str) -> Option<Operator> {
    match &*word.to_lowercase() {
        "double" | "doubled" | "twice" => Some(Operator::Add),
        "square" | "squared" => Some(Operator::Multiply),
        _ => None,
    }
}
