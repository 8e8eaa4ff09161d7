//! AZ, a language of 26 one-letter words.
//!
//! An object is a sequence, a main that is code is a closure, and zilch is nil. AZ never holds a
//! float, a fraction or a runtime string, so the IR's arithmetic means just what `B1` to `B6` do.

mod advice;
mod editor;
mod library;
mod lower;
mod resolve;
mod syntax;
mod vocabulary;

use std::ops::Range;
use std::rc::Rc;

use super::glossary::{Case, Glossary};
use super::indent::Indent;
use super::index::{Index, Usage};
use super::shared::{SharedNames, View};
use super::{Class, Completeness, Fit, Frontend, Input, Language, Program, Reading, VariableInfo};
use crate::ir::halt;
use crate::runtime::{CodeRef, Fault, Runtime, Value, Vocabulary};
use crate::source::Diagnostic;
use editor::{indent, index, prompt};
use library::borrowing::Library;
use library::machine::Machine;
use library::sharing::SharedSlots;
use library::{borrowing, built_in, sharing, show};
use syntax::ast::{ExprKind, Prefix};
use syntax::parse::Parsed;
use syntax::{ast, lexer, parse, recover};

pub static LANGUAGE: &dyn Language = &Az;

const TITLE: &str = "AZ";
/// A machine that is used as an array has too many slots to list.
const MOST_VARIABLES: usize = 200;

struct Az;

impl Language for Az {
    fn name(&self) -> &'static str {
        "az"
    }

    fn title(&self) -> &'static str {
        TITLE
    }

    fn extensions(&self) -> &'static [&'static str] {
        &["az"]
    }

    fn start(&self, runtime: &mut Runtime, shared: &SharedNames) -> Box<dyn Frontend> {
        let machine = Machine::new(runtime);
        let slots = SharedSlots::new(machine);
        let family = slots.clone();
        shared.publish_family(Rc::new(move |runtime, key| family.find(key, runtime)));
        let library = Library::new(shared, compile_borrowed, runtime);
        Box::new(TopLevel { machine, library, slots })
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

    /// A word of one letter leaves nothing to complete.
    fn keywords(&self) -> Vec<&'static str> {
        Vec::new()
    }

    fn reference(&self) -> &'static str {
        prompt::REFERENCE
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

    fn objection_to_name(&self, _: &str) -> Option<String> {
        None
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
        let parsed = parse_input(input).map_err(|error| vec![error])?;
        let mut text = String::new();
        ast::print(&parsed.body, 0, &mut text).expect("a string takes any text");
        Ok(text)
    }
}

struct TopLevel {
    machine: Machine,
    library: Rc<Library>,
    slots: Rc<SharedSlots>,
}

impl Frontend for TopLevel {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let (text, start) = (input.text(), input.span.start);
        let (parsed, code, warnings) = halt::watching(runtime.signal.clone(), || {
            let (parsed, code) = translate(input, self.machine, &self.library, runtime)
                .map_err(|error| advice::errors(error, text, start))?;
            let warnings = advice::warnings(&parsed, text, start);
            Ok::<_, Vec<_>>((parsed, code, warnings))
        })?;
        make_main(code, self.machine, runtime);
        self.slots.note_assignments(&parsed.body);
        self.library.begin_input(input.file.path());
        Ok(Program { code, warnings })
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let (text, start) = (input.text(), input.span.start);
        let (parsed, is_sound) = parse::parse_repaired(text, start);
        let found = resolve::resolve(&parsed);
        index::add(&found, &parsed.places, input, index);
        index::add_borrows(&found.borrows, &self.library, runtime, index);
        // Whether a nested `G` runs is not known, and it is kinder to take it that it does.
        let set = found.slots.iter().filter(|slot| slot.usage == Usage::Write);
        set.for_each(|slot| self.slots.note_assignment(slot.number, slot.span));
        let symptoms = match is_sound {
            true if found.errors.is_empty() => {
                return Reading { code: None, diagnostics: advice::warnings(&parsed, text, start) };
            }
            true => advice::misuses(found.errors, text, start),
            false => recover::syntax_errors(text, start),
        };
        Reading { code: None, diagnostics: advice::with_causes(symptoms, text, start) }
    }

    fn variables(&self, _: &mut Runtime) -> Vec<VariableInfo> {
        let row = |name, value: Value| VariableInfo {
            name,
            type_name: vocabulary::Words.type_name(value.kind()),
            value: show::full(value),
            gender: None,
        };
        let object = self.machine.object;
        let mut slots = object.entries().map(|(number, value)| row(format!("M{number}"), value));
        let mut rows: Vec<_> = slots.by_ref().take(MOST_VARIABLES).collect();
        if slots.next().is_some() {
            let value = format!("more slots, up to {}", object.length());
            rows.push(VariableInfo { value, ..row("M".to_owned(), object.value()) });
        }
        rows
    }

    fn show(&self, value: Value, _: &mut Runtime) -> Option<String> {
        (!value.is_nil()).then(|| show::full(value))
    }
}

fn parse_input(input: &Input) -> Result<Parsed, Diagnostic> {
    parse::parse(input.text(), input.span.start)
}

fn compile_borrowed(
    input: &Input,
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    let (_, code) =
        halt::watching(runtime.signal.clone(), || translate(input, machine, library, runtime))?;
    make_main(code, machine, runtime);
    Ok(code)
}

fn translate(
    input: &Input,
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<(Parsed, CodeRef), Diagnostic> {
    let parsed = parse_input(input)?;
    lower::program(&parsed, input, machine, library, runtime).map(|code| (parsed, code))
}

fn make_main(code: CodeRef, machine: Machine, runtime: &mut Runtime) {
    // A main that an earlier input set on purpose is part of the session's state.
    if machine.object.main().is_nil() || built_in::is_rerun(machine.object.main()) {
        let main = built_in::rerun(code, runtime);
        runtime.set_main(machine.object, main);
    }
}
