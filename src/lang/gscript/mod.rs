//! /g/script: a dynamically typed language with closures, written like an image-board post.
//!
//! An input's text becomes a tree in [`syntax`]. Then [`resolve`] ties each name to its variable,
//! and [`lower`] writes the IR, with the built-ins of [`library`]. [`frontend`] drives the three,
//! and all that lasts from one input to the next is in its [`TopScope`]. What a faulty program is
//! told comes from [`advice`].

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
use super::{Class, Completeness, Fit, Frontend, Include, Input, Language, Need};
use crate::runtime::{Runtime, Value};
use crate::source::Rule;
use editor::{arithmetic, colour, indent, prompt};
use library::builtins;
use resolve::top_scope::{Standalone, TopScope};
use syntax::layout::Meaning;
use syntax::lexer::Lexer;
use syntax::{includes, lexer, token};

pub static LANGUAGE: &dyn Language = &GScript;

struct GScript;

impl Language for GScript {
    fn name(&self) -> &'static str {
        "gscript"
    }

    fn title(&self) -> &'static str {
        vocabulary::TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["gs", "gpl"]
    }

    fn start(&self, _: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        Box::new(TopScope::new(shared.clone()))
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
        prompt::completeness(text, &mut Standalone(Meaning::Unknown))
    }

    fn highlight(&self, text: &str) -> Vec<(Range<usize>, Class)> {
        super::as_ranges(colour::of_text(text, 0))
    }

    fn keywords(&self) -> Vec<&'static str> {
        let built_ins = builtins::BUILT_INS.iter().copied().chain(library::all()).map(|it| it.name);
        token::KEYWORDS.iter().copied().chain(built_ins).collect()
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
        &vocabulary::VIEW
    }

    fn provide_collections(&self, runtime: &mut Runtime) {
        library::provide_collections(runtime);
    }

    fn is_arithmetic(&self, text: &str, is_variable: &mut dyn FnMut(&str) -> bool) -> bool {
        arithmetic::is_arithmetic(text, is_variable)
    }

    fn objection_to_name(&self, name: &str) -> Option<String> {
        lexer::objection_to_name(name)
    }

    fn spell_shared(&self, name: &str) -> String {
        name.replace(' ', "_")
    }

    fn includes(&self, input: &Input, is_declared: &mut dyn FnMut(&str) -> bool) -> Vec<Include> {
        includes::includes(input, is_declared)
    }
}

fn lexer_of(input: &Input) -> Lexer<'_> {
    Lexer::new(input.text(), input.span.start)
}
