//! Ergonomics: arithmetic in English sentences, with no tolerance for how they are written.
//!
//! It is the smallest front end, and so the one to read first. [`syntax`] splits the text into
//! sentences and parses each, [`resolve`] looks up their names, and [`lower`] makes IR of them.
//! [`frontend`] drives those phases, and asks [`advice`] to explain a sentence that fails in one.

mod advice;
mod editor;
mod frontend;
mod library;
mod lower;
mod resolve;
mod syntax;
mod vocabulary;

use std::ops::Range;

use super::glossary::{Case, Glossary};
use super::indent::{Indent, is_verbatim};
use super::shared::{SharedNames, View};
use super::{Class, Completeness, Fit, Frontend, Input, Language};
use crate::runtime::{Runtime, Value};
use crate::source::{Diagnostic, Rule};
use editor::{colour, indent};
use syntax::lexer::{Terminal, Token, lex, lex_alone};
use syntax::parse::{Refusal, parse};
use syntax::{forms, lexer};

pub static LANGUAGE: &dyn Language = &Ergonomics;

struct Ergonomics;

impl Language for Ergonomics {
    fn name(&self) -> &'static str {
        "ergonomics"
    }

    fn title(&self) -> &'static str {
        vocabulary::TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["erg"]
    }

    fn start(&self, _: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        Box::new(resolve::Constants::new(shared.clone()))
    }

    fn rules(&self) -> &'static [&'static Rule] {
        advice::rules::RULES
    }

    fn recognise(&self, text: &str) -> Fit {
        let lexed = lex_alone(text);
        let Some(first) = lexed.sentences().next() else { return Fit::Possible };
        let has = |at: usize, word: &str| {
            first.get(at).is_some_and(|it| it.text.eq_ignore_ascii_case(word))
        };
        if lexed.sentences().all(|tokens| parse(tokens).err() != Some(Refusal::Faulty)) {
            Fit::Certain
        } else if first[0].terminal == Terminal::Opener
            || has(0, "let") && (has(1, "us") || has(2, "chop"))
            || has(0, "allow") && has(2, "to")
            || has(0, "hm") && has(1, ".")
            || first[0].terminal == Terminal::Name && has(1, "us")
        {
            Fit::Likely
        } else {
            Fit::No
        }
    }

    fn completeness(&self, text: &str) -> Completeness {
        let lexed = lex_alone(text);
        let last = lexed.sentences().last().and_then(|tokens| parse(tokens).err());
        match lexed.error.map_or(last == Some(Refusal::Unfinished), |error| error.unfinished) {
            true => Completeness::Unfinished,
            false => Completeness::Complete,
        }
    }

    fn highlight(&self, text: &str) -> Vec<(Range<usize>, Class)> {
        super::as_ranges(colour::classes(&lex_alone(text)))
    }

    fn keywords(&self) -> Vec<&'static str> {
        forms::keywords().collect::<std::collections::BTreeSet<_>>().into_iter().collect()
    }

    fn reference(&self) -> &'static str {
        include_str!("editor/reference.txt")
    }

    fn glossary(&self) -> Glossary {
        Glossary { text: include_str!("editor/glossary.txt"), case: Case::Matters }
    }

    fn indentation(&self, text: &str) -> Indent {
        if is_verbatim(self, text) { Indent::Verbatim } else { indent::indentation(text) }
    }

    fn view_of(&self, _: Value) -> &'static View {
        &library::VIEW
    }

    fn objection_to_name(&self, name: &str) -> Option<String> {
        (!lexer::is_name(name)).then(|| "a name is one capital and then lowercase letters".into())
    }

    fn spell_shared(&self, name: &str) -> String {
        let (initial, rest) = name.split_at(name.ceil_char_boundary(1));
        initial.to_uppercase() + &rest.to_lowercase()
    }

    fn dump_tokens(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let lexed = lex(input.text(), input.span);
        let row = |token: &Token| {
            let (line, kind) = (input.file.line_of(token.span), format!("{:?}", token.terminal));
            format!("{line:>4}  {} {}\n", kind.to_lowercase(), token.text)
        };
        let rows = lexed.tokens().iter().map(row).collect();
        lexed.error.map_or(Ok(rows), |error| Err(vec![error]))
    }

    fn dump_ast(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let lexed = lex(input.text(), input.span);
        let row = |tokens| match parse(tokens) {
            Ok(sentence) => Ok(format!("{sentence}\n")),
            Err(_) => Err(vec![advice::errors::correct(tokens, input, |_| false).error]),
        };
        let rows = lexed.sentences().map(row).collect::<Result<_, _>>()?;
        lexed.error.map_or(Ok(rows), |error| Err(vec![error]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prompt_waits_only_for_what_another_line_can_give() {
        for (text, fit, completeness) in [
            ("Hm.", Fit::Certain, Completeness::Complete),
            ("Hm. Let", Fit::Certain, Completeness::Unfinished),
            ("Hm. (and", Fit::Certain, Completeness::Unfinished),
            ("Hm", Fit::Likely, Completeness::Complete),
            ("let us consider", Fit::Likely, Completeness::Complete),
            ("Lick Ann", Fit::No, Completeness::Complete),
        ] {
            assert_eq!(Ergonomics.recognise(text), fit, "{text}");
            assert_eq!(Ergonomics.completeness(text), completeness, "{text}");
        }
    }
}
