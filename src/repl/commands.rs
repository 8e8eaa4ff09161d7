//! The commands that start with `:`. One table gives their help, completion and meaning.

use std::path::PathBuf;
use std::time::Instant;

use super::bench::bench;
use super::forget::forget;
use super::journal::Journal;
use super::{Repl, debug, help, screen, tables};
use crate::console::signals::Catcher;
use crate::lang::syntax::{is_space, one_of};
use crate::session::debug::Motion;
use crate::session::{DumpStage, Error, ErrorKind, JIT_MODES};
use crate::source::{Message, closest};

pub struct Command {
    pub name: &'static str,
    pub argument: Argument,
    pub summary: &'static str,
    action: Action,
}

type Action = fn(&mut Repl, &str) -> Result<(), Error>;

/// What follows a command's name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Argument {
    None,
    Topic,
    Language,
    Mode,
    File,
    Code,
    SwitchOrCode,
    StageAndName,
    Name,
    /// The name of a function, or nothing.
    Function,
    /// The debugger's commands have arguments of their own, which this describes.
    Other(&'static str),
}

pub const COMMANDS: &[Command] = {
    use Argument::*;
    use Motion::{Continue, Finish, Next};
    const fn new(
        name: &'static str,
        argument: Argument,
        summary: &'static str,
        action: Action,
    ) -> Command {
        Command { name, argument, summary, action }
    }
    &[
        new("help", Topic, "these commands, a language in one screen, or what a word means", help),
        new("lang", Language, "fix the language; `auto` recognises it again", lang),
        new("vars", None, "each variable's language, type, value and gender", vars),
        new("genders", None, "who has which gender, and whom each pronoun would mean", genders),
        new("forget", Name, "remove a variable, with its type, gender or constancy", forget),
        new("edit", Function, "open a function, or the last input, in $EDITOR, and run it", edit),
        new("load", File, "run a file in this session", load),
        new("save", File, "write the inputs that succeeded, for :load or `banter run`", save),
        new("time", Code, "run some code, and say how long it took", time),
        new("bench", Code, "run some code many times, and say how long one run takes", bench),
        new("trace", SwitchOrCode, "show each statement as it runs; alone, on or off", trace),
        new("profile", Code, "run some code, and show where its time went", profile),
        new(
            "dump",
            StageAndName,
            "show a function as tokens, ast, ir, passes, opt, clif, asm",
            dump,
        ),
        new("jit", Mode, "list what is compiled; or set auto, off or eager", jit),
        new("reset", None, "forget every variable, and start again", reset),
        new("quit", None, "leave, as Ctrl-D does", quit),
        new(
            "break",
            Other("[PLACE [if CONDITION]]"),
            "stop at a line, FILE:LINE or function; alone, list them",
            debug::set_breakpoint,
        ),
        new("watch", Function, "stop when a variable changes, and show both values", debug::watch),
        new(
            "clear",
            Other("[NUMBER | PLACE]"),
            "remove a breakpoint or a watch; alone, all of them",
            debug::clear,
        ),
        new("continue", None, "go on to the next stop", |it, _| it.go_on(Continue)),
        new(
            "step",
            Other("[CODE]"),
            "go on to the next statement; or start CODE, and stop",
            debug::step,
        ),
        new("next", None, "the same, but pass over calls", |it, _| it.go_on(Next)),
        new("finish", None, "go on until this call has returned", |it, _| it.go_on(Finish)),
        new("abandon", None, "end the stopped program, and stay at the prompt", debug::abandon),
        new("where", None, "the calls that led here, and the tasks", debug::backtrace),
        new("up", Other("[COUNT]"), "choose the frame of the caller", debug::up),
        new("down", Other("[COUNT]"), "choose the frame that this one called", debug::down),
        new("task", Other("NUMBER"), "choose the innermost frame of another task", debug::task),
        new(
            "list",
            Other("[PLACE]"),
            "the source around the chosen frame, or a place",
            debug::list,
        ),
    ]
};

/// What these letters mean, though several commands start with each.
const SHORT_FORMS: [(&str, &str); 7] = [
    ("b", "break"),
    ("c", "continue"),
    ("d", "dump"),
    ("f", "finish"),
    ("s", "save"),
    ("t", "time"),
    ("w", "where"),
];

/// The commands of any prompt, and then those of the debugger.
pub fn by_purpose() -> (&'static [Command], &'static [Command]) {
    COMMANDS.split_at(COMMANDS.iter().position(|it| it.name == "break").expect("it is there"))
}

pub fn is_command(line: &str) -> bool {
    split(line).is_some()
}

/// Whether a line is a command even in the middle of other input.
pub fn is_known(line: &str) -> bool {
    split(line).is_some_and(|(name, _)| COMMANDS.iter().any(|command| command.name == name))
}

/// Whether a line is `:edit`, which takes over an input that is not finished.
pub fn is_edit(line: &str) -> bool {
    split(line).is_some_and(|(name, rest)| name == "edit" && rest.is_empty())
}

