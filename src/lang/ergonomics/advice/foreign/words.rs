//! The words of a sentence that is not Ergonomics, and what each means in English or in Python.

use super::intent::Term;
use crate::lang::ergonomics::advice::spelling::number_for;
use crate::lang::ergonomics::syntax::ast::Operator;
use crate::lang::ergonomics::syntax::lexer::is_accent;
use crate::lang::syntax::is_space;

/// A longer text is not one thought, and this also bounds the depth of a [`Term`].
pub const MOST_WORDS: usize = 60;

/// Words, numbers and symbols, without comments and final punctuation.
pub fn words(text: &str) -> Vec<&str> {
    let (mut words, mut rest) = (Vec::<&str>::new(), text.trim_start_matches(is_space));
    let is_formula = text.contains(['=', '+', '*', '/']);
    while let Some(first) = rest.chars().next().filter(|_| words.len() <= MOST_WORDS) {
        let is_attached = !text[..text.len() - rest.len()].ends_with(is_space);
        let follows_operand =
            words.last().is_some_and(|it| it.ends_with(is_word_part) || *it == ")");
        let is_signed = first == '-' && (!follows_operand || !is_attached && !is_formula);
        let digits = &rest[usize::from(is_signed)..];
        let length = if digits.starts_with(|it: char| it.is_ascii_digit()) {
            let run =
                digits.find(|it: char| !is_word_part(it) && it != '.').unwrap_or(digits.len());
            usize::from(is_signed) + digits[..run].trim_end_matches('.').len()
        } else if is_word_part(first) {
            rest.find(|it| !is_word_part(it)).unwrap_or(rest.len())
        } else if first == '('
            && !is_attached
            && !is_formula
            && !words.last().is_some_and(|it| declares(it))
        {
            rest = rest.split_once(')').map_or("", |it| it.1).trim_start_matches(is_space);
            continue;
        } else {
            let pairs = ["**", "//", "==", "!=", "<=", ">=", "+=", "-=", "*=", "/=", ":="];
            if pairs.iter().any(|pair| rest.starts_with(pair)) { 2 } else { first.len_utf8() }
        };
        words.push(&rest[..length]);
        rest = rest[length..].trim_start_matches(is_space);
    }
    while words.pop_if(|it| matches!(*it, "." | ";" | "!")).is_some() {}
    words
}

fn is_word_part(character: char) -> bool {
    character.is_alphanumeric() || character == '_' || is_accent(character)
}

pub fn is_any(word: &str, choices: &[&str]) -> bool {
    choices.iter().any(|choice| choice.eq_ignore_ascii_case(word))
}

pub fn declares(word: &str) -> bool {
    let verbs = ["print", "show", "say", "display", "output", "write", "echo", "tell", "declare"];
    is_any(word, &verbs) || is_any(word, &["println", "puts", "log", "announce", "state", "reveal"])
}

pub fn operator(word: &str) -> Option<Operator> {
    Some(match &*word.to_lowercase() {
        "+" | "add" | "added" | "plus" | "sum" | "combine" | "mash" => Operator::Add,
        "-" | "subtract" | "subtracted" | "minus" | "difference" | "deduct" | "take" | "remove" => {
            Operator::Subtract
        }
        "*" | "×" | "multiply" | "multiplied" | "times" | "product" | "reproduce" => {
            Operator::Multiply
        }
        "/" | "//" | "÷" | "divide" | "divided" | "over" | "quotient" | "split" | "chop" => {
            Operator::Divide
        }
        _ => return None,
    })
}

pub fn is_operand(word: &str) -> bool {
    word.ends_with(is_word_part)
}

pub fn operand(word: &str) -> Term<'_> {
    match number_for(word) {
        Some(digits) => Term::Number(digits),
        None if word.starts_with(|it: char| it == '-' || it.is_ascii_digit()) => Term::Number(word),
        None => Term::Name(word),
    }
}

/// The operator that a word applies to a number and itself.
pub fn repetition(word: &str) -> Option<Operator> {
    match &*word.to_lowercase() {
        "double" | "doubled" | "twice" => Some(Operator::Add),
        "square" | "squared" => Some(Operator::Multiply),
        _ => None,
    }
}
