//! Works out what a sentence that is not Ergonomics was meant to do, from English or from a formula.
//!
//! Spelling cannot say that `add` is nearer to `mash` than to `remove`. So this looks for words
//! that have a meaning, and takes what is left for names and numbers.

use super::ast::Operator;
use super::forms::keywords;
use super::spelling::number_for;
use crate::lang::syntax::is_space;

/// A longer text is not one thought, and this also bounds the depth of a [`Term`].
const MOST_WORDS: usize = 60;

#[rustfmt::skip]
const FILLERS: [&str; 32] = [
    "the", "of", "by", "with", "together", "get", "give", "giving", "make", "making", "creating",
    "as", "into", "is", "be", "equals", "equal", "set", "value", "result", "it", "that", "then",
    "out", "please", "call", "store", "put", "s", "now", "var", "const",
];

pub enum Intent<'text> {
    Define { name: Option<&'text str>, value: Term<'text>, doubt: Option<Doubt> },
    Declare(Term<'text>),
    Lacking(Lack),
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
    (words.len() <= MOST_WORDS).then_some(())?;
    let formula = formula(&words);
    formula.or_else(|| lack(&words).map(Intent::Lacking)).or_else(|| english(&words))
}

/// Words, numbers and symbols, without comments and final punctuation.
fn words(text: &str) -> Vec<&str> {
    let (mut words, mut rest) = (Vec::<&str>::new(), text.trim_start_matches(is_space));
    let is_formula = text.contains(['=', '+', '*', '/']);
    while let Some(first) = rest.chars().next().filter(|_| words.len() <= MOST_WORDS) {
        let is_attached = !text[..text.len() - rest.len()].ends_with(is_space);
        let follows_operand = words.last().is_some_and(|it| it.ends_with(is_word_part) || *it == ")");
        let is_signed = first == '-' && (!follows_operand || !is_attached && !is_formula);
        let digits = &rest[usize::from(is_signed)..];
        let length = if digits.starts_with(|it: char| it.is_ascii_digit()) {
            let run = digits.find(|it: char| !is_word_part(it) && it != '.').unwrap_or(digits.len());
            usize::from(is_signed) + digits[..run].trim_end_matches('.').len()
        } else if is_word_part(first) {
            rest.find(|it| !is_word_part(it)).unwrap_or(rest.len())
        } else if first == '(' && !is_attached && !is_formula && !words.last().is_some_and(|it| declares(it)) {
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
    character.is_alphanumeric() || character == '_'
}

fn is_any(word: &str, choices: &[&str]) -> bool {
    choices.iter().any(|choice| choice.eq_ignore_ascii_case(word))
}

fn declares(word: &str) -> bool {
    let verbs = ["print", "show", "say", "display", "output", "write", "echo", "tell", "declare"];
    is_any(word, &verbs) || is_any(word, &["println", "puts", "log", "announce", "state", "reveal"])
}

fn operator(word: &str) -> Option<Operator> {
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
            "**" | "^" | "power" | "square" | "squared" | "raise" => Lack::Powers,
            "%" | "mod" | "modulo" | "remainder" => Lack::Remainders,
            "==" | "!=" | "<" | ">" | "<=" | ">=" | "compare" => Lack::Comparisons,
            "[" => Lack::Lists,
            _ => return None,
        })
    };
    let is_call = || matches!(words, [name, "(", ..] | [_, "=", name, "(", ..] if is_operand(name) && !declares(name));
    plain(words).find_map(lack).or_else(|| is_call().then_some(Lack::Functions))
}

fn is_operand(word: &str) -> bool {
    word.ends_with(is_word_part)
}

fn operand(word: &str) -> Term<'_> {
    match number_for(word) {
        Some(digits) => Term::Number(digits),
        None if word.starts_with(|it: char| it == '-' || it.is_ascii_digit()) => Term::Number(word),
        None => Term::Name(word),
    }
}

