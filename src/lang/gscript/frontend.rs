//! Takes an input through every phase, to compile it or to analyse it.

use super::advice::{self, Symptom};
use super::editor::index::Indexer;
use super::editor::{colour, prompt};
use super::resolve::bindings::Bindings;
use super::resolve::top_scope::{InSession, TopScope};
use super::syntax::layout::{self, OnError};
use super::syntax::parse::{self, Parsed};
use super::{lexer_of, lower, resolve, vocabulary};
use crate::ir::halt;
use crate::lang::index::Index;
use crate::lang::{Completeness, Frontend, Input, Program, Reading, VariableInfo};
use crate::runtime::{Global, Runtime, Value, Vocabulary};
use crate::source::Diagnostic;

impl TopScope {
    /// Lowers an input, whose library must be open, and finds its warnings.
    fn translate(
        &mut self,
        parsed: &Parsed,
        bindings: &Bindings,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let (code, mut symptoms) = lower::lower(&parsed.program, bindings, input, self, runtime)?;
        let surroundings = &mut InSession { top: self, runtime };
        parsed.uncalled.iter().for_each(|&it| symptoms.push(Symptom::Uncalled(it), input));
        let mut warnings = advice::warnings(&symptoms, input, surroundings);
        warnings.extend(advice::rules::accidental_declaration::warnings(
            &parsed.program,
            bindings,
            input,
            surroundings,
        ));
        warnings.extend_from_slice(&parsed.warnings);
        warnings.sort_by_key(|warning| warning.span);
        Ok(Program { code, warnings })
    }
}

impl Frontend for TopScope {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let mut opened = None;
        self.look_past(input);
        let compiled = halt::watching(runtime.signal.clone(), || {
            let surroundings = &mut InSession { top: self, runtime };
            let parsed = parse::parse(lexer_of(input), surroundings).map_err(|first| {
                // There are none only if compiling was halted.
                Some(advice::errors(input, surroundings))
                    .filter(|it| !it.is_empty())
                    .unwrap_or(vec![first])
            })?;
            let bindings = resolve::resolve(&parsed.program, input.span)?;
            if bindings.lurks {
                opened = self.open_library(runtime);
            }
            Ok::<_, Vec<Diagnostic>>((
                self.translate(&parsed, &bindings, input, runtime)?,
                parsed,
                bindings,
            ))
        });
        let (program, parsed, bindings) =
            compiled.inspect_err(|_| opened.into_iter().for_each(|it| self.close_library(it)))?;
        self.commit(&bindings, &parsed.arities, runtime);
        Ok(program)
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        self.look_past(input);
        let surroundings = &mut InSession { top: self, runtime };
        let mut layout = layout::lay_out(lexer_of(input), surroundings, OnError::Repair);
        let (parsed, is_sound) = parse::parse_repaired(&mut layout);
        let syntax_errors = (!is_sound).then(|| advice::errors(input, surroundings));
        let (bindings, misplaced) = resolve::resolve_past_errors(&parsed.program, input.span);
        if bindings.lurks {
            self.open_library(runtime);
        }
        let lexemes = &layout.lexemes;
        index.classes.extend(colour::of_layout(lexemes, input));
        Indexer { bindings: &bindings, lexemes, input, top: self, runtime, index }
            .add(&parsed.program);
        let findings = match syntax_errors {
            Some(errors) => errors,
            None if !misplaced.is_empty() => misplaced.into_vec(),
            // Many of the warnings are found only by lowering.
            None => self
                .translate(&parsed, &bindings, input, runtime)
                .map_or_else(|errors| errors, |it| it.warnings),
        };
        self.commit(&bindings, &parsed.arities, runtime);
        Reading { code: None, diagnostics: findings }
    }

    fn variables(&self, runtime: &mut Runtime) -> Vec<VariableInfo> {
        let describe = |global: &Global| VariableInfo {
            name: global.name.to_string(),
            type_name: vocabulary::Words.type_name(global.get().kind()),
            value: prompt::show(global.get(), runtime),
            gender: None,
        };
        self.existing().map(describe).collect()
    }

    fn show(&self, value: Value, runtime: &mut Runtime) -> Option<String> {
        (!value.is_nil()).then(|| prompt::show(value, runtime))
    }

    fn completeness(&self, text: &str, runtime: &mut Runtime) -> Option<Completeness> {
        Some(prompt::completeness(text, &mut InSession { top: self, runtime }))
    }
}
