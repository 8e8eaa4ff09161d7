//! Looks into a session and its programs without running anything.

use super::{Analysis, Error, Language, Section, Session};
use crate::engine::JitMode;
pub use crate::engine::JitStage;
use crate::ir;
use crate::lang::{Completeness, VariableInfo};
use crate::profile::Profiler;
use crate::runtime::{CodeRef, Value};
use crate::source::{Message, Span};

pub const JIT_MODES: &[(&str, JitMode)] =
    &[("auto", JitMode::Auto), ("off", JitMode::Off), ("eager", JitMode::Eager)];

/// A form that a program takes on its way to machine code.
#[derive(Clone, Copy)]
pub enum DumpStage {
    Front(FrontStage),
    /// One that only hot code reaches.
    Jit(JitStage),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum FrontStage {
    Tokens,
    Ast,
    Ir,
}

impl DumpStage {
    pub const ALL: &[(&str, DumpStage)] = &[
        ("tokens", DumpStage::Front(FrontStage::Tokens)),
        ("ast", DumpStage::Front(FrontStage::Ast)),
        ("ir", DumpStage::Front(FrontStage::Ir)),
        ("feedback", DumpStage::Jit(JitStage::Feedback)),
        ("passes", DumpStage::Jit(JitStage::Passes)),
        ("opt", DumpStage::Jit(JitStage::Opt)),
        ("clif", DumpStage::Jit(JitStage::Clif)),
        ("asm", DumpStage::Jit(JitStage::Asm)),
    ];
}

impl Session {
    pub(crate) fn start_profile(&mut self) -> Result<Profiler, Error> {
        Profiler::start(&mut self.engine).map_err(|error| {
            Error::placeless(
                super::ErrorKind::Runtime,
                Message::new(format!("cannot profile: {error}")),
            )
        })
    }
    /// A section at an early stage. For the IR it is compiled, so the session must not run more.
    pub(crate) fn dump(&mut self, section: &Section, stage: FrontStage) -> Result<String, Error> {
        let Section { language, input, .. } = section;
        let listing = match stage {
            FrontStage::Tokens => self
                .with_frontend(*language, |it, runtime| it.dump_tokens(input, runtime))
                .unwrap_or_else(|| language.ask(|it| it.dump_tokens(input))),
            FrontStage::Ast => self
                .with_frontend(*language, |it, runtime| it.dump_ast(input, runtime))
                .unwrap_or_else(|| language.ask(|it| it.dump_ast(input))),
            FrontStage::Ir => Ok(ir::print(self.compile_only(section)?.code)),
        };
        listing.map_err(|diagnostics| self.compile_error(&diagnostics))
    }

    /// Whether a prompt should ask for another line, given what earlier inputs have defined.
    pub(crate) fn completeness(&mut self, language: Language, code: &str) -> Completeness {
        let started = self.frontends.iter().find(|(own, _)| *own == language);
        language.ask(|definition| {
            let informed = started.and_then(|(_, it)| it.completeness(code, self.engine.runtime()));
            informed.unwrap_or_else(|| definition.completeness(code))
        })
    }

    /// The value of the last input, as its language shows it at a prompt.
    pub(crate) fn show(&mut self, value: Value) -> Option<String> {
        if value.is_nil() {
            return None;
        }
        self.with_frontend(self.last_language, |frontend, runtime| frontend.show(value, runtime))
    }

    /// Every language's variables, in the order in which the languages were first used.
    pub(crate) fn variables(&mut self) -> Vec<(Language, VariableInfo)> {
        let languages: Vec<_> = self.frontends.iter().map(|(language, _)| *language).collect();
        let of_language = |language| {
            let all = self.with_frontend(language, |frontend, runtime| frontend.variables(runtime));
            all.into_iter().map(move |variable| (language, variable))
        };
        languages.into_iter().flat_map(of_language).collect()
    }

    /// Each pronoun, with the variable that it would mean in the next statement.
    pub(crate) fn pronouns(&self) -> Vec<(&'static str, Option<String>)> {
        let all = self.frontends.iter();
        let mut pronouns: Vec<_> =
            all.flat_map(|(language, frontend)| language.ask(|_| frontend.pronouns())).collect();
        for (plain, whom) in self.pronouns_of_statement().into_iter().rev() {
            pronouns.iter_mut().filter(|it| it.0 == plain).for_each(|it| it.1 = Some(whom.clone()));
        }
        pronouns
    }

    /// The function that a variable holds, at some stage. For the first two it lists the input that
    /// defined it, which `inputs_through` must give, after those before it.
    pub(crate) fn dump_function(
        &mut self,
        name: &str,
        stage: DumpStage,
        inputs_through: impl FnOnce(Span) -> Vec<Section>,
    ) -> Result<Option<String>, Error> {
        let code = self.function(name)?;
        Ok(match stage {
            DumpStage::Front(FrontStage::Ir) => Some(ir::print(code)),
            DumpStage::Front(stage) => {
                let inputs = inputs_through(code.signature.span);
                let Some((input, earlier)) = inputs.split_last() else { return Ok(None) };
                // Later inputs may have changed how this one would be read.
                let mut as_it_was = Session::new();
                earlier.iter().for_each(|it| as_it_was.skim(it));
                let analysis = (stage == FrontStage::Ast).then(|| Analysis::of_sections(&inputs));
                Some(
                    as_it_was.dump(input, stage)?
                        + &analysis.map(|it| it.referents(input)).unwrap_or_default(),
                )
            }
            DumpStage::Jit(stage) => self.engine.listing(code, stage),
        })
    }

    /// The code of the function that a variable holds, bare or as an object's main.
    fn function(&mut self, name: &str) -> Result<CodeRef, Error> {
        let value = self.variable(name)?.global.get();
        let object = value.as_sequence();
        let of_list = self.engine.runtime().container_code(value);
        let main = object.map_or(value, |object| object.main());
        let code = main.as_closure().map(|closure| closure.code()).or(of_list);
        code.ok_or_else(|| self.refusal(Message::new(format!("`{name}` does not hold a function"))))
    }
}