/// What to say if this line fails as code, and is a command's name without its colon.
pub fn advice_on_word(line: &str) -> Option<String> {
    let command = COMMANDS.iter().find(|command| command.name == usual_name(line.trim()))?;
    Some(format!("for the command, write `{}`", command.usage()))
}

/// Where the code starts, in a command that takes code.
pub fn start_of_code(line: &str) -> Option<usize> {
    let (name, rest) = split(line)?;
    let takes_code = match find(name)?.argument {
        Argument::SwitchOrCode => !matches!(rest.trim_end_matches(is_space), "on" | "off"),
        argument => argument == Argument::Code,
    };
    (takes_code && !rest.is_empty()).then(|| line.len() - rest.len())
}

/// A command's name, and all that follows the space after it.
pub fn split(line: &str) -> Option<(&str, &str)> {
    Some(first_word(line.trim_start_matches(is_space).strip_prefix(':')?))
}

/// The one command whose name starts so, or whose short form this is.
pub fn find(start: &str) -> Option<&'static Command> {
    let start = start.to_lowercase();
    let start = SHORT_FORMS.iter().find(|it| it.0 == start).map_or(&*start, |it| it.1);
    let mut matches = COMMANDS.iter().filter(|command| command.name.starts_with(start));
    matches.next().filter(|_| matches.next().is_none())
}

impl Repl<'_> {
    pub(super) fn obey(&mut self, line: &str) -> Result<(), Error> {
        let (name, rest) = split(line).unwrap_or_default();
        let rest = rest.trim_end_matches(is_space);
        let command = find(name).ok_or_else(|| unknown_command(name))?;
        let problem = match (command.argument, rest.is_empty()) {
            (Argument::None, false) => "takes nothing after it",
            (Argument::File | Argument::Code | Argument::Name | Argument::StageAndName, true) => {
                "needs more"
            }
            // Such code is being measured, which a stop would spoil.
            (Argument::Code, false) => {
                self.session.hold_debugger_off(true);
                let result = (command.action)(self, rest);
                self.session.hold_debugger_off(false);
                return result;
            }
            _ => return (command.action)(self, rest),
        };
        let message = Message::new(format!("`:{}` {problem}", command.name));
        Err(refusal(message.help(format!("write `{}`", command.usage()))))
    }

    pub(super) fn choose_language(&mut self, name: &str) -> Result<(), Error> {
        self.language = match name {
            "auto" | "mixed" => None,
            _ => Some(name.parse()?),
        };
        Ok(())
    }
}

impl Command {
    pub fn usage(&self) -> String {
        let argument = match self.argument {
            Argument::None => "",
            Argument::Topic => " [TOPIC]",
            Argument::Language => " [LANGUAGE]",
            Argument::Mode => " [MODE]",
            Argument::File => " FILE",
            Argument::Code => " CODE",
            Argument::SwitchOrCode => " [CODE]",
            Argument::StageAndName => " STAGE NAME",
            Argument::Name => " NAME",
            Argument::Function => " [NAME]",
            Argument::Other(words) => &format!(" {words}"),
        };
        format!(":{}{argument}", self.name)
    }
}

fn help(repl: &mut Repl, topic: &str) -> Result<(), Error> {
    repl.print(&match topic {
        "" if repl.session.is_stopped() => help::of_debugger(),
        "" => help::overview(),
        topic => help::topic(topic, &[])?,
    })
}

fn lang(repl: &mut Repl, name: &str) -> Result<(), Error> {
    if !name.is_empty() {
        return repl.choose_language(name);
    }
    let last = repl.session.last_language;
    repl.print(&match repl.language {
        Some(language) => format!("Every input is {language}. `:lang auto` frees the language.\n"),
        None => format!("Each input's language is recognised, and a tie goes to {last}.\n"),
    })
}

fn vars(repl: &mut Repl, _: &str) -> Result<(), Error> {
    let table = tables::variables(&mut repl.session);
    repl.print(&table)
}

fn genders(repl: &mut Repl, _: &str) -> Result<(), Error> {
    let table = tables::genders(&mut repl.session);
    repl.print(&table)
}

fn edit(repl: &mut Repl, name: &str) -> Result<(), Error> {
    if name.is_empty() { repl.edit() } else { repl.edit_function(name) }
}

fn load(repl: &mut Repl, file: &str) -> Result<(), Error> {
    repl.load(&path_of(file))
}

fn save(repl: &mut Repl, file: &str) -> Result<(), Error> {
    repl.save(&path_of(file))
}

fn time(repl: &mut Repl, code: &str) -> Result<(), Error> {
    let started = Instant::now();
    repl.evaluate(code.as_bytes())?;
    repl.print(&format!("time: {:.2?}\n", started.elapsed()))
}