/// `c = a + b`, `c += 1` and `print(a * b)`.
fn formula<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let is_prefix = |it: &&&str| is_any(it, &["let", "us", "var", "const", "int", "float", "set"]);
    let words = &words[words.iter().take_while(is_prefix).count()..];
    let whole = |mut words: &[&'text str]| sum(&mut words).filter(|_| words.is_empty());
    let doubt = words.iter().any(|it| it.starts_with('/')).then_some(Doubt::Rounding);
    let (name, value) = match *words {
        [name, "=" | ":=", ref rest @ ..] if is_operand(name) => (name, whole(rest)?),
        [name, sign @ ("+=" | "-=" | "*=" | "/="), ref rest @ ..] => {
            let operands = Box::new([Term::Name(name), whole(rest)?]);
            (name, Term::Operation(operator(&sign[..1])?, operands))
        }
        [verb, ref rest @ ..] if declares(verb) => return Some(Intent::Declare(whole(rest)?)),
        _ => return None,
    };
    Some(Intent::Define { name: Some(name), value, doubt })
}

fn sum<'text>(words: &mut &[&'text str]) -> Option<Term<'text>> {
    run(words, &["+", "-", "plus", "minus"], |words| run(words, &["*", "/", "//", "×", "÷", "times"], power))
}

fn run<'text>(
    words: &mut &[&'text str],
    signs: &[&str],
    next: fn(&mut &[&'text str]) -> Option<Term<'text>>,
) -> Option<Term<'text>> {
    let mut term = next(words)?;
    while let Some(sign) = words.first().copied().filter(|it| signs.contains(it)) {
        *words = &words[1..];
        term = Term::Operation(operator(sign)?, Box::new([term, next(words)?]));
    }
    Some(term)
}

/// An operand, which may be squared.
fn power<'text>(words: &mut &[&'text str]) -> Option<Term<'text>> {
    match **words {
        [word, "**", "2", ref rest @ ..] if is_operand(word) => {
            *words = rest;
            Some(Term::Operation(Operator::Multiply, Box::new([operand(word), operand(word)])))
        }
        ["(", ref rest @ ..] => {
            *words = rest;
            sum(words).filter(|_| words.split_off_first() == Some(&")"))
        }
        [word, ref rest @ ..] if is_operand(word) => {
            *words = rest;
            Some(operand(word))
        }
        _ => None,
    }
}

/// `Let us add Ada and Bo, giving Cy`, `Cy is Ada over Bo`, `Show Cy` and `Let Ada be 5`.
fn english<'text>(words: &[&'text str]) -> Option<Intent<'text>> {
    let is_filler = |word: &str| {
        is_any(word, &FILLERS) || declares(word) || operator(word).is_some() || keywords().any(|it| is_any(word, &[it]))
    };
    let fillers: Vec<_> = plain(words).filter(|it| is_filler(it.1)).map(|it| it.0).collect();
    let is_kind = |word: &str| ["Intellectual", "Flotation", "Device"].contains(&word);
    let is_named = |&at: &usize| is_operand(words[at]) && !fillers.contains(&at) && !is_kind(words[at]);
    let mut operands: Vec<usize> = (0..words.len()).filter(is_named).collect();
    // Beside proper names, a word that is unknown is more likely no name.
    if operands.iter().any(|&at| at > 0 && words[at].starts_with(char::is_uppercase)) {
        operands.retain(|&at| !words[at].starts_with(char::is_lowercase) || number_for(words[at]).is_some());
    }
    let verbs: Vec<_> = plain(words).filter_map(|(at, word)| Some((at, operator(word)?))).collect();
    let is_declared = plain(words).any(|(_, word)| declares(word));
    let has = |range: std::ops::Range<usize>, marks: &[&str]| {
        words[range].iter().any(|word| marks.contains(word))
    };
    let names = |name: usize, next: usize| has(name..next, &["be", "is", "=", "equal", "equals", "worth"])
        || is_any(words[0], &["set"]) || words.contains(&"set");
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
        _ => Intent::Define { name: name.map(|at| words[at]), value, doubt: (!is_sure).then_some(Doubt::Order) },
    })
}
