//! Fetlang's state in a session: its variables, their genders and mentions, and its modules.
//! It takes each input through the phases.

use std::rc::Rc;

use super::advice::review::{Review, Usage};
use super::advice::{errors, rules};
use super::editor::index::{add_mentions, add_tokens};
use super::library::helpers::Aliases;
use super::lower::Lowering;
use super::resolve::Resolver;
use super::resolve::cast::Cast;
use super::resolve::forgetting::{self, Dependants};
use super::resolve::script::{Script, Use};
use super::resolve::stopped::cast_in;
use super::resolve::types::view;
use super::resolve::variable::{Origin, Storage, Variable};
use super::syntax::clause::comparison;
use super::syntax::lexer::{Lexed, lex_finished};
use super::syntax::lexicon::{Gender, Modules, Pronoun};
use super::syntax::parse::parse;
use super::syntax::text::Text;
use super::syntax::token::{Lexeme, Token};
use super::vocabulary::show::show;
use crate::ir::halt;
use crate::lang::frame::{Frame, FrameVariable};
use crate::lang::index::Index;
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::{Compiled, Frontend, GenderInfo, Holding, Input, Program, Reading, VariableInfo};
use crate::runtime::{CodeRef, Runtime, Value};
use crate::source::{Diagnostic, Span};

pub struct TopLevel {
    cast: Cast,
    modules: Modules,
    aliases: Aliases,
    dependants: Dependants,
    /// The session's own cast, while `cast` is a stopped frame's.
    outside_frame: Option<Cast>,
    shared: SharedNames,
}

impl TopLevel {
    pub fn new(shared: SharedNames) -> TopLevel {
        let (cast, modules, aliases, dependants) = Default::default();
        TopLevel { cast, modules, aliases, dependants, outside_frame: None, shared }
    }

    /// Gives what an input does, with its errors and then its warnings. It changes only the cast.
    fn read(
        &mut self,
        lexed: Lexed,
        input: &Input,
        runtime: &mut Runtime,
        mut index: Option<&mut Index>,
    ) -> (Script, Vec<Diagnostic>) {
        let text = lexed.text;
        // A name alone is no statement, so a prompt takes it as a request for the variable's value.
        if let [Lexeme { token: Token::Name(name), span, .. }] = lexed.lexemes.as_slice()
            && !(input.is_alone || lexed.loads_modules)
            && lexed.errors.is_empty()
        {
            match self.query(name, *span, text, runtime, index.as_deref_mut()) {
                Ok(Some(variable)) => return (Script::Query(variable), Vec::new()),
                Ok(None) => {}
                Err(error) => return (Script::Steps(Vec::new()), vec![error]),
            }
        }
        let mut parsed = parse(lexed);
        let mut resolver = Resolver::new(&mut self.cast, text.modules, &self.shared, runtime);
        let steps = resolver.body(&std::mem::take(&mut parsed.statements));
        let Resolver { errors, rebindings, uncertainty, sightings, .. } = resolver;
        if let Some(index) = index {
            add_mentions(&sightings.all, &self.cast, text, index);
            index.blocks.extend(&parsed.bodies);
        }
        let mut diagnostics = [errors::all(&parsed), errors.into_vec()].concat();
        diagnostics.sort_by_key(|error| error.span);
        let review = Review {
            text,
            cast: &self.cast,
            sightings: &sightings.all,
            usages: Usage::of_each(&sightings.all),
            uncertainty: &uncertainty,
            allowance: self.shared.allowance(),
            is_alone: input.is_alone,
        };
        diagnostics.extend(rules::warnings(&review, &parsed, &steps, &rebindings));
        (Script::Steps(steps), diagnostics)
    }

    /// The variable that a name alone asks for. If there is none, nor one that it is close to,
    /// the name is left to be explained as a faulty statement.
    fn query(
        &mut self,
        name: &Rc<str>,
        span: Span,
        text: Text,
        runtime: &mut Runtime,
        index: Option<&mut Index>,
    ) -> Result<Option<Use>, Diagnostic> {
        let mut resolver = Resolver::new(&mut self.cast, text.modules, &self.shared, runtime);
        let Some(variable) = resolver.query(name, span)? else {
            let error = errors::unknown_variable(name, span, text, &self.cast, &self.shared);
            return error.map_or(Ok(None), Err);
        };
        if let Some(index) = index {
            add_mentions(&resolver.sightings.all, resolver.cast, text, index);
        }
        Ok(Some(variable))
    }

