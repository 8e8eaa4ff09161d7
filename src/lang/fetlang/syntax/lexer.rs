//! The lexer's second pass: joins words into keyphrases, numbers and names.
//!
//! At each word the longest keyphrase on its line wins. Whatever is neither keyphrase nor literal
//! is a name, however many words it has.

use std::rc::Rc;

use super::lexicon::{Keyphrase, Modules, Possession, Pronoun};
use super::numerals::{self, Number};
use super::scan::{MOST_ERRORS, Scan, Word, scan};
use super::text::Text;
use super::token::{Lexeme, Token};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::syntax::is_apostrophe;
use crate::source::{Diagnostic, Message, Span};

/// Old programs close a body with a line of these words.
const SKIPPED_LINES: [&str; 2] = ["more please", "end if"];
/// How many words with digits or hyphens are tried as the start of a count.
const LOOSE_WORDS: usize = 8;

pub struct Lexed<'text> {
    pub text: Text<'text>,
    pub lexemes: Vec<Lexeme>,
    pub comments: Vec<Span>,
    pub loads_modules: bool,
    pub errors: Vec<Diagnostic>,
    /// The names that are no module's, in what may be plain comments.
    pub unknown_modules: Vec<Span>,
    /// The first line of a chain that never ends.
    pub open_chain: Option<Span>,
}

/// Lexes `text`, which lies at `span`. It goes on after an error, so that all of it can be coloured.
pub fn lex(text: &str, span: Span, modules: Modules) -> Lexed<'_> {
    join(text, span, scan(text, span, modules, None))
}

/// Lexes outside any session, where an earlier input may have loaded any module.
pub fn lex_alone(text: &str) -> Lexed<'_> {
    lex(text, Span::new(0, text.len() as u32), Modules::ALL)
}

/// As [`lex`], for an input that nothing will be added to. If statements follow a chain that never
/// ends, its quote is missing from its first line, and they can still be checked.
pub fn lex_finished(text: &str, span: Span, modules: Modules) -> Lexed<'_> {
    let lexed = lex(text, span, modules);
    let Some(chain) = lexed.open_chain else { return lexed };
    let again = join(text, span, scan(text, span, modules, Some(chain)));
    let next = again.lexemes.iter().find(|it| it.span.start >= chain.end);
    let goes_on = next.is_some_and(Lexeme::starts_statement);
    if goes_on && again.open_chain.is_none() { again } else { lexed }
}

fn join<'text>(whole: &'text str, span: Span, scan: Scan) -> Lexed<'text> {
    let is_loaded = |keyphrase: Keyphrase| keyphrase.module().is_none_or(|it| scan.modules.has(it));
    let mut lexer = Lexer {
        keyphrases: Keyphrase::all().filter(|&(_, keyphrase)| is_loaded(keyphrase)).collect(),
        lexemes: Vec::new(),
        errors: scan.errors,
        last_word: scan.words.last().map_or(Span::NONE, |word| word.span),
    };
    lexer.keyphrases.sort_by_key(|(spelling, _)| std::cmp::Reverse(spelling.len()));
    for line in lines(&scan.words).until_halted() {
        if !SKIPPED_LINES.iter().any(|skipped| spells(line, skipped) == Some(line.len())) {
            lexer.line(line);
        }
    }
    lexer.errors.sort_by_key(|error| error.span);
    Lexed {
        lexemes: lexer.lexemes,
        comments: scan.comments,
        text: Text { whole, span, modules: scan.modules },
        loads_modules: scan.loads_modules,
        errors: lexer.errors,
        unknown_modules: scan.unknown_modules,
        open_chain: scan.open_chain,
    }
}

struct Lexer {
    /// The keyphrases that are loaded, the longest first.
    keyphrases: Vec<(&'static str, Keyphrase)>,
    lexemes: Vec<Lexeme>,
    errors: Vec<Diagnostic>,
    last_word: Span,
}

impl Lexer {
    fn line(&mut self, mut words: &[Word]) {
        // The pronoun directly before the words in hand.
        let mut pronoun = None;
        loop {
            let mut places = (0..words.len()).until_halted();
            let stop = places.find_map(|at| Some((at, self.fixed_token(&words[at..])?)));
            let free = stop.as_ref().map_or(words.len(), |(at, _)| *at);
            let is_counted = matches!(stop, Some((_, (Token::Keyphrase(Keyphrase::Times), _))));
            self.free_words(&words[..free], pronoun, is_counted);
            let Some((_, (token, length))) = stop else { return };
            pronoun = match token {
                Token::Keyphrase(Keyphrase::Pronoun(pronoun)) => Some(pronoun),
                _ => None,
            };
            self.push(token, &words[free..free + length]);
            words = &words[free + length..];
        }
    }

    /// The keyphrase or chain literal that starts these words, and how many of them it takes.
    fn fixed_token(&self, words: &[Word]) -> Option<(Token, usize)> {
        if let Some(links) = &words[0].literal {
            return Some((Token::Chain(links.clone()), 1));
        }
        let initial = words[0].text.as_bytes()[0].to_ascii_lowercase();
        let mut candidates = self.keyphrases.iter().filter(|(it, _)| it.as_bytes()[0] == initial);
        candidates
            .find_map(|&(spelling, it)| Some((Token::Keyphrase(it), spells(words, spelling)?)))
    }