fn trace(repl: &mut Repl, rest: &str) -> Result<(), Error> {
    let was_on = repl.session.is_tracing();
    let is_on = match rest {
        "" => !was_on,
        "on" => true,
        "off" => false,
        code => {
            repl.session.set_tracing(true);
            let result = repl.evaluate(code.as_bytes());
            repl.session.set_tracing(was_on);
            return result;
        }
    };
    repl.session.set_tracing(is_on);
    repl.print(match is_on {
        true => "The trace is on, and no traced code is compiled until `:trace off`.\n",
        false => "The trace is off.\n",
    })
}

fn profile(repl: &mut Repl, code: &str) -> Result<(), Error> {
    let profiler = repl.session.start_profile()?;
    let result = repl.evaluate(code.as_bytes());
    if let Some(profile) = repl.session.finish_profile(profiler, result.as_ref().err(), None) {
        repl.print(&profile.to_string())?;
    }
    result
}

fn dump(repl: &mut Repl, rest: &str) -> Result<(), Error> {
    let (stage, name) = first_word(rest);
    let stage = choose(stage, DumpStage::ALL, "stage")?;
    if name.is_empty() {
        let message = Message::new("`:dump` needs the name of a function");
        return Err(refusal(message.help("write `:dump STAGE NAME`")));
    }
    let listing =
        repl.session.dump_function(name, stage, |at| repl.journal.sections_through(at))?;
    let missing = || refusal(Message::new(format!("`{name}` has no form at that stage")));
    repl.print(&format!("{}\n", listing.ok_or_else(missing)?.trim_end()))
}

fn jit(repl: &mut Repl, mode: &str) -> Result<(), Error> {
    if !mode.is_empty() {
        repl.session.set_jit(choose(mode, JIT_MODES, "mode")?);
        return Ok(());
    }
    let mode =
        JIT_MODES.iter().find(|(_, it)| *it == repl.session.jit()).map_or("", |(name, _)| name);
    let compiled: String = repl.session.compiled().iter().map(|it| format!("{it}\n")).collect();
    let heading = if compiled.is_empty() { "Nothing is compiled." } else { "Compiled:" };
    repl.print(&screen::fit(&format!("The JIT's mode is {mode}. {heading}\n{compiled}")))
}

pub(super) fn reset(repl: &mut Repl, _: &str) -> Result<(), Error> {
    if repl.session.is_stopped() {
        debug::abandon(repl, "")?;
    }
    let mut session = (repl.new_session)(repl.lines.host());
    session.set_jit(repl.session.jit());
    session.set_tracing(repl.session.is_tracing());
    session.set_mid_line(repl.session.is_mid_line());
    repl.catcher = Catcher::raising(session.signal());
    (repl.session, repl.journal) = (session, Journal::default());
    Ok(())
}

fn quit(repl: &mut Repl, _: &str) -> Result<(), Error> {
    repl.is_over = true;
    Ok(())
}

fn first_word(text: &str) -> (&str, &str) {
    let (word, rest) = text.split_once(is_space).unwrap_or((text, ""));
    (word, rest.trim_start_matches(is_space))
}

/// A path as people type one: perhaps in quotes, and perhaps starting with `~/`.
pub fn path_of(text: &str) -> PathBuf {
    let unquoted = ['"', '\''].iter().find_map(|&it| text.strip_prefix(it)?.strip_suffix(it));
    let text = unquoted.unwrap_or(text);
    match (text.strip_prefix("~/"), dirs::home_dir()) {
        (Some(rest), Some(home)) => home.join(rest),
        _ => text.into(),
    }
}

fn choose<T: Copy>(word: &str, table: &[(&str, T)], what: &str) -> Result<T, Error> {
    let found = table.iter().find(|(name, _)| name.eq_ignore_ascii_case(word));
    found.map(|&(_, value)| value).ok_or_else(|| {
        let names: Vec<_> = table.iter().map(|(name, _)| name).collect();
        let message = Message::new(format!("there is no {what} called `{word}`"));
        refusal(message.help(format!("choose {}", one_of(&names))))
    })
}

fn unknown_command(name: &str) -> Error {
    let names = COMMANDS.iter().map(|command| command.name);
    let begun = names.clone().filter(|it| !name.is_empty() && it.starts_with(name));
    let mut meant: Vec<_> = begun.collect();
    if meant.is_empty() {
        meant.extend(Some(usual_name(name)).filter(|it| *it != name).or(closest(name, names)));
    }
    let meant: Vec<_> = meant.iter().map(|name| format!("`:{name}`")).collect();
    let help = match &meant[..] {
        [] => "`:help` lists them".to_owned(),
        _ => format!("did you mean {}?", one_of(&meant)),
    };
    refusal(Message::new(format!("there is no command `:{name}`")).help(help))
}

/// Other prompts are left by `exit`.
fn usual_name(name: &str) -> &str {
    if name == "exit" { "quit" } else { name }
}

pub(super) fn refusal(message: Message) -> Error {
    Error::placeless(ErrorKind::Source, message)
}
