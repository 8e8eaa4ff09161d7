//! Tells whether a later section of a file might declare a name, in any language.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::lang::Input;
use crate::lang::gscript::syntax::lexer::Lexer;
use crate::lang::gscript::syntax::token::Token;
use crate::lang::shared::key;
use crate::source::Span;

/// The words of one file. They are kept, so that it is read once however many sections it has.
#[derive(Default)]
pub struct LaterWords {
    file: Span,
    /// Where the last line that has each word starts.
    last_lines: FxHashMap<String, u32>,
    /// Where the last `>implying` that declares each name is.
    last_declarations: FxHashMap<Rc<str>, u32>,
}

impl LaterWords {
    /// Whether every word of `name` comes again after `input`.
    pub fn may_declare(&mut self, name: &str, input: &Input) -> bool {
        if input.span.end == input.file.span().end {
            return false;
        }
        if self.file != input.file.span() {
            *self = LaterWords::of(input.file.text(), input.file.span());
        }
        words(&key(name)).all(|word| self.last_lines.get(word) >= Some(&input.span.end))
    }

    /// Whether an `>implying` declares the name in `rest`, the end of the file last asked about.
    pub fn is_implied_in(&self, name: &str, rest: Span) -> bool {
        self.last_declarations.get(name).is_some_and(|at| (rest.start..rest.end).contains(at))
    }

    fn of(text: &str, file: Span) -> LaterWords {
        let (mut last_lines, mut start) = (FxHashMap::default(), file.start);
        for line in text.split_inclusive('\n') {
            // A word that is called is not being declared.
            let uncalled = key(line);
            let uncalled = uncalled.split('>').enumerate().map(|(index, part)| match index {
                0 => part,
                _ => part.trim_start_matches(char::is_alphanumeric),
            });
            last_lines.extend(uncalled.flat_map(words).map(|word| (word.to_owned(), start)));
            start += line.len() as u32;
        }
        LaterWords { file, last_lines, last_declarations: declarations(text, file.start) }
    }
}

fn declarations(text: &str, start: u32) -> FxHashMap<Rc<str>, u32> {
    const KEYWORD: &str = ">implying";
    let places = text.match_indices(KEYWORD).map(|(at, _)| start + at as u32);
    let declared = |(at, statement)| {
        let mut lexer = Lexer::new(statement, 0);
        let name = lexer.next_code().token.name()?.clone();
        (lexer.next_code().token != Token::Wasnt).then_some((name, at))
    };
    places.zip(text.split(KEYWORD).skip(1)).filter_map(declared).collect()
}

/// The languages end a name at different marks, so each mark counts as a word of its own.
fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_mark = |it: char| !it.is_alphanumeric();
    text.split(is_mark).chain(text.matches(is_mark)).filter(|word| !word.trim().is_empty())
}