    fn lower(
        &mut self,
        script: &Script,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<CodeRef, Diagnostic> {
        match script {
            Script::Query(it) => {
                let code = Lowering::new(it.span, &self.cast, &self.aliases, runtime).query(*it);
                // Looking is not mentioning.
                self.cast.roll_back();
                Ok(code)
            }
            Script::Comparison(left, relation, right) => {
                let lowering = Lowering::new(input.span, &self.cast, &self.aliases, runtime);
                lowering.comparison(*left, *relation, right)
            }
            Script::Steps(it) => {
                Lowering::new(input.span, &self.cast, &self.aliases, runtime).program(it)
            }
        }
    }

    /// Keeps what the current input has declared and mentioned.
    fn commit(&mut self, modules: Modules) {
        self.publish();
        self.dependants.note_newcomers(&self.cast);
        self.cast.commit();
        self.modules = modules;
    }

    /// Offers the input's new fractions and chains to the other languages.
    fn publish(&self) {
        for variable in self.cast.newcomers() {
            if let (&Storage::Global(global), Origin::Declared { at, .. }) =
                (&variable.storage, variable.origin)
            {
                let (name, view) = (variable.name.clone(), view(variable.ty));
                let shared =
                    SharedVariable { name, global, view, is_writable: true, declared_at: at };
                self.shared.publish(shared);
            }
        }
    }

    fn describe(&self, variable: &Variable, runtime: &mut Runtime) -> VariableInfo {
        let held = match &variable.storage {
            Storage::Global(global) => Some(global.get()),
            Storage::Shared(it) => {
                view(variable.ty).import(runtime, it.global.get(), it.view, &it.name).ok()
            }
            Storage::Bound(it) => self.aliases.read(runtime, it.anchor.get(), it.index.get()).ok(),
            _ => None,
        };
        let value = match (held, &variable.storage) {
            (Some(value), _) => show(value, runtime),
            (None, Storage::Stream(handle)) => match handle.path() {
                Some(path) => format!("(open on {path:?})"),
                None => "(not open)".into(),
            },
            (None, _) => "(no value)".into(),
        };
        let gender = GenderInfo { name: variable.gender.name(), given_at: variable.gendered_at };
        let (name, type_name) = (variable.name.to_string(), variable.ty.name());
        VariableInfo { name, type_name, value, held, gender: Some(gender) }
    }
}

impl Frontend for TopLevel {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let translated = halt::watching(runtime.signal.clone(), || {
            let lexed = lex_finished(input.text(), input.span, self.modules);
            let modules = lexed.text.modules;
            halt::check()?;
            let (script, diagnostics) = self.read(lexed, input, runtime, None);
            halt::check()?;
            if diagnostics.iter().any(Diagnostic::is_error) {
                return Err(diagnostics);
            }
            match self.lower(&script, input, runtime) {
                Ok(code) => Ok((Program { code, warnings: diagnostics }, modules)),
                Err(error) => Err([vec![error], diagnostics].concat()),
            }
        });
        let (program, modules) = translated.inspect_err(|_| self.cast.roll_back())?;
        self.commit(modules);
        Ok(program)
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let lexed = lex_finished(input.text(), input.span, self.modules);
        let modules = lexed.text.modules;
        add_tokens(&lexed, index);
        let (script, diagnostics) = self.read(lexed, input, runtime, Some(index));
        let code = self.lower(&script, input, runtime).ok();
        self.commit(modules);
        Reading { code, diagnostics }
    }

    /// Another language's variable is listed once it has a gender, which only Fetlang can show.
    fn variables(&self, runtime: &mut Runtime) -> Vec<VariableInfo> {
        let is_listed = |variable: &&Variable| match variable.origin {
            Origin::BuiltIn => false,
            Origin::Shared => variable.gendered_at.is_some(),
            Origin::Declared { .. } => true,
        };
        self.cast.variables().filter(is_listed).map(|it| self.describe(it, runtime)).collect()
    }

    fn enter_frame(&mut self, frame: Rc<Frame>, runtime: &mut Runtime) {
        let cast = cast_in(&frame, &self.cast, runtime);
        self.outside_frame = Some(std::mem::replace(&mut self.cast, cast));
    }

    fn leave_frame(&mut self) {
        if let Some(own) = self.outside_frame.take() {
            let of_frame = std::mem::replace(&mut self.cast, own);
            self.cast.adopt_from(of_frame);
        }
    }

    /// A bound variable is listed among the others.
    fn variables_of(&self, _: &Frame) -> Vec<FrameVariable> {
        Vec::new()
    }

    fn compile_condition(&mut self, input: &Input, runtime: &mut Runtime) -> Option<Compiled> {
        let lexed = lex_finished(input.text(), input.span, self.modules);
        let test = comparison(&lexed.lexemes).filter(|_| lexed.errors.is_empty())?;
        let mut resolver = Resolver::new(&mut self.cast, self.modules, &self.shared, runtime);
        let code =
            resolver.comparison(&test, input.span).and_then(|it| self.lower(&it, input, runtime));
        self.cast.roll_back();
        Some(code.map_err(|error| vec![error]))
    }

    fn holding(&self, name: &str) -> Option<Holding> {
        forgetting::holding(name, &self.cast, self.modules)
    }

    fn held_names(&self) -> Vec<String> {
        forgetting::held_names(&self.cast, self.modules)
    }

    fn forget(&mut self, name: &str, _: &mut Runtime) {
        forgetting::loaded_module(name, self.modules).inspect(|&it| self.modules.unload(it));
        self.dependants.forget(name, &mut self.cast, &self.shared);
    }

    fn forget_shared(&mut self, name: &str, owner: &str) {
        self.dependants.forget_guest(name, owner, &mut self.cast);
    }

    fn show(&self, value: Value, runtime: &mut Runtime) -> Option<String> {
        (!value.is_nil()).then(|| show(value, runtime))
    }

    fn pronouns(&self) -> Vec<(&'static str, Option<String>)> {
        let meaning = |pronoun: Pronoun| {
            let meant = self.cast.latest(pronoun.gender, None);
            (pronoun.word, meant.map(|id| self.cast[id].name.to_string()))
        };
        let pronouns = Gender::WITH_PRONOUNS.into_iter().filter_map(|it| Pronoun::of(it, false));
        pronouns.map(meaning).collect()
    }
}