    /// Splits the words between two keyphrases into names and numbers.
    fn free_words(&mut self, mut words: &[Word], mut pronoun: Option<Pronoun>, is_counted: bool) {
        let stands_alone = pronoun.is_some_and(|it| it.possession != Possession::Required);
        let mut count =
            is_counted.then(|| loose_count(words, usize::from(!stands_alone))).flatten();
        while !halt::is_due() {
            let start = count.take().unwrap_or_else(|| strict_start(words));
            let (name, rest) = words.split_at(start);
            match pronoun.take() {
                Some(pronoun) if pronoun.possession != Possession::Never => {
                    self.possession(pronoun, name)
                }
                _ if name.is_empty() => {}
                _ => self.name(name),
            }
            if rest.is_empty() {
                return;
            }
            let more = rest[1..].iter().until_halted();
            let length = 1 + more.take_while(|word| numerals::is_numeric(word.text)).count();
            self.number(&rest[..length]);
            words = &rest[length..];
        }
    }

    /// Makes what a pronoun owns part of that pronoun.
    fn possession(&mut self, pronoun: Pronoun, owned: &[Word]) {
        let Some(lexeme) = self.lexemes.last_mut() else { return };
        if let Some(last) = owned.last() {
            lexeme.span = lexeme.span.to(last.span);
        } else if pronoun.possession == Possession::Required {
            let (word, span) = (pronoun.word, lexeme.span);
            let alone = Pronoun::of(pronoun.gender, pronoun.is_reflexive).unwrap_or(pronoun).word;
            let message = Message::new(format!("`{word}` must be followed by something owned"))
                .help(format!("write `{word} boots`, or `{alone}`"));
            self.error(message, span);
        }
    }

    fn name(&mut self, words: &[Word]) {
        if spells(words, Pronoun::THEY.word) == Some(words.len()) {
            return self.push(Token::Keyphrase(Keyphrase::Pronoun(Pronoun::THEY)), words);
        }
        let whole = words.iter().map(|word| word.text).collect::<Vec<_>>().join(" ");
        let (initial, rest) = whole.split_at(whole.ceil_char_boundary(1));
        let cut = rest.split(is_apostrophe).next().unwrap_or_default().trim_end();
        let initial = if initial.starts_with(is_apostrophe) { "'" } else { initial };
        self.push(Token::Name([initial, cut].concat().into()), words);
    }

    fn number(&mut self, words: &[Word]) {
        let number = read(words).unwrap_or_else(|malformed| {
            let message = Message::new("this number is malformed")
                .label(malformed.problem)
                .help("numbers read like `negative two thousand one hundred and five over three`");
            // In `Ann a hundred`, the name has taken the `a`.
            let before = self.lexemes.last().map(|lexeme| &lexeme.token);
            let follows_article = matches!(before, Some(Token::Name(it)) if it.ends_with(" a"));
            let message = match follows_article && malformed.word == 0 {
                true => message.help(format!("write `one {0}` for `a {0}`", words[0].text)),
                false => message,
            };
            self.error(message, words[malformed.word].span);
            let may_go_on =
                malformed.stops_too_soon && words[malformed.word].span == self.last_word;
            self.errors.last_mut().into_iter().for_each(|error| error.unfinished |= may_go_on);
            Number::whole("0")
        });
        self.push(Token::Number(Rc::new(number)), words);
    }

    fn push(&mut self, token: Token, words: &[Word]) {
        let (first, last) = (&words[0], &words[words.len() - 1]);
        self.lexemes.push(Lexeme { token, span: first.span.to(last.span), line: first.line });
    }

    fn error(&mut self, message: Message, span: Span) {
        if self.errors.len() < MOST_ERRORS {
            self.errors.push(message.error_at(span));
        }
    }
}

/// The words of each line. A line that ends within a number goes on into the next.
fn lines<'a>(mut words: &'a [Word<'a>]) -> impl Iterator<Item = &'a [Word<'a>]> {
    std::iter::from_fn(move || {
        let mut length = 0;
        for line in words.chunk_by(|word, next| word.line == next.line).until_halted() {
            let goes_on = words.get(length + line.len()).is_some_and(|next| {
                numerals::is_numeric(next.text) && ends_in_number(line, length > 0)
            });
            length += line.len();
            if !goes_on {
                break;
            }
        }
        words.split_off(..length).filter(|line| !line.is_empty())
    })
}

fn ends_in_number(line: &[Word], starts_in_number: bool) -> bool {
    let mut backwards = line.iter().rev().until_halted().map(|word| word.text);
    let telling = backwards.find(|it| numerals::starts_literal(it) || !numerals::is_numeric(it));
    telling.map_or(starts_in_number, numerals::starts_literal)
}

/// Where the first number word is, or else the end.
fn strict_start(words: &[Word]) -> usize {
    let start = words.iter().until_halted().position(|word| numerals::starts_literal(word.text));
    start.unwrap_or(words.len())
}

/// Where a count starts, if it opens with digits or hyphens. Those could as well be the end of the
/// name, so they count only if a well-formed number results: `agent 9 five` is five for agent 9.
fn loose_count(words: &[Word], earliest: usize) -> Option<usize> {
    let end = strict_start(words);
    let mut starts = end.saturating_sub(LOOSE_WORDS).max(earliest)..end;
    starts.find(|&start| numerals::is_numeric(words[start].text) && read(&words[start..]).is_ok())
}

fn read(words: &[Word]) -> Result<Number, numerals::Malformed> {
    numerals::read(&words.iter().map(|word| word.text).collect::<Vec<_>>())
}

/// How many words `phrase` has, if these words start with it.
fn spells(words: &[Word], phrase: &str) -> Option<usize> {
    phrase.split(' ').try_fold(0, |count, expected| {
        words.get(count)?.text.eq_ignore_ascii_case(expected).then_some(count + 1)
    })
}
