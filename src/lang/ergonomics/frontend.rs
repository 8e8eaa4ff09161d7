//! Takes an input through every phase, to compile it or to analyse it.
//!
//! Both start from [`read`], which goes on past faulty sentences. Compiling gives up if there
//! were any, and analysing lowers the rest.

use super::advice::errors;
use super::advice::rules::reversed_operands;
use super::editor::{colour, index::add_sentence};
use super::lower::lower;
use super::resolve::step::Step;
use super::resolve::{Constants, Resolver, Table};
use super::syntax::lexer::lex;
use super::syntax::parse::{Refusal, parse};
use super::vocabulary::{Terms, show};
use crate::ir::halt::{self, UntilHalted};
use crate::lang::index::Index;
use crate::lang::shared::SharedVariable;
use crate::lang::{Frontend, Holding, HoldingKind, Input, Program, Reading, VariableInfo};
use crate::runtime::{Kinds, Runtime, Value, Vocabulary};
use crate::source::{Diagnostic, Message};

/// A text with this many faults is no program, and the rest of it is not read.
const MOST_ERRORS: usize = 1_000;
/// A suggestion looks at every name of its input, so only the first few errors get one.
const MOST_SUGGESTIONS: usize = 20;

impl Frontend for Constants {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let (program, added) = halt::watching(runtime.signal.clone(), || {
            let Script { steps, added, errors } = read(input, Resolver::new(self, runtime), None);
            if !errors.is_empty() {
                return Err(errors);
            }
            let code = lower(&steps, input.span, runtime)?;
            Ok((Program { code, warnings: reversed_operands::check(&steps) }, added))
        })?;
        self.commit(added);
        Ok(program)
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let script = read(input, Resolver::new(self, runtime), Some(index));
        let code = lower(&script.steps, input.span, runtime).ok();
        self.commit(script.added);
        let mut diagnostics = [script.errors, reversed_operands::check(&script.steps)].concat();
        diagnostics.sort_by_key(|it| it.span.start);
        Reading { code, diagnostics }
    }

    fn variables(&self, _: &mut Runtime) -> Vec<VariableInfo> {
        let has_value = |constant: &&SharedVariable| Kinds::SET.admits(constant.global.get());
        let mut constants: Vec<_> = self.all().filter(has_value).collect();
        constants.sort_by_key(|constant| constant.declared_at);
        let describe = |constant: &SharedVariable| VariableInfo {
            name: constant.name.to_string(),
            type_name: Terms.type_name(constant.global.get().kind()),
            value: show(constant.global.get()),
            held: Some(constant.global.get()),
            gender: None,
        };
        constants.into_iter().map(describe).collect()
    }

    fn holding(&self, name: &str) -> Option<Holding> {
        let declared_at = self.named(name)?.declared_at;
        Some(Holding { name: name.into(), kind: HoldingKind::Variable(None), declared_at })
    }

    fn held_names(&self) -> Vec<String> {
        self.all().filter(|it| it.exists()).map(|it| it.name.to_string()).collect()
    }

    fn forget(&mut self, name: &str, _: &mut Runtime) {
        self.remove(name);
    }

    fn show(&self, value: Value, _: &mut Runtime) -> Option<String> {
        Kinds::NUMBER.admits(value).then(|| show(value))
    }
}

/// An input, parsed and resolved.
struct Script {
    /// One for each sentence that has no error.
    steps: Vec<Step>,
    added: Table,
    /// One for each of the other sentences.
    errors: Vec<Diagnostic>,
}

fn read(input: &Input, mut resolver: Resolver, mut index: Option<&mut Index>) -> Script {
    let lexed = lex(input.text(), input.span);
    if let Some(index) = &mut index {
        index.classes.extend(colour::classes(&lexed));
    }
    let (mut steps, mut errors) = (Vec::new(), Vec::new());
    for tokens in lexed.sentences().until_halted() {
        if errors.len() >= MOST_ERRORS {
            let text = format!("stopping here, at the limit of {MOST_ERRORS} errors");
            errors.push(Message::new(text).error_at(tokens[0].span));
            break;
        }
        let parsed = parse(tokens);
        let sightings = match &parsed {
            Ok(sentence) => {
                let resolved = resolver.sentence(sentence);
                let span = tokens[0].span.to(tokens[tokens.len() - 1].span);
                steps.extend(resolved.action.map(|action| Step { span, action }));
                let suggester = (errors.len() < MOST_SUGGESTIONS).then_some(&resolver);
                errors.extend(errors::about_names(resolved.problems, suggester));
                resolved.sightings
            }
            Err(refusal) => {
                let correction = errors::correct(tokens, input, |name| resolver.is_taken(name));
                let unfinished = *refusal == Refusal::Unfinished;
                errors.push(Diagnostic { unfinished, ..correction.error });
                resolver.pass_over(tokens, correction.defines)
            }
        };
        if let Some(index) = &mut index {
            add_sentence(tokens, parsed.as_ref().ok(), &sightings, index);
        }
    }
    errors.extend(lexed.error);
    Script { steps, added: resolver.finish(), errors }
}
