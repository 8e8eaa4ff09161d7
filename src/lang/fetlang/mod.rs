//! Fetlang: statically typed stage directions, whose variables have genders.
//!
//! [`syntax`] makes a tree of the text. [`resolve`] turns its names and pronouns into variables, which
//! gives a script to [`lower`]. The code that results calls on the [`library`] for chains and streams.
//! [`advice`] explains what does not parse, and what parses by accident.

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
use super::{Class, Completeness, Fit, Frontend, Input, Language, Need, Referent};
use crate::runtime::{Runtime, Value};
use crate::source::{Diagnostic, Rule};
use editor::{indent, index, prompt};
use library::sharing;
use resolve::variable::BUILT_INS;
use syntax::lexer::{lex, lex_alone};
use syntax::lexicon::{Keyphrase, Module, Modules, Pronoun};
use syntax::token::{Lexeme, Token};
use syntax::{ast, directive, layout, numerals, parse};

pub static LANGUAGE: &dyn Language = &Fetlang;

struct Fetlang;

impl Language for Fetlang {
    fn name(&self) -> &'static str {
        "fetlang"
    }

    fn title(&self) -> &'static str {
        vocabulary::TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["fet"]
    }

    fn start(&self, _: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        Box::new(frontend::TopLevel::new(shared.clone()))
    }

    fn rules(&self) -> &'static [&'static Rule] {
        advice::rules::RULES
    }

    fn remedy(&self, need: Need) -> Option<String> {
        advice::remedies::remedy(need)
    }

    fn recognise(&self, text: &str) -> Fit {
        prompt::recognise(text)
    }

    fn completeness(&self, text: &str) -> Completeness {
        prompt::completeness(text)
    }

    fn highlight(&self, text: &str) -> Vec<(Range<usize>, Class)> {
        super::as_ranges(index::classes(&lex_alone(text)))
    }

    fn keywords(&self) -> Vec<&'static str> {
        (Keyphrase::all().map(|(spelling, _)| spelling))
            .chain(BUILT_INS.map(|(name, _)| name))
            .chain(Module::ALL.map(Module::name))
            .chain(numerals::vocabulary())
            .collect()
    }

    fn reference(&self) -> &'static str {
        include_str!("editor/reference.txt")
    }

    fn glossary(&self) -> Glossary {
        Glossary { text: include_str!("editor/glossary.txt"), case: Case::Ignored }
    }

    fn indentation(&self, text: &str) -> Indent {
        if is_verbatim(self, text) { Indent::Verbatim } else { indent::indentation(text) }
    }

    fn view_of(&self, value: Value) -> &'static View {
        if value.as_sequence().is_some() { &sharing::CHAIN } else { &sharing::FRACTION }
    }

    fn literal(&self, text: &str, runtime: &mut Runtime) -> Option<Value> {
        let lexed = Some(lex_alone(text)).filter(|it| it.errors.is_empty())?;
        let [Lexeme { token, .. }] = lexed.lexemes.as_slice() else { return None };
        match token {
            Token::Number(number) => lower::value_of(number, runtime).ok(),
            Token::Chain(bytes) => library::chain::of_bytes(runtime, bytes).ok(),
            _ => None,
        }
    }

    fn pronoun(&self, word: &str) -> Option<Referent> {
        let they = (Pronoun::THEY.word, Keyphrase::Pronoun(Pronoun::THEY));
        match Keyphrase::all().chain([they]).find(|(it, _)| it.eq_ignore_ascii_case(word))? {
            (_, Keyphrase::Pronoun(it)) if it.is_reflexive => Some(Referent::Subject),
            (_, Keyphrase::Pronoun(it)) => Some(Referent::As(Pronoun::of(it.gender, false)?.word)),
            _ => None,
        }
    }

    fn objection_to_name(&self, name: &str) -> Option<String> {
        index::objection_to_name(name)
    }

    fn words_in_comment(&self, comment: &str) -> Vec<&'static str> {
        let innermost = comment.rsplit('(').next().filter(|it| !it.contains(')'));
        let modules =
            innermost.and_then(directive::list_start).map(|_| Module::ALL.map(Module::name));
        modules.map(Vec::from).unwrap_or_default()
    }

    fn dump_tokens(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let lexed = lex(input.text(), input.span, Modules::default());
        if !lexed.errors.is_empty() {
            return Err(lexed.errors);
        }
        let layout = layout::lay_out(lexed.lexemes).map_err(|error| vec![error])?;
        if !layout.errors.is_empty() {
            return Err(layout.errors.into_vec());
        }
        let row = |it: &Lexeme| format!("{:>4}  {}\n", input.file.line_of(it.span), it.token);
        Ok(layout.lexemes.iter().map(row).collect())
    }

    fn dump_ast(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let parsed = parse::parse(lex(input.text(), input.span, Modules::default()));
        if !parsed.is_sound() {
            return Err(advice::errors::all(&parsed));
        }
        Ok(ast::Tree(&parsed.statements).to_string())
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prompt_waits_for_comments_operands_and_bodies() {
        for (text, completeness) in [
            ("Lick Ann", Completeness::Complete),
            ("Have Ann lik Ben", Completeness::Complete),
            ("If Ann is Ben\n  Lick Cy\nLick Dee", Completeness::Complete),
            ("Have Ann lick", Completeness::Unfinished),
            ("Lick Ann (for", Completeness::Unfinished),
            ("Make Ann moan \"two", Completeness::Unfinished),
            ("Make Ann moan \"two\n\n  lines", Completeness::Unfinished),
            ("Make Ann moan \"two\n  lines\"", Completeness::Complete),
            ("Lick Ann four hundred", Completeness::Unfinished),
            ("Lick Ann four hundred and", Completeness::Unfinished),
            ("Lick Ann four hundred and\nsix times", Completeness::Complete),
            ("Lick Ann four six", Completeness::Complete),
            ("If Ann is Ben", Completeness::Open),
            ("If Ann is Ben\n  Lik Cy", Completeness::Open),
        ] {
            assert_eq!(Fetlang.completeness(text), completeness, "{text}");
        }
    }

    #[test]
    fn fetlang_is_recognised_even_with_a_mistake() {
        for (text, fit) in [
            ("(a note) Have Path obey Note", Fit::Certain),
            ("Lick Ann five", Fit::Likely),
            ("Lik Ann", Fit::Likely),
            ("Captain Holt", Fit::Possible),
            ("x + 1", Fit::No),
            (">mfw \"lick\"", Fit::No),
            ("Allow Ada to declare her worth.", Fit::No),
        ] {
            assert_eq!(Fetlang.recognise(text), fit, "{text}");
        }
    }

    #[test]
    fn a_literal_keeps_its_colour_over_a_line_end() {
        for (text, literal, class) in [
            ("Make Ann moan \"a\nlick\" Lick Ben", "\"a\nlick\"", Class::Text),
            ("Make Ann moan \"a\nlick", "\"a\nlick", Class::Text),
            ("Lick Ann one hundred\nand two times", "one hundred\nand two", Class::Number),
        ] {
            let mut classes = Fetlang.highlight(text).into_iter();
            assert!(classes.any(|(at, it)| (&text[at], it) == (literal, class)), "{text}");
        }
    }

    #[test]
    fn a_comment_splits_the_colour_of_a_name() {
        let text = "Lick Ann (x) Lee ten times";
        let classes = Fetlang.highlight(text).into_iter().map(|(at, class)| (&text[at], class));
        let expected = [
            ("Lick", Class::Operator),
            ("Ann ", Class::Name),
            ("(x)", Class::Comment),
            (" Lee", Class::Name),
            ("ten", Class::Number),
            ("times", Class::Keyword),
        ];
        assert_eq!(classes.collect::<Vec<_>>(), expected);
    }
}
