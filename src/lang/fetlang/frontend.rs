//! Fetlang's state in a session: its variables, their genders and mentions, and its modules.

use super::advice::rules::Review;
use super::editor::index;
use super::library::helpers::Aliases;
use super::library::show::show;
use super::lower::Lowering;
use super::resolve::cast::Cast;
use super::resolve::script::Script;
use super::resolve::types::view;
use super::resolve::variable::{Origin, Storage, Variable};
use super::resolve::{Resolver, Sightings};
use super::syntax::lexer::{Lexed, lex_finished};
use super::syntax::lexicon::{Gender, Modules, Pronoun};
use super::syntax::parse::parse_past_errors;
use super::syntax::token::{Lexeme, Token};
use crate::ir::halt;
use crate::lang::index::Index;
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::{Frontend, GenderInfo, Input, Program, Reading, VariableInfo};
use crate::runtime::{Runtime, Value};
use crate::source::{Diagnostic, Span};

pub struct TopLevel {
    cast: Cast,
    modules: Modules,
    aliases: Aliases,
    shared: SharedNames,
}

impl TopLevel {
    pub fn new(shared: SharedNames) -> TopLevel {
        let (cast, modules, aliases) = Default::default();
        TopLevel { cast, modules, aliases, shared }
    }

    /// Compiles an input, and gives the modules that are loaded after it. It changes only the cast.
    fn translate(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<(Program, Modules), Vec<Diagnostic>> {
        let lexed = lex_finished(input.text(), input.span, self.modules);
        let modules = lexed.text.modules;
        let (script, warnings) = self.resolve(lexed, input, runtime, None)?;
        let lowered = match script {
            Script::Query(it) => {
                let code = Lowering::new(it.span, &self.cast, &self.aliases, runtime).query(it);
                // Looking is not mentioning.
                self.cast.roll_back();
                Ok(code)
            }
            Script::Steps(it) => {
                Lowering::new(input.span, &self.cast, &self.aliases, runtime).program(&it)
            }
        };
        match lowered {
            Ok(code) => Ok((Program { code, warnings }, modules)),
            Err(error) => Err([vec![error], warnings].concat()),
        }
    }

    /// Gives what an input does, with its warnings.
    fn resolve(
        &mut self,
        lexed: Lexed,
        input: &Input,
        runtime: &mut Runtime,
        mut index: Option<&mut Index>,
    ) -> Result<(Script, Vec<Diagnostic>), Vec<Diagnostic>> {
        halt::check()?;
        let text = lexed.text;
        let mut resolver = Resolver::new(&mut self.cast, text.modules, &self.shared, runtime);
        resolver.sightings.kept = index.is_some().then(Vec::new);
        let mut note = |sightings: Sightings, cast: &Cast, bodies: &[Span]| {
            if let (Some(sightings), Some(index)) = (sightings.kept, &mut index) {
                index::add_mentions(&sightings, cast, text, index);
                index.blocks.extend(bodies);
            }
        };
        // A name alone is no statement, so a prompt takes it as a request for the variable's value.
        if let [Lexeme { token: Token::Name(name), span, .. }] = lexed.lexemes.as_slice()
            && !(input.is_alone || lexed.loads_modules)
            && lexed.errors.is_empty()
        {
            if let Some(variable) = resolver.existing(name, *span).map_err(|it| vec![it])? {
                note(resolver.sightings, &self.cast, &[]);
                return Ok((Script::Query(variable), Vec::new()));
            }
            resolver.refuse_near_miss(name, *span, text).map_err(|it| vec![it])?;
        }
        // Where a comment or a chain never ends, some mentions may be hidden.
        let is_whole = !lexed.errors.iter().any(|error| error.unfinished);
        let parsed = parse_past_errors(lexed)?;
        let steps = resolver.body(&parsed.statements);
        drop(parsed.statements);
        let Resolver { errors, warnings, tally, doubts, sightings, .. } = resolver;
        note(sightings, &self.cast, &parsed.bodies);
        let mut warnings = [parsed.warnings, warnings.into_vec()].concat();
        if is_whole {
            let (cast, is_alone) = (&self.cast, input.is_alone);
            let (tally, doubts, allowance) = (&tally, &doubts, self.shared.allowance());
            warnings.extend(Review { text, cast, tally, doubts, allowance, is_alone }.warnings());
        }
        warnings.sort_by_key(|warning| warning.span);
        warnings.dedup_by_key(|warning| warning.span);
        halt::check()?;
        let mut errors = [parsed.errors, errors.into_vec()].concat();
        errors.sort_by_key(|error| error.span);
        // A warning often points at the slip that caused an error.
        if errors.is_empty() {
            Ok((Script::Steps(steps), warnings))
        } else {
            Err([errors, warnings].concat())
        }
    }

    /// Keeps what the current input has declared and mentioned.
    fn commit(&mut self, modules: Modules) {
        self.publish();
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
        let value = match &variable.storage {
            Storage::Global(global) => Some(global.get()),
            Storage::Shared(it) => {
                view(variable.ty).import(runtime, it.global.get(), it.view, &it.name).ok()
            }
            Storage::Bound(it) => self.aliases.read(runtime, it.anchor.get(), it.index.get()).ok(),
            _ => None,
        };
        let value = match (value, &variable.storage) {
            (Some(value), _) => show(value, runtime),
            (None, Storage::Stream(handle)) => match handle.path() {
                Some(path) => format!("(open on {path:?})"),
                None => "(not open)".into(),
            },
            (None, _) => "(no value)".into(),
        };
        let gender = GenderInfo { name: variable.gender.name(), given_at: variable.gendered_at };
        let (name, type_name) = (variable.name.to_string(), variable.ty.name());
        VariableInfo { name, type_name, value, gender: Some(gender) }
    }
}

impl Frontend for TopLevel {
    fn compile(
        &mut self,
        input: &Input,
        runtime: &mut Runtime,
    ) -> Result<Program, Vec<Diagnostic>> {
        let translated = halt::watching(runtime.signal.clone(), || self.translate(input, runtime));
        let (program, modules) = translated.inspect_err(|_| self.cast.roll_back())?;
        self.commit(modules);
        Ok(program)
    }

    fn analyse(&mut self, input: &Input, runtime: &mut Runtime, index: &mut Index) -> Reading {
        let lexed = lex_finished(input.text(), input.span, self.modules);
        let modules = lexed.text.modules;
        index::add_tokens(&lexed, index);
        let resolved = self.resolve(lexed, input, runtime, Some(index));
        if let Ok((Script::Query(_), _)) = resolved {
            self.cast.roll_back();
        }
        self.commit(modules);
        Reading {
            code: None,
            diagnostics: resolved.map_or_else(|errors| errors, |(_, warnings)| warnings),
        }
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
