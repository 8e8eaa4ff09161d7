//! The request `launch`: reads its configuration, and loads the program.

use serde::de::DeserializeOwned;
use serde_json::Value;

use super::client::path_meant;
use super::inbox::Work;
use super::running::Phase;
use super::server::Server;
use super::{Answer, in_brief};
use crate::runtime::host::describe;
use crate::session::debug::Motion;
use crate::session::{Choice, ErrorKind, JIT_MODES, JitMode, Language};
use crate::source::one_of;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mode {
    Run,
    StopOnEntry,
    /// Neither a breakpoint nor an error stops the program.
    NoDebug,
}

impl Server {
    /// The program is held before its first statement, so that breakpoints can be put in its code.
    pub fn launch(&mut self, configuration: &Value) -> Answer<()> {
        if !matches!(self.phase, Phase::Unlaunched) {
            return Err("a program has been launched already".into());
        }
        let text = |name| {
            let text = setting::<String>(configuration, name, "a string");
            text.map(|it| it.filter(|it| !it.is_empty()))
        };
        let is_on = |name| setting(configuration, name, "true or false").map(|it| it == Some(true));
        let program = text("program")?.ok_or("the configuration must name a `program` to run")?;
        let arguments = setting::<Vec<String>>(configuration, "args", "a list of strings")?;
        let choice = text("lang")?.map_or(Ok(Choice::Detect), |name| choice_named(&name))?;
        let jit = text("jit")?.map(|name| jit_mode_named(&name)).transpose()?;
        let mode = match (is_on("noDebug")?, is_on("stopOnEntry")?) {
            (true, _) => Mode::NoDebug,
            (false, true) => Mode::StopOnEntry,
            (false, false) => Mode::Run,
        };
        let input = text("input")?;
        if let Some(folder) = text("cwd")? {
            std::env::set_current_dir(path_meant(&folder))
                .map_err(|it| format!("cannot work in `{folder}`: {}", describe(&it)))?;
        }
        self.input.take_from(input.as_deref().map(path_meant).as_deref()).map_err(|error| {
            format!("cannot read `{}`: {}", input.unwrap_or_default(), describe(&error))
        })?;

        let (program, inbox) = (path_meant(&program), self.inbox.clone());
        let words = [program.to_string_lossy().into_owned()].into_iter();
        let words = words.chain(arguments.unwrap_or_default()).map(String::into_bytes);
        self.session.set_arguments(words.collect());
        jit.inspect(|&it| self.session.set_jit(it));
        let progress = inbox.during(Work::Program, || {
            let file = self.session.load_file(&program)?;
            let sections = self.session.sections_of_program(&file, choice)?;
            self.session.debug_sections(sections, Motion::Step, |_, _| {})
        });
        if let Some(error) = progress.as_ref().err().filter(|it| it.kind() == ErrorKind::Source) {
            return Err(in_brief(error).into());
        }
        (self.mode, self.phase) = (mode, Phase::Loaded(progress));
        self.set_early_breakpoints();
        Ok(())
    }
}

fn setting<T: DeserializeOwned>(
    configuration: &Value,
    name: &str,
    shape: &str,
) -> Answer<Option<T>> {
    let value = &configuration[name];
    // Lua has one empty table, which an editor may write as an object.
    let is_empty = value.as_object().is_some_and(|it| it.is_empty());
    let value = if is_empty { Value::Null } else { value.clone() };
    serde_json::from_value(value).map_err(|_| format!("`{name}` must be {shape}").into())
}

fn choice_named(name: &str) -> Answer<Choice> {
    match name.parse::<Language>() {
        Err(error) if !name.eq_ignore_ascii_case("mixed") => Err(in_brief(&error).into()),
        _ => Ok(Choice::named(name)),
    }
}

fn jit_mode_named(name: &str) -> Answer<JitMode> {
    let names: Vec<_> = JIT_MODES.iter().map(|(name, _)| *name).collect();
    let mode = JIT_MODES.iter().find(|(own, _)| *own == name).map(|(_, mode)| *mode);
    mode.ok_or_else(|| format!("`jit` must be {}", one_of(&names)).into())
}
