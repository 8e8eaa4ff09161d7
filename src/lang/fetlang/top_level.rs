//! Fetlang's state in a session: its variables, their genders and mentions, and its modules.

use std::rc::Rc;

use super::cast::Cast;
use super::helpers::Aliases;
use super::lexer::lex_finished;
use super::lexicon::{Gender, Modules, Pronoun};
use super::lower::Lowering;
use super::parse::parse_past_errors;
use super::resolve::Resolver;
use super::text::Text;
use super::token::{Lexeme, Token};
use super::variable::{Origin, Storage, Variable};
use super::warnings::Review;
use super::{mistakes, values};
use crate::ir::halt;
use crate::lang::shared::{SharedNames, SharedVariable};
use crate::lang::{Frontend, GenderInfo, Input, Program, VariableInfo};
use crate::runtime::{CodeRef, Runtime, Value};
use crate::source::{Diagnostic, Message, closest};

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
        let (text, modules) = (lexed.text, lexed.text.modules);
        halt::check()?;
        if let [lexeme @ Lexeme { token: Token::Name(name), .. }] = lexed.lexemes.as_slice()
            && !(input.is_alone || lexed.loads_modules)
            && lexed.errors.is_empty()
            && let Some(code) = self.query(name, lexeme, text, runtime).map_err(|it| vec![it])?
        {
            // Looking is not mentioning.
            self.cast.roll_back();
            return Ok((Program { code, warnings: Vec::new() }, modules));
        }
        // Where a comment or a chain never ends, some mentions may be hidden.
        let is_whole = !lexed.errors.iter().any(|error| error.unfinished);
        let parsed = parse_past_errors(lexed)?;
        let mut resolver = Resolver::new(&mut self.cast, modules, &self.shared, runtime);
        let steps = resolver.body(&parsed.statements);
        drop(parsed.statements);
        let Resolver { errors, warnings, tally, doubts, .. } = resolver;
        let mut warnings = [parsed.warnings, warnings.into_vec()].concat();
        if is_whole {
            let (cast, is_alone) = (&self.cast, input.is_alone);
            warnings
                .extend(Review { text, cast, tally: &tally, doubts: &doubts, is_alone }.warnings());
        }
        warnings.sort_by_key(|warning| warning.span);
        warnings.dedup_by_key(|warning| warning.span);
        halt::check()?;
        let mut errors = [parsed.errors, errors.into_vec()].concat();
        errors.sort_by_key(|error| error.span);
        if errors.is_empty() {
            match Lowering::new(input.span, &self.cast, &self.aliases, runtime).program(&steps) {
                Ok(code) => return Ok((Program { code, warnings }, modules)),
                Err(error) => errors.push(error),
            }
        }
        // A warning often points at the slip that caused an error.
        Err([errors, warnings].concat())
    }

    /// A name alone is no statement, so a prompt takes it as a request for the variable's value.
    /// If it is like no variable's, it is left to the parser, which knows what else it may be.
    fn query(
        &mut self,
        name: &Rc<str>,
        lexeme: &Lexeme,
        text: Text,
        runtime: &mut Runtime,
    ) -> Result<Option<CodeRef>, Diagnostic> {
        let mut resolver = Resolver::new(&mut self.cast, self.modules, &self.shared, runtime);
        if let Some(variable) = resolver.existing(name, lexeme.span)? {
            let lowering = Lowering::new(lexeme.span, &self.cast, &self.aliases, runtime);
            return Ok(Some(lowering.query(variable)));
        }
        if mistakes::of_line(text, text.to_line_end(lexeme.span)).is_some() {
            return Ok(None);
        }
        let foreign = self.shared.names(values::TITLE);
        let names = self.cast.variables().map(|it| &it.name).chain(&foreign);
        match closest(name, names.map(|name| &**name)) {
            Some(meant) => Err(Message::new(format!("there is no variable `{name}`"))
                .help(format!("did you mean `{meant}`?"))
                .error_at(lexeme.span)),
            None => Ok(None),
        }
    }

    /// Offers the input's new fractions and chains to the other languages.
    fn publish(&self) {
        for variable in self.cast.newcomers() {
            if let (&Storage::Global(global), Origin::Declared { at, .. }) =
                (&variable.storage, variable.origin)
            {
                let (name, view) = (variable.name.clone(), values::view(variable.ty));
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
                values::view(variable.ty).import(runtime, it.global.get(), it.view, &it.name).ok()
            }
            Storage::Bound(it) => self.aliases.read(runtime, it.anchor.get(), it.index.get()).ok(),
            _ => None,
        };
        let value = match (value, &variable.storage) {
            (Some(value), _) => values::show(value, runtime),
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
        self.publish();
        self.cast.commit();
        self.modules = modules;
        Ok(program)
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
        (!value.is_nil()).then(|| values::show(value, runtime))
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
