//! Takes an input through every phase, to compile it or to analyse it.

use std::rc::Rc;

use super::advice::review::Review;
use super::advice::{self, errors};
use super::editor::index::Indexer;
use super::editor::{colour, prompt};
use super::lower::symptoms::Symptom;
use super::lower::{Lowered, Resolved, lower};
use super::resolve::bindings::Bindings;
use super::resolve::resolve;
use super::resolve::top_scope::{InSession, TopScope};
use super::syntax::ast::Statement;
use super::syntax::dump;
use super::syntax::errors::Errors;
use super::syntax::layout::Layout;
use super::syntax::parse::{Parsed, parse};
use super::{lexer_of, library, vocabulary};
use crate::ir::halt::{self, Halted};
use crate::lang::faulty::FaultyLines;
use crate::lang::frame::Frame;
use crate::lang::index::Index;
use crate::lang::{
    Compiled, Completeness, Frontend, Holding, HoldingKind, Input, Listing, Program, Reading,
    VariableInfo,
};
use crate::runtime::{Closure, CodeRef, Global, Runtime, Value, Vocabulary};
use crate::source::{Diagnostic, Message, Span};

/// All that the phases make of an input, with or without errors.
struct Translation {
    parsed: Parsed,
    bindings: Bindings,
    code: CodeRef,
    diagnostics: Vec<Diagnostic>,
}

impl TopScope {
    /// It opens the library if the input asks for that, and changes nothing else.
    fn translate(&mut self, input: &Input, runtime: &mut Runtime) -> Result<Translation, Halted> {
        let parsed = parse(lexer_of(input), &mut InSession { top: self, runtime });
        let (bindings, misplaced) = resolve(&parsed.program, input.span);
        halt::check()?;
        if bindings.lurks {
            self.open_library(runtime);
        }
        let mentions_arguments = || parsed.notes.lexemes.iter().any(|it| it.token.is_name("args"));
        runtime.are_arguments_used |= self.has_library() && mentions_arguments();
        let mut all_errors = errors::syntax::explain_all(&parsed, input);
        all_errors.extend(misplaced);
        let faulty = &FaultyLines::of(&input.file, all_errors.iter().map(|it| it.span.before()));
        let resolved = Resolved { input, parsed: &parsed, bindings: &bindings, faulty };
        let Lowered { code, errors, mut symptoms } =
            lower(resolved, errors::undeclared::explain, self, runtime)?;
        all_errors.extend(errors);
        parsed.notes.uncalled.iter().for_each(|&it| symptoms.push(Symptom::Uncalled(it), input));
        let review = Review::new(input, &parsed, &bindings, self);
        let surroundings = &mut InSession { top: self, runtime };
        let diagnostics = advice::diagnostics(&review, all_errors, &symptoms, surroundings);
        Ok(Translation { parsed, bindings, code, diagnostics })
    }

    /// The tree for a listing, or the first syntax error.
    fn tree(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Vec<Statement>, Vec<Diagnostic>> {
        self.begin(input, runtime);
        let parsed = parse(lexer_of(input), &mut InSession { top: self, runtime });
        let first_error = errors::syntax::explain_all(&parsed, input).into_iter().next();
        first_error.map_or(Ok(parsed.program), |error| Err(vec![error]))
    }
}

impl Frontend for TopScope {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        self.begin(input, runtime);
        let had_library = self.has_library();
        let translation = halt::watching(runtime.signal.clone(), || {
            let translation = self.translate(input, runtime)?;
            let has_error = translation.diagnostics.iter().any(Diagnostic::is_error);
            if has_error { Err(translation.diagnostics) } else { Ok(translation) }
        });
        if translation.is_err() && !had_library {
            self.close_library();
        }
        let has_library = self.has_library();
        self.end();
        let Translation { parsed, bindings, code, diagnostics } = translation?;
        if !input.is_alone || runtime.may_trace() {
            self.definitions.add(&parsed.program, &bindings, has_library);
        }
        self.commit(input, &bindings, &parsed.notes.arities, runtime);
        Ok(Program { code, warnings: diagnostics })
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        self.begin(input, runtime);
        let Translation { parsed, bindings, code, diagnostics } =
            halt::unwatched(|| self.translate(input, runtime));
        index.classes.extend(colour::of_layout(&parsed.notes.lexemes, input));
        Indexer { parsed: &parsed, bindings: &bindings, input, top: self, runtime, index }.add();
        self.end();
        self.commit(input, &bindings, &parsed.notes.arities, runtime);
        Reading { code: Some(code), diagnostics }
    }

    fn dump_tokens(&mut self, input: &Input, runtime: &mut Runtime) -> Option<Listing> {
        Some(self.tree(input, runtime).map(|_| {
            let (surroundings, errors) = (&mut InSession { top: self, runtime }, Errors::default());
            dump::tokens(Layout::new(lexer_of(input), surroundings, &errors), &input.file)
        }))
    }

    fn dump_ast(&mut self, input: &Input, runtime: &mut Runtime) -> Option<Listing> {
        Some(self.tree(input, runtime).map(|program| dump::tree(&program)))
    }

    fn variables(&self, runtime: &mut Runtime) -> Vec<VariableInfo> {
        let describe = |global: &Global| VariableInfo {
            name: global.name.to_string(),
            type_name: vocabulary::Words.noun(global.get().kind()),
            value: prompt::show(global.get(), runtime),
            held: Some(global.get()),
            gender: None,
        };
        self.existing().map(describe).collect()
    }

    fn enter_frame(&mut self, frame: Rc<Frame>, _: &mut Runtime) {
        self.frame = Some(frame);
    }

    fn leave_frame(&mut self) {
        self.frame = None;
    }

    fn compile_condition(&mut self, input: &Input, runtime: &mut Runtime) -> Option<Compiled> {
        Some(self.compile(input, runtime).map(|program| program.code))
    }

    fn holding(&self, name: &str) -> Option<Holding> {
        if name == library::KEYWORD && self.has_library() {
            let (kind, declared_at) = (HoldingKind::Knowledge, Span::NONE);
            return Some(Holding { name: name.into(), kind, declared_at });
        }
        self.variable(name)
    }

    fn held_names(&self) -> Vec<String> {
        let mut names = self.variable_names();
        names.extend(self.has_library().then(|| library::KEYWORD.to_owned()));
        names
    }

    fn forget(&mut self, name: &str, runtime: &mut Runtime) {
        if name == library::KEYWORD { self.forget_library() } else { self.undeclare(name, runtime) }
    }

    fn definition(
        &self,
        name: &str,
        function: Closure,
        input: &Input,
    ) -> Result<String, Box<Message>> {
        self.definitions.statement(name, function, input, self.has_library())
    }

    fn show(&self, value: Value, runtime: &mut Runtime) -> Option<String> {
        (!value.is_nil()).then(|| prompt::show(value, runtime))
    }

    fn completeness(&self, text: &str, runtime: &mut Runtime) -> Option<Completeness> {
        Some(prompt::completeness(text, &mut InSession { top: self, runtime }))
    }
}
