//! Small changes that turn a faulty line into a statement. The parser vouches for each.

use std::ops::Range;

use crate::lang::fetlang::advice::foreign::recipe::capitalised;
use crate::lang::fetlang::advice::foreign::values;
use crate::lang::fetlang::syntax::clause::as_statement;
use crate::lang::fetlang::syntax::lexicon::Keyphrase;
use crate::lang::fetlang::syntax::numerals;
use crate::lang::fetlang::syntax::text::Text;
use crate::lang::fetlang::syntax::token::Token;
use crate::source::{Diagnostic, Message, Span, closest};

/// A misspelling is looked for only in lines of up to this many words.
const MOST_WORDS: usize = 16;
/// Words that people use in place of a keyphrase.
const STAND_INS: [(&str, &[&str]); 8] = [
    ("scream", &["print", "say", "shout", "yell", "write", "output"]),
    ("lick", &["add", "increase"]),
    ("spank", &["subtract", "decrease"]),
    ("worship", &["multiply"]),
    ("flog", &["divide"]),
    ("tie up", &["append", "tie"]),
    ("to", &["in", "with", "over"]),
    ("call safeword", &["safeword"]),
];

/// What is said of a repair, and the line as it leaves it.
struct Repair {
    heading: String,
    mended: String,
    /// Where a word is misspelt, and what it should be.
    meant: Option<(Range<usize>, &'static str)>,
    is_certain: bool,
}

/// Mends the marks around the words at `span`.
pub fn of_marks(text: Text, span: Span) -> Option<Diagnostic> {
    let code = text.slice(span);
    let repairs = [trailing_mark(code), single_quotes(code), parentheses(code)];
    first_sound(text, span, repairs.into_iter().flatten())
}

/// Mends a misspelt or missing word.
pub fn of_words(text: Text, span: Span) -> Option<Diagnostic> {
    let code = text.slice(span);
    let repairs = reserved_word(code).into_iter().chain(misspellings(code));
    first_sound(text, span, repairs.chain(omissions(text, code)))
}

fn first_sound(
    text: Text,
    span: Span,
    repairs: impl Iterator<Item = Repair>,
) -> Option<Diagnostic> {
    // A line that parses only because a name has swallowed the trouble is not mended.
    let is_clean = |token: &Token| !matches!(token, Token::Name(it) if !values::is_variable(it));
    let mut sound = repairs.filter(|repair| {
        as_statement(&repair.mended, text.modules)
            .is_some_and(|lexemes| lexemes.iter().all(|it| is_clean(&it.token)))
    });
    let Repair { heading, mended, meant, is_certain } = sound.next()?;
    let (place, meant) = meant.map_or((span, None), |(at, meant)| (span.part(at), Some(meant)));
    let message = Message::new(heading).help(match meant {
        Some(meant) if meant.eq_ignore_ascii_case(&mended) => format!("did you mean `{mended}`?"),
        Some(meant) => format!("did you mean `{meant}`, as in `{mended}`?"),
        None if is_certain => format!("write `{mended}`"),
        None => format!("did you mean `{mended}`?"),
    });
    Some(message.edit(span, mended).keep_edits_if(is_certain).error_at(place))
}

fn trailing_mark(code: &str) -> Option<Repair> {
    let mended = code.strip_suffix([':', ';', '.', ',', '!', '{'])?;
    let heading = format!("a statement does not end with `{}`", &code[mended.len()..]);
    Some(Repair { heading, mended: mended.trim_end().into(), meant: None, is_certain: true })
}

fn single_quotes(code: &str) -> Option<Repair> {
    let (before, quoted) = code.split_at(code.find(" '")? + 1);
    let mended = format!("{before}{}", values::chain(quoted)?);
    Some(Repair {
        heading: "a chain stands in double quotes".into(),
        mended,
        meant: None,
        is_certain: true,
    })
}

fn parentheses(code: &str) -> Option<Repair> {
    let (before, rest) = code.split_once('(')?;
    let (inside, after) = rest.split_once(')')?;
    let mended =
        format!("{} {inside}{}", before.trim_end(), after.trim_end_matches([':', ' ', '{']));
    let heading = "what stands in parentheses is a comment, so this statement lacks a part".into();
    Some(Repair { heading, mended, meant: None, is_certain: !before.ends_with(' ') })
}

/// `Player One` and `Start Time`, whose capitals show that they are meant as names.
fn reserved_word(code: &str) -> Option<Repair> {
    let words: Vec<&str> = code.split(' ').collect();
    let is_titled =
        |word: &str| word.starts_with(char::is_uppercase) && word.ends_with(char::is_lowercase);
    let is_reserved =
        |word: &str| numerals::starts_literal(word) || word == "Time" || word == "Times";
    let pair = words.get(1..)?.windows(2).find(|pair| {
        pair.iter().all(|word| is_titled(word)) && is_reserved(pair[0]) != is_reserved(pair[1])
    })?;
    let reserved = pair.iter().find(|word| is_reserved(word))?;
    Some(Repair {
        heading: format!("`{reserved}` has a meaning of its own, so no name can hold it as a word"),
        mended: code.replace(&pair.join(" "), &pair.join("_")),
        meant: None,
        is_certain: false,
    })
}

/// The line with some words replaced by a keyphrase or a number word, the nearest first.
fn misspellings(code: &str) -> Vec<Repair> {
    let (plain, literal) = code.split_at(code.find(['"', '“', '(']).unwrap_or(code.len()));
    let words: Vec<&str> = plain.split_whitespace().collect();
    let spellings = Keyphrase::all().filter(|(_, it)| !matches!(it, Keyphrase::Pronoun(_)));
    let known: Vec<&str> = spellings.map(|(it, _)| it).chain(numerals::vocabulary()).collect();
    let windows =
        (0..words.len()).flat_map(|at| (at + 1..=words.len().min(at + 3)).map(move |end| at..end));
    let mut found = Vec::new();
    for window in windows.filter(|_| words.len() <= MOST_WORDS) {
        let written = words[window.clone()].join(" ");
        let lowercase = written.to_lowercase();
        if known.contains(&&*lowercase) {
            continue;
        }
        let offset = |word: &str| word.as_ptr().addr() - code.as_ptr().addr();
        let last = words[window.end - 1];
        let (start, end) = (offset(words[window.start]), offset(last) + last.len());
        let is_akin = |meant: &str| lowercase.starts_with(&meant[..1]);
        // `Ben` is no misspelling of `ten`.
        let may_be = |meant: &&str| window.start == 0 || written.len() > 3 || is_akin(meant);
        let near = known.iter().copied().filter(may_be).filter_map(|it| closest(&lowercase, [it]));
        let stand_ins = STAND_INS.iter().filter(|(_, words)| words.contains(&&*lowercase));
        for meant in near.chain(stand_ins.map(|(meant, _)| *meant)) {
            let distance = strsim::osa_distance(&lowercase, meant);
            let is_capital = written.starts_with(char::is_uppercase);
            let spelled = if is_capital { capitalised(meant) } else { meant.into() };
            let parts = [&words[..window.start], &[&spelled], &words[window.end..], &[literal]];
            let is_number = numerals::is_numeric(meant);
            let kind = if is_number { "a number" } else { "one of Fetlang's keyphrases" };
            let repair = Repair {
                heading: format!("`{written}` is not {kind}"),
                meant: Some((start..end, meant)),
                mended: parts.concat().join(" ").trim_end().into(),
                // `fixty` is as near to `sixty` as to `fifty`.
                is_certain: distance == 1 && is_akin(meant) && !is_number,
            };
            found.push(((distance, !is_akin(meant), usize::MAX - meant.len()), repair));
        }
    }
    found.sort_by_key(|(rank, _)| *rank);
    found.into_iter().map(|(_, repair)| repair).collect()
}

fn omissions(text: Text, code: &str) -> impl Iterator<Item = Repair> {
    let repair = |heading: &str, mended, is_certain| Repair {
        heading: heading.into(),
        mended,
        meant: None,
        is_certain,
    };
    let no_opener = "a statement with two operands starts with `have` or `make`";
    // `Ann licks Ben`
    let uninflected = code.split(' ').map(|word| {
        let is_verb = |stem: &&str| {
            Keyphrase::all().any(|(it, kind)| matches!(kind, Keyphrase::Verb(_)) && it == *stem)
        };
        word.strip_suffix('s').filter(is_verb).unwrap_or(word)
    });
    let uninflected = uninflected.collect::<Vec<_>>().join(" ");
    // `player one` may be meant as a name, if it comes again without `times`.
    let operand = code.split_once(' ').map_or(code, |(_, operand)| operand);
    let mut uncounted = text.whole.split(operand).skip(1).filter(|it| !it.starts_with(" time"));
    let is_count = !code.contains(" by ") && uncounted.nth(1).is_none();
    let counted = code.replacen(" by ", " ", 1);
    let ends_in_number = code.rsplit(' ').next().is_some_and(numerals::is_numeric);
    let counted = ends_in_number
        .then(|| repair("expected `times` after a number", format!("{counted} times"), is_count));
    counted.into_iter().chain([
        repair(no_opener, format!("Have {uninflected}"), false),
        repair(no_opener, format!("Make {uninflected}"), false),
    ])
}
