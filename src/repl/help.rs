//! `:help` and `banter help`: the commands, a language's screen, or what a word means.

use super::commands::{self, COMMANDS, Command, refusal};
use super::screen::{Screen, fit, wrap};
use crate::lang::advice::all_rules;
use crate::lang::glossary::{Case, Explanation, Glossary};
use crate::lang::shared::LAST_VALUE;
use crate::lang::syntax::one_of;
use crate::session::{Error, Language};
use crate::source::{Message, closest};

/// The topic that lists the names of the warnings.
const WARNINGS: &str = "warnings";

const DEBUGGER: &str = "debugger";
const COMMANDS_TOPIC: &str = "commands";
const USAGE_COLUMNS: usize = 18;
/// Longer lines are hard to read.
const WIDEST_PROSE: usize = 80;

const KEYS: &str = "An unfinished input goes on in the next line, and a blank line ends an indented \
    body. Alt-Enter adds a line, Tab completes, Up and Ctrl-R search the history, and Ctrl-C \
    stops a program. `_` is the last value shown.";

const IN_A_FRAME: &str = "While a program is stopped, an empty line repeats the last way of going on, \
    `:vars` and `:genders` show the chosen frame, and any code runs there and may change its variables. \
    `:help commands` lists the prompt's other commands.";

pub fn greeting(is_debugger: bool) -> String {
    if is_debugger {
        return "banter's debugger: :step, :next and :continue go on, :break LINE stops there, and\n\
                anything else runs where the program is. :help lists the rest, and Ctrl-D leaves.\n"
            .into();
    }
    format!(
        "banter {}: type {}, such as  >mfw 6 * 7\n\
         :help lists the commands, :help fetlang teaches a language, and Ctrl-D leaves.\n",
        env!("CARGO_PKG_VERSION"),
        one_of(&Language::titles()),
    )
}

/// The list of commands.
pub fn overview() -> String {
    let (general, of_debugger) = commands::by_purpose();
    let names: Vec<_> = of_debugger.iter().map(|it| format!(":{}", it.name)).collect();
    let of_debugger = prose(&format!("{:USAGE_COLUMNS$}", ":help debugger"), &names.join(" "));
    let commands = general.iter().map(describe).collect::<String>() + &of_debugger;
    let topics = format!(
        "A LANGUAGE is {}. A TOPIC is a language, a command, a warning or any word of a language, as in \
         `:help worship`.",
        language_names()
    );
    [commands, "\n".into(), prose("", &topics), prose("", KEYS)].concat()
}

pub fn of_debugger() -> String {
    let commands: String = commands::by_purpose().1.iter().map(describe).collect();
    commands + "\n" + &prose("", IN_A_FRAME)
}

/// A language's screen, or all that a word means. `others` are further topics to suggest.
pub fn topic(topic: &str, others: &[&str]) -> Result<String, Error> {
    if let Ok(language) = topic.parse::<Language>() {
        return Ok(fit(language.ask(|it| it.reference())));
    }
    let topic = topic.trim_matches('`');
    if topic == DEBUGGER {
        return Ok(of_debugger());
    }
    if topic == COMMANDS_TOPIC {
        return Ok(overview());
    }
    if topic == WARNINGS {
        return Ok(list_of_warnings());
    }
    if let Some(explanation) = warning(&topic.replace('-', "_")) {
        return Ok(explanation);
    }
    let mut parts = Vec::new();
    if !topic.starts_with(':') {
        parts = meanings(|glossary| glossary.explain(topic).into_iter().collect());
        if parts.is_empty() {
            parts = meanings(|glossary| glossary.phrases_with(topic));
        }
    }
    let familiar = topic.to_lowercase();
    let ours = Language::all().flat_map(|language| glossary_of(language).counterparts(&familiar));
    let ours: Vec<_> = ours.map(|word| format!("`{word}`")).collect();
    if !ours.is_empty() {
        parts.push(prose(
            "",
            &format!("For `{topic}` as other languages have it, ask about {}.", one_of(&ours)),
        ));
    }
    if topic == LAST_VALUE {
        parts.push(format!("_ (at the prompt)\n{}    _ * 2\n", prose("  ", &about_last_value())));
    }
    parts.extend(commands::find(topic.trim_start_matches(':')).map(describe));
    if parts.is_empty() { Err(unknown(topic, others)) } else { Ok(parts.join("\n")) }
}

