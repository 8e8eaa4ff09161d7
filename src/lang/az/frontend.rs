//! AZ's state in a session, which is one machine, and the phases that each input goes through.

use std::rc::Rc;

use super::editor::definition::definition;
use super::editor::index;
use super::library::borrowing::Library;
use super::library::built_in;
use super::library::machine::Machine;
use super::library::sharing::{SharedSlots, slot_typed};
use super::resolve::frame::{has_selves, slot_named, variables};
use super::resolve::resolve;
use super::syntax::parse::read;
use super::syntax::{faulty, lexer};
use super::vocabulary::{self, show};
use super::{advice, lower};
use crate::ir::halt;
use crate::lang::frame::{Frame, FrameVariable};
use crate::lang::index::{Index, Usage};
use crate::lang::shared::SharedNames;
use crate::lang::{
    Compiled, Frontend, Holding, HoldingKind, Input, Program, Reading, VariableInfo,
};
use crate::runtime::{Closure, CodeRef, Runtime, Value, Vocabulary};
use crate::source::{Diagnostic, Message};

/// `:vars` lists no more slots than this, since a machine may be used as a large array.
const MOST_VARIABLES: usize = 200;

pub struct TopLevel {
    machine: Machine,
    library: Rc<Library>,
    slots: Rc<SharedSlots>,
    /// The stopped frame that inputs are to run in, if there is one.
    frame: Option<Rc<Frame>>,
    /// How many files had been started when it was entered.
    started_before_frame: i64,
}

impl TopLevel {
    pub fn new(runtime: &mut Runtime, shared: &SharedNames) -> TopLevel {
        let machine = Machine::new(runtime);
        let slots = SharedSlots::new(machine);
        let family = slots.clone();
        shared.publish_family(Rc::new(move |runtime, key| family.find(key, runtime)));
        let library = Library::new(shared, compile_borrowed, runtime);
        TopLevel { machine, library, slots, frame: None, started_before_frame: 0 }
    }

    /// The frame's machine, if that is a borrowed file's.
    fn borrowed_machine(&self) -> Option<Machine> {
        self.library.machine_at(self.frame.as_ref()?.statement)
    }

    /// What `M` means to an input.
    fn machine_in_view(&self) -> Machine {
        self.borrowed_machine().unwrap_or(self.machine)
    }

    /// The advice does not know a frame's `S`s, so it is asked only about syntax.
    fn compile_in(&self, frame: &Rc<Frame>, input: &Input, runtime: &mut Runtime) -> Compiled {
        let code =
            compile_plainly((input, Some(frame)), self.machine_in_view(), &self.library, runtime);
        code.map_err(|error| vec![error])
    }
}

