//! AZ, a language of 26 one-letter words.
//!
//! An object is a sequence, a main that is code is a closure, and zilch is nil. AZ never holds a
//! float, a fraction or a runtime string, so the IR's arithmetic means just what `B1` to `B6` do.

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
use super::indent::Indent;
use super::shared::{SharedNames, View};
use super::{Class, Completeness, Fit, Frontend, Input, Language, Need};
use crate::runtime::{Fault, Runtime, Value};
use crate::source::{Diagnostic, Rule};
use editor::{indent, index, prompt};
use library::{borrowing, sharing};
use syntax::ast::{ExprKind, Prefix};
use syntax::{ast, lexer, parse};

pub static LANGUAGE: &dyn Language = &Az;

struct Az;

impl Language for Az {
    fn name(&self) -> &'static str {
        "az"
    }

    fn title(&self) -> &'static str {
        vocabulary::TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["az"]
    }

    fn start(&self, runtime: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        Box::new(frontend::TopLevel::new(runtime, shared))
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
        lexer::highlight(text)
    }

    fn reference(&self) -> &'static str {
        include_str!("editor/reference.txt")
    }

    fn glossary(&self) -> Glossary {
        Glossary { text: include_str!("editor/glossary.txt"), case: Case::Matters }
    }

    fn indentation(&self, text: &str) -> Indent {
        indent::indentation(text)
    }

    fn view_of(&self, _: Value) -> &'static View {
        &sharing::VIEW
    }

    fn may_own_unseen(&self, name: &str) -> bool {
        sharing::slot_named(&name.to_lowercase()).is_some()
    }

    fn spell_shared(&self, name: &str) -> String {
        index::spell(name)
    }

    fn code_for(&self, name: &str, is_own: bool) -> String {
        if is_own { name.replacen('M', "MA", 1) } else { format!("B({})", index::spell(name)) }
    }

    fn borrowed_files(&self, text: &str) -> Vec<String> {
        let mut names = Vec::new();
        let parsed = parse::parse(&text[borrowing::header_length(text)..], 0);
        for statement in parsed.iter().flat_map(|parsed| &parsed.body) {
            statement.walk(&mut |expr| {
                if let ExprKind::Prefix(Prefix::Borrow, operand) = &expr.kind {
                    names.extend(operand.as_text().iter().flat_map(|it| borrowing::file_names(it)));
                }
            });
        }
        names
    }

    fn export(&self, runtime: &mut Runtime, value: Value) -> Result<Option<Value>, Fault> {
        sharing::export(runtime, value)
    }

    fn dump_tokens(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let lines = lexer::tokens(input.text(), input.span.start).map(|(token, span)| {
            let name = match token.sign() {
                Some(sign) => lexer::name_of(sign).unwrap_or("sign"),
                None => "number",
            };
            format!("{}\t{token}\t{name}\n", input.file.line_of(span))
        });
        Ok(lines.collect())
    }

    fn dump_ast(&self, input: &Input) -> Result<String, Vec<Diagnostic>> {
        let parsed = parse::parse(input.text(), input.span.start)
            .map_err(|faults| advice::errors::all(input, input.text(), &faults, &[]))?;
        let mut text = String::new();
        ast::print(&parsed.body, 0, &mut text).expect("a string takes any text");
        Ok(text)
    }
}