/// Everything that [`topic`] knows.
pub fn topics() -> Vec<&'static str> {
    let words = Language::all().flat_map(|language| glossary_of(language).words());
    let commands = COMMANDS.iter().map(|command| command.name);
    let warnings =
        all_rules().map(|(_, rule)| rule.name).chain([WARNINGS, DEBUGGER, COMMANDS_TOPIC]);
    Language::all().map(Language::name).chain(commands).chain(words).chain(warnings).collect()
}

fn about_last_value() -> String {
    let spelling = |language: Language| {
        let code = language.ask(|it| it.code_for(LAST_VALUE, false));
        (code != LAST_VALUE).then(|| format!(" {language} writes it as `{code}`."))
    };
    let others: String = Language::all().filter_map(spelling).collect();
    format!("The last value shown, unless you have a variable of that name.{others}")
}

fn list_of_warnings() -> String {
    let (mut text, mut heading) = (String::new(), "");
    let width = all_rules().map(|(_, rule)| rule.name.len()).max().unwrap_or_default();
    for (language, rule) in all_rules() {
        let title = language.map_or("every language", |it| it.title());
        if std::mem::replace(&mut heading, title) != title {
            text += &format!("In {title}:\n");
        }
        text += &prose(&format!("  {:width$}  ", rule.name), rule.finds);
    }
    text + "\n"
        + &prose("", "Ask about any of these names for an example, and for how to allow it.")
}

/// All that the rules of this name say of themselves.
fn warning(name: &str) -> Option<String> {
    let program = |text: &str| fit(&textwrap::indent(&format!("{text}\n"), "    "));
    let mut parts = Vec::new();
    for (language, rule) in all_rules().filter(|(_, rule)| rule.name == name) {
        let title = language.map_or("every language", |it| it.title());
        parts.push(
            [
                prose("", &format!("{name} (a warning in {title}): {}", rule.finds)),
                prose("  ", rule.why),
                format!("  This gets the warning:\n{}", program(rule.faulty)),
                format!("  This was meant:\n{}", program(rule.mended)),
            ]
            .concat(),
        );
    }
    let allowing = format!(
        "To silence it, run banter with `--allow {name}`, or put `allow: {name}` in a comment on \
         the line or above it. `allow everywhere: {name}` covers the whole file."
    );
    (!parts.is_empty()).then(|| parts.join("\n") + "\n" + &prose("", &allowing))
}

/// Somebody who asks about a word may not know its case yet.
fn glossary_of(language: Language) -> Glossary {
    Glossary { case: Case::Ignored, ..language.ask(|it| it.glossary()) }
}

fn meanings(look_up: impl Fn(Glossary) -> Vec<Explanation>) -> Vec<String> {
    let mut meanings = Vec::new();
    for language in Language::all() {
        for Explanation { word, entry } in look_up(glossary_of(language)) {
            let heading = format!("{word} ({language} {})\n", entry.kind);
            let example = fit(&textwrap::indent(&(entry.example + "\n"), "    "));
            meanings.push([heading, prose("  ", &entry.meaning), example].concat());
        }
    }
    meanings
}

fn describe(command: &Command) -> String {
    let usage = command.usage();
    match usage.len() < USAGE_COLUMNS {
        true => prose(&format!("{usage:USAGE_COLUMNS$}"), command.summary),
        false => format!("{usage}\n{}", prose(&" ".repeat(USAGE_COLUMNS), command.summary)),
    }
}

fn prose(lead: &str, text: &str) -> String {
    wrap(lead, text, Screen::now().unwrap_or_default().columns.min(WIDEST_PROSE))
}

fn unknown(topic: &str, others: &[&str]) -> Error {
    let known = topics();
    let words = known.iter().chain(others).flat_map(|it| it.split(' ').chain([*it]));
    let help = match closest(topic.trim_start_matches(':'), words) {
        Some(meant) => format!("did you mean `{meant}`?"),
        None => format!("name a command, a word of a language, or {}", language_names()),
    };
    refusal(Message::new(format!("there is no help on `{topic}`")).help(help))
}

fn language_names() -> String {
    one_of(&Language::all().map(Language::name).collect::<Vec<_>>())
}