impl Frontend for TopLevel {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        if let Some(frame) = &self.frame
            && (has_selves(frame) || self.borrowed_machine().is_some())
        {
            return Ok(Program {
                code: self.compile_in(frame, input, runtime)?,
                warnings: Vec::new(),
            });
        }
        let (parsed, code, warnings) = halt::watching(runtime.signal.clone(), || {
            let parsed = read(input.text(), input.span.start);
            let advice = advice::advise(input, &parsed, &resolve(&parsed));
            if advice.has_errors() {
                return Err(advice.diagnostics);
            }
            let code = lower::program(&parsed, (input, None), self.machine, &self.library, runtime);
            Ok((parsed, code.map_err(|error| vec![error])?, advice.diagnostics))
        })?;
        self.slots.note_assignments(&parsed.body);
        if self.frame.is_none() {
            make_main(code, self.machine, runtime);
            self.library.begin_input(input.file.path());
        }
        Ok(Program { code, warnings })
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let mut parsed = read(input.text(), input.span.start);
        let found = resolve(&parsed);
        index::add(&found, &parsed.places, input, index);
        index::add_borrows(&found.borrows, &self.library, runtime, index);
        // Whether a nested `G` runs is not known, and it is kinder to take it that it does.
        let set = found.slots.iter().filter(|slot| slot.usage == Usage::Write);
        set.for_each(|slot| self.slots.note_assignment(slot.number, slot.span));
        let advice = advice::advise(input, &parsed, &found);
        if advice.has_errors() {
            parsed = advice.mended.unwrap_or(parsed);
            faulty::leave_out(&advice.faulty, &mut parsed.body);
        }
        let code = lower::program(&parsed, (input, None), self.machine, &self.library, runtime);
        Reading { code: code.ok(), diagnostics: advice.diagnostics }
    }

    fn variables(&self, _: &mut Runtime) -> Vec<VariableInfo> {
        let row = |name, value: Value| VariableInfo {
            name,
            type_name: vocabulary::Words.type_name(value.kind()),
            value: show::full(value),
            held: Some(value),
            gender: None,
        };
        let object = self.machine_in_view().object;
        let mut slots = object.entries().map(|(number, value)| row(format!("M{number}"), value));
        let mut rows: Vec<_> = slots.by_ref().take(MOST_VARIABLES).collect();
        if slots.next().is_some() {
            let value = format!("more slots, up to {}", object.length());
            rows.push(VariableInfo { value, ..row("M".to_owned(), object.value()) });
        }
        rows
    }

    fn enter_frame(&mut self, frame: Rc<Frame>, _: &mut Runtime) {
        (self.frame, self.started_before_frame) = (Some(frame), self.library.count_started());
    }

    fn leave_frame(&mut self) {
        if self.frame.take().is_some() {
            self.library.abandon_all(self.started_before_frame);
        }
    }

    fn variables_of(&self, frame: &Frame) -> Vec<FrameVariable> {
        variables(frame)
    }

    fn slot_named(&self, name: &str, frame: &Frame) -> Option<(Value, usize)> {
        let object = self.machine_in_view().object.value();
        let of_machine = slot_typed(name).map(|number| (object, number));
        of_machine.or_else(|| slot_named(frame, name))
    }

    /// A text with anything that AZ would drop, such as `M1 > 5`, is surely not meant as AZ.
    fn compile_condition(&mut self, input: &Input, runtime: &mut Runtime) -> Option<Compiled> {
        let is_code = |byte: u8| lexer::counts(byte) || byte.is_ascii_whitespace();
        let frame = self.frame.as_ref().filter(|_| input.text().bytes().all(is_code))?;
        Some(self.compile_in(frame, input, runtime))
    }

    fn holding(&self, name: &str) -> Option<Holding> {
        let number = slot_typed(name)?;
        let kind = HoldingKind::Variable(Some(self.machine.object.get(number)));
        Some(Holding { name: format!("M{number}"), kind, declared_at: self.slots.set_at(number)? })
    }

    fn held_names(&self) -> Vec<String> {
        let filled = self.machine.object.entries().take(MOST_VARIABLES);
        let mut numbers: Vec<usize> = filled.filter_map(|(it, _)| it.try_into().ok()).collect();
        numbers.extend(self.slots.noted().into_iter().filter(|&number| number > 0));
        numbers.sort_unstable();
        numbers.dedup();
        numbers.iter().map(|number| format!("M{number}")).collect()
    }

    fn forget(&mut self, name: &str, runtime: &mut Runtime) {
        slot_typed(name).inspect(|&number| self.slots.forget(number, runtime));
    }

    fn definition(
        &self,
        name: &str,
        function: Closure,
        input: &Input,
    ) -> Result<String, Box<Message>> {
        definition(slot_typed(name).expect("it is the name of a holding"), function, input)
    }

    fn show(&self, value: Value, _: &mut Runtime) -> Option<String> {
        (!value.is_nil()).then(|| show::full(value))
    }
}

/// A file that `B` runs gets no advice, and only its first error.
fn compile_borrowed(
    input: &Input,
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    let code = compile_plainly((input, None), machine, library, runtime)?;
    make_main(code, machine, runtime);
    Ok(code)
}

fn compile_plainly(
    (input, frame): (&Input, Option<&Rc<Frame>>),
    machine: Machine,
    library: &Rc<Library>,
    runtime: &mut Runtime,
) -> Result<CodeRef, Diagnostic> {
    halt::watching(runtime.signal.clone(), || {
        let parsed = read(input.text(), input.span.start);
        match advice::errors::all(input, input.text(), &parsed.faults, &[]).into_iter().next() {
            Some(error) => Err(error),
            None => lower::program(&parsed, (input, frame), machine, library, runtime),
        }
    })
}

fn make_main(code: CodeRef, machine: Machine, runtime: &mut Runtime) {
    // A main that an earlier input set on purpose is part of the session's state.
    if machine.object.main().is_nil() || built_in::is_rerun(machine.object.main()) {
        let main = built_in::rerun(code, runtime);
        runtime.set_main(machine.object, main);
    }
}
