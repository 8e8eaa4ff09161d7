//! AZ's state in a session, which is one machine, and the phases that each input goes through.

use std::rc::Rc;

use super::editor::index;
use super::library::borrowing::Library;
use super::library::built_in;
use super::library::machine::Machine;
use super::library::sharing::SharedSlots;
use super::syntax::parse::{self, Parsed};
use super::syntax::recover;
use super::vocabulary::{self, show};
use super::{advice, lower, resolve};
use crate::ir::halt;
use crate::lang::index::{Index, Usage};
use crate::lang::shared::SharedNames;
use crate::lang::{Frontend, Input, Program, Reading, VariableInfo};
use crate::runtime::{CodeRef, Runtime, Value, Vocabulary};
use crate::source::Diagnostic;

/// A machine that is used as an array has too many slots to list.
const MOST_VARIABLES: usize = 200;

pub struct TopLevel {
    machine: Machine,
    library: Rc<Library>,
    slots: Rc<SharedSlots>,
}

impl TopLevel {
    pub fn new(runtime: &mut Runtime, shared: &SharedNames) -> TopLevel {
        let machine = Machine::new(runtime);
        let slots = SharedSlots::new(machine);
        let family = slots.clone();
        shared.publish_family(Rc::new(move |runtime, key| family.find(key, runtime)));
        let library = Library::new(shared, compile_borrowed, runtime);
        TopLevel { machine, library, slots }
    }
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
